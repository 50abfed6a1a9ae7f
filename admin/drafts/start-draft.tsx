import { MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { useDataProvider, useNotify } from 'react-admin';
import { useNavigate } from 'react-router-dom';
import type { ListedOffer } from '../../api/routes/offers.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import { asEntries } from '../editor/control.ts';
import { sentence } from '../language/format.ts';
import { pick, t } from '../language/language.ts';
import { useOffers } from '../offers/offers.ts';
import { MenuButton } from '../parts/menu-button.tsx';
import { refreshAfterChange, useReply } from '../shell/data-provider.ts';
import { draftPath } from '../shell/paths.ts';
import { textOf } from '../shell/request.ts';
import { BLANK_OFFER } from './blank-offer.ts';
import { chooseOfferFile } from './offer-file.ts';

interface Start {
  document: object;
  /** The version that it is to follow, or 0 for a new offer. */
  basedOn: number;
}

export function useStartDraft(): (start: Start | Promise<Start>) => void {
  const [navigate, notify, dataProvider] = [useNavigate(), useNotify(), useDataProvider()];
  async function startDraft(start: Start | Promise<Start>): Promise<void> {
    const { data } = await dataProvider.create('offer-drafts', { data: await start });
    navigate(draftPath(data.id));
    await refreshAfterChange();
  }
  return (start) =>
    void startDraft(start).catch((error) =>
      notify(sentence(textOf(error)), { type: 'error', multiLine: true, autoHideDuration: 12_000 }),
    );
}

/** A file with the code of an offer that exists is that offer's next version. */
async function imported(offers: ListedOffer[]): Promise<Start> {
  const document = await chooseOfferFile();
  return { document, basedOn: offers.find(({ id }) => id === asEntries(document).id)?.version ?? 0 };
}

export function NewOfferMenu(): ReactNode {
  const [start, offers, templates] = [
    useStartDraft(),
    useOffers(),
    useReply<Offer[]>('/offer-templates', false).data ?? [],
  ];
  return (
    <MenuButton label={t('New offer', 'Нова пропозиція')} variant="contained">
      <MenuItem divider onClick={() => start({ document: BLANK_OFFER, basedOn: 0 })}>
        {t('From nothing', 'З нуля')}
      </MenuItem>
      {templates.map((document, index) => (
        <MenuItem
          key={document.id}
          divider={index === templates.length - 1}
          onClick={() => start({ document, basedOn: 0 })}
        >
          {`${t('Template', 'Шаблон')}: ${pick(document.title)}`}
        </MenuItem>
      ))}
      <MenuItem onClick={() => start(imported(offers))}>{t('Import a JSON file…', 'Імпортувати файл JSON…')}</MenuItem>
    </MenuButton>
  );
}
