import { Card, Stack } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useWatch } from 'react-hook-form';
import type { SanctionsTable } from '../../rules/contract/account/sanctions-table.ts';
import { CONSUMER_KIND_NAMES } from '../consumers/consumer-names.ts';
import { CheckInput, SelectInput } from '../forms/choice-inputs.tsx';
import { DayInput } from '../forms/day-input.tsx';
import { withoutBlanks } from '../forms/form-hooks.ts';
import { InputRow } from '../forms/labelled.tsx';
import { MoneyInput, NumberInput } from '../forms/number-input.tsx';
import { PlainForm } from '../forms/plain-form.tsx';
import { Repeated } from '../forms/repeated.tsx';
import { t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { Page } from '../parts/page.tsx';
import { useToday } from '../shell/installation.ts';
import { send } from '../shell/request.ts';
import { InstalmentTables, SanctionTotals } from './sanctions-table.tsx';

function Inputs(): ReactNode {
  return (
    <>
      <InputRow>
        <MoneyInput name="amount" label={t('Debt', 'Сума боргу')} autoFocus />
        <DayInput name="dueOn" label={t('Due on', 'Строк оплати')} />
        <DayInput name="through" label={t('Count through', 'Рахувати по')} />
        <SelectInput name="consumerKind" label={t('Consumer', 'Споживач')} options={optionsOf(CONSUMER_KIND_NAMES)} />
        <NumberInput name="interestPercent" label={t('Interest a year', 'Відсотки річних')} unit="%" />
      </InputRow>
      <Stack direction="row" sx={{ flexWrap: 'wrap', columnGap: 2 }}>
        <CheckInput name="countPaymentDay" label={t('Penalty for the day of payment', 'Пеня і за день оплати')} />
        <CheckInput name="wholeDelay" label={t('Penalty for the whole delay', 'Пеня за весь час прострочення')} />
        <CheckInput name="roundIndex" label={t('Round the index to 0.1%', 'Округляти індекс до 0,1%')} />
      </Stack>
      <Repeated name="payments" item={t('Payment', 'Платіж')} add={t('Add a payment', 'Додати платіж')}>
        <DayInput name="paidOn" label={t('Paid on', 'Дата оплати')} />
        <MoneyInput name="amount" label={t('Amount', 'Сума')} />
      </Repeated>
    </>
  );
}

type Result = { of: string; table: SanctionsTable };

/** A result goes as soon as a figure that it came from is edited. */
function WhileCurrent({ result }: { result: Result | undefined }): ReactNode {
  const values = JSON.stringify(withoutBlanks(useWatch()));
  if (result?.of !== values) return null;
  return (
    <Stack spacing={2} aria-live="polite">
      <SanctionTotals of={result.table} />
      <InstalmentTables tables={[result.table]} />
    </Stack>
  );
}

export function Calculator(): ReactNode {
  const [result, setResult] = useState<Result>();
  const defaults = { through: useToday(), consumerKind: 'business', interestPercent: '3', payments: [] };
  async function calculate(values: object): Promise<void> {
    setResult({ of: JSON.stringify(values), table: await send('POST', '/calculators/sanctions', values) });
  }
  return (
    <Page
      title={t('Sanctions calculator', 'Калькулятор санкцій')}
      lead={t(
        'For any debt: the penalty at twice the NBU rate, interest and inflation. Nothing is stored.',
        'Для будь-якого боргу: пеня за подвійною ставкою НБУ, річні та інфляційні. Нічого не зберігається.',
      )}
    >
      <Card sx={{ p: 2, '& button[type=submit]': { alignSelf: 'flex-start', px: 3 } }}>
        <PlainForm
          defaults={defaults}
          confirm={t('Calculate', 'Розрахувати')}
          submit={calculate}
          result={<WhileCurrent result={result} />}
        >
          <Inputs />
        </PlainForm>
      </Card>
    </Page>
  );
}
