import type { Fault } from '../imports/model/finding.ts';
import type { Refused, Understood } from '../imports/model/reading.ts';
import type { Turnover } from '../imports/model/statement.ts';
import { flagOf } from './import-options.ts';
import { printable } from './printable.ts';

export function remarkLine({ row, column, text, asks }: Fault): string {
  // A question about one column has two answers.
  const answers = asks && [
    asks,
    ...(column && (asks === 'columns' || asks === 'directions') ? ['ignoredColumns' as const] : []),
  ];
  const place = [row && `row ${row}`, column && `column ${column}`].filter(Boolean).join(', ');
  return printable(`${place && `${place}: `}${text.en}${answers ? ` [${answers.map(flagOf).join(' or ')}]` : ''}`);
}

export function printTurnover({ received, paidOut }: Turnover): void {
  console.error(
    `Received: ${received.count} for ${received.sum} UAH. Paid out: ${paidOut.count} for ${paidOut.sum} UAH.`,
  );
}

export function printNotes({ layout, notes }: Pick<Understood, 'layout' | 'notes'>): void {
  console.error(`Layout: ${layout.en}`);
  for (const note of notes) console.error(`Note: ${remarkLine(note)}`);
}

export function printRefusal(file: string, { layout, faults, faultCount }: Refused): void {
  if (layout) console.error(`Layout: ${layout.en}`);
  for (const fault of faults) console.error(remarkLine(fault));
  if (faultCount > faults.length) console.error(`… and ${faultCount - faults.length} more.`);
  console.error(`strum: ${printable(file)} is refused, with ${faultCount} ${faultCount === 1 ? 'fault' : 'faults'}.`);
}
