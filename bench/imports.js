import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { utils, write } from '@e965/xlsx';
import { build } from 'esbuild';
import { unzipSync, zipSync } from 'fflate';

const BUNDLE = resolve('dist/bench-imports.js');
const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-';
const JANUARY_2025 = 45_658;

/** @param {number} count */
function eics(count) {
  const codes = Array.from({ length: count * 2 }, (_, index) => {
    const start = `62Z${String(index).padStart(12, '0')}`;
    const total = [...start].reduce((sum, sign, at) => sum + ALPHABET.indexOf(sign) * (16 - at), 0);
    return start + ALPHABET[36 - ((total + 36) % 37)];
  });
  return codes.filter((code) => !code.endsWith('-')).slice(0, count);
}

/** A January of hours for each site. @param {number} sites */
const hoursOf = (sites) =>
  eics(sites).flatMap((eic, site) =>
    Array.from({ length: 744 }, (_, at) => ({
      eic,
      day: Math.floor(at / 24),
      hour: (at % 24) + 1,
      kwh: ((site * 7919 + at * 104_729) % 99_991) / 100,
    })),
  );

/** @param {number} sites @param {string} quote */
function csv(sites, quote = '') {
  const rows = hoursOf(sites).map(({ eic, day, hour, kwh }) =>
    [eic, `${String(day + 1).padStart(2, '0')}.01.2025`, hour, String(kwh).replace('.', ',')]
      .map((cell) => quote + cell + quote)
      .join(';'),
  );
  return ['EIC;Дата;Година;Обсяг, кВт·год', ...rows].join('\r\n');
}

/** @param {unknown[][]} rows */
const workbook = (rows) =>
  write(utils.book_new(utils.aoa_to_sheet(rows, { dense: true })), {
    type: 'buffer',
    bookSST: true,
    compression: true,
  });

/** @param {number} sites */
const xlsx = (sites) =>
  workbook([
    ['EIC', 'Дата', 'Година', 'Обсяг, кВт·год'],
    ...hoursOf(sites).map(({ eic, day, hour, kwh }) => [
      eic,
      { t: 'n', z: 'm/d/yy', v: JANUARY_2025 + day },
      hour,
      kwh,
    ]),
  ]);

const bomb = () =>
  zipSync({ ...unzipSync(workbook([['EIC']])), 'xl/worksheets/sheet1.xml': Buffer.alloc(2 ** 30, ' ') });

/** @type {Record<string, () => string | Uint8Array>} */
const FILES = {
  'CSV, 77 sites': () => csv(77),
  'CSV, 250 sites': () => csv(250),
  'CSV, 1,000 sites': () => csv(1000),
  'CSV, 2,000 sites': () => csv(2000),
  'CSV, 1,000 sites, all quoted': () => csv(1000, '"'),
  'XLSX, 250 sites': () => xlsx(250),
  'XLSX, 1,000 sites': () => xlsx(1000),
  'CSV past the limit of rows': () => csv(2700),
  'XLSX that unpacks to 1 GB': bomb,
};

/** @param {string} file */
async function measure(file) {
  const { readFile } = await import(pathToFileURL(BUNDLE).href);
  const bytes = readFileSync(file);
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const { faults } = readFile(bytes, 'file', {}, '2025-02-03');
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    seconds: Number(((performance.now() - began) / 1000).toFixed(1)),
    cpuSeconds: Number(((user + system) / 1e6).toFixed(1)),
    peakMb: Math.round(process.resourceUsage().maxRSS / 1024),
    result: faults?.[0].text.en.slice(0, 40) ?? 'read',
  };
}

/** Each file is made and read in a process of its own, so that the peak of memory is the reading's alone. */
async function measureAll() {
  mkdirSync('dist', { recursive: true });
  await build({
    entryPoints: ['imports/index.ts'],
    outfile: BUNDLE,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const folder = mkdtempSync(join(tmpdir(), 'strum-bench-'));
  const file = join(folder, 'file');
  const run = (/** @type {string[]} */ ...args) =>
    String(execFileSync(process.execPath, ['bench/imports.js', ...args]));
  const results = Object.keys(FILES).map((name) => {
    run('make', file, name);
    return [name, { fileMb: Math.round(statSync(file).size / 2 ** 20), ...JSON.parse(run('read', file)) }];
  });
  rmSync(folder, { recursive: true });
  console.table(Object.fromEntries(results));
}

const [step, file = '', name = ''] = process.argv.slice(2);
if (step === 'make') writeFileSync(file, FILES[name]?.() ?? '');
else if (step === 'read') console.log(JSON.stringify(await measure(file)));
else await measureAll();
