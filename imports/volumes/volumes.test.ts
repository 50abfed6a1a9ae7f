import { describe, expect, test } from 'vitest';
import { count, csv, faultsOf, notesOf, OTHER_SITE, read, rowsOf, SITE } from '../../test/saved-files.ts';

describe('a monthly list', () => {
  const list = (heading, title = '') => `${title}\nEIC;${heading}\n${SITE};1,5`;

  test('holds readings in kWh for no month unless something says otherwise, and tells what it assumed', () => {
    const reading = read(list('Обсяг'), {}, 'обсяги 11.2025.csv');
    expect(rowsOf(reading)).toEqual([`readings ${SITE} 1.5 no`]);
    expect(reading.notes.map(({ asks }) => asks)).toEqual(['kind', 'unit']);
  });

  test.each([
    [list('План, МВт·год'), { month: '2025-10' }],
    [list('Обсяг', 'Заявлені обсяги на жовтень 2025 р., тис. кВт·год, від 3 вересня 2025'), {}],
    [list('Обсяг', 'з 01.10.2025 по 31.10.2025'), { kind: 'plans', unit: 'MWh' }],
    [`EIC;Період;План;Од. виміру\n${SITE};10.2025;1,5;МВт·год`, {}],
  ])('%j with %j is a plan of 1,500 kWh for October', (file, choices) =>
    expect(rowsOf(read(file, choices))).toEqual([`plans ${SITE} 2025-10 1500 no`]),
  );

  test.each([
    [{ kind: 'plans' }, 'kind'],
    [{ kind: 'series' }, 'kind'],
    [{ month: '2025-09' }, 'month'],
    [{ site: OTHER_SITE }, 'site'],
    [{ unit: 'MWh' }, 'unit'],
    [{ estimated: true }, 'estimated'],
  ])('the choice %j may not contradict it', (choices, asks) =>
    expect(read(`EIC;Місяць;Факт, кВт·год;Оціночні\n${SITE};10.2025;5;ні`, choices).faults).toMatchObject([{ asks }]),
  );

  test.each([
    ['Графік на 10.2025 МВт', '1500'],
    ['Ліміт 5 МВт·год', '1.5'],
    ['Дозволена потужність, МВт', '1.5'],
    ['Обсяги та суми, тис. грн', '1.5'],
  ])('under the title “%s”, 1,5 is %s kWh', (title, kwh) =>
    expect(read(list('Обсяг', title)).content.sites[0].kwh).toBe(kwh),
  );

  test('with a plan beside the readings, a person chooses', () => {
    const file = `EIC;План;Факт\n${SITE};1;2`;
    expect(read(file).faults).toMatchObject([{ asks: 'kind' }]);
    expect(rowsOf(read(file, { kind: 'plans' }))).toEqual([`plans ${SITE} 1 no`]);
    expect(rowsOf(read(file, { kind: 'readings' }))).toEqual([`readings ${SITE} 2 no`]);
  });

  test("a meter's register and a site's power are not its volume", () => {
    const file = `EIC;Потужність, кВт;Показання, кВт·год;Спожито\n${SITE};50;90000;7`;
    expect(rowsOf(read(file))).toEqual([`readings ${SITE} 7 no`]);
    expect(read(`EIC;Показання, кВт·год\n${SITE};90000`).content).toBeUndefined();
    expect(read(`EIC;Pmax, кВт\n${SITE};50`).content).toBeUndefined();
  });

  test.each([
    [`EIC;kWh\n${SITE};`, 'B2: “kWh” is empty: fill it in.'],
    [`EIC;kWh\n${SITE};-5`, 'B2: “-5” is below zero, and a volume cannot be.'],
    [`EIC;kWh\n${SITE};5\n${SITE.toLowerCase()};5`, expect.stringMatching(/^A3.*in row 2: keep one/)],
    [`EIC;kWh\n${SITE.replace('1', '7')};5`, expect.stringMatching(/^A2.*check character/)],
    [`EIC;Обсяг;Од.\n${SITE};5;kWh\n${OTHER_SITE};5;MWh`, expect.stringMatching(/Different units/)],
  ])('%j is refused', (file, fault) => expect(faultsOf(read(file))).toEqual([fault]));
});

