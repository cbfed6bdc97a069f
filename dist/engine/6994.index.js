export const id = 6994;
export const ids = [6994,1932,5454,450,3043];
export const modules = {

/***/ 77777:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {



var parseUrl = (__webpack_require__(87016).parse);

var DEFAULT_PORTS = {
  ftp: 21,
  gopher: 70,
  http: 80,
  https: 443,
  ws: 80,
  wss: 443,
};

var stringEndsWith = String.prototype.endsWith || function(s) {
  return s.length <= this.length &&
    this.indexOf(s, this.length - s.length) !== -1;
};

/**
 * @param {string|object} url - The URL, or the result from url.parse.
 * @return {string} The URL of the proxy that should handle the request to the
 *  given URL. If no proxy is set, this will be an empty string.
 */
function getProxyForUrl(url) {
  var parsedUrl = typeof url === 'string' ? parseUrl(url) : url || {};
  var proto = parsedUrl.protocol;
  var hostname = parsedUrl.host;
  var port = parsedUrl.port;
  if (typeof hostname !== 'string' || !hostname || typeof proto !== 'string') {
    return '';  // Don't proxy URLs without a valid scheme or host.
  }

  proto = proto.split(':', 1)[0];
  // Stripping ports in this way instead of using parsedUrl.hostname to make
  // sure that the brackets around IPv6 addresses are kept.
  hostname = hostname.replace(/:\d*$/, '');
  port = parseInt(port) || DEFAULT_PORTS[proto] || 0;
  if (!shouldProxy(hostname, port)) {
    return '';  // Don't proxy URLs that match NO_PROXY.
  }

  var proxy =
    getEnv('npm_config_' + proto + '_proxy') ||
    getEnv(proto + '_proxy') ||
    getEnv('npm_config_proxy') ||
    getEnv('all_proxy');
  if (proxy && proxy.indexOf('://') === -1) {
    // Missing scheme in proxy, default to the requested URL's scheme.
    proxy = proto + '://' + proxy;
  }
  return proxy;
}

/**
 * Determines whether a given URL should be proxied.
 *
 * @param {string} hostname - The host name of the URL.
 * @param {number} port - The effective port of the URL.
 * @returns {boolean} Whether the given URL should be proxied.
 * @private
 */
function shouldProxy(hostname, port) {
  var NO_PROXY =
    (getEnv('npm_config_no_proxy') || getEnv('no_proxy')).toLowerCase();
  if (!NO_PROXY) {
    return true;  // Always proxy if NO_PROXY is not set.
  }
  if (NO_PROXY === '*') {
    return false;  // Never proxy if wildcard is set.
  }

  return NO_PROXY.split(/[,\s]/).every(function(proxy) {
    if (!proxy) {
      return true;  // Skip zero-length hosts.
    }
    var parsedProxy = proxy.match(/^(.+):(\d+)$/);
    var parsedProxyHostname = parsedProxy ? parsedProxy[1] : proxy;
    var parsedProxyPort = parsedProxy ? parseInt(parsedProxy[2]) : 0;
    if (parsedProxyPort && parsedProxyPort !== port) {
      return true;  // Skip if ports don't match.
    }

    if (!/^[.*]/.test(parsedProxyHostname)) {
      // No wildcards, so stop proxying if there is an exact match.
      return hostname !== parsedProxyHostname;
    }

    if (parsedProxyHostname.charAt(0) === '*') {
      // Remove leading wildcard.
      parsedProxyHostname = parsedProxyHostname.slice(1);
    }
    // Stop proxying if the hostname ends with the no_proxy host.
    return !stringEndsWith.call(hostname, parsedProxyHostname);
  });
}

/**
 * Get the value for an environment variable.
 *
 * @param {string} key - The name of the environment variable.
 * @return {string} The value of the environment variable.
 * @private
 */
function getEnv(key) {
  return process.env[key.toLowerCase()] || process.env[key.toUpperCase()] || '';
}

exports.T = getProxyForUrl;


/***/ }),

/***/ 78480:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ silentLogger),
/* harmony export */   t: () => (/* binding */ perRun)
/* harmony export */ });
const silentLogger = { debug() { }, info() { }, warning() { }, progress() { } };
/** Gives each run one instance of a service, made on first use. */
function perRun(create) {
    const instances = new WeakMap();
    return (context) => {
        if (!instances.has(context))
            instances.set(context, create(context));
        return instances.get(context);
    };
}


/***/ }),

/***/ 83323:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 71324:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cached)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83323);





const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/**
 * Keeps a fact that cannot change, as JSON. An entry starts with its own checksum, so a damaged one
 * is ignored; and the key holds prevet's version, so new rules never meet old results. A fact that
 * changes slowly can be kept for `maxAgeMs`.
 */
