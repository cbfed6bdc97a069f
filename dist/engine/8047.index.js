export const id = 8047;
export const ids = [8047,9676,5454];
export const modules = {

/***/ 79676:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   globMatcher: () => (/* binding */ globMatcher)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_0__);

/** Matches paths as .gitignore does: a pattern with no slash applies at any depth, and `!` excludes. */
function globMatcher(patterns) {
    const anchor = (pattern) => pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    const included = patterns.filter((pattern) => !pattern.startsWith('!')).map(anchor);
    const ignore = patterns
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => anchor(pattern.slice(1)));
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_0___default()(included, { dot: true, nocase: true, ignore });
    return (path) => matches(path);
}


/***/ }),

/***/ 65454:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 41846:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Px: () => (/* binding */ parseFileName),
/* harmony export */   _n: () => (/* binding */ sameFileName),
/* harmony export */   tp: () => (/* binding */ samePythonVersion)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44018);


function samePythonVersion(a, b) {
    return a === b || ((0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(a) !== null && (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(b) !== null && (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.eq)(a, b));
}
function parseFileName(fileName) {
    if (/\.(whl|egg)$/.test(fileName)) {
        const [name = '', version = '', ...tags] = fileName.slice(0, -4).split('-');
        const variant = tags.map((tag) => tag.split('.').sort().join('.')).join('-');
        return { name: (0,_syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name), version: version.replace('_', '+'), variant };
    }
    const [, stem = '', variant = ''] = /^(.*)\.(tar\.\w+|zip|tgz)$/.exec(fileName) ?? [];
    // In old sdists both the name and the version may hold hyphens.
    const split = [...stem.matchAll(/-(?=\d)/g)].find(({ index }) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(stem.slice(index + 1)));
    return split
        ? { name: (0,_syntax_requirements_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(stem.slice(0, split.index)), version: stem.slice(split.index + 1), variant }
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

/***/ 62329:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installedBy: () => (/* binding */ installedBy)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/files/globs.ts
var globs = __webpack_require__(79676);
// EXTERNAL MODULE: ./src/services/pypi/index.ts + 1 modules
var pypi = __webpack_require__(78863);
// EXTERNAL MODULE: ./src/syntax/requirements/pep508.ts
var pep508 = __webpack_require__(44018);
// EXTERNAL MODULE: ./src/suites/integrations/integration.ts
var integration = __webpack_require__(48199);
// EXTERNAL MODULE: ./src/suites/integrations/requirements.ts
var integrations_requirements = __webpack_require__(84093);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
;// CONCATENATED MODULE: ./src/suites/integrations/advisories/markers.ts


/** CPython on 64-bit Linux, where integrations run. */
function linuxEnvironment(pythonVersion) {
    return {
        python_version: pythonVersion,
        python_full_version: `${pythonVersion}.0`,
        implementation_version: `${pythonVersion}.0`,
        implementation_name: 'cpython',
        platform_python_implementation: 'CPython',
        os_name: 'posix',
        sys_platform: 'linux',
        platform_system: 'Linux',
        platform_machine: 'x86_64',
        extra: '',
    };
}
/**
 * Evaluates a PEP 508 marker as `parseRequirement` spells it. A comparison that cannot be decided holds,
 * so that a doubtful package is looked at rather than missed.
 */
function markerHolds(marker, environment) {
    const tokens = marker.match(/"[^"]*"|not in\b|\S+/g) ?? [];
    let at = 0;
    const take = (token) => tokens[at] === token && ++at > 0;
    function anyOf() {
        let holds = allOf();
        while (take('or'))
            holds = allOf() || holds;
        return holds;
    }
    function allOf() {
        let holds = term();
        while (take('and'))
            holds = term() && holds;
        return holds;
    }
    function term() {
        if (take('('))
            return [anyOf(), take(')')][0] === true;
        const [left = '', operator = '', right = ''] = tokens.slice(at, (at += 3));
        const isExtra = left === 'extra' || right === 'extra';
        const [a, b] = [left, right].map((token) => {
            const value = token.startsWith('"')
                ? token.slice(1, -1)
                : Object.hasOwn(environment, token)
                    ? environment[token]
                    : undefined;
            return isExtra && value ? (0,pep508/* normalizeName */.Pc)(value) : value;
        });
        return a === undefined || b === undefined || compare(a, operator, b);
    }
    return anyOf();
}
function compare(left, operator, right) {
    if (operator === 'in' || operator === 'not in')
        return right.includes(left) === (operator === 'in');
    if ((0,pep440.valid)(left) && (0,pep440.validRange)(operator + right))
        return (0,pep440.satisfies)(left, operator + right);
    return operator.startsWith('==') ? left === right : operator === '!=' ? left !== right : true;
}

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/suites/integrations/advisories/resolve.ts






const MAX_PACKAGES = 1000;
const MAX_ROUNDS = 50;
/**
 * The newest releases that the requirements allow, and those of all that they pull in. Each round asks
 * about one more level at once, and picks again where a new bound rules a pick out. Unlike pip, it does not
 * go back to an older parent when two bounds conflict; the first bound wins.
 */
async function resolve(requirements, options) {
    let picks = new Map();
    for (let round = 0; round < MAX_ROUNDS; round++) {
        const wants = wantsOf(requirements, picks, options.environment);
        const next = await Promise.all(wants.map(async (want) => {
            const { name, origin, isDirect } = want;
            return { name, origin, isDirect, release: await pick(want, options) };
        }));
        if (next.length === picks.size && next.every(({ name, release }) => picks.get(name)?.release === release))
            return next;
        picks = new Map(next.map((entry) => [entry.name, entry]));
    }
    throw new errors/* UsageError */.eb(`The versions for ${requirements.path} do not settle in ${MAX_ROUNDS} rounds. Pin them.`);
}
function wantsOf(requirements, picks, environment) {
    const holds = ({ marker }, extra = '') => !marker || markerHolds(marker, { ...environment, extra });
    const wants = new Map();
    const queue = requirements.packages
        .filter((entry) => holds(entry))
        .map((origin) => [origin, origin]);
    for (const [requirement, origin] of queue) {
        const name = (0,pep508/* normalizeName */.Pc)(requirement.name);
        const want = (0,collections/* getOrCreate */.Ic)(wants, name, () => {
            return {
                name,
                origin,
                isDirect: requirement === origin,
                specifiers: [],
                extras: new Set(),
                isFromAddress: false,
            };
        });
        if (wants.size > MAX_PACKAGES)
            throw new errors/* UsageError */.eb(`${requirements.path} pulls in more than the limit of ${MAX_PACKAGES} packages.`);
        want.specifiers.push(requirement.specifier);
        want.isFromAddress ||= requirement.url !== undefined;
        const fresh = ['', ...requirement.extras].filter((extra) => !want.extras.has(extra));
        fresh.forEach((extra) => want.extras.add(extra));
        const release = picks.get(name)?.release;
        if (typeof release !== 'object' || fresh.length === 0)
            continue;
        for (const needed of requirementsIn(release))
            if (fresh.some((extra) => holds(needed, extra)))
                queue.push([needed, origin]);
    }
    for (const bound of requirements.constraints.filter((entry) => holds(entry)))
        wants.get((0,pep508/* normalizeName */.Pc)(bound.name))?.specifiers.unshift(bound.specifier);
    return [...wants.values()];
}
function requirementsIn({ requiresDist = [] }) {
    return requiresDist.flatMap((text) => {
        try {
            return [(0,pep508/* parseRequirement */.pP)(text)];
        }
        catch (error) {
            if (error instanceof positions/* ParseError */.m)
                return [];
            throw error;
        }
    });
}
async function pick(want, { index, isPrivate }) {
    if (want.isFromAddress || isPrivate(want.name))
        return 'not-asked';
    const project = await index.project(want.name);
    if (!project)
        return 'no-project';
    const bounds = (0,collections/* unique */.Am)(want.specifiers).filter(Boolean);
    const version = newest(project, bounds.join(',')) ?? newest(project, bounds[0] ?? '');
    return (version && (await index.release(want.name, version))) || 'no-version';
}
// A popular project has thousands of versions, and many folders ask the same of it.
const answers = new WeakMap();
function newest(project, specifier) {
    const known = answers.get(project) ?? new Map();
    answers.set(project, known);
    return (0,collections/* getOrCreate */.Ic)(known, specifier, () => {
        if (specifier && !(0,pep440.validRange)(specifier))
            return undefined;
        // As with pip, only an exact pin selects a yanked release, and a pre-release is the last resort.
        const versions = project.versions
            .filter(({ version, yanked }) => (0,pep440.valid)(version) && (!yanked || (0,pep508/* pinnedVersion */.V2)(specifier)))
            .map(({ version }) => version);
        const allowed = (prereleases) => (0,pep440.filter)(versions, specifier || '>=0.dev0', { prereleases });
        const stable = allowed(false);
        return (stable.length > 0 ? stable : allowed(true)).reduce((best, version) => (best === undefined || (0,pep440.rcompare)(best, version) > 0 ? version : best), undefined);
    });
}

;// CONCATENATED MODULE: ./src/suites/integrations/advisories/installed.ts








/** What installing the folder's requirements would bring in, by the Python index's metadata. */
const installedBy = (0,integration/* perIntegration */.en)(async (integration) => {
    const requirements = await (0,integrations_requirements/* requirementsOf */.C)(integration);
    if (!requirements)
        return [];
    return resolve(requirements, {
        index: (0,pypi.pythonIndexFor)(integration.context),
        environment: linuxEnvironment(integration.settings['python-version']),
        isPrivate: privateNames(integration),
    });
});
/** The policy promises that `requirements.private` names reach no public service, whichever suite runs. */
function privateNames({ context }) {
    const section = context.policy.sections.requirements;
    const patterns = (0,collections/* isRecord */.u4)(section) && Array.isArray(section.private) ? section.private.map(String) : [];
    return patterns.length > 0 ? (0,globs.globMatcher)(patterns.map(pep508/* normalizeName */.Pc)) : () => false;
}


/***/ })

};
