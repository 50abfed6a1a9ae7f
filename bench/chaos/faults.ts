import { setTimeout as sleep } from 'node:timers/promises';
import { Client, Connection } from '@temporalio/client';
import type { Lifetime } from '../../cli/lifetime.ts';
import type { Mailbox } from '../mailbox.ts';
import { tell } from '../progress.ts';
import type { Dice } from './dice.ts';
import { type Installation, startAll } from './installation.ts';
import type { Payer } from './payments.ts';
import type { RateSource } from './rate-source.ts';
import type { Supervised } from './supervised.ts';
import { inWords, isIdle, untilWork } from './work.ts';

/** An installation that has its last figures, and whose workers are about to start. */
export interface Scene {
  installation: Installation;
  payer: Payer;
  mailbox: Mailbox;
  rates: RateSource;
  dice: Dice;
  lifetime: Lifetime;
}

/** Starts the workers, does its harm, and says what that was. Everything is up again when it returns. */
export type Fault = (scene: Scene) => Promise<string>;

/** A kill needs one payment to give the workers something to do, and one to be on its way. */
export const PAYMENTS_FOR_A_KILL = 2;

/** How long a kill waits for its share of the final invoices, which may be sitting out the timeouts of earlier kills. */
const PATIENCE_MS = 8000;
const LONGEST_AIM_MS = 80;
const LONGEST_DOWN_MS = 1000;

/**
 * Kills each part in turn, in an order that is shuffled for every round. The kills are spread over the final invoices,
 * and each comes just after a worker has done something. None waits for other parts to be back, so outages overlap.
 */
export const killAtRandom =
  (kills: number): Fault =>
  async ({ installation, payer, dice, lifetime }) => {
    const { postgres, temporal, apis, workers, pool } = installation;
    const { signal } = lifetime;
    const parts = [postgres, temporal, ...apis, ...workers];
    const victims: Supervised[] = [];
    while (victims.length < kills) victims.push(...dice.shuffled(parts));
    const share = Math.floor(payer.left / kills);

    const restarts = new Map<Supervised, Promise<void>>();
    const restart = (part: Supervised, afterMs: number) =>
      restarts.set(
        part,
        sleep(afterMs, undefined, { signal })
          .then(() => part.start())
          .catch((error) => lifetime.end(error)),
      );
    const { unsettled } = await untilWork(pool, signal, () => true);
    for (const worker of workers) restart(worker, 0);

    let [idle, whileSettling, whilePaying] = [0, 0, 0];
    for (const [index, victim] of victims.slice(0, kills).entries()) {
      await restarts.get(victim);
      const [mark, patience] = [Math.ceil(unsettled * (1 - index / kills)), AbortSignal.timeout(PATIENCE_MS)];
      await untilWork(pool, signal, (work) => work.unsettled <= mark || patience.aborted);
      const { done } = await untilWork(pool, signal, () => true);
      payer.send(share - 1);
      await untilWork(pool, signal, (work) => work.done > done || (isIdle(work) && payer.unanswered === 0));
      payer.send(1);
      await sleep(dice.between(0, LONGEST_AIM_MS), undefined, { signal });
      const work = await untilWork(pool, signal, () => true);
      const { unanswered } = payer;
      await victim.kill();
      tell(`kill ${index + 1} of ${kills}: ${victim.name}, with ${inWords(work)}, ${unanswered} payments unanswered`);
      if (isIdle(work) && unanswered === 0) idle += 1;
      whileSettling += Number(work.unsettled > 0);
      whilePaying += Number(unanswered > 0);
      restart(victim, dice.between(0, LONGEST_DOWN_MS));
    }
    await Promise.all(restarts.values());
    return `${kills} kills: ${kills - idle} with work in flight, ${whileSettling} before the last final invoice, ${whilePaying} with a payment unanswered`;
  };

async function nextFetchOfRate(address: string): Promise<Date | undefined> {
  const connection = await Connection.connect({ address });
  const schedule = new Client({ connection }).schedule.getHandle('rateFeed/strum');
  return (await schedule.describe().finally(() => connection.close())).info.nextActionTimes[0];
}

/** The mail server is busy until then, so that some mail is left to retries that only Temporal knew of. */
export const loseTemporal: Fault = async ({ installation, payer, mailbox, rates, lifetime }) => {
  const { temporal, workers, pool } = installation;
  const { signal } = lifetime;
  mailbox.isBusy = true;
  payer.send(Math.ceil(payer.left / 2));
  const before = await untilWork(pool, signal, () => payer.unanswered === 0);
  await startAll(workers);
  await untilWork(pool, signal, ({ unsettled, putOff }) => unsettled < before.unsettled && putOff > 0);
  await Promise.all([temporal, ...workers].map((part) => part.kill()));
  const lost = inWords(await untilWork(pool, signal, () => true));
  tell(`losing Temporal's data, with ${lost}`);
  installation.loseTemporalData();
  mailbox.isBusy = false;
  payer.send(Math.ceil(payer.left / 2));

  await temporal.start();
  await installation.strum('recover');
  const { requests } = rates;
  await startAll(workers);
  await untilWork(pool, signal, () => rates.requests > requests);
  if (!(await nextFetchOfRate(installation.temporalAddress))) throw new Error('The NBU rate is no longer scheduled.');
  return `lost with ${lost}`;
};
