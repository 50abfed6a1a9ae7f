import { InputAdornment } from '@mui/material';
import { Day } from '../../rules/base/days/day.ts';
import { say } from '../../rules/base/language.ts';
import { readDay } from '../../rules/base/parse/day.ts';
import { readMonth } from '../../rules/base/parse/month.ts';
import { type Reading, readNumber } from '../../rules/base/parse/number.ts';
import { InputRow } from '../forms/labelled.tsx';
import { typedFigure } from '../forms/number-input.tsx';
import { day, localised, quantity, unitName } from '../language/format.ts';
import { language, t } from '../language/language.ts';
import { asEntries, asList, asText, type Control, fieldOf, type Line } from './control.ts';
import { FindingsAt } from './findings.tsx';
import { TypedSpot, type TypedSpotProps } from './typed-spot.tsx';

type Typing = Omit<TypedSpotProps, 'spot'>;

function typed(typing: () => Typing, inWords: (value: unknown) => string = (value) => typing().show(value)): Control {
  return {
    Edit: (spot) => <TypedSpot spot={spot} {...typing()} />,
    read: (value) => (value === undefined ? [] : [{ under: [], text: inWords(value) }]),
  };
}

export const plainly = { read: (text: string): Reading => ({ value: text.trim() }), show: asText };

export const text = (placeholder?: string): Control => typed(() => ({ ...plainly, placeholder }));

const isFigure = (value: unknown): boolean => /^-?\d+(\.\d+)?$/.test(asText(value));

export const asFigure = {
  read: (given: string) => readNumber(given, language()),
  show: (value: unknown) => (isFigure(value) ? typedFigure(asText(value)) : asText(value)),
};

export function number(unit?: string, placeholder?: string): Control {
  const endAdornment = () => unit && <InputAdornment position="end">{unitName(unit)}</InputAdornment>;
  return typed(
    () => ({ ...asFigure, endAdornment: endAdornment(), placeholder: placeholder && typedFigure(placeholder) }),
    (value) => quantity(asText(value), unit),
  );
}

export function readCount(given: string): Reading<number> {
  return /^\s*\d{1,3}\s*$/.test(given)
    ? { value: Number(given) }
    : { fault: say('must be a whole number', 'має бути цілим числом') };
}

export const count: Control = typed(() => ({ read: readCount, show: asText }));

export const aDay: Control = typed(() => ({
  read: readDay,
  show: (value) => (Day.safeParse(value).success ? day(asText(value)) : asText(value)),
  placeholder: t('DD.MM.YYYY', 'ДД.ММ.РРРР'),
}));

export const asMonth = { read: readMonth, show: (value: unknown) => localised(asText(value)) };
export const aMonth: Control = typed(() => ({ ...asMonth, placeholder: t('MM.YYYY', 'ММ.РРРР') }));

/** Several values in one input, apart by semicolons, tabs or lines. */
export function several({ read, show }: Pick<Typing, 'read' | 'show'>): Pick<Typing, 'read' | 'show'> {
  return {
    read(given) {
      const readings = given
        .trim()
        .replace(/;$/, '')
        .split(/[;\t\n]/)
        .map(read);
      const fault = readings.find((one) => one.fault)?.fault;
      return fault ? { fault } : { value: readings.map(({ value }) => value) };
    },
    show: (value) => (Array.isArray(value) ? value.map(show).join('; ') : asText(value)),
  };
}

export const texts: Control = {
  ...typed(() => ({ ...several(plainly), help: t('With semicolons between them', 'Через крапку з комою') })),
  wide: true,
};

/** One figure for every hour, 24 by the clock, or all the hours of a month. */
export function hourly(unit: string): Control {
  const placeholder = () => t('One value, or 24 with semicolons', 'Одне значення або 24 через «;»');
  return typed(
    () => ({
      ...several({ ...asFigure, show: (value) => asFigure.show(value).replaceAll(' ', '\u00a0') }),
      multiline: true,
      maxRows: 2,
      placeholder: placeholder(),
      endAdornment: <InputAdornment position="end">{unitName(unit)}</InputAdornment>,
    }),
    (value) => asList(value).slice(0, 24).map(asFigure.show).join('; '),
  );
}

/** The same words in both languages. Left empty in both, they are left out. */
export function bilingual(kind?: Line['kind']): Control {
  const languages = () =>
    [
      ['uk', t('Ukrainian', 'українською')],
      ['en', t('English', 'англійською')],
    ] as const;
  return {
    wide: true,
    Edit(spot) {
      const set = (words: unknown) => spot.set(Object.keys(asEntries(words)).length > 0 ? words : undefined);
      return (
        <div data-path={spot.path}>
          <InputRow>
            {languages().map(([code, name]) => (
              <TypedSpot
                key={code}
                spot={fieldOf({ ...spot, set }, code, `${spot.label}, ${name}`)}
                {...plainly}
                multiline
                inputProps={{ lang: code }}
                sx={{ typography: 'body2' }}
              />
            ))}
          </InputRow>
          <FindingsAt path={spot.path} />
        </div>
      );
    },
    read: (value) =>
      languages().flatMap(([code, name]): Line[] => {
        const words = asText(asEntries(value)[code]);
        if (!words) return [];
        return [code === language() ? { under: [], text: words, kind } : { under: [name], text: words, kind: 'aside' }];
      }),
  };
}
