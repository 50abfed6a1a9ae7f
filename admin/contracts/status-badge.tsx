import type { ReactNode } from 'react';
import type { Status } from '../../rules/contract/lifecycle.ts';
import { STATUS_NAMES } from '../../rules/contract/names.ts';
import { pick } from '../language/language.ts';
import { Badge, type Tone } from '../parts/badge.tsx';

const TONES: Record<Status, Tone> = {
  checking: 'info',
  rejected: 'error',
  active: 'success',
  terminating: 'warning',
  ended: 'plain',
  closed: 'plain',
};

export const StatusBadge = ({ of }: { of: Status }): ReactNode => (
  <Badge tone={TONES[of]}>{pick(STATUS_NAMES[of])}</Badge>
);
