import { afterEach, expect, test, vi } from 'vitest';
import { send } from './request.ts';

afterEach(() => vi.unstubAllGlobals());

const OUTCOMES = {
  done: async () => Response.json({}),
  lost: () => Promise.reject(new TypeError('Failed to fetch')),
  cut: async () => new Response('{"id'),
};

/** Gives the keys that were sent, as letters in the order of their first use. */
function answerWith(...outcomes) {
  const keys = [];
  vi.stubGlobal('fetch', async (url, { headers }) => {
    if (url === 'session') return Response.json({ csrfToken: 'token' });
    keys.push(headers['idempotency-key']);
    const outcome = outcomes.shift();
    return OUTCOMES[outcome]?.() ?? Response.json({ message: 'No' }, { status: outcome });
  });
  return () => keys.map((key) => 'abcdefg'[[...new Set(keys)].indexOf(key)]).join('');
}

const submit = (amount = '1') => send('POST', '/events', { amount }).catch(() => {});

test('a submission keeps its key until it is known to have succeeded or been refused', async () => {
  const outcomes = ['lost', 'cut', 502, 429, 'done', 409, 'done'];
  const keys = answerWith(...outcomes);
  for (const _ of outcomes) await submit();
  expect(keys()).toBe('aaaaabc');
});

test('a double click sends one key twice', async () => {
  const keys = answerWith('done', 'done', 'done');
  await Promise.all([submit(), submit()]);
  await submit();
  expect(keys()).toBe('aab');
});

test('changed content gets a new key, even when it is changed back', async () => {
  const keys = answerWith('lost', 'done', 'done');
  for (const amount of ['1', '2', '1']) await submit(amount);
  expect(keys()).toBe('abc');
});
