import { sql } from 'kysely';
import { say } from '../../rules/base/language.ts';
import { Refusal } from '../../rules/base/refusal.ts';
import { audit } from '../audit/record.ts';
import type { Store } from '../store.ts';
import type { Database } from '../transaction.ts';
import { type Attempt, countAttempt, forgetAttempts } from './attempts.ts';
import { hashSecret, isPasswordOf, newSecret } from './secrets.ts';

export const SESSION_HOURS = 12;

/** The user whose password this is, if they may sign in. */
export async function checkPassword(db: Database, attempt: Attempt) {
  await countAttempt(db, attempt);
  const user = await db
    .selectFrom('users')
    .select(['id', 'login', 'passwordHash'])
    .where('login', '=', attempt.login)
    .where('disabled', '=', false)
    .executeTakeFirst();
  if (!(await isPasswordOf(user?.passwordHash, attempt.password))) return undefined;
  await forgetAttempts(db, attempt.login);
  return user;
}

const wrongPassword = () =>
  new Refusal('unauthenticated', say('The login or the password is wrong.', 'Хибний логін або пароль.'));

/** Returns the session's secret, of which only a hash is kept. */
export async function signIn(store: Store, attempt: Attempt): Promise<string> {
  const user = await checkPassword(store.db, attempt);
  if (!user) throw wrongPassword();
  const { id, login, passwordHash } = user;
  const secret = newSecret();
  await store.write(async (tx) => {
    const { db } = tx;
    // A reset that came while the password was being checked wins.
    const current = db.updateTable('users').where((row) => row.and({ id, passwordHash, disabled: false }));
    if (!(await current.set({ signedInAt: sql`now()` }).returning('id').executeTakeFirst())) throw wrongPassword();

    await db.deleteFrom('sessions').where('userId', '=', id).where('expiresAt', '<', sql<Date>`now()`).execute();
    const expiresAt = sql<Date>`now() + make_interval(hours => ${SESSION_HOURS})`;
    await db
      .insertInto('sessions')
      .values({ secretHash: hashSecret(secret), userId: id, expiresAt })
      .execute();
    const entry = { area: 'user', action: 'signed-in', subjectId: id, subject: login } as const;
    await audit(tx, { kind: 'user', id, name: login }, { ...entry, after: { address: attempt.address } });
  });
  return secret;
}

/** The role is read on each request, so a change of it takes hold at once. */
export function userOfSession(db: Database, secret: string) {
  return db
    .selectFrom('sessions')
    .innerJoin('users', 'users.id', 'userId')
    .select(['id', 'login', 'name', 'role', 'mustChangePassword'])
    .where('secretHash', '=', hashSecret(secret))
    .where('expiresAt', '>', sql<Date>`now()`)
    .where('disabled', '=', false)
    .executeTakeFirst();
}

export async function endSession(db: Database, secret: string): Promise<void> {
  await db.deleteFrom('sessions').where('secretHash', '=', hashSecret(secret)).execute();
}

export async function endSessionsOf(db: Database, userId: string, but = ''): Promise<void> {
  await db.deleteFrom('sessions').where('userId', '=', userId).where('secretHash', '<>', hashSecret(but)).execute();
}
