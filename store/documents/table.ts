import type { ColumnType, Generated } from 'kysely';
import type { Content, DocumentKind, Issuer } from '../../documents/content/content.ts';
import type { Day } from '../../rules/base/days/day.ts';
import type { Month } from '../../rules/base/days/month.ts';
import type { BankAccount } from '../../rules/catalog/offer/offer.ts';

export interface DocumentsTable {
  id: Generated<string>;
  seq: Generated<number>;
  contractId: string;
  kind: DocumentKind;
  title: string;
  issuedOn: Day;
  month: Month | null;
  invoiceId: string | null;
  eventSeq: number | null;
  account: BankAccount | null;
  content: ColumnType<Content, string, never>;
  issuer: ColumnType<Issuer | null, string | null, string>;
}
