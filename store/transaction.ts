import type { Kysely } from 'kysely';
import type { Day } from '../rules/base/days/day.ts';
import type { Reference } from '../rules/catalog/reference/reference.ts';
import type { Tables } from './tables.ts';

export type Database = Kysely<Tables>;

/** The database inside one transaction, with the day and the reference that the transaction works by. */
export interface Transaction {
  db: Database;
  reference: Reference;
  today(): Day;
}
