/** A piece of a word: plain text, `$NAME`, or the output of `$(…)`. */
export type Piece = { text: string } | { variable: string } | { script: string };
export type Word = Piece[];

export interface Command {
  words: Word[];
  inputs: Word[];
  outputs: Word[];
  /** Takes the output of the command before it. */
  isPiped: boolean;
  start: number;
  end: number;
}

const VARIABLE = /\$env:(\w+)|\$\{(\w+)[^}]{0,200}\}|\$(\w+)|%([A-Za-z_]{3,})%/y;
const REDIRECTION = /\d?(<<<|<<-?|<&?|>>|>&?)|&>>?/y;

/**
 * Splits a script into simple commands, well enough for `sh`, `cmd` and PowerShell alike. Control flow is dropped,
 * since any branch may run. It never fails: what it cannot make out stays text.
 */
export function parseScript(script: string): Command[] {
  const commands: Command[] = [];
  const begin = (start: number, isPiped: boolean): Command => ({
    words: [],
    inputs: [],
    outputs: [],
    isPiped,
    start,
    end: start,
  });
  let command = begin(0, false);
  let target: 'words' | 'inputs' | 'outputs' = 'words';
  let at = 0;
  while (at < script.length) {
    const char = script.charAt(at);
    const redirection = script.startsWith('<(', at) ? null : matchAt(REDIRECTION, script, at);
    if (/[^\S\n]/.test(char)) at++;
    else if (script.startsWith('\\\n', at)) at += 2;
    else if (char === '#') at = indexOrEnd(script, '\n', at);
    else if (redirection) {
      target = redirection[0].includes('<') ? 'inputs' : 'outputs';
      at += redirection[0].length;
    } else if (/[\n;&|()]/.test(char)) {
      const isOr = script.startsWith('||', at);
      at += isOr ? 2 : 1;
      const isEmpty = command.words.length + command.outputs.length === 0;
      if (!isEmpty) commands.push(command);
      command = begin(at, (char === '|' && !isOr) || (isEmpty && command.isPiped));
      target = 'words';
    } else {
      const { word, end } = readWord(script, at);
      if (command.end === command.start) command.start = at;
      command[target].push(word);
      command.end = at = end;
      target = 'words';
    }
  }
  return command.words.length + command.outputs.length > 0 ? [...commands, command] : commands;
}

function readWord(script: string, start: number): { word: Word; end: number } {
  const word: Word = [];
  const addText = (text: string): void => {
    const last = word.at(-1);
    if (last && 'text' in last) last.text += text;
    else word.push({ text });
  };
  let isQuoted = false;
  let at = start;
  while (at < script.length) {
    const char = script.charAt(at);
    const variable = char === '$' || char === '%' ? matchAt(VARIABLE, script, at) : null;
    if (script.startsWith('$(', at) || (at === start && script.startsWith('<(', at))) {
      const end = closingBracket(script, at + 2);
      word.push({ script: script.slice(at + 2, end) });
      at = end + 1;
    } else if (char === '`' || (char === "'" && !isQuoted)) {
      const end = indexOrEnd(script, char, at + 1);
      if (char === '`') word.push({ script: script.slice(at + 1, end) });
      else addText(script.slice(at + 1, end));
      at = end + 1;
    } else if (variable) {
      word.push({ variable: variable.slice(1).find(Boolean) ?? '' });
      at += variable[0].length;
    } else if (char === '"') {
      isQuoted = !isQuoted;
      addText('');
      at++;
    } else if (!isQuoted && at > start && /[\s;&|()<>]/.test(char)) break;
    else {
      // Before a letter a backslash is kept: it is a Windows path far more often than an escape.
      const isEscape = char === '\\' && (isQuoted ? /["$`\\]/ : /\W/).test(script.charAt(at + 1));
      addText(script.charAt(isEscape ? at + 1 : at));
      at += isEscape ? 2 : 1;
    }
  }
  return { word, end: Math.min(at, script.length) };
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
