import { z } from 'zod';
import type { ChannelSettings } from '../worker/channels/index.ts';

const webAddress = (example: string) =>
  z
    .url({ protocol: /^https?$/, error: `must look like ${example}` })
    .refine((url) => !/^\w+:\/\/[^/]*@/.test(url), 'must not hold a user name or a password');

const origin = (example: string) => webAddress(example).transform((url) => url.replace(/\/+$/, ''));

const Sender = z
  .string()
  .transform((given) => {
    const [, name = '', address = given] = /^"?(.*?)"?\s*<(.*)>$/.exec(given.trim()) ?? [];
    return { name, address: address.trim() };
  })
  .refine(({ address }) => z.email().safeParse(address).success, 'must look like Name <billing@example.com>');

const MIN_SECRET_BYTES = 24;

export const ChannelEnvironment = z.object({
  STRUM_PUBLIC_URL: origin('https://billing.example.com').optional(),
  STRUM_SMTP_URL: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: 'must look like smtps://user:password@host:465' })
    .optional(),
  STRUM_MAIL_FROM: Sender.optional(),
  STRUM_MAIL_CATCH_ALL: z.email('must be one e-mail address').optional(),
  STRUM_SMS_URL: origin('https://gateway.example.com').optional(),
  STRUM_SMS_TOKEN: z
    .string()
    .regex(/^[!-~]{1,500}$/, 'must be printable ASCII without spaces')
    .optional(),
  STRUM_SMS_SENDER: z.string().max(25, 'must be at most 25 characters long').optional(),
  STRUM_WEBHOOK_URL: webAddress('https://erp.example.com/strum').optional(),
  STRUM_WEBHOOK_SECRET: z
    .string()
    .refine((secret) => {
      const key = secret.replace(/^whsec_/, '');
      return z.base64().safeParse(key).success && Buffer.from(key, 'base64').length >= MIN_SECRET_BYTES;
    }, `must be ${MIN_SECRET_BYTES} random bytes or more in base64: "openssl rand -base64 32" makes one`)
    .optional(),
  STRUM_SEND_TIMEOUT: z
    .string()
    .regex(/^([1-9]|[1-5]\d|60)$/, 'must be a number of seconds, from 1 to 60')
    .transform(Number)
    .default(20),
});
type ChannelEnvironment = z.infer<typeof ChannelEnvironment>;

/** A channel that is half set would be taken for one that is off, so it is an error. */
function allOrNone<Name extends keyof ChannelEnvironment>(settings: ChannelEnvironment, ...names: Name[]) {
  const absent = names.filter((name) => !settings[name]);
  if (absent.length === names.length) return undefined;
  if (absent.length > 0) {
    throw new Error(`${names.find((name) => settings[name])} needs ${absent.join(' and ')} to be set as well.`);
  }
  return settings as { [Given in Name]: NonNullable<ChannelEnvironment[Given]> };
}

export function channelSettings(settings: ChannelEnvironment): ChannelSettings {
  const email = allOrNone(settings, 'STRUM_SMTP_URL', 'STRUM_MAIL_FROM');
  const sms = allOrNone(settings, 'STRUM_SMS_URL', 'STRUM_SMS_TOKEN', 'STRUM_SMS_SENDER');
  const webhook = allOrNone(settings, 'STRUM_WEBHOOK_URL', 'STRUM_WEBHOOK_SECRET');
  return {
    email: email && { url: email.STRUM_SMTP_URL, from: email.STRUM_MAIL_FROM, catchAll: settings.STRUM_MAIL_CATCH_ALL },
    sms: sms && { url: sms.STRUM_SMS_URL, token: sms.STRUM_SMS_TOKEN, sender: sms.STRUM_SMS_SENDER },
    webhook: webhook && { url: webhook.STRUM_WEBHOOK_URL, secret: webhook.STRUM_WEBHOOK_SECRET },
    publicUrl: settings.STRUM_PUBLIC_URL,
    limitMs: settings.STRUM_SEND_TIMEOUT * 1000,
  };
}
