import { within } from '../../rules/base/days/day.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { conflict, type Refusal } from '../../rules/base/refusal.ts';
import { type Hold, heldSites, siteIsHeld } from '../../rules/contract/sites.ts';
import type { ContractState } from '../../rules/contract/state.ts';

/** `row` is there if the contract is in the file, and not yet stored. */
type Claim = Hold & { row?: number };

const overlap = (a: Hold, b: Hold): boolean => within(a.fromDay, { to: b.toDay }) && within(b.fromDay, { to: a.toDay });

const twiceInFile = ({ eic, number, row }: Claim): Phrase =>
  say(
    `${eic} is also under contract “${number}” in row ${row}: keep it under one.`,
    `точка обліку ${eic} є також у договорі «${number}» у рядку ${row}: залиште її в одному.`,
  );

/** Predicts what the constraint on sites would refuse, among the stored contracts and those of a file. */
export class SiteClaims {
  private readonly bySite = new Map<string, Claim[]>();

  constructor(stored: readonly Hold[]) {
    for (const hold of stored) this.add(hold);
  }

  /** Claims a contract's sites, and gives a refusal for each that is taken. */
  claim(state: ContractState, rowOf: (field: string) => number | undefined): Refusal[] {
    const { number, sites } = state.contract.application;
    return heldSites(state).flatMap(({ eic, from: fromDay, to: toDay }) => {
      const field = `sites[${sites.findIndex((site) => site.eic === eic)}].eic`;
      const wanted = { eic, number, fromDay, toDay, row: rowOf(field) };
      const rival = this.bySite.get(eic)?.find((other) => overlap(other, wanted));
      if (rival) return conflict(rival.row ? twiceInFile(rival) : siteIsHeld(eic, rival), field);
      this.add(wanted);
      return [];
    });
  }

  private add(claim: Claim): void {
    this.bySite.set(claim.eic, [...(this.bySite.get(claim.eic) ?? []), claim]);
  }
}
