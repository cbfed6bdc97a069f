import { isRecord } from '../../core/collections.js';

const PLAIN = /^[A-Za-z/](?:[\w./ ()=>+@,'-]*[\w./)'])?$/;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves bare but YAML may not hold, and the mark that starts a command to a CI runner. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|#(?=#\[)/g;

/**
 * Writes plain data as YAML with one value to a line, so that no text from a log can start one.
 * Loading the `yaml` library would take a cached run longer than all its work.
 */
export function toYaml(value: unknown): string {
  return `${linesOf(value).join('\n')}\n`;
}

function linesOf(value: unknown): string[] {
  if (Array.isArray(value) && value.length > 0)
    return value.flatMap((item) => linesOf(item).map((line, index) => (index === 0 ? '- ' : '  ') + line));
  const entries = isRecord(value) ? Object.entries(value).filter(([, item]) => item !== undefined) : [];
  if (entries.length === 0) return [scalarOf(value)];
  return entries.flatMap(([key, item]) => {
    const lines = linesOf(item);
    const isInline = typeof item !== 'object' || ['null', '[]', '{}'].includes(lines[0] ?? '');
    return isInline
      ? [`${scalarOf(key)}: ${lines[0]}`]
      : [`${scalarOf(key)}:`, ...lines.map((line) => `  ${line}`)];
  });
}

function scalarOf(value: unknown): string {
  if (typeof value === 'string' && PLAIN.test(value) && !KEYWORD.test(value)) return value;
  return JSON.stringify(value ?? null).replace(
    UNSAFE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
