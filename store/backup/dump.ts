import pg from 'pg';
import { FORMAT, type Head } from './format.ts';
import { tablesInOrder } from './tables.ts';

const ROWS_AT_ONCE = 200;

const line = (value: unknown): string => `${JSON.stringify(value)}\n`;

async function lastMigration(client: pg.ClientBase): Promise<string> {
  const { rows } = await client
    .query<{ name: string }>('select max(name) as name from kysely_migration')
    .catch((error) => {
      if (error.code === '42P01') return { rows: [] };
      throw error;
    });
  if (!rows[0]?.name) throw new Error('This database has never been opened by Strum: there is nothing to back up.');
  return rows[0].name;
}

/** The whole database as of one instant, whatever is written meanwhile. It is not migrated, so any release's will do. */
export async function* dump(pool: pg.Pool): AsyncGenerator<string> {
  const client = await pool.connect();
  try {
    await client.query('begin isolation level repeatable read read only');
    yield line({
      format: FORMAT,
      migration: await lastMigration(client),
      madeAt: new Date().toISOString(),
    } satisfies Head);
    let count = 0;
    for (const { name, isBulky } of await tablesInOrder(client)) {
      yield line({ table: name });
      await client.query(
        `declare stored cursor for select (whole.*)::text as text from ${pg.escapeIdentifier(name)} as whole`,
      );
      for (;;) {
        const { rows } = await client.query<{ text: string }>(`fetch ${isBulky ? 1 : ROWS_AT_ONCE} from stored`);
        if (rows.length === 0) break;
        count += rows.length;
        yield rows.map(({ text }) => line(text)).join('');
      }
      await client.query('close stored');
    }
    // Sequences are outside the snapshot. Read last, each is at or past every number in the rows.
    const { rows } = await client.query<{ name: string; value: string }>(
      'select sequencename as name, last_value::text as value from pg_sequences where schemaname = current_schema() and last_value is not null',
    );
    yield line({ rows: count, sequences: Object.fromEntries(rows.map(({ name, value }) => [name, value])) });
  } finally {
    // Closing the connection ends the transaction, wherever the reader stopped.
    client.release(true);
  }
}
