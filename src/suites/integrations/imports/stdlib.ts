import { once } from '../../../core/collections.js';
import type { PythonVersion } from '../settings.js';
import generated from './stdlib.json' with { type: 'json' };

/** From the release notes of 3.14, which scripts/stdlib-modules.js has not been run with. */
const NEWEST = {
  '14-': `annotationlib asyncio.graph asyncio.tools compression compression.bz2 compression.gzip compression.lzma
    compression.zlib compression.zstd concurrent.futures.interpreter concurrent.interpreters
    pathlib.types string.templatelib`,
};

const lifetimes = once(
  () =>
    new Map(
      Object.entries({ ...generated, ...NEWEST }).flatMap(([range, names]) => {
        const [first, last] = range.split('-');
        const lifetime = { first: Number(first), last: Number(last || Infinity) };
        return names.split(/\s+/).map((name) => [name, lifetime] as const);
      }),
    ),
);

/**
 * `true` if the standard library has this dotted module, else why it has not. Undefined if the name's first
 * part was never the standard library's.
 */
export function inStandardLibrary(module: string, version: PythonVersion): true | string | undefined {
  const [top = ''] = module.split('.');
  if (!lifetimes().has(top)) return undefined;
  const minor = Number(version.split('.')[1]);
  const lifetime = lifetimes().get(module);
  if (!lifetime) return `The standard library's \`${top}\` has no module \`${module}\`.`;
  if (minor < lifetime.first)
    return `\`${module}\` is new in Python 3.${lifetime.first}, and this runs on ${version}.`;
  return (
    minor <= lifetime.last ||
    `\`${module}\` was removed from the standard library in Python 3.${lifetime.last + 1}.`
  );
}
