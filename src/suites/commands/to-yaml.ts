import { Document, visit } from 'yaml';

const PLAIN = /^[A-Za-z/](?:[\w./ ()=>+@,'-]*[\w./)'])?$/;
const KEYWORD = /^(?:true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves bare but YAML may not hold, and the mark that starts a command to a CI runner. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]|#(?=#\[)/g;

/** Writes plain data as YAML with one value to a line, so that no text from a log can start one. */
export function toYaml(value: unknown): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'string' && (!PLAIN.test(node.value) || KEYWORD.test(node.value)))
        node.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
