import type { Finding } from '../../../core/model.js';
import { oneLine, redactUrls, truncate } from '../../../core/text.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import { emptyManifest, type LineNote } from '../../../ecosystems/common/manifest.js';
import type { DependencyChange } from './model.js';
import { findingOn } from './rules.js';
import type { FilePair } from './snapshot.js';
import { oddCharacterOn } from '../../../syntax/positions.js';
import { nameMatches } from '../facts/names.js';

const MAX_SHOWN = 120;
const MAX_FAULT = 300;
const MAX_FINDINGS = 50;

export function shown(text: string): string {
  return truncate(oneLine(redactUrls(text)), MAX_SHOWN);
}

/** One subject for each changed file with something new that names no package. */
export function fileNotes(pairs: readonly FilePair[], ecosystem: Ecosystem): DependencyChange[] {
  const knownOptions = new Set(
    pairs.flatMap(({ before }) => before?.indexOptions.map(({ text }) => text) ?? []),
  );
  const bindings = new Set(
    pairs.flatMap(({ after }) => after?.registries?.flatMap(({ serves }) => serves) ?? []),
  );
  const stillUsed = pairs.flatMap(({ after }) => after?.declarations ?? []);
  return pairs.flatMap(({ before, after, isChanged }): DependencyChange[] => {
    const file = after ?? (before && { ...before, ...emptyManifest(), fault: undefined });
    if (!file || !isChanged) return [];
    // Once a binding is gone, anyone who registers the name in public is installed.
    const unbound = (file.fault ? [] : (before?.registries ?? []))
      .flatMap(({ serves }) => (Array.isArray(serves) ? serves : []))
      .filter(
        (pattern) =>
          !bindings.has(pattern) && stillUsed.some(({ name }) => nameMatches(pattern, name, ecosystem)),
      );
    const knownFaults = new Set(before?.unparsed.map(({ text }) => text));
    const unparsed = file.unparsed.filter(({ text }) => !knownFaults.has(text));
    const options = file.indexOptions.filter(({ text }) => !knownOptions.has(text));
    const quote = (note: LineNote, severity: 'error' | 'warning', remedy: string): Finding =>
      findingOn(
        { file, line: note.line },
        severity,
        severity === 'error' ? 'unreadable-line' : 'index-option',
        `\`${file.path}:${note.line}\` has \`${shown(note.text).replaceAll('`', "'")}\`. ${note.message}${oddCharacterOn(note.text, 1)}`,
        remedy,
      );
    const findings = [
      ...(file.fault
        ? [
            findingOn(
              { file, line: file.fault.line },
              'error',
              'unreadable-file',
              `\`${file.path}${file.fault.line ? `:${file.fault.line}` : ''}\` was not read, so nothing in it was checked: ${truncate(oneLine(redactUrls(file.fault.message)), MAX_FAULT).replace(/\.$/, '')}.`,
              'Repair the file, or make it again with its tool.',
            ),
          ]
        : []),
      ...unparsed.map((note) => quote(note, 'error', 'Correct the line.')),
      ...options.map((note) =>
        quote(note, 'warning', 'Check that this source is trusted. It was not contacted.'),
      ),
      ...unbound.map((pattern) =>
        findingOn(
          { file },
          'warning',
          'index-option',
          `\`${shown(pattern)}\` is no longer bound to a registry of its own, so it comes from the public one.`,
          'Check who owns that name there.',
        ),
      ),
    ].slice(0, MAX_FINDINGS);
    if (findings.length === 0) return [];
    return [
      {
        ecosystem,
        name: file.path,
        oldVersion: null,
        newVersion: file.fault ? 'unread' : shown((unparsed[0] ?? options[0])?.text ?? ''),
        path: file.path,
        line: findings[0]?.line,
        findings,
        vouchers: [],
        notAPackage: 'This is about the file, not about a package.',
      },
    ];
  });
}

/** One subject for each package whose patch is new or has changed. */
export function patchNotes(pairs: readonly FilePair[], ecosystem: Ecosystem): DependencyChange[] {
  const known = new Set(
    pairs.flatMap(({ before }) => before?.patches?.map(({ name, text }) => name + text) ?? []),
  );
  return pairs.flatMap(({ after: file }) =>
    (file?.patches ?? []).flatMap(({ name, line, text, message }): DependencyChange[] => {
      if (!file || known.has(name + text)) return [];
      known.add(name + text);
      const findings = [findingOn({ file, line }, 'warning', 'patched', message, 'Read the patch.')];
      const notAPackage = 'This is about its patch.';
      return [
        {
          ecosystem,
          name,
          oldVersion: null,
          newVersion: 'patched',
          path: file.path,
          line,
          findings,
          vouchers: [],
          notAPackage,
        },
      ];
    }),
  );
}
