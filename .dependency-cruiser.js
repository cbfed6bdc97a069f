// The floors of docs/architecture.md, top to bottom. An import may only point down, a type import too.
const FLOORS = [
  'entries\\.ts',
  'action/|cli/|index\\.ts',
  'engine/',
  'suites/',
  'handoff/',
  'report/',
  'analysis/',
  'ecosystems/',
  'services/',
  'syntax/',
  'files/',
  'core/',
];

const under = (floors) => `^src/(${floors.join('|')})`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    forbid('circle', {}, { circular: true }),
    ...FLOORS.slice(1).map((floor, above) =>
      forbid('import-points-up', { path: under([floor]) }, { path: under(FLOORS.slice(0, above + 1)) }),
    ),
    forbid('file-on-no-floor', { path: '^src/', pathNot: under(FLOORS) }, {}),
    forbid(
      'suite-imports-suite',
      { path: '^src/suites/([^/]+)/' },
      { path: '^src/suites/', pathNot: '^src/suites/$1/' },
    ),
    forbid(
      'ecosystem-imports-ecosystem',
      { path: '^src/ecosystems/([^/]+)/' },
      { path: '^src/ecosystems/', pathNot: '^src/ecosystems/($1|common)/' },
    ),
    forbid(
      'analysis-uses-network',
      { path: '^src/analysis/' },
      { path: '^src/services/http/|^(https?|dns|tls)$' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    exclude: 'node_modules',
  },
};
