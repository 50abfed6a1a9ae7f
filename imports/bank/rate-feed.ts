import { z } from 'zod';
import { addDays, type Day, earlier, type Span } from '../../rules/base/days/day.ts';
import { isLoopback } from '../../rules/base/identifiers.ts';
import { fault } from '../../rules/base/language.ts';
import { invalid } from '../../rules/base/refusal.ts';
import { line } from '../../rules/base/text.ts';

/** Only ever shown as a hint: Strum calls no address that an admin has not given. */
export const NBU_ADDRESS = 'https://bank.gov.ua/NBUStatService/v1/statdirectory/key';
export const POLICY_RATE = 'KEY_PolicyRate';
export const FETCH_EVERY_HOURS = 4;

/** Days that are confirmed already are asked for again, to see that the feed agrees with what is stored. */
const OVERLAP_DAYS = 14;

function isPlainAddress(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, username, password } = new URL(text);
  return /^https?:$/.test(protocol) && !username && !password;
}

export const FeedAddress = line(500).refine(
  isPlainAddress,
  fault(
    'must be an address that starts with https:// or http://, with no login in it',
    'має бути адресою, що починається з https:// або http://, без логіна',
  ),
);

export const FeedSetting = z.discriminatedUnion('on', [
  z.strictObject({ on: z.literal(true), url: FeedAddress }),
  z.strictObject({ on: z.literal(false) }),
]);
export type FeedSetting = z.infer<typeof FeedSetting>;

export function checkFeedAddress(url: string, isSandbox: boolean): void {
  if (!isSandbox || isLoopback(url)) return;
  throw invalid(
    'url',
    'a sandbox fetches only from its own machine: give an address on 127.0.0.1.',
    'пісочниця отримує дані лише з власного комп’ютера: вкажіть адресу на 127.0.0.1.',
  );
}

export function spanToFetch(confirmedThrough: Day | null, today: Day): Span {
  return { from: addDays(earlier(confirmedThrough ?? today, today), -OVERLAP_DAYS), to: today };
}

export function addressFor(url: string, { from, to }: Span): string {
  const [start, end] = [from, to].map((day) => day.replaceAll('-', ''));
  return Object.assign(new URL(url), { search: `start=${start}&end=${end}&id_api=${POLICY_RATE}&json` }).href;
}
