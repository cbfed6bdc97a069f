import { readIni } from '../../../syntax/ini.js';
import { fieldsOf, textOf, valueAt } from '../../common/fields.js';
import { addRegistry, emptyManifest, type Manifest, type Reader } from '../../common/manifest.js';

/** .npmrc, Yarn 1's .yarnrc and bunfig.toml. Only their registries matter here. */
export const reader: Reader = {
  isLock: false,
  read: (text, path) => (/\.toml$/i.test(path) ? readBunfig(text) : readNpmrc(text, path)),
};

/** With no scope, the registry replaces the public one. */
export function addNpmRegistry(
  manifest: Manifest,
  scope: string | undefined,
  address: string | undefined,
  line: number,
): void {
  if (address === undefined) return;
  const own = scope?.replace(/^@?/, '@');
  addRegistry(
    manifest,
    { line, address, serves: own ? [`${own}/*`] : 'all' },
    `${own ? `${own}:` : ''}registry=${address}`,
  );
}

function readNpmrc(text: string, path: string): Manifest {
  const manifest = emptyManifest();
  const unquoted = (word: string): string => word.replace(/^(["'])(.*)\1$/, '$2');
  // Yarn 1 has a space where npm has an equals sign.
  const ini = /\.yarnrc$/i.test(path) ? text.replace(/^([^\S\n]*\S+)[^\S\n]/gm, '$1=') : text;
  for (const { key, line, values } of readIni(ini, 'npm')) {
    const setting = /^(?:(@[^:]+):)?(?:--(?:\w+\.)?)?registry$/i.exec(unquoted(key));
    if (setting)
      addNpmRegistry(
        manifest,
        setting[1],
        values[0] && unquoted(values[0].text.replace(/\s[#;].*/, '')),
        line,
      );
  }
  return manifest;
}

async function readBunfig(text: string): Promise<Manifest> {
  const data = (await import('../../../syntax/toml.js')).readToml(text);
  const manifest = emptyManifest();
  const scopes = Object.keys(fieldsOf(valueAt(data.value, ['install', 'scopes'])));
  for (const scope of [undefined, ...scopes]) {
    const keys = scope === undefined ? ['install', 'registry'] : ['install', 'scopes', scope];
    const value = valueAt(data.value, keys);
    addNpmRegistry(manifest, scope, textOf(value) ?? textOf(fieldsOf(value).url), data.locate(keys).line);
  }
  return manifest;
}
