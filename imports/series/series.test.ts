import { describe, expect, test } from 'vitest';
import { count, csv, dayCell, faultsOf, notesOf, read, rowsOf, workbook } from '../../test/saved-files.ts';

const clock = (hour) => `${String(hour).padStart(2, '0')}:00`;
const hours = (heading, ...titles) =>
  csv([
    ...titles.map((title) => [title]),
    ['Дата', 'Година', heading],
    ...count(24, (hour) => ['01.10.2025', hour, '5,5']),
  ]);

describe('day-ahead prices', () => {
  test("the Market Operator's matrix is known by its headings, and its short day ends in an empty cell", () => {
    const file = csv([
      ['Дата', ...count(24, (hour) => `Год${hour}`)],
      ['30.03.2025', ...count(23), ''],
    ]);
    expect(rowsOf(read(file))).toEqual(count(23, (hour) => `day-ahead 2025-03-30 ${hour} ${hour}`));
    expect(read(file, { kind: 'readings' }).content.kind).toBe('readings');
    const turned = csv(file.split('\n').map((line) => line.split(';').reverse()));
    expect(rowsOf(read(turned))).toEqual(rowsOf(read(file)));
  });

  test('the monthly workbook takes its month from its name, and its prices from the day-ahead sheet', () => {
    const sheet = (price) => [
      ['Погодинні ціни'],
      ['', ...count(25)],
      ['', 'грн/МВт.год'],
      ...count(31, (day) => [day, ...count(day === 26 ? 25 : 24, (hour) => price + day * 100 + hour)]),
    ];
    const file = workbook({ Ціна_РДН: sheet(0), Ціна_ВДР: sheet(9000) }, { bookType: 'xls' });
    const rows = rowsOf(read(file, {}, 'price_DAM_IDM_10.2025.xls'));
    expect(rows).toHaveLength(745);
    expect(read(file, { sheet: 'Ціна_ВДР' }, 'price_DAM_IDM_10.2025.xls').content.entries[0].series).toBeUndefined();
    expect(rows).toContain('day-ahead 2025-10-26 25 2625 UAH/MWh');
    expect(faultsOf(read(file))).toEqual([expect.stringMatching(/Choose the month. \[month\]/)]);
    expect(rowsOf(read(file, { month: '2025-10' }))).toEqual(rows);
    expect(faultsOf(read(file, { month: '2025-11' }))).toEqual(['A34: “31” is not a day of 2025-11. [month]']);
    expect(faultsOf(read(file, { month: '2025-12' }, 'price_DAM_IDM_10.2025.xls'))[0]).toMatch(/“2025-12” was chosen/);
  });

  test('the daily workbook needs its day', () => {
    const rows = count(25, (hour) => [clock(hour), `5\u00a05${10 + hour},19`, '3 000,1', '3 000,1']);
    const file = workbook({
      A: [['Година', 'Ціна, грн/МВт.год', 'Обсяг продажу, МВт.год', 'Обсяг купівлі, МВт.год'], ...rows],
    });
    expect(faultsOf(read(file))).toEqual([expect.stringMatching(/\[date\]/)]);
    expect(rowsOf(read(file, { date: '2025-10-26' })).at(-1)).toBe('day-ahead 2025-10-26 25 5535.19 UAH/MWh');
    expect(faultsOf(read(file, { date: '2025-10-25' }))).toEqual([
      expect.stringMatching(/^26: 2025-10-25 has 24 hours/),
    ]);
  });

  test('a price per kWh becomes one per MWh, by its heading, its title or the choice', () => {
    const readings = [
      read(hours('Ціна, грн/кВт·год')),
      read(hours('Ціна за кВт·год')),
      read(hours('Ціна', 'Ціни без ПДВ, грн/кВт·год')),
      read(hours('Ціна'), { unit: 'kWh' }),
    ];
    for (const reading of readings) expect(rowsOf(reading)[0]).toBe('day-ahead 2025-10-01 1 5500 UAH/MWh');
    expect(faultsOf(read(hours('Ціна, грн/кВт·год'), { unit: 'MWh' }))).toEqual([expect.stringMatching(/\[unit\]/)]);
  });

  test.each(['Ціна з ПДВ', 'Price, EUR/MWh', 'Ціна, коп.', 'Ціна, тис. грн/МВт·год'])('“%s” is refused', (heading) =>
    expect(faultsOf(read(hours(heading)))).toEqual([expect.stringMatching(/^C1.*in UAH, without VAT/)]),
  );

  test('prices of another market are not taken for day-ahead ones', () => {
    expect(read(hours('Ціна ВДР')).content.entries[0].series).toBeUndefined();
    expect(read(hours('Ціна'), {}, 'imbalance-buy.csv').content.entries[0].series).toBe('imbalance-buy');
    expect(faultsOf(read(hours('Ціна РДН'), { series: 'imbalance-buy' }))).toEqual([
      expect.stringMatching(/\[series\]/),
    ]);
  });
});

