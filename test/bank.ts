import { expect } from 'vitest';
import { Directory } from '../imports/bank/directory.ts';

export const [MILL, BAKERY, STRANGER] = ['00100227', '99000011', '99000028'];

export const lineOf = (more) => ({
  ...{ paidOn: '2025-10-15', amount: '100.00', account: '' },
  ...{ payer: '', code: '', document: '', purpose: '' },
  ...more,
});

/** Each contract's id is its number, and each invoice's the two numbers. An invoice is given as its unpaid sum, or in full. */
export function directoryOf(contracts) {
  const entries = Object.entries(contracts);
  return new Directory(
    entries.map(([number, { invoices: _invoices, ...more }]) => ({
      ...{ contractId: number, contractNumber: number, consumerName: `ТОВ «${number}»` },
      ...{ code: `код ${number}`, status: 'active', debt: '0.00', receivedOn: '2020-01-01', balanceOn: null },
      ...more,
    })),
    entries.flatMap(([contractId, { invoices = {} }]) =>
      Object.entries(invoices).map(([number, more]) => ({
        id: `${contractId}:${number}`,
        contractId,
        number,
        kind: 'final',
        issuedOn: '2025-10-15',
        asks: [],
        ...(typeof more === 'string' ? { unpaid: more } : more),
      })),
    ),
  );
}

export const PRIVAT24_HEADINGS =
  'ЄДРПОУ;МФО;Рахунок;Валюта;Номер документу;Дата операції;МФО банку;Назва банку;Рахунок кореспондента;ЄДРПОУ кореспондента;Кореспондент;Сума;Призначення платежу;';

/** As the bank writes it: nothing is quoted, and і is Latin. */
export function privat24Csv(lines) {
  const rows = lines
    .map(lineOf)
    .map(({ paidOn, amount, account, payer, code, document, purpose, currency = 'UAH' }) => {
      const [own, day] = [`00000001;305299;${account};${currency}`, paidOn.split('-').reverse().join('.')];
      return `${own};${document};${day};300001;АТ "ПРИКЛАД";UA00;${code};${payer};${amount};${purpose};`;
    });
  return [PRIVAT24_HEADINGS, ...rows.map((row) => row.replaceAll('і', 'i')), ''].join('\r\n');
}

/** Waits for the fetch of the NBU rate that was asked for. */
export const feedWhenIdle = (driver) =>
  expect.poll(async () => (await driver.call('GET', '/rate-feed')).askedAt, { timeout: 30_000 }).toBeNull();
