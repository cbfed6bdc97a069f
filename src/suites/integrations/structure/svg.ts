import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { isRecord } from '../../../core/collections.js';
import { messageOf } from '../../../core/errors.js';
import type { Fault } from '../config.js';

export interface Size {
  width: number;
  height: number;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  processEntities: false,
  removeNSPrefix: true,
  // Only the root's attributes matter, so the drawing is left as text.
  stopNodes: ['svg'],
});

/** The size in the `viewBox`, else in `width` and `height`. Undefined if neither gives one. */
export function svgSize(text: string): Size | Fault | undefined {
  const validity = XMLValidator.validate(text);
  if (validity !== true) {
    const { msg, line, col } = validity.err;
    return { fault: `is not valid XML: ${msg.replace(/\.$/, '')}`, line, column: col };
  }
  let root: unknown;
  try {
    root = (parser.parse(text) as Record<string, unknown>).svg;
  } catch (error) {
    return { fault: `is not valid XML: ${messageOf(error)}` };
  }
  if (root === undefined) return { fault: 'does not have `<svg>` as its root element' };
  const attribute = (name: string): string => (isRecord(root) ? ((root[`@_${name}`] as string) ?? '') : '');
  const box = attribute('viewBox').split(/[\s,]+/);
  const [width = NaN, height = NaN] = (
    box.length === 4 ? box.slice(2) : ['width', 'height'].map(attribute)
  ).map((length) => Number(length.replace(/px$/, '') || NaN));
  return Number.isNaN(width + height) ? undefined : { width, height };
}
