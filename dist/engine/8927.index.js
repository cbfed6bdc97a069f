export const id = 8927;
export const ids = [8927];
export const modules = {

/***/ 61732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ defineEcosystem),
/* harmony export */   U1: () => (/* binding */ METADATA_CHECKS),
/* harmony export */   xo: () => (/* binding */ DEPS_DEV_LAGS)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

/** The checks that need only what is said about a release, and not its code or its attestations. */
const METADATA_CHECKS = [
    'license',
    'vulnerabilities',
    'yanked',
    'repo_public',
    'pr_link',
    'diff_consistency',
    'release_risk',
];
const DEPS_DEV_LAGS = {
    reason: 'deps.dev, which can lag by hours or weeks, does not have it',
};
/** An ecosystem with the usual answers filled in. */
function defineEcosystem({ names, hosts = [], isPrerelease, ...own }) {
    const ecosystem = {
        serves: METADATA_CHECKS,
        key: (name) => name,
        publicVersion: (version) => version,
        allows: () => undefined,
        floor: (range) => /^[\s=^~>[]*(v?\d[\w.-]*?)(\.\*)?(?:[\s,\]|]|$)/
            .exec(range)
            ?.slice(1, 2)
            .find((first) => own.isVersion(first)),
        homeHosts: () => Promise.resolve(hosts),
        addressFits: () => true,
        sameFile: (a, b) => a === b,
        newestAllowed(range, { versions }) {
            const allowed = versions
                .filter(({ version, yanked }) => !yanked && own.isVersion(version) && (range === '' || ecosystem.allows(range, version)))
                .map(({ version }) => version)
                .sort((a, b) => own.compare(b, a));
            return allowed.find((version) => !isPrerelease?.(version)) ?? allowed[0];
        },
        parseRequest(text) {
            const [, name = '', version = ''] = /^([^@=\s]*)\s*(?:(?:@|==)\s*(.*))?$/s.exec(text) ?? [];
            if (!names.test(name))
                throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it does not name a package');
            const spec = own.isVersion(version)
                ? { kind: 'pin', version }
                : { kind: 'range', range: version };
            return { name, spec };
        },
        ...own,
    };
    return ecosystem;
}


/***/ }),

/***/ 86302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AI: () => (/* binding */ satisfiesOrder),
/* harmony export */   Et: () => (/* binding */ isNumber),
/* harmony export */   HQ: () => (/* binding */ inBounds),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   mc: () => (/* binding */ inIntervals),
/* harmony export */   nx: () => (/* binding */ nextAt),
/* harmony export */   tM: () => (/* binding */ compareLists)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);

/** Two runs of digits, of any length. */
function compareNumbers(a, b) {
    const [left = '', right = ''] = [a, b].map((digits) => digits.replace(/^0+/, ''));
    return left.length - right.length || (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left, right);
}
const isNumber = (part) => /^\d+$/.test(part);
/** The first difference between two lists. The shorter is filled with `filler`. */
function compareLists(a, b, filler, compare) {
    for (let index = 0; index < Math.max(a.length, b.length); index++) {
        const order = compare(a[index] ?? filler, b[index] ?? filler);
        if (order !== 0)
            return order;
    }
    return 0;
}
/** Whether an order, as a comparator gives it, satisfies an operator such as `>=`. */
function satisfiesOrder(operator, order) {
    if (Number.isNaN(order))
        return false;
    if (operator === '!=' || operator === '<>')
        return order !== 0;
    return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=') || (operator === '' && order === 0);
}
/** The least version above all that share the first `length` numbers of this one. */
function nextAt(version, length) {
    const numbers = (/\d+(\.\d+)*/.exec(version)?.[0] ?? '0').split('.').slice(0, length).map(Number);
    return numbers.map((number, index) => (index === numbers.length - 1 ? number + 1 : number)).join('.');
}
/** Ranges as Maven and NuGet write them: `[1.0,2.0)`, `[1.0]`, or several with commas between. */
function inIntervals(range, version, compare) {
    const intervals = [...range.replace(/\s/g, '').matchAll(/([[(\]])([^[\](),]*)(?:,([^[\](),]*))?([\])[])/g)];
    if (intervals.length === 0)
        return undefined;
    return intervals.some(([, open, low = '', high = low, close]) => (low === '' || satisfiesOrder(open === '[' ? '>=' : '>', compare(version, low))) &&
        (high === '' || satisfiesOrder(close === ']' ? '<=' : '<', compare(version, high))));
}
/** Clauses such as `>=1, <2`, as a deny list may write them for any ecosystem. */
function inBounds(range, version, compare) {
    const clauses = range.split(',').map((clause) => /^\s*([<>]=?|!=|==?)\s*(\w\S*)\s*$/.exec(clause));
    if (clauses.includes(null))
        return undefined;
    return clauses.every((clause) => satisfiesOrder(clause?.[1] ?? '', compare(version, clause?.[2] ?? '')));
}


/***/ }),

/***/ 48927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ecosystem: () => (/* binding */ ecosystem)
});

// EXTERNAL MODULE: ./src/ecosystems/common/define.ts
var common_define = __webpack_require__(61732);
// EXTERNAL MODULE: ./src/ecosystems/common/versions.ts
var versions = __webpack_require__(86302);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/ecosystems/go/order.ts


// Go sets no limit to a number, as the `semver` library does.
const NUMBER = String.raw `(?:0|[1-9]\d*)`;
const VERSION = new RegExp(String.raw `^v?(${NUMBER}\.${NUMBER}\.${NUMBER})(?:-([\dA-Za-z.-]+))?(?:\+[\dA-Za-z.-]+)?$`);
const isVersion = (text) => VERSION.test(text);
const isPrerelease = (version) => VERSION.exec(version)?.[2] !== undefined;
/** A label that is absent comes first, then numbers, then words. */
function compareLabels(a, b) {
    const rank = (label) => (label === '' ? 0 : (0,versions/* isNumber */.Et)(label) ? 1 : 2);
    if (rank(a) !== rank(b))
        return Math.sign(rank(a) - rank(b));
    return (0,versions/* isNumber */.Et)(a) ? (0,versions/* compareNumbers */.S$)(a, b) : (0,core_text/* compareText */.n6)(a, b);
}
function compare(a, b) {
    const [[, coreA = '', labelsA] = [], [, coreB = '', labelsB] = []] = [a, b].map((each) => VERSION.exec(each) ?? []);
    const byParts = (x, y) => (0,versions/* compareLists */.tM)(x.split('.'), y.split('.'), '', compareLabels);
    const order = byParts(coreA, coreB);
    if (order !== 0 || labelsA === labelsB)
        return order;
    return labelsA === undefined ? 1 : labelsB === undefined ? -1 : byParts(labelsA, labelsB);
}

;// CONCATENATED MODULE: ./src/ecosystems/go/ecosystem.ts



const ecosystem = (0,common_define/* defineEcosystem */.AK)({
    name: 'go',
    registryName: 'the Go module proxy',
    osv: { name: 'Go' },
    names: /^[\w.~-]+(\/[\w.~+-]+)*$/,
    ifMissing: { reason: 'the Go module proxy does not have it, so it may be private' },
    isVersion: isVersion,
    isPrerelease: isPrerelease,
    compare: compare,
    publicVersion: (version) => version.replace(/^v?/, 'v'),
    allows: (range, version) => (0,versions/* inBounds */.HQ)(range, version, (a, b) => (isVersion(b) ? compare(a, b) : NaN)),
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(920), __webpack_require__.e(4086)]).then(__webpack_require__.bind(__webpack_require__, 54085))).goProxyFor(context),
});


/***/ })

};
