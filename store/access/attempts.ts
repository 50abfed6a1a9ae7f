import { sql } from 'kysely';
import { say } from '../../rules/base/language.ts';
import { Refusal } from '../../rules/base/refusal.ts';
import type { Database } from '../transaction.ts';
import { hashSecret } from './secrets.ts';

export const ATTEMPT_WINDOW_MINUTES = 15;
const LIMITS = { ofLogin: 5, ofAddress: 50 };
const ATTEMPTS_LOCK = 0x5712_0002;

export interface Attempt {
  login: string;
  password: string;
  address: string;
}

const TOO_MANY = say(
  `There have been too many wrong passwords: try again in ${ATTEMPT_WINDOW_MINUTES} minutes, or ask an admin for a new one.`,
  `Забагато хибних паролів: спробуйте за ${ATTEMPT_WINDOW_MINUTES} хвилин або попросіть в адміністратора новий.`,
);

/**
 * Counts an attempt before its password is checked, so guesses sent at once get no more tries than guesses sent in
 * turn. The login is kept hashed, since people type passwords into that field.
 */
export function countAttempt(database: Database, { login, address }: Attempt): Promise<void> {
  const loginHash = hashSecret(login);
  return database.transaction().execute(async (db) => {
    await sql`select pg_advisory_xact_lock(${ATTEMPTS_LOCK})`.execute(db);
    const windowStart = sql<Date>`now() - make_interval(mins => ${ATTEMPT_WINDOW_MINUTES})`;
    await db.deleteFrom('passwordAttempts').where('madeAt', '<', windowStart).execute();
    const { ofLogin, ofAddress } = await db
      .selectFrom('passwordAttempts')
      .select(({ fn }) => [
        fn.countAll<number>().filterWhere('loginHash', '=', loginHash).as('ofLogin'),
        fn.countAll<number>().filterWhere('address', '=', address).as('ofAddress'),
      ])
      .executeTakeFirstOrThrow();
    if (ofLogin >= LIMITS.ofLogin || ofAddress >= LIMITS.ofAddress) throw new Refusal('throttled', TOO_MANY);
    await db.insertInto('passwordAttempts').values({ loginHash, address }).execute();
  });
}

/** With no login, everyone's. */
export async function forgetAttempts(db: Database, login?: string): Promise<void> {
  const all = db.deleteFrom('passwordAttempts');
  await (login === undefined ? all : all.where('loginHash', '=', hashSecret(login))).execute();
}
