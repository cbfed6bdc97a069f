import { posix } from 'node:path';

/** Paths are worked out as if the package were installed here, with `~` for the home folder. */
export const PROJECT = '/project';
export const ROOT = `${PROJECT}/node_modules/package`;
export const HOME = '~';
export const TEMP = '/tmp';

const FOLDER_VARIABLES = new Map([
  ['HOME', HOME],
  ['USERPROFILE', HOME],
  ['HOMEPATH', HOME],
  ['APPDATA', `${HOME}/AppData/Roaming`],
  ['LOCALAPPDATA', `${HOME}/AppData/Local`],
  ['XDG_CONFIG_HOME', `${HOME}/.config`],
  ['TMPDIR', TEMP],
  ['TEMP', TEMP],
  ['TMP', TEMP],
  ['INIT_CWD', PROJECT],
]);

export function folderOfVariable(name: string): string | undefined {
  return FOLDER_VARIABLES.get(name.toUpperCase());
}

export function tidy(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/'));
}

export function isAbsolute(path: string): boolean {
  return /^([/~]|[a-z]:\/)/i.test(path);
}

/** A relative path is taken from the package's folder, where install scripts run. */
export function absolute(path: string): string {
  const clean = tidy(path);
  return isAbsolute(clean) ? clean : posix.join(ROOT, clean);
}

/** The path within the release, if it lies there. */
export function inRelease(path: string): string | undefined {
  const full = `${absolute(path).replace(/\/$/, '')}/`;
  return full.startsWith(`${ROOT}/`) ? full.slice(ROOT.length + 1, -1) : undefined;
}

/** `C:\Tools\Node.exe` is `node`. */
export function programName(path: string): string {
  return posix
    .basename(tidy(path))
    .toLowerCase()
    .replace(/\.(exe|cmd)$/, '');
}
