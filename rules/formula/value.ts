import { joined, type Phrase, say } from '../base/language.ts';
import type { Ratio } from '../base/money/ratio.ts';
import type { Hourly } from './hourly.ts';

/** Why a figure cannot be worked out yet. Equal `figure`s are the same gap. */
export interface Gap {
  /** `series:day-ahead`, `readings:EIC`, `plan`, `declared`, `input:purchaseCost`, `fact:ownUse`, `formula:price`… */
  figure: string;
  text: Phrase;
}

/** Stands in for a figure that is not known, and spreads to whatever is computed from it. It is never zero. */
export class Missing {
  readonly gaps: readonly Gap[];

  constructor(gaps: readonly Gap[]) {
    this.gaps = [...new Map(gaps.map((gap) => [gap.figure, gap])).values()];
  }

  static figure(figure: string, text: Phrase): Missing {
    return new Missing([{ figure, text }]);
  }

  /** All that the values lack, so that one task list names every missing figure. */
  static among(values: readonly unknown[]): Missing {
    return new Missing(values.flatMap((value) => (value instanceof Missing ? value.gaps : [])));
  }

  get text(): Phrase {
    return joined(this.gaps.map(({ text }) => text));
  }

  toString(): string {
    return this.text.en;
  }
}

export const isMissing = (value: unknown): value is Missing => value instanceof Missing;

/** The values, if every one of them is known. */
export function allKnown<const Values extends readonly unknown[]>(
  values: Values,
): { -readonly [Index in keyof Values]: Exclude<Values[Index], Missing> } | Missing {
  return values.some(isMissing) ? Missing.among(values) : (values as never);
}

export type Scalar = Ratio | boolean | string;
/** A yes or no for each hour is an Hourly of ones and zeros. */
export type Value = Scalar | Hourly;

export type Lookup = (name: string) => Promise<Value | Missing>;

export interface ValueType {
  of: 'number' | 'boolean' | 'text' | 'month';
  hourly?: boolean;
  /** The only texts that it can be. */
  choices?: readonly string[];
}

export type Scope = ReadonlyMap<string, ValueType>;

/** The Ukrainian is the same in the nominative and the accusative, and messages rely on that. */
const TYPE_NAMES: Record<ValueType['of'], Phrase> = {
  number: say('a number', 'число'),
  boolean: say('a yes or no', 'значення «так/ні»'),
  text: say('a text', 'текст'),
  month: say('a month', 'місяць'),
};

export const typeInWords = ({ of, hourly }: ValueType): Phrase =>
  hourly ? joined([TYPE_NAMES[of], say('for each hour', 'для кожної години')]) : TYPE_NAMES[of];
