import { type Language, type Phrase, say } from '../rules/base/language.ts';
import type { Offer } from '../rules/catalog/offer/offer.ts';
import { TEMPLATE_TITLES, type TemplateName } from './model/templates.ts';
import { portfolioTemplate } from './portfolio/template.ts';
import { STATEMENT_TEMPLATE } from './statements/template.ts';
import { type Template, templateWorkbook } from './template.ts';

const SERIES = say('Series', 'Ряд даних');
const KEY = say('Key', 'Ключ');
const VALUE = say('Value', 'Значення');
const DATE = say('Date', 'Дата');
const MONTH = say('Month', 'Місяць');
const EIC = say('EIC', 'EIC');
const ESTIMATED = say('Estimated', 'Оціночні');
const ACTUAL = say('Actual, kWh', 'Факт, кВт·год');
const PLAN = say('Plan, kWh', 'План, кВт·год');
const HOURS = Array.from({ length: 25 }, (_, index) => say(String(index + 1), String(index + 1)));

const NAME_THE_SERIES = say(
  'Name each series as the console does. Values are in its own unit, without VAT.',
  'Називайте кожен ряд, як у консолі. Значення — в його одиницях, без ПДВ.',
);
const KEY_IF_ANY = say(
  'Leave the key empty unless the series has a value for each operator or class.',
  'Залиште ключ порожнім, якщо ряд не має окремих значень для операторів чи класів.',
);
const ROW_A_DAY = say(
  'A row for each day. When the clocks change, fill in the first 23 hours, or all 25.',
  'Один рядок на добу. У дні переведення годинника заповніть перші 23 години або всі 25.',
);
const ROW_A_SITE = say('A row for each site and month.', 'Один рядок на об’єкт і місяць.');

const hourlyVolumes = (title: Phrase, ...more: Phrase[]): Template => ({
  hints: [title, ROW_A_DAY],
  headings: [EIC, DATE, ...more, ...HOURS],
});

const TEMPLATES: Record<TemplateName, Template> = {
  portfolio: portfolioTemplate,
  'hourly-series': { hints: [NAME_THE_SERIES, ROW_A_DAY], headings: [SERIES, DATE, ...HOURS] },
  'dated-series': {
    hints: [NAME_THE_SERIES, KEY_IF_ANY],
    headings: [SERIES, KEY, say('From', 'Діє з'), say('To', 'Діє по'), VALUE],
  },
  'monthly-series': { hints: [NAME_THE_SERIES, KEY_IF_ANY], headings: [SERIES, KEY, MONTH, VALUE] },
  readings: { hints: [ROW_A_SITE], headings: [EIC, MONTH, ACTUAL, ESTIMATED] },
  'hourly-readings': hourlyVolumes(ACTUAL, ESTIMATED),
  plans: { hints: [ROW_A_SITE], headings: [EIC, MONTH, PLAN] },
  'hourly-plans': hourlyVolumes(PLAN),
  inputs: {
    hints: [
      say(
        'Add a column for each input, headed by its name or label in the offer. An empty cell changes nothing.',
        'Додайте стовпець для кожного показника з його назвою з пропозиції. Порожня клітинка нічого не змінює.',
      ),
    ],
    headings: [say('Contract', 'Договір'), MONTH],
  },
  statement: STATEMENT_TEMPLATE,
};

/** An XLSX workbook to fill in. */
export const templateOf = (name: TemplateName, language: Language, offers: readonly Offer[] = []): Buffer =>
  templateWorkbook(TEMPLATES[name], TEMPLATE_TITLES[name], language, offers);
