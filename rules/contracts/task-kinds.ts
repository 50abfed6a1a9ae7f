import { z } from 'zod';

/** Most urgent first. Inside a rank, the earliest deadline goes first. */
export const TASK_RANKS = [
  // Nothing more happens to the contract.
  ['stuck-step'],
  // Each day does harm that cannot be undone: silence is acceptance, and the consumer has no power.
  ['missing-fact', 'may-reconnect'],
  // An invoice, a claim or the consumer's money is waiting.
  ['missing-data', 'plan-late', 'exit-fee', 'limitation', 'act-objected', 'refund'],
  // The supplier has a right, or something to follow up.
  ['may-disconnect', 'breach-uncured', 'may-terminate', 'act-unsigned', 'refund-too-large', 'supply-suspended'],
] as const;

export const TaskKind = z.enum(TASK_RANKS.flat());
export type TaskKind = z.infer<typeof TaskKind>;
