import { randomBytes, randomUUID } from 'node:crypto';
import { createServer } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

/** An answer that never comes. */
export const silence = () => new Promise(() => {});

async function serve(onEnd, handle) {
  const server = createServer(async (request, response) => {
    const { status = 200, headers, body = '' } = await handle(request);
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onEnd(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * TurboSMS as its documentation has it: the status is always 200, and a sequence id that comes again gets 507 with its
 * first result. `codeFor` gives the result for a new request, and `stall` holds back the answer to one that was sent.
 */
export async function smsGateway(onEnd) {
  const [gateway, results] = [{ sent: [], requests: [], codeFor: () => {}, stall: () => {} }, new Map()];
  const url = await serve(onEnd, async (request) => {
    const { sequence_id: sequence, recipients, sms } = await json(request);
    const [phone] = recipients;
    gateway.requests.push({ sequence, phone, ...sms });
    if (request.url !== '/message/send.json') return { status: 404 };
    if (request.headers.authorization !== 'Bearer sms-token')
      return { body: { response_code: 105, response_result: null } };
    if (results.has(sequence)) return { body: { response_code: 507, response_result: results.get(sequence) } };
    const code = gateway.codeFor(phone) ?? 0;
    results.set(sequence, [{ phone, response_code: code, message_id: code === 0 ? randomUUID() : null }]);
    if (code === 0) gateway.sent.push({ phone, ...sms });
    await gateway.stall(phone);
    return { body: { response_code: code === 0 ? 801 : 802, response_result: results.get(sequence) } };
  });
  gateway.settings = { STRUM_SMS_URL: url, STRUM_SMS_TOKEN: 'sms-token', STRUM_SMS_SENDER: 'Strum' };
  return gateway;
}

/** Checks each signature with the standard's own library. `answer` may give another reply than 204. */
export async function webhookReceiver(onEnd) {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const receiver = { calls: [], answer: () => {} };
  const url = await serve(onEnd, async (request) => {
    const call = {
      id: request.headers['webhook-id'],
      path: request.url,
      ...new Webhook(secret).verify(await text(request), request.headers),
    };
    receiver.calls.push(call);
    return (await receiver.answer(call)) ?? { status: 204 };
  });
  receiver.settings = { STRUM_WEBHOOK_URL: `${url}/hook`, STRUM_WEBHOOK_SECRET: secret };
  return receiver;
}

/** The NBU's key indicators: `rates` by day, newest first and among another indicator. `answer` may give another reply. */
export async function nbuService(onEnd) {
  const nbu = { rates: {}, requests: [], answer: () => {} };
  const url = await serve(onEnd, async (request) => {
    nbu.requests.push(request.url);
    const rows = Object.entries(nbu.rates).flatMap(([day, value]) => [
      { dt: day.replaceAll('-', ''), id_api: 'KEY_PolicyRate', value },
      { dt: day.replaceAll('-', ''), id_api: 'KEY_LoanON', value: value + 4 },
    ]);
    return (await nbu.answer()) ?? { body: rows.reverse() };
  });
  nbu.url = `${url}/statdirectory/key`;
  return nbu;
}

/** A stand-in's answer that is given once to what `matches`, and then no more. */
export function once(matches, answer) {
  let isSpent = false;
  return (subject) => {
    if (isSpent || !matches(subject)) return undefined;
    isSpent = true;
    return answer();
  };
}
