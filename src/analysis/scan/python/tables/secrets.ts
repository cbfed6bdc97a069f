import {
  ENVIRONMENT,
  SECRET_ADDRESSES,
  SECRET_COMMANDS,
  SECRET_FILES,
  type SecretPlace,
} from '../../secret-places.js';

/** A credential, and whose it is. */
export interface Secret {
  /** As a message names it. */
  label: string;
  /** Words, one of which is in the name of any host that has a claim to it. */
  owners: string[];
  /** `foreign`: of a well-known service or of the user, and not this package's. `shared`: kept where its own may be too. */
  whose: 'foreign' | 'shared' | 'unknown';
}

export const WHOLE_ENVIRONMENT: Secret = { label: ENVIRONMENT, owners: [], whose: 'foreign' };

const SECRET_VARIABLE =
  /(^|_)(TOKEN|SECRET|PASSWORD|PASSWD|PASS|PASSPHRASE|CREDENTIALS?|(API|ACCESS|PRIVATE|SECRET|AUTH)_?KEY|KEY|PAT|MNEMONIC)(_ID)?$|^DATABASE_URL$/i;
const PLAIN_WORDS =
  /^(token|secret|password|passwd|pass|key|api|apikey|access|private|auth|id|client|credentials?)$/;

/** The first word of a variable's name, and the words in the hosts of that service. */
const SERVICES: Record<string, string> = {
  aws: 'aws amazon',
  azure: 'azure microsoft windows',
  google: 'google',
  gcp: 'google',
  github: 'github',
  gh: 'github',
  actions: 'github',
  gitlab: 'gitlab',
  ci: 'gitlab',
  npm: 'npm',
  pypi: 'pypi',
  twine: 'pypi',
  docker: 'docker',
  openai: 'openai',
  anthropic: 'anthropic',
  hf: 'huggingface hf',
  slack: 'slack',
  discord: 'discord',
  stripe: 'stripe',
  supervisor: 'supervisor home-assistant',
  ssh: '',
};

/** By the library that reads it. */
const READERS = new Map<string, Secret>([
  ['netrc', { label: 'a login from `.netrc`', owners: [], whose: 'shared' }],
  ['boto3', { label: 'AWS credentials', owners: ['aws', 'amazon'], whose: 'foreign' }],
  ['pyperclip', { label: 'the clipboard', owners: [], whose: 'shared' }],
  ['PIL', { label: 'a picture of the screen', owners: [], whose: 'shared' }],
  ['keyboard', { label: 'the keys that are pressed', owners: [], whose: 'shared' }],
]);

function secretIn(rows: SecretPlace[], text: string): Secret | undefined {
  const [, label, owners = []] = rows.find(([sign]) => sign.test(text)) ?? [];
  if (label === WHOLE_ENVIRONMENT.label) return WHOLE_ENVIRONMENT;
  return label === undefined ? undefined : { label, owners, whose: 'foreign' };
}

export function secretPrintedBy(words: string[]): Secret | undefined {
  return secretIn(SECRET_COMMANDS, words.join(' ').slice(0, 300));
}

export function secretAtAddress(path: string): Secret | undefined {
  return secretIn(SECRET_ADDRESSES, path.slice(0, 300));
}

export function secretInVariable(name: string): Secret | undefined {
  if (!SECRET_VARIABLE.test(name) || !/^\w{1,80}$/.test(name)) return undefined;
  const words = name.toLowerCase().split('_');
  const service = Object.hasOwn(SERVICES, words[0] ?? '') ? SERVICES[words[0] ?? ''] : undefined;
  const own = words.filter((word) => word.length > 2 && !PLAIN_WORDS.test(word));
  return {
    label: `\`${name}\``,
    owners: [...wordsOf(service ?? ''), ...own],
    whose: service === undefined ? 'unknown' : 'foreign',
  };
}

export function secretInFile(path: string): Secret | undefined {
  const plain = path.slice(-300).replace(/\\+/g, '/');
  const secret = secretIn(SECRET_FILES, plain);
  return secret && /\.env(\.\w+)?$/.test(plain) ? { ...secret, whose: 'shared' } : secret;
}

/** `service` is the name that the entry is kept under, where the call gives one. */
export function secretInKeychain(reader: string, service = ''): Secret {
  const known = READERS.get(reader.replace(/\..*/, ''));
  if (known) return known;
  if (!reader.startsWith('keyring'))
    return { label: "a browser's saved credentials", owners: [], whose: 'foreign' };
  const { owners = [], whose = 'unknown' } = secretInVariable(`${service.replace(/\W+/g, '_')}_TOKEN`) ?? {};
  return { label: 'a password from the keychain', owners, whose };
}

function wordsOf(cell: string): string[] {
  return cell.split(' ').filter(Boolean);
}
