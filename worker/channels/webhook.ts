import { createHmac } from 'node:crypto';
import type { Verdict } from '../../rules/catalog/messages/channels.ts';
import { postJson } from './http.ts';

export interface WebhookSettings {
  url: string;
  /** Base64, with or without `whsec_`. */
  secret: string;
}

const GONE = 410;

/** As Standard Webhooks has it: the id is the same on every try, and the timestamp is that try's own. */
export function webhookChannel({ url, secret }: WebhookSettings, limitMs: number) {
  const key = Buffer.from(secret.replace(/^whsec_/, ''), 'base64');

  return async function callWebhook(id: string, payload: object): Promise<Verdict> {
    const [body, timestamp] = [JSON.stringify(payload), String(Math.floor(Date.now() / 1000))];
    const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
    const headers = { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
    const reply = await postJson(url, headers, body, limitMs);
    if ('failure' in reply) return { outcome: 'deferred', detail: reply.failure };
    const detail = `HTTP ${reply.status} ${reply.body}`;
    if (reply.status >= 200 && reply.status < 300) return { outcome: 'accepted', detail };
    return { outcome: reply.status === GONE ? 'refused' : 'deferred', detail };
  };
}
