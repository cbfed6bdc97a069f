import { UNKNOWN } from '../values.js';
import { findTool } from './tools.js';

const TALK =
  /^\s*(#|\/\/|\/?\*)|\b(print|echo|log|info|warn(ing)?|error|debug|Error|help|description|step)\s*[(=]/;
const CALL = /\b(twine|uv|poetry|pdm|hatch|flit|maturin|p?npm|yarn|lerna|changeset)\b/g;
/** A call's arguments may be spread over this many lines. */
const CALL_LINES = 8;
const MAX_CALL_LENGTH = 400;

/** The upload commands that a Python or JavaScript program holds as a string or a list of strings. */
export function commandsInProgram(text: string): { words: string[]; line: number }[] {
  const lines = text.split('\n');
  return lines.flatMap((content, line) => {
    if (TALK.test(content)) return [];
    for (const { index } of [...content.matchAll(CALL)].slice(0, 5)) {
      if (!/(["'`]|-m |npx |run )$/.test(content.slice(Math.max(0, index - 4), index))) continue;
      const call = [content.slice(index), ...lines.slice(line + 1, line + CALL_LINES)]
        .map((part) => part.slice(0, MAX_CALL_LENGTH))
        .join(' ');
      const words = wordsOf(call);
      if (findTool(words)) return [{ words, line }];
    }
    return [];
  });
}

// Only what names the command and the index is kept: any other word may be a variable, not a value.
function wordsOf(call: string): string[] {
  const words = (call.split(')')[0] ?? '').split(/[\s"'`,[\]]+/).filter(Boolean);
  return words
    .filter((word) => !/^--dry/i.test(word))
    .map((word, index, all) => {
      const isValue =
        all[index - 1]?.startsWith('-') && !/^(-|publish$|upload$|https?:|(test)?pypi$)/.test(word);
      return isValue ? UNKNOWN : word.replace(/=(?!https?:).*/, `=${UNKNOWN}`);
    });
}
