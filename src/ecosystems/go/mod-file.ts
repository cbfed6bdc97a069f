/** One directive of a go.mod, or one line of a block of them. */
export interface Directive {
  verb: string;
  words: string[];
  /** Its comment, and those on the lines just above it. */
  comment: string;
  line: number;
}

const TOKEN = /\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()[\],]|(?:(?!\/\/|=>)[^\s()[\],])+/g;

/** Never throws. What the words mean is the caller's question. */
export function readModFile(text: string): Directive[] {
  const directives: Directive[] = [];
  let block: { verb: string; comment: string } | undefined;
  let above: string[] = [];
  for (const [index, row] of text.split('\n').entries()) {
    const tokens: string[] = row.match(TOKEN) ?? [];
    const own = tokens.at(-1)?.startsWith('//') ? [tokens.pop()?.slice(2).trim() ?? ''] : [];
    if (tokens.length === 0) {
      above = own.length > 0 ? [...above.slice(-50), ...own] : [];
      continue;
    }
    const comment = [...above, ...own].join('\n');
    const words = tokens.map((token) => token.replace(/^(["`])(.*)\1$/, '$2'));
    const [first = '', ...rest] = words;
    above = [];
    if (block && first === ')') block = undefined;
    else if (block)
      directives.push({ verb: block.verb, words, comment: comment || block.comment, line: index + 1 });
    else if (rest.join('') === '(') block = { verb: first, comment };
    else if (rest.join('') !== '()') directives.push({ verb: first, words: rest, comment, line: index + 1 });
  }
  return directives;
}
