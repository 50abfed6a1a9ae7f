import { say } from '../../rules/base/language.ts';
import { ContractInput } from '../contracts/contract-picker.tsx';
import { ReasonInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import type { ActionContext, ActionForms } from './action-form.ts';
import { CorrectionInputs, figuresOfPayment, PaymentInputs, PaymentSelect } from './payment-inputs.tsx';

const onPayment = ({ choice }: ActionContext) => ({ paymentId: choice?.paymentId });

const PaymentAndReason = (context: ActionContext) => (
  <>
    <PaymentSelect {...context} />
    <ReasonInput />
  </>
);

export const PAYMENT_FORM = {
  payment: {
    title: say('Record a payment', 'Внести платіж'),
    does: say(
      'It goes to the invoices that it names, then to energy, the earliest due first. Fines and sanctions are paid only if named.',
      'Він іде на вказані рахунки, далі на електроенергію за черговістю строків. Штрафи й санкції гасяться, лише якщо їх вказати.',
    ),
    Inputs: PaymentInputs,
    defaults: ({ today, choice }) => ({ paidOn: today, invoiceIds: choice?.invoiceId ? [choice.invoiceId] : [] }),
    // Two consumers may both pay by their document 101, and one consumer's 101 of one day is one payment.
    fieldsOf: (values, { contract }) => ({
      ...values,
      reference: values.reference ?? `${values.documentNumber} [${values.paidOn}, ${contract.number}]`,
    }),
  },
} satisfies ActionForms;

export const PAYMENT_CHANGE_FORMS = {
  'payment-corrected': {
    title: say('Correct a payment', 'Виправити платіж'),
    does: say(
      'The payment counts as if it had been entered this way from the start. The wrong entry stays on record, struck out.',
      'Платіж буде враховано так, ніби його одразу внесли правильно. Хибний запис залишиться в історії закресленим.',
    ),
    Inputs: CorrectionInputs,
    defaults: (context) => ({ ...onPayment(context), ...figuresOfPayment(context, context.choice?.paymentId) }),
  },
  'payment-moved': {
    title: say('Move a payment to another contract', 'Перенести платіж на інший договір'),
    does: say(
      'It counts there from the day that it was paid, and names no invoice. Here it counts as never made.',
      'Там його буде враховано з дня оплати, без прив’язки до рахунку. Тут він вважатиметься нездійсненим.',
    ),
    Inputs: (context) => (
      <>
        <PaymentSelect {...context} />
        <ContractInput name="contractId" label={t('To the contract', 'На договір')} />
        <ReasonInput />
      </>
    ),
    defaults: onPayment,
    fieldsOf: (values) => ({ ...values, contractId: values.contractId.contractId }),
  },
  reversal: {
    title: say('Reverse a payment', 'Сторнувати платіж'),
    does: say(
      'The payment counts as never made, so sanctions accrue on what it had paid. It can be restored.',
      'Платіж вважатиметься нездійсненим, тож на те, що він погасив, нараховуватимуться санкції. Його можна буде відновити.',
    ),
    Inputs: PaymentAndReason,
    defaults: onPayment,
    danger: true,
  },
  'payment-restored': {
    title: say('Restore a reversed payment', 'Відновити сторнований платіж'),
    does: say(
      'It counts again from the day that it was paid, as if it had never been reversed.',
      'Його знову буде враховано з дня оплати, ніби сторнування не було.',
    ),
    Inputs: PaymentAndReason,
    defaults: onPayment,
  },
} satisfies ActionForms;
