import { z } from 'zod';
import { linkPath } from '../../messages/cabinet-links.ts';
import { accessOf, revokeAccess } from '../../store/cabinet/access.ts';
import { invite } from '../../store/cabinet/links.ts';
import { consumerWithId } from '../../store/parties/consumers.ts';
import type { Transaction } from '../../store/transaction.ts';
import { forOperators, forViewers } from '../access/roles.ts';
import { Mailing, mailLink, mailsLinks, urlOf } from '../cabinet/mail-link.ts';
import { ById, created, Instant, type Routes, replies } from '../routing.ts';

const CabinetAccess = z.object({
  access: z
    .object({
      email: z.string().nullable().describe('The address that was invited. New links go to no other.'),
      invitedBy: z.string(),
      invitedAt: Instant,
      invitationExpiresAt: Instant.nullable().describe('Null once it is used, void or out of date.'),
      signedInAt: Instant.nullable(),
      sessions: z.number(),
      revokedAt: Instant.nullable(),
    })
    .nullable()
    .describe('Null if the consumer was never invited.'),
  mailsLinks: z.boolean().describe('Both a mail server and STRUM_PUBLIC_URL are set.'),
});
export type CabinetAccess = z.input<typeof CabinetAccess>;

const Invitation = z.object({
  path: z.string().describe("The link, from the installation's root. It is not shown again."),
  url: z.string().nullable().describe('The whole link, if STRUM_PUBLIC_URL is set.'),
  expiresAt: Instant,
  email: z.string().nullable(),
  mailing: Mailing,
});
export type Invitation = z.input<typeof Invitation>;

export const cabinetAccessRoutes: Routes = async (app, { store, channels }) => {
  const shown = async ({ db }: Transaction, id: string) => ({
    access: await accessOf(db, id),
    mailsLinks: mailsLinks(channels),
  });
  const ofAccess = { params: ById, response: replies(CabinetAccess) };

  app.get(
    '/consumers/:id/cabinet',
    forViewers({ summary: "A consumer's access to the cabinet", ...ofAccess }),
    ({ params }) => store.read(async (tx) => shown(tx, (await consumerWithId(tx.db, params.id)).id)),
  );

  app.post(
    '/consumers/:id/cabinet/invitations',
    forOperators({
      summary: 'Invite a consumer to the cabinet. Earlier links stop working',
      'x-idempotency': 'secret-reply',
      params: ById,
      response: created(Invitation),
    }),
    async ({ caller, params }, reply) => {
      const link = await store.write((tx) => invite(tx, caller, params.id));
      const mailing = await mailLink(link, channels);
      return reply.code(201).send({ ...link, path: linkPath(link.secret), url: urlOf(link, channels), mailing });
    },
  );

  app.delete(
    '/consumers/:id/cabinet',
    forOperators({ summary: "Revoke a consumer's access, with its sessions and links", ...ofAccess }),
    ({ caller, params }) =>
      store.write(async (tx) => {
        const { id, details } = await consumerWithId(tx.db, params.id);
        await revokeAccess(tx, caller, { id, name: details.name });
        return shown(tx, id);
      }),
  );
};
