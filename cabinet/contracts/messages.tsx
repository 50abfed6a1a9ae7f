import { Box, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { day } from '../../admin/language/format.ts';
import { pick, t } from '../../admin/language/language.ts';
import { Loaded } from '../../admin/parts/loaded.tsx';
import { Empty, Panel } from '../../admin/parts/panel.tsx';
import { useReply } from '../../admin/shell/data-provider.ts';
import type { OwnContract } from '../../api/cabinet/contracts.ts';
import type { OwnMessage } from '../../api/cabinet/messages.ts';

function Message({ createdOn, subject, body, open }: OwnMessage & { open: boolean }): ReactNode {
  return (
    <Box
      component="details"
      open={open}
      sx={{ overflowWrap: 'anywhere', '& + &': { borderTop: 1, borderColor: 'divider' } }}
    >
      <Box component="summary" sx={{ px: 2, py: 1.5, cursor: 'pointer', '&:focus-visible': { outlineOffset: -2 } }}>
        <Box component="span" sx={{ color: 'text.secondary', mr: 1 }}>
          {day(createdOn)}
        </Box>{' '}
        <Box component="span" sx={{ fontWeight: 500 }}>
          {pick(subject)}
        </Box>
      </Box>
      <Typography sx={{ px: 2, pb: 2, maxWidth: '48em', whiteSpace: 'pre-line' }}>{pick(body)}</Typography>
    </Box>
  );
}

export function Messages({ contract: { id } }: { contract: OwnContract }): ReactNode {
  return (
    <Panel title={t('From your supplier', 'Від постачальника')} flush>
      <Loaded reply={useReply<OwnMessage[]>(`/contracts/${id}/messages`)}>
        {(messages) =>
          messages.length === 0 ? (
            <Empty>{t('There are no messages yet.', 'Повідомлень ще немає.')}</Empty>
          ) : (
            messages.map((message, index) => <Message key={message.id} {...message} open={index === 0} />)
          )
        }
      </Loaded>
    </Panel>
  );
}
