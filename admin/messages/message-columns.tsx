import type { MessageRow } from '../../api/views/message.ts';
import { KINDS } from '../../rules/catalog/messages/kinds.ts';
import { day } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { To } from '../parts/links.tsx';
import { Quiet } from '../parts/panel.tsx';
import type { Column } from '../parts/rows.tsx';
import { messagePath } from '../shell/paths.ts';
import { DeliveryBadges } from './delivery-badges.tsx';

export const messageColumns = (...between: Column<MessageRow>[]): Column<MessageRow>[] => [
  { title: t('Day', 'Дата'), sort: 'createdOn', cell: ({ createdOn }) => day(createdOn) },
  {
    title: t('Message', 'Повідомлення'),
    wraps: true,
    cell: ({ id, settingKind, audience, subject }) => (
      <>
        <To path={messagePath(id)}>{pick(KINDS[settingKind].name)}</To>
        {audience === 'staff' && t(' · to staff', ' · працівникам')}
        {subject && <Quiet>{pick(subject)}</Quiet>}
      </>
    ),
  },
  ...between,
  { title: t('Delivery', 'Доставка'), width: '28%', cell: (message) => <DeliveryBadges of={message} /> },
];
