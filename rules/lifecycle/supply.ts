import { addDays, type Day, nextAfter } from '../base/days/day.ts';
import { addMonths, firstDay, type Month, monthOf } from '../base/days/month.ts';
import { say } from '../base/language.ts';
import { periodOf } from '../billing/periods/period.ts';
import { opensOn } from '../billing/periods/steps.ts';
import type { Notification } from '../catalog/messages/kinds.ts';
import { type Changes, type Decision, goOn, START_OVER, type Task, wait } from '../contract/decision.ts';
import { eventsOf } from '../contract/event.ts';
import { isOver, type Lifecycle } from '../contract/lifecycle.ts';
import { notYetRaised } from '../contract/notifications.ts';
import { dueReminders, reminderDays } from '../contract/reminder.ts';
import type { ContractState } from '../contract/state.ts';
import { announceNewTerms, offerTopics } from './changes/announce-terms.ts';
import { exitFeeTasks } from './ending/exit-fee.ts';
import { objectionTo, openBreach } from './ending/grounds.ts';
import { termReminders } from './ending/term-reminders.ts';

function nextPeriod(state: ContractState): { month: Month; opensOn: Day } | undefined {
  let month = monthOf(state.lifecycle.billedFrom);
  while (state.contract.openedMonths.includes(month)) month = addMonths(month, 1);
  const period = periodOf(state, month);
  return period.supplied ? { month: period.month, opensOn: opensOn(period) } : undefined;
}

function newTermMessages({ contract, lifecycle, today }: ContractState): Changes | undefined {
  const notifications = lifecycle.prolongedOn
    .filter((from) => from <= today)
    .map((from, index): Notification => {
      const next = lifecycle.prolongedOn[index + 1];
      const details = { from, endsOn: next ? addDays(next, -1) : lifecycle.termEnds };
      return { kind: 'prolonged', key: `prolonged:${from}`, details };
    });
  return notYetRaised(contract, notifications);
}

function monthToOpen(state: ContractState): Month | undefined {
  const next = nextPeriod(state);
  return next && next.opensOn <= state.today ? next.month : undefined;
}

/** As long before as the consumer is told by default. */
const DAYS_TO_AGREE_AN_ADDENDUM = 45;

/** From this day staff are asked for the addendum without which the contract lapses. */
function addendumAskedFrom({ prolongation, termEnds, ending }: Lifecycle): Day | undefined {
  return prolongation?.by === 'addendum' && termEnds && !ending
    ? addDays(termEnds, -DAYS_TO_AGREE_AN_ADDENDUM)
    : undefined;
}

function supplyTasks(state: ContractState): Task[] {
  const tasks = exitFeeTasks(state);
  const [askedFrom, { termEnds }] = [addendumAskedFrom(state.lifecycle), state.lifecycle];
  if (askedFrom && termEnds && state.today >= askedFrom) {
    const text = say(
      `Supply stops after ${termEnds} unless an addendum is signed: record one by then, if the contract is to go on.`,
      `Без додаткової угоди постачання припиниться після ${termEnds}: зареєструйте її до цього дня, якщо договір має тривати.`,
    );
    tasks.push({ kind: 'term-lapsing', subject: termEnds, dueOn: termEnds, text });
  }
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

/** Raises the messages that are due, and waits until a term is over, a month is due to open, or there is an `outcome`. */
function whileSupplying<Outcome extends string>(
  state: ContractState,
  reason: string,
  outcome: Outcome | undefined,
): Decision<Outcome | 'term-over' | 'month-due'> {
  const { lifecycle, today } = state;
  if (lifecycle.rejection) return START_OVER;
  if (newTermMessages(state)) return goOn('term-over', announceNewTerms(state));
  const reminders = termReminders(state);
  const changes = {
    notifications: [announceNewTerms(state), dueReminders(state, reminders)].flatMap((one) => one?.notifications ?? []),
  };
  if (monthToOpen(state)) return goOn('month-due', changes);
  if (outcome) return goOn(outcome, changes);

  const eves = [lifecycle.termEnds, lifecycle.supplyTo, openBreach(state)?.cureBy];
  const until = nextAfter(today, [
    nextPeriod(state)?.opensOn,
    ...reminderDays(state, reminders),
    addendumAskedFrom(lifecycle),
    ...lifecycle.prolongedOn,
    ...eventsOf(state.contract, 'offer-changed').map(({ fromMonth }) => firstDay(fromMonth)),
    ...eves.map((eve) => eve && addDays(eve, 1)),
  ]);
  return wait({ reason, until, tasks: supplyTasks(state), watches: offerTopics(state) }, changes);
}

export function supply(state: ContractState): Decision<'month-due' | 'notice-given' | 'term-over'> {
  const { ending, termEnds } = state.lifecycle;
  const reason = `the next month to bill${termEnds ? `, in a term that ends on ${termEnds}` : ''}`;
  return whileSupplying(state, reason, ending ? 'notice-given' : isOver(state.lifecycle) ? 'term-over' : undefined);
}

export function openPeriod(state: ContractState): Decision<Month | null> {
  const opens = monthToOpen(state);
  return goOn(opens ?? null, opens && { opens });
}

export function awaitNoticeEnd(state: ContractState): Decision<'month-due' | 'term-over' | 'expired' | 'withdrawn'> {
  const { ending, supplyTo } = state.lifecycle;
  if (!ending) return goOn('withdrawn');
  return whileSupplying(
    state,
    `the end of the notice period, on ${supplyTo}`,
    isOver(state.lifecycle) ? 'expired' : undefined,
  );
}

export function prolong(state: ContractState): Decision<'prolonged' | 'lapsed'> {
  const messages = newTermMessages(state);
  return goOn(!messages && isOver(state.lifecycle) && !monthToOpen(state) ? 'lapsed' : 'prolonged', messages);
}

export function endSupply({ contract, lifecycle }: ContractState): Changes | undefined {
  if (!isOver(lifecycle)) return undefined;
  const resumed = eventsOf(contract, 'resumed').at(-1);
  const key = resumed ? `ended:${resumed.seq}` : 'ended';
  return notYetRaised(contract, [{ kind: 'ended', key, details: { endsOn: lifecycle.endsOn } }]);
}
