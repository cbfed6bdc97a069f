import { ParseError } from '../../../syntax/positions.js';

export interface Requirement {
  name: string;
  extras: string[];
  /** Without white space or brackets: `>=1.2,<2`. Empty means any version. */
  specifier: string;
  /** For `name @ url`. */
  url?: string;
  marker?: string;
}

const MAX_LENGTH = 4096;
const NAME = /^[a-z\d](?:[\w.-]*[a-z\d])?/i;
const CLAUSE = /^(===|==|~=|!=|<=|>=|<|>)\s*([\w.*+!-]+)$/;
const MARKER_TOKEN = /\s*(?:"[^"]*"|'[^']*'|===|[=!~<>]=|[<>()]|[a-z_.]+)/gy;

/** The form in which Python's index compares names. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

/** The version of `==1.4` or `===1.4`; undefined for a range. */
export function pinnedVersion(specifier: string): string | undefined {
  const pins = specifier.split(',').flatMap((clause) => /^===?([^*=]+)$/.exec(clause)?.[1] ?? []);
  return pins.length === 1 ? pins[0] : undefined;
}

/** One PEP 508 requirement. Versions are not validated here. Throws `ParseError`. */
export function parseRequirement(text: string): Requirement {
  if (text.length > MAX_LENGTH)
    throw new ParseError(`it is longer than the limit of ${MAX_LENGTH} characters`);
  const name = NAME.exec(text.trim())?.[0];
  if (!name) throw new ParseError('it does not start with a package name');
  let rest = text.trim().slice(name.length).trimStart();

  let extras: string[] = [];
  if (rest.startsWith('[')) {
    const end = rest.indexOf(']');
    if (end < 0) throw new ParseError('its list of extras has no closing "]"');
    extras = rest
      .slice(1, end)
      .split(',')
      .map((extra) => extra.trim())
      .filter(Boolean);
    if (extras.some((extra) => NAME.exec(extra)?.[0] !== extra))
      throw new ParseError('an extra is not a valid name');
    rest = rest.slice(end + 1).trimStart();
  }

  // A URL may hold ";", so there the marker needs white space before it.
  const isUrl = rest.startsWith('@');
  const markerStart = isUrl ? rest.search(/(?<=\s);|;(?=\s)/) : rest.indexOf(';');
  const marker = markerStart < 0 ? undefined : parseMarker(rest.slice(markerStart + 1).trim());
  const body = (markerStart < 0 ? rest : rest.slice(0, markerStart)).trim();
  if (!isUrl) return { name, extras, specifier: parseSpecifier(body), marker };
  const url = body.slice(1).trim();
  if (!url || /\s/.test(url)) throw new ParseError('"@" must be followed by one address');
  return { name, extras, specifier: '', url, marker };
}

function parseSpecifier(text: string): string {
  const body = text
    .replace(/^\((.*)\)$/s, '$1')
    .trim()
    .replace(/,$/, '');
  if (body === '') return '';
  const clauses = body.split(',').map((clause) => {
    const [, operator, version] = CLAUSE.exec(clause.trim()) ?? [];
    if (operator) return `${operator}${version}`;
    throw new ParseError(
      /^=\s*\w/.test(clause.trim())
        ? 'a pin is written with "==", not "="'
        : 'expected a version such as "==1.2.3" after the name',
    );
  });
  return clauses.join(',');
}

// The tokens are joined in one spelling, so that equal markers compare equal.
function parseMarker(text: string): string {
  const tokens = text.match(MARKER_TOKEN) ?? [];
  if (tokens.length < 3 || tokens.join('').length !== text.length)
    throw new ParseError('its environment marker is not valid');
  return tokens.map((token) => token.trim().replace(/^'(.*)'$/s, '"$1"')).join(' ');
}
