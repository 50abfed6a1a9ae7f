import type { AuthProvider } from 'react-admin';
import type { Session } from '../../api/routes/session.ts';
import { may, type Role } from '../../rules/catalog/parties/roles.ts';
import { sendSession } from './request.ts';

let user: Session['user'] | undefined;

export async function readSession(): Promise<void> {
  user = (await sendSession('GET')).user;
}

export async function signIn(credentials: { login: string; password: string }): Promise<void> {
  user = (await sendSession('POST', credentials)).user;
}

export const currentUser = (): Session['user'] => user ?? null;

/** Decides only what is shown. The API decides what is allowed. */
export const mayAct = (needed: Role): boolean => !!user && may(user.role, needed);

const ADMINS_ONLY = ['users', 'audit', 'offer-drafts'];

function roleFor(resource: string, action: string): Role {
  if (ADMINS_ONLY.includes(resource) || (resource === 'law' && action === 'create')) return 'admin';
  return action === 'list' || action === 'show' ? 'viewer' : 'operator';
}

export const authProvider: AuthProvider = {
  login: signIn,
  async logout() {
    if (user && (await sendSession('GET')).user) await sendSession('DELETE');
    user = null;
  },
  async checkAuth() {
    if (user === undefined) await readSession();
    // react-admin shows no notice for an error whose message is false.
    if (!user) throw { message: false };
  },
  // An ended session asks for the password over the page, so nothing that was typed is lost.
  checkError: async () => {},
  canAccess: async ({ resource, action }) => mayAct(roleFor(resource, action)),
};
