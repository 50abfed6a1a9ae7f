import { type Phrase, say } from '../../rules/base/language.ts';
import { type Field, type FieldValues, fieldsPhrase, SUPPLY_SUSPENDED } from '../../rules/catalog/offer/field.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import type { Reference } from '../../rules/catalog/reference/reference.ts';
import type { PortfolioContract } from '../model/content.ts';
import type { Fault, Place } from '../model/finding.ts';
import { fieldUnder, inputValue } from '../validate/field-cells.ts';

interface Meaning {
  group: 'facts' | 'parameters';
  name: string;
  field: Field;
}

interface Fields extends Record<Meaning['group'], FieldValues> {
  places: Record<string, Place>;
  faults: Fault[];
}

function notAskedFor({ id, parameters }: Offer, heading: string): Phrase {
  const { en, uk } = fieldsPhrase(parameters) ?? say('none', 'немає');
  return say(
    `“${heading}” is not a column of the template, a fact, or a parameter of ${id}: rename it, or empty this cell. The parameters are: ${en}.`,
    `«${heading}» не є стовпцем шаблону, фактом чи параметром пропозиції «${id}»: перейменуйте його або очистіть клітинку. Параметри: ${uk}.`,
  );
}

/** Reads the further columns of one offer's contracts. A fact that only another offer asks for is kept, as on joining. */
export function fieldsReader(offer: Offer, { offers }: Reference): (cells: PortfolioContract['cells']) => Fields {
  const ofAnyOffer = [...offers.values()].flat().map(({ facts }) => facts);
  const anyFacts = Object.assign({ supplySuspended: SUPPLY_SUSPENDED }, ...ofAnyOffer, offer.facts);
  const meanings = new Map<string, Meaning | undefined>();

  function meaningOf(heading: string): Meaning | undefined {
    if (!meanings.has(heading)) {
      const parameter = fieldUnder(heading, offer.parameters);
      const [name, field] = parameter ?? fieldUnder(heading, offer.facts) ?? fieldUnder(heading, anyFacts) ?? [];
      meanings.set(heading, name && field ? { group: parameter ? 'parameters' : 'facts', name, field } : undefined);
    }
    return meanings.get(heading);
  }

  return (cells) => {
    const fields: Fields = { facts: {}, parameters: {}, places: {}, faults: [] };
    for (const cell of cells) {
      const { row, column, heading, text } = cell;
      const refuse = (cause: Phrase) => fields.faults.push({ row, column, text: cause });
      const meaning = meaningOf(heading);
      if (!meaning) {
        refuse(notAskedFor(offer, heading));
        continue;
      }
      const { group, name, field } = meaning;
      const [{ value, fault }, first] = [inputValue(field, cell), fields.places[`${group}.${name}`]?.column];
      if (fault) refuse(say(`“${text}” ${fault.en}.`, `«${text}» ${fault.uk}.`));
      else if (first) {
        refuse(say(`Column ${first} gives the same: keep one.`, `Те саме вже є у стовпці ${first}: залиште один.`));
      } else {
        fields[group][name] = value;
        fields.places[`${group}.${name}`] = { row, column };
      }
    }
    return fields;
  };
}
