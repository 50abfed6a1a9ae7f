import { type Anchors, resolveDate } from '../base/days/date-expression.ts';
import { type Day, earlier, later } from '../base/days/day.ts';
import { type Month, monthOf } from '../base/days/month.ts';
import type { OfferVersion } from '../catalog/offer/offer.ts';
import type { Reference } from '../catalog/reference/reference.ts';
import { type Account, accountOf } from './account/account.ts';
import type { Contract } from './contract.ts';
import type { ContractEvent } from './event.ts';
import { offerOfMonth } from './governing-offer.ts';
import { type Lifecycle, lifecycleOf } from './lifecycle.ts';

/** A contract on a given day, with all that the rules need to decide about it. */
export class ContractState {
  readonly contract: Contract;
  readonly reference: Reference;
  readonly today: Day;
  readonly lifecycle: Lifecycle;
  private replayed: Account | undefined;

  constructor(contract: Contract, reference: Reference, today: Day) {
    this.contract = contract;
    this.reference = reference;
    this.today = today;
    this.lifecycle = lifecycleOf(contract, reference, today);
  }

  get account(): Account {
    this.replayed ??= accountOf(this.contract, this.lifecycle, this.today);
    return this.replayed;
  }

  /** As it would be with one more event. */
  after(event: ContractEvent, application = this.contract.application): ContractState {
    const events = [...this.contract.events, { ...event, on: this.today, seq: Number.MAX_SAFE_INTEGER }];
    return new ContractState({ ...this.contract, application, events }, this.reference, this.today);
  }

  /** The billed month that today is in, or nearest to. */
  get month(): Month {
    return monthOf(later(this.lifecycle.billedFrom, earlier(this.today, this.lifecycle.supplyTo ?? this.today)));
  }

  get offer(): OfferVersion {
    return this.offerOf(this.month);
  }

  offerOf(month: Month): OfferVersion {
    return offerOfMonth(this.contract, this.reference, month, this.lifecycle.supplyFrom);
  }

  /** A deadline other than a payment date: it does not move off a day off. */
  date(expression: string, anchors: Anchors): Day {
    return resolveDate(expression, anchors, this.reference.calendar);
  }
}
