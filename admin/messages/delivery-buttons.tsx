import type { ReactNode } from 'react';
import { SelectInput } from '../forms/choice-inputs.tsx';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { ReasonInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import { mayAct } from '../shell/auth-provider.ts';
import { send } from '../shell/request.ts';

export function SendAgainButton({ ids }: { ids: string[] }): ReactNode {
  const label =
    ids.length === 1
      ? t('Send again', 'Надіслати знову')
      : t(`Send these ${ids.length} again`, `Надіслати знову: ${ids.length}`);
  const form = () => (
    <FormDialog
      title={label}
      intro={t(
        'A message goes only where it has not gone yet, to the addresses that are on file now. A reminder that is no longer true is dropped.',
        'Повідомлення піде лише туди, куди ще не дійшло, на теперішні адреси. Нагадування, що втратило актуальність, надіслано не буде.',
      )}
      submit={() => send('POST', '/messages/resend', { ids })}
      confirm={t('Send', 'Надіслати')}
      done={t('Sending has started', 'Надсилання розпочато')}
    />
  );
  return mayAct('operator') && <DialogButton dialog={form}>{label}</DialogButton>;
}

export function ByHandButton({ id }: { id: string }): ReactNode {
  const label = t('Record delivery', 'Вручено інакше');
  const form = () => (
    <FormDialog
      title={label}
      intro={t(
        'The days of a notice still count from the day that it was given.',
        'Строки за повідомленням і далі рахуються від дня, коли його надано.',
      )}
      defaults={{ outcome: 'handed' }}
      submit={(values: object) => send('POST', `/messages/${id}/by-hand`, values)}
      done={t('It is on record', 'Зареєстровано')}
    >
      <SelectInput
        name="outcome"
        label={t('The message', 'Повідомлення')}
        options={[
          ['handed', t('Was delivered by post, courier or hand', 'Вручено поштою, кур’єром чи особисто')],
          ['waived', t('Need not be delivered', 'Вручати не потрібно')],
        ]}
      />
      <ReasonInput
        name="note"
        label={t('Evidence or reason', 'Доказ або причина')}
        help={t('A receipt’s number and day, say.', 'Наприклад, номер і дата квитанції.')}
      />
    </FormDialog>
  );
  return mayAct('operator') && <DialogButton dialog={form}>{label}</DialogButton>;
}
