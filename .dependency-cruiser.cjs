/** The folders that each folder may import, besides itself. */
const ARROWS = {
  cli: ['api', 'bin', 'imports', 'rules', 'store', 'worker'],
  admin: ['api', 'rules'],
  cabinet: ['admin', 'api', 'rules'],
  api: ['documents', 'imports', 'rules', 'store'],
  imports: ['documents', 'rules'],
  documents: ['rules', 'store'],
  worker: ['documents', 'rules', 'store'],
  store: ['rules'],
  rules: [],
  bin: [],
};

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    ...Object.entries(ARROWS).map(([folder, allowed]) =>
      forbid(
        `imports-of-${folder}`,
        { path: `^${folder}/` },
        { dependencyTypes: ['local'], pathNot: `^(${[folder, ...allowed].join('|')})/` },
      ),
    ),
    forbid(
      'pages-take-only-types-from-api',
      { path: '^(admin|cabinet)/' },
      { path: '^api/', dependencyTypesNot: ['type-only'] },
    ),
    forbid('rules-do-no-io', { path: '^rules/' }, { dependencyTypes: ['core'] }),
    forbid(
      'workflows-take-only-types',
      { path: '^worker/workflows/' },
      { path: '^(rules|store|worker/activities)/', dependencyTypesNot: ['type-only'] },
    ),
    forbid('no-cycles', {}, { circular: true }),
    forbid('no-unresolved', {}, { couldNotResolve: true }),
  ],
  options: {
    exclude: '\\.test\\.ts$',
    doNotFollow: 'node_modules',
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default', 'types'],
    },
  },
};
