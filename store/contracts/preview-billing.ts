import type { Month } from '../../rules/base/days/month.ts';
import { awaitReadings, correct, followChanges, issueAdvance, settle } from '../../rules/billing/periods/steps.ts';
import type { Postings, Task } from '../../rules/contract/decision.ts';
import { isOver, isRunning } from '../../rules/contract/lifecycle.ts';
import type { Dossier } from '../../rules/contract/state.ts';
import { collectionDuties } from '../../rules/lifecycle/collection/collect.ts';
import { closingDuties } from '../../rules/lifecycle/ending/closing.ts';
import { type Agenda, firstDue } from '../../rules/lifecycle/schedule.ts';
import { supplyDuties } from '../../rules/lifecycle/supply.ts';
import type { Listener } from '../../rules/lifecycle/workflows-to-wake.ts';
import type { Books } from '../transaction.ts';
import { isPeriod } from '../workflows/identity.ts';
import { roundOf } from '../workflows/progress.ts';
import { post } from './apply-changes.ts';
import { loadPeriod } from './load.ts';

/** In the order of the billing period's workflow. */
const PERIOD_STEPS = [issueAdvance, followChanges, awaitReadings, settle, correct];

/** Workflows take turns in the order of their names: periods by month, then collection, then the contract. */
function firstWoken({ db }: Books, contractId: string) {
  return db
    .selectFrom('workflows')
    .innerJoin('wakeUps', 'workflowId', 'id')
    .select(['id', 'listener'])
    .where('contractId', '=', contractId)
    .orderBy('listener', (by) => by.collate('C'))
    .$narrowType<{ listener: Listener }>()
    .executeTakeFirst();
}

async function dueOf<Name extends string, Input>(
  agenda: Agenda<Name, Input>,
  input: Input,
): Promise<Postings | undefined> {
  const duty = await firstDue(agenda, input);
  return duty && agenda[duty](input);
}

async function contractDuty(dossier: Dossier): Promise<Postings | undefined> {
  if (isRunning(dossier.life)) return supplyDuties.openPeriod(dossier);
  return isOver(dossier.life) ? dueOf(closingDuties, dossier) : undefined;
}

/**
 * For a rehearsal only: takes the steps that the woken workflows would take today, by the same rules, and says what
 * each period would then be waiting for.
 */
export async function foresee(books: Books, changed: Dossier): Promise<{ dossier: Dossier; waitsFor: Task[] }> {
  let dossier = changed;
  const contractId = dossier.contract.id;
  const waits = new Map<Month, Task[]>();

  async function follow(month: Month): Promise<void> {
    for (const step of PERIOD_STEPS) {
      const decision = await step(await loadPeriod(books, dossier, month));
      dossier = await post(books, dossier, decision.postings, month);
      if (decision.next === 'go-on') continue;
      waits.set(month, decision.rest.tasks?.filter(({ kind }) => kind === 'missing-data') ?? []);
      return;
    }
  }

  /** Does one duty, since that may wake a workflow which goes first. Says whether there was one. */
  async function doDuty(listener: 'collection' | 'contract'): Promise<boolean> {
    const postings = await (listener === 'contract'
      ? contractDuty(dossier)
      : dueOf(collectionDuties, { dossier, round: await roundOf(books.db, { contractId, listener }, dossier.today) }));
    if (postings) dossier = await post(books, dossier, postings, listener);
    return !!postings;
  }

  for (let woken = await firstWoken(books, contractId); woken; woken = await firstWoken(books, contractId)) {
    if (isPeriod(woken.listener)) await follow(woken.listener);
    else if (await doDuty(woken.listener)) continue;
    await books.db.deleteFrom('wakeUps').where('workflowId', '=', woken.id).execute();
  }
  return { dossier, waitsFor: [...waits.values()].flat() };
}
