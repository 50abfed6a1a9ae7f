import { Button, Card } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router-dom';
import type { DraftView } from '../../api/routes/offer-drafts.ts';
import type { ListedOffer } from '../../api/routes/offers.ts';
import { NewOfferMenu } from '../drafts/start-draft.tsx';
import { draftTitle } from '../drafts/use-draft.ts';
import { day, figure, instant } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { To } from '../parts/links.tsx';
import { Page } from '../parts/page.tsx';
import { Panel } from '../parts/panel.tsx';
import { FetchedTable } from '../parts/table.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useToday } from '../shell/installation.ts';
import { draftPath, offerPath } from '../shell/paths.ts';

function AvailabilityBadge({ onSale, openTo, effectiveFrom }: ListedOffer): ReactNode {
  const today = useToday();
  if (!onSale) return <Badge tone="info">{t(`From ${day(effectiveFrom)}`, `З ${day(effectiveFrom)}`)}</Badge>;
  return openTo && openTo <= today ? (
    <Badge>{t('Closed', 'Закрита')}</Badge>
  ) : (
    <Badge tone="success">{t('Open', 'Відкрита')}</Badge>
  );
}

function Drafts(): ReactNode {
  const title = t('Drafts', 'Чернетки');
  return (
    <Panel title={title} flush>
      <FetchedTable<DraftView>
        label={title}
        path="/offer-drafts"
        pathOf={({ id }) => draftPath(id)}
        empty={t(
          'There are no drafts. Start one from an offer, a template or nothing.',
          'Чернеток немає. Почніть із пропозиції, шаблону або з нуля.',
        )}
        columns={[
          {
            title: t('Draft', 'Чернетка'),
            wraps: true,
            cell: ({ id, document }) => <To path={draftPath(id)}>{draftTitle(document)}</To>,
          },
          {
            title: t('Will be', 'Стане'),
            cell: ({ basedOn }) =>
              basedOn ? t(`Version ${basedOn + 1}`, `Версією ${basedOn + 1}`) : t('A new offer', 'Новою пропозицією'),
          },
          {
            title: t('Last saved', 'Востаннє збережено'),
            cell: ({ updatedAt, updatedBy }) => `${instant(String(updatedAt))} · ${updatedBy}`,
          },
        ]}
      />
    </Panel>
  );
}

export function OfferList(): ReactNode {
  const title = t('Offers', 'Пропозиції');
  return (
    <Page
      title={title}
      lead={t(
        'The terms that contracts run on. A published version never changes.',
        'Умови, за якими діють договори. Оприлюднена версія не змінюється.',
      )}
      actions={
        <>
          <Button component={Link} to="/comparisons">
            {t('Compare', 'Порівняти')}
          </Button>
          {mayAct('admin') && <NewOfferMenu />}
        </>
      }
    >
      <Card>
        <FetchedTable<ListedOffer>
          label={title}
          path="/offers"
          pathOf={({ id }) => offerPath(id)}
          columns={[
            {
              title: t('Offer', 'Пропозиція'),
              wraps: true,
              cell: ({ id, title: name }) => <To path={offerPath(id)}>{pick(name)}</To>,
            },
            { title: t('To applications', 'Для заяв'), cell: (offer) => <AvailabilityBadge {...offer} /> },
            { title: t('Version', 'Версія'), numeric: true, cell: ({ version }) => version },
            {
              title: t('Live contracts', 'Діючих договорів'),
              numeric: true,
              cell: ({ contracts }) => figure(contracts),
            },
          ]}
        />
      </Card>
      {mayAct('admin') && <Drafts />}
    </Page>
  );
}
