import type { FileTree } from '../core/context.js';
import { compareText } from '../core/text.js';

/** A tree of files that are already in memory. */
export function memoryTree(files: Record<string, string | Uint8Array>): FileTree {
  const contents = new Map(Object.entries(files));
  return {
    read(path) {
      const content = contents.get(path) ?? null;
      return Promise.resolve(typeof content === 'string' ? Buffer.from(content) : content);
    },
    list: () => Promise.resolve([...contents.keys()].sort(compareText)),
  };
}
