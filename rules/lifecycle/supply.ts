import { addDays, type Day, nextAfter } from '../base/days/day.ts';
import { addMonths, firstDay, type Month, monthOf } from '../base/days/month.ts';
import { say } from '../base/language.ts';
import { periodOf } from '../billing/periods/period.ts';
import { opensOn } from '../billing/periods/steps.ts';
import type { Notification } from '../catalog/messages/kinds.ts';
import { type Decision, goOn, type Postings, type Task, wait } from '../contract/decision.ts';
import { eventsOf } from '../contract/event.ts';
import { isOver } from '../contract/lifecycle.ts';
import { untold } from '../contract/notifications.ts';
import { dueReminders, reminderDays } from '../contract/reminder.ts';
import type { Dossier } from '../contract/state.ts';
import { announceNewTerms, offerTopics } from './changes/announce-terms.ts';
import { exitFeeTasks } from './ending/exit-fee.ts';
import { objectionTo, openBreach } from './ending/grounds.ts';
import { termReminders } from './ending/term-reminders.ts';
import { type Agenda, firstDue } from './schedule.ts';

function nextPeriod(dossier: Dossier): { month: Month; opensOn: Day } | undefined {
  const last = dossier.contract.openedMonths.at(-1);
  const period = periodOf(dossier, last ? addMonths(last, 1) : monthOf(dossier.life.billedFrom));
  return period.supplied ? { month: period.month, opensOn: opensOn(period) } : undefined;
}

function prolong({ contract, life, today }: Dossier): Postings | undefined {
  const notifications = life.prolongedOn
    .filter((from) => from <= today)
    .map((from, index): Notification => {
      const next = life.prolongedOn[index + 1];
      const details = { from, endsOn: next ? addDays(next, -1) : life.termEnds };
      return { kind: 'prolonged', key: `prolonged:${from}`, details };
    });
  return untold(contract, notifications);
}

const warnOfTermEnd = (dossier: Dossier): Postings | undefined => dueReminders(dossier, termReminders(dossier));

function openPeriod(dossier: Dossier): Postings | undefined {
  const next = nextPeriod(dossier);
  return next && next.opensOn <= dossier.today ? { opens: next.month } : undefined;
}

export const supplyDuties = { announceNewTerms, prolong, warnOfTermEnd, openPeriod } satisfies Agenda<string, Dossier>;

function supplyTasks(dossier: Dossier): Task[] {
  const tasks = exitFeeTasks(dossier);
  const breach = openBreach(dossier);
  if (dossier.life.suspended) {
    const text = say(
      'Supply is suspended, so no period opens: when it is restored, record that.',
      'Постачання призупинено, тому розрахункові періоди не відкриваються: коли його відновлять, зареєструйте це.',
    );
    tasks.push({ kind: 'supply-suspended', subject: 'supply', text });
  }
  if (breach && !dossier.life.ending && !objectionTo('breach', dossier)) {
    const text = say(
      `The breach noticed on ${breach.on} was not cured by ${breach.cureBy}: give notice, or record its cure.`,
      `Порушення, про яке повідомлено ${breach.on}, не усунено до ${breach.cureBy}: повідомте про розірвання або зареєструйте усунення.`,
    );
    tasks.push({ kind: 'breach-uncured', subject: breach.on, text });
  }
  return tasks;
}

/** Waits, while the contract supplies, for the next thing that is due. */
export async function supply(dossier: Dossier): Promise<Decision<keyof typeof supplyDuties | 'end'>> {
  const { life, today } = dossier;
  const due = await firstDue(supplyDuties, dossier);
  if (due || isOver(life)) return goOn(due ?? 'end');
  const eves = [life.termEnds, life.supplyTo, openBreach(dossier)?.cureBy];
  return wait({
    until: nextAfter(today, [
      nextPeriod(dossier)?.opensOn,
      ...reminderDays(dossier, termReminders(dossier)),
      ...life.prolongedOn,
      ...eventsOf(dossier.contract, 'offer-changed').map(({ fromMonth }) => firstDay(fromMonth)),
      ...eves.map((eve) => eve && addDays(eve, 1)),
    ]),
    tasks: supplyTasks(dossier),
    watches: offerTopics(dossier),
  });
}

export function endSupply({ contract, life }: Dossier): Decision {
  return goOn(null, untold(contract, [{ kind: 'ended', key: 'ended', details: { endsOn: life.endsOn } }]));
}
