import { joined, type Phrase, say } from '../base/language.ts';
import { decimal } from '../base/money/amounts.ts';
import { Refusal } from '../base/refusal.ts';
import type { Problem } from '../catalog/offer/checker.ts';
import type { Example } from '../catalog/offer/example.ts';
import type { Offer } from '../catalog/offer/offer.ts';
import type { Reference } from '../catalog/reference/reference.ts';
import type { NewInvoice } from '../contract/account/invoice.ts';
import { isMissing, Missing } from '../formula/value.ts';
import { billExample } from './bill-example.ts';

const plain = (figure: string): string => decimal(figure).toFixed();
const listed = (items: readonly Phrase[], none: Phrase): Phrase => (items.length > 0 ? joined(items, ', ') : none);

function invoiceInWords({ price, total, instalments }: NonNullable<Example['expect']['final']> | NewInvoice): Phrase {
  const toPay = listed(
    instalments.map(({ amount, dueOn }) => say(`${plain(amount)} UAH by ${dueOn}`, `${plain(amount)} грн до ${dueOn}`)),
    say('nothing', 'нічого'),
  );
  const priced = price === null ? say('price none', 'без ціни') : say(`price ${plain(price)}`, `ціна ${plain(price)}`);
  return say(
    `${priced.en}, total ${plain(total)} UAH, to pay ${toPay.en}`,
    `${priced.uk}, разом ${plain(total)} грн, до сплати ${toPay.uk}`,
  );
}

const finesInWords = (fines: [string | undefined, string][]): Phrase =>
  listed(
    fines
      .map(([id, amount]) => `${id} ${plain(amount)}`)
      .sort()
      .map((fine) => say(`${fine} UAH`, `${fine} грн`)),
    say('no fine', 'без штрафів'),
  );

const idsInWords = (ids: readonly string[]): Phrase =>
  listed(
    ids.toSorted().map((id) => say(id, id)),
    say('none', 'немає'),
  );

const NO_ADVANCE = Missing.figure(
  'advance',
  say('The offer has no advance.', 'Пропозиція не передбачає попередньої оплати.'),
);

async function mismatches(offer: Offer, example: Example, reference: Reference): Promise<Problem[]> {
  const { criteria, advance = NO_ADVANCE, settlement } = await billExample(offer, example, reference);
  const { expect } = example;
  const [final = Missing.among([settlement]), ...fines] = isMissing(settlement) ? [] : settlement;
  const got = (invoice: NewInvoice | Missing) => (isMissing(invoice) ? invoice.text : invoiceInWords(invoice));
  const comparisons: Record<string, [expected: Phrase | undefined, actual: Phrase]> = {
    failedCriteria: [expect.failedCriteria && idsInWords(expect.failedCriteria), idsInWords(criteria.failed)],
    advance: [expect.advance && invoiceInWords(expect.advance), got(advance)],
    final: [expect.final && invoiceInWords(expect.final), got(final)],
    fines: [
      expect.fines && finesInWords(Object.entries(expect.fines)),
      isMissing(final) ? got(final) : finesInWords(fines.map(({ basis, total }) => [basis.fine, total])),
    ],
  };
  return Object.entries(comparisons).flatMap(([part, [expected, actual]]) => {
    if (!expected || expected.en === actual.en) return [];
    const text = say(
      `expects ${expected.en}, but gets: ${actual.en}`,
      `очікується: ${expected.uk}; виходить: ${actual.uk}`,
    );
    return [{ field: `expect.${part}`, text }];
  });
}

/** The offer must have passed `checkOffer`. */
export async function runExamples(offer: Offer, reference: Reference): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [index, example] of offer.examples.entries()) {
    try {
      const found = await mismatches(offer, example, reference);
      problems.push(...found.map(({ field, text }) => ({ field: `examples[${index}].${field}`, text })));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const { field, text } = error;
      problems.push({ field: `examples[${index}]${field ? `.${field}` : ''}`, text });
    }
  }
  return problems;
}
