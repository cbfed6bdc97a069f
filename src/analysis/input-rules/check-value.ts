import { oneLine, redactUrls, truncate } from '../../core/text.js';
import { withoutExpressions } from './expressions.js';
import { normalizeName } from './names.js';
import { isSecretName, looksSecret } from './secrets.js';
import { percentDecoded } from './types/files.js';
import { SHELL_INJECTION } from './types/security.js';
import type { ValueForm } from './types/value-type.js';

const MAX_SHOWN = 80;
const UNSAFE_BESIDE_EXPRESSION = /(?:^|[/\\])\.\.$|\s&|&\s|\0/;

export function isBlank(value: string | undefined): boolean {
  return value === undefined || value.trim() === '';
}

/** Text from outside as one short line of code, for a message. */
export function quoted(text: string): string {
  const escaped = JSON.stringify(truncate(text, MAX_SHOWN))
    .slice(1, -1)
    .replace(/\\(["\\])/g, '$1');
  // A backtick would end the code span, so such text goes in quotes.
  return oneLine(escaped.includes('`') ? `"${escaped}"` : `\`${escaped}\``);
}

export function missingMessage(name: string): string {
  return `Input ${quoted(name)} is required, but is missing or blank.`;
}

/** What a value fails to be, completing "must be …". Undefined if it passes, as a blank one does. */
export function unmetExpectation(name: string, value: string, type: ValueForm): string | undefined {
  if (isBlank(value)) return undefined;
  const literal = withoutExpressions(value);
  if (literal !== undefined) {
    return isSafeBesideExpression(literal.trim(), type)
      ? undefined
      : 'free of `..`, line breaks and shell characters around its `${{ }}` expression';
  }
  const input = normalizeName(name);
  if (type.accepts(value, input)) return undefined;
  const isOnlyPadded = value !== value.trim() && type.accepts(value.trim(), input);
  return isOnlyPadded ? 'free of white space at its start and end' : type.expected;
}

function isSafeBesideExpression(literal: string, type: ValueForm): boolean {
  if (!type.multiline && /[\r\n]/.test(literal)) return false;
  const decoded = percentDecoded(literal);
  return !SHELL_INJECTION.test(decoded) && !UNSAFE_BESIDE_EXPRESSION.test(decoded);
}

/**
 * Why a type rejects a value, as a sentence that is safe to print. Undefined if it passes.
 * @param secrets The values of other inputs that must not show through this one.
 */
export function rejectionOf(
  name: string,
  value: string,
  type: ValueForm,
  secrets: readonly string[] = [],
): string | undefined {
  const expected = unmetExpectation(name, value, type);
  if (expected === undefined) return undefined;
  const isHidden =
    type.secret ||
    isSecretName(name) ||
    looksSecret(value) ||
    secrets.some((secret) => value.slice(0, MAX_SHOWN + secret.length).includes(secret));
  const got = isHidden
    ? 'Its value is not shown, since it may be a secret.'
    : `Got ${quoted(redactUrls(value))}.`;
  return `Input ${quoted(name)} must be ${expected}. ${got}`;
}
