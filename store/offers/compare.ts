import { later } from '../../rules/base/days/day.ts';
import { firstDay, type Month } from '../../rules/base/days/month.ts';
import { present } from '../../rules/base/invariant.ts';
import type { Kwh } from '../../rules/base/money/amounts.ts';
import { type LoadedPeriod, seriesNeeded } from '../../rules/billing/periods/period.ts';
import { ExampleFigures } from '../../rules/catalog/offer/example.ts';
import type { FieldValues } from '../../rules/catalog/offer/field.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import type { ConsumerKind } from '../../rules/catalog/parties/consumer.ts';
import { versionOnSale } from '../../rules/contract/governing-offer.ts';
import { examplePeriod } from '../../rules/simulation/bill-example.ts';
import { type Comparison, priceLoad } from '../../rules/simulation/comparison.ts';
import { SimulatedState } from '../../rules/simulation/simulated-state.ts';
import { readState } from '../contracts/load.ts';
import { valuesFor } from '../reference/series.ts';
import type { Transaction } from '../transaction.ts';
import { loadMonthUnderEach } from './real-month.ts';

interface TypedLoad {
  month: Month;
  kwh: Kwh;
  consumerKind?: ConsumerKind;
  permittedKw?: string;
}

type Load = (TypedLoad | { month: Month; contractId: string }) & { parameters: FieldValues; inputs: FieldValues };

async function typedMonthUnderEach(tx: Transaction, load: TypedLoad, offers: Offer[]): Promise<LoadedPeriod[]> {
  const { month, kwh, consumerKind, permittedKw } = load;
  const figures = ExampleFigures.parse({ month, actualKwh: kwh, consumerKind, permittedKw });
  const periods = offers.map((terms) => examplePeriod(terms, figures, tx.reference));
  const values = await valuesFor(tx, periods.flatMap(seriesNeeded));
  return periods.map((period) => {
    const state = new SimulatedState(period.state, period.offer, period.state.contract, tx.today());
    return { ...period, state, values };
  });
}

/** One load under every offer, and last under the draft. A contract's own offer is at the version that governs its month. */
export async function compareOffers(tx: Transaction, load: Load, draft: Offer | undefined): Promise<Comparison[]> {
  const { month, parameters, inputs } = load;
  const today = tx.today();
  const state = 'contractId' in load ? await readState(tx, load.contractId) : undefined;
  const [own, soldOn] = [state?.offerOf(month), later(today, firstDay(month))];
  const onSale = [...tx.reference.offers].flatMap(([id, versions]) =>
    id === own?.id ? own : (versionOnSale(versions, soldOn) ?? []),
  );
  const knowsPower = 'contractId' in load || load.permittedKw !== undefined;

  const offers = draft ? [...onSale, draft] : onSale;
  const periods = await ('contractId' in load
    ? loadMonthUnderEach(tx, present(state, 'the contract'), month, offers)
    : typedMonthUnderEach(tx, load, offers));

  const rows: Comparison[] = [];
  for (const [index, period] of periods.entries()) {
    const [isOwn, isDraft] = [own?.id === period.offer.id, index === onSale.length];
    const priced = await priceLoad(period, { today, isOwn, knowsPower, parameters, inputs });
    rows.push({ ...priced, isDraft, isCurrent: isOwn && !isDraft });
  }
  return rows;
}
