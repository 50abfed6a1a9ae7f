import { expect, test } from 'vitest';
import { faultsOf, read, rowsOf, workbook } from '../test/saved-files.ts';

test('an input comes as its text, and as a figure if it is one; an empty cell gives none', () =>
  expect(read('№;Номер договору;Місяць;Витрати;Група;Інше\n1;017;жовт.25;3 500,50;А;').content.periods).toEqual([
    {
      row: 2,
      contract: '017',
      month: '2025-10',
      cells: [
        { column: 'D', heading: 'Витрати', text: '3 500,50', figure: '3500.5' },
        { column: 'E', heading: 'Група', text: 'А' },
      ],
    },
  ]));

test("a contract's number keeps the zeros that its cell shows", () => {
  const file = workbook({
    A: [
      ['Contract', 'costs'],
      [{ t: 'n', v: 17, z: '0000' }, 5],
    ],
  });
  expect(rowsOf(read(file, { kind: 'inputs', month: '2025-10' }))).toEqual(['0017 2025-10 costs 5']);
});

test('a row with no inputs is left out with a note', () =>
  expect(read('contract;month;costs\n17;2025-10;1\n18;2025-10;n/a').notes).toMatchObject([{ row: 3 }]));

test.each([
  ['contract;month;costs\n17;2025-10;3,500', /^C2.*\[decimalMark\]/],
  ['contract;month;costs\n17;2025-10;1\n17;10.2025;2', /^A3.*row 2: keep one/],
  ['contract;month;costs\n17;2025-10;', /No input is filled in/],
])('%j is refused', (file, cause) => expect(faultsOf(read(file))).toEqual([expect.stringMatching(cause)]));
