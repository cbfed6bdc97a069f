import { stringify } from 'yaml';
import { DEFAULT_POLICY } from '../../../src/core/policy.js';
import { runSuites } from '../../../src/core/runner.js';
import { memoryTree } from '../../../src/files/memory.js';
import { suite } from '../../../src/suites/portal/suite.js';
import { testContext } from '../../support/context.js';

export const MANIFEST = 'config/tenant.json';
export const EXPLORER = 'config/document-explorer-definition.yaml';
export const LAYOUT = 'config/product-layout.yaml';
export const API_ACCESS = 'config/api-access-definition.yaml';
export const FILE_ACCESS = 'config/files-access-definition.yaml';
export const SPEC = 'reference/1.0.0/lamps.yaml';
export const PAGE = 'docs/start.md';

export const version = (fields = {}) => ({
  version: '1.0.0',
  versionType: 'major',
  releaseNotesPath: '/release-notes/1.0.0.md',
  apiSpecFileNames: ['lamps'],
  ...fields,
});

/** Each field on a line of its own: `name` on 2, `solution` on 3, and so on. */
export function manifest(fields = {}, product = {}) {
  const all = {
    name: 'Lamps',
    solution: ['fintech'],
    getStartedFilePath: '/docs/start.md',
    resourcesFilePath: 'docs/start.md',
    product: {
      description: 'Lamps.',
      layout: '/v1/layouts/Lamps',
      accessConfig: '/v1/access/Lamps',
      ...product,
    },
    apiVersions: [version()],
    ...fields,
  };
  const lines = Object.entries(all).flatMap(([key, value]) =>
    value === undefined ? [] : `"${key}": ${JSON.stringify(value)}`,
  );
  return `{\n${lines.join(',\n')}\n}\n`;
}

export const operation = (fields = {}) => ({
  'x-proxy-name': 'List lamps',
  'x-group-name': 'Lamps',
  'x-child-product-name': 'Lighting',
  description: 'Lists the lamps.',
  responses: { 200: { description: 'The lamps.' } },
  ...fields,
});

/** `/lamps` is on line 6, `get` on 7 and its `x-proxy-name` on 8. */
export function spec(fields = {}, get = {}) {
  const document = {
    openapi: '3.0.3',
    info: { title: 'Lamps', version: '1' },
    paths: { '/lamps': { get: operation(get) } },
    ...fields,
  };
  return stringify(document, { aliasDuplicateObjects: false });
}

/** An operation's fields, for a response of this schema. Its first key is on line 18 of `spec`. */
export const returning = (schema) => ({
  responses: { 200: { description: 'A lamp.', content: { 'application/json': { schema } } } },
});

/** A tenant that passes every rule, with `changes` laid over it. A null removes a file. */
export function tenant(changes = {}) {
  const files = {
    [MANIFEST]: manifest(),
    [EXPLORER]: '- sections:\n    - title: Start\n      link: docs/start.md\n',
    [LAYOUT]: 'header:\n  productionDescription: Lamps.<br />Bright ones.\n  getStarted: /docs/start.md\n',
    [API_ACCESS]:
      '- xChildProductName: Lighting\n  groups: [early-birds]\n  versions: [1.0.0]\n  sections:\n    - xGroupName: Lamps\n      sections:\n        - xProxyName: List lamps\n',
    [FILE_ACCESS]: '- filePath: guide.pdf\n  access: private\n  groups: [early-birds]\n',
    [SPEC]: spec(),
    [PAGE]: '# Start\n\n![A lamp](/assets/images/lamp.png)\n',
    'docs/release-notes/1.0.0.md': '# The first release\n',
    'assets/images/lamp.png': 'png',
    'assets/files/guide.pdf': 'pdf',
    ...changes,
  };
  return Object.fromEntries(Object.entries(files).filter(([, content]) => content !== null));
}

export function runPortal(changes, { portal, options, only, context } = {}) {
  const policy = { ...DEFAULT_POLICY, sections: { portal } };
  const fullContext = testContext({ tree: memoryTree(tenant(changes)), policy, ...context });
  return runSuites([{ suite, options, only }], fullContext, { defer: 'none' });
}

/** One validator's cell. It must have finished, and may use only the rules that it declares. */
export async function cellOf(kind, changes, settings = {}) {
  const report = await runPortal(changes, { ...settings, only: [kind] });
  if (report.incomplete.length > 0) throw new Error(report.incomplete.join('\n'));
  const cell = report.subjects[0].checks[kind];
  const { rules } = suite.checks.find((check) => check.kind === kind);
  const undeclared = cell.findings.find(({ rule }) => !(rule in rules));
  if (undeclared) throw new Error(`${kind} does not declare ${undeclared.rule}`);
  return cell;
}

/** Each finding as `rule:line`. */
export async function faultsOf(kind, changes, settings = {}) {
  const { findings } = await cellOf(kind, changes, settings);
  return findings.map(({ rule, line }) => (line ? `${rule}:${line}` : rule)).join(' ');
}
