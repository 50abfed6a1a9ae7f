import type { Application } from '../contracts/application.ts';
import { newContract, type Received } from '../contracts/contract.ts';
import { Dossier } from '../contracts/dossier.ts';
import { offerOnSale } from '../contracts/governing-offer.ts';
import { resolveDate } from '../days/date-expression.ts';
import { type Day, yearEnd } from '../days/day.ts';
import type { Month } from '../days/month.ts';
import { say } from '../language.ts';
import type { Kwh } from '../money/amounts.ts';
import type { Offer } from '../offer/offer.ts';
import { periodOf } from '../periods/period.ts';
import { refuseAboveLimit } from '../periods/submissions.ts';
import type { Reference } from '../reference/reference.ts';
import { invalid } from '../refusal.ts';
import {
  refuseBadParameters,
  refuseClosedOffer,
  refuseImpossibleShares,
  refuseUnknownFacts,
} from './choice-of-offer.ts';

function refuseBadTerm({ id, term }: Offer, { supplyFrom, endsOn }: Application): void {
  if (!endsOn) {
    if (term.ends === 'application') {
      throw invalid(
        'endsOn',
        say(
          `is required by ${id}: give the last day of supply.`,
          `потрібно для пропозиції «${id}»: вкажіть останній день постачання.`,
        ),
      );
    }
    return;
  }
  if (term.ends === 'never') {
    throw invalid(
      'endsOn',
      say(`${id} has no term: leave it out.`, `договір за пропозицією «${id}» безстроковий: не заповнюйте.`),
    );
  }
  if (term.ends === 'year-end' && endsOn !== yearEnd(supplyFrom)) {
    throw invalid(
      'endsOn',
      say(
        `${id} runs to ${yearEnd(supplyFrom)}: leave it out.`,
        `договір за пропозицією «${id}» діє по ${yearEnd(supplyFrom)}: не заповнюйте.`,
      ),
    );
  }
  if (endsOn < supplyFrom) {
    throw invalid(
      'endsOn',
      say(
        `${endsOn} is before supply starts: give ${supplyFrom} or later.`,
        `${endsOn} — це раніше за початок постачання: вкажіть ${supplyFrom} або пізніший день.`,
      ),
    );
  }
}

/** Checks an application that comes in today. One that is well formed is received even if it fails a criterion. */
export async function receive(application: Application, reference: Reference, today: Day): Promise<Received> {
  const offer = offerOnSale(reference, application.offer, today);
  if (application.supplyFrom <= today) {
    throw invalid(
      'supplyFrom',
      say(`must be after the day of receipt, ${today}.`, `має бути пізніше за день отримання заяви, ${today}.`),
    );
  }
  refuseClosedOffer(offer, application.supplyFrom, 'supplyFrom');
  refuseBadTerm(offer, application);
  refuseUnknownFacts(application.facts, offer, reference);
  refuseBadParameters(application.parameters, offer);

  const checkEndsOn = resolveDate(offer.joining.window, { receipt: today }, reference.calendar);
  const received = { application, receivedOn: today, offerVersion: offer.version, checkEndsOn };
  const dossier = new Dossier(newContract('', received), reference, today);
  await refuseImpossibleShares(periodOf(dossier, dossier.month));
  for (const [month, volume] of Object.entries(application.declared) as [Month, Kwh][]) {
    if (month >= dossier.month) await refuseAboveLimit(periodOf(dossier, month), volume, `declared.${month}`);
  }
  return received;
}
