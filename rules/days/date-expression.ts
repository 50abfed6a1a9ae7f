import { present } from '../invariant.ts';
import { type Phrase, say } from '../language.ts';
import type { Calendar, DayKind } from './calendar.ts';
import { addDays, type Day, earlier, later } from './day.ts';
import { addMonths, dayOfMonth, type Month } from './month.ts';

const NAMED_ANCHORS = ['receipt', 'notice', 'supply start', 'term end', 'due date', 'that day'] as const;
type NamedAnchor = (typeof NAMED_ANCHORS)[number];
export type AnchorName = NamedAnchor | 'M';
export type Anchors = { M?: Month } & { [Anchor in NamedAnchor]?: Day };

interface Alternative {
  anchor: NamedAnchor | { day: number; monthShift: number };
  count: number;
  unit: DayKind | 'calendar';
}

interface DateExpression {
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

function parse(text: string): DateExpression {
  const [, first = text, second, pick] = CHOICE.exec(text) ?? [];
  return {
    alternatives: (second ? [first, second] : [first]).map(parseAlternative),
    pick: pick === 'later' ? 'later' : 'earlier',
  };
}

/** Throws a DateExpressionError if the text is no date expression. */
export function anchorsOf(text: string): AnchorName[] {
  return parse(text).alternatives.map(({ anchor }) => (typeof anchor === 'string' ? anchor : 'M'));
}

export const countsBack = (text: string): boolean => parse(text).alternatives.some(({ count }) => count < 0);

/** With `moveOffDaysOff`, a day of the month or a count of calendar days goes on to the next working day. */
export function resolveDate(text: string, anchors: Anchors, calendar: Calendar, moveOffDaysOff = false): Day {
  const { alternatives, pick } = parse(text);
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
