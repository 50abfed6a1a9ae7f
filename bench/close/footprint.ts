import { createPool } from '../../store/connect.ts';

export interface Footprint {
  /** What the database has grown to, indexes included, for each contract. */
  storedKiB: number;
}

export async function footprintOf(databaseUrl: string, count: number): Promise<Footprint> {
  const pool = createPool(databaseUrl);
  const { rows } = await pool
    .query<{ bytes: number }>('select sum(pg_total_relation_size(relid))::bigint as bytes from pg_stat_user_tables')
    .finally(() => pool.end());
  return { storedKiB: (rows[0]?.bytes ?? Number.NaN) / 1024 / count };
}
