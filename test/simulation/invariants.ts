import { expect } from 'vitest';

const kopecks = (amount) => BigInt(amount.replace('.', ''));
const sum = (items, of) => items.reduce((total, item) => total + kopecks(of(item)), 0n);

/** Worked out from the invoices' own totals, apart from the account's replay. */
export function expectBooksToAddUp(view, invoices, { payments, events }) {
  const standing = invoices.filter(({ status }) => status === 'issued');
  const settled = new Set(standing.filter(({ kind }) => kind === 'final').map(({ month }) => month));
  // A final invoice counts net of its advance and adjustments, which is to count it in their place.
  const counted = standing.filter(
    ({ kind, month }) => !(['advance', 'adjustment'].includes(kind) && settled.has(month)),
  );
  const recorded = (type) =>
    sum(
      events.filter((event) => event.type === type),
      (event) => event.amount,
    );
  const paid = sum(
    payments.filter(({ reversal }) => !reversal),
    (payment) => payment.amount,
  );

  const left =
    sum(counted, (invoice) => invoice.total) -
    paid -
    recorded('compensation-granted') -
    kopecks(view.writtenOff) +
    recorded('refund-paid');
  expect(left).toBe(kopecks(view.debt) - kopecks(view.credit) - kopecks(view.refundDue));
  expect(kopecks(view.writtenOff)).toBeLessThanOrEqual(recorded('debt-written-off'));
  for (const part of ['debt', 'overdue', 'credit', 'refundDue']) expect(kopecks(view[part])).toBeGreaterThanOrEqual(0n);
  if (view.status === 'closed') expect([view.debt, view.credit, view.refundDue]).toEqual(['0.00', '0.00', '0.00']);
}

export function expectEachPeriodBilledOnce(invoices) {
  const once = invoices
    .filter(({ kind }) => ['advance', 'final', 'sanctions'].includes(kind))
    .map(({ kind, month }) => kind + month);
  expect(new Set(once).size).toBe(once.length);
}
