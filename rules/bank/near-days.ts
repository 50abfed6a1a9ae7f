import { type Day, daysBetween } from '../days/day.ts';

/** An operator may have typed the day of the payment order, or the day of typing, in place of the bank's. */
export const NEAR_DAYS = 7;

export const areNear = (a: Day, b: Day): boolean => Math.abs(daysBetween(a, b)) <= NEAR_DAYS;
