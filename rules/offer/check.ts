import { OWN_KINDS } from '../contracts/message-kinds.ts';
import { Figure, sum } from '../money/amounts.ts';
import { Checker, type Problem } from './checker.ts';
import { misfit } from './field.ts';
import type { Offer } from './offer.ts';
import { isBuiltIn, scopesOf } from './scopes.ts';

type Scopes = ReturnType<typeof scopesOf>;

function checkNames(check: Checker, offer: Offer): void {
  const taken = new Set<string>();
  for (const group of ['facts', 'parameters', 'inputs', 'series'] as const) {
    for (const name of Object.keys(offer[group])) {
      check.require(!isBuiltIn(name) && !taken.has(name), `${group}.${name}`, 'is taken: choose another name');
      taken.add(name);
    }
  }
  for (const group of ['facts', 'parameters', 'inputs'] as const) {
    for (const [name, field] of Object.entries(offer[group])) {
      if (field.default === undefined) continue;
      const fault = group === 'parameters' ? misfit(field, field.default) : 'only a parameter has a default';
      check.require(!fault, `${group}.${name}.default`, String(fault));
    }
  }
  for (const [name, { key, shape, monthsBack, fallback }] of Object.entries(offer.series)) {
    check.require(!key || offer.parameters[key]?.type === 'text', `series.${name}.key`, 'must name a text parameter');
    check.require(!monthsBack || shape === 'monthly', `series.${name}.monthsBack`, 'is for monthly series only');
    check.require(!fallback || shape !== 'hourly', `series.${name}.fallback`, 'is not for hourly series');
  }
}

function checkJoining(check: Checker, { joining, term, prolongation }: Offer, scopes: Scopes): void {
  const { openFrom, openTo } = joining;
  check.require(!openFrom || !openTo || openFrom <= openTo, 'joining.openTo', 'must not be before openFrom');
  check.term('joining.window', joining.window, 'receipt');
  check.options('joining.criteria', joining.criteria, scopes.criterion);
  check.date('term.inForce', term.inForce, ['receipt', 'supply start']);
  if (prolongation.by === 'silence') check.date('prolongation.noticeBy', prolongation.noticeBy, ['term end']);
}

function checkVolume(check: Checker, { volume }: Offer, scopes: Scopes): void {
  check.uniqueIds('volume.limits', volume.limits);
  for (const [index, { maxKwh }] of volume.limits.entries()) {
    check.number(`volume.limits[${index}].maxKwh`, maxKwh, scopes.limit);
  }
  check.date('volume.changeUntil', volume.changeUntil, ['M']);
  check.date('volume.planDue', volume.planDue, ['M']);
  check.date('volume.planUntil', volume.planUntil, ['M', 'that day']);
}

function checkAdvance(check: Checker, offer: Offer, scopes: Scopes): void {
  const { forecastPrice, advance, increase, priceRise } = offer;
  check.require(!advance || forecastPrice, 'forecastPrice', 'is needed to price the advance');
  for (const part of ['forecastPrice', 'increase', 'priceRise'] as const) {
    check.require(advance || !offer[part], part, 'has no use without an advance: add one, or remove this');
  }
  if (forecastPrice) check.calculation('forecastPrice.steps', forecastPrice.steps, scopes.forecast);
  if (increase) check.calculation('increase.steps', increase.steps, scopes.increase);
  check.date('increase.due', increase?.due, ['M', 'receipt']);
  check.date('priceRise.due', priceRise?.due, ['M', 'receipt']);
  if (!advance) return;

  check.date('advance.issueOn', advance.issueOn, ['M']);
  check.options('advance.schedules', advance.schedules, scopes.schedule);
  for (const [index, { instalments }] of advance.schedules.entries()) {
    const field = `advance.schedules[${index}].instalments`;
    for (const [position, { percent, due }] of instalments.entries()) {
      check.number(`${field}[${position}].percent`, percent, scopes.schedule);
      check.date(`${field}[${position}].due`, due, ['M', 'receipt']);
    }
    const fixed = sum(instalments.map(({ percent }) => percent).filter((text) => Figure.safeParse(text).success));
    check.require(fixed.lte(100), field, `the shares make ${fixed}%: they must not be above 100%`);
  }
}

function checkSettlement(check: Checker, offer: Offer, scopes: Scopes): void {
  check.calculation('finalPrice.steps', offer.finalPrice.steps, scopes.final);
  check.date('finalInvoice.issueBy', offer.finalInvoice.issueBy, ['M']);
  check.date('finalInvoice.due', offer.finalInvoice.due, ['M', 'receipt']);
  check.date('finalInvoice.signBy', offer.finalInvoice.signBy, ['M', 'receipt']);
  for (const [index, { id }] of offer.warnings.entries()) {
    check.require(
      !OWN_KINDS.includes(id),
      `warnings[${index}].id`,
      "is the kind of one of Strum's own messages: choose another",
    );
  }
  check.term('payments.due', offer.payments.due, 'receipt');
  for (const [group, checkSteps] of [['fines', 'calculation'] as const, ['warnings', 'steps'] as const]) {
    check.uniqueIds(group, offer[group]);
    for (const [index, { when, steps }] of offer[group].entries()) {
      check.condition(
        `${group}[${index}].when`,
        when,
        check[checkSteps](`${group}[${index}].steps`, steps, scopes.fine),
      );
    }
  }
}

function checkEnding(check: Checker, { arrears, supplierNotice, exitFee }: Offer, scopes: Scopes): void {
  check.uniqueIds('arrears', arrears);
  for (const [index, { on, when, action }] of arrears.entries()) {
    check.date(`arrears[${index}].on`, on, ['due date']);
    check.condition(`arrears[${index}].when`, when, scopes.arrears);
    const grounded = action !== 'give-notice' || supplierNotice.grounds.includes('overdue');
    check.require(grounded, `arrears[${index}].action`, 'needs "overdue" among supplierNotice.grounds');
  }
  check.term('supplierNotice.cureBy', supplierNotice.cureBy, 'notice');
  if (exitFee) check.calculation('exitFee.steps', exitFee.steps, scopes.exit);
}

/** What the schema cannot see: unknown names, wrong types, unreadable dates, gaps in tiers. */
export function checkOffer(offer: Offer): Problem[] {
  const [check, scopes] = [new Checker(), scopesOf(offer)];
  for (const part of [checkNames, checkJoining, checkVolume, checkAdvance, checkSettlement, checkEnding]) {
    part(check, offer, scopes);
  }
  return check.problems;
}
