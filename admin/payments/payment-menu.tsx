import { MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { say } from '../../rules/base/language.ts';
import { useAct } from '../actions/action-dialog.tsx';
import { pick, t } from '../language/language.ts';
import { MenuButton } from '../parts/menu-button.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import type { PaymentStanding } from './payment-words.tsx';

const NAMES = {
  reversal: say('Reverse', 'Сторнувати'),
  'payment-restored': say('Restore', 'Відновити'),
  'payment-moved': say('Move to another contract', 'Перенести на інший договір'),
  'payment-corrected': say('Correct', 'Виправити'),
};

/** It goes by the row, since a list of payments cannot ask each of its contracts what is open. */
export function PaymentMenu({ id: paymentId, contractId, reversedOn, replacedBy }: PaymentStanding): ReactNode {
  const act = useAct();
  if (replacedBy || !mayAct('operator')) return null;
  const types = ['payment-corrected', 'payment-moved', reversedOn ? 'payment-restored' : 'reversal'] as const;
  return (
    <MenuButton label={t('Change', 'Змінити')} size="small">
      {types.map((type) => (
        <MenuItem key={type} onClick={() => act(contractId, { type, paymentId })}>
          {pick(NAMES[type])}
        </MenuItem>
      ))}
    </MenuButton>
  );
}
