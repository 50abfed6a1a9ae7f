import { type Day, later } from '../../rules/days/day.ts';
import { firstDay, lastDay, type Month } from '../../rules/days/month.ts';
import { notFound } from '../../rules/refusal.ts';
import { type SeriesEntry, sameFigures, valuesOfEntry } from '../../rules/series/entry.ts';
import type { Series, SeriesValue } from '../../rules/series/series.ts';
import type { Books, Database } from '../books.ts';
import { wakeWatchers } from '../workflows/wake.ts';
import { nextRevision } from './revision.ts';

export const selectValues = (db: Database) =>
  db
    .selectFrom('seriesValues')
    .select(['series', 'key', 'fromDay as from', 'toDay as to', 'figures as values', 'revision', 'enteredOn']);

export async function insertValues(db: Database, values: readonly SeriesValue[]): Promise<void> {
  const rows = values.map(({ from, to, values: figures, ...rest }) => ({ ...rest, fromDay: from, toDay: to, figures }));
  if (rows.length > 0) await db.insertInto('seriesValues').values(rows).execute();
}

export function seriesNamed({ reference }: Books, name: string): Series {
  const series = reference.series.get(name);
  if (series) return series;
  throw notFound(`There is no series "${name}". The series are ${[...reference.series.keys()].join(', ')}.`);
}

/** The newest revision of each value that starts in the span. */
export function currentValues({ db }: Books, series: string, span: { from?: Day; to?: Day }): Promise<SeriesValue[]> {
  let query = selectValues(db).distinctOn(['fromDay', 'key']).where('series', '=', series);
  if (span.from) query = query.where('fromDay', '>=', span.from);
  if (span.to) query = query.where('fromDay', '<=', span.to);
  return query.orderBy('fromDay').orderBy('key').orderBy('revision', 'desc').execute();
}

/** Every revision of what the months need: their own hourly and monthly values, and all dated ones up to them. */
export function valuesFor({ db, reference }: Books, needs: { series: string; month: Month }[]): Promise<SeriesValue[]> {
  return selectValues(db)
    .where(({ and, or, eb }) =>
      or(
        needs.map(({ series, month }) =>
          and([
            eb('series', '=', series),
            eb('fromDay', '<=', lastDay(month)),
            ...(reference.series.get(series)?.shape === 'dated' ? [] : [eb('fromDay', '>=', firstDay(month))]),
          ]),
        ),
      ),
    )
    .execute();
}

export interface Entered {
  added: number;
  changed: number;
  same: number;
}

/** Stores what is new or different, and wakes the workflows that wait for this series. */
export async function enterSeries(books: Books, name: string, entry: SeriesEntry): Promise<Entered> {
  const series = seriesNamed(books, name);
  const given = valuesOfEntry(series, entry);
  const days = given.map(({ from }) => from).sort();
  const stored = given.length > 0 ? await currentValues(books, name, { from: days[0], to: days.at(-1) }) : [];
  const before = new Map(stored.filter(({ key }) => key === (entry.key ?? '')).map((value) => [value.from, value]));
  const fresh = given.filter(({ from, to, values }) => {
    const old = before.get(from);
    return !old || old.to !== to || !sameFigures(old.values, values);
  });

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
    await books.db.updateTable('series').set({ confirmedThrough }).where('name', '=', name).execute();
    if (fresh.length > 0) await wakeWatchers(books, `series:${name}`);
  }
  const changed = fresh.filter(({ from }) => before.has(from)).length;
  return { added: fresh.length - changed, changed, same: given.length - fresh.length };
}
