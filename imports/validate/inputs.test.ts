import { expect, test } from 'vitest';
import { inMemoryScenario } from '../../test/scenario/scenario.ts';
import { fieldUnder, inputValue } from './field-cells.ts';
import { validateInputs } from './inputs.ts';

const label = { en: 'Own generation', uk: 'Власна генерація' };
const cell = (heading, text) => ({
  row: 2,
  column: 'C',
  heading,
  text,
  figure: /^-?[\d.]+$/.test(text) ? text : undefined,
});

test.each([
  ['ownKwh', 'kWh', '1.5'],
  ['ВЛАСНА ГЕНЕРАЦIЯ', 'kWh', '1.5'],
  ['Own generation, MWh', 'kWh', '1500'],
  ['Власна генерація (кВт·год)', 'MWh', '0.0015'],
  ['Own generation, UAH/kWh', 'UAH/MWh', '1500'],
  ['Own generation, UAH', 'kWh', undefined],
])('1.5 under “%s” is, in %s, %s', (heading, unit, due) => {
  const [, field] = fieldUnder(heading, { ownKwh: { type: 'number', label, unit } });
  expect(inputValue(field, cell(heading, '1.5')).value).toBe(due);
});

test('a heading in a unit that Strum does not know is no field, so thousands are never read as ones', () => {
  expect(
    fieldUnder('Власна генерація, тис. кВт·год', { ownKwh: { type: 'number', label, unit: 'kWh' } }),
  ).toBeUndefined();
});

test('yes and no are read as people and spreadsheets write them, and nothing else is', () => {
  const texts = ['Так', 'НІ', 'нi', 'TRUE', 'ХИБНІСТЬ', '1', '0', '-1', 'maybe'];
  const values = texts.map((text) => inputValue({ type: 'boolean', label }, cell('x', text)).value);
  expect(values).toEqual([true, false, false, true, false, true, false, undefined, undefined]);
});

test('inputs from a file settle the month, add nothing a second time, and correct it when they change', async () => {
  const scenario = await inMemoryScenario('2025-03-03');
  const file = await scenario.join('delekta-8');
  await scenario.on('2025-05-02');
  await file.read('2025-04', '1000');
  async function take(...cells) {
    const { findings, change } = validateInputs(await scenario.driver.period(file.id, '2025-04'), cells);
    if (change) await scenario.driver.request(file.id, change.changes);
    return findings.map(({ state, touches }) => (touches ? `${state}, settled` : state));
  }
  const cost = (text) => cell('purchaseCost', text);

  expect(await take(cost('5000'), cell('purchaseCots', '1'))).toEqual(['new', 'wrong']);
  expect(await take(cost('5000'), cost('5000'))).toEqual(['new', 'wrong']);
  expect(await take(cost('-5'))).toEqual(['wrong']);
  expect(await file.invoices('final')).toEqual([]);
  expect(await take(cell('Споживач', 'ТОВ «Зразок»'), cost('5000'))).toEqual(['skipped', 'new']);
  expect(await take(cost('5000.00'))).toEqual(['same']);
  expect(await take(cost('5100'))).toEqual(['changed, settled']);
  expect([(await file.invoices('final')).length, (await file.invoices('correction')).length]).toEqual([1, 1]);
});
