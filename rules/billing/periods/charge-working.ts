import type { Kwh, Price } from '../../base/money/amounts.ts';
import { type Charge, chargeFor } from '../../base/money/charge.ts';
import type { WorkedStep, Working } from '../../formula/pricing/working.ts';

export const amountStep = (name: string, formula: string, value: string): WorkedStep => ({
  name,
  formula,
  value,
  unit: 'UAH',
});

/** The arithmetic that follows every price, as steps for an invoice's working. */
export function workedCharge(volume: Kwh, price: Price, vatPercent: string): { charge: Charge; steps: WorkedStep[] } {
  const charge = chargeFor(volume, price, vatPercent);
  const { net, vat, total } = charge;
  return {
    charge,
    steps: [
      amountStep('net', `round(${volume} * ${price}, 2)`, net),
      amountStep('vat', `round(${net} * ${vatPercent} / 100, 2)`, vat),
      amountStep('total', `${net} + ${vat}`, total),
    ],
  };
}

/** The rate that `workedCharge` wrote down. A period of 0 kWh was billed at none. */
export function vatPercentIn({ steps }: Working): string | undefined {
  return steps.findLast(({ name }) => name === 'vat')?.formula.match(/ \* ([\d.]+) \/ 100, 2\)$/)?.[1];
}
