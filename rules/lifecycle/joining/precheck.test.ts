import { expect, test } from 'vitest';
import { wrong } from '../../../test/scenario/scenario.ts';
import { shipped } from '../../../test/shipped.ts';
import { DraftApplication, precheck } from './precheck.ts';

async function verdicts(typed) {
  const draft = DraftApplication.parse({ offer: 'delekta-8', consumerKind: 'business', facts: {}, ...typed });
  return Object.fromEntries((await precheck(draft, shipped, '2025-03-03')).map(({ id, verdict }) => [id, verdict]));
}

test('what is not typed yet fails no criterion', async () => {
  expect(await verdicts({})).toEqual({ business: 'met', volume: 'unknown', 'not-protected': 'unknown' });
});

test('each criterion is judged as soon as its figure is typed', async () => {
  const typed = { consumerKind: 'household', facts: { protectedConsumer: false }, declared: { '2025-04': '40000' } };
  expect(await verdicts(typed)).toEqual({ business: 'failed', volume: 'met', 'not-protected': 'met' });
  expect(await verdicts({ declared: { '2025-04': '1', '2025-05': '40000.001' } })).toMatchObject({ volume: 'failed' });
});

test("last year's use stands in for a month that is not declared", async () => {
  const lastYear = { '2024-05': '50000' };
  expect(await verdicts({ lastYear })).toMatchObject({ volume: 'failed' });
  expect(await verdicts({ lastYear, declared: { '2025-05': '100' } })).toMatchObject({ volume: 'met' });
});

test('an offer, a fact or a parameter that does not exist is refused by its field', async () => {
  await expect(verdicts({ offer: 'nothing' })).rejects.toMatchObject(wrong('offer'));
  await expect(verdicts({ facts: { isTall: true } })).rejects.toMatchObject(wrong('facts.isTall'));
  await expect(verdicts({ parameters: { feePercent: '101' } })).rejects.toMatchObject(wrong('parameters.feePercent'));
});
