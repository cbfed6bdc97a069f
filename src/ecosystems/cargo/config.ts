import { readToml } from '../../syntax/toml.js';
import { textOf } from '../common/fields.js';
import { addRegistry, emptyManifest, type Manifest, type Reader } from '../common/manifest.js';
import { find } from '../common/tables.js';

const SETTINGS = [
  'registries.*.index',
  'source.*.registry',
  'source.*.git',
  'source.crates-io.replace-with',
  'patch.*.*.git',
];

/** .cargo/config.toml. The manifests and the lock file say which crates use these, so only a change matters. */
export const reader: Reader = { isLock: false, read };

function read(text: string): Manifest {
  const [data, manifest] = [readToml(text), emptyManifest()];
  for (const { keys, value } of SETTINGS.flatMap((pattern) => find(data, pattern))) {
    const address = textOf(value) ?? '';
    addRegistry(
      manifest,
      { line: data.locate(keys).line, address, serves: [] },
      `${keys.join('.')} = ${address}`,
    );
  }
  return manifest;
}
