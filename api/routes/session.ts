import { z } from 'zod';
import { line } from '../../rules/base/text.ts';
import { Role } from '../../rules/catalog/parties/roles.ts';
import { GivenPassword } from '../../rules/catalog/parties/staff.ts';
import { endSession, SESSION_HOURS, signIn, userOfSession } from '../../store/access/sessions.ts';
import { cookieName, cookieOptions, csrfTokenOf, refuseForgery } from '../access/cookie.ts';
import { type Routes, replies } from '../routing.ts';

const Session = z.object({
  user: z
    .object({ id: z.string(), login: z.string(), name: z.string(), role: Role, mustChangePassword: z.boolean() })
    .nullable(),
  csrfToken: z.string().nullable().describe('Every request that is not a GET must send it as X-CSRF-Token.'),
});
export type Session = z.infer<typeof Session>;

const Credentials = z.strictObject({ login: line(200).toLowerCase(), password: GivenPassword });
const NOBODY: Session = { user: null, csrfToken: null };

/** These are outside `/api`, which answers nobody who has not signed in. */
export const sessionRoutes: Routes = async (app, { store }) => {
  const cookie = cookieName(store);
  const open = { security: [], response: replies(Session) };
  app.addHook('onRequest', async (_, reply) => void reply.header('cache-control', 'no-store'));

  async function sessionOf(secret: string | undefined): Promise<Session> {
    const user = secret && (await userOfSession(store.db, secret));
    return user ? { user, csrfToken: csrfTokenOf(secret) } : NOBODY;
  }

  app.get('/session', { schema: { ...open, summary: 'Who is signed in, if anyone' } }, ({ cookies }) =>
    sessionOf(cookies[cookie]),
  );

  app.post('/session', { schema: { ...open, summary: 'Sign in', body: Credentials } }, async (request, reply) => {
    refuseForgery(request);
    const secret = await signIn(store, { ...request.body, address: request.ip });
    const earlier = request.cookies[cookie];
    if (earlier) await endSession(store.db, earlier);
    reply.setCookie(cookie, secret, { ...cookieOptions(request), maxAge: SESSION_HOURS * 3600 });
    return sessionOf(secret);
  });

  app.delete('/session', { schema: { ...open, summary: 'Sign out' } }, async (request, reply) => {
    const secret = request.cookies[cookie];
    refuseForgery(request, secret);
    if (secret) await endSession(store.db, secret);
    reply.clearCookie(cookie, cookieOptions(request));
    return NOBODY;
  });
};
