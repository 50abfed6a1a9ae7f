import type { ReactNode } from 'react';
import type { ContractView } from '../../api/views/contract.ts';
import type { MessageRow } from '../../api/views/message.ts';
import { t } from '../language/language.ts';
import { messageColumns } from '../messages/message-columns.tsx';
import { To } from '../parts/links.tsx';
import { LoadedRows } from '../parts/loaded-rows.tsx';
import { Panel } from '../parts/panel.tsx';
import { listPath, messagePath } from '../shell/paths.ts';

export function Messages({ contract: { id } }: { contract: ContractView }): ReactNode {
  const title = t('Messages to the consumer', 'Повідомлення споживачеві');
  const toStaff = (
    <To path={listPath('messages', { contractId: id, audience: 'staff' })}>
      {t('Those to staff', 'Повідомлення працівникам')}
    </To>
  );
  return (
    <Panel title={title} actions={toStaff} flush>
      <LoadedRows<MessageRow>
        label={title}
        path={`/contracts/${id}/notifications`}
        newestFirst
        empty={t('There are no messages yet.', 'Повідомлень ще немає.')}
        columns={messageColumns()}
        pathOf={(message) => messagePath(message.id)}
      />
    </Panel>
  );
}
