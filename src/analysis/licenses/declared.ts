import { oneLine, truncate } from '../../core/text.js';
import type { DeclaredLicense } from '../../ecosystems/common/registry.js';
import { readExpression } from './expression.js';
import { readFullText } from './full-text.js';
import { licenseByName, soundsRestrictive } from './names.js';
import { familyOf, isAllowedByDefault } from './spdx.js';
import { group, isIdentified, type Known, knownIn, type Single, singlesOf, type Terms } from './terms.js';

/** What the licence fields of a release say together. */
export interface Declaration {
  terms: Terms;
  /** What the classifiers say, when that cannot be squared with `terms`. */
  contradiction?: Terms;
}

/** Anything longer is a licence text, not a name or an expression. */
const MAX_NAME_LENGTH = 300;
const MAX_EXPRESSION_LENGTH = 5000;
const PLACEHOLDER = /^\W*(unknown|none|null|undefined|n\/?a|noassertion|todo|tbd|no licen[cs]e)?\W*$/i;

/** Null when nothing is declared. */
export function readDeclaration(license: DeclaredLicense): Declaration | null {
  const expression = readField(license.expression);
  const stated = expression ?? readField(license.text);
  const classified = readClassifiers(license.classifiers);
  if (!stated || !classified) {
    const terms = stated ?? classified;
    return terms ? { terms } : null;
  }
  if (!isIdentified(classified)) return { terms: stated };
  if (!expression && !isIdentified(stated) && !isEdited(stated)) return { terms: classified };
  return reconcile(stated, classified, expression !== undefined);
}

/** Whether only a file of the release can say what the licence is. */
export function pointsToFile(license: DeclaredLicense): boolean {
  const declared = readDeclaration(license);
  const isPointer = /^(see (licen[cs]e )?(in )?)?(\.\/)?(licen[cs]e|copying)(\.\w+| file)?$/i.test(
    license.text?.trim() ?? '',
  );
  if (license.isUnknown) return false;
  return !declared || (isPointer && license.classifiers.every((entry) => !entry.startsWith('License')));
}

function isEdited(terms: Terms): boolean {
  return terms.kind === 'unknown' && terms.edited === true;
}

function reconcile(stated: Terms, classified: Terms, isExpression: boolean): Declaration {
  const singles = singlesOf(stated);
  const unmatched = singlesOf(classified).filter(
    (single) => single.kind !== 'unknown' && !singles.some((other) => areRelated(single, other)),
  );
  // Build tools add the proprietary classifier for any licence that they do not know.
  const isOpen = singles.every(({ kind }) => kind === 'known');
  if (unmatched.some(({ kind }) => kind === 'restricted'))
    return isOpen
      ? { terms: stated, contradiction: classified }
      : { terms: group('all', [stated, classified]) };
  if (!isIdentified(stated)) return { terms: stated };
  if (unmatched.length === singlesOf(classified).length && unmatched.some(({ kind }) => kind === 'known'))
    return { terms: stated, contradiction: classified };
  if (isExpression) return { terms: stated };
  return { terms: group('list', [sharpen(stated, knownIn(classified)), ...unmatched]) };
}

function areRelated(a: Single, b: Single): boolean {
  if (a.kind !== 'known' || b.kind !== 'known') return a.kind === b.kind;
  return a.ids.some((id) => b.ids.some((other) => familyOf(id) === familyOf(other)));
}

/** "GNU LGPL" takes its version from the classifier. */
function sharpen(terms: Terms, classified: Known[]): Terms {
  if (terms.kind !== 'known') return terms;
  const isSharper = ({ ids }: Known): boolean =>
    ids.length < terms.ids.length && ids.every((id) => terms.ids.includes(id));
  return classified.find(isSharper) ?? terms;
}

function readField(field: string | null): Terms | undefined {
  const text = field?.trim() ?? '';
  if (text === '' || (text.length <= MAX_NAME_LENGTH && PLACEHOLDER.test(text))) return undefined;
  const isExpression =
    text.length <= MAX_EXPRESSION_LENGTH && /^[\w.+:()-]+( (AND|OR|WITH) [\w.+:()-]+)+$/.test(text);
  const short = text.length <= MAX_NAME_LENGTH || isExpression ? readExpression(text) : undefined;
  if (short && singlesOf(short).every(({ kind }) => kind !== 'unknown')) return short;
  // In one line, a known name beside unknown words is an expression with an unknown part, not a notice.
  if (short && isIdentified(short) && !/[\r\n]|\bunder\b/i.test(text)) return short;
  return readFullText(text) ?? short ?? { kind: 'unknown', name: truncate(oneLine(text.slice(0, 200)), 80) };
}

function readClassifiers(classifiers: string[]): Terms | undefined {
  const paths = classifiers
    .map((classifier) => classifier.split('::').map((part) => part.trim()))
    .filter((path) => path[0] === 'License' && path.length > 1);
  const specific = paths.filter((path) => path.at(-1) !== 'OSI Approved');
  return paths.length > 0
    ? group('list', (specific.length > 0 ? specific : paths).map(readClassifier))
    : undefined;
}

function readClassifier(path: string[]): Terms {
  const name = path.at(-1) ?? '';
  const [, title = name, abbreviation = ''] =
    /^(.*) \(([^()]*)\)$/.exec(name.slice(0, MAX_NAME_LENGTH)) ?? [];
  const known = [name, title, abbreviation].map(licenseByName).find(Boolean);
  const isApproved = path.length > 2 && path[1] === 'OSI Approved';
  if (known) return isApproved ? approvedVersionsOf(known) : known;
  if (isApproved) return { kind: 'approved', name };
  return { kind: soundsRestrictive(name) ? 'restricted' : 'unknown', name };
}

function approvedVersionsOf(license: Known): Terms {
  const ids = license.ids.filter(isAllowedByDefault);
  return ids.length > 0 ? { ...license, ids } : { kind: 'approved', name: license.name };
}
