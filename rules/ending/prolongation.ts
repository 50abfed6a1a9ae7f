import type { Postings } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import type { RequestOf } from '../contracts/event-request.ts';
import { refuseUnlessRunning } from '../contracts/standing.ts';
import { conflict, invalid } from '../refusal.ts';

function termOf(dossier: Dossier) {
  refuseUnlessRunning(dossier);
  const { termEnds, prolongation } = dossier.life;
  if (!termEnds || !prolongation) throw conflict('This contract has no term: it runs until a notice ends it.');
  return { termEnds, prolongation };
}

export function declineProlongation(dossier: Dossier, request: RequestOf<'no-prolongation'>): Postings {
  const { termEnds, prolongation } = termOf(dossier);
  const { ending } = dossier.life;
  if (prolongation.by === 'addendum') {
    throw conflict(`This contract does not prolong itself: without an addendum it ends on ${termEnds}.`);
  }
  if (ending && ending.endsOn <= termEnds) {
    throw conflict(`The contract already ends on ${ending.endsOn}: withdraw that notice first.`);
  }
  const noticeBy =
    prolongation.by === 'silence' ? dossier.date(prolongation.noticeBy, { 'term end': termEnds }) : termEnds;
  if (dossier.today > noticeBy) {
    throw conflict(`Prolongation could be declined through ${noticeBy}: give an ordinary notice instead.`);
  }
  return { events: [{ ...request, endsOn: termEnds }] };
}

export function signAddendum(dossier: Dossier, request: RequestOf<'addendum'>): Postings {
  const { termEnds, prolongation } = termOf(dossier);
  const { ending } = dossier.life;
  if (prolongation.by !== 'addendum')
    throw conflict(`This contract goes on by itself after ${termEnds}: it needs no addendum.`);
  if (ending) throw conflict(`A notice ends the contract on ${ending.endsOn}: withdraw it first.`);
  if (request.endsOn <= termEnds) throw invalid('endsOn', `must be after the present term's last day, ${termEnds}.`);
  return { events: [request] };
}
