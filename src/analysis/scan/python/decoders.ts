import { unzipSync } from 'node:zlib';
import type { Call } from '../../../syntax/python/ast.js';
import { type Inputs, METHODS, sliceOf } from '../../python-flow/folding.js';
import {
  changed,
  hole,
  isKnown,
  literal,
  madeFrom,
  mapTexts,
  type Mark,
  marked,
  numeric,
  sequence,
  tracedFrom,
  UNKNOWN,
  type Value,
} from '../../python-flow/values.js';
import { lastName } from '../../../syntax/python/walk.js';
import { mark, marksOf } from './marks.js';

/** `fresh` is an unknown text for this result alone. */
export type Result = (inputs: Inputs, call: Call, fresh: string) => Value | undefined;

const MAX_DECODED_BYTES = 200_000;
const TEXT_CODEC = /^(utf|ascii|latin|iso|cp\d|idna)/i;
/** A text of any script, read under one of these, gives any bytes at all. */
const WIDE_CODEC = /^u(tf)?[-_]?(16|32)/i;
const BLOB = /^[\w+/=-]{100}/;

/** Calls that turn one spelling of a text into another. */
export const DECODERS = new Map<string, Result>([
  ['builtins.chr', ({ args: [code = UNKNOWN] }) => character(code)],
  [
    'builtins.map',
    ({ args: [, list = UNKNOWN] }, { args: [first] }) =>
      first && lastName(first) === 'chr' ? characters(list) : undefined,
  ],
  [
    'builtins.reversed',
    ({ args: [value = UNKNOWN] }) =>
      value.items || !value.texts.some(isKnown) ? backwards(value) : scrambled(backwards(value)),
  ],
  ['json.loads', parsed],
  ['json.load', parsed],
  ['builtins.bytes', bytesOf],
  ['builtins.bytearray', bytesOf],
  ['struct.pack', bytesByFormat],
  ['array.array', bytesByFormat],
  ['urllib.parse.unquote', unquoted],
  ['urllib.parse.unquote_to_bytes', unquoted],
]);

/** What a call that no table lists may hide, going by its name and by the literal that it is given. */
export function decodedByUnknown(inputs: Inputs, { callee }: Call): Value | undefined {
  const { receiver, args } = inputs;
  const [first = UNKNOWN] = args;
  const name = lastName(callee);
  switch (name) {
    case 'translate':
      return isLiteral(receiver) ? scrambled(madeFrom([receiver])) : undefined;
    case 'to_bytes':
      return (receiver.number ?? 0) > 2 ** 64 ? hidden(UNKNOWN, true) : undefined;
    case 'encode':
      return widened(receiver, args[0]);
    case 'decrypt':
    case 'decompress':
      return isEmbedded(first) ? hidden(madeFrom([receiver, first]), true, `\`${name}\``) : undefined;
  }
  const isBlob = first.isEmbedded && first.texts.length === 1 && BLOB.test(first.texts[0] ?? '');
  return isBlob && !METHODS.has(name)
    ? madeFrom([
        receiver,
        tracedFrom([hidden(madeFrom(args), true, 'a library that the scan does not know')]),
      ])
    : undefined;
}

function isLiteral({ isEmbedded, texts }: Value): boolean {
  return isEmbedded && texts.every(isKnown);
}

function widened(text: Value, codec: Value | undefined): Value | undefined {
  const isWide =
    WIDE_CODEC.test(codec?.texts[0] ?? '') && isLiteral(text) && /[^\0-\xff]{4}/.test(text.texts[0] ?? '');
  return isWide ? scrambled(madeFrom([text])) : undefined;
}

function bytesByFormat({ args: [format, ...codes] }: Inputs): Value | undefined {
  const list = codes.length === 1 ? codes[0] : sequence(codes);
  return list && /^[<>=!@]?\d*b+$/i.test(format?.texts[0] ?? '') ? fromCodes(list) : undefined;
}

