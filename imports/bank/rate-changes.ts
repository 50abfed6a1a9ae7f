import { type Day, daysBetween, later } from '../../rules/base/days/day.ts';
import { present } from '../../rules/base/invariant.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import { conflict } from '../../rules/base/refusal.ts';
import type { Timeline } from '../../rules/formula/series/timeline.ts';
import type { DayRate } from './rate-reply.ts';

/** The feed has no rows for days off. A longer silence could hide a change. */
const LONGEST_GAP_DAYS = 7;

function disagreement({ day, percent }: DayRate, stored: string) {
  return conflict(
    `The NBU gives ${percent}% for ${day}, but ${stored}% is stored. Nothing was changed: enter the right rate by hand.`,
    `НБУ подає ${percent}% на ${day}, а збережено ${stored}%. Нічого не змінено: внесіть правильну ставку вручну.`,
  );
}

function gap(from: Day, to: Day) {
  return conflict(
    `The answer has no rate between ${from} and ${to}. Nothing was changed: confirm those days by hand.`,
    `У відповіді немає ставки між ${from} і ${to}. Нічого не змінено: підтвердьте ці дні вручну.`,
  );
}

/** The days on which the rate changed after those that are vouched for, and the last day that is now certain. */
export function changesOfRate(rates: readonly DayRate[], stored: Timeline, confirmedThrough: Day | null) {
  const changes: { from: Day; value: string }[] = [];
  let knownThrough = confirmedThrough ?? present(rates[0], 'a rate').day;
  for (const rate of rates) {
    const { day, percent } = rate;
    if (daysBetween(knownThrough, day) > LONGEST_GAP_DAYS) throw gap(knownThrough, day);
    const latest = changes.at(-1);
    const storedFrom = stored.spans.findLast(({ from }) => from <= day)?.from;
    const held = latest && !(storedFrom && storedFrom > latest.from) ? latest.value : stored.inForceOn(day);
    if (!held || !decimal(held).eq(percent)) {
      // A rate that someone has confirmed, or entered for just these days, is not the feed's to replace.
      if (held && (day <= knownThrough || (storedFrom && storedFrom > knownThrough))) throw disagreement(rate, held);
      changes.push({ from: day, value: percent });
    }
    knownThrough = later(knownThrough, day);
  }
  return { changes, confirmedThrough: knownThrough };
}
