import { addDays, type Day } from '../../base/days/day.ts';
import type { Month } from '../../base/days/month.ts';
import { say } from '../../base/language.ts';
import { conflict } from '../../base/refusal.ts';
import type { Changes, Task } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import type { Reminder } from '../../contract/reminder.ts';
import type { ContractState } from '../../contract/state.ts';

/** The act of purchase and sale goes out with the final invoice. */
export interface Act {
  month: Month;
  status: 'issued' | 'signed' | 'objected';
  issuedOn: Day;
  signBy: Day | null;
  objection: string | null;
}

export function actOf(state: ContractState, month: Month): Act | undefined {
  const { contract } = state;
  const ofMonth = contract.invoices.filter((invoice) => invoice.month === month);
  const final = ofMonth.find(({ kind }) => kind === 'final');
  if (!final) return undefined;

  const { finalInvoice, payments } = state.offerOf(month);
  const receipt = eventsOf(contract, 'invoice-received').findLast(({ invoiceId }) => invoiceId === final.id);
  const dateOf = (expression: string) =>
    state.date(expression, { M: month, receipt: receipt?.receivedOn ?? final.issuedOn });
  const asWritten = finalInvoice.signBy ? dateOf(finalInvoice.signBy) : null;
  // An act that goes out after its own deadline gets the time that a late invoice gets.
  const signBy = asWritten && asWritten <= final.issuedOn ? dateOf(payments.due) : asWritten;

  const reply = eventsOf(contract, 'act-signed', 'act-objected').findLast((event) => event.month === month);
  const act = { month, issuedOn: final.issuedOn, signBy, objection: null };
  if (reply?.type === 'act-objected') return { ...act, status: 'objected', objection: reply.reason };
  return { ...act, status: reply ? 'signed' : 'issued' };
}

export function answerAct(state: ContractState, request: RequestOf<'act-signed' | 'act-objected'>): Changes {
  const act = actOf(state, request.month);
  if (!act) {
    throw conflict(
      `${request.month} has no act yet: it is issued with the final invoice.`,
      `акта за ${request.month} ще немає: він формується разом з остаточним рахунком.`,
      'month',
    );
  }
  if (act.status === 'signed') {
    throw conflict(
      `the act for ${act.month} is signed: nothing more is needed.`,
      `акт за ${act.month} уже підписано: більше нічого не потрібно.`,
      'month',
    );
  }
  if (request.type === 'act-objected' && act.signBy && state.today > act.signBy) {
    throw conflict(
      `Objections were taken until ${act.signBy}: if the readings were wrong, correct them.`,
      `Заперечення приймалися до ${act.signBy} включно: якщо дані обліку хибні, виправте їх.`,
    );
  }
  return { events: [request] };
}

const actsOf = (state: ContractState): Act[] =>
  state.contract.openedMonths.flatMap((month) => actOf(state, month) ?? []);

/** How long an act with no day for signing is news. */
const FRESH_DAYS = 31;

export function actReminders(state: ContractState): Reminder[] {
  const unanswered = actsOf(state).filter(({ status }) => status === 'issued');
  return unanswered.flatMap(({ month, issuedOn, signBy }): Reminder[] => {
    const until = signBy ?? addDays(issuedOn, FRESH_DAYS);
    const about = { details: { month, lastDay: signBy }, offer: state.offerOf(month).id, until };
    const sent: Reminder = { ...about, kind: 'act-to-sign', key: `act:${month}`, on: issuedOn };
    if (!signBy) return [sent];
    return [sent, { ...about, kind: 'act-due', key: `act-due:${month}`, on: signBy, notBefore: addDays(issuedOn, 1) }];
  });
}

/** A task for each act that is objected to or past its day for signing, and the days on which others will be. */
export function followActs(state: ContractState): { tasks: Task[]; days: Day[] } {
  const acts = actsOf(state);
  const tasks = acts.flatMap(({ month, status, signBy, objection }): Task[] => {
    if (status === 'objected') {
      const text = say(
        `The consumer objects to the act for ${month}: “${objection}”. Correct the period or answer, then record the signature.`,
        `Споживач заперечує проти акта за ${month}: «${objection}». Виправте дані періоду або дайте відповідь, а тоді зареєструйте підписання.`,
      );
      return [{ kind: 'act-objected', subject: month, month, text }];
    }
    if (status === 'signed' || !signBy || state.today <= signBy) return [];
    const text = say(
      `The act for ${month} was to be signed by ${signBy}: ask the consumer for it.`,
      `Акт за ${month} мали підписати до ${signBy}: зверніться по нього до споживача.`,
    );
    return [{ kind: 'act-unsigned', subject: month, month, dueOn: signBy, text }];
  });
  return {
    tasks,
    days: acts.flatMap(({ status, signBy }) => (status === 'issued' && signBy ? [addDays(signBy, 1)] : [])),
  };
}