// Letters need no quoting.
function unquoted({ args: [value = UNKNOWN] }: Inputs): Value {
  if (!value.texts.some((text) => /(%[4-7][\da-f]){3}/i.test(text))) return value;
  const character = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return hidden(
    mapTexts(value, (text) => text.replace(/%([\da-f]{2})/gi, character)),
    true,
    'urllib.parse.unquote',
  );
}

function isEmbedded(value: Value): boolean {
  const isWritten = isLiteral(value) || (value.isEmbedded && value.items !== undefined);
  const isLayer = marksOf('decoded', value.marks).some((inner) => inner.isEmbedded);
  return isWritten || isLayer || marksOf('file', value.marks).some(({ path }) => path.startsWith('./'));
}

export function hidden(value: Value, isWritten: boolean, how = 'character codes'): Value {
  return marked(value, mark('decoded', { how, isEmbedded: isWritten }));
}

// Honest code does these to data all the time, so they count only on a literal.
export function scrambled(result: Value): Value {
  return result.isEmbedded ? hidden(result, true, 'scrambling') : result;
}

function backwards(value: Value): Value {
  return sliceOf(value, undefined, undefined, numeric(-1));
}

// `chr(10)` and `chr(39)` are how a line end or a quote gets into an f-string.
function character(code: Value): Value {
  if (code.number === undefined) return scrambled(madeFrom([code]));
  const text = String.fromCharCode(code.number);
  return /[a-z]/i.test(text) ? hidden(literal(text), false) : literal(text);
}

/** Compressed JSON that comes from outside is data, and hides nothing. */
function parsed({ args }: Inputs): Value {
  const data = madeFrom(args);
  const fromOutside: Mark[] = marksOf('decoded', data.marks).filter((one) => !one.isEmbedded);
  return changed(data, { marks: data.marks.filter((one) => !fromOutside.includes(one)) });
}

function bytesOf({ args: [value = UNKNOWN, codec] }: Inputs): Value {
  return widened(value, codec) ?? fromCodes(value);
}

function fromCodes(value: Value): Value {
  const codes = value.items?.map(({ number }) => number ?? NaN) ?? [];
  if (codes.length === 0 || codes.some(Number.isNaN)) return value;
  const text = madeFrom([value], [String.fromCharCode(...codes)]);
  return value.isEmbedded ? hidden(text, true) : text;
}

function characters(codes: Value): Value {
  const items = codes.items?.map(({ number }) =>
    number === undefined ? UNKNOWN : literal(String.fromCharCode(number)),
  );
  return hidden(changed(madeFrom([codes]), { items }), codes.isEmbedded);
}

/** `place` names the function that holds the call. */
export function decoded(name: string, data: Value, codec: string, place: string): Value {
  if (name === 'codecs.decode' && (codec === '' || TEXT_CODEC.test(codec))) return data;
  const plain = mapTexts(data, (text) =>
    isKnown(text) ? (decodedText(`${name} ${codec}`, text) ?? hole()) : hole(),
  );
  const how = name.replace(/^builtins\.|\(\)/g, '');
  return isEmbedded(data)
    ? hidden(plain, true, how)
    : marked(plain, mark('decoded', { how, isEmbedded: false, place }));
}

/** The plain text, for the encodings that Node has too. It lets a hidden address or name be judged. */
function decodedText(how: string, text: string): string | undefined {
  if (/b64|base64$|_base64|decodebytes/.test(how.trim()))
    return Buffer.from(text, 'base64').toString('latin1');
  if (/(?<!b32)hex|b16/.test(how)) return Buffer.from(text, 'hex').toString('latin1');
  if (/rot.?13/.test(how))
    return text.replace(/[a-z]/gi, (letter) =>
      String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13)),
    );
  try {
    return /zlib|gzip/.test(how)
      ? unzipSync(Buffer.from(text, 'latin1'), { maxOutputLength: MAX_DECODED_BYTES }).toString('latin1')
      : undefined;
  } catch {
    return undefined;
  }
}
