import { letBackIn } from '../../store/access/first-admin.ts';
import { existingStore } from '../existing-store.ts';
import type { Lifetime } from '../lifetime.ts';
import type { Settings } from '../settings.ts';

export async function resetPassword(
  { data, login }: { data: string; login: string },
  settings: Settings,
  lifetime: Lifetime,
): Promise<void> {
  const store = await existingStore(data, settings, lifetime);
  const name = login.trim().toLowerCase();
  const password = await store.write((tx) => letBackIn(tx, name));
  console.log(`Sign in as ${name}, with the one-time password ${password}`);
  lifetime.end();
}
