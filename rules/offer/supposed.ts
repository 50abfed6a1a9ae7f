import { isSettlement } from '../account/invoice.ts';
import type { Contract } from '../contracts/contract.ts';
import { Dossier } from '../contracts/dossier.ts';
import { Day } from '../days/day.ts';
import { addMonths } from '../days/month.ts';
import type { Period } from '../periods/period.ts';
import type { RevisionOf } from '../periods/series-reader.ts';
import { settledRevisions } from '../periods/settlement.ts';
import type { Offer, OfferVersion } from './offer.ts';

const ALWAYS = Day.parse('2000-01-01');

export const asOnlyVersion = (offer: Offer): OfferVersion => ({
  ...offer,
  version: 1,
  publishedOn: ALWAYS,
  effectiveFrom: ALWAYS,
  noticeDays: 0,
});

/** A contract with the days of supply that it really has, and other terms for every month. It is never stored. */
export class SupposedDossier extends Dossier {
  private readonly terms: OfferVersion;

  constructor(real: Dossier, terms: OfferVersion, contract: Contract = real.contract, today = real.today) {
    super(contract, real.reference, today);
    this.terms = terms;
  }

  override offerOf(): OfferVersion {
    return this.terms;
  }
}

/**
 * The revisions that a period was settled on, for terms that may call its series by other names. A series that the
 * settlement did not read is taken at its newest.
 */
export function revisionsAsSettled(period: Period): RevisionOf {
  const settled = settledRevisions(period);
  const pins = period.invoices.filter(isSettlement).flatMap(({ basis }) => Object.entries(basis.pins ?? {}));
  return (name) => {
    const use = period.offer.series[name];
    if (!use) return settled(name);
    const month = addMonths(period.month, -(use.monthsBack ?? 0));
    const names = pins.filter(([, pin]) => pin.series === use.name && pin.month === month).map(([pinned]) => pinned);
    const pinned = names.includes(name) ? name : names[0];
    return pinned === undefined ? undefined : settled(pinned);
  };
}
