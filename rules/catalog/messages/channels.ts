import { z } from 'zod';
import { type Phrase, say } from '../../base/language.ts';

export const Channel = z.enum(['email', 'sms', 'cabinet', 'webhook']);
export type Channel = z.infer<typeof Channel>;

/** The channels that take a message out of Strum, each through a server that may be down. */
export type Outbound = Exclude<Channel, 'cabinet'>;

export const CHANNEL_NAMES: Record<Channel, Phrase> = {
  email: say('E-mail', 'Е-пошта'),
  sms: say('SMS', 'SMS'),
  cabinet: say('Cabinet', 'Кабінет'),
  webhook: say('Webhook', 'Вебхук'),
};

/** Whether this installation can use a channel. `barred`: a sandbox would reach real people through it. */
export const ChannelState = z.enum(['ready', 'not-set', 'barred']);
export type ChannelState = z.infer<typeof ChannelState>;

/** What an installation's settings let it reach. */
export interface Reach {
  states: Record<Outbound, ChannelState>;
  /** Where consumers find this installation, with no slash at the end. */
  publicUrl: string | undefined;
}

/** What came of one try. `deferred` is worth another, and `refused` is not. `detail` is the server's own word. */
export interface Verdict {
  outcome: 'accepted' | 'deferred' | 'refused';
  detail: string;
}

export interface Mail {
  /** The same on every try, so that a mailbox can tell a repeat. */
  id: string;
  to: string;
  subject: string;
  /** Plain text. The HTML part is made from it. */
  text: string;
  attachments?: { fileName: string; content: Uint8Array }[];
}
