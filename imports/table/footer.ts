import { fold } from './fold.ts';
import { type Cell, type Row, textOf } from './sheet.ts';

const MOST_ROWS = 15;
const SIGNED =
  /^(директор|керівник|(головний )?(бухгалтер|енергетик)|виконав\S*|відповідальн\S+|підпис|м п|тел|телефон|примітк[аи]|сформовано|director|signed|signature|prepared|generated|notes?|source|джерело)( |$)/;

/** A figure, a day or something like an EIC. */
const isData = (cell: Cell): boolean => /^[^\p{L}]*\d[^\p{L}]*$|^\d\d\p{L}\S{10}/u.test(textOf(cell));

function isSigned({ cells }: Row): boolean {
  const label = textOf(cells.find((cell) => cell !== '') ?? '');
  return (label.startsWith('*') || SIGNED.test(fold(label))) && !cells.some(isData);
}

/**
 * Takes signatures and footnotes off the end of the rows. Words alone count only past an empty row or a total, since
 * right under the data they may be a row that lacks its figures.
 */
export function takeFooter(rows: Row[]): Row[] {
  let start = rows.length;
  for (let at = rows.length - 1; at > 0 && at >= rows.length - MOST_ROWS; at--) {
    const [row, above] = [rows[at] as Row, rows[at - 1] as Row];
    const signed = isSigned(row);
    if (!signed && row.cells.some((cell) => /\d/.test(textOf(cell)))) break;
    if (signed || row.number > above.number + 1) start = at;
  }
  return rows.splice(start);
}
