import type { Day } from '../base/days/day.ts';
import type { Month } from '../base/days/month.ts';
import type { Kwh, Uah } from '../base/money/amounts.ts';
import type { FieldValues } from '../catalog/offer/field.ts';
import type { EventRequest, RequestOf } from './event-request.ts';
import type { Takeover } from './takeover/takeover.ts';

/** What the rules work out when an event is recorded. It is stored, so a later calendar or offer cannot move it. */
interface Outcomes {
  rejected: { failedCriteria: string[] };
  'invoice-received': { dueOn: Day[] };
  'debt-written-off': { amount: Uah };
  'sanctions-waived': { to: Day };
  'disconnection-warned': { disconnectFrom: Day; byRule?: string };
  'parameters-changed': { offer: string };
  'offer-changed': { version: number; fromMonth: Month };
  'breach-noticed': { cureBy: Day };
  'supplier-notice': { endsOn: Day; byRule?: string };
  /** `endsOn` may be cut to the term, which does not shorten the notice that was given. */
  'consumer-notice': { noticeDays: number };
  'exit-fee-charged': { noticeSeq: number };
  'exit-fee-waived': { noticeSeq: number };
  'no-prolongation': { endsOn: Day };
}

type Requested = {
  [Type in EventRequest['type']]: RequestOf<Type> & (Type extends keyof Outcomes ? Outcomes[Type] : unknown);
}[EventRequest['type']];

export type ContractEvent =
  | Requested
  | ({ type: 'taken-over' } & Takeover)
  /** `kwh` is the declared volume that results. `figure` is absent when the hourly plan changed it. */
  | { type: 'volume-declared'; month: Month; kwh: Kwh; figure?: Kwh }
  | { type: 'inputs-given'; month: Month; inputs: FieldValues }
  /** A settled period's new figures cannot be billed until another comes; and then they are. */
  | { type: 'correction-awaited'; month: Month }
  | { type: 'correction-made'; month: Month }
  | { type: 'closed' }
  | { type: 'reopened' };

/** `seq` orders everything that is recorded about a contract: events, invoices and payments. */
export type Recorded<Event = ContractEvent> = Event & { on: Day; seq: number };
export type EventOf<Type extends ContractEvent['type']> = Recorded<Extract<ContractEvent, { type: Type }>>;

export function eventsOf<Type extends ContractEvent['type']>(
  { events }: { events: readonly Recorded[] },
  ...types: Type[]
): EventOf<Type>[] {
  return events.filter((event): event is EventOf<Type> => types.some((type) => type === event.type));
}
