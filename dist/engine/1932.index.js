export const id = 1932;
export const ids = [1932,8480,370,5454,3073];
export const modules = {

/***/ 77777:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 24673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
            throw new errors/* NotApplicable */.bQ(`Offline: ${service.name} was not asked.`, 'offline');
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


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
