export const id = 8863;
export const ids = [8863];
export const modules = {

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

/***/ 78863:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonIndexFor: () => (/* binding */ pythonIndexFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/syntax/requirements/pep508.ts
var pep508 = __webpack_require__(44018);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
// EXTERNAL MODULE: ./src/services/http/client.ts + 1 modules
var client = __webpack_require__(51932);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
// EXTERNAL MODULE: ./src/services/pypi/file-names.ts
var file_names = __webpack_require__(41846);
;// CONCATENATED MODULE: ./src/services/pypi/release.ts



const file = schemas/* object */.Ikc({
    filename: schemas/* string */.YjP(),
    url: schemas/* string */.YjP(),
    packagetype: replies/* optionalText */.mR,
    size: schemas/* number */.aig().optional().catch(undefined),
    digests: schemas/* record */.g1P(schemas/* string */.YjP(), replies/* optionalText */.mR).catch({}),
    upload_time_iso_8601: replies/* optionalText */.mR,
    upload_time: replies/* optionalText */.mR,
    yanked: schemas/* boolean */.zMY().catch(false),
    yanked_reason: replies/* optionalText */.mR,
});
const vulnerability = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    aliases: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
    fixed_in: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
    summary: replies/* optionalText */.mR,
    details: replies/* optionalText */.mR,
    link: replies/* optionalText */.mR,
    withdrawn: replies/* optionalText */.mR,
});
const releaseReply = schemas/* object */.Ikc({
    info: schemas/* object */.Ikc({
        name: schemas/* string */.YjP(),
        version: schemas/* string */.YjP(),
        summary: replies/* optionalText */.mR,
        license: replies/* optionalText */.mR,
        license_expression: replies/* optionalText */.mR,
        classifiers: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
        project_urls: schemas/* record */.g1P(schemas/* string */.YjP(), replies/* optionalText */.mR).catch({}),
        home_page: replies/* optionalText */.mR,
        download_url: replies/* optionalText */.mR,
        requires_dist: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
        yanked: schemas/* boolean */.zMY().catch(false),
        yanked_reason: replies/* optionalText */.mR,
    }),
    urls: schemas/* array */.YOg(file),
    vulnerabilities: schemas/* array */.YOg(vulnerability).nullish(),
});
// PEP 753 labels, after normalising, and the others that projects use.
const SOURCE_LABEL = /^(source|sources|sourcecode|sourcerepo(sitory)?|repository|repo|code|coderepository|git|github|gitlab|githubrepo(sitory)?|gitrepo(sitory)?)$/;
const CHANGELOG_LABEL = /change|whatsnew|history|release|^news$/;
const FUNDING_LABEL = /fund|sponsor|donat/;
function releaseOf({ info, urls, vulnerabilities }, replyUrl) {
    const isYanked = info.yanked || (urls.length > 0 && urls.every((entry) => entry.yanked));
    const uploads = urls.map((entry) => entry.upload_time_iso_8601 || (entry.upload_time && `${entry.upload_time}Z`));
    return {
        name: info.name,
        version: info.version,
        summary: info.summary,
        license: {
            expression: info.license_expression || null,
            text: info.license || null,
            classifiers: info.classifiers,
        },
        links: linksOf(info),
        files: urls.map((entry) => ({
            fileName: entry.filename,
            kind: entry.filename.endsWith('.whl')
                ? 'wheel'
                : /\.(tar\.\w+|zip|tgz)$/.test(entry.filename) && entry.packagetype !== 'bdist_dumb'
                    ? 'sdist'
                    : null,
            url: URL.canParse(entry.url, replyUrl) ? new URL(entry.url, replyUrl).href : entry.url,
            size: entry.size,
            digests: ['sha256', 'md5'].flatMap((name) => entry.digests[name] ? [`${name}:${entry.digests[name].toLowerCase()}`] : []),
        })),
        // A file can be added to a release later, and the youngest is the one that nobody has looked at.
        publishedAt: uploads.filter(Boolean).sort().at(-1) ?? null,
        withdrawal: isYanked
            ? { kind: 'yanked', reason: info.yanked_reason || (urls[0]?.yanked_reason ?? '') }
            : null,
        dependencies: info.requires_dist.flatMap(unconditionalDependency),
        requiresDist: info.requires_dist,
        installScripts: {},
        advisories: (vulnerabilities ?? []).map((entry) => ({
            id: entry.id,
            aliases: entry.aliases,
            summary: entry.summary || entry.details.slice(0, 200),
            severity: null,
            fixedIn: entry.fixed_in,
            withdrawn: entry.withdrawn !== '',
            url: entry.link,
        })),
    };
}
function linksOf(info) {
    const labelled = [
        ...Object.entries(info.project_urls),
        ['homepage', info.home_page],
        ['download', info.download_url],
    ]
        .map(([label = '', url = '']) => ({ label: label.toLowerCase().replace(/[^a-z]/g, ''), url: url.trim() }))
        .filter(({ label, url }) => url !== '' && url !== 'UNKNOWN' && !FUNDING_LABEL.test(label));
    const rank = (label) => (SOURCE_LABEL.test(label) ? 0 : label.startsWith('home') ? 1 : 2);
    return labelled
        .sort((a, b) => rank(a.label) - rank(b.label))
        .map(({ label, url }) => ({
        role: rank(label) === 0 ? 'source' : CHANGELOG_LABEL.test(label) ? 'changelog' : 'other',
        url,
    }));
}
function unconditionalDependency(text) {
    try {
        const { name, specifier, marker } = (0,pep508/* parseRequirement */.pP)(text);
        return /\bextra\b/.test(marker ?? '') ? [] : [{ name, range: specifier }];
    }
    catch {
        // Old uploads hold requirements that no installer reads either.
        return [];
    }
}

