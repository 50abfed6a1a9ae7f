import { present } from '../../rules/base/invariant.ts';
import type { Uah } from '../../rules/base/money/amounts.ts';
import { capitalised } from './print.ts';

const list = (words: string): string[] => words.split(' ');

const UNITS = list(
  '- один два три чотири п’ять шість сім вісім дев’ять десять одинадцять дванадцять тринадцять чотирнадцять п’ятнадцять шістнадцять сімнадцять вісімнадцять дев’ятнадцять',
);
const FEMININE_UNITS = list('- одна дві');
const TENS = list('- - двадцять тридцять сорок п’ятдесят шістдесят сімдесят вісімдесят дев’яносто');
const HUNDREDS = list('- сто двісті триста чотириста п’ятсот шістсот сімсот вісімсот дев’ятсот');

/** After 1, after 2 to 4, and after the rest. */
type Forms = readonly [one: string, few: string, many: string];

const KOPECK: Forms = ['копійка', 'копійки', 'копійок'];
const HRYVNIA: Forms = ['гривня', 'гривні', 'гривень'];
const THOUSAND: Forms = ['тисяча', 'тисячі', 'тисяч'];
/** As far as the largest volume at the largest price can reach. */
const MILLIONS = list('мільйон мільярд трильйон квадрильйон квінтильйон секстильйон септильйон октильйон').map(
  (word): Forms => [word, `${word}и`, `${word}ів`],
);
const SCALES = [HRYVNIA, THOUSAND, ...MILLIONS];

function formAfter(count: number, [one, few, many]: Forms): string {
  const [units, tens] = [count % 10, Math.floor(count / 10) % 10];
  if (tens === 1 || units === 0 || units > 4) return many;
  return units === 1 ? one : few;
}

function belowThousand(count: number, isFeminine: boolean): string[] {
  const units = count % 100 < 20 ? count % 100 : count % 10;
  const unit = (isFeminine && FEMININE_UNITS[units]) || UNITS[units];
  return [HUNDREDS[Math.floor(count / 100)], TENS[Math.floor(count / 10) % 10], unit].filter(
    (word): word is string => word !== '-',
  );
}

/** As on a payment order: hryvnias in words, and kopecks in two digits. */
export function sumInWords(amount: Uah): string {
  const [whole = '', kopecks = ''] = amount.replace('-', '').split('.');
  const groups = whole.split(/(?=(?:\d{3})+$)/).map(Number);
  const said = groups.flatMap((count, index) => {
    const forms = present(SCALES[groups.length - 1 - index], `a word for the size of ${amount}`);
    if (count === 0 && forms !== HRYVNIA) return [];
    return [...belowThousand(count, forms === HRYVNIA || forms === THOUSAND), formAfter(count, forms)];
  });
  const lead = [amount.startsWith('-') && 'мінус', whole === '0' && 'нуль'].filter(Boolean);
  return capitalised([...lead, ...said, kopecks, formAfter(Number(kopecks), KOPECK)].join(' '));
}
