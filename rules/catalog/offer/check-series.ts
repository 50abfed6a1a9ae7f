import { say } from '../../base/language.ts';
import { SHAPE_NAMES } from '../../formula/series/names.ts';
import type { Reference } from '../reference/reference.ts';
import type { Problem } from './checker.ts';
import type { Offer } from './offer.ts';

/** A series has one shape and one unit, whichever offer reads it. */
export function seriesProblems(offer: Offer, { series }: Reference): Problem[] {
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
