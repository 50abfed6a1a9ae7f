import { type SqlBool, sql } from 'kysely';
import { consumerName } from '../parties/consumers.ts';
import { hasWords, isBlank, mayHaveWords } from '../search.ts';

/** How a row of any list names its contract. The query must join `contracts` and `consumers`. */
export const contractLabel = [
  sql<string>`contracts.id`.as('contractId'),
  sql<string>`contracts.number`.as('contractNumber'),
  consumerName.as('consumerName'),
] as const;

/** Selects the ids of the contracts that may have the words, among their EICs too. */
export const likelyContracts = (q: string) =>
  sql`select contract_id from listed_names where ${mayHaveWords(q, sql`words || ' ' || applied_eics`)}`;

/** Selects the ids of those that have them in their number, or in their consumer's name or code. */
export const foundContracts = (q: string) => sql`${likelyContracts(q)} and ${hasWords(q, sql`words`)}`;

/** How any list is searched by contract. */
export const isOfFoundContract = (q: string, table: string) =>
  isBlank(q) ? sql<SqlBool>`true` : sql<SqlBool>`${sql.ref(`${table}.contractId`)} in (${foundContracts(q)})`;

/** What the contract of a row is searched by, folded. */
export const contractWords = (table: string) =>
  sql`(select words from listed_names where contract_id = ${sql.ref(`${table}.contractId`)})`;
