import { groupedBy } from '../../rules/base/collections.ts';
import { decimal, minusUah, sumUah, type Uah, uah } from '../../rules/base/money/amounts.ts';
import { readNumber } from '../../rules/base/parse/number.ts';
import { withMinus } from '../table/decimal-mark.ts';
import { fold } from '../table/fold.ts';
import { type Cell, type Column, cellAt, type Row, textOf } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';
import { hasFraction } from './kopecks.ts';
import type { ReadRow } from './read-rows.ts';
import { type Total, turnoverOf, unsigned } from './totals.ts';

type Money = (cell: Cell) => Uah | undefined;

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

const linesOf = (rows: readonly ReadRow[]) => rows.map(({ line }) => line);

/** Columns that repeat the balances and turnover of the statement, or of its day, on each row. */
function inColumns({ columns }: StatementTable, rows: readonly ReadRow[], money: Money): Total[] {
  const stating = [columns.opening, columns.closing, columns.totalReceived, columns.totalPaidOut];
  if (!stating.some(Boolean)) return [];
  const figuresOf = ({ source }: ReadRow) => stating.map((column) => money(cellAt(source, column)));
  const whole = turnoverOf(linesOf(rows));
  return [...groupedBy(rows, (row) => figuresOf(row).join()).values()].flatMap((group) =>
    [...groupedBy(group, ({ line }) => line.paidOn).values()].flatMap((day): Total[] => {
      const [first] = day as [ReadRow];
      const [opening, closing, received, paidOut] = figuresOf(first);
      const spans = [turnoverOf(linesOf(group)), turnoverOf(linesOf(day)), whole];
      const total = (of: Total['of'], stated: Uah | undefined, count: (span: typeof whole) => Uah): Total[] =>
        stated ? [{ row: first.line.row, of, stated, counted: spans.map(count) }] : [];
      return [
        ...total('received', received, (span) => span.received),
        ...total('paidOut', paidOut && unsigned(paidOut), (span) => span.paidOut),
        ...(opening ? total('balance', closing, ({ net }) => sumUah([opening, net])) : []),
      ];
    }),
  );
}

/** In any order of rows, each but the earliest starts from the balance that another has left. */
function runningBalances({ columns }: StatementTable, rows: readonly ReadRow[], money: Money): Total[] {
  const accounts = groupedBy(rows, ({ line }) => `${line.account} ${line.currency}`);
  return [...accounts.values()].flatMap((own) => {
    const steps = own.flatMap(({ source, line }) => {
      const after = money(cellAt(source, columns.balance));
      return after ? [{ ...line, after, before: minusUah(after, line.amount) }] : [];
    });
    if (steps.length < Math.max(own.length, 2)) return [];
    const ends = groupedBy(steps, ({ after }) => after);
    const starts = steps.filter(({ before }) => !ends.get(before)?.pop());
    const [, gap] = starts.sort((a, b) => a.paidOn.localeCompare(b.paidOn));
    const [loose] = [...ends.values()]
      .flat()
      .filter((step) => step !== gap)
      .sort((a, b) => a.paidOn.localeCompare(b.paidOn));
    if (!gap)
      return steps
        .slice(0, 1)
        .map(({ row, after }): Total => ({ row, of: 'balance', stated: after, counted: [after] }));
    return [
      {
        row: gap.row,
        of: 'balance',
        stated: gap.after,
        counted: loose ? [sumUah([loose.after, gap.amount])] : [gap.amount],
      },
    ];
  });
}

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
function inRows({ sheet, header, columns }: StatementTable, rows: readonly ReadRow[], money: Money): Total[] {
  const operations = new Set(rows.flatMap(({ line }) => (line.skipped === 'carried-balance' ? [] : [line.row])));
  const rest = sheet.rows.filter(({ number }) => number !== header.number && !operations.has(number));
  const between = (from = 0, to = Number.POSITIVE_INFINITY) =>
    rows.filter(({ line }) => from < line.row && line.row < to);
  const spansAt = (all: readonly { row: number }[], at: number) =>
    [rows, between(all[at - 1]?.row, all[at]?.row), between(all[at]?.row, all[at + 1]?.row)].filter(
      ({ length }) => length > 0,
    );

  const sides = (['received', 'paidOut'] as const).flatMap((of) =>
    labelled(rest, LABELS[of], money).map(({ row, stated }, at, all): Total => {
      return {
        row,
        of,
        stated: unsigned(stated),
        counted: spansAt(all, at).map((span) => turnoverOf(linesOf(span))[of]),
      };
    }),
  );

  const totalRows = rest
    .filter(({ number }) => number > header.number && !sides.some(({ row }) => row === number))
    .filter(({ cells }) => TURNOVER.test(fold(textOf(cells.find(Boolean) ?? ''))))
    .map((source) => ({ row: source.number, source }));
  const under = (of: 'received' | 'paidOut' | 'total', column: Column | undefined) =>
    totalRows.flatMap(({ row, source }, at): Total[] => {
      const stated = money(cellAt(source, column));
      if (!stated) return [];
      const counted = spansAt(totalRows, at).flatMap((span) => {
        const turnover = turnoverOf(linesOf(span));
        const asWritten = sumUah(span.flatMap((one) => money(cellAt(one.source, column)) ?? []));
        return of === 'total' ? [asWritten, ...Object.values(turnover)] : [turnover[of], asWritten];
      });
      return [{ row, of, stated: unsigned(stated), counted: counted.map(unsigned) }];
    });

  const [openings, closings] = [labelled(rest, LABELS.opening, money), labelled(rest, LABELS.closing, money)];
  const balances = closings.flatMap(({ row, stated }, at): Total[] => {
    const opening = openings.length === closings.length ? openings[at] : undefined;
    if (!opening) return [];
    const spans = closings.length === 1 ? [rows] : [...spansAt(openings, at), ...spansAt(closings, at)];
    return [
      {
        row,
        of: 'balance',
        stated,
        counted: spans.map((span) => sumUah([opening.stated, turnoverOf(linesOf(span)).net])),
      },
    ];
  });
  return [
    ...sides,
    ...under('received', columns.credit),
    ...under('paidOut', columns.debit),
    ...under('total', columns.amount),
    ...balances,
  ];
}

/** Whatever the statement says of its own balances and turnover. A figure that cannot be read checks nothing. */
export function statedTotals(table: StatementTable, rows: readonly ReadRow[], inKopecks: boolean): Total[] {
  const money: Money = (cell) => {
    const text = withMinus(textOf(cell));
    const { value } = readNumber(text, 'uk');
    if (value === undefined || /[.,]\d{3}$/.test(text)) return undefined;
    return uah(inKopecks && !hasFraction(text) ? decimal(value).div(100) : value);
  };
  return rows.length === 0 ? [] : [inColumns, runningBalances, inRows].flatMap((find) => find(table, rows, money));
}
