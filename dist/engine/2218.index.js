export const id = 2218;
export const ids = [2218,5454,3073];
export const modules = {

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


/***/ })

};
