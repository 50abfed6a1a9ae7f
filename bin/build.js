import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';

async function buildServer() {
  const { build } = await import('esbuild');
  const { bundleWorkflowCode, DefaultLogger } = await import('@temporalio/worker');
  await build({
    entryPoints: ['cli/main.ts'],
    outfile: 'dist/strum.js',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
  });
  const workflowsPath = resolve('worker/workflows/index.ts');
  const { code } = await bundleWorkflowCode({ workflowsPath, logger: new DefaultLogger('ERROR') });
  await writeFile('dist/workflows.js', code);
}

async function buildAdmin() {
  const { build } = await import('vite');
  const { default: react } = await import('@vitejs/plugin-react');
  await build({
    root: 'admin',
    base: './',
    configFile: false,
    logLevel: 'error',
    plugins: [react()],
    build: { outDir: '../dist/admin', emptyOutDir: true },
  });
}

process.env.NODE_ENV = 'production';
await (process.argv[2] === 'admin' ? buildAdmin() : buildServer());