async function cached({ cacheDir, log }, key, compute, isWorthKeeping, maxAgeMs) {
    if (!cacheDir)
        return compute();
    const name = sha256(JSON.stringify([_core_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, ...key]));
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cacheDir, 'facts', name);
    const [checksum, stored = ''] = (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path, 'utf8').catch(() => '')).split('\n');
    const isFresh = async () => maxAgeMs === undefined ||
        (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).then(({ mtimeMs }) => Date.now() - mtimeMs < maxAgeMs, () => false);
    if (checksum === sha256(name + stored) && (await isFresh()))
        return JSON.parse(stored);
    const value = await compute();
    if (!isWorthKeeping(value))
        return value;
    try {
        const [json, draft] = [JSON.stringify(value), `${path}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`];
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdir)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true, mode: 0o700 });
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(draft, `${sha256(name + json)}\n${json}`);
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rename)(draft, path);
    }
    catch (error) {
        log.debug(`The cache could not be written: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
    return value;
}


/***/ }),

/***/ 19033:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zj: () => (/* binding */ sameRepo),
/* harmony export */   fH: () => (/* binding */ parseRepoUrl),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   zM: () => (/* binding */ parseRepoShorthand)
/* harmony export */ });
const MAX_URL_LENGTH = 2000;
const HOST_ALIASES = new Map([
    ['redirect.github.com', 'github.com'],
    ['togithub.com', 'github.com'],
    ['github-redirect.dependabot.com', 'github.com'],
    ['codeload.github.com', 'github.com'],
    ['ssh.github.com', 'github.com'],
    ['bitbucket.com', 'bitbucket.org'],
]);
const FORGE_HOSTS = [
    [/^github\.com$/, 'github'],
    [/^codeberg\.org$/, 'codeberg'],
    [/^bitbucket\.org$/, 'bitbucket'],
    [/^gitlab[.-]/, 'gitlab'],
    [/^(salsa\.debian\.org|invent\.kde\.org|framagit\.org|foss\.heptapod\.net|0xacab\.org)$/, 'gitlab'],
];
/** Hosts that serve documentation, packages, badges or donations. */
const NEVER_A_REPOSITORY = [
    /\.(github|gitlab|bitbucket|gitbook)\.io$|\.codeberg\.page$|\.(github|gitlab)\.com$/,
    /(^|\.)(readthedocs|rtfd|pythonhosted|pypi|npmjs|yarnpkg|shields|codecov|coveralls|travis-ci)\.\w+$/,
    /(^|\.)(patreon|opencollective|ko-fi|buymeacoffee|liberapay|paypal|tidelift)\.\w+$/,
    /^(twitter\.com|x\.com|discord\.(gg|com)|gitter\.im|matrix\.to|t\.me|(pypi|packages)\.python\.org)$/,
    /^(docs?|documentation|wiki)\./,
];
/** First parts of a path that belong to the site, not to an owner. */
const SITE_PAGES = {
    github: /^(sponsors|orgs|users|apps|marketplace|topics|collections|features|settings|enterprises|advisories|user-attachments|about|login)$/i,
    gitlab: /^(groups|users|explore|dashboard|help|-)$/i,
    codeberg: /^(org|user|explore)$/i,
    bitbucket: /^(account|product|dashboard)$/i,
    other: /^(docs?|documentation|sponsors?|donate)$/i,
};
/** Where a project's path ends, on forges whose paths can have any length. */
const PROJECT_PAGE = /^(-|tree|blob|src|raw|commits?|compare|tags|releases|issues|merge_requests|pulls|wikis?|archive|refs|log)$/;
/** Reads any spelling of an address: `git+https:`, `ssh:`, `git@host:path`, or no scheme. */
function parseAddress(text) {
    if (text.length > MAX_URL_LENGTH)
        return null;
    const written = text.trim().replace(/^(scm:)?(git|hg)[+:](?=\w+[:@])/i, '');
    const [, scheme, user, rest = ''] = /^(?:(https?|ssh|git):\/\/|\/\/)?([^/@\s]+@)?(\S+)$/i.exec(written) ?? [];
    if (!scheme && user?.includes(':'))
        return null;
    const isWeb = scheme ? /^http/i.test(scheme) : !user;
    // Outside the web, a port says nothing about the site, and a colon may stand for the first slash.
    const location = rest.replace(isWeb ? /^([^/:]+):(?!\d+(\/|$))/ : /^([^/:]+):(\d+\/)?/, '$1/');
    if (!URL.canParse(`https://${location}`))
        return null;
    const url = new URL(`https://${location}`);
    if (!url.hostname.includes('.'))
        return null;
    const host = url.host.replace(/^www\./, '');
    const segments = url.pathname.split('/').filter(Boolean).map(decodeSegment);
    if (host === 'raw.githubusercontent.com')
        return { host: 'github.com', segments: segments.toSpliced(2, 0, 'raw'), query: url.searchParams };
    return { host: HOST_ALIASES.get(host) ?? host, segments, query: url.searchParams };
}
function decodeSegment(segment) {
    try {
        return decodeURIComponent(segment);
    }
    catch {
        return segment;
    }
}
/** The repository that an address lies in. Null for a profile, a sponsors page, documentation and the like. */
function parseRepoUrl(text) {
    const address = parseAddress(text);
    if (!address || NEVER_A_REPOSITORY.some((pattern) => pattern.test(address.host)))
        return null;
    const { host, segments } = address;
    const forge = FORGE_HOSTS.find(([pattern]) => pattern.test(host))?.[1] ?? (segments.includes('-') ? 'gitlab' : 'other');
    const length = projectLength(forge, segments);
    const names = segments.slice(0, length);
    if (names.length < (forge === 'other' ? 1 : 2) || SITE_PAGES[forge]?.test(names[0] ?? ''))
        return null;
    // pip writes a ref after the name: `name.git@v1.0`.
    const path = names.join('/').replace(/(\.git)?(@[^@]*)?$/i, '');
    if (!path.split('/').every((name) => /^(?!\.+$)[\w.~+-]+$/.test(name)))
        return null;
    const subpath = folderOf(segments.slice(length));
    return { forge, host, path, url: `https://${host}/${path}`, ...(subpath && { subpath }) };
}
function projectLength(forge, segments) {
    if (forge !== 'gitlab' && forge !== 'other')
        return 2;
    if (segments.includes('-'))
        return segments.indexOf('-');
    const end = segments.findIndex((segment, index) => index >= 2 && PROJECT_PAGE.test(segment));
    return end < 0 ? segments.length : end;
}
function folderOf(page) {
    const folder = /^(?:-\/)?(?:tree|src(?:\/(?:branch|tag|commit))?)\/[^/]+(?:\/(.+))?$/.exec(page.join('/'));
    return folder?.[1];
}
const SHORTHAND_HOSTS = {
    github: 'github.com',
    gitlab: 'gitlab.com',
    bitbucket: 'bitbucket.org',
};
/** npm's `owner/name`, `github:owner/name`, `gitlab:…` and `bitbucket:…`. Null for anything else. */
function parseRepoShorthand(text) {
    const [, forge = 'github', path] = /^(?:(github|gitlab|bitbucket):)?([\w-]+(?:\/[\w.-]+)+)\/?(?:#.*)?$/.exec(text.trim()) ?? [];
    return path ? parseRepoUrl(`https://${SHORTHAND_HOSTS[forge]}/${path}`) : null;
}
function sameRepo(a, b) {
    return a.host === b.host && a.path.toLowerCase() === b.path.toLowerCase();
}


/***/ }),

