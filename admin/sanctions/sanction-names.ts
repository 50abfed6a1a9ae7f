import { type Phrase, say } from '../../rules/language.ts';
import type { SanctionKind } from '../../rules/law/law.ts';

export const SANCTION_NAMES: Record<SanctionKind, Phrase> = {
  penalty: say('Penalty', 'Пеня'),
  interest: say('Interest', 'Відсотки річних'),
  inflation: say('Inflation', 'Інфляційні втрати'),
};
