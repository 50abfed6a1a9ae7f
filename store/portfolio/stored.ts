import { sql } from 'kysely';
import type { KnownConsumer } from '../../imports/portfolio/known-consumers.ts';
import type { StoredContract } from '../../imports/portfolio/validate.ts';
import type { Hold } from '../../rules/contract/sites.ts';
import type { Takeover } from '../../rules/contract/takeover/takeover.ts';
import type { Database } from '../transaction.ts';

export async function contractsNumbered(db: Database, numbers: string[]): Promise<Map<string, StoredContract>> {
  const rows = await db
    .selectFrom('contracts')
    .select(['id', 'application'])
    .select(
      sql<Takeover | null>`(select event from contract_events
                            where contract_id = contracts.id and event ->> 'type' = 'taken-over')`.as('takeover'),
    )
    .where(sql<boolean>`number = any(${numbers})`)
    .where(sql<boolean>`not exists (select from standings where contract_id = id and status = 'rejected')`)
    .execute();
  return new Map(rows.map((row) => [row.application.number, row]));
}

export const consumersCoded = (db: Database, codes: string[]): Promise<KnownConsumer[]> =>
  db.selectFrom('consumers').select(['code', 'kind', 'name']).where(sql<boolean>`code = any(${codes})`).execute();

export const holdsOn = (db: Database, eics: string[]): Promise<Hold[]> =>
  db
    .selectFrom('siteHolds')
    .innerJoin('contracts', 'id', 'contractId')
    .select(['eic', 'number', 'fromDay', 'toDay'])
    .where(sql<boolean>`eic = any(${eics})`)
    .execute();
