import { addGap, type Credential, type Destination, type Ecosystem, type Scope } from './model.js';
import { isUploadSwitchedOff, tokenFromSettings } from './project-settings.js';
import { isKnown, isRehearsal, secretIn, variableIn } from './values.js';

/** Variables that the upload tools read a credential from. */
const TOOL_VARIABLES: Record<Ecosystem, RegExp> = {
  pypi: /^((TWINE|FLIT|MATURIN|PDM_PUBLISH|UV_PUBLISH|REPOSITORY)_PASSWORD|UV_PUBLISH_TOKEN|HATCH_INDEX_AUTH|MATURIN_PYPI_TOKEN|POETRY_(PYPI_TOKEN_\w+|HTTP_BASIC_\w+_PASSWORD)|PYPI_(TOKEN|PASSWORD))$/i,
  npm: /^(NODE_AUTH_TOKEN|NPM_(AUTH_)?TOKEN|YARN_(NPM_)?AUTH_(TOKEN|IDENT)|NPM_CONFIG_(TOKEN|.*_AUTH(TOKEN)?))$/i,
};
const INDEX_WORD: Record<Ecosystem, RegExp> = { pypi: /pypi|twine/i, npm: /(?<!p)npm|node.?auth/i };
const NO_CREDENTIAL = /user(name)?$|ur[li]$|registry$|repo(sitory)?$|email$|id.token$|webhook|read.?only/i;
/** Tokens of the forge itself, which no public index accepts. */
const FORGE_TOKEN = /^(GITHUB_TOKEN|CI_JOB_TOKEN|CI_DEPLOY_PASSWORD|GITEA_TOKEN|FORGEJO_TOKEN)$/i;
const PRIVATE_INDEX =
  /artifactory|jfrog|nexus|codeartifact|gemfury|devpi|cloudsmith|internal|private|CI_API|CI_SERVER|gitlab|github/i;
// Google's wombat proxies pass uploads on to npm.
const PUBLIC_INDEX =
  /(^|\.)(pypi\.(python\.)?org|npmjs\.(org|com)|yarnpkg\.com)$|^(wombat-|external-dot-oss-)[\w-]+\.appspot\.com$/;
const OTHER_HOST = /^[^.]+$|^[\d.]+$|pkgs?\.|fury|myget|jsr/;
const RELEASE_WORD = /publish|release|deploy|upload|pypi|twine|ship|(?<![a-z])(cd|pub)(?![a-z])/i;
const OTHER_WORK =
  /(?<![a-z])(docs?|documentation|pages|docker|image|coverage|codecov|notes?|changelog|site|website|drafter|please|preview|storybook|conda|check|lint|verify|tests?|build|artifacts?|assets?|comment|notify|slack|version|crates?|cargo)(?![a-z])/i;

export const soundsLikeRelease = (text: string): boolean => RELEASE_WORD.test(text);

/** Whether a secret, variable or input of this name holds a credential for the ecosystem's index. */
export function namesIndexCredential(name: string, ecosystem: Ecosystem): boolean {
  return (
    TOOL_VARIABLES[ecosystem].test(name) || (INDEX_WORD[ecosystem].test(name) && !NO_CREDENTIAL.test(name))
  );
}

const nameIn = (value: string): string | undefined => secretIn(value) ?? variableIn(value);

/** The value of the variable that most likely holds the credential for the index. */
export function credentialIn(values: Iterable<[string, string]>, ecosystem: Ecosystem): string | undefined {
  const found = [...values].filter(([key, value]) => {
    if (TOOL_VARIABLES[ecosystem].test(key)) return value !== '';
    const name = nameIn(value);
    if (name === undefined || NO_CREDENTIAL.test(key)) return false;
    const isSensitive = secretIn(value) !== undefined || /token|pass|key|auth/i.test(key);
    return isSensitive && [key, name].some((text) => namesIndexCredential(text, ecosystem));
  });
  const rank = ([key, value]: [string, string]): number =>
    Number(isRehearsal(key + (nameIn(value) ?? ''))) * 2 + Number(!TOOL_VARIABLES[ecosystem].test(key));
  return found.sort((a, b) => rank(a) - rank(b))[0]?.[1];
}

export interface UploadCall {
  tool: string;
  /** What the command itself gives. */
  credential?: string | undefined;
  index?: string | undefined;
  /** The tool reads no variable and no settings file. */
  isolated?: boolean;
  oidc: boolean;
  decides?: boolean | undefined;
}

export function addUpload(scope: Scope, call: UploadCall): void {
  const { job, trace, place, inside } = scope;
  const ambient = call.isolated ? undefined : (credentialIn(scope.env, trace.ecosystem) ?? storedIn(scope));
  const isNpmWithOidc = trace.ecosystem === 'npm' && job.oidc;
  const given = call.credential || ambient || (isNpmWithOidc ? tokenFromSettings(scope) : undefined);
  if (call.decides && isNpmWithOidc && !given && isUploadSwitchedOff(scope)) return;
  const credential = classify(scope, call, given);
  if (call.decides && !given && credential.kind !== 'oidc') {
    if (job.hasHiddenVariables)
      addGap(scope, `\`${call.tool}\` uploads only if a CI variable gives it a token`);
    return;
  }
  const destination = destinationOf(scope, call.index || job.registry, nameIn(given ?? ''));
  const unconditional = scope.unconditional && !call.decides;
  trace.uploads.push({ job, place, inside, tool: call.tool, destination, credential, unconditional });
}

