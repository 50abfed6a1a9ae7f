import type { Phrase } from '../../rules/base/language.ts';
import type { Choices, Direction } from '../model/choices.ts';
import type { Fault } from '../model/finding.ts';
import type { Sample, StatementRow } from '../model/statement.ts';
import { Report } from '../report.ts';
import { Cells } from '../table/cells.ts';
import { Unreadable } from '../unreadable.ts';
import { directionOf } from './amounts.ts';
import { BANKS, OTHER_BANK } from './banks.ts';
import { mappedTable, statementTable } from './chosen-columns.ts';
import type { ColumnName } from './columns.ts';
import { areKopecks } from './kopecks.ts';
import { readRows } from './read-rows.ts';
import { checkUnreadColumns } from './unread-columns.ts';

export interface SampleReading {
  /** What each column is read as, by its place. */
  uses: (ColumnName | 'ignored' | undefined)[];
  /** The values of the column of direction, each with its meaning if that is known. */
  marks: [mark: string, meaning: Direction | undefined][];
  lines: StatementRow[];
  faults: Fault[];
}

/** Runs the reader of statements on a sample, so that the console shows what a choice does before it is sent. */
export function readSample(
  sample: Omit<Sample, 'signature'>,
  layout: Phrase | undefined,
  choices: Choices,
): SampleReading {
  const bank = BANKS.find(({ name }) => name.en === layout?.en) ?? OTHER_BANK;
  const header = { number: 0, cells: sample.headings };
  const sheet = { name: '', rows: [header, ...sample.rows], separator: sample.separator };
  const report = new Report();
  const reading: SampleReading = { uses: [], marks: [], lines: [], faults: report.faults };
  try {
    const { columns, others } = mappedTable(bank, sheet, header, choices);
    reading.uses = sample.headings.map((_, at) => (others.some(({ index }) => index === at) ? undefined : 'ignored'));
    for (const [name, { index }] of Object.entries(columns)) reading.uses[index] = name as ColumnName;
    const marks = new Set(
      sample.rows.flatMap(({ cells }) => (columns.amount && cells[columns.direction?.index ?? -1]) || []),
    );
    reading.marks = [...marks].map((mark) => [mark, directionOf(mark, bank, choices)]);

    const table = statementTable(bank, sheet, header, choices);
    const cells = new Cells(table.rows, report, choices, sheet);
    const rows = readRows(table, cells, choices, areKopecks(table, cells, choices));
    if (rows.length > 0) checkUnreadColumns(table, rows, report);
    reading.lines = rows.map(({ line }) => line);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    report.faults.push(error.fault);
  }
  return reading;
}
