import { Refusal } from '../../rules/base/refusal.ts';
import { readOfferFile } from '../../rules/simulation/offer-file.ts';
import { asEntries, asText } from '../editor/control.ts';
import { saveFile } from '../shell/download.ts';
import { ApiError } from '../shell/request.ts';

export function exportOffer(document: object): void {
  const json = `${JSON.stringify(document, null, 2)}\n`;
  saveFile(`${asText(asEntries(document).id) || 'offer'}.json`, new Blob([json], { type: 'application/json' }));
}

/** Never settles if no file is chosen. */
export async function chooseOfferFile(): Promise<object> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,application/json' });
  const file = await new Promise<File>((resolve) => {
    input.addEventListener('change', () => input.files?.[0] && resolve(input.files[0]));
    input.click();
  });
  try {
    return readOfferFile(new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    throw error instanceof Refusal ? new ApiError(422, error) : error;
  }
}
