import type { Notification, Postings } from '../contracts/decision.ts';
import type { Dossier } from '../contracts/dossier.ts';
import { eventsOf } from '../contracts/event.ts';
import { type Choice, choiceFor, reachesFrom } from '../contracts/governing-offer.ts';
import { isOver } from '../contracts/life.ts';
import { untold } from '../contracts/notifications.ts';
import type { Topic } from '../reference/reference.ts';

/** Today's offer, and any that the consumer has chosen for a later month. */
function choices({ contract, month }: Dossier): Choice[] {
  return [
    choiceFor(contract, month),
    ...eventsOf(contract, 'offer-changed').filter(({ fromMonth }) => fromMonth > month),
  ];
}

export const offerTopics = (dossier: Dossier): Topic[] =>
  choices(dossier).map(({ offer }) => `offer:${offer}` as const);

/** The days of notice count from publication, so the consumer is told at once, even while still being checked. */
export function announceNewTerms(dossier: Dossier): Postings | undefined {
  if (isOver(dossier.life)) return undefined;
  const notifications = choices(dossier).flatMap((choice) =>
    (dossier.reference.offers.get(choice.offer) ?? [])
      .filter(({ version }) => version > choice.version)
      .map((offer): Notification => {
        const details = { offer: offer.id, version: offer.version, periodsFrom: reachesFrom(offer, choice) };
        return { kind: 'terms-changed', key: `terms:${offer.id}:${offer.version}`, details };
      }),
  );
  return untold(dossier.contract, notifications);
}
