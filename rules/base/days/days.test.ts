import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyDay, forAll } from '../../../test/property.ts';
import { shipped } from '../../../test/shipped.ts';
import { Calendar } from './calendar.ts';
import { anchorsOf, resolveDate } from './date-expression.ts';
import { addDays, Day, daysBetween, daysOf } from './day.ts';
import { clockHours, dayAt, hoursIn, hoursInDay, startOfDayMs } from './kyiv.ts';
import { addMonths, lastDay, monthsAfter, monthsBetween } from './month.ts';

const { calendar } = shipped;

describe('days and months', () => {
  test.each(['2025-02-29', '2024-13-01', '2024-1-01', '01.02.2024', '2024-02-01T00:00', '1999-12-31', ''])(
    '"%s" is no day',
    (text) => {
      expect(Day.safeParse(text).success).toBe(false);
    },
  );

  test('adding days and counting them undo each other', () =>
    forAll([anyDay(), fc.integer({ min: -900, max: 900 })], (day, count) => {
      expect(daysBetween(day, Day.parse(addDays(day, count)))).toBe(count);
    }));

  test('adding months and counting them undo each other, and a month ends on the eve of the next', () =>
    forAll([anyDay(), fc.integer({ min: -60, max: 60 })], (day, count) => {
      const month = addMonths(day.slice(0, 7), count);
      expect(monthsBetween(day.slice(0, 7), month)).toBe(count);
      expect(addDays(lastDay(month), 1)).toBe(`${addMonths(month, 1)}-01`);
    }));

  test('six months after 31 August is the last day of February', () => {
    expect([monthsAfter('2023-08-31', 6), monthsAfter('2024-08-31', 6)]).toEqual(['2024-02-29', '2025-02-28']);
  });
});

describe('Kyiv time', () => {
  test('the clock skips 03:00 in March and repeats it in October', () => {
    expect(clockHours('2025-03-30').slice(0, 5)).toEqual([0, 1, 2, 4, 5]);
    expect(clockHours('2025-10-26').slice(0, 6)).toEqual([0, 1, 2, 3, 3, 4]);
    expect([hoursInDay('2025-03-30'), hoursInDay('2025-10-26')]).toEqual([23, 25]);
    expect(hoursIn({ from: '2024-01-01', to: '2024-12-31' })).toBe(366 * 24);
  });

  test('a day starts at 22:00 UTC in winter and at 21:00 in summer', () => {
    const starts = ['2025-03-30', '2025-03-31', '2025-10-26', '2025-10-27'].map((day) =>
      new Date(startOfDayMs(day)).toISOString(),
    );
    expect(starts.map((instant) => instant.slice(5, 13))).toEqual(['03-29T22', '03-30T21', '10-25T21', '10-26T22']);
  });

  test('the instant before a day starts belongs to the day before', () =>
    forAll([anyDay()], (day) => {
      expect([dayAt(startOfDayMs(day) - 1), dayAt(startOfDayMs(day))]).toEqual([addDays(day, -1), day]);
    }));
});

describe('working days', () => {
  test('a holiday is skipped before 2022, and is a working day under martial law', () => {
    expect(calendar.shift('2021-08-20', 1)).toBe('2021-08-25');
    expect(calendar.shift('2023-08-23', 1)).toBe('2023-08-24');
  });

  test('a Saturday worked in exchange counts', () => {
    expect(calendar.shift('2021-08-27', 1)).toBe('2021-08-28');
  });

  test('banks can be shut on a working day', () => {
    const own = new Calendar([{ date: '2025-01-02', working: true, banking: false, name: 'Banks are shut' }]);
    expect([own.shift('2025-01-01', 1), own.shift('2025-01-01', 1, 'banking')]).toEqual(['2025-01-02', '2025-01-03']);
  });

  test('the Nth working day is one, with N - 1 others between it and the day counted from', () =>
    forAll([anyDay(), fc.integer({ min: 1, max: 30 }), fc.constantFrom(1, -1)], (day, count, sign) => {
      const reached = calendar.shift(day, count * sign);
      const between = daysOf({ from: sign > 0 ? day : reached, to: sign > 0 ? reached : day }).slice(1, -1);
      const isWorking = (date) =>
        calendar.exceptions.get(date)?.working ?? ![0, 6].includes(new Date(date).getUTCDay());
      expect([isWorking(reached), between.filter(isWorking).length]).toEqual([true, count - 1]);
    }));
});

describe('date expressions', () => {
  const anchors = { M: '2025-03', receipt: '2025-02-14' };

  test.each([
    ['the 8th of M', '2025-03-08', '2025-03-10'],
    ['the 31st of M-1', '2025-02-28', '2025-02-28'],
    ['the last day of M+2', '2025-05-31', '2025-06-02'],
    ['5 wd from receipt', '2025-02-21', '2025-02-21'],
    ['1 day from receipt', '2025-02-15', '2025-02-17'],
    ['3 banking days before the 15th of M', '2025-03-12', '2025-03-12'],
    ['5 wd from receipt or the 20th of M-1, whichever is earlier', '2025-02-20', '2025-02-20'],
    ['5 wd from receipt or the 22nd of M-1, whichever is later', '2025-02-22', '2025-02-24'],
  ])('"%s" is %s, or %s as a payment date', (text, deadline, payment) => {
    expect([resolveDate(text, anchors, calendar), resolveDate(text, anchors, calendar, true)]).toEqual([
      deadline,
      payment,
    ]);
  });

  test.each(['soon', 'the 32nd of M', '5 weeks from receipt', 'receipt or the 1st of M'])('"%s" is refused', (text) => {
    expect(() => anchorsOf(text)).toThrow(/is not a date: write it like/);
  });
});
