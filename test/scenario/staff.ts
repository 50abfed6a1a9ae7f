import { hashPassword } from '../../store/access/secrets.ts';

export const PASSWORD = 'willow kettle orbit';

/** A hash is slow on purpose, so all staff share one. */
const passwordHash = hashPassword(PASSWORD);

/** A user who has chosen their password already. */
export async function employ({ store }, login, role) {
  const user = { login, name: `Зразок ${login}`, role, passwordHash: await passwordHash, mustChangePassword: false };
  return store.db.insertInto('users').values(user).returning(['id', 'login', 'name', 'role']).executeTakeFirst();
}

/** The reply, with the headers that the console would send from then on. */
export async function signIn({ app }, login, password = PASSWORD, request = {}) {
  const reply = await app.inject({ method: 'POST', url: '/session', body: { login, password }, ...request });
  const [cookie] = reply.cookies;
  const headers = cookie && { cookie: `${cookie.name}=${cookie.value}`, 'x-csrf-token': reply.json().csrfToken };
  return { reply, status: reply.statusCode, headers };
}
