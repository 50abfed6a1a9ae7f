import { joined, type Phrase, say } from '../../base/language.ts';
import { decimal, isZero, type Kwh } from '../../base/money/amounts.ts';
import { unitOf } from '../../catalog/offer/field.ts';
import type { Task } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import type { ContractState } from '../../contract/state.ts';
import { type Period, periodOf, settledTotals } from './period.ts';
import { inputsOf } from './period-figures.ts';
/** The sums of money that were typed in for a period. They were worked out for a volume, and do not follow it. */
export function typedCosts(period: Period): Phrase | undefined {
  const given = inputsOf(period);
  const costs = Object.entries(period.offer.inputs)
    .filter(([name, field]) => unitOf(field) === 'UAH' && name in given)
    .map(([name, { label }]) => say(`“${label.en}”, ${given[name]} UAH`, `«${label.uk}», ${given[name]} грн`));
  return costs.length > 0 ? joined(costs, '; ') : undefined;
}

/** A cost that came before the readings is for the volume that was first settled. */
export function volumeOfCosts({ state, month, final }: Period): Kwh | undefined {
  const typed = eventsOf(state.contract, 'inputs-given').findLast((event) => event.month === month);
  return typed?.forKwh ?? final?.kwh ?? undefined;
}

/** A task for each month whose volume was corrected while its cost stayed as it was typed. Entering the cost ends it. */
export function costTasks(state: ContractState): Task[] {
  const { contract } = state;
  const corrections = contract.invoices.filter(({ kind, kwh }) => kind === 'correction' && kwh && !isZero(kwh));
  return [...new Set(corrections.map(({ month }) => month))].flatMap((month): Task[] => {
    const period = periodOf(state, month);
    const [costs, typedFor] = [typedCosts(period), volumeOfCosts(period)];
    if (!costs || !typedFor || decimal(typedFor).eq(settledTotals(state, month)?.kwh ?? typedFor)) return [];
    const text = say(
      `The volume of ${month} was corrected, but its cost was not (${costs.en}): enter the cost again, changed or not.`,
      `Обсяг за ${month} виправлено, а вартість — ні (${costs.uk}): внесіть вартість ще раз, зі змінами чи без.`,
    );
    return [{ kind: 'cost-unconfirmed', subject: month, month, text }];
  });
}
