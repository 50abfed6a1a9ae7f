import type { Span } from '../../rules/base/days/day.ts';
import { listedSites, sitesDuring } from '../../rules/contract/sites.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import type { Block, Fact } from './content.ts';
import { heading, paragraph } from './print.ts';

/** More would push the sum off the first page. */
const MOST_IN_HEADER = 8;

/** The sites supplied on those days or, if there were none, all that the contract has had. */
export function sitesNamed(state: ContractState, during: Span): { fact: Fact; annex: Block[] } {
  const supplied = sitesDuring(state, during);
  const eics = [...new Set((supplied.length > 0 ? supplied : listedSites(state)).map(({ eic }) => eic))];
  const label = eics.length === 1 ? 'EIC-код точки обліку' : 'EIC-коди точок обліку';
  if (eics.length <= MOST_IN_HEADER) return { fact: { label, text: eics.join(', ') }, annex: [] };
  return {
    fact: { label, text: `усього ${eics.length}, перелік наведено в кінці документа` },
    annex: [heading(label), paragraph(eics.join(', '))],
  };
}
