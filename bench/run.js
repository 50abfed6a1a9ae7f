// Bundles one of this folder's programs and runs it: `node bench/run.js NAME ARGS…`.
import { prepare } from '../bin/checkout.js';

await prepare();
const { build } = await import('esbuild');
const [name = 'main'] = process.argv.splice(2, 1);
// Beside the command's own bundle, so that both find the package's files by the same paths.
const outfile = `dist/bench-${name.replaceAll('/', '-')}.js`;
await build({
  entryPoints: [`bench/${name}.ts`],
  outfile,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
await import(new URL(`../${outfile}`, import.meta.url).href);
