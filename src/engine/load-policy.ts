import type { FileTree } from '../core/context.js';
import { UsageError } from '../core/errors.js';
import { type Policy, POLICY_PATH } from '../core/policy.js';
import { type PresetName, withPreset } from './presets.js';

/** The parser and its schema library load only when there is a policy to read. */
export async function policyFrom(bytes: Uint8Array, fileName: string, preset?: PresetName): Promise<Policy> {
  return (await import('./policy-file.js')).parsePolicy(bytes, fileName, preset);
}

/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
export async function policyIn(
  tree: Pick<FileTree, 'read'>,
  path = POLICY_PATH,
  preset?: PresetName,
): Promise<Policy> {
  const found = await findPolicy(tree, path);
  if (found) return policyFrom(found.bytes, found.name, preset);
  if (path === POLICY_PATH) return withPreset({}, preset);
  throw new UsageError(
    `There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`,
  );
}

/** The usual file may end in `.yaml` too. */
export async function findPolicy(
  tree: Pick<FileTree, 'read'>,
  path = POLICY_PATH,
): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const paths = path === POLICY_PATH ? [path, path.replace(/yml$/, 'yaml')] : [path];
  const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
  return files.flatMap(({ name, bytes }) => (bytes ? [{ name, bytes }] : []))[0];
}
