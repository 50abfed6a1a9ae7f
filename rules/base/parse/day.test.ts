import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyDay, forAll } from '../../../test/property.ts';
import { readDay } from './day.ts';

test.each([
  '03.04.2025',
  '3.4.25',
  '3/4/2025',
  '03-04-2025',
  '2025-04-03',
  '2025.4.3',
  ' 3 квітня 2025 р. ',
  '3 КВІТНЯ 2025 року',
  '3 квіт. 2025',
  '3 квітень 2025',
  '3 Apr 2025',
  '03-Apr-25',
])('%j is the third of April', (typed) => expect(readDay(typed)).toEqual({ value: '2025-04-03' }));

test.each(['', '29.02.2025', '31.04.2025', '04/13/2025', '0.1.2025', '3.4', '3.4.202', '20250403', 'Apr 3 2025'])(
  '%j is not a day',
  (typed) => expect(readDay(typed).fault.uk).toMatch(/справжньою датою/),
);

test.each(['3 junk 2025', '3 marks 2025', '3 середа 2025', '3 листів 2025'])(
  'a word that only starts like a month, as in %j, is not one',
  (typed) => expect(readDay(typed).value).toBeUndefined(),
);

test('any day as either language prints it is read back', () =>
  forAll(
    [anyDay(), fc.constantFrom('uk', 'en-GB'), fc.constantFrom('short', 'medium', 'long')],
    (day, locale, dateStyle) => {
      const typed = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' }).format(new Date(day));
      expect(readDay(typed), typed).toEqual({ value: day });
    },
  ));
