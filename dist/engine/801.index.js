export const id = 801;
export const ids = [801];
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

/***/ 80801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecosystem: () => (/* binding */ ecosystem)
/* harmony export */ });
/* harmony import */ var _common_define_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61732);
/* harmony import */ var _common_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86302);
/* harmony import */ var _order_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72265);



const lowerCase = (name) => name.toLowerCase();
const ecosystem = (0,_common_define_js__WEBPACK_IMPORTED_MODULE_0__/* .defineEcosystem */ .AK)({
    name: 'nuget',
    registryName: 'NuGet',
    osv: { name: 'NuGet', needsOwnSpelling: true },
    names: /^\w[\w.-]*$/,
    ifMissing: _common_define_js__WEBPACK_IMPORTED_MODULE_0__/* .DEPS_DEV_LAGS */ .xo,
    key: lowerCase,
    isVersion: _order_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersion */ .lF,
    isPrerelease: (version) => (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .normalized */ .A9)(version).includes('-'),
    compare: _order_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD,
    publicVersion: (version) => ((0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .isVersion */ .lF)(version) ? (0,_order_js__WEBPACK_IMPORTED_MODULE_2__/* .normalized */ .A9)(version) : version),
    allows: (range, version) => range.includes('*')
        ? lowerCase(version).startsWith(lowerCase(range.replace(/-?\*.*/s, '')))
        : ((0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .inIntervals */ .mc)(range, version, _order_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD) ?? (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .inBounds */ .HQ)(range, version, _order_js__WEBPACK_IMPORTED_MODULE_2__/* .compare */ .UD)),
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(9400)]).then(__webpack_require__.bind(__webpack_require__, 80519))).depsDevRegistry(context, 'nuget', lowerCase),
});


/***/ }),

/***/ 72265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A9: () => (/* binding */ normalized),
/* harmony export */   UD: () => (/* binding */ compare),
/* harmony export */   lF: () => (/* binding */ isVersion),
/* harmony export */   rI: () => (/* binding */ specOf)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _common_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86302);


const VERSION = /^(\d+(?:\.\d+){0,3})(?:-([\da-z.-]+))?(?:\+[\da-z.-]+)?$/i;
const isVersion = (text) => VERSION.test(text);
/** Up to four numbers, then SemVer's labels without regard to case. */
function compare(a, b) {
    const [[, left = '', leftLabel] = [], [, right = '', rightLabel] = []] = [a, b].map((text) => VERSION.exec(text.toLowerCase()) ?? []);
    const numbers = (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLists */ .tM)(left.split('.'), right.split('.'), '0', _common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$);
    if (numbers !== 0 || !leftLabel || !rightLabel)
        return numbers || Number(!leftLabel) - Number(!rightLabel);
    const rank = (label) => (label === '' ? 0 : (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumber */ .Et)(label) ? 1 : 2);
    return (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareLists */ .tM)(leftLabel.split('.'), rightLabel.split('.'), '', (x, y) => rank(x) - rank(y) || ((0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isNumber */ .Et)(x) ? (0,_common_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareNumbers */ .S$)(x, y) : (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(x, y)));
}
/** As the registry lists it: three numbers, or four if the last is not zero. */
function normalized(version) {
    const [, numbers = '', label] = VERSION.exec(version) ?? [];
    const [major, minor = '0', patch = '0', revision = '0'] = numbers
        .split('.')
        .map((part) => part.replace(/^0+(?=\d)/, ''));
    return `${major}.${minor}.${patch}${revision === '0' ? '' : `.${revision}`}${label ? `-${label}` : ''}`;
}
/** NuGet installs the lowest version that fits, so `1.0` and `[1.0,2.0)` both come to 1.0. */
function specOf(written) {
    const version = /^\[\s*([^\s,\]]+)/.exec(written)?.[1] ?? written;
    return isVersion(version) ? { kind: 'pin', version } : { kind: 'range', range: written };
}


/***/ })

};
