import { SERIES_NAMES } from '../../rules/formula/series/names.ts';
import { nameIn } from '../language/language.ts';

/** A series that an offer brings in goes by the name that it was given. */
export const seriesName = (name: string): string => nameIn(SERIES_NAMES, name);
