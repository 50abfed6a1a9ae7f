import type { ReactNode } from 'react';
import { addMonths, monthOf } from '../../rules/base/days/month.ts';
import { SelectInput } from '../forms/choice-inputs.tsx';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { language, t } from '../language/language.ts';
import { monthOptions } from '../lists/filters.tsx';
import { download } from '../shell/download.ts';
import { useToday } from '../shell/installation.ts';
import { withQuery } from '../shell/request.ts';

export function RegisterButton(): ReactNode {
  const [today, title] = [useToday(), t("The month's register", 'Реєстр за місяць')];
  const ways = [
    ['issue', t('Issued in that month', 'Виставлені того місяця')],
    ['period', t('Billing that month', 'За той розрахунковий період')],
  ] as const;
  const form = () => (
    <FormDialog
      title={title}
      intro={t(
        "A spreadsheet for the accountant, with the consumers' codes and totals by kind.",
        'Таблиця для бухгалтерії з кодами споживачів і підсумками за видами рахунків.',
      )}
      defaults={{ month: addMonths(monthOf(today), -1), by: 'issue' }}
      submit={(query: object) =>
        download(withQuery('/exports/invoice-register.xlsx', { ...query, language: language() }))
      }
      confirm={t('Download', 'Завантажити')}
      done={t('The register is downloaded.', 'Реєстр завантажено.')}
    >
      <InputRow>
        <SelectInput name="month" label={t('Month', 'Місяць')} options={monthOptions(today, 2)} />
        <SelectInput name="by" label={t('Invoices', 'Рахунки')} options={ways} />
      </InputRow>
    </FormDialog>
  );
  return <DialogButton dialog={form}>{title}</DialogButton>;
}
