import { z } from 'zod';

export const FORMAT = 'strum-backup';

/**
 * A backup is lines of JSON: this head, then for each table its name and a line for each row, then the end. A row is
 * PostgreSQL's own text for it, so every type comes back exactly, into the same migration's table.
 */
export const Head = z.object({ format: z.literal(FORMAT), migration: z.string(), madeAt: z.string() });
export type Head = z.infer<typeof Head>;

export const TableStart = z.object({ table: z.string() });
export const End = z.object({ rows: z.int(), sequences: z.record(z.string(), z.string()) });
