export const id = 1647;
export const ids = [1647,2180];
export const modules = {

/***/ 37462:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportText: () => (/* binding */ reportText)
});

// EXTERNAL MODULE: ./src/core/context.ts
var core_context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/policy.ts
var policy = __webpack_require__(32721);
// EXTERNAL MODULE: ./src/core/runner.ts
var runner = __webpack_require__(4473);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/files/memory.ts

/** A tree of files that are already in memory. */
function memoryTree(files) {
    const contents = new Map(Object.entries(files));
    return {
        read(path) {
            const content = contents.get(path) ?? null;
            return Promise.resolve(typeof content === 'string' ? Buffer.from(content) : content);
        },
        list: () => Promise.resolve([...contents.keys()].sort(core_text/* compareText */.n6)),
    };
}

// EXTERNAL MODULE: ./src/report/formats.ts + 1 modules
var formats = __webpack_require__(77516);
// EXTERNAL MODULE: ./src/suites/commands/subjects.ts
var commands_subjects = __webpack_require__(80887);
;// CONCATENATED MODULE: ./src/cli/commands/commands/report.ts







/** Commands that have run, as the report that every suite gives. */
async function reportText(subjects, incomplete, format) {
    const context = {
        policy: policy/* DEFAULT_POLICY */.zj,
        tree: memoryTree({}),
        workspace: '.',
        offline: true,
        now: new Date(),
        env: {},
        log: core_context/* silentLogger */.q,
    };
    const report = await (0,runner/* runSuites */.$8)([{ suite: commands_subjects/* finished */.xl, options: subjects }], context, { defer: 'none' });
    return (0,formats/* formatReport */.C)((0,core_status/* withTotals */.YC)({ ...report, incomplete }), [commands_subjects/* finished */.xl], format, { colour: false });
}


/***/ }),

/***/ 8595:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ settingsOf),
/* harmony export */   q: () => (/* binding */ defineCheck)
/* harmony export */ });
/**
 * Keeps fetching and judging apart. `gather` does all I/O, and may throw `ServiceUnavailable` or
 * `NotApplicable`; `judge` is a pure function of what it returned.
 */
function defineCheck(definition) {
    const { gather, judge, ...info } = definition;
    return { ...info, run: async (target) => judge(await gather(target)) };
}
/** A suite's section of the policy, with its defaults filled in. */
function settingsOf(policy, suite, schema) {
    return schema.parse(policy.sections[suite] ?? {});
}


/***/ }),

/***/ 83323:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 77516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  C: () => (/* binding */ formatReport)
});

// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
// EXTERNAL MODULE: ./src/handoff/results.ts
var results = __webpack_require__(14480);
// EXTERNAL MODULE: ./src/report/comment.ts + 1 modules
var comment = __webpack_require__(60236);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/version.ts
var version = __webpack_require__(83323);
// EXTERNAL MODULE: ./src/report/problems.ts
var report_problems = __webpack_require__(53300);
;// CONCATENATED MODULE: ./src/report/sarif.ts



/** SARIF 2.1.0, as GitHub's code scanning reads it. */
function renderSarif(report, catalog) {
    const problems = (0,report_problems/* problemsOf */.G)(report);
    const descriptions = new Map(catalog.flatMap((suite) => suite.checks.flatMap((check) => [
        [check.kind, check.description],
        ...Object.entries(check.rules),
    ])));
    const ruleIds = (0,collections/* unique */.Am)(problems.map((problem) => problem.rule));
    const run = {
        tool: {
            driver: {
                name: 'prevet',
                version: version/* VERSION */.x,
                rules: ruleIds.map((id) => ({ id, shortDescription: { text: descriptions.get(id) ?? id } })),
            },
        },
        invocations: [
            {
                executionSuccessful: report.incomplete.length === 0,
                toolExecutionNotifications: report.incomplete.map((text) => ({ level: 'error', message: { text } })),
            },
        ],
        results: problems.map((problem) => ({
            ruleId: problem.rule,
            ruleIndex: ruleIds.indexOf(problem.rule),
            level: problem.severity,
            message: { text: [problem.message, problem.remedy].filter(Boolean).join(' ') },
            locations: [locationOf(problem)],
            suppressions: problem.waived ? [{ kind: 'external' }] : undefined,
            properties: { subject: problem.subject, check: problem.kind },
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function locationOf({ path, line, column, snippet, subject }) {
    if (path === undefined)
        return { logicalLocations: [{ name: subject }] };
    const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
    const region = line && {
        startLine: line,
        startColumn: column,
        snippet: snippet ? { text: snippet } : undefined,
    };
    return { physicalLocation: { artifactLocation: { uri }, region } };
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/report/formats.ts





const FORMATS = ['text', 'json', 'yaml', 'markdown', 'sarif'];
async function formatReport(report, catalog, format, options = { colour: false }) {
    switch (format) {
        case 'text':
            return (0,report_text/* renderText */.S)(report, catalog, options);
        case 'json':
            return `${JSON.stringify((0,results/* toResults */.Q)(report, catalog), null, 2)}\n`;
        case 'yaml':
            return (await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19))).stringify((0,results/* toResults */.Q)(report, catalog), { aliasDuplicateObjects: false });
        case 'markdown':
            return `${(0,comment/* renderComment */.wQ)((0,fill/* fill */.GS)(report, []).report, catalog, { overflow: '`--format json`' })}\n`;
        case 'sarif':
            return renderSarif(report, catalog);
    }
}


/***/ }),

/***/ 4996:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ judgeCommand),
/* harmony export */   Q: () => (/* binding */ commandCheck)
/* harmony export */ });
/* harmony import */ var _core_suite_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8595);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62180);


