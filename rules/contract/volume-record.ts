import type { HourlyDay } from '../base/days/hourly-days.ts';
import type { Month } from '../base/days/month.ts';
import type { Kwh } from '../base/money/amounts.ts';

/** One submission of a plan or of readings. Records are only added: a later one wins over an earlier, day by day. */
export interface NewVolumeRecord {
  month: Month;
  kind: 'plan' | 'reading';
  /** Null for a plan of the whole contract. */
  eic: string | null;
  /** A reading as one figure for the period. */
  kwh: Kwh | null;
  /** The days that the one figure was given for. It stops counting if the site's days change. */
  covers: string | null;
  days: HourlyDay[];
  estimated: boolean;
}
