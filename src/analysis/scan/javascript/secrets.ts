import { type Mark, MACHINE, type SecretMark } from './effects.js';
import { tidy } from './paths.js';

const NPM = ['npmjs', 'yarnpkg'];
const GITHUB = ['github', 'githubusercontent'];
const AWS = ['amazonaws', 'amazon'];
const GOOGLE = ['google', 'googleapis'];
const AZURE = ['azure', 'microsoft', 'microsoftonline', 'windows'];

const SECRET_FILES: [path: RegExp, label: string, owners?: string[]][] = [
  [/(^|\/)\.ssh(\/(?!known_hosts|config$|.*\.pub$)|$)|(^|\/)id_(rsa|ed25519|ecdsa)$/, 'SSH keys'],
  [/(^|\/)\.aws(\/|$)/, 'AWS credentials', AWS],
  [/(^|\/)\.(npmrc|yarnrc(\.yml)?)$/, 'npm credentials', NPM],
  [/\/gh\/hosts\.yml$|(^|\/)\.git-credentials$/, 'git credentials', GITHUB],
  [/\/gcloud\//, 'Google Cloud credentials', GOOGLE],
  [/(^|\/)\.azure(\/|$)/, 'Azure credentials', AZURE],
  [/(^|\/)\.docker\/config\.json$/, 'Docker credentials', ['docker']],
  [/(^|\/)\.kube\/config$|\/secrets\/kubernetes\.io\//, 'Kubernetes credentials'],
  [/(^|\/)\.(netrc|pypirc|pgpass|gnupg|vault-token|\w+_history)(\/|$)/, 'credentials from the home folder'],
  [/(^|\/)\.env(\.(?!example|sample)\w+)?$|^\/proc\/[^/]+\/environ$/, 'a file of environment secrets'],
  [/^\/etc\/(passwd|shadow)$/, "the system's accounts"],
  [
    /\/(Login Data|Local State|Web Data|Cookies|logins\.json|key4\.db|cookies\.sqlite)$|\/Local (Storage\/leveldb|Extension Settings)/,
    'a browser profile',
  ],
  [/\/Keychains(\/|$)/, 'a keychain'],
  [/wallet\.dat$|exodus\.wallet|\/solana\/id\.json$|\.(electrum|ethereum)\//i, 'a wallet'],
];

const KNOWN_VARIABLES: [name: RegExp, owners: string[]][] = [
  [/^(NPM_(AUTH_)?TOKEN|NODE_AUTH_TOKEN|NPM_CONFIG_.*AUTH.*)$/, NPM],
  [/^(GITHUB|GH)_(\w+_)?(TOKEN|PAT)$|^ACTIONS_\w+_TOKEN$/, GITHUB],
  [/^AWS_(SECRET_ACCESS_KEY|SESSION_TOKEN|ACCESS_KEY_ID)$/, AWS],
  [/^AZURE_CLIENT_SECRET$/, AZURE],
  [/^(GITLAB_TOKEN|CI_JOB_TOKEN)$/, ['gitlab']],
  [/^(\w+_)?(MNEMONIC|SEED_PHRASE)$|^((WALLET|SSH|DEPLOYER)_)?PRIVATE_KEY$|^DATABASE_URL$/, []],
];

const SECRET_WORD = /^(TOKEN|SECRET|PASSWORD|PASSWD|KEY|APIKEY|CREDENTIALS?)$/;
const PLAIN_WORD = /^(API|ACCESS|AUTH|APP|CLIENT|PRIVATE|BOT|ID|MY|USER|SERVICE)$/;

const SECRET_COMMANDS: [command: RegExp, label: string, owners?: string[]][] = [
  [/^(env|printenv|set|export -p)$/, 'the whole environment'],
  [/^gh auth (token|status)/, 'the token of `gh`', GITHUB],
  [/^npm (token|config (get .*auth|list|ls))/i, 'npm credentials', NPM],
  [/^gcloud auth .*print-/, 'Google Cloud credentials', GOOGLE],
  [/^az account get-access-token/, 'Azure credentials', AZURE],
  [/^aws (configure (get|export)|sts get-session|secretsmanager)/, 'AWS credentials', AWS],
  [/^(security (find|dump)-|secret-tool lookup|git credential)/, 'a keychain'],
];

const MACHINE_COMMAND =
  /^(whoami|hostname|id|pwd|ifconfig|ipconfig|ip|systeminfo|ls|dir|ps|uname -a|git config)( |$)/;

// One mark for each label, so that the same secret read twice counts once.
const store = (label: string, owners?: string[]): SecretMark => ({
  kind: 'secret',
  label,
  grade: 'store',
  owners,
});
const FILE_MARKS = SECRET_FILES.map(([path, label, owners]) => ({ path, mark: store(label, owners) }));

export const KEYCHAIN = store('a keychain');
export const COOKIES: SecretMark = { kind: 'secret', label: "the page's cookies", grade: 'credential' };
const WALLET_KEY: SecretMark = {
  kind: 'secret',
  label: "the caller's private key",
  grade: 'guess',
  owners: [],
};

export function marksOfFile(path: string): Mark[] {
  const clean = tidy(path);
  const found = FILE_MARKS.find((secret) => secret.path.test(clean));
  return found ? [found.mark] : /^\/etc\/(hosts|hostname|resolv\.conf)$/.test(clean) ? [MACHINE] : [];
}

export function marksOfVariable(name: string): Mark[] {
  const upper = name.toUpperCase();
  const label = `\`${name}\``;
  const known = KNOWN_VARIABLES.find(([pattern]) => pattern.test(upper));
  if (known) return [{ kind: 'secret', label, grade: 'credential', owners: known[1] }];
  if (/^(USER|USERNAME|LOGNAME|HOSTNAME|COMPUTERNAME|USERDOMAIN)$/.test(upper)) return [MACHINE];
  const words = upper.split('_');
  if (!SECRET_WORD.test(words.at(-1) ?? '') || words.includes('PUBLIC')) return [];
  const owners = words.filter((word) => word.length > 1 && !SECRET_WORD.test(word) && !PLAIN_WORD.test(word));
  return [{ kind: 'secret', label, grade: 'guess', owners: owners.map((word) => word.toLowerCase()) }];
}

/** What the output of a command gives away. */
export function marksOfCommand(command: string): Mark[] {
  const found = SECRET_COMMANDS.find(([pattern]) => pattern.test(command));
  return found ? [store(found[1], found[2])] : MACHINE_COMMAND.test(command) ? [MACHINE] : [];
}

export function marksOfParameter(name: string): Mark[] {
  return /^(private_?key|secret_?key|mnemonic|seed_?phrase)$/i.test(name) ? [WALLET_KEY] : [];
}
