import { everyLine, matches, type Predicate, type ValueType } from './value-type.js';

const NUMBER = String.raw`(?:0|[1-9]\d*)`;
const LABELS = String.raw`[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*`;
const FULL = String.raw`${NUMBER}\.${NUMBER}\.${NUMBER}(?:-${LABELS})?(?:\+${LABELS})?`;
const PARTIAL = String.raw`${NUMBER}(?:\.${NUMBER})?`;
const WILDCARD = String.raw`${PARTIAL}\.[xX*]|${NUMBER}\.[xX*]\.[xX*]`;
const MINOR_OR_PATCH = String.raw`${NUMBER}\.${NUMBER}(?:\.${NUMBER})?`;

const STAGES = 'alpha|beta|rc|dev|ea|pre|preview|nightly|v8-canary|a(?=\\d)|b(?=\\d)';

const MAX_VERSION_LENGTH = 256;

function form(...alternatives: string[]): Predicate {
  return matches(new RegExp(`^(?:${alternatives.join('|')})$`), MAX_VERSION_LENGTH);
}

const withoutV = (value: string): string => value.replace(/^v/i, '');
const isWord = (value: string, ...words: string[]): boolean => words.includes(value.toLowerCase());

const isFull = form(FULL);
const isPlain = form(FULL, PARTIAL);
const isRelease = form(MINOR_OR_PATCH, WILDCARD);
const isNode = form(NUMBER, MINOR_OR_PATCH, WILDCARD);
const isNodeLine = matches(/^lts\/(?:\*|-\d|[a-z]+)$/i);
// 8.0.1xx is a feature band of the SDK.
const isDotnet = form(`(?:${NUMBER}|${MINOR_OR_PATCH})(?:-${LABELS})?`, WILDCARD, `${PARTIAL}\\.\\dxx`);
const isTerraform = form(FULL, WILDCARD);

function isSemantic(value: string): boolean {
  return isWord(value, 'latest') || isPlain(withoutV(value));
}

/** Whether one dotted part lies in a range. A wildcard does. */
function hasPart(value: string, index: number, min: number, max = min): boolean {
  const part = Number.parseInt(value.split('.')[index] ?? '', 10);
  return Number.isNaN(part) || (part >= min && part <= max);
}

function isDate(year: number, month: number, day: number): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

const isCalendarForm = form(
  String.raw`\d{4}\.\d\d?(?:\.\d+)?`,
  String.raw`\d\d\.\d\d?\.\d+`,
  String.raw`\d{4}-\d\d-\d\d`,
);

function isCalendar(value: string): boolean {
  const version = withoutV(value);
  if (!isCalendarForm(version)) return false;
  const [year = '', month = '', third = '0'] = version.split(/[.-]/);
  // After a short year, and where it cannot be a day (0, or three digits), the third part counts releases.
  const isCounter = year.length === 2 || third === '0' || third.length > 2;
  return isDate(Number(year), Number(month), isCounter ? 1 : Number(third));
}

const BOUND = String.raw`v?(?:${NUMBER}(?:\.(?:${NUMBER}|[xX*])){0,2}(?:-?[A-Za-z\d][A-Za-z\d.]*)?)`;
const COMPARISON = String.raw`(?:[<>]=?|[~^=]|[=~!]=|~>) ?${BOUND}`;
const isComparisons = form(`${COMPARISON}(?:(?:, ?| )${COMPARISON})*`, `${BOUND} - ${BOUND}`);
const isWildcard = form(WILDCARD, '[xX*]');
const isPreRelease = form(`(?:${NUMBER}|${MINOR_OR_PATCH})(?:-(?:${STAGES})|(?:${STAGES}))[\\dA-Za-z.+-]*`);

/** `>=20`, `^1.2`, `>=3.9 <3.13` or `1.20 - 1.22`, and several of these with `||`. */
function isRange(value: string): boolean {
  const parts = value.split(' || ');
  return parts.every((part) => isComparisons(part) || (parts.length > 1 && isNode(part)));
}

const isChannel = matches(
  /^(?:stable|beta|nightly|canary|edge|next|lts|head|master|main|dev|preview|current|default|latest-\w+|(?:nightly|beta)-\d{4}-\d\d-\d\d)$/i,
);
const isOtherRuby = form(
  `(?:ruby|jruby|truffleruby(?:\\+graalvm)?)(?:-(?:head|debug|${BOUND}))?`,
  'debug|asan|mingw|mswin|ucrt',
);
const isOtherPython = form(`(?:pypy|graalpy)-?${BOUND}(?:-(?:nightly|${BOUND}))?`);

