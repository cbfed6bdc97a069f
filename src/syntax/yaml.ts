import {
  Composer,
  type CST,
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  Parser,
} from 'yaml';
import { messageOf } from '../core/errors.js';
import { withValueJoined } from './loose-indent.js';
import {
  type KeyPath,
  type LocatedData,
  locator,
  MAX_YAML_DEPTH,
  onlyDocument,
  ParseError,
} from './positions.js';

const MAX_ALIAS_COUNT = 10_000;
/** Each loosely indented value costs another reading of the file. */
const MAX_REREAD_CHARACTERS = 10_000_000;

export interface YamlOptions {
  /** Keep the last of a repeated key instead of refusing the file. */
  allowDuplicateKeys?: boolean;
  /** Every scalar is text, so that a version such as 1.10 stays what it is. */
  literal?: boolean;
  /** A quoted scalar or a flow collection may go on without indentation. */
  looseIndent?: boolean;
}

/** The documents of a stream as the `yaml` library's nodes, errors included. Throws only on nesting past the limit. */
export function parseYamlNodes(
  text: string,
  options: YamlOptions & { merge?: boolean } = {},
): Document.Parsed[] {
  const asWritten = compose(text, options);
  let [documents, current] = [asWritten, text];
  for (let spent = 0; options.looseIndent && spent < MAX_REREAD_CHARACTERS; spent += text.length) {
    const broken = documents.find(({ errors }) => errors.length > 0);
    if (!broken) return documents;
    const joined = withValueJoined(current, broken);
    if (joined === undefined) break;
    [documents, current] = [compose(joined, options), joined];
  }
  return asWritten;
}

function compose(text: string, options: YamlOptions & { merge?: boolean }): Document.Parsed[] {
  const composer = new Composer({
    uniqueKeys: !options.allowDuplicateKeys,
    merge: options.merge,
    ...(options.literal && { schema: 'failsafe' }),
    logLevel: 'silent',
  });
  return [...composer.compose(shallowTokens(text), true, text.length)];
}

// The library recurses for each level, so depth is checked while its stack is still small.
function* shallowTokens(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MAX_YAML_DEPTH) {
      throw new ParseError(
        `nested deeper than the limit of ${MAX_YAML_DEPTH} levels`,
        locator(text)(parser.offset),
      );
    }
  }
  yield* parser.end();
}

/** Every document of a stream as plain data. Throws `ParseError`. */
export function readYamlStream(text: string, options: YamlOptions = {}): LocatedData[] {
  const position = locator(text);
  return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
    const [error] = document.errors;
    if (error) throw new ParseError(error.message, position(error.pos[0]));
    try {
      const value: unknown = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
      return { value, locate: (path) => position(offsetOf(document, path)) };
    } catch (cause) {
      throw new ParseError(messageOf(cause), position(document.range[0]));
    }
  });
}

/** One document as plain data; an empty file gives null. Throws `ParseError`. */
export function readYaml(text: string, options: YamlOptions = {}): LocatedData {
  return onlyDocument(readYamlStream(text, options));
}

function offsetOf(document: Document.Parsed, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range[0] ?? 0;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(document);
    let marker: unknown;
    if (isMap(node)) {
      const pair = node.items.findLast(
        (item) => isScalar(item.key) && String(item.key.value) === String(key),
      );
      [marker, node] = [pair?.key, pair?.value];
    } else if (isSeq(node)) {
      marker = node = node.items[Number(key)];
    }
    if (!isNode(marker) || !marker.range) break;
    offset = marker.range[0];
  }
  return offset;
}
