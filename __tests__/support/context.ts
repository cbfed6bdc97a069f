import { silentLogger } from '../../src/core/context.js';
import { DEFAULT_POLICY } from '../../src/core/policy.js';
import { memoryTree } from '../../src/files/memory.js';
import { sealedEnv } from '../../stand-ins/process.js';

export function testContext(overrides = {}) {
  return {
    policy: DEFAULT_POLICY,
    tree: memoryTree({}),
    workspace: process.env.PREVET_TEST_SCRATCH,
    offline: false,
    now: new Date('2026-06-01T00:00:00Z'),
    env: sealedEnv(),
    log: silentLogger,
    ...overrides,
  };
}

/** The `tree` and `change` of a context, from the files before and the files that differ after. */
export function changeOf(base, changes, description = null) {
  const head = Object.fromEntries(
    Object.entries({ ...base, ...changes }).filter(([, content]) => content !== null),
  );
  const statusOf = (path) => (changes[path] === null ? 'removed' : path in base ? 'modified' : 'added');
  const files = Object.keys(changes).map((path) => ({ path, status: statusOf(path) }));
  return {
    tree: memoryTree(head),
    change: { base: memoryTree(base), files: async () => files, description },
  };
}
