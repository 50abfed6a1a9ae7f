import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { shipped } from '../../test/shipped.ts';
import { readOfferFile } from './offer-file.ts';
import { reviewOffer } from './review.ts';

const FOLDER = 'test/offers';
const files = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.json'));

const errorsIn = async (document) =>
  (await reviewOffer(document, shipped)).filter(({ severity }) => severity === 'error');

/** Copies of what each release shipped, which are never edited. Their examples hold the prices that they gave. */
describe.each(files)('the saved offer %s', (file) => {
  const read = () => readOfferFile(readFileSync(`${FOLDER}/${file}`));

  test('passes the check, and its examples come to what they did', async () => {
    expect(await errorsIn(read())).toEqual([]);
  });

  test('would fail it if its final price moved', async () => {
    const document = read();
    const index = document.examples.findIndex((example) => example.expect.final);
    document.examples[index].expect.final.price = '0.00001';
    expect(await errorsIn(document)).toMatchObject([{ field: `examples[${index}].expect.final` }]);
  });
});
