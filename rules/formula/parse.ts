import jsep from 'jsep';
import { Ratio } from '../money/ratio.ts';
import type { Scalar } from './value.ts';

const OPERATORS = ['+', '-', '*', '/', '<', '<=', '>', '>=', '==', '!=', '&&', '||'] as const;
const FUNCTIONS = ['min', 'max', 'abs', 'round', 'sum', 'if'] as const;
const MAX_DEPTH = 40;

export type Operator = (typeof OPERATORS)[number];
export type FunctionName = (typeof FUNCTIONS)[number];

export type Formula =
  | { node: 'literal'; value: Scalar }
  | { node: 'name'; name: string }
  | { node: 'operation'; operator: Operator; left: Formula; right: Formula }
  | { node: 'call'; name: FunctionName; args: Formula[] };

export class FormulaError extends Error {}

function literal({ value, raw }: jsep.Literal): Scalar {
  if (typeof value === 'boolean' || typeof value === 'string') return value;
  // jsep has read the number as a float; its source text is exact.
  if (/^\d{1,15}(\.\d{1,15})?$/.test(raw)) return Ratio.of(raw);
  throw new FormulaError(`"${raw}" is not a plain number: write it like 0.25 or 1000`);
}

function convert(expression: jsep.Expression, depth: number): Formula {
  if (depth > MAX_DEPTH) throw new FormulaError(`is nested more than ${MAX_DEPTH} deep: split it into steps`);
  const inner = (child: jsep.Expression): Formula => convert(child, depth + 1);
  const tree = expression as jsep.CoreExpression;
  switch (tree.type) {
    case 'Literal':
      return { node: 'literal', value: literal(tree) };
    case 'Identifier':
      return { node: 'name', name: tree.name };
    case 'UnaryExpression': {
      if (tree.operator !== '-' && tree.operator !== '!') break;
      const [operator, value] = tree.operator === '-' ? (['-', Ratio.ZERO] as const) : (['==', false] as const);
      return { node: 'operation', operator, left: { node: 'literal', value }, right: inner(tree.argument) };
    }
    case 'BinaryExpression': {
      const operator = OPERATORS.find((known) => known === tree.operator);
      if (!operator) throw new FormulaError(`"${tree.operator}" is not an operator: use ${OPERATORS.join(' ')}`);
      return { node: 'operation', operator, left: inner(tree.left), right: inner(tree.right) };
    }
    case 'CallExpression': {
      const name = FUNCTIONS.find((known) => known === tree.callee.name);
      if (!name) throw new FormulaError(`calls an unknown function: use ${FUNCTIONS.join(', ')}`);
      return { node: 'call', name, args: tree.arguments.map(inner) };
    }
    case 'Compound':
      throw new FormulaError('must be one expression: look for a missing operator, or a comma in place of a point');
  }
  throw new FormulaError('may hold only numbers, names, operators, brackets and functions');
}

/** The text becomes a tree that is walked. It is never run as code. */
export function parseFormula(text: string): Formula {
  let tree: jsep.Expression;
  try {
    tree = jsep(text);
  } catch (error) {
    throw new FormulaError(`cannot be read: ${(error as Error).message}`);
  }
  return convert(tree, 0);
}
