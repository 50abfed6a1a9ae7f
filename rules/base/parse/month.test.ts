import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDay, forAll } from '../../../test/property.ts';
import { readMonth } from './month.ts';

test.each([
  '04.2025',
  '4/2025',
  '2025-04',
  '2025.4',
  'Квітень 2025 р.',
  'квiтень 2025',
  'кві.25',
  'Apr-25',
  '2025 April',
])('%j is April', (typed) => expect(readMonth(typed)).toEqual({ value: '2025-04' }));

test.each(['', '13.2025', '04.25', '4', '2025', 'квітень', '03.04.2025', '04.1999'])('%j is not a month', (typed) =>
  expect(readMonth(typed).fault.uk).toMatch(/місяцем/),
);

test('any month as either language prints it is read back', () =>
  forAll(
    [anyDay(), fc.constantFrom('uk', 'en-GB'), fc.constantFrom('2-digit', 'short', 'long')],
    (day, locale, month) => {
      const typed = new Intl.DateTimeFormat(locale, { month, year: 'numeric', timeZone: 'UTC' }).format(new Date(day));
      expect(readMonth(typed), typed).toEqual({ value: day.slice(0, 7) });
    },
  ));
