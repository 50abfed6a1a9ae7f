import type { ReactNode } from 'react';
import type { WorkedInvoice } from '../../api/views/invoice.ts';
import { t } from '../language/language.ts';
import { OfferLink } from '../offers/offer-link.tsx';
import { useOffer } from '../offers/offers.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Panel } from '../parts/panel.tsx';
import { WorkingInWords } from './working-in-words.tsx';

export function WhyThisAmount({ invoice: { working } }: { invoice: WorkedInvoice }): ReactNode {
  return (
    <Panel title={t('Why this amount', 'Чому така сума')} flush>
      <Loaded reply={useOffer(working.offer, working.offerVersion)}>
        {({ document: offer }) => (
          <WorkingInWords
            working={working}
            offer={offer}
            offerName={<OfferLink offer={offer} version={working.offerVersion} />}
          />
        )}
      </Loaded>
    </Panel>
  );
}
