import type { Phrase } from '../base/language.ts';
import { typeOfFormula } from './check.ts';
import { type Culprit, FormulaError, parseFormula } from './parse.ts';
import type { Scope } from './value.ts';

interface Token {
  spelling: string;
  from: number;
  to: number;
}

/** Quoted texts, numbers, names as jsep reads them, runs of one operator, and any other character. */
const TOKEN = /'[^']*'|"[^"]*"|[\d.]+(?:e[+-]?\d+)?|[\w$\P{ASCII}]+|[=!]==?|[<>]=|([<>*&|?])\1*|\S/giu;
const STARTS_VALUE = /^['"\w$.\P{ASCII}]/u;

const tokensOf = (text: string): Token[] =>
  [...text.matchAll(TOKEN)].map(({ 0: spelling, index }) => ({ spelling, from: index, to: index + spelling.length }));

/** A separator outside all brackets, or a value that follows another with no operator between. */
function secondExpression(tokens: readonly Token[]): Token | undefined {
  let depth = 0;
  return tokens.find(({ spelling }, index) => {
    const before = tokens[index - 1]?.spelling ?? '';
    depth += Number(spelling === '(') - Number(spelling === ')');
    if (spelling === ',' || spelling === ';') return depth === 0;
    return STARTS_VALUE.test(spelling) && (before === ')' || STARTS_VALUE.test(before));
  });
}

function tokenAt(culprit: Culprit, tokens: readonly Token[]): Token | undefined {
  if (culprit.kind === 'second-expression') return secondExpression(tokens);
  if (culprit.kind === 'place') return tokens.find(({ to }) => to > culprit.index) ?? tokens.at(-1);
  return tokens.find(({ spelling }, index) => {
    const isCalled = tokens[index + 1]?.spelling === '(';
    return spelling === culprit.spelling && (culprit.kind === 'token' || isCalled === (culprit.kind === 'function'));
  });
}

/** The first fault of a formula, and the characters to underline for it. `to` is not included. */
export function diagnose(text: string, scope: Scope): { from: number; to: number; text: Phrase } | undefined {
  try {
    typeOfFormula(parseFormula(text), scope);
    return undefined;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { from = 0, to = text.length } = (error.culprit && tokenAt(error.culprit, tokensOf(text))) ?? {};
    return { from, to, text: error.text };
  }
}
