import { say } from '../../rules/base/language.ts';
import type { Template } from '../template.ts';

export const STATEMENT_TEMPLATE: Template = {
  hints: [
    say(
      'A row for each payment received. A bank’s own statement can be imported as it is.',
      'Один рядок на кожне надходження. Виписку банку можна імпортувати як є.',
    ),
  ],
  headings: [
    say('Date', 'Дата'),
    say('Received, UAH', 'Надійшло, грн'),
    say('Payer', 'Платник'),
    say('Payer’s code', 'Код платника'),
    say('Document', 'Номер документа'),
    say('Purpose', 'Призначення платежу'),
  ],
};
