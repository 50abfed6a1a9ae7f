import { Offer } from '../offer/offer.ts';
import fixedPrice from './fixed-price.json' with { type: 'json' };
import monthlyIndex from './monthly-index.json' with { type: 'json' };
import twoZones from './two-zones.json' with { type: 'json' };

/** Documents to start a new offer from. None is on sale until someone publishes it. */
export const TEMPLATES: Offer[] = [fixedPrice, monthlyIndex, twoZones].map((document) => Offer.parse(document));
