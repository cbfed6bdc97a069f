import type { Scope } from '../model.js';
import { namesIndexCredential } from '../uploads.js';
import { isKnown, isRehearsal, secretIn, UNKNOWN } from '../values.js';
import { programName } from './arguments.js';

const MINTS = /oidc\/(mint-token|token\/exchange)/;
const SETTINGS_FILE = { pypi: /pypirc|auth\.toml|netrc/i, npm: /npmrc|yarnrc|bunfig|NPM_CONFIG_USERCONFIG/i };
const CREDENTIAL_SETTING = {
  pypi: /password[ \t]*[=: ][ \t]*["']?([^\s"'\\]+)/i,
  npm: /(?:_auth(?:Token)?|_password|npmAuth(?:Token|Ident))["']?[ \t]*[=: ][ \t]*["']?([^\s"'\\]+)/i,
};
const REGISTRY_SETTING =
  /(?:registry|npmPublishRegistry|npmRegistryServer)[ \t]*[=: ][ \t]*["']?(http[^\s"'\\]+)/i;

/** Notes what a command leaves behind for a later upload: credentials, registries and variables. */
export function noteSettings(scope: Scope, words: string[], outputs: string[], input: string): void {
  const { job, trace } = scope;
  const line = `${words.join(' ')}\n${input}`;
  if (MINTS.test(line)) job.mints = true;
  if (outputs.some((output) => output.includes('GITHUB_ENV'))) {
    for (const [, name = '', value = ''] of line.matchAll(/(?:^|\s)(\w+)=(.*)/g))
      job.exported.set(name, value);
    return;
  }
  const program = programName(words[0] ?? '');
  const args = words.slice(1).filter((word) => !word.startsWith('-'));
  if (trace.ecosystem === 'pypi' && /^(poetry|pdm)$/.test(program) && args[0] === 'config') {
    notePythonSetting(scope, args.slice(1));
    return;
  }
  const isNpm = trace.ecosystem === 'npm';
  const setsNpm = isNpm && /^(p?npm|yarn)$/.test(program) && args.slice(0, 2).includes('set');
  const isWriter = /^(tee|cp|mv|sed|envsubst|Add-Content|Set-Content|Out-File)$/i.test(program);
  const targets = isWriter ? [...outputs, ...args] : outputs;
  if (isNpm && /^(npm-cli-(login|adduser)|npm-auth-to-token)$/.test(program)) job.stored = UNKNOWN;
  if (!setsNpm && !targets.some((target) => SETTINGS_FILE[trace.ecosystem].test(target))) return;
  // A line that deletes the token from a file does not store one.
  if (program === 'sed' && !secretIn(line)) return;
  const registry = isNpm ? REGISTRY_SETTING.exec(line)?.[1] : undefined;
  if (registry) job.registry = registry;
  const value = CREDENTIAL_SETTING[trace.ecosystem].exec(line)?.[1] ?? (secretIn(line) && line);
  if (value && isForIndex(scope, line, value)) job.stored = value;
}

// A token for another host serves to install private packages, or to publish there.
function isForIndex({ trace }: Scope, line: string, value: string): boolean {
  const host = /\/\/([\w.-]{1,100})[^\s=]{0,100}:_(?:auth|password)/.exec(line)?.[1];
  if (host) return /npmjs\.|yarnpkg\.|^wombat-/.test(host);
  return !isKnown(value) || trace.ecosystem === 'pypi' || !namesIndexCredential(value, trace.ecosystem);
}

function notePythonSetting({ job }: Scope, [key = '', ...values]: string[]): void {
  const value = values.at(-1);
  const repository = /^repo(?:s|sitory|sitories)?\.([\w-]+)(?:\.url)?$/.exec(key)?.[1];
  if (!value) return;
  if (repository) job.repositories.set(repository.toLowerCase(), value);
  else if (/^(pypi-token|http-basic)\.|\.password$/.test(key) && !(job.stored && isRehearsal(key)))
    job.stored = value;
}
