import { type Declarations, figureName } from '../../rules/catalog/offer/figure-names.ts';
import { pick } from '../language/language.ts';

export const figureLabel = (offer: Declarations, name: string): string => pick(figureName(offer, name));
