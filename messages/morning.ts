import { addDays, type Day } from '../rules/base/days/day.ts';
import { dayAt, startOfHourMs } from '../rules/base/days/kyiv.ts';
import type { Notification } from '../rules/catalog/messages/kinds.ts';
import type { Reference } from '../rules/catalog/reference/reference.ts';

const MORNING_HOUR = 8;

export const isPastMorning = (nowMs: number): boolean => nowMs >= startOfHourMs(dayAt(nowMs), MORNING_HOUR);

export const nextMorningMs = (nowMs: number): number =>
  startOfHourMs(addDays(dayAt(nowMs), isPastMorning(nowMs) ? 1 : 0), MORNING_HOUR);

export const unconfirmedSeries = ({ series }: Reference, today: Day): { name: string; confirmedThrough: Day }[] =>
  [...series.values()].flatMap(({ name, confirmedThrough }) =>
    confirmedThrough && confirmedThrough < today ? [{ name, confirmedThrough }] : [],
  );

/** Once for each day that a series was confirmed to. */
export const staleRates = (reference: Reference, today: Day): Notification[] =>
  unconfirmedSeries(reference, today).map(({ name, confirmedThrough }) => ({
    kind: 'stale-rate',
    key: `stale-rate:${name}:${confirmedThrough}`,
    details: { series: name, confirmedThrough },
  }));

export const digestKey = (day: Day): string => `digest:${day}`;

/** Whether a message about the installation is still current. */
export const isCurrent = ({ key }: Notification, reference: Reference, today: Day): boolean =>
  key === digestKey(today) || staleRates(reference, today).some((one) => one.key === key);
