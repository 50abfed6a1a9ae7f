import { expect, test } from 'vitest';
import { inMemoryScenario } from '../../../test/scenario/scenario.ts';
import { statementOf } from './statement.ts';

const linesOf = async (file) =>
  statementOf(await file.state()).map((line) => [line.on, line.type, line.amount, line.void ? 'void' : line.balance]);

async function billed() {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4');
  await scenario.on('2025-03-14');
  return file;
}

test('a payment stands on the day that it was made, and a reversed one does not move the balance', async () => {
  const file = await billed();
  await file.reverse(await file.pay('500.00'));
  await file.pay('1000.00', { paidOn: '2025-03-05' });
  await file.record('compensation-granted', { amount: '200.00', reason: 'A late answer' });
  expect(await linesOf(file)).toEqual([
    ['2025-03-05', 'payment', '-1000.00', '-1000.00'],
    ['2025-03-10', 'invoice', '6000.00', '5000.00'],
    ['2025-03-14', 'payment', '-500.00', 'void'],
    ['2025-03-14', 'compensation-granted', '-200.00', '4800.00'],
  ]);
});

test('a cancelled advance is void, and the refund of what was paid for it brings the balance to zero', async () => {
  const file = await billed();
  await file.pay('6000.00');
  await file.record('voided', { cause: 'bankrupt', endsOn: '2025-03-13' });
  await file.record('refund-paid', { amount: '6000.00' });
  expect(await linesOf(file)).toEqual([
    ['2025-03-10', 'invoice', '6000.00', 'void'],
    ['2025-03-14', 'payment', '-6000.00', '-6000.00'],
    ['2025-03-14', 'refund-paid', '6000.00', '0.00'],
  ]);
});

test('a payment that comes to light after a write-off undoes that much of it', async () => {
  const file = await billed();
  await file.record('debt-written-off', { invoiceId: (await file.invoices())[0].id, reason: 'Hopeless' });
  await file.pay('1500.00', { paidOn: '2025-03-11' });
  expect((await linesOf(file)).slice(1)).toEqual([
    ['2025-03-11', 'payment', '-1500.00', '4500.00'],
    ['2025-03-14', 'debt-written-off', '-6000.00', '-1500.00'],
    ['2025-03-14', 'write-off-undone', '1500.00', '0.00'],
  ]);
});
