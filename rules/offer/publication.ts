import { z } from 'zod';
import { Day } from '../days/day.ts';
import { joined, say } from '../language.ts';
import type { Reference } from '../reference/reference.ts';
import { conflict, invalid } from '../refusal.ts';
import { SHAPE_NAMES } from '../series/names.ts';
import { Reason } from '../words.ts';
import { checkOffer } from './check.ts';
import { type Problem, withField } from './checker.ts';
import { Offer, type OfferVersion } from './offer.ts';
import { runExamples } from './run-examples.ts';

export const Publication = z.strictObject({
  document: Offer,
  /** The version that the author started from, or 0 for a new offer. */
  basedOn: z.int().min(0),
  effectiveFrom: Day.optional(),
  reason: Reason,
});
export type Publication = z.infer<typeof Publication>;

function seriesProblems(offer: Offer, { series }: Reference): Problem[] {
  const uses = Object.entries(offer.series);
  return uses.flatMap(([name, use]) => {
    const { shape, unit } = series.get(use.name) ?? uses.find(([, other]) => other.name === use.name)?.[1] ?? use;
    const text = say(
      `${use.name} is ${SHAPE_NAMES[shape].en}, in ${unit}: declare it so, or use another name`,
      `ряд даних «${use.name}» — ${SHAPE_NAMES[shape].uk}, в одиницях «${unit}»: оголосіть його так само або оберіть іншу назву`,
    );
    return shape === use.shape && unit === use.unit ? [] : [{ field: `series.${name}`, text }];
  });
}

/** The version that publishing would add today. It must pass the checks and all of its own examples. */
export async function nextVersion(publication: Publication, reference: Reference, today: Day): Promise<OfferVersion> {
  const { document, basedOn, effectiveFrom = today } = publication;
  const latest = reference.offers.get(document.id)?.at(-1)?.version ?? 0;
  if (basedOn !== latest) {
    throw conflict(
      say(
        `the latest version of ${document.id} is ${latest}: start from that one.`,
        `остання версія пропозиції «${document.id}» — ${latest}: візьміть за основу її.`,
      ),
      'basedOn',
    );
  }
  if (effectiveFrom < today) {
    throw invalid(
      'effectiveFrom',
      say(
        `terms cannot be backdated: give ${today} or later.`,
        `умови не можна вводити заднім числом: вкажіть ${today} або пізніший день.`,
      ),
    );
  }

  const faults = [...checkOffer(document), ...seriesProblems(document, reference)];
  const [first, ...others] = faults.length > 0 ? faults : await runExamples(document, reference);
  if (first) {
    const more = others.slice(0, 9).map(({ field, text }) => withField({ field: `document.${field}`, text }));
    throw invalid(`document.${first.field}`, joined([first.text, ...more], '\n'));
  }
  return {
    ...document,
    version: latest + 1,
    publishedOn: today,
    effectiveFrom,
    noticeDays: reference.law.changedTerms.noticeDays,
  };
}
