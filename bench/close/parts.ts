import { Lifetime } from '../../cli/lifetime.ts';
import { invariant } from '../../rules/base/invariant.ts';
import { openMailbox } from '../mailbox.ts';
import { rounded } from '../progress.ts';
import { type Close, measureClose } from './measure.ts';

const [SMALL, LARGE] = [300, 3000];

let smallClose: Promise<Close> | undefined;
function measureSmall(): Promise<Close> {
  smallClose ??= measureClose(SMALL);
  return smallClose;
}

const inBareSteps = ({ closeMs, bareStepMs }: Close): number => rounded(closeMs / bareStepMs, 2);
const backTestSpeedup = ({ closeMs, backTestMs }: Close): number => rounded(closeMs / backTestMs);

export async function close(): Promise<Record<string, number>> {
  const small = await measureSmall();
  return {
    closeInBareSteps: inBareSteps(small),
    backtestSpeedup: backTestSpeedup(small),
    closeMs: rounded(small.closeMs),
    bareStepMs: rounded(small.bareStepMs),
    backtestMs: rounded(small.backTestMs, 2),
  };
}

export async function growth(): Promise<Record<string, number>> {
  const [small, large] = [await measureSmall(), await measureClose(LARGE)];
  return {
    closeGrowth: rounded(large.closeMs / small.closeMs, 2),
    workerMiB: Math.round(large.workerMiB),
    largeCloseInBareSteps: inBareSteps(large),
    largeBacktestSpeedup: backTestSpeedup(large),
    largeCloseMs: rounded(large.closeMs),
    largeMonthMs: Math.round(large.monthMs),
    largeStoredKiB: Math.round(large.storedKiB),
  };
}

export async function mail(): Promise<Record<string, number>> {
  const lifetime = new Lifetime();
  const { settings, mails } = await openMailbox(lifetime);
  const mailed = await measureClose(SMALL, settings).finally(() => lifetime.stopAll());
  const withFiles = new Set(mails.filter(({ files }) => files > 0).map(({ to }) => to));
  invariant(withFiles.size >= SMALL, 'every consumer is mailed its documents');
  return { closeWithMailInBareSteps: inBareSteps(mailed), closeWithMailMs: rounded(mailed.closeMs) };
}
