export const id = 1404;
export const ids = [1404];
export const modules = {

/***/ 25741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HF: () => (/* binding */ isOwnHost),
/* harmony export */   IX: () => (/* binding */ isLocal),
/* harmony export */   Ic: () => (/* binding */ isPublicResolver),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   PC: () => (/* binding */ destinationsIn),
/* harmony export */   aC: () => (/* binding */ describeDestination),
/* harmony export */   hH: () => (/* binding */ oddityOf),
/* harmony export */   zU: () => (/* binding */ siteOf)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

/** Services where anyone can put or collect data without being known. A pattern is a domain, with an optional path. */
const ODD_SERVICES = {
    'a paste site': `pastebin.com paste.ee hastebin.com ghostbin.com ghostbin.co rentry.co rentry.org dpaste.com dpaste.org
    paste.rs pastes.io pastebin.pl controlc.com justpaste.it termbin.com ix.io sprunge.us paste.c-net.org textbin.net`,
    'an anonymous file host': `transfer.sh 0x0.st file.io anonfiles.com gofile.io catbox.moe temp.sh tmpfiles.org bashupload.com
    filebin.net oshi.at cdn.discordapp.com/attachments media.discordapp.net/attachments`,
    'a link shortener': `bit.ly tinyurl.com is.gd v.gd t.ly cutt.ly rb.gy shorturl.at rebrand.ly ow.ly tiny.cc goo.gl
    iplogger.org iplogger.com grabify.link 2no.co`,
    'a tunnel': `ngrok.io ngrok.app ngrok.dev ngrok-free.app ngrok-free.dev trycloudflare.com loca.lt localtunnel.me serveo.net
    localhost.run lhr.life pagekite.me portmap.io portmap.host pinggy.link bore.pub devtunnels.ms ply.gg onion`,
    'a request collector': `webhook.site requestbin.com requestbin.net pipedream.net requestcatcher.com beeceptor.com hookbin.com
    burpcollaborator.net oastify.com interact.sh oast.fun oast.live oast.me oast.online oast.pro oast.site dnslog.cn ceye.io
    canarytokens.com`,
    'a chat webhook': 'discord.com/api/webhooks/ discordapp.com/api/webhooks/ api.telegram.org/bot hooks.slack.com/services/',
};
const ODD = Object.entries(ODD_SERVICES).flatMap(([kind, patterns]) => patterns.split(/\s+/).map((pattern) => {
    const [domain = '', ...path] = pattern.split('/');
    return { kind, domain, path: path.length > 0 ? `/${path.join('/')}` : '' };
}));
// Ranges for documentation are left out on purpose: no device has such a default, so they count as public.
const LOCAL_RANGES = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
for (const range of '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 224.0.0.0/3 ::/127 fc00::/7 fe80::/10 ff00::/8'.split(' ')) {
    const [address = '', bits] = range.split('/');
    LOCAL_RANGES.addSubnet(address, Number(bits), address.includes(':') ? 'ipv6' : 'ipv4');
}
/** Code names these to find its own address or to see whether it is online. */
const PUBLIC_RESOLVERS = new Set('8.8.8.8 8.8.4.4 1.1.1.1 1.0.0.1 9.9.9.9 208.67.222.222 208.67.220.220 2001:4860:4860::8888 2606:4700:4700::1111'.split(' '));
/** Anyone can have a page here, so a link to one in the metadata vouches for that host alone. */
const SHARED_DOMAINS = /^(github\.io|gitlab\.io|readthedocs\.(io|org)|herokuapp\.com|vercel\.app|netlify\.app|pages\.dev|workers\.dev|amazonaws\.com|sourceforge\.(net|io))$/;
/** Words in package names that say nothing of whose service it is. */
const EMPTY_WORDS = new Set('api app async cli client cloud com core data dev example http invalid lib net node org python sdk server service test tool tools util utils web www'.split(' '));
/** The destination of a URL, of `host:port` or of a bare host. Undefined if the text is none of these. */
function destinationOf(text) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text))
        return { host: text.toLowerCase(), path: '' };
    const parts = /^([a-z][a-z\d+.-]{0,20}:\/\/(?:[^/\s@]{0,200}@)?)?(\[[\da-f:.]{2,45}\]|[\w.-]{1,253})(?::(\d{0,5}))?([/?#]\S*)?$/i.exec(text.trim());
    if (!parts)
        return undefined;
    const [, scheme, name = '', port, path = ''] = parts;
    // The URL parser spells out addresses written as one number or in hexadecimal.
    const spelled = scheme && URL.canParse(`http://${name}`) ? new URL(`http://${name}`).hostname : name;
    const host = spelled.toLowerCase().replace(/^\[|\]$|\.$/g, '');
    if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) && host !== 'localhost' && !/\.[a-z][a-z\d-]+$/.test(host))
        return undefined;
    return { host, port: port ? Number(port) : undefined, path };
}
/** The destinations of the URLs within a text, such as a shell command. */
function destinationsIn(text) {
    const urls = text.match(/\b(?:https?|ftps?|wss?|tcp):\/\/[^\s"'`<>|;)\\]{1,2000}/gi) ?? [];
    return urls.flatMap((url) => destinationOf(url) ?? []);
}
/** This machine or its own network. */
function isLocal({ host }) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return LOCAL_RANGES.check(host, (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 6 ? 'ipv6' : 'ipv4');
    return /(^|\.)(localhost|local|lan|internal|localdomain|svc|home\.arpa)$/.test(host);
}
function isPublicResolver({ host }) {
    return PUBLIC_RESOLVERS.has(host);
}
/** What is odd about a destination, as "a paste site". */
function oddityOf(destination) {
    const { host, path } = destination;
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return isLocal(destination) || isPublicResolver(destination) ? undefined : 'a public IP address';
    // A name keeps its meaning under the reserved `.invalid`, so that a rule can be tried without naming a live host.
    const name = host.replace(/\.invalid$/, '');
    const isUnder = (domain) => name === domain ||
        name.endsWith(`.${domain}`) ||
        (name !== host && `.${name}`.endsWith(`.${domain.replace(/\.\w+$/, '')}`));
    return ODD.find((odd) => isUnder(odd.domain) && path.startsWith(odd.path))?.kind;
}
/** Whether the package's name or addresses account for a host. For an ordinary host, its summary counts too. */
function isOwnHost(destination, subject) {
    const site = siteOf(destination.host);
    const isOdd = oddityOf(destination) !== undefined;
    // A project that lives on GitHub does not own its gists.
    const isAnyones = isOdd || destination.host.startsWith('gist.');
    const ownHosts = subject.ownUrls.flatMap((url) => destinationOf(url)?.host ?? []);
    if (ownHosts.some((host) => (isAnyones ? host === destination.host : siteOf(host) === site)))
        return true;
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(destination.host))
        return false;
    const brand = (site.split('.')[0] ?? '').replaceAll('-', '');
    if (brand.length < 3 || EMPTY_WORDS.has(brand))
        return false;
    const name = subject.name.toLowerCase();
    const words = [
        ...name.split(/[^a-z\d]+/),
        ...(isOdd ? [] : subject.summary.toLowerCase().split(/[^a-z\d]+/)),
    ];
    return words.includes(brand) || (brand.length >= 4 && name.replace(/[^a-z\d]/g, '').includes(brand));
}
/** The part of a host that one owner registers: `example.co.uk` of `api.example.co.uk`. */
function siteOf(host) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return host;
    const labels = host.split('.');
    const suffix = labels.slice(-2).join('.');
    const isShared = SHARED_DOMAINS.test(suffix) ||
        /^(com?|org|net|gov|ac|edu)\.[a-z]{2}$|^(com|org|net|io|example)\.invalid$/.test(suffix);
    return labels.slice(isShared ? -3 : -2).join('.');
}
/** The host, with its port if that is not the web's. */
function describeDestination({ host, port }) {
    return port === undefined || port === 80 || port === 443 ? host : `${host}:${port}`;
}


/***/ }),

/***/ 75975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ stablePath),
/* harmony export */   Nt: () => (/* binding */ powerAt),
/* harmony export */   dz: () => (/* binding */ findingAt),
/* harmony export */   jl: () => (/* binding */ findingIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);


const MAX_SNIPPET = 120;
const MAX_CONTEXT_LINE = 160;
const CONTEXT_LINES = 3;
const MAX_IDENTITY_TEXT = 4096;
const VERSION = /(?<![\d.])\d+\.\d+\.\d+(?!\.?\d)/g;
/** A finding in code. Its identity is its rule and its code, so it survives moved lines and a formatter. */
function findingAt(place, seen) {
    const { path, text, start, end, line, column } = place;
    const code = text.slice(start, Math.min(end, start + MAX_IDENTITY_TEXT));
    const shape = code
        .replace(/\s+/g, '')
        .replaceAll("'", '"')
        .replace(/,(?=[)\]}])/g, '');
    return {
        ...findingIn(path, { ...seen, key: `${seen.key ?? ''}\0${shape}` }),
        line,
        column,
        snippet: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(snippetOf(place)), MAX_SNIPPET),
        context: contextOf(place),
    };
}
/** A finding about a whole file, or with no path about the release. */
function findingIn(path, seen) {
    const { rule, severity, message, key = path } = seen;
    // Installers name their own version, which must not make the same code new in each release.
    const lasting = key?.replace(VERSION, '');
    const identity = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update([rule, severity, lasting].join('\0'))
        .digest('hex')
        .slice(0, 16);
    return {
        rule,
        severity,
        message,
        path,
        identity,
        looseIdentity: [rule, message, stablePath(path ?? '')].join(),
    };
}
/** A path without the hash or the version that a build writes into it. */
function stablePath(path) {
    return path.replace(/[-.](?=[\w-]*[A-Z\d])[\w-]{8,20}(?=\.[cm]?js$)/, '').replace(VERSION, '');
}
function powerAt(place, kind, key = '') {
    const { path, line, column } = place;
    return { kind, key, path, line, column, snippet: (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)((0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(snippetOf(place)), MAX_SNIPPET) };
}
// A long line is shown from the finding on, since code may be padded off the screen.
function snippetOf({ text, start, end, column }) {
    const from = column > MAX_SNIPPET / 2 ? start : start - column + 1;
    const rest = text.slice(from, from + MAX_SNIPPET * 8);
    const lineEnd = rest.indexOf('\n', Math.max(0, end - from - 1));
    return lineEnd < 0 ? rest : rest.slice(0, lineEnd);
}
function contextOf({ text, start, line, column }) {
    const reach = MAX_CONTEXT_LINE * CONTEXT_LINES * 2;
    const from = column > MAX_CONTEXT_LINE ? start : start - column + 1;
    const before = from === start && column > 1
        ? []
        : text
            .slice(Math.max(0, from - reach), from)
            .split('\n')
            .slice(0, -1);
    const above = before.slice(-CONTEXT_LINES);
    const below = text.slice(from, from + reach).split('\n', CONTEXT_LINES + 1);
    return [...above, ...below]
        .map((content, index) => `${line - above.length + index}: ${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(content, MAX_CONTEXT_LINE)}`)
        .join('\n');
}


/***/ }),

/***/ 41404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanEntries: () => (/* binding */ scanEntries),
  scanJavaScript: () => (/* binding */ scanJavaScript)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/json.ts
