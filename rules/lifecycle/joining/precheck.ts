import { z } from 'zod';
import { Day } from '../../base/days/day.ts';
import { monthOf } from '../../base/days/month.ts';
import { refuseMisfits } from '../../catalog/offer/field.ts';
import { ConsumerKind } from '../../catalog/parties/consumer.ts';
import type { Reference } from '../../catalog/reference/reference.ts';
import { Application, Site } from '../../contract/application.ts';
import { offerOnSale } from '../../contract/governing-offer.ts';
import { refuseUnknownFacts } from './choice-of-offer.ts';
import { eligibility, volumesFrom } from './criteria.ts';

/** As much of an application as the criteria can look at. */
export const DraftApplication = Application.pick({
  offer: true,
  facts: true,
  parameters: true,
  declared: true,
  lastYear: true,
}).extend({
  consumerKind: ConsumerKind,
  supplyFrom: Day.optional(),
  sites: z
    .array(Site.pick({ permittedKw: true }))
    .max(1000)
    .default([]),
});

export const CriterionVerdict = z.object({ id: z.string(), verdict: z.enum(['met', 'failed', 'unknown']) });
export type CriterionVerdict = z.infer<typeof CriterionVerdict>;

/** How each criterion would be evaluated today. What is not given yet fails none. */
export async function precheck(
  draft: z.infer<typeof DraftApplication>,
  reference: Reference,
  today: Day,
): Promise<CriterionVerdict[]> {
  const offer = offerOnSale(reference, draft.offer, today);
  refuseUnknownFacts(draft.facts, offer, reference);
  refuseMisfits(draft.parameters, offer.parameters, 'parameters.');
  const volumes = volumesFrom(monthOf(draft.supplyFrom ?? today), draft);
  const { met, failed } = await eligibility(offer, { ...draft, volumes });
  return offer.joining.criteria.map(({ id }) => ({
    id,
    verdict: met.includes(id) ? 'met' : failed.includes(id) ? 'failed' : 'unknown',
  }));
}
