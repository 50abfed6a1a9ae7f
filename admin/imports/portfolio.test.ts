import { read as readWorkbook, utils } from '@e965/xlsx';
import { afterAll, expect, test } from 'vitest';
import { madeUpEdrpou, madeUpEic } from '../../cli/demo/made-up.ts';
import { serveConsole } from '../../test/console.ts';
import { contractRow, DEBT, portfolioCsv } from '../../test/portfolio.ts';
import { count } from '../../test/saved-files.ts';
import { csv, upload, whenIdle } from '../../test/scenario/imports.ts';
import { bearer, liveScenario, TOKEN } from '../../test/scenario/live-driver.ts';
import { contractPath, importPath } from '../shell/paths.ts';

const scenario = await liveScenario('2025-04-02', afterAll);
const { driver } = scenario;
const LINDEN = { name: 'ТОВ «Липа»', code: madeUpEdrpou(7001), kind: 'business' };
await scenario.join('tsukrovyk-4', { number: '7/Е', consumer: LINDEN, supplyFrom: '2025-05-01' });

const desk = await (await serveConsole(scenario, afterAll))();
const { main, dialog } = desk;
await desk.signIn();
await main.waitFor();

const prices = (date, price) => csv(['Дата', 'Година', 'Ціна РДН'], ...count(24, (hour) => [date, hour, price]));
const contractsOfLinden = async () => (await driver.call('GET', `/consumers?code=${LINDEN.code}`)).data[0].contracts;

test('the bulk action lists what it will do, and leaves out takeovers and superseded files', async () => {
  const files = [
    await upload(driver, portfolioCsv(contractRow(101, { ...DEBT, unpaid: '990000' })), 'портфель.csv'),
    await upload(driver, prices('01.04.2025', 50000), 'чернетка.csv'),
    await upload(driver, prices('01.04.2025', 5000), 'виправлені.csv'),
    await upload(driver, prices('02.04.2025', 5000), 'друге.csv'),
  ];
  const states = () => Promise.all(files.map(async ({ id }) => (await whenIdle(driver, id)).state));
  await desk.visit('Imports');
  await desk.page.getByRole('button', { name: 'Apply those that only add' }).dblclick();
  await desk.sees(dialog, 'To be applied виправлені.csv');
  await desk.sees(dialog, 'It takes over contracts, with their debts.');
  await desk.sees(dialog, 'A later file, “виправлені.csv”, may take its place.');
  await desk.audit('the bulk action');
  await desk.finish('Cancel');
  expect(await states()).toEqual(['ready', 'ready', 'ready', 'ready']);

  files.push(await upload(driver, prices('03.04.2025', 5000), 'третє.csv'));
  await desk.press('Apply those that only add');
  await desk.sees(dialog, 'третє.csv');
  await desk.finish('Apply (3)');
  expect(await states()).toEqual(['ready', 'ready', 'applied', 'applied', 'applied']);
});

test('a portfolio takes an offer’s title from the template, and asks about a known code', async () => {
  const template = await driver.send('GET', '/import-templates/portfolio', undefined, bearer(TOKEN));
  const offers = utils.sheet_to_json(readWorkbook(template.rawPayload).Sheets['Пропозиції на вибір'], { header: 1 });
  const [offer] = offers.find(([, id]) => id === 'tsukrovyk-4');
  const { id } = await upload(driver, portfolioCsv(contractRow(102, { offer, code: LINDEN.code })));
  await desk.open(importPath(id));
  await desk.sees(main, `The code “${LINDEN.code}” belongs to “ТОВ «Липа»” in Strum`);
  await desk.fill({ 'One code is one consumer, whatever the name': true }, main);
  await desk.press('Read again');
  await desk.sees(main, 'the same consumer as “ТОВ «Липа»”');
  await desk.press('Apply');
  await desk.sees(main, 'by admin.');
  expect(await contractsOfLinden()).toBe(2);
});

test('an application under a known code and another name waits for an answer, which an edit takes back', async () => {
  await desk.visit('Contracts');
  await desk.follow('New application');
  await desk.fill({ Offer: 'Delekta', 'Contract number': '8/Е', 'Last day': '31.12.2025', Name: 'ПП «Граб»' }, main);
  await desk.fill({ EIC: madeUpEic(108), 'Permitted power': '50', Code: LINDEN.code }, main);
  await desk.press('Review');
  await desk.sees(main, 'Correct the code or the name, or confirm this.');
  await desk.audit('a known code');
  await desk.fill({ 'It is the same consumer': true, Name: 'ПП «Граб і сини»' }, main);
  await desk.press('Review');
  await desk.sees(main, 'Correct the code or the name, or confirm this.');
  await desk.review({ 'It is the same consumer': true }, main);
  await desk.press('Confirm');
  await desk.sees(main, 'Timeline');
  expect(await contractsOfLinden()).toBe(3);
});

test('the API asks nothing, and a correction asks only when the contract would pass to another consumer', async () => {
  const join = (number, consumer) => scenario.join('tsukrovyk-4', { number, consumer, supplyFrom: '2025-05-01' });
  await join('9/Е', { ...LINDEN, name: 'ТОВ «Ясен»' });
  const { id } = await join('10/Е', { name: 'ТОВ «Клин»', code: madeUpEdrpou(7002), kind: 'business' });
  await desk.open(contractPath(id));
  await desk.press('Correct', desk.region('Details'));
  await desk.review({ Name: 'ТОВ «Клен»', Reason: 'Описка' });
  await desk.fill({ Code: LINDEN.code });
  await desk.press('Review');
  await desk.sees(dialog, 'Correct the code or the name, or confirm this.');
  await desk.review({ 'It is the same consumer': true });
  await desk.finish();
  expect({ contracts: await contractsOfLinden(), faults: desk.faults }).toEqual({ contracts: 5, faults: [] });
});
