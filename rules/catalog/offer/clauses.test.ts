import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('every test that the table of clauses names exists', () => {
  const links = [...readFileSync('docs/clauses.md', 'utf8').matchAll(/\[([^\]]+)\]\(\.\.\/(\S+?\.test\.ts)\)/g)];
  expect(links.length).toBeGreaterThan(60);
  expect(links.filter(([, name, file]) => !readFileSync(file, 'utf8').includes(name)).map(([link]) => link)).toEqual(
    [],
  );
});
