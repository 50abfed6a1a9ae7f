import type pg from 'pg';
import { present } from '../../rules/base/invariant.ts';

export interface StoredTable {
  name: string;
  /** Its rows hold whole files. */
  isBulky: boolean;
}

/** Strum's tables, each after those that it refers to. The record of migrations is left out: migrating makes it. */
export async function tablesInOrder(client: pg.ClientBase): Promise<StoredTable[]> {
  const { rows } = await client.query<StoredTable & { parents: string[] }>(`
    select relname as name,
           exists (select from pg_attribute where attrelid = pg_class.oid and atttypid = 'bytea'::regtype) as "isBulky",
           array(select confrelid::regclass::text from pg_constraint
                 where conrelid = pg_class.oid and contype = 'f' and confrelid != conrelid) as parents
    from pg_class
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relname not like 'kysely\\_%'
    order by relname
  `);
  const ordered = new Map<string, StoredTable>();
  while (ordered.size < rows.length) {
    const next = rows.find(({ name, parents }) => !ordered.has(name) && parents.every((parent) => ordered.has(parent)));
    const table = present(next, 'a table whose references do not go round');
    ordered.set(table.name, table);
  }
  return [...ordered.values()];
}