/***/ 24673:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   km: () => (/* binding */ publicLookup),
/* harmony export */   nT: () => (/* binding */ AddressRefused)
/* harmony export */ });
/* unused harmony export isPublicAddress */
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40610);
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_dns__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);



/** An address that prevet will not connect to. No retry can help. */
class AddressRefused extends Error {
    name = 'AddressRefused';
}
const NOT_PUBLIC = [
    ...['0.0.0.0/8', '10.0.0.0/8', '100.64.0.0/10', '127.0.0.0/8', '169.254.0.0/16', '172.16.0.0/12'],
    ...['192.0.0.0/24', '192.168.0.0/16', '198.18.0.0/15', '224.0.0.0/3'],
    // NAT64 and 6to4 addresses can wrap any of the ranges above.
    ...['::/96', '64:ff9b::/32', '2002::/16', 'fc00::/7', 'fe80::/9', 'ff00::/8'],
];
const family = (address) => ((0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(address) === 6 ? 'ipv6' : 'ipv4');
const blocked = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => {
    const list = new node_net__WEBPACK_IMPORTED_MODULE_1__.BlockList();
    for (const [address = '', bits] of NOT_PUBLIC.map((range) => range.split('/'))) {
        list.addSubnet(address, Number(bits), family(address));
    }
    return list;
});
function isPublicAddress(address) {
    return (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(address) !== 0 && !blocked().check(address, family(address));
}
function isUnder(url, base) {
    const { origin, pathname } = new URL(base);
    return url.origin === origin && `${url.pathname}/`.startsWith(pathname.replace(/\/?$/, '/'));
}
/** Why an address from outside may not be fetched, as far as its text shows. */
function refusalOf(url) {
    if (url.protocol !== 'https:')
        return `${url.host} is not offered over HTTPS`;
    const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
    const isPrivate = (0,node_net__WEBPACK_IMPORTED_MODULE_1__.isIP)(host) ? !isPublicAddress(host) : /^[^.]*$|\.(localhost|local|internal)$/.test(host);
    return isPrivate ? `${url.hostname} is not a public address` : undefined;
}
/** Resolves for the connection itself, so a name cannot pass the check and then point inward. */
function publicLookup(resolve = node_dns__WEBPACK_IMPORTED_MODULE_0__.lookup) {
    return (hostname, options, callback) => {
        resolve(hostname, { ...options, all: true }, (error, addresses) => {
            if (error)
                return callback(error, []);
            const [first] = addresses;
            if (!first || !addresses.every(({ address }) => isPublicAddress(address))) {
                return callback(new AddressRefused(`${hostname} resolves to an address that is not public`), []);
            }
            return options.all ? callback(null, addresses) : callback(null, first.address, first.family);
        });
    };
}


/***/ }),

/***/ 51932:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  HttpClient: () => (/* binding */ HttpClient),
  httpFor: () => (/* binding */ httpFor),
  waitAskedBy: () => (/* binding */ waitAskedBy)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/http/addresses.ts
