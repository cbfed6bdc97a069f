// Inside `${{ }}`: a quoted string, or characters that GitHub's expression language has.
const EXPRESSION_PART = /'[^']*'|[\w\s.,*()[\]!<>=&|+-]+/y;

/**
 * The value with each `${{ }}` replaced by one letter, or undefined if it has none. Braces around
 * something that is no expression, such as `${{ $(id) }}`, stay as the literal text that they are.
 */
export function withoutExpressions(value: string): string | undefined {
  let literal = '';
  let copied = 0;
  for (let start = value.indexOf('${{'); start !== -1; start = value.indexOf('${{', copied)) {
    const end = endOfExpression(value, start);
    if (end === undefined) break;
    literal += `${value.slice(copied, start)}x`;
    copied = end;
  }
  return copied > 0 ? literal + value.slice(copied) : undefined;
}

function endOfExpression(value: string, start: number): number | undefined {
  const bodyStart = start + '${{'.length;
  let offset = (EXPRESSION_PART.lastIndex = bodyStart);
  while (EXPRESSION_PART.test(value)) offset = EXPRESSION_PART.lastIndex;
  const isClosed = value.startsWith('}}', offset) && value.slice(bodyStart, offset).trim() !== '';
  return isClosed ? offset + '}}'.length : undefined;
}
