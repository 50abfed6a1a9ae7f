import { joined, type Language, type Phrase, say } from '../rules/base/language.ts';

/** An invitation waits for someone who does not expect it, and a requested link for someone who does. */
export const LINK_LIFETIMES = {
  invitation: { hours: 7 * 24, text: say('7 days', '7 днів') },
  requested: { hours: 1, text: say('an hour', 'години') },
};
export type LinkKind = keyof typeof LINK_LIFETIMES;

/** From the installation's root. A browser sends no fragment, so the secret reaches no log and no proxy. */
export const linkPath = (secret: string): string => `cabinet/#/enter/${secret}`;

export interface Addressee {
  name: string;
  language: Language;
  /** Null until an admin enters the supplier's details. */
  supplier: string | null;
}

const CLOSINGS: Record<LinkKind, Phrase> = {
  invitation: say(
    'There is no password: when you need to sign in again, ask for a new link on the same page.',
    'Пароля немає: щоб увійти знову, попросіть нове посилання на тій самій сторінці.',
  ),
  requested: say(
    'If you did not ask for this link, you need do nothing.',
    'Якщо ви не просили цього посилання, нічого робити не потрібно.',
  ),
};

export function linkMail(kind: LinkKind, url: string, { name, language, supplier }: Addressee) {
  const lifetime = LINK_LIFETIMES[kind].text;
  const subject =
    kind === 'invitation'
      ? say('An invitation to your cabinet', 'Запрошення до особистого кабінету')
      : say('Your link to the cabinet', 'Посилання для входу до кабінету');
  const paragraphs = [
    say(
      `This link opens the cabinet of ${name}, with its electricity contracts, invoices and acts:`,
      `Це посилання відкриває особистий кабінет споживача ${name} з договорами, рахунками й актами за електроенергію:`,
    ),
    say(url, url),
    say(
      `It works once, within ${lifetime.en}. Do not pass it on: whoever opens it can act in your name.`,
      `Воно спрацює один раз протягом ${lifetime.uk}. Не пересилайте його: хто його відкриє, діятиме від вашого імені.`,
    ),
    CLOSINGS[kind],
    ...(supplier ? [say(supplier, supplier)] : []),
  ];
  return {
    subject: [subject[language], supplier].filter(Boolean).join(' · '),
    text: joined(paragraphs, '\n\n')[language],
  };
}
