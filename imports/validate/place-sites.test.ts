import { expect, test } from 'vitest';
import { placeSites } from './place-sites.ts';

const directory = {
  sitesByCode: new Map([
    ['100011', 'A'],
    ['100013', null],
    ['200011', 'A'],
  ]),
  holdsByEic: new Map([
    ['A', [{ contractId: 'a', fromDay: '2025-01-01', toDay: '2025-06-30' }]],
    [
      'B',
      [
        { contractId: 'old', fromDay: '2025-01-01', toDay: '2025-04-14' },
        { contractId: 'new', fromDay: '2025-04-15', toDay: null },
      ],
    ],
  ]),
};

function placing(sites, choices = {}) {
  const rows = sites.map((site, index) => ({ row: index + 1, month: '2025-04', days: [], ...site }));
  const { placed, findings } = placeSites(rows, directory, choices);
  return [
    ...placed.map(({ contractId }) => contractId),
    ...findings.map(({ state, asks }) => [state, asks].filter(Boolean).join(' ')),
  ];
}

test.each([
  ['a site goes to the contract that supplies it', [{ eic: 'A' }], ['a']],
  ['a code goes where its site does', [{ pointCode: '100011' }], ['a']],
  ['a channel that is not billed is left out', [{ pointCode: '100013' }], ['skipped']],
  ['a code is matched whole, not by the digits before its channel', [{ pointCode: '100012' }], ['wrong knownSites']],
  ['two codes of one site are not added up', [{ pointCode: '100011' }, { pointCode: '200011' }], ['a', 'wrong']],
  ['a month after the supply has no contract', [{ eic: 'A', month: '2025-07' }], ['wrong knownSites']],
  ['the hours of a site that changes hands go to both contracts', [{ eic: 'B' }], ['old', 'new']],
  ['its one total goes to neither', [{ eic: 'B', kwh: '5' }], ['wrong']],
  ['its total for a later month goes to the new contract', [{ eic: 'B', kwh: '5', month: '2025-05' }], ['new']],
  ['a file with no site asks for one', [{}], ['wrong site']],
  ['a total with no month asks for one', [{ eic: 'A', kwh: '5', month: undefined }], ['wrong month']],
])('%s', (_, sites, due) => {
  expect(placing(sites)).toEqual(due);
});

test("other suppliers' sites are left out only on request", () => {
  const sites = [{ eic: 'A' }, { eic: 'Z' }, { pointCode: '9' }];
  expect(placing(sites)).toEqual(['a', 'wrong knownSites', 'wrong knownSites']);
  expect(placing(sites, { knownSites: true })).toEqual(['a', 'skipped knownSites', 'skipped knownSites']);
});
