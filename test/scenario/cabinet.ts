export const secretIn = (link) => /#\/enter\/([\w-]+)/.exec(link)[1];

export const invite = (driver, consumerId) => driver.call('POST', `/consumers/${consumerId}/cabinet/invitations`);

export const consumerOf = async ({ driver, id }) => (await driver.call('GET', `/contracts/${id}`)).consumerId;

/** The reply, with the headers that the cabinet's page would send from then on. */
export async function enter({ app }, link, request = {}) {
  const reply = await app.inject({
    method: 'POST',
    url: '/cabinet/session',
    body: { secret: secretIn(link) },
    ...request,
  });
  const [cookie] = reply.cookies;
  const headers = cookie && { cookie: `${cookie.name}=${cookie.value}`, 'x-csrf-token': reply.json().csrfToken };
  return { reply, status: reply.statusCode, headers };
}
