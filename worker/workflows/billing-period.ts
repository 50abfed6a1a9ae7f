import type { PeriodId } from '../activities/index.ts';
import { Course } from './course.ts';
import { steps } from './steps.ts';

/** One month of one contract. Started again after it has finished, it passes through to the correction. */
export async function billingPeriod(period: PeriodId): Promise<void> {
  const course = new Course(period);

  await course.run(steps.issueAdvance); // waits for its day, the declared volume and the forecast price
  await course.run(steps.followChanges); // bills changes of volume and price until the period is over
  await course.run(steps.awaitReadings);
  await course.run(steps.settle); // waits for prices and inputs

  while (course.hasNews) await course.run(steps.correct);
}
