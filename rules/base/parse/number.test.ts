import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../../../test/property.ts';
import { readNumber } from './number.ts';

const anyLanguage = fc.constantFrom('uk', 'en');

test.each([
  ['1 234,56', '1234.56'],
  ['1\u00a0234\u202f567,5', '1234567.5'],
  ['1,234.56', '1234.56'],
  ['1.234,56', '1234.56'],
  ['1’234.5', '1234.5'],
  ['1,234,567', '1234567'],
  ['5.125', '5.125'],
  ['0,125', '0.125'],
  [',5', '0.5'],
  [' 007\n', '7'],
  ['−12,50', '-12.50'],
  ['+3', '3'],
  ['-0,00', '0.00'],
  ['12345678901234567890,12', '12345678901234567890.12'],
])('%j is %s in either language', (typed, value) => {
  expect([readNumber(typed, 'uk'), readNumber(typed, 'en')]).toEqual([{ value }, { value }]);
});

test.each([
  '',
  '-',
  ',',
  '12,',
  '1e3',
  '0x10',
  '1 23',
  '12 3456',
  '1,2,3',
  '1,23.4',
  '1.234.5',
  '5 грн',
  '(5)',
  '--5',
  '٣',
])('%j is not a number', (typed) =>
  expect(readNumber(typed, 'uk')).toEqual({ fault: expect.objectContaining({ uk: expect.stringMatching(/числом/) }) }),
);

test.each(['12\t345', '12\n345', '12  345', '0 345'])('two numbers, as in %j, are not run into one', (typed) => {
  expect(readNumber(typed, 'uk').value).toBeUndefined();
});

test('1,234 is a fraction in Ukrainian, and is asked about in English', () => {
  expect(readNumber('1,234', 'uk')).toEqual({ value: '1.234' });
  expect(readNumber('-1,234', 'en').fault.en).toMatch(/could mean two things/);
});

test('an amount as either language prints it is read back exactly', () =>
  forAll(
    [fc.bigInt(-(10n ** 14n), 10n ** 14n), fc.nat(99), anyLanguage, anyLanguage],
    (whole, cents, printed, reader) => {
      const value = `${whole}.${String(cents).padStart(2, '0')}`;
      const typed = new Intl.NumberFormat(printed, { minimumFractionDigits: 2 }).format(value);
      expect(readNumber(typed, reader)).toEqual({ value });
    },
  ));

test('whatever is read has the digits that were typed, and its point where a mark was', () =>
  forAll(
    [fc.string({ unit: fc.constantFrom(...'0012359 ,.-'), maxLength: 10 }), anyLanguage],
    (typed, language) => {
      const { value } = readNumber(typed, language);
      if (value === undefined) return;
      expect(value).toMatch(/^-?(0|[1-9]\d*)(\.\d+)?$/);
      expect(BigInt(value.replace(/\D/g, ''))).toBe(BigInt(typed.replace(/\D/g, '')));
      const [, fraction] = value.split('.');
      if (fraction) expect(typed.trim().slice(-fraction.length - 1)).toMatch(/^[.,]\d+$/);
    },
    5000,
  ));
