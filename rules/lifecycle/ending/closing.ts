import { isZero } from '../../base/money/amounts.ts';
import { awaitsCorrection, periodOf } from '../../billing/periods/period.ts';
import { lateIndices, nextIndexDay, outlookOf, sanctionTopics } from '../../billing/sanctions/of-contract.ts';
import { awaiting, type Decision, finish, goOn, type Postings, wait } from '../../contract/decision.ts';
import type { Dossier } from '../../contract/state.ts';
import { isMissing, Missing } from '../../formula/value.ts';
import { type Agenda, firstDue } from '../schedule.ts';
import { exitFeeInvoices, exitFeeTasks } from './exit-fee.ts';

/** Every period is settled, and nothing is owed or still to be billed either way. */
async function isSquare(dossier: Dossier): Promise<boolean> {
  const { debt, credit, refundDue } = dossier.account;
  const periods = dossier.contract.openedMonths.map((month) => periodOf(dossier, month));
  const fees = await exitFeeInvoices(dossier);
  return (
    [debt, credit, refundDue].every(isZero) &&
    periods.every((period) => !period.supplied || (period.final && !awaitsCorrection(period))) &&
    !isMissing(fees) &&
    fees.length + exitFeeTasks(dossier).length === 0 &&
    outlookOf(dossier) === 'nothing-to-bill'
  );
}

async function chargeExitFee(dossier: Dossier): Promise<Postings | undefined> {
  const invoices = await exitFeeInvoices(dossier);
  return isMissing(invoices) || invoices.length === 0 ? undefined : { invoices };
}

async function close(dossier: Dossier): Promise<Postings | undefined> {
  return dossier.life.status === 'ended' && (await isSquare(dossier)) ? { events: [{ type: 'closed' }] } : undefined;
}

async function reopen(dossier: Dossier): Promise<Postings | undefined> {
  return dossier.life.status === 'closed' && !(await isSquare(dossier))
    ? { events: [{ type: 'reopened' }] }
    : undefined;
}

export const closingDuties = { reopen, chargeExitFee, close } satisfies Agenda<string, Dossier>;

/** Waits, once supply has ended, for the account to come square. */
export async function windUp(dossier: Dossier): Promise<Decision<keyof typeof closingDuties | 'closed'>> {
  const due = await firstDue(closingDuties, dossier);
  if (due) return goOn(due);
  const watches = sanctionTopics(dossier);
  if (dossier.life.status === 'closed') return finish('closed', {}, { watches });
  const awaitsIndex = outlookOf(dossier) === 'awaiting-index';
  const { tasks } = awaiting(Missing.among([await exitFeeInvoices(dossier), awaitsIndex && lateIndices(dossier)]));
  const until = awaitsIndex ? nextIndexDay(dossier) : undefined;
  return wait({ until, tasks: [...exitFeeTasks(dossier), ...tasks], watches });
}