var addresses = __webpack_require__(24673);
// EXTERNAL MODULE: ./src/services/http/service.ts
var http_service = __webpack_require__(65454);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/proxy-from-env/index.js
var proxy_from_env = __webpack_require__(77777);
;// CONCATENATED MODULE: ./src/services/http/transport.ts





class ReplyTooLarge extends Error {
    name = 'ReplyTooLarge';
}
/** A reply that trickles in may take this many time-outs in all. */
const DEADLINE_IN_TIMEOUTS = 8;
const agents = new Map();
/** One request and its reply, with no retry or redirect. */
async function exchange(request) {
    const { url, method, headers, timeoutMs } = request;
    const client = url.protocol === 'https:' ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23)) : (external_node_http_default());
    const proxy = (0,proxy_from_env/* getProxyForUrl */.T)(url.href);
    if (proxy && request.guarded)
        await refusePrivateName(url.hostname);
    // Guarded sockets have a pool of their own, so that none is reused without the check.
    const agent = await (0,collections/* getOrCreate */.Ic)(agents, `${url.protocol} ${proxy} ${request.guarded}`, async () => {
        if (!proxy)
            return new client.Agent({ keepAlive: true, ...(request.guarded && { lookup: (0,addresses/* publicLookup */.km)() }) });
        return url.protocol === 'https:'
            ? new (await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(3669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 23))).HttpsProxyAgent(proxy, { keepAlive: true })
            : new (await Promise.all(/* import() */[__webpack_require__.e(7171), __webpack_require__.e(1970)]).then(__webpack_require__.t.bind(__webpack_require__, 81970, 23))).HttpProxyAgent(proxy, { keepAlive: true });
    });
    return new Promise((resolve, reject) => {
        const outgoing = client.request(url, { method, headers, agent, timeout: timeoutMs });
        const fail = (error) => {
            clearTimeout(deadline);
            reject(error);
            outgoing.destroy();
        };
        const timeOut = () => fail(new Error('timed out'));
        const deadline = setTimeout(timeOut, timeoutMs * DEADLINE_IN_TIMEOUTS);
        outgoing.on('timeout', timeOut).on('error', fail);
        outgoing.on('response', (incoming) => {
            readBody(incoming, request.maxBytes).then((body) => {
                clearTimeout(deadline);
                resolve({ status: incoming.statusCode ?? 0, headers: incoming.headers, body, url: url.href });
            }, fail);
        });
        outgoing.end(request.body);
    });
}
function readBody(incoming, maxBytes) {
    return new Promise((resolve, reject) => {
        const tooLarge = () => reject(new ReplyTooLarge(`the reply is larger than the limit of ${maxBytes} bytes`));
        if (Number(incoming.headers['content-length']) > maxBytes)
            return tooLarge();
        incoming.on('error', () => reject(new Error('the reply was cut off')));
        const source = incoming.headers['content-encoding'] === 'gzip' ? incoming.pipe((0,external_node_zlib_.createGunzip)()) : incoming;
        const chunks = [];
        let size = 0;
        source.on('data', (chunk) => {
            size += chunk.length;
            if (size <= maxBytes)
                return void chunks.push(chunk);
            tooLarge();
            source.destroy();
        });
        source.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    });
}
// Behind a proxy the name is resolved elsewhere. Check what this machine can see of it.
function refusePrivateName(hostname) {
    return new Promise((resolve, reject) => {
        (0,addresses/* publicLookup */.km)()(hostname, {}, (error) => (error instanceof addresses/* AddressRefused */.nT ? reject(error) : resolve()));
    });
}

;// CONCATENATED MODULE: ./src/services/http/client.ts








