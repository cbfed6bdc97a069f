import { posix } from 'node:path';
import { parseRequirementsFile } from '../syntax/requirements-file.js';
import {
  type Declaration,
  emptyManifest,
  type Manifest,
  type Reader,
  staysInRepository,
} from '../../common/manifest.js';
import { addressSpec, declare, PUBLIC_INDEX, unreadLine } from './requirement.js';

const DEVELOPMENT =
  /(?:^|[^a-z])(?:dev|devel|development|tests?|testing|docs?|lint|ci|typing|build|pre.commit)(?![a-z])/i;
const INCLUDES = ['--requirement', '--constraint'];
const INDEXES = ['--index-url', '--extra-index-url', '--find-links'];

export const reader: Reader = { isLock: false, read };

function roleOf(path: string): Declaration['role'] {
  if (/constraints/i.test(posix.basename(path))) return 'constraint';
  return DEVELOPMENT.test(path) ? 'development' : 'production';
}

function read(text: string, path: string): Manifest {
  const includes: string[] = [];
  const manifest: Manifest = { ...emptyManifest(), includes, productionIncludes: [], registries: [] };
  // Helm's charts once had a file of this name.
  if (/^dependencies:\s*$/m.test(text) && path.endsWith('.lock')) return manifest;
  const role = roleOf(path);
  const rows = text.split('\n');
  let index: string | undefined;
  for (const entry of parseRequirementsFile(text)) {
    const { line } = entry;
    if (entry.kind === 'unparsed') {
      manifest.unparsed.push(unreadLine(line, entry.text, entry.reason));
    } else if (entry.kind === 'requirement') {
      const files = entry.hashes.map((digest) => ({ digests: [digest] }));
      declare(manifest, path, entry.requirement, { line, role, files, index, ...originOf(rows, line) });
    } else if (entry.kind === 'location') {
      // pip starts a path from where it is run: beside the file, or at the root.
      const spec = addressSpec(path, entry.address);
      if (spec) manifest.declarations.push({ name: entry.name ?? nameIn(entry.address), spec, line, role });
    } else if (INCLUDES.includes(entry.option) && staysInRepository(path, entry.value)) {
      const included = posix.join(posix.dirname(path), entry.value.replaceAll('\\', '/'));
      includes.push(included);
      if (role === 'production' && entry.option === '--requirement')
        manifest.productionIncludes?.push(included);
    } else if ([...INCLUDES, ...INDEXES, '--trusted-host', '--no-index'].includes(entry.option)) {
      if (entry.option === '--index-url' && PUBLIC_INDEX.test(entry.value)) continue;
      if (INDEXES.includes(entry.option)) {
        index = entry.value;
        manifest.registries?.push({
          line,
          address: index,
          serves: entry.option === '--index-url' ? 'all' : 'extra',
        });
      }
      const message = INCLUDES.includes(entry.option)
        ? 'This pulls in requirements from outside the repository, which were not read.'
        : 'This changes where packages come from.';
      manifest.indexOptions.push({ line, text: `${entry.option} ${entry.value}`.trim(), message });
    }
  }
  return manifest;
}

/** What the `# via` comment of a compiled list says of the entry that starts on `line`. */
function originOf(rows: string[], line: number): Pick<Declaration, 'direct' | 'dependants'> {
  let end = line;
  while (/^\s+(#|--hash)/.test(rows[end] ?? '')) end++;
  const comments = rows.slice(line - 1, end).flatMap((row) => /(?:^|\s)#(.*)/.exec(row)?.[1] ?? []);
  const via = /(?:^|,)\s*via\b(.*)/s.exec(comments.join(','))?.[1];
  const askers = (via?.split(',') ?? [])
    .map((asker) => asker.trim())
    .filter((asker) => asker && !/^(-c|--override) /.test(asker));
  // The project itself appears as `-r requirements.in` or as `name (pyproject.toml)`.
  const dependants = askers.filter((asker) => /^[a-z\d][\w.-]*$/i.test(asker));
  return askers.length === 0 ? {} : { direct: dependants.length < askers.length, dependants };
}

/** The likely name of a package that is given by its address alone. */
function nameIn(address: string): string {
  const route = address
    .replace(/[?#].*/s, '')
    .replace(/^[^/]*\/\/[^/]*/, '')
    .replace(/@.*/s, '');
  const last = route.split(/[/\\]/).findLast((part) => /\w/.test(part)) ?? 'unnamed';
  return last.replace(/\.git$|-\d.*|\[.*/s, '') || 'unnamed';
}
