import { z } from 'zod';
import { line } from '../../rules/base/text.ts';
import { Role } from '../../rules/catalog/parties/roles.ts';
import { addToken, listTokens, revokeToken } from '../../store/access/tokens.ts';
import { forAdmins } from '../access/roles.ts';
import { ById, created, Instant, type Routes, replies } from '../routing.ts';

const TokenView = z.object({
  id: z.string(),
  name: z.string(),
  role: Role,
  ending: z.string(),
  createdBy: z.string(),
  createdAt: Instant,
  usedAt: Instant.nullable(),
  revokedAt: Instant.nullable(),
});
export type TokenView = z.input<typeof TokenView>;

export const tokenRoutes: Routes = async (app, { store }) => {
  app.get('/tokens', forAdmins({ summary: 'List the API tokens', response: replies(z.array(TokenView)) }), () =>
    store.read(listTokens),
  );

  app.post(
    '/tokens',
    forAdmins({
      summary: 'Make an API token',
      'x-idempotency': 'secret-reply',
      body: z.strictObject({ name: line(100), role: Role }),
      response: created(TokenView.extend({ secret: z.string().describe('It is shown this once.') })),
    }),
    async ({ caller, body }, reply) => reply.code(201).send(await store.write((tx) => addToken(tx, caller, body))),
  );

  app.delete(
    '/tokens/:id',
    forAdmins({ summary: 'Revoke an API token', params: ById, response: replies(TokenView) }),
    ({ caller, params }) => store.write((tx) => revokeToken(tx, caller, params.id)),
  );
};
