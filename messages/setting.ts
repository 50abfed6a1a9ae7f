import type { MessageKind } from '../rules/catalog/messages/kinds.ts';
import type { Sending } from '../rules/catalog/messages/setting.ts';
import {
  ALL_OFFERS,
  type Overrides,
  overrideOf,
  sendingOf,
  shippedSending,
  type Wording,
} from '../rules/catalog/messages/setting.ts';
import { SHIPPED_WORDING } from './wording/index.ts';
export interface Setting {
  sending: Sending;
  wording: Wording;
}

export const shippedSetting = (kind: MessageKind): Setting => ({
  sending: shippedSending(kind),
  wording: SHIPPED_WORDING[kind],
});

/** What holds where the offer sets nothing of its own. */
export const inheritedSetting = (reference: Overrides, offer: string, kind: MessageKind): Setting =>
  offer === ALL_OFFERS ? shippedSetting(kind) : settingOf(reference, ALL_OFFERS, kind);

export const settingOf = (reference: Overrides, offer: string, kind: MessageKind): Setting => ({
  sending: sendingOf(reference, offer, kind),
  wording: overrideOf(reference, offer, kind)?.wording ?? inheritedSetting(reference, offer, kind).wording,
});
