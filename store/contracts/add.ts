import { say } from '../../rules/base/language.ts';
import { conflict } from '../../rules/base/refusal.ts';
import type { ConsumerDetails } from '../../rules/catalog/parties/details.ts';
import type { Received } from '../../rules/contract/contract.ts';
import { enrolConsumer } from '../parties/consumers.ts';
import type { Database } from '../transaction.ts';

/** Returns the new contract's id. */
export async function addContract(
  db: Database,
  { application, receivedOn, offerVersion, checkEndsOn }: Received,
  details: Partial<ConsumerDetails> = {},
): Promise<string> {
  const { number, consumer } = application;
  const consumerId = await enrolConsumer(db, { ...details, ...consumer });
  const added = await db
    .insertInto('contracts')
    .values({ number, consumerId, application: JSON.stringify(application), receivedOn, offerVersion, checkEndsOn })
    .onConflict((clash) => clash.column('number').doNothing())
    .returning('id')
    .executeTakeFirst();
  if (added) return added.id;
  const text = say(
    `another contract is numbered “${number}”: give this one its own number.`,
    `номер «${number}» уже має інший договір: дайте цьому власний номер.`,
  );
  throw conflict(text, 'number');
}
