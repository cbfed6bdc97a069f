import { ParseError } from '../../syntax/positions.js';
import { parseUses } from '../../syntax/workflow/uses.js';
import { defineEcosystem, METADATA_CHECKS } from '../common/define.js';
import { inBounds } from '../common/versions.js';
import { DEFINITION_CHECK, REF_CHECK } from './checks.js';
import { compare, compareNames, numbersOf, OSV, refOf, shown } from './versions.js';

export const ecosystem = defineEcosystem({
  name: 'actions',
  registryName: 'GitHub',
  osv: OSV,
  serves: [...METADATA_CHECKS, 'security', 'capabilities', REF_CHECK.kind, DEFINITION_CHECK.kind],
  code: { language: 'action', publishesBuildOutput: true },
  names: /^[\w-]+\/[\w.-]+$/,
  ifMissing: { reason: 'GitHub shows no such public repository, so it is private or gone', onlyNames: true },
  key: (name) => name.toLowerCase(),
  isVersion: (text) => /^[^\s~^:?*[\\<>=!,]+$/.test(text),
  shown,
  compare,
  publicVersion: refOf,
  allows: (range, version) => inBounds(range, shown(version), compareNames),
  newestAllowed: (_, { versions }) =>
    versions
      .map(({ version }) => version)
      .filter((tag) => numbersOf(tag) && !tag.includes('-'))
      .sort((a, b) => compareNames(b, a) || b.length - a.length)[0],

  parseRequest(text) {
    const target = parseUses(text);
    if (target?.kind !== 'remote') throw new ParseError('an action is written as owner/name@ref');
    const spec = target.ref
      ? ({ kind: 'pin', version: target.ref } as const)
      : ({ kind: 'range', range: '' } as const);
    return { name: `${target.owner}/${target.repo}`, spec, usage: { part: target.path } };
  },

  registry: async (context) => (await import('./registry.js')).actionsRegistry(context),
  inspections: {
    [REF_CHECK.kind]: async (change, context) =>
      (await import('./inspections.js')).inspectRef(change, context),
    [DEFINITION_CHECK.kind]: async (change, context) =>
      (await import('./inspections.js')).inspectDefinition(change, context),
  },
});
