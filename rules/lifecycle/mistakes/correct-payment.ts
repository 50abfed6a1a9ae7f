import { conflict, invalid } from '../../base/refusal.ts';
import type { NewPayment, Payment } from '../../contract/account/payment.ts';
import type { ContractState } from '../../contract/state.ts';
import type { PaymentAction } from '../actions/action.ts';
export type PaymentChange = Exclude<PaymentAction, { type: 'payment' }>;

function paymentNamed({ contract }: ContractState, paymentId: string): Payment {
  const payment = contract.payments.find(({ id }) => id === paymentId);
  if (!payment) throw invalid('paymentId', 'is not a payment of this contract.', 'це не платіж за цим договором.');
  if (!payment.replacedBy) return payment;
  const { contractNumber } = payment.replacedBy;
  throw conflict(
    `This payment has already been entered anew, under contract “${contractNumber}”: change that one.`,
    `Цей платіж уже внесено заново, за договором «${contractNumber}»: змінюйте той запис.`,
  );
}

/** The payment to reverse, unless it is reversed already, and the one that takes its place with the same reference. */
export function decidePaymentChange(
  state: ContractState,
  action: PaymentChange,
): { payment: Payment; replacement?: NewPayment } {
  const payment = paymentNamed(state, action.paymentId);
  const { reference, paidOn, amount, invoiceIds, reversal } = payment;
  const same = { reference, documentNumber: payment.documentNumber ?? undefined, paidOn, amount };
  switch (action.type) {
    case 'reversal':
      if (!reversal) return { payment };
      throw conflict(
        `This payment was reversed on ${reversal.on}. To bring it back, restore it.`,
        `Цей платіж сторновано ${reversal.on}. Щоб повернути його, відновіть платіж.`,
      );
    case 'payment-restored':
      if (reversal) return { payment, replacement: { ...same, invoiceIds } };
      throw conflict(
        'This payment is not reversed, so it counts already.',
        'Цей платіж не сторновано, тож його вже враховано.',
      );
    case 'payment-moved':
      if (action.contractId !== state.contract.id) return { payment, replacement: same };
      throw invalid(
        'contractId',
        'is the contract that has the payment now: choose the right one.',
        'платіж уже обліковано за цим договором: оберіть правильний.',
      );
    case 'payment-corrected': {
      const { type: _type, paymentId: _id, reason: _reason, ...corrected } = action;
      return { payment, replacement: { reference, ...corrected } };
    }
  }
}
