import FileDownloadOutlined from '@mui/icons-material/FileDownloadOutlined';
import { Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { day, month } from '../../admin/language/format.ts';
import { pick, t } from '../../admin/language/language.ts';
import { Badge } from '../../admin/parts/badge.tsx';
import { Muted, Panel } from '../../admin/parts/panel.tsx';
import { FetchedTable } from '../../admin/parts/table.tsx';
import { useReply } from '../../admin/shell/data-provider.ts';
import type { OwnContract } from '../../api/cabinet/contracts.ts';
import type { OwnDocument } from '../../api/cabinet/documents.ts';
import type { Format } from '../../documents/content/content.ts';
import { DOCUMENT_KIND_NAMES } from '../../documents/content/content.ts';
import { INVOICE_STATE_NAMES } from '../../rules/contract/names.ts';

const listPath = (contractId: string): string => `/contracts/${contractId}/documents`;

/** A plain link, since the browsers inside mail apps often cannot save a file that a script has fetched. */
function FileLink({ of, format, name }: { of: OwnDocument; format: Format; name: string }): ReactNode {
  return (
    <Button
      href={`api/documents/${of.id}/${format}`}
      startIcon={<FileDownloadOutlined />}
      aria-label={`${name}: ${of.title}`}
    >
      {name}
    </Button>
  );
}

/** The PDFs that belong beside an invoice or an act, oldest first. */
export function PdfLinks({
  contractId,
  only,
}: {
  contractId: string;
  only(document: OwnDocument): boolean;
}): ReactNode {
  const documents = useReply<OwnDocument[]>(listPath(contractId)).data?.filter(only) ?? [];
  return documents
    .reverse()
    .map((one) => <FileLink key={one.id} of={one} format="pdf" name={pick(DOCUMENT_KIND_NAMES[one.kind])} />);
}

function heading({ title, kind, month: period, issuedOn, cancelled }: OwnDocument): ReactNode {
  return (
    <>
      <span lang="uk">{title}</span> {cancelled && <Badge>{pick(INVOICE_STATE_NAMES.cancelled)}</Badge>}
      <Muted>{`${pick(DOCUMENT_KIND_NAMES[kind])}, ${period ? month(period) : day(issuedOn)}`}</Muted>
    </>
  );
}

const files = (of: OwnDocument): ReactNode => (
  <Stack direction="row" spacing={1}>
    {of.formats.map((format) => (
      <FileLink key={format} of={of} format={format} name={format.toUpperCase()} />
    ))}
  </Stack>
);

export function Documents({ contract: { id } }: { contract: OwnContract }): ReactNode {
  const title = t('All documents', 'Усі документи');
  return (
    <Panel title={title} lead={t('They are in Ukrainian.', 'Для друку й бухгалтерії.')} flush>
      <FetchedTable<OwnDocument>
        label={title}
        path={listPath(id)}
        empty={t('There are no documents yet.', 'Документів ще немає.')}
        columns={[
          { title: t('Document', 'Документ'), wraps: true, cell: heading },
          { title: t('Files', 'Файли'), width: '1%', cell: files },
        ]}
      />
    </Panel>
  );
}
