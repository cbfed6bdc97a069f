export const id = 8977;
export const ids = [8977];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 74296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Iq: () => (/* binding */ ServiceUnavailable),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   bQ: () => (/* binding */ NotApplicable),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   xd: () => (/* binding */ orOutage)
/* harmony export */ });
/** The user must change something. The message names the cause and the cure; the exit code is 2. */
class UsageError extends Error {
    name = 'UsageError';
}
/** A service gave no usable answer. This is never "not found" and never a pass. */
class ServiceUnavailable extends Error {
    service;
    reason;
    essential;
    name = 'ServiceUnavailable';
    /** @param essential Without this service the run counts as unfinished. */
    constructor(service, reason, essential = false) {
        super(`${service} did not answer (${reason})`);
        this.service = service;
        this.reason = reason;
        this.essential = essential;
    }
}
/** Thrown while gathering facts when a check does not apply. The cell is `skipped` with this message. */
class NotApplicable extends Error {
    blindSpot;
    gist;
    name = 'NotApplicable';
    /** @param blindSpot Set where there was something to look at, and the check did not look. */
    constructor(message, blindSpot, gist) {
        super(message);
        this.blindSpot = blindSpot;
        this.gist = gist;
    }
}
/** Catches an outage as a value, for a check that can say something without the service. */
function orOutage(promise) {
    return promise.catch((error) => {
        if (error instanceof ServiceUnavailable)
            return error;
        throw error;
    });
}
function messageOf(error) {
    return typeof error === 'object' && error !== null && 'message' in error
        ? String(error.message)
        : String(error);
}
/** What to tell the user: the message of an expected error, and the stack of any other. */
function describeFailure(error) {
    if (error instanceof UsageError || error instanceof ServiceUnavailable)
        return error.message;
    return `internal error: ${error instanceof Error ? error.stack : messageOf(error)}`;
}
/** The `code` of a Node system error, such as `ENOENT`. */
function codeOf(error) {
    return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}


/***/ }),

/***/ 72020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   gB: () => (/* binding */ visibleLines),
/* harmony export */   ix: () => (/* binding */ megabytes),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   sK: () => (/* binding */ redactUrls),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

function plural(count, singular, many = `${singular}s`) {
    return `${count} ${count === 1 ? singular : many}`;
}
function truncate(text, limit) {
    // The cut must not leave half of a surrogate pair behind.
    return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** One printable line: white space is folded, and control or invisible characters are spelled out. */
function oneLine(text) {
    if (/^[ -~]*$/.test(text) && !text.includes('  '))
        return text.trim();
    return text
        .replace(/[\t\n\r \u0085\u2028\u2029]+/g, ' ')
        .replace(/[\p{Cc}\p{Cf}]/gu, (char) => `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`)
        .trim();
}
/** Keeps line breaks and tabs, and spells out every other control or invisible character. */
function visibleLines(text) {
    return text.replace(/(?![\n\t])[\p{Cc}\p{Cf}]/gu, oneLine);
}
/** Breaks up what a CI runner would read as a command: `::` at the start of a line, and `##[` anywhere. */
function withoutCommands(text) {
    return text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replaceAll('##[', '## [');
}
/** Keeps the lines of a message, and drops whatever could drive a terminal or a CI runner. */
function printable(message) {
    return withoutCommands(message.split('\n').map(oneLine).join('\n  '));
}
/** "a, b, c and 4 more". */
function listSome(items, limit = 5) {
    const shown = items.slice(0, limit).join(', ');
    return items.length > limit ? `${shown} and ${items.length - limit} more` : shown;
}
/** The candidate nearest to `word`, ignoring case, if one lies within `maxDistance` edits. */
function nearest(word, candidates, maxDistance = Infinity) {
    const wanted = word.slice(0, 200).toLowerCase();
    let best;
    let bestDistance = maxDistance + 1;
    for (const candidate of candidates) {
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(wanted, candidate.toLowerCase());
        if (edits < bestDistance)
            [best, bestDistance] = [candidate, edits];
    }
    return best;
}
/** Orders by code unit, so that output does not depend on the machine's locale. */
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** Hides the user name, password and query of every address in `text`; each may hold a credential. */
function redactUrls(text) {
    return text.replace(/:\/\/[^\s"'`]+/g, (rest) => rest.replace(/^:\/\/(?!git@)[^/]*@/, '://***@').replace(/\?[^#]*/, '?***'));
}
/** A string that is not blank. */
function isText(value) {
    return typeof value === 'string' && value.trim() !== '';
}
function megabytes(bytes) {
    return `${Math.round(bytes / 1024 / 1024)} MB`;
}


/***/ }),

/***/ 83323:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 8140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ REF_CHECK),
/* harmony export */   D: () => (/* binding */ DEFINITION_CHECK)
/* harmony export */ });
const REF_CHECK = {
    kind: 'action_ref',
    label: 'Action commit',
    description: "An action's ref leads to a commit on one of its own branches, and to the version that its comment names.",
    level: 'block',
    rules: {
        'impostor-commit': "The commit is on no branch and has no tag. GitHub serves a fork's commits under the parent's name.",
        'commit-on-no-branch': 'A tag points at a commit that is on no branch. It fails if that tag was moved there from one that is.',
        'commit-not-placed': 'The commit is on none of the branches that were searched, and there are more.',
        'version-comment': 'The comment beside the pin names another version than the commit has.',
        'version-unknown': 'No tag names the commit, so no advisory can be matched to it.',
        'ambiguous-ref': 'The ref is both a branch and a tag.',
        'release-mutable': "The old version's release was immutable, and this one's is not.",
    },
};
const DEFINITION_CHECK = {
    kind: 'action_definition',
    label: 'Action definition',
    description: 'Nothing that changed in an action or a reusable workflow touches the places that use it.',
    level: 'block',
    rules: {
        'definition-missing': 'There is no action or workflow at that path in this version.',
        'definition-runtime': 'It runs on another runtime than before. A newer Node is a note.',
        'definition-hook': 'It has a new step that runs before or after the job, whatever the outcome.',
        'definition-input': 'An input that is passed is gone, a required one is not passed, or a default that is relied on changed.',
        'definition-output': 'An output that is read is gone.',
        'definition-permissions': 'A reusable workflow asks for more permissions than its caller grants.',
        'nested-unpinned': "It newly uses an action or an image by a name that can move, which the caller's pin does not cover.",
        'nested-action': 'An action that it newly uses has a fault of its own.',
    },
};


/***/ }),

/***/ 29983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W1: () => (/* binding */ DEFAULT_ECOSYSTEMS),
  SQ: () => (/* binding */ ECOSYSTEMS),
  Dq: () => (/* binding */ UNPREFIXED),
  K7: () => (/* binding */ listingOf),
  F9: () => (/* binding */ loadEcosystem),
  eZ: () => (/* binding */ namesOf)
});

;// CONCATENATED MODULE: ./src/ecosystems/npm/jsr.ts
function knowingJsr({ reader }) {
    return { reader: { ...reader, read: async (...args) => withJsrSources(await reader.read(...args)) } };
}
/** JSR serves `@scope/name` to npm's clients as `@jsr/scope__name`. It is no package of npm's registry. */
function withJsrSources(manifest) {
    const declarations = manifest.declarations.map((declaration) => {
        const [, scope, name] = /^@jsr\/(.+?)__(.+)$/.exec(declaration.name) ?? [];
        const { spec } = declaration;
        if (!name || spec.kind === 'source')
            return declaration;
        const source = {
            kind: 'source',
            address: `jsr:${spec.kind === 'pin' ? spec.version : spec.range}`,
            place: 'JSR',
        };
        return { ...declaration, name: `@${scope}/${name}`, spec: source, files: undefined };
    });
    return { ...manifest, declarations };
}

;// CONCATENATED MODULE: ./src/ecosystems/npm/index.ts

