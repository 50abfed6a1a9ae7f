import { say } from '../../rules/base/language.ts';
import { decimal, sum } from '../../rules/base/money/amounts.ts';
import type { Hour } from '../hours/fit-day.ts';
import type { Report } from '../report.ts';
import { quoted } from '../table/quoted.ts';
import { checkTotal, halfStepOf } from './day-total.ts';

const NO_POINT = say(
  'The line must be like (100011):240:10:10:…, with a point’s code, the day’s total and the values.',
  'Рядок має бути на зразок (100011):240:10:10:…, з кодом точки, підсумком за добу та значеннями.',
);

/** A макет never groups thousands, so either mark is the decimal one. */
function figureOf(text: string, position: number, row: number, report: Report): string | undefined {
  if (/^\d{1,12}([.,]\d{1,6})?$/.test(text)) return text.replace(',', '.');
  const { en, uk } = quoted(text);
  const fault =
    position === 0
      ? say(`The day's total, ${en}, must be a number.`, `Підсумок за добу, ${uk}, має бути числом.`)
      : say(
          `Value ${position}, ${en}, must be a number not below zero.`,
          `Значення ${position}, ${uk}, має бути числом, не меншим за нуль.`,
        );
  return report.fault({ row }, fault);
}

/** A point's line. An hour with an empty value, or with one of its halves empty, is absent. */
export function readPoint(line: string, row: number, perHour: number, report: Report) {
  const [, code, rest] = /^\(\s*([\w-]{1,40})\s*\)\s*:(.*)$/.exec(line) ?? [];
  if (!code || !rest) return report.fault({ row }, NO_POINT);
  const faultsBefore = report.faultCount;
  const fields = rest.split(':', 200).map((field) => field.trim());
  const [total, ...values] = fields
    .slice(0, Math.max(1, fields.findLastIndex(Boolean) + 1))
    .map((text, position) => (text || position === 0 ? figureOf(text, position, row, report) : undefined));
  if (!total || report.faultCount > faultsBefore) return undefined;

  const given = values.filter((value) => value !== undefined);
  const hours: Hour[] = [];
  for (let start = 0; start * perHour < values.length; start++) {
    const parts = values.slice(start * perHour, (start + 1) * perHour).filter((value) => value !== undefined);
    if (parts.length === perHour) hours.push({ row, start, value: sum(parts).toFixed() });
  }
  if (given.length > hours.length * perHour && values.length > 24 * perHour) {
    const text = say(
      `The line has ${given.length} half-hours, which do not make whole hours.`,
      `У рядку ${given.length} півгодинних значень, і вони не складаються в цілі години.`,
    );
    return report.fault({ row }, text);
  }
  // Whole figures are a meter's own counts, which nobody rounded.
  const rounding = () =>
    given.some((value) => value.includes('.'))
      ? decimal(halfStepOf([total, ...given]))
          .times(given.length + 1)
          .toFixed()
      : '0';
  checkTotal(total, given, rounding, { row }, report);
  return { code, hours };
}
