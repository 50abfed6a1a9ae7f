import type { ReactNode } from 'react';
import { useParams } from 'react-router-dom';
import { Instalments, InvoiceFigures } from '../../admin/invoices/invoice-figures.tsx';
import { InvoiceBadge, invoiceTitle, standingOf } from '../../admin/invoices/invoice-words.tsx';
import { WorkingInWords } from '../../admin/invoices/working-in-words.tsx';
import { day } from '../../admin/language/format.ts';
import { pick, t } from '../../admin/language/language.ts';
import { Columns, Page } from '../../admin/parts/page.tsx';
import { Panel } from '../../admin/parts/panel.tsx';
import { InstalmentTables } from '../../admin/sanctions/sanctions-table.tsx';
import type { OwnWorkedInvoice } from '../../api/cabinet/invoices.ts';
import { contractTitle } from '../contracts/contract-list.tsx';
import { Own } from '../shell/own.tsx';
import { contractPath } from '../shell/paths.ts';
import { useSession } from '../shell/session.ts';
import { HowToPay } from './how-to-pay.tsx';

function Invoice({ invoice }: { invoice: OwnWorkedInvoice }): ReactNode {
  const { contractId, contractNumber, issuedOn, working, terms, sanctions } = invoice;
  const { today } = useSession();
  const standing = standingOf(invoice, today);
  const instalments = <Instalments invoice={invoice} today={today} />;
  return (
    <Page
      title={invoiceTitle(invoice)}
      under={[contractPath(contractId, 'invoices'), contractTitle(contractNumber)]}
      badges={<InvoiceBadge {...standing} />}
      lead={`${t('Issued', 'Виставлено')} ${day(issuedOn)}`}
    >
      <InvoiceFigures invoice={invoice} />
      {standing.dueOn ? (
        <Columns shares={[3, 2]}>
          <HowToPay invoice={invoice} />
          {instalments}
        </Columns>
      ) : (
        instalments
      )}
      <Panel title={t('Why this amount', 'Чому така сума')} flush>
        <WorkingInWords working={working} offer={terms} offerName={pick(terms.title)} />
      </Panel>
      <InstalmentTables tables={sanctions} />
    </Page>
  );
}

export function InvoicePage(): ReactNode {
  const { invoiceId = '' } = useParams();
  return (
    <Own<OwnWorkedInvoice> path={`/invoices/${encodeURIComponent(invoiceId)}`}>
      {(invoice) => <Invoice invoice={invoice} />}
    </Own>
  );
}
