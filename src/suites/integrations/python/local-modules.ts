import { posix } from 'node:path';
import type { PythonFile } from './files.js';
import { bindingsIn } from './syntax.js';

/** A module as an import writes it. `level` counts the leading dots. */
export interface ModuleName {
  level: number;
  module: string;
}

export interface LocalModule {
  /** Its source, unless it is compiled or is a folder without `__init__.py`. */
  file?: string;
  /** For a package. */
  folder?: string;
}

const MODULE_FILE = /(?:\.py|(?:\.[\w-]+)?\.(?:so|pyd))$/;

/** Finds the folder's own modules as Python would, with the folder on its path. */
export class LocalModules {
  readonly #modules = new Map<string, LocalModule>([['.', { folder: '.' }]]);
  readonly #roots: string[];

  constructor(files: string[], entryPoint = '') {
    this.#roots = ['.', posix.dirname(entryPoint)];
    const sources = files.filter((file) => MODULE_FILE.test(file));
    // A bare folder gives way to a module of its name, and that to a package.
    for (const file of sources)
      for (let folder = posix.dirname(file); !this.#modules.has(folder); folder = posix.dirname(folder))
        this.#modules.set(folder, { folder });
    for (const file of sources)
      this.#modules.set(file.replace(MODULE_FILE, ''), { file: file.endsWith('.py') ? file : undefined });
    for (const file of sources.filter((source) => posix.basename(source) === '__init__.py'))
      this.#modules.set(posix.dirname(file), { file, folder: posix.dirname(file) });
  }

  find({ level, module }: ModuleName, importer: string): LocalModule | undefined {
    const roots = level > 0 ? [posix.join(importer, '../'.repeat(level), '.')] : this.#roots;
    return roots.map((root) => this.#modules.get(posix.join(root, ...module.split('.')))).find(Boolean);
  }

  within({ folder }: LocalModule, name: string): LocalModule | undefined {
    return folder === undefined ? undefined : this.#modules.get(posix.join(folder, name));
  }

  /** Whether some subfolder holds the module, for code that edits `sys.path`. */
  hasAnywhere(module: string): boolean {
    const ending = `/${module.replaceAll('.', '/')}`;
    return [...this.#modules.keys()].some((path) => path.endsWith(ending));
  }
}

const boundByFile = new WeakMap<PythonFile, Set<string>>();

/** False only if the file surely does not define the name. */
export function mayDefine(parsed: PythonFile, name: string): boolean {
  let names = boundByFile.get(parsed);
  if (!names) {
    names = new Set(bindingsIn(parsed.body).keys());
    if (parsed.fault || /\bglobals\(\)|\bsys\.modules\b|:=|^\s*(?:global|type) /m.test(parsed.text))
      names.add('*');
    boundByFile.set(parsed, names);
  }
  return [name, '*', '__getattr__'].some((bound) => names.has(bound)) || /^__\w+__$/.test(name);
}
