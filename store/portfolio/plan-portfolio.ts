import { setImmediate } from 'node:timers/promises';
import type { Choices } from '../../imports/model/choices.ts';
import type { PortfolioContent } from '../../imports/model/content.ts';
import type { Finding } from '../../imports/model/finding.ts';
import { PortfolioValidator } from '../../imports/portfolio/validate.ts';
import type { RunningContract } from '../../rules/lifecycle/takeover/take-over.ts';
import { audit } from '../audit/record.ts';
import type { Plan, Progress } from '../imports/plan.ts';
import type { Transaction } from '../transaction.ts';
import { consumersCoded, contractsNumbered, holdsOn } from './stored.ts';
import { takeOver } from './take-over.ts';

function change(tx: Transaction, running: RunningContract): Plan['changes'][number] {
  return async ({ actor }) => {
    const { application, takeover } = running;
    const { contract, account } = await takeOver(tx, running);
    const after = { ...application, fromMonth: takeover.firstMonth, debt: account.debt, credit: account.credit };
    const subject = { subjectId: contract.id, subject: application.number };
    await audit(tx, actor, { area: 'contract', action: 'taken-over', ...subject, after });
  };
}

export async function planPortfolio(
  tx: Transaction,
  { contracts }: PortfolioContent,
  progress: Progress,
  choices: Choices = {},
): Promise<Plan> {
  const applications = contracts.map(({ application }) => application);
  const stored = await contractsNumbered(
    tx.db,
    applications.map(({ number }) => number),
  );
  const holds = await holdsOn(
    tx.db,
    applications.flatMap(({ sites }) => sites.map(({ eic }) => eic)),
  );
  const consumers = await consumersCoded(
    tx.db,
    applications.map(({ consumer }) => consumer.code),
  );
  const validate = new PortfolioValidator(tx.reference, tx.today(), { contracts: stored, holds, consumers }, choices);

  const [findings, changes]: [Finding[], Plan['changes']] = [[], []];
  for (const [index, contract] of contracts.entries()) {
    const { found, added } = await validate.validate(contract);
    findings.push(...found);
    if (added) changes.push(change(tx, added));
    progress(index + 1, contracts.length);
    // Validation waits for no I/O, so requests would get no turn until the whole file was done.
    await setImmediate();
  }
  return { findings, changes };
}
