import { defineConfig } from 'vitest/config';

const onServers = { globalSetup: 'test/servers.ts', maxWorkers: 2, isolate: false, hookTimeout: 120_000 };

/** They stub a browser's globals, which no other test may see. */
const AS_IN_A_BROWSER = ['admin/language/format.test.ts', 'admin/offers/parts/parts.test.ts'];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'rules',
          include: ['{documents/content,imports,messages,rules}/**/*.test.ts'],
          testTimeout: 300_000,
          isolate: false,
          maxWorkers: '100%',
        },
      },
      { test: { name: 'pages', include: AS_IN_A_BROWSER, testTimeout: 300_000, maxWorkers: '100%' } },
      {
        test: {
          name: 'servers',
          include: ['{admin,api,bench,cabinet,cli,store,worker}/**/*.test.ts'],
          exclude: AS_IN_A_BROWSER,
          testTimeout: 400_000,
          sequence: { groupOrder: 1 },
          ...onServers,
        },
      },
      {
        test: {
          name: 'long',
          include: ['test/*.long.ts'],
          testTimeout: 3_600_000,
          sequence: { groupOrder: 2 },
          ...onServers,
        },
      },
    ],
  },
});
