import { announceNewTerms, offerTopics } from '../changes/announce-terms.ts';
import { type Decision, finish, goOn, type Postings, type Task, wait } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import { addDays } from '../days/day.ts';
import { applicantOf, criteriaInWords, eligibility } from './criteria.ts';

/** Runs in the request that brings the facts, so a failed criterion rejects on its day even if no worker is up. */
export async function rejectIfIneligible(dossier: Dossier): Promise<Postings> {
  if (dossier.life.status !== 'checking') return {};
  const { failed } = await eligibility(dossier.offer, applicantOf(dossier));
  if (failed.length === 0) return {};
  const reason = `Criteria not met: ${criteriaInWords(dossier.offer, failed)}.`;
  return { events: [{ type: 'rejected', reason, failedCriteria: failed }] };
}

/** Waits out the window. Silence is acceptance. */
export async function checkApplication(dossier: Dossier): Promise<Decision<'accepted' | 'rejected'>> {
  const { life, contract, offer } = dossier;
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
  return wait({ until: addDays(dueOn, 1), tasks, watches: offerTopics(dossier) }, announceNewTerms(dossier));
}
