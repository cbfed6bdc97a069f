import { posix } from 'node:path';
import { unique } from '../../core/collections.js';
import { ACTION_FILES, parseWorkflowOrAction, type Step } from '../../syntax/workflow/index.js';
import { scanEntries } from './javascript/index.js';
import type { Entries } from './javascript/manifest.js';
import { ROOT } from './javascript/paths.js';
import { Release } from './javascript/release.js';
import type { LanguageScanner } from './model.js';
import { isSampleCode } from './samples.js';

/** An action calls GitHub, and GitHub's stores of artifacts and caches, as a matter of course. */
const GITHUB = [
  'https://github.com',
  'https://githubusercontent.com',
  'https://ghcr.io',
  'https://core.windows.net',
];
const GITHUB_HOST = /(^|\.)(github\.com|githubusercontent\.com|ghcr\.io|core\.windows\.net)$/;
const UNREAD_SCRIPT = /\.(py|ps1|rb|pl)\b/;

/** Reads what an action or a reusable workflow runs: its entry files and all that they load, and its shell steps. */
export const scanAction: LanguageScanner = async (files, subject) => {
  const release = new Release(files);
  const entries: Entries = {
    scripts: [],
    buildCommands: [],
    hasNativeBuild: false,
    modules: [],
    programs: [],
    steps: [],
  };
  const [definitions, unread] = [new Array<string>(), new Array<string>()];
  for (const part of subject.parts?.length ? subject.parts : ['']) {
    const file = [part, ...ACTION_FILES.map((name) => posix.join(part, name))]
      .map((path) => release.open(path))
      .find(Boolean);
    const definition = file && parseWorkflowOrAction(file.text, file.path);
    if (
      !file ||
      !definition?.root ||
      (definition.kind === 'action' && definition.runs.using?.equals('docker'))
    )
      unread.push('a container');
    if (!file || !definition) continue;
    definitions.push(file.path);
    const folder = posix.dirname(file.path);
    const steps =
      definition.kind === 'action'
        ? definition.runs.steps
        : definition.jobs.values().flatMap((job) => job.steps);
    for (const { command, line, isShell } of steps.flatMap((step) => scriptOf(step, folder))) {
      const start = file.text.split('\n', line - 1).join('\n').length + 1;
      if (isShell) entries.steps?.push({ command, site: { file, start, end: start + command.length } });
      if (!isShell || UNREAD_SCRIPT.test(command)) unread.push('a script in another language');
    }
    if (definition.kind !== 'action') continue;
    const { pre, main, post, using } = definition.runs;
    entries.modules.push(
      ...[pre, main, post].flatMap(
        (path) => (path && release.resolve(posix.join(folder, path.string))) ?? [],
      ),
    );
    // A step or a container may reach these by a path that is put together as it runs.
    const scripts = using?.string.startsWith('node')
      ? []
      : release.files.filter(
          ({ path }) => /\.(ba)?sh$/.test(path) && !isSampleCode(path) && !path.startsWith('.git'),
        );
    for (const script of scripts.flatMap(({ path }) =>
      folder === '.' || path.startsWith(`${folder}/`) ? (release.open(path) ?? []) : [],
    )) {
      entries.steps?.push({
        command: script.text,
        site: { file: script, start: 0, end: script.text.length },
      });
      definitions.push(script.path);
    }
    if (using?.equals('docker')) definitions.push(posix.join(folder, 'Dockerfile'));
  }

  // A bundler's chunks lie beside the entry file, and are loaded by number.
  const folders = new Set(entries.modules.map((path) => posix.dirname(path)));
  const chunks = release.files
    .map(({ path }) => path)
    .filter((path) => folders.has(posix.dirname(path)) && /(^|\/)\d+\.[^/]*js$/.test(path));
  const report = await scanEntries(release, entries, unique([...entries.modules, ...chunks]), {
    ...subject,
    ownUrls: [...subject.ownUrls, ...GITHUB],
  });
  return {
    ...report,
    // An action is there to be run, so what it does when it starts is no more suspect than the rest.
    security: report.security.filter(({ rule }) => rule !== 'import-time-network'),
    powers: report.powers.filter(
      ({ kind, key }) =>
        kind !== 'network' && kind !== 'install-script' && !(kind === 'host' && GITHUB_HOST.test(key)),
    ),
    filesRead: report.filesRead + definitions.length,
    entryPoints: [...definitions.slice(0, 1), ...entries.modules].map(
      (path) => `${path}, when the step runs`,
    ),
    runs: { install: definitions, import: unique([...report.runs.import, ...chunks]) },
    isRestUnused: true,
    unreadCode: unread.length > 0 ? unique(unread).join(' and ') : undefined,
  };
};

function scriptOf({ exec }: Step, folder: string): { command: string; line: number; isShell: boolean }[] {
  if (exec?.kind !== 'run') return [];
  const command = exec.run.string
    .replace(/\$\{\{\s*github\.action_path\s*\}\}|\$\{?GITHUB_ACTION_PATH\}?/g, posix.join(ROOT, folder))
    .replace(
      /\$\{\{\s*(?:secrets\.(\w+)|(github\.token)|[^}]*)\s*\}\}/g,
      (_, secret?: string, token?: string) => `\${${secret ?? (token ? 'GITHUB_TOKEN' : 'VALUE')}}`,
    );
  return [{ command, line: exec.run.pos.line, isShell: /^((ba)?sh\b|$)/.test(exec.shell?.string ?? '') }];
}
