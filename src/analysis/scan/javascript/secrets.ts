import { KEYCHAIN as THE_KEYCHAIN, OWNERS, SECRET_COMMANDS, SECRET_FILES } from '../secret-places.js';
import { type Mark, MACHINE, type SecretMark } from './effects.js';
import { tidy } from './paths.js';

const KNOWN_VARIABLES: [name: RegExp, owners: string[]][] = [
  [/^(NPM_(AUTH_)?TOKEN|NODE_AUTH_TOKEN|NPM_CONFIG_.*AUTH.*)$/, OWNERS.npm],
  [/^(GITHUB|GH)_(\w+_)?(TOKEN|PAT)$|^ACTIONS_\w+_TOKEN$/, OWNERS.github],
  [/^AWS_(SECRET_ACCESS_KEY|SESSION_TOKEN|ACCESS_KEY_ID)$/, OWNERS.aws],
  [/^AZURE_CLIENT_SECRET$/, OWNERS.azure],
  [/^(GITLAB_TOKEN|CI_JOB_TOKEN)$/, ['gitlab']],
  [/^(\w+_)?(MNEMONIC|SEED_PHRASE)$|^((WALLET|SSH|DEPLOYER)_)?PRIVATE_KEY$|^DATABASE_URL$/, []],
];

const SECRET_WORD = /^(TOKEN|SECRET|PASSWORD|PASSWD|KEY|APIKEY|CREDENTIALS?)$/;
const PLAIN_WORD = /^(API|ACCESS|AUTH|APP|CLIENT|PRIVATE|BOT|ID|MY|USER|SERVICE)$/;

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

export const KEYCHAIN = store(THE_KEYCHAIN);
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
