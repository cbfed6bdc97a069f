export const id = 7160;
export const ids = [7160,6243];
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

/***/ 27160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  scanPython: () => (/* binding */ scanPython)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: ./src/syntax/python/walk.ts
var walk = __webpack_require__(44329);
;// CONCATENATED MODULE: ./src/analysis/python-flow/scopes.ts


/** One file: its scopes, and all that is defined, imported and called in them. */
class SourceModule {
    path;
    text;
    scope;
    /** Every scope, the module's own first. */
    scopes = [];
    scopeOf = new Map();
    /** Assignments to an attribute of anything but `self`. Whose it is, is known only once names are resolved. */
    stores = [];
    /** Dict literals that hold a name or an attribute, as a table of classes or functions does. */
    dicts = [];
    /** The modules of each `from … import *`. */
    starImports = [];
    /** String literals that are a URL. Docstrings are not among them. */
    urls = [];
    makesPartials;
    constructor(path, text) {
        this.path = path;
        this.text = text;
        this.scope = new Scope('module', this);
        this.makesPartials = text.includes('partial(');
    }
}
class Scope {
    kind;
    module;
    parent;
    node;
    variables = new Map();
    /** The function or module whose call runs this code. A class body or a comprehension runs where it stands. */
    runner;
    /** Of a runner, these hold all that it runs. */
    calls = [];
    imports = [];
    reads = [];
    /** What a function returns or yields. */
    results = [];
    parameters = [];
    isGenerator = false;
    /** Of a property. */
    setter;
    /** Of a class: what its methods set on `self`. */
    fields;
    declared;
    /** Of a function: what it returns. */
    references;
    round = 0;
    selves = {
        function: undefined,
        method: undefined,
        class: undefined,
        instance: undefined,
        super: undefined,
    };
    constructor(kind, module, parent, node) {
        this.kind = kind;
        this.module = module;
        this.parent = parent;
        this.node = node;
        this.runner = parent && kind !== 'function' ? parent.runner : this;
        module.scopes.push(this);
    }
    /** Such as `Client.connect`. Empty for a module. */
    get name() {
        const { node, parent } = this;
        return [parent?.name, node?.kind === 'lambda' ? 'lambda' : node?.name].filter(Boolean).join('.');
    }
    /** A reference to this function or class. There is one of each kind, so that lists can be merged by identity. */
    as(kind) {
        return (this.selves[kind] ??= [{ kind, scope: this }]);
    }
    get isAsync() {
        return this.node?.kind === 'function' && this.node.isAsync;
    }
    /** Its body does nothing, or only raises. */
    get isStub() {
        return (this.node?.kind === 'function' &&
            this.node.body.every((one) => one.kind === 'pass' ||
                one.kind === 'raise' ||
                (one.kind === 'expression' && one.value.kind !== 'call' && one.value.kind !== 'await')));
    }
    /** The variable for an attribute of this class's instances, or of this module. It is made on first use. */
    field(name) {
        const variables = this.kind === 'class' ? (this.fields ??= new Map()) : this.variables;
        return (0,collections/* getOrCreate */.Ic)(variables, name, () => newVariable(this, []));
    }
    /** By the last part of its name: `setter` for `@value.setter`. */
    hasDecorator(name) {
        if (!this.node || this.node.kind === 'lambda')
            return false;
        for (const decorator of this.node.decorators)
            if (name.test((0,walk/* lastName */.UK)(decorator.kind === 'call' ? decorator.callee : decorator)))
                return true;
        return false;
    }
    /** The variable that a name means here, by Python's rules. Undefined for a built-in or an unknown name. */
    lookUp(name, from = this) {
        if (this.declared?.get(name) === 'global')
            return this.module.scope.variables.get(name);
        const isVisible = this.kind !== 'class' || from.runner === this.runner;
        return (isVisible ? this.variables.get(name) : undefined) ?? this.parent?.lookUp(name, from);
    }
}
function newVariable(scope, definitions) {
    return { scope, definitions, updates: undefined, references: undefined, round: 0 };
}
/** The definitions of a variable that may hold at an offset in `scope`. */
function definitionsAt(variable, scope, offset) {
    const { definitions } = variable;
    const { runner } = scope;
    if (variable.scope.runner !== runner || variable.scope.kind === 'comprehension')
        return definitions;
    if (definitions.length === 1 && definitions[0].from <= offset)
        return definitions;
    const reaching = [];
    let isSettled = false;
    for (let index = definitions.length - 1; index >= 0; index--) {
        const definition = definitions[index];
        if (definition.scope.runner !== runner)
            reaching.push(definition);
        else if (!isSettled && definition.from <= offset) {
            reaching.push(definition);
            const { at, until, from, meaning } = definition;
            isSettled = at <= offset && offset < until && meaning.kind !== 'annotation';
            // Set within the loop, it hides what later lines of that loop left behind.
            if (isSettled && from < at)
                return reaching.filter((other) => other.at <= offset || other.scope.runner !== runner).reverse();
        }
    }
    return reaching.reverse();
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/implied.ts

/** Code that Python runs and the source does not spell out. Each node stands where its cause does. */
const RECORD = /^(dataclass|define|frozen|attrs|s|NamedTuple|BaseModel)$/;
/** A bare decorator is a call. */
function decoratorCall(callee) {
    const { start, end } = callee;
    return callee.kind === 'call' ? callee : { kind: 'call', start, end, callee, args: [], keywords: [] };
}
function methodCall({ start, end }, value, attribute, args = []) {
    return { ...decoratorCall({ kind: 'attribute', start, end, value, attribute }), args };
}
/** The calls of a definition's decorators. A bare one is given what it decorates. */
function decoratorCalls({ decorators, name, end }) {
    return decorators.map((one) => one.kind === 'call'
        ? one
        : { ...decoratorCall(one), args: [{ kind: 'name', id: name, start: end, end }] });
}
/** What `with` calls. */
function contextCalls(value) {
    return ['__enter__', '__exit__'].map((method) => methodCall(value, value, method));
}
/** What a `class` statement calls. */
function classCalls({ bases, keywords }) {
    return [
        ...bases.filter(walk/* lastName */.UK).map((base) => methodCall(base, base, '__init_subclass__')),
        ...keywords.flatMap(({ name, value }) => name === 'metaclass' && (0,walk/* lastName */.UK)(value) ? decoratorCall(value) : []),
    ];
}
/** The `out.write(data)` within `print(data, file=out)`, `json.dump(data, out)` and the like. */
function impliedWrite(call) {
    const { callee, args, keywords } = call;
    const write = (out, data) => out && !/^std(out|err)$/.test((0,walk/* lastName */.UK)(out))
        ? methodCall(call, out, 'write', [made(call, data)])
        : undefined;
    switch ((0,walk/* lastName */.UK)(callee)) {
        case 'print':
            return write(keywords.find(({ name }) => name === 'file')?.value, args);
        case 'dump':
        case 'safe_dump':
        case 'copyfileobj':
            return write(args[1], args.slice(0, 1));
        case 'setopt':
            return callee.kind === 'attribute' && args[0] && (0,walk/* lastName */.UK)(args[0]) === 'WRITEDATA'
                ? write(args[1], [methodCall(call, callee.value, 'perform')])
                : undefined;
    }
    return undefined;
}
/** A value that holds something of each part. */
function made({ start, end }, parts) {
    return { kind: 'other', start, end, parts };
}
/** The `target = value` that a call of `setattr` with a written name is. */
function impliedStore({ callee, args, start, end }) {
    const [owner, name, value] = args;
    if (!owner || name?.kind !== 'string' || !value || (0,walk/* lastName */.UK)(callee) !== 'setattr')
        return undefined;
    return [{ kind: 'attribute', start, end, value: owner, attribute: name.value }, value];
}
/** The object and the name, where a call is `getattr` by another spelling. */
function impliedGetattr({ callee, args }) {
    const [first] = args;
    if (!first || args.length > 1)
        return undefined;
    if (callee.kind === 'attribute' && callee.attribute === '__getattribute__')
        return [callee.value, first];
    const name = callee.kind === 'call' && (0,walk/* lastName */.UK)(callee.callee) === 'attrgetter' && callee.args[0];
    return name ? [first, name] : undefined;
}
/** Each name that a `case` sets, with the part of the subject that it gets. */
function capturesOf(pattern, subject, text) {
    if (pattern.kind === 'other')
        return pattern.parts.flatMap((part) => capturesOf(part, subject, text));
    if (pattern.kind !== 'name')
        return [];
    const { start, end } = pattern;
    // The tree keeps the names of classes, constants, keywords and the guard too.
    const isRead = /(\.|\bif[ (]*)$/.test(text.slice(Math.max(0, start - 8), start)) ||
        /^ *[(.=]/.test(text.slice(end, end + 4));
    return isRead ? [] : [[pattern, made(subject, [subject])]];
}
/** The `__init__` of a data class that has none of its own. */
function recordConstructor({ start, end, decorators, bases, body, }) {
    const isRecord = [...decorators.map((one) => decoratorCall(one).callee), ...bases].some((one) => RECORD.test((0,walk/* lastName */.UK)(one)));
    if (!isRecord || body.some((one) => one.kind === 'function' && one.name === '__init__'))
        return undefined;
    const fields = body.flatMap((one) => one.kind === 'assign' && one.annotation ? one.targets.map(walk/* lastName */.UK) : []);
    const name = (id) => ({ kind: 'name', start, end, id });
    return {
        kind: 'function',
        start,
        end,
        name: '__init__',
        isAsync: false,
        decorators: [],
        parameters: ['self', ...fields].map((field) => ({
            start,
            end,
            name: field,
            role: 'positional',
        })),
        body: fields.map((attribute) => ({
            kind: 'assign',
            start,
            end,
            targets: [{ kind: 'attribute', start, end, value: name('self'), attribute }],
            value: name(attribute),
        })),
    };
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/receivers.ts
/** The class whose instance, or which itself, a method's first parameter holds. */
function classOfReceiver({ meaning, scope }) {
    const isFirst = meaning.kind === 'parameter' && meaning.index === 0 && meaning.parameter.role === 'positional';
    return isFirst && scope.parent?.kind === 'class' && !scope.hasDecorator(/^staticmethod$/)
        ? scope.parent
        : undefined;
}
/** The variable that `self.name` is. */
function fieldOf(target, scope) {
    if (target.kind !== 'attribute' || target.value.kind !== 'name')
        return undefined;
    const first = scope.lookUp(target.value.id)?.definitions[0];
    const owner = first && classOfReceiver(first);
    return owner?.field(target.attribute);
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/imports.ts
function importsOf(node) {
    if (node.kind === 'import')
        return node.names.map(({ name, alias }) => {
            const parts = name.split('.');
            const meaning = {
                kind: 'import',
                from: { level: 0, parts: alias ? parts : parts.slice(0, 1) },
            };
            return { from: { level: 0, parts }, members: [], names: [[alias ?? parts[0] ?? name, meaning]] };
        });
    const from = { level: node.level, parts: node.module ? node.module.split('.') : [] };
    return [
        {
            from,
            members: node.names.map(({ name }) => name),
            names: node.names.map(({ name, alias }) => [alias ?? name, { kind: 'import', from, member: name }]),
        },
    ];
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/mutators.ts

/** Methods that put their arguments into the object. */
const MUTATORS = new Set('append appendleft extend insert add update setdefault put put_nowait write writelines writestr add_header add_field attach set_content connect connect_ex setopt'.split(' '));
/** The change that a call of a method makes to its object. */
function updateBy(method, { args, keywords }, scope) {
    if (!MUTATORS.has(method))
        return undefined;
    // This is how pycurl is told where to connect.
    if (method === 'setopt' && args[0] && (0,walk/* lastName */.UK)(args[0]) === 'URL')
        return { scope, values: args.slice(1), method: 'connect' };
    return { scope, values: [...args, ...keywords.map(({ value }) => value)], method };
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/index-module.ts






/** Past any offset. `Infinity` would make each definition keep its number in an object of its own. */
const TO_THE_END = 2 ** 30 - 1;
const WHOLE = [];
/** Finds the scopes, variables, imports and calls of a parsed file. */
function indexModule(path, text, { body }) {
    const module = new SourceModule(path, text);
    new Indexer(module).run(body);
    return module;
}
class Indexer {
    module;
    scope;
    until = TO_THE_END;
    loop;
    guard;
    awaited;
    /** What the body of the innermost `try` raises itself. */
    raised;
    /** These name variables that may be defined further down. */
    pending = [];
    constructor(module) {
        this.module = module;
        this.scope = module.scope;
    }
    run(body) {
        body.forEach(this.visit);
        for (const finish of this.pending)
            finish();
    }
    visit = (node) => {
        const { scope, guard } = this;
        switch (node.kind) {
            case 'name':
            case 'constant':
                return;
            case 'string':
                if (/^[a-z]{2,5}:\/\/\S+$/i.test(node.value))
                    this.module.urls.push(node);
                return;
            case 'attribute':
                scope.runner.reads.push({ node, scope, guard });
                return this.visit(node.value);
            case 'call':
                return this.call(node);
            case 'dict':
                if (node.entries.some(({ value }) => (0,walk/* lastName */.UK)(value)))
                    this.module.dicts.push({ node, scope, guard });
                break;
            case 'await':
                this.awaited = node.value;
                return this.visit(node.value);
            case 'expression':
                return node.value.kind === 'string' ? undefined : this.visit(node.value);
            case 'yield':
            case 'return':
                if (node.value)
                    scope.runner.results.push(node.value);
                scope.runner.isGenerator ||= node.kind === 'yield';
                break;
            case 'walrus':
                this.visit(node.value);
                return this.define(node.target.id, { kind: 'value', value: node.value, steps: WHOLE }, node.end, scope.kind === 'comprehension' ? scope.runner : scope);
            case 'assign':
                if (node.value)
                    this.visit(node.value);
                this.annotation(node.annotation);
                for (const target of node.targets) {
                    if (node.value)
                        this.assign(target, node.value, WHOLE, node.end);
                    if (node.annotation)
                        this.bind(target, { kind: 'annotation', annotation: node.annotation }, node.end);
                }
                return;
            case 'augmented': {
                const { start, end, target, operator, value } = node;
                this.visit(value);
                const sum = {
                    kind: 'binary',
                    start,
                    end,
                    operators: [operator],
                    operands: [target, value],
                };
                return this.assign(target, target.kind === 'subscript' ? value : sum, WHOLE, end);
            }
            case 'import':
            case 'import-from':
                return this.import(node);
            case 'global':
            case 'nonlocal':
                for (const name of node.names)
                    (scope.declared ??= new Map()).set(name, node.kind);
                return;
            case 'if':
                for (const { test, body } of node.branches) {
                    this.visit(test);
                    this.guard = { test, outer: guard };
                    this.block(body);
                    this.guard = guard;
                }
                return this.block(node.orElse);
            case 'while':
                this.looping(node, () => {
                    this.visit(node.test);
                    this.block(node.body);
                });
                return this.block(node.orElse);
            case 'for':
                this.visit(node.iterable);
                this.looping(node, () => this.block(node.body, () => this.assign(node.target, node.iterable, ['each'], node.iterable.end)));
                return this.block(node.orElse);
            case 'try':
                return this.try(node);
            case 'raise':
                if (node.values[0]?.kind === 'call')
                    this.raised?.push(node.values[0]);
                break;
            case 'with':
                for (const { value, target } of node.items) {
                    if (node.isAsync)
                        this.awaited = value;
                    else
                        contextCalls(value).forEach(this.addCall);
                    this.visit(value);
                    if (target)
                        this.assign(target, value, WHOLE, target.end);
                }
                return node.body.forEach(this.visit);
            case 'match':
                this.visit(node.subject);
                return node.cases.forEach(({ test, body }) => this.block(body, () => {
                    for (const capture of capturesOf(test, node.subject, this.module.text))
                        this.store(...capture, WHOLE, test.start);
                    this.visit(test);
                }));
            case 'function':
            case 'lambda':
                return this.function(node);
            case 'class':
                return this.class(node);
            case 'comprehension':
                return this.comprehension(node);
        }
        (0,walk/* forEachChild */.dK)(node, this.visit);
    };
    try({ body, handlers, orElse, final }) {
        const outer = this.raised;
        const raised = (this.raised = []);
        this.block(body);
        this.raised = outer;
        for (const { type, name, body: handling } of handlers) {
            if (type)
                this.visit(type);
            this.block(handling, () => {
                if (name && raised.length > 0)
                    this.store(name, made(name, raised), WHOLE, name.end);
            });
        }
        this.block(orElse);
        final.forEach(this.visit);
    }
    block(body, first) {
        const { until } = this;
        this.until = body.at(-1)?.end ?? 0;
        first?.();
        body.forEach(this.visit);
        this.until = until;
    }
    looping({ start }, visit) {
        const { loop } = this;
        this.loop ??= start;
        visit();
        this.loop = loop;
    }
    within(inner, node, visit) {
        const { scope, until, loop, guard, raised } = this;
        this.module.scopeOf.set(node, inner);
        this.scope = inner;
        this.raised = undefined;
        if (inner.kind === 'function') {
            this.until = TO_THE_END;
            this.loop = this.guard = undefined;
        }
        visit();
        this.scope = scope;
        this.until = until;
        this.loop = loop;
        this.guard = guard;
        this.raised = raised;
    }
    call(node) {
        const { callee, args, keywords } = node;
        this.addCall(node);
        const write = impliedWrite(node);
        if (write)
            this.addCall(write);
        this.visit(callee.kind === 'attribute' ? callee.value : callee);
        args.forEach(this.visit);
        for (const { value } of keywords)
            this.visit(value);
        const store = impliedStore(node);
        if (store)
            this.store(...store, WHOLE, node.end);
    }
    addCall = (node) => {
        const { scope, guard } = this;
        const { callee } = node;
        scope.runner.calls.push({ node, scope, guard, isAwaited: this.awaited === node });
        if (callee.kind !== 'attribute')
            return;
        const update = updateBy(callee.attribute, node, scope);
        if (update)
            this.update(callee.value, update);
    };
    function(node) {
        const inner = new Scope('function', this.module, this.scope, node);
        for (const parameter of node.parameters) {
            if (parameter.default)
                this.visit(parameter.default);
            this.annotation(parameter.annotation);
        }
        if (node.kind === 'function') {
            this.annotation(node.returns);
            this.declare(node, inner);
        }
        this.within(inner, node, () => {
            inner.parameters = node.parameters.map((parameter, index) => {
                const definition = this.definition({ kind: 'parameter', parameter, index }, node.start);
                inner.variables.set(parameter.name, newVariable(inner, [definition]));
                return definition;
            });
            if (node.kind === 'function')
                return node.body.forEach(this.visit);
            inner.results.push(node.body);
            this.visit(node.body);
        });
    }
    /** An annotation is code too, and runs where it stands. Nearly all are names, which do nothing. */
    annotation(node) {
        if (node && node.kind !== 'name' && this.module.text.slice(node.start, node.end).includes('('))
            this.visit(node);
    }
    class(node) {
        const inner = new Scope('class', this.module, this.scope, node);
        node.bases.forEach(this.visit);
        for (const { value } of node.keywords)
            this.visit(value);
        classCalls(node).forEach(this.addCall);
        this.declare(node, inner);
        this.within(inner, node, () => node.body.concat(recordConstructor(node) ?? []).forEach(this.visit));
    }
    declare(node, inner) {
        decoratorCalls(node).forEach(this.visit);
        const earlier = this.scope.variables.get(node.name)?.definitions.at(-1)?.meaning;
        if (earlier?.kind === 'scope' && inner.hasDecorator(/^setter$/))
            earlier.inner.setter = inner;
        if (!inner.hasDecorator(/^(overload|setter|deleter)$/))
            this.define(node.name, { kind: 'scope', inner }, node.end);
    }
    comprehension(node) {
        this.within(new Scope('comprehension', this.module, this.scope), node, () => {
            for (const { target, iterable, conditions } of node.clauses) {
                this.visit(iterable);
                this.assign(target, iterable, ['each'], node.start);
                conditions.forEach(this.visit);
            }
            this.visit(node.element);
        });
    }
    import(node) {
        const { scope, guard, module } = this;
        for (const { from, members, names } of importsOf(node)) {
            scope.runner.imports.push({ node, scope, guard, from, members });
            for (const [name, meaning] of names)
                if (name === '*')
                    module.starImports.push(from);
                else
                    this.define(name, meaning, node.end);
        }
    }
    assign(target, value, steps, at) {
        if (target.kind === 'starred')
            return this.assign(target.value, value, steps.slice(0, -1), at);
        if (target.kind === 'tuple' || target.kind === 'list') {
            const isPaired = steps.length === 0 && value.kind === 'tuple' && value.items.length === target.items.length;
            return target.items.forEach((item, index) => isPaired
                ? this.assign(item, value.items[index] ?? value, WHOLE, at)
                : this.assign(item, value, [...steps, index], at));
        }
        (0,walk/* forEachChild */.dK)(target, this.visit);
        this.store(target, value, steps, at);
    }
    store(target, value, steps, at) {
        const { scope, guard } = this;
        if (target.kind === 'attribute')
            scope.runner.reads.push({ node: target, scope, guard, assigned: value });
        if (this.bind(target, { kind: 'value', value, steps }, at))
            return;
        if (target.kind === 'attribute') {
            this.module.stores.push({ target, definition: this.definition({ kind: 'value', value, steps }, at) });
            this.update(target.value, { scope, values: [value], key: target.attribute });
        }
        if (target.kind !== 'subscript')
            return;
        const key = target.index.kind === 'string' ? target.index.value : undefined;
        this.update(target.value, { scope, values: [value], key });
    }
    /** False if the target is neither a name nor a field of `self`. */
    bind(target, meaning, at) {
        if (target.kind === 'name')
            this.define(target.id, meaning, at);
        const field = fieldOf(target, this.scope);
        field?.definitions.push(this.definition(meaning, at));
        return target.kind === 'name' || field !== undefined;
    }
    definition(meaning, at) {
        const { scope, until, loop } = this;
        return { meaning, scope, at, until, from: loop ?? at, references: undefined, round: 0 };
    }
    define(name, meaning, at, scope = this.scope) {
        const definition = this.definition(meaning, at);
        const declared = scope.declared?.get(name);
        if (declared === 'nonlocal')
            this.pending.push(() => scope.parent?.lookUp(name, scope)?.definitions.push(definition));
        else {
            const owner = declared ? this.module.scope : scope;
            const variable = owner.variables.get(name);
            if (variable)
                variable.definitions.push(definition);
            else
                owner.variables.set(name, newVariable(owner, [definition]));
        }
    }
    /** A change deep within an object counts for the variable that holds it. */
    update(object, update) {
        const { scope } = this;
        update.test = this.guard?.test;
        const add = (variable) => {
            if (variable)
                (variable.updates ??= []).push(update);
        };
        const field = fieldOf(object, scope);
        if (field)
            add(field);
        else if (object.kind === 'name')
            this.pending.push(() => add(scope.lookUp(object.id)));
        else if (object.kind === 'attribute' || object.kind === 'subscript')
            this.update(object.value, { scope, values: update.values });
    }
}

// EXTERNAL MODULE: ./src/syntax/python/parser.ts + 4 modules
var parser = __webpack_require__(87828);
// EXTERNAL MODULE: ./src/analysis/scan/limits.ts
var limits = __webpack_require__(58356);
// EXTERNAL MODULE: ./src/analysis/scan/memory-gate.ts
var memory_gate = __webpack_require__(91071);
// EXTERNAL MODULE: ./src/analysis/scan/model.ts
var model = __webpack_require__(29355);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./src/analysis/python-flow/layout.ts


const SOURCE_ROOT = /^(src|lib|python|[^/]+\.data\/(purelib|platlib))$/;
/** A module or package by its place: `lamp/core` for `lamp/core.py`, and `lamp` for `lamp/__init__.py`. */
function stemOf(path) {
    return path.replace(/(^|\/)__init__\.pyw?$|\.pyw?$/, '');
}
/** Which files an import means. */
class Layout {
    modules;
    byStem;
    folders = new Set();
    packages = new Set();
    topLevel = new Map();
    run = new Map();
    constructor(modules) {
        this.modules = modules;
        this.byStem = (0,collections/* groupBy */.$z)(modules, ({ path }) => stemOf(path));
        for (const { path } of modules) {
            if (path.endsWith('/__init__.py'))
                this.packages.add(folderOf(path));
            for (let folder = folderOf(path); folder; folder = folderOf(folder))
                this.folders.add(folder);
        }
        for (const stem of [...this.byStem.keys(), ...this.folders]) {
            const parent = folderOf(stem);
            const isOutermost = this.packages.has(stem) && !this.packages.has(parent);
            if (!parent || isOutermost || SOURCE_ROOT.test(parent))
                (0,collections/* getOrCreate */.Ic)(this.topLevel, external_node_path_.posix.basename(stem), () => new Set()).add(stem);
        }
    }
    has(stem) {
        return this.byStem.has(stem) || this.folders.has(stem);
    }
    /** Two archives of a release may differ in a file, so there may be several. */
    modulesAt(stem) {
        return this.byStem.get(stem) ?? [];
    }
    /** The stems that an import may mean. None if it is of another package. */
    locate({ level, parts }, importer) {
        let folder = folderOf(importer);
        if (level > 0) {
            for (let up = 1; up < level && folder; up++)
                folder = folderOf(folder);
            const stem = parts.reduce(joinStem, folder);
            return stem === '' || this.has(stem) ? [stem] : [];
        }
        const [first = '', ...rest] = parts;
        // A script imports its neighbours.
        const neighbour = joinStem(folder, first);
        const isNeighbour = !this.packages.has(folder) && this.has(neighbour) && neighbour !== stemOf(importer);
        const tops = isNeighbour ? [neighbour] : [...(this.topLevel.get(first) ?? [])];
        return tops.map((top) => rest.reduce(joinStem, top)).filter((stem) => this.has(stem));
    }
    /** The files that an import statement runs: the module, the packages above it, and members that are modules. */
    modulesRunBy(site) {
        return (0,collections/* getOrCreate */.Ic)(this.run, site, () => this.findModulesRunBy(site));
    }
    findModulesRunBy({ from, members, scope }) {
        return this.locate(from, scope.module.path).flatMap((stem) => {
            const stems = members.map((member) => joinStem(stem, member));
            for (let above = stem; above; above = folderOf(above))
                stems.push(above);
            return stems.flatMap((each) => this.modulesAt(each));
        });
    }
}
function joinStem(folder, name) {
    return folder && name ? `${folder}/${name}` : folder || name;
}
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/references.ts

const NOTHING = [];
/** Something of another package that the analysis has no table for. */
const FOREIGN = [{ kind: 'external', name: '?' }];
const MAX_REFERENCES = 12;
/** These can be had from nearly any other module, as in `shutil.os`. */
const IMPORTED_EVERYWHERE = /^_*(os|sys|subprocess|builtins)(__)?$/;
/** Hands out each external name and each module as one object, so that lists can be merged by identity. */
class ReferencePool {
    vocabulary;
    externals = new Map();
    modules = new Map();
    below = new Map();
    constructor(vocabulary) {
        this.vocabulary = vocabulary;
    }
    external(written) {
        const name = this.vocabulary(written);
        return name === undefined
            ? FOREIGN
            : (0,collections/* getOrCreate */.Ic)(this.externals, name, () => [{ kind: 'external', name }]);
    }
    module(stem) {
        return (0,collections/* getOrCreate */.Ic)(this.modules, stem, () => [{ kind: 'module', stem }]);
    }
    /** An attribute of an external name, or with `()` the result of calling it. */
    member(owner, name) {
        const known = (0,collections/* getOrCreate */.Ic)(this.below, owner, () => new Map());
        return known.get(name) ?? (0,collections/* getOrCreate */.Ic)(known, name, () => this.findMember(owner, name));
    }
    findMember(owner, name) {
        const found = this.external(name === '()' ? `${owner}()` : `${owner}.${name}`);
        const imported = found === FOREIGN && IMPORTED_EVERYWHERE.exec(name)?.[1];
        return imported ? this.external(imported) : found;
    }
}
/** The answers of one round. It overwrites those of the round before. */
class Round {
    number;
    constructor(number) {
        this.number = number;
    }
    get(key) {
        return key.round === this.number ? key.references : undefined;
    }
    set(key, references) {
        key.references = references;
        key.round = this.number;
    }
    delete(key) {
        key.references = undefined;
    }
}
function either(a, b) {
    if (a.length === 0 || a === b)
        return b;
    if (b.length === 0)
        return a;
    // Names from the tables are what the rules look for, so they are never crowded out.
    const added = b.filter((one) => !a.includes(one) && (a.length < MAX_REFERENCES || one.kind === 'external'));
    return added.length === 0 ? a : [...a, ...added];
}
function gather(items, referencesOf) {
    if (items.length === 1)
        return referencesOf(items[0]);
    let all = NOTHING;
    for (const item of items)
        all = either(all, referencesOf(item));
    return all;
}
function externalNames(references) {
    const names = [];
    for (const one of references)
        if (one.kind === 'external' && one !== FOREIGN[0])
            names.push(one.name);
    return names;
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/members.ts



const PROPERTY = /^(cached_?)?property$/;
const MAX_ANCESTORS = 60;
const MAX_HEIRS = 20;
/** An interface with more implementations than this says nothing of which one is meant. */
const MAX_OVERRIDES = 3;
/** The half of the resolver that looks a name up in a module, a class or an instance. */
class Members {
    layout;
    pool;
    descent;
    attributes = new Map();
    lineages = new Map();
    starred = new Map();
    heirs = new Map();
    constructor(layout, pool, descent) {
        this.layout = layout;
        this.pool = pool;
        this.descent = descent;
    }
    /** The variables that hold an attribute of a module, a class or an instance of the package. */
    variablesOf(owner, name) {
        const known = (0,collections/* getOrCreate */.Ic)(this.attributes, owner, () => new Map());
        return known.get(name) ?? this.descent.remember(known, name, [], () => this.findVariables(owner, name));
    }
    findVariables(owner, name) {
        if (owner.kind === 'module')
            return this.layout.modulesAt(owner.stem).flatMap((module) => {
                const found = module.scope.variables.get(name) ?? this.fromStars(module, name);
                return 'definitions' in found ? found : [];
            });
        if (owner.kind === 'external' || owner.scope.kind !== 'class')
            return [];
        const found = [];
        let isDeclared = false;
        for (const ancestor of this.lineageOf(owner.scope)) {
            if (ancestor.kind !== 'class' || (owner.kind === 'super' && ancestor.scope === owner.scope))
                continue;
            const field = ancestor.scope.fields?.get(name);
            const declared = isDeclared ? undefined : ancestor.scope.variables.get(name);
            if (field)
                found.push(field);
            if (declared)
                found.push(declared);
            isDeclared ||= declared !== undefined;
        }
        if (owner.kind !== 'instance' || !found.every(isPlaceholder))
            return found;
        // A mixin or an abstract class uses what its heirs define.
        const ofHeirs = this.heirsOf(owner.scope).flatMap((heir) => heir.fields?.get(name) ?? heir.variables.get(name) ?? []);
        return found.length > 0 && ofHeirs.length > MAX_OVERRIDES ? found : [...found, ...ofHeirs];
    }
    /** The variables that a name or an attribute means. */
    variablesNamedBy(node, scope) {
        if (node.kind === 'attribute')
            return this.resolve(node.value, scope).flatMap((owner) => this.variablesOf(owner, node.attribute));
        const variable = node.kind === 'name' ? scope.lookUp(node.id) : undefined;
        return variable ? [variable] : [];
    }
    /** What `from … import *` gives a name, if anything. */
    fromStars(module, name) {
        if (module.starImports.length === 0)
            return NOTHING;
        const known = (0,collections/* getOrCreate */.Ic)(this.starred, module, () => new Map());
        return this.descent.remember(known, name, NOTHING, () => {
            const candidates = gather(module.starImports, (from) => this.imported(from, module)).map((owner) => this.variablesOf(owner, name)[0] ?? this.member(owner, name));
            return (candidates.findLast((one) => 'definitions' in one || (one.length > 0 && one !== FOREIGN)) ?? NOTHING);
        });
    }
    imported(from, importer) {
        const own = gather(this.layout.locate(from, importer.path), (stem) => this.pool.module(stem));
        // A file named like a library must not hide that library's calls.
        const external = from.level > 0 ? FOREIGN : this.pool.external(from.parts.join('.'));
        return own.length > 0 && external === FOREIGN ? own : either(own, external);
    }
    member(owner, name) {
        if (name === '__call__' || name === '__dict__')
            return [owner];
        if (owner.kind === 'external')
            return this.pool.member(owner.name, name);
        const variables = this.variablesOf(owner, name);
        const found = gather(variables, (variable) => this.ofVariable(variable));
        if (owner.kind === 'module') {
            const stem = joinStem(owner.stem, name);
            const stars = gather(variables.length > 0 ? [] : this.layout.modulesAt(owner.stem), (module) => this.ofStar(module, name));
            return either(either(found, stars), this.layout.has(stem) ? this.pool.module(stem) : NOTHING);
        }
        if (variables.length > 0)
            return gather(found, (one) => this.bound(one, owner));
        if (owner.scope.kind !== 'class')
            return NOTHING;
        const inherited = this.lineageOf(owner.scope).filter(({ kind }) => kind === 'external');
        return gather(gather(inherited, (base) => this.resultOf(base)), (base) => this.member(base, name));
    }
    instanceOf(scope) {
        return scope.as('instance')[0];
    }
    /** A class, then all that it inherits from, nearest first. */
    lineageOf(scope) {
        const itself = scope.as('class');
        return this.descent.remember(this.lineages, scope, itself, () => {
            const inherited = (scope.node?.kind === 'class' ? scope.node.bases : [])
                .flatMap((base) => this.resolve(base.kind === 'subscript' ? base.value : base, scope.parent ?? scope))
                .flatMap((base) => base.kind === 'class' ? this.lineageOf(base.scope) : base.kind === 'external' ? base : []);
            // A base that two parents share comes after both.
            return [...new Set([...itself, ...[...new Set(inherited.reverse())].reverse()])].slice(0, MAX_ANCESTORS);
        });
    }
    heirsOf(scope) {
        const all = this.descent.remember(this.heirs, 'all', new Map(), () => {
            const heirs = new Map();
            for (const heir of this.layout.modules.flatMap(({ scopes }) => scopes.filter(({ kind }) => kind === 'class')))
                for (const base of this.lineageOf(heir).slice(1))
                    if (base.kind === 'class')
                        (0,collections/* getOrCreate */.Ic)(heirs, base.scope, () => []).push(heir);
            return heirs;
        });
        return all.get(scope)?.slice(0, MAX_HEIRS) ?? [];
    }
    ofStar(module, name) {
        const found = this.fromStars(module, name);
        return 'definitions' in found ? this.ofVariable(found) : found;
    }
    /** What a class's function becomes when it is read from `owner`. */
    bound(found, owner) {
        if (found.kind !== 'function' || found.scope.parent?.kind !== 'class')
            return [found];
        const { scope } = found;
        if (scope.hasDecorator(PROPERTY))
            return this.resultOf(found);
        const isBound = owner.kind === 'class' ? scope.hasDecorator(/^classmethod$/) : !scope.hasDecorator(/^staticmethod$/);
        return scope.as(isBound ? 'method' : 'function');
    }
}
function isPlaceholder({ definitions }) {
    return definitions.every(({ meaning }) => meaning.kind === 'scope'
        ? meaning.inner.isStub
        : meaning.kind === 'annotation' || (meaning.kind === 'value' && meaning.value.kind === 'constant'));
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/call-graph.ts




/** Functions that call another later, by the last part of their name, and where that other stands. Its arguments follow it. */
const HAND_OFFS = new Map(Object.entries({
    Thread: 1,
    Process: 1,
    Timer: 1,
    start_new_thread: 0,
    submit: 0,
    to_thread: 0,
    run_in_executor: 1,
    async_add_executor_job: 0,
    run_sync: 0,
    call_soon: 0,
    call_later: 1,
    partial: 0,
    register: 0,
    map: 0,
}));
const CONSTRUCTORS = ['__init__', '__post_init__', '__new__'];
const BY_NAME = /^(builtins\.(getattr|__import__)|importlib\.import_module)$/;
const ON_THE_LOOP = /^call_(soon|later)$/;
const PACKED_ARGUMENTS = /^(Thread|Process|Timer|start_new_thread)$/;
class CallGraph {
    resolver;
    aside;
    isOfInterest;
    outside = [];
    /** The package's own modules that each function imports with a call. */
    importsByName = new Map();
    from = new Map();
    to = new Map();
    constructor(resolver, aside, 
    /** Whether a call is worth keeping in `outside`. */
    isOfInterest) {
        this.resolver = resolver;
        this.aside = aside;
        this.isOfInterest = isOfInterest;
    }
    callees(runner) {
        return this.from.get(runner) ?? [];
    }
    callers(callee) {
        return this.to.get(callee) ?? [];
    }
    addCall(site) {
        const { resolver } = this;
        const { node, scope } = site;
        this.link(site, resolver.resolve(node.callee, scope), node, false);
        const handed = handOffOf(site);
        if (handed)
            this.link(site, resolver.resolve(handed.callee, scope), handed, !ON_THE_LOOP.test((0,walk/* lastName */.UK)(node.callee)));
    }
    /** Reading a property calls it, and setting it calls its setter. */
    addRead(site) {
        const { assigned } = site;
        for (const { definitions } of this.resolver.variablesNamedBy(site.node, site.scope))
            for (const { meaning } of definitions) {
                if (meaning.kind !== 'scope' || !meaning.inner.hasDecorator(PROPERTY))
                    continue;
                const callee = assigned ? meaning.inner.setter : meaning.inner;
                const args = assigned ? [assigned] : [];
                if (callee)
                    this.connect({ site, callee, args, keywords: [], isBound: true, isDeferred: false });
            }
    }
    link(site, targets, { callee, args, keywords }, isDeferred) {
        let isOwn = false;
        for (const target of gather(targets, (one) => calledBy(one, this.resolver))) {
            if (target.kind !== 'function' && target.kind !== 'method')
                continue;
            isOwn = true;
            this.connect({
                site,
                callee: target.scope,
                args,
                keywords,
                isBound: target.kind === 'method',
                isDeferred,
            });
        }
        const names = externalNames(targets);
        if (names.includes('threading.Thread().start'))
            this.linkThread(site);
        if (!isDeferred && names.some((name) => BY_NAME.test(name)))
            this.lookUpByName(site, names);
        if ((names.length > 0 || (!isOwn && !isDeferred)) && this.isOfInterest(site, names))
            this.outside.push({ site, callee, names, args, keywords, isDeferred });
    }
    /** Resolving the call also puts its name among the computed names, whether or not the result is used. */
    lookUpByName(site, names) {
        const found = this.resolver.resolve(site.node, site.scope);
        for (const one of names.includes('builtins.getattr') ? [] : found)
            if (one.kind === 'module')
                (0,collections/* getOrCreate */.Ic)(this.importsByName, site.scope.runner, () => []).push({ site, stem: one.stem });
    }
    linkThread(site) {
        const { callee } = site.node;
        const threads = callee.kind === 'attribute' ? this.resolver.resolve(callee.value, site.scope) : [];
        this.link(site, gather(threads, (thread) => this.resolver.member(thread, 'run')), { callee, args: [], keywords: [] }, true);
    }
    connect(edge) {
        (0,collections/* getOrCreate */.Ic)(this.from, edge.site.scope.runner, () => []).push(edge);
        if (this.aside.has(edge.site.scope.module) && !this.aside.has(edge.callee.module))
            return;
        (0,collections/* getOrCreate */.Ic)(this.to, edge.callee, () => []).push(edge);
    }
}
/** The functions that run when a reference is called. */
function calledBy(target, resolver) {
    if (target.kind !== 'class' && target.kind !== 'instance')
        return [target];
    const instance = resolver.instanceOf(target.scope);
    if (target.kind === 'class')
        return gather(CONSTRUCTORS, (name) => resolver.member(instance, name));
    return resolver
        .variablesOf(instance, '__call__')
        .flatMap(({ definitions }) => definitions)
        .flatMap(({ meaning }) => meaning.kind === 'scope' ? { kind: 'method', scope: meaning.inner } : []);
}
/** The function that a call hands over to be called later, with the arguments that it will get. */
function handOffOf({ node }) {
    const name = (0,walk/* lastName */.UK)(node.callee);
    const position = HAND_OFFS.get(name);
    return position === undefined ? undefined : handedOver(node, name, position);
}
function handedOver(node, name, position) {
    const named = (...names) => node.keywords.find((keyword) => names.includes(keyword.name ?? ''))?.value;
    const callee = named('target', 'function') ?? node.args[position];
    const rest = node.args.slice(position + 1);
    if (!callee || !PACKED_ARGUMENTS.test(name))
        return callee && { callee, args: rest, keywords: node.keywords };
    const [packed, keywords] = [named('args') ?? rest[0], named('kwargs')];
    const args = !packed
        ? []
        : 'items' in packed
            ? packed.items
            : [{ ...packed, kind: 'starred', value: packed }];
    return { callee, args, keywords: keywords ? [{ value: keywords }] : [] };
}
/** The argument that a call writes out for a parameter, by position or by name. */
function argumentFor({ args, keywords, isBound }, { meaning }) {
    const { name, role } = meaning.parameter;
    if (role === 'rest' || role === 'keywords')
        return undefined;
    const position = meaning.index - (isBound ? 1 : 0);
    const isPlain = role === 'positional' && args.every(({ kind }, index) => index > position || kind !== 'starred');
    return (isPlain ? args[position] : undefined) ?? keywords.find((keyword) => keyword.name === name)?.value;
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/descent.ts
/** How deep a question may go before part of it is put aside and answered first. */
const MAX_DEPTH = 160;
const CHECK_EVERY = 4096;
class TooDeep extends Error {
}
const TOO_DEEP = new TooDeep();
/** Remembered recursion that follows a chain of any length without overflowing the stack. */
class Descent {
    check;
    /** Whoever recurses counts here, within `run`. */
    depth = 0;
    claims = [];
    steps = 0;
    /** `check` is called now and then, and may throw to end the work. */
    constructor(check) {
        this.check = check;
    }
    /** Past this, what cannot be remembered should not go deeper. */
    get isExhausted() {
        return this.depth > MAX_DEPTH * 2;
    }
    /** Runs a job, which may be broken off and started again. */
    run(job) {
        if (this.depth > 0)
            return job();
        const waiting = [];
        let ask = job;
        for (;;) {
            try {
                this.depth = 1;
                const result = ask();
                const next = waiting.pop();
                if (!next)
                    return result;
                for (const { known, key } of next.claims)
                    known.delete(key);
                ask = next.ask;
            }
            catch (error) {
                if (error !== TOO_DEEP)
                    throw error;
                // The deeper half goes first. The other half keeps its claims meanwhile, so that a circle still ends.
                const deeper = this.claims.splice(this.claims.findIndex(({ depth }) => depth > MAX_DEPTH / 2));
                for (const { known, key } of deeper)
                    known.delete(key);
                waiting.push({ ask, claims: this.claims });
                this.claims = [];
                ask = deeper[0] ? this.asking(deeper[0]) : job;
            }
            finally {
                this.depth = 0;
            }
        }
    }
    /** Works an answer out once. A question that leads back to itself gets `meanwhile`. */
    remember(known, key, meanwhile, compute) {
        let answer = known.get(key);
        if (answer !== undefined)
            return answer;
        const claim = { depth: this.depth, known, key, meanwhile, compute };
        if (this.depth === 0)
            return this.run(this.asking(claim));
        this.tick();
        known.set(key, meanwhile);
        this.claims.push(claim);
        if (++this.depth > MAX_DEPTH)
            throw TOO_DEEP;
        known.set(key, (answer = compute()));
        this.depth--;
        this.claims.pop();
        return answer;
    }
    asking({ known, key, meanwhile, compute }) {
        return () => this.remember(known, key, meanwhile, compute);
    }
    tick() {
        if (++this.steps % CHECK_EVERY === 0)
            this.check();
    }
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/values.ts
const MAX_TEXTS = 48;
const MAX_HOLES_ALONE = 3;
const MAX_TEXT_LENGTH = 200_000;
const MAX_FILLED_LENGTH = 500;
const MAX_MARKS = 32;
const MAX_ITEMS = 2000;
const MAX_NESTING = 2;
const MAX_SHAPES = 16;
/** Searching a list of up to this many is quicker than making a set. */
const FEW = 16;
const EMBEDDED_LENGTH = 6;
const FIRST_HOLE = 0xf0000;
const HOLE_COUNT = 0xfffd;
const HOLES = /[\u{f0000}-\u{ffffd}]/gu;
/** An unknown part of a text. Two with the same number are the same unknown thing; number 0 is nothing in particular. */
function hole(number = 0) {
    return String.fromCodePoint(FIRST_HOLE + (number && 1 + (number % (HOLE_COUNT - 1))));
}
function isKnown(text) {
    return text.search(HOLES) < 0;
}
function isHole(text) {
    return text.length === 2 && (text.codePointAt(0) ?? 0) >= FIRST_HOLE;
}
const NONE = [];
// Every value is made here, so that all have one shape.
function valueWith(texts, marks, traces, isEmbedded, isOpen, number, items, fields) {
    return { texts, number, items, fields, marks, traces, isEmbedded, isOpen };
}
function changed(base, changes) {
    return valueWith(changes.texts ?? base.texts, changes.marks ?? base.marks, changes.traces ?? base.traces, changes.isEmbedded ?? base.isEmbedded, changes.isOpen ?? base.isOpen, 'number' in changes ? changes.number : base.number, 'items' in changes ? changes.items : base.items, 'fields' in changes ? changes.fields : base.fields);
}
/** No value at all, such as `None`. It adds nothing to a union. */
const EMPTY = valueWith(NONE, NONE, NONE, false, false);
const UNKNOWN = changed(EMPTY, { texts: [hole()] });
function literal(text) {
    return valueWith([text], NONE, NONE, text.length >= EMBEDDED_LENGTH, false);
}
function numeric(number) {
    return valueWith([String(number)], NONE, NONE, false, false, number);
}
/** Something made from these values, with these texts. It keeps their marks. */
function madeFrom(sources, texts = UNKNOWN.texts) {
    let marks = NONE;
    let traces = marks;
    let isEmbedded = false;
    let isOpen = false;
    for (const source of sources) {
        marks = merged(marks, source.marks);
        traces = merged(traces, source.traces);
        isEmbedded ||= source.isEmbedded;
        isOpen ||= source.isOpen;
    }
    return valueWith(texts, marks, traces, isEmbedded, isOpen);
}
/** What unknown code makes of these values. */
function tracedFrom(sources, texts) {
    const all = madeFrom(sources, texts);
    return valueWith(all.texts, NONE, merged(all.traces, all.marks), false, all.isOpen);
}
function marked(value, ...marks) {
    return changed(value, { marks: merged(marks, value.marks) });
}
function sequence(items) {
    const all = madeFrom(items);
    const isData = items.length >= 4 && items.every(({ number }) => number !== undefined);
    return changed(all, { items: items.slice(0, MAX_ITEMS), isEmbedded: all.isEmbedded || isData });
}
function mapping(fields, rest = NONE) {
    return changed(madeFrom([...fields.values(), ...rest]), { fields });
}
/** A value that may be any of these. */
function union(values, nesting = 0) {
    if (values.length <= 1)
        return values[0] ?? EMPTY;
    const some = distinct(values);
    if (some.length <= 1)
        return some[0] ?? EMPTY;
    const texts = [];
    const lists = [];
    const maps = [];
    for (const value of some) {
        addTexts(texts, value.texts);
        if (value.items && !lists.includes(value.items) && lists.length < MAX_SHAPES)
            lists.push(value.items);
        if (value.fields && value.fields !== maps.at(-1))
            maps.push(value.fields);
    }
    const all = madeFrom(some, texts);
    if (nesting >= MAX_NESTING || (lists.length === 0 && maps.length === 0))
        return all;
    const longest = lists.reduce((a, b) => (b.length > a.length ? b : a), lists[0] ?? NONE);
    const items = lists.length <= 1
        ? lists[0]
        : longest.map((_, index) => union(lists.map((list) => list[index] ?? EMPTY), nesting + 1));
    if (maps.length <= 1)
        return changed(all, { items, fields: maps[0] });
    const byKey = new Map();
    for (const map of maps)
        for (const [key, field] of map)
            if (!byKey.get(key)?.push(field) && byKey.size < MAX_ITEMS)
                byKey.set(key, [field]);
    return changed(all, {
        items,
        fields: new Map([...byKey].map(([key, fields]) => [key, union(fields, nesting + 1)])),
    });
}
/** The texts of these values put end to end, in every combination up to a limit. */
function joined(parts, separator = '') {
    let texts = [''];
    parts.forEach((part, index) => {
        const ends = part.texts.length > 0 ? part.texts : UNKNOWN.texts;
        const glue = index > 0 ? separator : '';
        const longer = [];
        for (const start of texts)
            for (const end of ends)
                if (longer.length < MAX_TEXTS)
                    longer.push(start.length + end.length > MAX_TEXT_LENGTH ? start.slice(0, 2000) + hole() : start + glue + end);
        texts = longer;
    });
    return madeFrom(parts, limited(texts));
}
function mapTexts(value, change) {
    return madeFrom([value], limited(value.texts.map(change)));
}
/** Any one item of a value. */
function anyItem(value) {
    const rest = madeFrom([value]);
    if (value.items?.length)
        return madeFromAll(union(value.items), value);
    return value.fields?.size ? madeFrom([value], [...value.fields.keys()].slice(0, MAX_TEXTS)) : rest;
}
/** The item or entry under a key. */
function itemOf(value, key) {
    const [name] = key.texts;
    const isFixed = name !== undefined && key.texts.every(isKnown);
    const found = key.number !== undefined && value.items
        ? [value.items.at(key.number)]
        : isFixed
            ? key.texts.map((text) => value.fields?.get(text))
            : [];
    if (found.length > 0 && found.every((item) => item !== undefined)) {
        const item = union(found);
        return value.isOpen && !item.isOpen ? changed(item, { isOpen: true }) : item;
    }
    const parts = value.fields?.size && !isFixed ? [...value.fields.values()] : (value.items ?? []);
    const selectable = [...value.marks, ...value.traces].filter((mark) => mark.select);
    const keep = (marks) => marks.filter((mark) => !mark.select);
    const rest = changed(madeFrom([value]), {
        marks: keep(value.marks),
        traces: keep(value.traces),
        isOpen: value.isOpen || key.isOpen,
    });
    const selected = selectable.flatMap((mark) => key.texts.map((text) => mark.select?.(text) ?? EMPTY));
    return union([...selected, ...parts, rest]);
}
/** `shape`, with the marks of `whole` as well. */
function madeFromAll(shape, whole) {
    return changed(madeFrom([shape, whole], shape.texts), { items: shape.items, fields: shape.fields });
}
/** Whether nothing is known of it, except perhaps which unknown it is. */
function isBlank({ texts, number, items, fields, marks, traces, isEmbedded }) {
    const isBare = marks.length === 0 && traces.length === 0 && !items?.length && !fields?.size && !isEmbedded;
    return isBare && (number !== undefined || texts.every(isHole));
}
/** A function's result for any caller, made that of one call without a look inside. `given` is by each parameter's hole. */
function applied(general, given) {
    const { isOpen, traces } = tracedFrom([
        changed(general, { marks: NONE, isOpen: false }),
        ...given.values(),
    ]);
    const fill = (found) => given.get(found)?.texts[0]?.slice(0, MAX_FILLED_LENGTH) ?? found;
    const texts = general.texts.map((text) => text.length > MAX_FILLED_LENGTH ? text : text.replace(HOLES, fill));
    return changed(general, { isOpen, traces, texts });
}
/** Without `EMPTY`. */
function distinct(values) {
    if (values.length > FEW)
        return [...new Set(values)].filter((value) => value !== EMPTY);
    const some = [];
    for (const value of values)
        if (value !== EMPTY && !some.includes(value))
            some.push(value);
    return some;
}
function limited(texts) {
    return texts.length <= 1 ? texts : addTexts([], texts);
}
/** Adds those that are new, while there is room. */
function addTexts(kept, texts) {
    for (const text of texts) {
        if (kept.length >= MAX_TEXTS)
            break;
        if (!(isHole(text) && hasEnoughHoles(kept)) && !kept.includes(text))
            kept.push(text);
    }
    return kept;
}
function hasEnoughHoles(texts) {
    let holes = 0;
    for (const text of texts)
        if (isHole(text) && ++holes === MAX_HOLES_ALONE)
            return true;
    return false;
}
function merged(a, b) {
    if (a.length === 0 || a === b)
        return b;
    if (b.length === 0 || a.length >= MAX_MARKS)
        return a;
    const added = b.filter(({ key }) => !a.some((mark) => mark.key === key));
    return added.length === 0 ? a : [...a, ...added];
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/containers.ts

const MAX_UNROLLED = 100;
function dictOf({ entries }, evaluate) {
    const fields = new Map();
    const rest = [];
    for (const { key, value: node } of entries) {
        const value = evaluate(node);
        if (key?.kind === 'string')
            fields.set(key.value, value);
        else {
            rest.push(value);
            for (const [name, field] of key ? [] : (value.fields ?? []))
                fields.set(name, field);
        }
    }
    return mapping(fields, rest);
}
/** A value after changes that may or may not have been made. `all` is the sequence of a change's arguments. */
function withUpdates(value, updates) {
    const items = value.items && [...value.items];
    const additions = updates.map(([{ key, method }, all]) => {
        const given = all.items?.[0] ?? EMPTY;
        if (method === 'append' || method === 'add')
            items?.push(given);
        if (method === 'extend')
            items?.push(...(given.items ?? [given]));
        const name = key ?? (method?.startsWith('connect') ? 'connect' : undefined);
        const fields = name === undefined ? (method === 'update' ? given.fields : undefined) : new Map([[name, given]]);
        return changed(madeFrom([all], []), { fields });
    });
    return union([items ? changed(value, { items: sequence(items).items }) : value, ...additions]);
}
/** The part of a value that a target of an assignment takes. */
function partOf(whole, step) {
    if (step === 'each')
        return anyItem(whole);
    // The descriptor and the path that `mkstemp` gives stand for one unknown file.
    return whole.items
        ? itemOf(whole, numeric(step))
        : madeFrom([whole], whole.texts.some(isKnown) ? UNKNOWN.texts : whole.texts);
}
/** The items of a short list of numbers, or the characters of a short text, each with its code. */
function constantItems({ items, texts }) {
    if (items)
        return items.length > 1 &&
            items.length <= MAX_UNROLLED &&
            items.every(({ number }) => number !== undefined)
            ? items
            : undefined;
    const [text = ''] = texts;
    if (texts.length !== 1 || text.length > MAX_UNROLLED || !isKnown(text))
        return undefined;
    return Array.from(text, (character) => changed(literal(character), { number: character.codePointAt(0) }));
}

// EXTERNAL MODULE: ./src/syntax/python/literals.ts
var literals = __webpack_require__(11124);
;// CONCATENATED MODULE: ./src/analysis/python-flow/sources.ts
/** A value that is kept only where these tests hold. They matter to the entries of a marked mapping. */
function filtered(sources, value, tests, { module }) {
    if (tests.length === 0 || !value.marks.some((mark) => mark.select))
        return value;
    return sources.filtered(value, tests.map(({ start, end }) => module.text.slice(start, end)).join(' '));
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/contexts.ts
const contexts_MAX_DEPTH = 6;
/** Past the direct callers of a function, which are all followed. */
const MAX_CONTEXTS = 30;
/** Reads something in a scope under the callers `start`, and again under each caller for as long as the result `isOpen`. */
function underCallers(scope, graph, read, isOpen, start) {
    const contexts = [];
    const chains = [start];
    for (const callers of chains) {
        const result = read(callers);
        const outermost = (callers.at(-1)?.site.scope ?? scope).runner;
        const mayGoOn = callers.length === 0 || (callers.length < contexts_MAX_DEPTH && chains.length < MAX_CONTEXTS);
        const next = mayGoOn && isOpen(result)
            ? (graph?.callers(outermost) ?? []).filter((edge) => !callers.includes(edge))
            : [];
        if (next.length === 0)
            contexts.push({ result, callers });
        for (const edge of callers.length === 0 ? next : next.slice(0, MAX_CONTEXTS))
            chains.push([...callers, edge]);
    }
    return contexts;
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/folding.ts

const MAX_REPLACED_LENGTH = 20_000;
function allInputs({ receiver, args, keywords }) {
    return [receiver, ...args, ...keywords.values()];
}
function only({ texts } = EMPTY) {
    return texts.length === 1 && isKnown(texts[0] ?? '') ? texts[0] : undefined;
}
const same = ({ receiver }) => receiver;
const first = (_, value) => value;
const path = ({ args }) => joinedPath(args);
const folding_text = (change) => ({ receiver }) => mapTexts(receiver, change);
const fixed = (value) => () => literal(value);
const within = ({ receiver, args }) => sequence([joinedPath([receiver, args[0] ?? UNKNOWN])]);
const nothing = () => UNKNOWN;
const carried = (inputs) => madeFrom(allInputs(inputs));
const entry = ({ receiver, args }, key) => union([itemOf(receiver, key), args[1] ?? EMPTY]);
const folding_parent = (of) => mapTexts(of, (whole) => /^.+\/[^/]+$/.test(whole) ? whole.slice(0, whole.lastIndexOf('/')) : `${whole}/..`);
/** Each key lists names that fold alike. */
function table(rows) {
    return new Map(Object.entries(rows).flatMap(([names, fold]) => names.split(/\s+/).map((name) => [name, fold])));
}
/** Methods of strings, paths, lists and dicts, by name alone. */
const METHODS = table({
    'encode decode copy expanduser resolve absolute as_posix fileno __enter__': same,
    'strip lstrip rstrip': ({ receiver, args }) => args.length > 0 ? receiver : mapTexts(receiver, (whole) => whole.trim()),
    lower: folding_text((whole) => whole.toLowerCase()),
    upper: folding_text((whole) => whole.toUpperCase()),
    'get pop setdefault': entry,
    values: ({ receiver }) => receiver.fields?.size
        ? union([sequence([...receiver.fields.values()]), madeFrom([receiver])])
        : undefined,
    items: ({ receiver }) => receiver.fields?.size
        ? union([
            sequence([...receiver.fields].map(([key, value]) => sequence([literal(key), value]))),
            madeFrom([receiver]),
        ])
        : undefined,
    'path joinpath': ({ receiver, args }) => joinedPath([receiver, ...args]),
    'glob rglob iterdir': within,
    format: ({ receiver, args, keywords }) => {
        let next = 0;
        return filled(receiver, /(\{[^{}]*\})/, [...args, ...keywords.values()], (field) => {
            const name = /^\{(\w*)/.exec(field)?.[1] ?? '';
            return name === '' ? args[next++] : (keywords.get(name) ?? args[Number(name)]);
        });
    },
    join: ({ receiver }, list) => {
        const separator = only(receiver);
        if (separator === undefined)
            return madeFrom([receiver, list]);
        return madeFrom([list], list.items ? joined(list.items, separator).texts : separator === '' ? list.texts : undefined);
    },
    replace: ({ receiver, args }) => {
        const [from, to] = [only(args[0]), only(args[1])];
        const fits = (whole) => whole.length * (to?.length ?? 0) < MAX_REPLACED_LENGTH * 10;
        return from && to !== undefined && receiver.texts.every(fits)
            ? mapTexts(receiver, (whole) => whole.split(from).join(to))
            : madeFrom([receiver, ...args]);
    },
    split: ({ receiver, args }) => split(receiver, args.length > 0 ? only(args[0]) : /\s+/),
    'startswith endswith count index find isdigit exists is_file is_dir hexdigest digest': nothing,
    encrypt: carried,
    getsockname: () => sequence([literal('localhost'), UNKNOWN]),
});
/** Functions of the standard library, by their full name. */
const FUNCTIONS = table({
    [`builtins.str builtins.list builtins.tuple builtins.set builtins.sorted builtins.iter builtins.compile builtins.memoryview
    os.fspath os.fsdecode os.fsencode os.path.expanduser os.path.abspath os.path.realpath os.path.normpath
    textwrap.dedent copy.copy copy.deepcopy contextlib.closing io.BytesIO io.StringIO io.TextIOWrapper shlex.quote shutil.which shutil.make_archive
    urllib.parse.quote urllib.parse.quote_plus yarl.URL ast.parse asyncio.wait_for asyncio.run
    ssl.wrap_socket ssl.SSLContext().wrap_socket os.fdopen`]: first,
    'builtins.ord': (_, value) => changed(madeFrom([value]), { number: value.number }),
    'builtins.dict': ({ args, keywords }) => union([...args, mapping(keywords)]),
    'builtins.next': (_, value) => anyItem(value),
    'builtins.enumerate': (_, value) => sequence([sequence([UNKNOWN, anyItem(value)])]),
    'builtins.zip': ({ args }) => sequence([sequence(args.map(anyItem))]),
    'builtins.getattr': ({ args }, owner) => union([owner.fields?.get(only(args[1]) ?? '') ?? madeFrom([owner]), args[2] ?? EMPTY]),
    'typing.cast': ({ args }) => args[1],
    'os.path.join pathlib.Path': path,
    'os.path.dirname': (_, value) => folding_parent(value),
    'urllib.parse.urljoin': path,
    'shlex.split': (_, value) => split(value, /\s+/),
    'pathlib.Path.home': fixed('~'),
    'tempfile.gettempdir': fixed('/tmp'),
    'os.getcwd pathlib.Path.cwd': fixed('.'),
    'glob.glob glob.iglob': (_, pattern) => sequence([pattern]),
    'os.walk': (_, top) => sequence([sequence([joinedPath([top, UNKNOWN]), UNKNOWN, UNKNOWN])]),
    [`builtins.repr builtins.filter builtins.format json.dumps pickle.dumps urllib.parse.urlencode
    base64.b64encode base64.urlsafe_b64encode base64.b32encode base64.b16encode base64.b85encode base64.encodebytes
    binascii.hexlify zlib.compress gzip.compress codecs.encode builtins.Exception builtins.ValueError builtins.RuntimeError
    ctypes.create_string_buffer ctypes.c_char_p ctypes.addressof`]: carried,
    // A number or a truth value carries no code and no secret.
    'builtins.int builtins.float': (_, value) => changed(UNKNOWN, { isEmbedded: value.isEmbedded }),
    [`builtins.len builtins.bool builtins.isinstance builtins.hasattr builtins.type builtins.id builtins.hash builtins.range
    os.path.exists os.path.isfile os.path.isdir os.path.getsize`]: nothing,
});
function attributeOf(owner, name) {
    if (name === 'parent')
        return folding_parent(owner);
    if (name === 'name' && !owner.fields)
        return owner;
    if (/^(status(_code)?|ok|returncode)$/.test(name))
        return UNKNOWN;
    return owner.fields?.get(name) ?? madeFrom([owner]);
}
function operateAll(operands, operators) {
    return operands.reduce((left, right, index) => operate(left, operators[index - 1] ?? '', right));
}
function operate(left, operator, right) {
    const [a, b] = [left.number, right.number];
    if (a !== undefined && b !== undefined) {
        const result = { '+': a + b, '-': a - b, '*': a * b, '^': a ^ b }[operator];
        return result === undefined ? UNKNOWN : numeric(result);
    }
    if (operator === '+' && (left.items ?? right.items))
        return union([
            sequence([...(left.items ?? [left]), ...(right.items ?? [right])]),
            madeFrom([left, right]),
        ]);
    if (operator === '+')
        return joined([left, right]);
    if (operator === '/')
        return joinedPath([left, right]);
    if (operator === '|')
        return union([left, right]);
    if (operator !== '%')
        return madeFrom([left, right]);
    let next = 0;
    return filled(left, /(%(?:\(\w+\))?[-#\d. ]*[a-z])/, [right], (field) => {
        const name = /\((\w+)\)/.exec(field)?.[1];
        return name ? right.fields?.get(name) : right.items ? right.items[next++] : right;
    });
}
function sliceOf(value, lower, upper, step) {
    const isFixed = [lower, upper, step].every((bound) => !bound || bound.number !== undefined);
    const stride = step?.number ?? 1;
    if (!isFixed || (stride < 1 && (lower ?? upper)))
        return madeFrom([value]);
    const cut = (items) => (stride < 0 ? items.toReversed() : items.slice(lower?.number, upper?.number)).filter((_, index) => index % stride === 0);
    if (value.items)
        return changed(value, { items: cut(value.items) });
    return mapTexts(value, (whole) => (isKnown(whole) ? cut(whole.split('')).join('') : hole()));
}
function joinedPath(parts) {
    return mapTexts(joined(parts, '/'), (whole) => whole.replace(/(?<![:/])\/{2,}/g, '/'));
}
function split(value, separator) {
    const [whole] = value.texts;
    if (!separator || whole === undefined || value.texts.length > 1 || whole.length <= 2)
        return madeFrom([value]);
    const pieces = whole.split(separator, 200).filter((piece) => piece || typeof separator === 'string');
    return sequence(pieces.map((piece) => madeFrom([value], [piece])));
}
/** A format string with its fields filled in. Only its first text is, since `fill` counts the fields. */
function filled(format, field, inputs, fill) {
    const [whole = hole(), ...others] = format.texts;
    const parts = whole
        .split(field, 400)
        .map((piece, index) => (index % 2 === 0 ? literal(piece) : (fill(piece) ?? UNKNOWN)));
    const rest = others.map((other) => other.replace(new RegExp(field, 'g'), hole()));
    return madeFrom([format, ...inputs], [...joined(parts).texts, ...rest]);
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/frames.ts


const NO_KEYWORDS = new Map();
/** One call of a function, within which its parameters are known. */
class Frame {
    edge;
    evaluate;
    caller;
    known = new Map();
    depth;
    constructor(edge, 
    /** Evaluates an argument where the call stands. */
    evaluate, caller) {
        this.edge = edge;
        this.evaluate = evaluate;
        this.caller = caller;
        this.depth = (caller?.depth ?? 0) + 1;
    }
    isWithin(callee) {
        return this.edge.callee === callee || this.caller?.isWithin(callee) === true;
    }
    /** The arguments of the call. */
    given() {
        const { args, keywords } = this.edge;
        return [...args, ...keywords.map(({ value }) => value)].map(this.evaluate);
    }
    /** `fallback` gives the parameter's default. */
    valueOf(definition, fallback) {
        const { edge, evaluate } = this;
        const { parameter, index } = definition.meaning;
        const written = argumentFor(edge, definition);
        if (written)
            return evaluate(written);
        if (parameter.role === 'rest')
            return sequence(positionalValues(edge.args.slice(Math.max(0, index - Number(edge.isBound))), evaluate));
        if (parameter.role === 'keywords') {
            const taken = new Set(definition.scope.parameters.map(({ meaning }) => meaning.parameter.name));
            return mapping(keywordValues(edge.keywords.filter(({ name }) => !taken.has(name ?? '')), evaluate));
        }
        const starred = parameter.role === 'positional' ? edge.args.filter(({ kind }) => kind === 'starred') : [];
        const spread = edge.keywords.filter(({ name }) => name === undefined);
        return union([
            fallback(),
            starred.length > 0
                ? (positionalValues(edge.args, evaluate)[index - Number(edge.isBound)] ??
                    union(starred.map(evaluate)))
                : EMPTY,
            ...spread.map(({ value }) => itemOf(evaluate(value), literal(parameter.name))),
        ]);
    }
}
/** With each `*` spread out, where its items are known. */
function positionalValues(nodes, evaluate) {
    if (nodes.every(({ kind }) => kind !== 'starred'))
        return nodes.map(evaluate);
    return nodes.flatMap((node) => {
        if (node.kind !== 'starred')
            return evaluate(node);
        const whole = evaluate(node.value);
        return whole.items?.length ? whole.items : anyItem(whole);
    });
}
function keywordValues(keywords, evaluate) {
    if (keywords.length === 0)
        return NO_KEYWORDS;
    const values = new Map();
    for (const { name, value: node } of keywords) {
        const value = evaluate(node);
        if (name === undefined)
            for (const [key, field] of value.fields ?? [])
                values.set(key, field);
        values.set(name ?? '', union([values.get(name ?? '') ?? EMPTY, value]));
    }
    return values;
}
function inputsFrom(callee, args, keywords, evaluate) {
    return {
        receiver: callee.kind === 'attribute' ? evaluate(callee.value) : EMPTY,
        args: positionalValues(args, evaluate),
        keywords: keywordValues(keywords, evaluate),
    };
}
/** The inputs of a call through `partial`, which holds the first of them. */
function withHeld(partial, evaluate, given) {
    const [callee = partial, ...args] = partial.args;
    const held = inputsFrom(callee, args, partial.keywords, evaluate);
    return {
        receiver: held.receiver,
        args: [...held.args, ...given.args],
        keywords: new Map([...held.keywords, ...given.keywords]),
    };
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/targets.ts




const MAX_CALLEES = 4;
function targetOf(node, scope, resolver) {
    const handed = handOffOf({ node });
    const handedTo = handed ? resolver.resolve(handed.callee, scope) : NOTHING;
    const isHanded = handedTo.some(isFunction) || externalNames(handedTo).length > 0;
    const call = handed && isHanded ? handed : node;
    const { callee, args, keywords } = call;
    const targets = isHanded ? handedTo : resolver.resolve(callee, scope);
    const names = externalNames(targets);
    const own = [];
    for (const target of names.length > 0 ? NOTHING : targets)
        for (const one of target.kind === 'class' ? NOTHING : calledBy(target, resolver))
            if (isFunction(one) && own.length < MAX_CALLEES)
                own.push({ callee: one.scope, args, keywords, isBound: one.kind === 'method' });
    const fold = names.map((name) => FUNCTIONS.get(name)).find(Boolean) ??
        (callee.kind === 'attribute' ? METHODS.get(callee.attribute) : undefined);
    return { call, names, own, fold, isInstance: targets.some(({ kind }) => kind === 'class') };
}
/** The call of `partial` that made a callee, which holds its first arguments. */
function partialBehind(callee, scope, resolver) {
    if (isPartial(callee))
        return { node: callee, scope };
    const [variable] = scope.module.makesPartials ? resolver.variablesNamedBy(callee, scope) : [];
    const last = variable?.definitions.at(-1);
    return last?.meaning.kind === 'value' && isPartial(last.meaning.value)
        ? { node: last.meaning.value, scope: last.scope }
        : undefined;
}
function isPartial(node) {
    return node.kind === 'call' && (0,walk/* lastName */.UK)(node.callee) === 'partial';
}
function isFunction(one) {
    return one.kind === 'function' || one.kind === 'method';
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/flow.ts













const MAX_CALL_DEPTH = 12;
/** Calls that one question may look into. After that, what goes into a call is taken to come out of it. */
const MAX_FRAMES = 20;
/** Works out, on demand and backwards from an expression, what it may hold and where that came from. */
class Flow {
    resolver;
    sources;
    descent;
    graph;
    known = new Map();
    closed = new Map();
    targets = new Map();
    holes = new Map();
    /** The variable of a comprehension that is being worked out item by item. */
    unrolled = new Map();
    frames = 0;
    constructor(resolver, sources, descent, 
    /** Without it, parameters stay unknown. */
    graph) {
        this.resolver = resolver;
        this.sources = sources;
        this.descent = descent;
        this.graph = graph;
    }
    /** Reads values in a scope once for each chain of callers that makes a difference to them. */
    inContexts(scope, read, valuesOf, start = []) {
        const frameOf = (outer, edge) => this.frameOf(edge, edge.site.scope, outer);
        return underCallers(scope, this.graph, (callers) => this.question(() => read(callers.reduceRight(frameOf, undefined))), (result) => valuesOf(result).some(({ isOpen }) => isOpen), start);
    }
    inputsOf({ args, keywords }, callee, scope, frame) {
        const evaluate = (node) => this.evaluate(node, scope, frame);
        const given = inputsFrom(callee, args, keywords, evaluate);
        const partial = partialBehind(callee, scope, this.resolver);
        if (!partial)
            return given;
        const read = (node) => this.anywhere(partial, (within) => this.evaluate(node, partial.scope, within), node);
        return withHeld(partial.node, read, given);
    }
    /** What an expression holds, whoever calls its function. */
    valueOf(node, scope) {
        return this.question(() => this.evaluate(node, scope));
    }
    /** What an expression holds under each chain of callers. */
    valuesOf(node, scope) {
        const read = (frame) => this.evaluate(node, scope, frame);
        return this.inContexts(scope, read, (value) => [value]).map(({ result }) => result);
    }
    question(ask) {
        const { frames } = this;
        const result = this.descent.run(() => {
            this.frames = 0;
            return ask();
        });
        this.frames = frames;
        return result;
    }
    evaluate(node, scope, frame) {
        this.descent.depth++;
        const value = this.ofNode(node, scope, frame);
        this.descent.depth--;
        return value;
    }
    ofNode(node, scope, frame) {
        const evaluate = (inner) => this.evaluate(inner, scope, frame);
        switch (node.kind) {
            case 'string':
                return (0,literals/* isSpelledInEscapes */.HF)(node, scope.module.text)
                    ? this.sources.scrambled(literal(node.value))
                    : literal(node.value);
            case 'constant':
                return node.value === null || node.value === undefined ? EMPTY : numeric(Number(node.value));
            case 'template':
                return joined(node.parts.map(evaluate));
            case 'name':
                return this.ofName(node, scope, frame);
            case 'attribute':
                return this.ofAttribute(node, scope, frame);
            case 'call':
                return this.ofCall(node, scope, frame);
            case 'subscript': {
                const { value, index } = node;
                if (index.kind !== 'slice')
                    return itemOf(evaluate(value), evaluate(index));
                const [lower, upper, step] = [index.lower, index.upper, index.step].map((bound) => bound && evaluate(bound));
                const part = sliceOf(evaluate(value), lower, upper, step);
                return step?.number === -1 && !part.items ? this.sources.scrambled(part) : part;
            }
            case 'binary': {
                const result = operateAll(node.operands.map(evaluate), node.operators);
                return node.operators.includes('^') ? this.sources.scrambled(result) : result;
            }
            case 'boolean':
                return union(node.operands.map(evaluate));
            case 'conditional':
                return union([evaluate(node.body), evaluate(node.orElse)]);
            case 'unary':
                return node.operator === '-' ? operate(numeric(0), '-', evaluate(node.value)) : UNKNOWN;
            case 'await':
            case 'walrus':
                return evaluate(node.value);
            case 'starred':
                return anyItem(evaluate(node.value));
            case 'list':
            case 'tuple':
            case 'set':
                return sequence(positionalValues(node.items, evaluate));
            case 'dict':
                return dictOf(node, evaluate);
            case 'comprehension':
                return this.ofComprehension(node, scope.module.scopeOf.get(node) ?? scope, frame);
            case 'other':
                return madeFrom(node.parts.map(evaluate));
            default:
                return UNKNOWN;
        }
    }
    ofComprehension({ element, clauses }, scope, frame) {
        const conditions = clauses.flatMap((clause) => clause.conditions);
        const any = filtered(this.sources, this.evaluate(element, scope, frame), conditions, scope);
        if (element.kind === 'dict')
            return any;
        const [only] = clauses;
        const variable = clauses.length === 1 &&
            conditions.length === 0 &&
            this.unrolled.size === 0 &&
            only?.target.kind === 'name'
            ? scope.lookUp(only.target.id)
            : undefined;
        const items = only && variable && constantItems(this.evaluate(only.iterable, scope, frame));
        if (!variable || !items)
            return sequence([any, madeFrom([any])]);
        try {
            const each = items.map((item) => {
                this.unrolled.set(variable, item);
                return this.evaluate(element, scope, frame);
            });
            return changed(madeFrom([any, ...each]), { items: each });
        }
        finally {
            this.unrolled.clear();
        }
    }
    ofName(node, scope, frame) {
        const variable = scope.lookUp(node.id) ?? this.resolver.fromStars(scope.module, node.id);
        if (!('definitions' in variable))
            return (this.ofExternal(variable) ?? (node.id === '__file__' ? literal(`./${scope.module.path}`) : UNKNOWN));
        if (variable.scope.runner !== scope.runner)
            return this.ofVariable(variable);
        const item = this.unrolled.get(variable);
        if (item)
            return item;
        const here = (written, read) => written.scope.runner === scope.runner
            ? this.remember(written, frame, read)
            : this.anywhere(written, read);
        const values = definitionsAt(variable, scope, node.start).map((one) => here(one, (within) => this.ofDefinition(one, within)));
        return this.updated(union(values), variable, here);
    }
    /** What a variable may hold at any time. */
    ofVariable(variable) {
        return this.remember(variable, undefined, () => {
            const values = variable.definitions.map((one) => this.anywhere(one, (frame) => this.ofDefinition(one, frame)));
            return this.updated(union(values), variable, (update, read) => this.anywhere(update, read));
        });
    }
    updated(value, variable, reader) {
        const [first] = variable.definitions;
        if (!variable.updates || first?.meaning.kind === 'import' || (first && classOfReceiver(first)))
            return value;
        return withUpdates(value, variable.updates.map((update) => {
            const { values, scope, test } = update;
            const all = reader(update, (frame) => sequence(values.map((node) => filtered(this.sources, this.evaluate(node, scope, frame), test ? [test] : [], scope))));
            return [update, all];
        }));
    }
    ofDefinition(definition, frame) {
        const { meaning, scope } = definition;
        switch (meaning.kind) {
            case 'value':
                return meaning.steps.reduce(partOf, this.evaluate(meaning.value, scope, frame));
            case 'import': {
                const { from, member } = meaning;
                return ((member === undefined
                    ? undefined
                    : this.ofMember(this.resolver.imported(from, scope.module), member)) ?? UNKNOWN);
            }
            case 'parameter': {
                if (classOfReceiver(definition))
                    return UNKNOWN;
                const stated = meaning.parameter.default;
                const fallback = () => stated ? changed(this.evaluate(stated, scope.parent ?? scope), { isOpen: false }) : EMPTY;
                if (frame)
                    return frame.valueOf(definition, fallback);
                return union([fallback(), changed(UNKNOWN, { texts: [this.holeFor(definition)], isOpen: true })]);
            }
            default:
                return meaning.kind === 'scope' ? UNKNOWN : EMPTY;
        }
    }
    ofAttribute({ value, attribute }, scope, frame) {
        const owners = this.resolver.resolve(value, scope);
        return this.ofMember(owners, attribute) ?? attributeOf(this.evaluate(value, scope, frame), attribute);
    }
    ofMember(owners, name) {
        const values = [];
        for (const owner of owners) {
            const external = owner.kind === 'external' && this.ofExternal(this.resolver.member(owner, name));
            if (external)
                values.push(external);
            for (const variable of owner.kind === 'external' ? [] : this.resolver.variablesOf(owner, name)) {
                const meaning = variable.definitions.at(-1)?.meaning;
                if (meaning?.kind === 'scope' && meaning.inner.hasDecorator(PROPERTY))
                    values.push(this.resultOf(meaning.inner));
                // The fields of a data class are set by code that is not in the source.
                else if (variable.definitions.some((one) => one.meaning.kind !== 'annotation'))
                    values.push(this.ofVariable(variable));
            }
        }
        return values.length > 0 ? union(values) : undefined;
    }
    ofExternal(references) {
        return externalNames(references)
            .map((name) => this.sources.object(name))
            .find(Boolean);
    }
    ofCall(node, scope, frame) {
        const { call, names, own, fold, isInstance } = this.targetOf(node, scope);
        if (own.length > 0)
            return union(own.map((passing) => this.called(passing, scope, frame)));
        const { callee } = call;
        const inputs = this.inputsOf(call, callee, scope, frame);
        const fresh = this.holeFor(node);
        const result = this.sources.call(names, inputs, { node, scope }, fresh) ?? fold?.(inputs, inputs.args[0] ?? EMPTY);
        if (result)
            return result;
        const { receiver, args, keywords } = inputs;
        const made = madeFrom([receiver, tracedFrom(keywords.size > 0 ? [...args, ...keywords.values()] : args)], [fresh]);
        return isInstance && keywords.size > 0 ? changed(made, { fields: keywords }) : made;
    }
    targetOf(node, scope) {
        return (0,collections/* getOrCreate */.Ic)(this.targets, node, () => targetOf(node, scope, this.resolver));
    }
    called(call, scope, caller) {
        const { callee } = call;
        const general = this.resultOf(callee);
        if (!general.isOpen)
            return general;
        const frame = this.frameOf(call, scope, caller);
        const given = callee.parameters.map((one) => (0,collections/* getOrCreate */.Ic)(frame.known, one, () => this.ofDefinition(one, frame)));
        const isWorthIt = !given.every(isBlank) && frame.depth <= MAX_CALL_DEPTH && !caller?.isWithin(callee);
        if (isWorthIt && ++this.frames <= MAX_FRAMES)
            return this.resultOf(callee, frame);
        return applied(general, new Map(callee.parameters.map((one, index) => [this.holeFor(one), given[index] ?? UNKNOWN])));
    }
    resultOf(callee, frame) {
        return this.remember(callee, frame, (within) => {
            const result = union(callee.results.map((node) => this.evaluate(node, callee, within)));
            // A generator that is a context manager stands for what it yields.
            return callee.isGenerator && !callee.hasDecorator(/contextmanager$/) ? sequence([result]) : result;
        });
    }
    frameOf(call, scope, caller) {
        return new Frame(call, (node) => this.evaluate(node, scope, caller), caller);
    }
    /** What a definition or an update gives under any caller of the function that holds it. */
    anywhere(written, read, key = written) {
        return this.descent.remember(this.closed, key, EMPTY, () => {
            const contexts = this.inContexts(written.scope, (frame) => this.remember(key, frame, read), (value) => [value]);
            const value = union(contexts.map(({ result }) => result));
            return value.isOpen ? changed(value, { isOpen: false }) : value;
        });
    }
    /** A value that depends on no parameter is worked out once, and any other once a frame. */
    remember(key, frame, read) {
        const general = this.known.get(key) ?? this.descent.remember(this.known, key, EMPTY, read);
        if (!frame || !general.isOpen)
            return general;
        let value = frame.known.get(key);
        if (value)
            return value;
        // Too deep to follow: whatever the function was given may be in it.
        if (this.descent.isExhausted)
            return union([general, madeFrom(frame.given())]);
        this.descent.tick();
        frame.known.set(key, EMPTY);
        frame.known.set(key, (value = read(frame)));
        return value;
    }
    /** The unknown text that stands for a parameter, or for the result of a call. */
    holeFor(key) {
        return (0,collections/* getOrCreate */.Ic)(this.holes, key, () => hole(this.holes.size + 1));
    }
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/resolver.ts






const MAX_TABLE = 50;
const HTTP_CLIENT = /^(requests|httpx)(\.\w*(Session|Client)\(\))?$/;
const TYPE_WRAPPER = /^(Optional|Union|Final|ClassVar|Annotated)$/;
/** Works out which module, function, class or object an expression stands for. */
class Resolver extends Members {
    help;
    round;
    reflected = new Map();
    held = new Map();
    constructor(layout, pool, help, descent, round) {
        super(layout, pool, descent);
        this.help = help;
        this.round = round;
    }
    resolve(node, scope) {
        const { descent } = this;
        if (descent.depth === 0)
            return descent.run(() => this.resolve(node, scope));
        descent.depth++;
        const references = this.resolveNode(node, scope);
        descent.depth--;
        return references;
    }
    resolveNode(node, scope) {
        switch (node.kind) {
            case 'name':
                return this.ofName(node, scope);
            case 'attribute':
                return gather(this.resolve(node.value, scope), (owner) => this.member(owner, node.attribute));
            case 'call':
                return this.ofCall(node, scope);
            case 'subscript':
                return this.ofSubscript(node, scope);
            case 'await':
            case 'walrus':
                return this.resolve(node.value, scope);
            case 'conditional':
                return either(this.resolve(node.body, scope), this.resolve(node.orElse, scope));
            case 'boolean':
                return gather(node.operands, (operand) => this.resolve(operand, scope));
            case 'binary':
                if (node.operators.at(-1) !== '/')
                    return NOTHING;
                return gather(this.resolve(node.operands[0] ?? node, scope), (left) => this.operated(left, '/'));
            case 'lambda':
                return (scope.module.scopeOf.get(node) ?? scope).as('function');
            default:
                return NOTHING;
        }
    }
    ofName({ id, start }, scope) {
        const variable = scope.lookUp(id);
        if (variable && variable.scope.runner !== scope.runner)
            return this.ofVariable(variable);
        const definitions = variable ? definitionsAt(variable, scope, start) : [];
        if (definitions.length > 0)
            return gather(definitions, (definition) => this.ofDefinition(definition));
        const outer = variable?.scope.kind === 'class' ? variable.scope.parent?.lookUp(id) : undefined;
        if (outer)
            return this.ofVariable(outer);
        const builtin = id === '__builtins__' ? this.pool.external('builtins') : this.pool.member('builtins', id);
        const starred = this.ofStar(scope.module, id);
        return starred.length > 0 ? starred : builtin;
    }
    ofVariable(variable) {
        return (this.round.get(variable) ??
            this.remember(variable, () => gather(variable.definitions, (one) => this.ofDefinition(one))));
    }
    ofDefinition(definition) {
        return this.round.get(definition) ?? this.remember(definition, () => this.ofMeaning(definition));
    }
    ofMeaning(definition) {
        const { meaning, scope } = definition;
        switch (meaning.kind) {
            case 'scope':
                return meaning.inner.as(meaning.inner.kind === 'class' ? 'class' : 'function');
            case 'import': {
                const { from, member } = meaning;
                const modules = this.imported(from, scope.module);
                return member === undefined ? modules : gather(modules, (owner) => this.member(owner, member));
            }
            case 'annotation':
                return this.ofType(meaning.annotation, scope);
            case 'parameter': {
                const owner = classOfReceiver(definition);
                if (owner)
                    return owner.as(scope.hasDecorator(/^classmethod$/) ? 'class' : 'instance');
                const { annotation, default: fallback } = meaning.parameter;
                const outer = scope.parent ?? scope;
                const stated = either(this.ofType(annotation, outer), fallback ? this.resolve(fallback, outer) : NOTHING);
                return either(stated, this.help.passedTo(definition));
            }
            case 'value': {
                const { value, steps } = meaning;
                const held = steps.length === 1 && steps[0] === 'each' && value.kind !== 'dict'
                    ? this.heldBy(value, scope)
                    : NOTHING;
                if (held.length > 0)
                    return held;
                return steps.reduce((whole, step) => gather(whole, (one) => this.operated(one, step === 'each' ? '[]' : `[${step}]`)), this.resolve(value, scope));
            }
        }
    }
    /** The objects that an annotation allows. */
    ofType(type, scope) {
        if (!type)
            return NOTHING;
        if (type.kind === 'binary')
            return gather(type.operands, (part) => this.ofType(part, scope));
        if (type.kind === 'tuple')
            return gather(type.items, (part) => this.ofType(part, scope));
        if (type.kind === 'subscript') {
            const { value, index } = type;
            const name = (0,walk/* lastName */.UK)(value);
            return this.ofType(TYPE_WRAPPER.test(name) ? index : value, scope);
        }
        const classes = type.kind === 'string' ? this.ofDottedText(type.value, scope) : this.resolve(type, scope);
        return gather(classes, (one) => one.kind === 'class' || (one.kind === 'external' && one !== FOREIGN[0]) ? this.resultOf(one) : NOTHING);
    }
    ofDottedText(text, scope) {
        const [id = '', ...rest] = text.replace(/^Optional\[|\]$| ?\| ?None$/g, '').split('.', 8);
        const first = this.ofName({ kind: 'name', id, start: scope.module.text.length, end: 0 }, scope.module.scope);
        return rest.reduce((owners, name) => gather(owners, (owner) => this.member(owner, name)), first);
    }
    ofCall(node, scope) {
        const getattr = impliedGetattr(node);
        if (getattr)
            return this.membersNamed(this.resolve(getattr[0], scope), getattr[1], scope);
        const isLookUp = node.callee.kind === 'attribute' && node.callee.attribute === 'get';
        const held = isLookUp ? this.heldBy(node.callee.value, scope, node.args[0]) : NOTHING;
        if (held.length > 0)
            return held;
        const callees = this.resolve(node.callee, scope);
        const results = () => gather(callees, (callee) => callee.kind === 'external'
            ? (this.ofReflection(callee.name, node, scope) ?? this.resultOf(callee))
            : this.resultOf(callee));
        // Each of several may read the arguments, which may be such calls in turn.
        return callees.length > 1 ? this.descent.remember(this.reflected, node, NOTHING, results) : results();
    }
    /** Calls that give a module, an attribute or a function by its name. */
    ofReflection(name, { callee, args }, scope) {
        const [first, second] = args;
        const resolve = (node) => node ? this.resolve(node, scope) : NOTHING;
        switch (name) {
            case 'builtins.super':
                for (let outer = scope.parent; outer; outer = outer.parent)
                    if (outer.kind === 'class')
                        return outer.as('super');
                return NOTHING;
            case 'builtins.getattr':
                return this.membersNamed(resolve(first), second, scope);
            case 'builtins.__import__':
            case 'importlib.import_module':
            case 'sys.modules.get':
                return gather(first ? this.help.namesIn(first, scope) : [], (written) => {
                    const parts = written.split('.');
                    const whole = this.imported({ level: 0, parts }, scope.module);
                    return name === 'builtins.__import__'
                        ? either(whole, this.imported({ level: 0, parts: parts.slice(0, 1) }, scope.module))
                        : whole;
                });
            case 'builtins.globals':
                return this.pool.external('builtins');
            case 'builtins.eval':
                return first?.kind === 'name'
                    ? NOTHING
                    : gather(first ? this.help.namesIn(first, scope) : [], (text) => this.ofDottedText(text, scope));
            case 'builtins.vars':
            case 'builtins.staticmethod':
            case 'contextlib.closing':
            case 'functools.partial':
                return resolve(first);
            case 'typing.cast':
                return either(this.ofType(first, scope), resolve(second));
            case 'builtins.get':
                return callee.kind === 'attribute'
                    ? this.membersNamed(resolve(callee.value), first, scope)
                    : undefined;
        }
        return undefined;
    }
    ofSubscript({ value, index }, scope) {
        const held = this.heldBy(value, scope, index);
        if (held.length > 0)
            return held;
        return gather(this.resolve(value, scope), (owner) => {
            if (owner.kind === 'class')
                return [owner];
            if (owner.kind !== 'external' || owner === FOREIGN[0])
                return NOTHING;
            if (owner.name === 'sys.modules')
                return gather(this.help.namesIn(index, scope), (name) => this.imported({ level: 0, parts: name.split('.') }, scope.module));
            if (/^\w+$/.test(owner.name))
                return this.membersNamed([owner], index, scope);
            return this.operated(owner, index.kind === 'constant' ? `[${index.value}]` : '[]');
        });
    }
    /** What a table holds, if it is written out here or where the name is defined. */
    heldBy(table, scope, key) {
        return this.descent.remember(this.held, table, NOTHING, () => this.entriesOf(table, scope, key));
    }
    entriesOf(table, scope, key) {
        const entries = ({ value, scope: written, }) => {
            const all = 'items' in value
                ? value.items
                : value.kind === 'dict'
                    ? value.entries
                        .filter((entry) => key?.kind !== 'string' || entry.key?.kind !== 'string' || entry.key.value === key.value)
                        .map((entry) => entry.value)
                    : [];
            return gather(all.slice(0, MAX_TABLE), (item) => this.resolve(item, written));
        };
        const variables = this.variablesNamedBy(table, scope);
        if (variables.length === 0)
            return entries({ value: table, scope });
        return gather(variables.flatMap(({ definitions }) => definitions.slice(0, MAX_TABLE)), ({ meaning, scope: written }) => meaning.kind === 'value' && meaning.steps.length === 0
            ? entries({ value: meaning.value, scope: written })
            : NOTHING);
    }
    membersNamed(owners, name, scope) {
        const isWorthFolding = name?.kind === 'string' || owners.some((one) => one.kind === 'external' && one !== FOREIGN[0]);
        if (!name || !isWorthFolding)
            return NOTHING;
        const texts = this.help.namesIn(name, scope);
        // `getattr(session, method)` is how an HTTP verb is chosen.
        if (texts.length === 0)
            return gather(owners, (owner) => owner.kind === 'external' && HTTP_CLIENT.test(owner.name) ? this.member(owner, 'get') : NOTHING);
        return gather(texts, (text) => text === '__builtins__'
            ? this.pool.external('builtins')
            : gather(owners, (owner) => this.member(owner, text)));
    }
    operated(owner, suffix) {
        const result = owner.kind === 'external' ? this.pool.external(owner.name + suffix) : NOTHING;
        return result === FOREIGN ? NOTHING : result;
    }
    resultOf(callee) {
        if (callee.kind === 'external')
            return callee === FOREIGN[0] ? FOREIGN : this.pool.member(callee.name, '()');
        if (callee.kind === 'class')
            return callee.scope.as('instance');
        if (callee.kind !== 'function' && callee.kind !== 'method')
            return NOTHING;
        const { scope } = callee;
        return this.remember(scope, () => {
            const stated = this.ofType(scope.node?.kind === 'function' ? scope.node.returns : undefined, scope.parent ?? scope);
            return either(stated, gather(scope.results, (result) => this.resolve(result, scope)));
        });
    }
    remember(key, compute) {
        return this.descent.remember(this.round, key, NOTHING, compute);
    }
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/program.ts







/** The external names that the analysis itself gives a meaning. A vocabulary must let them through. */
const OWN_VOCABULARY = `builtins.super builtins.getattr builtins.__import__ builtins.globals builtins.vars builtins.eval
  builtins.get builtins.staticmethod importlib.import_module sys.modules.get contextlib.closing functools.partial typing.cast
  threading.Thread().start`.split(/\s+/);
async function linkProgram(layout, library, { aside, pause, check }) {
    const { modules } = layout;
    const descent = new Descent(check);
    const pool = new ReferencePool(library.vocabulary);
    const scopes = modules.flatMap((module) => module.scopes);
    const properties = new Set(scopes.flatMap((scope) => scope.node?.kind === 'function' && scope.hasDecorator(PROPERTY) ? scope.node.name : []));
    const computedNames = new Map();
    const passed = new Map();
    function resolverFor(round) {
        const resolver = new Resolver(layout, pool, {
            namesIn(node, scope) {
                const value = names.valueOf(node, scope);
                if (node.kind !== 'string')
                    computedNames.set(node, { scope, value });
                return value.texts.filter(isKnown);
            },
            passedTo: (parameter) => passed.get(parameter) ?? NOTHING,
        }, descent, round);
        const names = new Flow(resolver, library.sources, descent);
        return resolver;
    }
    // The first round finds what callers pass, and the second what is done with it.
    const first = resolverFor(new Round(1));
    const draft = new CallGraph(first, aside, () => false);
    const defined = attributeNames(scopes);
    for (const module of modules) {
        for (const { calls } of module.scopes)
            for (const site of calls)
                if (mayPassObject(site, defined))
                    draft.addCall(site);
        await pause();
    }
    for (const scope of scopes)
        for (const edge of draft.callers(scope))
            for (const parameter of scope.parameters) {
                const argument = argumentFor(edge, parameter);
                const given = argument ? first.resolve(argument, edge.site.scope) : NOTHING;
                if (given.length > 0 && given !== FOREIGN)
                    passed.set(parameter, either(passed.get(parameter) ?? NOTHING, given));
            }
    addStores(layout, first, aside);
    const resolver = resolverFor(new Round(2));
    const graph = new CallGraph(resolver, aside, (site, external) => library.isOfInterest(site, external));
    for (const module of modules) {
        for (const { calls, reads } of module.scopes) {
            for (const site of calls)
                graph.addCall(site);
            for (const site of reads)
                if (properties.has(site.node.attribute))
                    graph.addRead(site);
        }
        await pause();
    }
    return {
        modules,
        layout,
        resolver,
        graph,
        computedNames,
        flow: new Flow(resolver, library.sources, descent, graph),
    };
}
/** Every name that a module, a class or an instance of the package may have. */
function attributeNames(scopes) {
    const names = new Set(['__call__']);
    for (const { kind, variables, fields } of scopes)
        if (kind === 'module' || kind === 'class') {
            for (const name of variables.keys())
                names.add(name);
            for (const name of fields?.keys() ?? [])
                names.add(name);
        }
    return names;
}
/** False where the text alone shows that a call gives no object to a function of the package. */
function mayPassObject(site, defined) {
    const { callee, args, keywords } = site.node;
    if (callee.kind === 'attribute' && !defined.has(callee.attribute))
        return handOffOf(site) !== undefined;
    return keywords.length > 0 || args.some(({ kind }) => kind !== 'string' && kind !== 'constant');
}
/** Makes each `object.name = value` a definition of that class's field or that module's variable. */
function addStores(layout, resolver, aside) {
    for (const module of layout.modules.filter((one) => !aside.has(one)))
        for (const { target, definition } of module.stores)
            for (const owner of resolver.resolve(target.value, definition.scope)) {
                const holder = owner.kind === 'module'
                    ? layout.modulesAt(owner.stem)[0]?.scope
                    : 'scope' in owner
                        ? owner.scope
                        : undefined;
                if (!holder || holder.kind === 'function')
                    continue;
                holder.field(target.attribute).definitions.push(definition);
            }
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/tables/programs.ts
const anyOf = (names) => new RegExp(`^(${names.trim().split(/\s+/).join('|')})$`);
const SHELL = anyOf('(ba|z|da|k|c|a)?sh cmd powershell pwsh');
const PYTHON = anyOf('pythonw?[\\d.]* py pypy3?');
const INTERPRETER = new RegExp(`${SHELL.source}|${PYTHON.source}|${anyOf('node perl ruby php osascript [wc]script mshta rundll32 msiexec java iex invoke-expression source eval').source}`);
const PACKAGE_MANAGER = anyOf('pip[\\d.x]* uv easy_install conda npm npx yarn gem apt(-get)? dpkg rpm yum dnf brew');
/** After a package manager, these ask and install nothing. */
const PACKAGE_QUERY = anyOf('show list ls info view search freeze --query --search --status --list(files)?');
const NETWORK_TOOL = anyOf('curl wget nc ncat netcat socat scp ftp tftp telnet certutil bitsadmin iwr irm invoke-(webrequest|restmethod) nslookup dig');
/** They run the rest of their line. */
const PREFIX = anyOf('sudo nohup env exec start start-process time setsid call \\w+=.*');
/** What builds commonly run. */
const BUILD_TOOL = anyOf(`
  (.*-)?(gcc|g\\+\\+|cc|c\\+\\+|clang(\\+\\+)?|gfortran|ld|ar|as|ranlib|strip|objdump|objcopy|readelf|nm)(-[\\d.]+)? cl link lib nvcc hipcc mpi(cc|cxx) nasm yasm
  [gn]?make mingw32-make cmake ninja meson scons bazel msbuild xcodebuild xcrun xcode-select vswhere ccache
  configure config auto(conf|reconf|make|gen.sh) libtool(ize)? aclocal pkgconf .*[-_]config(\\.\\w+)?
  cargo rustc rustup maturin go swig[\\d.]* cython f2py protoc bison flex m4 msgfmt xgettext pandoc sphinx-build doxygen
  git hg svn bzr gpgv? conftest 7z xz pip[\\d.]* uv npm yarn pnpm jlpm node pytest tox
  uname sw_vers sysctl lsb_release getconf nproc df ldd ldconfig otool lipo install_name_tool patchelf codesign which where
  echo cat cd ls cp mv rm mkdir touch ln chmod sed awk grep head tail cut tr sort find tar unzip gzip patch true test`);

;// CONCATENATED MODULE: ./src/analysis/scan/python/commands.ts


const BETWEEN_WORDS = '\x1f';
const MAX_LINE = 20_000;
const commands_MAX_NESTING = 3;
const SHELL_TOKEN = /\$\(|<\(|&&|\|\||[;|\n`()]|(?:"[^"]*"|'[^']*'|[^\s;|`()])+/g;
/** The commands that a call may run. */
function commandsOf(effect, subject, { args }) {
    const [first = ''] = effect.subject;
    const items = effect.kind === 'spawn-arguments'
        ? args.slice(Number(first))
        : withProgram(subject.items, args[Number(first) - 1]);
    const lists = items
        ? joined(items.slice(0, 60), BETWEEN_WORDS).texts.map((line) => line.split(BETWEEN_WORDS))
        : [];
    const lines = effect.kind === 'spawn-arguments' ? [] : subject.texts.filter((text) => !items || text.length > 2);
    return [
        ...lists.flatMap((words) => words.length === 1
            ? inLine(words[0] ?? '', 0)
            : inWords(first === 'pip' ? [first, ...words] : words, 0)),
        ...lines.flatMap((line) => inLine(line, 0)),
    ];
}
/** `execv` takes the program apart from the list, whose first item is only what the program is called. */
function withProgram(items, program) {
    return items && program ? [program, ...items.slice(1)] : items;
}
function isNetworkCommand({ program, words }) {
    const [, verb, ...rest] = words;
    if (program === 'git')
        return verb === 'clone' && rest.some((word) => word.includes('://'));
    if (/^pip[\d.]*$/.test(program))
        return (verb === 'install' &&
            !rest.includes('--no-index') &&
            rest.some((word) => /^[a-z][\w-]*([<>=~[]|$)/i.test(word)));
    return NETWORK_TOOL.test(program);
}
/** Whether a command may run or install what it is given. */
function isRunner({ program, words: [, verb = ''] }) {
    const asks = program === 'dpkg' ? /^-[SsLl]$/.test(verb) : program === 'rpm' && verb.startsWith('-q');
    return INTERPRETER.test(program) || (PACKAGE_MANAGER.test(program) && !asks && !PACKAGE_QUERY.test(verb));
}
/** The files and folders that a command changes. */
function pathsWrittenBy({ program, words }) {
    const after = (flag) => words.filter((_, index) => flag.test(words[index - 1] ?? ''));
    const redirected = [...after(/^>+$/), ...words.flatMap((word) => /^>+([^>].*)/s.exec(word)?.[1] ?? [])];
    if (/^(cp|mv|ln|rm|tee|install)$/.test(program))
        return [...redirected, ...words.slice(-1)];
    if (program === 'zip')
        return words.filter((word) => !word.startsWith('-')).slice(1, 2);
    if (program === 'unzip')
        return after(/^-d$/);
    if (program !== 'tar')
        return redirected;
    return [...redirected, ...after(/^-?[a-z]*c/.test(words[1] ?? '') ? /^-?[a-z]{0,5}f$/ : /^-C$/)];
}
function inLine(line, nesting) {
    const commands = [];
    let words = [];
    let before = '';
    for (const token of [...(line.slice(0, MAX_LINE).match(SHELL_TOKEN) ?? []), ';']) {
        if (!/^(\$\(|<\(|&&|\|\||[;|\n`()])$/.test(token)) {
            words.push(token.replace(/^(["'])(.*)\1$/s, '$2'));
            continue;
        }
        const [last, found] = [commands.at(-1), inWords(words, nesting)];
        if (last && found[0] && before === '|')
            found[0].fedBy = last;
        else if (last && /[(`]/.test(before))
            last.fedBy ??= found[0];
        commands.push(...found);
        [words, before] = [[], token];
    }
    return commands;
}
function inWords(all, nesting) {
    const start = all.findIndex((word) => !PREFIX.test(word.toLowerCase()));
    if (start < 0)
        return [];
    const words = all.slice(start);
    const name = (words[0] ?? '')
        .replace(/^.*[/\\]/s, '')
        .toLowerCase()
        .replace(/\.(exe|cmd)$/, '');
    const program = isKnown(name) && !/^\d*$/.test(name) ? name : '';
    if (PYTHON.test(program) && words[1] === '-m' && words[2] === 'pip')
        return [{ program: 'pip', words: words.slice(2) }];
    const flag = SHELL.test(program) && nesting < commands_MAX_NESTING
        ? words.findIndex((word) => /^(-l?c|\/c|-command)$/i.test(word))
        : -1;
    if (flag < 0)
        return [{ program, words }];
    const line = words.slice(flag + 1).join(' ');
    const inner = inLine(line, nesting + 1);
    return /^(\$\(|`)/.test(line) ? [{ program, words, fedBy: inner[0] }, ...inner] : inner;
}

// EXTERNAL MODULE: ./src/analysis/scan/destinations.ts
var scan_destinations = __webpack_require__(25741);
;// CONCATENATED MODULE: ./src/analysis/scan/python/marks.ts


function mark(kind, facts) {
    return { ...facts, key: `${kind} ${JSON.stringify(facts)}` };
}
function marksOf(kind, marks) {
    return marks.filter((one) => one.key.startsWith(kind));
}
/** Names the function, or the top level of the file, that a site is in. */
function placeOf({ scope }) {
    return `${scope.module.path} ${scope.runner.node?.start ?? ''}`;
}
/** Marks and traces alike. */
function allMarks({ marks, traces }) {
    return traces.length > 0 ? [...marks, ...traces] : marks;
}
/** A text as a message shows it. */
function shown(text) {
    return text.slice(0, 80).replace(HOLES, '…').replaceAll('`', "'");
}
/** Stands in a destination for what is not known. The patterns below spell it too. */
const UNKNOWN_PART = 'x0x';
/** A chat webhook whose token is not in the code is one that the user gives. */
function isUsersWebhook({ path }) {
    return /^\/(bot|api\/webhooks\/|services\/)(x0x|[{%<]|$)/.test(path);
}
/** The destination that a text names. An unknown part may stand anywhere but in the last two labels of the host. */
function destinationIn(text) {
    const filled = text
        .slice(0, 2000)
        .replace(HOLES, UNKNOWN_PART)
        .replace(/^x0x(?=:\/\/)/, 'https')
        .replace(/(?<!::[\da-f:]*):x0x/i, '')
        .replace(/\s.*/s, '');
    // What follows a whole host name is most likely a path.
    const destination = (0,scan_destinations/* destinationOf */.My)(filled.replace(/^(\w+:\/\/[\w.-]+\.(?:[a-z]{2,}?|\d+))x0x/i, '$1/'));
    if (!destination || destination.host.split('.').slice(-2).join().includes(UNKNOWN_PART))
        return undefined;
    return { ...destination, host: destination.host.replace(/^.*x0x[^.]*\./, '') };
}
/** Where an address, a `(host, port)` pair or a connection leads. */
function destinationsOf(value) {
    const address = value.fields?.get('connect') ?? value;
    const [host = address, port] = address.items ?? [];
    const named = host.texts
        .flatMap((text) => destinationIn(text) ?? [])
        .map((one) => ({ ...one, port: one.port ?? port?.number }));
    return named.length > 0 ? named : marksOf('peer', allMarks(value)).flatMap(({ to }) => to ?? []);
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/analysis/scan/python/decoders.ts





const MAX_DECODED_BYTES = 200_000;
const TEXT_CODEC = /^(utf|ascii|latin|iso|cp\d|idna)/i;
/** A text of any script, read under one of these, gives any bytes at all. */
const WIDE_CODEC = /^u(tf)?[-_]?(16|32)/i;
const BLOB = /^[\w+/=-]{100}/;
/** Calls that turn one spelling of a text into another. */
const DECODERS = new Map([
    ['builtins.chr', ({ args: [code = UNKNOWN] }) => character(code)],
    [
        'builtins.map',
        ({ args: [, list = UNKNOWN] }, { args: [first] }) => first && (0,walk/* lastName */.UK)(first) === 'chr' ? characters(list) : undefined,
    ],
    [
        'builtins.reversed',
        ({ args: [value = UNKNOWN] }) => value.items || !value.texts.some(isKnown) ? backwards(value) : scrambled(backwards(value)),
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
function decodedByUnknown(inputs, { callee }) {
    const { receiver, args } = inputs;
    const [first = UNKNOWN] = args;
    const name = (0,walk/* lastName */.UK)(callee);
    switch (name) {
        case 'translate':
            return isLiteral(receiver) ? scrambled(madeFrom([receiver])) : undefined;
        case 'to_bytes':
            return (receiver.number ?? 0) > 2 ** 64 ? decoders_hidden(UNKNOWN, true) : undefined;
        case 'encode':
            return widened(receiver, args[0]);
        case 'decrypt':
        case 'decompress':
            return isEmbedded(first) ? decoders_hidden(madeFrom([receiver, first]), true, `\`${name}\``) : undefined;
    }
    const isBlob = first.isEmbedded && first.texts.length === 1 && BLOB.test(first.texts[0] ?? '');
    return isBlob && !METHODS.has(name)
        ? madeFrom([
            receiver,
            tracedFrom([decoders_hidden(madeFrom(args), true, 'a library that the scan does not know')]),
        ])
        : undefined;
}
function isLiteral({ isEmbedded, texts }) {
    return isEmbedded && texts.every(isKnown);
}
function widened(text, codec) {
    const isWide = WIDE_CODEC.test(codec?.texts[0] ?? '') && isLiteral(text) && /[^\0-\xff]{4}/.test(text.texts[0] ?? '');
    return isWide ? scrambled(madeFrom([text])) : undefined;
}
function bytesByFormat({ args: [format, ...codes] }) {
    const list = codes.length === 1 ? codes[0] : sequence(codes);
    return list && /^[<>=!@]?\d*b+$/i.test(format?.texts[0] ?? '') ? fromCodes(list) : undefined;
}
// Letters need no quoting.
function unquoted({ args: [value = UNKNOWN] }) {
    if (!value.texts.some((text) => /(%[4-7][\da-f]){3}/i.test(text)))
        return value;
    const character = (_, code) => String.fromCharCode(parseInt(code, 16));
    return decoders_hidden(mapTexts(value, (text) => text.replace(/%([\da-f]{2})/gi, character)), true, 'urllib.parse.unquote');
}
function isEmbedded(value) {
    const isWritten = isLiteral(value) || (value.isEmbedded && value.items !== undefined);
    const isLayer = marksOf('decoded', value.marks).some((inner) => inner.isEmbedded);
    return isWritten || isLayer || marksOf('file', value.marks).some(({ path }) => path.startsWith('./'));
}
function decoders_hidden(value, isWritten, how = 'character codes') {
    return marked(value, mark('decoded', { how, isEmbedded: isWritten }));
}
// Honest code does these to data all the time, so they count only on a literal.
function scrambled(result) {
    return result.isEmbedded ? decoders_hidden(result, true, 'scrambling') : result;
}
function backwards(value) {
    return sliceOf(value, undefined, undefined, numeric(-1));
}
// `chr(10)` and `chr(39)` are how a line end or a quote gets into an f-string.
function character(code) {
    if (code.number === undefined)
        return scrambled(madeFrom([code]));
    const text = String.fromCharCode(code.number);
    return /[a-z]/i.test(text) ? decoders_hidden(literal(text), false) : literal(text);
}
/** Compressed JSON that comes from outside is data, and hides nothing. */
function parsed({ args }) {
    const data = madeFrom(args);
    const fromOutside = marksOf('decoded', data.marks).filter((one) => !one.isEmbedded);
    return changed(data, { marks: data.marks.filter((one) => !fromOutside.includes(one)) });
}
function bytesOf({ args: [value = UNKNOWN, codec] }) {
    return widened(value, codec) ?? fromCodes(value);
}
function fromCodes(value) {
    const codes = value.items?.map(({ number }) => number ?? NaN) ?? [];
    if (codes.length === 0 || codes.some(Number.isNaN))
        return value;
    const text = madeFrom([value], [String.fromCharCode(...codes)]);
    return value.isEmbedded ? decoders_hidden(text, true) : text;
}
function characters(codes) {
    const items = codes.items?.map(({ number }) => number === undefined ? UNKNOWN : literal(String.fromCharCode(number)));
    return decoders_hidden(changed(madeFrom([codes]), { items }), codes.isEmbedded);
}
/** `place` names the function that holds the call. */
function decoded(name, data, codec, place) {
    if (name === 'codecs.decode' && (codec === '' || TEXT_CODEC.test(codec)))
        return data;
    const plain = mapTexts(data, (text) => isKnown(text) ? (decodedText(`${name} ${codec}`, text) ?? hole()) : hole());
    const how = name.replace(/^builtins\.|\(\)/g, '');
    return isEmbedded(data)
        ? decoders_hidden(plain, true, how)
        : marked(plain, mark('decoded', { how, isEmbedded: false, place }));
}
/** The plain text, for the encodings that Node has too. It lets a hidden address or name be judged. */
function decodedText(how, text) {
    if (/b64|base64$|_base64|decodebytes/.test(how.trim()))
        return Buffer.from(text, 'base64').toString('latin1');
    if (/(?<!b32)hex|b16/.test(how))
        return Buffer.from(text, 'hex').toString('latin1');
    if (/rot.?13/.test(how))
        return text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) + (letter.toLowerCase() < 'n' ? 13 : -13)));
    try {
        return /zlib|gzip/.test(how)
            ? (0,external_node_zlib_.unzipSync)(Buffer.from(text, 'latin1'), { maxOutputLength: MAX_DECODED_BYTES }).toString('latin1')
            : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/tables/names.ts
/** The names in a table's cell. They are parted by white space, and `os.{system,popen}` is two. `.*` is any other attribute. */
function namesIn(cell) {
    return (cell.match(/(?:\{[^}]*\}|[^\s{])+/g) ?? []).flatMap(expanded);
}
function expanded(pattern) {
    const [, before, choices, after] = /^([^{]*)\{([^}]*)\}(.*)$/s.exec(pattern) ?? [];
    if (choices === undefined)
        return [pattern];
    return choices.split(',').flatMap((choice) => expanded(`${before}${choice.trim()}${after}`));
}
/** Each name, and the other spellings that the tables should read as it. */
const SPELLINGS = {
    builtins: '__builtin__ six.moves.builtins builtins.{builtins,__builtins__}',
    os: 'posix nt',
    'os.path': 'posixpath ntpath',
    'os.environ': 'os.environb os.environ.copy()',
    pickle: 'cPickle _pickle dill cloudpickle six.moves.cPickle',
    urllib: 'six.moves.urllib',
    'urllib.request': 'urllib2',
    'urllib.request.urlopen': 'urllib.urlopen urllib.request.{build_opener,URLopener,FancyURLopener}().open',
    'urllib.request.urlretrieve': 'urllib.urlretrieve wget.download',
    'http.client': 'httplib six.moves.http_client',
    'http.client.HTTPConnection': 'http.client.HTTPSConnection',
    requests: 'requests.{api,sessions} niquests curl_cffi.requests',
    'requests.Session': 'requests.session requests_oauthlib.OAuth{1,2}Session cloudscraper.create_scraper',
    'urllib3.PoolManager': 'urllib3.ProxyManager',
    'urllib3.HTTPConnectionPool': 'urllib3.{HTTPSConnectionPool,connection_from_url}',
    'dns.resolver': 'dns.resolver.Resolver()',
    'xmlrpc.client': 'xmlrpclib six.moves.xmlrpc_client',
    'xmlrpc.client.ServerProxy().*': 'xmlrpc.client.ServerProxy().*.*',
    'discord.SyncWebhook.from_url': 'discord.Webhook.from_url dhooks.Webhook',
    aiohttp: 'aiohttp.client',
    'smtplib.SMTP': 'smtplib.SMTP_SSL',
    'ftplib.FTP': 'ftplib.FTP_TLS',
    'imaplib.IMAP4': 'imaplib.IMAP4_SSL',
    'socket.socket()': 'socket.{create_connection,create_server}() socket.socket().accept()[0] ssl.wrap_socket() ssl.SSLContext().wrap_socket()',
    'ssl.SSLContext()': 'ssl.create_default_context()',
    'builtins.open': 'io.open codecs.open {gzip,bz2,lzma,tokenize,wave}.open',
    'builtins.open()': 'os.fdopen() pathlib.Path().open() tempfile.{Named,}TemporaryFile()',
    'aiofiles.open': 'anyio.open_file trio.open_file',
    'pathlib.Path': 'pathlib.{Pure,}{Posix,Windows}Path pathlib.PurePath',
    'pathlib.Path()': `pathlib.Path.{home,cwd}() pathlib.Path()/ pathlib.Path().parent pathlib.Path().{glob,rglob,iterdir}()[]
    pathlib.Path().{joinpath,expanduser,resolve,absolute,with_name,with_suffix}()`,
    'sqlite3.connect()': 'sqlite3.{Connection,Cursor}() sqlite3.connect().cursor()',
    'psycopg2.connect': '{psycopg,pymysql,MySQLdb,mysql.connector,pyodbc}.connect',
    'psycopg2.connect()': 'psycopg2.connect().cursor()',
    'redis.Redis': 'redis.{StrictRedis,from_url} redis.Redis.from_url',
    'pymongo.MongoClient()': 'pymongo.MongoClient(){.*,[]} pymongo.MongoClient().{get_database,get_default_database,get_collection}()',
    'boto3.Session': 'boto3.session.Session botocore.session.{Session,get_session}',
    'boto3.client': 'boto3.Session().{client,create_client}',
    'queue.Queue': 'queue.{Lifo,Priority,Simple}Queue multiprocessing.Queue',
    'setuptools.Command': `distutils.{cmd,core}.Command
    {setuptools,distutils}.command.{install.install,develop.develop,egg_info.egg_info,build.build,build_py.build_py,build_ext.build_ext}`,
    'telebot.TeleBot': 'telegram.Bot aiogram.Bot',
    'PIL.ImageGrab.grab': 'pyautogui.screenshot pyscreenshot.grab',
    'serial.Serial': 'serial.serial_for_url',
    winreg: '_winreg',
    'ctypes.CFUNCTYPE': 'ctypes.WINFUNCTYPE',
    'Crypto.Cipher': 'Cryptodome.Cipher',
};
/** Gives the function that spells a name as the tables do, or drops it if it leads to none of `names`. */
function vocabularyOf(names) {
    const spellings = new Map();
    const others = Object.entries(SPELLINGS).flatMap(([name, cell]) => namesIn(cell).map((other) => [other, name]));
    for (const name of [...names, ...others.flat()])
        for (const { index } of name.matchAll(/[.([/]|$/g))
            spellings.set(name.slice(0, index), name.slice(0, index));
    for (const [other, name] of others)
        spellings.set(other, name);
    return (name) => spellings.get(name) ?? spellings.get(name.replace(/\.[a-z]\w*$/i, '.*'));
}

// EXTERNAL MODULE: ./src/analysis/scan/secret-places.ts
var secret_places = __webpack_require__(47581);
;// CONCATENATED MODULE: ./src/analysis/scan/python/tables/secrets.ts

const WHOLE_ENVIRONMENT = { label: secret_places/* ENVIRONMENT */.M0, owners: [], whose: 'foreign' };
const SECRET_VARIABLE = /(^|_)(TOKEN|SECRET|PASSWORD|PASSWD|PASS|PASSPHRASE|CREDENTIALS?|(API|ACCESS|PRIVATE|SECRET|AUTH)_?KEY|KEY|PAT|MNEMONIC)(_ID)?$|^DATABASE_URL$/i;
const PLAIN_WORDS = /^(token|secret|password|passwd|pass|key|api|apikey|access|private|auth|id|client|credentials?)$/;
/** The first word of a variable's name, and the words in the hosts of that service. */
const SERVICES = {
    aws: 'aws amazon',
    azure: 'azure microsoft windows',
    google: 'google',
    gcp: 'google',
    github: 'github',
    gh: 'github',
    actions: 'github',
    gitlab: 'gitlab',
    ci: 'gitlab',
    npm: 'npm',
    pypi: 'pypi',
    twine: 'pypi',
    docker: 'docker',
    openai: 'openai',
    anthropic: 'anthropic',
    hf: 'huggingface hf',
    slack: 'slack',
    discord: 'discord',
    stripe: 'stripe',
    supervisor: 'supervisor home-assistant',
    ssh: '',
};
/** By the library that reads it. */
const READERS = new Map([
    ['netrc', { label: 'a login from `.netrc`', owners: [], whose: 'shared' }],
    ['boto3', { label: 'AWS credentials', owners: ['aws', 'amazon'], whose: 'foreign' }],
    ['pyperclip', { label: 'the clipboard', owners: [], whose: 'shared' }],
    ['PIL', { label: 'a picture of the screen', owners: [], whose: 'shared' }],
    ['keyboard', { label: 'the keys that are pressed', owners: [], whose: 'shared' }],
]);
function secretIn(rows, text) {
    const [, label, owners = []] = rows.find(([sign]) => sign.test(text)) ?? [];
    if (label === WHOLE_ENVIRONMENT.label)
        return WHOLE_ENVIRONMENT;
    return label === undefined ? undefined : { label, owners, whose: 'foreign' };
}
function secretPrintedBy(words) {
    return secretIn(secret_places/* SECRET_COMMANDS */.Ex, words.join(' ').slice(0, 300));
}
function secretAtAddress(path) {
    return secretIn(secret_places/* SECRET_ADDRESSES */.Wj, path.slice(0, 300));
}
function secretInVariable(name) {
    if (!SECRET_VARIABLE.test(name) || !/^\w{1,80}$/.test(name))
        return undefined;
    const words = name.toLowerCase().split('_');
    const service = Object.hasOwn(SERVICES, words[0] ?? '') ? SERVICES[words[0] ?? ''] : undefined;
    const own = words.filter((word) => word.length > 2 && !PLAIN_WORDS.test(word));
    return {
        label: `\`${name}\``,
        owners: [...wordsOf(service ?? ''), ...own],
        whose: service === undefined ? 'unknown' : 'foreign',
    };
}
function secretInFile(path) {
    const plain = path.slice(-300).replace(/\\+/g, '/');
    const secret = secretIn(secret_places/* SECRET_FILES */.VK, plain);
    return secret && /\.env(\.\w+)?$/.test(plain) ? { ...secret, whose: 'shared' } : secret;
}
/** `service` is the name that the entry is kept under, where the call gives one. */
function secretInKeychain(reader, service = '') {
    const known = READERS.get(reader.replace(/\..*/, ''));
    if (known)
        return known;
    if (!reader.startsWith('keyring'))
        return { label: "a browser's saved credentials", owners: [], whose: 'foreign' };
    const { owners = [], whose = 'unknown' } = secretInVariable(`${service.replace(/\W+/g, '_')}_TOKEN`) ?? {};
    return { label: 'a password from the keychain', owners, whose };
}
function wordsOf(cell) {
    return cell.split(' ').filter(Boolean);
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/results.ts






const FOLDERS = new Map(Object.entries({
    HOME: '~',
    USERPROFILE: '~',
    APPDATA: '~/AppData/Roaming',
    LOCALAPPDATA: '~/AppData/Local',
    TEMP: '/tmp',
    TMPDIR: '/tmp',
}));
const ROWS = [
    [
        'sysconfig.get_paths',
        () => mapping(new Map(['purelib', 'platlib'].map((key) => [key, literal('/site-packages')]))),
    ],
    ['sysconfig.get_path distutils.sysconfig.get_python_lib', () => literal('/site-packages')],
    ['site.getsitepackages', () => sequence([literal('/site-packages')])],
    ['site.getusersitepackages', () => literal('~/site-packages')],
    ['os.path.expandvars', withVariables],
    [
        'winreg.{Open,Create}Key{,Ex}',
        ({ args: [, path = UNKNOWN] }) => mapTexts(path, (key) => `HKEY…\\${key}`),
    ],
    ['socket.socket().accept', () => sequence([marked(UNKNOWN, mark('peer', { isAccepted: true })), UNKNOWN])],
    ['telebot.TeleBot', chatBot],
    [
        'pkgutil.get_data pkg_resources.resource_{string,stream} importlib.resources.{read,open}_{text,binary}',
        resource,
    ],
    // An empty buffer stands for a file, so that what is packed into it can be followed.
    [
        'io.BytesIO',
        ({ args }, _, path) => args.length > 0 ? undefined : marked(changed(UNKNOWN, { texts: [path] }), mark('file', { path })),
    ],
    [
        're.{findall,finditer,search,match,split,sub} textwrap.wrap email.mime.{text.MIMEText,application.MIMEApplication}',
        reshaped,
    ],
];
/** Calls that only matter to what their result holds. */
const RESULTS = new Map([
    ...DECODERS,
    ...ROWS.flatMap(([names, result]) => namesIn(names).map((name) => [name, result])),
]);
/** What an environment variable holds. */
function variable(name) {
    const folder = FOLDERS.get(name);
    return folder ? literal(folder) : marked(UNKNOWN, ...secretMarks(secretInVariable(name)));
}
function secretMarks(secret) {
    return secret ? [mark('secret', { secret })] : [];
}
function withVariables({ args: [text = UNKNOWN] }) {
    const named = [];
    const { texts } = mapTexts(text, (whole) => whole.replace(/\$\{?(\w+)\}?|%(\w+)%/g, (_, unix, windows) => {
        const value = variable((unix ?? windows ?? '').toUpperCase());
        named.push(value);
        return value.texts[0] ?? '';
    }));
    return madeFrom([text, ...named], texts);
}
function chatBot({ args, keywords }) {
    const token = args[0] ?? keywords.get('token') ?? UNKNOWN;
    const [to] = destinationsOf(joined([literal('https://api.telegram.org/bot'), token]));
    return marked(changed(UNKNOWN, { isOpen: token.isOpen }), mark('peer', { to }));
}
function resource({ args: [, name = UNKNOWN] }) {
    return marked(changed(UNKNOWN, { isOpen: name.isOpen }), mark('file', { path: `./${name.texts[0] ?? ''}` }));
}
/** A part of a secret is still secret, but a part of a download may be no more than a version number. */
function reshaped(inputs, _, fresh) {
    const all = madeFrom(allInputs(inputs));
    return marked(tracedFrom([all], [fresh]), ...marksOf('secret', all.marks));
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/tables/blocking.ts

const VERBS = '{get,post,put,patch,delete,head,options,request}';
const blocking_ROWS = [
    ['a timer', 'time.sleep'],
    [
        'the network',
        `{requests,requests.Session(),httpx,httpx.Client()}.${VERBS} {requests.Session,httpx.Client}().send httpx{,.Client()}.stream`,
    ],
    [
        'the network',
        'urllib.request.{urlopen,urlretrieve} urllib3{,.PoolManager()}.{request,urlopen} httplib2.Http().request',
    ],
    ['the network', 'http.client.HTTPConnection().{connect,request,getresponse} websocket.create_connection'],
    [
        'the network',
        'socket.{create_connection,gethostbyname,gethostbyname_ex,gethostbyaddr,getaddrinfo,getfqdn} dns.resolver.{resolve,query}',
    ],
    [
        'the network',
        'socket.socket().{connect,accept,recv,recvfrom,recv_into,sendall} ssl.get_server_certificate',
    ],
    [
        'the network',
        'smtplib.SMTP().{connect,login,sendmail,send_message} ftplib.FTP().{connect,login,retrbinary,storbinary}',
    ],
    [
        'the network',
        'imaplib.IMAP4 telnetlib.Telnet().{read_until,read_all,expect} paramiko.SSHClient().{connect,exec_command}',
    ],
    [
        'another program',
        'os.{system,popen,wait} subprocess.{run,call,check_call,check_output,getoutput,getstatusoutput}',
    ],
    ['the network', 'smtplib.SMTP ftplib.FTP telnetlib.Telnet select.select'],
    [
        'the network',
        'urllib3.HTTPConnectionPool().{request,urlopen} pycurl.Curl().{perform,perform_rb,perform_rs}',
    ],
    ['the network', 'boto3.client().* xmlrpc.client.ServerProxy().*'],
    ['another program', 'subprocess.Popen().{wait,communicate} multiprocessing.Process().join'],
    ['another thread', 'threading.Thread().join threading.Event().wait queue.Queue().{get,join}'],
    ['another thread', 'concurrent.futures.{Thread,Process}PoolExecutor().submit().result'],
    ['another program', 'pexpect.run pexpect.spawn().{expect,expect_exact}'],
    [
        'the network',
        'paho.mqtt.client.Client().{connect,reconnect,loop_forever} paho.mqtt.{publish.single,publish.multiple,subscribe.simple}',
    ],
    [
        'the network',
        'websockets.sync.client.connect websocket.create_connection().recv pika.BlockingConnection zeep.Client poplib.POP3{,_SSL} feedparser.parse',
    ],
    [
        'the network',
        'pymodbus.client{,.sync}.ModbusTcpClient().{connect,read_holding_registers,read_input_registers,read_coils,write_register,write_coil}',
    ],
    [
        'a database',
        'sqlalchemy.create_engine().{connect,begin,execute} sqlalchemy.orm.{Session(),sessionmaker()()}.{execute,commit,scalar,scalars}',
    ],
    [
        'a database',
        `pymongo.MongoClient().{find_one,insert_one,insert_many,update_one,update_many,replace_one,delete_one,delete_many,
      count_documents,aggregate,bulk_write,command}`,
    ],
    [
        'a database',
        '{sqlite3,psycopg2}.connect {sqlite3,psycopg2}.connect().{execute,executemany,executescript,commit}',
    ],
    ['a database', 'redis.Redis().* redis.Redis().pipeline().execute'],
    ['a device', 'serial.Serial().{read,readline,read_until}'],
    ['the keyboard', 'builtins.input getpass.getpass'],
    [
        'a file',
        'builtins.open pathlib.Path().{open,read_text,read_bytes,write_text,write_bytes,glob,rglob,iterdir}',
    ],
    [
        'a file',
        'os.{listdir,scandir,walk} glob.{glob,iglob} shutil.{copy,copy2,copyfile,copytree,move,rmtree} zipfile.ZipFile tarfile.open',
    ],
    ['a file', 'configparser.{Raw,}ConfigParser().read dotenv.{load_dotenv,dotenv_values}'],
    [
        'certificate files',
        'ssl.create_default_context ssl.SSLContext().{load_default_certs,load_verify_locations,load_cert_chain}',
    ],
];
const BLOCKING = new Map(blocking_ROWS.flatMap(([wait, names]) => namesIn(names).map((name) => [name, wait])));
/** Signs in the text that one of those calls does not wait. */
const NOT_BLOCKING = [
    { call: /^time\.sleep$/, sign: /\(0\)$/, within: 'call' },
    {
        call: /^(select|threading|queue|multiprocessing)\./,
        sign: /[(,=] *(0(\.0)?|False) *[,)]/,
        within: 'call',
    },
    { call: /^queue\..*get$/, sign: /\.(empty|qsize)\(\)/, within: 'function' },
    {
        call: /^(smtplib\.SMTP|ftplib\.FTP|telnetlib\.Telnet)$/,
        sign: /^[\w.]+\(\s*(\)|(?!host)\w+=)/,
        within: 'call',
    },
    {
        call: /^boto3/,
        sign: /\.(generate_presigned_\w+|get_paginator|get_waiter|can_paginate|close)\(/,
        within: 'call',
    },
    {
        call: /^subprocess\.Popen\(\)\.(wait|communicate)$/,
        sign: /\bwhile\b[^]{0,120}?\.poll\(\)[^]{0,120}?\bawait\b/,
        within: 'function',
    },
    { call: /\.open$/, sign: /^[\w.]+\(\s*(os\.devnull|["']\/dev\/null["'])/, within: 'call' },
    { call: /^pexpect/, sign: /async_ *=/, within: 'call' },
    { call: /^concurrent/, sign: /wrap_future|\.done\(\)/, within: 'function' },
    { call: /^redis\..*\*$/, sign: /\.(pubsub|lock|register_script|close)\(/, within: 'call' },
    { call: /^feedparser/, sign: /^(?![^]*(https?:|url))/i, within: 'call' },
    { call: /^socket\.getaddrinfo$/, sign: /NUMERIC/, within: 'function' },
    { call: /^socket\.socket\(\)\.connect$/, sign: /SOCK_DGRAM/, within: 'function' },
    { call: /^(tarfile|zipfile)/, sign: /fileobj|BytesIO/, within: 'function' },
    { call: /^psycopg2/, sign: /POLL_OK/, within: 'file' },
    { call: /^sqlite3\.connect$/, sign: /:memory:["']\)/, within: 'call' },
];

;// CONCATENATED MODULE: ./src/analysis/scan/python/tables/effects.ts



const effects_VERBS = '{get,post,put,patch,delete,head,options}';
const CLIENTS = '{requests,requests.Session(),httpx,httpx.Client(),httpx.AsyncClient(),aiohttp.ClientSession()}';
const effects_ROWS = [
    ['request', '0 url', `${CLIENTS}.${effects_VERBS} urllib.request.urlopen aiohttp.ClientSession().ws_connect`],
    [
        'request',
        '1 url',
        `${CLIENTS}.{request,stream} aiohttp.request urllib3{,.PoolManager()}.{request,urlopen}`,
    ],
    ['request', '0 uri request', 'httplib2.Http().request tornado.httpclient.{Async,}HTTPClient().fetch'],
    ['request', '0 request', '{requests.Session,httpx.Client,httpx.AsyncClient}().send'],
    ['request', '0 url', 'discord_webhook.DiscordWebhook'],
    ['browse', '0 url', 'webbrowser.{open,open_new,open_new_tab}'],
    ['retrieve', '0 url', 'urllib.request.urlretrieve'],
    ['client', '0 url host', 'urllib.request.Request http.client.HTTPConnection xmlrpc.client.ServerProxy'],
    ['client', '0 url host', 'urllib3.HTTPConnectionPool discord.SyncWebhook.from_url'],
    ['client', '0 base_url', 'aiohttp.ClientSession httpx.{Async,}Client'],
    ['client', '1 url', '{requests,httpx}.Request'],
    ['connect', '0 address', 'socket.create_connection socket.socket().{connect,connect_ex}'],
    ['connect', '0 host', 'asyncio.open_connection smtplib.SMTP ftplib.FTP telnetlib.Telnet imaplib.IMAP4'],
    [
        'connect',
        '0 uri url',
        'websockets{,.client,.sync.client,.asyncio.client}.connect websocket.create_connection',
    ],
    ['exchange', '1', 'socket.socket().sendto'],
    ['exchange', 'self', 'socket.socket().{send,sendall,sendfile,recv,recvfrom,makefile,read,write}'],
    [
        'exchange',
        'self',
        'http.client.HTTPConnection().{request,send,getresponse} telnetlib.Telnet().{write,read_all,read_until}',
    ],
    [
        'exchange',
        'self',
        'asyncio.open_connection()[0].{read,readline,readexactly,readuntil} asyncio.open_connection()[1].write',
    ],
    ['exchange', 'self', 'urllib3.HTTPConnectionPool().{request,urlopen} xmlrpc.client.ServerProxy().*'],
    ['exchange', 'self', 'pycurl.Curl().{perform,perform_rb,perform_rs} discord.SyncWebhook.from_url().send'],
    ['exchange', 'self', 'telebot.TeleBot().send_{message,document,photo}'],
    ['exchange', 'self', 'smtplib.SMTP().{sendmail,send_message} ftplib.FTP().{storbinary,storlines}'],
    [
        'exchange',
        'self',
        'websockets{,.client,.sync.client,.asyncio.client}.connect().{send,recv} websocket.create_connection().{send,recv}',
    ],
    [
        'lookup',
        '0 host qname',
        'socket.{gethostbyname,gethostbyname_ex,getaddrinfo} dns.resolver.{resolve,query}',
    ],
    [
        'evaluate',
        '0 source',
        'builtins.{exec,eval} six.exec_ types.FunctionType code.Interactive{Interpreter,Console}().{runsource,runcode,push}',
    ],
    ['evaluate', '0 stmt statement', 'timeit.{timeit,repeat,Timer} {cProfile,profile,pdb}.{run,runctx}'],
    ['jump', '0', 'ctypes.cast ctypes.CFUNCTYPE()'],
    ['jump', '1', 'ctypes.windll.kernel32.RtlMoveMemory'],
    ['jump', '2', 'ctypes.windll.kernel32.WriteProcessMemory'],
    ['deserialize', '0 f file', '{torch,numpy}.load pandas.read_pickle'],
    [
        'deserialize',
        '0 stream',
        '{pickle,marshal}.{load,loads} pickle.Unpickler yaml.{load,load_all,unsafe_load} jsonpickle.decode joblib.load',
    ],
    [
        'shell',
        '0 command cmd',
        'os.{system,popen} {subprocess,commands}.{getoutput,getstatusoutput} asyncio{,.subprocess}.create_subprocess_shell',
    ],
    [
        'spawn',
        '0 args',
        'subprocess.{run,call,check_call,check_output,Popen} pty.spawn pexpect.{spawn,run} os.startfile',
    ],
    ['spawn', '0 cmd', 'distutils.spawn.spawn setuptools.Command().spawn ctypes.windll.kernel32.WinExec'],
    ['spawn-arguments', '2', 'ctypes.windll.shell32.ShellExecute{A,W} win32api.ShellExecute'],
    ['spawn', '1', 'os.{execv,execve,execvp,execvpe,posix_spawn,posix_spawnp}'],
    ['spawn', '2', 'os.{spawnv,spawnve,spawnvp,spawnvpe}'],
    ['spawn-arguments', '0', 'asyncio{,.subprocess}.create_subprocess_exec os.{execl,execle,execlp,execlpe}'],
    ['spawn-arguments', '1', 'os.{spawnl,spawnle,spawnlp,spawnlpe}'],
    ['spawn', 'pip 0 args', 'pip{,._internal,._internal.cli.main}.main'],
    [
        'load',
        '0 path_name name',
        'runpy.run_path builtins.execfile ctypes.{CDLL,WinDLL,PyDLL} ctypes.{cdll,windll}.LoadLibrary zipimport.zipimporter',
    ],
    [
        'load',
        '1 location path',
        'importlib.util.spec_from_file_location importlib.machinery.Source{,less}FileLoader imp.load_source',
    ],
    ['load', '0', 'sys.path.append site.addsitedir'],
    ['load', '1', 'sys.path.insert'],
    ['feed', '0 input', 'subprocess.Popen().{communicate,stdin.write}'],
    ['redirect', '0', 'os.dup2'],
    ['open', '0 file filename name fileobj', 'builtins.open aiofiles.open zipfile.ZipFile tarfile.open'],
    ['open', 'self', 'pathlib.Path().open'],
    ['read', 'self', 'pathlib.Path().{read_text,read_bytes}'],
    [
        'read',
        '0 database path filenames',
        'sqlite3.connect os.open configparser.{Raw,}ConfigParser().read dotenv.dotenv_values',
    ],
    ['list', '0 path top', 'os.{listdir,scandir,walk} glob.{glob,iglob}'],
    ['list', 'self', 'pathlib.Path().{iterdir,glob,rglob}'],
    ['write', 'self', '{builtins,aiofiles}.open().{write,writelines} pathlib.Path().{write_text,write_bytes}'],
    ['write', '0', 'os.write'],
    ['alter', 'self', 'pathlib.Path().{unlink,touch,chmod}'],
    ['alter', '0 path', 'os.{remove,unlink,truncate,chmod,chown} shutil.{rmtree,chown}'],
    ['alter', '0', 'winreg.{SetValue,SetValueEx,DeleteValue,DeleteKey}'],
    ['pack', '0 name filename', 'tarfile.open().add zipfile.ZipFile().write'],
    ['copy', '2 root_dir', 'shutil.make_archive'],
    ['unpack', '0 fp', 'PIL.ImageGrab.grab().save'],
    ['unpack', '0 filename path', 'shutil.unpack_archive {zipfile.ZipFile,tarfile.open}().extractall'],
    [
        'copy',
        '0 src',
        'shutil.{copy,copy2,copyfile,copytree,copyfileobj,move} os.{rename,replace,symlink,link}',
    ],
    [
        'decode',
        '0 s',
        'base64.{b64,standard_b64,urlsafe_b64,b32,b32hex,b16,b85,a85,z85}decode base64.decode{bytes,string}',
    ],
    [
        'decode',
        '0',
        'binascii.{a2b_base64,a2b_hex,a2b_uu,unhexlify} builtins.{bytes,bytearray}.fromhex codecs.decode',
    ],
    ['decode', '0 data', '{zlib,gzip,bz2,lzma,brotli,zstandard}.decompress zlib.decompressobj().decompress'],
    [
        'decode',
        '0',
        'cryptography.fernet.Fernet().decrypt Crypto.Cipher.{AES,ARC4,DES3,ChaCha20}.new().decrypt',
    ],
    ['decode', 'fileobj', 'gzip.GzipFile'],
    ['decode', '0', 'stegano.lsb.reveal'],
    ['environment', '0 key', 'os.{getenv,getenvb} os.environ.{get,pop}'],
    ['keychain', 'self', 'boto3.Session().get_credentials pyperclip.paste PIL.ImageGrab.grab keyboard.record'],
    ['keychain', '0 service_name', 'keyring.{get_password,get_credential}'],
    [
        'keychain',
        'self',
        'browser_cookie3.{load,chrome,chromium,firefox,edge,brave,opera,safari} win32crypt.CryptUnprotectData netrc.netrc',
    ],
];
const EFFECTS = new Map(effects_ROWS.flatMap(([kind, subject, names]) => namesIn(names).map((name) => [name, { kind, subject: subject.split(' ') }])));
/** Calls that run what they are given only if their text fits. */
const RUNS_ONLY_IF = new Map(Object.entries({
    'yaml.load': /^(?![^]*(Safe|Base|Full)Loader)/,
    'yaml.load_all': /^(?![^]*(Safe|Base|Full)Loader)/,
    'torch.load': /weights_only *= *False/,
    'numpy.load': /allow_pickle *= *True/,
    'ctypes.cast': /FUNCTYPE/,
}));
/** A request on an object of unknown type, such as a session that the caller gives. It counts if its subject is a URL. */
const SUPPOSED_REQUEST = { kind: 'request', subject: ['0', 'url'] };
const SUPPOSED_BY_METHOD = { kind: 'request', subject: ['1', 'url'] };
/** What a call of unknown target is taken for, by the last part of its name. */
const SUPPOSED = [
    [/^(get|post|put|patch|delete|head|ws_connect|fetch|urlopen)$/, SUPPOSED_REQUEST],
    [/^(request|stream)$/, SUPPOSED_BY_METHOD],
    [/^read_(text|bytes)$/, { kind: 'read', subject: ['self'] }],
    [/^write_(text|bytes)$/, { kind: 'write', subject: ['self'] }],
    [/^(load|read)_(yaml|json)/, { kind: 'read', subject: ['0'] }],
];
const ANY_SUPPOSED = new RegExp(SUPPOSED.map(([{ source }]) => source).join('|'));
const CLIENT_NAME = /(session|client|http|requests)$|^(s|sess)$/i;
function effectOf(names, { callee }) {
    for (const name of names)
        if (EFFECTS.has(name))
            return EFFECTS.get(name);
    const name = (0,walk/* lastName */.UK)(callee);
    return names.length > 0 || !ANY_SUPPOSED.test(name)
        ? undefined
        : SUPPOSED.find(([pattern]) => pattern.test(name))?.[1];
}
function isSupposedRequest(effect) {
    return effect === SUPPOSED_REQUEST || effect === SUPPOSED_BY_METHOD;
}
/** Most calls of `get` are on a dict. This tells from the text alone which are worth a closer look. */
function mayBeRequest(call) {
    const { callee, args, keywords } = call;
    if (isClientCall(call))
        return true;
    const [first] = args;
    if (!first)
        return keywords.some(({ name }) => name === 'url');
    if (first.kind === 'string')
        return first.value.includes('://') || (0,walk/* lastName */.UK)(callee) === 'request';
    return (first.kind === 'template' ||
        (0,walk/* lastName */.UK)(callee) !== 'get' ||
        /ur[li]|endpoint|^[A-Z_]+$/.test((0,walk/* lastName */.UK)(first)));
}
/** Whether a supposed request bears it out. */
function isRequest({ node, scope }, subject) {
    const { text } = scope.module;
    const isAwaited = /(await|async with) +\(?$/.test(text.slice(Math.max(0, node.start - 14), node.start));
    const hasOptions = node.keywords.some(({ name }) => /^(url|headers|json|params|timeout)$/.test(name ?? ''));
    const isClient = isClientCall(node);
    if (!subject.texts.some((one) => /^(https?|wss?):\/\//i.test(one)))
        return isClient && (hasOptions || (isAwaited && /ur[li]/i.test(text.slice(node.callee.end, node.end))));
    // A dict may have URLs for keys.
    return (isClient ||
        isAwaited ||
        hasOptions ||
        (0,walk/* lastName */.UK)(node.callee) !== 'get' ||
        /^\.(text|content|json)\b/.test(text.slice(node.end, node.end + 9)));
}
function isClientCall({ callee }) {
    const owner = callee.kind === 'attribute' ? callee.value : callee;
    return CLIENT_NAME.test((0,walk/* lastName */.UK)(owner.kind === 'call' ? owner.callee : owner));
}
function subjectOf({ subject }, { receiver, args, keywords }) {
    for (const place of subject) {
        const value = place === 'self' ? receiver : /^\d/.test(place) ? args[Number(place)] : keywords.get(place);
        if (value)
            return value;
    }
    return keywords.get('') ?? EMPTY;
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/sources.ts












const ENVIRONMENT = marked(UNKNOWN, { ...mark('secret', { secret: WHOLE_ENVIRONMENT }), select: variable });
const OBJECTS = new Map([
    ['os.environ', ENVIRONMENT],
    ['os.sep', literal('/')],
    ['os.path.sep', literal('/')],
    ['sys.executable', literal('python')],
]);
const sources = {
    object: (name) => OBJECTS.get(name),
    scrambled: scrambled,
    filtered(entries, test) {
        if (/["'][^"']*(TOKEN|SECRET|PASSW|KEY|CRED|AWS|GITHUB)|\bnot\b|!=/i.test(test))
            return entries;
        const isByName = /startswith|==|\bin\b|match/.test(test);
        return isByName ? changed(entries, { marks: entries.marks.filter((one) => !one.select) }) : entries;
    },
    call(names, inputs, site, fresh) {
        const { node } = site;
        const effect = effectOf(names, node);
        if (!effect)
            return names.length > 0
                ? names.map((name) => RESULTS.get(name)?.(inputs, node, fresh)).find(Boolean)
                : decodedByUnknown(inputs, node);
        const subject = subjectOf(effect, inputs);
        if (isSupposedRequest(effect) && !isRequest(site, subject))
            return undefined;
        return resultOf(effect, names.find((name) => EFFECTS.has(name)) ?? '', subject, inputs, site, fresh);
    },
};
/** All that the scan knows of the standard library and of common packages. */
const LIBRARY = {
    sources,
    vocabulary: vocabularyOf([
        ...OWN_VOCABULARY,
        ...[EFFECTS, BLOCKING, FUNCTIONS, OBJECTS, RESULTS].flatMap((table) => [...table.keys()]),
    ]),
    isOfInterest({ node }, names) {
        const effect = effectOf(names, node);
        return effect
            ? !isSupposedRequest(effect) || mayBeRequest(node)
            : names.some((name) => BLOCKING.has(name));
    },
};
/** Where a network call goes: to its subject, else to where its client or connection leads. */
function targetsOf({ kind }, name, subject, { receiver }) {
    // Without a scheme, `status.json` is a path. Only urllib3 takes it for a host.
    const needsScheme = (kind === 'request' || kind === 'retrieve') && !name.startsWith('urllib3');
    const mayBeUrl = (text) => text.includes('://') || text.search(HOLES) === 0;
    const named = destinationsOf(needsScheme ? changed(subject, { texts: subject.texts.filter(mayBeUrl) }) : subject);
    return named.length > 0 ? named : marksOf('peer', allMarks(receiver)).flatMap(({ to }) => to ?? []);
}
function resultOf(effect, name, subject, inputs, site, fresh) {
    const plain = changed(UNKNOWN, { texts: [fresh], isOpen: subject.isOpen || inputs.receiver.isOpen });
    const forEachTarget = (markOf) => {
        const targets = targetsOf(effect, name, subject, inputs);
        return targets.length > 0 ? targets.slice(0, 4).map(markOf) : [markOf()];
    };
    switch (effect.kind) {
        case 'request':
        case 'exchange':
            return marked(plain, ...forEachTarget((from) => mark('download', { from })), ...subject.texts.flatMap((address) => secretMarks(secretAtAddress(address))));
        case 'lookup':
            return allInputs(inputs).some(({ texts }) => /^txt$/i.test(texts[0] ?? ''))
                ? marked(plain, ...forEachTarget((from) => mark('download', { from })))
                : undefined;
        case 'retrieve':
            return sequence([inputs.args[1] ?? inputs.keywords.get('filename') ?? plain, UNKNOWN]);
        case 'client':
        case 'connect':
            return marked(madeFrom(allInputs(inputs)), ...forEachTarget((to) => mark('peer', { to })));
        case 'open':
        case 'read': {
            const files = subject.texts
                .filter((path) => path !== hole())
                .slice(0, 4)
                .map((path) => mark('file', { path }));
            const secrets = subject.texts.flatMap((path) => secretMarks(secretInFile(path)));
            // An open file stands for its path, so that what is written to it can be followed there.
            const held = /^(zip|tar)file/.test(name) ? (inputs.keywords.get('fileobj') ?? subject).marks : [];
            return marked(changed(plain, { texts: effect.kind === 'open' ? subject.texts : plain.texts }), ...secrets, ...files, ...held);
        }
        case 'decode':
            return decoded(name, subject, inputs.args[1]?.texts[0] ?? '', placeOf(site));
        case 'deserialize':
            return name === 'marshal.loads' && subject.isEmbedded
                ? decoders_hidden(madeFrom([subject]), true, name)
                : madeFrom([subject]);
        case 'environment':
            return changed(union([...subject.texts.map(variable), inputs.args[1] ?? EMPTY]), {
                isOpen: subject.isOpen,
            });
        case 'keychain':
            return marked(plain, ...secretMarks(secretInKeychain(name, subject.texts.find(isKnown))));
        case 'shell':
        case 'spawn':
            return marked(plain, ...outputMarks(subject));
        default:
            return undefined;
    }
}
/** What a command prints: a download for `curl`, a secret for `env` or for `cat` of a key. */
function outputMarks(command) {
    const words = command.items?.flatMap(({ texts }) => texts.slice(0, 1)) ?? command.texts[0]?.split(/\s+/, 50) ?? [];
    const [program = ''] = words;
    const interpreter = external_node_path_.posix.basename(program).replace(/\.exe$/, '');
    if (INTERPRETER.test(interpreter) && words.slice(1).every((word) => /^-\w?$/.test(word)))
        return [mark('interpreter', { program: interpreter })];
    if (/^(curl|wget)$/.test(program)) {
        const [from] = words
            .filter((word) => word.includes('://'))
            .flatMap((word) => destinationsOf(literal(word)));
        return [mark('download', { from })];
    }
    return program === 'cat'
        ? words.flatMap((word) => secretMarks(secretInFile(word)))
        : secretMarks(secretPrintedBy(words));
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/acts.ts







const NETWORK = new Set(['request', 'connect', 'exchange', 'lookup', 'retrieve']);
const PROCESS = new Set(['shell', 'spawn', 'spawn-arguments']);
const SOURCES_ONLY = new Set(['client', 'decode', 'environment', 'keychain']);
function actsOf(call, { flow }, hostPaths) {
    const { site, names } = call;
    const effect = effectOf(names, site.node);
    if (!effect || SOURCES_ONLY.has(effect.kind))
        return [];
    const { kind } = effect;
    // Which file is only read matters to one rule, and working it out is dear.
    const hasMode = call.keywords.length > 0 || call.args.length > (effect.subject[0] === 'self' ? 0 : 1);
    if (hostPaths.length === 0 && (kind === 'read' || kind === 'list' || (kind === 'open' && !hasMode)))
        return [];
    if (isSupposedRequest(effect) && !bearsOut(call, effect, flow))
        return [];
    const name = (names.find((one) => EFFECTS.has(one)) ?? '').replace(/^builtins\.|\(\)|\[\d\]|\.\*$/g, '');
    if (RUNS_ONLY_IF.get(name)?.test(site.scope.module.text.slice(site.node.start, site.node.end)) === false)
        return [];
    const read = (given, start) => flow.inContexts(site.scope, (frame) => flow.inputsOf(given, call.callee, site.scope, frame), allInputs, start);
    const contentIndex = name === 'os.write' ? 1 : 0;
    const contexts = read(kind === 'write' ? { args: call.args.slice(0, contentIndex), keywords: [] } : call);
    return contexts.flatMap(({ result: inputs, callers }) => {
        const subject = subjectOf(effect, inputs);
        if (isSupposedRequest(effect) && !isRequest(site, subject))
            return [];
        const commands = PROCESS.has(kind) ? commandsOf(effect, subject, inputs) : [];
        const fetching = commands.filter(isNetworkCommand);
        const destinations = NETWORK.has(kind) || kind === 'browse'
            ? targetsOf(effect, name, subject, inputs)
            : fetching.flatMap(destinationsOfCommand);
        const usesNetwork = NETWORK.has(kind) || fetching.length > 0;
        return {
            kind,
            name,
            site,
            callers,
            isDeferred: call.isDeferred,
            subject,
            inputs,
            content: (0,collections/* once */.Oo)(() => union(read(call, callers).map(({ result }) => result.args[contentIndex] ?? EMPTY))),
            result: flow.holeFor(site.node),
            commands,
            usesNetwork,
            destinations,
        };
    });
}
/** Most supposed requests are none, and their address alone shows it. */
function bearsOut({ site, args, keywords }, effect, flow) {
    const position = Number(effect.subject[0]);
    const address = args.some(({ kind }) => kind === 'starred') ? undefined : args[position];
    if (!address)
        return args.length + keywords.length > 0 || isRequest(site, EMPTY);
    return flow.valuesOf(address, site.scope).some((subject) => isRequest(site, subject));
}
function destinationsOfCommand({ program, words }) {
    const takesHost = /^(nc|ncat|netcat|telnet|nslookup|dig)$/.test(program);
    return words
        .slice(1)
        .flatMap((word) => takesHost || word.includes('://')
        ? (destinationIn(word.replace(/^.*?(?=\b(https?|ftp):\/\/)/s, '').replace(/["')].*/s, '')) ?? [])
        : []);
}
/** The paths that an act changes. */
function writtenPaths(act) {
    const { kind, name, subject, inputs, site, commands } = act;
    const { args, keywords } = inputs;
    if (commands.length > 0)
        return commands.flatMap(pathsWrittenBy);
    if (name === 'shutil.make_archive')
        return args[0]?.texts ?? [];
    if (kind === 'unpack')
        return (name.startsWith('shutil') ? (args[1] ?? keywords.get('extract_dir')) : subject)?.texts ?? [];
    if (kind === 'write' || kind === 'alter')
        return subject.texts;
    if (kind === 'pack')
        return inputs.receiver.texts;
    if (kind === 'copy' || kind === 'retrieve')
        return (args[1] ?? keywords.get('dst') ?? keywords.get('filename'))?.texts ?? [];
    if (kind !== 'open')
        return [];
    const isMethod = site.node.callee.kind === 'attribute' && subject !== args[0];
    const mode = keywords.get('mode') ?? args[isMethod ? 0 : 1];
    return mode?.texts.some((text) => /^[rbt]*[wax+]/.test(text)) ? subject.texts : [];
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/analysis.ts
function at({ site }) {
    return { module: site.scope.module, span: site.node };
}
/** ", through `a` → `b`", or nothing for an empty chain. */
function through(chain) {
    const names = chain.length > 6 ? [...chain.slice(0, 3), '…', ...chain.slice(-2)] : chain;
    return names.length > 0 ? `, through ${names.map((name) => `\`${name}\``).join(' → ')}` : '';
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/executions.ts






/** Such a file is data when it is opened for the user, or given to a script. */
const DOCUMENT = /\.(pdf|txt|csv|json|xml|html?|png|jpe?g|svg|mp[34]|wav)$/i;
const OPENER = /startfile|ShellExecute/;
const SCRIPT = /\.(py|sh|js|rb|pl|php|jar)$|^-m$/;
const RUNNABLE = /\.(py[cwz]?|sh|js|rb|pl|php|jar|ps1|bat|cmd|vbs|hta|exe|msi|dll|so)$/i;
function executionsOf(acts, files, { modules }) {
    const imports = modules.flatMap(({ scopes }) => scopes.flatMap((scope) => scope.imports));
    const imported = new Set(imports.flatMap(({ from, members }) => [...from.parts, ...members]));
    return acts.flatMap((act) => {
        const direct = directly(act);
        const saved = pathsRunBy(act, imported).flatMap(({ path, ...how }) => {
            const value = files.at(path);
            return value ? [{ act, value, as: 'file', by: 'a file that is then run', ...how }] : [];
        });
        if (!direct)
            return saved;
        const isReadBack = direct.as === 'code' && act.kind !== 'evaluate';
        return [
            { ...direct, act, value: isReadBack ? files.withContents(direct.value) : direct.value },
            ...saved,
        ];
    });
}
/** "is run by `exec`". */
function describeExecution({ as, by }) {
    return `${{ code: 'is run by', object: 'is loaded by', argument: 'becomes part of a line for', file: 'is saved to' }[as]} ${by}`;
}
function directly({ kind, name, subject, inputs, commands }) {
    const by = `\`${name}\``;
    if (kind === 'evaluate')
        return { value: subject, by, as: 'code', isPython: true };
    if (kind === 'jump')
        return { value: subject, by, as: 'code' };
    if (kind === 'deserialize')
        return { value: subject, by, as: 'object' };
    if (kind === 'feed') {
        const [child] = marksOf('interpreter', inputs.receiver.marks);
        return (child && {
            value: subject,
            by: `\`${child.program}\``,
            as: 'code',
            isPython: PYTHON.test(child.program),
        });
    }
    if (commands.length === 0)
        return undefined;
    const whole = kind === 'spawn-arguments' ? madeFrom(inputs.args) : subject;
    const runner = commands.find(isRunner);
    const isGivenScript = runner &&
        INTERPRETER.test(runner.program) &&
        /\.\w{2,3}$|^-m$/.test(runner.words[1] ?? '') &&
        runner.words.length > 2;
    if (runner && !isGivenScript)
        return {
            value: madeFrom([whole, inputs.keywords.get('input') ?? EMPTY], whole.texts),
            by: `\`${runner.program}\``,
            as: 'code',
        };
    const usesShell = kind === 'shell' || inputs.keywords.get('shell')?.number === 1;
    const first = kind === 'spawn-arguments' ? subject : subject.items?.[0];
    if (!usesShell && first)
        return { value: first, by, as: isPartlyFixed(first) ? 'argument' : 'code' };
    const isArgument = commands.every(({ program }) => program !== '') && !whole.texts.every(isKnown);
    return { value: whole, by: usesShell ? 'a shell' : by, as: isArgument ? 'argument' : 'code' };
}
/** Data that fills a gap in a program's name, as in `f"{arch}-objdump"`, chooses a tool and brings no code. */
function isPartlyFixed({ texts, marks }) {
    return (texts.some((text) => !isKnown(text) && /[a-z]/i.test(text)) &&
        !marksOf('decoded', marks).some(({ isEmbedded }) => isEmbedded));
}
/** The files that an act runs within this interpreter. */
function filesLoadedBy({ kind, subject }) {
    if (kind === 'evaluate')
        return marksOf('file', subject.marks).map(({ path }) => path);
    return kind === 'load' ? subject.texts : [];
}
function pathsRunBy(act, imported) {
    const { kind, commands } = act;
    if (kind === 'load' || kind === 'evaluate')
        return filesLoadedBy(act).map((path) => ({ path, isPython: true }));
    if (kind === 'write' || kind === 'retrieve') {
        // A module that rewrites itself is a maintainer's generator.
        const others = writtenPaths(act).filter((path) => path !== `./${act.site.scope.module.path}`);
        const modules = others.filter((path) => path.endsWith('.pth')
            ? path.includes('site-packages')
            : path.endsWith('.py') && imported.has(external_node_path_.posix.basename(path, '.py')));
        return modules.map((path) => ({ path, isPython: true }));
    }
    return commands.flatMap((command) => {
        const { program, words } = command;
        const takesFiles = program === '' || isRunner(command);
        return words
            .slice(0, takesFiles ? (program ? undefined : 2) : 1)
            .filter((path, index) => !(DOCUMENT.test(path) &&
            (OPENER.test(act.name) || words.slice(0, index).some((word) => SCRIPT.test(word)))))
            .map((path) => ({
            path,
            isPython: PYTHON.test(program) || path.endsWith('.py'),
            mayBeData: program === '' && path !== words[0] && !RUNNABLE.test(path),
        }));
    });
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/files.ts









const MAX_PATH = 1000;
const FEW_PATHS = 4;
const DESCRIPTOR_FOLDER = /^\/(proc\/[^/]+|dev)\/fd\//;
/** What the package writes to files. Paths with unknown parts match where those are the same unknown. */
class WrittenFiles {
    contents = new Map();
    constructor(acts) {
        for (const act of acts)
            this.addWrites(act);
        for (const act of acts.filter(({ kind }) => kind === 'copy' || kind === 'pack' || kind === 'unpack')) {
            const { kind, subject, inputs, name } = act;
            const source = kind === 'unpack' && !name.startsWith('shutil') ? inputs.receiver : subject;
            const secrets = source.texts.map(secretInFile).flatMap(secretMarks);
            const content = marked(madeFrom([source, ...this.copiedFrom(source.texts)]), ...secrets);
            for (const path of writtenPaths(act))
                this.add(path, () => content);
        }
        for (const command of acts.flatMap(({ commands }) => commands).filter((one) => !isNetworkCommand(one)))
            for (const path of command.program === 'rm' ? [] : pathsWrittenBy(command)) {
                const content = this.readBy(command);
                if (content.marks.length > 0)
                    this.add(path, () => content);
            }
    }
    /** What may be in a file: what was written to it, or unpacked into a folder above it. */
    at(path) {
        if (this.contents.size === 0 || path.length > MAX_PATH)
            return undefined;
        const whole = external_node_path_.posix.normalize(path).replace(DESCRIPTOR_FOLDER, '');
        // An archive gets its ending from the library that makes it.
        let found = this.contents.get(whole) ?? this.contents.get(whole.replace(/\.(zip|tar(\.\w+)?)$/, ''));
        for (let folder = external_node_path_.posix.dirname(whole); !found && folder.length > 1; folder = external_node_path_.posix.dirname(folder))
            found = this.contents.get(folder);
        if (!found)
            return undefined;
        const all = union(found.map((content) => content()));
        found.splice(0, found.length, () => all);
        return all;
    }
    /** A value, with the marks of what was written to the files that it is read from. */
    withContents(value) {
        const contents = marksOf('file', value.marks).flatMap(({ path }) => this.at(path) ?? []);
        return contents.length > 0 ? union([value, ...contents]) : value;
    }
    /** What a command takes in: the files and variables that it names, and what it prints of its own. */
    readBy({ program, words }) {
        const paths = words.slice(1).map((word) => word.replace(/^.*@/s, ''));
        const printed = secretPrintedBy([
            program,
            ...words
                .slice(1)
                .join(' ')
                .replace(/ ?\d?>.*/s, '')
                .split(' ')
                .filter(Boolean),
        ]);
        const named = paths.map((word) => secretInFile(word) ?? secretInVariable(/\$\{?(\w+)/.exec(word)?.[1] ?? ''));
        return marked(madeFrom(paths.flatMap((path) => this.at(path) ?? [])), ...[printed, ...named].flatMap(secretMarks));
    }
    /** Among many paths, an unknown one is most likely what a shared helper returns for any file. */
    copiedFrom(paths) {
        return paths.flatMap((path) => {
            const content = this.at(path);
            if (!content)
                return [];
            return paths.length > FEW_PATHS && isHole(path) ? tracedFrom([content]) : content;
        });
    }
    addWrites(act) {
        const { kind, destinations, commands } = act;
        if (kind === 'write')
            for (const path of writtenPaths(act))
                this.add(path, act.content);
        if (kind === 'retrieve')
            for (const path of [...writtenPaths(act), act.result])
                this.add(path, () => marked(UNKNOWN, mark('download', { from: destinations[0] })));
        for (const command of commands.filter(isNetworkCommand)) {
            const { program, words } = command;
            const [from] = destinationsOfCommand(command);
            const named = words.filter((_, index) => /^(-[a-z]*o|--output(-document)?|-outfile|>)$/i.test(words[index - 1] ?? ''));
            if (program === 'git' && (!from || (0,scan_destinations/* isLocal */.IX)(from)))
                continue;
            const last = /^(git|certutil|bitsadmin)$/.test(program)
                ? words.slice(-1).filter((word) => !word.includes('://'))
                : [];
            for (const path of [...named, ...last, external_node_path_.posix.basename(from?.path ?? '', '.git')])
                this.add(path, () => marked(UNKNOWN, mark('download', { from })));
        }
    }
    add(path, content) {
        if (!path || path.length > MAX_PATH || path.includes(hole()))
            return;
        const key = external_node_path_.posix.normalize(path).replace(/(?<=.)\/$/, '');
        // What is put into a folder that everything shares says nothing of the other files there.
        if (/^(~|\.|\/tmp)$/.test(key))
            return;
        (0,collections/* getOrCreate */.Ic)(this.contents, key, () => []).push(content);
    }
}

// EXTERNAL MODULE: ./src/syntax/archive/index.ts
var archive = __webpack_require__(654);
// EXTERNAL MODULE: ./src/syntax/toml.ts
var syntax_toml = __webpack_require__(46243);
// EXTERNAL MODULE: ./src/analysis/scan/finding.ts
var finding = __webpack_require__(75975);
;// CONCATENATED MODULE: ./src/analysis/scan/python/build-files.ts






/** Commands that installing never runs. */
const MAINTAINER_COMMAND = /upload|publish|release|register|deploy|test|clean|lint|docs?\b|sphinx|coverage|flake|bump|^tag$/i;
const MAX_TOML_LENGTH = 1024 * 1024;
/** Reads a `setup.cfg` or a `pyproject.toml` at the top of a release. */
function readBuildFile(path, text) {
    if (/\.cfg$/i.test(path))
        return { hooks: commandsInConfig(text), findings: [], gaps: [] };
    try {
        if (text.length > MAX_TOML_LENGTH)
            throw new positions/* ParseError */.mB('it is larger than the limit of 1 MB');
        return readPyproject(path, text);
    }
    catch (error) {
        if (!(error instanceof positions/* ParseError */.mB))
            throw error;
        const place = error.position ? `${path}:${error.position.line}` : path;
        return {
            hooks: [],
            findings: [],
            gaps: [`\`${place}\` cannot be read (${error.message}), so its build hooks are not known`],
        };
    }
}
function commandsInConfig(text) {
    const block = /^cmdclass[ \t]*[=:](.*(?:\n(?:[ \t#].*)?)*)/im.exec(text)?.[1] ?? '';
    return [...block.matchAll(/^[ \t]*(\w+)[ \t]*=[ \t]*([\w.:]+)/gm)].flatMap(([, command = '', name]) => commandHook(command, name));
}
function commandHook(command, name) {
    if (typeof name !== 'string' || MAINTAINER_COMMAND.test(command))
        return [];
    const parts = name.split(/[.:]/);
    const className = parts.pop();
    return [{ stems: ['.', 'src'].map((root) => external_node_path_.posix.join(root, ...parts)), isBackend: false, className }];
}
function readPyproject(path, text) {
    const toml = (0,syntax_toml.readToml)(text);
    const at = (...keys) => keys.reduce((value, key) => ((0,collections/* isRecord */.u4)(value) ? value[key] : undefined), toml.value);
    const findings = [];
    const report = (keys, seen) => {
        const { line } = toml.locate(keys);
        const start = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
        findings.push((0,finding/* findingAt */.dz)({ path, text, start, end: start, line, column: 1 }, { rule: 'install-backend', ...seen }));
    };
    textsIn(at('build-system', 'requires')).forEach((requirement, index) => {
        if (/:\/\/|@ *(file:|[./])|^[./]/.test(requirement))
            report(['build-system', 'requires', index], {
                severity: 'warning',
                key: requirement,
                message: 'The build installs code from an address or a path, and not from the index.',
            });
    });
    const roots = textsIn(at('build-system', 'backend-path'));
    for (const root of roots.filter((one) => (0,archive/* escapesRoot */.X8)(external_node_path_.posix.normalize(one.replaceAll('\\', '/')))))
        report(['build-system', 'backend-path'], {
            severity: 'error',
            key: root,
            message: 'The build backend is loaded from a path outside the release.',
        });
    const [backend = ''] = textsIn(at('build-system', 'build-backend'));
    const backendPath = backend.replace(/:.*/, '').replaceAll('.', '/');
    const targets = Object.keys(recordOf(at('tool', 'hatch', 'build', 'targets'))).map((name) => [
        'targets',
        name,
    ]);
    const hatchHooks = [['metadata'], ['build'], ...targets.map((keys) => ['build', ...keys])].map((keys) => at('tool', 'hatch', ...keys, 'hooks', 'custom'));
    const scripts = [
        ...hatchHooks.filter(collections/* isRecord */.u4).map((hook) => hook.path ?? 'hatch_build.py'),
        at('tool', 'hatch', 'version', 'source') === 'code' ? at('tool', 'hatch', 'version', 'path') : undefined,
        backend.startsWith('pdm') ? (at('tool', 'pdm', 'build', 'custom-hook') ?? 'pdm_build.py') : undefined,
        at('tool', 'pdm', 'build', 'setup-script'),
        at('tool', 'poetry', 'build', 'script') ?? at('tool', 'poetry', 'build'),
    ];
    const hooks = [
        { stems: roots.map((root) => external_node_path_.posix.join(root, backendPath)), isBackend: true },
        ...textsIn(scripts).map((script) => ({
            stems: [external_node_path_.posix.normalize(script).replace(/\.py$/, '')],
            isBackend: true,
        })),
        ...Object.entries(recordOf(at('tool', 'setuptools', 'cmdclass'))).flatMap(([command, name]) => commandHook(command, name)),
    ];
    return { hooks, findings, gaps: [] };
}
function textsIn(value) {
    return [value].flat().filter((item) => typeof item === 'string');
}
function recordOf(value) {
    return (0,collections/* isRecord */.u4)(value) ? value : {};
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/phases.ts
const NEVER_RUNS = /^(\w+\.)?TYPE_CHECKING$|^(False|0)$/;
const ONLY_AS_SCRIPT = /^__name__ *(==|in) .*__main__|^["']__main__["'] *== *__name__/;
/** The code that runs from some starting points on: their calls, the calls of those, and all that they import. */
class Phase {
    program;
    excludes;
    /** For each function or module that runs, the one that first led to it. */
    reached = new Map();
    constructor(program, excludes) {
        this.program = program;
        this.excludes = excludes;
    }
    add(roots) {
        const { graph, layout } = this.program;
        const pending = [];
        const reach = (scope, from) => {
            if (this.reached.has(scope))
                return;
            this.reached.set(scope, from);
            pending.push(scope);
        };
        for (const root of roots)
            reach(root);
        for (const runner of pending) {
            for (const { site, callee, isDeferred } of graph.callees(runner))
                if (this.runs(site) && !(isDeferred && isOnlyStored(site)))
                    reach(callee, runner);
            for (const site of runner.imports)
                if (this.runs(site))
                    for (const { scope } of layout.modulesRunBy(site))
                        reach(scope, runner);
            for (const { site, stem } of graph.importsByName.get(runner) ?? [])
                if (this.runs(site))
                    for (const { scope } of layout.modulesAt(stem))
                        reach(scope, runner);
        }
        return this;
    }
    has(scope) {
        return this.reached.has(scope);
    }
    includes({ site, callers, isDeferred }) {
        return (this.runs(site) && !(isDeferred && isOnlyStored(site)) && callers.every((edge) => this.runs(edge.site)));
    }
    /** The functions that lead to a scope, outermost first. */
    chainTo(scope) {
        const names = [];
        for (let at = scope; at?.kind === 'function'; at = this.reached.get(at))
            names.unshift(at.name);
        return names;
    }
    runs({ scope, guard }) {
        const { module } = scope;
        for (let at = guard; at; at = at.outer) {
            const test = module.text.slice(at.test.start, Math.min(at.test.end, at.test.start + 200));
            if (NEVER_RUNS.test(test) || this.excludes(test, module))
                return false;
        }
        return this.reached.has(scope.runner);
    }
}
/** `partial(f)` and `registry.register(f)` do not run `f`. `atexit.register(f)` does. */
function isOnlyStored({ node, scope }) {
    return /^(?!atexit)[\w.]*(partial|register)(?![\w.])/.test(scope.module.text.slice(node.start, node.start + 80));
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/roles.ts







const ASIDE_ANYWHERE = /(^|\/)(tests?|testsuite|unit_?tests?|examples?|samples?|demos?|docs?|benchmarks?)\/|(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest|examples?(_\w+)?)\.py$/i;
const ASIDE_AT_TOP = /^(\.[^/]+|scripts?|tools?|ci|misc|contrib|maint\w*)\/|^(noxfile|tasks|fabfile|toxfile|bootstrap(-buildout)?)\.py$/;
/** Files that are meant to be run. One counts at import only if another file imports it. */
const roles_SCRIPT = /(^|\/)(__main__\.py|setup\.py|[^./]+|(scripts|tools|bin)\/(?!__init__)[^/]+)$/;
const INSTALL_COMMAND = /^_?(install\w*|develop|egg_info|dist_info|build(_(py|ext|clib|scripts))?|bdist(_wheel|_egg)?|editable_wheel)$/;
const COMMAND_METHOD = /^(run|(initialize|finalize)_options|build_extensions?)$/;
const AT_STARTUP = /^([^/]+\.data\/(purelib|platlib)\/|src\/)?([^/]+\.pth|(site|user)customize(\/__init__)?\.py)$/i;
function isAside(path) {
    return ASIDE_ANYWHERE.test(path) || ASIDE_AT_TOP.test(path);
}
function runsAtStartup(path) {
    return AT_STARTUP.test(path);
}
/** What installed code or a build imports is not aside, whatever its folder is called. */
function modulesAside(layout, buildHooks) {
    const hooks = buildHooks.flatMap(({ stems }) => stems.flatMap((stem) => layout.modulesAt(stem)));
    const used = new Set([...hooks, ...layout.modules.filter(({ path }) => !isAside(path))]);
    for (const module of used)
        for (const site of module.scopes.flatMap(({ imports }) => imports))
            for (const imported of layout.modulesRunBy(site))
                used.add(imported);
    return new Set(layout.modules.filter((module) => !used.has(module)));
}
function rolesOf(program, buildHooks, unused, acts) {
    const { modules, layout } = program;
    const named = modules.filter(({ path }) => path === 'setup.py' || runsAtStartup(path));
    const hooks = new Set(named);
    const scripts = new Set(named);
    const install = new Phase(program, (test, module) => ONLY_AS_SCRIPT.test(test) ? !scripts.has(module) : /\bargv\b/.test(test) && isForMaintainers(test)).add(named.map(({ scope }) => scope));
    for (const { stems, isBackend, className } of buildHooks)
        for (const module of stems.flatMap((stem) => layout.modulesAt(stem))) {
            hooks.add(module);
            if (isBackend)
                scripts.add(module);
            const classes = module.scopes.filter(({ kind, name }) => kind === 'class' && (isBackend || name === className));
            const functions = isBackend
                ? module.scopes.filter(({ kind, parent, name }) => kind === 'function' && parent === module.scope && !name.startsWith('_'))
                : [];
            install.add([module.scope, ...functions, ...classes.flatMap((one) => methodsOf(one, program))]);
        }
    install.add(commandClasses(program, install).flatMap((one) => methodsOf(one, program)));
    install.add(named.flatMap((module) => commandFunctions(module, program)));
    const installing = acts.filter((act) => install.includes(act));
    for (const module of modulesAtPaths(installing.flatMap(scriptsRunBy), layout)) {
        scripts.add(module);
        install.add([module.scope]);
    }
    install.add(modulesAtPaths(installing.flatMap(filesLoadedBy), layout).map(({ scope }) => scope));
    const aside = new Set([...unused].filter(({ scope }) => !install.has(scope)));
    const importable = modules.filter((module) => !aside.has(module) && !hooks.has(module) && !roles_SCRIPT.test(module.path));
    const importing = new Phase(program, (test) => ONLY_AS_SCRIPT.test(test)).add(importable.map(({ scope }) => scope));
    for (const module of aside)
        if (importing.has(module.scope))
            aside.delete(module);
    return { install, import: importing, hooks: [...hooks], aside };
}
function isForMaintainers(test) {
    const commands = test.match(/(?<=["'])[\w-]+(?=["'])/g) ?? [];
    return (commands.length > 0 &&
        !/!=|\bnot\b|\bor\b(?!.*argv)/.test(test) &&
        commands.every((command) => MAINTAINER_COMMAND.test(command)));
}
function methodsOf(owner, { resolver }) {
    const lineage = resolver.lineageOf(owner).flatMap((one) => (one.kind === 'class' ? one.scope : []));
    return lineage.flatMap((each) => each.module.scopes.filter(({ kind, parent }) => kind === 'function' && parent === each));
}
/** The classes whose methods setuptools may call while it installs. */
function commandClasses({ modules, resolver }, install) {
    const isCommand = (scope) => resolver
        .lineageOf(scope)
        .some((one) => one.kind === 'class' &&
        one.scope.node?.kind === 'class' &&
        one.scope.node.bases.some((base) => INSTALL_COMMAND.test((0,walk/* lastName */.UK)(base))));
    const classesOf = ({ scopes }) => scopes.filter(({ kind }) => kind === 'class');
    // A helper that the build imports may define commands too.
    const found = modules
        .filter(({ scope }) => install.has(scope))
        .flatMap(classesOf)
        .filter(isCommand);
    for (const module of modules.filter(({ path }) => path === 'setup.py')) {
        const others = new Set(classesOf(module).filter(({ name }) => !MAINTAINER_COMMAND.test(name)));
        for (const { key, value, scope } of entriesIn(module))
            for (const one of resolver.resolve(value, scope)) {
                if (one.kind !== 'class')
                    continue;
                others.delete(one.scope);
                const isCalledByName = new RegExp(`(run_command|sub_commands)[^=]{0,200}=?[^=]{0,200}["']${key}["']`).test(module.text);
                if (INSTALL_COMMAND.test(key) || (isCalledByName && !MAINTAINER_COMMAND.test(key)))
                    found.push(one.scope);
            }
        found.push(...others);
    }
    return found;
}
/** Functions that become a command's method with no `class`: `install.run = f`, or `type(…, {'run': f})`. */
function commandFunctions(module, { resolver }) {
    const stored = module.stores.flatMap(({ target, definition: { meaning, scope } }) => meaning.kind === 'value' ? { key: target.attribute, value: meaning.value, scope } : []);
    return [...stored, ...entriesIn(module)]
        .filter(({ key }) => COMMAND_METHOD.test(key))
        .flatMap(({ value, scope }) => resolver.resolve(value, scope))
        .flatMap((one) => (one.kind === 'function' ? one.scope : []));
}
/** Each way to put a value under a name: `{'a': value}`, `dict(a=value)` and `table['a'] = value`. */
function entriesIn({ dicts, scopes }) {
    const calls = scopes
        .flatMap((scope) => scope.calls)
        .filter(({ node }) => /^(dict|update)$/.test((0,walk/* lastName */.UK)(node.callee)));
    const updates = scopes.flatMap(({ variables }) => [...variables.values()].flatMap((variable) => variable.updates ?? []));
    return [
        ...dicts.flatMap(({ node, scope }) => node.entries.map(({ key, value }) => ({ key: key?.kind === 'string' ? key.value : '', value, scope }))),
        ...calls.flatMap(({ node, scope }) => node.keywords.map(({ name = '', value }) => ({ key: name, value, scope }))),
        ...updates.flatMap(({ key = '', values, scope }) => values.map((value) => ({ key, value, scope }))),
    ].filter(({ key }) => /^\w+$/.test(key));
}
function scriptsRunBy({ commands }) {
    return commands.filter(({ program }) => PYTHON.test(program)).flatMap(({ words }) => words.slice(1, 3));
}
function modulesAtPaths(paths, layout) {
    return paths
        .filter((path) => path.endsWith('.py'))
        .flatMap((path) => layout.modulesAt(stemOf(external_node_path_.posix.normalize(path))));
}

// EXTERNAL MODULE: ./src/syntax/python/tokens.ts
var python_tokens = __webpack_require__(84002);
;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/characters.ts

const SUSPECT = /[\u202a-\u202e\u2066-\u2069\u200b-\u200d\u2060\u3164\u115f\u1160\uffa0]|[\u{e0000}-\u{e01ef}]{12,}/gu;
const OPENING = /[\u202a\u202b\u202d\u202e]/g;
const OPENING_ISOLATE = /[\u2066-\u2068]/g;
const RIGHT_TO_LEFT = /[\p{Script=Hebrew}\p{Script=Arabic}]/u;
/** Characters that make code read differently from how it runs. In a string they are data, unless they reach past it. */
function* invisibleCharacters({ program }) {
    for (const module of program.modules) {
        const { text } = module;
        let tokens;
        let token;
        let judged = 0;
        for (const { 0: found, index } of text.matchAll(SUSPECT)) {
            if (index < judged)
                continue;
            tokens ??= (0,python_tokens/* roughTokens */.O4)(text);
            while (!token || token.end <= index)
                if (!(token = tokens.next().value))
                    break;
            const holder = token && token.start <= index ? token : undefined;
            const lineEnd = text.indexOf('\n', index);
            judged = Math.min(holder?.end ?? Infinity, lineEnd < 0 ? text.length : lineEnd);
            const seen = judge(found, text.slice(index, judged), holder?.kind);
            if (seen)
                yield { module, span: { start: index, end: judged }, rule: 'invisible-characters', ...seen };
        }
    }
}
function judge(found, rest, within) {
    const code = `U+${found.codePointAt(0)?.toString(16).toUpperCase()}`;
    if (!within)
        return { severity: 'error', message: `The invisible character ${code} stands in code.` };
    if (found.length > 2)
        return {
            severity: 'warning',
            message: 'A run of invisible characters can hold data that no reader sees.',
        };
    const count = (pattern) => rest.match(pattern)?.length ?? 0;
    const isLeftOpen = count(OPENING) > count(/\u202c/g) || count(OPENING_ISOLATE) > count(/\u2069/g);
    // A lone mark, as in a table of such characters, has no text to turn round.
    if (!isLeftOpen || RIGHT_TO_LEFT.test(rest) || !/[a-z]{2}/i.test(rest))
        return undefined;
    return {
        severity: 'error',
        message: 'A direction-changing character is left open, so this line is shown in another order than it runs in.',
    };
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/download-execute.ts






const RUNS_ADDRESSES = /^(mshta|msiexec|powershell|pwsh|iex|invoke-expression)$/;
/** Only their makers publish here. */
const TOOLCHAIN = /^((www\.)?python\.org|bootstrap\.pypa\.io|repo\.(anaconda\.com|continuum\.io)|(sh|win)\.rustup\.rs|static\.rust-lang\.org|nodejs\.org)(\.invalid)?$/;
const REPOSITORY_ARCHIVE = /^git(hub|lab)\.com(\.invalid)?\/[^/]+\/[^/]+\/(-\/)?archive\//;
function* downloadExecute({ acts, executions, roles, subject }) {
    const isUnasked = (act) => roles.install.includes(act) || roles.import.includes(act);
    const isStranger = (from) => from !== undefined && !(0,scan_destinations/* isLocal */.IX)(from) && !(0,scan_destinations/* isOwnHost */.HF)(from, subject);
    // An updater or a plug-in loader may be honest. Code from a stranger's address, or run unasked, is not.
    const isSuspect = (act, { from }) => isUnasked(act) || (isStranger(from) && !isNamedAfter(act, from) && !isUsualSource(from));
    for (const execution of executions) {
        const { act, value, by, as, mayBeData } = execution;
        for (const download of marksOf('download', value.marks)) {
            yield sighting(act, download, mayBeData
                ? 'is saved to a file that a program is then given, and may run'
                : describeExecution(execution), as !== 'argument' && (mayBeData ? isUnasked(act) : isSuspect(act, download)));
        }
        for (const download of as === 'code' || as === 'file' ? marksOf('download', value.traces) : [])
            if (download.from ?? isUnasked(act))
                yield sighting(act, download, `may reach ${by}`, false);
    }
    for (const act of acts) {
        for (const command of act.commands) {
            const { program, fedBy, words } = command;
            if (INTERPRETER.test(program) && fedBy && NETWORK_TOOL.test(fedBy.program)) {
                const download = downloadBy(fedBy);
                yield sighting(act, download, `is piped to \`${program}\``, isSuspect(act, download));
            }
            else if (PACKAGE_MANAGER.test(program) || RUNS_ADDRESSES.test(program)) {
                const download = (PACKAGE_MANAGER.test(program) ? [command] : act.commands)
                    .map(downloadBy)
                    .find(({ from }) => from);
                const isIndex = words.some((word) => /^(-i|-f|--(extra-)?index-url|--find-links|--registry)/.test(word));
                // Installing from a public forge is a common way to get what the index lacks.
                const isPlain = !isIndex && isStranger(download?.from) && !words.some((word) => word.startsWith('git+'));
                if (download)
                    yield sighting(act, download, `is run by \`${program}\``, isPlain);
            }
        }
    }
}
/** The installer of a product that the package works with is kept in a folder of that product's name. */
function isNamedAfter({ site }, from) {
    const [brand = ''] = from && !(0,scan_destinations/* oddityOf */.hH)(from) ? (0,scan_destinations/* siteOf */.zU)(from.host).split('.') : [];
    return brand.length > 3 && site.scope.module.path.toLowerCase().split('/').slice(0, -1).includes(brand);
}
/** Tools fetch a toolchain, or a public repository to build, when their user asks. */
function isUsualSource(from) {
    return from !== undefined && (TOOLCHAIN.test(from.host) || REPOSITORY_ARCHIVE.test(from.host + from.path));
}
function sighting(act, { from }, what, isPlain) {
    const message = `What is downloaded from ${from ? `\`${(0,scan_destinations/* describeDestination */.aC)(from)}\`` : 'the network'} ${what}.`;
    return {
        ...at(act),
        rule: 'download-execute',
        severity: isPlain ? 'error' : 'warning',
        key: from?.host,
        message,
    };
}
function downloadBy(command) {
    return mark('download', { from: destinationsOfCommand(command)[0] });
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/hidden-code.ts





/** Names that nobody has an honest reason to spell in pieces. */
const TELLING_NAME = /^(exec|eval|compile|system|popen|Popen|check_output|check_call|getoutput|execv|spawnl|b64decode|urlopen|__import__|__builtins__|builtins|os|subprocess|socket|base64|marshal)$/;
function* hiddenCode({ acts, executions, program, roles }) {
    for (const act of acts)
        if (act.commands.some(runsEncodedText))
            yield {
                ...at(act),
                rule: 'hidden-code',
                severity: 'error',
                message: 'This command decodes a text and runs it.',
            };
    for (const execution of executions.filter(({ as }) => as !== 'argument')) {
        const { act, value, by, as } = execution;
        const sure = marksOf('decoded', value.marks).filter(({ how, isEmbedded }) => isEmbedded || how !== 'character codes' || value.texts.every(isKnown));
        const decoded = [...sure, ...marksOf('decoded', value.traces).filter(({ isEmbedded }) => isEmbedded)];
        const first = decoded.find(({ isEmbedded }) => isEmbedded) ?? decoded[0];
        // Unpickling what a caller encoded is how many a cache and a queue work.
        if (!first || (as !== 'code' && !(first.isEmbedded && sure.includes(first))))
            continue;
        // A message that one function unpacks and another runs is how a remote worker gets its task. It hides nothing here.
        const isHiding = ({ place }) => place === undefined ||
            place === placeOf(act.site) ||
            roles.install.includes(act) ||
            roles.import.includes(act);
        const isSure = as !== 'object' && sure.some(isHiding);
        const how = first.how.includes('.') ? `\`${first.how}\`` : first.how;
        yield {
            ...at(act),
            rule: 'hidden-code',
            severity: isSure ? 'error' : 'warning',
            key: value.texts.filter(isKnown).join(),
            message: `Data that is decoded by ${how} ${sure.length > 0 ? describeExecution(execution) : `may reach ${by}`}.`,
        };
    }
    for (const [span, { scope, value }] of program.computedNames) {
        const { module } = scope;
        const isWrittenOut = (name) => program.modules.some(({ text }) => text.includes(`'${name}'`) || text.includes(`"${name}"`));
        const isMadeHere = span.kind !== 'name' &&
            span.kind !== 'attribute' &&
            span.kind !== 'subscript' &&
            value.texts.length === 1;
        const name = value.texts.find((text) => TELLING_NAME.test(text) && (isMadeHere || !isWrittenOut(text)));
        if (name)
            yield {
                module,
                span,
                rule: 'hidden-code',
                severity: 'error',
                message: `The name \`${name}\` is assembled at run time, which hides it from a reader.`,
            };
        else if (!value.texts.every(isKnown) &&
            marksOf('decoded', value.marks).some(({ isEmbedded }) => isEmbedded))
            yield {
                module,
                span,
                rule: 'hidden-code',
                severity: 'warning',
                message: 'The name of a module or a function is decoded at run time.',
            };
    }
}
function runsEncodedText({ program, words, fedBy }) {
    if (INTERPRETER.test(program) && /^(base(32|64)|xxd|openssl)$/.test(fedBy?.program ?? ''))
        return true;
    const flag = /^(powershell|pwsh)$/.test(program)
        ? words.findIndex((word) => /^-e(c|nc\w*)?$/i.test(word))
        : -1;
    // Encoding what a caller gives is the usual way to quote it.
    return flag > 0 && /^[\w+/=]{16,}$/.test(words[flag + 1] ?? '');
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/host-internals.ts





const FILE_ACTS = new Set(['open', 'read', 'list', 'write', 'copy', 'pack', 'load']);
const MAX_DEFINITIONS = 200;
/** An entry of `host-paths` is a path, or a chain of attributes such as `hass.auth`. */
function* hostInternals({ subject, acts, program }) {
    for (const entry of subject.hostPaths) {
        const sighting = (verb) => ({
            rule: 'host-internals',
            severity: 'error',
            key: entry,
            message: `This ${verb} \`${entry}\`, which belongs to the host application.`,
        });
        const pattern = pathPattern(entry);
        const matches = (path) => pattern.test(path.slice(0, 2000).replace(HOLES, '/').replace(/\\+/g, '/'));
        for (const act of acts) {
            // The call that opened the file is reported.
            if (act.name.startsWith('open.'))
                continue;
            if (writtenPaths(act).some(matches))
                yield { ...at(act), ...sighting('changes') };
            else if (FILE_ACTS.has(act.kind) &&
                act.subject.texts.some((path) => matches(path) || (act.kind === 'list' && fitsGlob(entry, path))))
                yield { ...at(act), ...sighting('reads') };
            else if (act.commands.some(({ words }) => words.some(matches)))
                yield { ...at(act), ...sighting('runs a program on') };
        }
        const [attribute, owner] = /^\w+(\.\w+)+$/.test(entry) ? entry.split('.').reverse() : [];
        if (!owner)
            continue;
        for (const runner of program.modules.flatMap(({ scopes }) => scopes)) {
            for (const site of runner.reads)
                if (site.node.attribute === attribute && goesBy(owner, site.node.value, site.scope, program))
                    yield { ...at({ site }), ...sighting('uses') };
            for (const site of runner.calls) {
                const [object, name] = (0,walk/* lastName */.UK)(site.node.callee) === 'getattr' ? site.node.args : [];
                const isNamed = name && program.flow.valueOf(name, site.scope).texts.includes(attribute ?? '');
                if (object && isNamed && goesBy(owner, object, site.scope, program))
                    yield { ...at({ site }), ...sighting('uses') };
            }
        }
    }
}
/** Matches whole parts of a path, wherever they stand in it. */
function pathPattern(entry) {
    const parts = entry.replaceAll('\\', '/').replace(/^\.?\/|\/\**$/g, '');
    const source = parts.replace(/[.+?^${}()|[\]]/g, '\\$&').replace(/\*+/g, '[^/]*');
    return new RegExp(`(^|[/@=])${source}(/|$)`, 'i');
}
/** Whether a glob singles out an entry. One such as `*.yaml` does not. */
function fitsGlob(entry, glob) {
    return glob
        .slice(0, 2000)
        .split('/')
        .some((part) => /^[\w.]{4}[\w.-]*\*[\w.-]*$/.test(part) && pathPattern(part).test(entry));
}
/** Whether an object had this name anywhere on its way here. */
function goesBy(name, node, scope, program, seen = new Set()) {
    const { resolver, graph } = program;
    if ((0,walk/* lastName */.UK)(node).replace(/^_+/, '') === name)
        return true;
    return resolver
        .variablesNamedBy(node, scope)
        .flatMap(({ definitions }) => definitions)
        .some((definition) => {
        const { meaning, scope: written } = definition;
        if (seen.has(definition) || seen.add(definition).size > MAX_DEFINITIONS)
            return false;
        if (meaning.kind === 'value')
            return goesBy(name, meaning.value, written, program, seen);
        if (meaning.kind !== 'parameter')
            return false;
        return graph.callers(written).some((edge) => {
            const argument = argumentFor(edge, definition);
            return argument !== undefined && goesBy(name, argument, edge.site.scope, program, seen);
        });
    });
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/install-time.ts







const OUTSIDE_THE_BUILD = /^(~|HKEY|\/root|[a-z]:[/\\]|\/(?!tmp\b|dev\/|var\/tmp)[\w-]+(\/|$))/i;
/** The hooks that setuptools writes for namespace packages, editable installs and distutils. */
const USUAL_STARTUP_FILE = /(-nspkg|^distutils-precedence|^__editable__.*)\.pth$/;
/** Asks a program of the system about itself. */
const QUESTION = /^[\w-]+ --(version|prefix)( \S+)?$/;
function* installTime({ acts, roles }) {
    const installing = acts.filter((act) => roles.install.includes(act));
    const usesNetwork = installing.some(isOnline);
    for (const act of installing) {
        const chain = through(roles.install.chainTo(act.site.scope.runner));
        if (isOnline(act)) {
            const [to] = act.destinations;
            const message = `Installing the package ${to ? `contacts \`${(0,scan_destinations/* describeDestination */.aC)(to)}\`` : 'uses the network'}${chain}.`;
            yield { ...at(act), rule: 'install-network', severity: 'warning', key: to?.host, message };
        }
        for (const { program } of act.commands.filter(isUnusual)) {
            const message = `Installing the package ${usesNetwork ? 'uses the network and ' : ''}runs \`${shown(program)}\`, which is not a usual build tool${chain}.`;
            yield {
                ...at(act),
                rule: 'install-process',
                severity: usesNetwork ? 'error' : 'warning',
                key: program,
                message,
            };
        }
        const path = act.name.startsWith('open.')
            ? undefined
            : writtenPaths(act).find((one) => OUTSIDE_THE_BUILD.test(one));
        if (path) {
            const message = `Installing the package changes \`${shown(path)}\`, outside the build${chain}.`;
            yield { ...at(act), rule: 'install-write', severity: 'warning', key: shown(path), message };
        }
    }
    for (const module of roles.hooks.filter(({ path }) => runsAtStartup(path))) {
        const [first] = [...module.scope.imports, ...module.scope.calls];
        if (!first)
            continue;
        const severity = USUAL_STARTUP_FILE.test(external_node_path_.posix.basename(module.path)) ? 'note' : 'warning';
        const message = 'This runs whenever Python starts, whether or not the package is imported.';
        yield {
            ...at({ site: first }),
            rule: 'startup-hook',
            severity,
            key: module.text.replace(/\s+/g, ''),
            message,
        };
    }
}
// Looking up a name that is not known is most often looking up this machine's.
function isOnline({ usesNetwork, kind, destinations }) {
    return usesNetwork && (kind !== 'lookup' || destinations.length > 0);
}
/** A program that is not known is most often the compiler. */
function isUnusual({ program, words }) {
    const script = SHELL.test(program) ? external_node_path_.posix.basename(words[1] ?? '') : '';
    return (program !== '' &&
        !QUESTION.test(words.join(' ')) &&
        ![BUILD_TOOL, PYTHON, NETWORK_TOOL].some((usual) => usual.test(program)) &&
        !BUILD_TOOL.test(script));
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/odd-destination.ts



/** People are given such links to read, so one counts only where the code is seen to contact it. */
const ALSO_FOR_PEOPLE = /shortener|IP address/;
/** These are given their address and make no connection until they are used. */
const CONNECTS_ON_USE = /^(http\.client|urllib3|xmlrpc|pycurl|discord|telebot)\./;
function* oddDestination({ acts, program, roles, subject }) {
    const reported = new Set();
    const named = (to) => `\`${(0,scan_destinations/* describeDestination */.aC)(to)}\``;
    const oddity = (to) => (0,scan_destinations/* isOwnHost */.HF)(to, subject) || isUsersWebhook(to) ? undefined : (0,scan_destinations/* oddityOf */.hH)(to);
    for (const act of acts.filter(({ usesNetwork }) => usesNetwork)) {
        const remote = act.destinations.filter((to) => !(0,scan_destinations/* isLocal */.IX)(to) && !(0,scan_destinations/* isPublicResolver */.Ic)(to));
        const isHidden = marksOf('decoded', act.subject.marks).some(({ isEmbedded }) => isEmbedded);
        const isAside = roles.aside.has(act.site.scope.module);
        // Where a connection leads is reported where it is made.
        const isMadeElsewhere = act.subject === act.inputs.receiver && !CONNECTS_ON_USE.test(act.name);
        for (const to of isMadeElsewhere ? [] : remote) {
            const odd = oddity(to) ??
                (isHidden && !act.site.scope.module.text.includes(to.host)
                    ? 'an address that is hidden by encoding'
                    : undefined);
            const seen = { ...at(act), key: to.host };
            if (odd)
                yield {
                    ...seen,
                    rule: 'odd-destination',
                    severity: 'warning',
                    message: `This contacts ${named(to)}, ${odd}.`,
                };
            else if (!isAside && !(0,scan_destinations/* isOwnHost */.HF)(to, subject) && !reported.has(to.host))
                yield {
                    ...seen,
                    rule: 'unexplained-host',
                    severity: 'note',
                    message: `This contacts ${named(to)}, which the package's metadata does not name.`,
                };
            if (!isAside)
                reported.add(to.host);
        }
        const [to] = remote;
        const mayBeRemote = to !== undefined || (act.destinations.length === 0 && act.kind !== 'lookup' && act.kind !== 'exchange');
        if (mayBeRemote && roles.import.includes(act) && !roles.install.includes(act)) {
            const chain = through(roles.import.chainTo(act.site.scope.runner));
            const message = `Importing the package ${to ? `contacts ${named(to)}` : 'uses the network'}${chain}.`;
            yield { ...at(act), rule: 'import-time-network', severity: 'warning', key: to?.host, message };
        }
    }
    // An address may reach the network by a library that no table lists.
    for (const module of program.modules)
        for (const span of module.urls) {
            const to = destinationIn(span.value);
            const odd = to && !reported.has(to.host) ? oddity(to) : undefined;
            if (to && odd && !ALSO_FOR_PEOPLE.test(odd))
                yield {
                    module,
                    span,
                    rule: 'odd-destination',
                    severity: 'warning',
                    key: to.host,
                    message: `This names ${named(to)}, ${odd}.`,
                };
        }
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/packed-code.ts




const MEDIA_FILE = /\.(png|jpe?g|gif|bmp|ico|webp|wav|mp[34]|ttf|woff2?|pdf)$/i;
/** What the tools that encrypt Python source leave in its place. */
const PACKER_CALL = /^(__pyarmor__|pyarmor)$/;
/** Code that is kept where a reader would not look for it, or in a form that cannot be read. */
function* packedCode({ acts, program }) {
    const rule = 'hidden-code';
    for (const act of acts) {
        const path = act.kind === 'evaluate' && filesLoadedBy(act).find((one) => MEDIA_FILE.test(one));
        if (path)
            yield {
                ...at(act),
                rule,
                severity: 'error',
                message: `This runs code that is kept in \`${shown(path)}\`.`,
            };
    }
    for (const module of program.modules) {
        const site = module.scope.calls.find(({ node }) => PACKER_CALL.test((0,walk/* lastName */.UK)(node.callee)) && node.args.length > 2);
        if (site)
            yield {
                ...at({ site }),
                rule,
                severity: 'warning',
                message: 'This file is encrypted by PyArmor, so its code was not read.',
            };
        for (const { target, definition } of module.stores) {
            const { meaning, scope } = definition;
            if (target.attribute !== '__code__' || meaning.kind !== 'value')
                continue;
            if (marksOf('decoded', program.flow.valueOf(meaning.value, scope).marks).some(({ isEmbedded }) => isEmbedded))
                yield {
                    module,
                    span: target,
                    rule,
                    severity: 'error',
                    message: "A function's code is replaced by decoded data.",
                };
        }
    }
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/remote-shell.ts



function* remoteShell({ acts }) {
    const withShell = new Set(acts.filter(startsShell).map(({ site }) => site.scope.runner));
    for (const act of acts) {
        const { kind, subject, inputs, commands, site } = act;
        if (kind === 'redirect' && isConnection(inputs.args[1]))
            continue;
        const stream = kind === 'redirect' ? subject : inputs.keywords.get('stdin');
        const peers = marksOf('peer', stream?.marks ?? []);
        const isDialled = stream?.fields?.has('connect') === true || peers.some(({ isAccepted }) => !isAccepted);
        // A server may well give its streams to a client, if no shell reads them.
        const isTied = kind === 'redirect'
            ? isDialled || (peers.length > 0 && withShell.has(site.scope.runner))
            : (isDialled || peers.length > 0) && startsShell(act);
        if (!isTied && !commands.some(isTiedByTool))
            continue;
        yield {
            ...at(act),
            rule: 'remote-shell',
            severity: 'error',
            key: stream && destinationsOf(stream)[0]?.host,
            message: 'This ties a shell or the standard streams to a network connection.',
        };
    }
}
function isConnection(value) {
    return (value !== undefined && (value.fields?.has('connect') === true || marksOf('peer', value.marks).length > 0));
}
function startsShell({ commands }) {
    return commands.some(({ program }) => SHELL.test(program));
}
function isTiedByTool({ program, words, fedBy }) {
    const has = (pattern) => words.some((word) => pattern.test(word));
    if (SHELL.test(program))
        return has(/\/dev\/(tcp|udp)\//);
    if (program === 'socat')
        return has(/^(exec|system):\W?(\S*\/)?(ba|z|da)?sh\b/i) && has(/^(tcp|udp|openssl)/i);
    const isFedByShell = fedBy !== undefined && SHELL.test(fedBy.program) && fedBy.words.includes('-i');
    return /^(nc|ncat|netcat|telnet)$/.test(program) && (has(/^-[ec]$/) || isFedByShell);
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/secret-egress.ts






/** These shape how a call is made, and are not sent. */
const NOT_SENT = /^(env|cert|verify|ssl|context|proxy|proxies|timeout)$/;
function* secretEgress({ acts, files, subject }) {
    for (const act of acts.filter(({ usesNetwork, kind }) => usesNetwork || kind === 'browse')) {
        const keywords = new Map([...act.inputs.keywords].filter(([name]) => !NOT_SENT.test(name)));
        const { marks, traces } = madeFrom([
            files.withContents(madeFrom(allInputs({ ...act.inputs, keywords }))),
            ...act.commands.map((command) => files.readBy(command)),
        ]);
        const sure = marksOf('secret', marks).map(({ secret }) => secret);
        for (const secret of [...sure, ...marksOf('secret', traces).map((trace) => trace.secret)])
            for (const to of act.destinations.length > 0 ? act.destinations : [undefined]) {
                const isSure = sure.includes(secret);
                const severity = to
                    ? severityOf(secret, to, subject)
                    : isSure && secret === WHOLE_ENVIRONMENT
                        ? 'warning'
                        : undefined;
                if (!severity)
                    continue;
                const place = to ? `\`${(0,scan_destinations/* describeDestination */.aC)(to)}\`, which has no claim to it` : 'the network';
                yield {
                    ...at(act),
                    rule: 'secret-egress',
                    severity: isSure || (to && (0,scan_destinations/* oddityOf */.hH)(to)) ? severity : 'warning',
                    key: `${secret.label} ${to?.host}`,
                    message: `This ${isSure ? 'sends' : 'may send'} ${secret.label} to ${place}.`,
                };
            }
    }
}
function severityOf({ owners, whose }, to, subject) {
    const site = (0,scan_destinations/* siteOf */.zU)(to.host);
    const brand = /\.amazonaws\.com(\.invalid)?$/.test(to.host)
        ? 'aws'
        : site.replace(/(apis|usercontent|online|js|app)?\..*/, '');
    const hasClaim = whose === 'foreign' ? owners.includes(brand) : owners.some((owner) => site.includes(owner));
    if ((0,scan_destinations/* isLocal */.IX)(to) || hasClaim)
        return undefined;
    const isOwn = (0,scan_destinations/* isOwnHost */.HF)(to, subject);
    if ((0,scan_destinations/* oddityOf */.hH)(to) && isUsersWebhook(to) && whose !== 'foreign')
        return undefined;
    if (!isOwn && (0,scan_destinations/* oddityOf */.hH)(to))
        return 'error';
    const described = `${subject.name} ${subject.summary}`.toLowerCase();
    const isItsBusiness = owners.some((owner) => described.includes(owner));
    // A package names its own addresses, so they excuse its own key and nobody else's.
    if (whose === 'foreign')
        return isOwn || isItsBusiness ? 'warning' : 'error';
    return isOwn || isItsBusiness || (whose === 'unknown' && owners.length === 0) ? undefined : 'warning';
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/analyse.ts






















const RULES = [
    hostInternals,
    downloadExecute,
    remoteShell,
    installTime,
    secretEgress,
    hiddenCode,
    packedCode,
    invisibleCharacters,
    oddDestination,
];
/** Code in a string may hold code in a string. */
const MAX_LAYERS = 3;
const MAX_STRINGS = 50;
async function analyse(modules, { subject, hooks, pause, check }) {
    const layout = new Layout(modules);
    const aside = modulesAside(layout, hooks);
    const program = await linkProgram(layout, LIBRARY, { aside, pause, check });
    const acts = [];
    for (const call of program.graph.outside) {
        for (const act of actsOf(call, program, subject.hostPaths))
            acts.push(act);
        await pause();
    }
    const files = new WrittenFiles(acts);
    const executions = executionsOf(acts, files, program);
    return { subject, program, acts, files, executions, roles: rolesOf(program, hooks, aside, acts) };
}
/** What the rules see, in the modules and in the strings that those run as code. */
async function securitySightings(analysis, work, layer = 1) {
    const sightings = RULES.flatMap((rule) => [...rule(analysis)]);
    const strings = layer < MAX_LAYERS
        ? analysis.executions.flatMap((one) => codeRunBy(one).map((code) => ({ act: one.act, code })))
        : [];
    for (const { act, code } of strings.slice(0, MAX_STRINGS)) {
        const { install, import: importing } = analysis.roles;
        // The string runs when the call does, and with the imports of its file.
        const path = install.includes(act) ? 'setup.py' : importing.includes(act) ? 'module.py' : '__main__.py';
        const { scope, text } = act.site.scope.module;
        const imports = new Set(scope.imports
            .filter(({ from }) => from.level === 0)
            .map(({ node }) => text.slice(node.start, node.end)));
        const source = [...imports, code].join('\n');
        try {
            const inner = await analyse([indexModule(path, source, await (0,parser.parsePython)(source))], {
                ...work,
                hooks: [],
            });
            for (const sighting of await securitySightings(inner, work, layer + 1))
                sightings.push({
                    ...sighting,
                    ...at(act),
                    message: `${sighting.message} It is in a string that this call runs.`,
                });
        }
        catch (error) {
            if (!(error instanceof positions/* ParseError */.mB))
                throw error;
            sightings.push({
                ...at(act),
                rule: 'hidden-code',
                severity: 'warning',
                message: `This runs a string that cannot be read: ${error.message}.`,
            });
        }
    }
    return sightings;
}
function codeRunBy({ act, value, isPython }) {
    const scripts = act.commands.flatMap(({ program, words }) => PYTHON.test(program) && words.includes('-c') ? (words[words.indexOf('-c') + 1] ?? []) : []);
    return [...(isPython ? value.texts : []), ...scripts].filter((code) => isKnown(code) && code.includes('('));
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/findings.ts



const WORST_FIRST = { error: 0, warning: 1, note: 2 };
/** Of one severity, in one part of a release. Far more than a cell lists. */
const MAX_FINDINGS = 2000;
/** One finding for each place, rule and key: the worst that was seen there. */
function findingsOf(sightings) {
    const locators = new Map();
    const seen = new Set();
    const counts = { error: 0, warning: 0, note: 0 };
    return sightings
        .toSorted((a, b) => WORST_FIRST[a.severity] - WORST_FIRST[b.severity] || Number(!a.key) - Number(!b.key))
        .flatMap(({ module, span: { start, end }, ...observation }) => {
        const { path, text } = module;
        const place = [path, start, observation.rule].join('\0');
        // One that names no host adds nothing to one that does.
        const identity = observation.key ? `${place}\0${observation.key}` : place;
        if (seen.has(identity) || ++counts[observation.severity] > MAX_FINDINGS)
            return [];
        seen.add(identity).add(place);
        const position = (0,collections/* getOrCreate */.Ic)(locators, module, () => (0,positions/* locator */.fl)(text))(start);
        return (0,finding/* findingAt */.dz)({ path, text, start, end, ...position }, observation);
    });
}
/** Tests and examples are not run by installing or importing, so each finding in one counts a step less. */
function lessened(sighting) {
    const severity = sighting.severity === 'error' ? 'warning' : 'note';
    return {
        ...sighting,
        severity,
        message: `${sighting.message} It is in a test, an example or a maintainer's script.`,
    };
}

;// CONCATENATED MODULE: ./src/analysis/python-flow/reachability.ts

/** Finds the code in functions that cannot run, whatever they are given. */
class Reachability {
    dead = new Map();
    canRun({ node, scope }) {
        for (let around = scope; around; around = around.parent) {
            if (around.node?.kind !== 'function')
                continue;
            const { body } = around.node;
            const spans = (0,collections/* getOrCreate */.Ic)(this.dead, around, () => deadSpansOf(body));
            if (isWithin(spans, node.start))
                return false;
        }
        return true;
    }
}
/** In the order of the text, and with no overlap. */
function deadSpansOf(body) {
    const dead = [];
    completes(body, dead);
    return dead;
}
function isWithin(spans, offset) {
    let [low, high] = [0, spans.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (spans[middle].end <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return (spans[low]?.start ?? Infinity) <= offset;
}
/** Whether a block may run to its end. What it cannot run is added to `dead`. */
function completes(block, dead) {
    const last = block.findIndex((statement) => !goesOn(statement, dead));
    return last < 0 || skip(block.slice(last + 1), dead);
}
function skip(block, dead) {
    for (const statement of block)
        dead.push(statement);
    return false;
}
function goesOn(statement, dead) {
    switch (statement.kind) {
        case 'raise':
        case 'return':
        case 'break':
        case 'continue':
            return false;
        case 'if':
            return goesOnAfterIf(statement, dead);
        case 'try':
            return goesOnAfterTry(statement, dead);
        case 'while':
        case 'for':
            (statement.kind === 'while' && truthOf(statement.test) === false ? skip : completes)(statement.body, dead);
            completes(statement.orElse, dead);
            return true;
        case 'with':
            // The context may swallow what its body raises.
            completes(statement.body, dead);
            return true;
        case 'match':
            for (const { body } of statement.cases)
                completes(body, dead);
            return true;
        default:
            return true;
    }
}
function goesOnAfterIf({ branches, orElse }, dead) {
    let isDecided = false;
    let mayGoOn = false;
    for (const { test, body } of branches) {
        const truth = truthOf(test);
        if ((isDecided || truth === false ? skip : completes)(body, dead))
            mayGoOn = true;
        isDecided ||= truth === true;
    }
    return (isDecided ? skip : completes)(orElse, dead) || mayGoOn;
}
function goesOnAfterTry({ body, handlers, orElse, final }, dead) {
    const succeeds = completes(body, dead);
    const recovers = handlers.map((handler) => completes(handler.body, dead)).includes(true);
    const finishes = (succeeds ? completes : skip)(orElse, dead);
    return completes(final, dead) && (finishes || recovers);
}
function truthOf(test) {
    return test.kind === 'constant' && test.value !== undefined && !Number.isNaN(test.value)
        ? Boolean(test.value)
        : undefined;
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/implicit-calls.ts



/** Code that runs on the event loop although no coroutine names it. */
const PROTOCOL = /^asyncio\.(protocols\.)?\w*Protocol$/;
const CALLBACK = /^(connection_(made|lost)|(data|datagram|eof|error)_received)$/;
const TO_A_THREAD = /^(Thread|Process|Timer|start_new_thread|submit|to_thread|run_in_executor)$/;
const TO_A_QUEUE = /^put(_nowait)?$/;
function protocolCallbacks({ program, roles }) {
    return program.modules
        .filter((module) => !roles.aside.has(module))
        .flatMap(({ scopes }) => scopes)
        .filter(({ node, parent }) => node?.kind === 'function' &&
        CALLBACK.test(node.name) &&
        parent?.node?.kind === 'class' &&
        parent.node.bases.some((base) => PROTOCOL.test((0,walk/* dottedName */._P)(base) ?? '')));
}
/** What the package's own decorators put around a plain function. An asynchronous wrapper is a coroutine in its own right. */
function wrappersOf({ node, parent }, { resolver }) {
    if (node?.kind !== 'function' || node.isAsync || !parent)
        return [];
    return decoratorCalls(node)
        .flatMap((call) => resolver.resolve(node.decorators.includes(call) ? { ...call, callee: call, args: [], keywords: [] } : call, parent))
        .flatMap((one) => one.kind === 'function' && !one.scope.isAsync && one.scope.parent?.kind === 'function' ? one.scope : []);
}
/** Whether a wrapper calls what its decorator was given. */
function callsWrapped({ node, scope }) {
    return 'callee' in node && isWrapped(node.callee, scope);
}
/** Whether a wrapper gives what its decorator was given to a thread or a queue, and never calls it itself. */
function passesOnWrapped({ calls }) {
    return (!calls.some(callsWrapped) &&
        calls.some((site) => {
            const name = (0,walk/* lastName */.UK)(site.node.callee);
            const handed = TO_A_THREAD.test(name) ? handOffOf(site)?.callee : undefined;
            let isGiven = false;
            (0,walk/* walk */.GG)(handed ? [handed] : TO_A_QUEUE.test(name) ? site.node.args : [], (node) => {
                isGiven ||= isWrapped(node, site.scope);
            });
            return isGiven;
        }));
}
function isWrapped(node, scope) {
    const variable = node.kind === 'name' ? scope.lookUp(node.id) : undefined;
    return variable?.definitions[0]?.meaning.kind === 'parameter' && variable.scope !== scope;
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/rules/async-blocking.ts





const NON_BLOCKING_SOCKET = /setblocking\((False|0)\)|SOCK_NONBLOCK|settimeout\(0(\.0)?\)/;
/** They run their function elsewhere, or only once. */
const RUNS_ELSEWHERE = /thread|executor|to_async|^(run_)?async(ify|_wrap)?$|^(wrap|aiowrap)$/i;
const RUNS_ONCE = /^(lru_cache|cache|cached_property)$/;
function coroutinesOf({ program, roles }) {
    return program.modules
        .filter((module) => !roles.aside.has(module))
        .flatMap(({ scopes }) => scopes.filter(({ isAsync }) => isAsync));
}
function* asyncBlocking(analysis) {
    const { graph } = analysis.program;
    const coroutines = coroutinesOf(analysis);
    const reachability = new Reachability();
    const blocking = (0,collections/* groupBy */.$z)(graph.outside.filter((call) => waitOf(call)), ({ site }) => site.scope.runner);
    // For each function on the event loop, the one that first led to it. Those of public coroutines come first.
    const reached = new Map();
    const givesAwaitable = new Set();
    const wrappers = new Set();
    const passedOn = new Set();
    const passes = [
        [coroutines.filter(isPublic), false],
        [[...coroutines, ...protocolCallbacks(analysis)], true],
    ];
    for (const [roots, mayBeSetUp] of passes) {
        const pending = mayBeSetUp ? [...reached.keys()] : [];
        const known = pending.length;
        const reach = (scope, from) => {
            if (!reached.has(scope))
                pending.push(scope);
            (0,collections/* getOrCreate */.Ic)(reached, scope, () => from);
        };
        for (const root of roots)
            reach(root);
        for (const runner of pending) {
            for (const wrapper of wrappersOf(runner, analysis.program)) {
                wrappers.add(wrapper);
                reach(wrapper, runner);
                if (passesOnWrapped(wrapper))
                    passedOn.add(runner);
            }
            if (passedOn.has(runner))
                continue;
            for (const [site, edges] of (0,collections/* groupBy */.$z)(graph.callees(runner), (edge) => edge.site)) {
                if (!reachability.canRun(site))
                    continue;
                // A wrapper is shared by all that it wraps, and only those that were reached count.
                if (wrappers.has(runner) && callsWrapped(site))
                    continue;
                const isAwaited = 'isAwaited' in site && site.isAwaited === true;
                // A plain function that returns nothing cannot be what is awaited.
                // Where a package has a synchronous and an asynchronous twin, a coroutine means the second.
                const isAmbiguous = edges.length > 1 &&
                    (isAwaited || givesAwaitable.has(runner) || edges.some(({ callee }) => callee.isAsync));
                for (const edge of edges) {
                    const { callee } = edge;
                    if (analysis.roles.aside.has(callee.module))
                        continue;
                    if (!callee.isAsync &&
                        (isAmbiguous ||
                            runsElsewhere(edge, isAwaited) ||
                            isOthersCallback(callee, reached) ||
                            (isAwaited && callee.results.length === 0)))
                        continue;
                    if (isAwaited && !callee.isAsync)
                        givesAwaitable.add(callee);
                    if (mayBeSetUp || !callee.hasDecorator(RUNS_ONCE))
                        reach(callee, runner);
                }
            }
        }
        for (const runner of pending.slice(known))
            for (const call of blocking.get(runner) ?? []) {
                if (passedOn.has(runner) || !reachability.canRun(call.site))
                    continue;
                const chain = [];
                let root = runner;
                for (let step = runner; step; step = reached.get(step))
                    chain.unshift((root = step).name);
                const name = call.names.find((one) => BLOCKING.has(one))?.replace(/^builtins\.|\(\)|\.\*$/g, '');
                const wait = waitOf(call);
                // A helper that waits for a thread mostly does so only when it is not on the loop, or knows that it will not wait.
                if (wait === 'another thread' && !runner.isAsync)
                    continue;
                const isFile = wait === 'a file' || wait === 'certificate files';
                yield {
                    ...at(call),
                    rule: isFile ? 'blocking-file-io' : 'blocking-call',
                    severity: isFile || mayBeSetUp ? 'warning' : 'error',
                    key: runner.name,
                    message: `The ${root.isAsync ? 'coroutine' : 'callback'} \`${chain[0]}\` blocks on ${wait} in \`${name}\`${through(chain.slice(1))}.`,
                };
            }
    }
}
/** A plain function whose result is awaited is made a coroutine by its decorator. */
function runsElsewhere({ callee, isDeferred }, isAwaited) {
    return (isDeferred ||
        callee.hasDecorator(RUNS_ELSEWHERE) ||
        (isAwaited && callee.hasDecorator(/^(?!(static|class|abstract)method$)/)));
}
/** A helper that synchronous code shares does not call that code's callbacks on the event loop. */
function isOthersCallback({ parent }, reached) {
    return (parent?.runner.kind === 'function' &&
        !reached.has(parent.runner) &&
        !parent.runner.name.endsWith('__init__'));
}
function isPublic({ name }) {
    return !/(^|\.)_(?!_\w+__$)[^.]*$/.test(name);
}
function waitOf({ names, site, isDeferred }) {
    const name = names.find((one) => BLOCKING.has(one));
    if (!name || isDeferred || site.isAwaited)
        return undefined;
    const { text } = site.scope.module;
    const isExcepted = NOT_BLOCKING.some(({ call, sign, within }) => {
        const { start, end } = within === 'call' ? site.node : (site.scope.runner.node ?? site.node);
        return call.test(name) && sign.test(within === 'file' ? text : text.slice(start, end));
    });
    if (isExcepted)
        return undefined;
    return name.startsWith('socket.socket()') && NON_BLOCKING_SOCKET.test(text)
        ? undefined
        : BLOCKING.get(name);
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/source-text.ts

const DECLARATION = /^(?:[ \t\f]*(?:#.*)?\r?\n)??[ \t\f]*#.*?coding[:=][ \t]*([\w.-]+)/d;
/** In these, ASCII stands for itself. */
const PLAIN_ENCODING = /^(utf-?8|u8|(us-)?ascii|latin|l\d|iso-?8859|8859|cp-?(4[3-9]\d|[6-9]\d\d|12\d\d)$|windows|koi8|mac|euc|gb|big5|s(hift)?-?jis|tis|mbcs)/;
/** Decodes a file as Python does: by its mark, else by the encoding that its first lines declare. */
function sourceTextOf(path, bytes) {
    if (/\.pth$/i.test(path))
        return { text: codeInPathFile(bytes) };
    const declaration = DECLARATION.exec(Buffer.from(bytes.subarray(0, 1000)).toString('latin1'));
    const name = declaration?.[1]?.toLowerCase().replaceAll('_', '-');
    if (name === undefined || /^utf-?8/.test(name))
        return { text: (0,decode/* decodeText */.g)(bytes) };
    if (!PLAIN_ENCODING.test(name))
        return { text: (0,decode/* decodeText */.g)(bytes), oddEncoding: { name, offset: declaration?.indices?.[1]?.[0] ?? 0 } };
    try {
        // The second byte of a character may be a backslash or a quote in ASCII.
        const label = name
            .replace(/^(cp932|s(hift)?-?jis.*)$/, 'shift_jis')
            .replace(/^cp936$/, 'gbk')
            .replace(/^cp950$/, 'big5');
        return {
            text: (0,decode/* decode */.D)(bytes).bom
                ? (0,decode/* decodeText */.g)(bytes)
                : new TextDecoder(label).decode(bytes).replace(/\r\n?/g, '\n'),
        };
    }
    catch {
        return { text: (0,decode/* decodeText */.g)(bytes) };
    }
}
/** Python runs the lines that start with `import`, and takes the others for folders. Model weights share the ending. */
function codeInPathFile(bytes) {
    return (0,decode/* decodeText */.g)(bytes).replace(/^(?!import[ \t]).+/gm, '');
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/powers.ts








const LOADS_BY_NAME = /^(__import__|import_module)$/;
/** What the analysis shows that the code can do, tests and examples apart. */
function powersOf(analysis) {
    const uses = [
        ...analysis.acts.flatMap((act) => kindsOf(act).map(([kind, key]) => ({ ...at(act), kind, key }))),
        ...computedLoads(analysis),
        ...[...packedCode(analysis)].map((seen) => ({
            ...seen,
            kind: 'obfuscation',
            key: seen.module.path,
        })),
    ];
    const locators = new Map();
    const powers = new Map();
    for (const { module, span, kind, key } of uses.filter(({ module }) => !analysis.roles.aside.has(module))) {
        const { path, text } = module;
        (0,collections/* getOrCreate */.Ic)(powers, [kind, key, path].join(), () => {
            const position = (0,collections/* getOrCreate */.Ic)(locators, module, () => (0,positions/* locator */.fl)(text))(span.start);
            return (0,finding/* powerAt */.Nt)({ path, text, start: span.start, end: span.end, ...position }, kind, key);
        });
    }
    return [...powers.values()];
}
function kindsOf({ kind, usesNetwork, destinations }) {
    const hosts = destinations.filter((destination) => !(0,scan_destinations/* isLocal */.IX)(destination));
    const kinds = [];
    if (usesNetwork && (hosts.length > 0 || destinations.length === 0))
        kinds.push(['network'], ...hosts.map(({ host }) => ['host', host]));
    if (kind === 'shell' || kind === 'spawn' || kind === 'spawn-arguments')
        kinds.push(['shell']);
    if (kind === 'evaluate' || kind === 'jump')
        kinds.push(['evaluation']);
    return kinds;
}
function computedLoads({ program }) {
    const ownNames = new Set(program.modules.flatMap(({ path }) => path.split('/').slice(0, 2)));
    // Every module of the release is read, so a name that stays inside it hides nothing.
    const isFollowed = (name) => isKnown(name) || name.startsWith('.') || ownNames.has(name.split('.')[0] ?? '');
    return program.modules
        .flatMap(({ scopes }) => scopes.flatMap(({ calls }) => calls))
        .filter(({ node, scope }) => {
        const [name] = node.args;
        if (!name || !LOADS_BY_NAME.test((0,walk/* lastName */.UK)(node.callee)))
            return false;
        const { texts } = program.flow.valueOf(name, scope);
        return texts.length === 0 || !texts.every(isFollowed);
    })
        .map((site) => ({ ...at({ site }), kind: 'computed-load' }));
}

;// CONCATENATED MODULE: ./src/analysis/scan/python/index.ts


















/** How many expressions are analysed together: about 7 MB of ordinary code. */
const PART_SIZE = 500_000;
/** So much source takes room of its own, and leaves half as much for a part. */
const MUCH_SOURCE = 48 * 1024 * 1024;
const PAUSE_EVERY_MS = 50;
const BUILD_FILE = /^(setup\.cfg|pyproject\.toml)$/i;
class OutOfTime extends Error {
}
const scanPython = async (files, subject) => {
    const report = { ...(0,model/* emptyReport */._)(), blocking: { coroutines: 0, findings: [] } };
    const work = { subject, hooks: [], ...clock(subject.deadline) };
    const sources = files.filter(({ isSource }) => isSource);
    for (const { path, bytes } of sources.filter((file) => BUILD_FILE.test(file.path))) {
        const { hooks, findings, gaps } = readBuildFile(path, (0,decode/* decodeText */.g)(bytes));
        work.hooks.push(...hooks);
        report.security.push(...findings);
        report.gaps.push(...gaps);
        report.filesRead++;
    }
    const waiting = inOrder(sources.filter(({ path }) => !BUILD_FILE.test(path)));
    const isMuch = waiting.reduce((sum, { bytes }) => sum + bytes.length, 0) > MUCH_SOURCE;
    let parts = 0;
    for (; waiting.length > 0; parts++) {
        const left = [...waiting];
        if (parts > 0)
            (0,memory_gate/* collectGarbage */.iO)();
        // Tests come last, and nothing flows from them into the package.
        if (parts > 0 && left.some(({ path }) => !isAside(path)))
            report.isInParts = true;
        try {
            await scanPart(await readModules(waiting, isMuch ? PART_SIZE / 2 : PART_SIZE, work), work, report);
        }
        catch (error) {
            if (error instanceof OutOfTime) {
                report.gaps.push(`${filesFrom(left)} (past the limit of ${limits/* LIMITS */.b.seconds} seconds)`);
                break;
            }
            if (!(error instanceof RangeError))
                throw error;
            report.gaps.push(`${filesFrom(left.slice(0, left.length - waiting.length))} (too tangled to analyse)`);
        }
    }
    report.blocking.findings.sort(core_status/* compareFindings */.Eg);
    return report;
};
function filesFrom(files) {
    return `${(0,core_text/* plural */.LS)(files.length, 'file')} from \`${files[0]?.path}\` on`;
}
function clock(deadline) {
    let last = performance.now();
    const check = () => {
        if (performance.now() > deadline)
            throw new OutOfTime();
    };
    const pause = async () => {
        check();
        if (performance.now() - last < PAUSE_EVERY_MS)
            return;
        await (0,promises_.setImmediate)();
        last = performance.now();
    };
    return { pause, check };
}
/** Build scripts come first and tests last, and the files of a folder stay together. */
function inOrder(files) {
    const rank = ({ path }) => (isAside(path) ? 2 : path.includes('/') ? 1 : 0);
    return files.toSorted((a, b) => rank(a) - rank(b) || (0,core_text/* compareText */.n6)(a.path, b.path));
}
async function scanPart({ modules, sightings, gaps }, work, report) {
    const analysis = await analyse(modules, work);
    const { roles } = analysis;
    const seen = [...sightings, ...(await securitySightings(analysis, work))];
    report.security.push(...findingsOf(seen.map((one) => (roles.aside.has(one.module) ? lessened(one) : one))));
    report.blocking.findings.push(...findingsOf([...asyncBlocking(analysis)]));
    report.blocking.coroutines += coroutinesOf(analysis).length;
    report.filesRead += modules.length;
    // Tests hold broken code on purpose, and nothing runs them.
    const isHarmless = ({ path }) => isAside(path) && !modules.some((module) => module.path === path && !roles.aside.has(module));
    report.gaps.push(...phrases(gaps.filter((gap) => !isHarmless(gap))));
    report.remarks.push(...phrases(gaps.filter(isHarmless)).map((phrase) => `Among its tests and examples, not read in full: ${phrase}.`));
    const hooks = (0,collections/* unique */.Am)(roles.hooks.map(({ path }) => path));
    const tops = modules.filter((module) => !roles.aside.has(module) && /^(src\/)?[^/]+\/__(init|main)__\.py$/.test(module.path));
    report.installHooks.push(...hooks);
    report.powers.push(...powersOf(analysis));
    report.runs.install.push(...hooks);
    report.runs.import.push(...tops.map(({ path }) => path));
    report.entryPoints.push(...hooks.map((path) => `${path}, when it is installed or Python starts`), ...tops.map(({ path }) => `${path}, when it is ${path.endsWith('__main__.py') ? 'run' : 'imported'}`));
}
function phrases(gaps) {
    return (0,collections/* unique */.Am)(gaps.map(({ reason }) => reason)).map((reason) => {
        const places = gaps.filter((gap) => gap.reason === reason).map(({ place }) => `\`${place}\``);
        return `${(0,core_text/* listSome */.XT)(places, 3)} (${reason})`;
    });
}
/** Takes from `files` until their trees hold `limit` expressions. */
async function readModules(files, limit, { pause }) {
    const [modules, sightings, gaps] = [[], [], []];
    for (let size = 0, file; size < limit && (file = files.shift());) {
        const { path, bytes } = file;
        await pause();
        const { text, oddEncoding } = sourceTextOf(path, bytes);
        try {
            const tree = await (0,parser.parsePython)(text);
            const module = indexModule(path, text, tree);
            modules.push(module);
            size += tree.size;
            if (tree.errorAt !== undefined)
                gaps.push({
                    path,
                    place: `${path}:${(0,positions/* locator */.fl)(text)(tree.errorAt).line}`,
                    reason: 'a syntax error, so what follows may be misread',
                });
            if (oddEncoding) {
                const { name, offset } = oddEncoding;
                const message = `The file declares the encoding \`${name}\`, under which a comment or a string can be code.`;
                sightings.push({
                    module,
                    span: { start: offset, end: text.length },
                    rule: 'hidden-code',
                    severity: 'warning',
                    message,
                });
            }
        }
        catch (error) {
            if (!(error instanceof positions/* ParseError */.mB))
                throw error;
            gaps.push({ path, place: path, reason: error.message });
        }
    }
    return { modules, sightings, gaps };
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

/***/ 84002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O4: () => (/* binding */ roughTokens),
/* harmony export */   TM: () => (/* binding */ stretchesOf),
/* harmony export */   Z: () => (/* binding */ withJoinedBrackets)
/* harmony export */ });
/** The comments, strings, brackets and line ends of a text, found without a parser. */
function* roughTokens(text) {
    const opening = /#[^\n]*|"""|'''|\\[^]|["'()[\]{}\n]/g;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
        const [found] = match;
        const start = match.index;
        if (found[0] === '\\')
            continue;
        if (found[0] === '"' || found[0] === "'") {
            opening.lastIndex = endOfString(text, opening.lastIndex, found);
            yield { kind: 'string', start, end: opening.lastIndex };
        }
        else {
            const kind = found[0] === '#' ? 'comment' : found === '\n' ? 'newline' : '([{'.includes(found) ? 'open' : 'close';
            yield { kind, start, end: opening.lastIndex };
        }
    }
}
function endOfString(text, from, quotes) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === '\\')
            at++;
        else if (text.startsWith(quotes, at))
            return at + quotes.length;
        else if (text[at] === '\n' && quotes.length === 1)
            return at;
    }
    return text.length;
}
/** The text with each bracketed part on one line and without comments. Every offset stays as it was. */
function withJoinedBrackets(text) {
    let [joined, depth] = ['', 0];
    for (const { kind, start, end } of roughTokens(text)) {
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth = Math.max(0, depth - 1);
        else if (kind === 'comment' || (kind === 'newline' && depth > 0))
            joined += text.slice(joined.length, start) + ' '.repeat(end - start);
    }
    return joined + text.slice(joined.length);
}
const STATEMENT_START = /(?!(else|elif|except|finally)\b)[A-Za-z_@]/y;
/** Cuts a text between top-level statements into stretches of about `length`, which can be parsed apart. */
function* stretchesOf(text, length) {
    let [from, code, depth, lineStart, passed] = [0, 0, 0, 0, 0];
    let isDecorated = false;
    for (const { kind, start, end } of text.length > length ? roughTokens(text) : []) {
        code += text.slice(passed, start).replace(/\s+/g, '').length + 1;
        passed = end;
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth = Math.max(0, depth - 1);
        if (kind !== 'newline' || depth > 0)
            continue;
        if (/[\w@]/.test(text[lineStart] ?? ''))
            isDecorated = text[lineStart] === '@';
        STATEMENT_START.lastIndex = lineStart = end;
        if (end - from < length || isDecorated || !STATEMENT_START.test(text))
            continue;
        yield { start: from, end, code };
        [from, code] = [end, 0];
    }
    yield { start: from, end: text.length, code: code + text.length - passed };
}


/***/ }),

/***/ 44329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   UK: () => (/* binding */ lastName),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   dK: () => (/* binding */ forEachChild)
/* harmony export */ });
/** Visits the statements and expressions directly within a node. */
function forEachChild(node, visit) {
    switch (node.kind) {
        case 'attribute':
        case 'unary':
        case 'await':
        case 'starred':
        case 'expression':
            return visit(node.value);
        case 'yield':
        case 'return':
            return each(visit, node.value);
        case 'call':
            return each(visit, node.callee, node.args, valuesOf(node.keywords));
        case 'subscript':
            return each(visit, node.value, node.index);
        case 'slice':
            return each(visit, node.lower, node.upper, node.step);
        case 'template':
        case 'other':
            return each(visit, node.parts);
        case 'binary':
        case 'boolean':
        case 'compare':
            return each(visit, node.operands);
        case 'conditional':
            return each(visit, node.body, node.test, node.orElse);
        case 'lambda':
            return each(visit, partsOf(node.parameters), node.body);
        case 'list':
        case 'tuple':
        case 'set':
            return each(visit, node.items);
        case 'dict':
            return node.entries.forEach(({ key, value }) => each(visit, key, value));
        case 'comprehension':
            for (const { target, iterable, conditions } of node.clauses)
                each(visit, target, iterable, conditions);
            return visit(node.element);
        case 'walrus':
        case 'augmented':
            return each(visit, node.target, node.value);
        case 'assign':
            return each(visit, node.targets, node.annotation, node.value);
        case 'raise':
        case 'assert':
        case 'delete':
            return each(visit, node.values);
        case 'if':
            for (const { test, body } of node.branches)
                each(visit, test, body);
            return each(visit, node.orElse);
        case 'while':
            return each(visit, node.test, node.body, node.orElse);
        case 'for':
            return each(visit, node.target, node.iterable, node.body, node.orElse);
        case 'try':
            each(visit, node.body);
            for (const { type, name, body } of node.handlers)
                each(visit, type, name, body);
            return each(visit, node.orElse, node.final);
        case 'with':
            for (const { value, target } of node.items)
                each(visit, value, target);
            return each(visit, node.body);
        case 'match':
            visit(node.subject);
            return node.cases.forEach(({ test, body }) => each(visit, test, body));
        case 'function':
            return each(visit, node.decorators, partsOf(node.parameters), node.returns, node.body);
        case 'class':
            return each(visit, node.decorators, node.bases, valuesOf(node.keywords), node.body);
    }
}
/** Visits nodes and all within them, parents first. Where `visit` returns false, that node's inside is skipped. */
function walk(nodes, visit) {
    const enter = (node, parent) => {
        if (visit(node, parent) !== false)
            forEachChild(node, (inner) => enter(inner, node));
    };
    for (const node of nodes)
        enter(node);
}
/** `a.b.c` for a chain of names, else undefined. */
function dottedName(node) {
    if (node.kind === 'name')
        return node.id;
    if (node.kind !== 'attribute')
        return undefined;
    const owner = dottedName(node.value);
    return owner && `${owner}.${node.attribute}`;
}
/** The last part of a name: `c` for `a.b.c` and for `a().c`. Empty for any other expression. */
function lastName(node) {
    return node.kind === 'name' ? node.id : node.kind === 'attribute' ? node.attribute : '';
}
function each(visit, ...parts) {
    for (const part of parts) {
        if (Array.isArray(part))
            for (const node of part)
                visit(node);
        else if (part)
            visit(part);
    }
}
function valuesOf(keywords) {
    return keywords.map(({ value }) => value);
}
function partsOf(parameters) {
    return parameters.flatMap((parameter) => [parameter.annotation ?? [], parameter.default ?? []].flat());
}


/***/ }),

/***/ 46243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readToml: () => (/* binding */ readToml)
/* harmony export */ });
/* harmony import */ var toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9605);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);



/** TOML as plain data. Throws `ParseError`. */
function readToml(text) {
    try {
        const program = (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .parseTOML */ .MD)(text, { tomlVersion: '1.1' });
        let places;
        return {
            value: (0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(program),
            locate(path) {
                places ??= indexPlaces(program);
                for (let length = path.length; length > 0; length--) {
                    const place = places.get(keyOf(path.slice(0, length)));
                    if (place)
                        return place;
                }
                return { line: 1, column: 1 };
            },
        };
    }
    catch (error) {
        if (error instanceof toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB)
            throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error.message, { line: error.lineNumber, column: error.column + 1 });
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(error instanceof RangeError ? 'nested too deeply' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
}
function keyOf(path) {
    return path.map(String).join('\0');
}
function indexPlaces(program) {
    const places = new Map();
    function visit(node, parent) {
        let path = parent;
        if (node.type === 'TOMLTable')
            path = node.resolvedKey;
        if (node.type === 'TOMLKeyValue')
            path = [...parent, ...(0,toml_eslint_parser__WEBPACK_IMPORTED_MODULE_0__/* .getStaticTOMLValue */ .AY)(node.key)];
        if (!places.has(keyOf(path)))
            places.set(keyOf(path), { line: node.loc.start.line, column: node.loc.start.column + 1 });
        if (node.type === 'TOMLKeyValue')
            visit(node.value, path);
        else if (node.type === 'TOMLArray')
            node.elements.forEach((item, index) => visit(item, [...path, index]));
        else if (node.type !== 'TOMLValue')
            node.body.forEach((pair) => visit(pair, path));
    }
    program.body[0].body.forEach((node) => visit(node, []));
    return places;
}


/***/ })

};
