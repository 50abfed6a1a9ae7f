import { type Phrase, say } from '../language.ts';
import type { SanctionKind } from '../law/law.ts';

export const SANCTION_NAMES: Record<SanctionKind, Phrase> = {
  penalty: say('Penalty', 'Пеня'),
  interest: say('Interest', 'Відсотки річних'),
  inflation: say('Inflation', 'Інфляційні втрати'),
};

/** Which kinds are worked out. */
export const CLAIM_NAMES = {
  offer: say('What the offer bills', 'Те, що нараховує пропозиція'),
  law: say('All that the law gives on demand', 'Усе, що закон дає на вимогу'),
};
