import pg from 'pg';

const { DATE, INT8, TEXT } = pg.types.builtins;
const NUMERIC_ARRAY = 1231;
const TEXT_ARRAY = 1009;

/** Left to itself, pg turns a date into local midnight and an array of numerics into floats. */
const types: pg.CustomTypesConfig = {
  getTypeParser(oid: number) {
    if (oid === INT8) return Number;
    return pg.types.getTypeParser(oid === DATE ? TEXT : oid === NUMERIC_ARRAY ? TEXT_ARRAY : oid);
  },
};

export function createPool(connectionString: string): pg.Pool {
  const options = '-c datestyle=ISO';
  const pool = new pg.Pool({ connectionString, types, options, max: 14, connectionTimeoutMillis: 20_000 });
  // A lost connection fails the query that uses it. Unheard, its event would also end the process.
  pool.on('error', () => {});
  pool.on('connect', (client) => client.on('error', () => {}));
  return pool;
}
