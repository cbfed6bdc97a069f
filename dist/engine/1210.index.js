export const id = 1210;
export const ids = [1210,8480,5454,3073];
export const modules = {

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

/***/ 38992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ releaseWith),
/* harmony export */   Y: () => (/* binding */ projectWith)
/* harmony export */ });
/** A release of which only these facts are known. */
function releaseWith(facts) {
    return {
        summary: '',
        license: { expression: null, text: null, classifiers: [] },
        links: [],
        files: [],
        publishedAt: null,
        withdrawal: null,
        dependencies: [],
        installScripts: {},
        advisories: [],
        ...facts,
    };
}
function projectWith(versions) {
    return { status: 'active', statusReason: '', versions, tags: {} };
}


/***/ }),

/***/ 81321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ downloadsOf)
/* harmony export */ });
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);

const FORGE_REPOSITORY = /^(?:https:\/\/|git@)(?:api\.github\.com\/repos|(?:codeload\.)?github\.com|bitbucket\.org)[/:]([^/]+\/[^/]+?)(?:\.git)?(?:\/|$)/i;
/**
 * Composer's archives have no digest. What vouches for one is its repository and its commit, so those stand for the
 * digest, in the lock file and on Packagist alike.
 */
function downloadsOf({ source, dist }) {
    return [(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(dist), (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .fieldsOf */ .Pf)(source)].flatMap(({ url, reference }, index) => {
        const address = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(url) ?? '';
        // It is the address that is fetched, whatever the reference beside it says.
        const commit = /\b[\da-f]{40}\b/.exec(address)?.[0] ?? (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(reference);
        const repository = FORGE_REPOSITORY.exec(address)?.[1]?.toLowerCase();
        if (!commit)
            return address && index === 0 ? [{ url: address, digests: [] }] : [];
        const digests = [`commit:${commit}`, ...(repository ? [`repository:${repository}`] : [])];
        return [{ fileName: repository, url: index === 0 ? address : undefined, digests }];
    });
}


/***/ }),

/***/ 35865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   packagistFor: () => (/* binding */ packagistFor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26921);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _services_http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61145);
/* harmony import */ var _services_http_service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65454);
/* harmony import */ var _services_replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97280);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68726);
/* harmony import */ var _common_registry_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38992);
/* harmony import */ var _downloads_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81321);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34707);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83240);











const reply = zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
    minified: zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J().optional(),
    packages: zod__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_8__/* .unknown */ .L5J()))),
});
const KEPT = [
    'version',
    'description',
    'license',
    'time',
    'published-time',
    'source',
    'dist',
    'type',
    'abandoned',
    'require',
];
class Packagist {
    context;
    #service;
    #versions = new Map();
    constructor(context) {
        this.context = context;
        const base = (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_2__.baseFrom)(context.env, 'PREVET_PACKAGIST_URL') ?? 'https://repo.packagist.org';
        // Packagist asks for at most 20 requests at once.
        this.#service = { name: 'Packagist', base, essential: true, concurrency: 20 };
    }
    async project(name) {
        const versions = await this.#versionsOf(name);
        if (!versions)
            return null;
        const project = (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_9__/* .projectWith */ .Y)(versions.map(({ version }) => ({ version: String(version), yanked: false })));
        const abandoned = versions[0]?.abandoned;
        const statusReason = `it is abandoned${(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(abandoned) ? ` for ${(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(abandoned)}` : ''}`;
        return abandoned ? { ...project, status: 'deprecated', statusReason } : project;
    }
    async release(name, version) {
        const entry = (await this.#versionsOf(name))?.find((other) => (0,_order_js__WEBPACK_IMPORTED_MODULE_7__/* .compare */ .UD)(String(other.version), version) === 0);
        if (!entry)
            return null;
        const source = (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(entry.source).url);
        return (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_9__/* .releaseWith */ .C)({
            name,
            version,
            summary: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(entry.description) ?? '',
            // A list of licences is a choice.
            license: {
                expression: null,
                text: [entry.license].flat().filter(_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6).join(' OR ') || null,
                classifiers: [],
            },
            links: source ? [{ role: 'source', url: source }] : [],
            files: (0,_downloads_js__WEBPACK_IMPORTED_MODULE_5__/* .downloadsOf */ .z)(entry).map(({ fileName = name, url = '', digests }) => ({
                fileName,
                url,
                digests,
                kind: null,
            })),
            publishedAt: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(entry['published-time'] ?? entry.time) ?? null,
            dependencies: Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(entry.require))
                .filter(([needed]) => _manifest_js__WEBPACK_IMPORTED_MODULE_6__.PACKAGE_NAME.test(needed))
                .map(([needed, range]) => ({ name: needed, range: String(range) })),
            installScripts: entry.type === 'composer-plugin' ? { plugin: 'Composer runs it during an install' } : {},
        });
    }
    /** The newest first. */
    #versionsOf(name) {
        const lower = name.toLowerCase();
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .getOrCreate */ .Ic)(this.#versions, lower, async () => {
            const headers = contactOf(this.context);
            const found = _manifest_js__WEBPACK_IMPORTED_MODULE_6__.PACKAGE_NAME.test(name)
                ? await (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(this.context), this.#service, `/p2/${(0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(lower)}.json`, reply, {
                    headers,
                })
                : null;
            let last = {};
            // In a minified list each entry holds only what differs from the one before.
            return (found &&
                (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsOf */ .S3)(found.packages[lower]).map((entry) => {
                    const whole = { ...(found.minified ? last : {}), ...(0,_common_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(entry) };
                    return (last = Object.fromEntries(KEPT.filter((key) => whole[key] !== '__unset').map((key) => [key, whole[key]])));
                }));
        });
    }
}
// Packagist asks to be told whom to write to.
function contactOf({ env }) {
    const address = /^[\w.+-]+@[\w.-]+$/.exec(env.PREVET_CONTACT ?? '')?.[0];
    return address ? { 'user-agent': `prevet (mailto=${address})` } : {};
}
const packagistFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => new Packagist(context));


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
    'PREVET_DEPS_DEV_URL',
    'PREVET_CRATES_INDEX_URL',
    'PREVET_CRATES_FILES_URL',
    'PREVET_GO_PROXY_URL',
    'PREVET_GO_SUMDB_URL',
    'PREVET_PACKAGIST_URL',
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
