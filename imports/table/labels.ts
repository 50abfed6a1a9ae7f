import { fold } from './fold.ts';
import { cellAt, textOf } from './sheet.ts';
import type { Table } from './table.ts';

/** The different texts in the columns that, whatever their headings, start with a folded label of this pattern. */
export function labelsIn({ others, rows }: Table, pattern: RegExp): string[] {
  const [first] = rows;
  const columns = first ? others.filter((column) => pattern.test(fold(textOf(cellAt(first, column))))) : [];
  const labels = new Set<string>();
  for (const column of columns) for (const row of rows) labels.add(textOf(cellAt(row, column)));
  return [...labels].filter(Boolean).slice(0, 100);
}
