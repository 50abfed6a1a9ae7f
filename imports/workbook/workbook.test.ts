import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { dayCell, faultsOf, notesOf, OTHER_SITE, read, rowsOf, SITE, workbook } from '../../test/saved-files.ts';

const LIST = [
  ['EIC', 'kWh'],
  [SITE, 5],
];
const SHEET = 'xl/worksheets/sheet1.xml';
const withSheet = (xml) => zipSync({ ...unzipSync(workbook({ A: LIST })), [SHEET]: strToU8(xml) });

describe.each(['xlsx', 'xls'])('in %s', (bookType) => {
  const book = (rows, options = {}) => read(workbook({ A: rows }, { bookType, ...options }));

  test('a sum of floats has no noise, and 1.234 is not asked about', () =>
    expect(rowsOf(book([LIST[0], [SITE, 1234.1 - 1234], [OTHER_SITE, 1.234]]))).toEqual([
      `readings ${SITE} 0.1 no`,
      `readings ${OTHER_SITE} 1.234 no`,
    ]));

  test('a rate shown as 15.5% is 15.5, and a day counts from the workbook’s own epoch', () => {
    const rows = (day) => [
      ['from', 'nbu-rate'],
      [day, { t: 'n', z: '0.0%', v: 0.155 }],
    ];
    expect(rowsOf(book(rows(dayCell('2025-03-07'))))).toEqual(['nbu-rate 2025-03-07 15.5']);
    const since1904 = { ...dayCell('2025-03-07'), v: 45_723 - 1462 };
    expect(rowsOf(book(rows(since1904), { date1904: true }))).toEqual(['nbu-rate 2025-03-07 15.5']);
  });

  test.each([
    [{ t: 'e', v: 7 }, 'B2: “#DIV/0!” is an error of the spreadsheet: mend its formula.'],
    [dayCell('2025-05-12'), 'B2: “2025-05-12” must be a number, like 1234.56.'],
  ])('%j is no volume', (cell, fault) => expect(faultsOf(book([LIST[0], [SITE, cell]]))).toEqual([fault]));

  test('a figure that its format shows in thousands is refused', () =>
    expect(faultsOf(book([LIST[0], [SITE, { t: 'n', z: '#,##0.0,', v: 5000 }]]))).toEqual([
      expect.stringMatching(/^B2.*shown in thousands/),
    ]));

  test('a unit in a format is refused, unless it is the one that would be assumed', () => {
    const shownIn = (unit) =>
      book([
        ['EIC', 'Обсяг'],
        [SITE, { t: 'n', z: `0.0" ${unit}"`, v: 5 }],
      ]);
    expect(faultsOf(shownIn('MWh'))).toEqual([expect.stringMatching(/^B2.*unit in the format/)]);
    expect(rowsOf(shownIn('kWh'))).toEqual([`readings ${SITE} 5 no`]);
  });

  test('a bare count of days goes by the workbook’s own epoch', () =>
    expect(
      rowsOf(
        book(
          [
            ['from', 'nbu-rate'],
            [45_723 - 1462, 15],
          ],
          { date1904: true },
        ),
      ),
    ).toEqual(['nbu-rate 2025-03-07 15']));

  test('a merged month holds for each of its rows, and a merged volume for none but the first', () => {
    const rows = [
      ['Month', 'EIC', 'kWh'],
      ['2025-10', SITE, 5],
      ['', OTHER_SITE, 6],
    ];
    expect(rowsOf(book(rows, { merges: ['A2:A3'] }))[1]).toBe(`readings ${OTHER_SITE} 2025-10 6 no`);
    expect(faultsOf(book(rows, { merges: ['A2:A3', 'C2:C3'] }))).toEqual([expect.stringMatching(/^C3: “5” is merged/)]);
  });

  test('one sheet of data is found among others, and between two a person chooses', () => {
    expect(notesOf(read(workbook({ Про: [['Звіт']], A: LIST }, { bookType })))).toContain(
      ': Sheets that were not read: “Про”. [sheet]',
    );
    const file = workbook({ A: LIST, B: [LIST[0], [SITE, 6]] }, { bookType });
    expect(faultsOf(read(file))).toEqual([': Several sheets hold data: “A”, “B”. Choose one. [sheet]']);
    expect(rowsOf(read(file, { sheet: 'b' }))).toEqual([`readings ${SITE} 6 no`]);
    expect(faultsOf(read(file, { sheet: 'C' }))).toEqual([expect.stringMatching(/“C” is empty or absent/)]);
  });
});

