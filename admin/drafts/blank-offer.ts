import { say } from '../../rules/base/language.ts';

/** The clauses that every offer must have, on the usual terms. Its name and its price are left to write. */
export const BLANK_OFFER = {
  format: 1,
  joining: {
    text: say(
      'An application is checked for three working days. Unless it is rejected, the contract stands.',
      'Заяву перевіряють три робочі дні. Якщо її не відхилено, договір укладено.',
    ),
    window: '3 wd from receipt',
    criteria: [],
  },
  term: {
    text: say(
      'In force from the start of supply to the day in the application, or else to the end of that year.',
      'Договір чинний від початку постачання до дня, вказаного в заяві, а без нього — до кінця того року.',
    ),
    inForce: 'supply start',
    ends: 'application-or-year-end',
  },
  prolongation: {
    by: 'addendum',
    text: say('Only an addendum prolongs the contract.', 'Договір продовжують лише додатковою угодою.'),
  },
  volume: {
    text: say(
      'The declared volume can be changed until the month ends.',
      'Заявлений обсяг можна змінити до кінця місяця.',
    ),
  },
  finalPrice: { steps: [{ name: 'price', formula: '', unit: 'UAH/kWh' }] },
  finalInvoice: {
    text: say('Settlement is on the actual volume and price.', 'Остаточний розрахунок — за фактичним обсягом і ціною.'),
  },
  payments: {
    text: say(
      'An invoice with no other date is due 5 working days from receipt.',
      'Рахунок без іншого строку сплачують протягом 5 робочих днів від отримання.',
    ),
    due: '5 wd from receipt',
    moveOffDaysOff: true,
    account: 'special-regime',
    refundOnRequest: true,
  },
  sanctions: {
    text: say('A penalty at twice the NBU rate.', 'Пеня в розмірі подвійної облікової ставки НБУ.'),
    penalty: { nbuRateTimes: '2', countPaymentDay: false, wholeDelay: false },
    inflation: false,
  },
  supplierNotice: {
    text: say(
      "The supplier may end the contract on 20 days' notice, for arrears or an uncured breach.",
      'Постачальник може розірвати договір, попередивши за 20 днів, через прострочення або неусунене порушення.',
    ),
    days: 20,
    grounds: ['overdue', 'breach'],
    cureBy: '5 wd from notice',
  },
  consumerNotice: {
    text: say(
      "The consumer may switch supplier on 21 days' notice.",
      'Споживач може змінити постачальника, попередивши за 21 день.',
    ),
    days: 21,
    endsWithMonth: false,
  },
  voiding: {
    text: say(
      'The contract is void if the licence is revoked, the site changes owner, or a party goes bankrupt.',
      'Договір втрачає чинність у разі анулювання ліцензії, зміни власника об’єкта або банкрутства сторони.',
    ),
    causes: ['licence-revoked', 'owner-changed', 'bankrupt'],
  },
  examples: [],
};
