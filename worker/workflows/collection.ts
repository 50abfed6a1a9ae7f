import type { ContractId } from '../activities/index.ts';
import { Course } from './course.ts';
import { steps } from './steps.ts';

/** One contract's account. It sleeps while nothing is unpaid, since sanctions follow from dates and need no timer. */
export async function collection(id: ContractId): Promise<void> {
  const course = new Course(id);

  while (course.hasNews) {
    switch (await course.run(steps.watchAccount)) {
      case 'remindOfPayment': // two working days before a due date
        await course.run(steps.remindOfPayment);
        break;
      case 'announceOverdue': // the day after it
        await course.run(steps.announceOverdue);
        break;
      case 'applyArrearsRules': // a warning of disconnection or a notice, where the offer gives one by itself
        await course.run(steps.applyArrearsRules);
        break;
      case 'billSanctions': // the 1st of each month
        await course.run(steps.billSanctions);
        break;
      case 'closed':
        break;
    }
  }
}
