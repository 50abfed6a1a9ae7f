import { type Phrase, say } from '../../base/language.ts';
import type { Ground, VoidCause } from './offer.ts';

export const GROUND_NAMES: Record<Ground, Phrase> = {
  overdue: say('overdue payment', 'прострочення оплати'),
  'no-benefit': say('lack of benefit', 'відсутність вигоди'),
  breach: say('uncured breach', 'неусунене порушення'),
};

export const VOID_CAUSE_NAMES: Record<VoidCause, Phrase> = {
  'licence-revoked': say('revocation of the licence', 'анулювання ліцензії'),
  'owner-changed': say('change of owner', 'зміна власника'),
  bankrupt: say('bankruptcy', 'банкрутство'),
};
