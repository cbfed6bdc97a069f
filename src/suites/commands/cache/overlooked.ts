import { lstatSync, readdirSync } from 'node:fs';
import { GitFailure } from './repository.js';

/** Runs git on the copy of the index. Paths go in, and text comes out, one byte to a character. */
export type Git = (args: string[], paths?: string[], separator?: string) => string;

const CONVERSIONS = ['text', 'eol', 'crlf', 'ident', 'filter', 'working-tree-encoding'];
/** Above this, as for a file in Git LFS, its size and time stand for its content. */
const MAX_HASHED_BYTES = 16 * 1024 * 1024;

const fields = (output: string): string[] => output.split('\0').filter(Boolean);

function convertsEveryFile(git: Git): boolean {
  try {
    return !/^(?:false|no|off|0)$/i.test(git(['config', '--get', 'core.autocrlf']).trim());
  } catch (error) {
    if (error instanceof GitFailure) return false;
    throw error;
  }
}

function convertedFiles(git: Git): string[] {
  const paths = fields(git(['ls-files', '-z']));
  if (paths.length === 0 || convertsEveryFile(git)) return paths;
  const rows = git(['check-attr', '-z', '--stdin', '--all'], paths).matchAll(
    /([^\0]*)\0([^\0]*)\0([^\0]*)\0/g,
  );
  const converted = [...rows].filter(
    ([, , name = '', value]) => CONVERSIONS.includes(name) && value !== 'unset',
  );
  return [...new Set(converted.map(([, path = '']) => path))];
}

const cQuoted = (path: string): string => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;

/** What is on disk and not in git's tree: the bytes of files that git converts, and empty folders. */
export function overlookedByGit(git: Git, onDisk: (path: string) => Buffer): string[] {
  const [small, large]: [string[], string[]] = [[], []];
  for (const path of convertedFiles(git)) {
    const info = lstatSync(onDisk(path), { throwIfNoEntry: false });
    if (!info?.isFile()) continue;
    if (info.size <= MAX_HASHED_BYTES) small.push(path);
    else large.push(`${info.size} ${info.mtimeMs} ${path}`);
  }
  const digests =
    small.length > 0 ? [git(['hash-object', '--no-filters', '--stdin-paths'], small.map(cQuoted), '\n')] : [];
  const emptyUnder = (folder: string): string[] => {
    const entries = readdirSync(onDisk(folder), { withFileTypes: true, encoding: 'latin1' });
    if (entries.length === 0) return [folder];
    return entries.every((entry) => entry.isDirectory())
      ? entries.flatMap(({ name }) => emptyUnder(`${folder}${name}/`))
      : [];
  };
  const untracked = fields(git(['ls-files', '-z', '--others', '--directory', '--exclude-standard']));
  return [...digests, ...large, ...untracked.filter((path) => path.endsWith('/')).flatMap(emptyUnder)];
}
