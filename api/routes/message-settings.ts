import { z } from 'zod';
import { namesOf } from '../../messages/compose.ts';
import { preview, type Surroundings } from '../../messages/preview.ts';
import { inheritedSetting, settingOf } from '../../messages/setting.ts';
import { StaffContacts } from '../../messages/staff-contacts.ts';
import { present } from '../../rules/base/invariant.ts';
import { invalid } from '../../rules/base/refusal.ts';
import { Slug } from '../../rules/base/text.ts';
import { ChannelState } from '../../rules/catalog/messages/channels.ts';
import { KINDS, MessageKind } from '../../rules/catalog/messages/kinds.ts';
import { ALL_OFFERS, overrideOf, Sending, Wording } from '../../rules/catalog/messages/setting.ts';
import type { Reference } from '../../rules/catalog/reference/reference.ts';
import { editSetting } from '../../store/messages/settings.ts';
import { editStaffContacts, readStaffContacts } from '../../store/messages/staff-contacts.ts';
import { readSupplier } from '../../store/parties/supplier.ts';
import type { Transaction } from '../../store/transaction.ts';
import { forAdmins, forViewers } from '../access/roles.ts';
import { type Routes, replies, Words } from '../routing.ts';

const Scope = z.strictObject({
  offer: Slug.optional().describe('Without it, the settings that all offers start from.'),
});
const ByKind = z.object({ kind: MessageKind });
const BasedOn = z.int().describe('The revision that was edited.');
const Setting = z.strictObject({ sending: Sending, wording: Wording });

const SettingView = Setting.extend({
  kind: MessageKind,
  revision: z.number(),
  own: z.array(z.enum(['sending', 'wording'])).describe('The parts that are set here, and not inherited.'),
  inherited: Setting,
  names: z
    .array(z.object({ name: z.string(), about: Words, usage: z.string() }))
    .describe('What its templates can say.'),
});
export type SettingView = z.infer<typeof SettingView>;

const Draft = z.string().max(20_000);
const parts = <Part extends z.ZodType>(part: Part) => z.strictObject({ subject: part, body: part, sms: part });
const PreviewView = z.object({ letter: parts(z.string()).partial(), faults: parts(Words).partial() });
export type PreviewView = z.infer<typeof PreviewView>;

const StaffView = z.object({ contacts: StaffContacts, revision: z.number() });
const ChannelsView = z.object({
  states: z.object({ email: ChannelState, sms: ChannelState, webhook: ChannelState }),
  publicUrl: z.string().optional(),
  staff: StaffView,
});
export type ChannelsView = z.infer<typeof ChannelsView>;

function scopeOf({ offers }: Reference, offer: string | undefined, kind?: MessageKind): string {
  if (offer === undefined) return ALL_OFFERS;
  if (!offers.has(offer)) {
    throw invalid(
      'offer',
      `there is no offer “${offer}”: take one from the list.`,
      `пропозиції «${offer}» немає: оберіть її зі списку.`,
    );
  }
  if (kind && KINDS[kind].isGeneral) {
    throw invalid(
      'offer',
      'this message belongs to no offer: leave it out.',
      'це повідомлення не стосується жодної пропозиції: не вказуйте її.',
    );
  }
  return offer;
}

function settingView(reference: Reference, offer: string, kind: MessageKind): SettingView {
  const stored = overrideOf(reference, offer, kind);
  return {
    kind,
    ...settingOf(reference, offer, kind),
    revision: stored?.revision ?? 0,
    own: (['sending', 'wording'] as const).filter((part) => stored?.[part]),
    inherited: inheritedSetting(reference, offer, kind),
    names: namesOf(kind),
  };
}

export const messageSettingRoutes: Routes = async (app, { store, channels }) => {
  async function surroundingsOf(tx: Transaction, offer: string): Promise<Surroundings> {
    const { offers } = tx.reference;
    const versions = offers.get(offer) ?? [...offers.values()][0];
    const { details: supplier } = await readSupplier(tx);
    return {
      offer: present(versions?.at(-1), 'an offer'),
      supplier,
      createdOn: tx.today(),
      publicUrl: channels.publicUrl,
    };
  }

  app.get(
    '/message-settings',
    forViewers({
      summary: 'Which messages go out, when, how and in what words',
      querystring: Scope,
      response: replies(z.array(SettingView)),
    }),
    ({ query }) =>
      store.read(async ({ reference }) => {
        const offer = scopeOf(reference, query.offer);
        const kinds = MessageKind.options.filter((kind) => offer === ALL_OFFERS || !KINDS[kind].isGeneral);
        return kinds.map((kind) => settingView(reference, offer, kind));
      }),
  );

  app.put(
    '/message-settings/:kind',
    forAdmins({
      summary: 'Set a kind of message, for one offer or for all',
      params: ByKind,
      body: Setting.extend({ ...Scope.shape, basedOn: BasedOn }),
      response: replies(SettingView),
    }),
    async ({ caller, params: { kind }, body }) => {
      const offer = await store.withExclusiveLock(async (tx) => {
        const scope = scopeOf(tx.reference, body.offer, kind);
        await editSetting(tx, caller, { ...body, offer: scope, kind }, await surroundingsOf(tx, scope));
        return scope;
      });
      return store.read(async ({ reference }) => settingView(reference, offer, kind));
    },
  );

  app.post(
    '/message-settings/:kind/preview',
    forViewers({
      summary: 'Write a made-up message with these templates. Nothing is stored',
      params: ByKind,
      body: Scope.extend({ language: z.enum(['uk', 'en']), templates: parts(Draft) }),
      response: replies(PreviewView),
    }),
    async ({ params: { kind }, body: { offer, language, templates } }) =>
      preview(
        kind,
        templates,
        language,
        await store.read((tx) => surroundingsOf(tx, scopeOf(tx.reference, offer, kind))),
      ),
  );

  app.get(
    '/channels',
    forViewers({
      summary: 'Which channels are set, and who gets the messages to staff',
      response: replies(ChannelsView),
    }),
    async () => ({
      states: channels.states,
      publicUrl: channels.publicUrl,
      staff: await store.read(readStaffContacts),
    }),
  );

  app.put(
    '/channels/staff',
    forAdmins({
      summary: 'Set who gets the messages to staff',
      body: z.strictObject({ contacts: StaffContacts, basedOn: BasedOn }),
      response: replies(StaffView),
    }),
    ({ caller, body }) => store.write((tx) => editStaffContacts(tx, caller, body.contacts, body.basedOn)),
  );
};
