import { posix } from 'node:path';
import { isRecord, once } from '../../../core/collections.js';
import { decodeText } from '../../../files/decode.js';
import type { ReleaseFile } from '../model.js';
import type { SourceFile } from './effects.js';

const SUFFIXES = ['', '.js', '.json', '.cjs', '.mjs', '/index.js', '/index.json'];

/** The files of a release, found the way Node finds them. */
export class Release {
  private readonly byPath: Map<string, ReleaseFile>;
  private readonly opened = new Map<string, WeakRef<SourceFile>>();

  readonly manifest = once(() => this.json('package.json'));

  constructor(files: ReleaseFile[]) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  get files(): ReleaseFile[] {
    return [...this.byPath.values()];
  }

  open(path: string): SourceFile | undefined {
    const bytes = this.byPath.get(path)?.bytes;
    if (!bytes) return undefined;
    const file = this.opened.get(path)?.deref() ?? { path, text: decodeText(bytes) };
    this.opened.set(path, new WeakRef(file));
    return file;
  }

  sizeOf(path: string): number {
    return this.byPath.get(path)?.bytes.length ?? 0;
  }

  /** The file that `require` would load for a path within the release. */
  resolve(path: string): string | undefined {
    const withSuffix = (start: string, suffixes: string[]): string | undefined =>
      suffixes.map((suffix) => posix.normalize(`./${start}${suffix}`)).find((full) => this.byPath.has(full));
    const file = path === '' ? undefined : withSuffix(path, SUFFIXES.slice(0, 5));
    if (file) return file;
    const { main } = this.json(posix.join(path, 'package.json'));
    const named = typeof main === 'string' ? withSuffix(posix.join(path, main), SUFFIXES) : undefined;
    return named ?? withSuffix(path, SUFFIXES.slice(5));
  }

  /** What `imports` in package.json makes of a `#name`. Of several conditions, the first is taken. */
  aliasOf(specifier: string): string | undefined {
    if (!specifier.startsWith('#')) return undefined;
    const { imports } = this.manifest();
    for (const [pattern, target] of Object.entries(isRecord(imports) ? imports : {})) {
      const [start = '', end] = pattern.split('*');
      const fits =
        end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
      const path = stringsIn(target).find((one) => !/\.d\.[cm]?ts$/.test(one));
      if (fits)
        return path?.replace('*', () => specifier.slice(start.length, specifier.length - (end?.length ?? 0)));
    }
    return undefined;
  }

  /** Empty if the file is missing or is not a JSON object. */
  private json(path: string): Record<string, unknown> {
    try {
      const value: unknown = JSON.parse(this.open(path)?.text ?? '{}');
      return isRecord(value) ? value : {};
    } catch {
      return {};
    }
  }
}

/** The strings at any depth of a JSON value. */
export function stringsIn(value: unknown): string[] {
  const queue = [value];
  for (const next of queue)
    if (typeof next === 'object' && next) for (const held of Object.values(next)) queue.push(held);
  return queue.filter((item) => typeof item === 'string');
}
