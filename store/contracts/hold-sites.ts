import { sql } from 'kysely';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import { heldSites } from '../../rules/contracts/sites.ts';
import type { Day } from '../../rules/days/day.ts';
import { type Phrase, say } from '../../rules/language.ts';
import { conflict } from '../../rules/refusal.ts';
import type { Database } from '../books.ts';

function heldBy({ number, fromDay, toDay }: { number: string; fromDay: Day; toDay: Day | null }): Phrase {
  const end = toDay ? say(`to ${toDay}`, `по ${toDay}`) : say('with no end fixed', 'без визначеної дати закінчення');
  return say(`contract “${number}” from ${fromDay} ${end.en}`, `договором «${number}» з ${fromDay} ${end.uk}`);
}

/** Claims the contract's sites for its days. An exclusion constraint decides, so two requests cannot both win. */
export async function holdSites(db: Database, dossier: Dossier): Promise<void> {
  const contractId = dossier.contract.id;
  const wanted = heldSites(dossier)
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
  const holder = rival ? heldBy(rival) : say('another contract', 'іншим договором');
  throw conflict(
    say(
      `${lost.eic} is held by ${holder.en}: end that contract first, or choose days after it.`,
      `точку обліку ${lost.eic} закріплено за ${holder.uk}: спершу припиніть той договір або оберіть дні після його закінчення.`,
    ),
    'sites',
  );
}
