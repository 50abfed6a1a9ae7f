import { Box, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router-dom';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import type { Overview } from '../../api/routes/overview.ts';
import { axisFigure, Chart, plotted, useChartStyle } from '../charts/chart.tsx';
import { AGE_NAMES } from '../invoices/invoice-words.tsx';
import { money, monthTitle, shortMonth } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { To } from '../parts/links.tsx';
import { Panel } from '../parts/panel.tsx';
import { PlainTable } from '../parts/table.tsx';
import { listPath } from '../shell/paths.ts';

export function DebtByAge({ debtByAge }: Pick<Overview, 'debtByAge'>): ReactNode {
  const { colours } = useChartStyle();
  const longest = Math.max(...debtByAge.map(({ amount }) => Number(plotted(amount))), 1);
  return (
    <Panel title={t('Debt by age', 'Борг за давністю')}>
      <Stack component="ul" spacing={1.5} sx={{ m: 0, p: 0, typography: 'body2' }}>
        {debtByAge.map(({ age, amount }) => (
          <Stack key={age} component="li" spacing={0.5}>
            <Stack direction="row" sx={{ justifyContent: 'space-between' }}>
              <span>{pick(AGE_NAMES[age])}</span>
              <To path={listPath('invoices', { age })}>{money(amount)}</To>
            </Stack>
            <Box sx={{ bgcolor: 'action.hover', borderRadius: 0.5 }}>
              <Box
                sx={{
                  height: 10,
                  borderRadius: 0.5,
                  minWidth: amount === '0.00' ? 0 : 3,
                  bgcolor: age === 'not-due' ? colours.main : colours.alarm,
                }}
                style={{ width: `${(100 * Number(plotted(amount))) / longest}%` }}
              />
            </Box>
          </Stack>
        ))}
      </Stack>
    </Panel>
  );
}

const SIDES = {
  billed: (month: string) => listPath('invoices', { issuedIn: month, state: 'standing' }),
  paid: (month: string) => listPath('payments', { paidIn: month, reversed: 'false' }),
};

export function BilledAndPaid({ billedAndPaid: months }: Pick<Overview, 'billedAndPaid'>): ReactNode {
  const [{ colours, axis, grid, tooltip }, navigate] = [useChartStyle(), useNavigate()];
  const title = t('Billed against paid', 'Нараховано й сплачено');
  const sides = [
    ['billed', t('Billed', 'Нараховано'), colours.main],
    ['paid', t('Paid', 'Сплачено'), colours.second],
  ] as const;
  const points = months.map((exact) => ({
    month: exact.month,
    billed: plotted(exact.billed),
    paid: plotted(exact.paid),
    exact,
  }));
  return (
    <Panel title={title} flush>
      <Box sx={{ p: 2, pb: 0 }}>
        <Chart label={title} height={170} legend={sides.map(([, name, colour]) => [name, colour])}>
          <BarChart data={points} margin={{ top: 6, right: 0, bottom: 0, left: 0 }}>
            <CartesianGrid {...grid} />
            <XAxis {...axis} dataKey="month" tickFormatter={shortMonth} />
            <YAxis {...axis} width="auto" tickFormatter={axisFigure} />
            <Tooltip
              {...tooltip}
              labelFormatter={(month) => monthTitle(String(month))}
              formatter={(_, __, { payload, dataKey }) => money(payload.exact[String(dataKey)])}
            />
            {sides.map(([side, name, fill]) => (
              <Bar
                key={side}
                dataKey={side}
                name={name}
                fill={fill}
                radius={3}
                maxBarSize={28}
                cursor="pointer"
                isAnimationActive={false}
                onClick={({ payload }) => navigate(SIDES[side](payload.month))}
              />
            ))}
          </BarChart>
        </Chart>
      </Box>
      <PlainTable
        label={title}
        rows={months
          .filter(({ billed, paid }, index) => billed !== '0.00' || paid !== '0.00' || index === months.length - 1)
          .reverse()}
        columns={[
          { title: t('Month', 'Місяць'), cell: ({ month }) => monthTitle(month) },
          ...sides.map(([side, name]) => ({
            title: name,
            numeric: true,
            cell: (row: (typeof months)[number]) => <To path={SIDES[side](row.month)}>{money(row[side])}</To>,
          })),
        ]}
      />
    </Panel>
  );
}
