import { posix } from 'node:path';
import { getOrCreate, groupBy } from '../../core/collections.js';
import type { ImportPath, ImportSite, SourceModule } from './scopes.js';

const SOURCE_ROOT = /^(src|lib|python|[^/]+\.data\/(purelib|platlib))$/;

/** A module or package by its place: `lamp/core` for `lamp/core.py`, and `lamp` for `lamp/__init__.py`. */
export function stemOf(path: string): string {
  return path.replace(/(^|\/)__init__\.pyw?$|\.pyw?$/, '');
}

/** Which files an import means. */
export class Layout {
  private readonly byStem: Map<string, SourceModule[]>;
  private readonly folders = new Set<string>();
  private readonly packages = new Set<string>();
  private readonly topLevel = new Map<string, Set<string>>();
  private readonly run = new Map<ImportSite, SourceModule[]>();

  constructor(readonly modules: SourceModule[]) {
    this.byStem = groupBy(modules, ({ path }) => stemOf(path));
    for (const { path } of modules) {
      if (path.endsWith('/__init__.py')) this.packages.add(folderOf(path));
      for (let folder = folderOf(path); folder; folder = folderOf(folder)) this.folders.add(folder);
    }
    for (const stem of [...this.byStem.keys(), ...this.folders]) {
      const parent = folderOf(stem);
      const isOutermost = this.packages.has(stem) && !this.packages.has(parent);
      if (!parent || isOutermost || SOURCE_ROOT.test(parent))
        getOrCreate(this.topLevel, posix.basename(stem), () => new Set()).add(stem);
    }
  }

  has(stem: string): boolean {
    return this.byStem.has(stem) || this.folders.has(stem);
  }

  /** Two archives of a release may differ in a file, so there may be several. */
  modulesAt(stem: string): SourceModule[] {
    return this.byStem.get(stem) ?? [];
  }

  /** The stems that an import may mean. None if it is of another package. */
  locate({ level, parts }: ImportPath, importer: string): string[] {
    let folder = folderOf(importer);
    if (level > 0) {
      for (let up = 1; up < level && folder; up++) folder = folderOf(folder);
      const stem = parts.reduce(joinStem, folder);
      return stem === '' || this.has(stem) ? [stem] : [];
    }
    const [first = '', ...rest] = parts;
    // A script imports its neighbours.
    const neighbour = joinStem(folder, first);
    const isNeighbour = !this.packages.has(folder) && this.has(neighbour) && neighbour !== stemOf(importer);
    const tops = isNeighbour ? [neighbour] : [...(this.topLevel.get(first) ?? [])];
    return tops.map((top) => rest.reduce(joinStem, top)).filter((stem) => this.has(stem));
  }

  /** The files that an import statement runs: the module, the packages above it, and members that are modules. */
  modulesRunBy(site: ImportSite): SourceModule[] {
    return getOrCreate(this.run, site, () => this.findModulesRunBy(site));
  }

  private findModulesRunBy({ from, members, scope }: ImportSite): SourceModule[] {
    return this.locate(from, scope.module.path).flatMap((stem) => {
      const stems = members.map((member) => joinStem(stem, member));
      for (let above = stem; above; above = folderOf(above)) stems.push(above);
      return stems.flatMap((each) => this.modulesAt(each));
    });
  }
}

export function joinStem(folder: string, name: string): string {
  return folder && name ? `${folder}/${name}` : folder || name;
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}