const listing = {
    name: 'npm',
    purlType: 'npm',
    claims: /^@/,
    formats: [
        { tracks: /(^|\/)package\.json$/, load: () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(4737), __webpack_require__.e(9379)]).then(__webpack_require__.bind(__webpack_require__, 49379)).then(knowingJsr) },
        {
            tracks: /(^|\/)(package-lock|npm-shrinkwrap)\.json$/,
            load: () => __webpack_require__.e(/* import() */ 8150).then(__webpack_require__.bind(__webpack_require__, 78150)).then(knowingJsr),
        },
        { tracks: /(^|\/)pnpm-lock\.yaml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(5715)]).then(__webpack_require__.bind(__webpack_require__, 55715)).then(knowingJsr) },
        { tracks: /(^|\/)yarn\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(6555)]).then(__webpack_require__.bind(__webpack_require__, 6555)).then(knowingJsr) },
        { tracks: /(^|\/)bun\.lock$/, load: () => __webpack_require__.e(/* import() */ 6329).then(__webpack_require__.bind(__webpack_require__, 96329)).then(knowingJsr) },
        {
            tracks: /(^|\/)(pnpm-workspace\.yaml|\.yarnrc\.yml)$/,
            isSettings: true,
            load: () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(4737), __webpack_require__.e(6053)]).then(__webpack_require__.bind(__webpack_require__, 86053)),
        },
        {
            tracks: /(^|\/)(\.npmrc|\.yarnrc|\.?bunfig\.toml)$/,
            isSettings: true,
            load: () => __webpack_require__.e(/* import() */ 9352).then(__webpack_require__.bind(__webpack_require__, 16971)),
        },
        {
            tracks: /(^|\/)patches\/[^/]+\+\d+\.\d+\.\d+[^/]*\.patch$/,
            load: () => __webpack_require__.e(/* import() */ 6730).then(__webpack_require__.bind(__webpack_require__, 16730)),
        },
    ],
    consults: /\.(patch|diff)$/,
    usualNames: ['package.json', 'package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock'],
    load: () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(4737), __webpack_require__.e(2319)]).then(__webpack_require__.bind(__webpack_require__, 92319)),
};

;// CONCATENATED MODULE: ./src/ecosystems/python/index.ts
const REQUIREMENTS_TEXT = {
    tracks: /(^|\/)([^/]*(requirements|constraints)[^/]*|requirements\/.*)((?<!\.(cmake|h|md|rst|ya?ml|json))\.in|\.(txt|lock|pip))$/,
    accepts: /./,
    includesFiles: true,
    load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(4207)]).then(__webpack_require__.bind(__webpack_require__, 54207)),
};
const python_listing = {
    name: 'pypi',
    purlType: 'pypi',
    aliases: ['pip', 'python'],
    formats: [
        { tracks: /(^|\/)pylock\.([^/]+\.)?toml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(3859)]).then(__webpack_require__.bind(__webpack_require__, 93859)) },
        { tracks: /(^|\/)(uv|pdm)\.toml$/, isSettings: true, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2504), __webpack_require__.e(5679)]).then(__webpack_require__.bind(__webpack_require__, 35679)) },
        {
            tracks: /(^|\/)(pyproject|hatch)\.toml$/,
            accepts: /\.toml$/,
            includesFiles: true,
            load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2504), __webpack_require__.e(5679)]).then(__webpack_require__.bind(__webpack_require__, 35679)),
        },
        { tracks: /(^|\/)uv\.lock$|\.py\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(7386)]).then(__webpack_require__.bind(__webpack_require__, 27386)) },
        { tracks: /(^|\/)poetry\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(316)]).then(__webpack_require__.bind(__webpack_require__, 80316)) },
        { tracks: /(^|\/)pdm(\.[^/]+)?\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(2504), __webpack_require__.e(3330)]).then(__webpack_require__.bind(__webpack_require__, 63330)) },
        { tracks: /(^|\/)pipfile$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2504), __webpack_require__.e(2016)]).then(__webpack_require__.bind(__webpack_require__, 12016)) },
        { tracks: /(^|\/)pipfile\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(6362)]).then(__webpack_require__.bind(__webpack_require__, 6362)) },
        { tracks: /(^|\/)setup\.cfg$/, includesFiles: true, load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(5061)]).then(__webpack_require__.bind(__webpack_require__, 35061)) },
        { tracks: /(^|\/)setup\.py$/, load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(7828), __webpack_require__.e(3705)]).then(__webpack_require__.bind(__webpack_require__, 91976)) },
        { tracks: /(^|\/)pip\.(conf|ini)$/, isSettings: true, load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(4861)]).then(__webpack_require__.bind(__webpack_require__, 64861)) },
        {
            accepts: /\.py$/,
            sniffs: { path: /\.pyw?$/, text: /^# \/\/\/ script\s*$/m, line: /^[-+]#/m },
            load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(2504), __webpack_require__.e(3788)]).then(__webpack_require__.bind(__webpack_require__, 23788)),
        },
        {
            accepts: /(^|\/)manifest\.json$/,
            readsManifests: true,
            load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(1793)]).then(__webpack_require__.bind(__webpack_require__, 91793)),
        },
        REQUIREMENTS_TEXT,
    ],
    usualNames: [
        'requirements.txt',
        'constraints.txt',
        'pyproject.toml',
        'uv.lock',
        'poetry.lock',
        'pylock.toml',
    ],
    included: { format: REQUIREMENTS_TEXT, names: /\.(txt|in|pip)$/ },
    load: () => Promise.all(/* import() */[__webpack_require__.e(2504), __webpack_require__.e(4608)]).then(__webpack_require__.bind(__webpack_require__, 14608)),
};

// EXTERNAL MODULE: ./src/ecosystems/actions/checks.ts
var checks = __webpack_require__(8140);
;// CONCATENATED MODULE: ./src/ecosystems/actions/index.ts

const actions_listing = {
    name: 'actions',
    purlType: 'githubactions',
    aliases: ['github-actions', 'github', 'action'],
    nameOfPurl: (path) => path.split('/').slice(0, 2).join('/'),
    checks: [checks/* REF_CHECK */.B, checks/* DEFINITION_CHECK */.D],
    formats: [
        { tracks: /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6781), __webpack_require__.e(5420)]).then(__webpack_require__.bind(__webpack_require__, 29390)) },
    ],
    usualNames: ['action.yml'],
    load: () => __webpack_require__.e(/* import() */ 3757).then(__webpack_require__.bind(__webpack_require__, 33757)),
};

;// CONCATENATED MODULE: ./src/ecosystems/cargo/index.ts
const cargo_listing = {
    name: 'cargo',
    purlType: 'cargo',
    aliases: ['crates.io', 'crates', 'rust'],
    formats: [
        { tracks: /(^|\/)cargo\.toml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(8469), __webpack_require__.e(4737), __webpack_require__.e(8753)]).then(__webpack_require__.bind(__webpack_require__, 28753)) },
        { tracks: /(^|\/)cargo\.lock$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(3292), __webpack_require__.e(8271)]).then(__webpack_require__.bind(__webpack_require__, 48271)) },
        { tracks: /(^|\/)\.cargo\/config(\.toml)?$/, isSettings: true, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(8226)]).then(__webpack_require__.bind(__webpack_require__, 68226)) },
    ],
    usualNames: ['Cargo.toml', 'Cargo.lock'],
    load: () => Promise.all(/* import() */[__webpack_require__.e(8469), __webpack_require__.e(4737), __webpack_require__.e(2470)]).then(__webpack_require__.bind(__webpack_require__, 72470)),
};

;// CONCATENATED MODULE: ./src/ecosystems/composer/index.ts
const composer_listing = {
    name: 'composer',
    purlType: 'composer',
    aliases: ['packagist'],
    formats: [
        { tracks: /(^|\/)composer\.json$/, load: () => __webpack_require__.e(/* import() */ 4707).then(__webpack_require__.bind(__webpack_require__, 34707)) },
        { tracks: /(^|\/)composer\.lock$/, load: () => __webpack_require__.e(/* import() */ 9881).then(__webpack_require__.bind(__webpack_require__, 9881)) },
    ],
    usualNames: ['composer.json', 'composer.lock'],
    load: () => __webpack_require__.e(/* import() */ 6720).then(__webpack_require__.bind(__webpack_require__, 36720)),
};

