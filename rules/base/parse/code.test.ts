import { expect, test } from 'vitest';
import { readCode, readEic } from './code.ts';

test.each([
  ['32106', '00032106'],
  ["'00032106", '00032106'],
  ['32 106,00', '00032106'],
  ['123456789', '123456789'],
  ['1234567890', '1234567890'],
])('the code %j is %s', (typed, value) => expect(readCode(typed)).toEqual({ value }));

test.each(['', '1,23457E+09', '12345678901', '32106.5'])('%j is not a code', (typed) =>
  expect(readCode(typed).value).toBeUndefined(),
);

test('an EIC may have small letters, spaces and a Cyrillic х, but not a wrong digit', () => {
  expect(readEic('62х 0000 0000 0001 2')).toEqual({ value: '62X0000000000012' });
  expect(readEic('62X0000000000022').value).toBeUndefined();
});
