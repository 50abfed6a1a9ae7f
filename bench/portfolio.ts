import { hourly, madeUpEdrpou, madeUpEic, usualLoad, wobble } from '../cli/demo/made-up.ts';
import { enterForecasts, enterPrices } from '../cli/demo/market.ts';
import { setUpSupplier } from '../cli/demo/staff.ts';
import { Day } from '../rules/base/days/day.ts';
import type { HourlyDay } from '../rules/base/days/hourly-days.ts';
import { addMonths, Month, spanOf } from '../rules/base/days/month.ts';
import { present } from '../rules/base/invariant.ts';
import { sum, uah } from '../rules/base/money/amounts.ts';
import { type Call, inLanes } from './calling.ts';
import { applyFile, csv, previewFile } from './importing.ts';

/** The day on which the sandbox must start. */
export const FIRST_DAY = Day.parse('2025-01-01');
export const MONTH = Month.parse('2025-01');
export const CLOSING_DAY = Day.parse('2025-02-03');

/** What each offer needs from a consumer. */
export const OFFERS = [
  { id: 'tsukrovyk-4' },
  { id: 'delekta-8', lastInput: 'purchaseCost' },
  { id: 'solipower', isHourly: true, hasPlan: true },
  { id: 'ternogaz-1', isHourly: true, hasPlan: true, input: 'supplierCosts', hasNoTerm: true },
  { id: 'dniproazot-2', isHourly: true },
];

/** Every offer without a last input waits for one of these. One settles on what was bought in the month before. */
const LAST_SERIES = new Map([
  [addMonths(MONTH, -1), '/series/purchase-price-balancing'],
  [MONTH, '/series/day-ahead'],
]);

const totalOf = (days: HourlyDay[]) => sum(days.flatMap(({ values }) => values));

function madeUpContract(serial: number) {
  const [offer, kw] = [present(OFFERS[serial % OFFERS.length], 'an offer'), 10 + (serial % 190)];
  return {
    serial,
    offer,
    kw,
    number: `${serial}/Б`,
    // One in seven pays nothing, and so has reminders and sanctions. The others have paid about two months ahead.
    credit: serial % 7 === 0 ? '' : kw * 740 * 15,
    plan: () => hourly(spanOf(MONTH), (day, hour) => usualLoad(kw, day, hour)),
    used: () =>
      hourly(spanOf(MONTH), (day, hour) => usualLoad(kw, day, hour) * (1.05 + 0.2 * wobble(hour, day, serial))),
  };
}
type MadeUp = ReturnType<typeof madeUpContract>;

const portfolioFile = (contracts: MadeUp[]): string =>
  csv(
    'Contract;Offer;Consumer;Code;E-mail;Supply from;Term ends;First month;Last price, UAH/kWh;Balance on;Credit;EIC;Permitted power;Month of volume;Declared, kWh',
    contracts.flatMap(({ serial, offer, kw, number, credit, plan }) => {
      const declared = totalOf(plan());
      return [0, 1, 2].map((ahead) => [
        ...[number, offer.id, `ТОВ «Зразок ${serial}»`, madeUpEdrpou(serial), `office${serial}@example.com`],
        ...['2024-06-01', offer.hasNoTerm ? '' : '2025-12-31', MONTH, '6.40', '2024-12-31', credit],
        ...[madeUpEic(serial), kw * 2, addMonths(MONTH, ahead), declared],
      ]);
    }),
  );

async function idsByNumber(call: Call): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (let page = 1; ; page += 1) {
    const { data } = await call<{ data: { id: string; number: string }[] }>(
      'GET',
      `/contracts?perPage=200&page=${page}`,
    );
    if (data.length === 0) return ids;
    for (const { number, id } of data) ids.set(number, id);
  }
}

export interface ReadyToClose {
  /** In the order of their numbers. */
  contractIds: string[];
  /** Enters the figures that every final invoice is waiting for. Doing so again changes nothing. */
  enterLastFigures(call: Call): Promise<void>;
}

/**
 * Takes over so many made-up contracts, a fifth under each offer, and lives a month with them through the API: two
 * advances, plans, reminders, readings and all prices but the last. All is at rest when it returns.
 */
export async function liveAMonth(call: Call, count: number, tell: (stage: string) => void): Promise<ReadyToClose> {
  const contracts = Array.from({ length: count }, (_, index) => madeUpContract(index + 1));
  const restOn = (date: Day) => call('POST', '/clock', { date });

  tell('taking the portfolio over');
  await setUpSupplier(call);
  for (const ahead of [-1, 0, 1, 2]) await enterForecasts(call, addMonths(MONTH, ahead));
  await applyFile(call, await previewFile(call, 'portfolio', portfolioFile(contracts)));
  await restOn(FIRST_DAY);
  const ids = await idsByNumber(call);
  const idOf = ({ number }: MadeUp) => present(ids.get(number), 'a contract');
  const put = (contract: MadeUp, what: string, body: object) =>
    call('PUT', `/contracts/${idOf(contract)}/periods/${MONTH}/${what}`, body);

  tell('sending plans');
  await inLanes(4, contracts, async (one) => one.offer.hasPlan && put(one, 'plan', { days: one.plan() }));
  tell('living the month');
  await restOn(CLOSING_DAY);

  tell('sending readings');
  const heldBack: [string, object | string | undefined][] = [];
  for (const [month, last] of LAST_SERIES) {
    const allButLast: Call = async (method, path, body) => {
      if (path !== last) return call(method, path, body);
      heldBack.push([path, body]);
      return undefined as never;
    };
    await enterPrices(allButLast, month);
  }
  const lastInputs: unknown[][] = [];
  await inLanes(4, contracts, async (contract) => {
    const { offer, number, serial } = contract;
    const days = contract.used();
    const [eic, kwh] = [madeUpEic(serial), totalOf(days)];
    if (offer.input) await put(contract, 'inputs', { [offer.input]: uah(kwh.times('0.11')) });
    if (offer.lastInput) lastInputs.push([number, MONTH, uah(kwh.times('5.83'))]);
    await put(contract, 'consumption', offer.isHourly ? { eic, days } : { eic, kwh: kwh.toFixed(0) });
  });
  await restOn(CLOSING_DAY);

  return {
    contractIds: contracts.map(idOf),
    async enterLastFigures(call) {
      for (const [path, body] of heldBack) await call('POST', path, body);
      if (lastInputs.length === 0) return;
      await applyFile(call, await previewFile(call, 'inputs', csv('Contract;Month;purchaseCost', lastInputs)));
    },
  };
}
