import { UsageError } from '../core/errors.js';
import type { Policy } from '../core/policy.js';
import type { HomeRepository } from '../services/github/repository.js';
import { policyFrom, policyIn } from './load-policy.js';
import type { PresetName } from './presets.js';

/**
 * Reads the policy at `location`: a path in the first of `refs` that has it, or `owner/repo/path@ref`.
 * A branch comes before its commit, so that a waiver merged since the last push takes effect.
 */
export async function readPolicy(
  home: HomeRepository,
  location: string | undefined,
  refs: (string | undefined)[],
  preset?: PresetName,
): Promise<Policy> {
  const [, repository, path, ref] = /^([\w-]+\/[\w.-]+)\/([^@]+)@(.+)$/.exec(location ?? '') ?? [];
  if (location && path) {
    const bytes = await home.tree(ref, repository).read(path);
    if (bytes) return policyFrom(bytes, location, preset);
    throw new UsageError(
      `There is no policy file at ${location}. If that repository is private, pass a token that can read it.`,
    );
  }
  const read = async (name: string): Promise<Uint8Array | null> =>
    (await Promise.all(refs.map((at) => home.tree(at).read(name)))).find(Boolean) ?? null;
  return policyIn({ read }, location?.replace(/^\.?\//, ''), preset);
}
