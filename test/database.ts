import { sql } from 'kysely';

async function ofEachTable(db, query) {
  const { rows } = await sql`select tablename from pg_tables where schemaname = 'public' order by 1`.execute(db);
  const entries = [];
  for (const { tablename } of rows) {
    entries.push([tablename, (await query(sql.table(tablename)).execute(db)).rows[0].contents]);
  }
  return Object.fromEntries(entries);
}

/** Each table's rows as JSON text, in which an amount keeps its scale. */
export const contentsOf = (db) =>
  ofEachTable(db, (table) => sql`select coalesce(json_agg(stored), '[]')::text as contents from ${table} as stored`);

/** Differs if any row does. A repeated signal may walk a resting workflow through its steps, so its place is left out. */
export const fingerprintOf = (db) =>
  ofEachTable(
    db,
    (table) => sql`select md5(string_agg(line, '' order by line)) as contents
                   from (select (to_jsonb(stored) - 'step' - 'finished' - 'seen_seq')::text as line from ${table} as stored) as lines`,
  );
