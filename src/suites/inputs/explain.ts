import { oneLine } from '../../core/text.js';
import { describePattern, patternsFor } from '../../analysis/input-rules/names.js';
import { type Resolution, resolveType } from '../../analysis/input-rules/resolve.js';
import { typeNamed } from '../../analysis/input-rules/types/index.js';
import type { ActionFolder } from './action-folder.js';

export interface Explanation extends Resolution {
  name: string;
  /** Completes "must be …". */
  expected: string | null;
  /** The conventions that match the name and would give another type. */
  outranked: string[];
}

export function explain(name: string, { spec }: ActionFolder): Explanation {
  const resolution = resolveType(name, spec);
  const losers = patternsFor(name).filter(({ type }) => type !== resolution.type);
  return {
    name,
    ...resolution,
    expected: resolution.type === null ? null : typeNamed(resolution.type).expected,
    outranked: losers.map((pattern) => `${pattern.type}, from ${describePattern(pattern)}`),
  };
}

export function explanationLines({ name, type, reason, expected, outranked }: Explanation): string[] {
  return [
    oneLine(`${name}: ${type ?? 'not checked'}, since ${reason}.`),
    ...(expected === null ? [] : [`  It must be ${expected}.`]),
    ...outranked.map((loser) => `  Outranked: ${loser}.`),
  ];
}
