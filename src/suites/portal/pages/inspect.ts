import type { Finding } from '../../../core/model.js';
import { truncate } from '../../../core/text.js';
import { locator } from '../../../syntax/positions.js';
import { error, type Place, shown } from '../findings.js';
import { BAD_BREAK, breakFindings } from './breaks.js';
import { type Node, nodesOf, parsePage, startOf, type Stop } from './mdx.js';
import { prepare } from './prepare.js';
import { tagFaults } from './tags.js';
import type { Target } from './targets.js';

const VOID_TAGS = /^(?:area|base|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const STARTS_WITH_BREAK = new RegExp(`^${BAD_BREAK.source}`, 'i');
/** A name, or names joined as in `account-id` or `user.name`. It compiles, and fails when the page is shown. */
const PLACEHOLDER = /^\s*([\p{L}_$][\p{L}\d_$]*)(?:\s*[.,:|/-]\s*[\p{L}\d_$]+)*\s*$/u;
const ESCAPE_BRACE = 'Write `\\{`, or put the text in backticks.';
/** How far a tag that MDX cannot read is searched for its name and address. */
const TAG_LENGTH = 2000;

/** A page as MDX sees it. Offsets count in `text`. */
interface View {
  text: string;
  nodes: Node[];
  placeOf: (offset: number) => Place;
}

/** Every reason why the portal could not show a page, and the page's links and images. */
export function inspectPage(path: string, source: string): { findings: Finding[]; targets: Target[] } {
  const prepared = prepare(source);
  const position = locator(source);
  const { tree, stops, failure } = parsePage(prepared.text);
  const view: View = {
    text: prepared.text,
    nodes: nodesOf(tree),
    placeOf: (offset) => ({ path, ...position(prepared.originOf(offset)) }),
  };
  const syntax = syntaxFindings(view, stops);
  if (failure && syntax.length === 0) syntax.push(compileFinding(view, failure));

  const cards = prepared.comments
    .filter(({ text }) => /^\s*type\s*:\s*card\s*$/im.test(text))
    .flatMap(({ text, offset }) => targetsInCard(text, (index) => ({ path, ...position(offset + index) })));
  const expressions = expressionFindings(view, new Set(stops.map(({ offset }) => offset)));
  return {
    findings: [...syntax, ...expressions, ...fenceFindings(view)],
    targets: [...targetsOf(view, stops), ...cards],
  };
}

/** A card's fields hold an address, or Markdown and HTML that the portal renders. */
function targetsInCard(text: string, placeOf: (index: number) => Place): Target[] {
  const forms = [
    /^[ \t]*(?:link|(image))[ \t]*:[ \t]*([^\s<![]\S*)/gim,
    /<(?:a\s[^<>]{0,2000}?href|(img)\s[^<>]{0,2000}?src)\s*=\s*["'“]?\s*([^\s"'”>]+)/gi,
    /(!)?\[[^[\]\n]*\]\(\s*<?([^\s()>]+)/g,
  ];
  return forms.flatMap((form) =>
    Array.from(text.matchAll(form), ({ 1: image, 2: url = '', index }) => ({
      url,
      isImage: image !== undefined,
      place: placeOf(index),
    })),
  );
}

function compileFinding({ text, placeOf }: View, { offset, reason }: Stop): Finding {
  const excerpt = shown(truncate(text.slice(offset, offset + 41).split('\n')[0] ?? '', 40));
  const fail = (message: string, remedy?: string): Finding =>
    error('mdx-compile', placeOf(offset), message, remedy);
  if (text[offset] === '{') return fail(`MDX reads ${excerpt} as JavaScript, which it is not.`, ESCAPE_BRACE);
  if (/^<(?:[a-z][a-z\d+.-]*:\/\/|[^\s<>@]+@)/i.test(text.slice(offset, offset + 100)))
    return fail(`MDX reads ${excerpt} as a tag.`, 'Write the link as `[text](address)`.');
  // The compiler's advice after the first clause is about JavaScript, not about pages.
  const cause = reason.replace(/ \(note: .*/s, '').replace(/ \(\d+:\d+[-:\d]*\)/g, '');
  if (text[offset] === '<')
    return fail(
      `MDX cannot read ${excerpt} as a tag. ${cause}.`,
      'Correct the tag, or write `\\<` if it is text.',
    );
  if (/^(?:im|ex)port\b/.test(text.slice(offset, offset + 7)))
    return fail(`MDX reads ${excerpt} as JavaScript. ${cause}.`, 'Do not start a paragraph with this word.');
  return fail(`MDX cannot compile the page. ${cause}.`);
}

function doubleBrace({ placeOf }: View, offset: number): Finding {
  return error(
    'md-double-brace',
    placeOf(offset),
    'MDX reads `{{` as JavaScript.',
    'Write `\\{\\{`, or put the text in backticks.',
  );
}

function syntaxFindings(view: View, stops: Stop[]): Finding[] {
  const { text, placeOf } = view;
  const findings: Finding[] = [];
  const breaks: { tag: string; place: Place }[] = [];
  const unreadable: { name: string; offset: number }[] = [];
  const stopped = new Set(stops.map(({ offset }) => offset));
  for (const stop of stops) {
    const { offset } = stop;
    const rest = text.slice(offset, offset + 100);
    const [tag, name] = [STARTS_WITH_BREAK.exec(rest)?.[0], /^<([\w.-]+)/.exec(rest)?.[1]];
    if (name) unreadable.push({ name, offset });
    if (tag) breaks.push({ tag, place: placeOf(offset) });
    else if (isSecondBrace(text, offset, stopped)) continue;
    else findings.push(rest.startsWith('{{') ? doubleBrace(view, offset) : compileFinding(view, stop));
  }
  for (const fault of tagFaults(view.nodes, unreadable)) {
    const { name, offset } = fault;
    const report = (message: string, remedy: string, rule = 'md-unclosed-tag'): void =>
      void findings.push(error(rule, placeOf(offset), message, remedy));
    const [opening, closing] = [shown(`<${name}>`), shown(`</${name}>`)];
    if (fault.kind === 'unopened')
      report(`${closing} closes no tag.`, 'Remove it, or write `\\<`.', 'mdx-compile');
    else if (name.toLowerCase() === 'br') breaks.push({ tag: `<${name}>`, place: placeOf(offset) });
    else if (VOID_TAGS.test(name)) report(`${opening} is not closed.`, 'End the tag with `/>`.');
    else if (name === 'p')
      report(
        `${opening} is not closed, since the portal removes every ${closing}.`,
        'Use `<div>`, or a bare `<p>`.',
      );
    else if (fault.closedAt === undefined)
      report(`${opening} is not closed.`, `Add ${closing}, or write \`\\<\` if it is text.`);
    else {
      const message = `${opening} is closed on line ${placeOf(fault.closedAt).line}, which MDX takes for another block or element.`;
      report(message, 'Put both tags in one paragraph, or each on a line of its own.');
    }
  }
  for (const node of view.nodes) {
    if (!node.isClosing || !(node.selfClosing || node.attributes?.length)) continue;
    const remedy = `Write ${shown(`</${node.name ?? ''}>`)}.`;
    findings.push(
      error('mdx-compile', placeOf(startOf(node)), 'A closing tag may hold only its name.', remedy),
    );
  }
  const inOrder = breaks.sort((a, b) => (a.place.column ?? 0) - (b.place.column ?? 0));
  return [...findings, ...breakFindings('md-br', inOrder)];
}

function isSecondBrace(text: string, offset: number, stopped: Set<number>): boolean {
  return stopped.has(offset - 1) && text.startsWith('{{', offset - 1);
}

/** Braces that compile, but name a variable that the page does not have. */
function* expressionFindings(view: View, stopped: Set<number>): Generator<Finding> {
  const scripts = view.nodes.filter(({ type }) => type === 'mdxjsEsm').map(({ value }) => value);
  const declared = new Set(['props', ...(scripts.join(' ').match(/[\p{L}\d_$]+/gu) ?? [])]);
  const placeholder = (code: string, offset: number, remedy: string): Finding[] => {
    const name = PLACEHOLDER.exec(code)?.[1];
    if (name === undefined || declared.has(name)) return [];
    const message = `MDX reads ${shown(`{${code}}`)} as a variable, which the page does not define.`;
    return [error('md-placeholder', view.placeOf(offset), message, remedy)];
  };
  for (const node of view.nodes) {
    const offset = startOf(node);
    if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
      if (isSecondBrace(view.text, offset, stopped)) continue;
      if (view.text.startsWith('{{', offset)) yield doubleBrace(view, offset);
      else yield* placeholder(node.value ?? '', offset, ESCAPE_BRACE);
    }
    for (const attribute of node.attributes ?? []) {
      const code = typeof attribute.value === 'object' ? attribute.value?.value : undefined;
      if (code && !/^\s*(?:true|false|null|undefined)\s*$/.test(code))
        yield* placeholder(code, startOf(attribute), 'Put the value in quotes.');
    }
  }
}

function* fenceFindings({ text, nodes, placeOf }: View): Generator<Finding> {
  for (const node of nodes) {
    if (node.type !== 'code') continue;
    const start = startOf(node);
    const [first = '', ...lines] = text.slice(start, node.position?.end.offset).split('\n');
    const fence = /`{3,}|~{3,}/.exec(first)?.[0] ?? '```';
    // A shorter fence, or one of the other kind, is the proper way to show a fence as code.
    const marker = new RegExp(`^[\\s>]*${fence}${fence[0]}*([^\`]*)$`);
    let offset = start + first.length + 1;
    let isClosed = false;
    for (const line of lines) {
      const info = marker.exec(line)?.[1]?.trim();
      isClosed = info === '';
      if (/^[\w{]/.test(info ?? '')) {
        const message = `A code fence opens inside the one that line ${placeOf(start).line} opened.`;
        yield error('md-code-fence', placeOf(offset), message, 'Close that one first, or make it longer.');
      }
      offset += line.length + 1;
    }
    if (!isClosed)
      yield error(
        'md-code-fence',
        placeOf(start),
        'This code fence is never closed.',
        'Add a closing fence at the same indentation.',
      );
  }
}

function* targetsOf({ text, nodes, placeOf }: View, stops: Stop[]): Generator<Target> {
  const shownAsImage = new Set(
    nodes.filter(({ type }) => type === 'imageReference').map((node) => node.identifier),
  );
  for (const node of nodes) {
    if (node.url !== undefined) {
      const isImage =
        node.type === 'image' || (node.type === 'definition' && shownAsImage.has(node.identifier));
      yield { url: node.url, isImage, place: placeOf(startOf(node)) };
    }
    for (const attribute of node.attributes ?? []) {
      const [use, url] = [`${node.name} ${attribute.name}`.toLowerCase(), attribute.value];
      if (typeof url === 'string' && (use === 'a href' || use === 'img src'))
        yield { url: url.trim(), isImage: use === 'img src', place: placeOf(startOf(attribute)) };
    }
  }
  for (const { offset } of stops) {
    const tag = /^<(?:a\s[^<>]*?href|(img)\s[^<>]*?src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;
    const [, image, ...spellings] = tag.exec(text.slice(offset, offset + TAG_LENGTH)) ?? [];
    const url = spellings.find((spelling) => spelling !== undefined);
    if (url) yield { url: url.trim(), isImage: image !== undefined, place: placeOf(offset) };
  }
}
