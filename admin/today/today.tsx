import { Alert, Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { Overview } from '../../api/routes/overview.ts';
import type { TaskRow } from '../../api/routes/tasks.ts';
import { NewApplicationButton } from '../contracts/contract-list.tsx';
import { counted, figure, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Amount, Stats } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Columns, Page } from '../parts/page.tsx';
import { Empty, Panel } from '../parts/panel.tsx';
import { useReply } from '../shell/data-provider.ts';
import { listPath } from '../shell/paths.ts';
import { TaskLines } from '../tasks/task-lines.tsx';
import { ComingDeadlines } from './deadlines.tsx';
import { BilledAndPaid, DebtByAge } from './money-charts.tsx';
import { MonthClose } from './month-close.tsx';
import { OpenQuestions } from './open-questions.tsx';

/** Meanwhile a consumer who has paid is reminded and charged sanctions, so it stands above all else. */
function WaitingMoney(): ReactNode {
  const queue = useReply<{ total: number; sums: { unassigned: string } }>('/statement-lines?state=open&perPage=1').data;
  if (!queue?.total) return null;
  const lines = counted(queue.total, ['line', 'lines'], ['рядок', 'рядки', 'рядків']);
  const sum = money(queue.sums.unassigned);
  const action = (
    <Button size="small" component={Link} to="/statement-lines">
      {t('Open the queue', 'Відкрити чергу')}
    </Button>
  );
  return (
    <Alert severity="warning" role="note" action={action} sx={{ alignItems: 'center' }}>
      {t(
        `${sum} from the bank is under no contract yet: ${lines}.`,
        `${sum} з банку ще не рознесено за договорами: ${lines}.`,
      )}
    </Alert>
  );
}

function OpenTasks(): ReactNode {
  const reply = useReply<{ data: TaskRow[]; total: number }>('/tasks?status=open&perPage=6');
  const total = reply.data?.total;
  return (
    <Panel
      title={t('Open tasks', 'Відкриті завдання')}
      actions={!!total && <To path="/tasks">{t(`All ${figure(total)}`, `Усі ${figure(total)}`)}</To>}
      flush
    >
      <Loaded reply={reply}>
        {({ data }) =>
          data.length > 0 ? (
            <TaskLines tasks={data} withContract />
          ) : (
            <Empty>{t('Nothing needs doing.', 'Робити нічого не потрібно.')}</Empty>
          )
        }
      </Loaded>
    </Panel>
  );
}

export function Today(): ReactNode {
  return (
    <Page title={t('Today', 'Сьогодні')} actions={<NewApplicationButton />}>
      <WaitingMoney />
      <Loaded reply={useReply<Overview>('/overview')}>
        {({ portfolio, ...overview }) => (
          <>
            <Stats
              of={[
                [
                  t('Running contracts', 'Чинні договори'),
                  figure(portfolio.running),
                  listPath('contracts', { status: 'running' }),
                ],
                [
                  t('Applications being checked', 'Заяви на перевірці'),
                  figure(portfolio.checking),
                  listPath('contracts', { status: 'checking' }),
                ],
                [
                  t('Debt', 'Борг'),
                  <Amount key="debt" of={portfolio.debt} />,
                  listPath('contracts', { arrears: 'debt' }),
                ],
                [
                  t('Overdue', 'Прострочено'),
                  <Amount key="overdue" of={portfolio.overdue} alarming />,
                  listPath('contracts', { arrears: 'overdue' }),
                ],
              ]}
            />
            <Columns shares={[4, 3]}>
              <Stack spacing={2}>
                <OpenTasks />
                <BilledAndPaid {...overview} />
              </Stack>
              <Stack spacing={2}>
                <MonthClose {...overview} />
                <ComingDeadlines {...overview} />
                <DebtByAge {...overview} />
                <OpenQuestions />
              </Stack>
            </Columns>
          </>
        )}
      </Loaded>
    </Page>
  );
}
