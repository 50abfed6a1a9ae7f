import type { ReactNode } from 'react';
import type { ConsumerView } from '../../api/routes/consumers.ts';
import type { ContractRow } from '../../api/views/contract.ts';
import { ConsumerDetails } from '../../rules/catalog/parties/details.ts';
import { useContractColumns } from '../contracts/contract-list.tsx';
import { pick, t } from '../language/language.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Columns, Page } from '../parts/page.tsx';
import { Panel } from '../parts/panel.tsx';
import { ShowPage } from '../parts/show-page.tsx';
import { PlainTable } from '../parts/table.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useReply } from '../shell/data-provider.ts';
import { contractPath } from '../shell/paths.ts';
import { CabinetPanel } from './cabinet-panel.tsx';
import { CONSUMER_KIND_NAMES } from './consumer-names.ts';
import { type Detail, DetailFacts, EditDetailsButton } from './details.tsx';

const LAYOUT: Detail[][] = [
  ['name'],
  ['contactPerson', 'phone'],
  ['email', 'language'],
  ['address'],
  ['iban'],
  ['bank', 'vatNumber'],
];

const under = (): [string, string] => ['/consumers', t('Consumers', 'Споживачі')];

function Consumer({ consumer }: { consumer: ConsumerView }): ReactNode {
  const { id, code, kind, details } = consumer;
  const [title, columns] = [
    t('Contracts', 'Договори'),
    useContractColumns().filter(({ sort }) => sort !== 'consumerName'),
  ];
  return (
    <Page
      title={details.name}
      under={under()}
      lead={`${code} · ${pick(CONSUMER_KIND_NAMES[kind])}`}
      actions={
        mayAct('operator') && (
          <EditDetailsButton path={`/consumers/${id}`} schema={ConsumerDetails} layout={LAYOUT} stored={consumer} />
        )
      }
    >
      <Columns>
        <Panel title={t('Contacts', 'Контакти')}>
          <DetailFacts details={details} names={['contactPerson', 'email', 'phone', 'language']} />
        </Panel>
        <Panel title={t('For invoices', 'Для рахунків')}>
          <DetailFacts details={details} names={['address', 'vatNumber', 'iban', 'bank']} />
        </Panel>
      </Columns>
      <Panel title={title} flush>
        <Loaded reply={useReply<{ data: ContractRow[] }>(`/contracts?consumerId=${id}&perPage=200`)}>
          {({ data }) => (
            <PlainTable label={title} rows={data} columns={columns} pathOf={(row) => contractPath(row.id)} />
          )}
        </Loaded>
      </Panel>
      <CabinetPanel consumer={consumer} />
    </Page>
  );
}

export const ConsumerShow = (): ReactNode => (
  <ShowPage<ConsumerView> under={under()}>{(consumer) => <Consumer consumer={consumer} />}</ShowPage>
);
