export const id = 8036;
export const ids = [8036,8480,2218,5454,3073,9400];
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

/***/ 71235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cratesFor: () => (/* binding */ cratesFor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26921);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _services_deps_dev_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2218);
/* harmony import */ var _services_http_client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61145);
/* harmony import */ var _services_http_service_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65454);
/* harmony import */ var _services_replies_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97280);
/* harmony import */ var _common_deps_dev_registry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(80519);
/* harmony import */ var _common_registry_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38992);










const indexLine = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    vers: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    cksum: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    yanked: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().catch(false),
    pubtime: _services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalText */ .mR,
    deps: (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        package: _services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalText */ .mR,
        req: _services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalText */ .mR,
        kind: _services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .optionalText */ .mR,
        optional: zod__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY().catch(false),
    })),
});
/** The index says what exists. The licence and the repository come from deps.dev, since crates.io's API allows one request a second. */
class CratesIo {
    context;
    #index;
    #files;
    #lines = new Map();
    constructor(context) {
        this.context = context;
        const { env } = context;
        const base = (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_4__.baseFrom)(env, 'PREVET_CRATES_INDEX_URL') ?? 'https://index.crates.io';
        this.#index = { name: 'the index of crates.io', base, essential: true, concurrency: 32 };
        this.#files = {
            name: 'crates.io',
            base: (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_4__.baseFrom)(env, 'PREVET_CRATES_FILES_URL') ?? 'https://static.crates.io',
            concurrency: 32,
        };
    }
    async project(name) {
        const lines = await this.#linesOf(name);
        return lines && (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_8__/* .projectWith */ .Y)(lines.map(({ vers, yanked }) => ({ version: vers, yanked })));
    }
    async release(name, version) {
        const [lines, described] = await Promise.all([
            this.#linesOf(name),
            (0,_services_deps_dev_js__WEBPACK_IMPORTED_MODULE_2__.depsDevFor)(this.context).version('cargo', name, version),
        ]);
        const line = lines?.find(({ vers }) => vers.split('+')[0] === version.split('+')[0]);
        if (!line)
            return null;
        const fileName = `${line.name}-${line.vers}.crate`;
        const url = `/crates/${(0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_4__.encodePath)(`${line.name}/${fileName}`)}`;
        return (0,_common_registry_js__WEBPACK_IMPORTED_MODULE_8__/* .releaseWith */ .C)({
            name: line.name,
            version,
            ...(0,_common_deps_dev_registry_js__WEBPACK_IMPORTED_MODULE_6__.describedFacts)(described),
            files: [
                {
                    fileName,
                    kind: 'tarball',
                    url,
                    size: TYPICAL_BYTES,
                    digests: [`sha256:${line.cksum.toLowerCase()}`],
                },
            ],
            publishedAt: line.pubtime || (described?.publishedAt ?? null),
            withdrawal: line.yanked ? { kind: 'yanked', reason: '' } : null,
            dependencies: line.deps
                .filter(({ kind, optional }) => kind !== 'dev' && !optional)
                .map((needed) => ({ name: needed.package || needed.name, range: needed.req })),
        });
    }
    download(file, maxBytes) {
        return (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .downloadFile */ .PE)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_3__.httpFor)(this.context), this.#files, file.url, maxBytes);
    }
    viewerUrl(_file, { name, version }, path) {
        return `https://docs.rs/crate/${(0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_4__.encodePath)(`${name}/${version}/source/${path}`)}`;
    }
    #linesOf(name) {
        const lower = name.toLowerCase();
        const folder = [`1`, `2`, `3/${lower[0]}`][lower.length - 1] ?? `${lower.slice(0, 2)}/${lower.slice(2, 4)}`;
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .getOrCreate */ .Ic)(this.#lines, lower, async () => {
            if (!/^[\w-]+$/.test(name))
                return null;
            const text = await (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .fetchText */ .Sy)((0,_services_http_client_js__WEBPACK_IMPORTED_MODULE_3__.httpFor)(this.context), this.#index, `/${folder}/${lower}`, [404, 410, 451]);
            return text === null
                ? null
                : text
                    .trim()
                    .split('\n')
                    .map((row) => (0,_services_replies_js__WEBPACK_IMPORTED_MODULE_5__/* .shaped */ .e9)(this.#index, indexLine, this.#parse(row)));
        });
    }
    #parse(row) {
        try {
            return JSON.parse(row);
        }
        catch {
            throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ServiceUnavailable */ .Iq(this.#index.name, 'the reply is not JSON', true);
        }
    }
}
/** The index gives no size. This one decides how many crates are read at once. */
const TYPICAL_BYTES = 250_000;
const cratesFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => new CratesIo(context));


