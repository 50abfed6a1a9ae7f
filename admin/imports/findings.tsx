import { Button, Pagination } from '@mui/material';
import { type ReactNode, useState } from 'react';
import type { FindingView, ImportView } from '../../api/views/import.ts';
import type { FindingState } from '../../imports/model/finding.ts';
import { useDialog } from '../forms/dialogs.tsx';
import { figure, localised, NONE, sentence } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Stats } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Panel } from '../parts/panel.tsx';
import { type Option, Picker } from '../parts/picker.tsx';
import { type Column, Rows } from '../parts/rows.tsx';
import { useReply } from '../shell/data-provider.ts';
import { contractPath } from '../shell/paths.ts';
import { send, withQuery } from '../shell/request.ts';
import { FINDING_NAMES, FindingBadge, placeInWords } from './import-words.tsx';
import { PointCodeForm } from './point-codes.tsx';

const PER_PAGE = 50;
const ALWAYS_COUNTED: FindingState[] = ['new', 'changed', 'same', 'wrong'];

interface FindingsProps {
  file: ImportView;
  counts: Record<FindingState, number>;
  /** It may still be read again. */
  isOpen: boolean;
}

function Subject({ subject, contractId }: FindingView): ReactNode {
  const words = localised(pick(subject)) || NONE;
  return contractId ? <To path={contractPath(contractId)}>{words}</To> : words;
}

export function Findings({ file: { id, revision, choices }, counts, isOpen }: FindingsProps): ReactNode {
  const [{ state, page }, show] = useState({ state: '', page: 1 });
  const { open } = useDialog();
  const path = withQuery(`/imports/${id}/findings`, { state, page, perPage: PER_PAGE });
  // The fragment is never sent. It keeps one reading's findings from being shown for the next.
  const reply = useReply<{ data: FindingView[]; total: number }>(`${path}#${revision}`, false);
  const states = Object.keys(FINDING_NAMES) as FindingState[];
  const options = states.filter((one) => counts[one] > 0).map((one): Option => [one, pick(FINDING_NAMES[one])]);
  const title = t('In the file', 'У файлі');

  const readAgain = () => send('PUT', `/imports/${id}/choices`, choices);
  const details = ({ text, pointCode }: FindingView) => (
    <>
      {sentence(text)}{' '}
      {isOpen && pointCode && (
        <Button size="small" onClick={() => open(() => <PointCodeForm code={pointCode} afterwards={readAgain} />)}>
          {t('Name the site', 'Вказати точку')}
        </Button>
      )}
    </>
  );
  const columnsFor = (rows: FindingView[]): (Column<FindingView> | false)[] => [
    { title: t('Where', 'Де'), cell: (finding) => placeInWords(finding) || NONE },
    { title: t('State', 'Стан'), cell: (finding) => <FindingBadge state={finding.state} /> },
    rows.some(({ subject }) => subject.en) && {
      title: t('What', 'Що'),
      wraps: true,
      cell: (finding) => <Subject {...finding} />,
    },
    { title: t('Details', 'Подробиці'), wraps: true, width: '50%', cell: details },
  ];
  return (
    <>
      <Stats
        of={states.map(
          (one) => (counts[one] > 0 || ALWAYS_COUNTED.includes(one)) && [pick(FINDING_NAMES[one]), figure(counts[one])],
        )}
      />
      <Panel
        title={title}
        flush
        actions={
          options.length > 1 && (
            <Picker
              label={t('State', 'Стан')}
              value={state}
              options={[['', t('Any state', 'Усі стани')], ...options]}
              onChange={(chosen) => show({ state: chosen, page: 1 })}
            />
          )
        }
      >
        <Loaded reply={reply}>
          {({ data, total }) => (
            <>
              <Rows
                label={title}
                rows={data}
                columns={columnsFor(data)}
                empty={t('It holds nothing.', 'Він порожній.')}
              />
              {total > PER_PAGE && (
                <Pagination
                  size="small"
                  sx={{ p: 1.5 }}
                  aria-label={t('Pages', 'Сторінки')}
                  getItemAriaLabel={(_, to) => t(`Page ${to}`, `Сторінка ${to}`)}
                  count={Math.ceil(total / PER_PAGE)}
                  page={page}
                  onChange={(_, to) => show({ state, page: to })}
                />
              )}
            </>
          )}
        </Loaded>
      </Panel>
    </>
  );
}
