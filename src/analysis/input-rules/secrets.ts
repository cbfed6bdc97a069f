import { normalizeName } from './names.js';
import { CREDENTIAL_SHAPES } from './types/security.js';

const SECRET_WORD = 'token|secrets?|pass(?:word|wd|phrase)?|pwd|key|credentials?|auth|pat|webhook|dsn';
const SECRET_NAME = new RegExp(`(?:${SECRET_WORD})(?:-|$)`);

// Wider than what the no_secrets type rejects: hiding a harmless value costs little.
const SECRET_HINTS = [
  ...CREDENTIAL_SHAPES,
  /\b(?:gh[pousre]|github_pat|npm)_\w{8}|\bBearer\s|hooks\.slack\.com|\/api\/webhooks\//i,
  new RegExp(`(?:${SECRET_WORD})(?:[_-]\\w{1,30})?["']?\\s{0,5}[:=]`, 'i'),
];

export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(normalizeName(name));
}

/** Whether a value may hold a credential, whatever input it was given to. */
export function looksSecret(value: string): boolean {
  const hasLogin = /:[^:]*@/.test(value.replace(/@sha256:/g, ''));
  return hasLogin || SECRET_HINTS.some((hint) => hint.test(value));
}
