export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface DecodedText {
  /** Without the byte-order mark. Line endings are as they were. */
  text: string;
  encoding: Encoding;
  bom: boolean;
}

// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
export function decode(bytes: Uint8Array): DecodedText {
  for (const [encoding, mark] of MARKS) {
    if (mark.every((byte, index) => bytes[index] === byte)) {
      return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
    }
  }
  const wide = unmarkedUtf16(bytes);
  if (wide) return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
  } catch {
    return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
  }
}

/** The file's text with every line ending turned into `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const { text } = decode(bytes);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding !== 'utf-32le' && encoding !== 'utf-32be') return new TextDecoder(encoding).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = view.getUint32(offset, encoding === 'utf-32le');
    text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
  }
  return text;
}
