import { expect, test } from 'vitest';
import { afterTry, mobileOf, noticeState, routesOf, untilDaytimeMs } from './delivery.ts';
import { nextMorningMs } from './morning.ts';

test.each([
  ['+380 (50) 123-45-67', '380501234567'],
  ['050 123 45 67', '380501234567'],
  ['80501234567', '380501234567'],
  ['00380501234567', '380501234567'],
  ['+48 501 234 567', undefined],
  ['+38050123456', undefined],
])('the phone %s is %s to the gateway', (phone, mobile) => {
  expect(mobileOf(phone)).toBe(mobile);
});

test.each([
  ['2025-01-15T08:59:00+02:00', '2025-01-15T09:00:00+02:00'],
  ['2025-01-15T09:00:00+02:00', '2025-01-15T09:00:00+02:00'],
  ['2025-07-15T19:59:00+03:00', '2025-07-15T19:59:00+03:00'],
  ['2025-07-15T20:00:00+03:00', '2025-07-16T09:00:00+03:00'],
  ['2025-03-29T23:00:00+02:00', '2025-03-30T09:00:00+03:00'],
  ['2025-10-26T00:00:00+03:00', '2025-10-26T09:00:00+02:00'],
])('an SMS of %s goes at %s', (now, goesAt) => {
  expect(Date.parse(now) + untilDaytimeMs(Date.parse(now))).toBe(Date.parse(goesAt));
});

test.each([
  ['2025-03-29T07:59:00+02:00', '2025-03-29T08:00:00+02:00'],
  ['2025-03-29T08:00:00+02:00', '2025-03-30T08:00:00+03:00'],
])('after %s the next morning is at %s', (now, morning) => {
  expect(nextMorningMs(Date.parse(now))).toBe(Date.parse(morning));
});

test('a message is tried 13 times, ever more slowly, over more than a weekend, and a refusal is not tried again', () => {
  const waits = Array.from({ length: 12 }, (_, tries) => afterTry(tries + 1, 'deferred').retryInMs);
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(waits.reduce((a, b) => a + b) / 3_600_000).toBeCloseTo(68.6, 1);
  expect([afterTry(13, 'deferred'), afterTry(1, 'refused')]).toEqual([{ status: 'failed' }, { status: 'failed' }]);
});

test('a channel with no server or no address is not sent by, and says which it lacks', () => {
  const states = { email: 'not-set', sms: 'ready', webhook: 'not-set' };
  expect(
    routesOf(['email', 'sms', 'cabinet', 'webhook'], { emails: ['a@example.com'], phones: ['+48501234567'] }, states),
  ).toMatchObject([
    { channel: 'email', status: 'not-sent', cause: 'not-set' },
    { channel: 'sms', status: 'not-sent', cause: 'no-address' },
    { channel: 'cabinet', status: 'shown' },
  ]);
});

test.each([
  ['undelivered', ['cabinet shown', 'webhook sent', 'email not-sent']],
  ['undelivered', ['email failed', 'sms waiting 4']],
  ['on-its-way', ['email failed', 'sms waiting 3']],
  ['settled', ['email failed', 'sms sent']],
  ['settled', ['email not-sent', 'hand waived']],
])('a legal notice is %s with %j', (state, deliveries) => {
  const rows = deliveries
    .map((one) => one.split(' '))
    .map(([channel, status, tries = 0]) => ({ channel, status, tries: Number(tries) }));
  expect(noticeState(rows)).toBe(state);
});
