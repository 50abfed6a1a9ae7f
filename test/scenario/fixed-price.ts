import { TEMPLATES } from '../../rules/catalog/offer/templates.ts';

/** Contracts at 9.00 a kWh with VAT and no advance, on 3 March 2025. February's invoice will be due on the 10th. */
export async function atFixedPrice(scenario, count = 1) {
  await scenario.publish(TEMPLATES.find(({ id }) => id === 'fixed-price'));
  const files = [];
  while (files.length < count)
    files.push(await scenario.join('fixed-price', { supplyFrom: '2025-02-01', declared: {} }));
  await scenario.on('2025-03-03');
  return files;
}
