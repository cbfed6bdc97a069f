export const id = 4255;
export const ids = [4255,8480];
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

/***/ 83323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 59542:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
// EXTERNAL MODULE: ./src/ecosystems/python/syntax/pep508.ts
var pep508 = __webpack_require__(72576);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
// EXTERNAL MODULE: ./src/services/http/client.ts + 3 modules
var client = __webpack_require__(61145);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
// EXTERNAL MODULE: ./src/ecosystems/python/registry/file-names.ts
var file_names = __webpack_require__(93887);
;// CONCATENATED MODULE: ./src/ecosystems/python/registry/release.ts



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

;// CONCATENATED MODULE: ./src/ecosystems/python/registry/index.ts











const registry_status = schemas/* enum */.k5n(['active', 'archived', 'deprecated', 'quarantined']).optional().catch(undefined);
const simpleReply = schemas/* object */.Ikc({
    files: schemas/* array */.YOg(schemas/* object */.Ikc({ filename: schemas/* string */.YjP(), yanked: schemas/* unknown */.L5J().optional(), provenance: schemas/* unknown */.L5J().optional() })),
    versions: schemas/* array */.YOg(schemas/* string */.YjP()).optional(),
    'project-status': schemas/* object */.Ikc({ status: registry_status, state: registry_status, reason: replies/* optionalText */.mR }).optional().catch(undefined),
    // The specification's own example puts the status here.
    meta: schemas/* object */.Ikc({ 'project-status': registry_status, 'project-status-reason': replies/* optionalText */.mR })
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

/***/ 71324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cached),
/* harmony export */   u: () => (/* binding */ buildId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _core_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83323);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);






const sha256 = (text) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
/** Changes whenever prevet's own code does, so that changed rules never serve an old verdict. */
const buildId = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(async () => {
    const folder = import.meta.dirname;
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    for (const name of (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(folder)).filter((file) => file.endsWith('.js')).sort())
        hash.update(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, name)));
    return hash.digest('hex');
});
/**
 * Keeps a fact that cannot change, as JSON. An entry starts with its own checksum, so a damaged one
 * is ignored. A fact that changes slowly can be kept for `maxAgeMs`.
 */
async function cached({ cacheDir, log }, key, compute, isWorthKeeping, maxAgeMs) {
    if (!cacheDir)
        return compute();
    const name = sha256(JSON.stringify([_core_version_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x, ...key]));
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
