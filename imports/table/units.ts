import { say } from '../../rules/base/language.ts';
import { decimal } from '../../rules/base/money/amounts.ts';
import type { Choices } from '../model/choices.ts';
import type { Place } from '../model/finding.ts';
import type { Report } from '../report.ts';
import { fold } from './fold.ts';
import { listed } from './quoted.ts';

export interface Unit {
  of: 'energy' | 'price' | 'percent';
  /** The power of ten that turns a figure into kWh, or into UAH/MWh. */
  power: number;
}

const MONEY = '(?:(грн|uah|гривень|коп|копійок|kop) (?:без пдв )?(?:за |per )?(?:1 )?(?:тис )?)?';
const ENERGY = new RegExp(`(?:^| )${MONEY}(?:([кмгkmg]) ?)?(?:вт|wt?)( ?(?:х?год\\S*|г|ч|час|h|hrs?))?(?= |$)`, 'g');
const POWERS: Record<string, number> = { '': -3, к: 0, k: 0, м: 3, m: 3, г: 6, g: 6 };

const IN_FULL: [RegExp, string][] = [
  [/кіло ?ват\S*|kilo ?watts?/g, 'квт'],
  [/мега ?ват\S*|mega ?watts?/g, 'мвт'],
  [/(?<=вт )hours?/g, 'год'],
  [/(?<=^| )(1 ?000|000|т)(?= (квт|kw))/g, 'тис'],
];

function multipleIn(words: string): number {
  const [, multiple] = /(?:^| )(млн|millions?|тис|тисяч\S*|тыс|thousands?|ths)(?! грн| uah)(?: |$)/.exec(words) ?? [];
  return multiple ? (/^[мm]/.test(multiple) ? 6 : 3) : 0;
}

/** Read `loosely`, кВт stands for кВт·год and «тис.» for thousands of them, as they do over a column of volumes. */
export function unitsIn(text: string, { loosely = false } = {}): Unit[] {
  const folded = fold(text.replace(/(?<=[a-z])(?=[MK][Ww]h)/, ' '));
  const words = IN_FULL.reduce((result, [pattern, short]) => result.replace(pattern, short), folded);
  const multiple = multipleIn(words);
  const units = [...words.matchAll(ENERGY)].flatMap(([, money, prefix = '', hour]): Unit[] => {
    const power = (POWERS[prefix] ?? 0) + multiple;
    if (!hour && !(prefix && (loosely || money))) return [];
    return [money ? { of: 'price', power: 3 - power - (/^[кk]/.test(money) ? 2 : 0) } : { of: 'energy', power }];
  });
  if (!loosely || units.length > 0) return units;
  if (/%|percent|відсот/.test(words)) return [{ of: 'percent', power: 0 }];
  return multiple ? [{ of: 'energy', power: multiple }] : [];
}

export const scaled = (figure: string, power: number): string =>
  power === 0 ? figure : decimal(`${figure}e${power}`).toFixed();

export function chosenUnit(of: Unit['of'], { unit }: Choices): Unit | undefined {
  if (!unit || of === 'percent') return undefined;
  return { of, power: (unit === 'MWh') === (of === 'energy') ? 3 : 0 };
}

/** The unit that all these texts agree on, and that the choice does not contradict. */
export function agreedUnit(
  named: readonly { text: string; unit: Unit }[],
  place: Place,
  choices: Choices,
  report: Report,
): Unit | undefined {
  const unit = named[0]?.unit;
  if (!unit) return undefined;
  const { en, uk } = listed([...new Set(named.map(({ text }) => text))]);
  if (named.some((other) => other.unit.of !== unit.of || other.unit.power !== unit.power)) {
    const text = say(
      `Different units are named in ${en}. Name just one.`,
      `У ${uk} названо різні одиниці. Залиште одну.`,
    );
    return report.fault(place, text);
  }
  if (choices.unit && chosenUnit(unit.of, choices)?.power !== unit.power) {
    const text = say(`The unit in ${en} is not the one that was chosen.`, `Одиниця виміру в ${uk} не та, яку обрано.`);
    return report.fault(place, text, 'unit');
  }
  return unit;
}
