import { Box, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { PeriodView } from '../../api/views/period.ts';
import { say } from '../../rules/base/language.ts';
import { pick } from '../language/language.ts';

const NAMES = {
  forecast: say('Forecast', 'Прогноз'),
  pay: say('Pay', 'Оплата'),
  consume: say('Consume', 'Споживання'),
  settle: say('Settle', 'Розрахунок'),
  settled: say('Settled', 'Розраховано'),
  cancelled: say('Cancelled', 'Скасовано'),
};

const CYCLE: PeriodView['stage'][] = ['forecast', 'pay', 'consume', 'settle'];

/** A period's place in the month's cycle, as four bars. */
export function PeriodStage({ stage }: Pick<PeriodView, 'stage'>): ReactNode {
  const reached = stage === 'settled' ? CYCLE.length : CYCLE.indexOf(stage) + 1;
  const colour = stage === 'settled' ? 'success.main' : 'primary.main';
  return (
    <Stack direction="row" sx={{ alignItems: 'center', gap: 0.375 }}>
      {CYCLE.map((step, index) => (
        <Box
          key={step}
          title={pick(NAMES[step])}
          sx={{ width: 16, height: 6, borderRadius: 1, bgcolor: index < reached ? colour : 'divider' }}
        />
      ))}
      <Box component="span" sx={{ ml: 0.75 }}>
        {pick(NAMES[stage])}
      </Box>
    </Stack>
  );
}
