import { sql } from 'kysely';
import type { StoredLine } from '../../imports/bank/seen.ts';
import type { Transaction } from '../transaction.ts';

/** A gzip ends with the checksum and the length of what it holds, whichever version packed it. */
const checksumOf = (table: string) =>
  sql`substring(${sql.ref(`${table}.gzipped`)} from length(${sql.ref(`${table}.gzipped`)}) - 7)`;
const sheetOf = (table: string) => sql`${sql.ref(`${table}.choices`)} ->> 'sheet'`;

/** The lines that this very file gave when it was applied before, perhaps by other columns, by their rows. */
export async function linesOfSameFile({ db }: Transaction, importId: string): Promise<Map<number, StoredLine>> {
  const twins = db
    .selectFrom('imports as own')
    .innerJoin('imports as twin', 'twin.bytes', 'own.bytes')
    .select('twin.id')
    .where('own.id', '=', importId)
    .where(checksumOf('twin'), '=', checksumOf('own'))
    .where(sheetOf('twin'), 'is not distinct from', sheetOf('own'));
  const lines = await db
    .selectFrom('statementLines')
    .select(['fileRow', 'number', 'paidOn', 'amount', 'account', 'payer', 'code', 'document', 'purpose'])
    .where('importId', 'in', twins)
    .orderBy('number')
    .execute();
  return new Map(lines.map(({ fileRow, ...line }) => [fileRow, line]));
}
