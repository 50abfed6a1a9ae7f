import type { UseQueryResult } from '@tanstack/react-query';
import type { ListedOffer, OfferView } from '../../api/routes/offers.ts';
import { pick } from '../language/language.ts';
import { useReply } from '../shell/data-provider.ts';

export const useOffers = (): ListedOffer[] => useReply<ListedOffer[]>('/offers').data ?? [];

/** A published version never changes, so it is not asked for again. */
export function useOffer(id: string | undefined, version: number | null | undefined): UseQueryResult<OfferView> {
  return useReply<OfferView>(id && version ? `/offers/${id}?version=${version}` : undefined, false);
}

/** Gives an offer's title up to its colon, which is what people call it. */
export function useOfferName(): (id: string) => string {
  const offers = useOffers();
  return (id) => {
    const title = offers.find((offer) => offer.id === id)?.title;
    return (title && pick(title).split(':')[0]) || id;
  };
}
