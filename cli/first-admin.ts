import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { addFirstAdmin, FIRST_LOGIN, hasUsers, isFirstPassword } from '../store/access/first-admin.ts';
import { newPassword } from '../store/access/secrets.ts';
import type { Store } from '../store/store.ts';
import { secretIn } from './data-folder.ts';

const PASSWORD_FILE = 'first-password';

/** The first password, while it still works. A data folder keeps it until then, in case the first output is missed. */
async function firstPassword(
  store: Store,
  folder: string | undefined,
  mustChange: boolean,
): Promise<string | undefined> {
  const file = folder && join(folder, PASSWORD_FILE);
  if (!(file && existsSync(file)) && (await store.read(hasUsers))) return undefined;
  const password = folder ? secretIn(folder, PASSWORD_FILE, newPassword).secret : newPassword();
  if (await store.write((tx) => addFirstAdmin(tx, password, mustChange))) return password;
  if (file && (await store.read((tx) => isFirstPassword(tx, password)))) return password;
  if (file) rmSync(file);
  return undefined;
}

/** Makes the first admin on the first start, and says how to sign in. */
export async function howToSignIn(
  store: Store,
  { folder, isDemo = false }: { folder?: string; isDemo?: boolean },
): Promise<string> {
  const password = await firstPassword(store, folder, !isDemo);
  if (!password) return 'with your login and password; "strum reset-password" lets an admin back in';
  return `as ${FIRST_LOGIN}, with the ${isDemo ? '' : 'one-time '}password ${password}`;
}
