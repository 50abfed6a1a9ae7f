import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { type FieldValues, useFormContext, useWatch } from 'react-hook-form';
import type { InvoiceView } from '../../api/views/invoice.ts';
import { isPositive, sumUah } from '../../rules/base/money/amounts.ts';
import { NewPayment } from '../../rules/contract/account/payment.ts';
import { ChecksInput, SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { MoneyInput } from '../forms/number-input.tsx';
import { ReasonInput, TextInput } from '../forms/text-input.tsx';
import { unpaidOf } from '../invoices/invoice-words.tsx';
import { day, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import type { Option } from '../parts/picker.tsx';
import { documentOf } from '../payments/payment-words.tsx';
import type { ActionContext } from './action-form.ts';
import { invoiceOption, useRefill } from './choice-selects.tsx';

function AmountAndDay({ help }: { help?: string }): ReactNode {
  return (
    <InputRow>
      <MoneyInput name="amount" label={t('Amount', 'Сума')} help={help} autoFocus />
      <DayInput
        name="paidOn"
        label={t('Paid on', 'Дата оплати')}
        help={t('As on the bank statement', 'Як у банківській виписці')}
      />
    </InputRow>
  );
}

const DocumentInput = ({ optional }: { optional: boolean }): ReactNode => (
  <TextInput
    name="documentNumber"
    label={t('Document number', 'Номер документа')}
    help={t("Of the payer's payment order", 'Номер платіжної інструкції платника')}
    schema={NewPayment.shape.documentNumber.unwrap()}
    optional={optional && 'unmarked'}
  />
);

function InvoiceChecks({ invoices }: { invoices: InvoiceView[] }): ReactNode {
  if (invoices.length === 0) return null;
  return (
    <ChecksInput
      name="invoiceIds"
      label={t('For invoices, if it names any', 'За рахунками, якщо їх указано')}
      options={invoices.map(invoiceOption)}
      optional
      column
    />
  );
}

/** It is offered and not filled in, since the amount is the bank's to say. */
function SumOffer({ invoices }: { invoices: InvoiceView[] }): ReactNode {
  const [[ids = [], amount], { setValue }] = [useWatch({ name: ['invoiceIds', 'amount'] }), useFormContext()];
  const sum = sumUah(invoices.filter(({ id }) => ids.includes(id)).map(unpaidOf));
  if (!isPositive(sum) || sum === amount) return null;
  return (
    <Box sx={{ '&&': { mt: 1 } }}>
      <Button size="small" onClick={() => setValue('amount', sum, { shouldValidate: true })}>
        {t(`Use their sum, ${money(sum)}`, `Підставити їхню суму, ${money(sum)}`)}
      </Button>
    </Box>
  );
}

export function PaymentInputs({ contract, invoices }: ActionContext): ReactNode {
  const unpaid = invoices.filter((invoice) => isPositive(unpaidOf(invoice)));
  const hasReference = !!useWatch({ name: 'reference' });
  return (
    <>
      <AmountAndDay help={`${t('Debt', 'Борг')}: ${money(contract.debt)}`} />
      <InputRow>
        <DocumentInput optional={hasReference} />
        <TextInput
          name="reference"
          label={t('Bank reference', 'Референс банку')}
          help={t("The bank's own id, which never repeats", 'Ідентифікатор банку, що не повторюється')}
          schema={NewPayment.shape.reference}
          optional
        />
      </InputRow>
      <InvoiceChecks invoices={unpaid} />
      <SumOffer invoices={unpaid} />
    </>
  );
}

export function PaymentSelect({ payments, choices }: ActionContext): ReactNode {
  const options = payments
    .filter(({ id }) => choices.some(({ paymentId }) => paymentId === id))
    .map((payment): Option => {
      const parts = [day(payment.paidOn), money(payment.amount), documentOf(payment)];
      return [payment.id, [...parts, ...(payment.reversal ? [t('reversed', 'сторновано')] : [])].join(' · ')];
    });
  return <SelectInput name="paymentId" label={t('Payment', 'Платіж')} options={options.reverse()} />;
}

export function figuresOfPayment({ payments }: ActionContext, paymentId: string | undefined): FieldValues {
  const { amount, paidOn, documentNumber, invoiceIds = [] } = payments.find(({ id }) => id === paymentId) ?? {};
  return { amount: amount ?? '', paidOn: paidOn ?? '', documentNumber: documentNumber ?? '', invoiceIds };
}

export function CorrectionInputs(context: ActionContext): ReactNode {
  const paymentId = useRefill('paymentId', (id) => figuresOfPayment(context, id));
  const named: string[] = figuresOfPayment(context, paymentId).invoiceIds;
  return (
    <>
      <PaymentSelect {...context} />
      <AmountAndDay />
      <DocumentInput optional />
      <InvoiceChecks invoices={context.invoices.filter((one) => named.includes(one.id) || isPositive(unpaidOf(one)))} />
      <ReasonInput />
    </>
  );
}
