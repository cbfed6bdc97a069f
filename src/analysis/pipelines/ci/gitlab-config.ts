import { posix } from 'node:path';
import { globMatcher } from '../../../files/globs.js';
import { resolvePath } from '../files.js';
import { addUnreadFile, MAX_CALL_DEPTH, type Trace } from '../model.js';
import { MAX_VALUE_LENGTH, UNKNOWN } from '../values.js';
import {
  listOf,
  readYamlFile,
  Reference,
  stringOf,
  type Table,
  tableOf,
  Text,
  textsIn,
  type Tree,
} from './located-yaml.js';

const INPUT = /\$\[\[ *inputs\.([\w-]+)[^\]]{0,100}\]\]/g;
/** GitLab's own templates and components that only test or scan. */
const HARMLESS =
  /sast|secret.?detection|scanning|security|quality|lint|workflows\/|pages|docker|container|renovate/i;

/** A GitLab CI file with its local includes merged in. */
export function loadConfig(
  trace: Trace,
  entry: string,
  path = entry,
  given: Table = new Map(),
  stack: string[] = [],
): Table {
  if (stack.includes(path) || trace.budget-- <= 0) return new Map();
  const documents = stack.length < MAX_CALL_DEPTH ? readYamlFile(trace, path) : undefined;
  if (!documents) {
    if (stack.length > 0 && !trace.shelf.files.texts.get(path))
      addUnreadFile(trace, path, 'it was not found');
    else if (stack.length >= MAX_CALL_DEPTH) addUnreadFile(trace, path, 'includes are nested too deeply');
    return new Map();
  }
  const declared = tableOf(tableOf(tableOf(documents[0]).get('spec')).get('inputs'));
  const inputs = new Map([
    ...[...declared].map(([key, spec]): [string, Tree] => [key, tableOf(spec).get('default')]),
    ...given,
  ]);
  const own = tableOf(withInputs(trace, documents.findLast(Boolean), inputs));
  const included = listOf(own.get('include')).flatMap((item) => {
    const table = tableOf(item);
    const local = item instanceof Text && !/^https?:/.test(item.value) ? item : table.get('local');
    if (local instanceof Text) {
      const load = (file: string): Table =>
        loadConfig(trace, entry, file, tableOf(table.get('inputs')), [...stack, path]);
      return pathsOf(trace, local).map(load);
    }
    const [first, ...others] =
      item instanceof Text
        ? [item]
        : textsIn(['project', 'file', 'remote', 'template', 'component'].map((key) => table.get(key)));
    if (first && !(others.length > 0 ? others : [first]).every(({ value }) => HARMLESS.test(value))) {
      trace.gaps.push({
        entry,
        place: first,
        reason: 'it includes CI files from elsewhere, which were not read',
      });
    }
    return [];
  });
  return [...included, own].reduce(merge);
}

function pathsOf(trace: Trace, local: Text): string[] {
  const written = local.value.replace(/^\.?\//, '');
  const isPattern = written.includes('*');
  const path = resolvePath('', isPattern ? posix.dirname(written) : written);
  if (path === undefined || written.includes('**'))
    addUnreadFile(trace, local.path, 'an include could not be followed', local.line);
  if (path === undefined) return [];
  return isPattern ? (trace.shelf.list(path) ?? []).filter(globMatcher([`/${written}`])) : [path];
}

function withInputs(trace: Trace, tree: Tree, inputs: Table): Tree {
  if (inputs.size === 0 || trace.budget-- <= 0) return tree;
  const fill = (text: string): string =>
    text.replace(
      INPUT,
      (_, name: string) => stringOf(inputs.get(name))?.slice(0, MAX_VALUE_LENGTH / 10) ?? UNKNOWN,
    );
  if (Array.isArray(tree)) return tree.map((item) => withInputs(trace, item, inputs));
  if (tree instanceof Map)
    return new Map([...tree].map(([key, value]) => [fill(key), withInputs(trace, value, inputs)]));
  if (!(tree instanceof Text)) return tree;
  const whole = inputs.get(new RegExp(`^${INPUT.source}$`).exec(tree.value)?.[1] ?? '');
  return Array.isArray(whole) ? sharedItems(trace, whole) : new Text(fill(tree.value), tree.path, tree.line);
}

/** An array input is shared, not copied, so its size is charged here. */
function sharedItems(trace: Trace, items: Tree[]): Tree[] {
  const flat = trace.budget > 0 ? listOf(items) : [];
  trace.budget -= flat.length;
  return flat;
}

function merge(base: Table, over: Table): Table {
  const result = new Map(base);
  for (const [key, value] of over) {
    const before = result.get(key);
    result.set(key, before instanceof Map && value instanceof Map ? merge(before, value) : value);
  }
  return result;
}

/** Gives each job with what it extends merged in and its `!reference` tags replaced. */
export function jobResolver(trace: Trace, config: Table): (name: string) => Table {
  const extended = new Map<string, Table>();
  function extend(name: string, depth = 0): Table {
    const known = extended.get(name);
    if (known) return known;
    const own = tableOf(config.get(name));
    extended.set(name, own);
    const parents = depth < MAX_CALL_DEPTH ? textsIn(own.get('extends')) : [];
    const job = [...parents.map(({ value }) => extend(value, depth + 1)), own].reduce(merge);
    extended.set(name, job);
    return job;
  }
  function resolve(tree: Tree, depth: number): Tree {
    if (trace.budget-- <= 0 || depth > MAX_CALL_DEPTH) return undefined;
    if (Array.isArray(tree)) return tree.map((item) => resolve(item, depth));
    if (tree instanceof Map) return new Map([...tree].map(([key, value]) => [key, resolve(value, depth)]));
    if (!(tree instanceof Reference)) return tree;
    const [name = '', ...keys] = tree.keys;
    const start = config.get(name) instanceof Map ? extend(name) : config.get(name);
    return resolve(
      keys.reduce<Tree>((node, key) => tableOf(node).get(key), start),
      depth + 1,
    );
  }
  return (name) => tableOf(resolve(extend(name), 0));
}
