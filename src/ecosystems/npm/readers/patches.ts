import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { LocatedData } from '../../../syntax/positions.js';
import { unescapeUrl } from '../../common/digests.js';
import { fieldsOf, textOf, valueAt } from '../../common/fields.js';
import {
  emptyManifest,
  foldersAbove,
  type Manifest,
  type Neighbours,
  type Reader,
} from '../../common/manifest.js';
import { splitDescriptor } from '../request.js';

type Patch = NonNullable<Manifest['patches']>[number];

/** A patch file as a manifest names it. */
interface Reference {
  name: string;
  file: string;
  line: number;
}

/** patch-package applies every file that is named `name+1.2.3.patch`, with `++` after a parent. */
export const reader: Reader = {
  isLock: false,
  read(text, path) {
    const last = posix.basename(path).split('++').at(-1) ?? '';
    const name = last.replace(/\+\d+\.\d+\.\d+.*/s, '').replace('+', '/');
    return { ...emptyManifest(), patches: [patchOf({ name, file: path, line: 1 }, text)] };
  },
};

/** pnpm's and Bun's `patchedDependencies`. */
export function patchesIn(data: LocatedData): Reference[] {
  return [['patchedDependencies'], ['pnpm', 'patchedDependencies']].flatMap((keys) =>
    Object.entries(fieldsOf(valueAt(data.value, keys))).map(([key, file]) => ({
      name: splitDescriptor(key)[0],
      file: textOf(file) ?? '',
      line: data.locate([...keys, key]).line,
    })),
  );
}

/** Those of a `patch:` request. Yarn's built-in patches are part of Yarn. */
export function yarnPatchesIn(name: string, request: unknown, line: number): Reference[] {
  const files = /^patch:[^#]*#(.*?)(?:::|$)/s.exec(textOf(request) ?? '')?.[1];
  return (files?.split('&') ?? [])
    .map((file) => unescapeUrl(file).replace(/^optional!/, ''))
    .filter((file) => !/^~?builtin</.test(file))
    .map((file) => ({ name, file, line }));
}

export async function describePatch(
  reference: Reference,
  path: string,
  neighbours: Neighbours,
): Promise<Patch> {
  // Yarn's `~/` is the project's root, which is this folder or one above it.
  const folders = reference.file.startsWith('~/') ? foldersAbove(path) : [posix.dirname(path)];
  for (const file of folders.map((folder) => posix.join(folder, reference.file.replace(/^~\//, '')))) {
    const text = await neighbours.text(file);
    if (text !== null) return patchOf({ ...reference, file }, text);
  }
  return patchOf(reference, `+${reference.file}`);
}

// A patch that is only made again for a new version keeps its edits, and so is no news.
function patchOf({ name, file, line }: Reference, text: string): Patch {
  const edits = text.split('\n').filter((row) => /^(?!--- )[-+]/.test(row));
  const digest = createHash('sha256').update(edits.join('\n')).digest('hex');
  return {
    name,
    line,
    text: digest,
    message: `\`${name}\` is patched by \`${file}\`, so other code is installed than was published.`,
  };
}
