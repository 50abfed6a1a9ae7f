import { read, utils } from '@e965/xlsx';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { madeUpIban } from '../../cli/demo/made-up.ts';
import { lineOf, MILL, PRIVAT24_HEADINGS, privat24Csv } from '../../test/bank.ts';
import { anyDay, forAll, kopecksToUah } from '../../test/property.ts';
import { workbook as bookOf, read as reading } from '../../test/saved-files.ts';
import { identityOf } from '../bank/seen.ts';
import { templateOf } from '../index.ts';

const cp1251 = (text) => iconv.encode(text, 'windows-1251');
const quote = (cell) => (/[";,\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
const csv = (rows, separator = ';') => rows.map((row) => row.map(quote).join(separator)).join('\r\n');
const workbook = (rows, bookType = 'xlsx') => bookOf({ Виписка: rows }, { bookType });
const dotted = (day) => day.split('-').reverse().join('.');

function rowsIn(file, choices) {
  const { content, faults } = reading(file, choices);
  expect(faults).toBeUndefined();
  return content.rows;
}
const faultsIn = (file, choices) =>
  reading(file, choices).faults?.map(({ row, column, text }) => [row, column, text.en]);
const saying = (words) => expect.stringContaining(words);

const isOut = ({ amount }) => amount.startsWith('-');
const sides = (line) => (isOut(line) ? [line.amount.slice(1), ''] : ['', line.amount]);
const table = (headings, cellsOf) => (lines) => [headings.split(';'), ...lines.map(cellsOf)];

const TABLES = {
  'Privat24 statement': table(PRIVAT24_HEADINGS, (line) => [
    ...['00000001', '305299', '', 'UAH', line.document, dotted(line.paidOn), '300001', 'АТ "ПРИКЛАД"', 'UA00'],
    ...[line.code, line.payer, line.amount, line.purpose],
  ]),
  'Privat24 workbook': (lines) => [
    ['Виписка за рахунком ТОВ «Євро Струм»'],
    [],
    ...table('№ документа;Дата операції;Сума;Призначення платежу;ЄДРПОУ/РНОКПП;Назва контрагента;Референс', (line) => [
      ...[line.document, dotted(line.paidOn), line.amount, line.purpose, line.code, line.payer, 'JBKLP'],
    ])(lines),
  ],
  'iBank 2 statement': table(
    'ЄДРПОУ;МФО;Рахунок;Валюта;Дата операції;Код операції;МФО банку;Назва банку;Рахунок кореспондента;ЄДРПОУ кореспондента;Кореспондент;Документ;Дата документу;Дебет;Кредит;Призначення платежу;Гривневе покриття;Ідентифікатор операції',
    (line) => [
      ...[
        '00000001',
        '300002',
        '',
        'UAH',
        `${dotted(line.paidOn)} 23:59`,
        '1',
        '300001',
        'АТ "ПРИКЛАД"',
        'UA00',
        line.code,
      ],
      ...[line.payer, line.document, '01.01.2025', ...sides(line), line.purpose, '1.00', '77'],
    ],
  ),
  'monobank statement': table(
    'Дата операції;Вид операції (дебет/кредит);Деталі операції;Контрагент;ЄДРПОУ контрагента;Номер платіжного доручення;Сума в валюті рахунку',
    (line) => [
      dotted(line.paidOn),
      isOut(line) ? 'дебет' : 'кредит',
      line.purpose,
      line.payer,
      line.code,
      line.document,
      line.amount,
    ],
  ),
  'PUMB statement': table('ST_DATE;DOC_NO;DB;CR;KOR_NAME;KOR_ACC;KOR_OKPO;DESCRIPT', (line) => [
    ...[line.paidOn.replaceAll('-', '.'), line.document, ...sides(line).map((side) => side || '0.00')],
    ...[line.payer, 'UA00', line.code, line.purpose],
  ]),
};

const asNumbers = (rows) => rows.map((row) => row.map((cell) => (/^-?\d+(\.\d\d)?$/.test(cell) ? Number(cell) : cell)));
const SAVINGS = [
  (rows) => cp1251(csv(rows)),
  (rows) => csv(rows, ','),
  (rows) => iconv.encode(csv(rows, '\t'), 'utf-16le', { addBOM: true }),
  (rows) =>
    csv(
      rows.map((row) =>
        row.map((cell) => cell.replace(/\B(?=(\d{3})+\.\d\d$)/g, '\u00a0').replace(/\.(?=\d\d$)(?<!\.\d\d\.)/, ',')),
      ),
    ),
  (rows) => workbook(asNumbers(rows)),
  (rows) => workbook(asNumbers(rows), 'biff8'),
];

const wordsOf = (...words) =>
  fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 6 }).map((all) => all.join(' '));