;// CONCATENATED MODULE: ./src/ecosystems/go/index.ts
const go_listing = {
    name: 'go',
    purlType: 'golang',
    aliases: ['gomod'],
    formats: [{ tracks: /(^|\/)go\.(mod|work)$/, load: () => __webpack_require__.e(/* import() */ 4829).then(__webpack_require__.bind(__webpack_require__, 64829)) }],
    usualNames: ['go.mod'],
    consults: /(^|\/)go\.(work\.)?sum$/,
    load: () => __webpack_require__.e(/* import() */ 8927).then(__webpack_require__.bind(__webpack_require__, 48927)),
};

;// CONCATENATED MODULE: ./src/ecosystems/maven/index.ts
const maven_listing = {
    name: 'maven',
    purlType: 'maven',
    aliases: ['gradle'],
    nameOfPurl: (path) => path.replace('/', ':'),
    formats: [
        { tracks: /(^|\/)(pom\.xml|\.mvn\/extensions\.xml)$/, load: () => Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(3713)]).then(__webpack_require__.bind(__webpack_require__, 83713)) },
        { tracks: /\.versions\.toml$/, load: () => Promise.all(/* import() */[__webpack_require__.e(9605), __webpack_require__.e(6888)]).then(__webpack_require__.bind(__webpack_require__, 86888)) },
        {
            tracks: /(^|\/)([\w-]*gradle\.lockfile|dependency-locks\/[^/]+\.lockfile)$/,
            load: () => __webpack_require__.e(/* import() */ 5655).then(__webpack_require__.bind(__webpack_require__, 48036)),
        },
        { tracks: /[^/]\.gradle(\.kts)?$/, load: () => __webpack_require__.e(/* import() */ 8576).then(__webpack_require__.bind(__webpack_require__, 38576)) },
    ],
    usualNames: ['pom.xml', 'build.gradle', 'build.gradle.kts', 'gradle.lockfile'],
    consults: /(^|\/)gradle\.properties$/,
    load: () => __webpack_require__.e(/* import() */ 6660).then(__webpack_require__.bind(__webpack_require__, 36660)),
};

;// CONCATENATED MODULE: ./src/ecosystems/nuget/index.ts
const nuget_listing = {
    name: 'nuget',
    purlType: 'nuget',
    formats: [
        {
            tracks: /\.((cs|fs|vb)proj|props|targets)$|(^|\/)packages\.config$/,
            load: () => Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(6012)]).then(__webpack_require__.bind(__webpack_require__, 26012)),
        },
        { tracks: /(^|\/)(packages\.([^/]+\.)?lock\.json)$/, load: () => __webpack_require__.e(/* import() */ 1022).then(__webpack_require__.bind(__webpack_require__, 61022)) },
        { tracks: /(^|\/)dotnet-tools\.json$/, load: () => __webpack_require__.e(/* import() */ 1170).then(__webpack_require__.bind(__webpack_require__, 51170)) },
        { tracks: /(^|\/)nuget\.config$/, isSettings: true, load: () => Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(1463)]).then(__webpack_require__.bind(__webpack_require__, 41463)) },
    ],
    usualNames: ['Directory.Packages.props', 'Directory.Build.props', 'packages.lock.json'],
    load: () => __webpack_require__.e(/* import() */ 801).then(__webpack_require__.bind(__webpack_require__, 80801)),
};

;// CONCATENATED MODULE: ./src/ecosystems/rubygems/index.ts
const rubygems_listing = {
    name: 'rubygems',
    purlType: 'gem',
    aliases: ['bundler', 'ruby'],
    formats: [
        { tracks: /(^|[/.])(gemfile(_\w+)?\.lock|gems\.locked)$/, load: () => __webpack_require__.e(/* import() */ 3175).then(__webpack_require__.bind(__webpack_require__, 23175)) },
        { tracks: /(^|[/.])(gemfile|gems\.rb)$|[^/]\.gemspec$/, load: () => __webpack_require__.e(/* import() */ 9271).then(__webpack_require__.bind(__webpack_require__, 29271)) },
    ],
    usualNames: ['Gemfile', 'Gemfile.lock'],
    load: () => __webpack_require__.e(/* import() */ 9582).then(__webpack_require__.bind(__webpack_require__, 99582)),
};

;// CONCATENATED MODULE: ./src/ecosystems/index.ts









const ECOSYSTEMS = [
    python_listing,
    listing,
    actions_listing,
    go_listing,
    cargo_listing,
    maven_listing,
    nuget_listing,
    rubygems_listing,
    composer_listing,
];
/** Those that are read unless the policy lists others. */
const DEFAULT_ECOSYSTEMS = [python_listing.name, listing.name];
/** A package that is named with no prefix belongs to this one, unless another claims it. */
const UNPREFIXED = python_listing;
function namesOf({ name, purlType, aliases = [] }) {
    return [...new Set([name, purlType, ...aliases])];
}
/** By any of its names. */
function listingOf(name) {
    return ECOSYSTEMS.find((listing) => namesOf(listing).includes(name));
}
async function loadEcosystem(listing) {
    return (await listing.load()).ecosystem;
}


/***/ }),

/***/ 24191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ openProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53191);
/* harmony import */ var _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41725);
/* harmony import */ var _suites_commands_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76521);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57903);






/** The project around `cwd`, with its own policy or that in the file `config`. */
async function openProject(options) {
    const { config } = options;
    const workspace = new _suites_commands_cache_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a(options);
    const tree = (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .folderTree */ .jD)(workspace.root);
    const named = config === undefined ? undefined : { config, bytes: await (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readNamedFile */ .wh)(config, 'the policy file') };
    if (named && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(named.config).startsWith('vibe-validate'))
        return { workspace, policy: _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .DEFAULT_POLICY */ .zj, settings: (0,_suites_commands_project_js__WEBPACK_IMPORTED_MODULE_4__/* .readVibeValidate */ .R)(named.bytes, named.config) };
    const policy = await (named ? (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_5__.policyFrom)(named.bytes, named.config) : (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_5__.policyIn)(tree));
    return { workspace, policy, settings: await (0,_suites_commands_project_js__WEBPACK_IMPORTED_MODULE_4__.settingsIn)(policy, tree) };
}


/***/ }),

/***/ 28291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BaseValidator: () => (/* reexport */ api.BaseValidator),
  BooleanValidator: () => (/* reexport */ api.BooleanValidator),
  CodeQLValidator: () => (/* reexport */ api.CodeQLValidator),
  DockerValidator: () => (/* reexport */ api.DockerValidator),
  FileValidator: () => (/* reexport */ api.FileValidator),
  INPUT_TYPES: () => (/* reexport */ types/* TYPE_NAMES */.et),
  NetworkValidator: () => (/* reexport */ api.NetworkValidator),
  NumericValidator: () => (/* reexport */ api.NumericValidator),
  SecurityValidator: () => (/* reexport */ api.SecurityValidator),
  TokenValidator: () => (/* reexport */ api.TokenValidator),
  UsageError: () => (/* reexport */ errors/* UsageError */.eb),
  Validator: () => (/* reexport */ Validator),
  VersionValidator: () => (/* reexport */ api.VersionValidator),
  addNamePattern: () => (/* reexport */ api.addNamePattern),
  checkPackage: () => (/* reexport */ checkPackage),
  checkRequirements: () => (/* reexport */ checkRequirements),
  checkSuite: () => (/* reexport */ checkSuite),
  clearCache: () => (/* reexport */ api.clearCache),
  compareVersions: () => (/* reexport */ compareVersions),
  exitCodeOf: () => (/* reexport */ core_status/* exitCodeOf */.FO),
  explainInput: () => (/* reexport */ explainInput),
  extractErrors: () => (/* reexport */ extractErrors),
  fill: () => (/* reexport */ fill/* fill */.GS),
  findEvent: () => (/* reexport */ events/* findEvent */.M),
  getValidator: () => (/* reexport */ api.getValidator),
  lintWorkflows: () => (/* reexport */ lintWorkflows),
  parseDir: () => (/* reexport */ parseDir),
  parseFile: () => (/* reexport */ parseFile),
  parseText: () => (/* reexport */ parse/* parseText */.r),
  readResults: () => (/* reexport */ readResults),
  registerValidator: () => (/* reexport */ api.registerValidator),
  render: () => (/* reexport */ render),
  runCommand: () => (/* reexport */ runCommand),
  validateCommands: () => (/* reexport */ validateCommands),
  validateInputs: () => (/* reexport */ validateInputs),
  validateRepository: () => (/* reexport */ validateRepository)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/engine/command-project.ts
