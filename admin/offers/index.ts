import { OfferList } from './offer-list.tsx';
import { OfferShow } from './offer-show.tsx';

export const offers = { name: 'offers', list: OfferList, show: OfferShow };
