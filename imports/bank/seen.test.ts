import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BAKERY, directoryOf, lineOf, MILL } from '../../test/bank.ts';
import { forAll } from '../../test/property.ts';
import { identityOf, sightingsOf } from './seen.ts';
import { lineValidator } from './validate.ts';

const paid = lineOf({
  code: MILL,
  document: '0417',
  payer: 'ТОВ "МЛИН"',
  purpose: 'Оплата згiдно рах. 17; у т.ч. ПДВ',
});
const stored = (...lines) => lines.map((line, index) => ({ ...line, number: index + 1 }));
const states = (lines, before) =>
  sightingsOf(lines, before).map(({ same, like }) => (same ? 'same' : like ? 'like' : 'new'));

test('two equal payments on one day both count, and a third comes with a later statement', () => {
  expect(states([paid, paid], [])).toEqual(['new', 'new']);
  expect(states([paid], stored(paid, paid))).toEqual(['same']);
  expect(sightingsOf([paid, paid, paid], stored(paid, paid))[2]).toEqual({ occurrence: 3 });
});

test.each([
  ['same', 'saved another way', { document: '417', payer: 'Млин', purpose: 'ОПЛАТА ЗГІДНО РАХ 17,у т.ч. ПДВ;' }],
  ['same', 'with no account', { account: '' }],
  ['like', 'with its purpose cut short', { purpose: 'Оплата згідно' }],
  ['like', 'with no document', { document: '' }],
  ['like', 'with no code', { code: '' }],
  ['like', 'under another code', { code: BAKERY }],
  ['like', 'with a document that became a date', { document: '2025-04-17' }],
  ['new', 'by another payment order', { document: '418' }],
  ['new', 'to another account', { account: 'UA2' }],
  ['new', 'of another payer and purpose', { code: BAKERY, purpose: 'за світло' }],
  ['new', 'on another day', { paidOn: '2025-10-16' }],
  ['new', 'of another sum', { amount: '100.01' }],
])('a line is %s when it comes %s', (state, _, change) => {
  const first = { ...paid, account: 'UA1' };
  expect(states([{ ...first, ...change }], stored(first))).toEqual([state]);
});

test('a line that the file itself has is no reason to doubt another', () => {
  expect(states([{ ...paid, purpose: 'Інше' }, paid], stored(paid))).toEqual(['new', 'same']);
});

test('statements of whole days, in any order and overlap, store each payment once', () => {
  const day = fc.integer({ min: 1, max: 4 }).map((number) => `2025-10-0${number}`);
  const line = fc.record({ paidOn: day, document: fc.constantFrom('', '1'), purpose: fc.constantFrom('а', 'б') });
  return forAll([fc.array(line.map(lineOf), { maxLength: 25 }), fc.array(fc.tuple(day, day))], (truth, spans) => {
    const kept = [];
    for (const [from, to] of [...spans, ['2025-10-01', '2025-10-04']]) {
      const file = truth.filter(({ paidOn }) => from <= paidOn && paidOn <= to);
      const sightings = sightingsOf(file, kept);
      expect(sightings.filter(({ like }) => like)).toEqual([]);
      kept.push(...file.flatMap((one, at) => (sightings[at].same ? [] : [{ ...one, ...sightings[at] }])));
    }
    expect(kept.map(identityOf).sort()).toEqual(truth.map(identityOf).sort());
    expect(new Set(kept.map((one) => `${identityOf(one)} ${one.occurrence}`)).size).toBe(truth.length);
  });
});

function validated(lines, ...byHand) {
  const validate = lineValidator({
    today: '2025-10-20',
    supplierCode: BAKERY,
    directory: directoryOf({ 1: { code: MILL, invoices: { 17: '100.00', 18: '100.00' } }, 3: { code: MILL } }),
    byHand: byHand.map((more) => ({ ...lineOf(), contractId: '1', invoiceId: null, reference: 'ПД-1', ...more })),
  });
  return lines.map((line) => validate(line).doubt?.en ?? 'paid');
}
const BY_HAND = expect.stringContaining('“ПД-1” was entered by hand');

test('a payment entered by hand puts one equal line in doubt, and no other', () => {
  expect(validated([paid, paid], {})).toEqual([BY_HAND, 'paid']);
  expect(validated([paid, { ...paid, purpose: 'рах. 18' }], { invoiceId: '1:18' })).toEqual([BY_HAND, BY_HAND]);
  expect(validated([paid], { amount: '99.00' }, { paidOn: '2025-10-07' }, { contractId: '2' })).toEqual(['paid']);
});

test.each([
  ['on the day of typing', [{ paidOn: '2025-10-20' }]],
  ['a week early', [{ paidOn: '2025-10-08' }]],
  ["under the consumer's other contract", [{ contractId: '3' }]],
  ['split between its contracts', [{ amount: '60.00' }, { amount: '40.00', contractId: '3' }]],
])('a payment that was entered by hand %s is not made again', (_, byHand) => {
  expect(validated([paid], ...byHand)).toEqual([BY_HAND]);
});

test("a line of a near day does not use up the payment by hand that is another line's twin", () => {
  expect(validated([{ ...paid, paidOn: '2025-10-16' }, paid], {})).toEqual([BY_HAND, BY_HAND]);
});

test('a line that was entered by hand in parts is in doubt too', () => {
  expect(validated([paid], { amount: '60.00' }, { amount: '40.00' })).toEqual([BY_HAND]);
});

test("a day that is yet to come and the supplier's own transfer are in doubt", () => {
  expect(
    validated([
      { ...paid, paidOn: '2025-10-21' },
      { ...paid, code: BAKERY, purpose: 'рах. 17, дог. 1' },
    ]),
  ).toEqual([expect.stringContaining('had not come'), expect.stringContaining('the supplier itself')]);
});

test('a row of a file that was applied before is the same line, though more of its columns are read now', () => {
  const before = stored({ ...paid, code: '', document: '' }, { ...paid, code: '', document: '', amount: '10000.00' });
  const rows = [2, 3, 4].map((row) => ({ ...paid, row, document: `${row}` }));
  expect(sightingsOf(rows, before, new Map(before.map((line, at) => [at + 2, line])))).toEqual([
    { same: before[0] },
    { occurrence: 1, like: before[1] },
    { occurrence: 1 },
  ]);
});
