import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import type { LawView } from '../../api/routes/law.ts';
import type { Law, Suspension } from '../../rules/law/law.ts';
import { CONSUMER_KIND_NAMES } from '../consumers/consumer-names.ts';
import { useDialog } from '../forms/dialogs.tsx';
import { day, localised } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { Badge } from '../parts/badge.tsx';
import { To } from '../parts/links.tsx';
import { Loaded } from '../parts/loaded.tsx';
import { Page } from '../parts/page.tsx';
import { Panel, Quiet } from '../parts/panel.tsx';
import { type Column, Rows } from '../parts/rows.tsx';
import { SANCTION_NAMES } from '../sanctions/sanction-names.ts';
import { mayAct } from '../shell/auth-provider.ts';
import { useReply } from '../shell/data-provider.ts';
import { contractPath } from '../shell/paths.ts';
import { sourceInWords } from './source-words.ts';
import { AddSuspension, DecideSuspension } from './suspension-forms.tsx';

type Rule = Pick<Suspension, 'text' | 'source' | 'doubt' | 'decision'>;

const ruleColumns = (): Column<Rule>[] => [
  {
    title: t('Rule', 'Правило'),
    wraps: true,
    cell: ({ text, doubt, decision }) => (
      <>
        {localised(pick(text))}
        {doubt && !decision && <Quiet>{`${t('Doubt', 'Сумнів')}: ${localised(pick(doubt))}`}</Quiet>}
        {decision && <Quiet>{`${t('Decision', 'Рішення')}: ${decision}`}</Quiet>}
      </>
    ),
  },
  {
    title: t('Source', 'Джерело'),
    wraps: true,
    width: '22%',
    cell: ({ source }) => <Quiet>{sourceInWords(source)}</Quiet>,
  },
];

function Reach({ kinds, from, to, consumerKind, contractId }: Suspension): ReactNode {
  const days = [from && `${t('from', 'з')} ${day(from)}`, to && `${t('through', 'по')} ${day(to)}`]
    .filter(Boolean)
    .join(' ');
  return (
    <>
      {kinds.map((kind) => pick(SANCTION_NAMES[kind])).join(', ')}
      <Quiet>{[consumerKind && pick(CONSUMER_KIND_NAMES[consumerKind]), days].filter(Boolean).join(', ')}</Quiet>
      {contractId && <To path={contractPath(contractId)}>{t('One contract', 'Один договір')}</To>}
    </>
  );
}

function State({ state }: Suspension): ReactNode {
  if (state === 'undecided') return <Badge tone="warning">{t('Undecided', 'Не вирішено')}</Badge>;
  return state === 'on' ? (
    <Badge tone="success">{t('Applies', 'Діє')}</Badge>
  ) : (
    <Badge>{t('Does not apply', 'Не діє')}</Badge>
  );
}

function Rules({ law }: { law: Law }): ReactNode {
  const { open } = useDialog();
  const { format: _format, suspensions, penaltyCaps, ...others } = law;
  const [ofSuspensions, ofRules] = [
    t('Suspensions of sanctions', 'Зупинення санкцій'),
    t('Rules above the offers', 'Правила, вищі за пропозиції'),
  ];
  const add = (
    <Button size="small" onClick={() => open(() => <AddSuspension />)}>
      {t('Suspend sanctions', 'Зупинити санкції')}
    </Button>
  );
  return (
    <>
      <Panel title={ofSuspensions} actions={mayAct('admin') && add} flush>
        <Rows<Suspension>
          label={ofSuspensions}
          rows={suspensions}
          empty={t('There are none.', 'Їх немає.')}
          columns={[
            ...ruleColumns(),
            { title: t('Reach', 'Дія'), wraps: true, width: '20%', cell: (one) => <Reach {...one} /> },
            { title: t('State', 'Стан'), cell: (one) => <State {...one} /> },
            mayAct('admin') && {
              title: t('Actions', 'Дії'),
              numeric: true,
              cell: (one) => (
                <Button size="small" onClick={() => open(() => <DecideSuspension suspension={one} />)}>
                  {t('Decide', 'Вирішити')}
                </Button>
              ),
            },
          ]}
        />
      </Panel>
      <Panel title={ofRules} flush>
        <Rows<Rule> label={ofRules} rows={[...penaltyCaps, ...Object.values(others)]} columns={ruleColumns()} />
      </Panel>
    </>
  );
}

export function LawPage(): ReactNode {
  const reply = useReply<LawView>('/law');
  const version = reply.data && ` ${t('Version', 'Версія')} ${reply.data.version}.`;
  return (
    <Page
      title={t('Law', 'Законодавство')}
      lead={
        t('Where an offer says otherwise, these rules win.', 'Якщо пропозиція каже інакше, діють ці правила.') +
        (version ?? '')
      }
    >
      <Loaded reply={reply}>{({ document }) => <Rules law={document} />}</Loaded>
    </Page>
  );
}
