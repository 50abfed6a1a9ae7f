import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import { conflict } from '../../rules/base/refusal.ts';
import { line } from '../../rules/base/text.ts';
import { Email } from '../../rules/catalog/parties/consumer.ts';
import { countLinkRequest, linksFor } from '../../store/cabinet/links.ts';
import { CABINET_SESSION_DAYS, consumerOfSession, enterByLink, leaveCabinet } from '../../store/cabinet/sessions.ts';
import { readSupplier } from '../../store/parties/supplier.ts';
import { cookieOptions, csrfTokenOf, refuseForgery } from '../access/cookie.ts';
import { type Routes, replies } from '../routing.ts';
import { cabinetCookieName } from './guard.ts';
import { mailLink, mailsLinks } from './mail-link.ts';

const CabinetSession = z.object({
  consumer: z.object({ name: z.string() }).nullable(),
  csrfToken: z.string().nullable(),
  supplier: z.object({ name: z.string(), email: z.string().optional(), phone: z.string().optional() }).nullable(),
  mailsLinks: z.boolean(),
  sandbox: z.boolean(),
  today: Day,
});
export type CabinetSession = z.infer<typeof CabinetSession>;

const NO_MAIL = say(
  'Links cannot be sent by e-mail here: ask your supplier for one.',
  'Надіслати посилання е-поштою тут неможливо: попросіть його в постачальника.',
);

/** The routes that are open to all. */
export const sessionRoutes: Routes = async (app, { store, channels }) => {
  const [cookie, response] = [cabinetCookieName(store), replies(CabinetSession)];

  function sessionOf(secret?: string): Promise<CabinetSession> {
    return store.read(async (tx) => {
      const consumer = secret && (await consumerOfSession(tx.db, secret));
      return {
        ...(consumer ? { consumer, csrfToken: csrfTokenOf(secret) } : { consumer: null, csrfToken: null }),
        supplier: (await readSupplier(tx)).details,
        mailsLinks: mailsLinks(channels),
        sandbox: store.isSandbox,
        today: tx.today(),
      };
    });
  }

  app.get('/session', { schema: { response } }, ({ cookies }) => sessionOf(cookies[cookie]));

  const Link = z.strictObject({ secret: line(200) });
  app.post('/session', { schema: { body: Link, response } }, async (request, reply) => {
    refuseForgery(request);
    const secret = await store.write((tx) => enterByLink(tx, request.body.secret, request.ip));
    const earlier = request.cookies[cookie];
    if (earlier) await leaveCabinet(store.db, earlier);
    reply.setCookie(cookie, secret, { ...cookieOptions(request), maxAge: CABINET_SESSION_DAYS * 24 * 3600 });
    return sessionOf(secret);
  });

  app.delete('/session', { schema: { response } }, async (request, reply) => {
    const secret = request.cookies[cookie];
    refuseForgery(request, secret);
    if (secret) await leaveCabinet(store.db, secret);
    reply.clearCookie(cookie, cookieOptions(request));
    return sessionOf();
  });

  async function mailLinksTo(email: string): Promise<void> {
    for (const link of await store.write((tx) => linksFor(tx, email))) {
      const { outcome, detail } = await mailLink(link, channels);
      if (outcome !== 'mailed') app.log.warn({ detail }, 'A link to the cabinet was not mailed');
    }
  }
  const underWay = new Set<Promise<unknown>>();
  app.addHook('onClose', async () => void (await Promise.all(underWay)));

  const LinkRequest = z.strictObject({ email: Email });
  app.post('/link-requests', { schema: { body: LinkRequest } }, async (request, reply) => {
    refuseForgery(request);
    if (!mailsLinks(channels)) throw conflict(NO_MAIL);
    await countLinkRequest(store.db, request.body.email, request.ip);
    // The answer does not wait for the address to be looked up, so its timing does not tell who is a consumer.
    const mailing: Promise<unknown> = mailLinksTo(request.body.email)
      .catch((err) => request.log.error({ err }, 'A link to the cabinet was not made'))
      .finally(() => underWay.delete(mailing));
    underWay.add(mailing);
    return reply.code(202).send({});
  });
};
