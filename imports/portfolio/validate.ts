import type { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import type { Reference } from '../../rules/catalog/reference/reference.ts';
import type { Application } from '../../rules/contract/application.ts';
import { versionOnSale } from '../../rules/contract/governing-offer.ts';
import type { Hold } from '../../rules/contract/sites.ts';
import type { Takeover } from '../../rules/contract/takeover/takeover.ts';
import { objectionsTo, type RunningContract, takenOver } from '../../rules/lifecycle/takeover/take-over.ts';
import type { PortfolioContract } from '../model/content.ts';
import type { Fault, Finding, Place } from '../model/finding.ts';
import { differenceFrom } from './differences.ts';
import { type Fields, fieldsReader } from './fields.ts';
import { placed, subjectOf, summaryOf } from './findings.ts';
import { SiteClaims } from './site-claims.ts';

export interface StoredContract {
  id: string;
  application: Application;
  /** Null for a contract that came as an application. */
  takeover: Takeover | null;
}

const NUMBER_TAKEN = say(
  'A contract that came as an application has this number: give this one another, or leave it out.',
  'Цей номер уже має договір, внесений за заявою: дайте цьому інший номер або вилучіть його з файлу.',
);

function againstStored(
  { application, takeover }: StoredContract,
  given: RunningContract,
  places: Record<string, Place>,
): Fault[] {
  if (!takeover) return [{ ...places.number, text: NUMBER_TAKEN }];
  const difference = differenceFrom({ application, takeover }, given);
  return difference ? [{ ...places[difference.field ?? 'number'], text: difference.text }] : [];
}

/** Says of each contract of one file, in their order, whether it is new, there already, or wrong. */
export class PortfolioValidator {
  private readonly readers = new Map<string, ReturnType<typeof fieldsReader>>();
  private readonly sites: SiteClaims;

  constructor(
    private readonly reference: Reference,
    private readonly today: Day,
    private readonly stored: ReadonlyMap<string, StoredContract>,
    holds: readonly Hold[],
  ) {
    this.sites = new SiteClaims(holds);
    for (const [id, versions] of reference.offers) {
      const offer = versionOnSale(versions, today);
      if (offer) this.readers.set(id, fieldsReader(offer, reference));
    }
  }

  async validate(contract: PortfolioContract): Promise<{ found: Finding[]; added?: RunningContract }> {
    const { row, application, takeover, cells } = contract;
    const unread: Fields = { facts: {}, parameters: {}, places: {}, faults: [] };
    const { facts, parameters, ...fields } = this.readers.get(application.offer)?.(cells) ?? unread;
    const running = { application: { ...application, facts, parameters }, takeover };
    const places = { ...contract.places, ...fields.places };

    const stored = this.stored.get(application.number);
    const isRead = fields.faults.length === 0;
    const others = stored
      ? isRead
        ? againstStored(stored, running, places)
        : []
      : await this.objections(running, places, isRead);
    const faults = [...fields.faults, ...others];

    const about = { row, subject: subjectOf(contract), ...(stored && { contractId: stored.id }) };
    if (faults.length > 0) return { found: faults.map((fault) => ({ ...about, ...fault, state: 'wrong' })) };
    const found: Finding[] = [{ ...about, state: stored ? 'same' : 'new', text: summaryOf(running) }];
    return stored ? { found } : { found, added: running };
  }

  /** A parameter whose cell could not be read is not also said to be missing. */
  private async objections(running: RunningContract, places: Record<string, Place>, isRead: boolean): Promise<Fault[]> {
    const { reference, today } = this;
    const refusals = await objectionsTo(running, reference, today);
    if (this.readers.has(running.application.offer)) {
      refusals.push(...this.sites.claim(takenOver(running, reference, today), (field) => places[field]?.row));
    }
    return refusals.filter(({ field }) => isRead || !field?.startsWith('parameters')).map((one) => placed(one, places));
  }
}
