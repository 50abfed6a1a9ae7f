import { z } from 'zod';
import type { Day } from '../../base/days/day.ts';
import type { Month } from '../../base/days/month.ts';
import type { Kwh, Price, Uah } from '../../base/money/amounts.ts';
import type { Charge } from '../../base/money/charge.ts';
import type { SanctionKind } from '../../catalog/law/law.ts';
import type { Working } from '../../formula/pricing/working.ts';
import type { SanctionsTable } from './sanctions-table.ts';

export const InvoiceKind = z.enum([
  'advance',
  'adjustment',
  'final',
  'correction',
  'fine',
  'exit-fee',
  'sanctions',
  'opening-debt',
  'opening-sanctions',
]);
export type InvoiceKind = z.infer<typeof InvoiceKind>;

export interface Instalment {
  dueOn: Day;
  amount: Uah;
  /** The date expression behind `dueOn`, kept for a later day of receipt. */
  due: string;
}

/** The revision of a series that a settlement read. */
export interface SeriesPin {
  series: string;
  month: Month;
  revision: number;
}

/** What later steps need to know of how an invoice came about. */
export interface Basis {
  /** An advance: how much of the total its instalments ask for. */
  sharePercent?: string;
  /** An advance: the last day of its period as that stood when it was issued. */
  through?: Day;
  /** An advance: the revision of the series that it read. */
  revision?: number;
  /** An adjustment. */
  cause?: 'volume' | 'price-rise';
  /** A final invoice or a correction: by the offer's name for each series. */
  pins?: Record<string, SeriesPin>;
  /** A fine: the id of its clause. */
  fine?: string;
  /** A sanctions invoice. */
  lines?: Record<SanctionKind, Uah>;
  /** An opening debt: its number in the old system. It has none in Strum's series. */
  oldNumber?: string;
  /** It rests on an estimated reading. */
  estimated?: boolean;
  /** It rests on a rate past the day that the rate is confirmed to. */
  provisional?: boolean;
}

interface InvoiceContent extends Charge {
  kind: InvoiceKind;
  month: Month;
  kwh: Kwh | null;
  price: Price | null;
  /** What it adds to the account: the sum of its instalments or, below zero, a reduction. */
  payable: Uah;
  instalments: Instalment[];
  basis: Basis;
}

export interface NewInvoice extends InvoiceContent {
  working: Working;
  /** A sanctions invoice: all that had accrued. */
  sanctions?: SanctionsTable[];
}

export interface Invoice extends InvoiceContent {
  id: string;
  number: string;
  seq: number;
  issuedOn: Day;
}

export const isPrepayment = ({ kind }: { kind: InvoiceKind }): boolean => kind === 'advance' || kind === 'adjustment';
export const isSettlement = ({ kind }: { kind: InvoiceKind }): boolean => kind === 'final' || kind === 'correction';
export const isEnergy = (invoice: { kind: InvoiceKind }): boolean =>
  isPrepayment(invoice) || isSettlement(invoice) || invoice.kind === 'opening-debt';
/** Issued by the system that the contract was taken over from. */
export const isOpening = ({ kind }: { kind: InvoiceKind }): boolean =>
  kind === 'opening-debt' || kind === 'opening-sanctions';
