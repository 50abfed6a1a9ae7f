import { type SqlBool, sql } from 'kysely';

/** Strum's own, or the one that the old system gave an opening debt. An old number is unique only in its contract. */
export const invoiceNumber = sql<string>`coalesce(invoices.number::text, invoices.basis ->> 'oldNumber')`;

export const isIssuedByStrum = sql<SqlBool>`invoices.number is not null`;

/** An opening debt that a correction has replaced. */
export const isReplaced = sql<SqlBool>`(invoices.number is null
  and exists (select from invoices as later where later.basis ->> 'replaces' = invoices.id::text))`;
