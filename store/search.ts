import { type Expression, type RawBuilder, type SqlBool, sql } from 'kysely';

type Text = Expression<unknown>;

/** The signs that `folded` leaves out. */
const UNSEEN = /['’ʼ"«»“”„№]/g;

const wordsOf = (q: string, shortest: number): string[] =>
  q.split(/\s+/).filter((word) => word.replace(UNSEEN, '').length >= shortest);

/** An index knows a text by its runs of three characters, so it cannot find a shorter word. */
const indexedWordsOf = (q: string): string[] => wordsOf(q, 3);

export const allOf = (conditions: Expression<unknown>[]): RawBuilder<SqlBool> =>
  conditions.length > 0 ? sql`(${sql.join(conditions, sql` and `)})` : sql`true`;
const anyOf = (conditions: Expression<unknown>[]): RawBuilder<SqlBool> => sql`(${sql.join(conditions, sql` or `)})`;

export const folded = (text: Text) => sql<string>`folded(${text})`;

/** Every word is somewhere in one of the folded texts. No character has a special meaning. */
export const hasWords = (q: string, ...texts: Text[]) =>
  allOf(wordsOf(q, 1).map((word) => anyOf(texts.map((text) => sql`strpos(${text}, folded(${word})) > 0`))));

const mayHave = (text: Text, word: string) => sql`trigrams(${text}) @> trigrams(folded(${word}))`;

/** For an index on the trigrams of just this folded text, to narrow down what `hasWords` must look at. */
export const mayHaveWords = (q: string, text: Text) => allOf(indexedWordsOf(q).map((word) => mayHave(text, word)));

/** Every word is somewhere in the text, in either case. */
export const matches = (q: string, text: Text) => hasWords(q, folded(text));

/** As `matches`, for a text that has an index. */
export const matchesIndexed = (q: string, text: Text) => allOf([mayHaveWords(q, folded(text)), matches(q, text)]);

/**
 * For words that may be split between a contract and a text of the row's own. Either the contract has them all, or the
 * text has one. `ids` selects the rows of both kinds by their indexes.
 */
export function narrowedDown(q: string, id: Text, ownText: Text, ids: (mayHaveOne: Expression<SqlBool>) => Text) {
  const words = indexedWordsOf(q);
  if (words.length === 0) return sql<SqlBool>`true`;
  return sql<SqlBool>`${id} = any(array(${ids(anyOf(words.map((word) => mayHave(ownText, word))))}))`;
}

export const isBlank = (q: string): boolean => wordsOf(q, 1).length === 0;
