import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { isRecord } from '../../../core/collections.js';
import { messageOf, UsageError } from '../../../core/errors.js';
import { compareText, nearest } from '../../../core/text.js';
import { decodeText } from '../../../files/decode.js';
import type { Toolkit } from '../extract.js';
import { EXTRACTORS } from '../extractors/index.js';
import type { Settings } from '../settings.js';
import type { PluginSource } from './plugin.js';

export const LOCAL_FOLDER = 'prevet-local-plugins';
const LOCAL_FOLDERS = [LOCAL_FOLDER, 'vibe-validate-local-plugins'];
const PLUGIN_NAME = /^(?:prevet|vibe-validate)-plugin-/;
const SCRIPT = /\.[cm]?js$/;
const NOT_A_PLUGIN = /^\.|^node_modules$|\.(?:test|spec|d)\.|\.(?![cm]?[jt]s$)\w+$/;

/** Finds a project's plugins. Nothing of them is run here. */
export async function discoverToolkit(root: string, { extractors }: Settings): Promise<Toolkit> {
  const { builtins, localPlugins, external = [] } = extractors ?? {};
  const [disabledBuiltins, disabledPlugins] = [builtins?.disable ?? [], localPlugins?.disable ?? []];
  disabledBuiltins.forEach(assertBuiltIn);

  const listed = external.map(({ path, package: name = '', trust }) => ({
    path: path ? resolve(root, path) : join(root, 'node_modules', name),
    trust,
  }));
  const local = await Promise.all([
    ...LOCAL_FOLDERS.map((folder) => entriesOf(join(root, folder), (name) => !NOT_A_PLUGIN.test(name))),
    entriesOf(root, (name) => PLUGIN_NAME.test(name) && !NOT_A_PLUGIN.test(name)),
  ]);
  const installed = await entriesOf(join(root, 'node_modules'), (name) => PLUGIN_NAME.test(name));
  const candidates = [
    ...listed,
    ...local.flat().map((path) => ({ path, trust: localPlugins?.trust ?? 'sandbox' })),
    ...installed.map((path) => ({ path, trust: 'sandbox' as const })),
  ];

  const [plugins, issues]: [PluginSource[], string[]] = [[], []];
  for (const { path, trust } of candidates) {
    const name = basename(path).replace(SCRIPT, '');
    if (disabledPlugins.includes(name) || disabledPlugins.includes(name.replace(PLUGIN_NAME, ''))) continue;
    try {
      const file = await moduleAt(path);
      if (!plugins.some((plugin) => plugin.file === file)) plugins.push({ name, file, trust });
    } catch (error) {
      issues.push(`The plugin ${name} was not loaded: ${messageOf(error)}`);
    }
  }
  return { disabledBuiltins, disabledPlugins, plugins, issues };
}

function assertBuiltIn(name: string): void {
  const names = EXTRACTORS.map((extractor) => extractor.name);
  if (names.includes(name)) return;
  throw new UsageError(
    `extractors.builtins.disable: there is no extractor "${name}". Did you mean "${nearest(name, names)}"?`,
  );
}

async function entriesOf(folder: string, isWanted: (name: string) => boolean): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return names
    .filter(isWanted)
    .sort(compareText)
    .map((name) => join(folder, name));
}

async function moduleAt(path: string): Promise<string> {
  const info = await stat(path).catch(() => undefined);
  if (!info) throw new Error('there is no such file, folder or installed package.');
  const names = info.isDirectory()
    ? [await mainOf(path), 'index.js', 'index.mjs', 'index.cjs', 'dist/index.js']
    : ['.'];
  for (const file of names.flatMap((name) => (name ? [join(path, name)] : []))) {
    if (SCRIPT.test(file) && (await stat(file).catch(() => undefined))?.isFile()) return file;
  }
  throw new Error('it has no JavaScript module. If it is TypeScript, compile it first.');
}

async function mainOf(folder: string): Promise<string | undefined> {
  const bytes = await readFile(join(folder, 'package.json')).catch(() => undefined);
  const manifest: unknown = bytes && JSON.parse(decodeText(bytes));
  let target = isRecord(manifest) ? (manifest.exports ?? manifest.module ?? manifest.main) : undefined;
  while (isRecord(target)) target = target['.'] ?? target.import ?? target.default;
  return typeof target === 'string' ? target : undefined;
}
