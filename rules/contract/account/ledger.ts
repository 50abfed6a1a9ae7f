import type { Decimal } from 'decimal.js';
import { type Day, inOrder } from '../../base/days/day.ts';
import { decimal } from '../../base/money/amounts.ts';
import { type Invoice, isEnergy } from './invoice.ts';

/** One instalment and what became of it. */
export interface Claim {
  invoice: Invoice;
  position: number;
  dueOn: Day;
  amount: Decimal;
  unpaid: Decimal;
  writtenOff: Decimal;
  /** Whatever lowered it, oldest first. */
  lowerings: { on: Day; amount: Decimal }[];
}

const ZERO = decimal('0');
const least = (a: Decimal, b: Decimal): Decimal => (a.lt(b) ? a : b);

/** Applies an account's entries one by one, in the order of their days. */
export class Ledger {
  readonly claims: Claim[] = [];
  credit = ZERO;
  /** Set aside for the consumer, who asked for it back. */
  refundable = ZERO;
  /** Refunded, and later found not to have been owed. */
  overRefunded = ZERO;
  refundRequested = false;
  /** Unpaid claims, earliest due date first. */
  private open: Claim[] = [];

  issue(invoice: Invoice, dueOn: readonly Day[]): void {
    for (const [position, instalment] of invoice.instalments.entries()) {
      const amount = decimal(instalment.amount);
      const claim = { invoice, position, amount, unpaid: amount, writtenOff: ZERO, lowerings: [] };
      this.claims.push({ ...claim, dueOn: dueOn[position] ?? instalment.dueOn });
    }
    this.open = this.claims.filter(({ unpaid }) => unpaid.gt(0)).sort((a, b) => inOrder(a.dueOn, b.dueOn));
    if (decimal(invoice.payable).lt(0)) this.reduce(invoice);
    else this.receive(invoice.issuedOn, ZERO);
  }

  /** To the invoice named, then to energy instalments. The rest is credit. */
  receive(on: Day, amount: Decimal, invoiceId?: string | null): void {
    const left = this.lower(on, amount, this.openOf(invoiceId)).plus(this.credit);
    const energy = this.open.filter(({ invoice }) => isEnergy(invoice));
    this.credit = this.recover(this.lower(on, left, energy));
  }

  transfer(on: Day, amount: Decimal, invoiceId: string): void {
    const available = least(amount, this.credit.plus(this.refundable));
    const moved = available.minus(this.lower(on, available, this.openOf(invoiceId)));
    const fromCredit = least(moved, this.credit);
    this.credit = this.credit.minus(fromCredit);
    this.refundable = this.refundable.minus(moved.minus(fromCredit));
  }

  refund(amount: Decimal): void {
    const setAside = least(amount, this.refundable);
    const fromCredit = least(amount.minus(setAside), this.credit);
    this.refundable = this.refundable.minus(setAside);
    this.credit = this.credit.minus(fromCredit);
    this.overRefunded = this.overRefunded.plus(amount.minus(setAside).minus(fromCredit));
  }

  writeOff(on: Day, amount: Decimal, invoiceId: string): void {
    let left = amount;
    for (const claim of this.openOf(invoiceId)) {
      const after = this.lower(on, left, [claim]);
      claim.writtenOff = claim.writtenOff.plus(left.minus(after));
      left = after;
    }
  }

  private reduce(reduction: Invoice): void {
    const on = reduction.issuedOn;
    const isRelated = ({ invoice }: Claim): boolean => {
      if (reduction.kind === 'sanctions') return invoice.kind === 'sanctions';
      const sameKind = isEnergy(reduction) ? isEnergy(invoice) : invoice.kind === reduction.kind;
      return sameKind && invoice.month === reduction.month;
    };
    let left = this.lower(on, decimal(reduction.payable).neg(), this.open.filter(isRelated).reverse());

    // What was written off was never paid, so it must not come back as credit.
    for (const claim of this.claims.filter(isRelated)) {
      const undone = least(left, claim.writtenOff);
      claim.writtenOff = claim.writtenOff.minus(undone);
      left = left.minus(undone);
    }

    if (reduction.kind === 'final' && this.refundRequested) {
      const overdue = this.open.filter((claim) => isEnergy(claim.invoice) && claim.dueOn < on);
      this.refundable = this.refundable.plus(this.recover(this.lower(on, left, overdue)));
    } else this.receive(on, left);
  }

  /** Returns what is left of the amount. */
  private lower(on: Day, amount: Decimal, claims: readonly Claim[]): Decimal {
    let left = amount;
    for (const claim of claims) {
      if (left.isZero()) break;
      const part = least(left, claim.unpaid);
      if (part.isZero()) continue;
      claim.unpaid = claim.unpaid.minus(part);
      claim.lowerings.push({ on, amount: part });
      left = left.minus(part);
    }
    return left;
  }

  private recover(amount: Decimal): Decimal {
    const recovered = least(amount, this.overRefunded);
    this.overRefunded = this.overRefunded.minus(recovered);
    return amount.minus(recovered);
  }

  private openOf(invoiceId: string | null | undefined): Claim[] {
    return this.open.filter(({ invoice }) => invoice.id === invoiceId);
  }
}
