import type { ReactNode } from 'react';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import { pick, t } from '../language/language.ts';
import { To } from '../parts/links.tsx';
import { offerPath } from '../shell/paths.ts';

export function OfferLink({ offer: { id, title }, version }: { offer: Offer; version: number }): ReactNode {
  return (
    <To path={`${offerPath(id)}?version=${version}`}>{`${pick(title)} (${t('version', 'версія')}\u00a0${version})`}</To>
  );
}
