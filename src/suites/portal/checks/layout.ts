import { isRecord } from '../../../core/collections.js';
import type { Finding } from '../../../core/model.js';
import { type KeyPath, locator, type Position } from '../../../syntax/positions.js';
import { isPage, type Listing } from '../files.js';
import { at, type DataFile, error, fieldsOf, shown } from '../findings.js';
import { BAD_BREAK, breakFindings } from '../pages/breaks.js';
import { isExternal, linkedPage } from '../pages/targets.js';

export const LAYOUT_RULES = {
  'layout-root': 'The product layout is not a mapping.',
  'layout-br': 'The product layout writes a line break in another way than `<br />`.',
  'layout-heading': "The header's description holds a heading tag, from `h1` to `h4`.",
  'layout-dead-link': 'A `link`, `links` or `getStarted` of the product layout names no page of the tenant.',
};

const LINK_KEYS = ['link', 'links', 'getStarted'];

export function* layoutFindings(file: DataFile, listing: Listing): Generator<Finding> {
  if (!isRecord(file.value)) {
    yield error('layout-root', at(file), `The file must be a mapping, but is ${shown(file.value)}.`);
    return;
  }
  const texts = [...textsOf(file.value, [])];
  yield* breakFindings('layout-br', breaksOf(file, texts));
  for (const key of ['productionDescription', 'productDescription']) {
    const description = fieldsOf(file.value.header)[key];
    const tag = typeof description === 'string' ? /<(h[1-4])[\s>]/i.exec(description)?.[1] : undefined;
    if (tag) {
      const message = `\`header.${key}\` holds the heading tag \`<${tag}>\`.`;
      yield error('layout-heading', at(file, 'header', key), message, 'Use plain text, or `<h5>`.');
    }
  }
  for (const { keys, text } of texts) {
    const key = keys.findLast((part) => typeof part === 'string');
    if (!LINK_KEYS.includes(key ?? '') || isExternal(text)) continue;
    const page = linkedPage(text) ?? text.replace(/#.*/s, '');
    if (!isPage(page)) continue;
    for (const finding of listing.missing('layout-dead-link', at(file, ...keys), page))
      yield { ...finding, severity: 'warning' };
  }
}

type Text = { keys: KeyPath; text: string };

function* textsOf(value: unknown, keys: KeyPath): Generator<Text> {
  if (typeof value === 'string') yield { keys, text: value };
  const children = Array.isArray(value) ? value.entries() : Object.entries(fieldsOf(value));
  for (const [key, child] of children) yield* textsOf(child, [...keys, key]);
}

/** Found in the values, since a comment is never shown, and then placed by the text that follows each one's key. */
function breaksOf(file: DataFile, texts: Text[]): Parameters<typeof breakFindings>[1] {
  const position = locator(file.text);
  const written = Array.from(file.text.matchAll(BAD_BREAK), ({ index }) => position(index));
  const compare = (a: Position, b: Position): number => a.line - b.line || a.column - b.column;
  let next = 0;
  return texts
    .flatMap(({ keys, text }) =>
      (text.match(BAD_BREAK) ?? []).map((tag) => ({ tag, start: file.locate(keys) })),
    )
    .sort((a, b) => compare(a.start, b.start))
    .map(({ tag, start }) => {
      while (compare(written[next] ?? start, start) < 0) next++;
      return { tag, place: { path: file.path, ...(written[next++] ?? start) } };
    });
}