describe("Ukrenergo's workbook", () => {
  const starts = count(24, (hour) => hour - 1).toSpliced(3, 0, 3);
  const rows = [
    ['Фактичні ціни небалансів / Actual imbalance prices'],
    ['Дата', 'Період', 'Ціна небалансу', 'Ціна РДН', 'Ціна платежу за небаланс, грн/МВт·год'],
    ['', '', '', '', 'позитивний', 'негативний'],
    ['Date', 'Time', 'IMSP', 'PDAM', 'Positive', 'Negative'],
    ...starts.map((hour, at) => [
      at ? '' : dayCell('2025-10-26'),
      `${clock(hour)} - ${clock((hour + 1) % 24)}`,
      1,
      2,
      100 + at,
      200 + at,
    ]),
  ];
  const meant = (series, first) => count(25, (hour) => `${series} 2025-10-26 ${hour} ${first + hour - 1} UAH/MWh`);

  test.each([[['A5:A29', 'E2:F2']], [[]]])('with the merges %j, negative is bought and positive sold', (merges) =>
    expect(rowsOf(read(workbook({ A: rows }, { merges })))).toEqual([
      ...meant('imbalance-buy', 200),
      ...meant('imbalance-sell', 100),
    ]),
  );
});

describe('dated and monthly series', () => {
  test.each([
    ['a column', 'Ряд;Діє з;Значення\nОблікова ставка НБУ;07.03.2025;15,5%', {}, 'file'],
    ['a heading', 'Дата;Облікова ставка\n07.03.2025;15,5', {}, 'file'],
    ['a title', 'NBU rate\nfrom;value\n07.03.2025;15,5', {}, 'file'],
    ['the choice', 'from;value\n07.03.2025;15,5', { series: 'nbu-rate' }, 'vat.csv'],
    ["the file's name", 'from;value\n07.03.2025;15,5', {}, 'nbu-rate.csv'],
  ])('a series is named by %s', (_, file, choices, name) =>
    expect(rowsOf(read(file, choices, name))).toEqual(['nbu-rate 2025-03-07 15.5']),
  );

  test.each(['Tariffs without VAT', 'Tariffs (VAT excluded)', 'Прогноз за цінами РДН'])(
    '“%s” names no dated series',
    (title) => expect(read(`${title}\nfrom;value\n2025-01-01;5`).content.entries[0].series).toBeUndefined(),
  );

  test('keys and last days are kept apart', () =>
    expect(rowsOf(read('key;from;to;distribution-tariff\nb;2025-01-01;;2\na;2025-01-01;2025-06-30;1'))).toEqual([
      'distribution-tariff a 2025-01-01 2025-06-30 1',
      'distribution-tariff b 2025-01-01 2',
    ]));

  test('a column for each series is read, and a bought volume becomes MWh', () => {
    const reading = read('Місяць;Ціна закупівлі, РДН;Обсяг закупівлі, РДН, кВт·год;Хто\nжовтень 2025;5000;1500;я');
    expect(rowsOf(reading)).toEqual([
      'purchase-price-day-ahead 2025-10 5000',
      'purchase-volume-day-ahead 2025-10 1.5 MWh',
    ]);
    expect(notesOf(reading)).toEqual(['1: Columns that were not read: “Хто”.']);
  });

  test.each([
    ['from;vat\n2025-01-01;20\n01.01.2025;7', /^3: 2025-01-01 is given twice/],
    ['from;to;vat\n2025-02-01;2025-01-01;20', /^B2.*before the first day/],
    ['from;cpi\n2025-01-01;101', /cpi is monthly, but this table is dated/],
    ['from;vat, UAH/MWh\n2025-01-01;20', /vat is in %, but these figures are in UAH\/MWh/],
    ['from;bilateral-price\n2025-01-01;20%', /^B2.*in percent/],
    ['from;price;value\n2025-01-01;1;2', /could each hold the values/],
    ['month;cpi\n15.01.2025;101', /^A2.*must be a month/],
  ])('%j is refused', (file, cause) => expect(faultsOf(read(file))).toEqual([expect.stringMatching(cause)]));
});