/***/ }),

/***/ 80519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   depsDevRegistry: () => (/* binding */ depsDevRegistry),
/* harmony export */   describedFacts: () => (/* binding */ describedFacts)
/* harmony export */ });
/* harmony import */ var _services_deps_dev_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2218);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38992);


/** What deps.dev adds to a release. Where it has not seen the release, these are unknown. */
function describedFacts(described) {
    const licenses = described?.licenses ?? [];
    // How several relate is not stated, so all must be allowed.
    const expression = licenses.length > 1 ? licenses.map((one) => `(${one})`).join(' AND ') : (licenses[0] ?? null);
    return {
        license: { expression, text: null, classifiers: [], isUnknown: licenses.length === 0 },
        links: described?.links ?? [],
        areLinksUnknown: !described,
    };
}
/** A registry of which only deps.dev is asked. */
function depsDevRegistry(context, system, spell = (name) => name) {
    const client = (0,_services_deps_dev_js__WEBPACK_IMPORTED_MODULE_0__.depsDevFor)(context);
    return {
        async project(name) {
            const versions = await client.versions(system, spell(name));
            return versions && (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .projectWith */ .Y)(versions.map((version) => ({ version, yanked: false })));
        },
        async release(name, version) {
            const described = await client.version(system, spell(name), version);
            if (!described)
                return null;
            const { publishedAt, withdrawal } = described;
            return (0,_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .releaseWith */ .C)({
                name: described.name || name,
                version,
                publishedAt,
                withdrawal,
                ...describedFacts(described),
            });
        },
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

/***/ 2218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   depsDevFor: () => (/* binding */ depsDevFor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61145);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97280);





const versionKey = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ name: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR, version: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() });
const versionReply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    versionKey,
    publishedAt: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR,
    isDeprecated: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().catch(false),
    deprecatedReason: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR,
    licenses: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    links: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ label: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })),
    relatedProjects: (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientList */ .mi)(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ projectKey: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }), relationType: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR })),
});
const packageReply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ versions: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ versionKey })) });
const projectReply = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    scorecard: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ date: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR, overallScore: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig() }).optional().catch(undefined),
});
/** Null from any method means "not known yet", never "there is none". */
class DepsDev {
    #http;
    #service;
    constructor(context) {
        this.#http = (0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(context);
        const base = (0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.baseFrom)(context.env, 'PREVET_DEPS_DEV_URL') ?? 'https://api.deps.dev';
        this.#service = { name: 'deps.dev', base, essential: true, concurrency: 32 };
    }
    async version(system, name, version) {
        const path = `${packagePath(system, name)}/versions/${encodeURIComponent(version)}`;
        const reply = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)(this.#http, this.#service, path, versionReply);
        if (!reply)
            return null;
        const linked = (label) => reply.links.filter((link) => link.label === label).map(({ url }) => url);
        // Its own reading of an address is the cleaner: Maven's are often `scm:git:…`.
        const projects = reply.relatedProjects.filter(({ relationType }) => relationType === 'SOURCE_REPO');
        const sources = [
            ...projects.map(({ projectKey }) => `https://${projectKey.id}`),
            ...linked('SOURCE_REPO'),
        ];
        const isYanked = reply.deprecatedReason === 'yanked';
        return {
            name: reply.versionKey.name,
            publishedAt: reply.publishedAt || null,
            licenses: reply.licenses,
            links: [
                ...sources.map((url) => ({ role: 'source', url: url.replace(/^scm:\w+:/, '') })),
                ...linked('HOMEPAGE').map((url) => ({ role: 'other', url })),
            ],
            withdrawal: reply.isDeprecated
                ? { kind: isYanked ? 'yanked' : 'deprecated', reason: isYanked ? '' : reply.deprecatedReason }
                : null,
        };
    }
    async versions(system, name) {
        const reply = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)(this.#http, this.#service, packagePath(system, name), packageReply);
        return reply && reply.versions.map(({ versionKey: key }) => key.version);
    }
    /** `project` is such as `github.com/owner/name`. No verdict rests on it, so it is asked only once. */
    async scorecard(project) {
        const path = `/v3/projects/${encodeURIComponent(project.toLowerCase())}`;
        const service = { ...this.#service, name: "deps.dev's projects", essential: false };
        return ((await (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)(this.#http, service, path, projectReply, { unsafeToRepeat: true }))?.scorecard ??
            null);
    }
}
function packagePath(system, name) {
    return `/v3/systems/${system}/packages/${encodeURIComponent(name)}`;
}
const depsDevFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => new DepsDev(context));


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
