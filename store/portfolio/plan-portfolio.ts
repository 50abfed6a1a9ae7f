import { setImmediate } from 'node:timers/promises';
import type { PortfolioContent } from '../../imports/model/content.ts';
import type { Finding } from '../../imports/model/finding.ts';
import { PortfolioJudge } from '../../imports/portfolio/validate.ts';
import type { RunningContract } from '../../rules/lifecycle/takeover/take-over.ts';
import { audit } from '../audit/record.ts';
import type { Plan, Progress } from '../imports/plan.ts';
import type { Books } from '../transaction.ts';
import { contractsNumbered, holdsOn } from './stored.ts';
import { takeOver } from './take-over.ts';

function change(books: Books, running: RunningContract): Plan['changes'][number] {
  return async ({ actor }) => {
    const { application, takeover } = running;
    const { contract, account } = await takeOver(books, running);
    const after = { ...application, fromMonth: takeover.firstMonth, debt: account.debt, credit: account.credit };
    const subject = { subjectId: contract.id, subject: application.number };
    await audit(books, actor, { area: 'contract', action: 'taken-over', ...subject, after });
  };
}

export async function planPortfolio(books: Books, { contracts }: PortfolioContent, progress: Progress): Promise<Plan> {
  const applications = contracts.map(({ application }) => application);
  const stored = await contractsNumbered(
    books.db,
    applications.map(({ number }) => number),
  );
  const holds = await holdsOn(
    books.db,
    applications.flatMap(({ sites }) => sites.map(({ eic }) => eic)),
  );
  const judge = new PortfolioJudge(books.reference, books.today(), stored, holds);

  const [findings, changes]: [Finding[], Plan['changes']] = [[], []];
  for (const [index, contract] of contracts.entries()) {
    const { found, added } = await judge.judge(contract);
    findings.push(...found);
    if (added) changes.push(change(books, added));
    progress(index + 1, contracts.length);
    // Judging waits for no I/O, so requests would get no turn until the whole file was done.
    await setImmediate();
  }
  return { findings, changes };
}
