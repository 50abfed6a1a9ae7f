import type { Day } from '../../base/days/day.ts';
import { present } from '../../base/invariant.ts';
import { say } from '../../base/language.ts';
import { conflict, invalid, type Refusal } from '../../base/refusal.ts';
import type { Changes, Task } from '../../contract/decision.ts';
import { eventsOf } from '../../contract/event.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { refuseUnlessRunning } from '../../contract/guards.ts';
import { isRunning } from '../../contract/lifecycle.ts';
import type { ContractState } from '../../contract/state.ts';
import { objectionTo, openBreach } from '../ending/grounds.ts';

export type Connection = { state: 'connected' } | { state: 'warned' | 'disconnected'; from: Day };

/** Something that was overdue or in breach on that day still is. Later arrears need a warning of their own. */
function groundStands(state: ContractState, since: Day): boolean {
  const breach = openBreach(state);
  return (
    (!!breach && breach.cureBy < since) ||
    state.account.openItems.some(({ dueOn, unpaid }) => dueOn < since && unpaid.gt(0))
  );
}

export function connectionOf(state: ContractState): Connection {
  const last = eventsOf(state.contract, 'disconnection-warned', 'disconnected', 'reconnected').at(-1);
  if (last?.type === 'disconnected') return { state: 'disconnected', from: last.on };
  const isWarned = last?.type === 'disconnection-warned' && groundStands(state, last.on);
  return isWarned ? { state: 'warned', from: last.disconnectFrom } : { state: 'connected' };
}

const alreadyDisconnected = (on: Day): Refusal =>
  conflict(`The consumer was disconnected on ${on}.`, `Споживача відключено ${on}.`);

export function warnOfDisconnection(
  state: ContractState,
  request: RequestOf<'disconnection-warned'>,
  byRule?: string,
): Changes {
  refuseUnlessRunning(state);
  const connection = connectionOf(state);
  if (connection.state === 'disconnected') throw alreadyDisconnected(connection.from);
  if (!groundStands(state, state.today)) {
    const objection = present(objectionTo('breach', state), 'an objection to a breach that is no ground');
    throw conflict(
      `There is no ground to disconnect: nothing is overdue, and ${objection.en}.`,
      `Підстав для відключення немає: простроченої заборгованості немає, а ${objection.uk}.`,
    );
  }
  const earliest = state.date(state.reference.law.disconnection.earliest, { notice: state.today });
  const disconnectFrom = request.disconnectFrom ?? earliest;
  if (disconnectFrom < earliest) {
    throw invalid(
      'disconnectFrom',
      `is too soon: give ${earliest} or later, or leave it out.`,
      `зарано: вкажіть ${earliest} чи пізніший день або не заповнюйте.`,
    );
  }
  return { events: [{ ...request, disconnectFrom, byRule }] };
}

export function disconnect(state: ContractState, request: RequestOf<'disconnected'>): Changes {
  refuseUnlessRunning(state);
  const connection = connectionOf(state);
  if (connection.state === 'connected') {
    throw conflict(
      'No warning stands: record a warning of disconnection first.',
      'Чинного попередження немає: спершу зареєструйте попередження про відключення.',
    );
  }
  if (connection.state === 'disconnected') throw alreadyDisconnected(connection.from);
  if (state.today < connection.from) {
    throw conflict(
      `The warning allows a disconnection from ${connection.from}: wait until then.`,
      `Попередження дозволяє відключення з ${connection.from}: зачекайте до цього дня.`,
    );
  }
  return { events: [request] };
}

export function reconnect(state: ContractState, request: RequestOf<'reconnected'>): Changes {
  if (connectionOf(state).state !== 'disconnected') {
    throw conflict('The consumer is not disconnected.', 'Споживача не відключено.');
  }
  return { events: [request] };
}

export function followConnection(state: ContractState): { tasks: Task[]; days: Day[] } {
  const connection = connectionOf(state);
  if (connection.state === 'connected' || !isRunning(state.lifecycle)) return { tasks: [], days: [] };
  const { from } = connection;
  const tasks: Task[] = [];
  if (connection.state === 'warned' && state.today >= from) {
    const text = say(
      `The warning has run since ${from} and its ground stands: the consumer may be disconnected.`,
      `Строк попередження минув, а підставу не усунено: з ${from} споживача можна відключити.`,
    );
    tasks.push({ kind: 'may-disconnect', subject: from, text });
  }
  if (connection.state === 'disconnected' && !groundStands(state, state.today)) {
    const text = say(
      'The consumer is disconnected and nothing is overdue: have them reconnected, and record it.',
      'Споживача відключено, а простроченої заборгованості немає: забезпечте підключення й зареєструйте його.',
    );
    tasks.push({ kind: 'may-reconnect', subject: from, text });
  }
  return { tasks, days: [from] };
}
