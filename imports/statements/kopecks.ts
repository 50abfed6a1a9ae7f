import { say } from '../../rules/base/language.ts';
import type { Choices } from '../model/choices.ts';
import type { Cells } from '../table/cells.ts';
import { fold } from '../table/fold.ts';
import { textOf } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';

/** Fewer may well all be whole hryvnias, in a workbook that was saved again as CSV. */
const LEAST_TELLING_SUMS = 3;

const WHICH = say(
  'No sum has a fraction, so they could be hryvnias or kopecks. Say which.',
  'Жодна сума не має дробової частини, тож це можуть бути і гривні, і копійки. Вкажіть, що саме.',
);
const BY_BANK = say(
  'The sums are read as kopecks, as this bank writes them.',
  'Суми прочитано в копійках, як їх записує цей банк.',
);

export const hasFraction = (text: string): boolean => /[.,]\d\d?(?!\d)/.test(text);

export function areKopecks(
  { bank, columns, sheet, titles }: StatementTable,
  cells: Cells,
  { sumsIn }: Choices,
): boolean {
  if (sumsIn) return sumsIn === 'kopecks';
  const { amount, debit, credit } = columns;
  const heading = fold((amount ?? credit)?.heading ?? '');
  if (/ коп/.test(heading)) return true;
  if (!bank.wholeSums || / (грн|uah)$/.test(heading)) return false;
  const sums = [...cells.under([amount, debit, credit])].map(textOf).filter((text) => /[1-9]/.test(text));
  const areWhole = sums.length > 0 && !sums.some(hasFraction);
  // Title rows are the sign of a workbook, whose sums are in hryvnias even when it is saved again as CSV.
  const isTellingCsv = areWhole && !!sheet.separator && titles.length === 0 && sums.length >= LEAST_TELLING_SUMS;
  if (bank.wholeSums === 'kopecks' || (bank.wholeSums === 'kopecks-in-csv' && isTellingCsv)) {
    cells.report.note({}, BY_BANK, 'sumsIn');
    return true;
  }
  if (areWhole) cells.report.fault({}, WHICH, 'sumsIn');
  return false;
}
