import { roughTokens, type Token } from '../../../../syntax/python/tokens.js';
import type { Analysis, Sighting } from '../analysis.js';

const SUSPECT =
  /[\u202a-\u202e\u2066-\u2069\u200b-\u200d\u2060\u3164\u115f\u1160\uffa0]|[\u{e0000}-\u{e01ef}]{12,}/gu;
const OPENING = /[\u202a\u202b\u202d\u202e]/g;
const OPENING_ISOLATE = /[\u2066-\u2068]/g;
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;

/** Characters that make code read differently from how it runs. In a string they are data, unless they reach past it. */
export function* invisibleCharacters({ program }: Analysis): Iterable<Sighting> {
  for (const module of program.modules) {
    const { text } = module;
    let tokens: Iterator<Token, undefined> | undefined;
    let token: Token | undefined;
    let judged = 0;
    for (const { 0: found, index } of text.matchAll(SUSPECT)) {
      if (index < judged) continue;
      tokens ??= roughTokens(text);
      while (!token || token.end <= index) if (!(token = tokens.next().value)) break;
      const holder = token && token.start <= index ? token : undefined;
      const lineEnd = text.indexOf('\n', index);
      judged = Math.min(holder?.end ?? Infinity, lineEnd < 0 ? text.length : lineEnd);
      const seen = judge(found, text.slice(index, judged), holder?.kind);
      if (seen) yield { module, span: { start: index, end: judged }, rule: 'invisible-characters', ...seen };
    }
  }
}

function judge(
  found: string,
  rest: string,
  within: Token['kind'] | undefined,
): Pick<Sighting, 'severity' | 'message'> | undefined {
  const code = `U+${found.codePointAt(0)?.toString(16).toUpperCase()}`;
  if (!within) return { severity: 'error', message: `The invisible character ${code} stands in code.` };
  if (found.length > 2)
    return {
      severity: 'warning',
      message: 'A run of invisible characters can hold data that no reader sees.',
    };
  const count = (pattern: RegExp): number => rest.match(pattern)?.length ?? 0;
  const isLeftOpen = count(OPENING) > count(/\u202c/g) || count(OPENING_ISOLATE) > count(/\u2069/g);
  // A lone mark, as in a table of such characters, has no text to turn round.
  if (!isLeftOpen || RIGHT_TO_LEFT.test(rest) || !/[a-z]{2}/i.test(rest)) return undefined;
  return {
    severity: 'error',
    message:
      'A direction-changing character is left open, so this line is shown in another order than it runs in.',
  };
}
