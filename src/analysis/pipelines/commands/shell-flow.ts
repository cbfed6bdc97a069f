import { locator } from '../../../syntax/positions.js';
import { parseScript, type Word as Pieces } from '../../../syntax/shell.js';
import { UNKNOWN } from '../values.js';

export interface Word {
  /** Without its quotes. Variables are left as written, and `$(…)` is a marker. */
  text: string;
  quoted: boolean;
}

export interface Command {
  words: Word[];
  /** Counted from 0 within the script. */
  line: number;
  /** The files that its output goes to. */
  outputs: string[];
  /** Its here-document. */
  input: string;
  /** The command before it in a pipe. */
  pipedFrom?: Command;
  /** It stands in or after a branch, a loop or a function, so it may not run. */
  conditional: boolean;
  /** It stands in one arm of an `if` or a `case`. */
  inBranch: boolean;
}

const MAX_NESTING = 20;
const BRANCHES = new Set(['if', 'elif', 'case', 'while', 'until', 'for', 'function']);
const LEADS = new Set(['if', 'elif', 'then', 'else', 'while', 'until', 'do', '!', '{', '}']);
const TEST = /^(\[\[?|test)$/;

/** Every simple command of a script, in the order in which they run, with what may keep each from running. */
export function parseShell(script: string): Command[] {
  const commands: Command[] = [];
  const position = locator(script);
  let branches = 0;

  function follow(part: string, offset: number, depth: number, isConditional: boolean): void {
    let [conditional, previous]: [boolean, Command?] = [isConditional];
    const textOf = (pieces: Pieces): string =>
      pieces
        .map((piece) => {
          if (!('script' in piece)) return 'text' in piece ? piece.text : piece.written;
          if (depth < MAX_NESTING) follow(piece.script, offset + piece.at, depth + 1, conditional);
          return UNKNOWN;
        })
        .join('');
    for (const { operators, ...parsed } of parseScript(part)) {
      const followsTest = TEST.test(previous?.words[0]?.text ?? '');
      conditional ||= followsTest || operators.includes('||') || operators.includes('(');
      const words: Word[] = [];
      for (const [index, pieces] of parsed.words.entries()) {
        const word = { text: textOf(pieces), quoted: parsed.quoted[index] === true };
        const keyword = words.length === 0 && !word.quoted ? word.text : '';
        conditional ||= BRANCHES.has(keyword);
        if (/^(if|case)$/.test(keyword)) branches++;
        if (/^(fi|esac)$/.test(keyword) && branches > 0) branches--;
        if (!LEADS.has(keyword)) words.push(word);
      }
      const [operator] = operators.slice(-1);
      previous = {
        words,
        line: position(offset + parsed.start).line - 1,
        outputs: parsed.outputs.map(textOf),
        input: parsed.document ?? textOf(parsed.hereString ?? []),
        pipedFrom: parsed.isPiped ? previous : undefined,
        conditional,
        inBranch: branches > 0 || operator === '||' || (operator === '&&' && followsTest),
      };
      if (words.length > 0) commands.push(previous);
    }
  }

  follow(script, 0, 0, false);
  return commands;
}
