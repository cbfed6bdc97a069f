import { posix } from 'node:path';
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Identifier,
  ImportDeclaration,
  Literal,
  Program,
} from 'acorn';
import { getOrCreate } from '../../../../core/collections.js';
import type { Site, SourceFile } from '../effects.js';
import { moduleNamed } from '../models/names.js';
import { obfuscationIn } from '../obfuscation.js';
import { parse } from '../parse.js';
import { absolute, inRelease, ROOT } from '../paths.js';
import { marksOfFile } from '../secrets.js';
import type { Machine } from './machine.js';
import { inherit, member, reportDisguise, store } from './members.js';
import { namesIn } from './patterns.js';
import {
  arrayOf,
  HOLE,
  join,
  joinAll,
  make,
  marksIn,
  refTo,
  Scope,
  text,
  Thing,
  thingsOf,
  UNKNOWN,
  type Value,
} from './values.js';

/** Syntax trees take some thirty times the room of their source. Past this, a file waits for the next machine. */
export const MAX_HELD_SOURCE = 6 * 1024 * 1024;
const MAX_NESTING = 40;
const MAX_JSON_VALUES = 2000;
const EXPORTS = '*exports*';

/** `require(specifier)` or `import(specifier)`. */
export function requireModule(machine: Machine, specifier: Value, site: Site): Value {
  const isInline = (name: string): boolean => /^(data|https?):/.test(name);
  if (specifier.texts.some(isInline))
    machine.emit(site, { kind: 'execute', by: '`import`', code: marksIn(specifier) });
  // Every file of the release is read, so a name that stays inside it hides nothing.
  const isFollowed = (name: string): boolean =>
    !name.includes(HOLE) || name.startsWith('.') || name.startsWith(ROOT);
  if (specifier.texts.length === 0 || !specifier.texts.every(isFollowed))
    machine.emit(site, { kind: 'uses', power: 'computed-load' }, false);
  const found = joinAll(
    specifier.texts.filter((name) => !isInline(name)).map((name) => requireOne(machine, name, site)),
  );
  if (specifier.marks.some(({ kind }) => kind === 'hidden')) reportDisguise(machine, found, site);
  return found;
}

