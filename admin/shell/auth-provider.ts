import type { AuthProvider, HttpError } from 'react-admin';
import { get, session } from './request.ts';

const WRONG_TOKEN = 'That is not the API token.';

/** react-admin shows no notice for an error whose message is false. */
const signedOut = () => Promise.reject({ message: false });

export const authProvider: AuthProvider = {
  async login(form: { token: string }) {
    const token = form.token.trim();
    if (!/^[!-~]+$/.test(token)) throw new Error(WRONG_TOKEN);
    await get('/installation', token).catch((error: HttpError) => {
      throw error.status === 401 ? new Error(WRONG_TOKEN) : error;
    });
    session.start(token);
  },
  logout: async () => session.end(),
  checkAuth: async () => (session.token() ? undefined : signedOut()),
  checkError: async (error: HttpError) => (error.status === 401 ? signedOut() : undefined),
};
