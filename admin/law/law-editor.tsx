import { Button, Stack } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router-dom';
import type { LawView } from '../../api/routes/law.ts';
import { NO_NAMES } from '../editor/control.ts';
import { Differences } from '../editor/differences.tsx';
import { FindingList, FindingsContext, focusOn, isError, useChecks } from '../editor/findings.tsx';
import { PartPanels, partOf } from '../editor/part-panels.tsx';
import { useDocument } from '../editor/use-document.ts';
import { DialogButton } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { useWarningOnLeave } from '../forms/form-hooks.ts';
import { ReasonInput } from '../forms/text-input.tsx';
import { t } from '../language/language.ts';
import { Loaded } from '../parts/loaded.tsx';
import { Columns, Page } from '../parts/page.tsx';
import { Panel } from '../parts/panel.tsx';
import { send, withQuery } from '../shell/request.ts';
import { LAW_PARTS, linesOfLaw } from './law-parts.tsx';

function Editor({ latest, start }: { latest: LawView; start: LawView }): ReactNode {
  const [{ document, root, undo }, navigate] = [useDocument(start.document), useNavigate()];
  const checks = useChecks('/law-checks', document);
  const isChanged = JSON.stringify(document) !== JSON.stringify(latest.document);
  const allowLeaving = useWarningOnLeave(isChanged);
  const differences = <Differences before={linesOfLaw(latest.document)} after={linesOfLaw(document)} />;

  async function publish({ reason }: { reason: string }): Promise<void> {
    await send('PUT', '/law', { document, basedOn: latest.version, reason });
    allowLeaving();
    navigate('/law');
  }
  const publication = () => (
    <FormDialog
      title={t(`Publish version ${latest.version + 1}`, `Оприлюднити версію ${latest.version + 1}`)}
      intro={t(
        'It holds at once, for past days too: each rule has its own dates. Sanctions are worked out anew, and any difference is billed on the next 1st.',
        'Вона діє одразу, зокрема для минулих днів: кожне правило має власні дати. Санкції буде обчислено заново, а різницю виставлено найближчого 1-го числа.',
      )}
      submit={publish}
      confirm={t('Publish', 'Оприлюднити')}
      done={t('The rules are published', 'Правила оприлюднено')}
    >
      {differences}
      <ReasonInput />
    </FormDialog>
  );
  return (
    <Page
      title={t('Edit the rules', 'Змінити правила')}
      under={['/law', t('Law', 'Законодавство')]}
      lead={t('Nothing is stored until it is published.', 'До оприлюднення нічого не зберігається.')}
    >
      <Columns shares={[5, 3]}>
        <FindingsContext value={checks.findings}>
          <PartPanels root={root(NO_NAMES)} parts={LAW_PARTS} />
        </FindingsContext>
        <Stack spacing={2} sx={{ position: 'sticky', top: 8 }}>
          <Stack direction="row" spacing={1}>
            <Button disabled={!undo} onClick={undo}>
              {t('Undo', 'Скасувати зміну')}
            </Button>
            <DialogButton
              variant="contained"
              disabled={!isChanged || !checks.isCurrent || checks.findings.some(isError)}
              dialog={publication}
            >
              {t('Publish…', 'Оприлюднити…')}
            </DialogButton>
          </Stack>
          <FindingList checks={checks} placeOf={(field) => partOf(field, LAW_PARTS).title} onPick={focusOn} />
          <Panel title={t(`Against version ${latest.version}`, `Порівняно з версією ${latest.version}`)}>
            {differences}
          </Panel>
        </Stack>
      </Columns>
    </Page>
  );
}

/** With an earlier version in the address, it starts from that one, which is how to go back to it. */
export function LawEditor(): ReactNode {
  const version = useSearchParams()[0].get('version');
  const read = () => Promise.all([send<LawView>('GET', '/law'), send<LawView>('GET', withQuery('/law', { version }))]);
  const reply = useQuery({ queryKey: ['law', version], queryFn: read, staleTime: 'static', gcTime: 0 });
  return <Loaded reply={reply}>{([latest, start]) => <Editor latest={latest} start={start} />}</Loaded>;
}
