import { z } from 'zod';
import { addDays } from '../rules/base/days/day.ts';
import { dayAt, startOfHourMs } from '../rules/base/days/kyiv.ts';
import { type Phrase, say } from '../rules/base/language.ts';
import { Channel, type ChannelState, type Outbound, type Verdict } from '../rules/catalog/messages/channels.ts';

/** `sent` is a server's word that it took the message. `shown` is in the cabinet, and `waived` an operator's word. */
export const DeliveryStatus = z.enum(['waiting', 'sent', 'shown', 'failed', 'not-sent', 'dropped', 'waived']);
export type DeliveryStatus = z.infer<typeof DeliveryStatus>;

/** Why a message was not even tried. */
export const NotSent = z.enum(['not-set', 'barred', 'no-address', 'earlier-release']);
export type NotSent = z.infer<typeof NotSent>;

/** `hand` is any way outside Strum, such as the post, that an operator records. */
export const Way = z.enum([...Channel.options, 'hand']);
export type Way = z.infer<typeof Way>;

export const NOT_SENT_NAMES: Record<NotSent, Phrase> = {
  'not-set': say('no server is set for it', 'для цього каналу не налаштовано сервера'),
  barred: say('a sandbox sends only to loopback', 'пісочниця надсилає лише на локальні сервери'),
  'no-address': say('there is no address for it', 'немає адреси чи номера'),
  'earlier-release': say(
    'it dates from before Strum sent messages',
    'створено до того, як Strum почав надсилати повідомлення',
  ),
};

export interface Route {
  channel: Way;
  recipient: string | null;
  status: DeliveryStatus;
  cause: NotSent | null;
}

export interface Addresses {
  emails: string[];
  phones: string[];
}

/** As the gateway wants it. Nothing, for a number that is not Ukrainian. */
export function mobileOf(phone: string): string | undefined {
  const [, national] = /^(?:(?:(?:00)?3)?8)?0(\d{9})$/.exec(phone.replace(/\D/g, '')) ?? [];
  return national && `380${national}`;
}

export const recipientsOf = (channel: Outbound, { emails, phones }: Addresses): (string | null)[] =>
  ({ email: emails, sms: phones.flatMap((phone) => mobileOf(phone) ?? []), webhook: [null] })[channel];

/** A delivery for each channel and address. A webhook that nobody has set is not missed, so it gets none. */
export function routesOf(
  channels: readonly Channel[],
  addresses: Addresses,
  states: Record<Outbound, ChannelState>,
): Route[] {
  return channels.flatMap((channel): Route[] => {
    if (channel === 'cabinet') return [{ channel, recipient: null, status: 'shown', cause: null }];
    const [state, recipients] = [states[channel], [...new Set(recipientsOf(channel, addresses))]];
    if (channel === 'webhook' && state === 'not-set') return [];
    if (state !== 'ready' || recipients.length === 0) {
      return [{ channel, recipient: null, status: 'not-sent', cause: state === 'ready' ? 'no-address' : state }];
    }
    return recipients.map((recipient) => ({ channel, recipient, status: 'waiting', cause: null }));
  });
}

const [MINUTE, HOUR] = [60, 3600];

/** Seconds before each further try: about three days in all, which outlasts a weekend. */
const BACK_OFF = [2, 10, MINUTE, 5 * MINUTE, 30 * MINUTE, 2 * HOUR, 6 * HOUR, ...new Array<number>(5).fill(12 * HOUR)];

/** What a delivery comes to after its Nth try. */
export function afterTry(tries: number, outcome: Verdict['outcome']): { status: DeliveryStatus; retryInMs?: number } {
  if (outcome === 'accepted') return { status: 'sent' };
  const seconds = outcome === 'deferred' ? BACK_OFF[tries - 1] : undefined;
  return seconds === undefined ? { status: 'failed' } : { status: 'waiting', retryInMs: seconds * 1000 };
}

const DAYTIME = { from: 9, to: 20 };

/** How long an SMS must wait for daytime in Kyiv. */
export function untilDaytimeMs(nowMs: number): number {
  const today = dayAt(nowMs);
  const day = nowMs < startOfHourMs(today, DAYTIME.to) ? today : addDays(today, 1);
  return Math.max(0, startOfHourMs(day, DAYTIME.from) - nowMs);
}

/** After this many tries, which take over a minute, somebody should look. The tries go on. */
const PATIENCE = 4;

/** Where a legal notice stands. The cabinet and a webhook do not deliver one: nothing says that the consumer looked. */
export function noticeState(
  deliveries: readonly (Route & { tries: number })[],
): 'settled' | 'on-its-way' | 'undelivered' {
  const toConsumer = deliveries.filter(({ channel }) => channel !== 'cabinet' && channel !== 'webhook');
  if (toConsumer.some(({ status }) => ['sent', 'dropped', 'waived'].includes(status))) return 'settled';
  return toConsumer.some(({ status, tries }) => status === 'waiting' && tries < PATIENCE)
    ? 'on-its-way'
    : 'undelivered';
}
