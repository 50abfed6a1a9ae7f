import { sql } from 'kysely';
import type { SeriesContent, SeriesRow } from '../../imports/model/content.ts';
import type { SettledPeriod } from '../../imports/model/finding.ts';
import { entryOf, type FileEntry, seriesFor, validateValue } from '../../imports/validate/series.ts';
import { wrongBy } from '../../imports/validate/validation.ts';
import { addDays, type Day } from '../../rules/base/days/day.ts';
import { type Month, monthOf } from '../../rules/base/days/month.ts';
import { say } from '../../rules/base/language.ts';
import type { Series } from '../../rules/formula/series/series.ts';
import { enterSeries } from '../reference/enter-series.ts';
import { currentValues } from '../reference/series.ts';
import type { Transaction } from '../transaction.ts';
import type { Plan } from './plan.ts';

const ROWS_AT_ONCE = 500;

/** The settled periods that read a series, by the month that they read it for. */
async function readersOf({ db }: Transaction, series: string): Promise<Map<Month, SettledPeriod[]>> {
  const { rows } = await sql<{ readFor: Month; periods: SettledPeriod[] }>`
    select pin ->> 'month' as read_for,
           jsonb_agg(distinct jsonb_build_object('contractId', contract_id, 'number', contracts.number, 'month', month)) as periods
    from invoices
    cross join jsonb_each(basis -> 'pins') as pins (name, pin)
    join contracts on contracts.id = contract_id
    where pin ->> 'series' = ${series}
    group by 1
  `.execute(db);
  return new Map(rows.map(({ readFor, periods }) => [readFor, periods]));
}

/** A dated value holds until its own last day, or else until the next one starts. */
function holdsIn(month: Month, { shape }: Series, { from, to }: SeriesRow, starts: readonly Day[]): boolean {
  if (shape !== 'dated') return month === monthOf(from);
  const next = starts.find((start) => start > from);
  const last = to ?? (next && addDays(next, -1));
  return month >= monthOf(from) && (!last || month <= monthOf(last));
}

async function planEntry(
  tx: Transaction,
  series: Series,
  entry: FileEntry,
  readers: Map<Month, SettledPeriod[]>,
): Promise<Plan> {
  const days = entry.rows.map(({ from }) => from).sort();
  const stored = await currentValues(
    tx,
    series.name,
    series.shape === 'dated' ? {} : { from: days[0], to: days.at(-1) },
  );
  const before = new Map(stored.filter(({ key }) => key === entry.key).map((value) => [value.from, value]));
  const starts = [...days, ...before.keys()].sort();

  const fresh: SeriesRow[] = [];
  const findings = entry.rows.map((row) => {
    const finding = validateValue(series, entry, row, before.get(row.from));
    if (finding.state !== 'new' && finding.state !== 'changed') return finding;
    fresh.push(row);
    // A new day of a dated series cuts into the value before it. In any other series it fills a gap that nobody has read.
    if (finding.state === 'new' && series.shape !== 'dated') return finding;
    const reaches = { ...row, to: before.has(row.from) ? null : row.to };
    return {
      ...finding,
      touches: [...readers].flatMap(([month, periods]) => (holdsIn(month, series, reaches, starts) ? periods : [])),
    };
  });

  // Each part confirms a rate through its own last day, so the latest goes last.
  fresh.sort((a, b) => a.from.localeCompare(b.from));
  const changes: Plan['changes'] = [];
  for (let start = 0; start < fresh.length; start += ROWS_AT_ONCE) {
    const part = entryOf(entry, fresh.slice(start, start + ROWS_AT_ONCE));
    changes.push(async ({ actor }) => void (await enterSeries(tx, actor, series.name, part)));
  }
  return { findings, changes };
}

export async function planSeries(tx: Transaction, { entries }: SeriesContent): Promise<Plan> {
  const [plans, readers]: [Plan[], Map<string, Map<Month, SettledPeriod[]>>] = [[], new Map()];
  for (const entry of entries) {
    try {
      const series = seriesFor(entry, tx.reference.series);
      const ofSeries = readers.get(series.name) ?? (await readersOf(tx, series.name));
      readers.set(series.name, ofSeries);
      plans.push(await planEntry(tx, series, entry, ofSeries));
    } catch (error) {
      const finding = { row: entry.rows[0]?.row, subject: say('', ''), asks: 'series', ...wrongBy(error) } as const;
      plans.push({ findings: [finding], changes: [] });
    }
  }
  return { findings: plans.flatMap(({ findings }) => findings), changes: plans.flatMap(({ changes }) => changes) };
}
