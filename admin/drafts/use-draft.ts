import { useState } from 'react';
import type { DraftView } from '../../api/routes/offer-drafts.ts';
import type { Entries } from '../editor/control.ts';
import { asEntries, asText } from '../editor/control.ts';
import { type Editing, useDocument } from '../editor/use-document.ts';
import { language, t } from '../language/language.ts';
import { send } from '../shell/request.ts';

export interface Draft extends Editing {
  saved: DraftView;
  isChanged: boolean;
  /** Why the last save failed. What was typed is still here. */
  failure: Error | undefined;
  /** With `basedOn`, the draft is to follow that version from now on. Gives nothing if it could not be saved. */
  save(basedOn?: number): Promise<DraftView | undefined>;
}

export function useDraft(opened: DraftView): Draft {
  const editing = useDocument(opened.document as Entries);
  const [saved, setSaved] = useState(opened);
  const [failure, setFailure] = useState<Error>();
  const { document } = editing;
  const isChanged = JSON.stringify(document) !== JSON.stringify(saved.document);

  async function save(basedOn = saved.basedOn): Promise<DraftView | undefined> {
    if (!isChanged && basedOn === saved.basedOn) return saved;
    try {
      const stored = await send<DraftView>('PUT', `/offer-drafts/${saved.id}`, {
        document,
        basedOn,
        revision: saved.revision,
      });
      setSaved(stored);
      setFailure(undefined);
      return stored;
    } catch (error) {
      setFailure(error as Error);
      return undefined;
    }
  }
  return { ...editing, saved, isChanged, failure, save };
}

export const draftTitle = (document: object): string =>
  asText(asEntries(asEntries(document).title)[language()]) || t('An offer with no title', 'Пропозиція без назви');
