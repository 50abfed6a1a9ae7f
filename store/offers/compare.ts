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
import { SupposedDossier } from '../../rules/simulation/supposed.ts';
import { readDossier } from '../contracts/load.ts';
import { valuesFor } from '../reference/series.ts';
import type { Books } from '../transaction.ts';
import { loadMonthUnderEach } from './real-month.ts';

interface TypedLoad {
  month: Month;
  kwh: Kwh;
  consumerKind?: ConsumerKind;
  permittedKw?: string;
}

type Load = (TypedLoad | { month: Month; contractId: string }) & { parameters: FieldValues; inputs: FieldValues };

async function typedMonthUnderEach(books: Books, load: TypedLoad, offers: Offer[]): Promise<LoadedPeriod[]> {
  const { month, kwh, consumerKind, permittedKw } = load;
  const figures = ExampleFigures.parse({ month, actualKwh: kwh, consumerKind, permittedKw });
  const periods = offers.map((terms) => examplePeriod(terms, figures, books.reference));
  const values = await valuesFor(books, periods.flatMap(seriesNeeded));
  return periods.map((period) => {
    const dossier = new SupposedDossier(period.dossier, period.offer, period.dossier.contract, books.today());
    return { ...period, dossier, values };
  });
}

/** One load under every offer, and last under the draft. A contract's own offer is at the version that governs its month. */
export async function compareOffers(books: Books, load: Load, draft: Offer | undefined): Promise<Comparison[]> {
  const { month, parameters, inputs } = load;
  const today = books.today();
  const dossier = 'contractId' in load ? await readDossier(books, load.contractId) : undefined;
  const [own, soldOn] = [dossier?.offerOf(month), later(today, firstDay(month))];
  const onSale = [...books.reference.offers].flatMap(([id, versions]) =>
    id === own?.id ? own : (versionOnSale(versions, soldOn) ?? []),
  );
  const knowsPower = 'contractId' in load || load.permittedKw !== undefined;

  const offers = draft ? [...onSale, draft] : onSale;
  const periods = await ('contractId' in load
    ? loadMonthUnderEach(books, present(dossier, 'the contract'), month, offers)
    : typedMonthUnderEach(books, load, offers));

  const rows: Comparison[] = [];
  for (const [index, period] of periods.entries()) {
    const [isOwn, isDraft] = [own?.id === period.offer.id, index === onSale.length];
    const priced = await priceLoad(period, { today, isOwn, knowsPower, parameters, inputs });
    rows.push({ ...priced, isDraft, isCurrent: isOwn && !isDraft });
  }
  return rows;
}
