import { COMMAND } from '../audit/record.ts';
import type { Books } from '../transaction.ts';
import { forgetAttempts } from './attempts.ts';
import { resetPassword } from './passwords.ts';
import { isPasswordOf } from './secrets.ts';
import { addUser, changeUser, listUsers, lockUsers } from './users.ts';

export const FIRST_LOGIN = 'admin';

export async function hasUsers({ db }: Books): Promise<boolean> {
  return !!(await db.selectFrom('users').select('id').executeTakeFirst());
}

/** Makes the first admin, unless there are users. Says whether it did. */
export async function addFirstAdmin(books: Books, password: string, mustChange: boolean): Promise<boolean> {
  await lockUsers(books.db);
  if (await hasUsers(books)) return false;
  await addUser(books, COMMAND, { login: FIRST_LOGIN, name: 'Admin', role: 'admin' }, password, mustChange);
  return true;
}

export async function isFirstPassword({ db }: Books, password: string): Promise<boolean> {
  const admin = await db.selectFrom('users').select('passwordHash').where('login', '=', FIRST_LOGIN).executeTakeFirst();
  return isPasswordOf(admin?.passwordHash, password);
}

/** Enables the user, lifts the limits on signing in, and returns a password for one sign-in. */
export async function letBackIn(books: Books, login: string): Promise<string> {
  const users = await listUsers(books);
  const user = users.find((one) => one.login === login);
  if (!user) {
    const admins = users.filter(({ role }) => role === 'admin').map((admin) => admin.login);
    const remedy = admins.length > 0 ? `The admins are ${admins.join(', ')}.` : 'Start Strum to make the first.';
    throw new Error(`There is no user "${login}". ${remedy}`);
  }
  await changeUser(books, COMMAND, user.id, { name: user.name, role: user.role, disabled: false });
  await forgetAttempts(books.db);
  return resetPassword(books, COMMAND, user.id);
}