const anyLines = fc.array(
  fc
    .record({
      paidOn: anyDay(),
      amount: fc
        .tuple(fc.constantFrom('', '', '-'), fc.bigInt(1n, 10n ** 12n))
        .map(([sign, sum]) => sign + kopecksToUah(sum)),
      payer: wordsOf('ТОВ', '"ЗРАЗОК"', '"Млин', 'Разом', 'і Ко,'),
      code: fc.constantFrom(MILL, '3000000001', ''),
      document: fc.constantFrom('417', '0042', 'ПН-5', ''),
      purpose: wordsOf('Оплата', 'згідно', 'рах. № 17;', '"Е"', 'ПДВ"', '"дог.', 'сума 1,50'),
    })
    .map(lineOf),
  { minLength: 1, maxLength: 6 },
);

const essence = (line) => [identityOf(line), line.code, isOut(line) ? 'outgoing' : undefined];
const understood = (rows) => rows.map((row) => [identityOf(row), row.code, row.skipped]);

test.each(Object.keys(TABLES))('a %s gives the same lines, however it is saved', (layout) =>
  forAll(
    [anyLines, fc.constantFrom(...SAVINGS)],
    (lines, save) => {
      const found = reading(save(TABLES[layout](lines)));
      expect([found.faults, found.layout.en]).toEqual([undefined, layout]);
      expect(understood(found.content.rows)).toEqual(lines.map(essence));
    },
    60,
  ),
);

test("Privat24's unquoted file gives the same lines, whatever quotation marks and semicolons it holds", () =>
  forAll([anyLines], (lines) => expect(understood(rowsIn(cp1251(privat24Csv(lines))))).toEqual(lines.map(essence))));

test('a statement that is cut or has bytes changed is read or refused in words, never as damaged by a fault of the reader', () =>
  forAll(
    [anyLines, fc.constantFrom(...Object.values(TABLES)), fc.array(fc.tuple(fc.nat(), fc.constantFrom(...';,"\n-0')))],
    (lines, tableOf, edits) => {
      const text = [...csv(tableOf(lines))];
      for (const [at, sign] of edits) text[text.length - 1 - (at % text.length)] = sign;
      const { content, faults = [] } = reading(text.join(''));
      expect(faults.filter(({ text }) => !text.uk || text.en.includes('is damaged'))).toEqual([]);
      for (const { amount, skipped } of content?.rows ?? []) if (!skipped) expect(amount).toMatch(/^\d+\.\d\d$/);
    },
  ));

