import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { madeUpIban } from '../../cli/demo/made-up.ts';
import { MILL } from '../../test/bank.ts';
import { csv, faultsOf, notesOf, read, workbook } from '../../test/saved-files.ts';
import { readSample } from './read-sample.ts';

const [OURS, THEIRS] = [madeUpIban(1), madeUpIban(2)];
const saying = (words) => expect.stringContaining(words);
const cells = (text) => text.split('\n').map((line) => line.split(';'));

function linesIn(file, choices) {
  const { content, faults } = read(file, choices);
  expect(faults).toBeUndefined();
  return content.rows.map(({ amount, code, document }) => [amount, code, document].join(' ').trim());
}
const BOTH_WAYS = [`1200.50 ${MILL} 41`, `-30.00 ${MILL} 42`];
const asked = (file, choices) =>
  read(file, choices).faults?.map(({ column, asks }) => `${column ?? ''} ${asks}`.trim());

function agricole(kopecks, mark, document) {
  const row = Array(36).fill('');
  Object.assign(row, { 0: OURS, 6: '20251015', 8: 'UAH', 9: kopecks, 10: mark, 11: 'UAH', 14: 'світло' });
  return Object.assign(row, { 24: document, 26: 'Млин', 33: MILL }).join(';');
}

const FILES = {
  'Sense Bank statement': `Наш IBAN;Операція;Рахунок;Код контрагента;Призначення платежу;Дата проведення;Номер документа;Сума;Ід.код
${OURS};Кредит;2600;${MILL};світло;15.10.2025;41;1200.50;99000011
${OURS};Дебет;2600;${MILL};кабель;15.10.2025;42;30.00;99000011`,
  'Kredobank statement': `Дата проводки;Операция;Номер документа;Сумма;Наименование контр.;Код контр.;Назначение платежа
15.10.2025;Кредит;41;1200,50;Млин;${MILL};світло
15.10.2025;Дебет;42;30;Млин;${MILL};кабель`,
  'Ukrgasbank statement': `DATA_VYP;OKPO;ND;DK;OKPO_KOR;SUM_PD_NOM;PURPOSE;IN_RST_NO;OUT_RST_NO;DB_SUM_NOM;CR_SUM_NOM
15.10.2025;99000011;41;1;${MILL};1200.50;світло;100.00;1270.50;30.00;1200.50
15.10.2025;99000011;42;2;${MILL};30.00;кабель;100.00;1270.50;30.00;1200.50`,
  'PUMB statement': `ST_DATE;DB;CR;DOC_NO;KOR_OKPO;DESCRIPT;UDB;UCR
2025.10.15;0;0;41;${MILL};світло;0;1200.50
2025.10.15;30.00;0;42;${MILL};кабель;30.00;0`,
  'Privat24 workbook': `Виписка по рахунку
№;Дата проводки;Сума;Призначення платежу;ЄДРПОУ;Назва контрагента
41;15.10.2025;1200.50;світло;${MILL};Млин
42;15.10.2025;-30;кабель;${MILL};Млин`,
  'iBank 2 statement': `ЕГРПОУ;Дата операции;ЕГРПОУ корреспондента;Номер документа;Дебет;Кредит;Назначение платежа
99000011;15.10.2025 09:30;${MILL};41;;1200.50;світло
99000011;15.10.2025 09:40;${MILL};42;30.00;;кабель`,
  'Oschadbank statement': `Дата валютування;№ док.;Дебет;Кредит;Найменування кореспондента;Код кореспондента;Призначення платежу
15.10.2025;41;;1200,50;Млин;${MILL};світло
15.10.2025;42;30,00;;Млин;${MILL};кабель`,
  'Crédit Agricole statement': [`${OURS};UAH;31`, agricole(120050, 'C', 41), agricole(3000, 'D', 42)].join('\n'),
  'Statement of another bank': `Дата;Д/К;Сума;Код ЄДРПОУ платника;№ документа;Призначення
15.10.2025;К;1200,50;${MILL};41;світло
15.10.2025;Д;30,00;${MILL};42;кабель`,
};

test.each(Object.entries(FILES))('a %s is read with its direction, code and document', (layout, file) => {
  for (const saved of [iconv.encode(file, 'windows-1251'), workbook({ Лист: cells(file) })]) {
    expect(linesIn(saved)).toEqual(BOTH_WAYS);
    const { layout: found, sample, content } = read(saved);
    expect([found.en, readSample(sample, found, {}).lines.map(({ amount }) => amount)]).toEqual([
      layout,
      content.rows.map(({ amount }) => amount),
    ]);
  }
});

test('choosing the sum by hand does not lose what is known of the bank', () => {
  const columns = { date: 'G', amount: 'J', purpose: 'O' };
  expect(linesIn(FILES['Crédit Agricole statement'], { columns })).toEqual(BOTH_WAYS);
});

test('a row with no headings that a semicolon has pushed to the right is refused', () => {
  expect(faultsOf(read(FILES['Crédit Agricole statement'].replace('світло', 'а;б')))[0]).toEqual(saying('more cells'));
});

