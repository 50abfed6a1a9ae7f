import type { Postings } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import type { RequestOf } from '../contracts/event-request.ts';
import { refuseUnlessRunning } from '../contracts/standing.ts';
import { addDays, type Day, daysBetween, earlier, later } from '../days/day.ts';
import { lastDay, monthOf } from '../days/month.ts';
import { periodOf } from '../periods/period.ts';
import { conflict, invalid } from '../refusal.ts';
import { objectionTo, openBreach } from './grounds.ts';

/** A notice is cut to a term that does not prolong itself, and a second notice must end the contract sooner. */
function endOfNotice({ life }: Dossier, asked: Day): Day {
  const { ending, supplyTo } = life;
  if (ending && asked >= ending.endsOn) {
    throw conflict(`The contract already ends on ${ending.endsOn}: a second notice must end it sooner than ${asked}.`);
  }
  return earlier(asked, supplyTo ?? asked);
}

export function noticeBreach(dossier: Dossier, request: RequestOf<'breach-noticed'>): Postings {
  refuseUnlessRunning(dossier);
  const cureBy = dossier.date(dossier.offer.supplierNotice.cureBy, { notice: dossier.today });
  return { events: [{ ...request, cureBy }] };
}

export function cureBreach(dossier: Dossier, request: RequestOf<'breach-cured'>): Postings {
  if (!openBreach(dossier)) throw conflict('No breach is open, so there is nothing to record as cured.');
  return { events: [request] };
}

export function giveSupplierNotice(dossier: Dossier, request: RequestOf<'supplier-notice'>, byRule?: string): Postings {
  refuseUnlessRunning(dossier);
  const { days, grounds } = dossier.offer.supplierNotice;
  if (!grounds.includes(request.ground)) {
    throw conflict(`this offer's grounds are ${grounds.join(' and ') || 'none'}, not ${request.ground}.`, 'ground');
  }
  const objection = objectionTo(request.ground, dossier);
  if (objection) throw conflict(`does not hold: ${objection}.`, 'ground');

  const earliest = addDays(dossier.today, days);
  if (request.endsOn && request.endsOn < earliest) {
    throw invalid('endsOn', `the notice takes ${days} days: give ${earliest} or later, or leave it out.`);
  }
  return { events: [{ ...request, endsOn: endOfNotice(dossier, request.endsOn ?? earliest), byRule }] };
}

export function giveConsumerNotice(dossier: Dossier, request: RequestOf<'consumer-notice'>): Postings {
  const { today, offer } = dossier;
  refuseUnlessRunning(dossier);
  if (request.endsOn < today) throw invalid('endsOn', `${request.endsOn} is past: give ${today} or later.`);
  const { days, endsWithMonth } = offer.consumerNotice;
  const asked = endsWithMonth ? lastDay(monthOf(later(request.endsOn, addDays(today, days - 1)))) : request.endsOn;
  return { events: [{ ...request, endsOn: endOfNotice(dossier, asked), noticeDays: daysBetween(today, asked) }] };
}

export function withdrawNotice(dossier: Dossier, request: RequestOf<'notice-withdrawn'>): Postings {
  refuseUnlessRunning(dossier);
  const { ending } = dossier.life;
  if (!ending) throw conflict('No notice is running, so there is nothing to withdraw.');
  if (ending.type === 'voided')
    throw conflict(`The contract is void (${ending.cause}), which is not a notice to withdraw.`);
  return { events: [request] };
}

/** The day may be past, since a supplier can learn of a bankruptcy or a sale after it happened. */
export function voidContract(dossier: Dossier, request: RequestOf<'voided'>): Postings {
  const { contract, offer, life } = dossier;
  const { causes } = offer.voiding;
  refuseUnlessRunning(dossier);
  if (!causes.includes(request.cause)) {
    throw conflict(
      `${request.cause} does not void this offer. Its causes are ${causes.join(', ') || 'none'}.`,
      'cause',
    );
  }
  if (request.endsOn < contract.receivedOn) {
    throw invalid('endsOn', `the application came on ${contract.receivedOn}: give that day or a later one.`);
  }
  if (life.supplyTo && request.endsOn > life.supplyTo) {
    throw conflict(`the contract already ends on ${life.supplyTo}: give that day or an earlier one.`, 'endsOn');
  }
  const settled = contract.invoices
    .filter(({ kind }) => kind === 'final')
    .map(({ month }) => periodOf(dossier, month).to);
  const settledTo = settled.sort().at(-1);
  if (settledTo && request.endsOn < settledTo) {
    throw conflict(`supply is settled through ${settledTo}: give that day or a later one.`, 'endsOn');
  }
  return { events: [request] };
}
