import type { Day } from '../../rules/days/day.ts';
import { say } from '../../rules/language.ts';
import type { Law, LawVersion } from '../../rules/law/law.ts';
import { invalid } from '../../rules/refusal.ts';
import { type Actor, audit, difference } from '../audit/record.ts';
import type { Books, Database } from '../books.ts';
import { wakeWatchers } from '../workflows/wake.ts';
import { nextRevision } from './revision.ts';

export async function insertLaw(db: Database, law: LawVersion, publishedOn: Day | null, reason: string): Promise<void> {
  const { version, ...document } = law;
  await db
    .insertInto('lawVersions')
    .values({ version, publishedOn, reason, document: JSON.stringify(document) })
    .execute();
}

/** Each suspension apart, so the audit log keeps the one that changed and not all of them. */
const byRule = ({ suspensions, ...rules }: LawVersion) => ({
  ...rules,
  ...Object.fromEntries(suspensions.map((one) => [`suspensions.${one.id}`, one])),
});

export async function publishLaw(books: Books, actor: Actor, document: Law, reason: string): Promise<LawVersion> {
  const { db, reference } = books;
  for (const { id, contractId } of document.suspensions) {
    if (
      contractId &&
      !(await db.selectFrom('contracts').select('id').where('id', '=', contractId).executeTakeFirst())
    ) {
      throw invalid(
        'contractId',
        say(
          `the suspension "${id}" names no contract that Strum has: take an id from the list.`,
          `у зупиненні санкцій «${id}» указано договір, якого немає в Strum: оберіть договір зі списку.`,
        ),
      );
    }
  }
  const law = { ...document, version: reference.law.version + 1 };
  await insertLaw(db, law, books.today(), reason);
  const change = difference(byRule(reference.law), { ...byRule(law), reason });
  await audit(books, actor, { area: 'law', action: 'published', subject: `v${law.version}`, ...change });
  await nextRevision(books);
  await wakeWatchers(books, 'law');
  return law;
}
