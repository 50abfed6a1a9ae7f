import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, strum } from '../test/command.ts';

const sample = readFileSync('rules/templates/monthly-index.json', 'utf8');

/** A file whose content is null is not written. */
async function check(contents) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(contents))
    if (content !== null) writeFileSync(join(folder, name), content);
  const { code, stdout } = await strum(['offer', 'check', ...Object.keys(contents).map((name) => join(folder, name))])
    .exited;
  return { code, lines: stdout.replaceAll(`${folder}/`, '').trim().split('\n') };
}

test('an offer passes however Windows saved it, and a warning does not fail it', async () => {
  const marked = `\uFEFF${sample.replaceAll('\n', '\r\n')}`;
  const { code, lines } = await check({
    bom: marked,
    little: Buffer.from(marked, 'utf16le'),
    big: Buffer.from(marked, 'utf16le').swap16(),
    doubtful: sample.replace('"unit": "UAH/kWh"', '"unit": "UAH"'),
  });
  expect(code).toBe(0);
  expect(lines.filter((line) => line.endsWith('passes the checks and its examples'))).toHaveLength(4);
  expect(lines).toContain(
    'doubtful: warning: finalPrice.steps[1].formula: mixes UAH/kWh with UAH: bring them to one unit',
  );
});

test('each file that fails gets a line that says where and why', async () => {
  const { code, lines } = await check({
    absent: null,
    empty: '',
    comma: '{\r\n  "id": "a",\r\n}',
    word: '{\n  "id": yes\n}',
    cut: '{"id": "a',
    list: '[]',
    legacy: Buffer.from([...Buffer.from('{"uk": "'), 0xd6, 0xb3, 0xed, 0xe0, ...Buffer.from('"}')]),
    wrong: sample.replace('76056.50', '76056.51'),
  });
  expect(code).toBe(1);
  expect(lines).toEqual(
    [
      'absent: error: There is no such file',
      'empty: error: The file is empty',
      'comma: error: The file is not valid JSON at line 3, column 1',
      'word: error: The file is not valid JSON at line 2, column 9',
      'cut: error: The file is not valid JSON at line 1, column 10',
      'list: error: The file does not hold an offer',
      'legacy: error: The file is not in UTF-8, and may be in Windows-1251',
      'wrong: error: examples[0].expect.final: expects',
    ].map((start) => expect.stringContaining(start)),
  );
});
