import { oneLine } from '../core/text.js';

// Everything that reaches a comment from outside passes through this file.

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ZERO_WIDTH = '&#8203;';
const CODE_OR_ADDRESS = /`([^`]+)`|((?:\b[a-z]{3,6}:\/\/|www\.)[^\s`]*[^\s`.,;:)])/gi;

/** Text for an HTML element that Markdown does not enter, such as `<summary>`. */
export function escapeHtml(text: string): string {
  return defuse(oneLine(text).replace(/[&<>]/g, (char) => ENTITIES[char] ?? char));
}

// GitHub finds mentions and references after it decodes entities, so only a break in the word stops them.
function defuse(html: string): string {
  return (
    html
      .replace(/@|(?<!&)#(?=\d)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH}`)
      // Bare addresses would become links.
      .replace(/:(?=\/\/)|(?<=www)\./gi, `${ZERO_WIDTH}$&`)
      .replace(/[{}]/g, (brace) => `&#${brace.charCodeAt(0)};`)
  );
}

function escapeInline(text: string): string {
  const escaped = text
    .replace(/[&<>]/g, (char) => ENTITIES[char] ?? char)
    .replace(/[\\`*[\]|~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
  return defuse(escaped);
}

/** A code span. Content that could end one, or be mistaken for markup in the source, is escaped too. */
export function code(text: string): string {
  const content = oneLine(text);
  return /[`<@{}|[\]\\]|^$/.test(content) ? `<code>${escapeInline(content)}</code>` : `\`${content}\``;
}

/** One line of plain text. Backticked parts and addresses become code; nothing becomes a link. */
export function prose(text: string): string {
  const line = oneLine(text);
  let result = '';
  let end = 0;
  for (const match of line.matchAll(CODE_OR_ADDRESS)) {
    // Two spans that touch would read as one with a doubled fence.
    const between = line.slice(end, match.index) || (end > 0 ? ' ' : '');
    result += escapeInline(between) + code(match[1] ?? match[2] ?? '');
    end = match.index + match[0].length;
  }
  return result + escapeInline(line.slice(end));
}

/** `label` is Markdown already. An address that is not http(s) gives the label alone. */
export function link(label: string, url: string | undefined): string {
  if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return label;
  const address = new URL(url);
  address.username = address.password = '';
  const encode = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
  return `[${label}](${address.href.replace(/[()[\]{}<>|`@\\ "']/g, encode)})`;
}

export function table(headings: string[], rows: string[][], firstCentred: number): string {
  const alignment = headings.map((_, index) => (index >= firstCentred ? ':-:' : '---'));
  return [headings, alignment, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function details(summaryHtml: string, body: string, open: boolean): string {
  return `<details${open ? ' open' : ''}>\n<summary>${summaryHtml}</summary>\n\n${body}\n\n</details>`;
}
