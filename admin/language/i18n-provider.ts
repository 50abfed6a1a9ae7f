import type { I18nProvider } from 'react-admin';
import { type Language, type Phrase, say } from '../../rules/base/language.ts';
import { language, pick, setLanguage } from './language.ts';

/** The few texts that react-admin shows by itself. */
const OWN_TEXTS: Record<string, Phrase> = {
  'ra.page.loading': say('Loading', 'Завантаження'),
  'ra.message.loading': say('Just a moment', 'Зачекайте'),
  'ra.page.authentication_error': say('Strum does not answer', 'Strum не відповідає'),
  'ra.message.authentication_error': say('Reload the page once it is back.', 'Оновіть сторінку, коли він запрацює.'),
};

export const i18nProvider: I18nProvider = {
  translate: (key, options) => (OWN_TEXTS[key] ? pick(OWN_TEXTS[key]) : (options?._ ?? key)),
  changeLocale: async (locale) => setLanguage(locale as Language),
  getLocale: language,
};
