export const id = 9950;
export const ids = [9950];
export const modules = {

/***/ 49950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   register: () => (/* binding */ register)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48179);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72020);
/* harmony import */ var _engine_suites_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21269);
/* harmony import */ var _core_check_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55082);





const LINE_WIDTH = 110;
function register(program) {
    program
        .command('rules')
        .description('list every check and rule, or explain one')
        .argument('[id]', 'a rule, a check or a suite')
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('--format <format>', 'how to print them').choices(['text', 'json']).default('text'))
        .action(async (id, { format }) => {
        const entries = select(await allEntries(), id);
        process.stdout.write(`${format === 'json' ? JSON.stringify(entries, null, 2) : asText(entries, id === undefined)}\n`);
    });
}
async function allEntries() {
    return (await (0,_engine_suites_js__WEBPACK_IMPORTED_MODULE_3__/* .loadSuites */ ._k)()).flatMap(({ name: suite, checks }) => checks.flatMap(({ kind: check, label: name, level, description, rules }) => [
        { id: check, type: 'check', suite, check, name, level, description },
        ...Object.entries(rules).map(([id, text]) => ({
            id,
            type: 'rule',
            suite,
            check,
            name,
            level,
            description: text,
        })),
    ]));
}
function select(entries, wanted) {
    if (wanted === undefined)
        return entries;
    const found = entries.filter(({ id, check, name, suite }) => [id, check, name, suite].some((known) => (0,_core_check_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .R)(known) === (0,_core_check_names_js__WEBPACK_IMPORTED_MODULE_4__/* .nameKey */ .R)(wanted)));
    if (found.length === 0) {
        const names = entries.flatMap(({ id, name }) => [id, name]);
        const near = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .nearest */ .pA)(wanted, names, Math.floor(wanted.length / 2));
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`There is no rule "${wanted}". ${near ? `Did you mean "${near}"?` : '`prevet rules` lists them all.'}`);
    }
    const checks = new Set(found.map(({ check }) => check));
    return entries.filter((entry) => found.includes(entry) || (entry.type === 'check' && checks.has(entry.check)));
}
function asText(entries, isBrief) {
    const width = Math.max(...entries.map(({ id }) => id.length));
    const lines = entries.map(({ id, type, name, suite, level, description }) => {
        if (type === 'check')
            return `\n${name}: ${id} (suite ${suite}; default level: ${level})\n  ${description}`;
        return isBrief
            ? (0,_core_text_js__WEBPACK_IMPORTED_MODULE_2__/* .truncate */ .xv)(`  ${id.padEnd(width)}  ${description.split('\n')[0]}`, LINE_WIDTH)
            : `\n  ${id}\n    ${description.replaceAll('\n', '\n    ')}`;
    });
    return lines.join('\n').trimStart();
}


/***/ }),

/***/ 55082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ nameKey),
/* harmony export */   e: () => (/* binding */ checkNamed)
/* harmony export */ });
/** A check's name as a key of the policy: `release-pipeline`. */
function nameKey(name) {
    return name
        .trim()
        .toLowerCase()
        .replace(/[\s_-]+/g, '-');
}
/** The check that a user means, by its kind or by its name in reports. */
function checkNamed(checks, name) {
    const wanted = nameKey(name);
    return (checks.find(({ kind }) => nameKey(kind) === wanted) ??
        checks.find(({ label }) => nameKey(label) === wanted));
}


/***/ }),

/***/ 75478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Ic: () => (/* binding */ getOrCreate),
/* harmony export */   Oo: () => (/* binding */ once),
/* harmony export */   u4: () => (/* binding */ isRecord)
/* harmony export */ });
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        getOrCreate(groups, keyOf(item), () => []).push(item);
    return groups;
}
function getOrCreate(map, key, create) {
    let value = map.get(key);
    if (value === undefined && !map.has(key))
        map.set(key, (value = create()));
    return value;
}
function unique(items) {
    return [...new Set(items)];
}
/** Runs `compute` on the first call only. */
function once(compute) {
    let memo;
    return () => (memo ??= { value: compute() }).value;
}
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}


/***/ }),

/***/ 21269:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AP: () => (/* binding */ SUITE_NAMES),
/* harmony export */   Hh: () => (/* binding */ catalogOf),
/* harmony export */   _k: () => (/* binding */ loadSuites)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);



// A suite's module stays light: it loads its heavy libraries when it first needs them.
const LOADERS = {
    requirements: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(5456), __webpack_require__.e(9444), __webpack_require__.e(3032), __webpack_require__.e(3526)]).then(__webpack_require__.bind(__webpack_require__, 13032)),
    workflows: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(7085), __webpack_require__.e(6781), __webpack_require__.e(1660), __webpack_require__.e(6032), __webpack_require__.e(7326)]).then(__webpack_require__.bind(__webpack_require__, 76032)),
    integrations: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(2504), __webpack_require__.e(8467), __webpack_require__.e(963)]).then(__webpack_require__.bind(__webpack_require__, 88467)),
    portal: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(3867), __webpack_require__.e(8451)]).then(__webpack_require__.bind(__webpack_require__, 63867)),
    inputs: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6859), __webpack_require__.e(4096), __webpack_require__.e(7470)]).then(__webpack_require__.bind(__webpack_require__, 6403)),
    commands: () => Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(9636)]).then(__webpack_require__.bind(__webpack_require__, 59636)),
};
const SUITE_NAMES = Object.keys(LOADERS);
function loadSuites(names = SUITE_NAMES) {
    return Promise.all((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(names).map(async (name) => {
        const load = Object.hasOwn(LOADERS, name) ? LOADERS[name] : undefined;
        if (load)
            return (await load()).suite;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown suite "${name}". Did you mean "${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(name, SUITE_NAMES)}"? The suites are ${SUITE_NAMES.join(', ')}.`);
    }));
}
/** The suites that a stored report names. */
async function catalogOf(report) {
    const suites = await loadSuites(report.suites.filter((name) => SUITE_NAMES.includes(name)));
    return report.suites.includes('scan')
        ? [...suites, (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4006), __webpack_require__.e(5456), __webpack_require__.e(9444), __webpack_require__.e(3760)]).then(__webpack_require__.bind(__webpack_require__, 85248))).suite]
        : suites;
}


/***/ })

};
