import type { Scope, ValueType } from '../../formula/value.ts';
import { typeOfField } from './field.ts';
import type { Offer } from './offer.ts';

const number: ValueType = { of: 'number' };
const hourly: ValueType = { of: 'number', hourly: true };

const CONTRACT = {
  consumerKind: { of: 'text', choices: ['business', 'household'] },
  permittedKw: number,
  siteCount: number,
} as const;
const APPLICATION = { largestMonthKwh: number, smallestMonthKwh: number };
const MONTH = {
  month: { of: 'month' },
  monthOfYear: number,
  days: number,
  hours: number,
  permittedKwh: number,
} as const;
const LIMIT = { firstDeclaredKwh: number };
const PERIOD = {
  declaredKwh: number,
  plan: hourly,
  clockHour: hourly,
  workingDay: { of: 'boolean', hourly: true },
} as const;
const FORECAST = { hasFinalPrice: { of: 'boolean' }, lastFinalPrice: number } as const;
const INCREASE = { advancePrice: number };
const FINAL = { actualKwh: number, actual: hourly };
const FINE = { finalPrice: number };
const EXIT = { previousPeriodTotal: number, lastPeriodTotal: number, unpaidAdvance: number, monthsLeft: number };
const ARREARS = { overdueUah: number };

const BUILT_IN = {
  ...CONTRACT,
  ...APPLICATION,
  ...MONTH,
  ...LIMIT,
  ...PERIOD,
  ...FORECAST,
  ...INCREASE,
  ...FINAL,
  ...FINE,
  ...EXIT,
  ...ARREARS,
};
export type BuiltIn = keyof typeof BUILT_IN;
export const isBuiltIn = (name: string): name is BuiltIn => Object.hasOwn(BUILT_IN, name);

/** Counts, and what is not a number, have none. */
export const BUILT_IN_UNITS: Partial<Record<BuiltIn, string>> = {
  permittedKw: 'kW',
  largestMonthKwh: 'kWh',
  smallestMonthKwh: 'kWh',
  permittedKwh: 'kWh',
  firstDeclaredKwh: 'kWh',
  declaredKwh: 'kWh',
  plan: 'kWh',
  actualKwh: 'kWh',
  actual: 'kWh',
  lastFinalPrice: 'UAH/kWh',
  advancePrice: 'UAH/kWh',
  finalPrice: 'UAH/kWh',
  previousPeriodTotal: 'UAH',
  lastPeriodTotal: 'UAH',
  unpaidAdvance: 'UAH',
  overdueUah: 'UAH',
};

type Types = Record<string, ValueType>;
const scope = (...groups: Types[]): Scope => new Map(groups.flatMap((group) => Object.entries(group)));
const typed = <T>(declared: Record<string, T>, typeOf: (item: T) => ValueType): Types =>
  Object.fromEntries(Object.entries(declared).map(([name, item]) => [name, typeOf(item)]));

/** The names that each kind of clause may use. */
export function scopesOf(offer: Offer) {
  const contract = { ...CONTRACT, ...typed({ ...offer.facts, ...offer.parameters }, typeOfField) };
  const series = typed(offer.series, ({ shape }) => (shape === 'hourly' ? hourly : number));
  const period = { ...contract, ...MONTH, ...PERIOD, ...series };
  const final = { ...period, ...FINAL, ...typed(offer.inputs, typeOfField) };
  return {
    criterion: scope(contract, APPLICATION),
    limit: scope(contract, MONTH, LIMIT),
    schedule: scope(contract, MONTH, { declaredKwh: number }),
    forecast: scope(period, FORECAST),
    increase: scope(period, FORECAST, INCREASE),
    final: scope(final),
    fine: scope(final, FINE),
    exit: scope(contract, EXIT),
    arrears: scope(contract, ARREARS),
  };
}
