import { type Phrase, say } from '../../rules/base/language.ts';
import type { ConsumerKind } from '../../rules/catalog/parties/consumer.ts';

export const CONSUMER_KIND_NAMES: Record<ConsumerKind, Phrase> = {
  business: say('Business', 'Непобутовий'),
  household: say('Household', 'Побутовий'),
};
