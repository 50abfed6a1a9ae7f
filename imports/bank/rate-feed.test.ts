import { expect, test } from 'vitest';
import { Timeline } from '../../rules/formula/series/timeline.ts';
import { changesOfRate } from './rate-changes.ts';
import { addressFor, checkFeedAddress, FeedSetting, spanToFetch } from './rate-feed.ts';
import { ratesIn } from './rate-reply.ts';

const MARCH = { from: '2027-03-01', to: '2027-03-31' };
const row = (dt, value, id = 'KEY_PolicyRate') => `{"dt": "${dt}", "id_api": "${id}", "value": ${value}}`;
const reply = (...rows) => ratesIn(`[${rows}]`, MARCH);

test('the policy rate is kept, by day and digit for digit', () => {
  const others = [row('20270302', 'null', 'KEY_LoanON'), row('20270401', 9), row('20270305', '"14.1"')];
  expect(reply(row('20270305', '14.10'), ...others, row('20270301', '15.000001'))).toEqual([
    { day: '2027-03-01', percent: '15.000001' },
    { day: '2027-03-05', percent: '14.1' },
  ]);
});

test.each([
  ['<html>', 'not the NBU’s list'],
  ['{"message": "busy"}', 'not the NBU’s list'],
  ['[]', 'no policy rate'],
  [`[${row('20270231', 15)}]`, 'no real day'],
  ...[0, -1, 155, 'null', '15.50000000000000001'].map((value) => [`[${row('20270301', value)}]`, 'no real day']),
  [`[${row('20270301', 15)},${row('20270301', 16)}]`, 'two rates for 2027-03-01'],
])('the answer %s is refused', (body, cause) => {
  expect(() => ratesIn(body, MARCH)).toThrow(cause);
});

/** All days are of March, and the stored 15% is confirmed through the 3rd. */
function taken(rates, later = {}) {
  const on = (day) => `2027-03-${day.padStart(2, '0')}`;
  const stored = [['2027-01-01', '15.0'], ...Object.entries(later).map(([day, value]) => [on(day), value])];
  const values = stored.map(([from, value]) => ({
    series: 'r',
    key: '',
    from,
    to: null,
    values: [value],
    revision: 1,
  }));
  const given = Object.entries(rates).map(([day, percent]) => ({ day: on(day), percent }));
  return changesOfRate(given, new Timeline(values, 'r'), '2027-03-03');
}

test('only changes of rate are stored, and the rate is confirmed through the last day given', () => {
  expect(taken({ 2: '15', 4: '15', 5: '14', 8: '14', 9: '15' })).toEqual({
    changes: [
      { from: '2027-03-05', value: '14' },
      { from: '2027-03-09', value: '15' },
    ],
    confirmedThrough: '2027-03-09',
  });
  expect(taken({ 2: '15' })).toEqual({ changes: [], confirmedThrough: '2027-03-03' });
  expect(taken({ 4: '15', 5: '14' }, { 5: '14.0' }).changes).toEqual([]);
});

test('a rate that was confirmed or entered by hand is never replaced', () => {
  expect(() => taken({ 3: '14' })).toThrow('14% for 2027-03-03, but 15.0% is stored');
  expect(() => taken({ 4: '15', 5: '14' }, { 5: '13' })).toThrow('14% for 2027-03-05, but 13% is stored');
  expect(() => taken({ 5: '14', 8: '14' }, { 6: '13' })).toThrow('14% for 2027-03-08, but 13% is stored');
});

test('days that the answer leaves out for over a week are not confirmed', () => {
  expect(() => taken({ 4: '15', 12: '15' })).toThrow('no rate between 2027-03-04 and 2027-03-12');
});

test('a fetch starts two weeks before the last confirmed day', () => {
  expect(addressFor('http://127.0.0.1:1/key?json', spanToFetch('2027-03-15', '2027-04-02'))).toBe(
    'http://127.0.0.1:1/key?start=20270301&end=20270402&id_api=KEY_PolicyRate&json',
  );
});

test('the feed has no address but the one given, and a sandbox takes loopback only', () => {
  for (const url of [undefined, 'nbu', 'ftp://127.0.0.1/', 'http://me:secret@127.0.0.1/']) {
    expect(FeedSetting.safeParse({ on: true, url }).success).toBe(false);
  }
  expect(() => checkFeedAddress('https://rates.invalid/', true)).toThrow('a sandbox');
  expect(() => checkFeedAddress('http://127.0.0.1.invalid/', true)).toThrow('a sandbox');
  checkFeedAddress('https://rates.invalid/', false);
});
