import { addDays, nextAfter } from '../../base/days/day.ts';
import { type Decision, finish, goOn, type Postings, type Task, wait } from '../../contract/decision.ts';
import { dueReminders, type Reminder, reminderDays } from '../../contract/reminder.ts';
import type { Dossier } from '../../contract/state.ts';
import type { Missing } from '../../formula/value.ts';
import { announceNewTerms, offerTopics } from '../changes/announce-terms.ts';
import { applicantOf, criteriaInWords, eligibility } from './criteria.ts';

/** Runs in the request that brings the facts, so a failed criterion rejects on its day even if no worker is up. */
export async function rejectIfIneligible(dossier: Dossier): Promise<Postings> {
  if (dossier.life.status !== 'checking') return {};
  const { failed } = await eligibility(dossier.offer, applicantOf(dossier));
  if (failed.length === 0) return {};
  const reason = `Criteria not met: ${criteriaInWords(dossier.offer, failed)}.`;
  return { events: [{ type: 'rejected', reason, failedCriteria: failed }] };
}

/** `unknown` is what the criteria still lack. Silence would accept the application without it. */
export function checkReminders({ contract, life, offer }: Dossier, unknown: Missing): Reminder[] {
  if (life.status !== 'checking' || unknown.gaps.length === 0) return [];
  const lastDay = contract.checkEndsOn;
  const details = { lastDay, missing: unknown.gaps.map(({ text }) => text) };
  return [{ kind: 'check-closing', key: 'check-closing', details, offer: offer.id, on: lastDay, until: lastDay }];
}

/** Waits out the window. Silence is acceptance. */
export async function checkApplication(dossier: Dossier): Promise<Decision<'accepted' | 'rejected'>> {
  const { life, contract, offer } = dossier;
  if (life.takeover) return goOn('accepted');
  if (life.rejection) {
    const { reason, failedCriteria } = life.rejection;
    const details = { reason, failedCriteria };
    return finish('rejected', { notifications: [{ kind: 'rejected', key: 'rejected', details }] });
  }
  if (life.status !== 'checking') {
    const details = { effectiveFrom: life.effectiveFrom, supplyFrom: life.supplyFrom };
    return goOn('accepted', { notifications: [{ kind: 'accepted', key: 'accepted', details }] });
  }
  const { unknown } = await eligibility(offer, applicantOf(dossier));
  const dueOn = contract.checkEndsOn;
  const tasks = unknown.gaps.map(({ figure, text }): Task => ({ kind: 'missing-fact', subject: figure, text, dueOn }));
  const reminders = checkReminders(dossier, unknown);
  const until = nextAfter(dossier.today, [addDays(dueOn, 1), ...reminderDays(dossier, reminders)]);
  const notifications = [announceNewTerms(dossier), dueReminders(dossier, reminders)].flatMap(
    (one) => one?.notifications ?? [],
  );
  return wait({ until, tasks, watches: offerTopics(dossier) }, { notifications });
}
