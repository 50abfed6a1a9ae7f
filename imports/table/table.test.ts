import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { count, csv, faultsOf, notesOf, OTHER_SITE, read, rowsOf, SITE } from '../../test/saved-files.ts';
import { unitsIn } from './units.ts';

const tariffs = (...rows) => csv([['from', 'distribution-tariff'], ...rows]);
const figures = (texts, choices = {}) =>
  read(tariffs(...texts.map((text, at) => [`2025-01-0${at + 1}`, text])), choices);
const days = (texts, choices = {}) => read(tariffs(...texts.map((text) => [text, 5])), choices);
const word = (reading, at) => rowsOf(reading).map((row) => row.split(' ')[at]);

describe('figures', () => {
  test.each([
    [
      ['1,234', '5,5'],
      ['1.234', '5.5'],
    ],
    [
      ['1,234', '1 000,125'],
      ['1.234', '1000.125'],
    ],
    [
      ['1,234', '2,000.5'],
      ['1234', '2000.5'],
    ],
    [
      ['1.234', '1.000.000'],
      ['1234', '1000000'],
    ],
    [
      ['100', '100,50', '−0,10', '0,00'],
      ['100', '100.5', '-0.1', '0'],
    ],
  ])('in %j the others settle what 1,234 would mean', (texts, meant) => expect(word(figures(texts), 2)).toEqual(meant));

  test.each([[['1,234']], [['1,234', '987.5']], [['1,234', '5,5', '6.5']]])('in %j nothing does', (texts) =>
    expect(faultsOf(figures(texts))).toEqual([
      'B2: “1,234” could be 1.234 or 1234: choose the decimal mark. [decimalMark]',
    ]),
  );

  test('the chosen decimal mark settles a figure, and may not contradict another', () => {
    expect(word(figures(['1,234'], { decimalMark: 'point' }), 2)).toEqual(['1234']);
    expect(faultsOf(figures(['1,234', '5,5'], { decimalMark: 'point' }))).toEqual([
      expect.stringMatching(/^B3.*chosen/),
    ]);
  });

  test.each(['', 'NA', '-', '1e3', '1,2E+05', '12 34', '#N/A', '01.05.2025'])(
    '%j is never taken for a figure',
    (text) => expect(faultsOf(figures([text]))).toEqual([expect.stringMatching(/^B2: /)]),
  );

  test.each([
    ['1,2345E+03', '1234.5'],
    ['1.418910000000000082e+03', '1418.91'],
    ['5E-05', '0.00005'],
    ['1e+05', '100000'],
    ['1418.9100000000003', '1418.91'],
    ['(1 234,50)', '-1234.5'],
  ])('%s is %s', (text, meant) => expect(word(figures([text]), 2)).toEqual([meant]));

  test.each(['1,23E+02', '1E+05', '(-5)', '(5', '(1,234)'])('%s has no one meaning', (text) =>
    expect(faultsOf(figures([text]))).toEqual([expect.stringMatching(/^B2: /)]),
  );

  test('a space between thousands leaves the comma for fractions', () =>
    expect(word(figures(['1,234', '12 345']), 2)).toEqual(['1.234', '12345']));

  test('between commas the point is the decimal mark, unless a figure has a decimal comma', () => {
    const list = (first, second) => read(`eic,kwh\n${SITE},${first}\n${OTHER_SITE},${second}`);
    expect(word(list('1.234', '5'), 2)).toEqual(['1.234', '5']);
    expect(word(list('"1,234"', '5.5'), 2)).toEqual(['1234', '5.5']);
    for (const reading of [list('1.234', '"5,5"'), list('"1,234"', '5'), list('"1,234"', '1234.5')])
      expect(reading.faults).toMatchObject([{ asks: 'decimalMark' }]);
  });

  test('between semicolons a whole day of figures like 1,234 are fractions, and those like 1.234 are asked about', () => {
    const day = (text) => read(csv([['date', 'hour', 'kwh'], ...count(24, (hour) => ['2025-10-01', hour, text])]));
    expect(word(day('1,234'), 3)[0]).toBe('1.234');
    expect(day('1.234').faults[0].asks).toBe('decimalMark');
  });

  test('a figure that a spreadsheet shortened is refused as such', () =>
    expect(faultsOf(figures(['1,23457E+06']))).toEqual([expect.stringMatching(/may have lost digits/)]));

  test('a decimal comma that is not quoted between commas is refused, even before an empty column', () => {
    expect(faultsOf(read(`eic,kwh\n${SITE},12,5`))).toEqual([expect.stringMatching(/^C2: The row has more cells/)]);
    expect(faultsOf(read(`eic,kwh,note\n${SITE},12,\n${OTHER_SITE},12,5,`))).toEqual([expect.stringMatching(/^D3/)]);
    expect(faultsOf(read(`eic,kwh,note\n${SITE},12,5,`))).toEqual([expect.stringMatching(/^D2/)]);
  });
});

