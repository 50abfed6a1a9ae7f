import { joined, type Phrase, say } from '../base/language.ts';
import { Ratio } from '../base/money/ratio.ts';
import type { Problem } from '../catalog/offer/checker.ts';
import type { Offer } from '../catalog/offer/offer.ts';
import { fieldFigure } from '../contract/figures.ts';
import { namesIn, parseFormula } from '../formula/parse.ts';
import { type Figures, Worksheet } from '../formula/pricing/worksheet.ts';
import { allKnown, isMissing, Missing } from '../formula/value.ts';

const AT_DEFAULTS = say('with the parameters at their defaults,', 'за типових значень параметрів');

function faultOf(shares: readonly Ratio[]): Phrase | undefined {
  if (shares.some(({ top }) => top < 0n)) {
    return say(
      'a share is below zero, so no advance can be issued',
      'одна з часток від’ємна, тож рахунок не буде виставлено',
    );
  }
  const total = Ratio.sum(shares);
  const excess = total.compare(Ratio.of(100));
  if (excess === 0) return undefined;
  return excess < 0
    ? say(
        `the shares make ${total}%: the rest is left to the final invoice`,
        `частки разом становлять ${total}%: решту буде включено до остаточного рахунку`,
      )
    : say(
        `the shares make ${total}%, which is above 100%, so no advance can be issued`,
        `частки разом становлять ${total}%, тобто понад 100%, тож рахунок не буде виставлено`,
      );
}

/** Shares that do not make 100%, as far as that is known with no contract. */
export async function shareWarnings({ advance, parameters }: Offer): Promise<Problem[]> {
  const defaults: Figures = {
    hours: 0,
    get: (name) => (parameters[name] ? fieldFigure('parameter', name, parameters[name], {}) : new Missing([])),
  };
  const problems: Problem[] = [];
  for (const [index, { instalments }] of (advance?.schedules ?? []).entries()) {
    const sheet = new Worksheet(defaults);
    const shares = allKnown(await Promise.all(instalments.map(({ percent }) => sheet.number('share', percent))));
    const fault = isMissing(shares) ? undefined : faultOf(shares);
    if (!fault) continue;
    const isFixed = instalments.every(({ percent }) => namesIn(parseFormula(percent)).length === 0);
    const text = isFixed ? fault : joined([AT_DEFAULTS, fault]);
    problems.push({ field: `advance.schedules[${index}].instalments`, text });
  }
  return problems;
}