/** Setup actions take a range for a version, and several versions, one a line. */
function forSetup(type: ValueType): ValueType {
  const accepts = (value: string, input: string): boolean => type.accepts(value, input) || isRange(value);
  return {
    ...type,
    // A single value is not trimmed.
    accepts: (value, input) =>
      value.trim().includes('\n') || (value.endsWith('\n') && input !== 'version')
        ? everyLine((line) => accepts(line, input))(value)
        : accepts(value, input),
  };
}

/** The release that a pre-release leads to. Any other text as it is. */
const releaseOf = (value: string): string =>
  isPreRelease(value) ? (/^[\d.]*\d/.exec(value)?.[0] ?? '') : value;

function isPython(value: string): boolean {
  // `t` is the free-threaded build.
  const version = releaseOf(value.replace(/(?<=\d)t(?=-dev$|$)/, ''));
  return isOtherPython(value) || (isRelease(version) && hasPart(version, 0, 3) && hasPart(version, 1, 8, 30));
}

function isToolVersion(value: string, input: string): boolean {
  const version = withoutV(value);
  if (/^\d{4}[.-]/.test(version)) return isCalendar(value);
  if (
    isCalendar(value) ||
    isSemantic(value) ||
    isWildcard(version) ||
    isPreRelease(version) ||
    isChannel(value)
  )
    return true;
  return input.includes('ruby') && isOtherRuby(value);
}

export const VERSION_TYPES = {
  semantic_version: {
    expected: 'a version such as `1.2.3`, `v1.2` or `latest`',
    accepts: isSemantic,
    examples: ['1.2.3', '1.2.3.4'],
  },
  strict_semantic_version: {
    expected: 'a version with three parts, such as `1.2.3`',
    accepts: (value) => isWord(value, 'latest') || isFull(withoutV(value)),
    examples: ['1.2.3', '1.2'],
  },
  no_prefix_version: {
    expected: 'a version without a leading `v`, such as `1.2.3`',
    accepts: isPlain,
    examples: ['1.2.3', 'v1.2.3'],
  },
  calver_version: {
    expected: 'a calendar version with a real date, such as `2024.3.15`',
    accepts: isCalendar,
    examples: ['2024.3.15', '2024.13.1'],
  },
  flexible_version: forSetup({
    expected: 'a version such as `1.2.3`, `v1.2` or `latest`, or a real date such as `2024.3.15`',
    accepts: isToolVersion,
    examples: ['1.2.3', '1.2.3.4'],
  }),
  node_version: forSetup({
    expected: 'a Node.js version such as `22`, `20.11.1`, `20.x`, `lts/*` or `latest`',
    accepts: (value) =>
      isNode(releaseOf(withoutV(value))) ||
      isNodeLine(value) ||
      isWord(value, 'latest', 'lts', 'current', 'node', '*'),
    examples: ['22', 'twenty'],
  }),
  python_version: forSetup({
    expected: 'a Python version from 3.8 to 3.30, such as `3.12` or `3.x`',
    accepts: isPython,
    examples: ['3.12', '2.7'],
  }),
  go_version: forSetup({
    expected: 'a Go version from 1.18 to 1.60, such as `1.22`, `1.22.x` or `stable`',
    accepts: (value) =>
      isWord(value, 'stable', 'oldstable', '1') ||
      (isRelease(releaseOf(value)) && hasPart(value, 0, 1) && hasPart(value, 1, 18, 60)),
    examples: ['1.22', '1.17'],
  }),
  php_version: {
    expected: 'a PHP version from 7 to 9, such as `8.3`, `8.x` or `latest`',
    accepts: (value) =>
      isWord(value, 'latest', 'lowest', 'highest', 'nightly', 'master', 'pre-installed') ||
      (isNode(value) && hasPart(value, 0, 7, 9)),
    examples: ['8.3', '5.6'],
  },
  dotnet_version: forSetup({
    expected: 'a .NET version from 3 to 20, such as `8.0.100` or `8.0.x`',
    accepts: (value) => (isDotnet(value) || isWord(value, 'latest')) && hasPart(value, 0, 3, 20),
    examples: ['8.0.x', '2.1'],
  }),
  terraform_version: forSetup({
    expected: 'a Terraform version such as `1.8.5`, `1.8.x` or `latest`',
    accepts: (value) => isWord(value, 'latest') || isTerraform(withoutV(value)),
    examples: ['1.8.5', '1.8'],
  }),
} satisfies Record<string, ValueType>;
