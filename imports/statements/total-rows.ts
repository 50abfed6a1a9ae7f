import { isZero, sumUah, type Uah } from '../../rules/base/money/amounts.ts';
import { fold } from '../table/fold.ts';
import { cellAt, type Row, textOf } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';
import type { ReadRow } from './read-rows.ts';
import { type Money, type Total, turnoverOf, unsigned } from './totals.ts';

const LABELS = {
  opening:
    /^((вхідн|початков|входящ|начальн)\S+ (залишок|остаток|сальдо)|(залишок|остаток|сальдо) на (початок|начало))/,
  closing: /^((вихідн|кінцев|исходящ|конечн)\S+ (залишок|остаток|сальдо)|(залишок|остаток|сальдо) на (кінець|конец))/,
  received:
    /^(оборот\S*|разом|[ву]сього|итого|всего)( оборот\S*)?( за| по)? (кредит|надход|надійш|зарах|поступ|зачисл)/,
  paidOut: /^(оборот\S*|разом|[ву]сього|итого|всего)( оборот\S*)?( за| по)? (дебет|списан|витрат|расход)/,
};
const TURNOVER = /^(оборот\S*|разом|[ву]сього|підсумок|итого|всего|totals?)( |$)(?!документ|операц|запис|рядк|строк)/;
const DAYS = /\d\d?[./]\d\d[./]\d{2,4}|\d{4}-\d\d-\d\d/g;
const FIGURE_IN_TEXT = /-?\d[\d ,.]*[.,]\d\d(?!\d)/;

/** The figures that follow a label, in its own cell or in the next. */
function labelled(rows: readonly Row[], label: RegExp, money: Money): { row: number; stated: Uah }[] {
  return rows.flatMap(({ number, cells }) => {
    const texts = cells.map((cell) => textOf(cell).replace(DAYS, '').trim());
    const at = texts.findIndex((text) => label.test(fold(text)));
    if (at < 0) return [];
    const end = texts.findIndex((text, index) => index > at && /\p{L}{5}/u.test(text));
    const next = texts.slice(at + 1, end < 0 ? undefined : end).map((text) => text.replace(/ ?(грн\.?|uah)$/i, ''));
    const figures = [FIGURE_IN_TEXT.exec(texts[at] ?? '')?.[0] ?? '', ...next].flatMap((text) => money(text) ?? []);
    const stated = figures.find((figure) => /[1-9]/.test(figure)) ?? figures[0];
    return stated ? [{ row: number, stated }] : [];
  });
}

/** Rows above, among and under the operations. A total may be that of all rows, or of those next to it. */
export function totalsInRows(
  { sheet, header, columns }: StatementTable,
  rows: readonly ReadRow[],
  money: Money,
): Total[] {
  const operations = new Set(rows.flatMap(({ line }) => (line.skipped === 'carried-balance' ? [] : [line.row])));
  const rest = sheet.rows.filter((row) => row !== header && !operations.has(row.number));
  if (rest.length === 0) return [];
  const whole = turnoverOf(rows.map(({ line }) => line));
  function between(from = 0, to = Number.POSITIVE_INFINITY) {
    const lines = rows.filter(({ line }) => from < line.row && line.row < to).map(({ line }) => line);
    return lines.length > 0 ? [turnoverOf(lines)] : [];
  }
  const spansAt = (all: readonly { row: number }[], at: number) => [
    whole,
    ...between(all[at - 1]?.row, all[at]?.row),
    ...between(all[at]?.row, all[at + 1]?.row),
  ];

  const sides = (['received', 'paidOut'] as const).flatMap((of) =>
    labelled(rest, LABELS[of], money).map(({ row, stated }, at, all): Total => {
      return { row, of, stated: unsigned(stated), counted: spansAt(all, at).map((span) => span[of]) };
    }),
  );

  const totalRows = rest
    .filter(({ number }) => number > header.number && !sides.some(({ row }) => row === number))
    .filter(({ cells }) => TURNOVER.test(fold(textOf(cells.find(Boolean) ?? ''))))
    .map((source) => ({ row: source.number, source }));
  const underSums = totalRows.flatMap(({ row, source }, at) =>
    (
      [
        ['received', columns.credit, columns.spareCredit],
        ['paidOut', columns.debit, columns.spareDebit],
        ['total', columns.amount, undefined],
      ] as const
    ).flatMap(([of, column, spare]): Total[] => {
      const figures = [column, spare].flatMap((one) => money(cellAt(source, one)) ?? []);
      const stated = figures.find((figure) => !isZero(figure)) ?? figures[0];
      if (!stated) return [];
      const counted = spansAt(totalRows, at).flatMap((span) =>
        of === 'total' ? [span.net, sumUah([span.received, span.paidOut]), span.received, span.paidOut] : [span[of]],
      );
      return [{ row, of, stated: unsigned(stated), counted: counted.map(unsigned) }];
    }),
  );
  // A debit that was taken back lowers the total of its column, so then only the difference of the two can be checked.
  const isNetted = ({ row }: Total): boolean => {
    const at = totalRows.findIndex((one) => one.row === row);
    const [received, paidOut] = [columns.credit, columns.debit].map((side) =>
      money(cellAt(totalRows[at]?.source as Row, side)),
    );
    return (
      !!received &&
      !!paidOut &&
      hasMinuses &&
      spansAt(totalRows, at).some(({ net }) => sumUah([net, paidOut]) === received)
    );
  };
  const hasMinuses = rows.some(({ source }) =>
    [columns.credit, columns.debit].some((side) => /^[-−–(]\s?\d/.test(textOf(cellAt(source, side)))),
  );

  const [openings, closings] = [labelled(rest, LABELS.opening, money), labelled(rest, LABELS.closing, money)];
  const balances = closings.flatMap(({ row, stated }, at): Total[] => {
    const opening = openings.length === closings.length ? openings[at] : undefined;
    const spans = closings.length === 1 ? [whole] : [...spansAt(openings, at), ...spansAt(closings, at)];
    return opening
      ? [{ row, of: 'balance', stated, counted: spans.map(({ net }) => sumUah([opening.stated, net])) }]
      : [];
  });
  return [...sides, ...underSums.filter((total) => !isNetted(total)), ...balances];
}
