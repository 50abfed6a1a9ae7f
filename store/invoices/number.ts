import { type SqlBool, sql } from 'kysely';

/** Strum's own, or the one that the old system gave an opening debt. An old number is unique only in its contract. */
export const invoiceNumber = sql<string>`coalesce(invoices.number::text, invoices.basis ->> 'oldNumber')`;

export const isIssuedByStrum = sql<SqlBool>`invoices.number is not null`;
