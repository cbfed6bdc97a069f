import { licenseByName, soundsRestrictive } from './names.js';
import { familyOf } from './spdx.js';
import { type Group, group, isIdentified, knownIn, type Terms } from './terms.js';

const MAX_DEPTH = 20;

/** Loosest first. The "or" of "or later", and the slashes of an address, join nothing. */
const OPERATORS: [Group['kind'], RegExp][] = [
  [
    'any',
    / (?:and\/)?or (?!(?:\(?at your option\)? )?(?:any )?(?:later|newer|higher|above|greater)\b)| ?\|\|? ?/gi,
  ],
  ['all', / (?:and|&|\+) /gi],
  ['list', /[,;] ?(?! ?(?:v|ver\.?|version)? ?\d+(?:\.\d+)*(?![\w-]))|(?<!:\/?\S*) ?\/ ?/gi],
];

/** Words around a name that add no terms. */
const ASIDE =
  /^(dual[ -]licen[cs](ed|e)|licen[cs]e|spdx-license-identifier)( under)?( either)?( of)?:? |[.,;]? \(?(see|cf\.?) [^()]*\)?$|,? at your (option|choice)\.?$/gi;
const COPYRIGHT_NOTICE = /^(copyright\b|\(c\)|©)/i;

/** Reads an SPDX expression, or anything written like one: "GPLv2+ or the MIT License". It never fails. */
export function readExpression(written: string, depth = 0): Terms {
  const text = written.replace(/\s+/g, ' ').trim().replace(ASIDE, '');
  if (depth > MAX_DEPTH) return { kind: 'unknown', name: text };
  const read = (part: string): Terms => readExpression(part, depth + 1);
  const outside = maskBrackets(text);
  if (/^\(\0*\)$/.test(outside)) return read(text.slice(1, -1));
  const named = !/ (AND|OR|WITH) /.test(text) && licenseByName(text);
  if (named) return named;
  // The slash in this classifier's name offers no choice.
  if (/^other ?\/ ?proprietary( licen[cs]e)?$/i.test(text)) return unlisted(text);

  for (const [kind, operator] of OPERATORS) {
    const parts = splitAt(text, outside.replace(/\)(?=AND|OR)|(?<=AND|OR)\(/g, ' '), operator);
    if (parts.length < 2) continue;
    const terms = group(kind, withoutNotices(parts).map(read));
    if (isIdentified(terms) || /LicenseRef-/i.test(text)) return terms;
  }
  const [license, ...exception] = splitAt(text, outside, / with /gi);
  if (license && exception.length > 0) return withException(read(license), exception.join(' with '), text);
  const bracket = outside.search(/\(\0+\)$/);
  if (bracket > 0 && !soundsRestrictive(text))
    return withGloss(read(text.slice(0, bracket)), read(text.slice(bracket)), text);
  return licenseByName(text) ?? unlisted(text);
}

function unlisted(name: string): Terms {
  return { kind: soundsRestrictive(name) ? 'restricted' : 'unknown', name };
}

/** An exception only adds permissions. Any other rider may take some away. */
function withException(license: Terms, exception: string, text: string): Terms {
  if (license.kind !== 'known' || soundsRestrictive(exception)) return unlisted(text);
  return /exception|-note$|-linking|permission/i.test(exception)
    ? { ...license, exception }
    : group('all', [license, unlisted(exception)]);
}

/** "Expat (MIT/X11)", "BSD (3 clause)": the bracket says the same thing again, or more exactly. */
function withGloss(name: Terms, gloss: Terms, text: string): Terms {
  if (!isIdentified(gloss)) return isIdentified(name) ? name : unlisted(text);
  if (!isIdentified(name)) return gloss;
  const [outer, inner] = [name, gloss].map((terms) => knownIn(terms).flatMap(({ ids }) => ids));
  const families = new Set([outer, inner].flatMap((ids = []) => ids.map(familyOf)));
  if (families.size > 1) return group('list', [name, gloss]);
  return (inner?.length ?? 0) < (outer?.length ?? 0) ? gloss : name;
}

/** In "MIT, Copyright 2024 Acme, Inc.", the notice runs to the end. */
function withoutNotices(parts: string[]): string[] {
  const notice = parts.findIndex((part) => COPYRIGHT_NOTICE.test(part));
  return notice > 0 && !soundsRestrictive(parts.slice(notice).join(' ')) ? parts.slice(0, notice) : parts;
}

/** The same length as `text`, with whatever lies inside brackets blanked out. */
function maskBrackets(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (char) => {
    if (char === '(') return depth++ > 0 ? '\0' : char;
    if (char === ')' && depth > 0) return --depth > 0 ? '\0' : char;
    return depth > 0 ? '\0' : char;
  });
}

function splitAt(text: string, outside: string, operator: RegExp): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { index, 0: joint } of outside.matchAll(operator)) {
    // A bracket that touches the operator stood in for a space, and stays with its operand.
    parts.push(text.slice(start, index + Number(text[index] === ')')));
    start = index + joint.length - Number(text[index + joint.length - 1] === '(');
  }
  return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}