describe('Privat24', () => {
  const account = madeUpIban(1);
  const paid = lineOf({
    account,
    amount: '12 345.60',
    payer: 'ТОВ "ЗРАЗОК"',
    code: '2',
    document: '417',
    purpose: 'рах. 17; у т.ч. ПДВ',
  });
  const [line] = privat24Csv([paid]).split('\r\n').slice(1);
  const due = { ...paid, row: 2, amount: '12345.60', code: '00000002', currency: 'UAH' };

  test('keeps the whole purpose, also in an older file, and once a spreadsheet has split it into cells', () => {
    const cells = [PRIVAT24_HEADINGS, line].map((text) => text.split(';'));
    const older = privat24Csv([paid]).replace('документу', 'документа').replace('МФО банку', 'МФО банка');
    for (const file of [older, csv(cells), csv(cells, ','), workbook(cells)]) expect(rowsIn(file)).toEqual([due]);
  });

  test('keeps a purpose that a spreadsheet broke over two lines', () => {
    const [{ purpose }] = rowsIn(csv(TABLES['Privat24 statement']([lineOf({ purpose: 'рах. 17\nдог. 5' })])));
    expect(purpose).toBe('рах. 17 дог. 5');
  });

  test('skips what is not hryvnias received', () => {
    const lines = [
      ...[{ amount: '-5.00' }, { amount: '0.00' }, { currency: 'USD' }, { currency: '840' }],
      ...[
        { purpose: '#ПЕРЕНЕСЕННЯ ЗАЛИШКУ' },
        { purpose: 'Перенесення залишку коштів на дог. 5' },
        { currency: '980' },
      ],
    ];
    expect(rowsIn(privat24Csv(lines)).map(({ skipped }) => skipped)).toEqual([
      ...['outgoing', 'zero', 'other-currency', 'other-currency', 'carried-balance', undefined, undefined],
    ]);
  });

  test.each([
    [{ amount: '1.234' }, 'L', 'two decimal places'],
    [{ amount: '' }, 'L', 'is empty'],
    [{ payer: 'ТОВ; ЗРАЗОК' }, 'L', 'must be a number'],
    [{ paidOn: '2025-02-30' }, 'F', 'real day'],
    [{ currency: '' }, 'D', 'is empty'],
    [{ purpose: 'я'.repeat(1001) }, 'M', 'longer than'],
  ])('refuses %#, with the row, the column and the cause', (change, column, cause) => {
    expect(faultsIn(privat24Csv([{}, change]))).toEqual([[3, column, saying(cause)]]);
  });

  test('refuses a decimal comma between commas, which would lose the kopecks', () => {
    const file = privat24Csv([{ amount: '12,50', purpose: 'за світло' }]).replaceAll(';', ',');
    expect(faultsIn(file)).toEqual([[2, 'N', saying('more cells')]]);
  });
});

test.each([
  ['Privat24 workbook', 'Виписка за рахунком', 'Виписка (USD) за рахунком'],
  ['Privat24 workbook', 'Виписка за рахунком', 'Валюта: євро.'],
  ['monobank statement', 'валюті рахунку', 'валюті рахунку (EUR)'],
  ['iBank 2 statement', 'UAH', 'PLN'],
])('a %s in another currency holds no payments', (layout, from, to) => {
  expect(rowsIn(csv(TABLES[layout]([lineOf()])).replace(from, to))).toMatchObject([{ skipped: 'other-currency' }]);
});

test('stray quotation marks that would make two payments one are refused', () => {
  const file = csv(TABLES['PUMB statement']([lineOf({ purpose: '<а' }), lineOf({ purpose: 'б<' })])).replaceAll(
    '<',
    '"',
  );
  expect(faultsIn(file)).toEqual([[2, 'H', saying('takes in the next row')]]);
});

test('a row that is both debit and credit, or whose sign contradicts its mark, is refused', () => {
  expect(faultsIn(csv(TABLES['PUMB statement']([lineOf()])).replace(';0.00', ';5.00'))).toEqual([
    [2, 'D', saying('only one')],
  ]);
  const mono = csv(TABLES['monobank statement']([lineOf(), lineOf({ amount: '-1.00' })]));
  expect(faultsIn(mono.replace(';кредит', ';дебет'))).toEqual([[2, 'G', saying('contradicts')]]);
  expect(rowsIn(mono.replace('-1.00', '1.00'))).toMatchObject([{ amount: '100.00' }, { skipped: 'outgoing' }]);
});

