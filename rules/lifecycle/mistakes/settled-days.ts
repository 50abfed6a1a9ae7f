import { conflict } from '../../base/refusal.ts';
import { periodOf } from '../../billing/periods/period.ts';
import type { Application } from '../../contract/application.ts';
import type { ContractEvent } from '../../contract/event.ts';
import { isOver } from '../../contract/lifecycle.ts';
import type { ContractState } from '../../contract/state.ts';
/**
 * Checks a correction that may move the contract's first or last day, and gives its events. Days that are settled stay
 * as they were billed. A contract that had ended too soon by the mistake is resumed, even if its true last day is
 * past too: it has more months to open, and another day to tell the consumer.
 */
export function withDaysMoved(before: ContractState, event: ContractEvent, application?: Application): ContractEvent[] {
  const after = before.after(event, application);
  for (const { month } of before.contract.invoices.filter(({ kind }) => kind === 'final')) {
    const [was, is] = [periodOf(before, month), periodOf(after, month)];
    if (is.supplied && is.from === was.from && is.to === was.to) continue;
    throw conflict(
      `Supply from ${was.from} to ${was.to} is settled, and this would change those days. An issued act cannot be changed in that way.`,
      `За постачання з ${was.from} по ${was.to} проведено остаточний розрахунок, а це змінило б ці дні. Складений акт так змінити не можна.`,
    );
  }
  const [ended, ends] = [before.lifecycle.supplyTo, after.lifecycle.supplyTo];
  const goesOn = isOver(before.lifecycle) && ended && (!ends || ends > ended);
  return goesOn ? [event, { type: 'resumed' }] : [event];
}
