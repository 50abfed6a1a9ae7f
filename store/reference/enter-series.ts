import { later } from '../../rules/base/days/day.ts';
import { type NewValue, type SeriesEntry, sameFigures, valuesOfEntry } from '../../rules/formula/series/entry.ts';
import { type Actor, audit, difference } from '../audit/record.ts';
import type { Books } from '../transaction.ts';
import { wakeWatchers } from '../workflows/wake.ts';
import { nextRevision } from './revision.ts';
import { currentValues, insertValues, seriesNamed } from './series.ts';

/** As the audit log shows them. */
const byDay = (values: readonly NewValue[]) =>
  Object.fromEntries(values.map(({ from, to, values: figures }) => [to ? `${from} – ${to}` : from, figures]));

export interface Entered {
  added: number;
  changed: number;
  same: number;
}

/** Sorts an entry's values into what is new, what replaces a stored value, and what is there already. */
export async function compareEntry(books: Books, name: string, entry: SeriesEntry) {
  const series = seriesNamed(books, name);
  const given = valuesOfEntry(series, entry);
  const days = given.map(({ from }) => from).sort();
  const stored = given.length > 0 ? await currentValues(books, name, { from: days[0], to: days.at(-1) }) : [];
  const before = new Map(stored.filter(({ key }) => key === (entry.key ?? '')).map((value) => [value.from, value]));
  const fresh = given.filter(({ from, to, values }) => {
    const old = before.get(from);
    return !old || old.to !== to || !sameFigures(old.values, values);
  });
  const replaced = fresh.flatMap(({ from }) => before.get(from) ?? []);
  const entered = {
    added: fresh.length - replaced.length,
    changed: replaced.length,
    same: given.length - fresh.length,
  };
  return { series, days, fresh, replaced, entered };
}

/** Stores what is new or different, and wakes the workflows that wait for this series. */
export async function enterSeries(books: Books, actor: Actor, name: string, entry: SeriesEntry): Promise<Entered> {
  const { series, days, fresh, replaced, entered } = await compareEntry(books, name, entry);
  // Whoever enters a later rate vouches for the days up to it.
  const vouched =
    series.confirmedThrough && !entry.key ? days.reduce(later, series.confirmedThrough) : series.confirmedThrough;
  const confirmedThrough = entry.confirmedThrough ?? vouched;
  if (fresh.length > 0 || confirmedThrough !== series.confirmedThrough) {
    const stamp = { series: name, revision: await nextRevision(books), enteredOn: books.today() };
    await insertValues(
      books.db,
      fresh.map((value) => ({ ...value, ...stamp })),
    );
    if (confirmedThrough !== series.confirmedThrough) {
      await books.db.updateTable('series').set({ confirmedThrough }).where('name', '=', name).execute();
    }
    if (fresh.length > 0) await wakeWatchers(books, `series:${name}`);
    const change = difference(
      { ...byDay(replaced), confirmedThrough: series.confirmedThrough },
      { ...byDay(fresh), confirmedThrough },
    );
    const subject = entry.key ? `${name} (${entry.key})` : name;
    await audit(books, actor, { area: 'series', action: 'entered', subjectId: name, subject, ...change });
  }
  return entered;
}
