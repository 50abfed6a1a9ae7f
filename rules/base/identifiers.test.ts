import { expect, test } from 'vitest';
import { Consumer } from '../catalog/parties/consumer.ts';
import { isEdrpou, isEic, isRnokpp } from './identifiers.ts';

test.each([
  [isEdrpou, '44382156'],
  [isEdrpou, '00100227'],
  [isEdrpou, '19480600'],
  [isRnokpp, '3000000008'],
  [isEic, '10Y1001C--00003F'],
  [isEic, '21X000000001397P'],
])('%o takes %s, and no other check character', (isValid, code) => {
  const endings = [...'0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-'].filter((last) => isValid(code.slice(0, -1) + last));
  expect(endings).toEqual([code.at(-1)]);
});

test('a household may give a passport in place of a tax number', () => {
  const accepts = (kind) => Consumer.safeParse({ name: 'Зразок', code: 'АБ123456', kind }).success;
  expect([accepts('household'), accepts('business')]).toEqual([true, false]);
});
