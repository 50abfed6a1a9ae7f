import { Card, Typography } from '@mui/material';
import type { MouseEvent, ReactNode } from 'react';
import { DataTable, Link, List, Pagination, SelectInput } from 'react-admin';
import type { ContractRow } from '../../api/views/contract.ts';
import { Amount } from '../fields/amount.tsx';
import { Badge } from '../fields/badge.tsx';
import { day, inWords } from '../fields/format.ts';
import { useOfferNames } from './offer-name.ts';

const STAGES: ContractRow['status'][] = ['checking', 'active', 'terminating', 'ended', 'closed', 'rejected'];
const Column = DataTable.Col<ContractRow>;

/** The row opens the contract too, and both together would put it in the browser's history twice. */
const linkTo = ({ id, number }: ContractRow): ReactNode => (
  <Link to={`/contracts/${id}/show`} onClick={(event: MouseEvent) => event.stopPropagation()}>
    {number}
  </Link>
);

function NoContracts(): ReactNode {
  return (
    <Card sx={{ mt: 2, p: 4, flex: 1, textAlign: 'center' }}>
      <Typography variant="h6">No contracts yet</Typography>
      <Typography sx={{ color: 'text.secondary' }}>An application sent to POST /api/contracts appears here.</Typography>
    </Card>
  );
}

export function ContractList(): ReactNode {
  const offers = useOfferNames();
  const filters = [
    <SelectInput
      key="status"
      source="status"
      label="Stage"
      choices={STAGES.map((id) => ({ id, name: inWords(id) }))}
      alwaysOn
    />,
    <SelectInput
      key="offer"
      source="offer"
      choices={[...offers].map(([id, name]) => ({ id, name }))}
      translateChoice={false}
      alwaysOn
    />,
  ];
  return (
    <List
      filters={filters}
      sort={{ field: 'number', order: 'ASC' }}
      perPage={25}
      pagination={<Pagination rowsPerPageOptions={[25, 50, 100]} />}
      actions={false}
      empty={<NoContracts />}
    >
      <DataTable bulkActionButtons={false} rowClick="show">
        <Column source="number" render={linkTo} />
        <Column source="consumerName" label="Consumer" />
        <Column source="offer" render={({ offer }) => offers.get(offer) ?? offer} />
        <Column source="status" label="Stage" render={({ status }) => <Badge of={status} />} />
        <Column source="supplyFrom" label="From" render={({ supplyFrom }) => day(supplyFrom)} />
        <Column source="endsOn" label="Ends" render={({ endsOn }) => day(endsOn)} />
        <Column source="debt" label="Debt" align="right" render={({ debt }) => <Amount of={debt} />} />
        <Column
          source="overdue"
          label="Overdue"
          align="right"
          render={({ overdue }) => <Amount of={overdue} alarming />}
        />
        <Column label="Tasks" align="right" render={({ openTasks }) => openTasks || ''} />
      </DataTable>
    </List>
  );
}
