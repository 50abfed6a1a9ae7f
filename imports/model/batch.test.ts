import { expect, test } from 'vitest';
import { privat24Csv } from '../../test/bank.ts';
import { contractRow, portfolioCsv } from '../../test/portfolio.ts';
import { count, OTHER_SITE, read, SITE } from '../../test/saved-files.ts';
import { batchOf } from './batch.ts';
import { coverageOf } from './coverage.ts';
import { previewOf } from './preview.ts';

function added(fileName, text, finding = { state: 'new' }) {
  const reading = read(text);
  const preview = { ...previewOf(reading, [finding]), covers: reading.content && coverageOf(reading.content) };
  return { fileName, state: reading.content ? 'ready' : 'refused', preview };
}
const verdicts = (...files) => batchOf(files).map(({ leftOut, supersededBy }) => supersededBy ?? leftOut ?? 'applied');

const total = (eic, heading = 'Факт') => `EIC;Місяць;${heading}\n${eic};10.2025;5`;
const day = (number) => `EIC;Дата;${count(24).join(';')}\n${SITE};${number}.10.2025;${count(24).join(';')}`;
const statement = (paidOn) => privat24Csv([{ paidOn, amount: '5.00', document: '1', purpose: 'За світло' }]);

test('a takeover is left out, and so is a file that changes a figure or touches a settled period', () => {
  const touches = [{ contractId: 'id', number: '1', month: '2025-10' }];
  expect(
    verdicts(
      added('a', portfolioCsv(contractRow(1))),
      added('b', total(SITE), { state: 'changed' }),
      added('c', total(OTHER_SITE), { state: 'new', touches }),
    ),
  ).toEqual(['takeover', 'replaces', 'replaces']);
});

test.each([
  ['a month’s total', total(SITE), total(SITE)],
  ['a day', day(31), day(31)],
  ['a day, by a total', day(31), total(SITE)],
  ['a day of a statement', statement('2025-10-01'), statement('2025-10-01')],
])('a later file that gives %s again supersedes the earlier, whatever its name', (_, draft, corrected) =>
  expect(verdicts(added('draft', draft), added('corrected', corrected))).toEqual(['corrected', 'applied']),
);

test('files of one name for other days, sites or kinds are all applied', () => {
  const files = [day(30), day(31), total(OTHER_SITE), total(OTHER_SITE, 'План')];
  files.push(statement('2025-10-01'), statement('2025-10-02'));
  expect(verdicts(...files.map((file) => added('export.csv', file)))).toEqual(count(6, () => 'applied'));
});

test('a later file that could not be read supersedes one of its name', () =>
  expect(verdicts(added('a', total(SITE)), added('b', total(OTHER_SITE)), added('a', 'EIC;Обсяг\n5;x'))).toEqual([
    'a',
    'applied',
  ]));
