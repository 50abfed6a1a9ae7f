import { say } from '../../rules/base/language.ts';
import { isZero } from '../../rules/base/money/amounts.ts';
import type { Choices } from '../model/choices.ts';
import type { StatementContent } from '../model/statement.ts';
import type { Report } from '../report.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { letterOf } from '../table/sheet.ts';
import { checkLimit } from '../unreadable.ts';
import type { StatementTable } from './columns.ts';
import { areKopecks } from './kopecks.ts';
import { type ReadRow, readRows } from './read-rows.ts';
import { runningBalances, totalsInColumns } from './total-columns.ts';
import { totalsInRows } from './total-rows.ts';
import { checkTotals, statedSum } from './totals.ts';
import { checkUnreadColumns } from './unread-columns.ts';

const ALL_ZERO = say(
  'Every sum is zero. Choose the columns that hold the sums. If no money moved, there is nothing to import.',
  'Усі суми нульові. Оберіть стовпці, у яких записано суми. Якщо руху коштів не було, імпортувати нічого.',
);

const SERIAL = say(
  'The documents’ numbers only count the rows, so the same payment would have another in the next statement. Ignore the column, or choose it as the document’s number.',
  'Номери документів лише нумерують рядки, тож у наступній виписці той самий платіж мав би інший. Не читайте цей стовпець або оберіть його як номер документа.',
);

/** A bare `№` is the document's number at one bank, and the row's at another. */
function checkSerialNumbers({ columns: { document } }: StatementTable, rows: readonly ReadRow[], report: Report): void {
  const isBare = document && /^(№|n|no)$/.test(fold(document.heading));
  if (isBare && rows.length > 1 && rows.every(({ line }, at) => line.document === String(at + 1)))
    report.fault({ column: letterOf(document.index) }, SERIAL, 'columns');
}

export function readStatement(table: StatementTable, cells: Cells, choices: Choices): StatementContent {
  checkLimit('statementRows', table.rows.length);
  const { report } = cells;
  const inKopecks = areKopecks(table, cells, choices);
  const faultsBefore = report.faultCount;
  const rows = readRows(table, cells, choices, inKopecks);
  // With rows missing, the rest would raise doubts that are not the file's.
  if (report.faultCount === faultsBefore) {
    if (rows.length > 0 && rows.every(({ line }) => isZero(line.amount))) report.fault({}, ALL_ZERO, 'columns');
    checkUnreadColumns(table, rows, report);
    if (!choices.columns?.document) checkSerialNumbers(table, rows, report);
  }
  if (report.faultCount === 0 && rows.length > 0) {
    const finders = [totalsInColumns, runningBalances, totalsInRows];
    const totals = finders.flatMap((find) => find(table, rows, (cell) => statedSum(cell, inKopecks)));
    checkTotals(totals, choices, report);
  }
  return { kind: 'statement', rows: rows.map(({ line }) => line) };
}
