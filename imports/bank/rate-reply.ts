import { z } from 'zod';
import { Day, inOrder, type Span, within } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import { decimal, Quantity } from '../../rules/base/money/amounts.ts';
import { conflict } from '../../rules/base/refusal.ts';
import { POLICY_RATE } from './rate-feed.ts';

export interface DayRate {
  day: Day;
  percent: string;
}

const Rows = z.array(z.looseObject({ id_api: z.unknown() }));
const Row = z.object({
  dt: z
    .string()
    .transform((text) => text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'))
    .pipe(Day),
  value: Quantity.refine((value) => decimal(value).gt(0) && decimal(value).lte(100)),
});

const NOT_A_LIST = say(
  'The answer is not the NBU’s list of rates: check the address.',
  'Відповідь не є переліком ставок НБУ: перевірте адресу.',
);
const BAD_ROW = say(
  'The answer has a row with no real day, or with a rate that is not above 0% and up to 100%.',
  'У відповіді є рядок без дійсної дати або зі ставкою поза межами від 0% до 100%.',
);

/** Puts each value in quotes first, since `JSON.parse` would make a float of it. */
function rowsIn(body: string) {
  try {
    return Rows.parse(JSON.parse(body.replace(/("value"\s*:\s*)(-?\d[\d.eE+-]*)/g, '$1"$2"')));
  } catch {
    throw conflict(NOT_A_LIST);
  }
}

/** The policy rate on each day of the span that the reply has, oldest first. */
export function ratesIn(body: string, span: Span): DayRate[] {
  const byDay = new Map<Day, string>();
  for (const row of rowsIn(body).filter(({ id_api }) => id_api === POLICY_RATE)) {
    const { data } = Row.safeParse(row);
    if (!data) throw conflict(BAD_ROW);
    const [day, percent] = [data.dt, decimal(data.value).toFixed()];
    if ((byDay.get(day) ?? percent) !== percent) {
      throw conflict(`The answer has two rates for ${day}.`, `У відповіді дві різні ставки на ${day}.`);
    }
    if (within(day, span)) byDay.set(day, percent);
  }
  if (byDay.size === 0) {
    throw conflict(
      `The answer has no policy rate from ${span.from} to ${span.to}.`,
      `У відповіді немає облікової ставки з ${span.from} по ${span.to}.`,
    );
  }
  return [...byDay].map(([day, percent]) => ({ day, percent })).sort((a, b) => inOrder(a.day, b.day));
}
