import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table statement_layouts (
      signature text primary key,
      choices jsonb not null,
      import_id uuid not null references imports
    );
    create index on statement_layouts (import_id);
  `.execute(db);
}
