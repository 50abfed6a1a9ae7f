import { addDays, type Day, later } from '../../base/days/day.ts';
import { Ratio } from '../../base/money/ratio.ts';
import { monthFigures } from '../../billing/periods/month-figures.ts';
import { periodOf } from '../../billing/periods/period.ts';
import type { Postings } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import { extended, known } from '../../contract/figures.ts';
import { isRunning } from '../../contract/lifecycle.ts';
import type { Dossier } from '../../contract/state.ts';
import { Worksheet } from '../../formula/pricing/worksheet.ts';
import { giveSupplierNotice } from '../ending/notices.ts';
import { connectionOf, warnOfDisconnection } from './disconnection.ts';
import { claimsToTellOf } from './reminders.ts';

/** Each of the offer's rules for each unpaid instalment that it has not acted on, with the day that it is due. */
function pending(dossier: Dossier) {
  if (!isRunning(dossier.life)) return [];
  const acted = new Set(
    eventsOf(dossier.contract, 'supplier-notice', 'disconnection-warned').map(({ byRule }) => byRule),
  );
  const unpaid = claimsToTellOf(dossier);
  return dossier.offer.arrears
    .flatMap((rule) =>
      unpaid.map(({ invoice, position, dueOn }) => ({
        rule,
        key: `${rule.id}:${invoice.number}:${position + 1}`,
        on: later(dossier.date(rule.on, { 'due date': dueOn }), addDays(dueOn, 1)),
      })),
    )
    .filter(({ key }) => !acted.has(key));
}

export const arrearsDays = (dossier: Dossier): Day[] => pending(dossier).map(({ on }) => on);

/** A rule acts once for an instalment, so an operator who withdraws its notice is not overruled. */
export async function applyArrearsRules(dossier: Dossier): Promise<Postings | undefined> {
  const overdueUah = () => known(Ratio.of(dossier.account.overdue), 'account', 'UAH');
  for (const { rule, key, on } of pending(dossier)) {
    const isMoot = rule.action === 'give-notice' ? dossier.life.ending : connectionOf(dossier).state !== 'connected';
    if (on > dossier.today || isMoot) continue;
    const sheet = new Worksheet(extended(monthFigures(periodOf(dossier, dossier.month)), { overdueUah }));
    if (rule.when && (await sheet.holds({ id: rule.id, when: rule.when })) !== true) continue;
    return rule.action === 'give-notice'
      ? giveSupplierNotice(dossier, { type: 'supplier-notice', ground: 'overdue' }, key)
      : warnOfDisconnection(dossier, { type: 'disconnection-warned' }, key);
  }
  return undefined;
}
