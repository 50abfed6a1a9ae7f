import type { ColumnType } from 'kysely';

/** Read as a value, written as JSON text. */
export type Json<Value> = ColumnType<Value, string, never>;

/** Likewise, in a row that is edited. */
export type EditedJson<Value> = ColumnType<
  Value,
  null extends Value ? string | null : string,
  null extends Value ? string | null : string
>;
