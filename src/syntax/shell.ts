/** A piece of a word: plain text, `$NAME`, or the output of `$(…)`. */
export type Piece = { text: string } | { variable: string; written: string } | { script: string; at: number };
export type Word = Piece[];

export interface Command {
  words: Word[];
  inputs: Word[];
  outputs: Word[];
  /** For each word, whether any of it stands in quotes. */
  quoted: boolean[];
  /** What `<<<` gives it. */
  hereString?: Word;
  /** The body of its here-document. */
  document?: string;
  /** The operators between the command before and this one, such as `&&` and `(`. */
  operators: string[];
  /** Takes the output of the command before it. */
  isPiped: boolean;
  start: number;
  end: number;
}

const VARIABLE = /\$env:(\w+)|\$\{(\w+)[^}]{0,200}\}|\$(\w+)|%([A-Za-z_]{3,})%/y;
const REDIRECTION = /\d?(<<<|<<-?|<&?|>>|>[&|]?)|&>>?/y;
const HERE_DOCUMENT = /<<-?[ \t]*['"\\]?([A-Za-z_]\w*)['"]?/y;
const OPERATOR = /&&|\|\||[\n;&|()]/y;
/** PowerShell continues a line with a backtick. */
const SKIPPED = /[^\S\n]+|[\\`]\r?\n|#.*/y;

/**
 * Splits a script into simple commands, well enough for `sh`, `cmd` and PowerShell alike. Keywords are words like
 * any other. It never fails: what it cannot make out stays text.
 */
export function parseScript(script: string): Command[] {
  const commands: Command[] = [];
  const awaited: { end: string; command: Command }[] = [];
  const isEmpty = ({ words, outputs }: Command): boolean => words.length + outputs.length === 0;
  const begin = (start: number): Command => ({
    ...{ words: [], inputs: [], outputs: [], quoted: [], operators: [] },
    ...{ isPiped: false, start, end: start },
  });
  let command = begin(0);
  let redirection = '';
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = matchAt(pattern, script, at);
    at += match?.[0].length ?? 0;
    return match;
  };
  while (at < script.length) {
    let match;
    if (take(SKIPPED)) continue;
    if ((match = take(HERE_DOCUMENT))) awaited.push({ end: match[1] ?? '', command });
    else if (!script.startsWith('<(', at) && (match = take(REDIRECTION))) [redirection] = match;
    else if ((match = take(OPERATOR))) {
      if (!isEmpty(command)) {
        commands.push(command);
        command = begin(at);
      }
      command.operators.push(match[0]);
      command.isPiped ||= match[0] === '|';
      redirection = '';
      for (const each of match[0] === '\n' ? awaited.splice(0) : []) {
        each.command.document = '';
        for (let line; (line = take(/[^\n]*\n|[^\n]+/y)?.[0]) && line.trim() !== each.end;)
          each.command.document += line;
      }
    } else {
      const { word, end, wasQuoted } = readWord(script, at);
      if (command.end === command.start) command.start = at;
      if (redirection === '') command.quoted.push(wasQuoted);
      if (redirection.endsWith('<<<')) command.hereString = word;
      command[redirection === '' ? 'words' : redirection.includes('<') ? 'inputs' : 'outputs'].push(word);
      command.end = at = end;
      redirection = '';
    }
  }
  return isEmpty(command) ? commands : [...commands, command];
}

function readWord(script: string, start: number): { word: Word; end: number; wasQuoted: boolean } {
  const word: Word = [];
  const addText = (text: string): void => {
    const last = word.at(-1);
    if (last && 'text' in last) last.text += text;
    else word.push({ text });
  };
  let [isQuoted, wasQuoted, isInArray] = [false, false, false];
  let at = start;
  while (at < script.length) {
    const char = script.charAt(at);
    const variable = char === '$' || char === '%' ? matchAt(VARIABLE, script, at) : null;
    if (script.startsWith('$(', at) || (at === start && script.startsWith('<(', at))) {
      const end = closingBracket(script, at + 2);
      word.push({ script: script.slice(at + 2, end), at: at + 2 });
      at = end + 1;
    } else if (char === '`' || (char === "'" && !isQuoted)) {
      const end = indexOrEnd(script, char, at + 1);
      if (char === '`') word.push({ script: script.slice(at + 1, end), at: at + 1 });
      else addText(script.slice(at + 1, end));
      wasQuoted ||= char === "'" && !isInArray;
      at = end + 1;
    } else if (variable) {
      word.push({ variable: variable.slice(1).find(Boolean) ?? '', written: variable[0] });
      at += variable[0].length;
    } else if (char === '"') {
      isQuoted = !isQuoted;
      wasQuoted ||= !isInArray;
      addText('');
      at++;
    } else if (script.startsWith('\\\n', at)) at += 2;
    else if (!isQuoted && (isInArray ? char === ')' : char === '(' && at > start && script[at - 1] === '=')) {
      // An array is taken as its items, with spaces between them.
      isInArray = !isInArray;
      at++;
    } else if (!isQuoted && !isInArray && at > start && /[\s;&|()<>]/.test(char)) break;
    else {
      // Before a letter a backslash is kept: it is a Windows path far more often than an escape.
      const isEscape = char === '\\' && (isQuoted ? /["$`\\]/ : /\W/).test(script.charAt(at + 1));
      addText(script.charAt(isEscape ? at + 1 : at));
      at += isEscape ? 2 : 1;
    }
  }
  return { word, end: Math.min(at, script.length), wasQuoted };
}

/** The offset of the `)` that closes a bracket opened just before `from`. */
export function closingBracket(text: string, from: number): number {
  let depth = 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) return at;
  }
  return text.length;
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function indexOrEnd(text: string, wanted: string, from: number): number {
  const index = text.indexOf(wanted, from);
  return index < 0 ? text.length : index;
}
