import { type Phrase, say } from '../language.ts';
import type { DocumentKind } from './content.ts';

export const DOCUMENT_KIND_NAMES: Record<DocumentKind, Phrase> = {
  invoice: say('Invoice', 'Рахунок'),
  act: say('Act', 'Акт купівлі-продажу'),
  'corrective-act': say('Corrective act', 'Акт коригування'),
  reconciliation: say('Reconciliation statement', 'Акт звірки'),
  claim: say('Calculation for a claim', 'Розрахунок боргу й санкцій'),
  'termination-notice': say('Notice of termination', 'Повідомлення про розірвання'),
  'disconnection-warning': say('Warning of disconnection', 'Попередження про відключення'),
};
