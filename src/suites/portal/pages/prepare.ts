export interface Prepared {
  /** What the portal hands to MDX. */
  text: string;
  /** The offset in the page as written, of an offset in `text`. */
  originOf(offset: number): number;
  /** The comments that were removed. They carry the portal's tabs and cards. */
  comments: { text: string; offset: number }[];
}

const COMMENT_ENDS: Record<string, string> = { '<!--': '-->', '&lt;!--': '--&gt;' };
const REPLACEMENTS: Record<string, string> = {
  '</br>': '<br />',
  '<p>': '\n\n',
  '</p>': '\n\n',
  '“': '"',
  '”': '"',
};

/** Rewrites a page as the portal does before it compiles it, and remembers where each part came from. */
export function prepare(source: string): Prepared {
  const pattern = /<!--|&lt;!--|<\/br>|<\/?p>|[“”]/gi;
  const comments: Prepared['comments'] = [];
  const shifts = [{ from: 0, by: 0 }];
  const unended = new Set<string>();
  let [text, copied] = ['', 0];
  for (let match; (match = pattern.exec(source));) {
    const token = match[0].toLowerCase();
    const closer = COMMENT_ENDS[token];
    if (closer) {
      const end = unended.has(token) ? -1 : source.indexOf(closer, pattern.lastIndex);
      if (end < 0) {
        unended.add(token);
        continue;
      }
      comments.push({ text: source.slice(pattern.lastIndex, end), offset: pattern.lastIndex });
      pattern.lastIndex = end + closer.length;
    }
    text += source.slice(copied, match.index) + (REPLACEMENTS[token] ?? '');
    copied = pattern.lastIndex;
    shifts.push({ from: text.length, by: copied - text.length });
  }
  return {
    text: text + source.slice(copied),
    comments,
    originOf(offset) {
      let [low, high] = [0, shifts.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if ((shifts[middle]?.from ?? 0) <= offset) low = middle;
        else high = middle;
      }
      return offset + (shifts[low]?.by ?? 0);
    },
  };
}
