import { type SqlBool, sql } from 'kysely';
import type { Day } from '../../rules/base/days/day.ts';
import { conflict, type Refusal } from '../../rules/base/refusal.ts';
import type { ConsumerDetails } from '../../rules/catalog/parties/details.ts';
import type { Application } from '../../rules/contract/application.ts';
import type { Received } from '../../rules/contract/contract.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { enrolConsumer, reenrolConsumer } from '../parties/consumers.ts';
import type { Database } from '../transaction.ts';

const numberIsTaken = (number: string): Refusal =>
  conflict(
    `another contract is numbered “${number}”: give this one its own number.`,
    `номер «${number}» уже має інший договір: дайте цьому власний номер.`,
    'number',
  );

/** A rejected application was never a contract, so it gives up its number, and keeps it with a mark. */
async function releaseNumber(db: Database, number: string, today: Day): Promise<void> {
  const holder = await db
    .selectFrom('contracts')
    .select(['id', 'application'])
    .where('number', '=', number)
    .where(sql<SqlBool>`exists (select from standings where contract_id = id and status = 'rejected')`)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!holder) return;
  let marked = `${number} (відхилено)`;
  for (let count = 2; await isTaken(db, marked); count += 1) marked = `${number} (відхилено ${count})`;
  const application = JSON.stringify({ ...holder.application, number: marked });
  await db.updateTable('contracts').set({ number: marked, application }).where('id', '=', holder.id).execute();
  const event = JSON.stringify({ type: 'number-released', number });
  await db.insertInto('contractEvents').values({ contractId: holder.id, recordedOn: today, event }).execute();
}

const isTaken = async (db: Database, number: string): Promise<boolean> =>
  !!(await db.selectFrom('contracts').select('id').where('number', '=', number).executeTakeFirst());

/** Returns the new contract's id. */
export async function addContract(
  db: Database,
  received: Received,
  details: Partial<ConsumerDetails> = {},
): Promise<string> {
  const { application, receivedOn, offerVersion, checkEndsOn } = received;
  const { number, consumer } = application;
  const consumerId = await enrolConsumer(db, { ...details, ...consumer });
  await releaseNumber(db, number, receivedOn);
  const added = await db
    .insertInto('contracts')
    .values({ number, consumerId, application: JSON.stringify(application), receivedOn, offerVersion, checkEndsOn })
    .onConflict((clash) => clash.column('number').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (!added) throw numberIsTaken(number);
  return added.id;
}

const UNIQUE_VIOLATION = '23505';

export async function replaceApplication(
  db: Database,
  { contract, today }: ContractState,
  application: Application,
): Promise<void> {
  const { number, consumer } = application;
  if (number !== contract.application.number) await releaseNumber(db, number, today);
  const consumerId = await reenrolConsumer(db, contract, consumer);
  await db
    .updateTable('contracts')
    .set({ number, consumerId, application: JSON.stringify(application) })
    .where('id', '=', contract.id)
    .execute()
    .catch((error) => {
      throw error.code === UNIQUE_VIOLATION ? numberIsTaken(number) : error;
    });
}
