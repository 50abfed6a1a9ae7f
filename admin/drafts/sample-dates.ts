import { Calendar, type CalendarDay } from '../../rules/base/days/calendar.ts';
import { anchorsOf, resolveDate } from '../../rules/base/days/date-expression.ts';
import { addMonths, firstDay, type Month } from '../../rules/base/days/month.ts';
import { paymentDay } from '../../rules/contract/account/due-date.ts';
import { asEntries, asText, type Entries } from '../editor/control.ts';
import { readDate } from '../editor/date-words.ts';
import { day, weekday } from '../language/format.ts';
import { useReply } from '../shell/data-provider.ts';

const countsFrom = (expression: string, ...allowed: string[]): boolean =>
  !!readDate(expression) && anchorsOf(expression).every((anchor) => allowed.includes(anchor));

/** The days that a draft's dates come to in a month. As in an example, the final invoice goes out on the 1st. */
export function useSampleDates(
  document: Entries,
  month: Month | undefined,
): (path: string, expression: string) => string | undefined {
  const calendar = new Calendar(useReply<CalendarDay[]>('/calendar').data ?? []);
  const [payments, issueOn] = [asEntries(document.payments), asText(asEntries(document.advance).issueOn)];
  const terms = { due: asText(payments.due), moveOffDaysOff: payments.moveOffDaysOff === true };

  function dayOf(path: string, due: string, M: Month) {
    if (!path.endsWith('.due')) return countsFrom(due, 'M') ? resolveDate(due, { M }, calendar) : undefined;
    const ofAdvance = path.startsWith('advance.') && countsFrom(issueOn, 'M') && resolveDate(issueOn, { M }, calendar);
    const issuedOn = path.startsWith('finalInvoice.') ? firstDay(addMonths(M, 1)) : ofAdvance;
    const isKnown = issuedOn && countsFrom(due, 'M', 'receipt') && countsFrom(terms.due, 'receipt');
    return isKnown ? paymentDay(terms, calendar, { month: M, due, issuedOn }) : undefined;
  }
  return (path, expression) => {
    const found = month && dayOf(path, expression, month);
    return found && `${weekday(found)}, ${day(found)}`;
  };
}
