import type { ReactNode } from 'react';
import type { LineRow } from '../../api/views/statement-line.ts';
import type { LineState } from '../../imports/bank/assignment.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import { day, money } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge, type Tone } from '../parts/badge.tsx';

export const LINE_STATE_NAMES: Record<LineState, Phrase> = {
  open: say('To assign', 'Не рознесено'),
  assigned: say('Assigned', 'Рознесено'),
  dismissed: say('Dismissed', 'Відхилено'),
};

const TONES: Record<LineState, Tone> = { open: 'warning', assigned: 'success', dismissed: 'plain' };

export const LineBadge = ({ state }: Pick<LineRow, 'state'>): ReactNode => (
  <Badge tone={TONES[state]}>{pick(LINE_STATE_NAMES[state])}</Badge>
);

export const linesTitle = (): string => t('Money from the bank', 'Надходження з банку');

export const payerOf = ({ payer, code }: LineRow): string =>
  payer || code || t('No payer given', 'Платника не вказано');

export const lineSubject = (line: LineRow): string =>
  `${money(line.unassigned)} · ${day(line.paidOn)} · ${payerOf(line)}`;
