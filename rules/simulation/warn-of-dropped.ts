import { type Phrase, say } from '../base/language.ts';
import type { Problem } from '../catalog/offer/checker.ts';
import { type Field, isAlike } from '../catalog/offer/field.ts';
import type { Offer } from '../catalog/offer/offer.ts';

const gone = (name: string, { label }: Field): Phrase =>
  say(
    `${name} (“${label.en}”) of the published version is gone, so the values that contracts hold for it will not count: if it was renamed, keep its name and change only its label`,
    `${name} («${label.uk}») з оприлюдненої версії більше немає, тож значення з договорів не враховуватимуться: якщо це перейменування, залиште позначення й змініть лише назву`,
  );

const CHANGED = say(
  'has another type or unit than in the published version, and the values that contracts hold are not converted',
  'має інший тип або одиницю, ніж в оприлюдненій версії, а значення з договорів не перераховуються',
);

/** Contracts hold their values by name, so under a new name an agreed fee would give way to the default. */
export function droppedWarnings(published: Offer | undefined, draft: Offer): Problem[] {
  return (['facts', 'parameters', 'inputs'] as const).flatMap((group) =>
    Object.entries<Field>(published?.[group] ?? {}).flatMap(([name, was]): Problem[] => {
      const is = draft[group][name];
      if (!is) return [{ field: group, text: gone(name, was) }];
      return isAlike(was, is) ? [] : [{ field: `${group}.${name}`, text: CHANGED }];
    }),
  );
}
