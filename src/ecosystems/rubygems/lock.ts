import { getOrCreate } from '../../core/collections.js';
import { ParseError } from '../../syntax/positions.js';
import { pathSpec, refuseConflictMarkers, unreadEntry } from '../common/fields.js';
import { type Entry, manifestOf } from '../common/graph.js';
import { addRegistry, type LineNote, type Manifest, type Reader, type Spec } from '../common/manifest.js';

export const PUBLIC_SOURCE = /^https:\/\/(index\.)?rubygems\.org\/?$/;

/** What follows a hyphen is a platform, and no pre-release. */
const GEM = /^([^\s(!]+)(?: \(([^)-]*)(?:-([^)]*))?\))?(.*)$/;
const SOURCES = ['GEM', 'GIT', 'PATH', 'PLUGIN SOURCE'];

interface Section {
  title: string;
  rows: { text: string; indent: number; line: number }[];
}

export const reader: Reader = { isLock: true, read };

function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  for (const [index, row] of text.split('\n').entries()) {
    const indent = row.search(/\S/);
    if (indent === 0) sections.push({ title: row.trim(), rows: [] });
    else if (indent > 0) sections.at(-1)?.rows.push({ text: row.trim(), indent, line: index + 1 });
  }
  return sections;
}

function read(text: string, path: string): Manifest {
  refuseConflictMarkers(text);
  const sections = sectionsOf(text);
  if (!sections.some(({ title }) => title === 'DEPENDENCIES' || SOURCES.includes(title)))
    throw new ParseError('it has no section of gems', { line: 1, column: 1 });
  const rowsOf = (wanted: string): Section['rows'] =>
    sections.filter(({ title }) => title === wanted).flatMap(({ rows }) => rows);
  const entries = new Map<string, Entry>();
  const needs = new Map<Entry, string[]>();
  const unparsed: LineNote[] = [];

  for (const { title, rows } of sections.filter((section) => SOURCES.includes(section.title))) {
    const setting = (key: string): string =>
      rows
        .find((row) => row.text.startsWith(`${key}:`))
        ?.text.slice(key.length + 1)
        .trim() ?? '';
    const remote = setting('remote');
    let last: Entry | undefined;
    for (const { text: row, indent, line } of rows.filter((one) => !/^\w+:( |$)/.test(one.text))) {
      const [, name = '', version] = GEM.exec(row) ?? [];
      if (indent === 6 && last) needs.get(last)?.push(name);
      else if (indent !== 4 || !version)
        unparsed.push(unreadEntry(line, row, 'is not `name (version)`, four spaces in'));
      else {
        const source: Spec = { kind: 'source', address: `${remote}#${setting('revision')}` };
        const spec =
          title === 'GEM'
            ? ({ kind: 'pin', version } as const)
            : title === 'PATH'
              ? pathSpec(path, remote)
              : source;
        const registry = title === 'GEM' && remote && !PUBLIC_SOURCE.test(remote) ? remote : undefined;
        last = getOrCreate(entries, `${name} ${version}`, (): Entry => ({
          name,
          spec,
          line,
          registry,
          files: [],
          needs: [],
        }));
        getOrCreate(needs, last, () => []);
      }
    }
  }

  const byName = new Map([...entries.values()].map((entry) => [entry.name, entry]));
  for (const [entry, names] of needs) entry.needs = names.flatMap((name) => byName.get(name) ?? []);
  const asked = rowsOf('DEPENDENCIES').map((row) => byName.get(GEM.exec(row.text)?.[1] ?? ''));
  // A gem of this repository asks for its own dependencies as the project does.
  const direct = new Set([
    ...asked,
    ...[...entries.values()].flatMap((entry) => (entry.spec ? [] : entry.needs)),
  ]);
  for (const entry of entries.values()) entry.direct = direct.has(entry);
  for (const row of rowsOf('CHECKSUMS')) {
    const [, name, version, platform, rest = ''] = GEM.exec(row.text) ?? [];
    const hex = /sha256=(\w+)/.exec(rest)?.[1];
    if (hex)
      entries.get(`${name} ${version}`)?.files?.push({
        fileName: [name, version, platform].filter(Boolean).join('-'),
        digests: [`sha256:${hex}`],
      });
  }

  const manifest = manifestOf([...entries.values()], unparsed);
  const remotes = rowsOf('GEM').filter((row) => row.text.startsWith('remote:'));
  for (const { text: row, line } of remotes) {
    const address = row.slice('remote:'.length).trim();
    if (!PUBLIC_SOURCE.test(address))
      addRegistry(
        manifest,
        { line, address, serves: remotes.length === 1 ? 'all' : [] },
        address.replace(/\/$/, ''),
      );
  }
  return { ...manifest, family: /^(.*\.gemfile)\.lock$/i.exec(path)?.[1] };
}
