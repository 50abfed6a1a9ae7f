import { firstDue } from '../../rules/contracts/agenda.ts';
import type { Postings, Task } from '../../rules/contracts/decision.ts';
import type { Dossier } from '../../rules/contracts/dossier.ts';
import { isOver, isRunning } from '../../rules/contracts/life.ts';
import { supplyDuties } from '../../rules/contracts/supply.ts';
import { Month } from '../../rules/days/month.ts';
import { closingDuties } from '../../rules/ending/closing.ts';
import { awaitReadings, correct, followChanges, issueAdvance, settle } from '../../rules/periods/steps.ts';
import type { Books } from '../books.ts';
import { loadPeriod } from './load.ts';
import { post } from './post.ts';

/** In the order of the billing period's workflow. */
const PERIOD_STEPS = [issueAdvance, followChanges, awaitReadings, settle, correct];

async function takeWokenPeriod({ db }: Books, contractId: string): Promise<Month | undefined> {
  const first = await db
    .selectFrom('workflows')
    .innerJoin('wakeUps', 'workflowId', 'id')
    .select(['id', 'listener'])
    .where('contractId', '=', contractId)
    .where('listener', 'not in', ['contract', 'collection'])
    .orderBy('listener')
    .executeTakeFirst();
  if (first) await db.deleteFrom('wakeUps').where('workflowId', '=', first.id).execute();
  return first && Month.parse(first.listener);
}

async function contractDuty(dossier: Dossier): Promise<Postings | undefined> {
  if (isRunning(dossier.life)) return supplyDuties.openPeriod(dossier);
  const duty = isOver(dossier.life) ? await firstDue(closingDuties, dossier) : undefined;
  return duty && closingDuties[duty](dossier);
}

/**
 * For a rehearsal only: takes the steps that the woken workflows would take today, by the same rules, and says what
 * each period would then be waiting for.
 */
export async function foresee(books: Books, changed: Dossier): Promise<{ dossier: Dossier; waitsFor: Task[] }> {
  let dossier = changed;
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

  for (;;) {
    const month = await takeWokenPeriod(books, dossier.contract.id);
    const postings = month ? undefined : await contractDuty(dossier);
    if (month) await follow(month);
    else if (postings) dossier = await post(books, dossier, postings, 'contract');
    else return { dossier, waitsFor: [...waits.values()].flat() };
  }
}
