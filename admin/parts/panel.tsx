import { Box, Card, Stack, Typography } from '@mui/material';
import { type ReactNode, useId } from 'react';

interface PanelProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  /** Its content is a table or a list that reaches the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, lead, actions, flush = false, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <Card component="section" aria-labelledby={id} sx={{ overflow: flush ? 'hidden' : 'visible' }}>
      <Stack direction="row" sx={{ alignItems: 'center', flexWrap: 'wrap', gap: 1, px: 2, py: 1.25 }}>
        <Box sx={{ flex: '1 1 140px' }}>
          <Typography variant="h2" id={id}>
            {title}
          </Typography>
          {lead && <Muted>{lead}</Muted>}
        </Box>
        {actions}
      </Stack>
      <Box sx={flush ? { borderTop: 1, borderColor: 'divider' } : { px: 2, pb: 2 }}>{children}</Box>
    </Card>
  );
}

/** A second line, or an aside. */
export function Muted({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography component="div" variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
      {children}
    </Typography>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography component="div" sx={{ px: 2, py: 4, textAlign: 'center', color: 'text.secondary' }}>
      {children}
    </Typography>
  );
}
