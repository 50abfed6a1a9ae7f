import type { ConsumerKind } from '../../rules/contracts/consumer.ts';
import { type Phrase, say } from '../../rules/language.ts';

export const CONSUMER_KIND_NAMES: Record<ConsumerKind, Phrase> = {
  business: say('Business', 'Непобутовий'),
  household: say('Household', 'Побутовий'),
};
