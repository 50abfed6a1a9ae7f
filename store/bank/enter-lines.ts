import { createHash } from 'node:crypto';
import type { Match } from '../../imports/bank/match.ts';
import { areNear, identityOf } from '../../imports/bank/seen.ts';
import type { StatementRow } from '../../imports/model/statement.ts';
import { groupedBy } from '../../rules/base/collections.ts';
import { inOrder } from '../../rules/base/days/day.ts';
import { conflict } from '../../rules/base/refusal.ts';
import type { ContractState } from '../../rules/contract/state.ts';
import { lockState } from '../contracts/load.ts';
import type { Plan } from '../imports/plan.ts';
import type { Transaction } from '../transaction.ts';
import { payFromLines } from './pay.ts';

export interface NewLine {
  row: StatementRow;
  occurrence: number;
  match: Match;
}

function insertLine({ db }: Transaction, importId: string, { row, occurrence, match }: NewLine) {
  const { row: fileRow, skipped: _skipped, currency: _currency, ...line } = row;
  const fingerprint = createHash('sha256').update(identityOf(line)).digest('base64');
  const doubt = match.doubt ? JSON.stringify(match.doubt) : null;
  return db
    .insertInto('statementLines')
    .values({ ...line, importId, fileRow, fingerprint, occurrence, doubt })
    .returning(['id', 'number', 'document', 'paidOn'])
    .executeTakeFirstOrThrow();
}

/** Operators do not wait for an import, so one may have typed in the same payment since the plan was made. */
function refuseOvertaken({ contract }: ContractState, lines: NewLine[], seenPayments: ReadonlySet<string>): void {
  const rival = contract.payments
    .filter(({ id }) => !seenPayments.has(id))
    .find(({ paidOn, amount }) => lines.some(({ row }) => areNear(row.paidOn, paidOn) && row.amount === amount));
  if (!rival) return;
  throw conflict(
    `Payment “${rival.reference}” was entered while the statement was being applied, and may be one of its lines: apply it again.`,
    `Платіж «${rival.reference}» внесли, поки застосовувалася виписка, і він може бути одним із її рядків: застосуйте її ще раз.`,
  );
}

/** A change for each line of the queue, and one for each contract: its account is replayed once, however many lines it has. */
export function changesFor(tx: Transaction, lines: NewLine[], seenPayments: ReadonlySet<string>): Plan['changes'] {
  const byContract = groupedBy(lines, ({ match }) => (match.doubt ? '' : match.contract.contractId));
  // Whoever locks several contracts does so in the order of their ids, or two could wait for each other.
  return [...byContract]
    .sort(([a], [b]) => inOrder(a, b))
    .flatMap(([contractId, own]): Plan['changes'] => {
      if (!contractId) return own.map((line) => async (by) => void (await insertLine(tx, by.importId, line)));
      return [
        async ({ actor, importId }) => {
          const state = await lockState(tx, contractId);
          refuseOvertaken(state, own, seenPayments);
          const shares = [];
          for (const one of own) {
            const invoiceId = one.match.doubt ? undefined : one.match.invoice?.id;
            shares.push({ line: await insertLine(tx, importId, one), part: 1, amount: one.row.amount, invoiceId });
          }
          await payFromLines(tx, actor, state, shares);
        },
      ];
    });
}
