import { Alert, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import type { DocumentRow } from '../../api/routes/documents.ts';
import type { ContractView } from '../../api/views/contract.ts';
import type { Format } from '../../documents/content/content.ts';
import { DOCUMENT_KIND_NAMES } from '../../documents/content/content.ts';
import { INVOICE_STATE_NAMES } from '../../rules/contract/names.ts';
import { day, monthTitle, NONE } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { DownloadButton } from '../parts/download-button.tsx';
import { To } from '../parts/links.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Panel } from '../parts/panel.tsx';
import { PlainTable } from '../parts/table.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { useReply } from '../shell/data-provider.ts';
import { invoicePath } from '../shell/paths.ts';
import { IssueButtons } from './issue-buttons.tsx';

export const useDocuments = (contractId: string) => useReply<DocumentRow[]>(`/contracts/${contractId}/documents`);

export const filePath = (id: string, format: Format): string => `/documents/${id}/${format}`;

function Title({ title, invoiceId, cancelled, ready }: DocumentRow): ReactNode {
  return (
    <>
      <span lang="uk">{invoiceId ? <To path={invoicePath(invoiceId)}>{title}</To> : title}</span>{' '}
      {cancelled && <Badge>{pick(INVOICE_STATE_NAMES.cancelled)}</Badge>}{' '}
      {!ready && <Badge tone="warning">{t('Awaits details', 'Очікує на реквізити')}</Badge>}
    </>
  );
}

function Files({ id, title, formats }: DocumentRow): ReactNode {
  return (
    <Stack direction="row" spacing={1}>
      {formats.map((format) => (
        <DownloadButton
          key={format}
          size="small"
          path={filePath(id, format)}
          aria-label={`${format.toUpperCase()}: ${title}`}
        >
          {format.toUpperCase()}
        </DownloadButton>
      ))}
    </Stack>
  );
}

export function ContractDocuments({ contract }: { contract: ContractView }): ReactNode {
  const [title, reply] = [t('Documents', 'Документи'), useDocuments(contract.id)];
  return (
    <>
      {reply.data?.some(({ ready }) => !ready) && (
        <Alert severity="warning" role="note">
          {t(
            "Some documents await the supplier's name, code or bank account. An admin enters them here:",
            'Деякі документи очікують на назву, код або банківський рахунок постачальника. Адміністратор вносить їх тут:',
          )}{' '}
          <To path="/supplier">{t('Supplier', 'Постачальник')}</To>
        </Alert>
      )}
      <Panel
        title={title}
        lead={t(
          'In Ukrainian. Each says what it said when issued.',
          'Кожен зберігає зміст, з яким його було складено.',
        )}
        actions={mayAct('operator') && <IssueButtons contract={contract} />}
        flush
      >
        <Loaded reply={reply}>
          {(documents) => (
            <PlainTable
              label={title}
              rows={documents}
              empty={t('No document has been issued yet.', 'Документів ще не складено.')}
              columns={[
                { title: t('Document', 'Документ'), wraps: true, cell: (row) => <Title {...row} /> },
                { title: t('Kind', 'Вид'), wraps: true, cell: ({ kind }) => pick(DOCUMENT_KIND_NAMES[kind]) },
                { title: t('Period', 'Період'), cell: ({ month }) => (month ? monthTitle(month) : NONE) },
                { title: t('Issued', 'Складено'), cell: ({ issuedOn }) => day(issuedOn) },
                { title: t('Files', 'Файли'), cell: (row) => <Files {...row} /> },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </>
  );
}

/** The invoice's PDF, and then its act's. */
export function InvoiceFiles({ contractId, invoiceId }: { contractId: string; invoiceId: string }): ReactNode {
  const documents = useDocuments(contractId).data?.filter((document) => document.invoiceId === invoiceId);
  return documents?.toReversed().map(({ id, kind }) => (
    <DownloadButton key={id} path={filePath(id, 'pdf')}>
      {pick(DOCUMENT_KIND_NAMES[kind])}
    </DownloadButton>
  ));
}
