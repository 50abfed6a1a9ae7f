import { joined, say } from '../../rules/base/language.ts';
import { conflict, invalid } from '../../rules/base/refusal.ts';
import type { PaymentRequest } from '../../rules/contract/account/payment.ts';
import { paymentNotification } from '../../rules/contract/notifications.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { checkPayment } from '../../rules/lifecycle/account/requests.ts';
import { audienceOfMoney } from '../../rules/lifecycle/workflows-to-wake.ts';
import { readDossier } from '../contracts/load.ts';
import { storeStanding } from '../contracts/summary.ts';
import { raise } from '../messages/raise.ts';
import type { Books } from '../transaction.ts';
import { wake } from '../workflows/wake.ts';

const PART_NAMES = {
  contractId: say('contract', 'інший договір'),
  paidOn: say('day of payment', 'іншу дату оплати'),
  amount: say('amount', 'іншу суму'),
  invoiceId: say('invoice', 'інший рахунок'),
};

export async function rebalance(books: Books, { contract, today }: Dossier): Promise<Dossier> {
  const dossier = await readDossier(books, contract.id, today);
  await storeStanding(books.db, dossier);
  await wake(books.db, today, contract.id, audienceOfMoney(dossier));
  return dossier;
}

type NewPayment = Omit<PaymentRequest, 'contractId'>;

/** Gives its id, or none if the reference is taken. The contract must be rebalanced after the last one. */
export async function addPayment({ db }: Books, dossier: Dossier, request: NewPayment): Promise<string | undefined> {
  const { reference, paidOn, amount, invoiceId = null } = request;
  const { contract, today } = dossier;
  checkPayment(dossier, request);
  const added = await db
    .insertInto('payments')
    .values({ contractId: contract.id, paidOn, amount, invoiceId, reference, recordedOn: today })
    .onConflict((clash) => clash.column('reference').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (added) await raise(db, today, contract.id, [paymentNotification({ ...added, amount, paidOn })]);
  return added?.id;
}

/** The same reference again leaves the dossier as it is, so a bank feed can be replayed safely. */
export async function recordPayment(books: Books, dossier: Dossier, request: NewPayment): Promise<Dossier> {
  if (await addPayment(books, dossier, request)) return rebalance(books, dossier);

  const { reference, paidOn, amount, invoiceId = null } = request;
  const content = { contractId: dossier.contract.id, paidOn, amount, invoiceId };
  const stored = await books.db
    .selectFrom('payments')
    .innerJoin('contracts', 'contracts.id', 'contractId')
    .select(['contractId', 'number', 'paidOn', 'amount', 'invoiceId'])
    .where('reference', '=', reference)
    .executeTakeFirstOrThrow();
  const differing = (Object.keys(content) as (keyof typeof content)[]).filter(
    (field) => stored[field] !== content[field],
  );
  if (differing.length === 0) return dossier;
  const parts = joined(
    differing.map((field) => PART_NAMES[field]),
    ', ',
  );
  throw conflict(
    say(
      `the payment of ${stored.amount} UAH on ${stored.paidOn} under contract “${stored.number}” has it, with another ${parts.en}: use a new reference, and reverse that payment if it is wrong.`,
      `уже використано в платежі на ${stored.amount} грн від ${stored.paidOn} за договором «${stored.number}», який має ${parts.uk}: вкажіть новий, а той платіж сторнуйте, якщо він помилковий.`,
    ),
    'reference',
  );
}

export async function reversePayment(
  books: Books,
  dossier: Dossier,
  { paymentId, reason }: { paymentId: string; reason: string },
): Promise<Dossier> {
  const payment = dossier.contract.payments.find(({ id }) => id === paymentId);
  if (!payment) throw invalid('paymentId', say('is not a payment of this contract.', 'це не платіж за цим договором.'));
  if (payment.reversal) {
    throw conflict(
      say(
        `This payment was reversed on ${payment.reversal.on}. To bring it back, record it under a new reference.`,
        `Цей платіж сторновано ${payment.reversal.on}. Щоб відновити його, внесіть платіж із новим номером документа.`,
      ),
    );
  }
  await books.db.insertInto('paymentReversals').values({ paymentId, reversedOn: dossier.today, reason }).execute();
  return rebalance(books, dossier);
}
