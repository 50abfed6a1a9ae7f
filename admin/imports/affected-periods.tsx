import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { ImportView } from '../../api/views/import.ts';
import { contracts, figure, monthTitle } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Facts } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Panel } from '../parts/panel.tsx';
import { contractPath } from '../shell/paths.ts';

type Preview = NonNullable<ImportView['preview']>;

function Periods({ count, periods }: Preview['touches'][number]): ReactNode {
  const more = figure(count - periods.length);
  return (
    <Stack direction="row" sx={{ columnGap: 1.5, flexWrap: 'wrap' }}>
      <span>{contracts(count)}:</span>
      {periods.map(({ contractId, number }) => (
        <To key={contractId} path={contractPath(contractId, 'periods')}>
          {number}
        </To>
      ))}
      {count > periods.length && <span>{t(`and ${more} more`, `та ще ${more}`)}</span>}
    </Stack>
  );
}

export function AffectedPeriods({ kind, touches }: Preview): ReactNode {
  if (touches.length === 0) return null;
  const isSeries = kind === 'series';
  return (
    <Panel
      title={t('Settled periods that it touches', 'Розраховані періоди, яких він стосується')}
      lead={
        isSeries
          ? t(
              'They read this series. None is billed anew until you confirm that.',
              'Їх розраховано за цим рядом. Перерахунку не буде, доки ви його не підтвердите.',
            )
          : t(
              'Each gets a correction for the difference once the file is applied.',
              'Після застосування файлу кожен отримає коригування на різницю.',
            )
      }
      actions={isSeries && <To path="/rebillings">{t('Re-billing', 'Перерахунок')}</To>}
    >
      <Facts of={touches.map((touch) => [monthTitle(touch.month), <Periods key={touch.month} {...touch} />])} />
    </Panel>
  );
}
