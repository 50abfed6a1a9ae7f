import { groupedBy } from '../../rules/base/collections.ts';
import { inOrder } from '../../rules/base/days/day.ts';
import { type Phrase, say } from '../../rules/base/language.ts';
import type { BankLine } from '../model/statement.ts';
import { type Directory, isAmong, type Target } from './directory.ts';
import { parsePurpose } from './mentions.ts';

const CLUES = {
  invoice: { weight: 8, text: say('the purpose names the invoice', 'рахунок указано в призначенні') },
  contract: { weight: 8, text: say('the purpose names the contract', 'договір указано в призначенні') },
  code: { weight: 10, text: say('the payer’s code is the consumer’s', 'код платника збігається з кодом споживача') },
  name: { weight: 4, text: say('the payer has the consumer’s name', 'назва платника збігається з назвою споживача') },
  sum: { weight: 3, text: say('the sum is what is unpaid', 'сума дорівнює несплаченій') },
  number: { weight: 2, text: say('its number is in the purpose', 'номер трапляється в призначенні') },
};
type Clue = keyof typeof CLUES;

export interface Suggestion extends Target {
  reasons: Phrase[];
}

const MOST_SUGGESTIONS = 8;

/** Where a line may belong, the likeliest first. What speaks for a contract speaks for each of its invoices. */
export function suggestionsFor(line: BankLine, directory: Directory): Suggestion[] {
  const found = (clue: Clue, targets: Target[]) => targets.map((target) => ({ ...target, clue }));
  const own = directory.ofPayer(line.code);
  const clues = [
    ...parsePurpose(line.purpose).mentions.flatMap((one) => {
      const named = directory.named(one);
      return found(
        one.standing === 'explicit' ? one.of : 'number',
        one.standing === 'stray' ? named.filter(isAmong(own)) : named,
      );
    }),
    ...found('code', own),
    ...found('name', directory.calledLike(line.payer)),
    ...found('sum', directory.owing(line.amount)),
  ];
  const ranked = [...groupedBy(clues, ({ contract }) => contract).entries()].flatMap(([contract, ofContract]) => {
    const invoices = new Set(ofContract.flatMap(({ invoice }) => invoice ?? []));
    return (invoices.size > 0 ? [...invoices] : [undefined]).map((invoice) => {
      const held = new Set(ofContract.filter((one) => !one.invoice || one.invoice === invoice).map(({ clue }) => clue));
      if (held.has('contract') || held.has('invoice')) held.delete('number');
      if (held.has('code')) held.delete('name');
      const weight = [...held].reduce((total, clue) => total + CLUES[clue].weight, 0);
      return { contract, invoice, weight, reasons: [...held].map((clue) => CLUES[clue].text) };
    });
  });
  return ranked
    .sort((a, b) => b.weight - a.weight || inOrder(a.contract.contractNumber, b.contract.contractNumber))
    .slice(0, MOST_SUGGESTIONS)
    .map(({ weight: _weight, ...suggestion }) => suggestion);
}
