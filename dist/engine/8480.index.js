export const id = 8480;
export const ids = [8480];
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


/***/ })

};
