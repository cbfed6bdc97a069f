import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Logger } from '../../core/context.js';
import { codeOf, messageOf, UsageError } from '../../core/errors.js';
import { isInside, readNamedFile, toPosix } from '../../files/folder.js';
import { parseActionFile } from '../../analysis/input-rules/action-file.js';
import { MAX_MAPPING_BYTES } from '../../analysis/input-rules/mapping.js';
import { CUSTOM_VALIDATOR_FILES, type InputSpec, RULES_FILES } from '../../analysis/input-rules/model.js';
import { ACTION_FILES } from '../../syntax/workflow/uses.js';
import { parseRulesFile } from '../../analysis/input-rules/rules-file.js';

/** Where an action's files are. With none of these, names alone decide. */
export interface ActionLocation {
  /** The action's folder, or its action.yml. */
  actionPath?: string;
  /** A name for messages. A folder of that name beside `actionPath` or in `cwd` is used, if there is one. */
  actionType?: string;
  /** Read in place of the folder's rules.yml. */
  rulesFile?: string;
  /** What relative paths start from. Default: the current directory. */
  cwd?: string;
}

export interface ActionFolder {
  /** What messages and the `action` output call it. Empty if there is nothing to go by. */
  name: string;
  spec: InputSpec;
  /** `path` is absolute, and `shown` is for messages. */
  customValidator?: { path: string; shown: string };
  /** Files that look like a custom validator, but are not run as one. */
  lookalikes: string[];
}

const LOOKALIKE = /^custom[-_]?validator\.(?:py|[cm]?[jt]s)$/i;

export async function readActionFolder(location: ActionLocation, log: Logger): Promise<ActionFolder> {
  const cwd = resolve(location.cwd ?? '.');
  const shown = (path: string): string => toPosix(isInside(cwd, path) ? relative(cwd, path) : path);
  const { folder, file } = locate(location, cwd);
  const actionFile = file ?? fileIn(folder, ACTION_FILES);
  const rulesFile = location.rulesFile
    ? namedRules(location.rulesFile, cwd, folder)
    : fileIn(folder, RULES_FILES);
  const custom = fileIn(folder, CUSTOM_VALIDATOR_FILES);
  if (folder && !actionFile && !rulesFile && !custom) {
    log.warning(
      `${shown(folder) || '.'} has no action.yml or rules.yml, so inputs are checked by name alone.`,
    );
  }

  const spec: InputSpec = {};
  if (actionFile) spec.action = await readFile(actionFile, shown(actionFile), 'the action', parseActionFile);
  if (rulesFile) spec.rules = await readFile(rulesFile, shown(rulesFile), 'the rules file', parseRulesFile);
  const lookalikes = folder && !custom ? readdirSync(folder).filter((name) => LOOKALIKE.test(name)) : [];
  return {
    name: location.actionType ?? (folder ? basename(folder) : ''),
    spec,
    customValidator: custom === undefined ? undefined : { path: custom, shown: shown(custom) },
    lookalikes: lookalikes.sort().map((name) => shown(join(folder ?? '', name))),
  };
}

async function readFile<File>(
  path: string,
  shown: string,
  role: string,
  parse: (bytes: Uint8Array, path: string) => File,
): Promise<File> {
  return parse(await readNamedFile(path, role, MAX_MAPPING_BYTES), shown);
}

function locate({ actionPath, actionType }: ActionLocation, cwd: string): { folder?: string; file?: string } {
  if (actionPath === undefined)
    return { folder: namedFolder(actionType, [cwd, join(cwd, '.github/actions')]) };
  const path = resolve(cwd, actionPath);
  const kind = kindOf(path);
  if (!kind) throw new UsageError(`Cannot read the action ${actionPath}: there is no such file or folder.`);
  if (kind === 'file') return { folder: dirname(path), file: path };
  const hasOwnRules = fileIn(path, [...RULES_FILES, ...CUSTOM_VALIDATOR_FILES]) !== undefined;
  return { folder: (hasOwnRules ? undefined : namedFolder(actionType, [dirname(path), path])) ?? path };
}

/** Only a plain name is looked up, so that it cannot lead anywhere else. */
function namedFolder(name: string | undefined, parents: string[]): string | undefined {
  if (name === undefined || !/^\w[\w.-]{0,200}$/.test(name)) return undefined;
  const lower = name.toLowerCase();
  const spellings = [name, lower.replaceAll('_', '-'), lower.replaceAll('-', '_')];
  return parents
    .flatMap((parent) => spellings.map((spelling) => join(parent, spelling)))
    .find((folder) => fileIn(folder, [...ACTION_FILES, ...RULES_FILES, ...CUSTOM_VALIDATOR_FILES]));
}

function namedRules(path: string, cwd: string, folder = cwd): string {
  return [resolve(cwd, path), resolve(folder, path)].find(kindOf) ?? resolve(cwd, path);
}

function fileIn(folder: string | undefined, names: readonly string[]): string | undefined {
  if (folder === undefined || kindOf(folder) !== 'folder') return undefined;
  return names.map((name) => join(folder, name)).find((path) => kindOf(path) === 'file');
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '')) return undefined;
    throw new UsageError(`Cannot read ${path}: ${messageOf(error)}.`);
  }
}
