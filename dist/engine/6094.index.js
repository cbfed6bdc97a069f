export const id = 6094;
export const ids = [6094];
export const modules = {

/***/ 53713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspectPage: () => (/* binding */ inspectPage)
});

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: ./src/suites/portal/findings.ts
var portal_findings = __webpack_require__(94056);
// EXTERNAL MODULE: ./src/suites/portal/pages/breaks.ts
var pages_breaks = __webpack_require__(84559);
// EXTERNAL MODULE: ./node_modules/@mdx-js/mdx/lib/core.js + 146 modules
var core = __webpack_require__(71137);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
;// CONCATENATED MODULE: ./src/suites/portal/pages/mdx.ts




const compiler = (0,collections/* once */.Oo)(() => (0,core/* createProcessor */.z)({ outputFormat: 'function-body' }));
/** Compiles a page, and never runs it. MDX stops at the first fault, so a page that has one is read again for all. */
function parsePage(text) {
    let tree;
    try {
        tree = compiler().parse(text);
    }
    catch (error) {
        return { failure: stopOf(error), ...parseTolerantly(text) };
    }
    try {
        compiler().runSync(tree);
        return { tree, stops: [] };
    }
    catch (error) {
        return { tree, stops: [], failure: stopOf(error) };
    }
}
function stopOf(error) {
    if (error instanceof RangeError)
        throw new Error('it is nested too deeply', { cause: error });
    const place = (0,portal_findings/* fieldsOf */.Pf)((0,portal_findings/* fieldsOf */.Pf)(error).place);
    const { offset } = (0,portal_findings/* fieldsOf */.Pf)(place.start ?? place);
    return { offset: typeof offset === 'number' ? offset : 0, reason: (0,errors/* messageOf */.bD)(error) };
}
/** MDX's own grammar, but what it cannot read is noted and taken for text, and tags are not paired. */
function parseTolerantly(text) {
    const stops = new Map();
    const processor = (0,core/* createProcessor */.z)().freeze();
    const data = processor.data();
    for (const syntax of data.micromarkExtensions) {
        for (const level of ['flow', 'text']) {
            const constructs = syntax[level] ?? {};
            for (const [code, listed] of Object.entries(constructs)) {
                constructs[code] = [listed].flat().map((construct) => tolerant(construct, (stop) => {
                    // A tag or expression that fails as a block is tried again as text, and is noted there.
                    if (level === 'text' || /^(?:im|ex)port/.test(text.slice(stop.offset, stop.offset + 6)))
                        stops.set(stop.offset, stop);
                }));
            }
        }
    }
    data.fromMarkdownExtensions.push(UNPAIRED_TAGS);
    const tree = processor.parse(text);
    return { tree, stops: [...stops.values()].sort((a, b) => a.offset - b.offset) };
}
function tolerant(construct, note) {
    return {
        ...construct,
        tokenize(effects, ok, nok) {
            const { offset } = this.now();
            let isOver = false;
            const ending = (state) => (code) => {
                isOver = true;
                return state(code);
            };
            const guarded = (state) => (code) => {
                try {
                    const next = state(code);
                    return isOver || !next ? next : guarded(next);
                }
                catch (error) {
                    if (isOver)
                        throw error;
                    note({ offset, reason: (0,errors/* messageOf */.bD)(error) });
                    return nok(code);
                }
            };
            return guarded(construct.tokenize.call(this, effects, ending(ok), ending(nok)));
        },
    };
}
function exitTag(token) {
    this.resume();
    this.enter({ ...this.data.mdxJsxTag, type: 'tag' }, token);
    this.exit(token);
}
// Under the library's own name for it, `close`, a closing tag with attributes would throw.
function markClosing() {
    Object.assign(this.data.mdxJsxTag, { isClosing: true });
}
const ignore = () => { };
/** Replaces the handlers that pair tags, which throw at the first mismatch. */
const UNPAIRED_TAGS = {
    enter: { mdxJsxFlowTagClosingMarker: ignore, mdxJsxTextTagClosingMarker: ignore },
    exit: {
        mdxJsxFlowTagClosingMarker: markClosing,
        mdxJsxTextTagClosingMarker: markClosing,
        mdxJsxFlowTag: exitTag,
        mdxJsxTextTag: exitTag,
    },
};
function startOf(node) {
    return node.position?.start.offset ?? 0;
}
/** Every node of a tree, parents first. */
function nodesOf(tree) {
    const nodes = [tree];
    for (const node of nodes)
        for (const child of node.children ?? [])
            nodes.push(child);
    return nodes;
}

