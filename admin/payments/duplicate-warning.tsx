import { Alert, AlertTitle, Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { PaymentRow } from '../../api/routes/payments.ts';
import type { ContractView } from '../../api/views/contract.ts';
import type { PaymentView } from '../../api/views/records.ts';
import type { LineRow } from '../../api/views/statement-line.ts';
import { areNear } from '../../imports/bank/seen.ts';
import { decimal, uah } from '../../rules/base/money/amounts.ts';
import type { NewPayment } from '../../rules/contract/account/payment.ts';
import type { Act } from '../actions/action-form.ts';
import { payerOf } from '../bank/line-words.tsx';
import { Bullets } from '../forms/review.tsx';
import { day, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { send, withQuery } from '../shell/request.ts';
import { moveTo } from './known-payment.tsx';
import { documentOf } from './payment-words.tsx';

const MOST_SHOWN = 5;

async function possibleDuplicatesOf(contractId: string, { paidOn, amount }: NewPayment) {
  const [own, ofDay, waiting] = await Promise.all([
    send<PaymentView[]>('GET', `/contracts/${contractId}/payments`),
    send<{ data: PaymentRow[] }>('GET', withQuery('/payments', { paidOn, amount, reversed: 'false' })),
    send<{ data: LineRow[] }>('GET', withQuery('/statement-lines', { state: 'open', amount, perPage: 200 })),
  ]);
  const elsewhere = ofDay.data.filter((one) => one.contractId !== contractId);
  const found = [
    ...own
      .filter((one) => !one.reversal && decimal(one.amount).eq(amount) && areNear(one.paidOn, paidOn))
      .map((one) =>
        t(
          `This contract has payment “${documentOf(one)}” of ${day(one.paidOn)}.`,
          `За цим договором є платіж «${documentOf(one)}» від ${day(one.paidOn)}.`,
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
    ...elsewhere.map((one) =>
      t(
        `Contract ${one.contractNumber} has payment “${documentOf(one)}” of the same day.`,
        `За договором ${one.contractNumber} є платіж «${documentOf(one)}» за той самий день.`,
      ),
    ),
  ];
  return { found, elsewhere };
}

/** It only warns, since two equal payments can both be real. */
export async function duplicateWarning(contract: ContractView, payment: NewPayment, act: Act): Promise<ReactNode> {
  const { found, elsewhere } = await possibleDuplicatesOf(contract.id, payment);
  // The same sum, day and document under another contract was most likely entered there by mistake.
  const astray = elsewhere.find(({ documentNumber }) => documentNumber === payment.documentNumber);
  if (found.length === 0) return null;
  const [sum, more] = [money(uah(payment.amount)), found.length > MOST_SHOWN && t('There are more.', 'Є й інші.')];
  return (
    <Alert severity="warning" role="note" sx={{ mb: 1.5, overflowWrap: 'anywhere' }}>
      <AlertTitle>
        {t(`This payment of ${sum} may be on record already`, `Цей платіж на ${sum}, можливо, вже враховано`)}
      </AlertTitle>
      <Bullets of={[...found.slice(0, MOST_SHOWN), more]} />
      {astray && (
        <Button size="small" sx={{ mt: 1 }} onClick={() => act(astray.contractId, moveTo(contract, astray.id))}>
          {t(`Move it here from ${astray.contractNumber}`, `Перенести сюди з ${astray.contractNumber}`)}
        </Button>
      )}
    </Alert>
  );
}
