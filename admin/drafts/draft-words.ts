import { asEntries, asText } from '../editor/control.ts';
import { language, t } from '../language/language.ts';

export const draftTitle = (document: object): string =>
  asText(asEntries(asEntries(document).title)[language()]) || t('An offer with no title', 'Пропозиція без назви');
