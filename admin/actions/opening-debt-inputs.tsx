import type { ReactNode } from 'react';
import { type FieldValues, useWatch } from 'react-hook-form';
import { say } from '../../rules/base/language.ts';
import { readMonth } from '../../rules/base/parse/month.ts';
import { OpeningDebt } from '../../rules/contract/takeover/takeover.ts';
import { CheckInput, SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { MoneyInput } from '../forms/number-input.tsx';
import { ParsedInput } from '../forms/parsed-input.tsx';
import { Repeated } from '../forms/repeated.tsx';
import { ReasonInput, TextInput } from '../forms/text-input.tsx';
import { monthTitle } from '../language/format.ts';
import { t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import type { ActionContext } from './action-form.ts';
import { InvoiceSelect, useRefill } from './choice-selects.tsx';

export const DEBT_KIND_NAMES = {
  energy: say('Electricity', 'Електроенергія'),
  sanctions: say('Sanctions or a fine', 'Санкції або штраф'),
};

export function OpeningDebtInputs(): ReactNode {
  return (
    <>
      <InputRow>
        <TextInput name="debt.number" label={t('Invoice number', 'Номер рахунку')} schema={OpeningDebt.shape.number} />
        <DayInput name="debt.issuedOn" label={t('Issued on', 'Дата рахунку')} />
      </InputRow>
      <InputRow>
        <SelectInput name="debt.kind" label={t('Owed for', 'Вид боргу')} options={optionsOf(DEBT_KIND_NAMES)} />
        <ParsedInput
          name="debt.month"
          label={t('Period', 'Період')}
          parse={readMonth}
          format={monthTitle}
          placeholder={t('MM.YYYY', 'ММ.РРРР')}
        />
      </InputRow>
      <Repeated
        name="debt.instalments"
        item={t('Instalment', 'Плановий платіж')}
        add={t('Another due date', 'Ще один строк оплати')}
        atLeast={1}
      >
        <MoneyInput name="amount" label={t('Unpaid', 'Не сплачено')} />
        <DayInput name="dueOn" label={t('Due on', 'Строк оплати')} />
      </Repeated>
    </>
  );
}

export function debtAsItIs({ invoices }: ActionContext, invoiceId: string | undefined): FieldValues {
  const { number, kind, month, issuedOn, instalments = [] } = invoices.find(({ id }) => id === invoiceId) ?? {};
  const parts = instalments.map(({ amount, dueOn }) => ({ amount, dueOn }));
  return {
    debt: {
      number,
      kind: kind === 'opening-sanctions' ? 'sanctions' : 'energy',
      month,
      issuedOn,
      instalments: parts.length > 0 ? parts : [{}],
    },
  };
}

export function DebtCorrectionInputs(context: ActionContext): ReactNode {
  const invoiceId = useRefill('invoiceId', (id) => debtAsItIs(context, id));
  const isNothingOwed = useWatch({ name: 'nothingOwed' });
  return (
    <>
      <InvoiceSelect {...context} />
      <CheckInput name="nothingOwed" label={t('Nothing was owed on this invoice', 'Боргу за цим рахунком не було')} />
      {invoiceId && !isNothingOwed && <OpeningDebtInputs key={invoiceId} />}
      <ReasonInput />
    </>
  );
}