const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const DEFAULT_TIMEOUT_MS = 15_000;
const BACKOFF_MS = [250, 1000];
const MAX_WAIT_MS = 60_000;
const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
/** After this many requests in a row have failed for good, a host is not asked again. */
const GIVE_UP_AFTER = 12;
/** Larger replies are shared only while in flight; their callers keep what they parsed. */
const REMEMBERED_BYTES = 64 * 1024;
/** All traffic of a run. Every method throws `ServiceUnavailable` when it gets no usable answer. */
class HttpClient {
    context;
    #hosts = new Map();
    #replies = new Map();
    constructor(context) {
        this.context = context;
    }
    /** `target` is a path under the service's base, or an address that the service returned. */
    request(service, target, options = {}) {
        return this.#shared(service, target, options, false);
    }
    /** Like `request`, with a 2xx body parsed. A body that is not JSON is an outage. */
    json(service, target, options = {}) {
        return this.#shared(service, target, { ...options, headers: { accept: 'application/json', ...options.headers } }, true);
    }
    get #timeoutMs() {
        return Number(this.context.env.PREVET_HTTP_TIMEOUT_MS) || DEFAULT_TIMEOUT_MS;
    }
    #shared(service, target, options, parse) {
        if (options.fresh)
            return this.#withRetries(service, target, options, parse);
        const key = JSON.stringify([service.base, Boolean(service.token), target, options, parse]);
        return (0,collections/* getOrCreate */.Ic)(this.#replies, key, async () => {
            const reply = await this.#withRetries(service, target, options, parse);
            if (reply.body.length > REMEMBERED_BYTES)
                this.#replies.delete(key);
            return reply;
        });
    }
    async #withRetries(service, target, options, parse) {
        if (this.context.offline)
            throw new errors/* NotApplicable */.bQ(`Offline: ${service.name} was not asked.`);
        const unavailable = (reason) => new errors/* ServiceUnavailable */.Iq(service.name, reason, service.essential);
        const address = target === '' || target.startsWith('/') ? service.base + target : target;
        if (!URL.canParse(address))
            throw unavailable('it gave an address that is not valid');
        const url = new URL(address);
        const host = (0,collections/* getOrCreate */.Ic)(this.#hosts, `${service.name} ${service.base} ${url.origin}`, () => ({
            limit: (0,p_limit/* default */.A)(service.concurrency ?? 8),
            pausedUntil: 0,
            failuresInARow: 0,
            lastFailure: '',
        }));
        return host.limit(async () => {
            for (let attempt = 0;; attempt++) {
                const pause = host.pausedUntil - Date.now();
                if (host.failuresInARow >= GIVE_UP_AFTER || pause > MAX_WAIT_MS)
                    throw unavailable(host.lastFailure);
                if (host.isQuotaSpent)
                    throw unavailable("the token's hourly quota is nearly spent");
                if (pause > 0)
                    await (0,promises_.setTimeout)(pause);
                const result = await this.#attempt(service, url, options, parse);
                if (!('reason' in result)) {
                    host.failuresInARow = 0;
                    if (service.token)
                        host.isQuotaSpent ||= Number(result.headers['x-ratelimit-remaining']) <= (service.reserve ?? -1);
                    return result;
                }
                this.context.log.debug(`${service.name}: ${url.pathname}: ${result.reason}`);
                if (result.final)
                    throw unavailable(result.reason);
                host.lastFailure = result.reason;
                if (result.waitMs !== undefined)
                    host.pausedUntil = Math.max(host.pausedUntil, Date.now() + result.waitMs);
                const backoff = BACKOFF_MS[attempt];
                if (backoff === undefined || (options.unsafeToRepeat && result.waitMs === undefined)) {
                    host.failuresInARow++;
                    throw unavailable(result.reason);
                }
                // Whoever has asked for a short time-out wants short pauses too.
                await (0,promises_.setTimeout)(backoff * Math.min(1, this.#timeoutMs / DEFAULT_TIMEOUT_MS));
            }
        });
    }
    async #attempt(service, url, options, parse) {
        let reply;
        try {
            reply = await this.#followingRedirects(service, url, options);
        }
        catch (error) {
            if (error instanceof addresses/* AddressRefused */.nT || error instanceof ReplyTooLarge)
                return { reason: error.message, final: true };
            return { reason: (0,errors/* codeOf */.$N)(error) ?? (0,errors/* messageOf */.bD)(error) };
        }
        const { status } = reply;
        const waitMs = waitAskedBy(reply);
        if (waitMs !== undefined)
            return { reason: `HTTP ${status}${status < 500 ? ', rate limit' : ''}`, waitMs };
        if ((options.answers ?? [404]).includes(status))
            return reply;
        if (status >= 300)
            return { reason: `HTTP ${status}`, final: status < 500 && status !== 408 };
        if (options.isFile && isWebPage(reply))
            return { reason: 'it sent a web page in place of a file' };
        if (!parse)
            return reply;
        try {
            return { ...reply, data: JSON.parse(new TextDecoder().decode(reply.body)) };
        }
        catch {
            return { reason: 'the reply is not JSON' };
        }
    }
    async #followingRedirects(service, start, options) {
        const { env } = this.context;
        const isTrusted = (url) => (!service.untrusted && url.origin === new URL(service.base).origin) ||
            (0,http_service.configuredBases)(env).some((base) => (0,addresses/* isUnder */.Jo)(url, base));
        // A server on the user's own network may hand over to another one there, such as its file store.
        const mayStayInside = isTrusted(start) && (0,addresses/* refusalOf */.Of)(start) !== undefined;
        let method = options.method ?? (options.body === undefined ? 'GET' : 'POST');
        let url = start;
        for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
            const isStorage = hop > 0 && options.signedRedirect;
            const guarded = !isTrusted(url) && !isStorage && !(mayStayInside && url.hostname === start.hostname);
            const refusal = guarded && (0,addresses/* refusalOf */.Of)(url);
            if (refusal)
                throw new addresses/* AddressRefused */.nT(refusal);
            const body = method === 'GET' || options.body === undefined ? undefined : JSON.stringify(options.body);
            const reply = await exchange({
                url,
                method,
                body,
                guarded,
                maxBytes: options.maxBytes ?? DEFAULT_MAX_BYTES,
                timeoutMs: this.#timeoutMs,
                headers: {
                    'user-agent': 'prevet',
                    'accept-encoding': 'gzip',
                    ...(body !== undefined && { 'content-type': 'application/json' }),
                    ...options.headers,
                    ...(service.token &&
                        !isStorage &&
                        (0,addresses/* isUnder */.Jo)(url, service.base) && { authorization: `Bearer ${service.token}` }),
                },
            });
            if (!REDIRECTS.has(reply.status) || !reply.headers.location)
                return reply;
            if (reply.status === 303)
                method = 'GET';
            url = new URL(reply.headers.location, url);
        }
        throw new addresses/* AddressRefused */.nT('too many redirects');
    }
}
function isWebPage({ headers, body }) {
    const type = headers['content-type'] ?? 'text/html';
    return (/^(text\/html|application\/(json|octet-stream))/.test(type) &&
        /^\s*<(!doctype|html|head|body|h1|title)\b/i.test(body.toString('utf8', 0, 200)));
}
/** How long a throttled reply asks us to wait; undefined if it is not one. */
function waitAskedBy({ status, headers, body }, now = Date.now()) {
    if (status !== 403 && status !== 429 && status !== 503)
        return undefined;
    const retryAfter = headers['retry-after'];
    if (retryAfter)
        return Math.max(0, (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now) || 0);
    if (headers['x-ratelimit-remaining'] === '0')
        return Math.max(0, Number(headers['x-ratelimit-reset']) * 1000 - now || 0);
    return status === 429 || (status === 403 && /rate limit/i.test(body.toString('utf8', 0, 1000)))
        ? 0
        : undefined;
}
const httpFor = (0,context/* perRun */.t)((context) => new HttpClient(context));


