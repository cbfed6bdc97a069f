import { groupBy } from '../../core/collections.js';
import { ParseError } from '../../syntax/positions.js';
import { pathSpec, refuseConflictMarkers, unreadEntry } from '../common/fields.js';
import {
  emptyManifest,
  type LockedFile,
  type Manifest,
  type Neighbours,
  type Reader,
} from '../common/manifest.js';
import { type Directive, readModFile } from './mod-file.js';

const OTHER_VERBS = ['go', 'toolchain', 'godebug', 'tool', 'ignore', 'exclude', 'retract', 'use'];

/** go.mod is its own lock file. go.sum gives only the digests. */
export const reader: Reader = { isLock: true, read };

/** The lines of a go.sum, or of the checksum database, by `module version`. */
export function sumsIn(text: string): Map<string, LockedFile[]> {
  const rows = [...text.matchAll(/^[^\S\n]*(\S+)[^\S\n]+([^\s/]+)(\/go\.mod)?[^\S\n]+(h1:\S+)/gm)];
  return new Map(
    [...groupBy(rows, ([, name, version]) => `${name} ${version}`)].map(([key, own]) => [
      key,
      own.map(([, name, , suffix = '', digest = '']) => ({
        fileName: `${name}${suffix}`,
        digests: [digest],
      })),
    ]),
  );
}

async function read(text: string, path: string, neighbours: Neighbours): Promise<Manifest> {
  refuseConflictMarkers(text);
  const manifest = emptyManifest();
  const listedIn = path.replace(/(\.mod)?$/i, '.sum');
  const sums = sumsIn((await neighbours.text(listedIn)) ?? '');
  const byVerb = groupBy(readModFile(text), ({ verb }) => verb);
  if (!byVerb.has('module') && /\.mod$/i.test(path) && byVerb.size > 0 && !byVerb.has('require'))
    throw new ParseError('it has no `module` line', { line: 1, column: 1 });
  const refuse = ({ verb, words, line }: Directive, fault: string): void =>
    void manifest.unparsed.push(unreadEntry(line, [verb, ...words].join(' '), fault));
  for (const [verb, [first]] of byVerb)
    if (first && !['module', 'require', 'replace', ...OTHER_VERBS].includes(verb))
      refuse(first, 'is no directive of go.mod');

  function declare(name: string, version: string | undefined, line: number, direct: boolean): void {
    const spec = version === undefined ? pathSpec(path, name) : ({ kind: 'pin', version } as const);
    const files = sums.get(`${name} ${version}`)?.map((file) => ({ ...file, listedIn }));
    if (spec) manifest.declarations.push({ name, spec, line, role: 'production', direct, files });
  }

  const replacements = new Map<string, Directive>();
  for (const directive of byVerb.get('replace') ?? []) {
    const arrow = directive.words.indexOf('=>');
    const target = directive.words.slice(arrow + 1);
    if (arrow < 1 || target.length < 1 || target.length > 2) refuse(directive, 'is not `old => new version`');
    else replacements.set(directive.words.slice(0, arrow).join(' '), { ...directive, words: target });
  }
  const unused = new Set(replacements.values());
  for (const directive of byVerb.get('require') ?? []) {
    const { words, comment } = directive;
    const replacement = replacements.get(words.join(' ')) ?? replacements.get(words[0] ?? '');
    const {
      words: [name = '', version],
      line,
    } = replacement ?? directive;
    if (replacement) unused.delete(replacement);
    if (words.length !== 2) refuse(directive, 'is not a module and a version');
    else declare(name, version, line, !/(^|\n)indirect(;.*)?$/.test(comment));
  }
  // One that replaces no requirement here may replace one further down.
  for (const {
    words: [name = '', version],
    line,
  } of unused)
    declare(name, version, line, true);
  return manifest;
}
