import { isWrong, type Judgement } from '../../imports/validate/verdict.ts';
import type { Month } from '../../rules/base/days/month.ts';
import { conflict } from '../../rules/base/refusal.ts';
import type { LoadedPeriod } from '../../rules/billing/periods/period.ts';
import { rejectIfIneligible } from '../../rules/lifecycle/joining/check.ts';
import { type Actor, audit } from '../audit/record.ts';
import { post } from '../contracts/apply-changes.ts';
import { loadPeriod, lockDossier, readDossier } from '../contracts/load.ts';
import type { Books } from '../transaction.ts';
import type { Plan, Progress } from './plan.ts';

export interface ForPeriod<Item> {
  contractId: string;
  month: Month;
  item: Item;
}

type Judge<Item> = (period: LoadedPeriod, items: Item[]) => Judgement | Promise<Judgement>;

function byPeriod<Item>(placed: readonly ForPeriod<Item>[]) {
  const periods = new Map<string, { contractId: string; month: Month; items: Item[] }>();
  for (const { contractId, month, item } of placed) {
    const key = `${contractId} ${month}`;
    const period = periods.get(key) ?? { contractId, month, items: [] };
    periods.set(key, period);
    period.items.push(item);
  }
  return [...periods.values()].sort((a, b) => a.month.localeCompare(b.month));
}

/** Judges each period's items together. A change judges them again under the contract's lock, as a request would be. */
export async function planPeriods<Item>(
  books: Books,
  placed: readonly ForPeriod<Item>[],
  judge: Judge<Item>,
  progress: Progress,
): Promise<Plan> {
  const [plan, periods]: [Plan, ReturnType<typeof byPeriod<Item>>] = [{ findings: [], changes: [] }, byPeriod(placed)];

  async function take({ contractId, month, items }: (typeof periods)[number], actor: Actor): Promise<void> {
    const dossier = await lockDossier(books, contractId);
    const { findings, change } = await judge(await loadPeriod(books, dossier, month), items);
    const wrong = findings.find(isWrong);
    if (wrong) throw conflict(wrong.text);
    if (!change) return;
    const { action, postings, before, after } = change;
    const posted = await post(books, dossier, postings);
    await post(books, posted, await rejectIfIneligible(posted));
    const subject = { subjectId: contractId, subject: dossier.contract.application.number };
    await audit(books, actor, { area: 'contract', action, ...subject, before, after: { month, ...after } });
  }

  for (const [index, period] of periods.entries()) {
    const dossier = await readDossier(books, period.contractId);
    const { findings, change } = await judge(await loadPeriod(books, dossier, period.month), period.items);
    plan.findings.push(...findings);
    if (change) plan.changes.push(({ actor }) => take(period, actor));
    progress(index + 1, periods.length);
  }
  return plan;
}
