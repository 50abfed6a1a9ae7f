import { say } from '../../rules/base/language.ts';
import { fold } from '../table/fold.ts';
import { tidy } from '../table/sheet.ts';
import { Unreadable } from '../unreadable.ts';

export interface Section {
  /** The line that opens it. */
  row: number;
  /** The value of the first of these keys that has one. */
  get(...keys: string[]): string;
}

const CUT = say(
  'The file is cut short or damaged: a section or the file itself has no end. Export it again.',
  'Файл обірваний або пошкоджений: розділ чи сам файл не має кінця. Вивантажте його ще раз.',
);

/** The sections of a 1CClientBankExchange file. Its keys are in Russian at every bank. */
export function sectionsOf(lines: readonly string[]) {
  const [documents, accounts, ownAccounts]: [Section[], Section[], string[]] = [[], [], []];
  let open: Map<string, string> | undefined;
  let hasEnded = false;
  for (const [index, line] of lines.entries()) {
    const [name = '', ...rest] = line.split('=');
    const [key, value, row] = [fold(name), tidy(rest.join('=')), index + 1];
    if (!key) continue;
    hasEnded = key === 'конецфайла';
    const opens = key === 'секциядокумент' || key === 'секциярасчсчет';
    const closes = key === 'конецдокумента' || key === 'конецрасчсчет';
    if (open ? opens || hasEnded || (key === 'сумма' && open.has(key)) : closes) throw new Unreadable(CUT, { row });
    if (key === 'расчсчет' && value) ownAccounts.push(value);
    if (opens) {
      const values = new Map<string, string>();
      const get = (...keys: string[]) => keys.map((one) => values.get(fold(one))).find(Boolean) ?? '';
      (key === 'секциядокумент' ? documents : accounts).push({ row, get });
      open = values;
    } else if (closes) open = undefined;
    else open?.set(key, value);
  }
  if (!hasEnded) throw new Unreadable(CUT, { row: lines.length });
  return { documents, accounts, ownAccounts };
}
