import { type Phrase, say } from '../../rules/base/language.ts';
import type { Consumer } from '../../rules/catalog/parties/consumer.ts';
import { isSameName } from './same-name.ts';

/** `row` is there if the consumer is in the file, and not yet stored. */
export type KnownConsumer = Pick<Consumer, 'code' | 'kind' | 'name'> & { row?: number };

const keyOf = ({ code, kind }: KnownConsumer): string => `${kind} ${code}`;

/** Contracts of one code and kind have one consumer, whose cabinet shows them all. */
export class KnownConsumers {
  private readonly byCode: Map<string, KnownConsumer>;

  constructor(stored: readonly KnownConsumer[]) {
    this.byCode = new Map(stored.map((consumer) => [keyOf(consumer), consumer]));
  }

  /** Enrols a file's consumer, and gives the one who has their code under another name. */
  enrol(consumer: KnownConsumer): KnownConsumer | undefined {
    const known = this.byCode.get(keyOf(consumer)) ?? consumer;
    this.byCode.set(keyOf(consumer), known);
    return isSameName(known.name, consumer.name) ? undefined : known;
  }
}

export function underAnotherName({ code, name, row }: KnownConsumer): Phrase {
  const where = row ? say(`in row ${row}`, `у рядку ${row}`) : say('in Strum', 'у Strum');
  return say(
    `The code “${code}” belongs to “${name}” ${where.en}, whose cabinet would show this contract and its debts. Correct the code or the name, or confirm that it is the same consumer.`,
    `Код «${code}» ${where.uk} має споживач «${name}», і в його кабінеті буде видно цей договір та борги за ним. Виправте код чи назву або підтвердьте, що це той самий споживач.`,
  );
}
