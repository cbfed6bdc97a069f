import { type Document, isCollection, isScalar, visit } from 'yaml';

/** Inside a flow collection: a quoted scalar, a comment, a bracket, or anything else. */
const FLOW_TOKEN = /(?<=^|[\s,:[{])(?:"(?:\\[^]|[^"\\])*"|'(?:''|[^'])*')|(?<=\s)#.*|[^]/y;

/** Where the quoted scalar or flow collection starts that the library gave up on at `offset`. */
function openerAt(document: Document.Parsed, offset: number): number | undefined {
  let start: number | undefined;
  visit(document, (_key, node) => {
    const isFlow = isCollection(node) ? node.flow : isScalar(node) && node.type?.startsWith('QUOTE');
    const range = isFlow && (isCollection(node) || isScalar(node)) ? node.range : undefined;
    if (!range || range[0] > offset) return undefined;
    start = range[0];
    return visit.SKIP;
  });
  return start;
}

/**
 * YAML wants the later lines of a quoted scalar or a flow collection indented, and most readers do not. This puts
 * the one at the document's first error on a single line, with every offset kept. Undefined for any other error.
 */
export function withValueJoined(text: string, document: Document.Parsed): string | undefined {
  const [error] = document.errors;
  const start =
    error && ['MISSING_CHAR', 'BAD_INDENT'].includes(error.code)
      ? openerAt(document, error.pos[0])
      : undefined;
  if (start === undefined) return undefined;
  let [joined, depth] = ['', 0];
  FLOW_TOKEN.lastIndex = start;
  do {
    const [token] = FLOW_TOKEN.exec(text) ?? [];
    if (token === undefined) return undefined;
    depth += '[{'.includes(token) ? 1 : ']}'.includes(token) ? -1 : 0;
    const isComment = token.startsWith('#') && /\s/.test(text.charAt(start + joined.length - 1));
    joined += isComment ? ' '.repeat(token.length) : token.replace(/[\r\n]/g, ' ');
  } while (depth > 0);
  const result = text.slice(0, start) + joined + text.slice(start + joined.length);
  return result === text ? undefined : result;
}
