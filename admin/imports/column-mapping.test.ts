import { afterAll, expect, test } from 'vitest';
import { serveConsole } from '../../test/console.ts';
import { apply, findingsOf, reread, upload } from '../../test/scenario/imports.ts';
import { liveScenario } from '../../test/scenario/live-driver.ts';

const scenario = await liveScenario('2025-10-20', afterAll);
const { driver } = scenario;
const desk = await (await serveConsole(scenario, afterAll))();

const statement = (day) =>
  `Коли;Бік;Скільки;Хто;Папір;За що
${day};1;120050;ТОВ «Млин»;41;За світло, рах. 17
${day};2;3000;Банк;42;Плата банку`;

test('the columns of an unknown bank are chosen over its rows, and remembered until they are taken off', async () => {
  const first = await upload(driver, statement('15.10.2025'), 'перша.csv');
  await desk.signIn();
  await desk.sees(desk.main, 'The next 14 days');
  await desk.open(`/imports/${first.id}/show`);
  const choose = (values) => desk.fill(values, desk.main);
  await choose({
    'Column A': 'Day of payment',
    'Column E': /^Sum$/,
    'Column F': 'Purpose',
    'Column D': "Payer's name",
  });
  await choose({ 'Column C': /^Sum$/ });
  await desk.sees(desk.main, '“Бік” is not read, but looks like a mark of direction');
  await choose({ 'Column B': 'Direction', 'Column E': 'Document', 'Sums are in': 'Kopecks' });
  await choose({ '“1” means': 'Money received', '“2” means': 'Money paid out' });
  await desk.sees(desk.page.getByRole('table', { name: 'These rows are read as' }), '₴1,200.50 ТОВ «Млин» — 41');
  await desk.audit('the columns');
  await desk.page.getByRole('button', { name: 'Read again' }).dblclick();
  await desk.sees(desk.main, 'Payments received 1 Sum received ₴1,200.50 Payments made 1 Sum paid out ₴30.00');
  await desk.sees(desk.row('Row 2'), 'За світло, рах. 17');
  await desk.press('Apply');
  await desk.sees(desk.main, 'by admin.');
  expect(desk.faults).toEqual([]);

  const next = await upload(driver, statement('16.10.2025'));
  expect(next).toMatchObject({ state: 'ready', preview: { turnover: { received: { count: 1, sum: '1200.50' } } } });
  expect(next.preview.notes[0].text.en).toContain('“перша.csv”');
  expect((await apply(driver, next)).state).toBe('applied');
  expect((await reread(driver, await upload(driver, statement('17.10.2025')), {})).state).toBe('refused');
});

test('a file that is imported anew with its documents read adds nothing, and an equal payment in another waits', async () => {
  const file = (document) => `Дата;Сума;Номер документа;Призначення\n10.10.2025;5,50;${document};Аванс`;
  await apply(driver, await reread(driver, await upload(driver, file(401)), { ignoredColumns: ['C'] }));
  const anew = await reread(driver, await upload(driver, file(401)), {});
  expect(await findingsOf(driver, anew)).toMatchObject([{ state: 'same', purpose: 'Аванс' }]);
  await apply(driver, anew);
  const other = await upload(driver, file(402));
  expect([other.choices, other.preview.counts]).toEqual([{}, expect.objectContaining({ unsure: 1, same: 0 })]);
});
