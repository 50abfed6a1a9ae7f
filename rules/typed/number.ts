import { type Language, type Phrase, say } from '../language.ts';

/** What was typed, as the API writes it, or why it cannot be read. */
export type Reading<Value = string> = { value: Value; fault?: undefined } | { value?: undefined; fault: Phrase };

const NOT_A_NUMBER = say('must be a number, like 1,234.56', 'має бути числом, як-от 1 234,56');

/** Groups must be whole, so two numbers typed into one field are not run together. */
const FORMS = [
  /^(\d+|\d{1,3}(?: \d{3})+|\d{1,3}(?:'\d{3})+)?(?:[.,](\d+))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
];

/** Reads `1 234,56`, `1,234.56` and `1234.56` alike. The text never passes through a float. */
export function readNumber(typed: string, language: Language): Reading {
  const [, sign = '', digits = ''] =
    /^([-−–+]?) ?(.*)$/.exec(typed.replace(/\s+/g, ' ').replaceAll('’', "'").trim()) ?? [];
  if (language === 'en' && /^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [whole, decimal] = [digits.replace(',', ''), digits.replace(',', '.')];
    return {
      fault: say(`could mean two things: type ${whole} or ${decimal}`, `двозначне: введіть ${whole} або ${decimal}`),
    };
  }
  const match = digits && FORMS.map((form) => form.exec(digits)).find(Boolean);
  if (!match) return { fault: NOT_A_NUMBER };
  const whole = (match[1] ?? '0').replace(/\D/g, '').replace(/^0+(?=\d)/, '');
  const value = match[2] ? `${whole}.${match[2]}` : whole;
  return { value: sign && sign !== '+' && /[1-9]/.test(value) ? `-${value}` : value };
}