var command_project = __webpack_require__(24191);
;// CONCATENATED MODULE: ./src/engine/library-commands.ts

/** Runs a shell command, unless it has passed on this tree before. */
async function runCommand(command, options = {}) {
    const { CommandRun } = await Promise.all(/* import() */[__webpack_require__.e(8368), __webpack_require__.e(6460), __webpack_require__.e(7858), __webpack_require__.e(9921)]).then(__webpack_require__.bind(__webpack_require__, 29921));
    const run = new CommandRun(await (0,command_project/* openProject */.U)(options), command, options);
    return run.reusable() ?? run.run();
}
/** Runs the phases and steps that the project configures, unless this tree has a result. */
async function validateCommands(options = {}) {
    const { runValidation } = await Promise.all(/* import() */[__webpack_require__.e(8368), __webpack_require__.e(6460), __webpack_require__.e(7858), __webpack_require__.e(3661)]).then(__webpack_require__.bind(__webpack_require__, 93661));
    return runValidation(await (0,command_project/* openProject */.U)(options), options);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/suites/workflows/disk.ts
var disk = __webpack_require__(80335);
// EXTERNAL MODULE: ./src/engine/local-context.ts
var local_context = __webpack_require__(23279);
;// CONCATENATED MODULE: ./src/engine/library-workflows.ts



/**
 * Runs every rule, as `prevet workflows` does but without waivers, on these files and folders or else on the
 * whole repository. Gives the problems of each file by its path, sorted by position.
 */
async function lintWorkflows(paths = [], options = {}) {
    const { cwd = process.cwd(), offline, env } = options;
    const context = await (0,local_context/* localContext */.N)({ cwd: (0,disk/* projectRoot */.YQ)(cwd) ?? cwd, offline, env });
    const files = paths.length > 0 ? paths.flatMap((path) => (0,disk/* filesAt */.Tl)((0,external_node_path_.resolve)(cwd, path))) : undefined;
    const { problemsIn } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(6032), __webpack_require__.e(4627)]).then(__webpack_require__.bind(__webpack_require__, 74627));
    return problemsIn(context, { ...options, files });
}

// EXTERNAL MODULE: ./src/core/runner.ts + 1 modules
var runner = __webpack_require__(83709);
// EXTERNAL MODULE: ./src/handoff/results.ts
var results = __webpack_require__(14480);
// EXTERNAL MODULE: ./src/engine/formats.ts + 1 modules
var formats = __webpack_require__(71810);
// EXTERNAL MODULE: ./src/engine/suites.ts
var engine_suites = __webpack_require__(21269);
// EXTERNAL MODULE: ./src/ecosystems/index.ts + 10 modules
var ecosystems = __webpack_require__(29983);
;// CONCATENATED MODULE: ./src/engine/library.ts







async function run(name, options, context, defer = 'none') {
    const suites = await (0,engine_suites/* loadSuites */._k)([name]);
    return (0,results/* toResults */.Q)(await (0,runner/* runSuites */.$8)(suites.map((suite) => ({ suite, options })), context, { defer }), suites);
}
/** Vets every dependency that changed since `base` (default: the default branch), as `prevet requirements` does. */
async function checkRequirements(options = {}) {
    return run('requirements', undefined, await (0,local_context/* localContext */.N)({ ...options, needsBase: true }), options.defer);
}
/** Vets one package, given as `name==1.3.0` or `npm:name@1.3.0`, as `prevet package` does. */
async function checkPackage(requirement, options = {}) {
    const packages = [{ requirement, from: options.from }];
    return run('requirements', { packages, description: options.description }, await (0,local_context/* localContext */.N)(options), options.defer);
}
/** Runs one suite on a whole tree, or with `base` on what changed. */
async function checkSuite(name, options = {}) {
    return run(name, undefined, await (0,local_context/* localContext */.N)(options), options.defer);
}
/** Reads the text of a results.json. Throws a `UsageError` that names the line of any fault. */
async function readResults(text, fileName = 'results.json') {
    return (await __webpack_require__.e(/* import() */ 4314).then(__webpack_require__.bind(__webpack_require__, 74314))).parseResults(Buffer.from(text), fileName);
}
/** A report as the command line prints it. `markdown` is the comment. */
async function render(report, format) {
    return (0,formats/* formatReport */.C)(report, await (0,engine_suites/* catalogOf */.Hh)(report), format, { colour: false });
}
/** -1, 0 or 1, by an ecosystem's own order. Undefined if either is no version there, or the two have no order. */
async function compareVersions(ecosystem, a, b) {
    const listing = (0,ecosystems/* listingOf */.K7)(ecosystem);
    if (!listing)
        throw new errors/* UsageError */.eb(`There is no ecosystem "${ecosystem}".`);
    const rules = await (0,ecosystems/* loadEcosystem */.F9)(listing);
    const order = rules.isVersion(a) && rules.isVersion(b) ? rules.compare(a, b) : NaN;
    return Number.isNaN(order) ? undefined : Math.sign(order) || 0;
}

// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
;// CONCATENATED MODULE: ./src/suites/commands/library.ts
/** Finds the errors in a log with the built-in extractors. A stream is read in constant memory. */
async function extractErrors(log, { root = process.cwd(), maxErrors, step, command, exitCode } = {}) {
    const { extractFrom } = await Promise.all(/* import() */[__webpack_require__.e(8368), __webpack_require__.e(6460), __webpack_require__.e(2180)]).then(__webpack_require__.bind(__webpack_require__, 16460));
    return extractFrom(log, { maxErrors, step, command, exitCode, project: { root } });
}

// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/analysis/input-rules/resolve.ts
var resolve = __webpack_require__(19199);
// EXTERNAL MODULE: ./src/suites/inputs/action-folder.ts
var action_folder = __webpack_require__(65902);
// EXTERNAL MODULE: ./src/suites/inputs/validate.ts
var validate = __webpack_require__(75561);
// EXTERNAL MODULE: ./src/suites/inputs/values.ts
var inputs_values = __webpack_require__(85933);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(57524);
// EXTERNAL MODULE: ./src/suites/inputs/custom/api.ts + 3 modules
var api = __webpack_require__(72929);
;// CONCATENATED MODULE: ./src/suites/inputs/library.ts







/** Validates values as the action does. Rejects if a file or a custom validator is broken. */
async function validateInputs(values, action = {}) {
    return (0,validate/* validate */.t)((0,inputs_values/* asInputValues */.PZ)(values, 'The values'), await (0,action_folder/* readActionFolder */.x)(action, context/* silentLogger */.q));
}
/** The type that an input gets, and why. */
async function explainInput(name, action = {}) {
    return (0,resolve/* resolveType */.r)(name, (await (0,action_folder/* readActionFolder */.x)(action, context/* silentLogger */.q)).spec);
}

