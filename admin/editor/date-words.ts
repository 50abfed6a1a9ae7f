import {
  type Alternative,
  type DateExpression,
  DateExpressionError,
  ordinal,
  parseDate,
} from '../../rules/base/days/date-expression.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { counted } from '../language/format.ts';
import { pick, t } from '../language/language.ts';

/** The Ukrainian is in the genitive, as it follows "до", "після" and "у день". */
export const ANCHOR_NAMES: Record<Extract<Alternative['anchor'], string>, Phrase> = {
  receipt: say('receipt', 'отримання'),
  notice: say('the notice', 'повідомлення'),
  'supply start': say('the start of supply', 'початку постачання'),
  'term end': say("the term's end", 'закінчення строку'),
  'due date': say('the due date', 'строку оплати'),
  'that day': say('that day', 'цієї доби'),
};

export const UNIT_NAMES: Record<Alternative['unit'], Phrase> = {
  working: say('working days', 'робочих днів'),
  banking: say('banking days', 'банківських днів'),
  calendar: say('calendar days', 'календарних днів'),
};

export function monthInWords(shift: number): string {
  if (shift === 0) return t('the billing month', 'розрахункового місяця');
  if (Math.abs(shift) === 1)
    return shift < 0 ? t('the month before', 'попереднього місяця') : t('the month after', 'наступного місяця');
  const signed = shift < 0 ? `− ${-shift}` : `+ ${shift}`;
  return t(`the billing month ${signed}`, `розрахункового місяця ${signed}`);
}

export const dayInWords = (day: number): string =>
  day === 31 ? t('the last day', 'останнього дня') : t(`the ${ordinal(day)}`, `${day} числа`);

function alternativeInWords({ anchor, count, unit }: Alternative): string {
  const from =
    typeof anchor === 'string'
      ? pick(ANCHOR_NAMES[anchor])
      : `${dayInWords(anchor.day)}${t(' of', '')} ${monthInWords(anchor.monthShift)}`;
  if (count === 0) return typeof anchor === 'string' ? t(`on the day of ${from}`, `у день ${from}`) : from;
  const stem = UNIT_NAMES[unit].uk.replace('их днів', '');
  const days = counted(
    Math.abs(count),
    [`${unit} day`, `${unit} days`],
    [`${stem}ий день`, `${stem}і дні`, `${stem}их днів`],
  );
  return count < 0
    ? t(`${days} before ${from}`, `за ${days} до ${from}`)
    : t(`${days} after ${from}`, `через ${days} після ${from}`);
}

export function readDate(text: string): DateExpression | undefined {
  try {
    return parseDate(text);
  } catch (error) {
    if (error instanceof DateExpressionError) return undefined;
    throw error;
  }
}

export function dateInWords(text: string): string {
  const date = readDate(text);
  if (!date) return text;
  const which =
    date.pick === 'earlier' ? t(', whichever is earlier', ' — що раніше') : t(', whichever is later', ' — що пізніше');
  return (
    date.alternatives.map(alternativeInWords).join(t(' or ', ' або ')) + (date.alternatives.length > 1 ? which : '')
  );
}
