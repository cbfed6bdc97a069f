import { type AST, getStaticTOMLValue, ParseError as TomlError, parseTOML } from 'toml-eslint-parser';
import { messageOf } from '../core/errors.js';
import { type KeyPath, type LocatedData, ParseError, type Position } from './positions.js';

/** TOML as plain data. Throws `ParseError`. */
export function readToml(text: string): LocatedData {
  try {
    const program = parseTOML(text, { tomlVersion: '1.1' });
    let places: Map<string, Position> | undefined;
    return {
      value: getStaticTOMLValue(program),
      locate(path) {
        places ??= indexPlaces(program);
        for (let length = path.length; length > 0; length--) {
          const place = places.get(keyOf(path.slice(0, length)));
          if (place) return place;
        }
        return { line: 1, column: 1 };
      },
    };
  } catch (error) {
    if (error instanceof TomlError)
      throw new ParseError(error.message, { line: error.lineNumber, column: error.column + 1 });
    throw new ParseError(error instanceof RangeError ? 'nested too deeply' : messageOf(error));
  }
}

function keyOf(path: KeyPath): string {
  return path.map(String).join('\0');
}

function indexPlaces(program: AST.TOMLProgram): Map<string, Position> {
  const places = new Map<string, Position>();
  function visit(node: AST.TOMLTable | AST.TOMLKeyValue | AST.TOMLContentNode, parent: KeyPath): void {
    let path = parent;
    if (node.type === 'TOMLTable') path = node.resolvedKey;
    if (node.type === 'TOMLKeyValue') path = [...parent, ...getStaticTOMLValue(node.key)];
    if (!places.has(keyOf(path)))
      places.set(keyOf(path), { line: node.loc.start.line, column: node.loc.start.column + 1 });
    if (node.type === 'TOMLKeyValue') visit(node.value, path);
    else if (node.type === 'TOMLArray') node.elements.forEach((item, index) => visit(item, [...path, index]));
    else if (node.type !== 'TOMLValue') node.body.forEach((pair) => visit(pair, path));
  }
  program.body[0].body.forEach((node) => visit(node, []));
  return places;
}
