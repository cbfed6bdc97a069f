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
const PLAIN = /[^\s'"`\\$;&|()<>]+/y;
const QUOTED_PLAIN = /[^"`\\$]+/y;
const BRACED = /\$\{[^{}\n]{0,200}\}/y;
const HERE_DOCUMENT = /<<-?[ \t]*['"\\]?(\w+)['"]?/y;
const REDIRECTION = /&?>>?[&|]?|<<<|<&?/y;

/** Every simple command of a script, in order. It reads sh, and PowerShell as far as the two agree. Never throws. */
export function parseShell(script: string): Command[] {
  const parser = new ShellParser(script);
  parser.list('', 0);
  return parser.commands;
}

class ShellParser {
  readonly commands: Command[] = [];
  #at = 0;
  #counted = { offset: 0, lines: 0 };
  #conditional = false;
  #branches = 0;
  #documents: { end: string; command: Command }[] = [];

  constructor(private readonly text: string) {}

  list(closer: string, depth: number): void {
    let open = 0;
    let command = this.#start();
    const finish = (pipes = false): void => {
      if (command.words.length > 0) this.commands.push(command);
      command = { ...this.#start(), pipedFrom: pipes ? command : undefined };
    };
    while (this.#at < this.text.length) {
      const char = this.text.charAt(this.#at);
      if (char === closer && (closer !== ')' || open === 0)) {
        this.#at++;
        break;
      }
      if (this.#take(/[^\S\n]+|[\\`]\n|#.*/y) !== undefined || this.#redirection(command, depth)) continue;
      const operator = this.#take(/&&|\|\||[\n;&|()]/y);
      if (operator === undefined) {
        this.#addWord(command, closer, depth);
        continue;
      }
      if (operator === '(') open++;
      if (operator === ')' && open > 0) open--;
      if (operator === '||' || operator === '(' || /^(\[\[?|test)$/.test(command.words[0]?.text ?? '')) {
        this.#conditional = true;
      }
      const followsTest = operator === '&&' && /^(\[\[?|test)$/.test(command.words[0]?.text ?? '');
      finish(operator === '|');
      command.inBranch = followsTest || operator === '||';
      if (operator === '\n') this.#readDocuments();
    }
    finish();
  }

  #start(): Command {
    return { words: [], line: 0, outputs: [], input: '', conditional: false, inBranch: false };
  }

  #addWord(command: Command, closer: string, depth: number): void {
    const isFirst = command.words.length === 0;
    if (isFirst) command.line = this.#line();
    const word = this.#word(closer, depth);
    if (isFirst && !word.quoted && BRANCHES.has(word.text)) this.#conditional = true;
    if (isFirst && /^(if|case)$/.test(word.text)) this.#branches++;
    if (isFirst && /^(fi|esac)$/.test(word.text) && this.#branches > 0) this.#branches--;
    command.conditional = this.#conditional;
    command.inBranch ||= this.#branches > 0;
    if (!isFirst || word.quoted || !LEADS.has(word.text)) command.words.push(word);
  }

  #redirection(command: Command, depth: number): boolean {
    const end = this.#take(HERE_DOCUMENT, 1);
    if (end !== undefined) return this.#documents.push({ end, command }) > 0;
    this.#take(/\d(?=>)/y);
    const operator = this.#take(REDIRECTION);
    if (operator === undefined) return false;
    this.#take(/[ \t]+/y);
    if (/[\n;&|()<>]/.test(this.text.charAt(this.#at))) return true;
    const { text } = this.#word('', depth);
    if (operator === '<<<') command.input = text;
    else if (operator.includes('>')) command.outputs.push(text);
    return true;
  }

  #readDocuments(): void {
    for (const { end, command } of this.#documents.splice(0)) {
      while (this.#at < this.text.length) {
        const line = this.#take(/[^\n]*\n?/y) ?? '';
        if (line.trim() === end) break;
        command.input += line;
      }
    }
  }

  #word(closer: string, depth: number): Word {
    const word: Word = { text: '', quoted: false };
    let inQuotes = false;
    while (this.#at < this.text.length) {
      const plain = this.#take(inQuotes ? QUOTED_PLAIN : PLAIN) ?? this.#take(BRACED);
      if (plain !== undefined) {
        word.text += plain;
        continue;
      }
      const char = this.text.charAt(this.#at);
      if (!inQuotes && char === '(' && word.text.endsWith('=')) {
        // An array is taken as its items, with spaces between them.
        word.text += (this.#take(/\(([^)]*)\)?/y, 1) ?? '').replace(/["']/g, '');
        continue;
      }
      if (!inQuotes && (/[\s;&|()<>]/.test(char) || char === closer)) break;
      this.#at++;
      if (char === '"') [inQuotes, word.quoted] = [!inQuotes, true];
      else if (char === "'") [word.text, word.quoted] = [word.text + this.#take(/([^']*)'?/y, 1), true];
      else if (char === '\\') word.text += this.#escaped();
      else if (char === '`') word.text += this.#substitution('`', depth);
      else word.text += this.#take(/\(/y) ? this.#substitution(')', depth) : char;
    }
    return word;
  }

  // A backslash before a letter is kept, as it is part of a Windows path or a `\n`.
  #escaped(): string {
    const char = this.text.charAt(this.#at++);
    return char === '\n' ? '' : /\w/.test(char) ? `\\${char}` : char;
  }

  #substitution(closer: string, depth: number): string {
    const before = this.#conditional;
    if (depth < MAX_NESTING) this.list(closer, depth + 1);
    this.#conditional = before;
    return UNKNOWN;
  }

  #take(pattern: RegExp, group = 0): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.text);
    if (match) this.#at = pattern.lastIndex;
    return match?.[group];
  }

  #line(): number {
    const counted = this.#counted;
    for (; counted.offset < this.#at; counted.offset++)
      if (this.text[counted.offset] === '\n') counted.lines++;
    return counted.lines;
  }
}
