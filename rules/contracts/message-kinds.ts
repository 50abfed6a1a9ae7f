/** The messages that Strum stores by itself. An offer's warnings add kinds of their own. */
export const OWN_KINDS = [
  'accepted',
  'rejected',
  'invoice',
  'payment-due',
  'payment-overdue',
  'terms-changed',
  'offer-changed',
  'term-ending',
  'prolonged',
  'addendum',
  'no-prolongation',
  'breach',
  'disconnection-warning',
  'termination-notice',
  'notice-received',
  'notice-withdrawn',
  'voided',
  'ended',
] as const;
export type OwnKind = (typeof OWN_KINDS)[number];

export const isOwnKind = (kind: string): kind is OwnKind => OWN_KINDS.some((own) => own === kind);
