import type { Received } from '../../rules/contracts/contract.ts';
import { say } from '../../rules/language.ts';
import type { ConsumerDetails } from '../../rules/parties/details.ts';
import { conflict } from '../../rules/refusal.ts';
import type { Database } from '../books.ts';
import { enrolConsumer } from '../parties/consumers.ts';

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
