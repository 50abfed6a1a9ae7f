import fixedPrice from '../../templates/fixed-price.json' with { type: 'json' };
import monthlyIndex from '../../templates/monthly-index.json' with { type: 'json' };
import twoZones from '../../templates/two-zones.json' with { type: 'json' };
import { Offer } from './offer.ts';

/** Documents to start a new offer from. None is on sale until someone publishes it. */
export const TEMPLATES: Offer[] = [fixedPrice, monthlyIndex, twoZones].map((document) => Offer.parse(document));
