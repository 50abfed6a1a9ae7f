import { addDays, type Day, later } from '../../base/days/day.ts';
import { Ratio } from '../../base/money/ratio.ts';
import { monthFigures } from '../../billing/periods/month-figures.ts';
import { periodOf } from '../../billing/periods/period.ts';
import type { Changes } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import { extended, known } from '../../contract/figures.ts';
import { isRunning } from '../../contract/lifecycle.ts';
import type { ContractState } from '../../contract/state.ts';
import { Worksheet } from '../../formula/pricing/worksheet.ts';
import { giveSupplierNotice } from '../ending/notices.ts';
import { connectionOf, warnOfDisconnection } from './disconnection.ts';
import { itemsToRemindOf } from './reminders.ts';

/** Each of the offer's rules for each unpaid instalment that it has not acted on, with the day that it is due. */
function pending(state: ContractState) {
  if (!isRunning(state.lifecycle)) return [];
  const acted = new Set(
    eventsOf(state.contract, 'supplier-notice', 'disconnection-warned').map(({ byRule }) => byRule),
  );
  const unpaid = itemsToRemindOf(state);
  return state.offer.arrears
    .flatMap((rule) =>
      unpaid.map(({ invoice, position, dueOn }) => ({
        rule,
        key: `${rule.id}:${invoice.number}:${position + 1}`,
        on: later(state.date(rule.on, { 'due date': dueOn }), addDays(dueOn, 1)),
      })),
    )
    .filter(({ key }) => !acted.has(key));
}

export const arrearsDays = (state: ContractState): Day[] => pending(state).map(({ on }) => on);

/** A rule acts once for an instalment, so an operator who withdraws its notice is not overruled. */
export async function applyArrearsRules(state: ContractState): Promise<Changes | undefined> {
  const overdueUah = () => known(Ratio.of(state.account.overdue), 'account', 'UAH');
  for (const { rule, key, on } of pending(state)) {
    const isMoot = rule.action === 'give-notice' ? state.lifecycle.ending : connectionOf(state).state !== 'connected';
    if (on > state.today || isMoot) continue;
    const sheet = new Worksheet(extended(monthFigures(periodOf(state, state.month)), { overdueUah }));
    if (rule.when && (await sheet.holds({ id: rule.id, when: rule.when })) !== true) continue;
    return rule.action === 'give-notice'
      ? giveSupplierNotice(state, { type: 'supplier-notice', ground: 'overdue' }, key)
      : warnOfDisconnection(state, { type: 'disconnection-warned' }, key);
  }
  return undefined;
}