function requireOne(machine: Machine, specifier: string, site: Site): Value {
  const alias = machine.ledger.release.aliasOf(specifier);
  const name = alias === undefined ? specifier.replace(/^file:\/\//, '') : alias.replace(/^\./, ROOT);
  if (!/^[./~]/.test(name) && !name.startsWith(HOLE)) return moduleNamed(name);
  const path = absolute(name.startsWith('.') ? posix.join(posix.dirname(machine.file.path), name) : name);
  const own = inRelease(path);
  const resolved = own === undefined ? undefined : machine.ledger.release.resolve(own);
  machine.emit(site, { kind: 'load', path }, false);
  return resolved === undefined ? make({ marks: marksOfFile(path) }) : loadFile(machine, resolved, site);
}

/** Reads a file of the release as a module, once, and gives its exports. */
export function loadFile(machine: Machine, path: string, site?: Site): Value {
  const { ledger } = machine;
  if (machine.phase !== 'later') ledger.started.add(path);
  if (site) getOrCreate(ledger.loads, site.file.path, () => new Set()).add(path);
  const known = machine.modules.get(path);
  if (known) return site ? member(machine, known, 'exports', site) : UNKNOWN;
  const size = ledger.release.sizeOf(path);
  if (machine.nesting >= MAX_NESTING || (machine.held > 0 && machine.held + size > MAX_HELD_SOURCE)) {
    ledger.isInParts ||= site !== undefined && machine.nesting < MAX_NESTING;
    if (!ledger.read.has(path) && !ledger.postponed.has(path)) ledger.postponed.set(path, machine.phase);
    return UNKNOWN;
  }
  const file = ledger.release.open(path);
  if (!file) return UNKNOWN;
  const module = new Thing();
  machine.modules.set(path, refTo(module));
  machine.held += size;
  for (const tank of ['plain', 'notable', 'marked', 'inline'] as const) machine.fuel[tank] += size;
  if (/\.json$/i.test(path)) store(module, 'exports', dataOf(file.text));
  else {
    const program = parse(file.text);
    if (typeof program === 'string') ledger.unread.set(path, program);
    else {
      ledger.read.add(path);
      runModule(machine, file, program, module);
    }
  }
  return module.props?.get('exports') ?? UNKNOWN;
}

/** Reads code that is given as a string, as by `node -e` or `eval`. What it does is reported at `site`. */
export function runInline(machine: Machine, code: string, site: Site): boolean {
  if (machine.nesting >= MAX_NESTING || machine.fuel.inline < code.length) return false;
  machine.fuel.inline -= code.length;
  const program = parse(code.replaceAll(HOLE, '_'));
  if (typeof program === 'string') return false;
  const folder = /\.[cm]?js$/.test(site.file.path) ? site.file.path : 'package.json';
  runModule(machine, { path: folder, text: code, shownAt: site }, program, new Thing());
  return true;
}

function runModule(machine: Machine, file: SourceFile, program: Program, module: Thing): void {
  const exported = refTo(new Thing());
  store(module, 'exports', exported);
  inherit(module, refTo('module'));
  const wrapper = new Scope(machine.globals);
  const full = posix.join(ROOT, file.path);
  const given = {
    module: refTo(module),
    exports: exported,
    [EXPORTS]: exported,
    __filename: text(full),
    __dirname: text(posix.dirname(full)),
  };
  for (const [name, value] of Object.entries(given)) wrapper.declare(name, value, machine.stretch);
  const outer = machine.file;
  machine.file = file;
  machine.nesting++;
  try {
    const stretch = obfuscationIn(file.text);
    if (stretch) machine.emit(machine.siteOf(stretch), { kind: 'obfuscation' }, false);
    machine.runBody(new Scope(wrapper, join(exported, refTo('globalThis'))), program);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    machine.ledger.unread.set(file.path, 'is nested too deeply');
  } finally {
    machine.file = outer;
    machine.nesting--;
  }
}

function dataOf(json: string): Value {
  let room = MAX_JSON_VALUES;
  const convert = (data: unknown): Value => {
    if (room-- <= 0) return UNKNOWN;
    if (typeof data === 'string') return text(data);
    if (Array.isArray(data)) return arrayOf(data.slice(0, room).map(convert));
    const thing = new Thing();
    for (const [key, held] of Object.entries(data ?? {}).slice(0, room)) store(thing, key, convert(held));
    return refTo(thing);
  };
  try {
    return { ...convert(JSON.parse(json)), embedded: true };
  } catch {
    return UNKNOWN;
  }
}

export function importMeta(machine: Machine): Value {
  const meta = new Thing();
  const full = posix.join(ROOT, machine.file.path);
  for (const [name, path] of Object.entries({ url: full, filename: full, dirname: posix.dirname(full) }))
    store(meta, name, text(path));
  return refTo(meta);
}

const nameOf = (node: Identifier | Literal): string =>
  node.type === 'Identifier' ? node.name : String(node.value);

export function runImport(machine: Machine, scope: Scope, node: ImportDeclaration): void {
  const site = machine.siteOf(node);
  const module = requireModule(machine, text(nameOf(node.source)), site);
  for (const part of node.specifiers) {
    const name = part.type === 'ImportSpecifier' ? nameOf(part.imported) : 'default';
    const value = part.type === 'ImportNamespaceSpecifier' ? module : member(machine, module, name, site);
    scope.declare(part.local.name, value, machine.stretch);
  }
}

export function runExport(
  machine: Machine,
  scope: Scope,
  node: ExportNamedDeclaration | ExportDefaultDeclaration | ExportAllDeclaration,
): void {
  const [exported = new Thing()] = thingsOf(scope.find(EXPORTS)?.value ?? UNKNOWN);
  const site = machine.siteOf(node);
  const local = (name: string): Value => scope.find(name)?.value ?? UNKNOWN;
  if (node.type === 'ExportDefaultDeclaration') {
    const { declaration } = node;
    const name =
      declaration.type.endsWith('Declaration') && 'id' in declaration ? declaration.id?.name : undefined;
    if (name !== undefined) machine.runStatement(scope, declaration);
    return store(
      exported,
      'default',
      name === undefined ? machine.evaluate(scope, declaration) : local(name),
    );
  }
  const source = node.source ? requireModule(machine, text(nameOf(node.source)), site) : undefined;
  if (node.type === 'ExportAllDeclaration')
    return node.exported
      ? store(exported, nameOf(node.exported), source ?? UNKNOWN)
      : inherit(exported, source ?? UNKNOWN);
  for (const part of node.specifiers) {
    const name = nameOf(part.local);
    store(exported, nameOf(part.exported), source ? member(machine, source, name, site) : local(name));
  }
  const { declaration } = node;
  if (!declaration) return;
  machine.runStatement(scope, declaration);
  const targets = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
  for (const name of targets.flatMap(({ id }) => namesIn(id))) store(exported, name, local(name));
}
