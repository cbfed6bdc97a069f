import type { Expression, Node, Try } from '../../../syntax/python/ast.js';
import { dottedName, forEachChild, walk } from '../../../syntax/python/walk.js';
import { configOf, entryPointOf, isFault } from '../config.js';
import { perIntegration } from '../integration.js';
import { fileAt, type PythonFile, productFilesOf } from '../python/files.js';
import { LocalModules, mayDefine, type ModuleName } from '../python/local-modules.js';
import { classNames } from '../python/syntax.js';
import type { Place } from '../rules.js';

export interface Imported extends ModuleName {
  /** The module with its dots. */
  written: string;
  /** The file that imports it. */
  importer: string;
  place: Place;
  /** What `from … import` takes. */
  names: string[];
  /** The code expects that it may fail, or does not always run it. */
  isOptional: boolean;
  /** For a module of the folder's own: the names that it surely lacks. */
  local?: { lacks: string[] };
}

export const localModulesOf = perIntegration(async (integration) => {
  const config = await configOf(integration);
  return new LocalModules(integration.files, config && !isFault(config) ? entryPointOf(config) : undefined);
});

/** Every import of the files that run in production. */
export const importsOf = perIntegration(async (integration): Promise<Imported[]> => {
  const modules = await localModulesOf(integration);
  const imports = (await productFilesOf(integration)).flatMap(importsIn);
  for (const imported of imports) {
    const target = modules.find(imported, imported.importer);
    if (!target) continue;
    const parsed = target.file === undefined ? undefined : await fileAt(integration, target.file);
    const isPackage = target.folder !== undefined;
    const isThere = (name: string): boolean =>
      name === '*' ||
      modules.within(target, name) !== undefined ||
      // A package that imports a name from itself does not define it by that.
      (parsed ? parsed.file !== imported.importer && mayDefine(parsed, name) : !isPackage);
    const lacks = imported.names.filter((name) => !isThere(name));
    imported.local = { lacks };
  }
  return imports;
});

function importsIn({ file, body, at }: PythonFile): Imported[] {
  const found: Imported[] = [];
  function visit(node: Node, isOptional: boolean): void {
    const add = (level: number, module: string, names: string[]): void => {
      const written = '.'.repeat(level) + module;
      found.push({ level, module, written, names, importer: file, place: at(node), isOptional });
    };
    if (node.kind === 'import') return node.names.forEach(({ name }) => add(0, name, []));
    if (node.kind === 'import-from')
      return add(
        node.level,
        node.module,
        node.names.map(({ name }) => name),
      );
    if (!('body' in node || node.kind === 'if' || node.kind === 'match')) return;
    const excused = new Set(node.kind === 'try' ? excusedBy(node) : []);
    const excusesAll =
      (node.kind === 'if' && node.branches.some(({ test }) => asksWhereItRuns(test))) ||
      (node.kind === 'with' && node.items.some(({ value }) => suppressesImportError(value)));
    forEachChild(node, (inner) => visit(inner, isOptional || excusesAll || excused.has(inner)));
  }
  for (const statement of body) visit(statement, false);
  return found;
}

const IMPORT_ERRORS = new Set(['ImportError', 'ModuleNotFoundError']);

/** An attempt with a way out, and its fallback. `except Exception` counts only around imports and settings alone. */
function excusedBy({ body, handlers }: Try): Node[] {
  const isBare = body.every(({ kind }) => kind.startsWith('import') || kind === 'assign');
  const handler = handlers.find(({ type }) =>
    (type ? classNames(type) : ['Exception']).some(
      (name) => IMPORT_ERRORS.has(name) || (isBare && name === 'Exception'),
    ),
  );
  return handler && handler.body.at(-1)?.kind !== 'raise' ? [...body, ...handler.body] : [];
}

function suppressesImportError(value: Expression): boolean {
  return value.kind === 'call' && value.args.flatMap(classNames).some((name) => IMPORT_ERRORS.has(name));
}

function asksWhereItRuns(test: Expression): boolean {
  let asks = false;
  walk([test], (node) => {
    const name = node.kind === 'name' || node.kind === 'attribute' ? dottedName(node) : undefined;
    asks ||=
      /TYPE_CHECKING$|^(?:sys\.(?:version_info|platform)|os\.name|platform\.system|__package__|__name__)$/.test(
        name ?? '',
      );
  });
  return asks;
}
