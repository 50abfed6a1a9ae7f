import { Box, LinearProgress, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { Overview } from '../../api/routes/overview.ts';
import { contracts, figure, monthTitle } from '../language/format.ts';
import { t } from '../language/language.ts';
import { To } from '../parts/links.tsx';
import { Muted, Panel } from '../parts/panel.tsx';
import { EnterSeriesButton } from '../series/enter-series.tsx';
import { listPath } from '../shell/paths.ts';
import { figureName, partsOf } from '../tasks/task-names.ts';

function Close({ month, periods, settled, lacking }: Overview['closes'][number]): ReactNode {
  const list = (filter: Record<string, string> = {}) => listPath('contracts', { month, ...filter });
  return (
    <Stack spacing={1} sx={{ typography: 'body2' }}>
      <Stack direction="row" sx={{ justifyContent: 'space-between', gap: 1 }}>
        <Typography variant="h3">{monthTitle(month)}</Typography>
        <Stack direction="row" spacing={1.5}>
          <To path={list({ settled: 'true' })}>{t(`${figure(settled)} settled`, `Розраховано ${figure(settled)}`)}</To>
          <To path={list({ settled: 'false' })}>
            {t(`${figure(periods - settled)} waiting`, `Чекає ${figure(periods - settled)}`)}
          </To>
        </Stack>
      </Stack>
      <LinearProgress
        variant="determinate"
        value={(100 * settled) / periods}
        color={settled === periods ? 'success' : 'primary'}
        aria-label={monthTitle(month)}
        sx={{ height: 6, borderRadius: 1 }}
      />
      {lacking.map(({ figure: lacks, contracts: count }) => {
        const parts = partsOf(lacks);
        return (
          <Stack key={lacks} direction="row" sx={{ alignItems: 'center', gap: 1 }}>
            <Box sx={{ flex: 1 }}>{`${t('Missing', 'Потрібно')}: ${figureName(lacks)}`}</Box>
            <To path={list({ settled: 'false', lacks })}>{contracts(count)}</To>
            {parts.kind === 'series' && <EnterSeriesButton name={parts.name} month={parts.month} small />}
          </Stack>
        );
      })}
    </Stack>
  );
}

export function MonthClose({ closes }: Pick<Overview, 'closes'>): ReactNode {
  return (
    <Panel title={t("The month's close", 'Закриття місяця')}>
      <Stack spacing={2}>
        {closes.map((close) => (
          <Close key={close.month} {...close} />
        ))}
        {closes.length === 0 && (
          <Muted>{t('Nothing was supplied last month.', 'Минулого місяця постачання не було.')}</Muted>
        )}
      </Stack>
    </Panel>
  );
}