test('a long number that a spreadsheet rounded off is not taken for a document or a code', () => {
  const file = csv(TABLES['PUMB statement']([lineOf({ document: '1,23457E+11', code: '3.1E+09' })]));
  expect(rowsIn(file)).toMatchObject([{ document: '', code: '' }]);
});

test('a document and a code that a spreadsheet wrote as figures are the numbers that they were', () => {
  const lines = [lineOf({ document: '417.0', code: '99,000,011' }), lineOf({ document: '12.5', code: '100.227' })];
  expect(rowsIn(csv(TABLES['PUMB statement'](lines)))).toMatchObject([
    { document: '417', code: '99000011' },
    { document: '12.5', code: MILL },
  ]);
});

test.each(['', 'n/a'])('a credit of “%s” beside no debit is refused, not taken for zero', (amount) => {
  const file = csv(TABLES['PUMB statement']([lineOf()])).replace('100.00', amount);
  expect(faultsIn(file)).toEqual([[2, 'D', expect.any(String)]]);
});

test('a payment whose row starts like a total is not dropped', () => {
  const file = 'Платник;Дата;Надійшло, грн;Призначення платежу\nМлин;14.10.2025;5;а\nРазом;15 жовтня 2025;7;б';
  expect(faultsIn(file)).toEqual([[3, 'B', saying('reads as a total')]]);
});

describe('any other bank', () => {
  const rows = [
    ['Коли', 'Хто', 'Скільки', 'За що', 'Д/К'],
    ['Вхідний залишок', '', '900,00', '', ''],
    ['15.10.2025', '100227', '1 200,50', 'рах. 17', 'К'],
    ['16.10.2025', '', '30,00', 'комісія', 'Д'],
  ];
  const columns = { date: 'коли', code: 'B', amount: 'Скільки', purpose: 'За що' };
  const first = { paidOn: '2025-10-15', code: MILL, amount: '1200.50', purpose: 'рах. 17' };

  test('is refused with its headings, and read once its columns are chosen', () => {
    expect(reading(csv(rows))).toMatchObject({ headings: rows[0], faults: [{ asks: 'columns' }] });
    expect(rowsIn(csv(rows), { columns })).toMatchObject([first, { amount: '-30.00', skipped: 'outgoing' }]);
  });

  test('with no headings loses no first row', () => {
    const letters = { date: 'A', code: 'b', amount: 'C', purpose: 'D' };
    expect(rowsIn(csv([rows[2]]), { columns: letters })).toMatchObject([first]);
    expect(rowsIn(csv([rows[0], ...rows.slice(2)]), { columns: letters })).toMatchObject([
      first,
      { skipped: 'outgoing' },
    ]);
  });

  test.each([
    [{ amount: undefined }, 'Choose the column'],
    [{ credit: 'E' }, 'Choose the column'],
    [{ purpose: 'Навіщо' }, 'No column has'],
    [{ payer: 'B' }, 'two things'],
  ])('is refused if the choice is changed by %o', (change, cause) => {
    const chosen = JSON.parse(JSON.stringify({ ...columns, ...change }));
    expect(reading(csv(rows), { columns: chosen }).faults).toMatchObject([
      { asks: 'columns', text: { en: saying(cause) } },
    ]);
  });
});

test.each(['en', 'uk'])('the template in %s is read once it is filled in, and needs each sum', (language) => {
  const rows = utils.sheet_to_json(Object.values(read(templateOf('statement', language)).Sheets)[0], { header: 1 });
  const filled = (amount) => workbook([...rows, ['15.10.2025', amount, 'ТОВ «Млин»', 100227, 417, 'рах. 17']]);
  expect(rowsIn(filled(12.5))).toMatchObject([{ amount: '12.50', code: MILL, document: '417', purpose: 'рах. 17' }]);
  expect(faultsIn(filled(''))).toEqual([[4, 'B', saying('is empty')]]);
});
