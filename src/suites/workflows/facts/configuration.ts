import picomatch from 'picomatch';
import type * as z from 'zod';
import type { FileTree } from '../../../core/context.js';
import { readNamedFile } from '../../../files/folder.js';
import { readConfig, validateConfig } from '../../../syntax/config.js';
import type { Conventions } from '../model.js';
import { ACTIONLINT_PATHS, actionlintConfig, type Settings, toRegExp } from '../settings.js';

export interface Configuration extends Conventions {
  ignoredIn(path: string): RegExp[];
}

type ActionlintConfig = z.infer<typeof actionlintConfig>;

const parse = (bytes: Uint8Array, name: string): ActionlintConfig =>
  validateConfig(readConfig(bytes, name), name, actionlintConfig);

async function actionlintConfigIn(tree: FileTree): Promise<ActionlintConfig> {
  const files = await Promise.all(ACTIONLINT_PATHS.map((path) => tree.read(path)));
  const index = files.findIndex(Boolean);
  const bytes = files[index];
  return bytes ? parse(bytes, ACTIONLINT_PATHS[index] ?? '') : {};
}

/**
 * The policy's settings and actionlint's, together. A change may declare the runners and variables
 * that it starts to use, but what is ignored is read from `base`.
 */
export async function configurationOf(
  own: Settings,
  from: { tree: FileTree; base?: FileTree; file?: string },
): Promise<Configuration> {
  const head = from.file
    ? parse(await readNamedFile(from.file, "actionlint's configuration"), from.file)
    : await actionlintConfigIn(from.tree);
  const trusted = from.base && !from.file ? await actionlintConfigIn(from.base) : head;
  const everywhere = own.ignore.map(toRegExp);
  const byPath = Object.entries(trusted.paths ?? {}).map(([glob, section]) => ({
    covers: picomatch(glob, { dot: true }),
    patterns: (section?.ignore ?? []).map(toRegExp),
  }));
  const variables = [own['config-variables'], head['config-variables']].filter((list) => list !== undefined);
  return {
    runnerLabels: [...own['runner-labels'], ...(head['self-hosted-runner']?.labels ?? [])],
    variables: variables.length > 0 ? variables.flat() : undefined,
    ignoredIn: (path) => [
      ...everywhere,
      ...byPath.flatMap(({ covers, patterns }) => (covers(path) ? patterns : [])),
    ],
  };
}
