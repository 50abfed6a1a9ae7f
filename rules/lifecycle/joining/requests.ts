import { say } from '../../base/language.ts';
import { conflict } from '../../base/refusal.ts';
import type { Postings } from '../../contract/decision.ts';
import type { RequestOf } from '../../contract/event-request.ts';
import { refuseOver, refuseRejected } from '../../contract/guards.ts';
import type { Dossier } from '../../contract/state.ts';
import { refuseUnknownFacts } from './choice-of-offer.ts';

export function updateFacts(dossier: Dossier, request: RequestOf<'facts-updated'>): Postings {
  refuseRejected(dossier);
  refuseUnknownFacts(request.facts, dossier.offer, dossier.reference);
  return { events: [request] };
}

export function reject(dossier: Dossier, request: RequestOf<'rejected'>): Postings {
  refuseRejected(dossier);
  if (dossier.life.status !== 'checking') {
    throw conflict(
      say(
        `The application could be rejected through ${dossier.contract.checkEndsOn}: give notice instead.`,
        `Відхилити заяву-приєднання можна було до ${dossier.contract.checkEndsOn} включно: натомість повідомте про розірвання.`,
      ),
    );
  }
  return { events: [{ ...request, failedCriteria: [] }] };
}

export function restoreSupply(dossier: Dossier, request: RequestOf<'supply-restored'>): Postings {
  refuseOver(dossier);
  if (!dossier.life.suspended) {
    throw conflict(
      say(
        'Supply was not suspended at joining, or is restored already. After a disconnection, record the reconnection.',
        'Постачання не було призупинене на час приєднання або вже відновлене. Після відключення зареєструйте підключення.',
      ),
    );
  }
  return { events: [request] };
}
