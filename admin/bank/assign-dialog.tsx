import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useWrappedSource } from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import type { OfContract } from '../../api/queries.ts';
import type { InvoiceView } from '../../api/views/invoice.ts';
import type { LineView } from '../../api/views/statement-line.ts';
import { checkAssignment } from '../../imports/bank/assignment.ts';
import { isPositive, minusUah, sumUah, type Uah, uah } from '../../rules/base/money/amounts.ts';
import { invoiceOption } from '../actions/choice-selects.tsx';
import { ContractInput, contractTitle } from '../contracts/contract-picker.tsx';
import { SelectInput } from '../forms/choice-inputs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { InputRow } from '../forms/labelled.tsx';
import { MoneyInput } from '../forms/number-input.tsx';
import { Repeated } from '../forms/repeated.tsx';
import { Bullets } from '../forms/review.tsx';
import { unpaidOf } from '../invoices/invoice-words.tsx';
import { day, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { useReply } from '../shell/data-provider.ts';
import { send } from '../shell/request.ts';
import { lineSubject } from './line-words.tsx';

export interface Part {
  contract: OfContract;
  invoiceId?: string;
  amount: Uah;
}

const leftAfter = ({ unassigned }: LineView, parts: Partial<Part>[]): Uah =>
  minusUah(unassigned, sumUah(parts.flatMap(({ amount }) => amount || [])));

function PartInputs(): ReactNode {
  const path = useWrappedSource('');
  const { contract, invoiceId }: Partial<Part> = useWatch({ name: path }) ?? {};
  const { setValue } = useFormContext();
  const invoices = useReply<InvoiceView[]>(contract && `/contracts/${contract.contractId}/invoices`).data ?? [];
  return (
    <Stack spacing={1.5}>
      <ContractInput
        name="contract"
        label={t('Contract', 'Договір')}
        onChange={() => setValue(`${path}.invoiceId`, '')}
      />
      <InputRow>
        <SelectInput
          name="invoiceId"
          label={t('For invoice', 'За рахунком')}
          options={invoices.filter((one) => one.id === invoiceId || isPositive(unpaidOf(one))).map(invoiceOption)}
          blank={t('None is named', 'Не вказано')}
        />
        <MoneyInput name="amount" label={t('Amount', 'Сума')} />
      </InputRow>
    </Stack>
  );
}

function Parts({ line }: { line: LineView }): ReactNode {
  const { getValues } = useFormContext();
  function next(): object {
    const left = leftAfter(line, getValues('parts'));
    return isPositive(left) ? { amount: left } : {};
  }
  return (
    <Repeated name="parts" item={t('Part', 'Частина')} add={t('Split', 'Розділити')} atLeast={1} next={next}>
      <PartInputs />
    </Repeated>
  );
}

export function AssignDialog({ line, parts }: { line: LineView; parts: Partial<Part>[] }): ReactNode {
  const requestOf = (chosen: Part[]) => ({
    parts: chosen.map(({ contract, invoiceId, amount }) => ({ contractId: contract.contractId, invoiceId, amount })),
    basedOn: uah(line.unassigned),
  });
  async function review({ parts: chosen }: { parts: Part[] }): Promise<ReactNode> {
    checkAssignment(line.unassigned, requestOf(chosen));
    const left = leftAfter(line, chosen);
    const points = [
      ...chosen.map(
        ({ contract, amount }, index) =>
          `${t('Payment', 'Платіж')}${chosen.length > 1 ? ` ${index + 1}` : ''}: ${money(uah(amount))} → ${contractTitle(contract)}`,
      ),
      t(`The money counts from ${day(line.paidOn)}.`, `Кошти зараховуються з ${day(line.paidOn)}.`),
      isPositive(left) && t(`${money(left)} stays in the queue.`, `${money(left)} залишиться в черзі.`),
    ];
    return <Bullets of={points} />;
  }
  return (
    <FormDialog
      title={t('Assign the money', 'Рознести кошти')}
      subject={lineSubject(line)}
      intro={line.purpose}
      defaults={{ parts }}
      review={review}
      submit={(values) => send('POST', `/statement-lines/${line.id}/assignment`, requestOf(values.parts))}
      done={t('The money is assigned', 'Кошти рознесено')}
    >
      <Parts line={line} />
    </FormDialog>
  );
}
