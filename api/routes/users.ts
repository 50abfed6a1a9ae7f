import { z } from 'zod';
import { say } from '../../rules/base/language.ts';
import { conflict } from '../../rules/base/refusal.ts';
import { Role } from '../../rules/catalog/parties/roles.ts';
import { GivenPassword, NewPassword, NewUser, UserChange } from '../../rules/catalog/parties/staff.ts';
import { changePassword, resetPassword } from '../../store/access/passwords.ts';
import { newPassword } from '../../store/access/secrets.ts';
import { addUser, changeUser, listUsers } from '../../store/access/users.ts';
import { OWN_PASSWORD } from '../access/guard.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { ById, created, Instant, type Routes, replies } from '../routing.ts';

const UserView = z.object({
  id: z.string(),
  login: z.string(),
  name: z.string(),
  role: Role,
  disabled: z.boolean(),
  mustChangePassword: z.boolean(),
  signedInAt: Instant.nullable(),
});
export type UserView = z.input<typeof UserView>;

const OneTime = z.object({
  password: z.string().describe('It is shown this once, and must be changed on signing in.'),
});

const NO_PASSWORD = say('A token has no password: sign in as a user.', 'Токен не має пароля: увійдіть як користувач.');
const OWN = say('This is you: change your password instead.', 'Це ви: змініть свій пароль, а не скидайте його.');

export const userRoutes: Routes = async (app, { store }) => {
  app.get('/users', forAdmins({ summary: 'List the users', response: replies(z.array(UserView)) }), () =>
    store.read(listUsers),
  );

  app.post(
    '/users',
    forAdmins({
      summary: 'Add a user',
      'x-idempotency': 'secret-reply',
      body: NewUser,
      response: created(UserView.extend(OneTime.shape)),
    }),
    async ({ caller, body }, reply) => {
      const password = newPassword();
      const user = await store.write((tx) => addUser(tx, caller, body, password));
      return reply.code(201).send({ ...user, password });
    },
  );

  app.put(
    '/users/:id',
    forAdmins({
      summary: 'Rename a user, change their role, or disable them',
      params: ById,
      body: UserChange,
      response: replies(UserView),
    }),
    ({ caller, params, body }) => store.write((tx) => changeUser(tx, caller, params.id, body)),
  );

  app.post(
    '/users/:id/password-reset',
    forAdmins({
      summary: "Reset another user's password",
      'x-idempotency': 'secret-reply',
      params: ById,
      response: replies(OneTime),
    }),
    async ({ caller, params }) => {
      if (caller.id === params.id) throw conflict(OWN);
      return { password: await store.write((tx) => resetPassword(tx, caller, params.id)) };
    },
  );

  app.put(
    OWN_PASSWORD,
    forViewers({
      summary: 'Change your own password',
      'x-idempotency': 'secret-request',
      body: z.strictObject({ current: GivenPassword, password: NewPassword }),
      response: replies(z.object({})),
    }),
    async ({ caller: { name: login, session }, body, ip: address }) => {
      if (!session) throw conflict(NO_PASSWORD);
      await changePassword(store, { login, password: body.current, address }, body.password, session.secret);
      return {};
    },
  );
};
