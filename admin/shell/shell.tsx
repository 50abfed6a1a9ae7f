import { Alert, Chip } from '@mui/material';
import type { ReactNode } from 'react';
import { AppBar, Layout, TitlePortal } from 'react-admin';
import type { InstallationView } from '../../api/views/records.ts';
import { day } from '../fields/format.ts';
import { useReply } from './data-provider.ts';

const useInstallation = () => useReply<InstallationView>('/installation').data;

function TopBar(): ReactNode {
  const installation = useInstallation();
  return (
    <AppBar>
      <TitlePortal />
      {installation?.sandbox && (
        <Chip
          size="small"
          label={`Sandbox: today is ${day(installation.today)}`}
          sx={{ mr: 1, bgcolor: '#ffd54a', color: '#000' }}
        />
      )}
    </AppBar>
  );
}

/** What only an admin can settle. It stays in view until it is recorded. */
function Questions(): ReactNode {
  const { unconfirmedSeries = [], undecidedSuspensions = [] } = useInstallation() ?? {};
  const questions = [
    ...unconfirmedSeries.map(
      ({ name, confirmedThrough }) =>
        `Confirm ${name}: it is known through ${day(confirmedThrough)}, so later results are provisional.`,
    ),
    ...undecidedSuspensions.map(({ text }) => `Record a lawyer's decision: ${text.en} It is switched off until then.`),
  ];
  if (questions.length === 0) return null;
  return (
    <Alert severity="warning" sx={{ mt: 1.5, py: 0 }}>
      {questions.map((question) => (
        <div key={question}>{question}</div>
      ))}
    </Alert>
  );
}

export function Shell({ children }: { children: ReactNode }): ReactNode {
  return (
    <Layout appBar={TopBar} sx={{ '& .RaLayout-content': { px: 2, pb: 3, minWidth: 0 }, minWidth: 0 }}>
      <Questions />
      {children}
    </Layout>
  );
}
