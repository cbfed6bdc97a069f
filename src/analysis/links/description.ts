const FENCE = /^ {0,3}(`{3,}|~{3,})/;
/** A code span, in which `<!--` is only text, or the start of a comment. */
const SPAN_OR_COMMENT = /(?<!`)(`{1,2})(?!`)[^`\n]*\1|^ {0,3}(?:`{3,}|~{3,})|(?<!\\)<!--/gm;

/** A description as its reader sees it: without HTML comments, which is where templates keep their examples. */
export function visibleText(description: string): string {
  const text = description.replace(/\r\n?/g, '\n');
  const marks = new RegExp(SPAN_OR_COMMENT);
  const lastClose = text.lastIndexOf('-->');
  let [visible, start] = ['', 0];
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const fence = FENCE.exec(mark[0])?.[1];
    if (fence) {
      const close = text.indexOf(fence, marks.lastIndex);
      marks.lastIndex = close < 0 ? text.length : close + fence.length;
    } else if (mark[0] === '<!--') {
      const isClosed = lastClose >= mark.index + 2;
      // Left open, a comment hides the rest if it starts a line, and is plain text if it does not.
      if (!isClosed && !/(^|\n) {0,3}$/.test(text.slice(Math.max(0, mark.index - 5), mark.index))) continue;
      visible += text.slice(start, mark.index);
      start = marks.lastIndex = isClosed ? text.indexOf('-->', mark.index + 2) + 3 : text.length;
    }
  }
  return visible + text.slice(start);
}

/** Dependabot and Renovate cut a description that is too long for GitHub, and say so. */
export function wasTruncated(visible: string): boolean {
  return /_Description has been truncated_|This PR body was truncated|\bPR body was truncated due/i.test(
    visible,
  );
}
