import { Card } from '@mui/material';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router-dom';
import type { Rebilling } from '../../api/routes/rebilling.ts';
import { addMonths, Month, monthOf } from '../../rules/base/days/month.ts';
import { sumUah } from '../../rules/base/money/amounts.ts';
import { INVOICE_KIND_NAMES } from '../../rules/contract/names.ts';
import { ActionButton } from '../actions/action-menus.tsx';
import { pick, t } from '../language/language.ts';
import { monthOptions } from '../lists/filters.tsx';
import { Amount } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Page } from '../parts/page.tsx';
import { Picker } from '../parts/picker.tsx';
import { FetchedTable } from '../parts/table.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useToday } from '../shell/installation.ts';
import { contractPath } from '../shell/paths.ts';

export function Rebillings(): ReactNode {
  const [today, [query, setQuery]] = [useToday(), useSearchParams()];
  const month = Month.safeParse(query.get('month')).data ?? addMonths(monthOf(today), -1);
  const title = t('Re-billing', 'Перерахунки');
  return (
    <Page
      title={title}
      under={['/invoices', t('Invoices', 'Рахунки')]}
      lead={t(
        'A settled period keeps the market figures that it was settled on, until an operator confirms the new ones.',
        'Розрахований період зберігає ринкові дані, за якими його розраховано, доки оператор не підтвердить нові.',
      )}
      actions={
        <Picker
          label={t('Period', 'Період')}
          value={month}
          options={monthOptions(today)}
          onChange={(chosen) => setQuery({ month: chosen })}
        />
      }
    >
      <Card>
        <FetchedTable<Rebilling>
          label={title}
          path={`/rebillings?month=${month}`}
          empty={t(
            'The newest figures change no settled period of this month.',
            'Найновіші дані не змінюють жодного розрахованого періоду цього місяця.',
          )}
          columns={[
            {
              title: t('Contract', 'Договір'),
              cell: ({ contractId, number }) => <To path={contractPath(contractId, 'periods')}>{number}</To>,
            },
            {
              title: t('Would be issued', 'Буде виставлено'),
              cell: ({ invoices }) => invoices.map(({ kind }) => pick(INVOICE_KIND_NAMES[kind])).join(', '),
            },
            {
              title: t('Difference', 'Різниця'),
              numeric: true,
              cell: ({ invoices }) => <Amount of={sumUah(invoices.map(({ payable }) => payable))} />,
            },
            mayAct('operator') && {
              title: t('Actions', 'Дії'),
              numeric: true,
              cell: ({ contractId }) => (
                <ActionButton
                  contractId={contractId}
                  wanted={{ type: 'rebilling-confirmed', month }}
                  label={t('Re-bill', 'Перерахувати')}
                  look="small"
                />
              ),
            },
          ]}
        />
      </Card>
    </Page>
  );
}
