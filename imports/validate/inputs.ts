import { type Phrase, say } from '../../rules/base/language.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import type { LoadedPeriod, Period } from '../../rules/billing/periods/period.ts';
import { inputsOf } from '../../rules/billing/periods/period-figures.ts';
import { submitInputs } from '../../rules/billing/periods/submissions.ts';
import { type Field, type FieldValues, fieldsPhrase } from '../../rules/catalog/offer/field.ts';
import type { InputCell } from '../model/content.ts';
import type { Finding } from '../model/finding.ts';
import { fieldUnder, inputValue } from './field-cells.ts';
import { aboutPeriod, inPlaceOf, isWrong, touching, type Validation, wrongBy } from './validation.ts';

type Value = FieldValues[string];
type Verdict = Pick<Finding, 'state' | 'text'> & { given?: [name: string, value: Value] };

export type PlacedCell = InputCell & { row: number };

function inWords(value: Value): Phrase {
  if (typeof value === 'string') return say(value, value);
  return value ? say('yes', 'так') : say('no', 'ні');
}

const isEqual = (field: Field, a: Value, b: Value): boolean =>
  field.type === 'number' ? decimal(String(a)).eq(String(b)) : a === b;

/** A column of words, such as the consumer's name, may be there for people. A figure that nobody asked for is a mistake. */
function notAsked({ offer }: Period, { heading, figure }: InputCell): Verdict {
  const asked = fieldsPhrase(offer.inputs) ?? say('nothing', 'нічого');
  return {
    state: figure === undefined ? 'skipped' : 'wrong',
    text: say(
      `“${heading}” is not an input of this contract's offer, which asks for ${asked.en}.`,
      `«${heading}» не є показником пропозиції цього договору. Вона потребує: ${asked.uk}.`,
    ),
  };
}

function validateCell(period: Period, cell: InputCell, taken: FieldValues): Verdict {
  const found = fieldUnder(cell.heading, period.offer.inputs);
  if (!found) return notAsked(period, cell);
  const [name, field] = found;
  const { en, uk } = field.label;
  const { value, fault } =
    name in taken ? { value: undefined, fault: say('is given twice', 'вказано двічі') } : inputValue(field, cell);
  if (fault)
    return { state: 'wrong', text: say(`${en}: “${cell.text}” ${fault.en}.`, `${uk}: «${cell.text}» ${fault.uk}.`) };

  const [before, shown] = [inputsOf(period)[name], inWords(value)];
  const state = before === undefined ? 'new' : isEqual(field, before, value) ? 'same' : 'changed';
  const was = state === 'changed' && before !== undefined ? inWords(before) : undefined;
  return { state, text: inPlaceOf(say(`${en}: ${shown.en}`, `${uk}: ${shown.uk}`), was), given: [name, value] };
}

export function validateInputs(period: LoadedPeriod, cells: readonly PlacedCell[]): Validation {
  const [taken, after, findings]: [FieldValues, FieldValues, Finding[]] = [{}, {}, []];
  for (const cell of cells) {
    const { given, ...verdict } = validateCell(period, cell, taken);
    const isChange = !!given && verdict.state !== 'same';
    if (given) taken[given[0]] = given[1];
    if (isChange) after[given[0]] = given[1];
    findings.push({
      row: cell.row,
      column: cell.column,
      ...aboutPeriod(period),
      ...verdict,
      ...(isChange && touching(period)),
    });
  }
  if (findings.some(isWrong) || Object.keys(after).length === 0) return { findings };
  try {
    const before = Object.fromEntries(Object.entries(inputsOf(period)).filter(([name]) => name in after));
    return { findings, change: { action: 'inputs', changes: submitInputs(period, after), before, after } };
  } catch (error) {
    return { findings: [{ row: cells[0]?.row, ...aboutPeriod(period), ...wrongBy(error) }] };
  }
}
