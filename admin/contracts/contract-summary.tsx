import { Alert, Box, Card, Stack, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { ContractView } from '../../api/views/contract.ts';
import type { TaskView } from '../../api/views/records.ts';
import { Amount } from '../fields/amount.tsx';
import { Badge } from '../fields/badge.tsx';
import { day, figure, inWords } from '../fields/format.ts';
import { useReply } from '../shell/data-provider.ts';
import { useOfferNames } from './offer-name.ts';

function Item({ label, large, children }: { label: string; large?: boolean; children: ReactNode }): ReactNode {
  return (
    <div>
      <Typography component="dt" variant="caption" sx={{ color: 'text.secondary' }}>
        {label}
      </Typography>
      <Typography component="dd" variant={large ? 'h6' : 'body2'} sx={{ overflowWrap: 'anywhere' }}>
        {children}
      </Typography>
    </div>
  );
}

function stageInWords({ status, checkEndsOn, rejectionReason, ending, endsOn }: ContractView): string | undefined {
  if (status === 'checking') return `The application is checked through ${day(checkEndsOn)}.`;
  if (status === 'rejected') return rejectionReason ?? undefined;
  if (status === 'terminating' && ending)
    return `${inWords(ending.type)} of ${day(ending.on)}: supply ends on ${day(endsOn)}.`;
  return status === 'ended' ? 'Supply has ended. The contract closes once nothing is owed either way.' : undefined;
}

export function ContractSummary({ contract }: { contract: ContractView }): ReactNode {
  const { id, consumer, sites, status, offer, connection } = contract;
  const offers = useOfferNames();
  const tasks = useReply<TaskView[]>(`/contracts/${id}/tasks`).data ?? [];
  return (
    <>
      <Card sx={{ p: 2 }}>
        <Stack direction="row" spacing={1.5} sx={{ alignItems: 'center' }}>
          <Typography variant="h5" component="h1" sx={{ fontWeight: 600, overflowWrap: 'anywhere' }}>
            {consumer.name}
          </Typography>
          <Badge of={status} />
          {connection.state !== 'connected' && <Badge of={connection.state} />}
        </Stack>
        <Typography sx={{ color: 'text.secondary' }}>{stageInWords(contract)}</Typography>
        <Box
          component="dl"
          sx={{ display: 'grid', gridTemplateColumns: { xs: '1fr 1fr', md: 'repeat(4, 1fr)' }, gap: 1.5, mb: 0 }}
        >
          <Item label="Debt, UAH" large>
            <Amount of={contract.debt} />
          </Item>
          <Item label="Overdue, UAH" large>
            <Amount of={contract.overdue} alarming />
          </Item>
          <Item label="Credit, UAH" large>
            <Amount of={contract.credit} />
          </Item>
          <Item label="Refund due, UAH" large>
            <Amount of={contract.refundDue} />
          </Item>
          <Item label="Offer">{`${offers.get(offer) ?? offer}, version ${contract.offerVersion}`}</Item>
          <Item label="Supply">
            {status === 'rejected'
              ? 'Never in force'
              : `${day(contract.supplyFrom)} – ${contract.endsOn ? day(contract.endsOn) : 'no end'}`}
          </Item>
          <Item label={inWords(consumer.kind)}>
            {[consumer.code, consumer.email, consumer.phone].filter(Boolean).join(', ')}
          </Item>
          <Item label="Sites">
            {sites.map(({ eic, permittedKw, from, to }) => (
              <div key={eic + from}>{`${eic}, ${figure(permittedKw)} kW${to ? `, to ${day(to)}` : ''}`}</div>
            ))}
          </Item>
        </Box>
      </Card>
      {tasks
        .filter((task) => task.status === 'open')
        .map((task) => (
          <Alert key={task.id} severity={task.kind === 'stuck-step' ? 'error' : 'info'}>
            <strong>{inWords(task.kind)}.</strong> {task.message}
          </Alert>
        ))}
    </>
  );
}
