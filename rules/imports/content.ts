import type { Day } from '../days/day.ts';
import type { HourlyDay } from '../days/hourly-days.ts';
import type { Month } from '../days/month.ts';
import type { Shape } from '../series/series.ts';
import type { InputCell } from './input-cell.ts';
import type { PortfolioContent } from './portfolio.ts';
import type { StatementContent } from './statement.ts';

/** A day of an hourly series, a month by its first day, or a dated value. */
export interface SeriesRow {
  row: number;
  from: Day;
  to: Day | null;
  values: string[];
}

export interface SeriesContent {
  kind: 'series';
  entries: {
    /** Absent where neither the file nor a choice names it. */
    series?: string;
    key: string;
    shape: Shape;
    /** Of the values as they stand here, if the file names one. Per kWh has become per MWh, and kWh MWh. */
    unit?: 'UAH/MWh' | 'MWh' | '%';
    rows: SeriesRow[];
  }[];
}

/** One site's figures for one month, in kWh: a total, or days by the hour. */
export interface SiteMonth {
  row: number;
  /** Absent where neither the file nor a choice names it. */
  eic?: string;
  /** A макет names a metering point by a code of its own. */
  pointCode?: string;
  /** Absent for a total where neither the file nor a choice names it. */
  month?: Month;
  kwh?: string;
  days: HourlyDay[];
  estimated: boolean;
}

export interface VolumesContent {
  kind: 'readings' | 'plans';
  sites: SiteMonth[];
}

export interface InputsContent {
  kind: 'inputs';
  periods: { row: number; contract: string; month: Month; cells: InputCell[] }[];
}

/** What a file says, whichever way it was saved. Plain data, so that it can pass between threads. */
export type Content = SeriesContent | VolumesContent | InputsContent | StatementContent | PortfolioContent;
