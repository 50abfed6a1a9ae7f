import { referenceOf } from '../rules/catalog/reference/reference.ts';
import { startingData } from '../rules/catalog/reference/starting-data.ts';
import { startingOffers } from '../store/starting-offers.ts';

export const shippedData = startingData(startingOffers());
export const shipped = referenceOf(shippedData, 0);

/** A shipped offer's document, free to be changed. */
export function documentOf(id) {
  const {
    version: _v,
    publishedOn: _on,
    effectiveFrom: _from,
    noticeDays: _days,
    ...document
  } = shipped.offers.get(id)[0];
  return structuredClone(document);
}

/** A shipped offer with some clauses replaced, and an example that any terms pass. */
export function variantOf(id, clauses) {
  const examples = [{ title: words, month: '2025-01', declaredKwh: '1000', expect: { failedCriteria: [] } }];
  const document = documentOf(id);
  const parts = Object.entries(clauses).map(([name, part]) => {
    const isClause = part && document[name]?.text && !part.text;
    return [name, isClause ? { ...document[name], ...part } : part];
  });
  return JSON.parse(JSON.stringify({ ...document, examples, ...Object.fromEntries(parts) }));
}

export const words = { uk: 'Для перевірки', en: 'For a test' };
