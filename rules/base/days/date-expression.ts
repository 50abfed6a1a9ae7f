import { present } from '../invariant.ts';
import { type Phrase, say } from '../language.ts';
import type { Calendar, DayKind } from './calendar.ts';
import { addDays, type Day, earlier, later } from './day.ts';
import { addMonths, dayOfMonth, type Month } from './month.ts';

const NAMED_ANCHORS = ['receipt', 'notice', 'supply start', 'term end', 'due date', 'that day'] as const;
type NamedAnchor = (typeof NAMED_ANCHORS)[number];
export type AnchorName = NamedAnchor | 'M';
export type Anchors = { M?: Month } & { [Anchor in NamedAnchor]?: Day };

export interface Alternative {
  anchor: NamedAnchor | { day: number; monthShift: number };
  count: number;
  unit: DayKind | 'calendar';
}

export interface DateExpression {
  alternatives: Alternative[];
  pick: 'earlier' | 'later';
}

export class DateExpressionError extends Error {
  readonly text: Phrase;

  constructor(text: Phrase) {
    super(text.en);
    this.text = text;
  }
}

const CHOICE = /^(.+) or (.+), whichever is (earlier|later)$/;
const OFFSET = /^(\d{1,3}) (wd|(?:working |banking |calendar )?days?) (from|after|before) (.+)$/;
const DAY_OF_MONTH = /^the (?:([1-9]|[12]\d|3[01])(?:st|nd|rd|th)|last day) of M([+-]\d)?$/;

function parseAnchor(text: string): Alternative['anchor'] {
  const named = NAMED_ANCHORS.find((name) => name === text);
  if (named) return named;
  const match = DAY_OF_MONTH.exec(text);
  if (match) return { day: Number(match[1] ?? 31), monthShift: Number(match[2] ?? 0) };
  throw new DateExpressionError(
    say(
      `“${text}” is not a date: write it like "the 20th of M-1", "5 wd from receipt" or "A or B, whichever is earlier"`,
      `«${text}» не є датою: запишіть на зразок «the 20th of M-1», «5 wd from receipt» або «A or B, whichever is earlier»`,
    ),
  );
}

function parseAlternative(text: string): Alternative {
  const [, count = '0', unit = '', direction, anchor = text] = OFFSET.exec(text) ?? [];
  return {
    anchor: parseAnchor(anchor),
    count: Number(count) * (direction === 'before' ? -1 : 1),
    unit: unit.startsWith('w') ? 'working' : unit.startsWith('b') ? 'banking' : 'calendar',
  };
}

export function parseDate(text: string): DateExpression {
  const [, first = text, second, pick] = CHOICE.exec(text) ?? [];
  return {
    alternatives: (second ? [first, second] : [first]).map(parseAlternative),
    pick: pick === 'later' ? 'later' : 'earlier',
  };
}

export const ordinal = (day: number): string =>
  day + (((day < 11 || day > 13) && ['st', 'nd', 'rd'][(day % 10) - 1]) || 'th');

function printAlternative({ anchor, count, unit }: Alternative): string {
  let text = String(anchor);
  if (typeof anchor !== 'string') {
    const shift = anchor.monthShift > 0 ? `+${anchor.monthShift}` : anchor.monthShift || '';
    text = `the ${anchor.day === 31 ? 'last day' : ordinal(anchor.day)} of M${shift}`;
  }
  const units = { working: 'wd', banking: 'banking days', calendar: 'days' }[unit];
  return count === 0 ? text : `${Math.abs(count)} ${units} ${count < 0 ? 'before' : 'from'} ${text}`;
}

export function printDate({ alternatives, pick }: DateExpression): string {
  return alternatives.map(printAlternative).join(' or ') + (alternatives.length > 1 ? `, whichever is ${pick}` : '');
}

/** Throws a DateExpressionError if the text is no date expression. */
export function anchorsOf(text: string): AnchorName[] {
  return parseDate(text).alternatives.map(({ anchor }) => (typeof anchor === 'string' ? anchor : 'M'));
}

export const countsBack = (text: string): boolean => parseDate(text).alternatives.some(({ count }) => count < 0);

/** With `moveOffDaysOff`, a day of the month or a count of calendar days goes on to the next working day. */
export function resolveDate(text: string, anchors: Anchors, calendar: Calendar, moveOffDaysOff = false): Day {
  const { alternatives, pick } = parseDate(text);
  const days = alternatives.map(({ anchor, count, unit }) => {
    const start =
      typeof anchor === 'string'
        ? present(anchors[anchor], anchor)
        : dayOfMonth(addMonths(present(anchors.M, 'the billing month'), anchor.monthShift), anchor.day);
    if (unit !== 'calendar') return calendar.shift(start, count, unit);
    const day = addDays(start, count);
    return moveOffDaysOff ? calendar.workingOnOrAfter(day) : day;
  });
  return days.reduce(pick === 'earlier' ? earlier : later);
}
