import { patched } from '@temporalio/workflow';
import type { StepResults } from '../activities/index.ts';
import type { ContractId, PeriodId } from '../outcome.ts';
import { TemporalRunner } from './runner.ts';

/**
 * Replays a run of format 018 or older, in which a step's result named the next step. It takes no new step: once the
 * history is used up, it continues as new, and the new run follows `lifecycle.ts`.
 */
class OlderRun extends TemporalRunner {
  protected override needsNewRun(): boolean {
    return super.needsNewRun() || patched('leave-older-run');
  }

  async replay<Result = string>(step: string): Promise<Result> {
    return (await this.run(step as keyof StepResults)) as Result;
  }

  async replayUntil(last: string, waitingStep: string): Promise<void> {
    for (let next = await this.replay(waitingStep); next !== last; next = await this.replay(waitingStep)) {
      const opened = await this.replay<{ period?: PeriodId } | null>(next);
      if (opened?.period) await this.startPeriod(opened.period.month);
    }
  }
}

export async function contract(id: ContractId): Promise<void> {
  const run = new OlderRun(id);
  while ((await run.replay('checkApplication')) === 'rejected') if (!run.hasPendingWork) return;
  await run.replayUntil('end', 'supply');
  await run.replay('endSupply');
  do await run.replayUntil('closed', 'windUp');
  while (run.hasPendingWork);
}

export async function collection(id: ContractId): Promise<void> {
  const run = new OlderRun(id);
  while (run.hasPendingWork) await run.replayUntil('closed', 'watchAccount');
}

export const supplier = (): Promise<void> => new OlderRun(null).replay('greetStaff');