;// CONCATENATED MODULE: ./src/suites/portal/pages/prepare.ts
const COMMENT_ENDS = { '<!--': '-->', '&lt;!--': '--&gt;' };
const REPLACEMENTS = {
    '</br>': '<br />',
    '<p>': '\n\n',
    '</p>': '\n\n',
    '“': '"',
    '”': '"',
};
/** Rewrites a page as the portal does before it compiles it, and remembers where each part came from. */
function prepare(source) {
    const pattern = /<!--|&lt;!--|<\/br>|<\/?p>|[“”]/gi;
    const comments = [];
    const shifts = [{ from: 0, by: 0 }];
    const unended = new Set();
    let [text, copied] = ['', 0];
    for (let match; (match = pattern.exec(source));) {
        const token = match[0].toLowerCase();
        const closer = COMMENT_ENDS[token];
        if (closer) {
            const end = unended.has(token) ? -1 : source.indexOf(closer, pattern.lastIndex);
            if (end < 0) {
                unended.add(token);
                continue;
            }
            comments.push({ text: source.slice(pattern.lastIndex, end), offset: pattern.lastIndex });
            pattern.lastIndex = end + closer.length;
        }
        text += source.slice(copied, match.index) + (REPLACEMENTS[token] ?? '');
        copied = pattern.lastIndex;
        shifts.push({ from: text.length, by: copied - text.length });
    }
    return {
        text: text + source.slice(copied),
        comments,
        originOf(offset) {
            let [low, high] = [0, shifts.length];
            while (high - low > 1) {
                const middle = (low + high) >> 1;
                if ((shifts[middle]?.from ?? 0) <= offset)
                    low = middle;
                else
                    high = middle;
            }
            return offset + (shifts[low]?.by ?? 0);
        },
    };
}

;// CONCATENATED MODULE: ./src/suites/portal/pages/tags.ts


/**
 * Pairs tags as MDX does: both must be children of the same node.
 * @param unreadable Opening tags that have a finding already, whose closing tags need none.
 */
function tagFaults(nodes, unreadable) {
    const loose = unreadable.map((tag) => ({
        ...tag,
        kind: 'unclosed',
        isKnown: true,
    }));
    for (const { children = [] } of nodes) {
        const open = [];
        const leaveOpen = (from) => open.splice(from).forEach((tag) => loose.push({ ...tag, kind: 'unclosed' }));
        for (const child of children) {
            if (child.type !== 'tag' || (child.selfClosing && !child.isClosing))
                continue;
            const tag = { name: child.name ?? '', offset: startOf(child) };
            const opener = child.isClosing ? open.findLastIndex(({ name }) => name === tag.name) : -1;
            if (!child.isClosing)
                open.push(tag);
            else if (opener < 0)
                loose.push({ ...tag, kind: 'unopened' });
            else {
                leaveOpen(opener + 1);
                open.pop();
            }
        }
        leaveOpen(0);
    }
    // A tag that is closed in the wrong place is one fault, not two.
    const waiting = new Map();
    return loose
        .sort((a, b) => a.offset - b.offset)
        .filter((fault) => {
        const openers = (0,collections/* getOrCreate */.Ic)(waiting, fault.name, () => []);
        if (fault.kind === 'unclosed') {
            openers.push(fault);
            return !fault.isKnown;
        }
        const opener = openers.pop();
        if (opener)
            opener.closedAt = fault.offset;
        return !opener;
    });
}

;// CONCATENATED MODULE: ./src/suites/portal/pages/inspect.ts







