import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Top to bottom: a layer may import only those below it.
const LAYERS = [
  ['action', 'cli'],
  ['suites'],
  ['report', 'handoff'],
  ['services'],
  ['syntax'],
  ['files'],
  ['core'],
];
const SUITES = readdirSync(new URL('src/suites', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

// A relative path is matched by how far it climbs, so each depth of folder gets its own pattern.
function forbidImports(folder, banned) {
  return [0, 1, 2, 3].map((depth) => {
    const targets = banned.map(
      ([climb, names]) => `(\\.\\.\\u002F){${depth + climb}}(${names.join('|')})\\u002F`,
    );
    const importer =
      ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)';
    return {
      files: [`src/${folder}/${'*/'.repeat(depth)}*.ts`],
      rules: {
        'no-restricted-syntax': [
          'error',
          {
            selector: `${importer}[source.value=/^(${targets.join('|')})/]`,
            message:
              'Imports point down the layers, and a suite never imports another (docs/architecture.md).',
          },
        ],
      },
    };
  });
}

export default tseslint.config(
  { ignores: ['dist/', '__tests__/**/fixtures/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
    },
  },
  LAYERS.slice(1).flatMap((layer, index) =>
    layer.flatMap((folder) => forbidImports(folder, [[1, LAYERS.slice(0, index + 1).flat()]])),
  ),
  SUITES.flatMap((suite) =>
    forbidImports(`suites/${suite}`, [
      [1, SUITES.filter((other) => other !== suite)],
      [2, LAYERS[0]],
    ]),
  ),
);
