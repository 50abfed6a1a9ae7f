import type { ReactNode } from 'react';
import type { Status } from '../../rules/contract/lifecycle.ts';
import { STATUS_NAMES } from '../../rules/contract/names.ts';
import { pick, t } from '../language/language.ts';
import { Badge, type Tone } from '../parts/badge.tsx';

const TONES: Record<Status, Tone> = {
  checking: 'info',
  rejected: 'error',
  active: 'success',
  terminating: 'warning',
  ended: 'plain',
  closed: 'plain',
};

/** An undone takeover has the status of a rejected application, and is not one. */
export function StatusBadge({ of, undone }: { of: Status; undone: boolean }): ReactNode {
  if (undone) return <Badge>{t('Entered by mistake', 'Внесено помилково')}</Badge>;
  return <Badge tone={TONES[of]}>{pick(STATUS_NAMES[of])}</Badge>;
}
