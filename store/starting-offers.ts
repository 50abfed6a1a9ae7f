import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../rules/offers/', import.meta.url);

/** The offer documents that a new database starts with. */
export function startingOffers(): unknown[] {
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.json'));
  return files.sort().map((name) => JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')));
}
