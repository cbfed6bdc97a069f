import type { ActionFile } from './model.js';
import { byPosition, type Problem } from './problem.js';

/** For one family of rules in one file. */
export const MAX_PROBLEMS = 500;

const DIRECTIVE = /#[ \t]*(?:prevet|zizmor):[ \t]*ignore\[([\w ,-]+)\]/g;

/** `rule line` for each problem that a comment silences: on its own line or, standing alone, on the next. */
function silencedIn({ text }: ActionFile): Set<string> {
  const silenced = new Set<string>();
  if (!text.includes('ignore[')) return silenced;
  text.split(/\r\n?|\n/).forEach((line, index) => {
    for (const [, rules = ''] of line.matchAll(DIRECTIVE)) {
      const number = index + (line.trimStart().startsWith('#') ? 2 : 1);
      for (const rule of rules.split(',')) silenced.add(`${rule.trim()} ${number}`);
    }
  });
  return silenced;
}

export interface Sifted {
  problems: Problem[];
  ignored: number;
}

/** Sorts problems, and drops those that are ignored or that an alias made the rules meet twice. */
export function sift(
  file: ActionFile,
  families: Iterable<Problem>[],
  patterns: readonly RegExp[] = [],
): Sifted {
  const silenced = silencedIn(file);
  const isIgnored = ({ rule, pos, desc, alias }: Problem): boolean => {
    const texts = [rule, desc, desc.replaceAll('`', '"'), ...(alias?.split('\n') ?? [])];
    return (
      silenced.has(`${rule} ${pos.line}`) ||
      patterns.some((pattern) => texts.some((text) => pattern.test(text)))
    );
  };
  const seen = new Set<string>();
  const result: Sifted = { problems: [], ignored: 0 };
  for (const family of families) {
    let count = 0;
    for (const problem of family) {
      if (++count > MAX_PROBLEMS) {
        // What was not looked at may be an error, so this is one.
        result.problems.push({
          rule: problem.rule,
          pos: problem.pos,
          level: 'error',
          desc: `more than ${MAX_PROBLEMS} problems of this kind; the rest of the file was not checked for them`,
        });
        break;
      }
      const key = `${problem.pos.idx} ${problem.rule} ${problem.desc}`;
      if (seen.has(key)) continue;
      seen.add(key);
      if (isIgnored(problem)) result.ignored++;
      else result.problems.push(problem);
    }
  }
  result.problems.sort(byPosition);
  return result;
}
