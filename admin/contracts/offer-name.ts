import type { OfferRow } from '../../api/views/records.ts';
import { useReply } from '../shell/data-provider.ts';

/** Each offer by its title up to the colon. */
export function useOfferNames(): Map<string, string> {
  const offers = useReply<OfferRow[]>('/offers').data ?? [];
  return new Map(offers.map(({ id, title }) => [id, title.en.replace(/:.*/, '')]));
}
