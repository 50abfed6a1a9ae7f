import { monthOf } from '../../rules/base/days/month.ts';
import { say } from '../../rules/base/language.ts';
import { DATE, HOUR } from '../headings.ts';
import { HourBook } from '../hours/hour-book.ts';
import { listedHours, listsHours } from '../hours/listed-hours.ts';
import { tableLayout } from '../layout.ts';
import { isEstimated, SITE_HEADINGS, type Site, siteMonths, siteReader } from './sites.ts';
import { listsVolumes, volumesOf } from './volume-column.ts';

export const hourlyVolumes = tableLayout({
  name: say('Volumes, a row for each hour', 'Обсяги, рядок на годину'),
  kinds: ['readings', 'plans'],
  headings: { ...SITE_HEADINGS, date: DATE, hour: HOUR },
  needs: [],
  fits: listsHours,
  accepts: listsVolumes,
  read(table, cells, context) {
    const volumes = volumesOf(table, cells, context);
    if (!volumes) return { kind: 'readings', sites: [] };
    const siteOf = siteReader(table, cells, context);
    const [book, estimates] = [new HourBook<Site>(), new Set<string>()];
    for (const { row, date, start } of listedHours(table, cells)) {
      const [site, value] = [siteOf(row), cells.has(row, volumes.column) && volumes.kwh(row, volumes.column)];
      if (!site) continue;
      const hours = book.hoursOf(site, date, row.number);
      if (value) hours.push({ row: row.number, start, value });
      if (isEstimated(table, row, cells, context)) estimates.add(`${site.eic} ${monthOf(date)}`);
    }
    const days = book.wholeDays(cells.report, context.choices);
    return { kind: volumes.kind, sites: siteMonths(days, ({ eic }, month) => estimates.has(`${eic} ${month}`)) };
  },
});
