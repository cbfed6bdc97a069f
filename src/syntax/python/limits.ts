import { ParseError } from '../positions.js';

/** Python itself stops at 200 brackets and 100 indents. Whatever walks the tree may recurse this deep. */
export const MAX_DEPTH = 400;

/** About 15 MB of ordinary code. */
const MAX_EXPRESSIONS = 1_000_000;

export function checkSize(expressions: number): void {
  if (expressions > MAX_EXPRESSIONS) throw new ParseError('it holds more than a million expressions');
}
