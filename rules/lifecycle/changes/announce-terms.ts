import type { Notification } from '../../catalog/messages/kinds.ts';
import type { Topic } from '../../catalog/reference/reference.ts';
import type { Changes } from '../../contract/decision.ts';
import { choicesOf, reachesFrom } from '../../contract/governing-offer.ts';
import { isOver } from '../../contract/lifecycle.ts';
import { notYetRaised } from '../../contract/notifications.ts';
import type { ContractState } from '../../contract/state.ts';

export const offerTopics = (state: ContractState): Topic[] =>
  choicesOf(state.contract, state.month).map(({ offer }) => `offer:${offer}` as const);

/** The days of notice count from publication, so the consumer is told at once, even while still being checked. */
export function announceNewTerms(state: ContractState): Changes | undefined {
  if (isOver(state.lifecycle)) return undefined;
  const notifications = choicesOf(state.contract, state.month).flatMap((choice) =>
    (state.reference.offers.get(choice.offer) ?? [])
      .filter(({ version }) => version > choice.version)
      .map((offer): Notification => {
        const details = { offer: offer.id, version: offer.version, periodsFrom: reachesFrom(offer, choice) };
        return { kind: 'terms-changed', key: `terms:${offer.id}:${offer.version}`, details };
      }),
  );
  return notYetRaised(state.contract, notifications);
}
