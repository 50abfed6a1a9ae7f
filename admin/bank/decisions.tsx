import type { ButtonProps } from '@mui/material';
import type { ReactNode } from 'react';
import type { LinePayment, LineView, Suggestion } from '../../api/views/statement-line.ts';
import { isPositive, sumUah } from '../../rules/base/money/amounts.ts';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { ReasonInput } from '../forms/text-input.tsx';
import { money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { mayAct } from '../shell/auth-provider.ts';
import { send } from '../shell/request.ts';
import { AssignDialog, type Part } from './assign-dialog.tsx';
import { lineSubject } from './line-words.tsx';

function Decision({ label, children, ...button }: ButtonProps & { label: string }): ReactNode {
  return (
    mayAct('operator') && (
      <DialogButton {...button} dialog={() => children}>
        {label}
      </DialogButton>
    )
  );
}

/** The suggested invoices, if the money pays just them. */
function partsToStartWith({ suggestions, unassigned }: LineView): Partial<Part>[] {
  const parts = suggestions.flatMap(({ invoice, ...contract }) =>
    invoice && isPositive(invoice.unpaid) ? [{ contract, invoiceId: invoice.id, amount: invoice.unpaid }] : [],
  );
  const paysThem = parts.length > 1 && sumUah(parts.map(({ amount }) => amount)) === unassigned;
  return paysThem ? parts : [{ amount: unassigned }];
}

export function AssignButton({ line, to }: { line: LineView; to?: Suggestion }): ReactNode {
  const parts = to ? [{ contract: to, invoiceId: to.invoice?.id, amount: line.unassigned }] : partsToStartWith(line);
  return (
    <Decision
      label={to ? t('Choose', 'Обрати') : t('Assign or split', 'Рознести')}
      {...(to ? { size: 'small' } : { variant: 'contained' })}
    >
      <AssignDialog line={line} parts={parts} />
    </Decision>
  );
}

export function RecordedButton({ line, payment }: { line: LineView; payment: LinePayment }): ReactNode {
  const { id: paymentId, reference, amount, contractNumber } = payment;
  return (
    <Decision label={t('It is this one', 'Це він')} size="small">
      <FormDialog
        title={t('It is recorded already', 'Платіж уже внесено')}
        subject={lineSubject(line)}
        intro={t(
          `This is the money of payment “${reference}”, ${money(amount)} under contract ${contractNumber}. No new payment is made.`,
          `Це кошти платежу «${reference}» на ${money(amount)} за договором ${contractNumber}. Новий платіж не створюється.`,
        )}
        submit={() => send('POST', `/statement-lines/${line.id}/recorded`, { paymentId })}
        confirm={t('Confirm', 'Підтвердити')}
        done={t('The line is tied to its payment', 'Рядок пов’язано з платежем')}
      />
    </Decision>
  );
}

export function DismissButton({ line }: { line: LineView }): ReactNode {
  const label = t('Dismiss', 'Відхилити');
  return (
    <Decision label={label}>
      <FormDialog
        title={t('Dismiss the line', 'Відхилити рядок')}
        subject={lineSubject(line)}
        intro={t(
          'For money that pays no contract, was sent back, or is counted already. No statement will bring it back.',
          'Для коштів, що не є оплатою за договором, повернуті або вже враховані. Повторна виписка їх не відновить.',
        )}
        submit={(body: object) => send('POST', `/statement-lines/${line.id}/dismissal`, body)}
        confirm={label}
        danger
        done={t('The line is dismissed', 'Рядок відхилено')}
      >
        <ReasonInput />
      </FormDialog>
    </Decision>
  );
}

export function RestoreButton({ line }: { line: LineView }): ReactNode {
  const label = t('Back to the queue', 'Повернути до черги');
  return (
    <Decision label={label}>
      <FormDialog
        title={label}
        subject={lineSubject({ ...line, unassigned: line.dismissed ?? line.unassigned })}
        submit={() => send('DELETE', `/statement-lines/${line.id}/dismissal`)}
        confirm={t('Confirm', 'Підтвердити')}
        done={t('The line is in the queue', 'Рядок повернуто до черги')}
      />
    </Decision>
  );
}
