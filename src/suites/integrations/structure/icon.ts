import type { Finding } from '../../../core/model.js';
import { decodeText } from '../../../files/decode.js';
import { type Fault, isFault, UNREADABLE } from '../config.js';
import type { Integration, Listing } from '../integration.js';
import { ruleSet } from '../rules.js';
import { howToAdd } from './layout.js';
import type { Size } from './svg.js';

const { descriptions, finding } = ruleSet({
  'icon-missing': ['error', 'There is neither `icon.png` nor `icon.svg`.'],
  'icon-invalid': ['error', 'The icon is cut off, or is not the kind of image that its name says.'],
  'icon-size': ['error', "The icon's width or height is not the policy's `icon-size`."],
  'icon-size-unknown': ['warning', 'An SVG icon has no `viewBox`, and no width and height in pixels.'],
});
export const ICON_RULES = descriptions;

export interface Icon {
  file: string;
  /** Undefined if the image does not state one. */
  size: Size | Fault | undefined;
}

const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** The length, the type and the checksum around a chunk's data. */
const CHUNK_FRAME = 12;
export const MAX_SVG_BYTES = 5 * 1024 * 1024;

export async function readIcon(integration: Integration): Promise<Icon | undefined> {
  const file = ['icon.png', 'icon.svg'].find((name) => integration.has(name));
  if (!file) return undefined;
  const bytes = await integration.read(file);
  if (!bytes) return { file, size: { fault: UNREADABLE } };
  if (file === 'icon.png') return { file, size: pngSize(Buffer.from(bytes)) };
  if (bytes.length > MAX_SVG_BYTES) return { file, size: { fault: 'is larger than the limit of 5 MB' } };
  return { file, size: (await import('./svg.js')).svgSize(decodeText(bytes)) };
}

export function pngSize(bytes: Buffer): Size | Fault {
  if (!bytes.subarray(0, 8).equals(PNG_SIGNATURE)) {
    const isPointer = bytes.toString('latin1', 0, 60).includes('git-lfs');
    return { fault: isPointer ? 'is a Git LFS pointer, not an image' : 'is not a PNG image' };
  }
  const typeAt = (offset: number): string => bytes.toString('latin1', offset + 4, offset + 8);
  for (let at = 8; at + CHUNK_FRAME <= bytes.length; at += CHUNK_FRAME + bytes.readUInt32BE(at)) {
    if (typeAt(at) !== 'IEND') continue;
    if (typeAt(8) !== 'IHDR' || bytes.readUInt32BE(8) !== 13) return { fault: 'has no PNG header' };
    return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
  }
  return { fault: `is cut off: its ${bytes.length} bytes end before the image does` };
}

export function iconFindings(icon: Icon | undefined, folder: Listing): Finding[] {
  const wanted = folder.settings['icon-size'];
  const remedy = `Export it again at ${wanted}x${wanted} pixels.`;
  if (!icon) {
    const message = 'There is neither `icon.png` nor `icon.svg`.';
    return [
      finding('icon-missing', { path: folder.pathOf('icon.png') }, message, howToAdd(folder, 'icon.png')),
    ];
  }
  const { file, size } = icon;
  const place = { path: folder.pathOf(file), line: 1 };
  if (isFault(size))
    return [finding('icon-invalid', { ...place, ...size }, `\`${file}\` ${size.fault}.`, remedy)];
  if (!size) {
    const viewBox = `Add \`viewBox="0 0 ${wanted} ${wanted}"\`.`;
    return [finding('icon-size-unknown', place, `\`${file}\` does not state its size.`, viewBox)];
  }
  if (size.width === wanted && size.height === wanted) return [];
  return [
    finding(
      'icon-size',
      place,
      `\`${file}\` is ${size.width}x${size.height}, not ${wanted}x${wanted}.`,
      remedy,
    ),
  ];
}
