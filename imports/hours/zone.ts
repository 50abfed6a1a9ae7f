import { say } from '../../rules/base/language.ts';
import type { Report } from '../report.ts';
import { captionsOf, footnotesOf } from '../table/captions.ts';
import { quoted } from '../table/quoted.ts';
import { textOf } from '../table/sheet.ts';
import type { Table } from '../table/table.ts';

const OTHER_ZONE = /(?<!\p{L})(ces?t|(utc|gmt)(?! ?\+ ?0?[23]))(?!\p{L})|центральноєвропейськ|central european/iu;
const KYIV = /київськ\S+ час|kyiv time|(?<!\p{L})ees?t(?!\p{L})/iu;

/** Hours of another zone make whole days too, each an hour or more out. */
export function checkZone(table: Table, report: Report): void {
  const texts = [...table.header.cells.map(textOf), ...captionsOf(table), ...footnotesOf(table)];
  const named = texts.find((text) => OTHER_ZONE.test(text) && !KYIV.test(text));
  if (!named) return;
  const { en, uk } = quoted(named);
  const text = say(
    `${en} names another time zone. Give the hours in Kyiv time, or each with its offset, like 2026-12-31T22:00Z.`,
    `У ${uk} названо інший часовий пояс. Вкажіть години за київським часом або кожну зі зсувом, як-от 2026-12-31T22:00Z.`,
  );
  report.fault({ row: table.header.number }, text);
}
