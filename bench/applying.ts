import { setTimeout as sleep } from 'node:timers/promises';
import type { ImportView } from '../api/views/import.ts';
import { dayAheadPrice, hourly, madeUpEdrpou, madeUpEic, usualLoad } from '../cli/demo/made-up.ts';
import { Day } from '../rules/days/day.ts';
import type { HourlyDay } from '../rules/days/hourly-days.ts';
import { isUnderWay } from '../rules/imports/preview.ts';
import { type Serving, serveSandbox } from './serving.ts';

const TODAY = '2025-02-03';

const csv = (headings: string, rows: unknown[][]): string => [headings, ...rows.map((row) => row.join(';'))].join('\n');
const spanOf = (from: string, to: string) => ({ from: Day.parse(from), to: Day.parse(to) });
const hourRows = (days: HourlyDay[], ...lead: string[]) =>
  days.flatMap(({ date, values }) => values.map((value, index) => [...lead, date, index + 1, value]));

/** Six and a half years of prices, and a January for so many contracts of one site each. */
function filesFor(count: number): Record<string, string> {
  const serials = Array.from({ length: count }, (_, index) => index + 1);
  const loadOf = (kw: number) => hourly(spanOf('2025-01-01', '2025-01-31'), (day, hour) => usualLoad(kw, day, hour));
  return {
    prices: csv('date;hour;price', hourRows(hourly(spanOf('2020-01-01', '2026-07-02'), dayAheadPrice))),
    portfolio: csv(
      'Contract;Offer;Consumer;Code;Supply from;Term ends;First month;Balance on;EIC;Permitted power',
      serials.map((n) => [
        `${n}/Б`,
        'tsukrovyk-4',
        `Зразок ${n}`,
        madeUpEdrpou(n),
        '2022-06-01;2025-12-31;2025-01;2025-01-31',
        madeUpEic(n),
        500,
      ]),
    ),
    readings: csv(
      'EIC;Date;Hour;Actual, kWh',
      serials.flatMap((n) => hourRows(loadOf(10 + (n % 200)), madeUpEic(n))),
    ),
    statement: csv(
      'Date;Received, UAH;Purpose',
      serials.map((n) => [TODAY, '1000.00', `Оплата за дог. № ${n}/Б`]),
    ),
  };
}

const secondsSince = (began: number): number => Number(((performance.now() - began) / 1000).toFixed(1));

/** Asks for the import's state all the while, and keeps the slowest answer. */
async function take({ call }: Serving, name: string, content: string) {
  let slowestMs = 0;
  async function until(state: ImportView['state'], { id }: ImportView): Promise<ImportView> {
    for (;;) {
      const asked = performance.now();
      const file = await call<ImportView>('GET', `/imports/${id}`);
      slowestMs = Math.max(slowestMs, Math.round(performance.now() - asked));
      if (file.state === state) return file;
      if (!isUnderWay(file.state))
        throw new Error(JSON.stringify(await call('GET', `/imports/${id}/findings?perPage=3`)));
      await sleep(100);
    }
  }
  const began = performance.now();
  const file = await until('ready', await call('POST', `/imports?name=${name}.csv`, content));
  const [previewSeconds, previewed] = [secondsSince(began), performance.now()];
  await until('applied', await call('POST', `/imports/${file.id}/apply`, { basedOn: file.revision }));
  return { new: file.preview?.counts.new, previewSeconds, applySeconds: secondsSince(previewed), slowestMs };
}

for (const count of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 1000]) {
  const [files, strum] = [filesFor(count), await serveSandbox(TODAY)];
  const results: Record<string, object> = {};
  try {
    for (const [name, content] of Object.entries(files)) {
      console.error(`${count} contracts: ${name}…`);
      results[name] = await take(strum, name, content);
    }
  } finally {
    await strum.stop();
  }
  console.table(results);
}
