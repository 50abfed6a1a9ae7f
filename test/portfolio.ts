import { madeUpEdrpou, madeUpEic } from '../cli/demo/made-up.ts';
import { PORTFOLIO_COLUMNS } from '../imports/model/portfolio-columns.ts';

/** The first row of a contract that can be taken over on 2 April 2025. */
export const contractRow = (serial, more) => ({
  number: `${serial}/П`,
  offer: 'tsukrovyk-4',
  name: `ТОВ «Зразок ${serial}»`,
  code: madeUpEdrpou(serial),
  supplyFrom: '2022-06-15',
  endsOn: '2025-12-31',
  firstMonth: '2025-04',
  balanceOn: '2025-03-31',
  eic: madeUpEic(serial),
  permittedKw: '150.5',
  ...more,
});

export const DEBT = {
  invoice: 'СФ-17',
  issuedOn: '2025-02-05',
  debtMonth: '2025-01',
  dueOn: '2025-02-14',
  unpaid: '3650.4',
};

/** Headings and then rows. A key that is not a column of the template is a heading as it stands. */
export function tableOf(rows, language = 'en') {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const headings = names.map((name) => PORTFOLIO_COLUMNS[name]?.[language] ?? name);
  return [headings, ...rows.map((row) => names.map((name) => row[name] ?? ''))];
}

export const portfolioCsv = (...rows) =>
  tableOf(rows)
    .map((row) => row.join(';'))
    .join('\n');
