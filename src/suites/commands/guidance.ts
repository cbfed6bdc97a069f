import type { ExtractedError } from './model.js';

const KINDS: [pattern: RegExp, advice: string][] = [
  [/^coverage /, 'Add tests for the lines that are not covered.'],
  [/^flaky /, 'A test passed only on a retry: look for a race or for shared state.'],
  [
    /\btimed? ?out\b/i,
    'Something timed out: look for a promise that never settles before you raise the limit.',
  ],
  [/snapshot/i, 'If the new output is right, update the snapshot; if not, fix the code.'],
  [
    /cannot find (?:module|package)|no module named|MODULE_NOT_FOUND|unresolved import/i,
    "A module was not found: check the import's path, and that the dependencies are installed.",
  ],
  [
    /ENOENT|no such file|file not found/i,
    'A file was not found: check its path, and the folder that the command runs in.',
  ],
  [
    /TypeError|not assignable|mismatched types|incompatible (?:\w+ )*?type/i,
    'A value has the wrong type: check where it comes from, and whether it can be missing.',
  ],
  [/assert|expect/i, 'An assertion failed: compare the expected value with the one received.'],
];

/** Advice for each kind of fault in the list, said once. */
export function guidanceFor(errors: readonly ExtractedError[]): string[] {
  const advice = errors.map(({ code, message, test }) => {
    const index = KINDS.findIndex(([pattern]) => pattern.test(`${code} ${message}`));
    // Compilers say "expected" too.
    return index === KINDS.length - 1 && test === undefined ? undefined : KINDS[index]?.[1];
  });
  return [...new Set(advice)].flatMap((text) => text ?? []);
}
