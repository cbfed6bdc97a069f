/** The names of the sites that have a claim to each service's credentials. */
export const OWNERS = {
  npm: ['npm', 'npmjs', 'yarnpkg'],
  github: ['github', 'githubusercontent'],
  git: ['github', 'githubusercontent', 'gitlab'],
  aws: ['aws', 'amazon', 'amazonaws'],
  google: ['google', 'googleapis'],
  azure: ['azure', 'microsoft', 'microsoftonline', 'windows'],
  kubernetes: ['kubernetes', 'k8s'],
};

/** How a secret is known, what a message calls it, and whose it is. */
export type SecretPlace = [sign: RegExp, label: string, owners?: string[]];

export const ENVIRONMENT = 'the whole environment';
export const KEYCHAIN = 'the keychain';

export const SECRET_FILES: SecretPlace[] = [
  [
    /(^|\/)\.ssh(\/(?!known_hosts|config|authorized_keys|.*\.pub\b)|$)|\bid_(rsa|ed25519|ecdsa|dsa)$/,
    'SSH keys',
  ],
  [/(^|\/)\.aws(\/|$)/, 'AWS credentials', OWNERS.aws],
  [/(^|\/)\.azure(\/|$)/, 'Azure credentials', OWNERS.azure],
  [/\.config\/gcloud(\/|$)|\/gcloud\/.*credentials/, 'Google Cloud credentials', OWNERS.google],
  [/\.config\/gh\/|\/gh\/hosts\.yml$|\.git-credentials$/, 'Git credentials', OWNERS.git],
  [
    /\.kube\/config$|secrets\/kubernetes\.io\/serviceaccount(\/token)?$/,
    'Kubernetes credentials',
    OWNERS.kubernetes,
  ],
  [/\.docker\/config\.json$/, 'Docker credentials', ['docker']],
  [/(^|\/)\.pypirc$/, 'the `.pypirc` file', ['pypi']],
  [/(^|\/)\.(npmrc|yarnrc(\.yml)?)$/, 'npm credentials', OWNERS.npm],
  [/(^|\/)[._]netrc$/, 'the `.netrc` file'],
  [/(^|\/)\.(pgpass|vault-token)$/, 'credentials from the home folder'],
  [/(^|\/)\.env(\.(?!example|sample)\w+)?$/, 'a `.env` file'],
  [/(^|\/)\.gnupg(\/|$)/, 'GnuPG keys'],
  [/(^|\/)\.\w+_history$/, 'the shell history'],
  [/^\/etc\/(shadow|passwd)$/, "the system's accounts"],
  [/^\/proc\/[^/]+\/environ$/, ENVIRONMENT],
  [/\/Keychains(\/|$)|\.local\/share\/keyrings/, KEYCHAIN],
  [
    /\/(Login Data|Local State|Cookies|Web Data|logins\.json|key[34]\.db|cookies\.sqlite|Local Storage\/leveldb|Local Extension Settings)(\/|$)/,
    "a browser's saved data",
  ],
  [/Telegram Desktop\/tdata(\/|$)/, "a messenger's session"],
  // Settings and caches lie beside the keys. A name that is not fixed may be either.
  [/\.(electrum|ethereum)\/((.*\/)?(wallets|keystore|nodekey)|(?!\w))/, 'a wallet'],
  [/wallet\.dat$|exodus\.wallet|solana\/id\.json/i, 'a wallet'],
];

/** Command lines that print a secret. */
export const SECRET_COMMANDS: SecretPlace[] = [
  [/^(env|printenv)( -\w+)?$|^(set|export -p)$/, ENVIRONMENT],
  [/^(gh auth (token|status)|git credential(-\w+)? (fill|get))/, 'Git credentials', OWNERS.git],
  [/^npm (token|config (get .*auth|list|ls))/i, 'npm credentials', OWNERS.npm],
  [/^aws (configure (get aws_|export)|sts get-session-token|secretsmanager)/, 'AWS credentials', OWNERS.aws],
  [/^az account get-access-token/, 'Azure credentials', OWNERS.azure],
  [/^gcloud auth .*print-/, 'Google Cloud credentials', OWNERS.google],
  [/^(security (find|dump)-|secret-tool lookup)/, KEYCHAIN],
];

/** Paths at which a cloud gives a machine its credentials. */
export const SECRET_ADDRESSES: SecretPlace[] = [
  [/\/meta-data\/iam\/security-credentials\/./, 'AWS credentials', OWNERS.aws],
  [/\/metadata\/identity\/oauth2\/token/, 'Azure credentials', OWNERS.azure],
  [/\/computeMetadata\/.*\/token/, 'Google Cloud credentials', OWNERS.google],
];
