import type { CheckInfo } from './suite.js';

type Named = Pick<CheckInfo, 'kind' | 'label'>;

/** A check's name as a key of the policy: `release-pipeline`. */
export function nameKey(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, '-');
}

/** The check that a user means, by its kind or by its name in reports. */
export function checkNamed<Check extends Named>(checks: readonly Check[], name: string): Check | undefined {
  const wanted = nameKey(name);
  return (
    checks.find(({ kind }) => nameKey(kind) === wanted) ??
    checks.find(({ label }) => nameKey(label) === wanted)
  );
}
