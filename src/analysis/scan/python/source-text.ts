import { decode, decodeText } from '../../../files/decode.js';

export interface SourceText {
  /** With every line ending turned into `\n`. */
  text: string;
  /** A declared encoding under which the text may say something else than it seems to. */
  oddEncoding?: { name: string; offset: number };
}

const DECLARATION = /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/d;
/** In these, ASCII stands for itself. */
const PLAIN_ENCODING =
  /^(utf-?8|u8|(us-)?ascii|latin|l\d|iso-?8859|8859|cp-?(4[3-9]\d|[6-9]\d\d|12\d\d)$|windows|koi8|mac|euc|gb|big5|s(hift)?-?jis|tis|mbcs)/;

/** Decodes a file as Python does: by its mark, else by the encoding that its first lines declare. */
export function sourceTextOf(path: string, bytes: Uint8Array): SourceText {
  if (/\.pth$/i.test(path)) return { text: codeInPathFile(bytes) };
  const declaration = DECLARATION.exec(Buffer.from(bytes.subarray(0, 1000)).toString('latin1'));
  const name = declaration?.[1]?.toLowerCase().replaceAll('_', '-');
  if (name === undefined || /^utf-?8/.test(name)) return { text: decodeText(bytes) };
  if (!PLAIN_ENCODING.test(name))
    return { text: decodeText(bytes), oddEncoding: { name, offset: declaration?.indices?.[1]?.[0] ?? 0 } };
  try {
    // The second byte of a character may be a backslash or a quote in ASCII.
    const label = name
      .replace(/^(cp932|s(hift)?-?jis.*)$/, 'shift_jis')
      .replace(/^cp936$/, 'gbk')
      .replace(/^cp950$/, 'big5');
    return {
      text: decode(bytes).bom
        ? decodeText(bytes)
        : new TextDecoder(label).decode(bytes).replace(/\r\n?/g, '\n'),
    };
  } catch {
    return { text: decodeText(bytes) };
  }
}

/** Python runs the lines that start with `import`, and takes the others for folders. Model weights share the ending. */
function codeInPathFile(bytes: Uint8Array): string {
  return decodeText(bytes).replace(/^(?!import[ \t]).+/gm, '');
}
