import { z } from 'zod';
import type { Scalar, ValueType } from '../formula/value.ts';
import { decimal, Figure } from '../money/amounts.ts';
import { Ratio } from '../money/ratio.ts';
import { Unit } from '../pricing/step.ts';
import { invalid } from '../refusal.ts';
import { Bilingual, line, Name } from '../words.ts';

const Word = line(100);

export const NumberField = z.strictObject({
  type: z.literal('number'),
  label: Bilingual,
  unit: Unit.optional(),
  min: Figure.optional(),
  max: Figure.optional(),
  default: Figure.optional(),
});

/** A fact, a parameter or a period input, typed so that a form can be built from it. */
export const Field = z.discriminatedUnion('type', [
  NumberField,
  z.strictObject({ type: z.literal('boolean'), label: Bilingual, default: z.boolean().optional() }),
  z.strictObject({
    type: z.literal('text'),
    label: Bilingual,
    choices: z.array(Word).min(1).max(200).optional(),
    default: Word.optional(),
    /** For a series key that may be left out. */
    optional: z.boolean().optional(),
  }),
]);
export type Field = z.infer<typeof Field>;

/** The one fact that every offer has. */
export const SUPPLY_SUSPENDED: Field = {
  type: 'boolean',
  label: { uk: 'Постачання призупинено', en: 'Supply is suspended' },
};

const FieldValue = z.union([z.boolean(), Word], 'must be true, false, or a text or number in quotes');
export const FieldValues = z.record(Name, FieldValue);
export type FieldValues = z.infer<typeof FieldValues>;

export const typeOfField = (field: Field): ValueType => ({
  of: field.type,
  choices: field.type === 'text' ? field.choices : undefined,
});

/** What is wrong with the value, if anything. */
export function misfit(field: Field, value: string | boolean): string | undefined {
  if (field.type === 'boolean') return typeof value === 'boolean' ? undefined : 'must be true or false, without quotes';
  if (field.type === 'text') {
    if (typeof value !== 'string') return 'must be a text';
    return field.choices?.includes(value) === false ? `must be one of ${field.choices.join(', ')}` : undefined;
  }
  const { data, error } = Figure.safeParse(value);
  if (error) return error.issues[0]?.message;
  if (field.min && decimal(data).lt(field.min)) return `must be ${field.min} or more`;
  return field.max && decimal(data).gt(field.max) ? `must be ${field.max} or less` : undefined;
}

export const scalarOf = (field: Field, value: string | boolean): Scalar =>
  field.type === 'number' ? Ratio.of(String(value)) : value;

/** Refuses a name that is not declared, and a value of the wrong type. `within` is the path that they came under. */
export function refuseMisfits(values: FieldValues, fields: Record<string, Field>, within = ''): void {
  for (const [name, value] of Object.entries(values)) {
    const field = fields[name];
    const known = Object.keys(fields).join(', ');
    const fault = field ? misfit(field, value) : `is not asked for: ${known ? `use ${known}` : 'leave it out'}`;
    if (fault) throw invalid(within + name, `${fault}.`);
  }
}
