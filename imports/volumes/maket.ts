import type { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import { HourBook } from '../hours/hour-book.ts';
import type { Context, Layout } from '../layout.ts';
import type { VolumesContent } from '../model/content.ts';
import type { Report } from '../report.ts';
import { tidy } from '../table/sheet.ts';
import { chosenUnit, scaled } from '../table/units.ts';
import { kindOf } from './kind.ts';
import { maketDay } from './maket-day.ts';
import { readPoint } from './maket-line.ts';
import { type Site, siteMonths } from './sites.ts';

const HEADER = /^\(\(\/\/\s*(30817|30917)\s*:([^:]*):/;
const END = '==))';

const CUT_SHORT = say(
  'The макет does not end with ==)), so it may be cut short. Ask for it again.',
  'Макет не закінчується на ==)), тож може бути неповним. Отримайте його ще раз.',
);
const OUTSIDE = say(
  'This line stands outside a макет 30817 or 30917. Remove it, or mend the header above it.',
  'Цей рядок стоїть поза макетом 30817 чи 30917. Вилучіть його або виправте заголовок над ним.',
);
const ONE_SITE = say(
  'One site was chosen, but the file has several points.',
  'Обрано одну точку обліку, а у файлі їх кілька.',
);

function readMakets(lines: readonly string[], context: Context, report: Report): VolumesContent {
  const { choices } = context;
  const power = chosenUnit('energy', choices)?.power ?? 0;
  const [book, sites] = [new HourBook<Site>(), new Map<string, Site>()];
  let open: { row: number; date: Day | undefined; perHour: number } | undefined;

  for (const [index, raw] of lines.entries()) {
    const [row, line] = [index + 1, tidy(raw)];
    const [, form, stamp = ''] = HEADER.exec(line) ?? [];
    const body = line.endsWith(END) ? line.slice(0, -END.length).trim() : line;
    if (form) {
      if (open) report.fault({ row: open.row }, CUT_SHORT);
      open = { row, date: maketDay(stamp.trim(), row, context, report), perHour: form === '30917' ? 2 : 1 };
    } else if (!open) {
      // A макет often comes inside a letter.
      if (/^\(\(|\):\d/.test(line)) report.fault({ row }, OUTSIDE);
    } else if (body) {
      const point = readPoint(body, row, open.perHour, report);
      if (point && open.date) {
        const site = sites.get(point.code) ?? { pointCode: point.code, ...(choices.site && { eic: choices.site }) };
        sites.set(point.code, site);
        const hours = point.hours.map((hour) => ({ ...hour, value: scaled(hour.value, power) }));
        book.hoursOf(site, open.date, row).push(...hours);
      }
    }
    if (body !== line) open = undefined;
  }
  if (open) report.fault({ row: open.row }, CUT_SHORT);
  if (choices.site && sites.size > 1) report.fault({}, ONE_SITE, 'site');
  return {
    kind: kindOf('', [], context, report),
    sites: siteMonths(book.wholeDays(report, choices), () => choices.estimated ?? false),
  };
}

export const maket: Layout = {
  name: say('Макет 30817 or 30917', 'Макет 30817 або 30917'),
  kinds: ['readings', 'plans'],
  unquoted: true,
  recognise({ lines }, context) {
    if (!lines?.slice(0, 50).some((line) => HEADER.test(tidy(line)))) return undefined;
    return (report) => readMakets(lines, context, report);
  },
};
