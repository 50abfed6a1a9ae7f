import { Card } from '@mui/material';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router-dom';
import { StatusBadge } from '../../admin/contracts/status-badge.tsx';
import { pick, t } from '../../admin/language/language.ts';
import { Amount } from '../../admin/parts/facts.tsx';
import { To } from '../../admin/parts/links.tsx';
import { Loaded } from '../../admin/parts/loaded.tsx';
import { Page } from '../../admin/parts/page.tsx';
import { Muted } from '../../admin/parts/panel.tsx';
import { type Column, PlainTable } from '../../admin/parts/table.tsx';
import { useReply } from '../../admin/shell/data-provider.ts';
import type { OwnContractRow } from '../../api/cabinet/contracts.ts';
import { contractPath } from '../shell/routes.tsx';

export const contractTitle = (number: string): string => `${t('Contract', 'Договір')} ${number}`;
export const yourContracts = (): string => t('Your contracts', 'Ваші договори');

const columns = (): Column<OwnContractRow>[] => [
  {
    title: t('Contract', 'Договір'),
    wraps: true,
    cell: ({ id, number, status, takeoverUndone, offerTitle }) => (
      <>
        <To path={contractPath(id)}>{contractTitle(number)}</To> <StatusBadge of={status} undone={takeoverUndone} />
        <Muted>{pick(offerTitle)}</Muted>
      </>
    ),
  },
  { title: t('To pay', 'До сплати'), numeric: true, cell: ({ debt }) => <Amount of={debt} /> },
  { title: t('Overdue', 'Прострочено'), numeric: true, cell: ({ overdue }) => <Amount of={overdue} alarming /> },
  { title: t('Paid ahead', 'Переплата'), numeric: true, cell: ({ credit }) => <Amount of={credit} /> },
];

/** Most consumers have one contract, and go straight to it. */
export function ContractList(): ReactNode {
  return (
    <Loaded reply={useReply<OwnContractRow[]>('/contracts')}>
      {(contracts) =>
        contracts.length === 1 && contracts[0] ? (
          <Navigate to={contractPath(contracts[0].id)} replace />
        ) : (
          <Page title={yourContracts()}>
            <Card>
              <PlainTable
                label={yourContracts()}
                rows={contracts}
                columns={columns()}
                pathOf={({ id }) => contractPath(id)}
              />
            </Card>
          </Page>
        )
      }
    </Loaded>
  );
}
