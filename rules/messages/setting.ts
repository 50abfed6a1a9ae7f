import { z } from 'zod';
import type { Day } from '../days/day.ts';
import { fault, say } from '../language.ts';
import { invalid } from '../refusal.ts';
import { Channel } from './channels.ts';
import { KINDS, type MessageKind } from './kinds.ts';
import { SHIPPED_WORDING, type Wording } from './wording/index.ts';

export const MAX_DAYS_AHEAD = 90;
const IN_RANGE = fault(
  `must be a whole number from 0 to ${MAX_DAYS_AHEAD}`,
  `має бути цілим числом від 0 до ${MAX_DAYS_AHEAD}`,
);

export const Sending = z.strictObject({
  channels: z
    .array(Channel)
    .overwrite((given) => Channel.options.filter((one) => given.includes(one)))
    .describe('With none, the message does not go out.'),
  daysAhead: z.int(IN_RANGE).min(0, IN_RANGE).max(MAX_DAYS_AHEAD, IN_RANGE).optional(),
});
export type Sending = z.infer<typeof Sending>;

/** Stands for all offers, where an offer's id would. */
export const ALL_OFFERS = '*';

/** What an admin has set. A part that is null follows the setting for all offers, and then what Strum ships. */
export interface Override {
  offer: string;
  kind: MessageKind;
  sending: Sending | null;
  wording: Wording | null;
  revision: number;
  /** The last day on which `sending` changed. */
  changedOn: Day | null;
}

export interface Setting {
  sending: Sending;
  wording: Wording;
}

export function shippedSetting(kind: MessageKind): Setting {
  const { to, ahead, isUrgent } = KINDS[kind];
  const channels = Channel.options.filter((one) => (one === 'sms' ? isUrgent : one !== 'cabinet' || to === 'consumer'));
  return { sending: { channels, ...(ahead && { daysAhead: ahead.days }) }, wording: SHIPPED_WORDING[kind] };
}

interface Overrides {
  messages: readonly Override[];
}

export const overrideOf = ({ messages }: Overrides, offer: string, kind: MessageKind): Override | undefined =>
  messages.find((one) => one.offer === offer && one.kind === kind);

/** What holds where the offer sets nothing of its own. */
export const inheritedSetting = (reference: Overrides, offer: string, kind: MessageKind): Setting =>
  offer === ALL_OFFERS ? shippedSetting(kind) : settingOf(reference, ALL_OFFERS, kind);

export function settingOf(reference: Overrides, offer: string, kind: MessageKind): Setting {
  const [own, inherited] = [overrideOf(reference, offer, kind), inheritedSetting(reference, offer, kind)];
  return { sending: own?.sending ?? inherited.sending, wording: own?.wording ?? inherited.wording };
}

export function sendingChangedOn(reference: Overrides, offer: string, kind: MessageKind): Day | undefined {
  const own = overrideOf(reference, offer, kind);
  const shared = own?.sending ? undefined : overrideOf(reference, ALL_OFFERS, kind);
  return [own, shared]
    .flatMap((one) => one?.changedOn ?? [])
    .sort()
    .at(-1);
}

export function checkSending(kind: MessageKind, { channels, daysAhead }: Sending): void {
  const { to, ahead, isLegal } = KINDS[kind];
  if (isLegal && !channels.includes('email') && !channels.includes('sms')) {
    throw invalid(
      'sending.channels',
      say(
        'a legal notice must be sent: keep e-mail or SMS.',
        'юридично значуще повідомлення треба надсилати: залиште е-пошту або SMS.',
      ),
    );
  }
  if (to === 'staff' && channels.includes('cabinet')) {
    throw invalid(
      'sending.channels',
      say(
        "the cabinet is the consumer's, and this is for staff: leave it out.",
        'кабінет належить споживачеві, а це повідомлення для працівників: приберіть його.',
      ),
    );
  }
  if (!ahead !== (daysAhead === undefined)) {
    throw invalid(
      'sending.daysAhead',
      ahead
        ? say('is needed: say how many days ahead it goes.', 'вкажіть, за скільки днів його надсилати.')
        : say(
            'this message goes on the day of its cause: leave it out.',
            'це повідомлення надсилається в день події: не заповнюйте.',
          ),
    );
  }
}
