import type { Expression } from '../../../../syntax/python/ast.js';
import { argumentFor } from '../../../python-flow/call-graph.js';
import type { Program } from '../../../python-flow/program.js';
import type { Definition, ParameterDefinition, Scope } from '../../../python-flow/scopes.js';
import { HOLES } from '../../../python-flow/values.js';
import { lastName } from '../../../../syntax/python/walk.js';
import { writtenPaths } from '../acts.js';
import { type Analysis, at, type Sighting } from '../analysis.js';

const FILE_ACTS = new Set(['open', 'read', 'list', 'write', 'copy', 'pack', 'load']);
const MAX_DEFINITIONS = 200;

/** An entry of `host-paths` is a path, or a chain of attributes such as `hass.auth`. */
export function* hostInternals({ subject, acts, program }: Analysis): Iterable<Sighting> {
  for (const entry of subject.hostPaths) {
    const sighting = (verb: string): Omit<Sighting, 'module' | 'span'> => ({
      rule: 'host-internals',
      severity: 'error',
      key: entry,
      message: `This ${verb} \`${entry}\`, which belongs to the host application.`,
    });
    const pattern = pathPattern(entry);
    const matches = (path: string): boolean =>
      pattern.test(path.slice(0, 2000).replace(HOLES, '/').replace(/\\+/g, '/'));
    for (const act of acts) {
      // The call that opened the file is reported.
      if (act.name.startsWith('open.')) continue;
      if (writtenPaths(act).some(matches)) yield { ...at(act), ...sighting('changes') };
      else if (
        FILE_ACTS.has(act.kind) &&
        act.subject.texts.some((path) => matches(path) || (act.kind === 'list' && fitsGlob(entry, path)))
      )
        yield { ...at(act), ...sighting('reads') };
      else if (act.commands.some(({ words }) => words.some(matches)))
        yield { ...at(act), ...sighting('runs a program on') };
    }

    const [attribute, owner] = /^\w+(\.\w+)+$/.test(entry) ? entry.split('.').reverse() : [];
    if (!owner) continue;
    for (const runner of program.modules.flatMap(({ scopes }) => scopes)) {
      for (const site of runner.reads)
        if (site.node.attribute === attribute && goesBy(owner, site.node.value, site.scope, program))
          yield { ...at({ site }), ...sighting('uses') };
      for (const site of runner.calls) {
        const [object, name] = lastName(site.node.callee) === 'getattr' ? site.node.args : [];
        const isNamed = name && program.flow.valueOf(name, site.scope).texts.includes(attribute ?? '');
        if (object && isNamed && goesBy(owner, object, site.scope, program))
          yield { ...at({ site }), ...sighting('uses') };
      }
    }
  }
}

/** Matches whole parts of a path, wherever they stand in it. */
function pathPattern(entry: string): RegExp {
  const parts = entry.replaceAll('\\', '/').replace(/^\.?\/|\/\**$/g, '');
  const source = parts.replace(/[.+?^${}()|[\]]/g, '\\$&').replace(/\*+/g, '[^/]*');
  return new RegExp(`(^|[/@=])${source}(/|$)`, 'i');
}

/** Whether a glob singles out an entry. One such as `*.yaml` does not. */
function fitsGlob(entry: string, glob: string): boolean {
  return glob
    .slice(0, 2000)
    .split('/')
    .some((part) => /^[\w.]{4}[\w.-]*\*[\w.-]*$/.test(part) && pathPattern(part).test(entry));
}

/** Whether an object had this name anywhere on its way here. */
function goesBy(
  name: string,
  node: Expression,
  scope: Scope,
  program: Program,
  seen = new Set<Definition>(),
): boolean {
  const { resolver, graph } = program;
  if (lastName(node).replace(/^_+/, '') === name) return true;
  return resolver
    .variablesNamedBy(node, scope)
    .flatMap(({ definitions }) => definitions)
    .some((definition) => {
      const { meaning, scope: written } = definition;
      if (seen.has(definition) || seen.add(definition).size > MAX_DEFINITIONS) return false;
      if (meaning.kind === 'value') return goesBy(name, meaning.value, written, program, seen);
      if (meaning.kind !== 'parameter') return false;
      return graph.callers(written).some((edge) => {
        const argument = argumentFor(edge, definition as ParameterDefinition);
        return argument !== undefined && goesBy(name, argument, edge.site.scope, program, seen);
      });
    });
}
