import { expect, test } from 'vitest';
import { documentsOf, said } from '../../test/scenario/documents.ts';
import { atFixedPrice } from '../../test/scenario/fixed-price.ts';
import { emptyScenario, inMemoryScenario, tooLate, wrong } from '../../test/scenario/scenario.ts';
import { arrearsOn } from './arrears.ts';
import { claimDocument } from './claim.ts';
import { reconciliationDocument } from './reconciliation.ts';

const consumer = { name: 'ТОВ «Зразок»' };

/** April's advance of 6,000.00 was due on 17 March, and 3,650.00 of it is unpaid: 3.10 of penalty a day, and 0.30 of interest. */
async function inArrears(today, details) {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('tsukrovyk-4', details);
  await scenario.on('2025-03-11');
  await file.pay('2350.00', { reference: 'ПД-1' });
  await scenario.on(today);
  return {
    scenario,
    file,
    statement: async (from, to) => said(reconciliationDocument(await file.state(), consumer, { from, to })),
    claim: async (through) => said(claimDocument(await file.state(), consumer, { through, claim: 'law' })),
    notice: async () => said((await documentsOf(file)).at(-1)),
  };
}

test('a statement opens with the balance of the day before, has both of its end days, and leaves out a reversed payment', async () => {
  const { file, statement } = await inArrears('2025-04-05');
  await file.reverse(await file.pay('500.00', { paidOn: '2025-03-20' }));
  await file.pay('1.00', { paidOn: '2025-04-02' });
  const text = await statement('2025-03-11', '2025-04-01');
  expect(text).toContain(
    [
      '11.03.2025 | Сальдо на початок | 6 000,00',
      '11.03.2025 | Оплата, документ ПД-1 | 2 350,00',
      '01.04.2025 | Рахунок № 2 від 01.04.2025: санкції за березень 2025 р. | 47,60',
      'Обороти за період | 47,60 | 2 350,00',
      '01.04.2025 | Сальдо на кінець | 3 697,60',
    ].join('\n'),
  );
  expect(text).toContain('на користь постачальника становить 3 697,60 грн');
  expect(text).toContain('Без них сальдо на користь споживача становить 2 302,40 грн');
});

test('a statement of a settled month has no advances to set apart', async () => {
  const { file, statement } = await inArrears('2025-05-01');
  await file.read('2025-04', '1000');
  await file.pay('4399.60');
  const text = await statement('2025-01-01', '2025-05-01');
  expect([text.includes('на кінець дня 01.05.2025 заборгованості немає.'), text.includes('Без них')]).toEqual([
    true,
    false,
  ]);
});

test('days that are in the wrong order or yet to come are refused', async () => {
  const { statement, claim } = await inArrears('2025-04-05');
  await expect(statement('2025-04-02', '2025-04-01')).rejects.toMatchObject(wrong('from'));
  await expect(statement('2025-04-02', '2025-04-06')).rejects.toMatchObject(wrong('to'));
  await expect(claim('2025-04-06')).rejects.toMatchObject(wrong('through'));
});

test('a claim counts sanctions once though they are billed, and takes off what was paid of them', async () => {
  const { file, claim } = await inArrears('2025-04-16');
  const [{ id: invoiceId }] = await file.invoices('sanctions');
  await file.pay('40.00', { invoiceId });
  expect(await claim('2025-04-16')).toContain(
    [
      'Основний борг за електричну енергію, з ПДВ | 3 650,00',
      'Пеня | 93,00',
      'Відсотки річних | 9,00',
      'Сплачено або списано за рахунками на санкції | −40,00',
      'Усього до стягнення | 3 712,00',
    ].join('\n'),
  );
});

test('a claim through a past day knows nothing of later payments, and there is none through the due date', async () => {
  const { file, claim } = await inArrears('2025-03-28');
  await file.pay('3650.00');
  const text = await claim('2025-03-27');
  expect(text).toContain('за квітень 2025 р. | 17.03.2025 | 6 000,00 | 2 350,00 | 3 650,00');
  expect(text).toContain('18.03.2025 | 27.03.2025 | 10 | 3 650,00 | 31% річних ÷ 365 | 31,00');
  expect(text).toContain('Усього до стягнення | 3 684,00');
  await expect(claim('2025-03-17')).rejects.toMatchObject(tooLate);
});

test('a claim indexes the debt month by month, and names the index that it still lacks', async () => {
  const { claim } = await inArrears('2025-05-20');
  const text = await claim('2025-05-20');
  expect(text).toContain(
    'Квітень 2025 р. | 30 | 0,00 | 100,7 | 0,00 | 3 675,55\nТравень 2025 р. | 20 | 0,00 | ще немає',
  );
  expect(text).toContain('Інфляційні втрати | 25,55');
  expect(text).toContain('Ще не враховано індекс споживчих цін за травень 2025 р.');
});

test('a notice of termination gives its ground, the last day of supply and the debt of its own day', async () => {
  const { scenario, file, notice } = await inArrears('2025-03-20');
  await file.record('supplier-notice', { ground: 'overdue' });
  await scenario.on('2025-03-21');
  await file.pay('3650.00', { paidOn: '2025-03-19' });
  expect(await notice()).toContain(
    'Підстава: прострочення оплати.\nОстанній день постачання електричної енергії — 09.04.2025.\nСтаном на 20.03.2025 прострочена заборгованість становить 3 650,00 грн',
  );
});

test('a warning of disconnection for a breach alone quotes the breach and speaks of no debt', async () => {
  const { scenario, file, notice } = await inArrears('2025-03-12');
  await file.pay('3650.00');
  await file.record('breach-noticed', { reason: 'Зірвано пломбу' });
  await scenario.on('2025-03-20');
  await file.record('disconnection-warned');
  const text = await notice();
  expect(text).toMatch(
    /Підстава: неусунене порушення.\n.*відключено з 03.04.2025.\n.*«Зірвано пломбу».*до 19.03.2025 включно/,
  );
  expect(text).not.toContain('заборгованість');
});

test('a claim through a day before a correction leaves out what the correction took off', async () => {
  const scenario = emptyScenario('2025-01-03');
  const [file] = await atFixedPrice(scenario);
  await file.read('2025-02', '52000');
  await scenario.on('2025-04-03');
  await file.read('2025-02', '5200');
  expect(arrearsOn(await file.state(), '2025-03-31')).toMatchObject([{ unpaid: '46800.00' }]);
});
