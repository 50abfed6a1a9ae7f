import { invariant } from '../../rules/base/invariant.ts';
import { createPool } from '../../store/connect.ts';
import { CLOSING_DAY, FIRST_DAY, liveAMonth, MONTH } from '../portfolio.ts';
import { secondsOf, tell } from '../progress.ts';
import { type Serving, withSandbox } from '../serving.ts';
import { backTestMs } from './back-test.ts';
import { bareStepMs } from './bare-steps.ts';

/** Times are milliseconds for each contract, but for the bare step's. */
export interface Close extends Footprint {
  /** From the takeover until the last figure is all that is missing. */
  monthMs: number;
  closeMs: number;
  bareStepMs: number;
  backTestMs: number;
  workerMiB: number;
}

async function measure(serving: Serving, count: number): Promise<Close> {
  const { call, temporalAddress, stopWorker } = serving;
  const saying = (stage: string) => tell(`${stage} (${count} contracts)`);
  const finals = async () => (await call<{ total: number }>('GET', `/invoices?kind=final&month=${MONTH}`)).total;
  const perContract = (seconds: number) => (seconds * 1000) / count;

  const began = performance.now();
  const { enterLastFigures } = await liveAMonth(call, count, saying);
  const monthMs = (performance.now() - began) / count;
  invariant((await finals()) === 0, 'every final invoice waits for the last figures');

  saying('timing bare steps');
  const bareBefore = await bareStepMs(temporalAddress);
  saying('closing the month');
  const closeSeconds = await secondsOf(async () => {
    await enterLastFigures(call);
    await call('POST', '/clock', { date: CLOSING_DAY });
  });
  invariant((await finals()) === count, 'every contract has its final invoice');
  saying('timing bare steps again');
  const bareAfter = await bareStepMs(temporalAddress);

  saying('back-testing');
  return {
    monthMs,
    closeMs: perContract(closeSeconds),
    bareStepMs: (bareBefore + bareAfter) / 2,
    backTestMs: await backTestMs(call, count),
    ...(await footprintOf(serving.databaseUrl, count)),
    workerMiB: await stopWorker(),
  };
}

export const measureClose = (count: number, settings?: NodeJS.ProcessEnv): Promise<Close> =>
  withSandbox(FIRST_DAY, (serving) => measure(serving, count), settings);

interface Footprint {
  /** What the database has grown to, indexes included, for each contract. */
  storedKiB: number;
}

async function footprintOf(databaseUrl: string, count: number): Promise<Footprint> {
  const pool = createPool(databaseUrl);
  const { rows } = await pool
    .query<{ bytes: number }>('select sum(pg_total_relation_size(relid))::bigint as bytes from pg_stat_user_tables')
    .finally(() => pool.end());
  return { storedKiB: (rows[0]?.bytes ?? Number.NaN) / 1024 / count };
}
