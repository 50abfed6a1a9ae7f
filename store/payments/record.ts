import type { PaymentRequest } from '../../rules/account/payment.ts';
import { checkPayment } from '../../rules/account/requests.ts';
import { audienceOfMoney } from '../../rules/contracts/audience.ts';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import { joined, say } from '../../rules/language.ts';
import { conflict, invalid, notFound } from '../../rules/refusal.ts';
import type { Books } from '../books.ts';
import { lockDossier, readDossier } from '../contracts/load.ts';
import { storeStanding } from '../contracts/standing.ts';
import { wake } from '../workflows/wake.ts';

const PART_NAMES = {
  contractId: say('contract', 'інший договір'),
  paidOn: say('day of payment', 'іншу дату оплати'),
  amount: say('amount', 'іншу суму'),
  invoiceId: say('invoice', 'інший рахунок'),
};

async function rebalance(books: Books, { contract, today }: Dossier): Promise<void> {
  const dossier = await readDossier(books, contract.id, today);
  await storeStanding(books.db, dossier);
  await wake(books.db, today, contract.id, audienceOfMoney(dossier));
}

/** The same reference again gives the same payment, so a bank feed can be replayed safely. */
export async function recordPayment(books: Books, request: PaymentRequest): Promise<{ id: string; isNew: boolean }> {
  const { db } = books;
  const { contractId, reference, paidOn, amount, invoiceId = null } = request;
  if (!(await db.selectFrom('contracts').select('id').where('id', '=', contractId).executeTakeFirst())) {
    throw invalid(
      'contractId',
      say('is not the id of a contract: take one from the list.', 'такого договору немає: оберіть договір зі списку.'),
    );
  }
  const dossier = await lockDossier(books, contractId);
  checkPayment(dossier, request);

  const content = { contractId, paidOn, amount, invoiceId };
  const added = await db
    .insertInto('payments')
    .values({ ...content, reference, recordedOn: dossier.today })
    .onConflict((clash) => clash.column('reference').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (added) {
    await rebalance(books, dossier);
    return { id: added.id, isNew: true };
  }

  const stored = await db
    .selectFrom('payments')
    .selectAll()
    .where('reference', '=', reference)
    .executeTakeFirstOrThrow();
  const differing = (Object.keys(content) as (keyof typeof content)[]).filter(
    (field) => stored[field] !== content[field],
  );
  if (differing.length === 0) return { id: stored.id, isNew: false };
  const parts = joined(
    differing.map((field) => PART_NAMES[field]),
    ', ',
  );
  throw conflict(
    say(
      `payment ${stored.id} has it, with another ${parts.en}: use a new reference, and reverse that payment if it is wrong.`,
      `уже використано в платежі ${stored.id}, який має ${parts.uk}: вкажіть новий референс, а той платіж сторнуйте, якщо він помилковий.`,
    ),
    'reference',
  );
}

export async function reversePayment(books: Books, paymentId: string, reason: string): Promise<void> {
  const { db } = books;
  const payment = await db.selectFrom('payments').select('contractId').where('id', '=', paymentId).executeTakeFirst();
  if (!payment) {
    throw notFound(
      say(
        `There is no payment with the id ${paymentId}: take one from a contract's list.`,
        `Платежу з ідентифікатором ${paymentId} немає: оберіть платіж зі списку в договорі.`,
      ),
    );
  }

  const dossier = await lockDossier(books, payment.contractId);
  const earlier = dossier.contract.payments.find(({ id }) => id === paymentId)?.reversal;
  if (earlier) {
    throw conflict(
      say(
        `This payment was reversed on ${earlier.on}. To bring it back, record it under a new reference.`,
        `Цей платіж сторновано ${earlier.on}. Щоб відновити його, внесіть платіж із новим референсом.`,
      ),
    );
  }
  await db.insertInto('paymentReversals').values({ paymentId, reversedOn: dossier.today, reason }).execute();
  await rebalance(books, dossier);
}
