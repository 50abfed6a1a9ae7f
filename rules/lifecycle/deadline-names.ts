import { type Phrase, say } from '../base/language.ts';
import type { DeadlineKind } from './deadlines.ts';

export const DEADLINE_NAMES: Record<DeadlineKind, Phrase> = {
  'check-ends': say('Last day to reject', 'Останній день перевірки'),
  'supply-starts': say('Supply starts', 'Початок постачання'),
  'plan-due': say('Hourly plan due', 'Строк подання графіка'),
  'advance-issued': say('Advance goes out', 'Виставлення попередньої оплати'),
  'payment-due': say('Payment due', 'Строк оплати'),
  'volume-change': say('Last day to change the volume', 'Останній день зміни обсягу'),
  'final-invoice': say('Final invoice due out', 'Строк остаточного рахунку'),
  'act-signing': say('Act to be signed', 'Строк підписання акта'),
  'breach-cure': say('Last day to cure the breach', 'Строк усунення порушення'),
  disconnection: say('Disconnection allowed', 'Відключення дозволено'),
  'prolongation-notice': say('Last day to decline prolongation', 'Останній день відмови від пролонгації'),
  'term-ends': say('Term ends, and is prolonged', 'Кінець строку, далі пролонгація'),
  'supply-ends': say('Last day of supply', 'Останній день постачання'),
};