describe('an XLSX from another program', () => {
  const text = (words) =>
    `<x:c t="inlineStr"><x:is><x:r><x:t>${words}</x:t></x:r><x:rPh><x:t>?</x:t></x:rPh></x:is></x:c>`;
  const sheet = (cell, after = '') =>
    withSheet(
      `<x:worksheet><x:dimension ref="A1:XFD1048576"/><x:sheetData><x:row>${text('EIC')}${text('k&#87;h')}</x:row>
      <x:row>${text(SITE)}${cell}</x:row></x:sheetData>${after}</x:worksheet>`,
    );

  test('may have prefixes, inline text, no addresses and a claim to the whole grid', () =>
    expect(rowsOf(read(sheet("<x:c t='n'><x:f>2+3</x:f><x:v>5E0</x:v></x:c>")))).toEqual([`readings ${SITE} 5 no`]));

  test('is refused where a formula was never worked out', () =>
    expect(faultsOf(read(sheet('<x:c><x:f>2+3</x:f><x:v/></x:c>')))).toEqual([expect.stringMatching(/^B2: “=2\+3”/)]));

  test('is refused where every formula has the zero that stands in for a result', () => {
    const uncalculated = (result) => {
      const parts = unzipSync(sheet(`<x:c><x:f>2+3</x:f><x:v>${result}</x:v></x:c>`));
      const book = strFromU8(parts['xl/workbook.xml']).replace('</workbook>', '<calcPr fullCalcOnLoad="1"/>$&');
      return read(zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) }));
    };
    expect(faultsOf(uncalculated(0))).toEqual([expect.stringMatching(/^B2.*never worked out/)]);
    expect(rowsOf(uncalculated(5))).toEqual([`readings ${SITE} 5 no`]);
    expect(rowsOf(read(sheet('<x:c><x:f>2-2</x:f><x:v>0</x:v></x:c>')))).toEqual([`readings ${SITE} 0 no`]);
  });

  test('is refused for a cell in the last column, or merges that cover the grid over and over', () => {
    expect(faultsOf(read(sheet('<x:c r="XFD2"><x:v>5</x:v></x:c>')))[0]).toMatch(/more than 500 columns/);
    expect(faultsOf(read(sheet('', '<x:mergeCell ref="A3:XFD99999999"/>')))[0]).toMatch(/more than 12000000 cells/);
  });
});

test('an XLS whose record of strings has lost its length is refused, where the parser alone never stops', () => {
  const file = workbook(
    {
      A: [
        ['EIC', 'Місяць', 'kWh'],
        [SITE, '2025-10', 1234.5],
        [OTHER_SITE, '2025-10', 7],
      ],
    },
    { bookType: 'xls' },
  );
  const sharedStrings = file.lastIndexOf(Buffer.from('fc00', 'hex'), file.indexOf(Buffer.from('EIC', 'utf16le')));
  file.writeUInt16LE(0, sharedStrings + 2);
  expect(faultsOf(read(file))).toEqual([expect.stringMatching(/damaged/)]);
});

test('an Excel 95 file has its text in the code page that it names', () => {
  const inLatin = (text) => iconv.encode(text, 'windows-1251').toString('latin1');
  const file = workbook(
    {
      A: [
        ['EIC', 'x'.repeat(14)],
        [SITE, 5],
      ],
    },
    { bookType: 'biff5', bookSST: false },
  );
  file.write(inLatin('Обсяг, МВт·год'), file.indexOf('x'.repeat(14)), 'latin1');
  file.writeUInt16LE(1251, file.indexOf(Buffer.from('42000200', 'hex')) + 4);
  expect(rowsOf(read(file))).toEqual([`readings ${SITE} 5000 no`]);
});

test('an archive that is no workbook is refused as such', () =>
  expect(faultsOf(read(zipSync({ 'a.csv': strToU8('a') })))).toEqual([expect.stringMatching(/an archive/)]));