// EXTERNAL MODULE: ./src/syntax/workflow/events.ts
var events = __webpack_require__(84000);
// EXTERNAL MODULE: ./src/suites/workflows/parse.ts
var parse = __webpack_require__(66547);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/suites/workflows/custom.ts
var workflows_custom = __webpack_require__(25781);
// EXTERNAL MODULE: ./src/suites/workflows/facts/bundled.ts + 1 modules
var bundled = __webpack_require__(31786);
;// CONCATENATED MODULE: ./src/suites/workflows/fields.ts
/** The path, such as `jobs.build.steps[2].run`, of the key or item that is written at `pos`. */
function fieldAt(root, pos) {
    let path = '';
    for (let node = root; node?.kind === 'mapping' || node?.kind === 'sequence';) {
        if (node.kind === 'sequence') {
            const index = node.items.findLastIndex((item) => item.pos.idx <= pos.idx);
            if (index >= 0)
                path += `[${index}]`;
            node = node.items[index];
        }
        else {
            const entry = node.entries.findLast(({ key }) => key.pos.idx <= pos.idx);
            if (entry)
                path += `${path && '.'}${entry.key.string}`;
            node = entry?.value;
        }
    }
    return path;
}
/** For a key that is missing or one too many: a step stands for itself, though `pos` is that of one of its keys. */
function ownerAt(root, pos) {
    return fieldAt(root, pos).replace(/(?<=\])\.[^.]+$/, '');
}

// EXTERNAL MODULE: ./src/suites/workflows/rules/action-inputs.ts
var action_inputs = __webpack_require__(41464);
// EXTERNAL MODULE: ./src/suites/workflows/rules/index.ts + 16 modules
var workflows_rules = __webpack_require__(41072);
// EXTERNAL MODULE: ./src/suites/workflows/rules/runners.ts + 1 modules
var runners = __webpack_require__(13661);
// EXTERNAL MODULE: ./src/suites/workflows/sift.ts
var sift = __webpack_require__(36564);
// EXTERNAL MODULE: ./src/suites/workflows/walk.ts
var walk = __webpack_require__(1355);
;// CONCATENATED MODULE: ./src/suites/workflows/validator.ts













