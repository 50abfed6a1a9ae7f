import { Box, Link, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { Link as RouterLink, useSearchParams } from 'react-router-dom';
import { day } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { Muted, Panel } from '../parts/panel.tsx';
import { useReply } from '../shell/data-provider.ts';
import { withQuery } from '../shell/request.ts';
import type { Line } from './control.ts';
import { Differences } from './differences.tsx';

interface Version {
  version: number;
  publishedOn: string | null;
  effectiveFrom?: string;
  publishedBy?: string | null;
  reason: string;
}

/** The version that the address asks for, or else the latest. */
export function useVersioned<View>(path: string) {
  const [query] = useSearchParams();
  return useReply<View>(withQuery(path, { version: query.get('version') }));
}

const SHIPPED = 'Shipped with Strum';

function Entry({ entry: { version, publishedOn, effectiveFrom, publishedBy, reason } }: { entry: Version }): ReactNode {
  if (reason === SHIPPED && version === 1) return <Muted>{t(SHIPPED, 'Постачається зі Strum')}</Muted>;
  const from = effectiveFrom && effectiveFrom !== publishedOn && `${t('from', 'з')} ${day(effectiveFrom)}`;
  return (
    <>
      <Muted>{[day(publishedOn), publishedBy, from].filter(Boolean).join(' · ')}</Muted>
      {reason}
    </>
  );
}

interface VersionsProps {
  path: string;
  shown: { version: number; document: object; history: Version[] };
  linesOf(document: object): Line[];
}

/** The history of a document, and what the version in view changed. */
export function Versions({ path, shown: { version, document, history }, linesOf }: VersionsProps): ReactNode {
  const before = useReply<{ document: object }>(version > 1 ? `${path}?version=${version - 1}` : undefined, false).data;
  return (
    <Stack spacing={2}>
      {before && (
        <Panel title={t(`What version ${version} changed`, `Що змінила версія ${version}`)}>
          <Differences before={linesOf(before.document)} after={linesOf(document)} />
        </Panel>
      )}
      <Panel title={t('History', 'Історія')}>
        <Stack component="ul" spacing={1.5} sx={{ m: 0, p: 0, typography: 'body2', overflowWrap: 'anywhere' }}>
          {history.toReversed().map((entry) => (
            <Box component="li" key={entry.version} sx={{ listStyle: 'none' }}>
              <Link component={RouterLink} to={`?version=${entry.version}`} underline="always">
                {`${t('Version', 'Версія')} ${entry.version}`}
              </Link>{' '}
              {entry.version === version && <Badge tone="info">{t('In view', 'Показано')}</Badge>}
              <Entry entry={entry} />
            </Box>
          ))}
        </Stack>
      </Panel>
    </Stack>
  );
}
