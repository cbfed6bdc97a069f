/** A credential, and whose it is. */
export interface Secret {
  /** As a message names it. */
  label: string;
  /** Words, one of which is in the name of any host that has a claim to it. */
  owners: string[];
  /** `foreign`: of a well-known service or of the user, and not this package's. `shared`: kept where its own may be too. */
  whose: 'foreign' | 'shared' | 'unknown';
}

export const WHOLE_ENVIRONMENT: Secret = { label: 'the whole environment', owners: [], whose: 'foreign' };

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

type Row = [sign: RegExp, label: string, owners: string];

const FILES: Row[] = [
  [
    /(^|\/)\.ssh(\/(?!known_hosts|config|authorized_keys|.*\.pub\b)|$)|\bid_(rsa|ed25519|ecdsa|dsa)$/,
    'SSH keys',
    '',
  ],
  [/(^|\/)\.aws(\/|$)/, 'AWS credentials', 'aws amazon'],
  [/(^|\/)\.azure(\/|$)/, 'Azure credentials', 'azure microsoft'],
  [/\.config\/gcloud(\/|$)/, 'Google Cloud credentials', 'google'],
  [/\.config\/gh\/|\.git-credentials$/, 'Git credentials', 'github gitlab'],
  [/\.kube\/config$/, 'Kubernetes credentials', 'kubernetes k8s'],
  [/secrets\/kubernetes\.io\/serviceaccount(\/token)?$/, 'Kubernetes credentials', 'kubernetes k8s'],
  [/\.docker\/config\.json$/, 'Docker credentials', 'docker'],
  [/(^|\/)\.pypirc$/, 'the `.pypirc` file', 'pypi'],
  [/(^|\/)\.npmrc$/, 'the `.npmrc` file', 'npm'],
  [/(^|\/)[._]netrc$/, 'the `.netrc` file', ''],
  [/(^|\/)\.env$/, 'a `.env` file', ''],
  [/(^|\/)\.gnupg(\/|$)/, 'GnuPG keys', ''],
  [/(^|\/)\.(bash|zsh)_history$/, 'the shell history', ''],
  [/^\/etc\/(shadow|passwd)$/, "the system's accounts", ''],
  [/^\/proc\/[^/]+\/environ$/, 'the whole environment', ''],
  [/Library\/Keychains|\.local\/share\/keyrings/, 'the keychain', ''],
  [
    /\/(Login Data|Local State|Cookies|Web Data|logins\.json|key[34]\.db|cookies\.sqlite|Local Storage\/leveldb|Local Extension Settings)(\/|$)/,
    "a browser's saved data",
    '',
  ],
  [/Telegram Desktop\/tdata(\/|$)/, "a messenger's session", ''],
  // Settings and caches lie beside the keys. A name that is not fixed may be either.
  [/\.(electrum|ethereum)\/((.*\/)?(wallets|keystore|nodekey)|(?!\w))/, 'a wallet', ''],
  [/wallet\.dat$|Exodus\/exodus\.wallet|solana\/id\.json/, 'a wallet', ''],
];

/** Command lines that print a secret. */
const COMMANDS: Row[] = [
  [/^(env|printenv)( -\w+)?$/, WHOLE_ENVIRONMENT.label, ''],
  [/^(gh auth token|git credential(-\w+)? (fill|get))/, 'Git credentials', 'github gitlab'],
  [/^aws (configure (get aws_|export-credentials)|sts get-session-token)/, 'AWS credentials', 'aws amazon'],
  [/^az account get-access-token/, 'Azure credentials', 'azure microsoft windows'],
  [/^gcloud auth .*print-access-token/, 'Google Cloud credentials', 'google'],
  [/^security (dump-keychain|find-internet-password)/, 'the keychain', ''],
];

/** Paths at which a cloud gives a machine its credentials. */
const ADDRESSES: Row[] = [
  [/\/meta-data\/iam\/security-credentials\/./, 'AWS credentials', 'aws amazon'],
  [/\/metadata\/identity\/oauth2\/token/, 'Azure credentials', 'azure microsoft windows'],
  [/\/computeMetadata\/.*\/token/, 'Google Cloud credentials', 'google'],
];

/** By the library that reads it. */
const READERS = new Map<string, Secret>([
  ['netrc', { label: 'a login from `.netrc`', owners: [], whose: 'shared' }],
  ['boto3', { label: 'AWS credentials', owners: ['aws', 'amazon'], whose: 'foreign' }],
  ['pyperclip', { label: 'the clipboard', owners: [], whose: 'shared' }],
  ['PIL', { label: 'a picture of the screen', owners: [], whose: 'shared' }],
  ['keyboard', { label: 'the keys that are pressed', owners: [], whose: 'shared' }],
]);

function secretIn(rows: Row[], text: string): Secret | undefined {
  const [, label, owners = ''] = rows.find(([sign]) => sign.test(text)) ?? [];
  if (label === WHOLE_ENVIRONMENT.label) return WHOLE_ENVIRONMENT;
  return label === undefined ? undefined : { label, owners: wordsOf(owners), whose: 'foreign' };
}

export function secretPrintedBy(words: string[]): Secret | undefined {
  return secretIn(COMMANDS, words.join(' ').slice(0, 300));
}

export function secretAtAddress(path: string): Secret | undefined {
  return secretIn(ADDRESSES, path.slice(0, 300));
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
  const secret = secretIn(FILES, plain);
  return secret && plain.endsWith('.env') ? { ...secret, whose: 'shared' } : secret;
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