describe('what stands beside a volume', () => {
  test.each([
    [`EIC;Обсяг;Примітка\n${SITE};5;MWh`, `readings ${SITE} 5000 no`],
    [`EIC;Обсяг;Тип\n${SITE};5;План`, `plans ${SITE} 5 no`],
    [`EIC;Обсяг;Період з;Період по\n${SITE};5;01.09.2025;30.09.2025`, `readings ${SITE} 2025-09 5 no`],
    [`EIC;Обсяг;Період\n${SITE};5;01.09.2025 - 30.09.2025`, `readings ${SITE} 2025-09 5 no`],
    [`EIC;Обсяг;Місяць\n${SITE};5;202509`, `readings ${SITE} 2025-09 5 no`],
  ])('in %j is heeded', (file, row) => expect(rowsOf(read(file))).toEqual([row]));

  test.each([
    [`EIC;Обсяг;Тип\n${SITE};5;План\n${OTHER_SITE};5;Факт`, /two files/],
    [`EIC;Обсяг;Період з;Період по\n${SITE};5;01.09.2025;15.09.2025`, /whole month/],
    [`EIC;Обсяг, MVt\n${SITE};5`, /not in kWh/],
    [`EIC;A-, кВт·год\n${SITE};5`, /fed into the grid/],
    [`EIC;А+, кВт·год;А-, кВт·год\n${SITE};5;6`, /fed into the grid/],
  ])('in %j refuses it', (file, cause) => expect(faultsOf(read(file))).toEqual([expect.stringMatching(cause)]));
});

describe('a day-by-hour sheet', () => {
  const header = ['День', 'Разом', ...count(24)];
  const meant = count(24, (hour) => `readings ${SITE} 2025-10-01 ${hour} ${hour} no`);

  test('takes its site and month from its title', () =>
    expect(rowsOf(read(csv([[`Споживання ${SITE} за жовтень 2025`], header, [1, 300, ...count(24)]])))).toEqual(meant));

  test.each([
    [
      'a bare total',
      [
        ['', '', ...count(24)],
        ['01.10.2025', 300, ...count(24)],
      ],
    ],
    [
      'its total last',
      [
        ['Дата', ...count(24, (hour) => `${hour - 1}-${hour}`), 'Всього'],
        ['01.10.2025', ...count(24), 300],
      ],
    ],
    [
      'midnight last',
      [
        ['Дата', ...count(24, (hour) => `${hour % 24}:00`)],
        ['01.10.2025', ...count(24)],
      ],
    ],
    ['no headings', [['01.10.2025', 300, ...count(24)]]],
    ['no headings and no total', [['01.10.2025', ...count(24)]]],
  ])('may have %s', (_, rows) => expect(rowsOf(read(csv(rows), { site: SITE }))).toEqual(meant));

  test('is refused where a day does not add up', () =>
    expect(faultsOf(read(csv([header, ['01.10.2025', 313, ...count(24)]])))).toEqual([
      "B2: The day's total is 313, but its figures add up to 300. Correct one or the other.",
    ]));

  test('may have a total that is out by the rounding of its hours, and no more', () => {
    const day = (total, hour) => read(csv([header, ['01.10.2025', total, ...count(24, () => hour)]]));
    expect(notesOf(day('240,12', '10,00'))).toContainEqual(expect.stringMatching(/no more than rounding/));
    expect(rowsOf(day(252, 10))[0]).toBe('readings 2025-10-01 1 10 no');
    expect(faultsOf(day('240,13', '10,00'))).toEqual([expect.stringMatching(/total is 240.13/)]);
  });

  test('has 1,500 settled by the total of its day', () => {
    const day = (total) => read(csv([header, ['01.10.2025', total, '1,500', '1,500', ...count(22, () => 1)]]));
    expect([25, 3022].map((total) => rowsOf(day(total))[0].split(' ')[3])).toEqual(['1.5', '1500']);
    expect(day(26).faults[0].asks).toBe('decimalMark');
  });

  test('takes its unit from a footnote, and asks if only a total names it', () => {
    const day = ['01.10.2025', '', ...count(24)];
    expect(rowsOf(read(csv([header, day, ['Обсяги в МВт·год']])))[0]).toBe('readings 2025-10-01 1 1000 no');
    expect(read(csv([header, day, ['Разом, МВт·год', 300]])).faults).toMatchObject([{ asks: 'unit' }]);
  });

  test('does not take an empty hour for zero, even if the total agrees', () =>
    expect(read(csv([header, ['01.10.2025', 299, ...count(24).with(0, '')]])).faults).toMatchObject([
      { asks: 'wholeDays' },
    ]));

  test('is not confused with one that has its days across', () => {
    const across = (days) => csv([['Година', ...count(days)], ...count(24, (hour) => [hour, ...count(days)])]);
    for (const days of [24, 31]) expect(read(across(days), { month: '2025-11' }).content).toBeUndefined();
  });

  test('rounds a volume that was divided by its hours, and says so', () => {
    const reading = read(csv([header, ['01.10.2025', 8, ...count(24, () => '0,3333333333')]]));
    expect(rowsOf(reading)[0]).toBe('readings 2025-10-01 1 0.333333 no');
    expect(notesOf(reading)).toContain(': Volumes were rounded to 6 decimal places.');
  });

  test('is split by month', () => {
    const { sites } = read(csv([header, ['01.10.2025', '', ...count(24)], ['30.09.2025', '', ...count(24)]])).content;
    expect(sites.map(({ month, row }) => [month, row])).toEqual([
      ['2025-09', 3],
      ['2025-10', 2],
    ]);
  });
});

