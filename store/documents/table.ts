import type { ColumnType, Generated } from 'kysely';
import type { Day } from '../../rules/days/day.ts';
import type { Month } from '../../rules/days/month.ts';
import type { BankAccount, Content, DocumentKind, Issuer } from '../../rules/documents/content.ts';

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
