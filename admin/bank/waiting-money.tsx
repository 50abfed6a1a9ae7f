import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { counted, money } from '../language/format.ts';
import { t } from '../language/language.ts';
import { useReply } from '../shell/data-provider.ts';

/** Meanwhile a consumer who has paid is reminded and charged sanctions, so it stands above all else. */
export function WaitingMoney(): ReactNode {
  const queue = useReply<{ total: number; sums: { unassigned: string } }>('/statement-lines?state=open&perPage=1').data;
  if (!queue?.total) return null;
  const lines = counted(queue.total, ['line', 'lines'], ['рядок', 'рядки', 'рядків']);
  const sum = money(queue.sums.unassigned);
  const action = (
    <Button size="small" component={Link} to="/statement-lines">
      {t('Open the queue', 'Відкрити чергу')}
    </Button>
  );
  return (
    <Alert severity="warning" role="note" action={action} sx={{ alignItems: 'center' }}>
      {t(
        `${sum} from the bank is under no contract yet: ${lines}.`,
        `${sum} з банку ще не рознесено за договорами: ${lines}.`,
      )}
    </Alert>
  );
}
