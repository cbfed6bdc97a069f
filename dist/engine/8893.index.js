export const id = 8893;
export const ids = [8893];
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

/***/ 48893:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isOneSlip: () => (/* binding */ isOneSlip),
/* harmony export */   lookAlikeOf: () => (/* binding */ lookAlikeOf)
/* harmony export */ });
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);


/** Only the most used names are worth imitating. Any name on the longer list is a project in its own right. */
const IMITATED = 2000;
/** Short names are all one slip apart. */
const MIN_POPULAR_LENGTH = 5;
const MIN_OWN_LENGTH = 4;
const lists = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)(() => new Map());
/** A popular package, or one of the repository's own, whose name a new package's is one slip away from. */
async function lookAlikeOf({ change, ecosystem, context, review, }) {
    const { imitated, established } = await (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(lists(context), ecosystem.name, async () => {
        const names = await ecosystem.popularNames();
        return { imitated: names.slice(0, IMITATED), established: new Set(names) };
    });
    const key = ecosystem.key(change.name);
    if (established.has(key))
        return undefined;
    // A scope has one owner, so its names cannot imitate each other.
    const scope = /^@[^/]+\//.exec(key)?.[0];
    const among = (names, minLength) => names.find((name) => name.length >= minLength && !(scope && name.startsWith(scope)) && isOneSlip(key, name));
    const own = among(review.ownNames.get(ecosystem.name) ?? [], MIN_OWN_LENGTH);
    const name = own ?? among(imitated, MIN_POPULAR_LENGTH);
    return name === undefined ? undefined : { name, isOwn: own !== undefined };
}
/** One letter added, dropped or changed, or two neighbours swapped. */
function isOneSlip(a, b) {
    if (a === b || Math.abs(a.length - b.length) > 1)
        return false;
    let start = 0;
    while (a[start] === b[start])
        start++;
    const restsMatch = (skipA, skipB) => a.slice(start + skipA) === b.slice(start + skipB);
    const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start] && restsMatch(2, 2);
    return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}


/***/ })

};
