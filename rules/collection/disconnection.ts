import type { Postings, Task } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import { eventsOf } from '../contracts/event.ts';
import type { RequestOf } from '../contracts/event-request.ts';
import { isRunning } from '../contracts/life.ts';
import { refuseUnlessRunning } from '../contracts/standing.ts';
import type { Day } from '../days/day.ts';
import { objectionTo, openBreach } from '../ending/grounds.ts';
import { conflict, invalid } from '../refusal.ts';

export type Connection = { state: 'connected' } | { state: 'warned' | 'disconnected'; from: Day };

/** Something that was overdue or in breach on that day still is. Later arrears need a warning of their own. */
function groundStands(dossier: Dossier, since: Day): boolean {
  const breach = openBreach(dossier);
  return (
    (!!breach && breach.cureBy < since) ||
    dossier.account.claims.some(({ dueOn, unpaid }) => dueOn < since && unpaid.gt(0))
  );
}

export function connectionOf(dossier: Dossier): Connection {
  const last = eventsOf(dossier.contract, 'disconnection-warned', 'disconnected', 'reconnected').at(-1);
  if (last?.type === 'disconnected') return { state: 'disconnected', from: last.on };
  const isWarned = last?.type === 'disconnection-warned' && groundStands(dossier, last.on);
  return isWarned ? { state: 'warned', from: last.disconnectFrom } : { state: 'connected' };
}

export function warnOfDisconnection(
  dossier: Dossier,
  request: RequestOf<'disconnection-warned'>,
  byRule?: string,
): Postings {
  refuseUnlessRunning(dossier);
  const connection = connectionOf(dossier);
  if (connection.state === 'disconnected') throw conflict(`The consumer was disconnected on ${connection.from}.`);
  if (!groundStands(dossier, dossier.today)) {
    throw conflict(`There is no ground to disconnect: nothing is overdue, and ${objectionTo('breach', dossier)}.`);
  }
  const earliest = dossier.date(dossier.reference.law.disconnection.earliest, { notice: dossier.today });
  const disconnectFrom = request.disconnectFrom ?? earliest;
  if (disconnectFrom < earliest)
    throw invalid('disconnectFrom', `is too soon: give ${earliest} or later, or leave it out.`);
  return { events: [{ ...request, disconnectFrom, byRule }] };
}

export function disconnect(dossier: Dossier, request: RequestOf<'disconnected'>): Postings {
  refuseUnlessRunning(dossier);
  const connection = connectionOf(dossier);
  if (connection.state === 'connected') throw conflict('No warning stands: record "disconnection-warned" first.');
  if (connection.state === 'disconnected') throw conflict(`The consumer was disconnected on ${connection.from}.`);
  if (dossier.today < connection.from)
    throw conflict(`The warning allows a disconnection from ${connection.from}: wait until then.`);
  return { events: [request] };
}

export function reconnect(dossier: Dossier, request: RequestOf<'reconnected'>): Postings {
  if (connectionOf(dossier).state !== 'disconnected') throw conflict('The consumer is not disconnected.');
  return { events: [request] };
}

export function followConnection(dossier: Dossier): { tasks: Task[]; days: Day[] } {
  const connection = connectionOf(dossier);
  if (connection.state === 'connected' || !isRunning(dossier.life)) return { tasks: [], days: [] };
  const { state, from } = connection;
  const tasks: Task[] = [];
  if (state === 'warned' && dossier.today >= from) {
    const message = `The warning has run since ${from} and its ground stands: the consumer may be disconnected.`;
    tasks.push({ kind: 'may-disconnect', subject: from, message });
  }
  if (state === 'disconnected' && !groundStands(dossier, dossier.today)) {
    const message = 'The consumer is disconnected and nothing is overdue: have them reconnected, and record it.';
    tasks.push({ kind: 'may-reconnect', subject: from, message });
  }
  return { tasks, days: [from] };
}
