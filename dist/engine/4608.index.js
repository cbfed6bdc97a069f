export const id = 4608;
export const ids = [4608,5454,3073];
export const modules = {

/***/ 30618:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ integrityDigests),
/* harmony export */   M6: () => (/* binding */ unescapeUrl),
/* harmony export */   MR: () => (/* binding */ releaseFile),
/* harmony export */   wv: () => (/* binding */ tarballFiles)
/* harmony export */ });
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68726);

/** The digests of a Subresource Integrity value, in hex. A malformed one is kept as written, so it matches nothing. */
function integrityDigests(integrity) {
    return ((0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(integrity)?.match(/\S+/g) ?? []).map((word) => {
        const [, algorithm, base64] = /^([a-z\d]+)-([\w+/=-]+)(?:\?.*)?$/i.exec(word) ?? [];
        return algorithm && base64
            ? `${algorithm.toLowerCase()}:${Buffer.from(base64, 'base64').toString('hex')}`
            : word;
    });
}
/** The one download of an npm package. */
function tarballFiles(url, digests) {
    return url === undefined && digests.length === 0 ? [] : [{ url, digests }];
}
/** One file of a Python release. Its name, when not given, is the last part of its address. */
function releaseFile(name, address, digests) {
    const url = (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(address);
    return {
        fileName: (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(name) ??
            (url &&
                unescapeUrl(url
                    .replace(/[?#].*/s, '')
                    .split('/')
                    .at(-1) ?? '')),
        url,
        digests: digests.flatMap((digest) => (0,_fields_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(digest)?.toLowerCase() ?? []),
    };
}
function unescapeUrl(text) {
    try {
        return decodeURIComponent(text);
    }
    catch {
        return text;
    }
}


/***/ }),

/***/ 68726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ pathSpec),
/* harmony export */   N8: () => (/* binding */ requireLockVersion),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   SJ: () => (/* binding */ unreadEntry),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   a1: () => (/* binding */ refuseConflictMarkers),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   fK: () => (/* binding */ valueAt)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);



function fieldsOf(value) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {};
}
function valueAt(value, keys) {
    return keys.reduce((owner, key) => (Object.hasOwn(fieldsOf(owner), key) ? fieldsOf(owner)[key] : undefined), value);
}
function itemsOf(value) {
    return Array.isArray(value) ? value : [];
}
function textOf(value) {
    return typeof value === 'string' && value !== '' ? value : undefined;
}
/** A section that may be absent. Anything else but a table would hide its packages, so it is refused. */
function sectionOf(value, name, line) {
    if (value === undefined || value === null || (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
        return fieldsOf(value);
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`\`${name}\` is not a table of packages`, { line: line(), column: 1 });
}
function refuseConflictMarkers(text) {
    const marker = /^(?:<{7}|={7}|>{7}|\|{7})(?= |$)/m.exec(text);
    if (marker)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('holds merge-conflict markers', (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(marker.index));
}
/** Refuses a lock file unless the part of its `version` before any dot is one of `known`. */
function requireLockVersion(key, version, known, line) {
    const written = typeof version === 'number' ? String(version) : textOf(version);
    const major = Number(/^\d+(?=\.|$)/.exec(written ?? '')?.[0]);
    if (known.includes(major))
        return major;
    const fault = written === undefined ? `has no \`${key}\`` : `has the unknown \`${key}\` ${written}`;
    throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${fault}; prevet reads ${known.join(', ')}`, { line: line(), column: 1 });
}
function unreadEntry(line, entry, fault) {
    return { line, text: entry, message: `The entry ${fault}.` };
}
/** Nothing for a path that stays in the repository, else a source. */
function pathSpec(path, target, address = target) {
    return (0,_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInRepository */ ._3)(path, target) ? undefined : { kind: 'source', address };
}


/***/ }),

/***/ 14608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecosystem: () => (/* binding */ ecosystem)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _services_http_service_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65454);
/* harmony import */ var _registry_file_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93887);
/* harmony import */ var _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72576);
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30618);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45516);






const isVersion = (text) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(text) !== null;
const isPrerelease = (version) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.explain)(version)?.is_prerelease ?? false;
const publicVersion = (version) => version.replace(/\+.*/s, '');
const ecosystem = {
    name: 'pypi',
    registryName: 'the Python index',
    osv: { name: 'PyPI', spell: _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc },
    serves: 'all',
    code: { language: 'python', publishesBuildOutput: false },
    key: _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc,
    isVersion,
    compare: _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare,
    publicVersion,
    isPrivateBuild: (version) => version.includes('+'),
    sameFile: _registry_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .sameFileName */ ._n,
    allows(range, version) {
        const alternatives = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .alternativesOf */ .c3)(range);
        return alternatives ? (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .rangeAllows */ .Cq)(alternatives, version) : undefined;
    },
    // As pip does: a pre-release only where the range names one, or where nothing else fits.
    newestAllowed(range, { versions }) {
        const alternatives = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .alternativesOf */ .c3)(range) ?? [];
        const allowed = versions
            .filter(({ version }) => isVersion(version) && (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .rangeAllows */ .Cq)(alternatives, version))
            .sort((a, b) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare)(b.version, a.version));
        const live = allowed.filter(({ yanked }) => !yanked);
        const wantsPrerelease = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .floorsOf */ .t9)(alternatives).some(isPrerelease);
        return (live.find(({ version }) => wantsPrerelease || !isPrerelease(version)) ?? live[0] ?? allowed[0])
            ?.version;
    },
    floor: (range) => (0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .floorsOf */ .t9)((0,_ranges_js__WEBPACK_IMPORTED_MODULE_5__/* .alternativesOf */ .c3)(range) ?? []).sort(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.compare)[0],
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(4255)]).then(__webpack_require__.bind(__webpack_require__, 59542))).pythonIndexFor(context),
    homeHosts({ env }) {
        const mirror = (0,_services_http_service_js__WEBPACK_IMPORTED_MODULE_1__.baseFrom)(env, 'PREVET_PYPI_URL');
        return Promise.resolve(['pypi.org', 'files.pythonhosted.org', ...(mirror ? [new URL(mirror).host] : [])]);
    },
    addressFits(url, name, version) {
        const file = (0,_registry_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFileName */ .Px)((0,_common_digests_js__WEBPACK_IMPORTED_MODULE_4__/* .unescapeUrl */ .M6)(url.pathname.split('/').at(-1) ?? ''));
        // Old releases have installers and other files whose names follow no rule.
        if (!file)
            return true;
        return (file.name === (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name) &&
            (0,_registry_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .samePythonVersion */ .tp)(publicVersion(file.version), publicVersion(version)));
    },
    attestations: {
        proveCredential: true,
        subjectFits: (subject, _, file) => (0,_registry_file_names_js__WEBPACK_IMPORTED_MODULE_2__/* .sameFileName */ ._n)(subject, file.fileName),
        isKnownPredicate: ({ predicateType }) => predicateType === 'https://slsa.dev/provenance/v1' ||
            predicateType.endsWith('/attestations/publish/v1'),
    },
    parseRequest(text) {
        const { name, specifier, url } = (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRequirement */ .pP)(text);
        const version = (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_3__/* .pinnedVersion */ .V2)(specifier);
        if (url !== undefined)
            return { name, spec: undefined };
        return {
            name,
            spec: version === undefined ? { kind: 'range', range: specifier } : { kind: 'pin', version },
        };
    },
    popularNames: async () => (await __webpack_require__.e(/* import() */ 5941).then(__webpack_require__.t.bind(__webpack_require__, 65941, 19))).default.join(' ').split(' '),
};


/***/ }),

/***/ 93887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Px: () => (/* binding */ parseFileName),
/* harmony export */   _n: () => (/* binding */ sameFileName),
/* harmony export */   tp: () => (/* binding */ samePythonVersion)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);


function samePythonVersion(a, b) {
    return a === b || ((0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(a) !== null && (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(b) !== null && (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.eq)(a, b));
}
function parseFileName(fileName) {
    if (/\.(whl|egg)$/.test(fileName)) {
        const [name = '', version = '', ...tags] = fileName.slice(0, -4).split('-');
        const variant = tags.map((tag) => tag.split('.').sort().join('.')).join('-');
        return { name: (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name), version: version.replace('_', '+'), variant };
    }
    const [, stem = '', variant = ''] = /^(.*)\.(tar\.\w+|zip|tgz)$/.exec(fileName) ?? [];
    // In old sdists both the name and the version may hold hyphens.
    const split = [...stem.matchAll(/-(?=\d)/g)].find(({ index }) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(stem.slice(index + 1)));
    return split
        ? { name: (0,_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(stem.slice(0, split.index)), version: stem.slice(split.index + 1), variant }
        : null;
}
function sameFileName(a, b) {
    const [left, right] = [parseFileName(a), parseFileName(b)];
    if (!left || !right)
        return a === b;
    return (left.name === right.name &&
        left.variant === right.variant &&
        samePythonVersion(left.version, right.version));
}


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
