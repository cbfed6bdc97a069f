export const id = 854;
export const ids = [854];
export const modules = {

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

/***/ 5989:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   actionHosts: () => (/* binding */ actionHosts)
/* harmony export */ });
/* unused harmony export ActionHost */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26921);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(409);
/* harmony import */ var _disk_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51932);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97280);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68414);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31082);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20195);











const PAGE = 100;
const MAX_PAGES = 5;
const MAX_FILE_BYTES = 2_000_000;
/** Tags and branches move, so what they point at is asked again after this long. */
const MAX_AGE_MS = 60 * 60 * 1000;
const TAG_FIELDS = `refs(refPrefix: "refs/tags/", query: $value, first: ${PAGE}, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name target { oid ... on Tag { target { oid } } } } }`;
// A commit may be written into the user's file by a fix, so it must be one.
const commit = zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().regex(/^[0-9a-f]{40}$/);
const tagNode = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(),
    target: zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ oid: commit, target: zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ oid: commit }).optional() }),
});
const tagSelection = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ refs: zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ nodes: zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(tagNode) }) });
const tagPage = zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ sha: commit }) }));
/** The repositories of actions on one server. Each method throws `ServiceUnavailable` when it gets no answer. */
class ActionHost {
    context;
    api;
    #select;
    #answers = new Map();
    constructor(context, api, graphqlUrl) {
        this.context = context;
        this.api = api;
        this.#select = graphqlUrl ? (0,_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .graphqlBatcher */ .vv)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(context), { ...api, base: graphqlUrl }) : undefined;
    }
    /** Null if there is no such repository, or it is hidden. */
    tags(repository) {
        return this.#remembered(['tags', repository], MAX_AGE_MS, async () => {
            const selected = await this.#select?.({ repository, fields: TAG_FIELDS, value: '' });
            if (selected === null)
                return null;
            const nodes = tagSelection.safeParse(selected).data?.refs.nodes;
            const list = (nodes ?? []).map(({ name, target }) => ({ name, commit: (target.target ?? target).oid }));
            if (nodes && nodes.length < PAGE)
                return { list, isPartial: false };
            for (let page = 1; page <= MAX_PAGES; page++) {
                const path = `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.encodePath)(repository)}/tags?per_page=${PAGE}&page=${page}`;
                const tags = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchShaped */ .sP)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(this.context), this.api, path, tagPage, {
                    headers: _api_js__WEBPACK_IMPORTED_MODULE_5__.GITHUB_HEADERS,
                    answers: [404, 410, 451],
                });
                if (!tags)
                    return null;
                list.push(...tags.map((tag) => ({ name: tag.name, commit: tag.commit.sha })));
                if (tags.length < PAGE)
                    return { list, isPartial: false };
            }
            return { list, isPartial: true };
        });
    }
    /** The text of the first of these files that exists at that ref, or null. */
    text(repository, ref, paths) {
        const maxAge = /^[0-9a-f]{40}$/i.test(ref ?? '') ? undefined : MAX_AGE_MS;
        return this.#remembered(['text', repository, ref, paths], maxAge, async () => {
            for (const path of paths) {
                const bytes = await this.#read(repository, ref, path);
                if (bytes)
                    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_9__/* .decodeText */ .g)(bytes);
            }
            return null;
        });
    }
    async #read(repository, ref, path) {
        const fields = `object(expression: $value) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .BLOB_FIELDS */ .UU} }`;
        const selected = await this.#select?.({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` });
        if (selected === null || selected?.object === null)
            return null;
        const revision = { http: (0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(this.context), api: this.api, repository, ref };
        return (0,_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .wholeBlob */ .bE)(selected?.object) ?? (0,_contents_js__WEBPACK_IMPORTED_MODULE_6__.readContents)(revision, path, MAX_FILE_BYTES);
    }
    #remembered(key, maxAgeMs, ask) {
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .getOrCreate */ .Ic)(this.#answers, JSON.stringify(key), () => (0,_disk_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .P)(this.context, ['action', this.api.base, ...key], ask, (value) => value !== null, maxAgeMs));
    }
}
/** Where `uses` is looked up, in order. An Enterprise server comes before github.com, as it does for the runner. */
const actionHosts = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => {
    const { env } = context;
    const [home, shared] = [(0,_api_js__WEBPACK_IMPORTED_MODULE_5__.homeApi)(context), (0,_api_js__WEBPACK_IMPORTED_MODULE_5__.publicApi)(context)];
    // github.com refuses GraphQL without a token; a mirror may add its own.
    const hasGraphql = shared.token ?? (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(env, 'PREVET_GITHUB_API_URL');
    const dotCom = new ActionHost(context, shared, hasGraphql && `${shared.base}/graphql`);
    if ((0,_api_js__WEBPACK_IMPORTED_MODULE_5__.serverUrl)(env) === 'https://github.com' || home.base === shared.base)
        return [dotCom];
    return [new ActionHost(context, home, (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(env, 'GITHUB_GRAPHQL_URL')), dotCom];
});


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
