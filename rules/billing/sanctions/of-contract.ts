import { type Day, later, nextAfter } from '../../base/days/day.ts';
import { addMonths, dayOfMonth, type Month, monthOf } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { isZero, minusUah, sumUah, uah } from '../../base/money/amounts.ts';
import { invalid } from '../../base/refusal.ts';
import type { SanctionKind } from '../../catalog/law/law.ts';
import type { Topic } from '../../catalog/reference/reference.ts';
import { dueDatesOf } from '../../contract/account/account.ts';
import { dueDate } from '../../contract/account/due-date.ts';
import { isEnergy, isPrepayment } from '../../contract/account/invoice.ts';
import type { Claim } from '../../contract/account/ledger.ts';
import type { SanctionAmounts, SanctionsTable } from '../../contract/account/sanctions-table.ts';
import type { Postings } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { refuseRejected } from '../../contract/guards.ts';
import type { Dossier } from '../../contract/state.ts';
import { billedByOldSystem } from '../../contract/takeover/opening-balance.ts';
import { noValue } from '../../formula/series/names.ts';
import { CPI, NBU_RATE } from '../../formula/series/series.ts';
import { allKnown, isMissing, Missing } from '../../formula/value.ts';
import { type SanctionTerms, sanctionsOn, suspensionsFor } from './calculate.ts';

/** The last day on which an energy instalment can be paid without sanctions, if there is one yet. */
function lastFreeDay(dossier: Dossier, { invoice, dueOn }: Claim): Day | undefined {
  const { sanctions, finalInvoice, payments } = dossier.offerOf(invoice.month);
  if (sanctions.onAdvances || !isPrepayment(invoice)) return dueOn;
  const final = dossier.contract.invoices.find(({ kind, month }) => kind === 'final' && month === invoice.month);
  if (!final) return undefined;
  const [finalDue] = dueDatesOf(dossier.contract, final);
  return later(dueOn, finalDue ?? dueDate(dossier, final.month, finalInvoice.due ?? payments.due, final.issuedOn));
}

/** The energy instalments that were not paid in full by their due date, as far as `through`. */
function lateClaims({ account }: Dossier, through: Day): Claim[] {
  return account.claims.filter(
    ({ invoice, dueOn, unpaid, lowerings }) =>
      isEnergy(invoice) && dueOn < through && (unpaid.gt(0) || lowerings.some(({ on }) => on > dueOn)),
  );
}

const indexUsedFrom = ({ reference }: Dossier, month: Month): Day =>
  dayOfMonth(addMonths(month, 1), reference.law.inflation.indexUsedFromDay);

/** The kinds that the period's offer bills by itself, and those that the law gives once they are claimed. */
function termsOf(dossier: Dossier, month: Month, alsoClaimed: readonly SanctionKind[]): SanctionTerms {
  const { contract, reference, today } = dossier;
  const { penalty, interestPercent, inflation } = dossier.offerOf(month).sanctions;
  const claimed = [...alsoClaimed, ...eventsOf(contract, 'sanctions-claimed').flatMap(({ kinds }) => kinds)];
  const indexOf = (indexed: Month) =>
    today >= indexUsedFrom(dossier, indexed) ? reference.cpi.ofMonth(indexed) : undefined;
  return {
    penalty,
    interestPercent:
      interestPercent ?? (claimed.includes('interest') ? reference.law.onDemand.interestPercent : undefined),
    inflation: inflation || claimed.includes('inflation') ? { roundIndex: false, indexOf } : undefined,
  };
}

/** What has accrued on each late instalment through a day, billed or not. */
export function accruedThrough(
  dossier: Dossier,
  through: Day,
  alsoClaimed: readonly SanctionKind[] = [],
): SanctionsTable[] | Missing {
  const { contract, reference, life } = dossier;
  const consumerKind = contract.application.consumer.kind;
  const ofContract = [
    ...suspensionsFor(reference.law, consumerKind, contract.id),
    ...eventsOf(contract, 'sanctions-waived'),
  ];
  return allKnown(
    lateClaims(dossier, through).flatMap((claim) => {
      const { invoice, amount, lowerings } = claim;
      const dueOn = lastFreeDay(dossier, claim);
      if (!dueOn) return [];
      const payments = lowerings.map((lowering) => ({ on: lowering.on, amount: uah(lowering.amount) }));
      const pauses = [...ofContract, ...billedByOldSystem(invoice, life)];
      const delay = { amount: uah(amount), dueOn, through, payments, consumerKind, pauses };
      const table = sanctionsOn(delay, termsOf(dossier, invoice.month, alsoClaimed), reference);
      return isMissing(table) ? table : { ...table, invoiceNumber: invoice.number };
    }),
  );
}

export function totalsOf(parts: readonly SanctionAmounts[]): SanctionAmounts {
  const of = (kind: SanctionKind) => sumUah(parts.map((part) => part[kind]));
  return { penalty: of('penalty'), interest: of('interest'), inflation: of('inflation') };
}

export const billedSanctions = ({ contract }: Dossier): SanctionAmounts =>
  totalsOf(contract.invoices.flatMap(({ basis }) => basis.lines ?? []));

/** Whether a later 1st of the month may have anything to bill. */
export function outlookOf(dossier: Dossier): 'accruing' | 'awaiting-index' | 'nothing-to-bill' {
  if (lateClaims(dossier, dossier.today).some(({ unpaid }) => unpaid.gt(0))) return 'accruing';
  const tables = accruedThrough(dossier, dossier.today);
  if (isMissing(tables)) return 'accruing';
  const [accrued, billed] = [totalsOf(tables), billedSanctions(dossier)];
  if (!isZero(minusUah(sumUah(Object.values(accrued)), sumUah(Object.values(billed))))) return 'accruing';
  return tables.some(({ awaitedIndices }) => awaitedIndices.length > 0) ? 'awaiting-index' : 'nothing-to-bill';
}

/** The indices that the sanctions need, and that should have been entered by now. */
export function lateIndices(dossier: Dossier): Missing {
  const tables = accruedThrough(dossier, dossier.today);
  if (isMissing(tables)) return tables;
  const late = tables
    .flatMap(({ awaitedIndices }) => awaitedIndices)
    .filter((month) => dossier.today >= indexUsedFrom(dossier, month));
  return new Missing(
    late.map((month) => ({
      figure: `series:${CPI}@${month}`,
      text: noValue(CPI, say(month, month)),
    })),
  );
}

/** The next day on which a month's index comes into use. */
export function nextIndexDay(dossier: Dossier): Day | undefined {
  const month = monthOf(dossier.today);
  return nextAfter(dossier.today, [indexUsedFrom(dossier, addMonths(month, -1)), indexUsedFrom(dossier, month)]);
}

/** A contract that was never late is not woken when a rate or the law changes. */
export function sanctionTopics(dossier: Dossier): Topic[] {
  return lateClaims(dossier, dossier.today).length > 0 ? ['law', `series:${NBU_RATE}`, `series:${CPI}`] : [];
}

/** Nothing accrues for the days waived. What was billed for them comes back on the next sanctions invoice. */
export function waiveSanctions(dossier: Dossier, request: RequestOf<'sanctions-waived'>): Postings {
  refuseRejected(dossier);
  const to = request.to ?? dossier.today;
  if (request.from && request.from > to) {
    throw invalid(
      'from',
      say(
        `must not be after the last day waived, ${to}.`,
        `не може бути пізніше за останній день звільнення від санкцій, ${to}.`,
      ),
    );
  }
  return { events: [{ ...request, to }] };
}
