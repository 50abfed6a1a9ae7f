import { Alert, AlertTitle } from '@mui/material';
import type { ReactNode } from 'react';
import type { PaymentRow } from '../../api/routes/payments.ts';
import type { PaymentView } from '../../api/views/records.ts';
import type { LineRow } from '../../api/views/statement-line.ts';
import { areNear } from '../../imports/bank/seen.ts';
import { decimal, uah } from '../../rules/base/money/amounts.ts';
import type { PaymentRequest } from '../../rules/contract/account/payment.ts';
import { payerOf } from '../bank/line-words.tsx';
import { Bullets } from '../forms/review.tsx';
import { day, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { send, withQuery } from '../shell/request.ts';

const MOST_SHOWN = 5;

type NewPayment = Pick<PaymentRequest, 'paidOn' | 'amount'>;

async function possibleDuplicatesOf(contractId: string, { paidOn, amount }: NewPayment): Promise<string[]> {
  const [own, ofDay, waiting] = await Promise.all([
    send<PaymentView[]>('GET', `/contracts/${contractId}/payments`),
    send<{ data: PaymentRow[] }>('GET', withQuery('/payments', { paidOn, amount, reversed: 'false' })),
    send<{ data: LineRow[] }>('GET', withQuery('/statement-lines', { state: 'open', amount, perPage: 200 })),
  ]);
  return [
    ...own
      .filter((one) => !one.reversal && decimal(one.amount).eq(amount) && areNear(one.paidOn, paidOn))
      .map(({ reference, paidOn: on }) =>
        t(
          `This contract has payment “${reference}” of ${day(on)}.`,
          `За цим договором є платіж «${reference}» від ${day(on)}.`,
        ),
      ),
    ...waiting.data
      .filter((line) => areNear(line.paidOn, paidOn))
      .map((line) =>
        t(
          `Line ${line.number} of ${day(line.paidOn)} (${payerOf(line)}) waits under Money from the bank. If it is this money, assign it there.`,
          `Рядок ${line.number} від ${day(line.paidOn)} (${payerOf(line)}) чекає в надходженнях з банку. Якщо це ті самі кошти, рознесіть його там.`,
        ),
      ),
    ...ofDay.data
      .filter((one) => one.contractId !== contractId)
      .map(({ reference, contractNumber }) =>
        t(
          `Contract ${contractNumber} has payment “${reference}” of the same day.`,
          `За договором ${contractNumber} є платіж «${reference}» за той самий день.`,
        ),
      ),
  ];
}

/** It only warns, since two equal payments can both be real. */
export async function duplicateWarning(contractId: string, payment: NewPayment): Promise<ReactNode> {
  const found = await possibleDuplicatesOf(contractId, payment);
  if (found.length === 0) return null;
  const [sum, more] = [money(uah(payment.amount)), found.length > MOST_SHOWN && t('There are more.', 'Є й інші.')];
  return (
    <Alert severity="warning" role="note" sx={{ mb: 1.5, overflowWrap: 'anywhere' }}>
      <AlertTitle>
        {t(`This payment of ${sum} may be on record already`, `Цей платіж на ${sum}, можливо, вже враховано`)}
      </AlertTitle>
      <Bullets of={[...found.slice(0, MOST_SHOWN), more]} />
    </Alert>
  );
}
