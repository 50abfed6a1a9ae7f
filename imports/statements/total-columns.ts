import { groupedBy } from '../../rules/base/collections.ts';
import { minusUah, sumUah, type Uah } from '../../rules/base/money/amounts.ts';
import { cellAt } from '../table/sheet.ts';
import type { StatementTable } from './columns.ts';
import type { ReadRow } from './read-rows.ts';
import { type Money, type Total, turnoverOf, unsigned } from './totals.ts';

const turnoverIn = (rows: readonly ReadRow[]) => turnoverOf(rows.map(({ line }) => line));

/** Columns that repeat the balances and turnover of the statement, or of its day, on each row. */
export function totalsInColumns({ columns }: StatementTable, rows: readonly ReadRow[], money: Money): Total[] {
  const stating = [columns.opening, columns.closing, columns.totalReceived, columns.totalPaidOut];
  if (!stating.some(Boolean)) return [];
  const figuresOf = ({ source }: ReadRow) => stating.map((column) => money(cellAt(source, column)));
  const whole = turnoverIn(rows);
  return [...groupedBy(rows, (row) => figuresOf(row).join()).values()].flatMap((group) => {
    const [first] = group as [ReadRow];
    const [opening, closing, received, paidOut] = figuresOf(first);
    const days = [...groupedBy(group, ({ line }) => line.paidOn).values()].map(turnoverIn);
    function total(of: Total['of'], stated: Uah | undefined, count: (span: typeof whole) => Uah): Total[] {
      // Two days may happen to have the same figures.
      const daily = new Set(days.map(count));
      const counted = [count(turnoverIn(group)), count(whole), ...(daily.size === 1 ? daily : [])];
      return stated ? [{ row: first.line.row, of, stated, counted }] : [];
    }
    return [
      ...total('received', received, (span) => span.received),
      ...total('paidOut', paidOut && unsigned(paidOut), (span) => span.paidOut),
      ...(opening ? total('balance', closing, ({ net }) => sumUah([opening, net])) : []),
    ];
  });
}

/** In any order of rows, each but the earliest starts from the balance that another has left. */
export function runningBalances({ columns }: StatementTable, rows: readonly ReadRow[], money: Money): Total[] {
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
