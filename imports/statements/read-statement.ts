import { say } from '../../rules/base/language.ts';
import { isZero } from '../../rules/base/money/amounts.ts';
import type { Choices } from '../model/choices.ts';
import type { StatementContent } from '../model/statement.ts';
import type { Cells } from '../table/cells.ts';
import { checkLimit } from '../unreadable.ts';
import type { StatementTable } from './columns.ts';
import { areKopecks } from './kopecks.ts';
import { readRows } from './read-rows.ts';
import { statedTotals } from './stated-totals.ts';
import { checkTotals } from './totals.ts';
import { checkUnreadColumns } from './unread-columns.ts';

const ALL_ZERO = say(
  'Every sum is zero. Choose the columns that hold the sums. If no money moved, there is nothing to import.',
  'Усі суми нульові. Оберіть стовпці, у яких записано суми. Якщо руху коштів не було, імпортувати нічого.',
);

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
  }
  if (report.faultCount === 0) checkTotals(statedTotals(table, rows, inKopecks), choices, report);
  return { kind: 'statement', rows: rows.map(({ line }) => line) };
}
