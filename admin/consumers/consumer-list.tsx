import type { ReactNode } from 'react';
import type { ConsumerRow } from '../../api/routes/consumers.ts';
import { figure, NONE } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { optionsOf } from '../lists/filters.tsx';
import { ListPage } from '../lists/list-page.tsx';
import { Amount } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { consumerPath } from '../shell/paths.ts';
import { CONSUMER_KIND_NAMES } from './consumer-names.ts';

export function ConsumerList(): ReactNode {
  return (
    <ListPage<ConsumerRow>
      title={t('Consumers', 'Споживачі')}
      search={t('Name, code, e-mail or phone', 'Назва, код, е-пошта або телефон')}
      filters={[
        {
          name: 'kind',
          label: t('Kind', 'Тип'),
          any: t('Any kind', 'Усі типи'),
          options: optionsOf(CONSUMER_KIND_NAMES),
        },
      ]}
      sort={{ field: 'name', order: 'ASC' }}
      pathOf={({ id }) => consumerPath(id)}
      empty={t(
        'A consumer appears here with their first application.',
        'Споживач з’явиться тут разом зі своєю першою заявою.',
      )}
      columns={[
        {
          title: t('Name', 'Назва'),
          sort: 'name',
          wraps: true,
          cell: ({ id, name }) => <To path={consumerPath(id)}>{name}</To>,
        },
        { title: t('Code', 'Код'), sort: 'code', cell: ({ code }) => code },
        { title: t('Kind', 'Тип'), cell: ({ kind }) => pick(CONSUMER_KIND_NAMES[kind]) },
        {
          title: t('Contacts', 'Контакти'),
          wraps: true,
          cell: ({ email, phone }) => [email, phone].filter(Boolean).join(', ') || NONE,
        },
        {
          title: t('Contracts', 'Договорів'),
          sort: 'contracts',
          numeric: true,
          cell: ({ contracts }) => figure(contracts),
        },
        { title: t('Debt', 'Борг'), sort: 'debt', numeric: true, cell: ({ debt }) => <Amount of={debt} /> },
      ]}
    />
  );
}
