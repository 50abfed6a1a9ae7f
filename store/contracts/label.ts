import { sql } from 'kysely';
import { consumerName } from '../parties/consumers.ts';

/** How a row of any list names its contract. The query must join `contracts` and `consumers`. */
export const contractLabel = [
  sql<string>`contracts.id`.as('contractId'),
  sql<string>`contracts.number`.as('contractNumber'),
  consumerName.as('consumerName'),
] as const;

/** What a contract is searched by, in any list. */
export const contractWords = sql`concat_ws(' ', contracts.number, consumers.name, application #>> '{consumer,name}', consumers.code)`;