test('a debit with a minus was taken back if other debits have none, and is asked about otherwise', () => {
  const iBank = FILES['iBank 2 statement'];
  expect(linesIn(iBank.replace(';;1200.50', ';-1200.50;'))).toEqual(BOTH_WAYS);
  const alone = iBank.replace('30.00', '-30.00');
  expect(asked(`${iBank.replace(';;1200.50', ';-1200.50;')}\nРазом;;;;-1170.50;0`)).toBeUndefined();
  expect(asked(alone)).toEqual(['E debitMinus']);
  expect(linesIn(alone, { debitMinus: 'paid-out' })).toEqual(BOTH_WAYS);
  expect(linesIn(alone, { debitMinus: 'taken-back' })[1]).toBe(`30.00 ${MILL} 42`);
});

describe('doubt stops a file', () => {
  const other = FILES['Statement of another bank'];

  test('whose sums are all zero', () => {
    const file = FILES['PUMB statement'].replace('UDB;UCR', 'X;Y').replace(';30.00', ';0');
    expect(asked(file)).toEqual(['columns', 'G columns', 'H columns']);
    expect(linesIn(file, { columns: { debit: 'X', credit: 'Y' } })).toEqual(BOTH_WAYS);
  });

  test('that has no money going out, and an unread column like a direction', () => {
    const file = other.replace('Д/К', 'Бік').replace(';К;', ';1;').replace(';Д;', ';0;');
    const columns = { direction: 'Бік' };
    expect(asked(file)).toEqual(['B columns']);
    expect(asked(file, { columns, directions: { 1: 'received' } })).toEqual(['B directions']);
    expect(linesIn(file, { columns, directions: { 1: 'received', 0: 'paid-out' } })).toEqual(BOTH_WAYS);
    expect(linesIn(file, { ignoredColumns: ['b'] })[1]).toBe(`30.00 ${MILL} 42`);
  });

  test.each([
    ['Номер документа', 'G', 'document'],
    ['Код контрагента', 'D', 'code'],
  ])('whose column “%s” has an unknown heading', (heading, letter, name) => {
    const file = FILES['Sense Bank statement'].replace(heading, 'Інше');
    expect(asked(file)).toEqual([`${letter} columns`]);
    expect(linesIn(file, { columns: { [name]: 'Інше' } })).toEqual(BOTH_WAYS);
  });

  test('whose unread column marks a debit, though another row has a minus', () => {
    expect(asked(`${other.replace('Д/К', 'Бік')}\n16.10.2025;К;-1,00;;43;сторно`)).toEqual(['B columns']);
  });

  test('whose bare № only counts the rows', () => {
    const file = FILES['Privat24 workbook'].replace('41;', '1;').replace('42;', '2;');
    expect([asked(file), asked(file, { columns: { document: 'A' } })]).toEqual([['A columns'], undefined]);
  });

  test('whose sums could be kopecks', () => {
    const file = other.replace('1200,50', '120050').replace('30,00', '3000');
    expect(asked(file)).toEqual(['sumsIn']);
    expect(linesIn(file, { sumsIn: 'kopecks' })).toEqual(BOTH_WAYS);
    expect(asked(other, { sumsIn: 'kopecks' })).toEqual(['C sumsIn', 'C sumsIn']);
  });

  test("of Oschadbank with whole sums, unless it is the bank's CSV, which has kopecks", () => {
    const file = `${FILES['Oschadbank statement'].replace(/,(\d\d)/g, '$1')}\n16.10.2025;43;5;;Банк;;плата`;
    expect(linesIn(file)).toEqual([...BOTH_WAYS, '-0.05  43']);
    expect(asked(workbook({ Лист: cells(file) }))).toEqual(['sumsIn']);
    expect(asked(`Виписка;;;;;;\n${file}`)).toEqual(['sumsIn']);
  });

  const oschad = FILES['Oschadbank statement'];
  const withBalance = `${other.replace('Призначення', 'Призначення;Залишок').replace('світло', 'світло;1300,50')};1270,50`;
  test.each([
    ['columns of totals', FILES['Ukrgasbank statement']],
    ['totals of its spare sums', `${FILES['PUMB statement']}\nРазом;0;0;;;;30.00;1200.50`],
    ['a row of turnover', `${oschad}\nОбороти;;30,00;1 200,50`],
    ['a total in words', `Усього надходжень: 1 200,50 грн\n${oschad}`],
    ['its balances', `Вхідний залишок на 15.10.2025: 100,00\n${oschad}\nВихідний залишок;;;1 270,50`],
    ['the balance after each row', withBalance.replace('\n', `\n14.10.2025;К;5,00;;40;а;100,00\n`)],
  ])('that lacks a row by %s', (_, whole) => {
    expect(notesOf(read(whole))).toContainEqual(saying('rows agree'));
    const file = whole.replace(/\n.*світло.*/, '');
    expect(new Set(asked(file))).toEqual(new Set(['ignoreTotals']));
    expect(notesOf(read(file, { ignoreTotals: true }))).toContainEqual(saying('but its rows come to'));
  });
});

