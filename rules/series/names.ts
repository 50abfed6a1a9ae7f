import { type Phrase, say } from '../language.ts';
import type { Shape } from './series.ts';

export const SHAPE_NAMES: Record<Shape, Phrase> = {
  hourly: say('hourly', 'погодинний'),
  dated: say('dated', 'за датами'),
  monthly: say('monthly', 'місячний'),
};

export function noValue(series: string, when: Phrase, key = ''): Phrase {
  return say(
    `The series ${series}${key && ` (“${key}”)`} has no value for ${when.en}: enter it.`,
    `У ряді даних «${series}»${key && ` («${key}»)`} немає значення за ${when.uk}: внесіть його.`,
  );
}
