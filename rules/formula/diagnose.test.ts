import { expect, test } from 'vitest';
import { diagnose } from './diagnose.ts';

const scope = new Map([
  ['price', { of: 'number' }],
  ['zone', { of: 'text' }],
]);

test.each([
  ['price + [pric] * price', /not known/],
  ["if(zone == 'tax', [tax], 0)", /not known/],
  ['min(price, 1) + [min]', /not known/],
  ['price * [ціна]', /not known/],
  ['[avg](price)', /unknown function/],
  ['price [%] 2', /not an operator/],
  ['price * [1e3]', /not a plain number/],
  ['max(price, 1) * 1[,]5', /one expression/],
  ['price [price]', /one expression/],
  ['price [#] 2', /cannot be read/],
  ['price [+]', /cannot be read/],
  ['[price + zone]', /needs a number/],
  ['[]', /one expression/],
])('the fault of %s is underlined where the brackets are', (marked, message) => {
  const { from, to, text } = diagnose(marked.replace(/[[\]]/g, ''), scope);
  expect([from, to]).toEqual([marked.indexOf('['), marked.indexOf(']') - 1]);
  expect(text.en).toMatch(message);
});

test('a sound formula has nothing to underline', () => {
  expect(diagnose('round(price * 1.1, 2)', scope)).toBeUndefined();
});
