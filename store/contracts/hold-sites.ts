import { sql } from 'kysely';
import { conflict } from '../../rules/base/refusal.ts';
import { heldSites, siteIsHeld } from '../../rules/contract/sites.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import type { Database } from '../transaction.ts';

/** Claims the contract's sites for its days. An exclusion constraint decides, so two requests cannot both win. */
export async function holdSites(db: Database, state: ContractState): Promise<void> {
  const contractId = state.contract.id;
  const wanted = heldSites(state)
    .map(({ eic, from, to }) => ({ contractId, eic, fromDay: from, toDay: to }))
    .sort((a, b) => a.eic.localeCompare(b.eic));
  const held = await db.selectFrom('siteHolds').selectAll().where('contractId', '=', contractId).execute();
  const nameOf = ({ eic, fromDay, toDay }: (typeof wanted)[number]) => `${eic} ${fromDay} ${toDay}`;
  if (wanted.map(nameOf).sort().join() === held.map(nameOf).sort().join()) return;

  await db.deleteFrom('siteHolds').where('contractId', '=', contractId).execute();
  if (wanted.length === 0) return;
  const won = await db
    .insertInto('siteHolds')
    .values(wanted)
    .onConflict((clash) => clash.doNothing())
    .returningAll()
    .execute();
  const lost = wanted.find((site) => !won.some((other) => nameOf(other) === nameOf(site)));
  if (!lost) return;

  const rival = await db
    .selectFrom('siteHolds')
    .innerJoin('contracts', 'id', 'contractId')
    .select(['number', 'fromDay', 'toDay'])
    .where('eic', '=', lost.eic)
    .where(
      sql<boolean>`daterange(from_day, to_day, '[]') && daterange(${lost.fromDay}::date, ${lost.toDay}::date, '[]')`,
    )
    .executeTakeFirst();
  throw conflict(siteIsHeld(lost.eic, rival), 'sites');
}
