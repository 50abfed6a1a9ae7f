import { Alert, Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { asText } from '../editor/control.ts';
import { Differences } from '../editor/differences.tsx';
import { sentence } from '../language/format.ts';
import { t } from '../language/language.ts';
import { useOffer, useOffers } from '../offers/offers.ts';
import { linesOf } from '../offers/parts/index.ts';
import { textOf } from '../shell/request.ts';
import type { Draft } from './use-draft.ts';

/** The latest version of the draft's offer, where that is not the one that the draft follows. */
export function useNewerVersion({ document, saved }: Draft): number | undefined {
  const latest = useOffers().find(({ id }) => id === document.id)?.version;
  return latest === saved.basedOn ? undefined : latest;
}

export function NewerVersionWarning({ draft, latest }: { draft: Draft; latest: number }): ReactNode {
  const [id, { basedOn }] = [asText(draft.document.id), draft.saved];
  const [from, to] = [useOffer(id, basedOn).data, useOffer(id, latest).data];
  if (basedOn === 0)
    return (
      <Alert severity="error">
        {t(
          'An offer with this code exists: give the draft another, under General.',
          'Пропозиція з таким кодом уже є: вкажіть інший у розділі «Загальне».',
        )}
      </Alert>
    );
  return (
    <Alert severity="warning">
      <Stack spacing={1} sx={{ alignItems: 'flex-start' }}>
        <b>
          {t(
            `Version ${latest} was published after this draft began. Publishing the draft would undo these changes, unless you make them in it too.`,
            `Версію ${latest} оприлюднено вже після створення цієї чернетки. Її оприлюднення скасує ці зміни, якщо ви не внесете їх і сюди.`,
          )}
        </b>
        {from && to && <Differences before={linesOf(from.document)} after={linesOf(to.document)} />}
        <Button size="small" onClick={() => draft.save(latest)}>
          {t('I have taken them into account', 'Я їх урахував(ла)')}
        </Button>
      </Stack>
    </Alert>
  );
}

/** Someone else has saved, published or deleted the draft, or Strum did not answer. */
export function NotSaved({ failure, onCopy }: { failure: Error; onCopy(): void }): ReactNode {
  const copy = (
    <Button size="small" onClick={onCopy}>
      {t('Save mine as another draft', 'Зберегти мою як окрему чернетку')}
    </Button>
  );
  return (
    <Alert severity="error" action={copy} sx={{ alignItems: 'center' }}>
      {`${t('Not saved.', 'Не збережено.')} ${sentence(textOf(failure))}`}
    </Alert>
  );
}