/** A settings file may name a variable that only the uploading step sets. */
function storedIn({ job, env }: Scope): string | undefined {
  return env.get(variableIn(job.stored ?? '') ?? '') ?? job.stored;
}

function classify({ job, env }: Scope, call: UploadCall, given: string | undefined): Credential {
  if (given) {
    if (job.mints && !secretIn(given) && !isKnown(given)) return { kind: 'oidc' };
    const isWritten =
      isKnown(given) && !/[$%<{]|^(.)\1*$|^(__token__|none|null|true|false|dummy|fake|unused)/i.test(given);
    return isWritten ? { kind: 'literal' } : { kind: 'token', name: nameIn(given) };
  }
  if (job.mints || (job.oidc && call.oidc)) return { kind: 'oidc' };
  if (job.hasHiddenVariables) return { kind: 'token' };
  const name = [...env.values()].map(secretIn).find((found) => found && !FORGE_TOKEN.test(found));
  return name && !call.isolated && !job.oidc ? { kind: 'token', name } : { kind: 'unknown' };
}

function destinationOf({ job, trace }: Scope, named: string | undefined, credentialName = ''): Destination {
  if (FORGE_TOKEN.test(credentialName)) return 'other';
  const index = job.repositories.get(named?.toLowerCase() ?? '') ?? named;
  if (!index) return 'index';
  const host = /^(?:https?:)?\/\/(?:[^/]*@)?([\w.-]+)(?:[:/]|$)/i.exec(index)?.[1]?.toLowerCase();
  if (host && /^(test\.pypi\.org|testpypi\.python\.org)$/.test(host)) return 'test';
  if (host && PUBLIC_INDEX.test(host)) return 'index';
  const isNamedFor = INDEX_WORD[trace.ecosystem].test(credentialName) && !isRehearsal(credentialName);
  // An unknown host that is given npm's token may be a proxy that passes the upload on.
  if (host)
    return isNamedFor && trace.ecosystem === 'npm' && !OTHER_HOST.test(host) && !PRIVATE_INDEX.test(host)
      ? 'unknown'
      : 'other';
  if (isRehearsal(index)) return 'test';
  if (PRIVATE_INDEX.test(index) || PRIVATE_INDEX.test(credentialName)) return 'other';
  if (/^(pypi|main|npm|npmjs)$/i.test(index)) return 'index';
  return isNamedFor ? 'index' : 'unknown';
}

/** Whether what runs here has the means to upload, which makes it worth a request. */
export function mayUpload({ job, env, trace }: Scope): boolean {
  return (
    job.oidc ||
    job.stored !== undefined ||
    credentialIn(env, trace.ecosystem) !== undefined ||
    hasSecret([...env])
  );
}

/**
 * Accounts for a script, task or action whose workings are hidden. One that is named for releasing and is
 * handed the index's token is taken to upload with it.
 */
export function addOpaque(scope: Scope, name: string, inputs: Iterable<[string, string]> = []): void {
  const { job, trace } = scope;
  const isRelease = (text: string): boolean => soundsLikeRelease(text) && !OTHER_WORK.test(text);
  const given = [...inputs];
  const credential = credentialIn([...given, ...scope.env], trace.ecosystem) ?? job.stored;
  if (credential && !isKnown(credential) && !job.mints && (isRelease(name) || isRelease(scope.title))) {
    const index = given.find(
      ([key]) => /repository|registry|index/i.test(key) && !/user|pass|token/i.test(key),
    );
    const isTest = isRehearsal(nameIn(credential) ?? '');
    const call = { tool: name, credential, index: index?.[1] ?? (isTest ? 'test' : undefined), oidc: false };
    if (isRelease(name)) addUpload({ ...scope, unconditional: false }, call);
    else addGap(scope, `\`${name}\` is given a token for the index, and may upload`, !isTest);
  } else if (isRelease(name) && (job.oidc || job.hasHiddenVariables || hasSecret([...given, ...scope.env]))) {
    addGap(scope, `\`${name}\` may upload, but what it does could not be read`);
  }
}

/** A token that no known command used is a sign of an upload that was missed. npm's also serve to install. */
export function noteUnusedToken(scope: Scope): void {
  const { ecosystem, uploads } = scope.trace;
  const name = secretIn(credentialIn(scope.env, ecosystem) ?? '');
  if (!name || isRehearsal(name) || FORGE_TOKEN.test(name) || uploads.at(-1)?.job === scope.job) return;
  if (ecosystem === 'pypi' || soundsLikeRelease(scope.title))
    addGap(scope, `a step is given \`${name}\`, but no known command uses it`);
}

function hasSecret(values: [string, string][]): boolean {
  return values.some(([key, value]) => {
    const name = secretIn(value);
    return name !== undefined && !/github|(?<![a-z])gh|slack|discord|docker|aws/i.test(`${key} ${name}`);
  });
}
