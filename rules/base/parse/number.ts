import { type Language, type Phrase, say } from '../language.ts';

/** What was typed, as the API writes it, or why it cannot be read. */
export type Reading<Value = string> = { value: Value; fault?: undefined } | { value?: undefined; fault: Phrase };

const NOT_A_NUMBER = say('must be a number, like 1,234.56', 'має бути числом, як-от 1 234,56');

/** Groups must be whole, so two numbers typed into one field are not run together. */
const FORMS = [
  /^(\d+|[1-9]\d{0,2}(?: \d{3})+|[1-9]\d{0,2}(?:'\d{3})+)?(?:[.,](\d+))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
];

/** The mark that a figure plainly uses for its fraction. With three digits after it, a lone mark may group thousands. */
export function decimalMarkOf(typed: string): string | undefined {
  return /^\D*[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(typed) ? undefined : /([.,])\d+$/.exec(typed)?.[1];
}

/**
 * Reads `1 234,56`, `1,234.56` and `1234.56` alike. The text never passes through a float.
 * `marksNearby` are the decimal marks of the figures that came with it.
 */
export function readNumber(typed: string, language: Language, marksNearby: readonly string[] = []): Reading {
  const [, sign = '', digits = ''] =
    /^([-−–+]?) ?(.*)$/.exec(
      typed
        .replace(/\p{Zs}/gu, ' ')
        .replaceAll('’', "'")
        .trim(),
    ) ?? [];
  const [, mark] = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(digits) ?? [];
  if (mark && ((language === 'en' && mark === ',') || marksNearby.some((other) => other !== mark))) {
    const [whole, decimal] = [
      digits.replace(mark, ''),
      digits.replace(mark, marksNearby.find((other) => other !== mark) ?? '.'),
    ];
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
