import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import type { DeadlineRow, Overview } from '../../api/routes/overview.ts';
import { DEADLINE_NAMES } from '../../rules/lifecycle/deadline-names.ts';
import { day, figure, money, monthTitle, NONE, shortDay, weekday } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { ListPage } from '../lists/list-page.tsx';
import { Amount } from '../parts/facts.tsx';
import { ContractLink, To } from '../parts/links.tsx';
import { Empty, Muted, Panel } from '../parts/panel.tsx';
import { contractPath, listPath } from '../shell/paths.ts';

const title = (): string => t('The next 14 days', 'Найближчі 14 днів');
const none = (): string => t('Nothing falls due in these days.', 'У ці дні строків немає.');

export function ComingDeadlines({ deadlines }: Pick<Overview, 'deadlines'>): ReactNode {
  return (
    <Panel title={title()} actions={<To path="/deadlines">{t('All', 'Усі')}</To>} flush>
      {deadlines.length === 0 ? (
        <Empty>{none()}</Empty>
      ) : (
        <Box component="ul" sx={{ m: 0, px: 2, py: 1.25, display: 'grid', gap: 0.75, typography: 'body2' }}>
          {deadlines.map(({ on, kind, count, amount }, index) => (
            <Box key={on + kind} component="li" sx={{ display: 'grid', gridTemplateColumns: '84px 1fr auto', gap: 1 }}>
              <Muted>{on !== deadlines[index - 1]?.on && `${weekday(on)}, ${shortDay(on)}`}</Muted>
              <span>{pick(DEADLINE_NAMES[kind])}</span>
              <To path={listPath('deadlines', { on, kind })}>
                {amount ? `${money(amount)} · ${figure(count)}` : figure(count)}
              </To>
            </Box>
          ))}
        </Box>
      )}
    </Panel>
  );
}

export function DeadlineList(): ReactNode {
  return (
    <ListPage<DeadlineRow>
      title={title()}
      search={t('Consumer or contract', 'Споживач або договір')}
      filters={[
        { name: 'kind', label: t('Kind', 'Вид'), any: t('Any kind', 'Усі види'), options: optionsOf(DEADLINE_NAMES) },
        { name: 'on', chip: day },
      ]}
      sort={{ field: 'on', order: 'ASC' }}
      empty={none()}
      pathOf={({ contractId }) => contractPath(contractId)}
      columns={[
        { title: t('Day', 'День'), sort: 'on', cell: ({ on }) => `${weekday(on)}, ${day(on)}` },
        { title: t('Deadline', 'Строк'), cell: ({ kind }) => pick(DEADLINE_NAMES[kind]) },
        { title: t('Contract', 'Договір'), wraps: true, cell: (row) => <ContractLink of={row} /> },
        { title: t('Period', 'Період'), cell: ({ month }) => (month ? monthTitle(month) : NONE) },
        { title: t('Invoice', 'Рахунок'), cell: ({ invoiceNumber }) => invoiceNumber ?? NONE },
        { title: t('Unpaid', 'Не сплачено'), numeric: true, cell: ({ amount }) => <Amount of={amount ?? null} /> },
      ]}
    />
  );
}
