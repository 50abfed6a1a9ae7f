import type { ReactNode } from 'react';
import type { LineRow } from '../../api/views/statement-line.ts';
import { day, money, NONE, sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { ListPage } from '../lists/list-page.tsx';
import { Amount } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Muted } from '../parts/panel.tsx';
import { linePath } from '../shell/paths.ts';
import { LINE_STATE_NAMES, LineBadge, linesTitle, payerOf } from './line-words.tsx';

function LineState(line: LineRow): ReactNode {
  const why = line.state === 'open' ? line.doubt && sentence(line.doubt) : line.reason;
  return (
    <>
      <LineBadge {...line} />
      {why && <Muted>{why}</Muted>}
    </>
  );
}

export function LineList(): ReactNode {
  return (
    <ListPage<LineRow>
      title={linesTitle()}
      lead={t(
        'Until a line is assigned, no contract counts its money. It then counts from the day that it was paid.',
        'Доки рядок не рознесено, його кошти не враховано в жодному договорі. Потім їх зарахують від дня оплати.',
      )}
      search={t('Payer, code or purpose', 'Платник, код або призначення')}
      defaultFilter={{ state: 'open' }}
      filters={[{ name: 'state', label: t('State', 'Стан'), options: optionsOf(LINE_STATE_NAMES) }]}
      sort={{ field: 'paidOn', order: 'DESC' }}
      empty={t('Nothing waits to be assigned.', 'Нерознесених надходжень немає.')}
      sums={({ amount }) => `${t('in all', 'разом')} ${money(amount)}`}
      pathOf={({ id }) => linePath(id)}
      columns={[
        {
          title: t('Paid', 'Сплачено'),
          sort: 'paidOn',
          cell: ({ paidOn, number }) => (
            <>
              {day(paidOn)}
              <Muted>{`${t('line', 'рядок')} ${number}`}</Muted>
            </>
          ),
        },
        {
          title: t('Payer', 'Платник'),
          wraps: true,
          width: '22%',
          cell: (line) => (
            <>
              <To path={linePath(line.id)}>{payerOf(line)}</To>
              {line.payer && <Muted>{line.code}</Muted>}
            </>
          ),
        },
        { title: t('Purpose', 'Призначення'), wraps: true, cell: ({ purpose }) => purpose || NONE },
        { title: t('State', 'Стан'), wraps: true, width: '30%', cell: (line) => <LineState {...line} /> },
        {
          title: t('Amount', 'Сума'),
          sort: 'amount',
          numeric: true,
          cell: ({ amount, unassigned, state }) => (
            <>
              <Amount of={amount} />
              {state === 'open' && unassigned !== amount && (
                <Muted>{`${t('left', 'залишок')} ${money(unassigned)}`}</Muted>
              )}
            </>
          ),
        },
      ]}
    />
  );
}
