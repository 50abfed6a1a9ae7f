import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, strum } from '../test/command.ts';

function dryRun(text, ...flags) {
  const file = join(scratchFolder(), 'tariffs.csv');
  writeFileSync(file, text);
  return strum(['import', file, '--dry-run', ...flags]).exited;
}

const TARIFFS = 'Ключ;Діє з;Тариф\n"Клас\u009b2J\n1";01.10.2025;1,234';

test('a dry run refuses with the row, the column, the cause and the flag that would settle it', async () => {
  const { code, stdout, stderr } = await dryRun(TARIFFS);
  expect([code, stdout]).toEqual([1, '']);
  expect(stderr).toContain(
    'row 2, column C: “1,234” could be 1.234 or 1234: choose the decimal mark. [--decimal-mark comma|point]\n',
  );
});

test("a dry run prints plain rows, in which the file's text cannot work the terminal", async () => {
  const flags = ['--decimal-mark', 'Comma', '--series', 'distribution-tariff', '--month', 'жовтень 2025'];
  expect(await dryRun(TARIFFS, ...flags)).toEqual({
    code: 0,
    stdout:
      'series\tkey\tfrom\tto\thour\tvalue\tunit\ndistribution-tariff\tКлас\\u{9b}2J\\u{a}1\t2025-10-01\t\t\t1.234\t\n',
    stderr: expect.stringContaining('Layout: Series by date\n'),
  });
});
