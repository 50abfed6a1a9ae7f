import { Button, MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import type { ActionType, OpenAction } from '../../rules/lifecycle/actions/action.ts';
import { pick, t } from '../language/language.ts';
import { MenuButton } from '../parts/menu-button.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useReply } from '../shell/data-provider.ts';
import { fits, useAct } from './action-dialog.tsx';
import type { ActionTarget } from './action-form.ts';
import { FORMS, MENUS } from './forms.ts';

/** A viewer is offered nothing. */
function useOpenActions(contractId: string): OpenAction[] {
  return useReply<OpenAction[]>(mayAct('operator') ? `/contracts/${contractId}/actions` : undefined).data ?? [];
}

interface ActionMenuProps {
  contractId: string;
  label: string;
  types: ActionType[];
  /** The month, invoice or payment that the actions are to be taken on. */
  on?: Partial<OpenAction>;
  small?: boolean;
}

/** Those of the actions that the contract allows today. With none, there is no menu. */
export function ActionMenu({ contractId, label, types, on = {}, small }: ActionMenuProps): ReactNode {
  const [open, act] = [useOpenActions(contractId), useAct()];
  const allowed = types.filter((type) => open.some((one) => fits(one, { ...on, type })));
  if (allowed.length === 0) return null;
  return (
    <MenuButton label={label} size={small ? 'small' : 'medium'}>
      {allowed.map((type) => (
        <MenuItem key={type} onClick={() => act(contractId, { ...on, type })}>
          {pick(FORMS[type].title)}
        </MenuItem>
      ))}
    </MenuButton>
  );
}

export function AllActions({ contractId }: { contractId: string }): ReactNode {
  return MENUS.map(([title, forms]) => (
    <ActionMenu key={title.en} contractId={contractId} label={pick(title)} types={Object.keys(forms) as ActionType[]} />
  ));
}

interface ActionButtonProps {
  contractId: string;
  wanted: ActionTarget;
  label?: string;
  look?: 'primary' | 'small';
}

/** For an action that is known to be open, as one that resolves a task is. */
export function ActionButton({ contractId, wanted, label, look }: ActionButtonProps): ReactNode {
  const act = useAct();
  if (!mayAct('operator')) return null;
  return (
    <Button
      variant={look === 'primary' ? 'contained' : 'outlined'}
      size={look === 'small' ? 'small' : 'medium'}
      onClick={() => act(contractId, wanted)}
    >
      {label ?? pick(FORMS[wanted.type].title)}
    </Button>
  );
}

/** It is there only while the contract allows the action. */
export function OpenActionButton(props: ActionButtonProps): ReactNode {
  return useOpenActions(props.contractId).some((open) => fits(open, props.wanted)) && <ActionButton {...props} />;
}

export const WithdrawButton = ({ contractId, eventId }: { contractId: string; eventId: string }): ReactNode => (
  <OpenActionButton
    contractId={contractId}
    wanted={{ type: 'event-withdrawn', eventId }}
    label={t('Withdraw', 'Відкликати')}
    look="small"
  />
);
