import { say } from '../../base/language.ts';
import { isZero, type Kwh, type Price, price, type Uah, uah, ZERO_UAH } from '../../base/money/amounts.ts';
import type { Charge } from '../../base/money/charge.ts';
import { Ratio } from '../../base/money/ratio.ts';
import type { Basis } from '../../contract/account/invoice.ts';
import { extended, known } from '../../contract/figures.ts';
import { type Working, withSteps } from '../../formula/pricing/working.ts';
import { type Figures, Worksheet } from '../../formula/pricing/worksheet.ts';
import { allKnown, isMissing, Missing } from '../../formula/value.ts';
import { workedCharge } from './charge-working.ts';
import { declaredVolume } from './declared-volume.ts';
import { beganBeforeTakeover, type LoadedPeriod } from './period.ts';
import { periodFigures, planOf } from './period-figures.ts';
import { hourlyUse, readingsOf } from './readings.ts';
import { type RevisionOf, SeriesReader } from './series-reader.ts';

interface Fine {
  id: string;
  amount: Uah;
  working: Working;
}

/** The whole cost of a period, whatever has been billed for it. */
export interface Cost extends Charge {
  kwh: Kwh;
  price: Price | null;
  fines: Fine[];
  /** The ids of the offer's warnings that hold. */
  warnings: string[];
  basis: Basis;
  working: Working;
}

async function finesOf({ offer, observer }: LoadedPeriod, figures: Figures): Promise<(Fine | Missing)[]> {
  const fines: (Fine | Missing)[] = [];
  for (const fine of offer.fines) {
    const { id, steps } = fine;
    const sheet = new Worksheet(figures, steps, observer);
    const holds = await sheet.holds(fine);
    const amount = holds === true ? await sheet.result() : holds || Ratio.ZERO;
    const working = sheet.working(offer, `fines.${id}`);
    fines.push(isMissing(amount) ? amount : { id, amount: uah(amount.max(Ratio.ZERO)), working });
  }
  return fines;
}

/** A warning moves no money, so one that lacks a figure is passed over and does not hold up the invoice. */
async function warningsOf({ offer, observer }: LoadedPeriod, figures: Figures): Promise<string[]> {
  const raised: string[] = [];
  for (const warning of offer.warnings) {
    if ((await new Worksheet(figures, warning.steps, observer).holds(warning)) === true) raised.push(warning.id);
  }
  return raised;
}

const NO_PRICE = Missing.figure(
  'final-price',
  say('A period of 0 kWh has no price.', 'Період з обсягом 0 кВт·год не має ціни.'),
);

/** `revisionOf` holds a series to an earlier revision. Without it, the newest values are read. */
export async function costOf(period: LoadedPeriod, revisionOf?: RevisionOf): Promise<Cost | Missing> {
  const { offer } = period;
  const readings = readingsOf(period);
  if (isMissing(readings)) return readings;

  const declared = await declaredVolume(period);
  const series = new SeriesReader(period, { averagedBy: readings.metered }, revisionOf);
  const source = readings.estimated ? 'estimated readings' : 'readings';
  const use = () => period.assumedHours ?? hourlyUse(period, readings, () => planOf(period, declared));
  const figures = extended(periodFigures(period, declared, series), {
    actualKwh: () => known(Ratio.of(readings.kwh), source, 'kWh'),
    actual: () => known(use(), readings.metered ? source : `${source}, spread by the plan`, 'kWh'),
  });
  const sheet = new Worksheet(figures, offer.finalPrice.steps, period.observer);
  await sheet.lookup('actualKwh');

  const nothingUsed = isZero(readings.kwh);
  const exact = nothingUsed ? NO_PRICE : await sheet.result();
  const finalPrice = () => (isMissing(exact) ? exact : known(Ratio.of(price(exact)), 'finalPrice', 'UAH/kWh'));
  const afterPrice = extended(figures, { finalPrice });
  const [fines, warnings] = beganBeforeTakeover(period)
    ? [[], []]
    : [await finesOf(period, afterPrice), await warningsOf(period, afterPrice)];
  const outcome = () => ({
    kwh: readings.kwh,
    warnings,
    basis: { pins: series.pins, estimated: readings.estimated, provisional: series.provisional },
    working: sheet.working(offer, 'finalPrice'),
  });

  if (nothingUsed) {
    const knownFines = fines.filter((fine): fine is Fine => !isMissing(fine));
    return { ...outcome(), price: null, net: ZERO_UAH, vat: ZERO_UAH, total: ZERO_UAH, fines: knownFines };
  }
  const found = allKnown([exact, series.vatPercent(), allKnown(fines)]);
  if (isMissing(found)) return found;
  const { charge, steps } = workedCharge(readings.kwh, price(found[0]), found[1]);
  const { working, ...rest } = outcome();
  return { ...rest, ...charge, price: price(found[0]), fines: found[2], working: withSteps(working, steps) };
}
