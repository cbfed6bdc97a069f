import { getOrCreate } from '../../../core/collections.js';
import { type Node, startOf } from './mdx.js';

export type TagFault =
  /** `closedAt` is a closing tag of the same name that stands in another block. */
  | { kind: 'unclosed'; name: string; offset: number; closedAt?: number }
  | { kind: 'unopened'; name: string; offset: number };

/**
 * Pairs tags as MDX does: both must be children of the same node.
 * @param unreadable Opening tags that have a finding already, whose closing tags need none.
 */
export function tagFaults(nodes: Node[], unreadable: { name: string; offset: number }[]): TagFault[] {
  const loose: (TagFault & { isKnown?: boolean })[] = unreadable.map((tag) => ({
    ...tag,
    kind: 'unclosed',
    isKnown: true,
  }));
  for (const { children = [] } of nodes) {
    const open: { name: string; offset: number }[] = [];
    const leaveOpen = (from: number): void =>
      open.splice(from).forEach((tag) => loose.push({ ...tag, kind: 'unclosed' }));
    for (const child of children) {
      if (child.type !== 'tag' || (child.selfClosing && !child.isClosing)) continue;
      const tag = { name: child.name ?? '', offset: startOf(child) };
      const opener = child.isClosing ? open.findLastIndex(({ name }) => name === tag.name) : -1;
      if (!child.isClosing) open.push(tag);
      else if (opener < 0) loose.push({ ...tag, kind: 'unopened' });
      else {
        leaveOpen(opener + 1);
        open.pop();
      }
    }
    leaveOpen(0);
  }

  // A tag that is closed in the wrong place is one fault, not two.
  const waiting = new Map<string, (TagFault & { kind: 'unclosed' })[]>();
  return loose
    .sort((a, b) => a.offset - b.offset)
    .filter((fault) => {
      const openers = getOrCreate(waiting, fault.name, () => []);
      if (fault.kind === 'unclosed') {
        openers.push(fault);
        return !fault.isKnown;
      }
      const opener = openers.pop();
      if (opener) opener.closedAt = fault.offset;
      return !opener;
    });
}
