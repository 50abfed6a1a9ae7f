import { say } from '../../rules/base/language.ts';
import { sumUah, uah } from '../../rules/base/money/amounts.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import { readNumber } from '../../rules/base/parse/number.ts';
import type { Layout } from '../layout.ts';
import type { StatementRow } from '../model/statement.ts';
import type { Report } from '../report.ts';
import { Cells } from '../table/cells.ts';
import type { Row } from '../table/sheet.ts';
import { statementTable } from './chosen-columns.ts';
import { type Section, sectionsOf } from './client-bank-sections.ts';
import type { Bank } from './columns.ts';
import { readStatement } from './read-statement.ts';
import { checkTotals, type Total, turnoverOf } from './totals.ts';

const BANK: Bank = { name: say('1C exchange file', 'Файл обміну 1С'), needs: [], isUnsigned: true };

/** The documents are laid out as a table, so that they are read and checked like any other statement's rows. */
const HEADER: Row = {
  number: 0,
  cells: ['Дата', 'Сумма', 'Д/К', 'Наш IBAN', 'Контрагент', 'Код контрагента', 'Документ', 'Назначение', 'Валюта'],
};

const NEITHER = say(
  'Neither account of the document is the file’s own (РасчСчет), so its direction is not known. Export the statement again.',
  'Жоден рахунок документа не є рахунком виписки (РасчСчет), тож напрям платежу невідомий. Вивантажте виписку ще раз.',
);
const NOT_BOOKED = say(
  'The document has no day of receipt (ДатаПоступило), though others do, so it may not have been paid. Export the statement again.',
  'Документ не має дати надходження (ДатаПоступило), хоча інші мають, тож його могли не оплатити. Вивантажте виписку ще раз.',
);

const plain = (account: string): string => account.replaceAll(' ', '').toUpperCase();
const accountOf = ({ get }: Section, side: string): string => plain(get(`${side}Счет`, `${side}РасчСчет`));

/** An IBAN ends with the account's number, which older exports give alone. */
const isSame = (a: string, b: string): boolean =>
  a === b ||
  (Math.min(a.length, b.length) >= 9 && a.startsWith('UA') !== b.startsWith('UA') && (a.endsWith(b) || b.endsWith(a)));

function rowsOf(documents: readonly Section[], own: readonly string[], report: Report): Row[] {
  const ownOf = (document: Section, side: string) => own.find((account) => isSame(account, accountOf(document, side)));
  const hasBookingDays = documents.some(({ get }) => get('ДатаПоступило'));
  return documents.flatMap((document): Row[] => {
    const { row, get } = document;
    const [isTo, isFrom] = [ownOf(document, 'Получатель'), ownOf(document, 'Плательщик')];
    // A transfer between two of the file's accounts is listed for each, and only its days tell which one this is.
    const isReceived = isTo && !(isFrom && get('ДатаСписано') && !get('ДатаПоступило'));
    if (!isTo && !isFrom) report.fault({ row }, NEITHER);
    if (isReceived && hasBookingDays && !get('ДатаПоступило')) report.fault({ row }, NOT_BOOKED);
    const [ours, theirs] = isReceived ? ['Получатель', 'Плательщик'] : ['Плательщик', 'Получатель'];
    const parts = [1, 2, 3, 4, 5, 6].map((part) => get(`НазначениеПлатежа${part}`));
    const cells = [
      get(isReceived ? 'ДатаПоступило' : 'ДатаСписано', 'Дата', 'ДатаДокумента'),
      get('Сумма'),
      isReceived ? 'К' : 'Д',
      ownOf(document, ours) ?? '',
      get(`${theirs}1`, theirs),
      get(...['ОКПО', 'ЕДРПОУ', 'ЄДРПОУ', 'Код', 'ИНН'].map((key) => theirs + key)),
      get('Номер', 'НомерДокумента'),
      get('НазначениеПлатежа') || parts.join(' ').trim(),
      get('Валюта', 'КодВалюты') || 'UAH',
    ];
    return [{ number: row, cells }];
  });
}

function totalsOf({ row, get }: Section, lines: readonly StatementRow[], accountAt: Map<number, unknown>): Total[] {
  const [from, to] = [readDay(get('ДатаНачала')).value, readDay(get('ДатаКонца')).value];
  const isWithin = ({ paidOn }: StatementRow) => (!from || from <= paidOn) && (!to || paidOn <= to);
  const ofAccount = lines.filter((line) => accountAt.get(line.row) === plain(get('РасчСчет')));
  const spans = [ofAccount.filter(isWithin), ...(to ? [] : [ofAccount.filter(({ paidOn }) => paidOn === from)])].map(
    turnoverOf,
  );
  const [opening, received, paidOut, closing] = [
    'НачальныйОстаток',
    'ВсегоПоступило',
    'ВсегоСписано',
    'КонечныйОстаток',
  ]
    .map((key) => readNumber(get(key), 'uk').value)
    .map((value) => (value === undefined ? undefined : uah(value)));
  const totals: (Total | undefined)[] = [
    received && { row, of: 'received', stated: received, counted: spans.map((span) => span.received) },
    paidOut && { row, of: 'paidOut', stated: paidOut, counted: spans.map((span) => span.paidOut) },
    opening &&
      closing && { row, of: 'balance', stated: closing, counted: spans.map(({ net }) => sumUah([opening, net])) },
  ];
  return totals.flatMap((total) => total || []);
}

export const clientBank: Layout = {
  name: BANK.name,
  kinds: ['statement'],
  unquoted: true,
  recognise({ lines }, { choices }) {
    if (!lines?.find((line) => line.trim())?.match(/^\s*1CClientBankExchange/i)) return undefined;
    return (report) => {
      const { documents, accounts, ownAccounts } = sectionsOf(lines);
      const rows = rowsOf(documents, ownAccounts.map(plain), report);
      const table = statementTable(BANK, { name: '', rows: [HEADER, ...rows] }, HEADER, {});
      const content = readStatement(table, Cells.of(table, report, choices), choices);
      const accountAt = new Map(rows.map(({ number, cells }) => [number, cells[3]]));
      const totals = accounts.flatMap((account) => totalsOf(account, content.rows, accountAt));
      if (report.faultCount === 0) checkTotals(totals, choices, report);
      // The file itself has no columns.
      for (const fault of report.faults) delete fault.column;
      return content;
    };
  },
};
