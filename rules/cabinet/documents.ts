import type { DocumentKind } from '../documents/content.ts';

/** A calculation for a claim is the supplier's preparation for court, and it decides when to send one. */
export const CONSUMERS_DOCUMENTS: DocumentKind[] = [
  'invoice',
  'act',
  'corrective-act',
  'reconciliation',
  'termination-notice',
  'disconnection-warning',
];
