import { z } from 'zod';
import { Day } from '../base/days/day.ts';
import { conflict, invalid } from '../base/refusal.ts';
import { Id, Reason } from '../base/text.ts';
import { Offer, type OfferVersion } from '../catalog/offer/offer.ts';
import type { Reference } from '../catalog/reference/reference.ts';
import { refuseErrors, reviewOffer } from './review.ts';

export const Publication = z.strictObject({
  document: Offer,
  /** The version that the author started from, or 0 for a new offer. */
  basedOn: z.int().min(0),
  effectiveFrom: Day.optional(),
  reason: Reason,
  /** The draft that this was, which goes when it is published. */
  draft: z.strictObject({ id: Id, revision: z.int().min(1) }).optional(),
});
export type Publication = z.infer<typeof Publication>;

/** The version that publishing would add today. It must pass the checks and all of its own examples. */
export async function nextVersion(publication: Publication, reference: Reference, today: Day): Promise<OfferVersion> {
  const { document, basedOn, effectiveFrom = today } = publication;
  const latest = reference.offers.get(document.id)?.at(-1)?.version ?? 0;
  if (basedOn !== latest) {
    throw conflict(
      `the latest version of ${document.id} is ${latest}: start from that one.`,
      `остання версія пропозиції «${document.id}» — ${latest}: візьміть за основу її.`,
      'basedOn',
    );
  }
  if (effectiveFrom < today) {
    throw invalid(
      'effectiveFrom',
      `terms cannot be backdated: give ${today} or later.`,
      `умови не можна вводити заднім числом: вкажіть ${today} або пізніший день.`,
    );
  }

  refuseErrors(await reviewOffer(document, reference));
  return {
    ...document,
    version: latest + 1,
    publishedOn: today,
    effectiveFrom,
    noticeDays: reference.law.changedTerms.noticeDays,
  };
}
