import { addDays, type Day, nextAfter } from '../base/days/day.ts';
import { addMonths, firstDay, type Month, monthOf } from '../base/days/month.ts';
import { say } from '../base/language.ts';
import { periodOf } from '../billing/periods/period.ts';
import { opensOn } from '../billing/periods/steps.ts';
import type { Notification } from '../catalog/messages/kinds.ts';
import { type Changes, type Decision, goOn, type Task, wait } from '../contract/decision.ts';
import { eventsOf } from '../contract/event.ts';
import { isOver } from '../contract/lifecycle.ts';
import { notYetRaised } from '../contract/notifications.ts';
import { dueReminders, reminderDays } from '../contract/reminder.ts';
import type { ContractState } from '../contract/state.ts';
import { announceNewTerms, offerTopics } from './changes/announce-terms.ts';
import { exitFeeTasks } from './ending/exit-fee.ts';
import { objectionTo, openBreach } from './ending/grounds.ts';
import { termReminders } from './ending/term-reminders.ts';
import { firstDue, type Schedule } from './schedule.ts';

function nextPeriod(state: ContractState): { month: Month; opensOn: Day } | undefined {
  const last = state.contract.openedMonths.at(-1);
  const period = periodOf(state, last ? addMonths(last, 1) : monthOf(state.lifecycle.billedFrom));
  return period.supplied ? { month: period.month, opensOn: opensOn(period) } : undefined;
}

function prolong({ contract, lifecycle, today }: ContractState): Changes | undefined {
  const notifications = lifecycle.prolongedOn
    .filter((from) => from <= today)
    .map((from, index): Notification => {
      const next = lifecycle.prolongedOn[index + 1];
      const details = { from, endsOn: next ? addDays(next, -1) : lifecycle.termEnds };
      return { kind: 'prolonged', key: `prolonged:${from}`, details };
    });
  return notYetRaised(contract, notifications);
}

const warnOfTermEnd = (state: ContractState): Changes | undefined => dueReminders(state, termReminders(state));

function openPeriod(state: ContractState): Changes | undefined {
  const next = nextPeriod(state);
  return next && next.opensOn <= state.today ? { opens: next.month } : undefined;
}

export const supplySchedule = { announceNewTerms, prolong, warnOfTermEnd, openPeriod } satisfies Schedule<
  string,
  ContractState
>;

function supplyTasks(state: ContractState): Task[] {
  const tasks = exitFeeTasks(state);
  const breach = openBreach(state);
  if (state.lifecycle.suspended) {
    const text = say(
      'Supply is suspended, so no period opens: when it is restored, record that.',
      'Постачання призупинено, тому розрахункові періоди не відкриваються: коли його відновлять, зареєструйте це.',
    );
    tasks.push({ kind: 'supply-suspended', subject: 'supply', text });
  }
  if (breach && !state.lifecycle.ending && !objectionTo('breach', state)) {
    const text = say(
      `The breach noticed on ${breach.on} was not cured by ${breach.cureBy}: give notice, or record its cure.`,
      `Порушення, про яке повідомлено ${breach.on}, не усунено до ${breach.cureBy}: повідомте про розірвання або зареєструйте усунення.`,
    );
    tasks.push({ kind: 'breach-uncured', subject: breach.on, text });
  }
  return tasks;
}

/** Waits, while the contract supplies, for the next thing that is due. */
export async function supply(state: ContractState): Promise<Decision<keyof typeof supplySchedule | 'end'>> {
  const { lifecycle, today } = state;
  const due = await firstDue(supplySchedule, state);
  if (due || isOver(lifecycle)) return goOn(due ?? 'end');
  const eves = [lifecycle.termEnds, lifecycle.supplyTo, openBreach(state)?.cureBy];
  return wait({
    until: nextAfter(today, [
      nextPeriod(state)?.opensOn,
      ...reminderDays(state, termReminders(state)),
      ...lifecycle.prolongedOn,
      ...eventsOf(state.contract, 'offer-changed').map(({ fromMonth }) => firstDay(fromMonth)),
      ...eves.map((eve) => eve && addDays(eve, 1)),
    ]),
    tasks: supplyTasks(state),
    watches: offerTopics(state),
  });
}

export function endSupply({ contract, lifecycle }: ContractState): Decision {
  return goOn(null, notYetRaised(contract, [{ kind: 'ended', key: 'ended', details: { endsOn: lifecycle.endsOn } }]));
}
