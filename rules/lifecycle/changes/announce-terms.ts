import type { Notification } from '../../catalog/messages/kinds.ts';
import type { Topic } from '../../catalog/reference/reference.ts';
import type { Postings } from '../../contract/decision.ts';
import { choicesOf, reachesFrom } from '../../contract/governing-offer.ts';
import { isOver } from '../../contract/lifecycle.ts';
import { untold } from '../../contract/notifications.ts';
import type { Dossier } from '../../contract/state.ts';

export const offerTopics = (dossier: Dossier): Topic[] =>
  choicesOf(dossier.contract, dossier.month).map(({ offer }) => `offer:${offer}` as const);

/** The days of notice count from publication, so the consumer is told at once, even while still being checked. */
export function announceNewTerms(dossier: Dossier): Postings | undefined {
  if (isOver(dossier.life)) return undefined;
  const notifications = choicesOf(dossier.contract, dossier.month).flatMap((choice) =>
    (dossier.reference.offers.get(choice.offer) ?? [])
      .filter(({ version }) => version > choice.version)
      .map((offer): Notification => {
        const details = { offer: offer.id, version: offer.version, periodsFrom: reachesFrom(offer, choice) };
        return { kind: 'terms-changed', key: `terms:${offer.id}:${offer.version}`, details };
      }),
  );
  return untold(dossier.contract, notifications);
}
