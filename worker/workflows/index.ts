import { patched } from '@temporalio/workflow';
import * as lifecycle from '../lifecycle.ts';
import type { ContractId, PeriodId } from '../outcome.ts';
import * as older from './older-runs.ts';
import { TemporalRunner } from './runner.ts';

export { delivery } from './delivery.ts';
export { rateFeed } from './rate-feed.ts';

const isOlderRun = (): boolean => !patched('business-outcomes');

export function contract(id: ContractId): Promise<void> {
  return isOlderRun() ? older.contract(id) : lifecycle.contract(new TemporalRunner(id));
}

export function billingPeriod(id: PeriodId): Promise<void> {
  return lifecycle.billingPeriod(new TemporalRunner(id));
}

export function collection(id: ContractId): Promise<void> {
  return isOlderRun() ? older.collection(id) : lifecycle.penalties(new TemporalRunner(id));
}

/** The installation's own: each morning it tells staff of stale rates, and sends them the digest. It never ends. */
export function supplier(): Promise<void> {
  return isOlderRun() ? older.supplier() : new TemporalRunner(null).run('sendDailyDigest');
}
