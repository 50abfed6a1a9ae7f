import { addDays, type Day, daysBetween, later } from '../../base/days/day.ts';
import { firstDay, monthsAfter } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { isPositive, uah } from '../../base/money/amounts.ts';
import type { Law } from '../../catalog/law/law.ts';
import { isOpening } from '../../contract/account/invoice.ts';
import type { OpenItem } from '../../contract/account/ledger.ts';
import type { Task } from '../../contract/decision.ts';
import type { ContractState } from '../../contract/state.ts';

/** The last day to sue for a right that was broken after `eve`. Time while limitation was paused does not count. */
export function lastDayToSue(eve: Day, years: number, { pausedFrom, runsAgainFrom }: Law['limitation']): Day {
  const plain = monthsAfter(eve, years * 12);
  if (plain < pausedFrom) return plain;
  if (eve >= pausedFrom) return monthsAfter(later(eve, addDays(runsAgainFrom, -1)), years * 12);
  return addDays(plain, daysBetween(pausedFrom, runsAgainFrom));
}

/** A penalty is counted from the first day that its invoice can cover, which errs on the early side. */
function limitOf({ invoice, dueOn }: OpenItem, limitation: Law['limitation']): Day {
  const eveOfMonth = addDays(firstDay(invoice.month), -1);
  if (invoice.kind === 'opening-sanctions') return lastDayToSue(eveOfMonth, limitation.penaltyYears, limitation);
  if (invoice.kind === 'sanctions') {
    const years = invoice.basis.lines && isPositive(invoice.basis.lines.penalty) ? 'penaltyYears' : 'debtYears';
    return lastDayToSue(eveOfMonth, limitation[years], limitation);
  }
  const isForfeit = invoice.kind === 'fine' || invoice.kind === 'exit-fee';
  return lastDayToSue(dueOn, isForfeit ? limitation.penaltyYears : limitation.debtYears, limitation);
}

/** Warns before a claim's limitation period runs out. The claim itself is never erased. */
export function followLimitation({ account, reference, today }: ContractState): { tasks: Task[]; days: Day[] } {
  const { limitation } = reference.law;
  const limits = account.openItems
    .filter(({ unpaid }) => unpaid.gt(0))
    .map((item) => {
      const dueOn = limitOf(item, limitation);
      return { item, dueOn, warnOn: addDays(dueOn, -limitation.warnDaysBefore) };
    });
  const tasks = limits
    .filter(({ warnOn }) => warnOn <= today)
    .map(({ item: { invoice, position, unpaid }, dueOn }): Task => {
      const text = say(
        `${uah(unpaid)} UAH of invoice ${invoice.number} can be sued for through ${dueOn}: file a claim, or write it off.`,
        `Позовна давність щодо ${uah(unpaid)} грн за рахунком № ${invoice.number} спливає ${dueOn}: подайте позов або спишіть борг.`,
      );
      // Strum's own series may reach the number of an old invoice under the same contract.
      const subject = `${invoice.number}:${position + 1}${isOpening(invoice) ? ':old' : ''}`;
      return { kind: 'limitation', subject, month: invoice.month, dueOn, text };
    });
  return { tasks, days: limits.map(({ warnOn }) => warnOn) };
}