var json = __webpack_require__(29249);
// EXTERNAL MODULE: ./src/analysis/scan/finding.ts
var finding = __webpack_require__(75975);
// EXTERNAL MODULE: ./src/analysis/scan/model.ts
var model = __webpack_require__(29355);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/values.ts
/** Stands for the part of a string that is known only at run time. */
const HOLE = '\uf8ff';
const MAX_TEXTS = 32;
const MAX_TEXT_LENGTH = 8192;
const MAX_REFS = 8;
const MAX_MARKS = 8;
const MAX_HOLDERS = 4;
const MAX_DEPTH = 4;
/** An object, an array or a function. */
class Thing {
    kind = 'thing';
    props;
    getters;
    /** What was stored under keys that are not known. */
    items = UNKNOWN;
    /** An array's elements, while they are known exactly. */
    list;
    /** Where other keys are looked for: a prototype, or what was spread into it. */
    rest = UNKNOWN;
    /** Holds something that a rule cares about. */
    notable = false;
    /** The marks of all that it holds, at any depth. */
    marks = NONE;
    holders;
    /** Takes note of a value that is put into it. */
    hold(value) {
        this.notable ||= isNotable(value);
        for (const ref of value.refs) {
            if (!(ref instanceof Thing) || ref instanceof Closure)
                continue;
            ref.holders ??= [];
            if (ref.holders.length < MAX_HOLDERS && !ref.holders.includes(this))
                ref.holders.push(this);
        }
        this.gain(marksIn(value), 0);
    }
    gain(marks, depth) {
        const before = this.marks;
        this.marks = unionOfMarks(before, marks);
        if (this.marks.length === before.length)
            return;
        this.notable = true;
        if (depth < MAX_DEPTH)
            for (const holder of this.holders ?? [])
                holder.gain(marks, depth + 1);
    }
}
class Closure extends Thing {
    node;
    scope;
    file;
    /** What it gave when it was run with nothing notable. */
    result;
    hasRun = false;
    /** The object whose method it is. */
    home;
    constructor(node, scope, file) {
        super();
        this.node = node;
        this.scope = scope;
        this.file = file;
    }
}
/** A variable. A write replaces an earlier one from the same stretch of straight code, and adds to any other. */
class Cell {
    value;
    stretch;
    fromElsewhere = UNKNOWN;
    isAlone = true;
    constructor(value, stretch) {
        this.value = value;
        this.stretch = stretch;
    }
    write(value, stretch) {
        if (stretch !== this.stretch)
            [this.fromElsewhere, this.stretch, this.isAlone] = [this.value, stretch, false];
        // The newest goes first, because a full value drops what comes last.
        this.value = this.isAlone ? value : join(value, this.fromElsewhere);
    }
}
class Scope {
    parent;
    self;
    cells;
    /** `self` is given for a function's own scope, and for a module's. */
    constructor(parent, self) {
        this.parent = parent;
        this.self = self;
    }
    find(name) {
        let cell = this.cells?.get(name);
        for (let scope = this.parent; scope && !cell; scope = scope.parent)
            cell = scope.cells?.get(name);
        return cell;
    }
    has(name) {
        return this.cells?.has(name) ?? false;
    }
    declare(name, value, stretch) {
        (this.cells ??= new Map()).set(name, new Cell(value, stretch));
    }
    get thisValue() {
        return this.self ?? this.parent?.thisValue ?? UNKNOWN;
    }
}
const NONE = [];
const UNKNOWN = { texts: NONE, refs: NONE, marks: NONE, embedded: false, number: undefined };
function make(parts) {
    const { texts = NONE, refs = NONE, marks = NONE, embedded = false, number } = parts;
    return { texts, refs, marks, embedded, number };
}
const values_text = (content) => make({ texts: [content] });
const refTo = (ref) => make({ refs: [ref] });
const marked = (value, mark) => join(value, make({ marks: [mark] }));
function arrayOf(list, items = joinAll(list ?? [])) {
    const array = new Thing();
    array.list = list;
    array.items = items;
    array.hold(items);
    return refTo(array);
}
function union(a, b, limit) {
    if (a.length === 0)
        return b;
    if (b.length === 0 || a === b || a.length >= limit)
        return a;
    const added = b.filter((item) => !a.includes(item));
    return added.length === 0 ? a : [...a, ...added].slice(0, limit);
}
// A flood of one kind of mark must not crowd out another kind.
function unionOfMarks(a, b) {
    if (a.length < MAX_MARKS)
        return union(a, b, Infinity);
    const fresh = b.filter((mark) => !a.some(({ kind }) => kind === mark.kind));
    return union(a, fresh, Infinity);
}
function join(a, b) {
    if (a === b)
        return a;
    if (a === UNKNOWN && b.number === undefined)
        return b;
    if (b === UNKNOWN && a.number === undefined)
        return a;
    return {
        texts: union(a.texts, b.texts, MAX_TEXTS),
        refs: union(a.refs, b.refs, MAX_REFS),
        marks: unionOfMarks(a.marks, b.marks),
        embedded: a.embedded || b.embedded,
        number: a.number === b.number ? a.number : undefined,
    };
}
function joinAll(values) {
    return values.length === 0 ? UNKNOWN : values.reduce(join);
}
function textsOf(value) {
    return value.number === undefined ? value.texts : [String(value.number)];
}
/** The strings that it may be, of those that are known whole. */
function wholeTexts(value) {
    return textsOf(value).filter((content) => !content.includes(HOLE));
}
function concat(a, b) {
    const [left, right] = [textsOf(a), textsOf(b)];
    const texts = [];
    if (left.length + right.length > 0)
        for (const start of left.length > 0 ? left : [HOLE])
            for (const end of right.length > 0 ? right : [HOLE]) {
                if (texts.length === MAX_TEXTS)
                    break;
                const whole = start + end;
                texts.push(whole.length > MAX_TEXT_LENGTH ? whole.slice(0, MAX_TEXT_LENGTH) + HOLE : whole);
            }
    const isOwn = (part) => part.embedded || textsOf(part).length > 0;
    const embedded = (a.embedded || b.embedded) && isOwn(a) && isOwn(b);
    return make({ texts, marks: unionOfMarks(marksIn(a), marksIn(b)), embedded });
}
function concatAll(parts, separator = '') {
    const [first = values_text(''), ...others] = parts;
    const gap = values_text(separator);
    return others.reduce((all, part) => concat(separator ? concat(all, gap) : all, part), first);
}
function mapTexts(value, change) {
    return make({ texts: textsOf(value).map(change), marks: value.marks, embedded: value.embedded });
}
const WHOLE_STORES = new Map([
    ['process.env', [{ kind: 'secret', label: 'the whole environment', grade: 'store' }]],
    ['localStorage', [{ kind: 'secret', label: "all of the page's storage", grade: 'credential' }]],
]);
/** The marks of a value and of all that it holds. */
function marksIn(value) {
    let { marks } = value;
    for (const ref of value.refs) {
        const held = typeof ref === 'string'
            ? WHOLE_STORES.get(ref)
            : ref.kind === 'thing' && !(ref instanceof Closure)
                ? ref.marks
                : NONE;
        marks = unionOfMarks(marks, held ?? NONE);
    }
    return marks;
}
/** An unknown value that was computed from these. */
function derived(...values) {
    let marks = NONE;
    let embedded = false;
    for (const value of values) {
        marks = unionOfMarks(marks, marksIn(value));
        embedded ||= value.embedded;
    }
    return marks.length === 0 && !embedded ? UNKNOWN : make({ marks, embedded });
}
const NOTABLE_NAME = /^(process\.env$|eval|Function$|fetch|require$|(child_process|https?|net|vm|axios)\b)/;
function isNotable({ marks, refs }) {
    return (marks.length > 0 ||
        refs.some((ref) => typeof ref === 'string'
            ? NOTABLE_NAME.test(ref)
            : ref.kind === 'thing'
                ? ref.notable
                : ref.kind !== 'native'));
}
function thingsOf(value) {
    return value.refs.filter((ref) => ref instanceof Thing);
}
function channelsOf(value) {
    return value.refs.filter((ref) => typeof ref !== 'string' && ref.kind !== 'thing' && ref.kind !== 'native');
}
function isCallable({ refs }) {
    return refs.some((ref) => ref instanceof Closure ||
        (typeof ref === 'string'
            ? /^(eval|Function|atob|child_process\..*)$/.test(ref)
            : ref.kind === 'native'));
}
/** The elements of an array, if it is one array and they are known. */
function listOf(value) {
    const [only, other] = value.refs;
    return only instanceof Thing && !other ? only.list : undefined;
}
/** Any one element of a collection. */
function elementOf(value) {
    const own = make({ marks: value.marks, embedded: value.embedded });
    return thingsOf(value).reduce((all, { items }) => join(all, items), own);
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/machine.ts


const STEPS_BETWEEN_CLOCK_READS = 20_000;
class OutOfTime extends Error {
}
/** What outlives a machine: the effects, and the account of what was read. */
class Ledger {
    release;
    deadline;
    effects = [];
    read = new Set();
    /** Why a file was not read, or not to its end. */
    unread = new Map();
    /** Files that were met when there was no room for them, with the phase that they run in. */
    postponed = new Map();
    /** Files that run at install or on import. */
    started = new Set();
    /** The files that each file loads or runs. */
    loads = new Map();
    /** Files that evaluate code which is put together at run time. */
    dynamic = new Set();
    /** Files that an install script gives to Node. */
    installScripts = new Set();
    /** One file loads another for which there was no room, so no data was followed between them. */
    isInParts = false;
    constructor(release, deadline) {
        this.release = release;
        this.deadline = deadline;
    }
}
/** The state of one walk through a package's code. Nothing is executed: values stand for what the code may do. */
class Machine {
    ledger;
    interpreter;
    phase = 'later';
    file = { path: '', text: '' };
    /** Numbers each run of straight code; see `Cell`. */
    stretch = 0;
    /** The latest reply from the network, which a `catch` may receive. */
    lastReply = UNKNOWN;
    /** Characters of source that are held as syntax trees. */
    held = 0;
    /** Characters that may still be read: of functions a second time, by what they are given, and of code in strings. */
    fuel = { plain: 200_000, notable: 500_000, marked: 3_000_000, inline: 2_000_000 };
    nesting = 0;
    globals = new Scope();
    modules = new Map();
    /** What was written to each file, which a later read gives back. */
    written = new Map();
    frames = [];
    /** Callbacks to read once more when the present body ends, by which time its variables are set. */
    pending = [];
    /** Functions that were defined, so that those nobody calls are read too. */
    defined = [];
    records = new Map();
    stretches = 0;
    steps = 0;
    constructor(ledger, interpreter) {
        this.ledger = ledger;
        this.interpreter = interpreter;
    }
    evaluate(scope, node) {
        return this.interpreter.evaluate(this, scope, node);
    }
    runStatement(scope, node) {
        this.interpreter.runStatement(this, scope, node);
    }
    runBody(scope, body) {
        this.interpreter.runBody(this, scope, body);
    }
    callValue(callee, call) {
        return this.interpreter.callValue(this, callee, call);
    }
    runProgram(words, input, site) {
        return this.interpreter.runProgram(this, words, input, site);
    }
    recordOf(node) {
        return (0,collections/* getOrCreate */.Ic)(this.records, node, () => ({ runs: 0, isRunning: false, hasEffects: false }));
    }
    siteOf({ start, end }) {
        return this.file.shownAt ?? { file: this.file, start, end };
    }
    emit(site, action, dependsOnArguments = true) {
        if (dependsOnArguments)
            this.noteEffect();
        this.ledger.effects.push({ ...action, site, phase: this.phase });
    }
    /** The running functions do something that depends on their arguments, so each call of them is followed. */
    noteEffect() {
        for (const { closure } of this.frames.slice(-4))
            this.recordOf(closure.node).hasEffects = true;
    }
    /** Reads code that may or may not run. */
    branch(read) {
        const outer = this.stretch;
        this.stretch = ++this.stretches;
        const result = read();
        this.stretch = outer;
        return result;
    }
    during(phase, read) {
        const outer = this.phase;
        this.phase = phase;
        try {
            return read();
        }
        finally {
            this.phase = outer;
        }
    }
    tick() {
        if (this.steps++ % STEPS_BETWEEN_CLOCK_READS === 0 && performance.now() > this.ledger.deadline)
            throw new OutOfTime();
    }
}

// EXTERNAL MODULE: ./src/analysis/scan/destinations.ts
var destinations = __webpack_require__(25741);
// EXTERNAL MODULE: ./src/analysis/scan/javascript/paths.ts
var javascript_paths = __webpack_require__(91024);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/judge.ts





const ORDINARY_PROGRAM = new Set(`node-gyp node-gyp-build node-gyp-build-optional-packages node-gyp-build-test prebuild prebuild-install node-pre-gyp napi-postinstall
  cmake-js pkg-prebuilds-verify cmake make gmake ninja cargo rustc cc gcc g++ clang clang++ ld ldd pkg-config sw_vers xcrun xcode-select
  msbuild tsc babel rollup webpack esbuild husky patch-package only-allow opencollective opencollective-postinstall is-ci git echo printf
  true false exit : test [ [[ cd pwd ls dir mkdir mkdirp rm rmdir rimraf cp mv ln touch chmod cat head tail grep sed awk tr cut sort wc find
  which where command type uname getconf sysctl tar unzip gzip set unset sleep dirname basename readlink return shift read brew`.split(/\s+/));
/** Where packages publish the programs that they fetch. */
const RELEASE_HOST = /^(github|githubusercontent|npmjs|yarnpkg|npmmirror|nodejs)\./;
const STARTS_ITSELF = /\/\.ssh\/|\/\.(bashrc|zshrc|zshenv|profile|bash_profile|npmrc|gitconfig)$|\/(LaunchAgents|LaunchDaemons|Startup|autostart|systemd|cron[^/]*)\/|^\/etc\/|\/\.github\/workflows\/|^(~|\/)\/?\*?$/;
const seen = (rule, severity, message, key) => ({
    rule,
    severity,
    message,
    key,
});
const shown = (text) => `\`${(0,core_text/* truncate */.xv)(text.replaceAll(HOLE, '…').replace(`${javascript_paths/* ROOT */.Dl}/`, '').replace(`${javascript_paths/* PROJECT */.yl}/`, ''), 80)}\``;
const nameOf = (destination) => destination ? (0,destinations/* describeDestination */.aC)(destination) : 'an address that is worked out at run time';
/** What the effects of a package's code amount to. */
function judge(effects, subject) {
    const writes = (0,collections/* groupBy */.$z)(effects.filter((effect) => effect.kind === 'write' && effect.content.length > 0 && /\w/.test(effect.path)), ({ path }) => (0,javascript_paths/* absolute */.ys)(path));
    const writtenTo = (path) => (writes.get((0,javascript_paths/* absolute */.ys)(path)) ?? []).flatMap(({ content }) => content);
    return effects.flatMap((effect) => [...judgeEffect(effect, subject, writtenTo), ...hostInternals(effect, subject)].map((one) => ({
        site: effect.site,
        seen: one,
    })));
}
function judgeEffect(effect, subject, writtenTo) {
    const atInstall = effect.phase === 'install';
    switch (effect.kind) {
        case 'request':
            return judgeRequest(effect, subject);
        case 'execute':
            return effect.code.flatMap((mark) => judgeCode(mark, effect, subject));
        case 'load':
            // Data that is required is parsed, not run.
            return effect.path.endsWith('.json')
                ? []
                : writtenTo(effect.path).flatMap((mark) => judgeSavedCode(mark, effect, subject));
        case 'start': {
            const saved = writtenTo(effect.program).flatMap((mark) => judgeSavedCode(mark, effect, subject));
            return saved.length > 0 || !atInstall ? saved : judgeProgram(effect);
        }
        case 'write':
            return atInstall ? judgeWrite(effect) : [];
        case 'install-package':
            return atInstall && !ORDINARY_PROGRAM.has(effect.names)
                ? [
                    seen('install-network', 'warning', `Installing the package fetches ${shown(effect.names)} with a package manager.`, effect.names),
                ]
                : [];
        case 'schedule':
            return atInstall
                ? [
                    seen('install-write', 'error', `Installing the package has \`${effect.program}\` start something later on.`),
                ]
                : [];
        case 'remote-shell':
            return [
                seen('remote-shell', 'error', 'A shell is tied to a network connection, so whoever is at the other end can run commands.'),
            ];
        case 'disguise':
            return [
                seen('hidden-code', 'error', `The name \`${effect.name}\` is decoded at run time, which hides it from a reader.`),
            ];
        case 'obfuscation':
            return [
                atInstall
                    ? seen('hidden-code', 'error', 'Obfuscated code runs when the package is installed.')
                    : seen('hidden-code', 'warning', 'This file is obfuscated, so what it does could not be judged.'),
            ];
        case 'mention':
            // Shortened links and addresses fill documentation and error messages. They count when they are contacted.
            return /shortener|IP address/.test((0,destinations/* oddityOf */.hH)(effect.of) ?? '')
                ? []
                : oddDestination(effect.of, subject, 'names');
        case 'read':
        case 'uses':
            return [];
    }
}
function oddDestination(destination, subject, verb) {
    const oddity = (0,destinations/* oddityOf */.hH)(destination);
    return oddity && !(0,destinations/* isOwnHost */.HF)(destination, subject)
        ? [
            seen('odd-destination', 'warning', `The code ${verb} ${nameOf(destination)}, ${oddity}.`, destination.host),
        ]
        : [];
}
function judgeRequest({ to, carries, phase }, subject) {
    const outside = to.filter((destination) => !(0,destinations/* isLocal */.IX)(destination));
    if (to.length > 0 && outside.length === 0)
        return [];
    const has = (kind) => carries.some((mark) => mark.kind === kind);
    return (outside.length > 0 ? outside : [undefined]).flatMap((destination) => {
        const [where, key] = [nameOf(destination), destination?.host];
        const isOwn = destination !== undefined && (0,destinations/* isOwnHost */.HF)(destination, subject);
        const leaks = carries.flatMap((mark) => {
            const severity = mark.kind === 'secret' &&
                severityOfLeak(mark, destination, phase === 'install' || has('hidden'), subject);
            return severity
                ? [
                    seen('secret-egress', severity, `The code sends ${mark.label} to ${where}.`, `${key} ${mark.label}`),
                ]
                : [];
        });
        const odd = destination ? oddDestination(destination, subject, 'contacts') : [];
        if (phase === 'install') {
            const network = has('machine')
                ? seen('install-network', isOwn && !(0,destinations/* oddityOf */.hH)(destination) ? 'warning' : 'error', `Installing the package sends facts about the machine or its user to ${where}.`, key)
                : seen('install-network', 'warning', `Installing the package contacts ${where}.`, key);
            return [...leaks, network, ...odd];
        }
        if (!destination || (0,destinations/* isPublicResolver */.Ic)(destination))
            return leaks;
        return [
            ...leaks,
            ...odd,
            ...(phase === 'import'
                ? [seen('import-time-network', 'warning', `Importing the package contacts ${where}.`, key)]
                : []),
            ...(isOwn
                ? []
                : [
                    seen('unexplained-host', 'note', `The code contacts ${where}, which the package's metadata does not name.`, key),
                ]),
        ];
    });
}
function severityOfLeak({ grade, owners }, destination, isUnasked, subject) {
    // An address that the caller gives is the caller's choice.
    if (!destination)
        return isUnasked && grade === 'store' && !owners ? 'error' : undefined;
    const [brand = ''] = (0,destinations/* siteOf */.zU)(destination.host).split('.');
    const isMeantFor = (owner) => grade === 'guess' ? destination.host.includes(owner) || owner.includes(brand) : owner === brand;
    if (owners?.some(isMeantFor))
        return undefined;
    const isOwn = (0,destinations/* isOwnHost */.HF)(destination, subject);
    if ((0,destinations/* oddityOf */.hH)(destination) && !isOwn)
        return grade === 'guess' && /webhook/.test((0,destinations/* oddityOf */.hH)(destination) ?? '') && owners?.length
            ? 'warning'
            : 'error';
    if (grade === 'guess')
        return isOwn || !owners?.length || owners.some((owner) => subject.name.includes(owner))
            ? undefined
            : 'warning';
    // Anyone can name a host in their own metadata, so it excuses a package's own key and no other.
    return isOwn && !(isUnasked && grade === 'store') ? 'warning' : 'error';
}
function judgeCode(mark, { by, partly, phase }, subject) {
    if (mark.kind === 'hidden')
        return [
            seen('hidden-code', partly ? 'warning' : 'error', `Data hidden by ${mark.how} is decoded and given to ${by}.`),
        ];
    if (mark.kind !== 'remote')
        return [];
    const source = mark.from.find((destination) => !(0,destinations/* isLocal */.IX)(destination));
    if (!source && (mark.from.length > 0 || (partly && phase !== 'install')))
        return [];
    const isUnexplained = phase === 'install' || (source !== undefined && !(0,destinations/* isOwnHost */.HF)(source, subject));
    const message = `What is fetched from ${nameOf(source)} ${partly ? 'becomes part of a command for' : 'is run by'} ${by}.`;
    return [seen('download-execute', isUnexplained && !partly ? 'error' : 'warning', message, source?.host)];
}
function judgeSavedCode(mark, { phase }, subject) {
    if (mark.kind === 'hidden')
        return [
            seen('hidden-code', 'error', `Data hidden by ${mark.how} is written to a file that is then run.`),
        ];
    if (mark.kind !== 'remote')
        return [];
    const source = mark.from.find((destination) => !(0,destinations/* isLocal */.IX)(destination));
    if (!source && mark.from.length > 0)
        return [];
    // Many honest packages fetch their own compiled program.
    const isOwn = !source || (0,destinations/* isOwnHost */.HF)(source, subject) || RELEASE_HOST.test((0,destinations/* siteOf */.zU)(source.host));
    const rule = isOwn && phase === 'install' ? 'install-network' : 'download-execute';
    return [
        seen(rule, isOwn ? 'warning' : 'error', `A file is fetched from ${nameOf(source)} and then run.`, source?.host),
    ];
}
function judgeProgram({ program, by }) {
    if (!by &&
        ORDINARY_PROGRAM.has((0,javascript_paths/* programName */.kX)(program)) &&
        !/^(\.|\/tmp|~)/.test(program) &&
        !program.startsWith(javascript_paths/* ROOT */.Dl))
        return [];
    const what = /\w/.test(program)
        ? shown(program)
        : by
            ? 'code'
            : 'a program whose name is worked out at run time';
    const message = by
        ? `Installing the package has \`${by}\` run ${what}, which could not be read.`
        : `Installing the package runs ${what}, which is not a usual build tool.`;
    return [seen('install-process', 'warning', message, program)];
}
function judgeWrite({ path }) {
    const full = (0,javascript_paths/* absolute */.ys)(path);
    const isHarmless = (0,javascript_paths/* inRelease */.$q)(path) !== undefined || full.startsWith(`${javascript_paths/* TEMP */.Fb}/`) || /\/\.?cache\//i.test(full);
    if (isHarmless && !(path.startsWith(HOLE) && STARTS_ITSELF.test(full)))
        return [];
    return [
        seen('install-write', STARTS_ITSELF.test(full) ? 'error' : 'warning', `Installing the package changes ${shown(full)}, outside its own folder.`, full),
    ];
}
function hostInternals(effect, { hostPaths }) {
    if (effect.kind !== 'read' && effect.kind !== 'write')
        return [];
    const path = `/${effect.path}/`;
    const owned = path.startsWith(`/${javascript_paths/* ROOT */.Dl}/`)
        ? undefined
        : hostPaths.find((name) => path.includes(`/${name.replace(/^\/|\/$/g, '')}/`));
    return owned
        ? [
            seen('host-internals', 'error', `The code ${effect.kind}s \`${owned}\`, which belongs to the host application.`, owned),
        ]
        : [];
}

// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/place.ts

const locators = new WeakMap();
function placeOf({ file, start, end }) {
    const locate = locators.get(file) ?? (0,positions/* locator */.fl)(file.text);
    locators.set(file, locate);
    const { line, column = 1 } = locate(start);
    return { path: file.path, text: file.text, start, end, line, column };
}

// EXTERNAL MODULE: ./src/analysis/scan/javascript/release.ts
var javascript_release = __webpack_require__(21837);
// EXTERNAL MODULE: ./src/syntax/shell.ts
var syntax_shell = __webpack_require__(59657);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/manifest.ts






/** What npm runs for a package from a registry. `prepare` runs only for a checkout. */
const INSTALL_SCRIPTS = ['preinstall', 'install', 'postinstall'];
const FORGE = /^(codeload\.)?(github\.com|gitlab\.com|bitbucket\.org)$/;
function entriesOf(release) {
    const { scripts, exports, module, browser, bin } = release.manifest();
    const resolveAll = (paths) => (0,collections/* unique */.Am)(paths.flatMap((path) => release.resolve(path) ?? [])).filter((path) => !/\.(json|[cm]?tsx?|css|flow)$/.test(path));
    const hasNativeBuild = release.open('binding.gyp') !== undefined;
    const programs = resolveAll((0,javascript_release/* stringsIn */.Q)(bin));
    return {
        scripts: INSTALL_SCRIPTS.filter((name) => (0,collections/* isRecord */.u4)(scripts) && typeof scripts[name] === 'string'),
        buildCommands: hasNativeBuild ? buildCommandsOf(release) : [],
        hasNativeBuild,
        modules: resolveAll(['', ...(0,javascript_release/* stringsIn */.Q)([exports, module, browser])]).filter((path) => !programs.includes(path)),
        programs,
    };
}
function buildCommandsOf(release) {
    return release.files.flatMap(({ path }) => {
        const file = /^[^/]+\.gypi?$/.test(path) ? release.open(path) : undefined;
        if (!file)
            return [];
        const commands = [];
        const opening = /<!@?\(/g;
        for (let match; (match = opening.exec(file.text));) {
            const end = (0,syntax_shell/* closingBracket */.u)(file.text, opening.lastIndex);
            const command = file.text
                .slice(opening.lastIndex, end)
                .replace(/\\(["'\\])/g, '$1')
                .replace(/<\(\w+\)/g, '.');
            commands.push({ command, site: { file, start: match.index, end } });
            opening.lastIndex = end;
        }
        return commands;
    });
}
/** A dependency given by address is installed, scripts and all, without passing through a registry. */
function dependenciesByAddress(release) {
    const file = release.open('package.json');
    const { dependencies, optionalDependencies } = release.manifest();
    const all = [dependencies, optionalDependencies].flatMap((group) => (0,collections/* isRecord */.u4)(group) ? Object.entries(group) : []);
    return all.flatMap(([name, spec]) => {
        if (!file || typeof spec !== 'string')
            return [];
        const isShorthand = /^(github:|gitlab:|bitbucket:)?[\w-][\w.-]*\/[\w.-]+(#.*)?$/.test(spec);
        if (!isShorthand && !/^(https?|git(\+\w+)?):\/\//.test(spec))
            return [];
        const destination = (0,destinations/* destinationOf */.My)(spec);
        const from = isShorthand || !destination || FORGE.test(destination.host)
            ? 'a git repository'
            : (0,destinations/* describeDestination */.aC)(destination);
        const start = Math.max(0, file.text.indexOf(JSON.stringify(spec)));
        const message = `The dependency \`${name}\` is fetched from ${from} and not from a registry, so nothing has vetted it.`;
        return [
            (0,finding/* findingAt */.dz)(placeOf({ file, start, end: start + spec.length + 2 }), {
                rule: 'install-backend',
                severity: 'warning',
                message,
            }),
        ];
    });
}

// EXTERNAL MODULE: ./node_modules/acorn/dist/acorn.mjs
var acorn = __webpack_require__(54559);
// EXTERNAL MODULE: ./node_modules/acorn-jsx/index.js
var acorn_jsx = __webpack_require__(83637);
var acorn_jsx_default = /*#__PURE__*/__webpack_require__.n(acorn_jsx);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/parse.ts



const JsxParser = acorn/* Parser */.iX.extend(acorn_jsx_default()());
const LENIENT = {
    ecmaVersion: 'latest',
    allowReturnOutsideFunction: true,
    allowImportExportEverywhere: true,
    allowSuperOutsideMethod: true,
    checkPrivateFields: false,
};
/** The program, or a phrase that says why there is none. */
function parse(text, extra = {}) {
    const looksLikeModule = /^(import[ {*"']|export[ {*])/m.test(text);
    const kinds = looksLikeModule ? ['module', 'script'] : ['script', 'module'];
    let furthest = { pos: -1, reason: '' };
    for (const parser of [acorn/* Parser */.iX, JsxParser])
        for (const sourceType of kinds) {
            try {
                return parser.parse(text, { ...LENIENT, ...extra, sourceType });
            }
            catch (error) {
                if (error instanceof RangeError || /stack space/.test((0,errors/* messageOf */.bD)(error)))
                    return 'is nested too deeply';
                const { pos = 0, loc } = error;
                if (pos > furthest.pos)
                    furthest = { pos, reason: `does not parse as JavaScript at line ${loc?.line ?? 1}` };
            }
        }
    return furthest.reason;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/obfuscation.ts



/** Obfuscators keep their strings in a table and rotate it at start-up, or name everything `_0x…`. */
const ROTATION = /\[['"]push['"]\]\([\w$]+\[['"]shift['"]\]\(\)\)/g;
const PACKER = /\beval\(function ?\(p, ?a, ?c, ?k, ?e, ?[dr]\)/g;
const HEX_NAME = /\b_0x[\da-f]{4,6}\b/g;
const MIN_HEX_NAMES = 25;
const ONLY_PUNCTUATION = /[[\]()!+]{1000}/y;
/** Comments, strings and patterns: the stretches that are not code. */
function quotedStretches(text) {
    const found = new Map();
    parse(text, {
        onComment: (_block, _text, start, end) => found.set(start, { start, end, isComment: true }),
        onToken: ({ type, start, end }) => {
            if (/^(string|template|regexp|jsxText)$/.test(type.label))
                found.set(start, { start, end, isComment: false });
        },
    });
    return [...found.values()].sort((a, b) => a.start - b.start);
}
/** Pairs each match with the quoted stretch that it starts in, if any. */
function locate(text, matches) {
    const stretches = matches.length > 0 ? quotedStretches(text) : [];
    let next = 0;
    return matches.map((match) => {
        while ((stretches[next]?.end ?? Infinity) <= match.index)
            next++;
        const stretch = stretches[next];
        return { match, within: stretch && stretch.start <= match.index ? stretch : undefined };
    });
}
/** Where a file shows the work of an obfuscator. A minifier leaves none of these signs. */
function obfuscationIn(text) {
    const inCode = (pattern) => locate(text, [...text.matchAll(pattern)]).flatMap(({ match, within }) => (within ? [] : [match]));
    const names = text.includes('_0x') ? inCode(HEX_NAME) : [];
    const [rotation] = text.includes('parseInt') || names.length > 0 ? inCode(ROTATION) : [];
    ONLY_PUNCTUATION.lastIndex = Math.max(0, text.indexOf('[+[]]'));
    const sign = rotation ??
        inCode(PACKER)[0] ??
        (new Set(names.map(String)).size >= MIN_HEX_NAMES ? names[0] : ONLY_PUNCTUATION.exec(text));
    return sign ? { start: sign.index, end: sign.index + sign[0].length } : undefined;
}
const SUSPECT = /(?:\p{Variation_Selector}|[\u{e0020}-\u{e007f}\u200b-\u200d\u2060-\u2064\u3164\uffa0]){32,}|[\u202a\u202b\u202d\u202e\u2066-\u2068]|[\u115f\u1160\u3164\uffa0\u200c\u200d]/gu;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thaana}\p{Script=Syriac}]/u;
const NEARBY = 200;
/** Tables of characters and right-to-left text hold these honestly, so only their use as a disguise is a finding. */
function invisibleCharactersIn(file) {
    const { text } = file;
    for (const { match, within } of locate(text, [...text.matchAll(SUSPECT)])) {
        const seen = judgeCharacter(match, within, text);
        if (seen)
            return [
                (0,finding/* findingAt */.dz)(placeOf({ file, start: match.index, end: match.index + 1 }), {
                    rule: 'invisible-characters',
                    ...seen,
                }),
            ];
    }
    return [];
}
function judgeCharacter(match, within, text) {
    const [found] = match;
    if (found.length > 2) {
        const isTable = [...found].every((char, index, all) => index === 0 || char > (all[index - 1] ?? ''));
        return isTable
            ? undefined
            : {
                severity: 'error',
                message: 'A long run of invisible characters holds data that no reader can see.',
            };
    }
    if (!within)
        return { severity: 'warning', message: 'A name in the code holds an invisible character.' };
    if (!/[\u202a-\u202e\u2066-\u2068]/.test(found))
        return undefined;
    const around = text.slice(Math.max(within.start, match.index - NEARBY), Math.min(within.end, match.index + NEARBY));
    const [rest = ''] = text.slice(match.index, Math.min(within.end, match.index + NEARBY)).split('\n');
    const isOpen = (rest.match(/[\u202a\u202b\u202d\u202e\u2066-\u2068]/g)?.length ?? 0) >
        (rest.match(/[\u202c\u2069]/g)?.length ?? 0);
    const isProse = /[a-z]{3}/i.test(around) && !/[^\p{ASCII}\u202a-\u202e\u2066-\u2069]{3}/u.test(around);
    return isOpen && isProse && !RIGHT_TO_LEFT.test(around)
        ? {
            severity: 'warning',
            message: 'A direction-changing character makes this line read differently from how it runs.',
        }
        : undefined;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/model.ts

/** Calls the functions among a call's arguments. */
function callBack(machine, { args, site }, given) {
    return joinAll(args.filter(isCallable).map((callback) => machine.callValue(callback, { args: given, site })));
}
/** The same for functions that wait for an event, which comes after the code that follows has run. */
function callBackOnEvent(machine, call, given) {
    const { phase } = machine;
    callBack(machine, call, given);
    if (call.args.some(isCallable))
        machine.pending.push(() => machine.during(phase, () => callBack(machine, call, given)));
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/decoders.ts


/** Fewer characters than this, given by their codes, are punctuation and not a name. */
const MIN_SPELLED = 3;
const marksByMethod = new Map();
function hiddenBy(how) {
    const mark = marksByMethod.get(how) ?? { kind: 'hidden', how };
    marksByMethod.set(how, mark);
    return mark;
}
/** Decoding the package's own data hides something. Decoding a caller's data does not. */
function decoded(source, how, decode) {
    const known = wholeTexts(source);
    const result = join(derived(source), make({ texts: decode ? known.map(decode) : [] }));
    return source.embedded || known.some((content) => content.length > MIN_SPELLED)
        ? marked(result, hiddenBy(how))
        : result;
}
function fromEncoding(source, encoding) {
    return decoded(source, encoding, (content) => Buffer.from(content, encoding).toString());
}
function fromCodes(codes) {
    const numbers = codes.flatMap(({ number }) => (number === undefined ? [] : [number]));
    const source = derived(...codes);
    if (numbers.length < codes.length)
        return decoded(source, 'character codes');
    const spelled = join(source, values_text(numbers.map((code) => String.fromCharCode(code)).join('')));
    return numbers.length >= MIN_SPELLED || source.embedded
        ? marked(spelled, hiddenBy('character codes'))
        : spelled;
}
const buffer = (_, { args: [source = UNKNOWN, encoding = UNKNOWN] }) => {
    const [name = ''] = wholeTexts(encoding);
    if (/^(base64|hex)/.test(name))
        return fromEncoding(source, name === 'hex' ? 'hex' : 'base64');
    const list = listOf(source);
    if (list?.length && list.every(({ number }) => number !== undefined))
        return fromCodes(list);
    return source.refs.length > 0 ? derived(source, elementOf(source)) : source;
};
const unescaped = (_, { args: [source = UNKNOWN] }) => {
    // Nobody escapes a letter, except to hide it.
    if (!wholeTexts(source).some((content) => /(%[4-7][\da-f]){4}/i.test(content)))
        return source;
    const decode = (content) => content.replace(/%([\da-f]{2})/gi, (_escape, hex) => String.fromCharCode(parseInt(hex, 16)));
    return decoded(source, 'percent escapes', decode);
};
const DECODERS = [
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

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/effects.ts
const MACHINE = { kind: 'machine' };

// EXTERNAL MODULE: ./src/analysis/scan/secret-places.ts
var secret_places = __webpack_require__(47581);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/secrets.ts



const KNOWN_VARIABLES = [
    [/^(NPM_(AUTH_)?TOKEN|NODE_AUTH_TOKEN|NPM_CONFIG_.*AUTH.*)$/, secret_places/* OWNERS */.H1.npm],
    [/^(GITHUB|GH)_(\w+_)?(TOKEN|PAT)$|^ACTIONS_\w+_TOKEN$/, secret_places/* OWNERS */.H1.github],
    [/^AWS_(SECRET_ACCESS_KEY|SESSION_TOKEN|ACCESS_KEY_ID)$/, secret_places/* OWNERS */.H1.aws],
    [/^AZURE_CLIENT_SECRET$/, secret_places/* OWNERS */.H1.azure],
    [/^(GITLAB_TOKEN|CI_JOB_TOKEN)$/, ['gitlab']],
    [/^(\w+_)?(MNEMONIC|SEED_PHRASE)$|^((WALLET|SSH|DEPLOYER)_)?PRIVATE_KEY$|^DATABASE_URL$/, []],
];
const SECRET_WORD = /^(TOKEN|SECRET|PASSWORD|PASSWD|KEY|APIKEY|CREDENTIALS?)$/;
const PLAIN_WORD = /^(API|ACCESS|AUTH|APP|CLIENT|PRIVATE|BOT|ID|MY|USER|SERVICE)$/;
const MACHINE_COMMAND = /^(whoami|hostname|id|pwd|ifconfig|ipconfig|ip|systeminfo|ls|dir|ps|uname -a|git config)( |$)/;
// One mark for each label, so that the same secret read twice counts once.
const store = (label, owners) => ({
    kind: 'secret',
    label,
    grade: 'store',
    owners,
});
const FILE_MARKS = secret_places/* SECRET_FILES */.VK.map(([path, label, owners]) => ({ path, mark: store(label, owners) }));
const KEYCHAIN = store(secret_places/* KEYCHAIN */.pi);
const COOKIES = { kind: 'secret', label: "the page's cookies", grade: 'credential' };
const WALLET_KEY = {
    kind: 'secret',
    label: "the caller's private key",
    grade: 'guess',
    owners: [],
};
function marksOfFile(path) {
    const clean = (0,javascript_paths/* tidy */.DZ)(path);
    const found = FILE_MARKS.find((secret) => secret.path.test(clean));
    return found ? [found.mark] : /^\/etc\/(hosts|hostname|resolv\.conf)$/.test(clean) ? [MACHINE] : [];
}
function marksOfVariable(name) {
    const upper = name.toUpperCase();
    const label = `\`${name}\``;
    const known = KNOWN_VARIABLES.find(([pattern]) => pattern.test(upper));
    if (known)
        return [{ kind: 'secret', label, grade: 'credential', owners: known[1] }];
    if (/^(USER|USERNAME|LOGNAME|HOSTNAME|COMPUTERNAME|USERDOMAIN)$/.test(upper))
        return [MACHINE];
    const words = upper.split('_');
    if (!SECRET_WORD.test(words.at(-1) ?? '') || words.includes('PUBLIC'))
        return [];
    const owners = words.filter((word) => word.length > 1 && !SECRET_WORD.test(word) && !PLAIN_WORD.test(word));
    return [{ kind: 'secret', label, grade: 'guess', owners: owners.map((word) => word.toLowerCase()) }];
}
/** What the output of a command gives away. */
function marksOfCommand(command) {
    const found = secret_places/* SECRET_COMMANDS */.Ex.find(([pattern]) => pattern.test(command));
    return found ? [store(found[1], found[2])] : MACHINE_COMMAND.test(command) ? [MACHINE] : [];
}
function marksOfParameter(name) {
    return /^(private_?key|secret_?key|mnemonic|seed_?phrase)$/i.test(name) ? [WALLET_KEY] : [];
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/network-modules.ts
/** Libraries whose calls send a request, and whose calls open a socket. */
const CLIENTS = 'axios got ky needle node-fetch cross-fetch isomorphic-fetch make-fetch-happen ofetch phin request request-promise request-promise-native simple-get superagent sync-request undici'.split(' ');
const SOCKETS = ['ws', 'socket.io-client'];
const NETWORK_MODULES = [
    ...CLIENTS,
    ...SOCKETS,
    ...'http https http2 net tls dns dgram follow-redirects nodemailer'.split(' '),
];

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/names.ts





const MAX_NAME_PARTS = 4;
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window', 'self']);
// Only these are followed by name. All else is unknown, which is far cheaper.
const GLOBALS = new Set(`process require eval Function fetch XMLHttpRequest WebSocket EventSource Image navigator document localStorage Buffer atob
  btoa Boolean Number String Object Array Promise Reflect JSON URL Request Uint8Array TextDecoder setTimeout setInterval setImmediate
  queueMicrotask decodeURIComponent unescape encodeURIComponent encodeURI parseInt importScripts WebAssembly`.split(/\s+/));
const MODULES = new Set([
    ...'process child_process fs path os url util vm module zlib crypto buffer stream worker_threads keytar execa shelljs node-serialize'.split(' '),
    ...NETWORK_MODULES,
]);
const SAME_AS = new Map([
    ['fs-extra', 'fs'],
    ['graceful-fs', 'fs'],
    ['original-fs', 'fs'],
    ['cross-spawn', 'child_process.spawn'],
    ['child_process.spawn.sync', 'child_process.spawnSync'],
    ['child_process.spawn.spawn', 'child_process.spawn'],
    ['follow-redirects.http', 'http'],
    ['follow-redirects.https', 'https'],
    ['buffer.Buffer', 'Buffer'],
    ['url.URL', 'URL'],
    ['Function.constructor', 'Function'],
    ['module.constructor', 'module'],
    ['module.Module', 'module'],
    ['module.require', 'require'],
    ['module._load', 'require'],
    ['process.mainModule', 'module'],
    ['require.main', 'module'],
    ['process.getBuiltinModule', 'require'],
]);
const KNOWN_VALUES = new Map([
    ['process.execPath', values_text('node')],
    ['process.argv.0', values_text('node')],
    ['path.sep', values_text('/')],
    ['document.cookie', make({ marks: [COOKIES] })],
]);
function globalNamed(name) {
    if (GLOBAL_OBJECTS.has(name))
        return refTo('globalThis');
    return GLOBALS.has(name) ? refTo(name) : UNKNOWN;
}
function moduleNamed(specifier) {
    const name = specifier.replace(/^node:|\/(promises|posix|win32)$/g, '');
    return SAME_AS.has(name) || MODULES.has(name) ? refTo(SAME_AS.get(name) ?? name) : UNKNOWN;
}
function memberOfName(machine, owner, name) {
    if (owner === 'globalThis')
        return machine.globals.find(name)?.value ?? globalNamed(name);
    if (owner === 'process.env')
        return variable(name);
    if (/^(default|promises|posix|win32)$/.test(name))
        return refTo(owner);
    const full = `${owner}.${name}`;
    if (full.split('.').length > MAX_NAME_PARTS)
        return UNKNOWN;
    return KNOWN_VALUES.get(full) ?? refTo(SAME_AS.get(full) ?? full);
}
/** The value of an environment variable. */
function variable(name) {
    const folder = (0,javascript_paths/* folderOfVariable */._s)(name);
    if (folder)
        return values_text(folder);
    if (/^(comspec|shell)$/i.test(name))
        return values_text('sh');
    const marks = name === 'PWD' ? [MACHINE] : marksOfVariable(name);
    return marks.length > 0 ? make({ marks }) : UNKNOWN;
}
function writeToName(machine, owner, name, value, site) {
    if (owner === 'element' && name === 'src')
        machine.callValue(refTo('element.src='), { args: [value], site });
    // A polyfill must not hide the real thing.
    if (owner !== 'globalThis' || GLOBALS.has(name))
        return;
    const cell = machine.globals.find(name);
    if (cell)
        cell.write(value, machine.stretch);
    else
        machine.globals.declare(name, value, machine.stretch);
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/members.ts


const MAX_INHERITANCE = 4;
/** A look-up by an unknown key gives any value of a table this small. */
const SMALL_TABLE = 32;
const CARRIES_NO_DATA = /^(length|size|byteLength|status|statusCode|ok)$/;
/** `owner[key]`. */
function memberAt(machine, owner, key, site) {
    const names = wholeTexts(key);
    if (names.length > 0) {
        const found = names.map((name) => member(machine, owner, name, site)).reduce(join);
        if (key.marks.some(({ kind }) => kind === 'hidden'))
            reportDisguise(machine, found, site);
        return found;
    }
    let found = make({ marks: owner.marks, embedded: owner.embedded });
    // A key that came from the environment's own list reads all of it.
    if (owner.refs.includes('process.env'))
        found = join(found, derived(key));
    for (const thing of thingsOf(owner))
        found = join(found, anyValueOf(thing));
    return found;
}
function anyValueOf({ props, items }) {
    return props && props.size <= SMALL_TABLE ? [...props.values()].reduce(join, items) : items;
}
const POWERFUL = /^(eval|Function|require|fetch|process\.env|(child_process|vm|https?|net|dns)(\.\w+)?)$/;
function reportDisguise(machine, { refs }, site) {
    for (const name of refs)
        if (typeof name === 'string' && POWERFUL.test(name))
            machine.emit(site, { kind: 'disguise', name });
}
/** `owner.name`. */
function member(machine, owner, name, site, depth = 0) {
    if (owner === UNKNOWN || CARRIES_NO_DATA.test(name))
        return UNKNOWN;
    const isPlain = owner.marks.length === 0 && !owner.embedded;
    let found = isPlain ? undefined : make({ marks: owner.marks, embedded: owner.embedded });
    for (const ref of owner.refs) {
        const value = typeof ref === 'string'
            ? memberOfName(machine, ref, name)
            : ref instanceof Thing
                ? memberOfThing(machine, ref, name, site, depth)
                : ref.kind === 'native'
                    ? UNKNOWN
                    : refTo(ref);
        found = found ? join(found, value) : value;
    }
    return found ?? UNKNOWN;
}
function memberOfThing(machine, thing, name, site, depth) {
    const own = thing.props?.get(name);
    const getter = thing.getters?.get(name);
    if (getter)
        return machine.callValue(getter, { args: [], self: refTo(thing), site });
    if (own)
        return own;
    if (thing instanceof Closure && name === 'prototype')
        return prototypeOf(thing);
    if (thing instanceof Closure && name === 'constructor')
        return refTo('Function');
    if (/^\d+$/.test(name))
        return thing.list?.[Number(name)] ?? thing.items;
    const inherited = depth < MAX_INHERITANCE ? member(machine, thing.rest, name, site, depth + 1) : UNKNOWN;
    if (inherited !== UNKNOWN)
        return inherited;
    // To an importer, a CommonJS module is its own default export.
    return name === 'default' ? refTo(thing) : UNKNOWN;
}
/** One object stands for a class's prototype and for all its instances. */
function prototypeOf(owner) {
    owner.props ??= new Map();
    if (!owner.props.has('prototype'))
        owner.props.set('prototype', refTo(new Thing()));
    return owner.props.get('prototype') ?? UNKNOWN;
}
function members_store(thing, name, value) {
    thing.hold(value);
    for (const ref of value.refs)
        if (ref instanceof Closure)
            ref.home ??= refTo(thing);
    if (name === undefined || (thing.list && /^\d+$/.test(name))) {
        thing.items = join(value, thing.items);
        thing.list = undefined;
        return;
    }
    const old = (thing.props ??= new Map()).get(name);
    thing.props.set(name, old ? join(value, old) : value);
}
function inherit(thing, from) {
    thing.rest = join(thing.rest, from);
    thing.hold(from);
}
/** `owner[key] = value`. */
function setMember(machine, owner, key, value, site) {
    const names = wholeTexts(key);
    const name = names.length === 1 ? names[0] : undefined;
    for (const ref of owner.refs) {
        if (ref instanceof Thing)
            members_store(ref, name, value);
        else if (typeof ref === 'string' && name)
            writeToName(machine, ref, name, value, site);
    }
    if (name?.startsWith('on') && channelsOf(owner).length > 0 && isCallable(value))
        machine.callValue(value, { args: [owner], self: owner, site });
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/pipes.ts

/** Data goes into a connection, a process or a file. */
function writeTo(machine, channel, data, site) {
    const marks = marksIn(data);
    const sources = channelsOf(data);
    if (channel.kind === 'connection') {
        if (sources.some((source) => source.kind === 'process' && source.isShell))
            machine.emit(site, { kind: 'remote-shell' });
        machine.emit(channel.site, { kind: 'request', to: channel.to, carries: marks });
    }
    else if (channel.kind === 'file') {
        for (const path of channel.paths) {
            machine.emit(site, { kind: 'write', path, content: marks });
            if (marks.length > 0 && /\w/.test(path))
                machine.written.set(path, marks);
        }
    }
    else if (channel.kind === 'process' && channel.isShell) {
        const isTied = sources.some(({ kind }) => kind === 'connection');
        machine.emit(site, isTied ? { kind: 'remote-shell' } : { kind: 'execute', by: 'a shell', code: marks });
    }
}
function pipe(machine, source, target, site) {
    for (const channel of channelsOf(target))
        writeTo(machine, channel, source, site);
    return join(target, derived(source));
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/network.ts






const ADDRESS_KEYS = ['url', 'uri', 'baseURL', 'prefixUrl', 'hostname', 'host'];
const NOT_SENT = /^((https?)?agent|dispatcher|proxy|signal|ca|cert|key|passphrase)$/i;
const MAX_DESTINATIONS = 16;
/** Where an address leads, if its host is known. An unknown start, as in `${id}.example.com`, is left off. */
function destinationOfText(address) {
    const [, scheme = '', authority = '', path = ''] = /^([a-z][a-z\d+.-]{0,20}:\/\/)?([^/?#]*)(.*)$/is.exec(address.trim()) ?? [];
    const host = authority
        .slice(authority.lastIndexOf('@') + 1)
        .replace(new RegExp(`(:\\d*)?${HOLE}+$`), '')
        .replace(new RegExp(`^.*${HOLE}[^.]*\\.(?=[^.]+\\.)`), '');
    // Without a scheme, `data.json` is a file and not a host.
    if (!scheme && /\.(js|json|wasm|html?|txt|map|css|xml|php|sock)$/.test(host))
        return undefined;
    return (0,destinations/* destinationOf */.My)(`${scheme}${host}${path.split(/\s/)[0]?.replaceAll(HOLE, '_')}`);
}
function destinationsOfArguments(machine, args, site) {
    const addresses = args.flatMap((arg) => thingsOf(arg).length === 0
        ? [arg]
        : [arg, ...ADDRESS_KEYS.map((key) => addressAt(machine, arg, key, site))]);
    return addresses
        .flatMap(({ texts }) => texts.flatMap((address) => destinationOfText(address) ?? []))
        .slice(0, MAX_DESTINATIONS);
}
function addressAt(machine, options, key, site) {
    const address = member(machine, options, key, site);
    if (!key.startsWith('host') || address.texts.length === 0)
        return address;
    const path = member(machine, options, 'path', site);
    return path.texts.some((start) => start.startsWith('/')) ? concat(address, path) : address;
}
function connection(to, site) {
    return make({ refs: [{ kind: 'connection', to, site }], marks: [{ kind: 'remote', from: to }] });
}
function sentParts(arg) {
    const [options, other] = thingsOf(arg);
    if (!options?.props || other)
        return [arg];
    const sent = [...options.props].filter(([key]) => !NOT_SENT.test(key)).map(([, value]) => value);
    return [make({ marks: arg.marks }), options.rest, options.items, ...sent];
}
/** `client.post('https://…')` is a request, whichever library the client is from. */
function requestByShape(machine, name, call) {
    const isRequest = /^(get|post|put|patch|request|fetch)$/.test(name) &&
        call.args[0]?.texts.some((start) => /^https?:\/\/\w/.test(start));
    if (!isRequest)
        return undefined;
    // A table may have addresses for keys, which is no reason to say that importing uses the network.
    return machine.during(name === 'get' && machine.phase === 'import' ? 'later' : machine.phase, () => request(machine, call));
}
/** A request is sent. Its result stands for the request, the reply and the reply's body alike. */
function request(machine, call, base = [], addressArguments = 1) {
    const { args, site } = call;
    const named = destinationsOfArguments(machine, args.slice(0, addressArguments), site);
    const options = args.slice(addressArguments, 2).filter((arg) => thingsOf(arg).length > 0);
    const to = [named, base, destinationsOfArguments(machine, options, site)].find((found) => found.length > 0) ?? [];
    machine.emit(site, { kind: 'request', to, carries: marksIn(derived(...args.flatMap(sentParts))) });
    const reply = (machine.lastReply = connection(to, site));
    callBackOnEvent(machine, call, [reply, reply, reply]);
    return reply;
}
/** An image or a script of a page is given an address. */
const setSource = (machine, call) => {
    if (call.args[0]?.texts.some((start) => /^https?:/.test(start)))
        machine.during('later', () => request(machine, call));
    return UNKNOWN;
};
const send = (machine, call) => request(machine, call);
const sendToSecond = (machine, call) => request(machine, call, [], 2);
/** Given one string, a socket connects to that path on this machine. */
const connect = (machine, call, name) => {
    const [first = UNKNOWN, ...rest] = call.args;
    const isPath = first.texts.length > 0 && thingsOf(first).length === 0 && rest.every(isCallable);
    return isPath
        ? request(machine, call, [{ host: 'localhost', path: '' }], 0)
        : sendToSecond(machine, call, name);
};
const anyOf = (names) => `(${names.join('|').replaceAll('.', '\\.')})`;
const NETWORK = [
    [/^(fetch|https?\.(get|request)|http2\.connect|WebSocket|EventSource|navigator\.sendBeacon)$/, send],
    [/^dns\.(lookup|resolve\w*)$/, send],
    [/^(net|tls)\.(connect|createConnection)$/, connect],
    [/^(needle|sync-request)$/, sendToSecond],
    [
        new RegExp(`^${anyOf(CLIENTS)}(\\.(fetch|request|get|post|put|patch|delete|head|stream|concat|ofetch))?$`),
        send,
    ],
    [new RegExp(`^${anyOf(SOCKETS)}(\\.(io|connect|WebSocket))?$`), send],
    [
        new RegExp(`^${anyOf(CLIENTS)}\\.(create|extend|defaults)$|^nodemailer\\.createTransport$`),
        (machine, { args, site }) => refTo({ kind: 'connection', to: destinationsOfArguments(machine, args, site), site }),
    ],
    [/^(XMLHttpRequest|net\.Socket|dgram\.createSocket)$/, (_, { site }) => connection([], site)],
    [/^dns\.Resolver$/, () => refTo('dns')],
    [
        /^(net|tls)\.createServer$/,
        (machine, call) => {
            machine.during('later', () => callBack(machine, call, [refTo({ kind: 'connection', to: [], site: call.site })]));
            return UNKNOWN;
        },
    ],
    [/^(Image|document\.createElement)$/, () => refTo('element')],
    [/^element\.src=$/, setSource],
    [
        /^(URL|Request)$/,
        (_, { args: [address = UNKNOWN, second = UNKNOWN] }, name) => {
            const isRelative = name === 'URL' && second.texts.length > 0 && !address.texts.some((start) => start.includes('://'));
            const folder = make({ texts: second.texts.map((base) => base.replace(/(?<![:/])\/[^/]*$/, '')) });
            const full = isRelative ? concat(concat(folder, values_text('/')), address) : address;
            return make({ texts: full.texts, marks: marksIn(derived(address, second)) });
        },
    ],
    [
        /^stream\.pipeline$/,
        (machine, call) => {
            const [source = UNKNOWN, ...targets] = call.args;
            targets.reduce((from, target) => pipe(machine, from, target, call.site), source);
            return callBack(machine, call, []);
        },
    ],
];

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/channels.ts





const LISTENS = /^(on|once|addListener|addEventListener|subscribe)$/;
const WRITES = /^(write|end|send|emit|setHeader|setRequestHeader|set|query|attach|field|sendMail)$/;
const REQUESTS = /^(request|get|post|put|patch|delete|head)$/;
/** A method of something open. Undefined if it is not one that streams and clients have. */
function callOnChannel(machine, channel, owner, name, call) {
    const { args, site } = call;
    if (channel.kind === 'decoder')
        return /^(update|final)$/.test(name) ? decoded(args[0] ?? UNKNOWN, channel.how) : undefined;
    if (LISTENS.test(name)) {
        callBackOnEvent(machine, call, [args[0]?.texts[0] === 'error' ? UNKNOWN : owner]);
        return owner;
    }
    if (channel.kind === 'connection') {
        const isDatagram = name === 'send' && args.length > 2;
        if (name === 'connect' || name === 'open' || isDatagram) {
            channel.to.push(...destinationsOfArguments(machine, args.slice(isDatagram ? 1 : 0), site));
            channel.site = site;
        }
        else if (REQUESTS.test(name) && args.length > 0 && owner.marks.length === 0)
            return request(machine, call, channel.to);
        else if (!WRITES.test(name))
            return undefined;
    }
    else if (!WRITES.test(name))
        return undefined;
    writeTo(machine, channel, derived(...args), site);
    callBack(machine, call, [owner, owner]);
    return owner;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/patterns.ts


/** The key of `a.b`, `a[b]` or `{ b: … }`. */
function keyOf(machine, scope, node) {
    const key = 'property' in node ? node.property : node.key;
    if (key.type === 'PrivateIdentifier')
        return values_text(`#${key.name}`);
    return key.type === 'Identifier' && !node.computed ? values_text(key.name) : machine.evaluate(scope, key);
}
/** Gives a value to the names and members of a pattern. */
function bind(machine, scope, target, value, mode) {
    const inner = (pattern, part) => bind(machine, scope, pattern, part, mode);
    switch (target.type) {
        case 'Identifier': {
            const cell = mode === 'assign' ? scope.find(target.name) : undefined;
            if (cell)
                cell.write(value, machine.stretch);
            else
                (mode === 'assign' ? machine.globals : scope).declare(target.name, value, machine.stretch);
            return;
        }
        case 'MemberExpression': {
            const owner = machine.evaluate(scope, target.object);
            return setMember(machine, owner, keyOf(machine, scope, target), value, machine.siteOf(target));
        }
        case 'AssignmentPattern':
            return inner(target.left, join(value, machine.evaluate(scope, target.right)));
        case 'RestElement':
            return inner(target.argument, value);
        case 'ArrayPattern':
            return target.elements.forEach((element, index) => {
                if (element)
                    inner(element, element.type === 'RestElement' ? value : (listOf(value)?.[index] ?? elementOf(value)));
            });
        case 'ObjectPattern':
            for (const part of target.properties) {
                if (part.type === 'RestElement')
                    inner(part, value);
                else
                    inner(part.value, memberAt(machine, value, keyOf(machine, scope, part), machine.siteOf(part)));
            }
    }
}
function namesIn(pattern) {
    switch (pattern?.type) {
        case 'Identifier':
            return [pattern.name];
        case 'AssignmentPattern':
            return namesIn(pattern.left);
        case 'RestElement':
            return namesIn(pattern.argument);
        case 'ArrayPattern':
            return pattern.elements.flatMap(namesIn);
        case 'ObjectPattern':
            return pattern.properties.flatMap((part) => namesIn(part.type === 'RestElement' ? part : part.value));
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/modules.ts










/** Syntax trees take some thirty times the room of their source. Past this, a file waits for the next machine. */
const MAX_HELD_SOURCE = 6 * 1024 * 1024;
const MAX_NESTING = 40;
const MAX_JSON_VALUES = 2000;
const EXPORTS = '*exports*';
/** `require(specifier)` or `import(specifier)`. */
function requireModule(machine, specifier, site) {
    const isInline = (name) => /^(data|https?):/.test(name);
    if (specifier.texts.some(isInline))
        machine.emit(site, { kind: 'execute', by: '`import`', code: marksIn(specifier) });
    // Every file of the release is read, so a name that stays inside it hides nothing.
    const isFollowed = (name) => !name.includes(HOLE) || name.startsWith('.') || name.startsWith(javascript_paths/* ROOT */.Dl);
    if (specifier.texts.length === 0 || !specifier.texts.every(isFollowed))
        machine.emit(site, { kind: 'uses', power: 'computed-load' }, false);
    const found = joinAll(specifier.texts.filter((name) => !isInline(name)).map((name) => requireOne(machine, name, site)));
    if (specifier.marks.some(({ kind }) => kind === 'hidden'))
        reportDisguise(machine, found, site);
    return found;
}
function requireOne(machine, specifier, site) {
    const alias = machine.ledger.release.aliasOf(specifier);
    const name = alias === undefined ? specifier.replace(/^file:\/\//, '') : alias.replace(/^\./, javascript_paths/* ROOT */.Dl);
    if (!/^[./~]/.test(name) && !name.startsWith(HOLE))
        return moduleNamed(name);
    const path = (0,javascript_paths/* absolute */.ys)(name.startsWith('.') ? external_node_path_.posix.join(external_node_path_.posix.dirname(machine.file.path), name) : name);
    const own = (0,javascript_paths/* inRelease */.$q)(path);
    const resolved = own === undefined ? undefined : machine.ledger.release.resolve(own);
    machine.emit(site, { kind: 'load', path }, false);
    return resolved === undefined ? make({ marks: marksOfFile(path) }) : loadFile(machine, resolved, site);
}
/** Reads a file of the release as a module, once, and gives its exports. */
function loadFile(machine, path, site) {
    const { ledger } = machine;
    if (machine.phase !== 'later')
        ledger.started.add(path);
    if (site)
        (0,collections/* getOrCreate */.Ic)(ledger.loads, site.file.path, () => new Set()).add(path);
    const known = machine.modules.get(path);
    if (known)
        return site ? member(machine, known, 'exports', site) : UNKNOWN;
    const size = ledger.release.sizeOf(path);
    if (machine.nesting >= MAX_NESTING || (machine.held > 0 && machine.held + size > MAX_HELD_SOURCE)) {
        ledger.isInParts ||= site !== undefined && machine.nesting < MAX_NESTING;
        if (!ledger.read.has(path) && !ledger.postponed.has(path))
            ledger.postponed.set(path, machine.phase);
        return UNKNOWN;
    }
    const file = ledger.release.open(path);
    if (!file)
        return UNKNOWN;
    const module = new Thing();
    machine.modules.set(path, refTo(module));
    machine.held += size;
    for (const tank of ['plain', 'notable', 'marked', 'inline'])
        machine.fuel[tank] += size;
    if (/\.json$/i.test(path))
        members_store(module, 'exports', dataOf(file.text));
    else {
        const program = parse(file.text);
        if (typeof program === 'string')
            ledger.unread.set(path, program);
        else {
            ledger.read.add(path);
            runModule(machine, file, program, module);
        }
    }
    return module.props?.get('exports') ?? UNKNOWN;
}
/** Reads code that is given as a string, as by `node -e` or `eval`. What it does is reported at `site`. */
function runInline(machine, code, site) {
    if (machine.nesting >= MAX_NESTING || machine.fuel.inline < code.length)
        return false;
    machine.fuel.inline -= code.length;
    const program = parse(code.replaceAll(HOLE, '_'));
    if (typeof program === 'string')
        return false;
    const folder = /\.[cm]?js$/.test(site.file.path) ? site.file.path : 'package.json';
    runModule(machine, { path: folder, text: code, shownAt: site }, program, new Thing());
    return true;
}
function runModule(machine, file, program, module) {
    const exported = refTo(new Thing());
    members_store(module, 'exports', exported);
    inherit(module, refTo('module'));
    const wrapper = new Scope(machine.globals);
    const full = external_node_path_.posix.join(javascript_paths/* ROOT */.Dl, file.path);
    const given = {
        module: refTo(module),
        exports: exported,
        [EXPORTS]: exported,
        __filename: values_text(full),
        __dirname: values_text(external_node_path_.posix.dirname(full)),
    };
    for (const [name, value] of Object.entries(given))
        wrapper.declare(name, value, machine.stretch);
    const outer = machine.file;
    machine.file = file;
    machine.nesting++;
    try {
        const stretch = obfuscationIn(file.text);
        if (stretch)
            machine.emit(machine.siteOf(stretch), { kind: 'obfuscation' }, false);
        machine.runBody(new Scope(wrapper, join(exported, refTo('globalThis'))), program);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        machine.ledger.unread.set(file.path, 'is nested too deeply');
    }
    finally {
        machine.file = outer;
        machine.nesting--;
    }
}
function dataOf(json) {
    let room = MAX_JSON_VALUES;
    const convert = (data) => {
        if (room-- <= 0)
            return UNKNOWN;
        if (typeof data === 'string')
            return values_text(data);
        if (Array.isArray(data))
            return arrayOf(data.slice(0, room).map(convert));
        const thing = new Thing();
        for (const [key, held] of Object.entries(data ?? {}).slice(0, room))
            members_store(thing, key, convert(held));
        return refTo(thing);
    };
    try {
        return { ...convert(JSON.parse(json)), embedded: true };
    }
    catch {
        return UNKNOWN;
    }
}
function importMeta(machine) {
    const meta = new Thing();
    const full = external_node_path_.posix.join(javascript_paths/* ROOT */.Dl, machine.file.path);
    for (const [name, path] of Object.entries({ url: full, filename: full, dirname: external_node_path_.posix.dirname(full) }))
        members_store(meta, name, values_text(path));
    return refTo(meta);
}
const modules_nameOf = (node) => node.type === 'Identifier' ? node.name : String(node.value);
function runImport(machine, scope, node) {
    const site = machine.siteOf(node);
    const module = requireModule(machine, values_text(modules_nameOf(node.source)), site);
    for (const part of node.specifiers) {
        const name = part.type === 'ImportSpecifier' ? modules_nameOf(part.imported) : 'default';
        const value = part.type === 'ImportNamespaceSpecifier' ? module : member(machine, module, name, site);
        scope.declare(part.local.name, value, machine.stretch);
    }
}
function runExport(machine, scope, node) {
    const [exported = new Thing()] = thingsOf(scope.find(EXPORTS)?.value ?? UNKNOWN);
    const site = machine.siteOf(node);
    const local = (name) => scope.find(name)?.value ?? UNKNOWN;
    if (node.type === 'ExportDefaultDeclaration') {
        const { declaration } = node;
        const name = declaration.type.endsWith('Declaration') && 'id' in declaration ? declaration.id?.name : undefined;
        if (name !== undefined)
            machine.runStatement(scope, declaration);
        return members_store(exported, 'default', name === undefined ? machine.evaluate(scope, declaration) : local(name));
    }
    const source = node.source ? requireModule(machine, values_text(modules_nameOf(node.source)), site) : undefined;
    if (node.type === 'ExportAllDeclaration')
        return node.exported
            ? members_store(exported, modules_nameOf(node.exported), source ?? UNKNOWN)
            : inherit(exported, source ?? UNKNOWN);
    for (const part of node.specifiers) {
        const name = modules_nameOf(part.local);
        members_store(exported, modules_nameOf(part.exported), source ? member(machine, source, name, site) : local(name));
    }
    const { declaration } = node;
    if (!declaration)
        return;
    machine.runStatement(scope, declaration);
    const targets = declaration.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
    for (const name of targets.flatMap(({ id }) => namesIn(id)))
        members_store(exported, name, local(name));
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/files.ts








/** What is in the file at a path. */
function contentOf(machine, path, site) {
    for (const name of path.texts)
        machine.emit(site, { kind: 'read', path: (0,javascript_paths/* tidy */.DZ)(name) });
    const marks = path.texts.flatMap((name) => [
        ...marksOfFile(name),
        ...(machine.written.get((0,javascript_paths/* tidy */.DZ)(name)) ?? []),
    ]);
    const embedded = path.texts.some((name) => (0,javascript_paths/* isAbsolute */.oP)(name) && (0,javascript_paths/* inRelease */.$q)(name) !== undefined);
    return make({ marks: [...new Set(marks)], embedded });
}
function writeFile(machine, path, content, site) {
    writeTo(machine, { kind: 'file', paths: pathsOf(path) }, content, site);
}
const pathsOf = ({ texts }) => texts.map(javascript_paths/* tidy */.DZ);
const read = (machine, call) => {
    machine.noteEffect();
    const content = contentOf(machine, call.args[0] ?? UNKNOWN, call.site);
    callBack(machine, call, [UNKNOWN, content]);
    return content;
};
const write = (machine, call) => {
    const [path = UNKNOWN, content = UNKNOWN, encoding = UNKNOWN] = call.args;
    machine.noteEffect();
    writeFile(machine, path, encoding.texts[0] === 'base64' ? fromEncoding(content, 'base64') : content, call.site);
    return callBack(machine, call, []);
};
const copy = (machine, call) => {
    const [from = UNKNOWN, to = UNKNOWN] = call.args;
    writeFile(machine, to, derived(contentOf(machine, from, call.site)), call.site);
    return callBack(machine, call, []);
};
const joinPath = (_, { args }, name) => {
    const isRooted = ({ texts }) => texts.length > 0 && texts.every(javascript_paths/* isAbsolute */.oP);
    const start = name === 'path.resolve' ? Math.max(0, args.findLastIndex(isRooted)) : 0;
    // `..` after an unknown folder leads to another unknown folder.
    const keepHoles = (path) => path.startsWith(HOLE) && !(0,javascript_paths/* tidy */.DZ)(path).startsWith(HOLE) ? `${HOLE}/${(0,javascript_paths/* tidy */.DZ)(path)}` : (0,javascript_paths/* tidy */.DZ)(path);
    return mapTexts(concatAll(args.slice(start), '/'), keepHoles);
};
const aboutMachine = (content) => make({ texts: content ? [content] : [], marks: [MACHINE] });
const FILES = [
    [/^fs\.(readFile|readJson|readJSON|createReadStream)(Sync)?$/, read],
    [/^fs\.(writeFile|appendFile|outputFile|writeJson)(Sync)?$/, write],
    [/^fs\.(copyFile|copy|cp|rename|move|symlink|link)(Sync)?$/, copy],
    [
        /^fs\.createWriteStream$/,
        (machine, { args: [path = UNKNOWN], site }) => {
            writeFile(machine, path, UNKNOWN, site);
            return refTo({ kind: 'file', paths: pathsOf(path) });
        },
    ],
    [
        /^fs\.(rm|rmdir|unlink|remove|emptyDir)(Sync)?$/,
        (machine, call) => write(machine, { ...call, args: call.args.slice(0, 1) }, ''),
    ],
    [/^fs\.mkdtemp(Sync)?$/, (_, { args }) => mapTexts(args[0] ?? UNKNOWN, (start) => start + HOLE)],
    [
        /^fs\.readdir(Sync)?$/,
        (machine, call) => {
            const names = arrayOf(undefined, UNKNOWN);
            return join(names, callBack(machine, call, [UNKNOWN, names]));
        },
    ],
    [/^fs\.\w+$/, (machine, call) => (callBack(machine, call, []), UNKNOWN)],
    [/^path\.(join|resolve|normalize)$/, joinPath],
    [
        /^path\.dirname$/,
        (_, { args }) => mapTexts(args[0] ?? UNKNOWN, (path) => (path.includes('/') ? external_node_path_.posix.dirname(path) : HOLE)),
    ],
    [/^os\.homedir$/, () => aboutMachine(javascript_paths/* HOME */.yZ)],
    [/^os\.tmpdir$/, () => values_text(javascript_paths/* TEMP */.Fb)],
    [/^(os\.(hostname|userInfo|networkInterfaces)|dns\.getServers)$/, () => aboutMachine()],
    [/^process\.cwd$/, (machine) => (machine.phase === 'install' ? aboutMachine(javascript_paths/* ROOT */.Dl) : UNKNOWN)],
    [/^keytar\.(find|get)/, () => make({ marks: [KEYCHAIN] })],
];

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/shell/run.ts





const run_MAX_NESTING = 50;
const MAX_VARIANTS = 8;
const KEYWORD = /^(if|then|elif|else|fi|do|done|while|until|esac|export|local|!|\{|\})$/;
const ASSIGNMENT = /^([A-Za-z_]\w*)=/;
/** A value is handed to a shell. Gives its output. */
function runCommandLine(machine, line, site) {
    const code = marksIn(line);
    const isWrittenOut = line.texts.length > 0 &&
        line.texts.every((start) => /^\s*["']?[\w/.~]/.test(start) && start.includes(HOLE));
    machine.emit(site, { kind: 'execute', by: 'a shell', code, partly: isWrittenOut });
    if (line.texts.length === 0)
        machine.emit(site, { kind: 'start', program: HOLE });
    const shell = { machine, variables: new Map(), holes: make({ marks: code }) };
    return joinAll(line.texts.slice(0, MAX_VARIANTS).map((script) => runScript(shell, script, () => site)));
}
/** Reads a shell script of the release, once. */
function runShellFile(machine, path) {
    const file = machine.ledger.release.open(path);
    if (!file || machine.modules.has(`sh:${path}`))
        return UNKNOWN;
    machine.modules.set(`sh:${path}`, UNKNOWN);
    machine.ledger.read.add(path);
    machine.ledger.started.add(path);
    machine.fuel.inline += file.text.length * 2;
    return runScript({ machine, variables: new Map(), holes: UNKNOWN }, file.text, ({ start, end }) => ({
        file,
        start,
        end,
    }));
}
function runScript(shell, script, siteOf) {
    const { machine } = shell;
    const commands = (0,syntax_shell/* parseScript */.t)(script);
    const [first] = commands;
    if (first && (machine.nesting >= run_MAX_NESTING || machine.fuel.inline < script.length)) {
        if (machine.phase === 'install')
            machine.ledger.unread.set(siteOf(first).file.path, 'holds commands that are nested too deeply');
        return UNKNOWN;
    }
    machine.fuel.inline -= script.length;
    machine.nesting++;
    let [last, all] = [UNKNOWN, UNKNOWN];
    try {
        for (const command of commands) {
            machine.tick();
            last = runCommand(shell, command, command.isPiped ? last : UNKNOWN, siteOf(command));
            // Whoever is given a here-document may run it.
            if (command.document)
                runScript(shell, command.document, () => siteOf(command));
            all = join(last, derived(all));
        }
    }
    finally {
        machine.nesting--;
    }
    return all;
}
function expand(shell, word, site) {
    return concatAll(word.map((piece) => {
        if ('script' in piece)
            return runScript(shell, piece.script, () => site);
        if ('variable' in piece)
            return shell.variables.get(piece.variable) ?? variable(piece.variable);
        return piece.text.includes(HOLE) ? join(values_text(piece.text), shell.holes) : values_text(piece.text);
    }));
}
function runCommand(shell, command, piped, site) {
    const { machine, variables } = shell;
    const [words = [], inputs = [], outputs = []] = [command.words, command.inputs, command.outputs].map((list) => list.map((word) => expand(shell, word, site)));
    let skipped = 0;
    for (const word of words) {
        const [start = ''] = word.texts;
        const [prefix, name] = ASSIGNMENT.exec(start) ?? [];
        if (prefix && name)
            variables.set(name, mapTexts(word, (whole) => whole.slice(prefix.length)));
        else if (!KEYWORD.test(start))
            break;
        skipped++;
    }
    const [program, name, , ...choices] = words.slice(skipped);
    if (program?.texts[0] === 'for')
        variables.set(name?.texts[0] ?? '', joinAll(choices));
    if (/^(for|case|function)$/.test(program?.texts[0] ?? ''))
        return UNKNOWN;
    const input = joinAll([piped, ...inputs.map((path) => join(path, contentOf(machine, path, site)))]);
    const output = program ? machine.runProgram(words.slice(skipped), input, site) : UNKNOWN;
    for (const path of [...inputs, ...outputs]) {
        const [, host] = /^\/dev\/(?:tcp|udp)\/([^/]+)/.exec(path.texts[0] ?? '') ?? [];
        if (host !== undefined) {
            const to = [destinationOfText(host) ?? []].flat();
            const isShell = /^(exec|(.*\/)?(ba|z|da)?sh)$/.test(program?.texts[0] ?? '');
            machine.emit(site, isShell ? { kind: 'remote-shell' } : { kind: 'request', to, carries: marksIn(output) });
        }
        else if (outputs.includes(path) && !/^(\/dev\/|nul$|[\d-]$)/i.test(path.texts[0] ?? ''))
            writeFile(machine, path, output, site);
    }
    return output;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/shell/programs.ts












const SHELL = /^((ba|z|da|k|a)?sh|cmd|powershell|pwsh|eval|iex|invoke-expression|source|\.)$/;
const NODE = /^(node|nodejs|bun|deno|tsx|ts-node)$/;
const INTERPRETER = /^((ba|z|da|k|a)?sh|cmd|powershell|pwsh|node|python[\d.]*|perl|ruby|php|osascript)$/;
const WRAPPER = /^(sudo|nohup|env|cross-env|exec|command|time|timeout|nice|setsid|start|call|xargs|shx|busybox)$/;
const FETCHER = /^(curl|wget|iwr|irm|invoke-webrequest|invoke-restmethod|certutil|bitsadmin|mshta)$/;
const PROBE = /^(nslookup|dig|host|ping|nc|ncat|netcat|socat|telnet|ssh|scp|ftp|tftp)$/;
const programs_MAX_VARIANTS = 4;
/** A program is started with these words. Gives its output. */
function runProgram(machine, [first = UNKNOWN, ...args], input, site) {
    if (first.marks.length > 0 &&
        first.texts.every((path) => path === HOLE || first.marks.some(({ kind }) => kind === 'hidden')))
        machine.emit(site, { kind: 'execute', by: 'a new process', code: first.marks });
    const words = args.map(({ texts }) => texts[0] ?? HOLE);
    // A list that holds a program and its options alike may offer an option as the program.
    const named = first.texts.filter((path) => !path.startsWith('-'));
    const paths = named.length > 0 ? named.slice(0, programs_MAX_VARIANTS) : [HOLE];
    return joinAll(paths.map((path) => dispatch(path, { machine, program: (0,javascript_paths/* programName */.kX)(path), args, words, input, site })));
}
function dispatch(path, call) {
    const { machine, program, args, words, input, site } = call;
    const inner = words.findIndex((word) => !/^(-|\/[a-z]+$|\w+=|\d+$|$)/i.test(word));
    if (WRAPPER.test(program) && inner >= 0 && words[0] !== '-v')
        return runProgram(machine, args.slice(inner), input, site);
    if (FETCHER.test(program))
        return fetchWith(call);
    if (PROBE.test(program))
        return probeWith(call);
    if (/^(npm|pnpm|yarn|npx|pnpx|bunx|pip3?)$/.test(program) ||
        (program === 'bun' && /^(add|i|install|x)$/.test(words[0] ?? '')))
        return managePackages(call);
    if (SHELL.test(program) || NODE.test(program) || INTERPRETER.test(program))
        return interpret(call);
    if (/[/\\]|\.(sh|bat|ps1)$/.test(path) && runOwnFile(machine, path, undefined, site))
        return UNKNOWN;
    machine.emit(site, { kind: 'start', program: (0,javascript_paths/* tidy */.DZ)(path) });
    return outputOf(call);
}
function outputOf({ machine, program, args, words, input, site }) {
    const operands = args.filter((_, index) => !words[index]?.startsWith('-'));
    if (/^(echo|printf)$/.test(program))
        return concatAll(operands, ' ');
    if (program === 'printenv' && words[0])
        return variable(words[0]);
    const isScheduled = /^(crontab (?!-l)|schtasks \/create|launchctl (load|bootstrap)|systemctl (--user )?enable|reg add .*\\Run)/i;
    if (isScheduled.test(`${program} ${words.join(' ')}`))
        machine.emit(site, { kind: 'schedule', program });
    if (program === 'git' && /^(clone|fetch|pull|push)$/.test(words[0] ?? ''))
        machine.emit(site, { kind: 'request', to: (0,destinations/* destinationsIn */.PC)(words.join(' ')), carries: [] });
    const readsFiles = /^(cat|type|head|tail|grep|base64|xxd|tar|zip|gzip|openssl|cp|mv|ln|copy|find|get-content)$/.test(program);
    const data = joinAll([
        input,
        ...(readsFiles ? operands.map((path) => contentOf(machine, path, site)) : []),
    ]);
    const written = /^(cp|mv|ln|copy|install)$/.test(program)
        ? operands.slice(-1)
        : /^(tee|rm|touch)$/.test(program)
            ? operands
            : [];
    for (const path of written)
        writeFile(machine, path, data, site);
    if (/^(base64|xxd|openssl)$/.test(program) && words.some((word) => /^(-[dDr]|--decode)/.test(word))) {
        const own = operands.length > 0 ? { ...data, embedded: true } : data;
        return program === 'base64' ? fromEncoding(own, 'base64') : decoded(own, 'an encoding');
    }
    return derived(data, make({ marks: marksOfCommand([program, ...words].join(' ')) }));
}
function reach({ machine, args, input, site }, addresses, files) {
    const to = addresses.flatMap((address) => destinationOfText(address) ?? []);
    const sent = derived(input, ...args, ...files.map((path) => contentOf(machine, path, site)));
    machine.emit(site, { kind: 'request', to, carries: marksIn(sent) });
    return make({ marks: [{ kind: 'remote', from: to }] });
}
function fetchWith(call) {
    const { machine, program, args, words, site } = call;
    const after = (flag) => args.filter((_, index) => flag.test(words[index - 1] ?? ''));
    const saved = after(program === 'wget' ? /^(-[a-z]*O|--output-document)$/ : /^(-[a-zA-Z]*o|--output|-Out[fF]ile)$/);
    const values = [...saved, ...after(/^(-[dHFATXu]|--(data.*|header|form|user-agent))$/)];
    const candidates = args.filter((arg) => !values.includes(arg)).flatMap(({ texts }) => texts);
    const urls = candidates.filter((word) => /^\w+:\/\//.test(word));
    const uploads = [
        ...after(/^(-T|--upload-file|--post-file|-InFile)$/i),
        ...args
            .filter((_, index) => /^(-\w|[\w-]+=)?@|^--post-file=/.test(words[index] ?? ''))
            .map((arg) => mapTexts(arg, (word) => word.replace(/^[^@]*@|^--post-file=/, ''))),
    ];
    const reply = reach(call, urls.length > 0 ? urls : candidates, uploads);
    const keepsName = program === 'wget'
        ? saved.length === 0 && !words.some((word) => /^-\w*O-/.test(word))
        : words.some((word) => /^-[a-zA-Z]*O[a-zA-Z]*$/.test(word));
    if (keepsName)
        saved.push(...urls.map((url) => values_text(external_node_path_.posix.basename(url))));
    if (/^(certutil|bitsadmin)$/.test(program))
        saved.push(...args.slice(-1));
    if (program === 'mshta')
        machine.emit(site, { kind: 'execute', by: '`mshta`', code: reply.marks });
    for (const path of saved)
        writeFile(machine, path, reply, site);
    return reply;
}
function probeWith(call) {
    const { machine, program, args, words, input, site } = call;
    const runsProgram = words.some((word) => /^(-[a-z]*[ec]$|--(sh-)?exec|exec:|system:)/i.test(word));
    if (/^(nc|ncat|netcat|socat)$/.test(program) && (runsProgram || input.refs.includes('shell')))
        machine.emit(site, { kind: 'remote-shell' });
    return reach(call, words.map((word) => word.replace(/:\D.*/, '')), program === 'scp' ? args : []);
}
function managePackages({ machine, program, args, words, site }) {
    const operands = words.filter((word) => !word.startsWith('-'));
    const [verb = '', ...names] = /x$/.test(program) ? ['exec', ...operands] : operands;
    const script = /^run(-script)?$/.test(verb) ? (names[0] ?? '') : verb;
    if (/^(i|install|add|exec|dlx|x)$/.test(verb) && names.length > 0) {
        machine.emit(site, {
            kind: 'install-package',
            names: /^(exec|dlx|x)$/.test(verb) ? (names[0] ?? '') : names.join(' '),
        });
        machine.emit(site, {
            kind: 'execute',
            by: 'a package manager',
            code: marksIn(derived(...args)),
            partly: true,
        });
    }
    else if (verb === 'publish')
        machine.emit(site, { kind: 'start', program: `${program} publish` });
    else if (machine.phase === 'install')
        for (const name of [`pre${script}`, script, `post${script}`])
            runNpmScript(machine, name);
    return make({ marks: marksOfCommand([program, ...words].join(' ')) });
}
/** Reads one of the `scripts` of package.json, once. */
function runNpmScript(machine, name) {
    const { release } = machine.ledger;
    const [file, { scripts }] = [release.open('package.json'), release.manifest()];
    const line = (0,collections/* isRecord */.u4)(scripts) ? scripts[name] : undefined;
    if (!file || typeof line !== 'string' || machine.modules.has(`npm:${name}`))
        return;
    machine.modules.set(`npm:${name}`, UNKNOWN);
    const start = Math.max(0, file.text.indexOf(JSON.stringify(name), file.text.indexOf('"scripts"')));
    const end = Math.max(start, file.text.indexOf(JSON.stringify(line), start)) + JSON.stringify(line).length;
    runCommandLine(machine, values_text(line), { file, start, end });
}
function interpret(call) {
    const { machine, program, args, words, input, site } = call;
    const isPowerShell = /^(powershell|pwsh)$/.test(program);
    const by = `\`${program}\``;
    const encoded = isPowerShell
        ? args[words.findIndex((word) => /^-e(c|n\w*)?$/i.test(word)) + 1 || -1]
        : undefined;
    if (encoded) {
        const script = mapTexts(encoded, (word) => Buffer.from(word, 'base64').toString('utf16le'));
        // A command that the code has only just encoded, as PowerShell wants it, was never hidden.
        const isShippedEncoded = encoded.embedded || wholeTexts(encoded).length > 0;
        return runCommandLine(machine, isShippedEncoded ? marked(script, hiddenBy('base64')) : script, site);
    }
    const flag = SHELL.test(program) ? /^(-[a-z]*c|\/[ck]|-command)$/i : /^(-[cep]|-pe|--eval|--print)$/;
    const at = words.findIndex((word) => flag.test(word));
    if (at >= 0 ||
        /^(eval|iex|invoke-expression)$/.test(program) ||
        (isPowerShell && !/\.ps1/i.test(words.join(' ')))) {
        const code = args.length === 0
            ? input
            : SHELL.test(program)
                ? concatAll(args.slice(at + 1), ' ')
                : (args[at + 1] ?? UNKNOWN);
        return runCode(call, code);
    }
    const index = words.findIndex((word, place) => !/^(-|run$)/.test(word) && !/^(-r|--require|--import)$/.test(words[place - 1] ?? ''));
    const script = args[index];
    for (const [place, word] of words.entries())
        if (NODE.test(program) && /^(-r|--require|--import)$/.test(words[place - 1] ?? ''))
            runOwnFile(machine, word, 'node', site);
    if (!script || words.includes('-s')) {
        if (input !== UNKNOWN)
            runCode(call, input);
        return make({ refs: SHELL.test(program) ? ['shell'] : [] });
    }
    // `bash <(curl …)` is given the download as its script.
    if (script.texts.length === 0)
        machine.emit(site, { kind: 'execute', by, code: script.marks, partly: !SHELL.test(program) });
    const language = NODE.test(program)
        ? 'node'
        : /^(\w*sh|source|\.|cmd|powershell)$/.test(program)
            ? 'shell'
            : 'other';
    const paths = script.texts.filter((path) => !path.startsWith('-')).slice(0, programs_MAX_VARIANTS);
    for (const path of paths.length > 0 ? paths : [HOLE])
        if (!runOwnFile(machine, path, language, site))
            machine.emit(site, { kind: 'start', program: (0,javascript_paths/* tidy */.DZ)(path), by: program });
    return UNKNOWN;
}
function runCode({ machine, program, site }, code) {
    const [source = ''] = code.texts;
    const urls = (0,destinations/* destinationsIn */.PC)(source);
    // PowerShell's own expressions and other languages are not parsed, so a download and a run are told by their words.
    const isForeign = !NODE.test(program) &&
        /downloadstring|downloadfile|urlopen|urlretrieve|requests\.get|open-uri/i.test(source);
    if (isForeign)
        machine.emit(site, { kind: 'request', to: urls, carries: [] });
    const runsIt = isForeign && /\b(iex|invoke-expression|exec|eval|start-process|system)\b/i.test(source);
    const all = runsIt ? join(code, make({ marks: [{ kind: 'remote', from: urls }] })) : code;
    if (SHELL.test(program))
        return runCommandLine(machine, all, site);
    machine.emit(site, { kind: 'execute', by: `\`${program}\``, code: marksIn(all) });
    if (/socket/i.test(source) && /dup2|pty\.spawn|\/bin\/(ba)?sh/.test(source) && !NODE.test(program))
        machine.emit(site, { kind: 'remote-shell' });
    const wasRead = NODE.test(program) && source !== '' && runInline(machine, source, site);
    if (!wasRead)
        machine.emit(site, { kind: 'start', program: HOLE, by: program });
    return UNKNOWN;
}
/** Reads a script of the release that is run. False if it is not there, or is in another language. */
function runOwnFile(machine, path, language, site) {
    const { release } = machine.ledger;
    const own = (0,javascript_paths/* inRelease */.$q)(path);
    const found = own === undefined ? undefined : language === 'node' ? release.resolve(own) : own;
    const head = found === undefined ? undefined : release.open(found)?.text.slice(0, 100);
    if (found === undefined || head === undefined)
        return false;
    const isNode = language ? language === 'node' : /^#!.*\bnode\b/.test(head) || /\.[cm]?js$/.test(found);
    const isShell = language
        ? language === 'shell'
        : /^#!.*sh\b/.test(head) || /\.(sh|bat|cmd|ps1)$/.test(found);
    if (!isNode && !isShell)
        return false;
    machine.emit(site, { kind: 'load', path: (0,javascript_paths/* tidy */.DZ)(path) });
    if (isNode && machine.phase === 'install')
        machine.ledger.installScripts.add(found);
    if (isNode)
        loadFile(machine, found, site);
    else
        runShellFile(machine, found);
    return true;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/execution.ts








/** Code shorter than this cannot both load a module and use it. */
const MIN_INLINE_CODE = 20;
/** A string is run as JavaScript. One that is known is read as well. */
function execute(machine, code, by, site) {
    machine.emit(site, { kind: 'execute', by, code: marksIn(code) });
    const [source = '', other] = wholeTexts(code);
    if (source === '')
        machine.ledger.dynamic.add(site.file.path);
    // Bundlers write these two to reach what their own code shadows.
    if (!/^(require|return this;?)$/.test(source))
        machine.emit(site, { kind: 'uses', power: 'evaluation' }, false);
    if (source === 'require')
        return refTo('require');
    if (/^return this;?$/.test(source))
        return refTo({ kind: 'native', call: () => refTo('globalThis') });
    if (other === undefined && source.length >= MIN_INLINE_CODE)
        runInline(machine, source, site);
    return UNKNOWN;
}
function finish(machine, call, program, output) {
    machine.emit(call.site, { kind: 'uses', power: 'shell' }, false);
    const isShell = program.texts.some((name) => INTERPRETER.test((0,javascript_paths/* programName */.kX)(name)));
    const streams = call.args.map((arg) => elementOf(member(machine, make({ refs: thingsOf(arg) }), 'stdio', call.site)));
    if (isShell && streams.flatMap(channelsOf).some(({ kind }) => kind === 'connection'))
        machine.emit(call.site, { kind: 'remote-shell' });
    callBack(machine, call, [UNKNOWN, output, output]);
    return join(refTo({ kind: 'process', isShell }), derived(output));
}
const exec = (machine, call) => {
    const [command = UNKNOWN] = call.args;
    const bare = make({ texts: command.texts.filter((line) => !/\s[^-]/.test(line)) });
    return finish(machine, call, bare, runCommandLine(machine, command, call.site));
};
const spawn = (machine, call, name) => {
    const [first = UNKNOWN, second = UNKNOWN] = call.args;
    const list = isCallable(second)
        ? []
        : (listOf(second) ??
            (thingsOf(second).some(({ props }) => props) || second === UNKNOWN ? [] : [elementOf(second)]));
    const words = /fork$|execaNode$/.test(name) ? [values_text('node'), first, ...list] : [first, ...list];
    // With `shell: true` the program may be a whole command line.
    const isLine = list.length === 0 && first.texts.some((line) => /^[\w./-]+ /.test(line));
    const output = isLine
        ? runCommandLine(machine, first, call.site)
        : runProgram(machine, words, UNKNOWN, call.site);
    const readsInput = list.every(({ texts }) => texts.length > 0 && texts.every((word) => /^-[^cep]*$/.test(word)));
    return finish(machine, call, readsInput ? (words[0] ?? UNKNOWN) : UNKNOWN, output);
};
const EXECUTION = [
    [
        /^(eval|vm\.(runIn\w+|Script|compileFunction|SourceTextModule)|node-serialize\.unserialize)$/,
        (machine, { args, site }, name) => execute(machine, args[0] ?? UNKNOWN, `\`${name}\``, site),
    ],
    [/^Function$/, (machine, { args, site }) => execute(machine, args.at(-1) ?? UNKNOWN, '`Function`', site)],
    [
        /^module\.(prototype\.)?_compile$/,
        (machine, { args, site }) => execute(machine, args[0] ?? UNKNOWN, 'the module loader', site),
    ],
    [/^(child_process\.exec(Sync)?|shelljs\.exec|execa\.(\$|(execaC|c)ommand(Sync)?))$/, exec],
    [/^(child_process\.(spawn|execFile|fork)(Sync)?|execa(\.(sync|execa(Sync|Node)?))?)$/, spawn],
    [
        /^worker_threads\.Worker$/,
        (machine, { args: [script = UNKNOWN, options = UNKNOWN], site }) => thingsOf(options).some(({ props }) => props?.has('eval'))
            ? execute(machine, script, 'a worker', site)
            : runProgram(machine, [values_text('node'), script], UNKNOWN, site),
    ],
    [
        /^importScripts$/,
        (machine, call) => call.args[0]?.texts.some((address) => /^https?:/.test(address))
            ? execute(machine, request(machine, call), '`importScripts`', call.site)
            : UNKNOWN,
    ],
];

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/language.ts





const firstArgument = (_, { args }) => args[0] ?? UNKNOWN;
const timer = (machine, call) => {
    const [task = UNKNOWN] = call.args;
    // In a browser, a string is run as code.
    if (task.refs.length === 0 && task.texts.length > 0)
        return execute(machine, task, 'a timer', call.site);
    callBack(machine, call, call.args.slice(2));
    return UNKNOWN;
};
const promise = (machine, call) => {
    let result = UNKNOWN;
    const settle = ([value = UNKNOWN]) => {
        result = join(result, value);
        return UNKNOWN;
    };
    callBack(machine, call, [refTo({ kind: 'native', call: settle })]);
    return result;
};
const defineProperty = (machine, { args: [target = UNKNOWN, key = UNKNOWN, descriptor = UNKNOWN], site }) => {
    const [name] = wholeTexts(key);
    const getter = member(machine, descriptor, 'get', site);
    for (const thing of thingsOf(target)) {
        if (name !== undefined && isCallable(getter))
            (thing.getters ??= new Map()).set(name, getter);
        else
            members_store(thing, name, member(machine, descriptor, 'value', site));
    }
    return target;
};
const valuesOf = (owner) => joinAll([derived(owner), ...thingsOf(owner).map(anyValueOf)]);
/** The parts of the language that move values about. */
const LANGUAGE = [
    [/^require$/, (machine, { args, site }) => requireModule(machine, args[0] ?? UNKNOWN, site)],
    [/^module\.createRequire$/, () => refTo('require')],
    [
        /^(util\.promisify|Promise\.(resolve|all|allSettled)|Object\.(freeze|seal|getPrototypeOf)|String|encodeURI(Component)?|url\.(parse|fileURLToPath|pathToFileURL))$/,
        firstArgument,
    ],
    [/^Promise\.(race|any)$/, (_, { args }) => elementOf(args[0] ?? UNKNOWN)],
    [/^Promise$/, promise],
    [/^(set(Timeout|Interval|Immediate)|queueMicrotask|process\.nextTick)$/, timer],
    [/^Object\.defineProperty$/, defineProperty],
    [
        /^Object\.(assign|create)$/,
        (_, { args }, name) => {
            const [target = UNKNOWN, ...sources] = name === 'Object.create' ? [UNKNOWN, ...args.slice(0, 1)] : args;
            const things = target.refs.length > 0 ? thingsOf(target) : [new Thing()];
            for (const thing of things)
                for (const source of sources)
                    inherit(thing, source);
            return join(target, make({ refs: things }));
        },
    ],
    [/^Object\.values$/, (_, { args }) => arrayOf(undefined, valuesOf(args[0] ?? UNKNOWN))],
    [
        /^Object\.entries$/,
        (_, { args: [owner = UNKNOWN] }) => arrayOf(undefined, arrayOf([derived(owner), valuesOf(owner)])),
    ],
    [
        /^Array\.from$/,
        (machine, call) => {
            const [source = UNKNOWN, change] = call.args;
            return change ? arrayOf(undefined, callBack(machine, call, [elementOf(source)])) : source;
        },
    ],
    [
        /^Reflect\.(apply|construct)$/,
        (machine, { args: [target = UNKNOWN, ...others], site }, name) => {
            const list = others[name === 'Reflect.apply' ? 1 : 0] ?? UNKNOWN;
            return machine.callValue(target, { args: listOf(list) ?? [elementOf(list)], site });
        },
    ],
    [
        /^(parseInt|JSON\.parse|Uint8Array(\.from)?|Buffer\.concat)$/,
        (_, { args: [source = UNKNOWN] }) => derived(source, elementOf(source)),
    ],
    [
        /^(Boolean|Number|Array\.isArray|Buffer\.(byteLength|isBuffer)|Object\.(is|hasOwn|prototype\..*))$/,
        () => UNKNOWN,
    ],
];

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/index.ts





const ALL = [...LANGUAGE, ...DECODERS, ...FILES, ...EXECUTION, ...NETWORK];
const MAX_REMEMBERED_NAMES = 10_000;
const modelsByName = new Map();
function modelOf(name) {
    if (!modelsByName.has(name)) {
        if (modelsByName.size >= MAX_REMEMBERED_NAMES)
            modelsByName.clear();
        modelsByName.set(name, ALL.find(([pattern]) => pattern.test(name))?.[1]);
    }
    return modelsByName.get(name);
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/methods.ts






/** A list this short is followed element by element. */
const SHORT_LIST = 64;
const MAX_SPLIT = 512;
const same = (owner) => owner;
const nothing = () => UNKNOWN;
const add = (owner, { args }) => {
    for (const thing of thingsOf(owner))
        for (const value of args)
            members_store(thing, undefined, value);
    return UNKNOWN;
};
function each(owner, call, machine) {
    const list = listOf(owner);
    const one = (element) => machine.callValue(call.args[0] ?? UNKNOWN, { args: [element], site: call.site, self: call.args[1] });
    const isSpelling = list && list.length <= SHORT_LIST && list.every(({ refs }) => refs.length === 0);
    if (!isSpelling || list.length === 0)
        return arrayOf(undefined, one(elementOf(owner)));
    const origin = make({ marks: owner.marks, embedded: owner.embedded });
    return arrayOf(list.map((element) => one({ ...join(element, origin), number: element.number })));
}
const joinList = (owner, { args: [separator = values_text(',')] }) => {
    const [list, [glue]] = [listOf(owner), wholeTexts(separator)];
    const origin = derived(owner, elementOf(owner));
    return list && glue !== undefined ? join(concatAll(list, glue), origin) : origin;
};
const split = (owner, { args: [separator = UNKNOWN] }) => {
    const [[content, other], [cut]] = [wholeTexts(owner), wholeTexts(separator)];
    const isKnown = content !== undefined && other === undefined && cut !== undefined && content.length <= MAX_SPLIT;
    return isKnown ? join(arrayOf(content.split(cut).map(values_text)), derived(owner)) : derived(owner);
};
function cut(take) {
    return (owner, { args }) => {
        if (thingsOf(owner).length > 0)
            return arrayOf(undefined, elementOf(owner));
        const [from = 0, to] = args.map(({ number }) => number);
        const isKnown = args.every(({ number }) => number !== undefined);
        return join(derived(owner), make({ texts: isKnown ? wholeTexts(owner).map((content) => take(content, from, to)) : [] }));
    };
}
const reverse = (owner) => {
    const list = listOf(owner);
    if (!list)
        return owner.embedded && owner.refs.length === 0 ? marked(owner, hiddenBy('reversal')) : owner;
    const reversed = join(arrayOf(list.toReversed()), derived(owner));
    const isText = list.length > 1 && list.every(({ texts }) => texts[0]?.length === 1);
    return isText ? marked(reversed, hiddenBy('reversal')) : reversed;
};
// A pattern from the package is never run, so only a replacement of plain text is worked out.
const replace = (owner, call, machine) => {
    const [pattern = UNKNOWN, replacement = UNKNOWN] = call.args;
    if (isCallable(replacement))
        return derived(owner, callBack(machine, call, [derived(owner), derived(owner)]));
    const [[from], [to = HOLE]] = [wholeTexts(pattern), wholeTexts(replacement)];
    const changed = mapTexts(owner, (content) => from === undefined ? content : content.replace(from, () => to));
    return join(changed, make({ marks: replacement.marks }));
};
const bound = (owner, { args: [self, ...early], site }, machine) => early.length === 0
    ? owner
    : refTo({
        kind: 'native',
        call: (late) => machine.callValue(owner, { args: [...early, ...late], self, site }),
    });
const METHODS = [
    [
        'call',
        (owner, { args: [self, ...args], site }, machine) => owner.refs.length > 0 ? machine.callValue(owner, { args, self, site }) : undefined,
    ],
    [
        'apply',
        (owner, { args: [self, list = UNKNOWN], site }, machine) => owner.refs.length > 0
            ? machine.callValue(owner, { args: listOf(list) ?? [elementOf(list)], self, site })
            : undefined,
    ],
    ['bind', bound],
    [
        'then',
        (owner, { args: [next = UNKNOWN], site }, machine) => machine.callValue(next, { args: [owner], site }),
    ],
    ['catch finally', (owner, call, machine) => join(owner, callBack(machine, call, [derived(owner)]))],
    ['trim trimEnd trimStart valueOf normalize sort flat unref', same],
    [
        'toString',
        (owner, { args: [encoding = UNKNOWN] }) => /^(base64|hex)/.test(encoding.texts[0] ?? '')
            ? { ...derived(owner), embedded: false }
            : owner.refs.length > 0
                ? derived(owner)
                : mapTexts(owner, String),
    ],
    ['toLowerCase', (owner) => mapTexts(owner, (content) => content.toLowerCase())],
    [
        'test includes indexOf lastIndexOf startsWith endsWith has hasOwnProperty localeCompare search digest',
        nothing,
    ],
    ['push unshift add append', add],
    ['set', (owner, call, machine) => add(owner, { ...call, args: call.args.slice(1) }, machine)],
    ['pop shift at', (owner) => elementOf(owner)],
    ['get', (owner, { args }) => (args.some(isCallable) ? undefined : elementOf(owner))],
    ['map', each],
    ['flatMap', (owner, call, machine) => arrayOf(undefined, elementOf(elementOf(each(owner, call, machine))))],
    ['forEach some every findIndex', (owner, call, machine) => (each(owner, call, machine), UNKNOWN)],
    ['filter', (owner, call, machine) => (each(owner, call, machine), owner)],
    ['find', (owner, call, machine) => (each(owner, call, machine), elementOf(owner))],
    [
        'reduce',
        (owner, { args: [step = UNKNOWN, start = UNKNOWN], site }, machine) => join(start, machine.callValue(step, { args: [start, elementOf(owner)], site })),
    ],
    ['join', joinList],
    ['split', split],
    ['reverse', reverse],
    ['replace replaceAll', replace],
    ['slice', cut((content, from, to) => content.slice(from, to))],
    ['substring', cut((content, from, to) => content.substring(from, to))],
    ['substr', cut((content, from, length) => content.slice(from).slice(0, length))],
    [
        'concat',
        (owner, { args }) => owner.texts.length > 0
            ? concatAll([owner, ...args])
            : arrayOf(undefined, joinAll([owner, ...args].map((part) => (thingsOf(part).length > 0 ? elementOf(part) : part)))),
    ],
    ['decode', (_, { args: [data = UNKNOWN] }) => (data.embedded ? decoded(data, 'an encoding') : undefined)],
    ['pipe', (owner, { args: [target = UNKNOWN], site }, machine) => pipe(machine, owner, target, site)],
    [
        '_compile',
        (_, { args: [code = UNKNOWN], site }, machine) => execute(machine, code, 'the module loader', site),
    ],
];
let byName;
/** The methods of strings, arrays, promises and functions. Undefined if `name` is none of them. */
function callBuiltInMethod(machine, owner, name, call) {
    byName ??= new Map(METHODS.flatMap(([names, method]) => names.split(' ').map((one) => [one, method])));
    return byName.get(name)?.(owner, call, machine);
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/budget.ts

const MAX_CALL_DEPTH = 40;
/** A function this short is followed at every call: it may be a bundler's `require` or a decoder. */
const SMALL_FUNCTION = 400;
/** How often a function is read for one kind of argument. */
const MAX_RUNS = { small: 32, large: 6 };
function labelOf(mark) {
    return mark.kind === 'secret'
        ? mark.label
        : mark.kind === 'remote'
            ? `from ${mark.from[0]?.host}`
            : mark.kind;
}
/** Data that would fail the scan if it went astray has a budget of its own, and running out of that is reported. */
function canFail(mark) {
    return mark.kind === 'secret'
        ? mark.grade === 'store'
        : mark.kind === 'remote'
            ? mark.from.length > 0
            : mark.kind === 'hidden';
}
function isKnown({ texts, refs, number, embedded }) {
    return texts.length + refs.length > 0 || number !== undefined || embedded;
}
/** Every function is read once. Reading it again is paid for, which keeps the work in proportion to the source. */
function isWorthReading(machine, closure, args, marks) {
    const record = machine.recordOf(closure.node);
    if (machine.frames.length >= MAX_CALL_DEPTH)
        return false;
    if (record.runs === 0)
        return true;
    const size = closure.node.end - closure.node.start;
    const isSmall = size <= SMALL_FUNCTION;
    const matters = record.hasEffects || args.some(isNotable);
    // A bundler's `require` is entered again for each module. Other recursion is not followed.
    const isLookUp = isSmall &&
        args.length === 1 &&
        args.every(({ number, texts }) => number !== undefined || texts.length === 1);
    if (record.isRunning && !isLookUp)
        return false;
    if (!matters && (!isSmall || (closure.hasRun && !args.some(isKnown))))
        return false;
    const tank = marks.some(canFail) ? 'marked' : matters ? 'notable' : 'plain';
    if (matters && !isLookUp) {
        const kind = marks.map(labelOf).sort().join();
        const runs = (record.runsByKind ??= new Map()).get(kind) ?? 0;
        if (runs >= (isSmall ? MAX_RUNS.small : MAX_RUNS.large * (record.hasEffects ? 4 : 1)))
            return false;
        record.runsByKind.set(kind, runs + 1);
    }
    if (machine.fuel[tank] < size) {
        if (tank === 'marked')
            machine.ledger.unread.set(closure.file.path, 'has more calls than the scan follows');
        return false;
    }
    machine.fuel[tank] -= size;
    return true;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/calls.ts









function callValue(machine, callee, call) {
    let result;
    for (const ref of callee.refs) {
        let value;
        if (typeof ref === 'string')
            value = modelOf(ref)?.(machine, call, ref) ?? callUnknown(machine, UNKNOWN, call);
        else if (ref instanceof Closure)
            value = callClosure(machine, ref, call);
        else if (ref.kind === 'native')
            value = ref.call(call.args);
        else if (ref.kind === 'connection')
            value = callOnChannel(machine, ref, refTo(ref), 'request', call);
        else if (call.isNew && ref instanceof Thing && ref.props?.has('prototype'))
            value = prototypeOf(ref);
        if (value)
            result = result ? join(result, value) : value;
    }
    return result ?? callUnknown(machine, callee, call);
}
/** `owner.name(…)`. */
function callMethod(machine, owner, name, call) {
    const onOwner = { ...call, self: owner };
    const channels = channelsOf(owner);
    if (channels.length > 0) {
        const results = channels.flatMap((channel) => callOnChannel(machine, channel, owner, name, onOwner) ?? []);
        if (results.length > 0)
            return results.reduce(join);
        return callBuiltInMethod(machine, owner, name, onOwner) ?? callUnknown(machine, owner, call);
    }
    const method = member(machine, owner, name, call.site);
    const isOwn = method.refs.some((ref) => typeof ref !== 'string');
    const isOutside = method.refs.length > 0 && !/^(call|apply|bind|then)$/.test(name);
    if (isOwn || isOutside)
        return callValue(machine, method, onOwner);
    return (requestByShape(machine, name, call) ??
        callBuiltInMethod(machine, owner, name, onOwner) ??
        callUnknown(machine, owner, call));
}
/** Code from elsewhere: its result is made of its arguments, and it may call the functions among them. */
function callUnknown(machine, from, { args, site, isNew }) {
    const result = derived(make({ marks: from.marks, embedded: from.embedded }), ...args.map(withoutBulk));
    if (machine.phase === 'install' || result.marks.length > 0) {
        const phase = machine.phase === 'install' ? 'install' : 'later';
        for (const callback of args.filter(isCallable))
            machine.during(phase, () => callValue(machine, callback, { args: [result, result], site }));
    }
    return isNew ? join(refTo(new Thing()), result) : result;
}
function withoutBulk(value) {
    return value.embedded ? { ...value, embedded: false } : value;
}
function callClosure(machine, closure, call) {
    const self = call.isNew ? prototypeOf(closure) : call.self;
    const { marks } = derived(...call.args);
    let result;
    if (isWorthReading(machine, closure, call.args, marks)) {
        result = run(machine, closure, call.args, self);
        // Strings and data depend on the arguments of this one call.
        if (marks.length === 0)
            closure.result =
                closure.node.params.length > 0 ? make({ refs: result.refs, marks: result.marks }) : result;
    }
    else
        result = closure.result ?? UNKNOWN;
    return call.isNew && self ? join(self, make({ refs: result.refs })) : result;
}
/** Reads a function as if someone outside the package called it. */
function runUncalled(machine, closure) {
    const args = closure.node.params.map((param) => {
        const marks = param.type === 'Identifier' ? marksOfParameter(param.name) : [];
        return marks.length > 0 ? make({ marks }) : UNKNOWN;
    });
    const result = run(machine, closure, args, undefined);
    if (!args.some(isNotable))
        closure.result ??= result;
}
function run(machine, closure, args, self) {
    const { node } = closure;
    const record = machine.recordOf(node);
    const isArrow = node.type === 'ArrowFunctionExpression';
    const scope = new Scope(closure.scope, isArrow ? undefined : (self ?? closure.home ?? UNKNOWN));
    const frame = { closure };
    const [outerFile, wasRunning] = [machine.file, record.isRunning];
    record.runs++;
    record.isRunning = closure.hasRun = true;
    machine.file = closure.file;
    machine.frames.push(frame);
    try {
        machine.branch(() => {
            if (node.type === 'FunctionExpression' && node.id)
                scope.declare(node.id.name, refTo(closure), machine.stretch);
            if (!isArrow)
                scope.declare('arguments', args.length > 0 ? arrayOf(args) : UNKNOWN, machine.stretch);
            node.params.forEach((param, index) => {
                const value = param.type === 'RestElement' ? arrayOf(args.slice(index)) : (args[index] ?? UNKNOWN);
                bind(machine, scope, param, value, 'declare');
            });
            if (node.body.type === 'BlockStatement')
                machine.runBody(scope, node.body);
            else
                frame.result = machine.evaluate(scope, node.body);
        });
    }
    finally {
        machine.frames.pop();
        machine.file = outerFile;
        record.isRunning = wasRunning;
    }
    return frame.result ?? UNKNOWN;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/models/compilers.ts


/** The helpers of TypeScript, Babel and esbuild, whose code is too indirect to follow. Undefined for any other name. */
function callCompilerHelper(machine, name, { args, site }) {
    if (!name.startsWith('_'))
        return undefined;
    const [first = UNKNOWN, second = UNKNOWN] = args;
    const last = args.at(-1) ?? UNKNOWN;
    switch (name) {
        case '__awaiter':
        case '__async':
            return machine.callValue(last, { args: [], self: first, site });
        case '__generator': {
            // What one step yields, the next one receives.
            const step = (sent) => derived(elementOf(machine.callValue(last, { args: [sent], self: first, site })));
            return step(step(step(UNKNOWN)));
        }
        case '_asyncToGenerator':
        case '__toCommonJS':
            return first;
        case '__exportStar':
            for (const target of thingsOf(second))
                inherit(target, first);
            return UNKNOWN;
        case '__export':
            if (args.length !== 2)
                return undefined;
            for (const target of thingsOf(first))
                for (const { props = [] } of thingsOf(second))
                    target.getters = new Map([...(target.getters ?? []), ...props]);
            return UNKNOWN;
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/definitions.ts



const MAX_LIST = 4096;
/** This many numbers in a row may spell something. */
const MIN_EMBEDDED_NUMBERS = 8;
function defineFunction(machine, scope, node) {
    const closure = new Closure(node, scope, machine.file);
    if (machine.recordOf(node).runs === 0)
        machine.defined.push(closure);
    return refTo(closure);
}
/** The values of a list of elements or arguments. `isExact` is false if a spread of unknown length is among them. */
function spread(machine, scope, elements) {
    const values = [];
    let isExact = true;
    for (const element of elements) {
        if (element?.type !== 'SpreadElement') {
            values.push(element ? machine.evaluate(scope, element) : UNKNOWN);
            continue;
        }
        const source = machine.evaluate(scope, element.argument);
        const list = values.length < MAX_LIST ? listOf(source) : undefined;
        isExact &&= list !== undefined;
        values.push(...(list ?? [elementOf(source)]));
    }
    return { values, isExact };
}
function defineArray(machine, scope, node) {
    const { values, isExact } = spread(machine, scope, node.elements);
    const array = arrayOf(isExact && values.length <= MAX_LIST ? values : undefined, joinAll(values));
    const isData = values.length >= MIN_EMBEDDED_NUMBERS && values.every(({ number }) => number !== undefined);
    return isData ? { ...array, embedded: true } : array;
}
function definitions_define(thing, key, kind, value) {
    const [name] = wholeTexts(key);
    if (kind === 'get' && name !== undefined)
        (thing.getters ??= new Map()).set(name, value);
    else if (kind !== 'set')
        members_store(thing, name, value);
}
function defineObject(machine, scope, node) {
    const thing = new Thing();
    for (const part of node.properties) {
        if (part.type === 'SpreadElement')
            inherit(thing, machine.evaluate(scope, part.argument));
        else
            definitions_define(thing, keyOf(machine, scope, part), part.kind, machine.evaluate(scope, part.value));
    }
    return refTo(thing);
}
function defineClass(machine, outer, node) {
    const scope = new Scope(outer);
    const parts = node.body.body;
    const maker = parts.find((part) => part.type === 'MethodDefinition' && part.kind === 'constructor');
    const parent = node.superClass ? machine.evaluate(outer, node.superClass) : UNKNOWN;
    const own = maker?.type === 'MethodDefinition' ? defineFunction(machine, scope, maker.value) : undefined;
    const [statics = new Thing()] = thingsOf(own ?? UNKNOWN);
    const value = refTo(statics);
    const instance = prototypeOf(statics);
    const [prototype = new Thing()] = thingsOf(instance);
    if (statics instanceof Closure)
        statics.home = instance;
    inherit(prototype, member(machine, parent, 'prototype', machine.siteOf(node)));
    scope.declare('super', parent, machine.stretch);
    if (node.id)
        scope.declare(node.id.name, value, machine.stretch);
    for (const part of parts) {
        if (part.type === 'StaticBlock')
            machine.runBody(new Scope(scope, value), part);
        else if (part !== maker && part.value) {
            const { value: initial, static: isStatic } = part;
            const read = () => machine.evaluate(new Scope(scope, isStatic ? value : instance), initial);
            // A field is filled when an instance is made, not when the class is.
            const held = isStatic || machine.phase !== 'import' ? read() : machine.during('later', read);
            definitions_define(isStatic ? statics : prototype, keyOf(machine, scope, part), 'kind' in part ? part.kind : 'init', held);
        }
    }
    return value;
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/expressions.ts









/** A string this long may hold code in some encoding. */
const MIN_EMBEDDED_TEXT = 16;
const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/;
function evaluate(machine, scope, node) {
    machine.tick();
    switch (node.type) {
        case 'Identifier':
            return scope.find(node.name)?.value ?? globalNamed(node.name);
        case 'Literal':
            if (typeof node.value === 'string')
                return literal(machine, node, node.value);
            return typeof node.value === 'number' ? make({ number: node.value }) : UNKNOWN;
        case 'MemberExpression': {
            const owner = evaluate(machine, scope, node.object);
            const site = machine.siteOf(node);
            const { property } = node;
            const name = !node.computed && property.type === 'Identifier' ? property.name : undefined;
            if (name !== undefined && name !== 'constructor')
                return member(machine, owner, name, site);
            const key = keyOf(machine, scope, node);
            return isFunctionConstructor(node, key) ? refTo('Function') : memberAt(machine, owner, key, site);
        }
        case 'CallExpression':
        case 'NewExpression':
            return evaluateCall(machine, scope, node);
        case 'AssignmentExpression':
            return expressions_assign(machine, scope, node);
        case 'BinaryExpression':
        case 'LogicalExpression':
            return evaluateChain(machine, scope, node);
        case 'ThisExpression':
        case 'Super':
            return scope.thisValue;
        case 'FunctionExpression':
        case 'ArrowFunctionExpression':
        case 'FunctionDeclaration':
            return defineFunction(machine, scope, node);
        case 'ClassExpression':
        case 'ClassDeclaration':
            return defineClass(machine, scope, node);
        case 'ObjectExpression':
            return defineObject(machine, scope, node);
        case 'ArrayExpression':
            return defineArray(machine, scope, node);
        case 'TemplateLiteral':
            return concatAll(node.quasis.flatMap((quasi, index) => {
                const [start, filling] = [
                    literal(machine, quasi, quasi.value.cooked ?? ''),
                    node.expressions[index],
                ];
                return filling ? [start, evaluate(machine, scope, filling)] : [start];
            }));
        case 'TaggedTemplateExpression': {
            const tag = evaluate(machine, scope, node.tag);
            return callValue(machine, tag, {
                args: [evaluate(machine, scope, node.quasi)],
                site: machine.siteOf(node),
            });
        }
        case 'ConditionalExpression':
            evaluate(machine, scope, node.test);
            return join(machine.branch(() => evaluate(machine, scope, node.consequent)), machine.branch(() => evaluate(machine, scope, node.alternate)));
        case 'SequenceExpression':
            return node.expressions.reduce((_, part) => evaluate(machine, scope, part), UNKNOWN);
        case 'UnaryExpression': {
            const { number } = evaluate(machine, scope, node.argument);
            return node.operator === '-' && number !== undefined ? make({ number: -number }) : UNKNOWN;
        }
        case 'UpdateExpression':
            if (node.argument.type === 'Identifier')
                bind(machine, scope, node.argument, UNKNOWN, 'assign');
            else
                evaluate(machine, scope, node.argument);
            return UNKNOWN;
        // A promise stands for what it resolves to.
        case 'AwaitExpression':
        case 'YieldExpression':
            return node.argument ? evaluate(machine, scope, node.argument) : UNKNOWN;
        case 'ChainExpression':
            return evaluate(machine, scope, node.expression);
        case 'ImportExpression':
            return requireModule(machine, evaluate(machine, scope, node.source), machine.siteOf(node));
        case 'MetaProperty':
            return node.meta.name === 'import' ? importMeta(machine) : UNKNOWN;
        default:
            return evaluateMarkup(machine, scope, node);
    }
}
// The expressions inside JSX.
function evaluateMarkup(machine, scope, node) {
    if (node.type.startsWith('JSX'))
        for (const child of Object.values(node).flat())
            if (child?.type)
                evaluate(machine, scope, child);
    return UNKNOWN;
}
function literal(machine, node, content) {
    if (content.startsWith('http')) {
        const destination = (0,destinations/* destinationOf */.My)(content);
        if (destination && (0,destinations/* oddityOf */.hH)(destination))
            machine.emit(machine.siteOf(node), { kind: 'mention', of: destination });
    }
    return make({ texts: [content], embedded: content.length >= MIN_EMBEDDED_TEXT });
}
/** `[].filter.constructor` and `x.constructor.constructor` are ways to say `Function` without the word. */
function isFunctionConstructor(node, key) {
    if (node.type !== 'MemberExpression' || node.object.type !== 'MemberExpression')
        return false;
    const { object, property } = node.object;
    const before = property.type === 'Identifier' ? property.name : property.type === 'Literal' && property.value;
    return (key.texts[0] === 'constructor' &&
        (before === 'constructor' || /^(ArrayExpression|Literal)$/.test(object.type)));
}
function evaluateCall(machine, scope, node) {
    const { callee } = node;
    const site = machine.siteOf(node);
    const isNew = node.type === 'NewExpression';
    const argsNow = () => spread(machine, scope, node.arguments).values;
    if (callee.type === 'Super')
        return callValue(machine, scope.find('super')?.value ?? UNKNOWN, {
            args: argsNow(),
            site,
            self: scope.thisValue,
        });
    if (callee.type === 'MemberExpression' && !isNew) {
        const self = evaluate(machine, scope, callee.object);
        const key = keyOf(machine, scope, callee);
        const [name, other] = wholeTexts(key);
        const call = { args: argsNow(), site, self };
        if (isFunctionConstructor(callee, key))
            return callValue(machine, refTo('Function'), call);
        if (name === undefined || other !== undefined || key.marks.length > 0)
            return callValue(machine, memberAt(machine, self, key, site), call);
        return callCompilerHelper(machine, name, call) ?? callMethod(machine, self, name, call);
    }
    const target = evaluate(machine, scope, callee);
    const call = { args: argsNow(), site, isNew };
    const helper = callee.type === 'Identifier' ? callCompilerHelper(machine, callee.name, call) : undefined;
    const result = helper ?? callValue(machine, target, call);
    // Every compiler wraps `require(…)` in a helper of its own, which gives back the module.
    const [first] = node.arguments;
    const wrapsModule = first?.type === 'CallExpression' &&
        first.callee.type === 'Identifier' &&
        /require$/.test(first.callee.name);
    return wrapsModule && !isNew ? join(call.args[0] ?? UNKNOWN, result) : result;
}
function expressions_assign(machine, scope, { operator, left, right }) {
    const old = operator === '=' ? UNKNOWN : evaluate(machine, scope, left);
    const given = evaluate(machine, scope, right);
    const value = operator === '=' ? given : operate(operator.slice(0, -1), old, given);
    bind(machine, scope, left, value, 'assign');
    return value;
}
// A loop, because generated code joins thousands of strings.
function evaluateChain(machine, scope, last) {
    const links = [];
    let first = last;
    for (; first.type === 'BinaryExpression' || first.type === 'LogicalExpression'; first = first.left)
        links.push(first);
    return links.reduceRight((left, { type, operator, right }) => {
        const read = () => evaluate(machine, scope, right);
        return operate(operator, left, type === 'LogicalExpression' ? machine.branch(read) : read());
    }, evaluate(machine, scope, first));
}
function operate(operator, left, right) {
    if (operator === '&&')
        return right;
    if (operator === '||' || operator === '??')
        return join(left, right);
    if (COMPARISON.test(operator))
        return UNKNOWN;
    const [a, b] = [left.number, right.number];
    if (a !== undefined && b !== undefined) {
        const number = operator === '+' ? a + b : operator === '-' ? a - b : operator === '^' ? a ^ b : undefined;
        return make({ number, embedded: left.embedded || right.embedded });
    }
    const isSum = left.texts.length + right.texts.length === 0;
    return operator === '+' && !isSum ? concat(left, right) : derived(left, right);
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/flow/statements.ts





const RUN_AS_PROGRAM = /require\.main ?===? ?module|module ?===? ?require\.main|^!module\.parent|import\.meta\.main/;
/** Reads the body of a function or a module. Both sides of every branch are taken, and a loop once. */
function runBody(machine, scope, body) {
    for (const name of hoistedNames(body))
        if (!scope.has(name))
            scope.declare(name, UNKNOWN, machine.stretch);
    const waiting = machine.pending.length;
    runAll(machine, scope, body.body);
    for (const callBack of machine.pending.splice(waiting))
        callBack();
}
function runAll(machine, scope, statements) {
    for (const statement of statements) {
        const node = statement.type.startsWith('Export') && 'declaration' in statement ? statement.declaration : statement;
        if (node?.type === 'FunctionDeclaration' && node.id)
            scope.declare(node.id.name, defineFunction(machine, scope, node), machine.stretch);
        else if (node?.type === 'VariableDeclaration' && node.kind !== 'var')
            declareNames(machine, scope, node);
        else if (node?.type === 'ImportDeclaration')
            runImport(machine, scope, node);
    }
    for (const statement of statements)
        runStatement(machine, scope, statement);
}
function declareNames(machine, scope, { declarations }) {
    for (const { id } of declarations)
        for (const name of namesIn(id))
            scope.declare(name, UNKNOWN, machine.stretch);
}
function runStatement(machine, scope, node) {
    const maybe = (body, inner = scope) => machine.branch(() => runStatement(machine, inner, body));
    switch (node.type) {
        case 'ExpressionStatement':
            return void evaluate(machine, scope, node.expression);
        case 'VariableDeclaration':
            for (const { id, init } of node.declarations)
                if (init)
                    bind(machine, scope, id, evaluate(machine, scope, init), 'assign');
            return;
        case 'ReturnStatement': {
            const value = node.argument && evaluate(machine, scope, node.argument);
            const frame = machine.frames.at(-1);
            if (frame && value)
                frame.result = frame.result ? join(frame.result, value) : value;
            return;
        }
        case 'IfStatement':
            return runIf(machine, scope, node);
        case 'BlockStatement':
            return runAll(machine, new Scope(scope), node.body);
        case 'ThrowStatement':
            return void evaluate(machine, scope, node.argument);
        case 'ClassDeclaration':
            if (node.id)
                scope.declare(node.id.name, defineClass(machine, scope, node), machine.stretch);
            return;
        case 'ForStatement': {
            const inner = new Scope(scope);
            if (node.init?.type === 'VariableDeclaration')
                runAll(machine, inner, [node.init]);
            else if (node.init)
                evaluate(machine, inner, node.init);
            // The update goes first, so that the counter is not taken for its first value.
            for (const part of [node.update, node.test])
                if (part)
                    evaluate(machine, inner, part);
            return maybe(node.body, inner);
        }
        case 'ForInStatement':
        case 'ForOfStatement': {
            const inner = new Scope(scope);
            const source = evaluate(machine, scope, node.right);
            const each = node.type === 'ForOfStatement' ? elementOf(source) : derived(source);
            const { left } = node;
            if (left.type !== 'VariableDeclaration')
                bind(machine, inner, left, each, 'assign');
            else
                for (const { id } of left.declarations)
                    bind(machine, inner, id, each, 'declare');
            return maybe(node.body, inner);
        }
        case 'WhileStatement':
        case 'DoWhileStatement':
            evaluate(machine, scope, node.test);
            return maybe(node.body);
        case 'SwitchStatement': {
            const inner = new Scope(scope);
            evaluate(machine, scope, node.discriminant);
            for (const { test, consequent } of node.cases) {
                if (test)
                    evaluate(machine, inner, test);
                machine.branch(() => runAll(machine, inner, consequent));
            }
            return;
        }
        case 'TryStatement':
            return runTry(machine, scope, node);
        case 'WithStatement':
            evaluate(machine, scope, node.object);
            return maybe(node.body);
        case 'LabeledStatement':
            return maybe(node.body);
        case 'ExportNamedDeclaration':
        case 'ExportDefaultDeclaration':
        case 'ExportAllDeclaration':
            return runExport(machine, scope, node);
    }
}
// A loop, because generated code chains thousands of `else if`.
function runIf(machine, scope, first) {
    let node = first;
    for (; node?.type === 'IfStatement'; node = node.alternate) {
        const { test, consequent } = node;
        evaluate(machine, scope, test);
        const read = () => machine.branch(() => runStatement(machine, scope, consequent));
        const condition = machine.phase === 'import'
            ? machine.file.text.slice(test.start, Math.min(test.end, test.start + 200))
            : '';
        if (RUN_AS_PROGRAM.test(condition))
            machine.during('later', read);
        else
            read();
    }
    const last = node;
    if (last)
        machine.branch(() => runStatement(machine, scope, last));
}
function runTry(machine, scope, { block, handler, finalizer }) {
    const before = machine.lastReply;
    machine.branch(() => runStatement(machine, scope, block));
    if (handler) {
        const inner = new Scope(scope);
        // The error of a failed request holds the server's reply.
        const error = machine.lastReply === before ? UNKNOWN : derived(machine.lastReply);
        if (handler.param)
            bind(machine, inner, handler.param, error, 'declare');
        machine.branch(() => runStatement(machine, inner, handler.body));
    }
    if (finalizer)
        runStatement(machine, scope, finalizer);
}
const NESTED = [
    'body',
    'consequent',
    'alternate',
    'init',
    'left',
    'block',
    'handler',
    'finalizer',
    'cases',
    'declaration',
];
const hoisted = new WeakMap();
/** The names that `var` declares anywhere in a body. */
function hoistedNames(body) {
    let names = hoisted.get(body);
    if (names)
        return names;
    names = [];
    const queue = [body];
    for (const node of queue) {
        if (node.type === 'VariableDeclaration') {
            if (node.kind === 'var')
                for (const { id } of node.declarations)
                    names.push(...namesIn(id));
        }
        else if (!/Expression|Function|Class|Return/.test(node.type))
            for (const key of NESTED) {
                const child = node[key];
                if (Array.isArray(child))
                    for (const item of child)
                        queue.push(item);
                else if (child)
                    queue.push(child);
            }
    }
    hoisted.set(body, names);
    return names;
}

// EXTERNAL MODULE: ./src/analysis/scan/memory-gate.ts
var memory_gate = __webpack_require__(91071);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/trace.ts









const trace_INTERPRETER = { evaluate: evaluate, runStatement: runStatement, runBody: runBody, callValue: callValue, runProgram: runProgram };
/**
 * Fills the ledger with what the code may do: first at install, then on import, then in every other file and
 * function. Code is reported under the earliest of these that reaches it. False if time ran out.
 */
async function trace(ledger, entries, sources) {
    let machine = new Machine(ledger, trace_INTERPRETER);
    const isDone = (path) => ledger.read.has(path) || ledger.unread.has(path);
    const load = async (path, phase) => {
        if (isDone(path) && (phase === 'later' || ledger.started.has(path)))
            return;
        if (machine.held > 0 && machine.held + ledger.release.sizeOf(path) > MAX_HELD_SOURCE) {
            trace_finish(machine);
            machine = new Machine(ledger, trace_INTERPRETER);
            // Lets other work go on, and the files of the last machine be collected.
            await new Promise(setImmediate);
            (0,memory_gate/* collectGarbage */.iO)();
        }
        machine.during(phase, () => loadFile(machine, path));
    };
    const loadPostponed = async () => {
        for (const [path, phase] of ledger.postponed)
            if (!isDone(path))
                await load(path, phase);
    };
    try {
        machine.during('install', () => {
            for (const name of entries.scripts)
                runNpmScript(machine, name);
            for (const { command, site } of entries.buildCommands)
                runCommandLine(machine, values_text(command), site);
            // Nobody imports an install script, so a function in it is there to be run.
            runRemaining(machine, ({ file }) => ledger.installScripts.has(file.path) && !entries.modules.includes(file.path));
        });
        await loadPostponed();
        for (const { command, site } of entries.steps ?? [])
            machine.during('import', () => runCommandLine(machine, values_text(command), site));
        for (const path of entries.modules)
            await load(path, 'import');
        await loadPostponed();
        for (const path of sources)
            await load(path, 'later');
        trace_finish(machine);
        return true;
    }
    catch (error) {
        if (error instanceof OutOfTime)
            return false;
        throw error;
    }
}
function trace_finish(machine) {
    // One function may store what another one sends, so those with effects are read again once all have been.
    const roots = runRemaining(machine, () => true);
    for (const closure of roots)
        if (machine.recordOf(closure.node).hasEffects)
            runSafely(machine, closure);
}
function runRemaining(machine, isWanted) {
    const roots = [];
    for (const closure of machine.defined) {
        if (machine.recordOf(closure.node).runs > 0 || !isWanted(closure))
            continue;
        roots.push(closure);
        runSafely(machine, closure);
    }
    return roots;
}
function runSafely(machine, closure) {
    try {
        runUncalled(machine, closure);
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        machine.ledger.unread.set(closure.file.path, 'is nested too deeply');
    }
}

;// CONCATENATED MODULE: ./src/analysis/scan/javascript/powers.ts




/** What the effects show that the code can do. */
function powersOf(effects) {
    const powers = new Map();
    for (const effect of effects) {
        for (const [kind, key] of kindsOf(effect)) {
            const id = [kind, key, effect.site.file.path].join();
            if (!powers.has(id))
                powers.set(id, (0,finding/* powerAt */.Nt)(placeOf(effect.site), kind, key));
        }
    }
    return [...powers.values()];
}
function kindsOf(effect) {
    switch (effect.kind) {
        case 'request': {
            const hosts = effect.to.filter((destination) => !(0,destinations/* isLocal */.IX)(destination));
            const staysHere = effect.to.length > 0 && hosts.length === 0;
            return staysHere ? [] : [['network'], ...hosts.map(({ host }) => ['host', host])];
        }
        case 'uses':
            return [[effect.power]];
        case 'obfuscation':
            return [['obfuscation', (0,finding/* stablePath */.$d)(effect.site.file.path)]];
        default:
            return [];
    }
}
function installPowers(release, entries) {
    const [file, { scripts }] = [release.open('package.json'), release.manifest()];
    const build = entries.hasNativeBuild
        ? [{ kind: 'install-script', key: 'node-gyp', path: 'binding.gyp' }]
        : [];
    if (!file || !(0,collections/* isRecord */.u4)(scripts))
        return build;
    return [
        ...entries.scripts.map((name) => {
            const start = Math.max(0, file.text.indexOf(`"${name}"`, file.text.indexOf('"scripts"')));
            return (0,finding/* powerAt */.Nt)(placeOf({ file, start, end: start + 1 }), 'install-script', `${name}: ${String(scripts[name])}`);
        }),
        ...build,
    ];
}

// EXTERNAL MODULE: ./src/analysis/scan/samples.ts
var samples = __webpack_require__(30069);
;// CONCATENATED MODULE: ./src/analysis/scan/javascript/index.ts















const OTHER_LANGUAGE = /(?<!\.d)\.([cm]?ts|tsx|jsx|vue|svelte|coffee)$/;
const WEIGHT = { error: 2, warning: 1, note: 0 };
const quoted = (paths) => (0,core_text/* listSome */.XT)(paths.map((path) => `\`${path}\``), 3);
const scanJavaScript = async (files, subject) => {
    const release = new javascript_release/* Release */.K(files);
    const sources = release.files
        .filter(({ path, isSource }) => isSource && !/\.json$/i.test(path))
        .map(({ path }) => path);
    const report = await scanEntries(release, entriesOf(release), sources, subject);
    const others = release.files
        .map(({ path }) => path)
        .filter((path) => OTHER_LANGUAGE.test(path) && !report.runs.import.includes(path));
    if (others.length > 0 && sources.length === 0)
        report.gaps.push(`${quoted(others)} (the release has no JavaScript, and other languages are not read)`);
    else if (others.length > 0)
        report.remarks.push(`${(0,core_text/* plural */.LS)(others.length, 'file')} in TypeScript or another language that needs compiling not read.`);
    return {
        ...report,
        security: [...report.security, ...dependenciesByAddress(release)],
        filesRead: report.filesRead + (release.open('package.json') ? 1 : 0),
        gaps: [...manifestFault(release), ...report.gaps],
    };
};
/** Reads from these entries on, and then the rest of `sources`. */
async function scanEntries(release, entries, sources, subject) {
    const ledger = new Ledger(release, subject.deadline);
    const isFinished = await trace(ledger, entries, sources);
    const loaded = new Set([...ledger.started, ...entries.modules, ...entries.programs]);
    for (const path of loaded)
        for (const next of ledger.loads.get(path) ?? [])
            loaded.add(next);
    // Tests and examples that nothing loads can fail the scan, but their habits are no reason to warn.
    const isAside = (path) => (0,samples/* isSampleCode */.s)(path) && !loaded.has(path);
    // Nor is the source of built code, which may be in a dialect such as Flow that Node cannot run.
    const isDialect = (path) => entries.modules.length > 0 && !loaded.has(path) && /does not parse/.test(ledger.unread.get(path) ?? '');
    const invisible = [...ledger.read].flatMap((path) => {
        const file = release.open(path);
        return file ? invisibleCharactersIn(file) : [];
    });
    const findings = [...findingsOf(ledger, subject), ...invisible];
    const unread = [...ledger.unread];
    const aside = new Set(unread.filter(([path]) => isAside(path) || isDialect(path)).map(([path]) => path));
    const untouched = sources.filter((path) => !ledger.read.has(path) && !ledger.unread.has(path));
    const gaps = unread.filter(([path]) => !aside.has(path)).map(([path, reason]) => `\`${path}\` ${reason}`);
    const dynamic = [...ledger.dynamic].filter((path) => !isAside(path));
    const hooks = [...entries.scripts, ...(entries.hasNativeBuild ? ['binding.gyp'] : [])];
    return {
        ...(0,model/* emptyReport */._)(),
        security: findings.filter(({ path = '', severity }) => severity === 'error' || !isAside(path)),
        filesRead: ledger.read.size,
        gaps: [
            ...(gaps.length > 0 ? [(0,core_text/* listSome */.XT)(gaps, 3)] : []),
            ...(isFinished
                ? []
                : [`the time limit was reached${untouched.length > 0 ? ` before ${quoted(untouched)}` : ''}`]),
        ],
        remarks: [
            ...(dynamic.length > 0
                ? [`Code that is put together at run time could not be judged, in ${quoted(dynamic)}.`]
                : []),
            ...(aside.size > 0 ? [`Files that nothing loads could not be read: ${quoted([...aside])}.`] : []),
        ],
        entryPoints: [
            ...hooks.map((name) => `${name}, at install`),
            ...entries.modules.map((path) => `${path}, on import`),
            ...entries.programs.map((path) => `${path}, as a command`),
        ],
        installHooks: hooks,
        powers: [
            ...installPowers(release, entries),
            ...powersOf(ledger.effects).filter(({ path }) => !isAside(path)),
        ],
        runs: {
            install: [...(hooks.length > 0 ? ['package.json', 'binding.gyp'] : []), ...ledger.installScripts],
            import: (0,collections/* unique */.Am)([...entries.modules, ...ledger.started, ...entries.programs]),
        },
        isInParts: ledger.isInParts,
    };
}
function manifestFault(release) {
    try {
        (0,json/* readJson */.Vh)(release.open('package.json')?.text ?? '{}');
        return [];
    }
    catch (error) {
        return [`\`package.json\` cannot be read (${(0,errors/* messageOf */.bD)(error)}), so its install scripts are not known`];
    }
}
/** One finding for each rule at each place, and no lesser one beside it. A host is noted once. */
function findingsOf({ effects }, subject) {
    const places = (0,collections/* groupBy */.$z)(judge(effects, subject), ({ site }) => `${site.file.path}:${site.start}`);
    const worstOnly = [...places].flatMap(([place, here]) => {
        const worst = here.reduce((most, { seen }) => Math.max(most, WEIGHT[seen.severity]), 0);
        return here.filter(({ seen }) => WEIGHT[seen.severity] === worst).map((one) => ({ ...one, place }));
    });
    const alike = (0,collections/* groupBy */.$z)(worstOnly, ({ seen, place }) => seen.severity === 'note' ? seen.key : `${seen.rule} ${place}`);
    return [...alike.values()].flatMap(([first, ...others]) => {
        if (!first)
            return [];
        const keys = (0,collections/* unique */.Am)([first, ...others].map(({ seen }) => seen.key ?? '')).sort();
        const more = keys.length > 1 ? ` There ${keys.length > 2 ? 'are' : 'is'} ${keys.length - 1} more like it here.` : '';
        return (0,finding/* findingAt */.dz)(placeOf(first.site), {
            ...first.seen,
            message: first.seen.message + more,
            key: keys.join(),
        });
    });
}


/***/ }),

/***/ 91024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ inRelease),
/* harmony export */   DZ: () => (/* binding */ tidy),
/* harmony export */   Dl: () => (/* binding */ ROOT),
/* harmony export */   Fb: () => (/* binding */ TEMP),
/* harmony export */   _s: () => (/* binding */ folderOfVariable),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   oP: () => (/* binding */ isAbsolute),
/* harmony export */   yZ: () => (/* binding */ HOME),
/* harmony export */   yl: () => (/* binding */ PROJECT),
/* harmony export */   ys: () => (/* binding */ absolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Paths are worked out as if the package were installed here, with `~` for the home folder. */
const PROJECT = '/project';
const ROOT = `${PROJECT}/node_modules/package`;
const HOME = '~';
const TEMP = '/tmp';
const FOLDER_VARIABLES = new Map([
    ['HOME', HOME],
    ['USERPROFILE', HOME],
    ['HOMEPATH', HOME],
    ['APPDATA', `${HOME}/AppData/Roaming`],
    ['LOCALAPPDATA', `${HOME}/AppData/Local`],
    ['XDG_CONFIG_HOME', `${HOME}/.config`],
    ['TMPDIR', TEMP],
    ['TEMP', TEMP],
    ['TMP', TEMP],
    ['INIT_CWD', PROJECT],
]);
function folderOfVariable(name) {
    return FOLDER_VARIABLES.get(name.toUpperCase());
}
function tidy(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/'));
}
function isAbsolute(path) {
    return /^([/~]|[a-z]:\/)/i.test(path);
}
/** A relative path is taken from the package's folder, where install scripts run. */
function absolute(path) {
    const clean = tidy(path);
    return isAbsolute(clean) ? clean : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(ROOT, clean);
}
/** The path within the release, if it lies there. */
function inRelease(path) {
    const full = `${absolute(path).replace(/\/$/, '')}/`;
    return full.startsWith(`${ROOT}/`) ? full.slice(ROOT.length + 1, -1) : undefined;
}
/** `C:\Tools\Node.exe` is `node`. */
function programName(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix
        .basename(tidy(path))
        .toLowerCase()
        .replace(/\.(exe|cmd)$/, '');
}


/***/ }),

/***/ 21837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Release),
/* harmony export */   Q: () => (/* binding */ stringsIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(409);



const SUFFIXES = ['', '.js', '.json', '.cjs', '.mjs', '/index.js', '/index.json'];
/** The files of a release, found the way Node finds them. */
class Release {
    byPath;
    opened = new Map();
    manifest = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => this.json('package.json'));
    constructor(files) {
        this.byPath = new Map(files.map((file) => [file.path, file]));
    }
    get files() {
        return [...this.byPath.values()];
    }
    open(path) {
        const bytes = this.byPath.get(path)?.bytes;
        if (!bytes)
            return undefined;
        const file = this.opened.get(path)?.deref() ?? { path, text: (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(bytes) };
        this.opened.set(path, new WeakRef(file));
        return file;
    }
    sizeOf(path) {
        return this.byPath.get(path)?.bytes.length ?? 0;
    }
    /** The file that `require` would load for a path within the release. */
    resolve(path) {
        const withSuffix = (start, suffixes) => suffixes.map((suffix) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(`./${start}${suffix}`)).find((full) => this.byPath.has(full));
        const file = path === '' ? undefined : withSuffix(path, SUFFIXES.slice(0, 5));
        if (file)
            return file;
        const { main } = this.json(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, 'package.json'));
        const named = typeof main === 'string' ? withSuffix(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, main), SUFFIXES) : undefined;
        return named ?? withSuffix(path, SUFFIXES.slice(5));
    }
    /** What `imports` in package.json makes of a `#name`. Of several conditions, the first is taken. */
    aliasOf(specifier) {
        if (!specifier.startsWith('#'))
            return undefined;
        const { imports } = this.manifest();
        for (const [pattern, target] of Object.entries((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(imports) ? imports : {})) {
            const [start = '', end] = pattern.split('*');
            const fits = end === undefined ? specifier === start : specifier.startsWith(start) && specifier.endsWith(end);
            const path = stringsIn(target).find((one) => !/\.d\.[cm]?ts$/.test(one));
            if (fits)
                return path?.replace('*', () => specifier.slice(start.length, specifier.length - (end?.length ?? 0)));
        }
        return undefined;
    }
    /** Empty if the file is missing or is not a JSON object. */
    json(path) {
        try {
            const value = JSON.parse(this.open(path)?.text ?? '{}');
            return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(value) ? value : {};
        }
        catch {
            return {};
        }
    }
}
/** The strings at any depth of a JSON value. */
function stringsIn(value) {
    const queue = [value];
    for (const next of queue)
        if (typeof next === 'object' && next)
            for (const held of Object.values(next))
                queue.push(held);
    return queue.filter((item) => typeof item === 'string');
}


/***/ }),

/***/ 91071:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ keepHeapTight),
/* harmony export */   iO: () => (/* binding */ collectGarbage),
/* harmony export */   rg: () => (/* binding */ weightedGate)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_1__);


/** Runs jobs in order, as many at once as fit in `capacity`. A job heavier than that runs alone. */
function weightedGate(capacity) {
    const waiting = [];
    let load = 0;
    function admit() {
        for (let next = waiting[0]; next && (load === 0 || load + next.weight <= capacity); next = waiting[0]) {
            waiting.shift();
            load += next.weight;
            next.start();
        }
    }
    return async (weight, job) => {
        await new Promise((start) => {
            waiting.push({ weight, start });
            admit();
        });
        try {
            return await job();
        }
        finally {
            load -= weight;
            admit();
        }
    };
}
/** On a machine with room to spare, V8 lets the heap grow to several times what is in use before it collects. */
function keepHeapTight() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--heap-growing-percent=10');
}
function collectGarbage() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_0__.setFlagsFromString)('--expose-gc');
    (0,node_vm__WEBPACK_IMPORTED_MODULE_1__.runInNewContext)('globalThis.gc')?.();
}


/***/ }),

/***/ 29355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ emptyReport)
/* harmony export */ });
function emptyReport() {
    return {
        security: [],
        blocking: null,
        filesRead: 0,
        gaps: [],
        remarks: [],
        entryPoints: [],
        installHooks: [],
        powers: [],
        runs: { install: [], import: [] },
    };
}


/***/ }),

/***/ 30069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ isSampleCode)
/* harmony export */ });
const SAMPLE_CODE = /(^|\/)(tests?|__tests__|spec|fixtures?|examples?|demos?|samples?|bench(marks?)?|docs?|templates?)\/|(^|[/.-])(test|spec)\.[cm]?js$/i;
/** Whether a path is that of a test, an example or documentation, which a package's users do not run. */
function isSampleCode(path) {
    return SAMPLE_CODE.test(path);
}


/***/ }),

/***/ 47581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ex: () => (/* binding */ SECRET_COMMANDS),
/* harmony export */   H1: () => (/* binding */ OWNERS),
/* harmony export */   M0: () => (/* binding */ ENVIRONMENT),
/* harmony export */   VK: () => (/* binding */ SECRET_FILES),
/* harmony export */   Wj: () => (/* binding */ SECRET_ADDRESSES),
/* harmony export */   pi: () => (/* binding */ KEYCHAIN)
/* harmony export */ });
/** The names of the sites that have a claim to each service's credentials. */
const OWNERS = {
    npm: ['npm', 'npmjs', 'yarnpkg'],
    github: ['github', 'githubusercontent'],
    git: ['github', 'githubusercontent', 'gitlab'],
    aws: ['aws', 'amazon', 'amazonaws'],
    google: ['google', 'googleapis'],
    azure: ['azure', 'microsoft', 'microsoftonline', 'windows'],
    kubernetes: ['kubernetes', 'k8s'],
};
const ENVIRONMENT = 'the whole environment';
const KEYCHAIN = 'the keychain';
const SECRET_FILES = [
    [
        /(^|\/)\.ssh(\/(?!known_hosts|config|authorized_keys|.*\.pub\b)|$)|\bid_(rsa|ed25519|ecdsa|dsa)$/,
        'SSH keys',
    ],
    [/(^|\/)\.aws(\/|$)/, 'AWS credentials', OWNERS.aws],
    [/(^|\/)\.azure(\/|$)/, 'Azure credentials', OWNERS.azure],
    [/\.config\/gcloud(\/|$)|\/gcloud\/.*credentials/, 'Google Cloud credentials', OWNERS.google],
    [/\.config\/gh\/|\/gh\/hosts\.yml$|\.git-credentials$/, 'Git credentials', OWNERS.git],
    [
        /\.kube\/config$|secrets\/kubernetes\.io\/serviceaccount(\/token)?$/,
        'Kubernetes credentials',
        OWNERS.kubernetes,
    ],
    [/\.docker\/config\.json$/, 'Docker credentials', ['docker']],
    [/(^|\/)\.pypirc$/, 'the `.pypirc` file', ['pypi']],
    [/(^|\/)\.(npmrc|yarnrc(\.yml)?)$/, 'npm credentials', OWNERS.npm],
    [/(^|\/)[._]netrc$/, 'the `.netrc` file'],
    [/(^|\/)\.(pgpass|vault-token)$/, 'credentials from the home folder'],
    [/(^|\/)\.env(\.(?!example|sample)\w+)?$/, 'a `.env` file'],
    [/(^|\/)\.gnupg(\/|$)/, 'GnuPG keys'],
    [/(^|\/)\.\w+_history$/, 'the shell history'],
    [/^\/etc\/(shadow|passwd)$/, "the system's accounts"],
    [/^\/proc\/[^/]+\/environ$/, ENVIRONMENT],
    [/\/Keychains(\/|$)|\.local\/share\/keyrings/, KEYCHAIN],
    [
        /\/(Login Data|Local State|Cookies|Web Data|logins\.json|key[34]\.db|cookies\.sqlite|Local Storage\/leveldb|Local Extension Settings)(\/|$)/,
        "a browser's saved data",
    ],
    [/Telegram Desktop\/tdata(\/|$)/, "a messenger's session"],
    // Settings and caches lie beside the keys. A name that is not fixed may be either.
    [/\.(electrum|ethereum)\/((.*\/)?(wallets|keystore|nodekey)|(?!\w))/, 'a wallet'],
    [/wallet\.dat$|exodus\.wallet|solana\/id\.json/i, 'a wallet'],
];
/** Command lines that print a secret. */
const SECRET_COMMANDS = [
    [/^(env|printenv)( -\w+)?$|^(set|export -p)$/, ENVIRONMENT],
    [/^(gh auth (token|status)|git credential(-\w+)? (fill|get))/, 'Git credentials', OWNERS.git],
    [/^npm (token|config (get .*auth|list|ls))/i, 'npm credentials', OWNERS.npm],
    [/^aws (configure (get aws_|export)|sts get-session-token|secretsmanager)/, 'AWS credentials', OWNERS.aws],
    [/^az account get-access-token/, 'Azure credentials', OWNERS.azure],
    [/^gcloud auth .*print-/, 'Google Cloud credentials', OWNERS.google],
    [/^(security (find|dump)-|secret-tool lookup)/, KEYCHAIN],
];
/** Paths at which a cloud gives a machine its credentials. */
const SECRET_ADDRESSES = [
    [/\/meta-data\/iam\/security-credentials\/./, 'AWS credentials', OWNERS.aws],
    [/\/metadata\/identity\/oauth2\/token/, 'Azure credentials', OWNERS.azure],
    [/\/computeMetadata\/.*\/token/, 'Google Cloud credentials', OWNERS.google],
];


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
}


/***/ }),

/***/ 29249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hb: () => (/* binding */ readLooseJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('not valid JSON', position(0));
    }
    let root;
    return {
        value,
        locate(path) {
            let place = (root ??= scanJson(text));
            for (const key of path) {
                const child = place.children?.get(String(key));
                if (!child)
                    break;
                place = child;
            }
            return position(place.offset);
        },
    };
}
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function scanJson(text) {
    let offset = 0;
    const fail = (message) => {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(offset));
    };
    const expected = (what) => fail(`expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`);
    const take = (pattern) => {
        pattern.lastIndex = offset;
        if (!pattern.test(text))
            return false;
        offset = pattern.lastIndex;
        return true;
    };
    const takeChar = (char) => take(SPACE) && text[offset] === char && ++offset > 0;
    function scanString() {
        if (!takeChar('"'))
            expected('a name in double quotes');
        const start = offset - 1;
        while (take(STRING_PART))
            ;
        if (text[offset] !== '"')
            expected('a closing double quote');
        return text.slice(start, ++offset);
    }
    function scanValue(start, depth) {
        take(SPACE);
        const place = { offset: start ?? offset };
        const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
        if (!close) {
            if (text[offset] === '"')
                scanString();
            else if (!take(LITERAL))
                expected('a value');
            return place;
        }
        if (depth >= MAX_JSON_DEPTH)
            fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
        const children = (place.children = new Map());
        if (takeChar(close))
            return place;
        do {
            take(SPACE);
            const itemStart = offset;
            const key = close === '}' ? JSON.parse(scanString()) : String(children.size);
            if (close === '}' && !takeChar(':'))
                expected('":"');
            children.set(key, scanValue(itemStart, depth + 1));
        } while (takeChar(','));
        if (!takeChar(close))
            expected(`"," or "${close}"`);
        return place;
    }
    const root = scanValue(undefined, 0);
    take(SPACE);
    if (offset < text.length)
        expected('the end of the file');
    return root;
}
const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;
/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
function readLooseJson(text) {
    const blanked = (source) => source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
    // A comma that a comment follows is trailing only once the comment is gone.
    return readJson(blanked(blanked(text)));
}


/***/ }),

/***/ 59657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ parseScript),
/* harmony export */   u: () => (/* binding */ closingBracket)
/* harmony export */ });
const VARIABLE = /\$env:(\w+)|\$\{(\w+)[^}]{0,200}\}|\$(\w+)|%([A-Za-z_]{3,})%/y;
const REDIRECTION = /\d?(<<<|<<-?|<&?|>>|>[&|]?)|&>>?/y;
const HERE_DOCUMENT = /<<-?[ \t]*['"\\]?([A-Za-z_]\w*)['"]?/y;
const OPERATOR = /&&|\|\||[\n;&|()]/y;
/** PowerShell continues a line with a backtick. */
const SKIPPED = /[^\S\n]+|[\\`]\r?\n|#.*/y;
/**
 * Splits a script into simple commands, well enough for `sh`, `cmd` and PowerShell alike. Keywords are words like
 * any other. It never fails: what it cannot make out stays text.
 */
function parseScript(script) {
    const commands = [];
    const awaited = [];
    const isEmpty = ({ words, outputs }) => words.length + outputs.length === 0;
    const begin = (start) => ({
        ...{ words: [], inputs: [], outputs: [], quoted: [], operators: [] },
        ...{ isPiped: false, start, end: start },
    });
    let command = begin(0);
    let redirection = '';
    let at = 0;
    const take = (pattern) => {
        const match = matchAt(pattern, script, at);
        at += match?.[0].length ?? 0;
        return match;
    };
    while (at < script.length) {
        let match;
        if (take(SKIPPED))
            continue;
        if ((match = take(HERE_DOCUMENT)))
            awaited.push({ end: match[1] ?? '', command });
        else if (!script.startsWith('<(', at) && (match = take(REDIRECTION)))
            [redirection] = match;
        else if ((match = take(OPERATOR))) {
            if (!isEmpty(command)) {
                commands.push(command);
                command = begin(at);
            }
            command.operators.push(match[0]);
            command.isPiped ||= match[0] === '|';
            redirection = '';
            for (const each of match[0] === '\n' ? awaited.splice(0) : []) {
                each.command.document = '';
                for (let line; (line = take(/[^\n]*\n|[^\n]+/y)?.[0]) && line.trim() !== each.end;)
                    each.command.document += line;
            }
        }
        else {
            const { word, end, wasQuoted } = readWord(script, at);
            if (command.end === command.start)
                command.start = at;
            if (redirection === '')
                command.quoted.push(wasQuoted);
            if (redirection.endsWith('<<<'))
                command.hereString = word;
            command[redirection === '' ? 'words' : redirection.includes('<') ? 'inputs' : 'outputs'].push(word);
            command.end = at = end;
            redirection = '';
        }
    }
    return isEmpty(command) ? commands : [...commands, command];
}
function readWord(script, start) {
    const word = [];
    const addText = (text) => {
        const last = word.at(-1);
        if (last && 'text' in last)
            last.text += text;
        else
            word.push({ text });
    };
    let [isQuoted, wasQuoted, isInArray] = [false, false, false];
    let at = start;
    while (at < script.length) {
        const char = script.charAt(at);
        const variable = char === '$' || char === '%' ? matchAt(VARIABLE, script, at) : null;
        if (script.startsWith('$(', at) || (at === start && script.startsWith('<(', at))) {
            const end = closingBracket(script, at + 2);
            word.push({ script: script.slice(at + 2, end), at: at + 2 });
            at = end + 1;
        }
        else if (char === '`' || (char === "'" && !isQuoted)) {
            const end = indexOrEnd(script, char, at + 1);
            if (char === '`')
                word.push({ script: script.slice(at + 1, end), at: at + 1 });
            else
                addText(script.slice(at + 1, end));
            wasQuoted ||= char === "'" && !isInArray;
            at = end + 1;
        }
        else if (variable) {
            word.push({ variable: variable.slice(1).find(Boolean) ?? '', written: variable[0] });
            at += variable[0].length;
        }
        else if (char === '"') {
            isQuoted = !isQuoted;
            wasQuoted ||= !isInArray;
            addText('');
            at++;
        }
        else if (script.startsWith('\\\n', at))
            at += 2;
        else if (!isQuoted && (isInArray ? char === ')' : char === '(' && at > start && script[at - 1] === '=')) {
            // An array is taken as its items, with spaces between them.
            isInArray = !isInArray;
            at++;
        }
        else if (!isQuoted && !isInArray && at > start && /[\s;&|()<>]/.test(char))
            break;
        else {
            // Before a letter a backslash is kept: it is a Windows path far more often than an escape.
            const isEscape = char === '\\' && (isQuoted ? /["$`\\]/ : /\W/).test(script.charAt(at + 1));
            addText(script.charAt(isEscape ? at + 1 : at));
            at += isEscape ? 2 : 1;
        }
    }
    return { word, end: Math.min(at, script.length), wasQuoted };
}
/** The offset of the `)` that closes a bracket opened just before `from`. */
function closingBracket(text, from) {
    let depth = 1;
    for (let at = from; at < text.length; at++) {
        if (text[at] === '(')
            depth++;
        else if (text[at] === ')' && --depth === 0)
            return at;
    }
    return text.length;
}
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
function indexOrEnd(text, wanted, from) {
    const index = text.indexOf(wanted, from);
    return index < 0 ? text.length : index;
}


/***/ })

};
