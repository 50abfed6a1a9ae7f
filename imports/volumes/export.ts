import { say } from '../../rules/base/language.ts';
import type { Place } from '../model/finding.ts';
import type { Report } from '../report.ts';
import { captionsOf } from '../table/captions.ts';
import { fold } from '../table/fold.ts';
import { quoted } from '../table/quoted.ts';
import { type Column, letterOf, placeOf, textOf } from '../table/sheet.ts';
import { columnsOf, type Table } from '../table/table.ts';

/** A meter's channel A+ is what the site takes, and A− what it gives. 2.8.0 is the OBIS code of that register. */
const CHANNEL = /(?<![\p{L}\d])([AА]( ?[-−–](?=$|[,;)])|[-−–])|[-−–][AА])(?![\p{L}\d])|(?<![\d.])2\.8\.0(?![\d.])/iu;
const GIVEN = 'віддач\\S*|віддан[оа]|отдач\\S*|отдано|feed ?in|fed (back|in|into)';
const TO_GRID = '(в|у) мережу|відпу\\S+( \\S+)? до мережі|в сеть|(in)?to (the )?grid';
/** These are also said of a file that was exported, and in companies' names. */
const MADE = '[еэ]кспорт\\S*|export(s|ed)?|генерац\\S+|згенеровано|generat(ion|ed)|inject\\S+';
/** In a cell, these would rather name a workshop or a site. */
const PRODUCED =
  'ген|відд|вироблен[оа]|виробіток|^виробництво|обсяг виробництва|выработ\\S+|видач[аі]|выдач[аи]|produc(tion|ed)|out(flow)?';
/** An operator also «відпускає» energy to the consumer, so this is an export only beside another volume. */
const RELEASED = 'відпуск\\S*|відпущен[оа]|отпуск\\S*|отпущено';

const anyOf = (...words: string[]) => new RegExp(`(^| )(${words.join('|')})( |$)`);
const [IN_HEADING, IN_TITLE, IS_RELEASED] = [
  anyOf(GIVEN, TO_GRID, MADE, PRODUCED),
  anyOf(GIVEN, TO_GRID),
  anyOf(RELEASED),
];
const AROUND = `(разом|всього|total|обсяг|активн\\S+|active|енергі\\S+|електроенергі\\S+|energy|[aа]|[км]вт|год|[km]wh|${TO_GRID})`;
const LABEL = new RegExp(`^(${AROUND} )*(${GIVEN}|${MADE}|${RELEASED})( ${AROUND})*$`);
const NO_ENERGY = /квар|kvar|реактив|reactive|(^| )(дата|date|час|time|at|on|by)( |$)/;

const says = (text: string, words: RegExp): boolean =>
  (CHANNEL.test(text) || words.test(fold(text))) && !NO_ENERGY.test(fold(text));

export const isExport = ({ heading }: Column): boolean => says(heading, IN_HEADING);

/** A title or a sheet's name that says «Export» alone is usually about the file. */
function isExportTitle(text: string): boolean {
  const words = fold(text);
  return (
    says(text, IN_TITLE) || /^(генерація|generation)( |$)/.test(words) || (words.includes(' ') && LABEL.test(words))
  );
}

/** A row may be marked with its channel. Only a whole label counts, since a consumer may be «Агро-Експорт». */
function markedRow({ rows, totals }: Table): [Place, string] | undefined {
  const seen = new Set<string>();
  for (const row of [...rows, ...totals]) {
    for (const [index, cell] of row.cells.entries()) {
      const text = typeof cell === 'number' ? '' : textOf(cell);
      if (!/^\D|^2\.8\.0$/.test(text) || seen.has(text)) continue;
      seen.add(text);
      const isChannel = CHANNEL.exec(text)?.index === 0 || /^активн\S+ .*[AА][-−–]\)?$/i.test(text);
      if (isChannel || LABEL.test(fold(text))) return [{ row: row.number, column: letterOf(index) }, text];
    }
  }
  return undefined;
}

function exportIn(table: Table, volumes: readonly Column[]): [Place, string] | undefined {
  const isBesideAnother = (column: Column) => volumes.some(({ index }) => index !== column.index);
  const column = [...columnsOf(table.header), ...table.others].find(
    (one) => isExport(one) || (says(one.heading, IS_RELEASED) && isBesideAnother(one)),
  );
  if (column) return [placeOf(table.header, column), column.heading];
  const title = captionsOf(table).find(isExportTitle);
  return title ? [{}, title] : markedRow(table);
}

/** Billing only what a site took would overcharge one whose exports are to be set off. Gives whether it refused. */
export function refuseExport(table: Table, volumes: readonly Column[], report: Report): boolean {
  const [place, text] = exportIn(table, volumes) ?? [];
  if (!place || !text) return false;
  const { en, uk } = quoted(text);
  const fault = say(
    `${en} is energy fed into the grid, which Strum cannot bill yet. If none of it is to be set off or paid for, remove it from the file. Otherwise bill that site outside Strum.`,
    `${uk} — це відпуск електроенергії в мережу, якого Strum поки не розраховує. Якщо його не треба ні зараховувати, ні оплачувати, вилучіть його з файлу. Інакше розрахуйте цю точку обліку поза Strum.`,
  );
  report.fault(place, fault);
  return true;
}
