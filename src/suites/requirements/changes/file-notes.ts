import type { Finding } from '../../../core/model.js';
import { oneLine, redactUrls, truncate } from '../../../core/text.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import type { LineNote } from '../../../ecosystems/common/manifest.js';
import type { DependencyChange } from './model.js';
import { findingOn } from './rules.js';
import type { FilePair } from './snapshot.js';

const MAX_SHOWN = 120;
const MAX_FINDINGS = 50;

export function shown(text: string): string {
  return truncate(oneLine(redactUrls(text)), MAX_SHOWN);
}

/** One subject for each changed file with something new that names no package. */
export function fileNotes(pairs: readonly FilePair[], ecosystem: Ecosystem): DependencyChange[] {
  const knownOptions = new Set(
    pairs.flatMap(({ before }) => before?.indexOptions.map(({ text }) => text) ?? []),
  );
  return pairs.flatMap(({ before, after: file, isChanged }): DependencyChange[] => {
    if (!file || !isChanged) return [];
    const knownFaults = new Set(before?.unparsed.map(({ text }) => text));
    const unparsed = file.unparsed.filter(({ text }) => !knownFaults.has(text));
    const options = file.indexOptions.filter(({ text }) => !knownOptions.has(text));
    const quote = (note: LineNote, severity: 'error' | 'warning', remedy: string): Finding =>
      findingOn(
        { file, line: note.line },
        severity,
        severity === 'error' ? 'unreadable-line' : 'index-option',
        `\`${file.path}:${note.line}\` has \`${shown(note.text).replaceAll('`', "'")}\`. ${note.message}`,
        remedy,
      );
    const findings = [
      ...(file.fault
        ? [
            findingOn(
              { file, line: file.fault.line },
              'error',
              'unreadable-file',
              `\`${file.path}${file.fault.line ? `:${file.fault.line}` : ''}\` was not read, so nothing in it was checked: ${shown(file.fault.message).replace(/\.$/, '')}.`,
              'Repair the file, or make it again with its tool.',
            ),
          ]
        : []),
      ...unparsed.map((note) => quote(note, 'error', 'Correct the line.')),
      ...options.map((note) =>
        quote(note, 'warning', 'Check that this source is trusted. It was not contacted.'),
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
