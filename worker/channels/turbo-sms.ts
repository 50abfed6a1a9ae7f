import { z } from 'zod';
import type { Verdict } from '../../rules/catalog/messages/channels.ts';
import { postJson } from './http.ts';

export interface SmsSettings {
  /** The gateway's origin. */
  url: string;
  token: string;
  sender: string;
}

export interface Sms {
  /** A UUID. The gateway sends one message for it, however often it is asked. */
  id: string;
  /** 380 and nine digits. */
  phone: string;
  text: string;
}

const Result = z.object({
  response_code: z.coerce.number(),
  response_status: z.string().nullish(),
  message_id: z.string().nullish(),
});
const Reply = Result.extend({ response_result: z.unknown().optional() });

const ACCEPTED = [0, 800, 801, 802, 803];
const REPEAT = 507;
/** No later try can change these. */
const FINAL = [305, 404, 427];

const MEANINGS: Record<number, string> = {
  103: 'the token is wrong',
  105: 'the token is wrong',
  301: 'the token is wrong',
  203: 'the balance is too low',
  305: 'the phone number is wrong',
  404: 'the number is on the stop list',
  427: 'this text has just been sent to this number',
  428: 'too many messages for this number',
};

/** The recipient's own result outranks the request's. That of a repeat is the first result, as a list or whole. */
function resultOf(reply: z.infer<typeof Reply>): z.infer<typeof Result> {
  const inner = reply.response_result;
  const whole = Reply.safeParse(inner).data;
  return whole ? resultOf(whole) : (z.array(Result).safeParse(inner).data?.[0] ?? reply);
}

function parsed(body: string): z.infer<typeof Reply> | undefined {
  try {
    return Reply.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

/** A sequence id has room for a UUID, a hyphen and this many. */
const MAX_SEQUENCES = 20;

export function smsChannel({ url, token, sender }: SmsSettings, limitMs: number) {
  async function send(sms: Sms, spent: number): Promise<Verdict> {
    const request = {
      sequence_id: spent === 0 ? sms.id : `${sms.id}-${spent}`,
      recipients: [sms.phone],
      sms: { sender, text: sms.text },
    };
    const headers = { authorization: `Bearer ${token}` };
    const answer = await postJson(`${url}/message/send.json`, headers, JSON.stringify(request), limitMs);
    if ('failure' in answer) return { outcome: 'deferred', detail: answer.failure };
    // The status is 200 for errors too, so only the body tells.
    const reply = parsed(answer.body);
    if (!reply)
      return { outcome: 'deferred', detail: `HTTP ${answer.status}, not the gateway's reply: ${answer.body}` };

    const { response_code: code, response_status: status, message_id: gatewayId } = resultOf(reply);
    const detail = [code, status, MEANINGS[code] && `(${MEANINGS[code]})`, gatewayId]
      .filter((part) => part || part === 0)
      .join(' ');
    if (ACCEPTED.includes(code)) return { outcome: 'accepted', detail };
    if (FINAL.includes(code)) return { outcome: 'refused', detail };
    // The gateway remembers a refusal under this id, and would give it for 30 days. Nothing was sent, so take the next.
    const isSpent = reply.response_code === REPEAT && code !== REPEAT;
    return isSpent && spent < MAX_SEQUENCES ? send(sms, spent + 1) : { outcome: 'deferred', detail };
  }
  return (sms: Sms): Promise<Verdict> => send(sms, 0);
}
