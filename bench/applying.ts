import { dayAheadPrice, hourly, madeUpEdrpou, madeUpEic, usualLoad } from '../cli/demo/made-up.ts';
import { Day } from '../rules/base/days/day.ts';
import type { HourlyDay } from '../rules/base/days/hourly-days.ts';
import type { Call } from './calling.ts';
import { applyFile, csv, previewFile } from './importing.ts';
import { rounded, secondsOf, tell } from './progress.ts';
import { withSandbox } from './serving.ts';

const TODAY = '2025-02-03';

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

/** The import's state is asked for all the while, and the slowest answer is kept. */
async function take(call: Call, name: string, content: string) {
  let slowestMs = 0;
  const timed: Call = async (method, path, body) => {
    const asked = performance.now();
    const reply = await call<never>(method, path, body);
    if (method === 'GET') slowestMs = Math.max(slowestMs, Math.round(performance.now() - asked));
    return reply;
  };
  const began = performance.now();
  const file = await previewFile(timed, name, content);
  const previewSeconds = rounded((performance.now() - began) / 1000);
  const applySeconds = rounded(await secondsOf(() => applyFile(timed, file)));
  return { new: file.preview?.counts.new, previewSeconds, applySeconds, slowestMs };
}

for (const count of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 1000]) {
  const results: Record<string, object> = {};
  await withSandbox(TODAY, async ({ call }) => {
    for (const [name, content] of Object.entries(filesFor(count))) {
      tell(`importing the ${name} of ${count} contracts`);
      results[name] = await take(call, name, content);
    }
  });
  console.table(results);
}
