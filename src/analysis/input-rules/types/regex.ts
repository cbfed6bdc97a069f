import { MAX_ITEM_LENGTH } from './value-type.js';

// The pattern is read, never run, and only as far as every dialect agrees.
const TOKEN =
  /\\[^]|\[\^?\]?(?:\[:\w{1,10}:\]|\\[^]|[^\]\\])*\]?|\((?:\?(?:P?<\w+>|<?[=!]|[a-z-]*:|>))?|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|[^]/g;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})/;
const MAX_DEPTH = 50;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

interface Group {
  /** The tokens of each branch. An inner group counts as one token. */
  branches: string[][];
  /** Something inside it repeats a varying number of times. */
  hasRepeat: boolean;
  /** It, or a group inside it, has two branches that can match the same start. */
  hasOverlap: boolean;
}

const emptyGroup = (): Group => ({ branches: [[]], hasRepeat: false, hasOverlap: false });

/** Whether a pattern is balanced and has neither of the two shapes that backtrack exponentially. */
export function isSafeRegex(pattern: string): boolean {
  if (pattern.length > MAX_ITEM_LENGTH) return false;
  const outer: Group[] = [];
  let group = emptyGroup();
  let justClosed: Group | undefined;
  for (const [token] of pattern.matchAll(TOKEN)) {
    const quantified = justClosed;
    justClosed = undefined;
    if (isUnfinished(token) || outer.length > MAX_DEPTH) return false;
    if (token.startsWith('(')) {
      outer.push(group);
      group = emptyGroup();
    } else if (token === ')') {
      const parent = outer.pop();
      if (!parent) return false;
      close(group, parent);
      [justClosed, group] = [group, parent];
    } else if (token === '|') {
      group.branches.push([]);
    } else {
      const { repeats, varies } = readQuantifier(token);
      if (repeats && (quantified?.hasRepeat || quantified?.hasOverlap)) return false;
      group.hasRepeat ||= repeats && varies;
      group.branches.at(-1)?.push(token);
    }
  }
  return outer.length === 0;
}

function isUnfinished(token: string): boolean {
  return token === '\\' || (token.startsWith('[') && !token.endsWith(']'));
}

function readQuantifier(token: string): { repeats: boolean; varies: boolean } {
  const [symbol, min, comma, max] = QUANTIFIER.exec(token) ?? [];
  if (min === undefined) return { repeats: symbol === '*' || symbol === '+', varies: true };
  const most = comma ? Number(max || Infinity) : Number(min);
  return { repeats: most > 1, varies: most !== Number(min) };
}

function close(group: Group, parent: Group): void {
  const texts = group.branches.map((tokens) => tokens.join(''));
  group.hasOverlap ||= hasPrefixPair(texts) || sharesCharacter(group.branches);
  parent.hasRepeat ||= group.hasRepeat;
  parent.hasOverlap ||= group.hasOverlap;
  parent.branches.at(-1)?.push(`(${texts.join('|')})`);
}

// In sorted order, a text that begins any other begins the next one.
function hasPrefixPair(texts: string[]): boolean {
  const sorted = texts.filter(Boolean).sort();
  return sorted.some((text, index) => sorted[index + 1]?.startsWith(text));
}

/** For branches of one character each, as in `(\w|\d)`. */
function sharesCharacter(branches: string[][]): boolean {
  const atoms = branches.flatMap((tokens) => (tokens.length === 1 ? tokens : []));
  const characters = atoms.filter((atom) => !atom.startsWith('(')).flatMap(charactersOf);
  return new Set(characters).size < characters.length;
}

function charactersOf(atom: string): string[] {
  try {
    const matcher = new RegExp(`^${atom}$`);
    return ASCII.filter((character) => matcher.test(character));
  } catch {
    // Syntax of another dialect: nothing is known about it.
    return [];
  }
}