describe('a макет', () => {
  const maket = (form, day, total, values) =>
    `((//${form}:${day}:000123:++\r\n(100011):${total}:${values.join(':')}:\r\n==))\r\n`;
  const valuesOf = (reading) => rowsOf(reading).map((row) => Number(row.split(' ')[4]));
  const plain = maket(30817, '1015', 300, count(24));

  test('with no year is of the nearest one, and says so', () => {
    const dayOn = (today, choices = {}) => read(plain, choices, 'file', today).content.sites[0].days[0].date;
    expect([dayOn('2026-01-05'), dayOn('2026-09-01'), dayOn('2026-09-01', { year: 2024 })]).toEqual([
      '2025-10-15',
      '2026-10-15',
      '2024-10-15',
    ]);
    expect(notesOf(read(plain))[0]).toMatch(/nearest, 2025-10-15. \[year\]/);
    expect(read(maket(30817, '251015', 300, count(24)), { year: 2024 }).faults).toMatchObject([{ asks: 'year' }]);
  });

  test('with decimals may have a total that is out by their rounding', () => {
    const day = (total) =>
      read(
        maket(
          30817,
          '251015',
          total,
          count(24, () => '10,5'),
        ),
      );
    expect(valuesOf(day('253,2'))).toEqual(count(24, () => 10.5));
    expect(faultsOf(day('253,3'))).toEqual([expect.stringMatching(/total is 253.3/)]);
  });

  test('keeps the whole code of its point, and reads 1,234 as a fraction', () =>
    expect(
      rowsOf(
        read(
          maket(
            30817,
            '251015',
            '29,616',
            count(24, () => '1,234'),
          ),
        ),
      )[0],
    ).toBe('readings 100011 2025-10-15 1 1.234 no'));

  test.each([
    ['30817 on the long day', maket(30817, '251026', 325, count(25)), count(25)],
    ['30817 on the short day', maket(30817, '250330', 276, count(23)), count(23)],
    ['30817 that always has 25 places', maket(30817, '251015', 300, [...count(24), '0,0']), count(24)],
    ['30917', maket(30917, '251015', 1176, count(48)), count(24, (hour) => 4 * hour - 1)],
    ['30917 on the long day', maket(30917, '251026', 1275, count(50)), count(25, (hour) => 4 * hour - 1)],
    [
      '30917 with zeros on the short day',
      maket(30917, '250330', 1081, count(46).toSpliced(6, 0, 0, 0)),
      count(23, (hour) => 4 * hour - 1),
    ],
  ])('%s gives each hour of the day', (_, file, hours) => expect(valuesOf(read(file))).toEqual(hours));

  test.each([
    ['a wrong total', maket(30817, '1015', 299, count(24)), /^2: The day's total is 299/],
    ['24 values on the long day', maket(30817, '251026', 300, count(24)), /^2: 2025-10-26 has 25 hours.*wholeDays/],
    ['an empty half-hour', maket(30917, '1015', 1175, count(48).with(0, '')), /no figure for hour 1\b/],
    ['a half-hour too many', maket(30917, '1015', 1225, count(49)), /49 half-hours/],
    ['a word for a value', maket(30817, '1015', 300, count(24).with(2, 'x')), /^2: Value 3, “x”/],
    ['no such day', maket(30817, '1315', 300, count(24)), /^1: The header must have a real day/],
    ['no end', plain.replace('==))', ''), /^1:.*cut short/],
    ['a line after its end', `${plain}(100012):1:1:`, /^4: This line stands outside/],
    ['its day twice', plain + plain, /^5: Hour 1 of 2025-10-15 is given twice/],
  ])('with %s is refused', (_, file, cause) => expect(faultsOf(read(file))).toEqual([expect.stringMatching(cause)]));
});
