import { Box, Button, Stack } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { addMonths, type Month } from '../../rules/base/days/month.ts';
import { NumberInput } from '../forms/number-input.tsx';
import { monthTitle } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Muted } from '../parts/panel.tsx';
import { monthsOfSupply } from './application-values.ts';

function Months({ name, months }: { name: string; months: Month[] }): ReactNode {
  return (
    <Box sx={{ display: 'grid', gap: 1.5, gridTemplateColumns: 'repeat(auto-fill, minmax(150px, 1fr))' }}>
      {months.map((month) => (
        <NumberInput key={month} name={`${name}.${month}`} label={monthTitle(month)} unit="kWh" optional="unmarked" />
      ))}
    </Box>
  );
}

export function VolumeInputs(): ReactNode {
  const months = monthsOfSupply(useWatch({ name: 'supplyFrom' }));
  const [first, { setValue }] = [useWatch({ name: `declared.${months[0]}` }), useFormContext()];
  const [hasLastYear, setLastYear] = useState(false);
  if (months.length === 0)
    return (
      <Muted>
        {t('Give the first day of supply to see the months.', 'Вкажіть перший день постачання, щоб побачити місяці.')}
      </Muted>
    );

  function repeatFirst(): void {
    for (const month of months) setValue(`declared.${month}`, first, { shouldValidate: true });
  }
  return (
    <Stack spacing={2}>
      <Months name="declared" months={months} />
      <Stack direction="row" spacing={1}>
        <Button size="small" disabled={!first} onClick={repeatFirst}>
          {t('Repeat the first month', 'Повторити перший місяць')}
        </Button>
        {!hasLastYear && (
          <Button size="small" onClick={() => setLastYear(true)}>
            {t("Add last year's use", 'Додати торішнє споживання')}
          </Button>
        )}
      </Stack>
      {hasLastYear && (
        <>
          <Muted>
            {t(
              "Last year's use stands in for a month with no declared volume.",
              'Торішнє споживання замінює обсяг за місяць, на який його не заявлено.',
            )}
          </Muted>
          <Months name="lastYear" months={months.map((month) => addMonths(month, -12))} />
        </>
      )}
    </Stack>
  );
}
