import { expect, test } from 'vitest';
import { count, csv, faultsOf, read, rowsOf, SITE, workbook } from '../../test/saved-files.ts';

const LAYOUTS = {
  monthly: (heading, cell) => [
    ['EIC', 'Обсяг, кВт·год', heading],
    [SITE, 5, cell],
  ],
  hourly: (heading, cell) => [
    ['EIC', 'Дата', 'Година', 'Обсяг, кВт·год', heading],
    ...count(24, (hour) => [SITE, '01.10.2025', hour, 5, cell]),
  ],
  grid: (heading, cell) => [
    ['EIC', 'Дата', heading, ...count(24)],
    [SITE, '01.10.2025', cell, ...count(24, () => 5)],
  ],
};
const inEveryLayout = (heading, cell, ...titles) =>
  Object.values(LAYOUTS).map((rows) => read(csv([...titles.map((title) => [title]), ...rows(heading, cell)])));
const STOPPED = count(3, () => [expect.stringContaining('is energy fed into the grid')]);

test.each([
  ...[
    'Віддача, кВт·год',
    'Віддача за добу',
    'Відпуск',
    'Відпущено в мережу',
    'Генерація',
    'Експорт',
    'Отдача',
    'Обсяг виробництва',
    'Відпуск до мережі',
  ],
  ...['Export, kWh', 'Feed-in', 'А-', 'A− (kWh)', 'Активна (А -)', '2.8.0'],
])('a column “%s” stops a meter file, even with zeros in it', (heading) =>
  expect(inEveryLayout(heading, 0).map(faultsOf)).toEqual(STOPPED),
);

test.each(['А-', 'Віддача', 'export', 'Відпуск у мережу'])('a row marked “%s” stops it', (label) =>
  expect(inEveryLayout('Канал', label).map(faultsOf)).toEqual(STOPPED),
);

test('a title or a sheet that names exports stops it', () => {
  expect(inEveryLayout('Примітка', '', 'Віддача в мережу за жовтень').map(faultsOf)).toEqual(STOPPED);
  expect(inEveryLayout('Примітка', '', 'Експорт електроенергії, кВт·год').map(faultsOf)).toEqual(STOPPED);
  expect(faultsOf(read(workbook({ 'А-': LAYOUTS.grid('Примітка', '') })))).toEqual(STOPPED[0]);
});

test.each([
  ['Реактивна генерація, кВАр·год', 7],
  ['Дата експорту', '02.10.2025'],
  ['Споживач', 'ТОВ «Агро-Експорт»'],
  ['Адреса', 'корпус А-1'],
  ['Об’єкт', 'Виробництво'],
  ['Втрати в мережі, %', 2],
  ['Канал', 'А+'],
])('“%s” with “%s” is no export', (heading, cell) => {
  const readings = inEveryLayout(heading, cell, 'Експорт даних з АСКОЕ');
  expect(readings.map((reading) => rowsOf(reading).length)).toEqual([1, 24, 24]);
});

test('what an operator has released to the site is its use', () =>
  expect(rowsOf(read(`EIC;Відпущено, кВт·год\n${SITE};5`))).toEqual([`readings ${SITE} 5 no`]));
