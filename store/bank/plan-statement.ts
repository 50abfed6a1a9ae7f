import { setImmediate as giveWay } from 'node:timers/promises';
import { matchFinding, sameFinding, skippedFinding } from '../../imports/bank/findings.ts';
import { type Purpose, parsePurpose } from '../../imports/bank/mentions.ts';
import { NEAR_DAYS, sightingsOf } from '../../imports/bank/seen.ts';
import { lineValidator } from '../../imports/bank/validate.ts';
import type { Finding } from '../../imports/model/finding.ts';
import type { StatementContent } from '../../imports/model/statement.ts';
import { addDays, type Day } from '../../rules/base/days/day.ts';
import { present } from '../../rules/base/invariant.ts';
import type { Plan, Progress } from '../imports/plan.ts';
import { readSupplier } from '../parties/supplier.ts';
import { replacedBy } from '../payments/load.ts';
import type { Transaction } from '../transaction.ts';
import { loadDirectory } from './directory.ts';
import { linesOfSameFile } from './earlier-reading.ts';
import { changesFor, type NewLine } from './enter-lines.ts';

/** Between so many lines, other requests get their turn. */
const LINES_AT_ONCE = 500;

const linesOn = ({ db }: Transaction, days: Day[]) =>
  db
    .selectFrom('statementLines')
    .select(['number', 'paidOn', 'amount', 'account', 'payer', 'code', 'document', 'purpose'])
    .where((where) => where('paidOn', '=', where.fn.any(where.val(days))))
    .orderBy('number')
    .execute();

const daysNear = (day: Day): Day[] =>
  Array.from({ length: 2 * NEAR_DAYS + 1 }, (_, index) => addDays(day, index - NEAR_DAYS));

const paymentsOn = ({ db }: Transaction, days: Day[]) =>
  db
    .selectFrom('payments')
    .leftJoin('linePayments', 'paymentId', 'id')
    .select(['id', 'contractId', 'invoiceId', 'reference', 'paidOn', 'amount', 'lineId', replacedBy.as('replacedBy')])
    .where((where) => where('paidOn', '=', where.fn.any(where.val(days))))
    .orderBy('seq')
    .execute();

export async function planStatement(
  tx: Transaction,
  { rows }: StatementContent,
  progress: Progress,
  importId: string,
): Promise<Plan> {
  const findings: Finding[] = rows.flatMap((row) => (row.skipped ? [skippedFinding(row, row.skipped)] : []));
  const received = rows.filter(({ skipped }) => !skipped);
  const days = [...new Set(received.map(({ paidOn }) => paidOn))];
  const sightings = sightingsOf(received, await linesOn(tx, days), await linesOfSameFile(tx, importId));

  const purposes: (Purpose | undefined)[] = [];
  for (const [index, { purpose }] of received.entries()) {
    purposes.push(sightings[index]?.same ? undefined : parsePurpose(purpose));
    if (index % LINES_AT_ONCE === 0) await giveWay(progress(index, rows.length));
  }

  const payments = await paymentsOn(tx, [...new Set(days.flatMap(daysNear))]);
  const mentions = purposes.flatMap((purpose) => purpose?.mentions ?? []);
  const validate = lineValidator({
    today: tx.today(),
    supplierCode: (await readSupplier(tx)).details?.code,
    directory: await loadDirectory(tx, mentions),
    // A moved payment still answers for its line where it was typed. A corrected one has its replacement there.
    byHand: payments.filter((one) => !one.lineId && one.replacedBy?.contractId !== one.contractId),
  });
  const lines: NewLine[] = [];
  for (const [index, row] of received.entries()) {
    const sighting = present(sightings[index], 'a sighting');
    if (sighting.same) findings.push(sameFinding(row, sighting.same));
    else {
      const match = validate(row, sighting.like, purposes[index]);
      findings.push(matchFinding(row, match));
      lines.push({ row, occurrence: sighting.occurrence, match });
    }
    if (index % LINES_AT_ONCE === 0) await giveWay();
  }
  progress(rows.length, rows.length);

  findings.sort((a, b) => Number(a.row) - Number(b.row));
  return { findings, changes: changesFor(tx, lines, new Set(payments.map(({ id }) => id))) };
}
