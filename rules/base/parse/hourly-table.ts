import { type Day, daysOf, type Span } from '../days/day.ts';
import type { HourlyDay } from '../days/hourly-days.ts';
import { clockHours, hoursIn, hoursInDay } from '../days/kyiv.ts';
import { type Language, type Phrase, say } from '../language.ts';
import { readDay } from './day.ts';
import { decimalMarkOf, type Reading, readNumber } from './number.ts';

interface Row {
  line: number;
  cells: string[];
}

/** Empty cells at the end are dropped: a sheet has a 25th column that most days leave blank. */
function rowsOf(text: string): Row[] {
  const separator = text.includes('\t') ? '\t' : text.includes(';') ? ';' : undefined;
  const cellsOf = (row: string): string[] => {
    if (separator) return row.split(separator).map((cell) => cell.trim());
    const words = row.trim().split(/ +/);
    // With spaces alone between cells, "1 234,5" on a line of its own is still one number.
    return words.length <= 3 && !readDay(words[0] ?? '').value ? [row.trim()] : words;
  };
  return text
    .split(/\r\n|\r|\n/)
    .map((row, index) => ({ line: index + 1, cells: cellsOf(row) }))
    .map(({ line, cells }) => ({ line, cells: cells.slice(0, cells.findLastIndex(Boolean) + 1) }))
    .filter(({ cells }) => cells.length > 0);
}

class Unreadable extends Error {
  readonly fault: Phrase;

  constructor({ line }: Row, { en, uk }: Phrase) {
    super(en);
    this.fault = say(`Line ${line}: ${en}`, `Рядок ${line}: ${uk}`);
  }
}

type ReadCell = (cell: string) => Reading;

/** One sheet has one decimal mark, so beside 987.5 a cell of 1,234 is hardly a fraction. */
function readerOf(rows: Row[], skipped: number, language: Language): ReadCell {
  const marks = [
    ...new Set(rows.flatMap(({ cells }) => cells.slice(skipped).flatMap((cell) => decimalMarkOf(cell) ?? []))),
  ];
  return (cell) => readNumber(cell, language, marks);
}

function numbersOf(row: Row, skipped: number, read: ReadCell): string[] {
  return row.cells.slice(skipped).map((cell, index) => {
    const { value, fault } = read(cell);
    if (!fault) return value;
    const [place, shown] = [index + 1, cell.slice(0, 30)];
    throw new Unreadable(
      row,
      say(`value ${place}, “${shown}”, ${fault.en}`, `значення ${place}, «${shown}», ${fault.uk}`),
    );
  });
}

function byDay(rows: Row[], language: Language): HourlyDay[] {
  const [seen, read] = [new Set<Day>(), readerOf(rows, 1, language)];
  return rows.map((row) => {
    const { value: date } = readDay(row.cells[0] ?? '');
    if (!date)
      throw new Unreadable(
        row,
        say('must start with a day, like 31.12.2026', 'має починатися з дати, як-от 31.12.2026'),
      );
    if (seen.has(date)) throw new Unreadable(row, say(`${date} is given twice`, `${date} вказано двічі`));
    seen.add(date);
    const [values, hours] = [numbersOf(row, 1, read), hoursInDay(date)];
    if (values.length === hours) return { date, values };
    throw new Unreadable(
      row,
      say(
        `${date} has ${hours} hours, but ${values.length} values are given`,
        `годин у добі ${date} — ${hours}, а значень — ${values.length}`,
      ),
    );
  });
}

function overSpan(values: string[], span: Span, repeats: boolean): Reading<HourlyDay[]> {
  if (values.length === hoursIn(span)) {
    return { value: daysOf(span).map((date) => ({ date, values: values.splice(0, hoursInDay(date)) })) };
  }
  if (repeats && values.length === 24) {
    return {
      value: daysOf(span).map((date) => ({ date, values: clockHours(date).map((hour) => String(values[hour])) })),
    };
  }
  const [{ from, to }, hours] = [span, hoursIn(span)];
  return {
    fault: say(
      `${from} to ${to} has ${hours} hours, but ${values.length} values are given: give them all, or start each line with its day`,
      `годин із ${from} по ${to} — ${hours}, а значень — ${values.length}: вкажіть усі або почніть кожен рядок із дати`,
    ),
  };
}

/**
 * Reads cells pasted from a sheet: a line for each day, which starts with its date. Given a span, it also reads one
 * column with all of its hours and, if `repeats`, 24 values by the clock that every day has.
 */
export function readHourlyTable(
  text: string,
  language: Language,
  { span, repeats = false }: { span?: Span; repeats?: boolean } = {},
): Reading<HourlyDay[]> {
  const rows = rowsOf(text);
  try {
    const isList = rows.length === 1 || rows.every(({ cells }) => cells.length === 1);
    if (!span || !isList || readDay(rows[0]?.cells[0] ?? '').value) return { value: byDay(rows, language) };
    const read = readerOf(rows, 0, language);
    return overSpan(
      rows.flatMap((row) => numbersOf(row, 0, read)),
      span,
      repeats,
    );
  } catch (error) {
    if (error instanceof Unreadable) return { fault: error.fault };
    throw error;
  }
}
