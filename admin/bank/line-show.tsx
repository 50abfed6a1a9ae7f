import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { LineView } from '../../api/views/statement-line.ts';
import { day, money, sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { Facts } from '../parts/facts.tsx';
import { To } from '../parts/links.tsx';
import { Page } from '../parts/page.tsx';
import { Panel } from '../parts/panel.tsx';
import { ShowPage } from '../parts/show-page.tsx';
import { PaymentMenu } from '../payments/payment-menu.tsx';
import { mayAct } from '../shell/auth-provider.ts';
import { importPath } from '../shell/paths.ts';
import { AssignButton, DismissButton, RecordedButton, RestoreButton } from './decisions.tsx';
import { Payments, Suggestions } from './line-panels.tsx';
import { LineBadge, linesTitle, payerOf } from './line-words.tsx';

const under = (): [string, string] => ['/statement-lines', linesTitle()];

function StatementDetails({ line }: { line: LineView }): ReactNode {
  const { purpose, code, document, account, importId, fileRow } = line;
  return (
    <Panel title={t('On the statement', 'У виписці')}>
      <Facts
        of={[
          [t('Purpose', 'Призначення'), purpose || null],
          [t('Payer’s code', 'Код платника'), code || null],
          [t('Document', 'Документ'), document || null],
          !!account && [t('To account', 'На рахунок'), account],
          [
            t('File', 'Файл'),
            <To key="file" path={importPath(importId)}>
              {t(`Row ${fileRow}`, `Рядок ${fileRow}`)}
            </To>,
          ],
        ]}
      />
    </Panel>
  );
}

function Line({ line }: { line: LineView }): ReactNode {
  const { number, amount, unassigned, doubt, dismissed } = line;
  const isOpen = line.state === 'open';
  const left = unassigned !== amount && t(` ${money(unassigned)} is left.`, ` Залишок: ${money(unassigned)}.`);
  return (
    <Page
      title={`${money(amount)} · ${payerOf(line)}`}
      under={under()}
      badges={<LineBadge {...line} />}
      lead={`${day(line.paidOn)} · ${t('line', 'рядок')} ${number}`}
      actions={
        <>
          {dismissed && <RestoreButton line={line} />}
          {isOpen && <DismissButton line={line} />}
          {isOpen && <AssignButton line={line} />}
        </>
      }
    >
      {isOpen && doubt && (
        <Alert severity="warning" role="note">
          {sentence(doubt)}
          {left}
        </Alert>
      )}
      {dismissed && (
        <Alert severity="info" role="note" sx={{ overflowWrap: 'anywhere' }}>
          {`${t('Dismissed', 'Відхилено')} ${money(dismissed)}: ${line.reason}`}
        </Alert>
      )}
      <StatementDetails line={line} />
      <Payments
        title={t('It may have been entered by hand', 'Можливо, вже внесено вручну')}
        payments={line.lookAlikes}
        action={mayAct('operator') && [t('Decision', 'Рішення'), (one) => <RecordedButton line={line} payment={one} />]}
      />
      {isOpen && <Suggestions line={line} />}
      <Payments
        title={t('Its payments', 'Платежі з цього рядка')}
        payments={line.payments}
        action={mayAct('operator') && [t('Actions', 'Дії'), (one) => <PaymentMenu {...one} />]}
      />
    </Page>
  );
}

export const LineShow = (): ReactNode => (
  <ShowPage<LineView> under={under()}>{(line) => <Line line={line} />}</ShowPage>
);