/***/ }),

/***/ 65454:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   baseFrom: () => (/* binding */ baseFrom),
/* harmony export */   configuredBases: () => (/* binding */ configuredBases),
/* harmony export */   encodePath: () => (/* binding */ encodePath)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);

const BASE_VARIABLES = [
    'GITHUB_API_URL',
    'GITHUB_GRAPHQL_URL',
    'PREVET_PYPI_URL',
    'PREVET_NPM_URL',
    'PREVET_OSV_URL',
    'PREVET_GITHUB_API_URL',
    'PREVET_GITLAB_URL',
    'PREVET_CODEBERG_URL',
    'PREVET_BITBUCKET_API_URL',
];
/** The address in `variable`, with no trailing slash, or undefined if it is not set. */
function baseFrom(env, variable) {
    const value = env[variable]?.trim();
    if (!value)
        return undefined;
    // The value is not echoed: a mirror's address can hold a password.
    if (!/^https?:\/\//i.test(value) || !URL.canParse(value))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${variable} must be an http(s) address.`);
    return value.replace(/\/+$/, '');
}
function configuredBases(env) {
    return BASE_VARIABLES.flatMap((variable) => baseFrom(env, variable) ?? []);
}
/** Encodes each segment of a path for use in an address. */
function encodePath(path) {
    const segments = path.split('/');
    // No encoding keeps these from being resolved as steps out of the intended folder.
    if (segments.includes('..'))
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The path "${path}" leaves its repository.`);
    return segments.map(encodeURIComponent).join('/');
}


/***/ }),

/***/ 96994:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  npmRegistryFor: () => (/* binding */ npmRegistryFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
// EXTERNAL MODULE: ./src/services/http/client.ts + 1 modules
var client = __webpack_require__(51932);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
// EXTERNAL MODULE: ./src/services/npm/registry-url.ts
var registry_url = __webpack_require__(83043);
// EXTERNAL MODULE: ./src/services/forges/repo-ref.ts
var repo_ref = __webpack_require__(19033);
;// CONCATENATED MODULE: ./src/services/npm/release.ts




const textMap = schemas/* record */.g1P(schemas/* string */.YjP(), replies/* optionalText */.mR).catch({});
const account = schemas/* object */.Ikc({ name: schemas/* string */.YjP(), trustedPublisher: schemas/* unknown */.L5J().optional() });
/** Several fields are either an address or an object that holds one. */
const address = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ url: schemas/* string */.YjP() }).transform(({ url }) => url)]).catch('');
const versionDocument = schemas/* object */.Ikc({
    description: replies/* optionalText */.mR,
    license: schemas/* unknown */.L5J().optional(),
    licenses: schemas/* unknown */.L5J().optional(),
    repository: schemas/* unknown */.L5J().optional(),
    homepage: replies/* optionalText */.mR,
    bugs: address,
    deprecated: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* boolean */.zMY()]).catch(false),
    dependencies: textMap,
    optionalDependencies: textMap,
    scripts: textMap,
    gypfile: schemas/* boolean */.zMY().catch(false),
    maintainers: (0,replies/* lenientList */.mi)(account),
    _npmUser: account.optional().catch(undefined),
    dist: schemas/* object */.Ikc({
        tarball: schemas/* string */.YjP(),
        integrity: replies/* optionalText */.mR,
        shasum: replies/* optionalText */.mR,
        attestations: schemas/* object */.Ikc({ url: schemas/* string */.YjP() }).optional().catch(undefined),
    }),
});
const INSTALL_HOOKS = ['preinstall', 'install', 'postinstall'];
function releaseOf(name, version, entry, publishedAt) {
    const scripts = { ...(entry.gypfile && { install: 'node-gyp rebuild' }), ...entry.scripts };
    const uploader = entry._npmUser?.trustedPublisher ? undefined : entry._npmUser?.name;
    const links = [
        { role: 'source', url: repositoryOf(entry.repository) },
        { role: 'other', url: entry.homepage },
        { role: 'other', url: entry.bugs },
    ];
    return {
        name,
        version,
        summary: entry.description,
        license: { expression: null, text: licenseOf(entry.license ?? entry.licenses) || null, classifiers: [] },
        links: links.filter(({ url }) => url !== ''),
        files: [
            {
                fileName: `${name.replace(/^@.*\//, '')}-${version}.tgz`,
                kind: 'npm',
                url: entry.dist.tarball,
                digests: digestsOf(entry.dist),
            },
        ],
        publishedAt: publishedAt || null,
        withdrawal: entry.deprecated
            ? { kind: 'deprecated', reason: entry.deprecated === true ? '' : entry.deprecated }
            : null,
        dependencies: Object.entries({ ...entry.dependencies, ...entry.optionalDependencies }).map(([name, range]) => ({ name, range })),
        installScripts: Object.fromEntries(Object.entries(scripts).filter(([hook, script]) => script && INSTALL_HOOKS.includes(hook))),
        accounts: uploader
            ? { uploader, maintainers: entry.maintainers.map((maintainer) => maintainer.name) }
            : undefined,
        advisories: [],
    };
}
/** Old packages give an object, or a list of licences to choose from. */
function licenseOf(field) {
    if (Array.isArray(field))
        return field.map(licenseOf).filter(Boolean).join(' OR ');
    const value = (0,collections/* isRecord */.u4)(field) ? (field.type ?? field.name) : field;
    return typeof value === 'string' ? value : '';
}
function repositoryOf(field) {
    const written = address.parse(Array.isArray(field) ? field[0] : field);
    return (0,repo_ref/* parseRepoShorthand */.zM)(written)?.url ?? written;
}
function digestsOf({ integrity, shasum }) {
    const strong = [...integrity.matchAll(/\b(sha(?:512|384|256|1))-([\w+/=]+)/g)].map(([, algorithm, base64 = '']) => `${algorithm}:${Buffer.from(base64, 'base64').toString('hex')}`);
    return [...strong, ...(shasum ? [`sha1:${shasum.toLowerCase()}`] : [])];
}

