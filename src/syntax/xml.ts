import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { messageOf } from '../core/errors.js';
import { locator, ParseError } from './positions.js';

export interface XmlElement {
  /** Without any prefix of a namespace. */
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** Its own text, trimmed. */
  text: string;
  line: number;
}

type Parsed = Record<string | symbol, unknown>;

const MAX_DEPTH = 100;
const ESCAPES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The root element. No entity is expanded but XML's own, and nothing is ever fetched. Throws `ParseError`. */
export function readXml(text: string): XmlElement {
  const position = locator(text);
  const entity = text.indexOf('<!ENTITY');
  if (entity >= 0) throw new ParseError('it declares entities, which are not read', position(entity));
  const validity = XMLValidator.validate(text.trimStart());
  if (validity !== true) {
    const skipped = position(text.length - text.trimStart().length).line - 1;
    throw new ParseError(validity.err.msg, {
      line: validity.err.line + skipped,
      column: validity.err.col || 1,
    });
  }
  const place = XMLParser.getMetaDataSymbol() as symbol;
  function elementsOf(nodes: Parsed[]): XmlElement[] {
    return nodes.flatMap((node) => {
      const name = Object.keys(node).find((key) => key !== ':@') ?? '#';
      if (/^[#?!]/.test(name)) return [];
      const inner = node[name] as Parsed[];
      const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>);
      return {
        name,
        attributes: Object.fromEntries(attributes.map(([key, value]) => [key, unescaped(value)])),
        children: elementsOf(inner),
        text: unescaped(inner.map((child) => (child['#text'] as string | undefined) ?? '').join('')).trim(),
        line: position((node[place] as { startIndex?: number } | undefined)?.startIndex ?? 0).line,
      };
    });
  }
  const [root] = elementsOf(parse(text));
  if (!root) throw new ParseError('it has no element');
  return root;
}

function parse(text: string): Parsed[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
    maxNestedTags: MAX_DEPTH,
  });
  try {
    return parser.parse(text) as Parsed[];
  } catch (error) {
    throw new ParseError(messageOf(error));
  }
}

function unescaped(text: string): string {
  return text.replace(
    /&(?:(\w+)|#(\d{1,4})|#x([\da-f]{1,4}));/gi,
    (whole, name?: string, decimal?: string, hex?: string) =>
      name
        ? (Object.hasOwn(ESCAPES, name) && ESCAPES[name]) || whole
        : String.fromCharCode(decimal ? Number(decimal) : parseInt(hex ?? '', 16)),
  );
}

/** The elements at a path of names under this one, ignoring case. A `*` stands for any name. */
export function elementsAt(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) =>
      found
        .flatMap(({ children }) => children)
        .filter((child) => name === '*' || child.name.toLowerCase() === name.toLowerCase()),
    element ? [element] : [],
  );
}

export function textAt(element: XmlElement | undefined, ...path: string[]): string | undefined {
  return elementsAt(element, ...path)[0]?.text || undefined;
}