;// CONCATENATED MODULE: ./src/services/pypi/index.ts











const pypi_status = schemas/* enum */.k5n(['active', 'archived', 'deprecated', 'quarantined']).optional().catch(undefined);
const simpleReply = schemas/* object */.Ikc({
    files: schemas/* array */.YOg(schemas/* object */.Ikc({ filename: schemas/* string */.YjP(), yanked: schemas/* unknown */.L5J().optional(), provenance: schemas/* unknown */.L5J().optional() })),
    versions: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    'project-status': schemas/* object */.Ikc({ status: pypi_status, state: pypi_status, reason: replies/* optionalText */.mR }).optional().catch(undefined),
    // The specification's own example puts the status here.
    meta: schemas/* object */.Ikc({ 'project-status': pypi_status, 'project-status-reason': replies/* optionalText */.mR })
        .optional()
        .catch(undefined),
});
const provenanceReply = schemas/* object */.Ikc({
    attestation_bundles: schemas/* array */.YOg(schemas/* object */.Ikc({
        publisher: schemas/* object */.Ikc({ kind: replies/* optionalText */.mR, repository: schemas/* string */.YjP().optional().catch(undefined) }),
        attestations: schemas/* array */.YOg(schemas/* object */.Ikc({
            version: schemas/* number */.aig(),
            envelope: schemas/* object */.Ikc({ statement: schemas/* string */.YjP(), signature: schemas/* string */.YjP() }),
            verification_material: schemas/* object */.Ikc({
                certificate: schemas/* string */.YjP(),
                transparency_entries: (0,replies/* lenientList */.mi)(schemas/* looseObject */._H3({})),
            }),
        })),
    })),
});
/** With more files than this, the project's file list is asked first which of them have provenance. */
const FEW_FILES = 4;
class PythonIndex {
    context;
    #http;
    #service;
    #listings = new Map();
    #releases = new Map();
    constructor(context) {
        this.context = context;
        this.#http = (0,client.httpFor)(context);
        const base = (0,service.baseFrom)(context.env, 'PREVET_PYPI_URL') ?? 'https://pypi.org';
        this.#service = { name: 'the Python index', base, essential: true, concurrency: 64 };
    }
    project(name) {
        return (0,collections/* getOrCreate */.Ic)(this.#listings, (0,pep508/* normalizeName */.Pc)(name), async () => {
            const headers = { accept: 'application/vnd.pypi.simple.v1+json' };
            const reply = await (0,replies/* fetchShaped */.sP)(this.#http, this.#service, `/simple/${segment(name)}/`, simpleReply, {
                headers,
            });
            return reply && listingOf(reply);
        });
    }
    release(name, version) {
        const path = `/pypi/${segment(name)}/${encodeURIComponent(version)}/json`;
        return (0,collections/* getOrCreate */.Ic)(this.#releases, path, async () => {
            const reply = await this.#http.json(this.#service, path);
            return reply.status === 404
                ? null
                : releaseOf((0,replies/* shaped */.e9)(this.#service, releaseReply, reply.data), reply.url);
        });
    }
    async attestations(release, file) {
        if (release.files.length > FEW_FILES && (await this.project(release.name))?.unattested.has(file.fileName))
            return [];
        const path = `/integrity/${segment(release.name)}/${encodeURIComponent(release.version)}/${encodeURIComponent(file.fileName)}/provenance`;
        const fetchAll = async () => {
            const headers = { accept: 'application/vnd.pypi.integrity.v1+json' };
            const reply = await this.#http.json(this.#service, path, { headers, answers: [403, 404] });
            if (reply.status === 403)
                throw new errors/* ServiceUnavailable */.Iq(this.#service.name, 'its attestation service is switched off');
            return reply.status === 404 ? [] : attestationsOf((0,replies/* shaped */.e9)(this.#service, provenanceReply, reply.data));
        };
        return (0,disk_cache/* cached */.P)(this.context, [this.#service.base, path, file.digests], fetchAll, (found) => found.length > 0);
    }
    download(file, maxBytes) {
        return (0,replies/* downloadFile */.PE)(this.#http, this.#service, file.url, maxBytes);
    }
    viewerUrl(file, release, path, line) {
        if (!URL.canParse(file.url))
            return undefined;
        const topFolder = file.kind === 'sdist' ? [file.fileName.replace(/\.(tar\.\w+|zip|tgz)$/, '')] : [];
        const inside = [...topFolder, ...path.split('/')].map(encodeURIComponent).join('/');
        const page = `https://inspector.pypi.io/project/${segment(release.name)}/${release.version}`;
        return `${page}${new URL(file.url).pathname}/${inside}${line ? `#line.${line}` : ''}`;
    }
}
function segment(name) {
    return encodeURIComponent((0,pep508/* normalizeName */.Pc)(name));
}
function listingOf(reply) {
    const byVersion = (0,collections/* groupBy */.$z)(reply.files, (file) => (0,file_names/* parseFileName */.Px)(file.filename)?.version ?? '');
    const marker = reply['project-status'];
    return {
        status: marker?.status ?? marker?.state ?? reply.meta?.['project-status'] ?? 'active',
        statusReason: marker?.reason || (reply.meta?.['project-status-reason'] ?? ''),
        versions: (reply.versions ?? [...byVersion.keys()].filter(Boolean)).map((version) => ({
            version,
            yanked: byVersion.get(version)?.every((file) => file.yanked === true || typeof file.yanked === 'string') ??
                false,
        })),
        tags: {},
        unattested: new Set(reply.files.filter((file) => file.provenance === null).map((file) => file.filename)),
    };
}
/** PEP 740 holds the parts of a Sigstore bundle under other names. */
function attestationsOf(reply) {
    return reply.attestation_bundles.flatMap(({ publisher, attestations }) => attestations.map(({ version, envelope, verification_material: material }) => ({
        claimed: publisher,
        bundle: {
            mediaType: version === 1 ? 'application/vnd.dev.sigstore.bundle.v0.3+json' : `attestation version ${version}`,
            verificationMaterial: {
                certificate: { rawBytes: material.certificate },
                tlogEntries: material.transparency_entries,
            },
            dsseEnvelope: {
                payload: envelope.statement,
                payloadType: 'application/vnd.in-toto+json',
                signatures: [{ sig: envelope.signature }],
            },
        },
    })));
}
const pythonIndexFor = (0,context/* perRun */.t)((context) => new PythonIndex(context));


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


/***/ })

};
