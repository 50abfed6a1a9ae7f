import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { present } from '../../rules/base/invariant.ts';
import { isKnownMigration, migrate } from '../migrate.ts';
import type { Tables } from '../tables.ts';
import { End, Head, TableStart } from './format.ts';
import { tablesInOrder } from './tables.ts';

const CHARACTERS_AT_ONCE = 2 ** 20;

/** Reads a backup to its end, so that a damaged one is refused before anything is made of it. */
export async function verify(lines: AsyncIterable<string>): Promise<Head & { rows: number }> {
  let [head, last, rows]: [Head | undefined, unknown, number] = [undefined, undefined, 0];
  for await (const text of lines) {
    last = JSON.parse(text);
    head ??= Head.safeParse(last).data;
    if (!head) break;
    if (typeof last === 'string') rows += 1;
  }
  if (!head) throw new Error('it is not a backup of Strum');
  if (End.safeParse(last).data?.rows !== rows) throw new Error('it is cut short');
  if (!isKnownMigration(head.migration)) throw new Error('it was made by a newer Strum');
  return { ...head, rows };
}

async function fill(client: pg.ClientBase, lines: AsyncIterable<string>): Promise<void> {
  let [table, batch, size]: [string | undefined, string[], number] = [undefined, [], 0];
  async function flush(): Promise<void> {
    if (batch.length === 0) return;
    const name = pg.escapeIdentifier(present(table, 'the table of a row'));
    await client.query(`insert into ${name} overriding system value select * from unnest($1::${name}[])`, [batch]);
    [batch, size] = [[], 0];
  }
  for await (const text of lines) {
    const value: unknown = JSON.parse(text);
    if (typeof value === 'string') {
      batch.push(value);
      size += value.length;
      if (size > CHARACTERS_AT_ONCE) await flush();
      continue;
    }
    await flush();
    table = TableStart.safeParse(value).data?.table;
    for (const [name, last] of Object.entries(End.safeParse(value).data?.sequences ?? {})) {
      await client.query('select setval($1, $2)', [pg.escapeIdentifier(name), last]);
    }
  }
}

/** Makes an empty database what the backup's was. Opening it afterwards migrates it on, as after any upgrade. */
export async function restore(pool: pg.Pool, { migration }: Head, lines: AsyncIterable<string>): Promise<void> {
  const client = await pool.connect();
  try {
    if ((await tablesInOrder(client)).length > 0) {
      throw new Error(
        'The database is not empty, and a restore overwrites nothing: give a new --data folder, or a new DATABASE_URL.',
      );
    }
    await migrate(new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) }), migration);
    const names = (await tablesInOrder(client)).map(({ name }) => pg.escapeIdentifier(name));
    const triggers = (state: string) =>
      client.query(names.map((name) => `alter table ${name} ${state} trigger user`).join(';'));
    await client.query('begin');
    // Migrations leave a few rows of their own, which the triggers that guard the record would keep.
    await triggers('disable');
    await client.query(`truncate ${names.join()}`);
    // A row may refer to a later one of its own table.
    await client.query('set constraints all deferred');
    await fill(client, lines);
    await client.query('set constraints all immediate');
    await triggers('enable');
    await client.query('commit');
    await client.query('analyze');
  } finally {
    client.release(true);
  }
}
