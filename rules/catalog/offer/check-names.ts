import { say } from '../../base/language.ts';
import type { Checker } from './checker.ts';
import { misfit } from './field.ts';
import type { Offer } from './offer.ts';
import { isBuiltIn } from './scopes.ts';

/** The facts, parameters, inputs and series that an offer declares. */
export function checkNames(check: Checker, offer: Offer): void {
  const taken = new Set<string>();
  for (const group of ['facts', 'parameters', 'inputs', 'series'] as const) {
    for (const name of Object.keys(offer[group])) {
      check.require(
        !isBuiltIn(name) && !taken.has(name),
        `${group}.${name}`,
        say('is taken: choose another name', 'цю назву вже зайнято: оберіть іншу'),
      );
      taken.add(name);
    }
  }
  for (const group of ['facts', 'parameters', 'inputs'] as const) {
    for (const [name, field] of Object.entries(offer[group])) {
      if (field.default === undefined) continue;
      const fault =
        group === 'parameters'
          ? misfit(field, field.default)
          : say('only a parameter has a default', 'типове значення може мати лише параметр');
      if (fault) check.problems.push({ field: `${group}.${name}.default`, text: fault });
    }
  }
  for (const [name, { key, shape, monthsBack, fallback }] of Object.entries(offer.series)) {
    check.require(
      !key || offer.parameters[key]?.type === 'text',
      `series.${name}.key`,
      say('must name a text parameter', 'має вказувати на текстовий параметр'),
    );
    check.require(
      !monthsBack || shape === 'monthly',
      `series.${name}.monthsBack`,
      say('is for monthly series only', 'лише для місячних рядів даних'),
    );
    check.require(
      !fallback || shape !== 'hourly',
      `series.${name}.fallback`,
      say('is not for hourly series', 'не застосовується до погодинних рядів даних'),
    );
  }
}
