import { type Phrase, say } from '../rules/base/language.ts';
import type { Fault } from './model/finding.ts';
import { LIMITS } from './model/limits.ts';

/** A fault past which nothing more of the file can be read. */
export class Unreadable extends Error {
  readonly fault: Fault;

  constructor(text: Phrase, rest: Omit<Fault, 'text'> = {}) {
    super(text.en);
    this.fault = { ...rest, text };
  }
}

const DAMAGED = say(
  'The file is damaged, or is not CSV, XLSX or XLS. Open it in a spreadsheet and save it again.',
  'Файл пошкоджений або не є CSV, XLSX чи XLS. Відкрийте його в електронній таблиці та збережіть знову.',
);

export const damaged = (): Unreadable => new Unreadable(DAMAGED);

const MEASURES = {
  fileBytes: (most: string) => say(`is larger than ${most} MB`, `більший за ${most} МБ`),
  xlsBytes: (most: string) => say(`is an XLS of more than ${most} MB`, `у форматі XLS більший за ${most} МБ`),
  unpackedBytes: (most: string) => say(`unpacks to more than ${most} MB`, `після розпакування більший за ${most} МБ`),
  rows: (most: string) => say(`has more than ${most} rows`, `має понад ${most} рядків`),
  statementRows: (most: string) => say(`has more than ${most} operations`, `має понад ${most} операцій`),
  columns: (most: string) => say(`has more than ${most} columns`, `має понад ${most} стовпців`),
  cells: (most: string) => say(`has more than ${most} cells`, `має понад ${most} клітинок`),
  sheets: (most: string) => say(`has more than ${most} sheets`, `має понад ${most} аркушів`),
  cellCharacters: (most: string) =>
    say(`has a cell of more than ${most} characters`, `має клітинку, довшу за ${most} символів`),
};

type Limit = keyof typeof MEASURES;

export function tooLarge(limit: Limit): Phrase {
  const { en, uk } = MEASURES[limit](String(LIMITS[limit] / (limit.endsWith('Bytes') ? 2 ** 20 : 1)));
  return say(
    `The file ${en}, which is the limit. Split it, or remove what is not needed.`,
    `Файл ${uk}, а це межа. Розділіть його або вилучіть зайве.`,
  );
}

export function checkLimit(limit: Limit, count: number): void {
  if (count > LIMITS[limit]) throw new Unreadable(tooLarge(limit));
}