describe('days', () => {
  test.each([
    [
      ['01/02/2025', '13/02/2025'],
      ['2025-02-01', '2025-02-13'],
    ],
    [
      ['01/02/2025', '1/13/2025 1:00 PM'],
      ['2025-01-02', '2025-01-13'],
    ],
    [
      ['01.02.2025 23:59:59', '02/02/2025'],
      ['2025-02-01', '2025-02-02'],
    ],
    [
      ['20250201', 'Sunday, February 2, 2025'],
      ['2025-02-01', '2025-02-02'],
    ],
    [['2025-01-31T22:00:00Z'], ['2025-02-01']],
  ])('%j are %j', (texts, meant) => expect(word(days(texts), 1)).toEqual(meant));

  test('01/02/2025 alone is asked about', () => {
    expect(faultsOf(days(['01/02/2025']))).toEqual([
      'A2: “01/02/2025” could be 2025-02-01 or 2025-01-02: choose the order of day and month. [dateOrder]',
    ]);
    expect(word(days(['01/02/2025'], { dateOrder: 'month-first' }), 1)).toEqual(['2025-01-02']);
  });

  test.each(['25-10-01', '25/10/01'])('%s may start with its year, so its 25 proves nothing', (text) =>
    expect(faultsOf(days([text]))).toEqual([expect.stringMatching(/^A2.*four digits.*dateOrder/)]),
  );

  test('a count of days is read with a note', () => {
    expect(word(days(['45931', '46387,5']), 1)).toEqual(['2025-10-01', '2026-12-31']);
    expect(notesOf(days(['45931']))).toContainEqual(expect.stringMatching(/count of days/));
  });

  test.each(['51025', '41025', '31025'])('%s is refused, since it may be a day of October that lost its zero', (text) =>
    expect(faultsOf(days([text]))).toEqual([expect.stringMatching(/^A2.*format the column as dates/)]),
  );

  test('days in both orders are refused', () => expect(faultsOf(days(['13/01/2025', '01/14/2025']))).toHaveLength(2));
});

