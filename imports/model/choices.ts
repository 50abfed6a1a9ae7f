import { z } from 'zod';
import { Day } from '../../rules/base/days/day.ts';
import { Month } from '../../rules/base/days/month.ts';
import { line, Slug } from '../../rules/base/text.ts';
import { Eic } from '../../rules/contract/application.ts';

export const ImportKind = z.enum(['series', 'readings', 'plans', 'inputs', 'statement', 'portfolio']);
export type ImportKind = z.infer<typeof ImportKind>;

export const StatementColumn = z.enum(['date', 'amount', 'debit', 'credit', 'purpose', 'payer', 'code', 'document']);
export type StatementColumn = z.infer<typeof StatementColumn>;

/** What a person says about a file where the file itself does not. */
export const Choices = z
  .strictObject({
    kind: ImportKind,
    series: Slug,
    key: line(100),
    month: Month,
    date: Day,
    year: z.int().min(2000).max(2099),
    site: Eic,
    unit: z.enum(['kWh', 'MWh']),
    decimalMark: z.enum(['comma', 'point']),
    dateOrder: z.enum(['day-first', 'month-first']),
    encoding: z.enum(['utf-8', 'utf-16le', 'utf-16be', 'windows-1251']),
    sheet: line(100),
    /** Leaves out each day that lacks hours, in place of refusing the file. */
    wholeDays: z.boolean(),
    estimated: z.boolean(),
    /** Leaves out the sites that no contract supplies, in place of refusing the file. */
    knownSites: z.boolean(),
    /** Takes a known code under another name for the same consumer, in place of refusing the file. */
    sameConsumers: z.boolean(),
    /** For a statement of any other bank: each column's heading, or its letter. */
    columns: z.partialRecord(StatementColumn, line(200)),
  })
  .partial();
export type Choices = z.infer<typeof Choices>;
export type ChoiceName = keyof Choices;
