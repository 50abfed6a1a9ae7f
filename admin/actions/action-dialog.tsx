import { Alert } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { ContractView } from '../../api/views/contract.ts';
import type { InvoiceView } from '../../api/views/invoice.ts';
import type { Outcome } from '../../api/views/outcome.ts';
import type { Action, ActionType, OpenAction } from '../../rules/lifecycle/actions/action.ts';
import { InfoDialog, useDialog } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { pick, t } from '../language/language.ts';
import { Loaded } from '../parts/loaded.tsx';
import { duplicateWarning } from '../payments/duplicate-warning.tsx';
import { useToday } from '../shell/installation.ts';
import { send } from '../shell/request.ts';
import type { ActionContext } from './action-form.ts';
import { FORMS } from './forms.ts';
import { OutcomeInWords } from './outcome.tsx';

/** Each kind of action has its own route. */
function sendAction(contractId: string, action: Action): Promise<unknown> {
  const contract = `/contracts/${contractId}`;
  switch (action.type) {
    case 'payment': {
      const { type: _type, ...payment } = action;
      return send('POST', '/payments', { contractId, ...payment });
    }
    case 'reversal':
      return send('POST', `/payments/${action.paymentId}/reversal`, { reason: action.reason });
    case 'inputs':
      return send('PUT', `${contract}/periods/${action.month}/inputs`, action.inputs);
    case 'declared':
    case 'plan':
    case 'consumption': {
      const { type, month, ...figures } = action;
      return send('PUT', `${contract}/periods/${month}/${type}`, figures);
    }
    default:
      return send('POST', `${contract}/events`, action);
  }
}

/** An action, and what it is to be taken on. */
export type ActionTarget = Partial<OpenAction> & { type: ActionType; invoiceNumber?: string };

export const fits = (open: OpenAction, wanted: Partial<OpenAction>): boolean =>
  Object.entries(wanted).every(([key, value]) => !value || !(key in open) || open[key as keyof OpenAction] === value);

/** With nothing asked for, a month is the first that is not settled, and an invoice or a payment is left to choose. */
function choiceOf(
  choices: OpenAction[],
  { invoiceNumber, ...asked }: ActionTarget,
  invoices: InvoiceView[],
): OpenAction | undefined {
  // An old system's invoice may have the number of one of Strum's.
  const [numbered, namesake] = invoices.filter(({ number }) => number === invoiceNumber);
  const wanted = { invoiceId: namesake ? undefined : numbered?.id, ...asked };
  const fitting = choices.filter((open) => fits(open, wanted));
  const isUnsettled = ({ month }: OpenAction) =>
    !invoices.some((invoice) => invoice.kind === 'final' && invoice.month === month);
  const choice = fitting.find(isUnsettled) ?? fitting.at(-1);
  const isAGuess = fitting.length > 1 && (choice?.invoiceId || choice?.paymentId);
  return choice && !isAGuess ? { ...wanted, ...choice } : undefined;
}

async function load(contractId: string) {
  const path = `/contracts/${contractId}`;
  const [contract, invoices, open] = await Promise.all([
    send<ContractView>('GET', path),
    send<InvoiceView[]>('GET', `${path}/invoices`),
    send<OpenAction[]>('GET', `${path}/actions`),
  ]);
  return { contract, invoices, open };
}

function ActionForm({ type, context }: { type: ActionType; context: ActionContext }): ReactNode {
  const { title, does, Inputs, defaults, fieldsOf, danger } = FORMS[type];
  const { id, number, consumer } = context.contract;
  const actionOf = (values: FieldValues) => ({ type, ...(fieldsOf?.(values, context) ?? values) }) as Action;
  async function review(values: FieldValues): Promise<ReactNode> {
    const action = actionOf(values);
    const outcome = await send<Outcome>('POST', `/contracts/${id}/preview`, action);
    return (
      <>
        {action.type === 'payment' && !outcome.isRepeat && (await duplicateWarning(id, action))}
        <OutcomeInWords contract={context.contract} action={action} outcome={outcome} />
      </>
    );
  }
  return (
    <FormDialog
      title={pick(title)}
      subject={`${number} · ${consumer.name}`}
      defaults={defaults?.(context) ?? {}}
      review={review}
      submit={(values) => sendAction(id, actionOf(values))}
      danger={danger}
      done={t('Recorded', 'Зареєстровано')}
      intro={pick(does)}
    >
      {Inputs && <Inputs {...context} />}
    </FormDialog>
  );
}

/** It reads the contract afresh as it opens, and then holds still while the form is filled in. */
function ActionDialog({
  contractId,
  wanted,
  openedAt,
}: {
  contractId: string;
  wanted: ActionTarget;
  openedAt: number;
}): ReactNode {
  const today = useToday();
  const reply = useQuery({
    queryKey: ['action', openedAt],
    queryFn: () => load(contractId),
    staleTime: 'static',
    gcTime: 0,
  });
  const choices = reply.data?.open.filter(({ type }) => type === wanted.type) ?? [];
  if (reply.data && choices.length > 0) {
    const { contract, invoices } = reply.data;
    return (
      <ActionForm
        type={wanted.type}
        context={{ contract, invoices, choices, choice: choiceOf(choices, wanted, invoices), today }}
      />
    );
  }
  return (
    <InfoDialog title={pick(FORMS[wanted.type].title)}>
      <Loaded reply={reply}>
        {() => (
          <Alert severity="info">
            {t('The contract does not allow this today.', 'Сьогодні договір цього не дозволяє.')}
          </Alert>
        )}
      </Loaded>
    </InfoDialog>
  );
}

export function useAct(): (contractId: string, wanted: ActionTarget) => void {
  const { open } = useDialog();
  return (contractId, wanted) => {
    const openedAt = performance.now();
    open(() => <ActionDialog contractId={contractId} wanted={wanted} openedAt={openedAt} />);
  };
}
