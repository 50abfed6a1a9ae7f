import type { ComponentType } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { ContractView } from '../../api/views/contract.ts';
import type { InvoiceView } from '../../api/views/invoice.ts';
import type { PaymentView } from '../../api/views/records.ts';
import type { Day } from '../../rules/base/days/day.ts';
import type { Phrase } from '../../rules/base/language.ts';
import type { TimelineEntry } from '../../rules/contract/timeline.ts';
import type { ActionType, OpenAction } from '../../rules/lifecycle/actions/action.ts';

/** An action, and what it is to be taken on. */
export type ActionTarget = Partial<OpenAction> & {
  type: ActionType;
  invoiceNumber?: string;
  /** What was already typed in the form that led to this one. */
  typed?: FieldValues;
};

/** Opens an action's form, in place of any that is open. */
export type Act = (contractId: string, wanted: ActionTarget) => void;

export interface ActionContext {
  contract: ContractView;
  invoices: InvoiceView[];
  /** Empty unless the action is taken on a payment. */
  payments: PaymentView[];
  /** Empty unless the action is taken on an entry of it. */
  history: TimelineEntry[];
  /** What this action can be taken on today. */
  choices: OpenAction[];
  /** The one that the form opens on. Absent if the one that was asked for is not open. */
  choice: OpenAction | undefined;
  today: Day;
}

export interface ActionForm {
  title: Phrase;
  /** What it does in general. What it would do to this contract comes from the server. */
  does: Phrase;
  Inputs?: ComponentType<ActionContext>;
  defaults?(context: ActionContext): FieldValues;
  /** Where the action is not just the form's values. */
  fieldsOf?(values: FieldValues, context: ActionContext): FieldValues;
  danger?: boolean;
}

export type ActionForms = Partial<Record<ActionType, ActionForm>>;
