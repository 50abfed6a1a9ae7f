import { say } from '../../rules/base/language.ts';
import { type Reference, referenceOf } from '../../rules/catalog/reference/reference.ts';
import { startingData } from '../../rules/catalog/reference/starting-data.ts';
import { readOfferFile } from '../../rules/simulation/offer-file.ts';
import { type Finding, reviewOffer } from '../../rules/simulation/review.ts';
import { offerBytes } from '../file-bytes.ts';
import { causeOf } from '../lifetime.ts';

async function findingsIn(file: string, reference: Reference): Promise<Finding[]> {
  let document: unknown;
  try {
    document = readOfferFile(offerBytes(file));
  } catch (error) {
    return [{ field: '', severity: 'error', text: say(causeOf(error), causeOf(error)) }];
  }
  return reviewOffer(document, reference);
}

/** Goes by the shipped calendar, law and series, so it needs no server. */
export async function checkOffers(files: readonly string[]): Promise<void> {
  const reference = referenceOf(startingData([]), 0);
  for (const file of files) {
    const findings = await findingsIn(file, reference);
    for (const { severity, field, text } of findings) {
      console.log([file, severity, field, text.en].filter(Boolean).join(': '));
    }
    if (findings.some(({ severity }) => severity === 'error')) process.exitCode = 1;
    else console.log(`${file}: passes the checks and its examples`);
  }
}
