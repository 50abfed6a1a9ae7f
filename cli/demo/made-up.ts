import { type Day, daysOf, isWeekend, type Span, twoDigits } from '../../rules/base/days/day.ts';
import type { HourlyDay } from '../../rules/base/days/hourly-days.ts';
import { clockHours } from '../../rules/base/days/kyiv.ts';
import { isEdrpou, isEic, isIban, isRnokpp } from '../../rules/base/identifiers.ts';
import { present } from '../../rules/base/invariant.ts';

function completed(stem: string, isValid: (code: string) => boolean): string | undefined {
  return [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((check) => stem + check).find(isValid);
}

export const madeUpEdrpou = (serial: number): string =>
  present(completed(`99${String(serial).padStart(5, '0')}`, isEdrpou), 'a code');
export const madeUpRnokpp = (serial: number): string =>
  present(completed(`30${String(serial).padStart(7, '0')}`, isRnokpp), 'a code');

/** One stem in 37 has no check character, so each serial has a second stem to fall back on. */
export function madeUpEic(serial: number): string {
  const digits = String(serial).padStart(11, '0');
  return present(completed(`62Z9${digits}`, isEic) ?? completed(`62Z8${digits}`, isEic), 'an EIC');
}

/** At a bank code that no bank has. */
export function madeUpIban(serial: number): string {
  const checks = Array.from({ length: 97 }, (_, index) => twoDigits(index + 2));
  return present(checks.map((check) => `UA${check}999999${String(serial).padStart(19, '0')}`).find(isIban), 'an IBAN');
}

/** Between -1 and 1, and always the same for the same words. */
export function wobble(...words: (string | number)[]): number {
  const hash = [...words.join()].reduce(
    (state, sign) => Math.imul(state ^ sign.charCodeAt(0), 16_777_619),
    2_166_136_261,
  );
  return (hash % 1000) / 1000;
}

export function hourly(span: Span, value: (day: Day, hour: number) => number): HourlyDay[] {
  return daysOf(span).map((date) => ({ date, values: clockHours(date).map((hour) => value(date, hour).toFixed(2)) }));
}

export const usualLoad = (kw: number, day: Day, hour: number): number =>
  kw * (hour >= 7 && hour < 20 && !isWeekend(day) ? 1.45 : 0.7);

/** UAH/MWh: cheap at night and at noon, dear in the evening. */
export function dayAheadPrice(day: Day, hour: number): number {
  const level = hour < 6 ? 3900 : hour >= 17 && hour < 23 ? 8100 : hour >= 11 && hour < 16 ? 4300 : 5800;
  return level * (1 + 0.12 * wobble(day) + 0.05 * wobble(hour, day));
}
