import { Card } from '@mui/material';
import type { ReactNode } from 'react';
import { useDelete, useUpdate } from 'react-admin';
import type { PointCode } from '../../api/routes/point-codes.ts';
import { Eic } from '../../rules/contract/application.ts';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { TextInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import { Page } from '../parts/page.tsx';
import { FetchedTable } from '../parts/table.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { AWAITED } from '../shell/data-provider.ts';

export function PointCodeForm({
  code,
  eic,
  afterwards,
}: Partial<PointCode> & { afterwards?(): Promise<unknown> }): ReactNode {
  const [update] = useUpdate();
  return (
    <FormDialog
      title={t('Point code', 'Код точки')}
      subject={code}
      defaults={{ code, eic: eic ?? '' }}
      submit={async (given: { code: string; eic?: string }) => {
        await update('point-codes', { id: given.code, data: { eic: given.eic ?? null } }, AWAITED);
        await afterwards?.();
      }}
      done={t('The code is saved', 'Код збережено')}
    >
      {!code && (
        <TextInput name="code" label={t('Code, with its channel digit', 'Код разом із цифрою каналу')} autoFocus />
      )}
      <TextInput
        name="eic"
        label={t("The site's EIC", 'EIC-код точки обліку')}
        help={t(
          'Leave it empty for a channel that is not billed.',
          'Не заповнюйте для каналу, за яким не виставляють рахунків.',
        )}
        schema={Eic}
        optional
        autoFocus={!!code}
      />
    </FormDialog>
  );
}

function Forget({ code }: PointCode): ReactNode {
  const [remove] = useDelete();
  return (
    <FormDialog
      title={t('Forget the code', 'Вилучити код')}
      subject={code}
      intro={t('Readings that came under it stay.', 'Дані обліку, що надійшли під ним, залишаться.')}
      confirm={t('Forget', 'Вилучити')}
      submit={() => remove('point-codes', { id: code }, AWAITED)}
      done={t('The code is forgotten', 'Код вилучено')}
    />
  );
}

export function PointCodes(): ReactNode {
  const [title, mayEdit] = [t('Point codes', 'Коди точок'), mayAct('operator')];
  const buttons = (point: PointCode) => (
    <>
      <DialogButton size="small" dialog={() => <PointCodeForm {...point} />}>
        {t('Edit', 'Змінити')}
      </DialogButton>{' '}
      <DialogButton size="small" dialog={() => <Forget {...point} />}>
        {t('Forget', 'Вилучити')}
      </DialogButton>
    </>
  );
  return (
    <Page
      title={title}
      under={['/imports', t('Imports', 'Імпорт')]}
      lead={t(
        'The site that each code in a макет 30817 or 30917 stands for.',
        'Якій точці обліку відповідає кожен код у макеті 30817 чи 30917.',
      )}
      actions={mayEdit && <DialogButton dialog={() => <PointCodeForm />}>{t('Add a code', 'Додати код')}</DialogButton>}
    >
      <Card>
        <FetchedTable<PointCode>
          label={title}
          path="/point-codes"
          empty={t(
            "There are none yet. A макет's preview asks for each new one.",
            'Кодів ще немає. Попередній перегляд макета запитає про кожен новий.',
          )}
          columns={[
            { title: t('Code', 'Код'), cell: ({ code }) => code },
            { title: t('Site', 'Точка обліку'), cell: ({ eic }) => eic ?? t('Not billed', 'Без рахунків') },
            mayEdit && { title: t('Actions', 'Дії'), numeric: true, cell: buttons },
          ]}
        />
      </Card>
    </Page>
  );
}
