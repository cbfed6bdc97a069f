import type { Node, Pos } from '../../syntax/workflow/index.js';

/** The path, such as `jobs.build.steps[2].run`, of the key or item that is written at `pos`. */
export function fieldAt(root: Node | undefined, pos: Pos): string {
  let path = '';
  for (let node = root; node?.kind === 'mapping' || node?.kind === 'sequence';) {
    if (node.kind === 'sequence') {
      const index: number = node.items.findLastIndex((item) => item.pos.idx <= pos.idx);
      if (index >= 0) path += `[${index}]`;
      node = node.items[index];
    } else {
      const entry = node.entries.findLast(({ key }) => key.pos.idx <= pos.idx);
      if (entry) path += `${path && '.'}${entry.key.string}`;
      node = entry?.value;
    }
  }
  return path;
}

/** For a key that is missing or one too many: a step stands for itself, though `pos` is that of one of its keys. */
export function ownerAt(root: Node | undefined, pos: Pos): string {
  return fieldAt(root, pos).replace(/(?<=\])\.[^.]+$/, '');
}
