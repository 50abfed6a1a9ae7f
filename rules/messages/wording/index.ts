import { z } from 'zod';
import { line, text } from '../../words.ts';
import type { MessageKind } from '../kinds.ts';
import { IN_ENGLISH } from './english.ts';
import { IN_UKRAINIAN } from './ukrainian.ts';

export const Templates = z.strictObject({ subject: line(300), body: text(10_000), sms: text(1000) });
export type Templates = z.infer<typeof Templates>;

export const Wording = z.strictObject({ uk: Templates, en: Templates });
export type Wording = z.infer<typeof Wording>;

/** A subject says enough to be an SMS. */
const templatesOf = ([subject, body]: readonly [string, string]): Templates => ({
  subject,
  body,
  sms: '{{ subject }}. {{ supplier }}',
});

export const SHIPPED_WORDING = Object.fromEntries(
  (Object.keys(IN_UKRAINIAN) as MessageKind[]).map((kind) => [
    kind,
    { uk: templatesOf(IN_UKRAINIAN[kind]), en: templatesOf(IN_ENGLISH[kind]) },
  ]),
) as Record<MessageKind, Wording>;
