import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { MoneyInput } from '../forms/number-input.tsx';
import { money } from '../language/format.ts';
import { t } from '../language/language.ts';
import type { ActionContext } from './action-form.ts';

/** An amount that the chosen invoice, or the account, sets a limit to. */
export function AmountUpTo({ choices, optional }: Pick<ActionContext, 'choices'> & { optional?: boolean }): ReactNode {
  const invoiceId: string | undefined = useWatch({ name: 'invoiceId' });
  const most = choices.find((choice) => choice.invoiceId === invoiceId)?.amount;
  const help =
    most &&
    (optional
      ? t(`By default, all ${money(most)}`, `Типово — усі ${money(most)}`)
      : t(`Up to ${money(most)}`, `До ${money(most)}`));
  return <MoneyInput name="amount" label={t('Amount', 'Сума')} help={help} optional={optional} />;
}
