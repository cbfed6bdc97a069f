import { findingAt, type Observation } from '../finding.js';
import type { ScanFinding } from '../model.js';
import type { SecurityRule } from '../rules.js';
import type { Site, SourceFile } from './effects.js';
import { parse } from './parse.js';
import { placeOf } from './place.js';

type Stretch = Pick<Site, 'start' | 'end'>;

/** Obfuscators keep their strings in a table and rotate it at start-up, or name everything `_0x…`. */
const ROTATION = /\[['"]push['"]\]\([\w$]+\[['"]shift['"]\]\(\)\)/g;
const PACKER = /\beval\(function ?\(p, ?a, ?c, ?k, ?e, ?[dr]\)/g;
const HEX_NAME = /\b_0x[\da-f]{4,6}\b/g;
const MIN_HEX_NAMES = 25;
const ONLY_PUNCTUATION = /[[\]()!+]{1000}/y;

/** Comments, strings and patterns: the stretches that are not code. */
function quotedStretches(text: string): (Stretch & { isComment: boolean })[] {
  const found = new Map<number, Stretch & { isComment: boolean }>();
  parse(text, {
    onComment: (_block, _text, start, end) => found.set(start, { start, end, isComment: true }),
    onToken: ({ type, start, end }) => {
      if (/^(string|template|regexp|jsxText)$/.test(type.label))
        found.set(start, { start, end, isComment: false });
    },
  });
  return [...found.values()].sort((a, b) => a.start - b.start);
}

/** Pairs each match with the quoted stretch that it starts in, if any. */
function locate(
  text: string,
  matches: RegExpExecArray[],
): { match: RegExpExecArray; within?: Stretch & { isComment: boolean } }[] {
  const stretches = matches.length > 0 ? quotedStretches(text) : [];
  let next = 0;
  return matches.map((match) => {
    while ((stretches[next]?.end ?? Infinity) <= match.index) next++;
    const stretch = stretches[next];
    return { match, within: stretch && stretch.start <= match.index ? stretch : undefined };
  });
}

/** Where a file shows the work of an obfuscator. A minifier leaves none of these signs. */
export function obfuscationIn(text: string): Stretch | undefined {
  const inCode = (pattern: RegExp): RegExpExecArray[] =>
    locate(text, [...text.matchAll(pattern)]).flatMap(({ match, within }) => (within ? [] : [match]));
  const names = text.includes('_0x') ? inCode(HEX_NAME) : [];
  const [rotation] = text.includes('parseInt') || names.length > 0 ? inCode(ROTATION) : [];
  ONLY_PUNCTUATION.lastIndex = Math.max(0, text.indexOf('[+[]]'));
  const sign =
    rotation ??
    inCode(PACKER)[0] ??
    (new Set(names.map(String)).size >= MIN_HEX_NAMES ? names[0] : ONLY_PUNCTUATION.exec(text));
  return sign ? { start: sign.index, end: sign.index + sign[0].length } : undefined;
}

const SUSPECT =
  /(?:\p{Variation_Selector}|[\u{e0020}-\u{e007f}\u200b-\u200d\u2060-\u2064\u3164\uffa0]){32,}|[\u202a\u202b\u202d\u202e\u2066-\u2068]|[\u115f\u1160\u3164\uffa0\u200c\u200d]/gu;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thaana}\p{Script=Syriac}]/u;
const NEARBY = 200;

/** Tables of characters and right-to-left text hold these honestly, so only their use as a disguise is a finding. */
export function invisibleCharactersIn(file: SourceFile): ScanFinding[] {
  const { text } = file;
  for (const { match, within } of locate(text, [...text.matchAll(SUSPECT)])) {
    const seen = judgeCharacter(match, within, text);
    if (seen)
      return [
        findingAt(placeOf({ file, start: match.index, end: match.index + 1 }), {
          rule: 'invisible-characters',
          ...seen,
        }),
      ];
  }
  return [];
}

function judgeCharacter(
  match: RegExpExecArray,
  within: Stretch | undefined,
  text: string,
): Omit<Observation<SecurityRule>, 'rule'> | undefined {
  const [found] = match;
  if (found.length > 2) {
    const isTable = [...found].every((char, index, all) => index === 0 || char > (all[index - 1] ?? ''));
    return isTable
      ? undefined
      : {
          severity: 'error',
          message: 'A long run of invisible characters holds data that no reader can see.',
        };
  }
  if (!within) return { severity: 'warning', message: 'A name in the code holds an invisible character.' };
  if (!/[\u202a-\u202e\u2066-\u2068]/.test(found)) return undefined;
  const around = text.slice(
    Math.max(within.start, match.index - NEARBY),
    Math.min(within.end, match.index + NEARBY),
  );
  const [rest = ''] = text.slice(match.index, Math.min(within.end, match.index + NEARBY)).split('\n');
  const isOpen =
    (rest.match(/[\u202a\u202b\u202d\u202e\u2066-\u2068]/g)?.length ?? 0) >
    (rest.match(/[\u202c\u2069]/g)?.length ?? 0);
  const isProse = /[a-z]{3}/i.test(around) && !/[^\p{ASCII}\u202a-\u202e\u2066-\u2069]{3}/u.test(around);
  return isOpen && isProse && !RIGHT_TO_LEFT.test(around)
    ? {
        severity: 'warning',
        message: 'A direction-changing character makes this line read differently from how it runs.',
      }
    : undefined;
}