test('a mark that a spreadsheet wrote as a figure means the same', () => {
  expect(linesIn(FILES['Ukrgasbank statement'].replace(';2;', ';2.0;'))).toEqual(BOTH_WAYS);
});

test('a file with no headings has one signature before and after its columns are chosen', () => {
  const file = 'Рахунок 2600;15.10.2025\n7;15.10.2025;1,50;Млин;а\n8;16.10.2025;-2,50;Банк;б';
  const columns = { date: 'B', amount: 'C', purpose: 'E', document: 'A' };
  expect(read(file).sample).toEqual(read(file, { columns }).sample);
});

test('a mark that equals a chosen letter does not make its row the headings', () => {
  const file = '15.10.2025;C;1,50;а\n16.10.2025;D;2,50;б';
  expect(linesIn(file, { columns: { date: 'A', direction: 'B', amount: 'C', purpose: 'D' } })).toEqual([
    '1.50',
    '-2.50',
  ]);
});

describe("1C's exchange file", () => {
  const document = (number, sum, ours, theirs) =>
    `СекцияДокумент=Платежное поручение\nНомер=${number}\nДата=15.10.2025\nСумма=${sum}\n${ours}Счет=${OURS}\n` +
    `${theirs}Счет=${THEIRS}\n${theirs}ОКПО=${MILL}\nНазначениеПлатежа=за "світло; 1=1\nКонецДокумента`;
  const file = [
    `1CClientBankExchange\nРасчСчет=${OURS}`,
    `СекцияРасчСчет\nРасчСчет=${OURS}\nНачальныйОстаток=0\nВсегоПоступило=1200.50\nКонечныйОстаток=1170.50\nКонецРасчСчет`,
    document(41, '1200.50', 'Получатель', 'Плательщик'),
    document(42, '30.00', 'Плательщик', 'Получатель'),
    'КонецФайла\n',
  ].join('\n');

  test.each(['windows-1251', 'cp1125', 'utf-8'])('is read in %s', (encoding) => {
    const saved = iconv.encode(file, encoding);
    expect(linesIn(saved)).toEqual(BOTH_WAYS);
    expect(read(saved).content.rows[0]).toMatchObject({ row: 9, account: OURS, purpose: 'за "світло; 1=1' });
  });

  test.each([
    ['КонецФайла', '', 'cut short'],
    ['КонецДокумента\nСекцияДокумент=Платежное поручение\n', '', 'cut short'],
    [`ПолучательСчет=${OURS}`, 'ПолучательСчет=1', 'direction is not known'],
    ['Сумма=30.00', 'Сумма=3.00', 'its rows come to 1197.50'],
  ])('is refused once “%s” is changed', (from, to, cause) => {
    expect(faultsOf(read(file.replace(from, to)))).toEqual([saying(cause)]);
  });
});

describe('a DBF', () => {
  const [names, ...records] = cells(FILES['Ukrgasbank statement']);
  function dbf(encoding, marks = '  ', rows = records) {
    const header = Buffer.alloc(32 * (names.length + 1) + 1);
    header.writeUInt8(3);
    header.writeUInt32LE(rows.length, 4);
    header.writeUInt16LE(header.length, 8);
    header.writeUInt16LE(1 + 12 * names.length, 10);
    for (const [at, name] of names.entries()) header.write(`${name.padEnd(11, '\0')}C\0\0\0\0\x0c`, 32 * (at + 1));
    header.write('\r', header.length - 1);
    const body = rows.map((row, at) => marks[at] + row.map((cell) => cell.padEnd(12)).join(''));
    return Buffer.concat([header, iconv.encode(body.join(''), encoding)]);
  }

  test.each(['windows-1251', 'cp1125'])('is read in %s, without its deleted records', (encoding) => {
    const file = dbf(encoding, ' * ', [records[0], ...records]);
    expect([linesIn(file), read(file).content.rows[0].purpose]).toEqual([BOTH_WAYS, 'світло']);
  });

  test('is refused if it is cut short', () => {
    expect(faultsOf(read(dbf('cp866').subarray(0, -20)))).toEqual([saying('cut short')]);
  });
});

test.each([
  ['camt.053', '<?xml version="1.0"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02">'],
  ['MT940', `\x01{1:F01}{4:\r\n:20:1\r\n:25:${OURS}\r\n:60F:C251015UAH0,00`],
  ['JSON', iconv.encode('[\n {"amount": 5}]', 'utf-16le', { addBOM: true })],
])('%s is refused by name, with what to export instead', (format, file) => {
  expect(faultsOf(read(file))).toEqual([expect.stringMatching(new RegExp(`is ${format}.* as CSV, XLSX, DBF`))]);
});

test('the sample of an unknown bank shows every mark, and its signature outlasts the rows', () => {
  const file = (...marks) => csv([['Коли', 'Бік', 'Скільки'], ...marks.map((mark, at) => ['15.10.2025', mark, at])]);
  const [long, short] = [read(file(...'1111111112')).sample, read(file('2')).sample];
  expect(long.rows.map(({ number }) => number)).toEqual([2, 3, 4, 5, 6, 11]);
  expect(long.signature).toBe(short.signature);
});
