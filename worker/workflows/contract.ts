import { WorkflowExecutionAlreadyStartedError } from '@temporalio/common';
import { ParentClosePolicy, startChild } from '@temporalio/workflow';
import type { ContractId } from '../activities/index.ts';
import { billingPeriod } from './billing-period.ts';
import { Course } from './course.ts';
import { steps } from './steps.ts';

/** One contract, from its application until nothing is owed either way. */
export async function contract(id: ContractId): Promise<void> {
  const course = new Course(id);

  // Three working days, in which silence is acceptance.
  while ((await course.run(steps.checkApplication)) === 'rejected') {
    if (!course.hasNews) return;
  }

  await supply(course);
  await course.run(steps.endSupply);

  do await windUp(course);
  while (course.hasNews);
}

/** Month after month, and term after term, until a notice or the term ends it. */
async function supply(course: Course<ContractId>): Promise<void> {
  for (;;) {
    switch (await course.run(steps.supply)) {
      case 'openPeriod':
        await openPeriod(course);
        break;
      case 'announceNewTerms':
        await course.run(steps.announceNewTerms);
        break;
      case 'warnOfTermEnd':
        await course.run(steps.warnOfTermEnd);
        break;
      case 'prolong':
        await course.run(steps.prolong);
        break;
      case 'end':
        return;
    }
  }
}

/** A period outlives the run that starts it, since it settles after this one may have continued as new. */
async function openPeriod(course: Course<ContractId>): Promise<void> {
  const opened = await course.run(steps.openPeriod);
  if (!opened) return;
  try {
    const { workflowId, period } = opened;
    await startChild(billingPeriod, { workflowId, args: [period], parentClosePolicy: ParentClosePolicy.ABANDON });
  } catch (error) {
    // The relay got there first, with news for this period.
    if (!(error instanceof WorkflowExecutionAlreadyStartedError)) throw error;
  }
}

/** The last period settles, the exit fee is billed, debts and refunds are paid. A late correction opens it again. */
async function windUp(course: Course<ContractId>): Promise<void> {
  for (;;) {
    switch (await course.run(steps.windUp)) {
      case 'chargeExitFee':
        await course.run(steps.chargeExitFee);
        break;
      case 'close':
        await course.run(steps.close);
        break;
      case 'reopen':
        await course.run(steps.reopen);
        break;
      case 'closed':
        return;
    }
  }
}
