import { addMonths } from '../../rules/base/days/month.ts';
import { LOCAL_FORM } from '../../rules/base/local-form.ts';
import { price, sum } from '../../rules/base/money/amounts.ts';
import { Ratio } from '../../rules/base/money/ratio.ts';
import { figureName } from '../../rules/catalog/offer/figure-names.ts';
import type { Offer } from '../../rules/catalog/offer/offer.ts';
import { isEnergy } from '../../rules/contract/account/invoice.ts';
import { type Formula, parseFormula } from '../../rules/formula/parse.ts';
import type { Step } from '../../rules/formula/pricing/step.ts';
import type { WorkedInput, WorkedStep } from '../../rules/formula/pricing/working.ts';
import { type Billed, offerBilled } from './billed.ts';
import type { Block } from './content.ts';
import { figureCell, figures, heading, month, note, onlyIf, words } from './print.ts';

const { uk } = LOCAL_FORM;

/** Those of the steps that Strum adds to an offer's which the invoice's own table does not show. */
const OWN_STEPS = new Map([
  ['change', 'Зміна заявленого обсягу'],
  ['rise', 'Зростання ціни'],
]);

function clauseSteps(offer: Offer, clause: string): Step[] {
  if (clause === 'forecastPrice' || clause === 'priceRise') return offer.forecastPrice?.steps ?? [];
  if (clause === 'finalPrice' || clause === 'increase' || clause === 'exitFee') return offer[clause]?.steps ?? [];
  return offer.fines.find(({ id }) => clause === `fines.${id}`)?.steps ?? [];
}

/** The clause's steps that were reached, with a Ukrainian name for each figure. */
function workedClause(billed: Billed) {
  const [offer, { working }] = [offerBilled(billed), billed.invoice];
  const written = clauseSteps(offer, working.clause);
  const steps = written.flatMap(({ name }) => working.steps.find((step) => step.name === name) ?? []);
  const result = isEnergy(billed.invoice) ? 'Ціна' : 'Сума штрафу';
  function labelOf(name: string): string {
    const step = written.find((one) => one.name === name);
    const monthsBack = offer.series[name]?.monthsBack;
    if (monthsBack) return `${figureName(offer, name).uk} за ${month(addMonths(billed.invoice.month, -monthsBack))}`;
    if (!step) return figureName(offer, name).uk;
    return step.label?.uk ?? (step === written.at(-1) ? result : `Розрахункова величина ${name}`);
  }
  return { steps, labelOf };
}

interface Term {
  name: string;
  factor: Ratio;
}

const numberIn = (formula: Formula): Ratio | undefined =>
  formula.node === 'literal' && formula.value instanceof Ratio ? formula.value : undefined;

/** Reads `energy + transmission / 1000` as its terms. Anything but a sum of scaled names has none. */
function termsOf(formula: Formula, factor = Ratio.ONE): Term[] | undefined {
  if (formula.node === 'name') return [{ name: formula.name, factor }];
  if (formula.node !== 'operation') return undefined;
  const { operator, left, right } = formula;
  if (operator === '+' || operator === '-') {
    const [first, rest] = [termsOf(left, factor), termsOf(right, operator === '+' ? factor : Ratio.ZERO.minus(factor))];
    return first && rest && [...first, ...rest];
  }
  const divisor = operator === '/' ? numberIn(right) : undefined;
  return divisor && termsOf(left, factor.over(divisor));
}

/** The price as a sum of parts, where the offer makes it one. */
export function priceComponents(billed: Billed): Block[] {
  const { working, basis, price: unitPrice } = billed.invoice;
  const { steps, labelOf } = workedClause(billed);
  const result = steps.at(-1);
  const terms = (result && termsOf(parseFormula(result.formula))) ?? [];
  if (terms.length < 2 || unitPrice === null || basis.cause === 'price-rise') return [];

  const known = [...working.inputs, ...steps];
  const parts = terms.flatMap(({ name, factor }) => {
    const exact = known.find((figure) => figure.name === name);
    return exact && exact.value !== '0' ? { name, amount: price(Ratio.of(exact.value).times(factor)) } : [];
  });
  return [
    {
      type: 'table',
      columns: [words('Складові ціни', 80), figures('грн/кВт·год без ПДВ', 20)],
      rows: parts.map(({ name, amount }) => [labelOf(name), figureCell(amount)]),
      closing: [['Ціна', figureCell(unitPrice)]],
    },
    ...onlyIf(
      !sum(parts.map(({ amount }) => amount)).eq(unitPrice),
      note('Ціну округлено один раз, тож сума округлених складових відрізняється від неї в останньому знаку.'),
    ),
  ];
}

/** Hourly volumes are shown as their sum, and hourly prices as their average. */
function printedValue({ value, unit = '', hours, mean }: WorkedInput | WorkedStep): string {
  if (value === 'true' || value === 'false') return value === 'true' ? 'так' : 'ні';
  if (!/^-?\d+(\.\d+)?$/.test(value)) return value;
  const quantity = (figure: string) => uk.quantity(figure, unit).trim();
  if (!hours || !mean) return quantity(value);
  return unit.includes('/') ? `${quantity(mean)}, середнє за ${hours} год` : `${quantity(value)}, сума за ${hours} год`;
}

/** Every figure and formula behind the price or the fine, as they were stored with the invoice. */
export function workingAnnex(billed: Billed, title: string): Block[] {
  const { working } = billed.invoice;
  const { steps, labelOf } = workedClause(billed);
  const own = working.steps.filter((step) => OWN_STEPS.has(step.name) && !steps.includes(step));
  if (steps.length + own.length === 0) return [];
  const rows = [
    ...working.inputs.map((input) => [labelOf(input.name), input.name, printedValue(input)]),
    ...steps.map((step) => [labelOf(step.name), `${step.name} = ${step.formula}`, printedValue(step)]),
    ...own.map((step) => [String(OWN_STEPS.get(step.name)), step.formula, printedValue(step)]),
  ];
  const columns = [words('Показник', 36), words('Позначення та формула', 38), figures('Значення', 26)];
  return [heading(title), { type: 'table', columns, rows }];
}
