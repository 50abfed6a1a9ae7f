import type { Direction } from '../../imports/model/choices.ts';
import type { ColumnName } from '../../imports/statements/columns.ts';
import { type Phrase, say } from '../../rules/base/language.ts';

export type Use = ColumnName | 'ignored';

export const USE_NAMES: Record<Use, Phrase> = {
  date: say('Day of payment', 'Дата платежу'),
  amount: say('Sum', 'Сума'),
  direction: say('Direction', 'Напрям'),
  debit: say('Sum paid out', 'Сума списання'),
  credit: say('Sum received', 'Сума надходження'),
  purpose: say('Purpose', 'Призначення'),
  payer: say("Payer's name", 'Назва платника'),
  code: say("Payer's code", 'Код платника'),
  document: say('Document', 'Документ'),
  ignored: say('Ignore it', 'Не читати'),
  account: say('Our account', 'Наш рахунок'),
  currency: say('Currency', 'Валюта'),
  spareDebit: say('Paid out, if zero', 'Списання, якщо нуль'),
  spareCredit: say('Received, if zero', 'Надходження, якщо нуль'),
  balance: say('Balance', 'Залишок'),
  opening: say('Opening balance', 'Вхідний залишок'),
  closing: say('Closing balance', 'Вихідний залишок'),
  totalReceived: say('Total received', 'Усього надійшло'),
  totalPaidOut: say('Total paid out', 'Усього списано'),
};

export const DIRECTION_NAMES: Record<Direction, Phrase> = {
  received: say('Money received', 'Надходження'),
  'paid-out': say('Money paid out', 'Списання'),
};

export const UNIT_NAMES = { hryvnias: say('Hryvnias', 'У гривнях'), kopecks: say('Kopecks', 'У копійках') };

export const MINUS_NAMES = {
  'paid-out': DIRECTION_NAMES['paid-out'],
  'taken-back': say('Taken back, so money received', 'Сторно, тобто надходження'),
};