/** The comment gives each finding a line, so it shows only this much of a log. */
const TAIL_FINDINGS = 10;
const commandCheck = (0,_core_suite_js__WEBPACK_IMPORTED_MODULE_1__/* .defineCheck */ .q)({
    kind: 'command',
    label: 'Result',
    description: "Runs one of the project's commands, and finds the errors in its output.",
    level: 'block',
    rules: {
        'command-error': "An error in a command's output. The message starts with the tool's own code, or the test's title.",
        'command-warning': 'A warning in the output of a command that failed.',
        'command-log': 'One of the last lines of a failed command whose errors were not recognised.',
        'command-unread': 'Part of the output was not read, or a plugin failed. There may be more errors.',
    },
    gather: (facts) => facts,
    judge: judgeCommand,
});
function judgeCommand(facts) {
    if ('skipped' in facts)
        return { status: 'skipped', details: facts.skipped };
    const { extraction, exitCode } = facts;
    if (!extraction)
        return exitCode === 0
            ? { status: 'pass', details: 'Passed.' }
            : { status: 'fail', details: causeOf(facts) };
    const { totalErrors, totalWarnings, errors, metadata } = extraction;
    const isExcused = 'continueOnError' in facts && facts.continueOnError === true;
    const hasFailed = Boolean(exitCode) || totalErrors > totalWarnings;
    const isDoubtful = totalWarnings > 0 || metadata.issues.length > 0;
    const findings = [
        ...errors.map((error) => findingOf(error, isExcused)),
        ...metadata.issues.map((message) => ({ rule: 'command-unread', severity: 'note', message })),
        ...(exitCode ? (extraction.logTail?.split('\n') ?? []) : [])
            .slice(-TAIL_FINDINGS)
            .map((snippet) => ({ rule: 'command-log', severity: 'note', message: 'Log:', snippet })),
    ];
    const listed = errors.length < totalErrors ? `; ${errors.length} listed` : '';
    return {
        status: hasFailed && !isExcused ? 'fail' : hasFailed || isDoubtful ? 'warn' : 'pass',
        details: [exitCode && causeOf(facts), `${extraction.summary}${listed}.`, extraction.guidance]
            .filter(Boolean)
            .join(' '),
        findings,
    };
}
function causeOf({ problem, exitCode }) {
    return problem ?? `Exit code ${exitCode}.`;
}
function findingOf(error, isExcused) {
    const { file: path, line, column, expected, received } = error;
    const values = [expected && `expected ${expected}`, received && `received ${received}`]
        .filter(Boolean)
        .join(', ');
    return {
        rule: `command-${error.severity}`,
        severity: isExcused ? 'warning' : error.severity,
        message: [error.code, error.test, error.message].filter(Boolean).join(': ') + (values && ` (${values})`),
        ...{ path, line, column },
        snippet: error.context,
        remedy: error.guidance,
        external: (path !== undefined && ((0,_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isAbsolutePath */ .Z)(path) || path.startsWith('../'))) || undefined,
    };
}


/***/ }),

/***/ 62180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ isAbsolutePath),
/* harmony export */   c: () => (/* binding */ pathResolver)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);



/** Where hosted runners put the checkout. */
const CI_CHECKOUT = /^(?:\/(?:home|Users)\/runner\/work|\/__w|[A-Z]:\/a)\/([^/]+)\/\1\/|^\/github\/workspace\//;
function isAbsolutePath(path) {
    return /^(?:[A-Za-z]:)?\//.test(path);
}
/** Makes the function that turns a path as a tool printed it into one from the project's root. */
function pathResolver({ root, cwd = root, listFiles }) {
    const prefix = `${slashed(root).replace(/\/$/, '')}/`;
    const folder = `${slashed(cwd)}/`.startsWith(prefix) ? slashed(cwd).slice(prefix.length) : '';
    const files = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => listFiles?.().catch(() => []) ?? Promise.resolve([]));
    return async (printed) => {
        const path = slashed(withoutScheme(printed));
        if (isAbsolutePath(path))
            return path.startsWith(prefix) ? path.slice(prefix.length) : path.replace(CI_CHECKOUT, '');
        const direct = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, path);
        if (!listFiles || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, direct)))
            return direct;
        const tidy = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.normalize(path);
        const matches = (await files()).filter((file) => file === tidy || file.endsWith(`/${tidy}`));
        const near = matches.length > 1 ? matches.filter((file) => file.startsWith(`${folder}/`)) : matches;
        return (near.length === 1 && near[0]) || direct;
    };
}
function slashed(path) {
    return path.replaceAll('\\', '/');
}
function withoutScheme(path) {
    if (!path.startsWith('file://'))
        return path;
    const rest = path
        .slice('file://'.length)
        .replace(/^\/(?=[A-Za-z]:)/, '')
        .replace(/\?.*/, '');
    try {
        return decodeURIComponent(rest);
    }
    catch {
        return rest;
    }
}


/***/ }),

/***/ 80887:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B_: () => (/* binding */ stepsOf),
/* harmony export */   RH: () => (/* binding */ candidateOf),
/* harmony export */   xl: () => (/* binding */ finished)
/* harmony export */ });
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4996);

/** The suite over commands that have been run already. */
const finished = {
    name: 'commands',
    title: 'Commands',
    noun: 'command',
    checks: [_check_js__WEBPACK_IMPORTED_MODULE_0__/* .commandCheck */ .Q],
    applies: () => Promise.resolve(false),
    discover: (_context, subjects = []) => Promise.resolve(subjects.map(candidateOf)),
};
function candidateOf({ name, facts }) {
    return { name, open: () => facts };
}
function stepsOf(phases) {
    return phases.flatMap(({ steps }) => steps.map((facts) => ({ name: facts.name, facts })));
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
