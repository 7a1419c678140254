const folders = (...names) => `^src-main/(${names.join('|')})/`;
const TESTS = '\\.test\\.ts$|^src-main/testing/';
const CORE = [
  'ingest',
  'store',
  'analysis',
  'features',
  'models',
  'evaluation',
  'report',
  'spark',
  'sample',
  'threads',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from, pathNot: TESTS }, to });

module.exports = {
  forbidden: [
    forbid('no-cycles', '^src-', { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('source-uses-no-test-code', '^src-', { path: TESTS }),
    forbid('only-the-shell-uses-electron', '^src-(?!main/shell/)', { path: 'node_modules/electron/' }),
    forbid('shell-and-cli-stay-apart', '^src-main/(shell|cli)/', {
      path: folders('shell', 'cli'),
      pathNot: '^src-main/$1/',
    }),
    forbid('jobs-know-no-host', folders('jobs'), { path: folders('shell', 'cli') }),
    forbid('core-knows-no-job', folders(...CORE), { path: folders('shell', 'cli', 'jobs') }),
    forbid('learning-sees-only-arrays', folders('features', 'models', 'evaluation'), {
      path: [folders('store', 'ingest', 'analysis', 'spark', 'report'), 'better-sqlite3', '^(node:)?fs'],
    }),
    forbid('window-sees-only-shared-code', '^src-renderer/', {
      path: '^src-main/',
      pathNot: folders('api', 'i18n', 'views'),
    }),
    forbid('views-use-only-the-contract', folders('views'), {
      path: '^src-',
      pathNot: folders('api', 'i18n', 'views'),
    }),
    forbid('contract-uses-only-messages', folders('api', 'i18n'), { path: '^src-', pathNot: folders('api', 'i18n') }),
    forbid('no-node-in-the-window', ['^src-renderer/', folders('api', 'i18n', 'views')], { dependencyTypes: ['core'] }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['svelte', 'import', 'require', 'node', 'default'],
    },
  },
};
