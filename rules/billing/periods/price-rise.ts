import { addDays, type Day, earlier, nextAfter } from '../../base/days/day.ts';
import { present } from '../../base/invariant.ts';
import { decimal, isZero, kwh, price, sum } from '../../base/money/amounts.ts';
import type { Basis, Invoice, NewInvoice } from '../../contract/account/invoice.ts';
import { withSteps } from '../../formula/pricing/working.ts';
import { Worksheet } from '../../formula/pricing/worksheet.ts';
import { allKnown, isMissing, type Missing } from '../../formula/value.ts';
import { adjustment, billedAhead } from './adjustments.ts';
import { type Declared, declaredVolume } from './declared-volume.ts';
import { forecastFigures } from './forecast-figures.ts';
import type { LoadedPeriod } from './period.ts';
import { SeriesReader } from './series-reader.ts';

/** The period's first day, and each later one on which a series value starts or one before it lapses. */
function priceDays({ from, to, values }: LoadedPeriod): Day[] {
  const turns = values.flatMap((value) => (value.to ? [value.from, addDays(value.to, 1)] : [value.from]));
  return [...new Set([from, ...turns.filter((day) => from < day && day <= to)])];
}

export const nextPriceDay = (period: LoadedPeriod): Day | undefined => nextAfter(period.state.today, priceDays(period));

/** The forecast price by the values in force on a day, as they stood at a revision. */
async function forecastOn(period: LoadedPeriod, declared: Declared | Missing, on: Day, revision?: number) {
  const series = new SeriesReader(period, { on }, () => revision);
  const sheet = new Worksheet(forecastFigures(period, declared, series), period.offer.forecastPrice?.steps);
  const found = allKnown([await sheet.result(), series.vatPercent()]);
  return isMissing(found)
    ? []
    : [{ price: price(found[0]), vatPercent: found[1], sheet, provisional: series.provisional }];
}

/**
 * Bills the rise to the highest forecast price that has been in force inside the period so far, less what was billed of
 * it. A later fall gives nothing back, but replacing a mistyped value does. Both ends go through one formula, so only
 * the market can make a rise, and not a new version of the offer.
 */
export async function priceRise(period: LoadedPeriod, advance: Invoice, pending: NewInvoice[]): Promise<NewInvoice[]> {
  const { state, offer, invoices } = period;
  const { volume } = billedAhead([...invoices, ...pending]);
  if (!offer.priceRise || volume.isZero()) return [];

  const declared = await declaredVolume(period);
  const inTime = { ...period, values: period.values.filter(({ enteredOn }) => !enteredOn || enteredOn <= period.to) };
  const days = priceDays(period).filter((day) => day <= earlier(state.today, period.to));
  const forecasts = (await Promise.all(days.map((day) => forecastOn(inTime, declared, day)))).flat();
  const [highest] = forecasts.sort((a, b) => decimal(b.price).comparedTo(a.price));
  if (!highest) return [];

  const [atIssue] = await forecastOn(period, declared, period.from, advance.basis.revision);
  const base = atIssue?.price ?? present(advance.price, "the advance's price");
  const billed = price(
    sum(invoices.flatMap((invoice) => (invoice.basis.cause === 'price-rise' && invoice.price) || [])),
  );
  const rise = price(decimal(highest.price).minus(base).clamp(0, Infinity).minus(billed));
  if (isZero(rise)) return [];

  const step = {
    name: 'rise',
    formula: `max(0, ${highest.price} - ${base}) - ${billed}`,
    value: rise,
    unit: 'UAH/kWh',
  };
  const working = withSteps(highest.sheet.working(offer, 'priceRise'), [step]);
  const basis: Basis = { cause: 'price-rise', provisional: highest.provisional };
  const { vatPercent } = highest;
  return [
    adjustment(period, advance, {
      volume: kwh(volume),
      unitPrice: rise,
      vatPercent,
      due: offer.priceRise.due,
      basis,
      working,
    }),
  ];
}
