import { joined, type Phrase, say } from '../../rules/base/language.ts';
import type { Finding } from '../model/finding.ts';
import type { SkipCause, StatementRow } from '../model/statement.ts';
import type { Match } from './match.ts';
import type { StoredLine } from './seen.ts';
import type { Part } from './split.ts';

const SKIP_CAUSES: Record<SkipCause, Phrase> = {
  outgoing: say('Money paid out.', 'Списання коштів.'),
  'carried-balance': say('A carried balance, not a payment.', 'Перенесення залишку, а не платіж.'),
  'other-currency': say('Not in hryvnias.', 'Не у гривнях.'),
  zero: say('No money moved.', 'Руху коштів не було.'),
};

function about({
  row,
  paidOn,
  amount,
  currency,
  payer,
  code,
  purpose,
}: StatementRow): Pick<Finding, 'row' | 'subject' | 'purpose'> {
  const who = payer || code;
  const [en, uk] = who ? [`, “${who}”`, `, «${who}»`] : ['', ''];
  const unit = currency === 'UAH' ? 'грн' : currency;
  return { row, purpose, subject: say(`${paidOn}, ${amount} ${currency}${en}`, `${paidOn}, ${amount} ${unit}${uk}`) };
}

export const skippedFinding = (row: StatementRow, cause: SkipCause): Finding => ({
  ...about(row),
  state: 'skipped',
  text: SKIP_CAUSES[cause],
});

export const sameFinding = (row: StatementRow, { number }: StoredLine): Finding => ({
  ...about(row),
  state: 'same',
  text: say(`Imported before, as line ${number}.`, `Уже імпортовано як рядок ${number}.`),
});

function destinationOf({ contract: { contractNumber }, invoice }: Part): Phrase {
  const [en, uk] = invoice ? [`, for invoice “${invoice.number}”`, `, за рахунком «${invoice.number}»`] : ['', ''];
  return say(`contract “${contractNumber}”${en}`, `договір «${contractNumber}»${uk}`);
}

const GROUNDS = {
  number: say(', by its number', ', за його номером'),
  code: say(', by the payer’s code', ', за кодом платника'),
};

export function matchFinding(row: StatementRow, match: Match): Finding {
  if (match.doubt) return { ...about(row), state: 'unsure', text: match.doubt };
  const texts = match.parts.map((part) => {
    const { en, uk } = destinationOf(part);
    if (match.parts.length > 1) return say(`${part.amount} UAH to ${en}`, `${part.amount} грн на ${uk}`);
    const ground = part.invoice ? say('', '') : GROUNDS[match.by];
    return say(`To ${en}${ground.en}`, `На ${uk}${ground.uk}`);
  });
  const { en, uk } = joined(texts, '; ');
  return {
    ...about(row),
    state: 'new',
    text: say(`${en}.`, `${uk}.`),
    contractId: match.parts[0]?.contract.contractId,
  };
}
