import { setImmediate as settled } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { lanes } from './lanes.ts';

test('works wait for a lane in the order in which they came, and one that fails gives its lane up', async () => {
  const inLane = lanes(2);
  const running = new Map();
  const start = (name) => inLane(() => new Promise((resolve, reject) => running.set(name, { resolve, reject })));
  const outcomes = Promise.allSettled(['a', 'b', 'c', 'd'].map(start));
  const begun = async () => settled().then(() => [...running.keys()].join(''));

  expect(await begun()).toBe('ab');
  running.get('b').reject(new Error('Made up'));
  expect(await begun()).toBe('abc');
  running.get('a').resolve();
  expect(await begun()).toBe('abcd');
  for (const name of 'cd') running.get(name).resolve();
  expect((await outcomes).map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled', 'fulfilled']);

  for (const name of 'efg') start(name);
  expect(await begun()).toBe('abcdef');
});
