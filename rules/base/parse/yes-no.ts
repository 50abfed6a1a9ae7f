import { say } from '../language.ts';
import type { Reading } from './number.ts';

export function readYesNo(typed: string): Reading<boolean> {
  const text = typed.trim().toLowerCase();
  if (/^(yes|y|true|так|т|[іi]стина|да|1|\+)$/.test(text)) return { value: true };
  if (/^(no|n|false|н[іi]|н|хибн[іi]сть|нет|0)$/.test(text)) return { value: false };
  return { fault: say('must be yes or no', 'має бути «так» або «ні»') };
}
