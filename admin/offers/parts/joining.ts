import { say } from '../../../rules/base/language.ts';
import { GROUND_NAMES, VOID_CAUSE_NAMES } from '../../../rules/catalog/offer/ending-names.ts';
import { anyOf, flag, oneOf } from '../../editor/choice-controls.tsx';
import type { Fields } from '../../editor/control.ts';
import { date } from '../../editor/date-builder.tsx';
import { ASSUMPTION, clause, maybe, startingAt, TEXT, variants } from '../../editor/groups.tsx';
import { list } from '../../editor/lists.tsx';
import { ID, STEPS, WHEN } from '../../editor/steps.tsx';
import { aDay, count } from '../../editor/text-controls.tsx';
import { scoped } from './names.ts';

export const IN_THIS_OFFER = say('The offer has this', 'Є в цій пропозиції');

const criteria = list(clause({ ...ID, ...WHEN }), {
  item: say('Criterion', 'Критерій'),
  add: say('Add a criterion', 'Додати критерій'),
  by: ['id', 'criterion-'],
});

const TERM_ENDS = {
  'application-or-year-end': say(
    "on the application's day, or else on 31 December",
    'у день із заяви, а без нього — 31 грудня',
  ),
  'year-end': say('on 31 December of the first year', '31 грудня першого року'),
  application: say("on the application's day", 'у день, вказаний у заяві'),
  never: say('never', 'ніколи'),
};

const BY_SILENCE: Fields = {
  forNext: [
    say('For the next', 'На наступний'),
    oneOf({ year: say('year', 'рік'), quarter: say('quarter', 'квартал'), month: say('month', 'місяць') }),
  ],
  noticeBy: [say('Unless declined by', 'Якщо не відмовитися до'), date('term end', 'term end')],
};

export const JOINING: Fields = {
  joining: [
    say('Joining', 'Приєднання'),
    clause({
      openFrom: [say('Earliest start of supply', 'Найраніший початок постачання'), aDay],
      openTo: [say('Latest start of supply', 'Найпізніший початок постачання'), aDay],
      window: [say('An application is checked until', 'Заяву перевіряють до'), date('3 wd from receipt', 'receipt')],
      criteria: [say('Criterion', 'Критерій'), scoped('criterion', startingAt([], criteria))],
    }),
  ],
  term: [
    say('Term', 'Строк дії'),
    clause({
      inForce: [say('In force', 'Набирає чинності'), date('supply start', 'supply start', 'receipt')],
      ends: [say('Ends', 'Закінчується'), oneOf(TERM_ENDS)],
    }),
  ],
  prolongation: [
    say('Prolongation', 'Пролонгація'),
    variants({
      label: say('The term goes on', 'Строк продовжується'),
      key: 'by',
      shared: { ...TEXT, ...ASSUMPTION },
      forms: {
        silence: [say('by itself', 'автоматично'), BY_SILENCE],
        addendum: [say('only by an addendum', 'лише додатковою угодою'), {}],
        'no-term': [say('with no further term', 'безстроково'), {}],
      },
    }),
  ],
};

const NOTICE_DAYS = say('Days of notice', 'Днів попередження');
const ON_SWITCH = {
  never: say('never', 'ніколи'),
  'short-notice': say(
    'on short notice, if an operator decides so',
    'за коротке попередження, якщо так вирішить оператор',
  ),
};

export const ENDING: Fields = {
  supplierNotice: [
    say("Supplier's notice", 'Розірвання постачальником'),
    clause({
      days: [NOTICE_DAYS, count],
      grounds: [say('Grounds', 'Підстави'), anyOf(GROUND_NAMES)],
      cureBy: [say('A breach can be cured until', 'Порушення можна усунути до'), date('5 wd from notice', 'notice')],
    }),
  ],
  consumerNotice: [
    say("Consumer's notice", 'Розірвання споживачем'),
    clause({
      days: [NOTICE_DAYS, count],
      endsWithMonth: [say('Supply ends only with a month', 'Постачання припиняється лише з кінцем місяця'), flag()],
    }),
  ],
  exitFee: [
    say('Exit fee', 'Штраф за дострокове розірвання'),
    scoped(
      'exit',
      maybe(
        clause({ ...STEPS, onSwitch: [say('Charged for a switch', 'За зміну постачальника'), oneOf(ON_SWITCH)] }),
        IN_THIS_OFFER,
      ),
    ),
  ],
  voiding: [say('Voiding', 'Втрата чинності'), clause({ causes: [say('Causes', 'Причини'), anyOf(VOID_CAUSE_NAMES)] })],
};