describe('rows', () => {
  test('a fault has the row that a spreadsheet would show', () => {
    const file = `Звіт\n\neic;kwh;note\n${SITE};1;"two\nlines"\n\n${OTHER_SITE};x`;
    expect(faultsOf(read(file))).toEqual(['B6: “x” must be a number, like 1234.56.']);
  });

  test('totals and repeated headings are left out', () => {
    const reading = read(`eic;kwh\n${SITE};1\neic;kwh\n${OTHER_SITE};2\nВСЬОГО:;3`);
    expect(word(reading, 2)).toEqual(['1', '2']);
    expect(notesOf(reading)).toContain('5: A row of totals was left out.');
  });

  test('signatures under a table are left out, but not a last row that lacks its figures', () => {
    const list = `name;eic;kwh\nА;${SITE};1\n`;
    for (const footer of ['\nКомерційний директор;;Іваненко', 'Виконавець: Іваненко\nтел. 044 123 45 67'])
      expect(word(read(list + footer), 2)).toEqual(['1']);
    for (const row of ['Б;;', `\nДиректор;${OTHER_SITE};`]) expect(read(list + row).faults).toBeDefined();
  });

  test('rows of units and of column numbers belong to the headings', () =>
    expect(word(read(`№;EIC;Обсяг\n;;МВт\n1;2;3\n1;${SITE};1,5`), 2)).toEqual(['1500']));

  test('a company called «Разом» is no total', () =>
    expect(word(read(`name;eic;kwh\nРазом;${SITE};1\nTotal Energy;${OTHER_SITE};2`), 2)).toEqual(['1', '2']));

  test('a quotation mark that is never closed does not swallow the rows after it', () =>
    expect(faultsOf(read(`eic;kwh;note\n${SITE};1;"a\n${OTHER_SITE};2;b`))).toEqual([
      expect.stringMatching(/^C2: A quotation mark/),
    ]));

  test('a quotation mark that is closed rows later does not swallow them either', () =>
    expect(faultsOf(read(`eic;kwh;note\n${SITE};1;"a\n${OTHER_SITE};2;b"`))).toEqual([
      expect.stringMatching(/^C2: A quotation mark/),
    ]));

  test('two columns of one meaning are refused', () =>
    expect(faultsOf(read(`eic;EIC-код;kwh\n${SITE};${SITE};1`))).toEqual([
      expect.stringMatching(/^B1.*mean the same/),
    ]));

  test('a hundred faults are shown, and all are counted', () => {
    const { faults, faultCount } = read(`eic;kwh\n${'x;1\n'.repeat(150)}`);
    expect([faults.length, faultCount]).toEqual([100, 150]);
  });

  test('a table of no known layout gives its headings', () =>
    expect(read('Виписка\nКоли;Що\n1;2')).toMatchObject({ headings: ['Коли', 'Що'], faults: [{ row: 2 }] }));
});

describe('text', () => {
  const list = `EIC;Обсяг\n${SITE};1`;

  test.each([
    ['an empty file', '', /empty/],
    ['headings alone', 'eic;kwh', /no data/],
    ['a web page called XLS', '<html><table>', /web page/],
    ['UTF-8 with a broken letter', Buffer.concat([Buffer.from(list), Buffer.of(0xd0)]), /^2: This is not utf-8/],
    ['UTF-16 that is cut short', iconv.encode(`${list}5`, 'utf-16le').subarray(0, -1), /not utf-16le/],
  ])('%s is refused', (_, file, cause) => expect(faultsOf(read(file))).toEqual([expect.stringMatching(cause)]));

  test('a no-break space does not make another key', () =>
    expect(read('key;from;vat\nКлас\u00a01;2025-01-01;20').content.entries[0].key).toBe('Клас 1'));

  test('a chosen encoding may not contradict the bytes', () =>
    expect(faultsOf(read(list, { encoding: 'windows-1251' }))).toEqual([expect.stringMatching(/is in utf-8/)]));
});

test.each([
  ['Обсяг, кВт·год', 'energy', 0],
  ['кВтгод', 'energy', 0],
  ['МВт*ч', 'energy', 3],
  ['Обсяг (МВт)', 'energy', 3],
  ['Обсяг, MВт·год', 'energy', 3],
  ['тис. кВт.год', 'energy', 3],
  ['Обсяг (тис.), кВт.год', 'energy', 3],
  ['Вт·год', 'energy', -3],
  ['k Wh', 'energy', 0],
  ['у мегават-годинах', 'energy', 3],
  ['load_MWh', 'energy', 3],
  ['loadMWh', 'energy', 3],
  ['volumeMwh', 'energy', 3],
  ['MWt*h', 'energy', 3],
  ['MWhr', 'energy', 3],
  ['МВтхгод', 'energy', 3],
  ['1000 kWh', 'energy', 3],
  ['т.кВт.год', 'energy', 3],
  ['грн/МВт.год', 'price', 0],
  ['uah_per_kwh', 'price', 3],
  ['грн за 1 кВт·год', 'price', 3],
  ['коп./кВт·год', 'price', 1],
])('%s is a unit of %s, with the power %i', (heading, of, power) =>
  expect(unitsIn(heading, { loosely: true })).toEqual([{ of, power }]),
);