;// CONCATENATED MODULE: ./src/services/npm/index.ts









const packument = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    'dist-tags': schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).catch({}),
    versions: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).default({}),
    time: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP().catch('')).catch({}),
});
const attestationsReply = schemas/* object */.Ikc({
    attestations: schemas/* array */.YOg(schemas/* object */.Ikc({ predicateType: schemas/* string */.YjP(), bundle: schemas/* unknown */.L5J() })),
});
const MAX_PACKUMENT_BYTES = 160 * 1024 * 1024;
const KEPT_FIELDS = Object.keys(versionDocument.shape);
class NpmRegistry {
    context;
    #http;
    #listings = new Map();
    #service = (0,collections/* once */.Oo)(async () => {
        if (this.context.offline)
            throw new errors/* NotApplicable */.bQ('Offline: the npm registry was not asked.');
        return {
            name: 'the npm registry',
            base: await (0,registry_url.npmRegistryUrl)(this.context.env),
            essential: true,
            concurrency: 24,
        };
    });
    constructor(context) {
        this.context = context;
        this.#http = (0,client.httpFor)(context);
    }
    async project(name) {
        return (await this.#listing(name))?.project ?? null;
    }
    async release(name, version) {
        const document = await this.#document(name, version);
        return document && releaseOf(name, version, document, (await this.#listing(name))?.time[version]);
    }
    async attestations({ name, version }, file) {
        if (!(await this.#document(name, version))?.dist.attestations)
            return [];
        const service = await this.#service();
        const path = `/-/npm/v1/attestations/${segment(name)}@${encodeURIComponent(version)}`;
        const fetchAll = async () => {
            const reply = await (0,replies/* fetchShaped */.sP)(this.#http, service, path, attestationsReply);
            if (!reply)
                throw new errors/* ServiceUnavailable */.Iq(service.name, 'it lists an attestation that it does not serve');
            // The other bundle is the registry's own receipt. It says nothing about where the file was built.
            return reply.attestations
                .filter((entry) => entry.predicateType.startsWith('https://slsa.dev/'))
                .map(({ bundle }) => ({ bundle }));
        };
        return (0,disk_cache/* cached */.P)(this.context, [service.base, path, file.digests], fetchAll, (found) => found.length > 0);
    }
    async download(file, maxBytes) {
        return (0,replies/* downloadFile */.PE)(this.#http, await this.#service(), file.url, maxBytes);
    }
    viewerUrl(_file, { name, version }, path, line) {
        const inside = path.split('/').map(encodeURIComponent).join('/');
        return `https://app.unpkg.com/${name}@${version}/files/${inside}${line ? `#L${line}` : ''}`;
    }
    async #document(name, version) {
        const text = (await this.#listing(name))?.documents.get(version);
        return text === undefined ? null : (0,replies/* shaped */.e9)(await this.#service(), versionDocument, JSON.parse(text));
    }
    #listing(name) {
        return (0,collections/* getOrCreate */.Ic)(this.#listings, name, async () => {
            const options = { maxBytes: MAX_PACKUMENT_BYTES, fresh: true };
            const reply = await (0,replies/* fetchShaped */.sP)(this.#http, await this.#service(), `/${segment(name)}`, packument, options);
            return reply && listingOf(reply);
        });
    }
}
function segment(name) {
    return encodeURIComponent(name).replace(/^%40/, '@').replace('%2F', '%2f');
}
function listingOf(reply) {
    const tags = reply['dist-tags'];
    // npm replaces a package that it removed as malware with an empty one of this version.
    const isSeized = /^0\.0\.\d+-security(\.\d+)?$/.test(tags.latest ?? '');
    const kept = (entry) => JSON.stringify(Object.fromEntries(KEPT_FIELDS.map((key) => [key, (0,collections/* isRecord */.u4)(entry) ? entry[key] : undefined])));
    return {
        project: {
            status: isSeized ? 'quarantined' : 'active',
            statusReason: isSeized ? 'the registry has replaced it with a security placeholder' : '',
            versions: Object.keys(reply.versions).map((version) => ({ version, yanked: false })),
            tags,
        },
        time: reply.time,
        documents: new Map(Object.entries(reply.versions).map(([version, entry]) => [version, kept(entry)])),
    };
}
const npmRegistryFor = (0,context/* perRun */.t)((context) => new NpmRegistry(context));


/***/ }),

/***/ 83043:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   npmRegistryUrl: () => (/* binding */ npmRegistryUrl)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74296);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65454);







/** `PREVET_NPM_URL`, else what the machine's own npm reports. A pull request has no say in it. */
async function npmRegistryUrl(env) {
    const configured = (0,_http_service_js__WEBPACK_IMPORTED_MODULE_6__.baseFrom)(env, 'PREVET_NPM_URL');
    if (configured)
        return configured;
    // An empty project of its own keeps npm from finding the checkout's .npmrc.
    const cwd = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'prevet-npm-'));
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(cwd, 'package.json'), '{}');
        const { stdout } = await (0,node_util__WEBPACK_IMPORTED_MODULE_4__.promisify)(node_child_process__WEBPACK_IMPORTED_MODULE_0__.exec)('npm config get registry', {
            cwd,
            env: outsideCheckout(env),
            timeout: 30_000,
        });
        return new URL(stdout.trim()).href.replace(/\/+$/, '');
    }
    catch {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb('npm did not say which registry it uses. Install npm, or set PREVET_NPM_URL.');
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(cwd, { recursive: true, force: true });
    }
}
// Under `npm run` or `npx`, npm passes on the checkout's settings and puts its programs on the PATH.
function outsideCheckout(env) {
    const isUnderNpm = env.npm_execpath !== undefined;
    const entries = Object.entries(env)
        .filter(([name]) => !(isUnderNpm && name.startsWith('npm_')))
        .map(([name, value]) => {
        if (name.toUpperCase() !== 'PATH')
            return [name, value];
        const folders = value
            ?.split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)
            .filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(folder) && !/node_modules[\\/]\.bin/.test(folder));
        return [name, folders?.join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)];
    });
    return { ...Object.fromEntries(entries), npm_config_update_notifier: 'false' };
}


