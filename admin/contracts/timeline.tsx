import { Box, Button, Stack, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { ContractView } from '../../api/views/contract.ts';
import type { TimelineEntry } from '../../rules/contract/timeline.ts';
import { DEADLINE_NAMES } from '../../rules/lifecycle/deadline-names.ts';
import type { Deadline } from '../../rules/lifecycle/deadlines.ts';
import { day, figure, money, monthTitle } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { useOffer, useOfferName } from '../offers/offers.ts';
import { To } from '../parts/links.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Panel, Quiet } from '../parts/panel.tsx';
import { useReply } from '../shell/data-provider.ts';
import { invoicePath } from '../shell/paths.ts';
import { detailsOf, MOMENT_NAMES } from './moment-words.ts';

interface Stop {
  on: string;
  title: string;
  details: ReactNode;
}

const RAIL = {
  position: 'relative',
  pl: 2,
  pb: 1.25,
  borderLeft: 1,
  borderColor: 'divider',
  '&::before': {
    content: '""',
    position: 'absolute',
    left: -5,
    top: 5,
    width: 9,
    height: 9,
    borderRadius: '50%',
    border: 2,
    borderColor: 'primary.main',
    bgcolor: 'var(--dot)',
  },
};

function Stops({
  title,
  stops,
  first,
  empty,
  ahead = false,
}: {
  title: string;
  stops: Stop[];
  first: number;
  empty?: string;
  ahead?: boolean;
}): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? stops : stops.slice(0, first);
  return (
    <Stack spacing={1} sx={({ palette }) => ({ '--dot': ahead ? palette.background.paper : palette.primary.main })}>
      <Typography variant="h3" sx={{ color: 'text.secondary', fontSize: 12 }}>
        {title}
      </Typography>
      {stops.length === 0 && <Quiet>{empty}</Quiet>}
      <Box component="ol" aria-label={title} sx={{ p: 0, typography: 'body2' }}>
        {shown.map(({ on, title: what, details }, index) => (
          <Box key={index} component="li" sx={{ display: 'grid', gridTemplateColumns: '92px minmax(0, 1fr)' }}>
            <Quiet>{on !== shown[index - 1]?.on && day(on)}</Quiet>
            <Box sx={RAIL}>
              <Box sx={{ fontWeight: 500 }}>{what}</Box>
              <Quiet>{details}</Quiet>
            </Box>
          </Box>
        ))}
      </Box>
      {shown.length < stops.length && (
        <Button
          size="small"
          variant="text"
          onClick={() => setWhole(true)}
          sx={{ alignSelf: 'flex-start', '&&': { mt: 0, ml: 12.5 } }}
        >
          {t(`Show all ${figure(stops.length)}`, `Показати всі ${figure(stops.length)}`)}
        </Button>
      )}
    </Stack>
  );
}

function stopOf({ kind, on, month, invoiceNumber, amount }: Deadline): Stop {
  const details = [
    month && monthTitle(month),
    invoiceNumber && `${t('invoice', 'рахунок')} ${invoiceNumber}`,
    amount && money(amount),
  ];
  return { on, title: pick(DEADLINE_NAMES[kind]), details: details.filter(Boolean).join(' · ') };
}

export function Timeline({ contract }: { contract: ContractView }): ReactNode {
  const [offer, offerName] = [useOffer(contract.offer, contract.offerVersion).data?.document, useOfferName()];
  function happened(moment: TimelineEntry): Stop {
    const details = detailsOf(moment, offer, offerName);
    return {
      on: moment.on,
      title: pick(MOMENT_NAMES[moment.type]),
      details: moment.type === 'invoice' ? <To path={invoicePath(moment.id)}>{details}</To> : details,
    };
  }
  return (
    <Panel title={t('Timeline', 'Хронологія')}>
      <Stack spacing={1.5}>
        <Loaded reply={useReply<Deadline[]>(`/contracts/${contract.id}/deadlines`)}>
          {(deadlines) => (
            <Stops
              title={t('What comes next', 'Що далі')}
              stops={deadlines.map(stopOf)}
              first={4}
              empty={t('No day is fixed ahead.', 'Майбутніх строків немає.')}
              ahead
            />
          )}
        </Loaded>
        <Loaded reply={useReply<TimelineEntry[]>(`/contracts/${contract.id}/history`)}>
          {(history) => (
            <Stops title={t('What has happened', 'Що вже було')} stops={history.map(happened).reverse()} first={10} />
          )}
        </Loaded>
      </Stack>
    </Panel>
  );
}
