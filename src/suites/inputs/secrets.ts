import { unique } from '../../core/collections.js';
import type { InputSpec } from '../../analysis/input-rules/model.js';
import { resolveType } from '../../analysis/input-rules/resolve.js';
import { isSecretName, looksSecret } from '../../analysis/input-rules/secrets.js';
import { typeNamed } from '../../analysis/input-rules/types/index.js';
import type { Value } from './values.js';

/** Anything shorter turns up in ordinary words. */
const MIN_SECRET_LENGTH = 3;
/** A message may quote only the start of a secret. This much of one gives it away. */
const TELLING_START = 8;
const MAX_SECRET_LINES = 200;

/** The values that no message may show. */
export function secretsAmong(values: readonly Value[], spec: InputSpec): string[] {
  const isSecret = ({ name, text }: Value): boolean => {
    const { type } = resolveType(name, spec);
    return isSecretName(name) || (type !== null && typeNamed(type).secret === true) || looksSecret(text);
  };
  return values
    .filter((value) => !value.isDefault && isSecret(value))
    .map(({ text }) => text.trim())
    .filter((text) => text.length >= MIN_SECRET_LENGTH && !/^(?:true|false)$/i.test(text));
}

/** Makes a function that hides secrets in text that prevet did not word, such as a custom validator's. */
export function scrubber(secrets: readonly string[]): (text: string) => string {
  const forms = unique(secrets.flatMap(formsOf)).filter((form) => form.length >= MIN_SECRET_LENGTH);
  return (text) => {
    const hidden = new Uint8Array(text.length);
    for (const form of forms) mark(text, form, hidden);
    return text
      .split('')
      .map((unit, at) => (!hidden[at] ? unit : hidden[at - 1] ? '' : '***'))
      .join('');
  };
}

function formsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  return [
    secret,
    ...secret.split(/[\r\n]+/, MAX_SECRET_LINES).map((line) => line.trim()),
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(bytes.toString()),
    bytes.toString('base64'),
    secret.toLowerCase(),
    secret.toUpperCase(),
  ];
}

function mark(text: string, form: string, hidden: Uint8Array): void {
  const start = form.slice(0, TELLING_START);
  let at = text.indexOf(start);
  while (at !== -1) {
    let end = at + start.length;
    while (end < text.length && text[end] === form[end - at]) end++;
    hidden.fill(1, at, end);
    at = text.indexOf(start, end);
  }
}
