import { describe, expect, test } from 'vitest';
import { emptyScenario, wrong } from '../../../test/scenario/scenario.ts';
import { documentOf, shipped, words } from '../../../test/shipped.ts';
import { expectBothLanguages } from '../../../test/simulation/invariants.ts';
import { runExamples } from '../../simulation/run-examples.ts';
import { checkOffer } from './check.ts';

test.each([...shipped.offers.keys()])('%s passes the checks and its worked examples', async (id) => {
  expect([...checkOffer(documentOf(id)), ...(await runExamples(documentOf(id), shipped))]).toEqual([]);
});

describe('a fault is reported at its field', () => {
  const fee = (offer) => offer.finalPrice.steps[2];
  test.each([
    [
      'finalPrice.steps[1].formula',
      /makes a cycle, energy → price → energy/,
      (offer) => Object.assign(offer.finalPrice.steps[1], { formula: 'price' }),
    ],
    [
      'finalPrice.steps[3]',
      /must give one number/,
      (offer) => Object.assign(offer.finalPrice.steps[3], { formula: 'actual' }),
    ],
    [
      'forecastPrice.steps[0].formula',
      /"actualKwh" is not known/,
      (offer) => Object.assign(offer.forecastPrice.steps[0], { formula: 'actualKwh' }),
    ],
    [
      'finalPrice.steps[2].tiers[1].upTo',
      /above the tier before/,
      (offer) => Object.assign(fee(offer).tiers[1], { upTo: '9000' }),
    ],
    ['finalPrice.steps[2].tiers[5].upTo', /leaves a gap/, (offer) => fee(offer).tiers.pop()],
    [
      'advance.schedules[0].instalments',
      /shares make 101%/,
      (offer) => Object.assign(offer.advance.schedules[0].instalments[0], { percent: '51' }),
    ],
    ['advance.issueOn', /cannot count from "receipt"/, (offer) => Object.assign(offer.advance, { issueOn: 'receipt' })],
    [
      'joining.criteria[0].when',
      /cannot be compared with “yes”/,
      (offer) => Object.assign(offer.joining.criteria[0].when, { value: 'yes' }),
    ],
    [
      'joining.window',
      /must not end before receipt/,
      (offer) => Object.assign(offer.joining, { window: '3 wd before receipt' }),
    ],
    ['warnings[0].id', /Strum's own messages/, (offer) => offer.warnings.push({ ...offer.fines[0], id: 'rejected' })],
    [
      'parameters.hours',
      /is taken/,
      (offer) => Object.assign(offer.parameters, { hours: { type: 'boolean', label: words } }),
    ],
    [
      'parameters.excisePercent.default',
      /100 or less/,
      (offer) => Object.assign(offer.parameters.excisePercent, { default: '320' }),
    ],
  ])('%s: %s', (field, message, spoil) => {
    const offer = documentOf('dniproazot-2');
    spoil(offer);
    const problems = checkOffer(offer);
    expect(problems).toEqual([{ field, text: { en: expect.stringMatching(message), uk: expect.any(String) } }]);
    expectBothLanguages(problems[0].text);
  });
});

test('an offer whose example is a kopeck out is not published', async () => {
  const offer = documentOf('delekta-8');
  offer.examples[0].expect.advance.total = '45460.81';
  const refusal = {
    ...wrong('document.examples[0].expect.advance'),
    message: expect.stringMatching(/45460.81.*but gets.*45460.8 UAH,/),
  };
  await expect(emptyScenario('2025-03-03').publish(offer, 1)).rejects.toMatchObject(refusal);
});

test('a version is neither backdated nor published over one that its author has not seen', async () => {
  const scenario = emptyScenario('2025-03-03');
  await expect(scenario.publish(documentOf('delekta-8'), 1, { effectiveFrom: '2025-03-02' })).rejects.toMatchObject(
    wrong('effectiveFrom'),
  );
  await expect(scenario.publish(documentOf('delekta-8'), 0)).rejects.toMatchObject({
    kind: 'conflict',
    field: 'basedOn',
  });
});
