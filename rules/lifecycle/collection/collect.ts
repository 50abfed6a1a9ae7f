import { nextAfter } from '../../base/days/day.ts';
import { addMonths, firstDay, monthOf } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { isPositive } from '../../base/money/amounts.ts';
import { actReminders, followActs } from '../../billing/periods/acts.ts';
import { outlookOf, sanctionTopics } from '../../billing/sanctions/of-contract.ts';
import { awaiting, type Decision, finish, goOn, type LastRun, type Task, wait } from '../../contract/decision.ts';
import { dueReminders, reminderDays } from '../../contract/reminder.ts';
import type { ContractState } from '../../contract/state.ts';
import { isMissing, Missing } from '../../formula/value.ts';
import { firstDue, type Schedule } from '../schedule.ts';
import { applyArrearsRules, arrearsDays } from './arrears-rules.ts';
import { followConnection } from './disconnection.ts';
import { followLimitation } from './limitation.ts';
import { announceOverdue, overdueDays, paidOffNotices, paymentReminders, remindOfPayment } from './reminders.ts';
import { sanctionsInvoice } from './sanctions-invoice.ts';

export interface CollectionDay {
  state: ContractState;
  lastRun: LastRun;
}

export const collectionSchedule = {
  billSanctions({ state, lastRun }) {
    const invoice = sanctionsInvoice(state, lastRun);
    return invoice && !isMissing(invoice) ? { invoices: [invoice] } : undefined;
  },
  remindOfPayment: ({ state, lastRun }) => remindOfPayment(state, lastRun),
  announceOverdue: ({ state }) => announceOverdue(state),
  applyArrearsRules: ({ state }) => applyArrearsRules(state),
} satisfies Schedule<string, CollectionDay>;

function accountTasks({ account, lifecycle, offer }: ContractState): Task[] {
  const tasks: Task[] = [];
  if (
    isPositive(account.overdue) &&
    lifecycle.status === 'active' &&
    offer.supplierNotice.grounds.includes('overdue')
  ) {
    const text = say(
      `${account.overdue} UAH is overdue: the supplier may give ${offer.supplierNotice.days} days' notice.`,
      `Прострочено ${account.overdue} грн: постачальник може розірвати договір, попередивши за ${offer.supplierNotice.days} дн.`,
    );
    tasks.push({ kind: 'may-terminate', subject: 'overdue', text });
  }
  if (isPositive(account.refundDue)) {
    const text = say(
      `${account.refundDue} UAH is due back to the consumer: pay it, and record the refund.`,
      `Споживачеві належить повернути ${account.refundDue} грн: перекажіть кошти й зареєструйте повернення.`,
    );
    tasks.push({ kind: 'refund', subject: 'refund', text });
  }
  if (isPositive(account.overRefunded)) {
    const text = say(
      `${account.overRefunded} UAH more was refunded than proved due, and no invoice asks for it: ask the consumer.`,
      `Повернуто на ${account.overRefunded} грн більше, ніж належало, і рахунку на цю суму немає: зверніться до споживача.`,
    );
    tasks.push({ kind: 'refund-too-large', subject: 'refund', text });
  }
  return tasks;
}

/** Waits for the next thing that the account needs. An account with nothing unpaid has no deadline at all. */
export async function watchAccount(day: CollectionDay): Promise<Decision<keyof typeof collectionSchedule | 'closed'>> {
  const due = await firstDue(collectionSchedule, day);
  if (due) return goOn(due);

  const { state, lastRun } = day;
  const { lifecycle, today } = state;
  const outlook = outlookOf(state);
  const watches = sanctionTopics(state);
  const owed = accountTasks(state);
  const isDone = lifecycle.status === 'closed' || lifecycle.status === 'rejected';
  if (isDone && outlook === 'nothing-to-bill' && owed.length === 0 && !isPositive(state.account.debt)) {
    return finish('closed', {}, { watches });
  }

  const followed = [followActs(state), followConnection(state), followLimitation(state)];
  const nextFirst = outlook === 'nothing-to-bill' ? undefined : firstDay(addMonths(monthOf(today), 1));
  const unbilled = awaiting(Missing.among([sanctionsInvoice(state, lastRun)]));
  const reminders = [...actReminders(state), ...paidOffNotices(state)];
  const until = nextAfter(today, [
    nextFirst,
    ...overdueDays(state),
    ...reminderDays(state, [...paymentReminders(state), ...reminders]),
    ...arrearsDays(state),
    ...followed.flatMap(({ days }) => days),
  ]);
  const tasks = [...owed, ...unbilled.tasks, ...followed.flatMap((one) => one.tasks)];
  return wait({ until, tasks, watches }, dueReminders(state, reminders));
}