/***/ }),

/***/ 97280:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PE: () => (/* binding */ downloadFile),
/* harmony export */   e9: () => (/* binding */ shaped),
/* harmony export */   mR: () => (/* binding */ optionalText),
/* harmony export */   mi: () => (/* binding */ lenientList),
/* harmony export */   sP: () => (/* binding */ fetchShaped)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26921);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);


// Other people's data is read leniently where a field only informs, and strictly where a verdict rests on it.
/** Text that may be absent, null or of the wrong type. */
const optionalText = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().catch('');
/** A list in which one odd item does not spoil the rest. */
function lenientList(item) {
    return zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(item.optional().catch(undefined))
        .transform((items) => items.filter((entry) => entry !== undefined))
        .catch([]);
}
/** A reply of the wrong shape is an outage: nothing can be concluded from it. */
function shaped(service, schema, data) {
    const result = schema.safeParse(data);
    if (result.success)
        return result.data;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq(service.name, 'the reply has an unexpected shape', service.essential);
}
/** Fetches and validates JSON. Null for 404, or for another status that `options.answers` lists. */
async function fetchShaped(http, service, target, schema, options) {
    const reply = await http.json(service, target, options);
    return reply.status >= 300 ? null : shaped(service, schema, reply.data);
}
/** Downloads a published file. Its host being down does not leave the whole run unfinished. */
async function downloadFile(http, registry, url, maxBytes) {
    const service = { ...registry, name: `the file host of ${registry.name}`, essential: false };
    // A host that compressed the archive once more would change the bytes that the digest covers.
    const headers = { 'accept-encoding': 'identity' };
    return (await http.request(service, url, { maxBytes, headers, answers: [], fresh: true, isFile: true }))
        .body;
}


/***/ }),

/***/ 70370:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