const VOID_TAGS = /^(?:area|base|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const STARTS_WITH_BREAK = new RegExp(`^${pages_breaks/* BAD_BREAK */.w.source}`, 'i');
/** A name, or names joined as in `account-id` or `user.name`. It compiles, and fails when the page is shown. */
const PLACEHOLDER = /^\s*([\p{L}_$][\p{L}\d_$]*)(?:\s*[.,:|/-]\s*[\p{L}\d_$]+)*\s*$/u;
const ESCAPE_BRACE = 'Write `\\{`, or put the text in backticks.';
/** How far a tag that MDX cannot read is searched for its name and address. */
const TAG_LENGTH = 2000;
/** Every reason why the portal could not show a page, and the page's links and images. */
function inspectPage(path, source) {
    const prepared = prepare(source);
    const position = (0,positions/* locator */.fl)(source);
    const { tree, stops, failure } = parsePage(prepared.text);
    const view = {
        text: prepared.text,
        nodes: nodesOf(tree),
        placeOf: (offset) => ({ path, ...position(prepared.originOf(offset)) }),
    };
    const syntax = syntaxFindings(view, stops);
    if (failure && syntax.length === 0)
        syntax.push(compileFinding(view, failure));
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
function targetsInCard(text, placeOf) {
    const forms = [
        /^[ \t]*(?:link|(image))[ \t]*:[ \t]*([^\s<![]\S*)/gim,
        /<(?:a\s[^<>]{0,2000}?href|(img)\s[^<>]{0,2000}?src)\s*=\s*["'“]?\s*([^\s"'”>]+)/gi,
        /(!)?\[[^[\]\n]*\]\(\s*<?([^\s()>]+)/g,
    ];
    return forms.flatMap((form) => Array.from(text.matchAll(form), ({ 1: image, 2: url = '', index }) => ({
        url,
        isImage: image !== undefined,
        place: placeOf(index),
    })));
}
function compileFinding({ text, placeOf }, { offset, reason }) {
    const excerpt = (0,portal_findings/* shown */.SP)((0,core_text/* truncate */.xv)(text.slice(offset, offset + 41).split('\n')[0] ?? '', 40));
    const fail = (message, remedy) => (0,portal_findings/* error */.z3)('mdx-compile', placeOf(offset), message, remedy);
    if (text[offset] === '{')
        return fail(`MDX reads ${excerpt} as JavaScript, which it is not.`, ESCAPE_BRACE);
    if (/^<(?:[a-z][a-z\d+.-]*:\/\/|[^\s<>@]+@)/i.test(text.slice(offset, offset + 100)))
        return fail(`MDX reads ${excerpt} as a tag.`, 'Write the link as `[text](address)`.');
    // The compiler's advice after the first clause is about JavaScript, not about pages.
    const cause = reason.replace(/ \(note: .*/s, '').replace(/ \(\d+:\d+[-:\d]*\)/g, '');
    if (text[offset] === '<')
        return fail(`MDX cannot read ${excerpt} as a tag. ${cause}.`, 'Correct the tag, or write `\\<` if it is text.');
    if (/^(?:im|ex)port\b/.test(text.slice(offset, offset + 7)))
        return fail(`MDX reads ${excerpt} as JavaScript. ${cause}.`, 'Do not start a paragraph with this word.');
    return fail(`MDX cannot compile the page. ${cause}.`);
}
function doubleBrace({ placeOf }, offset) {
    return (0,portal_findings/* error */.z3)('md-double-brace', placeOf(offset), 'MDX reads `{{` as JavaScript.', 'Write `\\{\\{`, or put the text in backticks.');
}
function syntaxFindings(view, stops) {
    const { text, placeOf } = view;
    const findings = [];
    const breaks = [];
    const unreadable = [];
    const stopped = new Set(stops.map(({ offset }) => offset));
    for (const stop of stops) {
        const { offset } = stop;
        const rest = text.slice(offset, offset + 100);
        const [tag, name] = [STARTS_WITH_BREAK.exec(rest)?.[0], /^<([\w.-]+)/.exec(rest)?.[1]];
        if (name)
            unreadable.push({ name, offset });
        if (tag)
            breaks.push({ tag, place: placeOf(offset) });
        else if (isSecondBrace(text, offset, stopped))
            continue;
        else
            findings.push(rest.startsWith('{{') ? doubleBrace(view, offset) : compileFinding(view, stop));
    }
    for (const fault of tagFaults(view.nodes, unreadable)) {
        const { name, offset } = fault;
        const report = (message, remedy, rule = 'md-unclosed-tag') => void findings.push((0,portal_findings/* error */.z3)(rule, placeOf(offset), message, remedy));
        const [opening, closing] = [(0,portal_findings/* shown */.SP)(`<${name}>`), (0,portal_findings/* shown */.SP)(`</${name}>`)];
        if (fault.kind === 'unopened')
            report(`${closing} closes no tag.`, 'Remove it, or write `\\<`.', 'mdx-compile');
        else if (name.toLowerCase() === 'br')
            breaks.push({ tag: `<${name}>`, place: placeOf(offset) });
        else if (VOID_TAGS.test(name))
            report(`${opening} is not closed.`, 'End the tag with `/>`.');
        else if (name === 'p')
            report(`${opening} is not closed, since the portal removes every ${closing}.`, 'Use `<div>`, or a bare `<p>`.');
        else if (fault.closedAt === undefined)
            report(`${opening} is not closed.`, `Add ${closing}, or write \`\\<\` if it is text.`);
        else {
            const message = `${opening} is closed on line ${placeOf(fault.closedAt).line}, which MDX takes for another block or element.`;
            report(message, 'Put both tags in one paragraph, or each on a line of its own.');
        }
    }
    for (const node of view.nodes) {
        if (!node.isClosing || !(node.selfClosing || node.attributes?.length))
            continue;
        const remedy = `Write ${(0,portal_findings/* shown */.SP)(`</${node.name ?? ''}>`)}.`;
        findings.push((0,portal_findings/* error */.z3)('mdx-compile', placeOf(startOf(node)), 'A closing tag may hold only its name.', remedy));
    }
    const inOrder = breaks.sort((a, b) => (a.place.column ?? 0) - (b.place.column ?? 0));
    return [...findings, ...(0,pages_breaks/* breakFindings */.q)('md-br', inOrder)];
}
function isSecondBrace(text, offset, stopped) {
    return stopped.has(offset - 1) && text.startsWith('{{', offset - 1);
}
/** Braces that compile, but name a variable that the page does not have. */
function* expressionFindings(view, stopped) {
    const scripts = view.nodes.filter(({ type }) => type === 'mdxjsEsm').map(({ value }) => value);
    const declared = new Set(['props', ...(scripts.join(' ').match(/[\p{L}\d_$]+/gu) ?? [])]);
    const placeholder = (code, offset, remedy) => {
        const name = PLACEHOLDER.exec(code)?.[1];
        if (name === undefined || declared.has(name))
            return [];
        const message = `MDX reads ${(0,portal_findings/* shown */.SP)(`{${code}}`)} as a variable, which the page does not define.`;
        return [(0,portal_findings/* error */.z3)('md-placeholder', view.placeOf(offset), message, remedy)];
    };
    for (const node of view.nodes) {
        const offset = startOf(node);
        if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') {
            if (isSecondBrace(view.text, offset, stopped))
                continue;
            if (view.text.startsWith('{{', offset))
                yield doubleBrace(view, offset);
            else
                yield* placeholder(node.value ?? '', offset, ESCAPE_BRACE);
        }
        for (const attribute of node.attributes ?? []) {
            const code = typeof attribute.value === 'object' ? attribute.value?.value : undefined;
            if (code && !/^\s*(?:true|false|null|undefined)\s*$/.test(code))
                yield* placeholder(code, startOf(attribute), 'Put the value in quotes.');
        }
    }
}
function* fenceFindings({ text, nodes, placeOf }) {
    for (const node of nodes) {
        if (node.type !== 'code')
            continue;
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
                yield (0,portal_findings/* error */.z3)('md-code-fence', placeOf(offset), message, 'Close that one first, or make it longer.');
            }
            offset += line.length + 1;
        }
        if (!isClosed)
            yield (0,portal_findings/* error */.z3)('md-code-fence', placeOf(start), 'This code fence is never closed.', 'Add a closing fence at the same indentation.');
    }
}
function* targetsOf({ text, nodes, placeOf }, stops) {
    const shownAsImage = new Set(nodes.filter(({ type }) => type === 'imageReference').map((node) => node.identifier));
    for (const node of nodes) {
        if (node.url !== undefined) {
            const isImage = node.type === 'image' || (node.type === 'definition' && shownAsImage.has(node.identifier));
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
        if (url)
            yield { url: url.trim(), isImage: image !== undefined, place: placeOf(offset) };
    }
}


/***/ })

};