/** Reads a workflow or an action. Throws only if the file cannot be opened. */
function parseFile(path) {
    return (0,parse/* parseText */.r)((0,decode/* decode */.D)((0,disk/* readBytes */.io)(path)).text, path);
}
/** The workflows and actions at any depth of a folder, by their paths from it. */
function parseDir(dir) {
    return Object.fromEntries((0,disk/* filesAt */.Tl)(dir).map(({ path, bytes }) => [
        (0,folder/* toPosix */.d7)((0,external_node_path_.relative)(dir, path)) || path,
        (0,parse/* parseText */.r)((0,decode/* decode */.D)(bytes).text, path),
    ]));
}
/** Checks files that are already parsed. It opens no other file and no connection. */
class Validator {
    options;
    #errors = [];
    #custom;
    constructor(options = {}) {
        this.options = options;
        this.#custom = [...(options.rules ?? [])];
    }
    addRule(rule) {
        this.#custom.push(rule);
        return this;
    }
    /** Empty if the file is valid. */
    validate(file) {
        const { actions, security, strict, runnerLabels, configVariables, warnings = security || strict, } = this.options;
        const rules = [
            ...workflows_rules/* RULES */.y.syntax.filter((rule) => rule !== runners/* runners */.a || runnerLabels),
            ...(actions ? [action_inputs/* actionInputs */.e] : []),
            ...(security ? workflows_rules/* RULES */.y.security : []),
            ...(strict ? workflows_rules/* RULES */.y.strict : []),
        ];
        const facts = {
            file,
            used: new Map(actions ? (0,walk/* usesOf */.MZ)(file).map(({ string }) => [string, (0,bundled/* bundled */.v)(string)]) : []),
            missingFiles: new Set(),
            runnerLabels: runnerLabels ?? [],
            variables: configVariables,
        };
        const builtIn = (0,sift/* sift */.p)(file, rules.map((rule) => rule.check(facts))).problems.filter(({ level }) => warnings || level === 'error');
        const custom = file.root ? (0,workflows_custom/* customProblems */.C)(this.#custom, file) : [];
        return (this.#errors = [...builtIn, ...custom].map((problem) => toValidationError(file, problem)));
    }
    /** The errors of each workflow and action under `dir`, by path. Clean files are left out. */
    validateRepository(dir) {
        const results = Object.entries(parseDir(dir)).map(([path, file]) => [path, this.validate(file)]);
        this.#errors = results.flatMap(([, errors]) => errors);
        return Object.fromEntries(results.filter(([, errors]) => errors.length > 0));
    }
    /** Whether the last call found no error. */
    isValid() {
        return this.#errors.every(({ level }) => level !== 'error');
    }
}
function validateRepository(dir, options) {
    return new Validator(options).validateRepository(dir);
}
function toValidationError({ root }, { pos, level, desc, rule, remedy, field }) {
    const path = field ?? (rule === 'missing-key' ? ownerAt : fieldAt)(root, pos);
    const suggestion = remedy ?? `Correct ${path ? `\`${path}\`` : 'the file'} at line ${pos.line}.`;
    return { field: path, message: desc, suggestion, rule, level: level === 'warning' ? level : 'error', pos };
}

;// CONCATENATED MODULE: ./src/suites/workflows/library.ts




;// CONCATENATED MODULE: ./src/index.ts











/***/ }),

/***/ 68837:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ GitFailure),
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);




/** Set by git for its hooks. They would turn every command here on the user's own index. */
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/;
const NO_GIT = 'git is not installed';
/** git refused. The cache is then done without, and the commands still run. */
class GitFailure extends _core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb {
    name = 'GitFailure';
}
/** The repository that holds `cwd`. Undefined outside one. */
function openRepository(cwd, env, log) {
    const base = Object.fromEntries(Object.entries(env).filter(([name]) => !HOOK_VARIABLES.test(name)));
    const gitIn = (folder, args, options = {}) => {
        const { input } = options;
        const run = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('git', args, {
            cwd: folder,
            env: { ...base, ...options.env },
            input,
            maxBuffer: Infinity,
        });
        if (run.status === 0)
            return run.stdout;
        if ((0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(run.error) === 'ENOENT')
            throw new GitFailure(NO_GIT);
        throw new GitFailure(run.error?.message ?? (run.stderr.toString().trim().split('\n', 1)[0] || 'git was stopped'));
    };
    try {
        const [top = '', gitDir = ''] = gitIn(cwd, ['rev-parse', '--show-toplevel', '--absolute-git-dir'])
            .toString()
            .split('\n');
        const root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(top);
        return { root, gitDir, git: (args, options) => gitIn(root, args, options) };
    }
    catch (error) {
        if (error instanceof GitFailure && error.message === NO_GIT && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cwd, '.git')))
            log?.warning(`The cache is not used: ${NO_GIT}`);
        return undefined;
    }
}


/***/ }),

/***/ 41725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/commands/cache/repository.ts
var cache_repository = __webpack_require__(68837);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/suites/commands/cache/overlooked.ts


const CONVERSIONS = ['text', 'eol', 'crlf', 'ident', 'filter', 'working-tree-encoding'];
/** Above this, as for a file in Git LFS, its size and time stand for its content. */
const MAX_HASHED_BYTES = 16 * 1024 * 1024;
const fields = (output) => output.split('\0').filter(Boolean);
function convertsEveryFile(git) {
    try {
        return !/^(?:false|no|off|0)$/i.test(git(['config', '--get', 'core.autocrlf']).trim());
    }
    catch (error) {
        if (error instanceof cache_repository/* GitFailure */.X)
            return false;
        throw error;
    }
}
function convertedFiles(git) {
    const paths = fields(git(['ls-files', '-z']));
    if (paths.length === 0 || convertsEveryFile(git))
        return paths;
    const rows = git(['check-attr', '-z', '--stdin', '--all'], paths).matchAll(/([^\0]*)\0([^\0]*)\0([^\0]*)\0/g);
    const converted = [...rows].filter(([, , name = '', value]) => CONVERSIONS.includes(name) && value !== 'unset');
    return [...new Set(converted.map(([, path = '']) => path))];
}
const cQuoted = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
/** What is on disk and not in git's tree: the bytes of files that git converts, and empty folders. */
function overlookedByGit(git, onDisk) {
    const [small, large] = [[], []];
    for (const path of convertedFiles(git)) {
        const info = (0,external_node_fs_.lstatSync)(onDisk(path), { throwIfNoEntry: false });
        if (!info?.isFile())
            continue;
        if (info.size <= MAX_HASHED_BYTES)
            small.push(path);
        else
            large.push(`${info.size} ${info.mtimeMs} ${path}`);
    }
    const digests = small.length > 0 ? [git(['hash-object', '--no-filters', '--stdin-paths'], small.map(cQuoted), '\n')] : [];
    const emptyUnder = (folder) => {
        const entries = (0,external_node_fs_.readdirSync)(onDisk(folder), { withFileTypes: true, encoding: 'latin1' });
        if (entries.length === 0)
            return [folder];
        return entries.every((entry) => entry.isDirectory())
            ? entries.flatMap(({ name }) => emptyUnder(`${folder}${name}/`))
            : [];
    };
    const untracked = fields(git(['ls-files', '-z', '--others', '--directory', '--exclude-standard']));
    return [...digests, ...large, ...untracked.filter((path) => path.endsWith('/')).flatMap(emptyUnder)];
}

;// CONCATENATED MODULE: ./src/suites/commands/cache/tree-hash.ts





/** Whatever git is told to overlook, the key must see. */
const SETTINGS = [
    ...['splitIndex=false', 'fsmonitor=false', 'safecrlf=false', 'ignoreStat=false', 'untrackedCache=false'],
    ...['trustCtime=true', 'checkStat=default'],
    ...(process.platform === 'win32' ? [] : ['fileMode=true']),
    ...(process.platform === 'linux' ? ['ignoreCase=false'] : []),
].flatMap((setting) => ['-c', `core.${setting}`]);
/**
 * The id of the tree that `git add --all && git write-tree` would give, mixed with those of submodules and with
 * what git overlooks. It works on a copy of the index, and stores no file's content in the repository. Throws `GitFailure`.
 */
function treeHashOf(repository, env) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-index-'));
    const index = (0,external_node_path_.join)(folder, 'index');
    // Paths stay bytes, one to a character, since a name need not be UTF-8.
    const git = (args, paths, separator = '\0') => repository
        .git([...SETTINGS, ...args], {
        env: { GIT_INDEX_FILE: index },
        input: paths && Buffer.from(paths.map((path) => path + separator).join(''), 'latin1'),
    })
        .toString('latin1');
    const update = (flags, paths) => void (paths.length > 0 && git(['update-index', ...flags, '-z', '--stdin'], paths));
    const onDisk = (path) => (0,external_node_path_.join)(repository.root, Buffer.from(path, 'latin1').toString());
    try {
        copyIndex((0,external_node_path_.join)(repository.gitDir, 'index'), index);
        const listing = git(['ls-files', '-z', '-v', '--stage', '--modified', '--others', '--exclude-standard']);
        const { changed, unwatched, nested } = sortEntries(listing);
        const present = unwatched
            .filter(({ path, isSparse }) => !isSparse || (0,external_node_fs_.existsSync)(onDisk(path)))
            .map(({ path }) => path);
        update(['--force-remove'], present);
        update(['--add', '--remove', '--replace', '--info-only'], [...changed, ...present]);
        const tree = git(['write-tree', '--missing-ok']).trim();
        const inner = nested
            .filter((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(onDisk(path), '.git')))
            .map((path) => {
            const submodule = (0,cache_repository/* openRepository */.h)(onDisk(path), env);
            if (!submodule || submodule.root === repository.root)
                throw new cache_repository/* GitFailure */.X(`cannot read the repository in ${path}`);
            return `${treeHashOf(submodule, env)} ${path}`;
        });
        const root = Buffer.from(`${repository.root}/`);
        const more = [
            ...inner,
            ...overlookedByGit(git, (path) => Buffer.concat([root, Buffer.from(path, 'latin1')])),
        ];
        return more.length === 0 ? tree : git(['hash-object', '--stdin'], [tree, ...more]).trim();
    }
    finally {
        for (const name of (0,external_node_fs_.readdirSync)(folder))
            (0,external_node_fs_.unlinkSync)((0,external_node_path_.join)(folder, name));
        (0,external_node_fs_.rmdirSync)(folder);
    }
}
// git rereads a file that is as new as the index, since it may have changed unseen. The copy must be no newer.
function copyIndex(source, target) {
    const info = (0,external_node_fs_.statSync)(source, { throwIfNoEntry: false });
    if (!info)
        return;
    (0,external_node_fs_.copyFileSync)(source, target);
    (0,external_node_fs_.utimesSync)(target, info.atime, Math.floor(info.mtimeMs / 1000));
}
/** Nearly all entries are plain tracked files, of which the index already says everything. */
const NOTABLE_ENTRY = /(?<![^\0])(?!H 1[02])[^\0]+/g;
function sortEntries(listing) {
    const [changed, nested] = [new Set(), new Set()];
    const unwatched = [];
    for (const entry of listing.match(NOTABLE_ENTRY) ?? []) {
        const tag = entry.charAt(0);
        const path = entry.slice(tag === '?' ? 2 : entry.indexOf('\t') + 1);
        if (tag === '?')
            (path.endsWith('/') ? nested : changed).add(path);
        else if (entry.startsWith('160000', 2))
            nested.add(path);
        if (/[Shs]/.test(tag))
            unwatched.push({ path, isSparse: tag !== 'h' });
        else if (/[CM]/i.test(tag))
            changed.add(path);
    }
    // Tracked paths come first, so that a file is out of the way of the folder that took its place.
    return { changed: [...changed].reverse(), unwatched, nested: [...nested].sort() };
}

;// CONCATENATED MODULE: ./src/suites/commands/cache/workspace.ts






/** The folder in which commands run, and its cache. Trouble with the cache is a warning, never a verdict. */
class Workspace {
    cwd;
    root;
    env;
    log;
    repository;
    constructor({ cwd = '.', env = process.env, log = context/* silentLogger */.q }) {
        try {
            this.cwd = (0,external_node_fs_.realpathSync)((0,external_node_path_.resolve)(cwd));
        }
        catch {
            throw new errors/* UsageError */.eb(`There is no folder ${cwd}.`);
        }
        this.env = env;
        this.log = log;
        this.repository = (0,cache_repository/* openRepository */.h)(this.cwd, env, log);
        this.root = this.repository?.root ?? this.cwd;
    }
    /** Null where there is no cache. */
    treeHash() {
        try {
            return this.repository ? treeHashOf(this.repository, this.env) : null;
        }
        catch (error) {
            this.log.warning(`The cache is not used: ${(0,errors/* messageOf */.bD)(error)}`);
            return null;
        }
    }
    /** Whether a result of a run that started on `tree` speaks for that tree. */
    isStill(tree) {
        if (this.treeHash() === tree)
            return true;
        this.log.warning('Files changed during the run, so its result is not recorded. Have git ignore what the commands write.');
        return false;
    }
    async tryToRecord(write) {
        await write.catch((error) => this.log.warning(`The result was not recorded: ${(0,errors/* messageOf */.bD)(error)}`));
    }
}


/***/ }),

/***/ 76521:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ readVibeValidate),
/* harmony export */   planOf: () => (/* binding */ planOf),
/* harmony export */   settingsIn: () => (/* binding */ settingsIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _syntax_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32193);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79087);




const VIBE_VALIDATE_FILE = 'vibe-validate.config.yaml';
/** The policy's section, else vibe-validate's file. */
async function settingsIn(policy, tree) {
    const section = policy.sections.commands;
    const own = section ? _settings_js__WEBPACK_IMPORTED_MODULE_3__/* .settings */ .W.parse(section) : {};
    const bytes = own.validation ? null : await tree.read(VIBE_VALIDATE_FILE);
    if (!bytes)
        return own;
    const theirs = readVibeValidate(bytes, VIBE_VALIDATE_FILE);
    return { validation: theirs.validation, extractors: own.extractors ?? theirs.extractors };
}
function planOf({ validation }) {
    if (validation)
        return validation;
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`No commands are configured. List them under commands.validation.phases in ${_core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$}, or in ${VIBE_VALIDATE_FILE}.`);
}
function readVibeValidate(bytes, fileName) {
    return (0,_syntax_config_js__WEBPACK_IMPORTED_MODULE_2__/* .validateConfig */ .$r)((0,_syntax_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfig */ .Xg)(bytes, fileName), fileName, _settings_js__WEBPACK_IMPORTED_MODULE_3__/* .vibeValidateFile */ .x);
}


/***/ }),

/***/ 79087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ settings),
/* harmony export */   x: () => (/* binding */ vibeValidateFile)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1);
/** Node's timers hold no more than this. */
const milliseconds = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()
    .positive()
    .max(2 ** 31 - 1);
const trust = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['full', 'sandbox']);
const step = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    name: text,
    command: text.describe('Run by the shell.'),
    description: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    timeout: milliseconds.optional().describe("In milliseconds. Default: the phase's."),
    continueOnError: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false).describe('A failure is reported, and does not fail the run.'),
    env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()])).default({}),
    cwd: text.optional().describe("From the repository's root."),
    runScope: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['ci', 'local'])
        .optional()
        .describe('Run only where `CI` is set, or only where it is not.'),
});
const phase = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    name: text,
    parallel: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false),
    failFast: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe('The first step that fails stops the others of this phase.'),
    timeout: milliseconds.default(300_000).describe('For each step, in milliseconds.'),
    steps: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step).min(1),
});
const external = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ path: text.optional(), package: text.optional(), trust: trust.default('sandbox') })
    .refine((entry) => !entry.path !== !entry.package, 'give either `path` or `package`'));
const category = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ trust: trust.optional(), disable: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text).default([]) });
const settings = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    validation: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        failFast: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe('The first phase that fails stops the later ones.'),
        phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(phase).min(1).describe('Run in order.'),
    })
        .optional(),
    extractors: zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (Array.isArray(value) ? { external: value } : value), zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        builtins: category.optional(),
        localPlugins: category.optional(),
        external: external.optional(),
    }))
        .optional()
        .describe('Plugins to load, and extractors to turn off.'),
    git: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ mainBranch: text.optional() })
        .optional()
        .describe("Accepted for vibe-validate's sake, and unused."),
});
const unused = zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional();
/** vibe-validate's own file. Its keys for features that prevet lacks are let through. */
const vibeValidateFile = settings.extend({
    $schema: unused,
    git: unused,
    ci: unused,
    hooks: unused,
    locking: unused,
    developerFeedback: unused,
});


/***/ }),

/***/ 72929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BaseValidator: () => (/* reexport */ BaseValidator),
  BooleanValidator: () => (/* reexport */ BooleanValidator),
  CodeQLValidator: () => (/* reexport */ CodeQLValidator),
  DockerValidator: () => (/* reexport */ DockerValidator),
  FileValidator: () => (/* reexport */ FileValidator),
  NetworkValidator: () => (/* reexport */ NetworkValidator),
  NumericValidator: () => (/* reexport */ NumericValidator),
  SecurityValidator: () => (/* reexport */ SecurityValidator),
  TokenValidator: () => (/* reexport */ TokenValidator),
  VersionValidator: () => (/* reexport */ VersionValidator),
  addNamePattern: () => (/* reexport */ names/* addNamePattern */.Rd),
  clearCache: () => (/* reexport */ clearCache),
  getValidator: () => (/* reexport */ getValidator),
  registerValidator: () => (/* reexport */ registerValidator)
});

// EXTERNAL MODULE: ./src/analysis/input-rules/names.ts
var names = __webpack_require__(16859);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/analysis/input-rules/check-value.ts
var check_value = __webpack_require__(53431);
// EXTERNAL MODULE: ./src/analysis/input-rules/expressions.ts
var expressions = __webpack_require__(37948);
// EXTERNAL MODULE: ./src/analysis/input-rules/resolve.ts
var resolve = __webpack_require__(19199);
// EXTERNAL MODULE: ./src/analysis/input-rules/rules-file.ts
var rules_file = __webpack_require__(65379);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/files.ts
var files = __webpack_require__(18278);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/index.ts + 6 modules
var types = __webpack_require__(57524);
// EXTERNAL MODULE: ./src/suites/inputs/judge.ts
var judge = __webpack_require__(9424);
// EXTERNAL MODULE: ./src/suites/inputs/values.ts
var values = __webpack_require__(85933);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/base-validator.ts









/**
 * Each `validate…` method adds a sentence to `errors` and gives false if the value is bad. A blank value
 * and a `${{ }}` expression pass, and no sentence shows a secret.
 */
class BaseValidator {
    actionType;
    spec;
    errors = [];
    /** @param spec The action's own files. prevet sets it on a validator that it loads. */
    constructor(actionType = '', spec = {}) {
        this.actionType = actionType;
        this.spec = spec;
    }
    /** Override this. As it stands it checks by rules and names, which `super.validateInputs` keeps. */
    validateInputs(inputs) {
        return this.validateByConventions(inputs);
    }
    validateByConventions(inputs) {
        const isComplete = this.validateRequiredInputs(inputs);
        const invalid = (0,judge/* invalidValues */.ev)((0,values/* effectiveValues */.yW)(inputs, this.spec), this.spec);
        for (const { message } of invalid)
            this.addError(message);
        return isComplete && invalid.length === 0;
    }
    validateRequiredInputs(inputs) {
        const missing = (0,judge/* missingInputs */.US)(this.getRequiredInputs(), (0,values/* effectiveValues */.yW)(inputs, this.spec), this.spec);
        for (const { message } of missing)
            this.addError(message);
        return missing.length === 0;
    }
    validateRequired(value, name = 'input') {
        if ((0,check_value/* isBlank */.z3)((0,values/* textOf */.b6)(value)))
            this.addError((0,check_value/* missingMessage */.E2)(name));
        return !(0,check_value/* isBlank */.z3)((0,values/* textOf */.b6)(value));
    }
    /** Checks a value against any type that a rules.yml can name. An unknown type throws. */
    validateType(type, value, name = 'input') {
        return this.validateForm((0,types/* typeNamed */.wo)(type), value, name);
    }
    validatePathSecurity(path, name = 'path') {
        return this.validateForm({ expected: 'a relative path without `..`', accepts: files/* staysInside */.No }, path, name);
    }
    validateSecurityPatterns(value, name = 'input') {
        return this.validateType('security_patterns', value, name);
    }
    validateEnum(value, second, third = 'input', { caseSensitive = false } = {}) {
        const [name, choices] = typeof second === 'string' ? [second, third] : [third, second];
        if (typeof name !== 'string' || typeof choices === 'string') {
            throw new TypeError("validateEnum takes a value, the input's name and a list of choices");
        }
        const fold = (text) => (caseSensitive ? text : text.toLowerCase());
        const accepts = (text) => choices.some((choice) => fold(choice) === fold(text));
        return this.validateForm({ expected: `one of ${choices.join(', ')}`, accepts }, value, name);
    }
    /** Checks a form of your own. `expected` completes "must be …". */
    validateForm(form, value, name = 'input') {
        const message = (0,check_value/* rejectionOf */.h2)(name, (0,values/* textOf */.b6)(value), form);
        if (message !== undefined)
            this.addError(message);
        return message === undefined;
    }
    isGithubExpression(value) {
        return (0,expressions/* withoutExpressions */.U)((0,values/* textOf */.b6)(value)) !== undefined;
    }
    addError(message) {
        this.errors.push(message);
    }
    clearErrors() {
        this.errors = [];
    }
    hasErrors() {
        return this.errors.length > 0;
    }
    /** Moves another validator's errors to this one. True if it had none. */
    mergeErrors(other) {
        const moved = other.errors.splice(0);
        this.errors.push(...moved);
        return moved.length === 0;
    }
    getRequiredInputs() {
        return (0,resolve/* requiredInputs */.ZI)(this.spec);
    }
    /** The type of each input that the action's files name, if it has one. */
    getValidationRules() {
        const { action, rules } = this.spec;
        const named = new Map([
            ...(rules?.conventions ?? []),
            ...(rules?.overrides ?? []),
            ...(action?.inputs ?? []),
        ]);
        const types = [...named.values()].map(({ name }) => [name, (0,resolve/* resolveType */.r)(name, this.spec).type]);
        return Object.fromEntries(types.filter(([, type]) => type !== null));
    }
    /** The rules file as plain data. With a path, that file is read and used from then on. */
    loadRules(path) {
        if (path !== undefined)
            this.spec = { ...this.spec, rules: (0,rules_file/* parseRulesFile */.rb)((0,external_node_fs_.readFileSync)(path), path) };
        return this.spec.rules?.written ?? {};
    }
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/inputs/custom/registered.ts
var registered = __webpack_require__(46887);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/registry.ts





const instances = new Map();
/** From now on, this class validates the action of that name, unless its folder has a custom validator. */
function registerValidator(actionType, validator) {
    if (typeof validator !== 'function')
        throw new errors/* UsageError */.eb('registerValidator takes a name and a class.');
    registered/* registered */.H.set((0,names/* normalizeName */.Pc)(actionType), validator);
    instances.delete((0,names/* normalizeName */.Pc)(actionType));
}
/** One instance for each name: of the registered class, else one that checks by names. It keeps its errors. */
function getValidator(actionType) {
    const key = (0,names/* normalizeName */.Pc)(actionType);
    return (0,collections/* getOrCreate */.Ic)(instances, key, () => new (registered/* registered */.H.get(key) ?? BaseValidator)(actionType));
}
/** Forgets the instances. What was registered stays. */
function clearCache() {
    instances.clear();
}

// EXTERNAL MODULE: ./src/analysis/input-rules/types/numbers.ts
var numbers = __webpack_require__(34495);
;// CONCATENATED MODULE: ./src/suites/inputs/custom/validators.ts


function checkOf(validator, type) {
    return (value, name = type) => validator.validateType(type, value, name);
}
class BooleanValidator extends BaseValidator {
    validateBoolean = checkOf(this, 'boolean');
}
class VersionValidator extends BaseValidator {
    validateSemanticVersion = checkOf(this, 'semantic_version');
    validateStrictSemanticVersion = checkOf(this, 'strict_semantic_version');
    validateNoPrefixVersion = checkOf(this, 'no_prefix_version');
    validateCalverVersion = checkOf(this, 'calver_version');
    validateFlexibleVersion = checkOf(this, 'flexible_version');
    validateNodeVersion = checkOf(this, 'node_version');
    validatePythonVersion = checkOf(this, 'python_version');
    validateGoVersion = checkOf(this, 'go_version');
    validatePhpVersion = checkOf(this, 'php_version');
    validateDotnetVersion = checkOf(this, 'dotnet_version');
    validateTerraformVersion = checkOf(this, 'terraform_version');
}
class TokenValidator extends BaseValidator {
    validateGithubToken = checkOf(this, 'github_token');
    validateNpmToken = checkOf(this, 'npm_token');
    validateDockerToken = checkOf(this, 'docker_token');
    validatePassword = checkOf(this, 'password');
}
class NumericValidator extends BaseValidator {
    validateInteger = checkOf(this, 'integer');
    validatePositiveInteger = checkOf(this, 'positive_integer');
    validateNonNegativeInteger = checkOf(this, 'non_negative_integer');
    /** Both ends are included. */
    validateRange(value, min, max, name = 'number') {
        return this.validateForm((0,numbers/* numericRange */.F)(min, max), value, name);
    }
}
class FileValidator extends BaseValidator {
    validateFilePath = checkOf(this, 'file_path');
    validateYamlFile = checkOf(this, 'yaml_file');
    validateJsonFile = checkOf(this, 'json_file');
    validateConfigFile = checkOf(this, 'config_file');
    validatePathList = checkOf(this, 'path_list');
    validateFileExtensions = checkOf(this, 'file_extensions');
    validateBranchName = checkOf(this, 'branch_name');
}
class NetworkValidator extends BaseValidator {
    validateUrl = checkOf(this, 'url');
    validateEmail = checkOf(this, 'email');
    validateHostname = checkOf(this, 'hostname');
    validateIpAddress = checkOf(this, 'ip_address');
    validatePort = checkOf(this, 'port');
    validateUsername = checkOf(this, 'username');
    validateScope = checkOf(this, 'scope');
}
class DockerValidator extends BaseValidator {
    validateImageName = checkOf(this, 'docker_image_name');
    validateTag = checkOf(this, 'docker_tag');
    validateArchitectures = checkOf(this, 'docker_architectures');
    validateRegistry = checkOf(this, 'docker_registry');
    validateCacheMode = checkOf(this, 'cache_mode');
    validateSbomFormat = checkOf(this, 'sbom_format');
    validateNamespace = checkOf(this, 'namespace');
    validatePrefix = checkOf(this, 'prefix');
}
class SecurityValidator extends BaseValidator {
    validateNoInjection = checkOf(this, 'no_injection');
    validateSafeCommand = checkOf(this, 'safe_command');
    validateSafeEnv = checkOf(this, 'safe_env');
    validateNoSecrets = checkOf(this, 'no_secrets');
    validateRegexPattern = checkOf(this, 'regex_pattern');
}
class CodeQLValidator extends BaseValidator {
    validateCodeqlLanguage = checkOf(this, 'codeql_language');
    validateCodeqlQueries = checkOf(this, 'codeql_queries');
    validateCodeqlPacks = checkOf(this, 'codeql_packs');
    validateCodeqlBuildMode = checkOf(this, 'codeql_build_mode');
    validateCodeqlConfig = checkOf(this, 'codeql_config');
    validateCategoryFormat = checkOf(this, 'category_format');
}

;// CONCATENATED MODULE: ./src/suites/inputs/custom/api.ts
// What a custom validator can import from "prevet", whether or not the package is installed.






/***/ }),

/***/ 80335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tl: () => (/* binding */ filesAt),
/* harmony export */   YQ: () => (/* binding */ projectRoot),
/* harmony export */   io: () => (/* binding */ readBytes),
/* harmony export */   u0: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74296);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(409);
/* harmony import */ var _files_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53191);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43632);








/** The nearest folder, from `start` upward, that holds `.github/workflows` or is a git repository. */
function projectRoot(start) {
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start);
    if (['.github/workflows', '.git'].some((mark) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, mark))))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder ? undefined : projectRoot((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder));
}
function readBytes(path) {
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size > _files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_FILE_BYTES */ .gZ)
            throw new Error('it is larger than the limit of 100 MB');
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Cannot read ${path}: ${(0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'there is no such file' : (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}.`);
    }
}
function yamlFilesUnder(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory())
            return ['.git', 'node_modules'].includes(entry.name) ? [] : yamlFilesUnder(path);
        return /\.ya?ml$/i.test(entry.name) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
/** A file itself, or the workflows and actions at any depth of a folder. */
function filesAt(path) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
        return [{ path, bytes: readBytes(path) }];
    return yamlFilesUnder(path)
        .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)
        .map((file) => ({ path: file, bytes: readBytes(file) }))
        .filter((file) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .looksLikeActionFile */ .Mt)((0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file.path)), (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D)(file.bytes).text));
}
/** Places each file in its own repository, where local actions and actionlint's configuration are found. */
function sourcesOf({ tree, workspace }, files) {
    const trees = new Map(tree.root ? [[tree.root, tree]] : []);
    const roots = new Map();
    return [...new Map(files.map((file) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(file.path), file]))].map(([absolute, { path, bytes }]) => {
        const [folder, isOwn] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute), (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(workspace, absolute)];
        const root = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(roots, folder, () => projectRoot(folder) ?? (isOwn ? workspace : folder));
        return {
            name: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)(isOwn ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(workspace, absolute) : path),
            tree: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(trees, root, () => (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .folderTree */ .jD)(root)),
            path: (0,_files_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, absolute)),
            bytes,
        };
    });
}


/***/ })

};
