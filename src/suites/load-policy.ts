import type { FileTree } from '../core/context.js';
import { DEFAULT_POLICY, type Policy } from '../core/policy.js';

export const POLICY_PATH = '.github/prevet.yml';

/** The parser and its schema library load only when there is a policy to read. */
export async function policyFrom(bytes: Uint8Array, fileName: string): Promise<Policy> {
  return (await import('./policy-file.js')).parsePolicy(bytes, fileName);
}

/** The policy in its usual place, or the defaults. */
export async function policyIn(tree: FileTree): Promise<Policy> {
  for (const path of [POLICY_PATH, POLICY_PATH.replace(/yml$/, 'yaml')]) {
    const bytes = await tree.read(path);
    if (bytes) return policyFrom(bytes, path);
  }
  return DEFAULT_POLICY;
}
