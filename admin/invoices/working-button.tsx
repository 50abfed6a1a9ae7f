import {
  Alert,
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  LinearProgress,
  Stack,
  Typography,
} from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { InvoiceView, WorkedInvoice } from '../../api/views/invoice.ts';
import type { WorkedInput, WorkedStep } from '../../rules/pricing/working.ts';
import { figure, inWords } from '../fields/format.ts';
import { type Column, Rows } from '../fields/rows.tsx';
import { useReply } from '../shell/data-provider.ts';

/** Hourly volumes are shown as their sum, and hourly prices as their average. */
function shown({ value, unit, hours, mean }: WorkedInput | WorkedStep): string {
  const withUnit = (text: string) =>
    [/^-?[\d.]+$/.test(text) ? figure(text) : text, unit].filter(Boolean).join('\u00a0');
  if (!hours || !mean) return withUnit(value);
  return unit?.includes('/')
    ? `${withUnit(mean)} on average over ${hours} hours`
    : `${withUnit(value)} in ${hours} hours`;
}

const INPUT_COLUMNS: Column<WorkedInput>[] = [
  { title: 'Figure', cell: ({ name }) => <code>{name}</code> },
  { title: 'Source', cell: ({ source }) => source },
  { title: 'Value', numeric: true, cell: shown },
];

const STEP_COLUMNS: Column<WorkedStep>[] = [
  { title: 'Step', cell: ({ name }) => <code>{name}</code> },
  { title: 'Formula', cell: ({ formula }) => <code>{formula}</code> },
  { title: 'Value', numeric: true, cell: shown },
];

function Working({ id }: { id: string }): ReactNode {
  const { data, error } = useReply<WorkedInvoice>(`/invoices/${id}`);
  if (error) return <Alert severity="error">{error.message}</Alert>;
  if (!data) return <LinearProgress aria-label="Loading the working" />;
  const { offer, offerVersion, clause, rules, inputs, steps } = data.working;
  return (
    <Stack spacing={2}>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        Offer {offer}, version {offerVersion}, clause {clause}.{' '}
        {rules.length > 0 && `Rules that fired: ${rules.join('; ')}.`}
      </Typography>
      {inputs.length > 0 && <Rows label="Figures" rows={inputs} columns={INPUT_COLUMNS} />}
      <Rows label="Steps" rows={steps} columns={STEP_COLUMNS} />
    </Stack>
  );
}

/** An invoice's number, which opens how its amount came about. */
export function WorkingButton({ invoice: { id, number, kind } }: { invoice: InvoiceView }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button
        size="small"
        sx={{ minWidth: 0, py: 0 }}
        aria-label={`Working of invoice ${number}`}
        onClick={() => setOpen(true)}
      >
        {number}
      </Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)} maxWidth="md" fullWidth>
        <DialogTitle>{`${inWords(kind)} invoice No. ${number}`}</DialogTitle>
        <DialogContent>
          <Working id={id} />
        </DialogContent>
        <DialogActions>
          <Button onClick={() => setOpen(false)}>Close</Button>
        </DialogActions>
      </Dialog>
    </>
  );
}
