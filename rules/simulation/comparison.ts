import { z } from 'zod';
import type { Day } from '../base/days/day.ts';
import { later, within } from '../base/days/day.ts';
import { hoursIn } from '../base/days/kyiv.ts';
import { type Phrase, say } from '../base/language.ts';
import { Kwh, Price, sumUah, Uah } from '../base/money/amounts.ts';
import { Ratio } from '../base/money/ratio.ts';
import { Words } from '../base/text.ts';
import { type Cost, costOf } from '../billing/periods/cost.ts';
import type { LoadedPeriod } from '../billing/periods/period.ts';
import { hourlyUse, readingsOf } from '../billing/periods/readings.ts';
import type { FieldValues } from '../catalog/offer/field.ts';
import { Hourly } from '../formula/hourly.ts';
import { isMissing, type Missing } from '../formula/value.ts';
import { eligibility } from '../lifecycle/joining/criteria.ts';
import { applicantIn } from './figures-of-month.ts';
import { revisionsAsSettled, withRecord } from './simulated-state.ts';

export const Comparison = z.object({
  offer: z.string(),
  title: Words,
  isDraft: z.boolean(),
  isCurrent: z.boolean().describe("It is the offer that the contract's month is under."),
  kwh: Kwh.nullable().describe('Null for a month without readings.'),
  price: Price.nullable(),
  total: Uah.nullable().describe('With VAT, without the fines.'),
  fines: Uah.nullable(),
  missing: z.array(Words),
  assumed: z.array(Words),
  failedCriteria: z.array(Words),
  isOpen: z.boolean().describe('Supply under it may start today, or in the month if that is yet to come.'),
});
export type Comparison = z.infer<typeof Comparison>;

/** How one offer is to be priced. */
export interface Entry {
  today: Day;
  /** The contract's parameters and inputs were agreed for this offer. Under another, the same names may mean else. */
  isOwn: boolean;
  /** A load that was typed in without its power has a made-up one. */
  knowsPower: boolean;
  parameters: FieldValues;
  inputs: FieldValues;
}

const PLAN_IS_USE = say(
  'The hourly plan is taken to equal the use, so there is no imbalance.',
  'Прогнозний графік прийнято рівним споживанню, тож небалансів немає.',
);
const EVEN_USE = say(
  'The use is spread evenly over the hours, and the plan is taken to equal it.',
  'Споживання розподілено за годинами рівномірно, а прогнозний графік прийнято рівним йому.',
);
const DECLARED_IS_USE = say(
  'The declared volume is taken to equal the use.',
  'Заявлений обсяг прийнято рівним споживанню.',
);
const powerInWords = (kw: string): Phrase =>
  say(`The permitted power is taken to be ${kw} kW.`, `Дозволену потужність прийнято рівною ${kw} кВт.`);

function withGiven(period: LoadedPeriod, { isOwn, parameters, inputs }: Entry): LoadedPeriod {
  const kept = period.state.contract.events.filter(({ type }) => isOwn || type !== 'inputs-given');
  const given = { type: 'inputs-given', month: period.month, inputs, on: period.from, seq: 0 } as const;
  return {
    ...withRecord(period, { events: [...kept, given] }),
    parameters: { ...(isOwn && period.parameters), ...parameters },
  };
}

/** Assumes only what the offer turns out to need. */
async function costAssuming(given: LoadedPeriod): Promise<{ cost: Cost | Missing; assumed: Phrase[] }> {
  const [readings, revisionOf] = [readingsOf(given), revisionsAsSettled(given)];
  const assumed: Phrase[] = [];
  let period = given;
  for (;;) {
    const cost = await costOf(period, revisionOf);
    if (!isMissing(cost) || isMissing(readings)) return { cost, assumed };
    const lacks = (wanted: string) => cost.gaps.some(({ figure }) => figure === wanted);
    const use = hourlyUse(period, readings, () => Hourly.filled(Ratio.ONE, hoursIn(period)));
    if (lacks('plan') && !period.assumedHours && !isMissing(use)) {
      period = { ...period, assumedHours: use };
      assumed.push(readings.metered ? PLAN_IS_USE : EVEN_USE);
    } else if (lacks('declared') && !assumed.includes(DECLARED_IS_USE)) {
      const { application } = period.state.contract;
      period = withRecord(period, { application: { ...application, declared: { [period.month]: readings.kwh } } });
      assumed.push(DECLARED_IS_USE);
    } else return { cost, assumed };
  }
}

const restsOnPower = ({ working, fines }: Cost): boolean =>
  [working, ...fines.map((fine) => fine.working)].some(({ inputs }) =>
    inputs.some(({ name }) => name === 'permittedKw' || name === 'permittedKwh'),
  );

/** Prices a load under the offer that its period is supposed to be on. */
export async function priceLoad(load: LoadedPeriod, entry: Entry): Promise<Omit<Comparison, 'isDraft' | 'isCurrent'>> {
  const period = withGiven(load, entry);
  const { offer, month } = period;
  const { cost, assumed } = await costAssuming(period);
  const priced = isMissing(cost) ? undefined : cost;
  const power = period.sites[0]?.permittedKw;
  if (priced && power && !entry.knowsPower && restsOnPower(priced)) assumed.push(powerInWords(power));

  const readings = readingsOf(period);
  const applicant = await applicantIn(period);
  const { failed } = await eligibility(offer, {
    ...applicant,
    ...(!entry.knowsPower && { sites: [] }),
    ...(!isMissing(readings) && { volumes: new Map([[month, readings.kwh]]) }),
  });
  return {
    offer: offer.id,
    title: offer.title,
    kwh: isMissing(readings) ? null : readings.kwh,
    price: priced?.price ?? null,
    total: priced?.total ?? null,
    fines: priced ? sumUah(priced.fines.map(({ amount }) => amount)) : null,
    missing: isMissing(cost) ? cost.gaps.map(({ text }) => text) : [],
    assumed,
    failedCriteria: offer.joining.criteria.filter(({ id }) => failed.includes(id)).map(({ text }) => text),
    isOpen: within(later(entry.today, period.from), { from: offer.joining.openFrom, to: offer.joining.openTo }),
  };
}
