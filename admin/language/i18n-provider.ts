import type { I18nProvider } from 'react-admin';
import { type Language, type Phrase, say } from '../../rules/base/language.ts';
import { language, pick, setLanguage } from './language.ts';

/** The texts of those parts of react-admin that the console uses. */
const OWN_TEXTS: Record<string, Phrase> = {
  'ra.page.loading': say('Loading', 'Завантаження'),
  'ra.message.loading': say('Just a moment', 'Зачекайте'),
  'ra.page.authentication_error': say('Strum does not answer', 'Strum не відповідає'),
  'ra.message.authentication_error': say('Reload the page once it is back.', 'Оновіть сторінку, коли він запрацює.'),
  'ra.sort.sort_by': say('%{field}: sort %{order}', '%{field}: сортувати %{order}'),
  'ra.sort.ASC': say('ascending', 'за зростанням'),
  'ra.sort.DESC': say('descending', 'за спаданням'),
  'ra.navigation.page_rows_per_page': say('Rows on a page', 'Рядків на сторінці'),
  'ra.navigation.page': say('Page %{page}', 'Сторінка %{page}'),
  'ra.navigation.current_page': say('Page %{page}', 'Сторінка %{page}'),
  'ra.navigation.previous': say('Previous page', 'Попередня сторінка'),
  'ra.navigation.next': say('Next page', 'Наступна сторінка'),
};

export const i18nProvider: I18nProvider = {
  translate: (key, options) =>
    OWN_TEXTS[key] ? pick(OWN_TEXTS[key]).replace(/%{(\w+)}/g, (_, name) => options[name]) : (options?._ ?? key),
  changeLocale: async (locale) => setLanguage(locale as Language),
  getLocale: language,
};
