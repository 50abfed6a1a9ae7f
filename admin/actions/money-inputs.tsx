import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { PaymentView } from '../../api/views/records.ts';
import { isPositive } from '../../rules/base/money/amounts.ts';
import { PaymentRequest } from '../../rules/contract/account/payment.ts';
import { SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { MoneyInput } from '../forms/number-input.tsx';
import { ReasonInput, TextInput } from '../forms/text-input.tsx';
import { unpaidOf } from '../invoices/invoice-words.tsx';
import { day, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import type { Option } from '../parts/picker.tsx';
import { useReply } from '../shell/data-provider.ts';
import type { ActionContext } from './action-form.ts';
import { invoiceOption } from './choice-selects.tsx';

export function PaymentInputs({ contract, invoices }: ActionContext): ReactNode {
  const unpaid = invoices.filter((invoice) => isPositive(unpaidOf(invoice)));
  return (
    <>
      <InputRow>
        <MoneyInput
          name="amount"
          label={t('Amount', 'Сума')}
          help={`${t('Debt', 'Борг')}: ${money(contract.debt)}`}
          autoFocus
        />
        <DayInput
          name="paidOn"
          label={t('Paid on', 'Дата оплати')}
          help={t('As on the bank statement', 'Як у банківській виписці')}
        />
      </InputRow>
      <TextInput
        name="reference"
        label={t('Reference', 'Номер документа')}
        help={t("The bank's own id. No two payments may share one", 'Ідентифікатор банку. Він не може повторюватися')}
        schema={PaymentRequest.shape.reference}
      />
      <SelectInput
        name="invoiceId"
        label={t('For invoice', 'За рахунком')}
        options={unpaid.map(invoiceOption)}
        blank={t('None is named', 'Не вказано')}
      />
    </>
  );
}

export function ReversalInputs({ contract, choices }: ActionContext): ReactNode {
  const payments = useReply<PaymentView[]>(`/contracts/${contract.id}/payments`).data ?? [];
  const options = payments
    .filter(({ id }) => choices.some(({ paymentId }) => paymentId === id))
    .map(({ id, paidOn, amount, reference }): Option => [id, `${day(paidOn)} · ${money(amount)} · ${reference}`]);
  return (
    <>
      <SelectInput name="paymentId" label={t('Payment', 'Платіж')} options={options} />
      <ReasonInput />
    </>
  );
}

/** An amount that the chosen invoice, or the account, sets a limit to. */
export function AmountUpTo({ choices, optional }: Pick<ActionContext, 'choices'> & { optional?: boolean }): ReactNode {
  const invoiceId: string | undefined = useWatch({ name: 'invoiceId' });
  const most = choices.find((choice) => choice.invoiceId === invoiceId)?.amount;
  const help =
    most &&
    (optional
      ? t(`By default, all ${money(most)}`, `Типово — усі ${money(most)}`)
      : t(`Up to ${money(most)}`, `До ${money(most)}`));
  return <MoneyInput name="amount" label={t('Amount', 'Сума')} help={help} optional={optional} />;
}
