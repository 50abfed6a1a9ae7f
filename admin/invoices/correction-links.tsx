import { Alert } from '@mui/material';
import { Fragment, type ReactNode } from 'react';
import type { InvoiceView } from '../../api/views/invoice.ts';
import { day } from '../language/format.ts';
import { t } from '../language/language.ts';
import { To } from '../parts/links.tsx';

interface CorrectionLinksProps {
  invoice: Pick<InvoiceView, 'corrects' | 'correctedBy'>;
  /** The console and the cabinet each have their own page for an invoice. */
  pathOf(invoiceId: string): string;
}

export function CorrectionLinks({ invoice: { corrects, correctedBy }, pathOf }: CorrectionLinksProps): ReactNode {
  const links = (invoices: InvoiceView['correctedBy']) =>
    invoices.map(({ id, number, issuedOn }, index) => (
      <Fragment key={id}>
        {index > 0 && ', '}
        <To path={pathOf(id)}>
          {t(`No.\u00a0${number} of ${day(issuedOn)}`, `№\u00a0${number} від ${day(issuedOn)}`)}
        </To>
      </Fragment>
    ));
  return (
    <>
      {correctedBy.length > 0 && (
        <Alert severity="warning" role="note">
          {t('This invoice has been corrected. See', 'Цей рахунок виправлено. Дивіться')} {links(correctedBy)}.
        </Alert>
      )}
      {corrects && (
        <Alert severity="info" role="note">
          {t('This corrects invoice', 'Це виправлення до рахунку')} {links([corrects])}.
        </Alert>
      )}
    </>
  );
}
