import { waiversFor } from '../../core/waivers.js';
import { decode, type DecodedText, type Encoding } from '../../files/decode.js';
import { Inspection, type Linter, type Source } from './linter.js';
import type { Edit, Problem } from './problem.js';
import { actionVersions } from './rules/action-versions.js';
import { expressions } from './rules/expressions.js';

/** One fix may uncover the next, as a step's name does for the name of its output. */
const MAX_PASSES = 8;
const FIXERS = [
  { kind: 'workflow_actions', rule: actionVersions },
  { kind: 'workflow_syntax', rule: expressions },
];

/** The source with every safe fix made, and listed in `fixed`. Nothing is written. */
export async function fixSource(linter: Linter, original: Source): Promise<Source> {
  const { checks, waivers } = linter.context.policy;
  let source = { ...original, fixed: [] as Problem[] };
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const inspection = new Inspection(linter, source);
    let next: ReturnType<typeof applyFixes> = { bytes: source.bytes, fixed: [] };
    // Versions come first, since they decide which outputs a step has.
    for (const { kind, rule } of FIXERS) {
      if (checks[kind] === 'off' || next.fixed.length > 0) continue;
      const waived = waiversFor(waivers, source, kind).filter(({ within }) => within === undefined);
      const { problems } = await inspection.apply([rule]);
      next = applyFixes(
        source.bytes,
        problems.filter(
          (problem) => !waived.some((waiver) => (waiver.rule ?? problem.rule) === problem.rule),
        ),
      );
    }
    if (next.fixed.length === 0) break;
    source = { ...source, bytes: next.bytes, fixed: [...source.fixed, ...next.fixed] };
  }
  return source;
}

/** Splices the edits into the bytes. A fix whose text is written with escapes, or across lines, is left out. */
export function applyFixes(
  bytes: Uint8Array,
  problems: readonly Problem[],
): { bytes: Uint8Array; fixed: Problem[] } {
  const decoded = decode(bytes);
  const edits = new Map<number, Edit>();
  const fixed: Problem[] = [];
  for (const { fix, pos, rule } of problems) {
    if (!fix?.edits.every(({ at, old }) => decoded.text.startsWith(old, at) && !edits.has(at))) continue;
    for (const edit of fix.edits) edits.set(edit.at, edit);
    fixed.push({ pos, rule, level: 'fixed', desc: fix.desc });
  }
  const spliced = splice(
    bytes,
    decoded,
    [...edits.values()].sort((a, b) => a.at - b.at),
  );
  return spliced ? { bytes: spliced, fixed } : { bytes, fixed: [] };
}

/** Undefined when the file holds bytes that its encoding cannot explain, so offsets are not to be trusted. */
function splice(
  bytes: Uint8Array,
  { text, encoding, bom }: DecodedText,
  edits: Edit[],
): Uint8Array | undefined {
  const sizeOf = (piece: string): number => encode(piece, encoding).length;
  let offset = bom ? sizeOf('\ufeff') : 0;
  if (offset + sizeOf(text) !== bytes.length) return undefined;
  const pieces = [bytes.subarray(0, offset)];
  let done = 0;
  for (const edit of edits) {
    const start = offset + sizeOf(text.slice(done, edit.at));
    pieces.push(bytes.subarray(offset, start), encode(edit.text, encoding));
    [offset, done] = [start + sizeOf(edit.old), edit.at + edit.old.length];
  }
  return Buffer.concat([...pieces, bytes.subarray(offset)]);
}

function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'windows-1252') return Buffer.from(text, 'latin1');
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const points = Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer);
  return encoding === 'utf-32be' ? points.swap32() : points;
}
