import { z } from 'zod';
import type { Day } from '../../base/days/day.ts';
import { fault, say } from '../../base/language.ts';
import { invalid } from '../../base/refusal.ts';
import { line, text } from '../../base/text.ts';
import { Channel } from './channels.ts';
import { KINDS, type MessageKind } from './kinds.ts';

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

export const Templates = z.strictObject({ subject: line(300), body: text(10_000), sms: text(1000) });
export type Templates = z.infer<typeof Templates>;

export const Wording = z.strictObject({ uk: Templates, en: Templates });
export type Wording = z.infer<typeof Wording>;

export function shippedSending(kind: MessageKind): Sending {
  const { to, ahead, isUrgent } = KINDS[kind];
  const channels = Channel.options.filter((one) => (one === 'sms' ? isUrgent : one !== 'cabinet' || to === 'consumer'));
  return { channels, ...(ahead && { daysAhead: ahead.days }) };
}

export interface Overrides {
  messages: readonly Override[];
}

export const overrideOf = ({ messages }: Overrides, offer: string, kind: MessageKind): Override | undefined =>
  messages.find((one) => one.offer === offer && one.kind === kind);

/** The offer's own setting, else the one for all offers, else what Strum ships. */
export const sendingOf = (reference: Overrides, offer: string, kind: MessageKind): Sending =>
  overrideOf(reference, offer, kind)?.sending ??
  overrideOf(reference, ALL_OFFERS, kind)?.sending ??
  shippedSending(kind);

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
      'a legal notice must be sent: keep e-mail or SMS.',
      'юридично значуще повідомлення треба надсилати: залиште е-пошту або SMS.',
    );
  }
  if (to === 'staff' && channels.includes('cabinet')) {
    throw invalid(
      'sending.channels',
      "the cabinet is the consumer's, and this is for staff: leave it out.",
      'кабінет належить споживачеві, а це повідомлення для працівників: приберіть його.',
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
