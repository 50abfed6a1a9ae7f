import { COMMAND } from '../audit/record.ts';
import type { Transaction } from '../transaction.ts';
import { forgetAttempts } from './attempts.ts';
import { resetPassword } from './passwords.ts';
import { isPasswordOf } from './secrets.ts';
import { addUser, changeUser, listUsers, lockUsers } from './users.ts';

export const FIRST_LOGIN = 'admin';

export async function hasUsers({ db }: Transaction): Promise<boolean> {
  return !!(await db.selectFrom('users').select('id').executeTakeFirst());
}

/** Makes the first admin, unless there are users. Says whether it did. */
export async function addFirstAdmin(tx: Transaction, password: string, mustChange: boolean): Promise<boolean> {
  await lockUsers(tx.db);
  if (await hasUsers(tx)) return false;
  await addUser(tx, COMMAND, { login: FIRST_LOGIN, name: 'Admin', role: 'admin' }, password, mustChange);
  return true;
}

export async function isFirstPassword({ db }: Transaction, password: string): Promise<boolean> {
  const admin = await db.selectFrom('users').select('passwordHash').where('login', '=', FIRST_LOGIN).executeTakeFirst();
  return isPasswordOf(admin?.passwordHash, password);
}

/** Enables the user, lifts the limits on signing in, and returns a password for one sign-in. */
export async function letBackIn(tx: Transaction, login: string): Promise<string> {
  const users = await listUsers(tx);
  const user = users.find((one) => one.login === login);
  if (!user) {
    const admins = users.filter(({ role }) => role === 'admin').map((admin) => admin.login);
    const remedy = admins.length > 0 ? `The admins are ${admins.join(', ')}.` : 'Start Strum to make the first.';
    throw new Error(`There is no user "${login}". ${remedy}`);
  }
  await changeUser(tx, COMMAND, user.id, { name: user.name, role: user.role, disabled: false });
  await forgetAttempts(tx.db);
  return resetPassword(tx, COMMAND, user.id);
}
