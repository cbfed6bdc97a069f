import { isRecord } from '../../../core/collections.js';
import { readLooseJson } from '../../../syntax/json.js';
import { integrityDigests, tarballFiles } from '../../common/digests.js';
import {
  type Fields,
  fieldsOf,
  itemsOf,
  refuseConflictMarkers,
  requireLockVersion,
  sectionOf,
  textOf,
  unreadEntry,
} from '../../common/fields.js';
import { type Entry, manifestOf, type Root } from '../../common/graph.js';
import type { LineNote, Manifest, Reader } from '../../common/manifest.js';
import { DEPENDENCY_FIELDS, EXACT_VERSION, pairsIn, parseRequest, splitDescriptor } from '../request.js';

export const reader: Reader = { isLock: true, read };

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const data = readLooseJson(text);
  const lock = fieldsOf(data.value);
  const lineOf = (...keys: string[]): number => data.locate(keys).line;
  requireLockVersion('lockfileVersion', lock.lockfileVersion, [0, 1, 2], () => lineOf('lockfileVersion'));

  const installed = new Map<string, { entry: Entry; info: Fields }>();
  const unparsed: LineNote[] = [];
  for (const [key, value] of Object.entries(sectionOf(lock.packages, 'packages', () => lineOf('packages')))) {
    const entry = entryOf(itemsOf(value), path, lineOf('packages', key));
    if (entry) installed.set(key, { entry, info: fieldsOf(itemsOf(value).find(isRecord)) });
    else unparsed.push(unreadEntry(lineOf('packages', key), key, 'does not resolve to one version'));
  }

  // A key is the chain of names under which a package is installed, as in `parent/@scope/child`.
  function nearest(owner: string, name: string): Entry | undefined {
    const chain = owner.match(/(?:@[^/]+\/)?[^/]+/g) ?? [];
    for (let depth = chain.length; depth >= 0; depth--) {
      const found = installed.get([...chain.slice(0, depth), name].join('/'));
      if (found) return found.entry;
    }
    return undefined;
  }
  for (const [key, { entry, info }] of installed)
    entry.needs = pairsIn(info, [...DEPENDENCY_FIELDS, 'peerDependencies']).flatMap(
      ([name]) => nearest(key, name) ?? [],
    );

  const roots = Object.entries(fieldsOf(lock.workspaces)).flatMap(([folder, workspace]) =>
    pairsIn(fieldsOf(workspace), DEPENDENCY_FIELDS).flatMap(([name, wanted, table]): Root[] => {
      const entry = nearest(folder === '' ? '' : (textOf(fieldsOf(workspace).name) ?? ''), name);
      const { range } = parseRequest(name, textOf(wanted) ?? '', path);
      return entry ? [{ entry, development: table === 'devDependencies', range }] : [];
    }),
  );
  return manifestOf(
    [...installed.values()].map(({ entry }) => entry),
    unparsed,
    roots,
  );
}

/** `["name@version", registry, info, integrity]`, and shorter for what no registry serves. */
function entryOf(
  [descriptor, address, info, integrity]: unknown[],
  path: string,
  line: number,
): Entry | undefined {
  const [name, resolution] = splitDescriptor(textOf(descriptor) ?? '');
  if (name === '' || resolution === '') return undefined;
  if (!EXACT_VERSION.test(resolution)) {
    const isLocal = /^(workspace|root):/.test(resolution);
    const { spec } = parseRequest(name, resolution, path);
    return spec?.kind === 'range' && !isLocal
      ? undefined
      : { name, line, spec: isLocal ? undefined : spec, needs: [] };
  }
  const url = textOf(address);
  // Early versions write the registry where later ones write the download.
  const isDownload = url !== undefined && !url.endsWith('/');
  return {
    name,
    line,
    spec: { kind: 'pin', version: resolution },
    index: isDownload ? undefined : url,
    files: tarballFiles(isDownload ? url : undefined, integrityDigests(integrity)),
    bundled: fieldsOf(info).bundled === true || undefined,
    needs: [],
  };
}
