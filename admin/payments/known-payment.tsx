import { Alert, AlertTitle, Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { PaymentRow } from '../../api/routes/payments.ts';
import type { ContractView } from '../../api/views/contract.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import type { NewPayment } from '../../rules/contract/account/payment.ts';
import type { Act, ActionTarget } from '../actions/action-form.ts';
import { contractTitle } from '../contracts/contract-picker.tsx';
import { day, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { send, withQuery } from '../shell/request.ts';
import { documentOf } from './payment-words.tsx';

/** The payment that has this reference now, after any moves and corrections. */
export async function paymentWith(reference: string): Promise<PaymentRow | undefined> {
  const query = { reference, sort: 'recordedOn', order: 'desc', perPage: 1 };
  return (await send<{ data: PaymentRow[] }>('GET', withQuery('/payments', query))).data[0];
}

export const moveTo = ({ id, number, consumer }: ContractView, paymentId: string): ActionTarget => ({
  type: 'payment-moved',
  paymentId,
  typed: { contractId: { contractId: id, contractNumber: number, consumerName: consumer.name } },
});

interface KnownPaymentProps {
  known: PaymentRow;
  typed: NewPayment;
  contract: ContractView;
  act: Act;
}

function offersFor({ known, typed, contract }: KnownPaymentProps, isSame: boolean): [string, ActionTarget][] {
  const { id: paymentId } = known;
  if (known.contractId !== contract.id) return [[t('Move it here', 'Перенести сюди'), moveTo(contract, paymentId)]];
  const { amount, paidOn, documentNumber, invoiceIds } = typed;
  const figures = {
    amount,
    paidOn,
    ...(documentNumber && { documentNumber }),
    ...(invoiceIds?.length && { invoiceIds }),
  };
  const correct: [string, ActionTarget] = [
    t('Correct it', 'Виправити його'),
    { type: 'payment-corrected', paymentId, typed: figures },
  ];
  if (!known.reversedOn) return [correct];
  const restore: [string, ActionTarget] = [t('Restore it', 'Відновити його'), { type: 'payment-restored', paymentId }];
  return isSame ? [restore] : [correct, restore];
}

/** Stands in place of the review of a payment whose reference is taken, since entering it again would add nothing. */
export function KnownPayment(props: KnownPaymentProps): ReactNode {
  const { known, typed, contract, act } = props;
  const isSame = known.paidOn === typed.paidOn && decimal(known.amount).eq(typed.amount);
  const isHere = known.contractId === contract.id;
  const [name, sum, paidOn] = [documentOf(known), money(known.amount), day(known.paidOn)];
  const where = isHere ? t('this contract', 'цим договором') : `${t('contract', 'договором')} ${contractTitle(known)}`;
  const sentences = [
    t(
      `Payment “${name}” of ${paidOn}, for ${sum}, is under ${where}.`,
      `Платіж «${name}» від ${paidOn} на ${sum} обліковано за ${where}.`,
    ),
    known.reversedOn &&
      t(
        `It was reversed on ${day(known.reversedOn)} (“${known.reason}”), so it does not count.`,
        `Його сторновано ${day(known.reversedOn)} («${known.reason}»), тож він не враховується.`,
      ),
    isHere && isSame && !known.reversedOn && t('There is nothing to add.', 'Вносити його вдруге не потрібно.'),
    !isSame && t('You have typed another amount or day.', 'Ви ввели іншу суму або дату.'),
    t(
      'If yours is another payment, give it a bank reference of its own.',
      'Якщо ваш платіж — інший, вкажіть для нього окремий референс банку.',
    ),
  ];
  return (
    <Alert severity="warning" sx={{ overflowWrap: 'anywhere' }}>
      <AlertTitle>{t('This payment has been entered before', 'Цей платіж уже вносили')}</AlertTitle>
      {sentences.filter(Boolean).join(' ')}
      <Stack direction="row" sx={{ mt: 1, gap: 1 }}>
        {offersFor(props, isSame).map(([label, wanted]) => (
          <Button key={wanted.type} size="small" onClick={() => act(known.contractId, wanted)}>
            {label}
          </Button>
        ))}
      </Stack>
    </Alert>
  );
}
