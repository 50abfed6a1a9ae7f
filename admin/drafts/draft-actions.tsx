import { Button, MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import { DialogButton, InfoDialog, useDialog } from '../forms/dialogs.tsx';
import { FormDialog } from '../forms/form-dialog.tsx';
import { t } from '../language/language.ts';
import { OfferText } from '../offers/offer-text.tsx';
import { MenuButton } from '../parts/menu-button.tsx';
import { offerPath } from '../shell/paths.ts';
import { send } from '../shell/request.ts';
import { BackTest } from '../trials/back-test.tsx';
import { Compare, compareLead } from '../trials/comparison.tsx';
import { exportOffer } from './offer-file.ts';
import { Publish } from './publish.tsx';
import type { Draft } from './use-draft.ts';
import { draftTitle } from './use-draft.ts';

interface DraftActionsProps {
  draft: Draft;
  /** Its terms pass the checks. */
  isValid: boolean;
  /** So do its examples, and no other version has overtaken it. */
  isReady: boolean;
  leaveFor(path: string): void;
}

export function DraftActions({ draft, isValid, isReady, leaveFor }: DraftActionsProps): ReactNode {
  const { open } = useDialog();
  const [document, title] = [draft.document as Offer, draftTitle(draft.document)];

  async function publish(): Promise<void> {
    const saved = await draft.save();
    if (saved) open(() => <Publish draft={saved} onPublished={() => leaveFor(offerPath(document.id))} />);
  }
  const paper = () => (
    <InfoDialog title={title} wide>
      <OfferText document={document} />
    </InfoDialog>
  );
  const comparison = () => (
    <InfoDialog title={t('Compare', 'Порівняння')} subject={compareLead()} wide>
      <Compare draft={document} />
    </InfoDialog>
  );
  const deletion = () => (
    <FormDialog
      title={t('Delete the draft', 'Видалити чернетку')}
      subject={title}
      intro={t('No published version changes.', 'Оприлюднені версії не зміняться.')}
      confirm={t('Delete', 'Видалити')}
      danger
      submit={() =>
        send('DELETE', `/offer-drafts/${draft.saved.id}?revision=${draft.saved.revision}`).then(() =>
          leaveFor('/offers'),
        )
      }
      done={t('The draft is deleted', 'Чернетку видалено')}
    />
  );
  return (
    <>
      <MenuButton label={t('More', 'Ще')}>
        <MenuItem disabled={!draft.undo} onClick={draft.undo}>
          {t('Undo the last change', 'Скасувати останню зміну')}
        </MenuItem>
        <MenuItem onClick={() => open(paper)}>{t('Read it through', 'Прочитати цілком')}</MenuItem>
        <MenuItem disabled={!isValid} onClick={() => open(comparison)}>
          {t('Compare with the other offers', 'Порівняти з іншими пропозиціями')}
        </MenuItem>
        <MenuItem onClick={() => exportOffer(document)}>{t('Export JSON', 'Експорт JSON')}</MenuItem>
        <MenuItem onClick={() => open(deletion)}>{t('Delete the draft', 'Видалити чернетку')}</MenuItem>
      </MenuButton>
      <Button disabled={!draft.isChanged} onClick={() => draft.save()}>
        {draft.isChanged ? t('Save', 'Зберегти') : t('Saved', 'Збережено')}
      </Button>
      <DialogButton disabled={!isValid} dialog={() => <BackTest document={document} />}>
        {t('Back-test', 'На минулих місяцях')}
      </DialogButton>
      <Button variant="contained" disabled={!isReady} onClick={publish}>
        {t('Publish…', 'Оприлюднити…')}
      </Button>
    </>
  );
}
