import type { Mark } from '../effects.js';
import {
  derived,
  elementOf,
  join,
  listOf,
  make,
  marked,
  refTo,
  text,
  UNKNOWN,
  type Value,
  wholeTexts,
} from '../flow/values.js';
import { callBack, type Model, type Models } from './model.js';

/** Fewer characters than this, given by their codes, are punctuation and not a name. */
const MIN_SPELLED = 3;

const marksByMethod = new Map<string, Mark>();

export function hiddenBy(how: string): Mark {
  const mark = marksByMethod.get(how) ?? { kind: 'hidden', how };
  marksByMethod.set(how, mark);
  return mark;
}

/** Decoding the package's own data hides something. Decoding a caller's data does not. */
export function decoded(source: Value, how: string, decode?: (content: string) => string): Value {
  const known = wholeTexts(source);
  const result = join(derived(source), make({ texts: decode ? known.map(decode) : [] }));
  return source.embedded || known.some((content) => content.length > MIN_SPELLED)
    ? marked(result, hiddenBy(how))
    : result;
}

export function fromEncoding(source: Value, encoding: 'base64' | 'hex'): Value {
  return decoded(source, encoding, (content) => Buffer.from(content, encoding).toString());
}

function fromCodes(codes: Value[]): Value {
  const numbers = codes.flatMap(({ number }) => (number === undefined ? [] : [number]));
  const source = derived(...codes);
  if (numbers.length < codes.length) return decoded(source, 'character codes');
  const spelled = join(source, text(numbers.map((code) => String.fromCharCode(code)).join('')));
  return numbers.length >= MIN_SPELLED || source.embedded
    ? marked(spelled, hiddenBy('character codes'))
    : spelled;
}

const buffer: Model = (_, { args: [source = UNKNOWN, encoding = UNKNOWN] }) => {
  const [name = ''] = wholeTexts(encoding);
  if (/^(base64|hex)/.test(name)) return fromEncoding(source, name === 'hex' ? 'hex' : 'base64');
  const list = listOf(source);
  if (list?.length && list.every(({ number }) => number !== undefined)) return fromCodes(list);
  return source.refs.length > 0 ? derived(source, elementOf(source)) : source;
};

const unescaped: Model = (_, { args: [source = UNKNOWN] }) => {
  // Nobody escapes a letter, except to hide it.
  if (!wholeTexts(source).some((content) => /(%[4-7][\da-f]){4}/i.test(content))) return source;
  const decode = (content: string): string =>
    content.replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return decoded(source, 'percent escapes', decode);
};

export const DECODERS: Models = [
  [/^Buffer(\.from)?$/, buffer],
  [/^atob$/, (_, { args }) => fromEncoding(args[0] ?? UNKNOWN, 'base64')],
  [/^String\.from(CharCode|CodePoint)$/, (_, { args }) => fromCodes(args)],
  [/^(decodeURIComponent|unescape)$/, unescaped],
  [
    /^zlib\.(inflate|gunzip|unzip|brotliDecompress|zstdDecompress)/,
    (machine, call) => {
      const result = decoded(call.args[0] ?? UNKNOWN, 'compression');
      callBack(machine, call, [UNKNOWN, result]);
      return result;
    },
  ],
  // What a WebAssembly module gives back is its result, and not the data that it was decoded from.
  [/^WebAssembly\./, () => UNKNOWN],
  [/^crypto\.createDecipher/, () => refTo({ kind: 'decoder', how: 'encryption' })],
];
