import { expect, test } from 'vitest';
import { count, faultsOf, read, rowsOf } from '../../test/saved-files.ts';

const HOUR_MS = 3_600_000;
const PLACES = { 'EET/EEST': 'Europe/Athens', 'CET/CEST': 'Europe/Paris', UTC: 'UTC' };

/** Prices 1, 2, 3… from an instant on. Near a change of the clocks, the times have their zone's mark. */
function exported(from, length, { zone = 'EET/EEST', marks = true, stepMs = HOUR_MS } = {}) {
  const options = { timeZone: PLACES[zone], dateStyle: 'short' };
  const [day, time] = [options, { timeZone: PLACES[zone], timeStyle: 'long' }].map(
    (style) => new Intl.DateTimeFormat('en-GB', style),
  );
  const stamp = (ms) => {
    const [clock, mark] = time.format(ms).split(' ');
    const isNear = time.format(ms - 2 * HOUR_MS).slice(9) !== time.format(ms + 2 * HOUR_MS).slice(9);
    return `${day.format(ms)} ${clock}${marks && isNear ? ` (${mark})` : ''}`;
  };
  const rows = count(length, (number) => {
    const start = Date.parse(from) + (number - 1) * stepMs;
    return [`${stamp(start)} - ${stamp(start + stepMs)}`, 'BZN|UA-IPS', 'Without Sequence', `${number}.00`, '999.00'];
  });
  return [[`MTU (${zone})`, 'Area', 'Sequence', 'Day-ahead Price (UAH/MWh)', 'Intraday Price (UAH/MWh)'], ...rows]
    .map((row) => `"${row.join('","')}"`)
    .join('\n');
}
const meant = (date, length, first = 1) =>
  count(length, (hour) => `day-ahead ${date} ${hour} ${first + hour - 1} UAH/MWh`);
const PLAIN = exported('2025-01-31T22:00Z', 24);

test.each([
  ['2025-02-01', '2025-01-31T22:00Z', 24],
  ['2025-03-30', '2025-03-29T22:00Z', 23],
  ['2025-10-26', '2025-10-25T21:00Z', 25],
])('%s is read in Kyiv’s hours from any zone, with marks or without, in either order', (date, from, length) => {
  for (const zone of Object.keys(PLACES)) {
    for (const marks of [true, false]) {
      const [headings, ...rows] = exported(from, length, { zone, marks }).split('\n');
      for (const lines of [rows, rows.toReversed()])
        expect(rowsOf(read([headings, ...lines].join('\n')))).toEqual(meant(date, length));
    }
  }
});

test('Central European days leave Kyiv’s first and last short, and only whole days are taken', () => {
  const file = exported('2025-01-31T23:00Z', 48, { zone: 'CET/CEST' });
  expect(faultsOf(read(file))).toEqual([
    expect.stringContaining('an export in EET/EEST has them all'),
    expect.stringMatching(/2025-02-01 has 24 hours.*\[wholeDays]/),
    expect.stringMatching(/2025-02-03 has 24 hours/),
  ]);
  expect(rowsOf(read(file, { wholeDays: true }))).toEqual(meant('2025-02-02', 24, 24));
});

test('the older export names its area in a heading, and has an empty row for the skipped hour', () => {
  const clock = (hour) => `${hour === 24 ? 31 : 30}.03.2025 ${String(hour % 24).padStart(2, '0')}:00`;
  const file = (area, skipped) =>
    [
      `MTU (EET/EEST),Day-ahead Price [UAH/MWh],Currency,${area}`,
      ...count(24, (hour) => `${clock(hour - 1)} - ${clock(hour)},${hour === 4 ? skipped : hour - (hour > 4)},UAH`),
    ].join('\n');
  expect(rowsOf(read(file('BZN|UA-IPS', '')))).toEqual(meant('2025-03-30', 23));
  expect(faultsOf(read(file('BZN|UA-IPS', 5)))).toEqual([expect.stringMatching(/^A5.*the clocks skip/)]);
  expect(faultsOf(read(file('BZN|PL', '')))).toEqual([expect.stringMatching(/^D1.*trading zone/)]);
});

test.each([
  ['another currency', PLAIN.replaceAll('UAH', 'EUR'), /^D1.*not in hryvnias/],
  ['a currency that no other layout names', PLAIN.replaceAll('UAH', 'RON'), /^D1.*not in hryvnias/],
  ['another area', PLAIN.replaceAll('UA-IPS', 'UA-BEI'), /^B2.*trading zone/],
  ['another auction', PLAIN.replaceAll('Without Sequence', 'Sequence 2'), /^C2.*further auction/],
  ['another time zone', PLAIN.replace('EET/EEST', 'WET/WEST'), /^A1.*no time zone/],
  ['quarters of an hour', exported('2025-01-31T22:00Z', 96, { stepMs: HOUR_MS / 4 }), /^A2.*60 minutes/],
  ['intraday prices alone', PLAIN.replace('Day-ahead Price', 'Intraday Period'), /no column of day-ahead prices/],
  ['an hour that has only its intraday price', PLAIN.replace('"7.00"', '""'), /no figure for hour 7/],
])('%s is refused', (_, file, cause) => expect(faultsOf(read(file))).toEqual([expect.stringMatching(cause)]));
