export const id = 8467;
export const ids = [8467];
export const modules = {

/***/ 8595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 82935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ parseRequirementsFile)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);


const SHORT_OPTIONS = {
    '-r': '--requirement',
    '-c': '--constraint',
    '-e': '--editable',
    '-i': '--index-url',
    '-f': '--find-links',
    '-C': '--config-settings',
};
const VALUE_OPTIONS = new Set([
    ...Object.values(SHORT_OPTIONS),
    ...[
        '--extra-index-url',
        '--trusted-host',
        '--no-binary',
        '--only-binary',
        '--use-feature',
        '--all-releases',
    ],
    ...['--only-final', '--hash', '--global-option', '--install-option'],
]);
const FLAGS = new Set(['--no-index', '--prefer-binary', '--require-hashes', '--no-require-hashes', '--pre']);
const LOCATION = /^(?:[a-z][a-z\d+.-]*:[/\\]|file:|git\+|[./\\~]|\$\{|[\w.-]+[/\\])|^[^\s=<>@]+\.(?:whl|zip|tar\.\w+|tgz)(?:$|[\s[;])/i;
// pip splits with Python's splitlines, so a form feed ends a comment too. Only newlines are counted.
// eslint-disable-next-line no-control-regex
const OTHER_LINE_ENDS = /[\v\f\x1c-\x1e\x85\u2028\u2029]/;
/** A pip requirements file, entry by entry. Never throws: what it cannot read is `unparsed`. */
function parseRequirementsFile(text) {
    return logicalLines(text).flatMap((entry) => {
        try {
            return parseLine(entry.text).map((content) => ({ ...content, ...entry }));
        }
        catch (error) {
            if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB))
                throw error;
            return [{ kind: 'unparsed', reason: error.message, ...entry }];
        }
    });
}
function logicalLines(text) {
    const entries = [];
    let pending;
    const rows = `${text}\n`
        .split(/\r\n?|\n/)
        .flatMap((row, index) => row.split(OTHER_LINE_ENDS).map((part) => ({ part, line: index + 1 })));
    for (const { part, line } of rows) {
        const isComment = part.trimStart().startsWith('#');
        const continues = !isComment && part.endsWith('\\');
        pending ??= { line, parts: [] };
        if (!isComment)
            pending.parts.push(continues ? part.slice(0, -1) : part);
        if (continues)
            continue;
        const content = pending.parts
            .join('')
            .replace(/(?:^|\s)#.*/s, '')
            .trim();
        if (content)
            entries.push({ line: pending.line, text: content });
        pending = undefined;
    }
    return entries;
}
function parseLine(text) {
    if (/^(?:<{7}|={7}|>{7})/.test(text))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it is a merge-conflict marker');
    const optionsStart = text.search(/(?<=^|\s)-(?:-|[a-z])/i);
    const head = (optionsStart < 0 ? text : text.slice(0, optionsStart)).trim();
    const options = optionsStart < 0 ? [] : parseOptions(text.slice(optionsStart));
    if (head === '') {
        return options.map(([option, value]) => option === '--editable' ? locationOf(value) : { kind: 'option', option, value });
    }
    if (LOCATION.test(head))
        return [locationOf(head)];
    const hashes = options.filter(([option]) => option === '--hash').map(([, value]) => value.toLowerCase());
    return [{ kind: 'requirement', requirement: (0,_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .pP)(head), hashes }];
}
function parseOptions(text) {
    const words = (text.match(/(?:[^\s"']+|"[^"]*"|'[^']*')+/g) ?? []).map((word) => word.replace(/["']/g, ''));
    const options = [];
    for (let index = 0; index < words.length; index++) {
        const [, written = '', attached] = /^(--[^=]*|-.)=?(.*)$/s.exec(words[index] ?? '') ?? [];
        const last = options.at(-1);
        if (!written && last?.[0] === '--editable') {
            last[1] += ` ${words[index]}`;
            continue;
        }
        const option = SHORT_OPTIONS[written] ?? written;
        if (!VALUE_OPTIONS.has(option) && !FLAGS.has(option))
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('it holds an option that pip does not know');
        const value = FLAGS.has(option) ? '' : attached || words[++index];
        if (value === undefined)
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(`${option} needs a value`);
        options.push([option, value]);
    }
    return options;
}
function locationOf(text) {
    const [, given, rest = text] = /^([\w.-]+)(?:\[[^\]]*\])?\s*@\s*(?![\w.-]+:[^/])(.+)$/s.exec(text) ?? [];
    const address = (rest.split(/\s;|;\s/)[0] ?? rest).trim();
    return { kind: 'location', address, name: given ?? /[#&]egg=([\w.-]+)/.exec(address)?.[1] };
}


/***/ }),

/***/ 5649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   QP: () => (/* binding */ isMalware),
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   kx: () => (/* binding */ activeAdvisories),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);


const SEVERITIES = ['low', 'moderate', 'high', 'critical'];
function isMalware(advisory) {
    return idsOf(advisory).some((id) => id.startsWith('MAL-')) || /^malware in /i.test(advisory.summary);
}
function idsOf(advisory) {
    return [advisory.id, ...advisory.aliases];
}
/** One entry per flaw: withdrawn records go, and those that share any id or alias become one. */
function activeAdvisories(records) {
    const groupOf = new Map();
    for (const record of records.filter(({ withdrawn }) => !withdrawn)) {
        const group = [...(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(idsOf(record).map((id) => groupOf.get(id) ?? [])).flat(), record];
        for (const id of group.flatMap(idsOf))
            groupOf.set(id, group);
    }
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(groupOf.values())
        .map(merge)
        .sort((a, b) => (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.id, b.id));
}
// GitHub's records are the ones that are reviewed and rated, so they lead; only a malware report outranks them.
function merge(group) {
    const rank = ({ id }) => (id.startsWith('MAL-') ? 0 : id.startsWith('GHSA-') ? 1 : 2);
    const sorted = group.toSorted((a, b) => rank(a) - rank(b) || (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a.id, b.id));
    const id = sorted[0]?.id ?? '';
    return {
        id,
        aliases: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(sorted.flatMap(idsOf))
            .filter((alias) => alias !== id)
            .sort(_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6),
        summary: sorted.find((record) => record.summary)?.summary ?? '',
        severity: SEVERITIES.findLast((severity) => group.some((record) => record.severity === severity)) ?? null,
        fixedIn: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(group.flatMap((record) => record.fixedIn)),
        withdrawn: false,
        url: sorted.find((record) => record.url)?.url ?? `https://osv.dev/vulnerability/${encodeURIComponent(id)}`,
    };
}
/** Whether `others` holds this advisory, under any of its ids. */
function isAmong(advisory, others) {
    const ids = idsOf(advisory);
    return others.some((other) => idsOf(other).some((id) => ids.includes(id)));
}


/***/ }),

/***/ 31811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JE: () => (/* binding */ readJsonFile),
/* harmony export */   Qx: () => (/* binding */ describeFault),
/* harmony export */   Ro: () => (/* binding */ actionsOf),
/* harmony export */   W1: () => (/* binding */ configOf),
/* harmony export */   Xg: () => (/* binding */ readConfig),
/* harmony export */   Zh: () => (/* binding */ isFault),
/* harmony export */   go: () => (/* binding */ typeName),
/* harmony export */   kO: () => (/* binding */ entryPointOf),
/* harmony export */   mP: () => (/* binding */ UNREADABLE)
/* harmony export */ });
/* unused harmony export MAX_JSON_BYTES */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72020);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(409);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36575);
/* harmony import */ var _integration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48199);







const MAX_JSON_BYTES = 20 * 1024 * 1024;
function isFault(value) {
    return value !== undefined && 'fault' in value;
}
function describeFault({ path = '', fault }) {
    return `\`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)}\` ${fault.replace(/\.$/, '')}.`;
}
/** Undefined if there is no `config.json`. */
const configOf = (0,_integration_js__WEBPACK_IMPORTED_MODULE_4__/* .perIntegration */ .en)(async (integration) => integration.has('config.json')
    ? readConfig(await integration.read('config.json'), integration.pathOf('config.json'))
    : undefined);
function readConfig(bytes, path) {
    const json = readJsonFile(bytes, path);
    if (isFault(json))
        return json;
    if (!(0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(json.value))
        return { path, line: 1, fault: `must hold an object, not ${typeName(json.value)}` };
    return {
        data: json.value,
        foreignEncoding: json.foreignEncoding,
        at(...keys) {
            try {
                return { path, ...json.locate(keys) };
            }
            catch {
                // Valid JSON can still be nested too deeply to be located.
                return { path, line: 1 };
            }
        },
    };
}
const UNREADABLE = 'cannot be read: it is a link that leads nowhere, or out of the repository';
function readJsonFile(bytes, path) {
    if (!bytes)
        return { path, fault: UNREADABLE };
    if (bytes.length > MAX_JSON_BYTES)
        return { path, fault: 'is larger than the limit of 20 MB' };
    const { text, encoding, bom } = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decode */ .D)(bytes);
    const foreignEncoding = encoding !== 'utf-8' ? encoding.toUpperCase() : bom ? 'UTF-8 with a byte-order mark' : undefined;
    try {
        return { ...(0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)(text), foreignEncoding };
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .ParseError */ .mB))
            throw error;
        return { path, ...error.position, fault: `is not valid JSON: ${error.message}` };
    }
}
/** The entry point's path from the folder, if the config names one. */
function entryPointOf({ data }) {
    return (0,_core_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH)(data.entry_point) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(data.entry_point) : undefined;
}
function actionsOf({ data }) {
    return new Map((0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(data.actions) ? Object.entries(data.actions) : []);
}
/** A JSON value's type, with its article. */
function typeName(value) {
    if (value === null)
        return 'null';
    return Array.isArray(value) ? 'an array' : (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) ? 'an object' : `a ${typeof value}`;
}


/***/ }),

/***/ 48199:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B0: () => (/* binding */ openIntegration),
/* harmony export */   en: () => (/* binding */ perIntegration),
/* harmony export */   hl: () => (/* binding */ isTestFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75478);


/** Folders of other people's code and of build products, which no rule looks into. */
const VENDORED = /(?:^|\/)(?:\.venv|venv|__pycache__|site-packages|dependencies|node_modules|\.(?:git|tox|\w+_cache))\//;
const READ_BY_CHECKS = /\.(?:py|json|txt|svg)$/;
function openIntegration(location, run) {
    const { tree, base, path } = location;
    const files = location.files.filter((file) => !VENDORED.test(file));
    const present = new Set(files);
    const prefetch = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(async () => tree.prefetch?.(files.filter((file) => READ_BY_CHECKS.test(file)).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base, file))));
    return {
        ...location,
        ...run,
        files,
        has: (file) => present.has(file),
        pathOf: (file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, file),
        async read(file) {
            if (!present.has(file))
                return null;
            await prefetch();
            return tree.read(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base, file));
        },
    };
}
/** Shares one result among the checks of an integration. */
function perIntegration(compute) {
    const results = new WeakMap();
    return (integration) => {
        const result = results.get(integration) ?? compute(integration);
        results.set(integration, result);
        return result;
    };
}
function isTestFile(file) {
    return /(?:^|\/)(?:tests\/|test_[^/]*\.py$|conftest\.py$)/.test(file);
}


/***/ }),

/***/ 84093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ requirementsOf),
/* harmony export */   w: () => (/* binding */ findSdk)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
/* harmony import */ var _ecosystems_python_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72576);
/* harmony import */ var _ecosystems_python_syntax_requirements_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82935);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31811);
/* harmony import */ var _integration_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48199);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(10073);







const INDEX_OPTIONS = new Set(['--index-url', '--extra-index-url', '--find-links']);
/** Undefined if there is no `requirements.txt`. */
const requirementsOf = (0,_integration_js__WEBPACK_IMPORTED_MODULE_4__/* .perIntegration */ .en)(async (integration) => {
    if (!integration.has('requirements.txt'))
        return undefined;
    const path = integration.pathOf('requirements.txt');
    const found = {
        path,
        packages: [],
        constraints: [],
        opaque: [],
        hasOwnIndex: false,
        faults: [],
    };
    const queue = new Map([['requirements.txt', found.packages]]);
    for (const [file, entries] of queue) {
        const bytes = await integration.read(file);
        if (!bytes)
            found.faults.push({ path: integration.pathOf(file), fault: _config_js__WEBPACK_IMPORTED_MODULE_3__/* .UNREADABLE */ .mP });
        for (const entry of bytes ? (0,_ecosystems_python_syntax_requirements_file_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRequirementsFile */ .w)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes)) : []) {
            const place = { path: integration.pathOf(file), line: entry.line };
            if (entry.kind === 'requirement')
                entries.push({ ...entry.requirement, place });
            else if (entry.kind === 'unparsed')
                found.faults.push({ ...place, fault: `has a line that pip cannot read: ${entry.reason}` });
            else if (entry.kind === 'location') {
                if (entry.name)
                    entries.push({ name: entry.name, extras: [], specifier: '', url: entry.address, place });
                else
                    found.opaque.push(place);
            }
            else if (INDEX_OPTIONS.has(entry.option))
                found.hasOwnIndex = true;
            else if (entry.option === '--requirement' || entry.option === '--constraint') {
                const included = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), entry.value);
                if (included.startsWith('../') || /^\/|:/.test(entry.value))
                    found.opaque.push(place);
                else if (!integration.has(included))
                    found.faults.push({ ...place, fault: `includes \`${included}\`, which does not exist` });
                else if (!queue.has(included))
                    queue.set(included, entry.option === '--constraint' ? found.constraints : entries);
            }
        }
    }
    return found;
});
function findSdk(requirements, name) {
    const entries = requirements.packages.filter((entry) => (0,_ecosystems_python_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(entry.name) === (0,_ecosystems_python_syntax_pep508_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(name));
    for (const { specifier, place } of entries) {
        const [, operator, line, patch = '.0'] = /(?:^|,)(~=|===?)(\d+\.\d+)(\.\d+)?/.exec(specifier) ?? [];
        const version = (0,_semver_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .o)(`${line}${patch}`);
        if (operator && version)
            return { place, pin: { operator, version } };
    }
    return entries[0] && { place: entries[0].place };
}


/***/ }),

/***/ 10073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ compareVersions),
/* harmony export */   o: () => (/* binding */ parseVersion)
/* harmony export */ });
/** Three whole numbers with dots between them, and nothing else. */
function parseVersion(value) {
    const match = typeof value === 'string' ? /^(\d+)\.(\d+)\.(\d+)$/.exec(value) : null;
    return match ? [Number(match[1]), Number(match[2]), Number(match[3])] : undefined;
}
function compareVersions(a, b) {
    return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}


/***/ }),

/***/ 88467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suite: () => (/* binding */ suite_suite)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/suite.ts
var suite = __webpack_require__(8595);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/core/waivers.ts
var core_waivers = __webpack_require__(69706);
// EXTERNAL MODULE: ./src/services/advisories.ts
var advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/ecosystems/python/ecosystem.ts
var ecosystem = __webpack_require__(14608);
// EXTERNAL MODULE: ./src/ecosystems/python/syntax/pep508.ts
var pep508 = __webpack_require__(72576);
// EXTERNAL MODULE: ./src/suites/integrations/requirements.ts
var integrations_requirements = __webpack_require__(84093);
;// CONCATENATED MODULE: ./src/suites/integrations/rules.ts
/** Keeps each rule's severity and description beside the code that reports it. */
function ruleSet(rules) {
    const entries = Object.entries(rules);
    return {
        descriptions: Object.fromEntries(entries.map(([id, [, text]]) => [id, text])),
        finding: (rule, { path, line, column }, message, remedy) => ({
            rule,
            severity: rules[rule][0],
            message,
            path,
            line,
            column,
            remedy,
        }),
    };
}

;// CONCATENATED MODULE: ./src/suites/integrations/advisories/check.ts










const KIND = 'integration_advisories';
const { descriptions, finding } = ruleSet({
    'dependency-vulnerable': [
        'error',
        'A package that the requirements install, directly or not, has a known advisory.',
    ],
    'dependency-unresolved': ['error', 'The Python index has no release that satisfies a requirement.'],
    'dependency-unchecked': [
        'warning',
        'A package is private or comes from elsewhere, so no advisories were looked up.',
    ],
});
const advisoriesCheck = (0,suite/* defineCheck */.q)({
    kind: KIND,
    label: 'Advisories',
    description: 'No package that the requirements install, or pull in, has a known vulnerability.',
    level: 'block',
    rules: descriptions,
    async gather(integration) {
        const { context, path } = integration;
        const requirements = await (0,integrations_requirements/* requirementsOf */.C)(integration);
        if (!requirements)
            throw new errors/* NotApplicable */.bQ('There is no requirements.txt.');
        if (context.offline)
            throw new errors/* NotApplicable */.bQ('Advisories are not looked up offline.', 'offline');
        const [{ installedBy }, { osvFor }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(920), __webpack_require__.e(2329)]).then(__webpack_require__.bind(__webpack_require__, 62329)),
            Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(2301)]).then(__webpack_require__.bind(__webpack_require__, 12301)),
        ]);
        const waivers = context.policy.waivers.filter((waiver) => waiver.advisory && (0,core_waivers/* isCurrent */.Oz)(waiver, context.now));
        let outage;
        const audit = async (entry) => {
            const { name, release } = entry;
            if (typeof release === 'string')
                return { ...entry, advisories: [], waivers: [] };
            const reply = await (0,errors/* orOutage */.xd)(osvFor(context).advisories(ecosystem.ecosystem.osv, name, release.version));
            if (reply instanceof errors/* ServiceUnavailable */.Iq)
                outage = reply;
            const isNamed = (subject, version = release.version) => subject === path || ((0,pep508/* normalizeName */.Pc)(subject) === name && version === release.version);
            return {
                ...entry,
                advisories: (0,advisories/* activeAdvisories */.kx)([...(Array.isArray(reply) ? reply : []), ...release.advisories]),
                waivers: waivers.filter((waiver) => (0,core_waivers/* covers */.hU)(waiver, { name, isNamed }, KIND)),
            };
        };
        return { requirements, packages: await Promise.all((await installedBy(integration)).map(audit)), outage };
    },
    judge({ requirements, packages, outage }) {
        const unread = [...requirements.opaque, ...requirements.faults].map((place) => finding('dependency-unchecked', place, 'What this installs is unknown, so it was not looked up.'));
        const findings = packages.flatMap((entry) => packageFindings(entry, requirements));
        const clean = `No known advisory in ${(0,core_text/* plural */.LS)(packages.length, 'package')}.`;
        return { ...(0,core_status/* outcomeOfFindings */.A7)([...unread, ...findings], clean), outage };
    },
});
function packageFindings(entry, { hasOwnIndex }) {
    const { name, origin, isDirect, release } = entry;
    const via = isDirect ? '' : `, which \`${origin.name}\` pulls in,`;
    if (typeof release === 'string') {
        if (release === 'not-asked' || hasOwnIndex)
            return [
                finding('dependency-unchecked', origin.place, `\`${name}\`${via} does not come from the public index, so it was not looked up.`),
            ];
        const lack = release === 'no-project'
            ? 'is not in the Python index'
            : 'has no release in the range that is asked for';
        return [
            finding('dependency-unresolved', origin.place, `\`${name}\`${via} ${lack}.`, 'Check its name and version.'),
        ];
    }
    return entry.advisories.map((advisory) => {
        const { id, severity, summary, fixedIn, url } = advisory;
        const message = `\`${name}\` ${release.version}${via} has ${id}${severity ? ` (${severity})` : ''}${summary ? `: ${summary}` : '.'}`;
        const remedy = fixedIn.length > 0
            ? `Require a release with the fix: ${(0,core_text/* listSome */.XT)(fixedIn)}.`
            : 'No release fixes it yet. Replace the package, or waive the advisory.';
        const found = { ...finding('dependency-vulnerable', origin.place, message, remedy), url };
        const ids = (0,advisories/* idsOf */.UX)(advisory).map((known) => known.toLowerCase());
        const waiver = entry.waivers.find((candidate) => ids.includes(candidate.advisory?.toLowerCase() ?? ''));
        return waiver ? { ...found, severity: 'note', message: `${(0,core_waivers/* describeWaiver */.kr)(waiver)}: ${message}` } : found;
    });
}

// EXTERNAL MODULE: ./src/syntax/python/walk.ts
var walk = __webpack_require__(44329);
// EXTERNAL MODULE: ./src/suites/integrations/config.ts
var integrations_config = __webpack_require__(31811);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
;// CONCATENATED MODULE: ./src/syntax/ruff.ts




const SYNTAX_ERROR = 'invalid-syntax';
const load = (0,collections/* once */.Oo)(() => {
    // V8 would spend 5 s and 400 MB optimising Ruff, which no run is long enough to win back.
    (0,external_node_v8_.setFlagsFromString)('--liftoff-only');
    return __webpack_require__.e(/* import() */ 7688).then(__webpack_require__.t.bind(__webpack_require__, 97688, 19));
});
const instances = new Map();
/**
 * Ruff's WebAssembly build, with the keys of a `ruff.toml`; it rejects for settings that Ruff refuses.
 * Ruff is never told a file's name, so `per-file-ignores` has no effect.
 */
function ruffWith(settings) {
    return (0,collections/* getOrCreate */.Ic)(instances, JSON.stringify(settings), async () => {
        const { PositionEncoding, Workspace } = await load();
        const workspace = new Workspace(settings, PositionEncoding.Utf16);
        return {
            check: (source) => guarded(() => workspace.check(source)).map(diagnosticOf),
            format: (source) => guarded(() => workspace.format(source)),
        };
    });
}
function guarded(run) {
    try {
        return run();
    }
    catch (error) {
        const isOverflow = error instanceof RangeError || error.name === 'RuntimeError';
        throw new positions/* ParseError */.mB(isOverflow ? 'it is nested too deeply' : (0,errors/* messageOf */.bD)(error));
    }
}
function diagnosticOf({ code, message, start_location: start, end_location: end, fix, }) {
    return {
        code: code ?? SYNTAX_ERROR,
        message,
        line: start.row,
        column: start.column,
        endLine: end.row,
        fix: fix?.message ?? undefined,
    };
}

// EXTERNAL MODULE: ./src/suites/integrations/integration.ts
var integrations_integration = __webpack_require__(48199);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
;// CONCATENATED MODULE: ./src/suites/integrations/sources.ts





const MAX_SOURCE_BYTES = 2 * 1024 * 1024;
const MAX_SOURCES = 2000;
const CODING_COMMENT = /^(?:[ \t\f]*(?:#[^\n]*)?\n)?[ \t\f]*#[^\n]*?coding[:=][ \t]*(?!utf-?8)[\w.-]+/i;
function pythonFiles({ files, focus, path }) {
    const found = focus ? [focus] : files.filter((file) => file.endsWith('.py'));
    if (found.length <= MAX_SOURCES)
        return found;
    throw new errors/* UsageError */.eb(`${path} holds more than the limit of ${MAX_SOURCES} Python files.`);
}
function readSources(integration, files) {
    return (0,p_limit/* default */.A)(16).map(files, async (file) => sourceOf(file, integration.pathOf(file), await integration.read(file)));
}
/** The Python files that run in production, or the one file that was named. */
const productSourcesOf = (0,integrations_integration/* perIntegration */.en)((integration) => readSources(integration, pythonFiles(integration).filter((file) => integration.focus ?? !(0,integrations_integration/* isTestFile */.hl)(file))));
const allSourcesOf = (0,integrations_integration/* perIntegration */.en)(async (integration) => [
    ...(await productSourcesOf(integration)),
    ...(await readSources(integration, pythonFiles(integration).filter((file) => !integration.focus && (0,integrations_integration/* isTestFile */.hl)(file)))),
]);
function sourceOf(file, path, bytes) {
    if (!bytes)
        return { file, path, fault: { path, fault: integrations_config/* UNREADABLE */.mP } };
    if (bytes.length > MAX_SOURCE_BYTES)
        return { file, path, fault: { path, fault: 'is larger than the limit of 2 MB' } };
    const { text: raw, encoding } = (0,decode/* decode */.D)(bytes);
    const text = raw.replace(/\r\n?/g, '\n');
    const isLegacy = encoding === 'windows-1252';
    if (encoding === 'utf-8' || (isLegacy && CODING_COMMENT.test(text)))
        return { file, path, text };
    const line = isLegacy ? text.slice(0, text.search(/[^\0-\x7f]/)).split('\n').length : 1;
    const saved = isLegacy ? 'a legacy encoding' : encoding.toUpperCase();
    return { file, path, text, fault: { path, line, fault: `is saved in ${saved}, and Python expects UTF-8` } };
}

;// CONCATENATED MODULE: ./src/suites/integrations/code/ruff.ts





/** Asserts are how tests are written. */
const ASSERT_RULE = 'S101';
/** Ruff's rules for what parses and does not compile, such as `return` outside a function. */
const COMPILE_ERRORS = 'F404 F407 F622 F701 F702 F704 F706 F707 PLE0115 PLE0117 PLE0118 PLE1142 PLE1700'.split(' ');
/** Ruff under the policy's settings. `overrides` replaces whole keys of a `ruff.toml`. */
function ruffFor(settings, overrides = {}) {
    const { 'line-length': lineLength, select, ignore } = settings.ruff;
    return ruffWith({
        'target-version': `py${settings['python-version'].replace('.', '')}`,
        'line-length': lineLength,
        lint: { select: [...select, 'S', ...COMPILE_ERRORS], ignore: [...ignore, ASSERT_RULE] },
        ...overrides,
    }).catch((error) => {
        throw new errors/* UsageError */.eb(`Ruff refuses the policy's integrations.ruff: ${(0,errors/* messageOf */.bD)(error)}.`);
    });
}
function lint(ruff, source) {
    const { path, text } = source;
    if (text === undefined)
        return { source, syntaxFault: source.fault, diagnostics: [] };
    try {
        const diagnostics = ruff.check(text);
        // After the first syntax error, the rest are mostly its echoes.
        const [first] = diagnostics
            .filter(({ code }) => code === SYNTAX_ERROR || COMPILE_ERRORS.includes(code))
            .sort((a, b) => a.line - b.line || a.column - b.column);
        if (first)
            throw new positions/* ParseError */.mB(first.message, { line: first.line, column: first.column });
        return { source, diagnostics };
    }
    catch (error) {
        if (!(error instanceof positions/* ParseError */.mB))
            throw error;
        const syntaxFault = { path, line: 1, ...error.position, fault: `does not parse: ${error.message}` };
        return { source, syntaxFault, diagnostics: [] };
    }
}
/** One pass of Ruff over every Python file, which the lint and the security check share. */
const lintedSourcesOf = (0,integrations_integration/* perIntegration */.en)(async (integration) => {
    const sources = await allSourcesOf(integration);
    if (sources.length === 0)
        return [];
    const ruff = await ruffFor(integration.settings);
    return sources.map((source) => lint(ruff, source));
});
function isSecurityRule(code) {
    return /^S\d/.test(code);
}

;// CONCATENATED MODULE: ./src/suites/integrations/python/files.ts





async function parseSource(source, settings) {
    const { file, path, text = '' } = source;
    const locate = (0,positions/* locator */.fl)(text);
    const empty = { file, text, body: [], at: ({ start }) => ({ path, ...locate(start) }) };
    if (source.text === undefined)
        return { ...empty, fault: source.fault, isBroken: true };
    const { parsePython } = await __webpack_require__.e(/* import() */ 7828).then(__webpack_require__.bind(__webpack_require__, 87828));
    let fault;
    try {
        const { body, errorAt } = await parsePython(text);
        if (errorAt === undefined)
            return { ...empty, body };
        fault = { path, ...locate(errorAt), fault: 'has syntax that prevet cannot follow' };
    }
    catch (error) {
        if (!(error instanceof positions/* ParseError */.mB))
            throw error;
        fault = { path, line: 1, fault: `cannot be followed: ${error.message}` };
    }
    // Ruff is the judge of syntax, and words it better.
    const { syntaxFault } = lint(await ruffFor(settings), source);
    return { ...empty, fault: syntaxFault ?? fault, isBroken: syntaxFault !== undefined };
}
const productFilesOf = (0,integrations_integration/* perIntegration */.en)(async (integration) => Promise.all((await productSourcesOf(integration)).map((source) => parseSource(source, integration.settings))));
const parsedOf = (0,integrations_integration/* perIntegration */.en)(async (integration) => new Map((await productFilesOf(integration)).map((parsed) => [parsed.file, Promise.resolve(parsed)])));
/** Any Python file of the folder, parsed at most once. */
async function fileAt(integration, file) {
    return (0,collections/* getOrCreate */.Ic)(await parsedOf(integration), file, async () => parseSource(sourceOf(file, integration.pathOf(file), await integration.read(file)), integration.settings));
}
function faultsOf(files) {
    return files.flatMap(({ fault }) => fault ?? []);
}

;// CONCATENATED MODULE: ./src/suites/integrations/python/syntax.ts


/** The names in `A` or `(A, b.B)`, as an `except` or `isinstance` lists them. */
function classNames(node) {
    if (node.kind === 'binary')
        return node.operands.flatMap(classNames);
    return node.kind === 'tuple' ? node.items.flatMap(classNames) : [(0,walk/* lastName */.UK)(node)];
}
/** The names that assigning to `target` binds. */
function boundNames(target) {
    if (target.kind === 'name')
        return [target.id];
    if (target.kind === 'starred')
        return boundNames(target.value);
    return target.kind === 'tuple' || target.kind === 'list' ? target.items.flatMap(boundNames) : [];
}
/** The names that a node itself binds, leaving out those of the statements within it. */
function namesBoundBy(node) {
    switch (node.kind) {
        case 'assign':
            return node.value ? node.targets.flatMap(boundNames) : [];
        case 'augmented':
        case 'walrus':
        case 'for':
            return boundNames(node.target);
        case 'with':
            return node.items.flatMap(({ target }) => (target ? boundNames(target) : []));
        case 'try':
            return node.handlers.flatMap(({ name }) => name?.id ?? []);
        case 'function':
        case 'class':
            return [node.name];
        case 'import':
        case 'import-from':
            return node.names.map(({ name, alias }) => alias ?? name.replace(/\..*/, ''));
        default:
            return [];
    }
}
/** Visits statements at any depth, and no expression. Where `visit` returns false, that one's inside is skipped. */
function walkStatements(body, visit) {
    for (const node of body) {
        if (visit(node) !== false)
            for (const block of blocksOf(node))
                walkStatements(block, visit);
    }
}
function blocksOf(node) {
    switch (node.kind) {
        case 'if':
            return [...node.branches.map(({ body }) => body), node.orElse];
        case 'match':
            return node.cases.map(({ body }) => body);
        case 'try':
            return [node.body, ...node.handlers.map(({ body }) => body), node.orElse, node.final];
        case 'for':
        case 'while':
            return [node.body, node.orElse];
        case 'with':
        case 'function':
        case 'class':
            return [node.body];
        default:
            return [];
    }
}
/** The statements of one scope that bind each name. */
function bindingsIn(body) {
    const bindings = new Map();
    walkStatements(body, (node) => {
        for (const name of namesBoundBy(node))
            (0,collections/* getOrCreate */.Ic)(bindings, name, () => []).push(node);
        return node.kind !== 'function' && node.kind !== 'class';
    });
    return bindings;
}
function hasDecorator({ decorators }, name) {
    return decorators.some((decorator) => (0,walk/* dottedName */._P)(decorator) === name);
}
/** Whether a block's last statement leaves it. */
function leaves(body) {
    return ['return', 'raise', 'continue', 'break'].includes(body.at(-1)?.kind ?? '');
}

;// CONCATENATED MODULE: ./src/suites/integrations/code/response-routes.ts



/** Methods of dicts, lists and clients: a call of one says nothing about which function is meant. */
const COMMON_METHODS = /^(?:get|items|keys|values|pop|update|append|extend|add|copy|post|put|patch|delete)$/;
/** How responses travel through the folder's own functions: which return one, and which are handed one. */
class ResponseRoutes {
    #byName = new Map();
    #returning = new Set();
    #handed = new Map();
    /** Grows with all that is learnt. */
    size = 0;
    constructor(files) {
        for (const file of files)
            walkStatements(file.body, (node) => {
                if (node.kind === 'function')
                    (0,collections/* getOrCreate */.Ic)(this.#byName, node.name, () => []).push({ node, file });
            });
    }
    /** The function that a call means, where its name leaves no doubt. */
    #target({ callee }, from) {
        const all = this.#byName.get((0,walk/* lastName */.UK)(callee)) ?? [];
        if (callee.kind === 'attribute' && COMMON_METHODS.test(callee.attribute)) {
            if (!/^self$|^cls$|client|api/i.test((0,walk/* lastName */.UK)(callee.value)))
                return undefined;
        }
        const meant = all.length > 1 ? all.filter(({ file }) => file === from) : all;
        return meant.length === 1 ? meant[0]?.node : undefined;
    }
    returnsResponse(call, from) {
        const target = this.#target(call, from);
        return target !== undefined && this.#returning.has(target);
    }
    handedTo(node) {
        return this.#handed.get(node) ?? [];
    }
    noteReturn(node) {
        if (!this.#returning.has(node))
            this.size++;
        this.#returning.add(node);
    }
    noteCall(call, from, isResponse) {
        const target = this.#target(call, from);
        if (!target)
            return;
        const positional = target.parameters.filter(({ role }) => role === 'positional').map(({ name }) => name);
        if (/^(?:self|cls)$/.test(positional[0] ?? '') && !hasDecorator(target, 'staticmethod'))
            positional.shift();
        const given = [
            ...call.args.map((value, index) => ({ name: positional[index], value })),
            ...call.keywords,
        ];
        const names = (0,collections/* getOrCreate */.Ic)(this.#handed, target, () => new Set());
        for (const { name, value } of given) {
            if (name === undefined || names.has(name) || !isResponse(value) || unwraps(target, name))
                continue;
            names.add(name);
            this.size++;
        }
    }
}
/** A helper that asks for `data` by name is written for a response and a body alike. */
function unwraps({ body }, name) {
    let found = false;
    (0,walk/* walk */.GG)(body, (node) => {
        if (node.kind !== 'call' || !/^(?:has|get)attr$|^isinstance$/.test((0,walk/* lastName */.UK)(node.callee)))
            return;
        const [subject, asked] = node.args;
        if (subject?.kind !== 'name' || subject.id !== name || !asked)
            return;
        found ||= asked.kind === 'string' ? asked.value === 'data' : (0,walk/* lastName */.UK)(asked) === 'FetchResponse';
    });
    return found;
}

;// CONCATENATED MODULE: ./src/suites/integrations/code/fetch.ts










const { descriptions: fetch_descriptions, finding: fetch_finding } = ruleSet({
    'fetch-response-data': [
        'error',
        'With SDK 2 or later, the result of `context.fetch()` is used as if it were the body.',
    ],
    'fetch-unchecked': [
        'warning',
        'A Python file does not parse, so its use of `context.fetch()` was not checked.',
    ],
});
const TAKES_A_BODY = /^(?:(?:\w+\.)?ActionResult|json\.(?:dumps|loads)|len|list|dict|sorted|enumerate)$/;
const BODY_METHODS = new Set(['get', 'items', 'keys', 'values']);
const fetchCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_fetch',
    label: 'Fetch responses',
    description: 'With SDK 2 or later, the body of a response is read through `.data`.',
    level: 'block',
    rules: fetch_descriptions,
    async gather(integration) {
        const requirements = await (0,integrations_requirements/* requirementsOf */.C)(integration);
        const major = requirements && (0,integrations_requirements/* findSdk */.w)(requirements, integration.settings.sdk.name)?.pin?.version[0];
        if ((major ?? 0) < 2)
            throw new errors/* NotApplicable */.bQ('The SDK is not pinned to 2 or later.');
        return productFilesOf(integration);
    },
    judge: (files) => (0,core_status/* outcomeOfFindings */.A7)([
        ...faultsOf(files).map((fault) => fetch_finding('fetch-unchecked', fault, (0,integrations_config/* describeFault */.Qx)(fault))),
        ...misusesIn(files),
    ], 'No response is used as its own body.'),
});
/** Each pass follows a response through one more function. */
const MAX_PASSES = 8;
function misusesIn(files) {
    const routes = new ResponseRoutes(files);
    for (let pass = 1;; pass++) {
        const known = routes.size;
        const findings = files.flatMap((file) => fetchFindings(file, routes));
        if (routes.size === known || pass === MAX_PASSES)
            return findings;
    }
}
function fetchFindings(file, routes) {
    const { body, at } = file;
    let inside;
    const findings = [];
    /** The variables that hold a response at the point reached. */
    let responses = new Set();
    function isResponse(node) {
        if (node.kind === 'name')
            return responses.has(node.id);
        if (node.kind === 'await')
            return isResponse(node.value);
        return node.kind === 'call' && (isFetch(node) || routes.returnsResponse(node, file));
    }
    function alternatives(blocks) {
        const before = responses;
        const ends = blocks.flatMap((block) => {
            responses = new Set(before);
            block.forEach(visit);
            return leaves(block) ? [] : [responses];
        });
        // A variable that one branch unwraps may be unwrapped wherever it matters.
        const holds = (name) => !before.has(name) || ends.every((end) => end.has(name));
        responses = new Set(ends.flatMap((end) => [...end]).filter(holds));
    }
    function inScope(shadowed, run) {
        const outer = responses;
        responses = new Set([...outer].filter((name) => !shadowed.includes(name)));
        run();
        responses = outer;
    }
    function visit(node) {
        for (const used of usedAsBody(node).filter(isResponse)) {
            const name = used.kind === 'name' ? used.id : `(await ${calledBy(used)}(…))`;
            const message = `\`${name}\` is a response in SDK 2, and is used here as its body.`;
            findings.push(fetch_finding('fetch-response-data', at(used), message, `Write \`${name}.data\`.`));
        }
        if (node.kind === 'call')
            routes.noteCall(node, file, isResponse);
        if (node.kind === 'return' && inside && node.value && isResponse(node.value))
            routes.noteReturn(inside);
        if (node.kind === 'function' || node.kind === 'lambda')
            return inScope(node.parameters.map(({ name }) => name), () => {
                const outer = inside;
                inside = node.kind === 'function' ? node : undefined;
                for (const name of inside ? routes.handedTo(inside) : [])
                    responses.add(name);
                (0,walk/* forEachChild */.dK)(node, visit);
                inside = outer;
            });
        if (node.kind === 'comprehension')
            return inScope(node.clauses.flatMap(({ target }) => boundNames(target)), () => (0,walk/* forEachChild */.dK)(node, visit));
        if (node.kind === 'if' || node.kind === 'match') {
            const branches = node.kind === 'if' ? node.branches : node.cases;
            if (node.kind === 'match')
                visit(node.subject);
            branches.forEach(({ test }) => visit(test));
            return alternatives([...branches.map((branch) => branch.body), node.kind === 'if' ? node.orElse : []]);
        }
        if (node.kind === 'try') {
            alternatives([[...node.body, ...node.orElse], ...node.handlers.map((handler) => handler.body)]);
            return node.final.forEach(visit);
        }
        const isAssignment = node.kind === 'assign' || node.kind === 'walrus';
        const keeps = isAssignment && node.value !== undefined && isResponse(node.value);
        if (isAssignment)
            (0,walk/* forEachChild */.dK)(node, visit);
        for (const name of namesBoundBy(node))
            responses[keeps ? 'add' : 'delete'](name);
        if (!isAssignment)
            (0,walk/* forEachChild */.dK)(node, visit);
    }
    body.forEach(visit);
    return findings;
}
function isFetch(node) {
    if (node.kind !== 'call' || node.callee.kind !== 'attribute' || node.callee.attribute !== 'fetch')
        return false;
    return /^_?context$/.test((0,walk/* lastName */.UK)(node.callee.value));
}
function calledBy(node) {
    if (node.kind === 'await')
        return calledBy(node.value);
    return node.kind === 'call' && !isFetch(node) ? (0,walk/* lastName */.UK)(node.callee) : 'context.fetch';
}
/** A value and all that its literals hold. */
function contentsOf(node) {
    if (node.kind === 'dict')
        return node.entries.flatMap(({ key, value }) => (key ? contentsOf(value) : []));
    if (node.kind === 'list' || node.kind === 'tuple')
        return node.items.flatMap(contentsOf);
    if (node.kind === 'boolean')
        return node.operands.flatMap(contentsOf);
    return node.kind === 'conditional' && node.test.kind !== 'call' ? contentsOf(node.body) : [node];
}
/** The parts of a node that it treats as a dict or a list. */
function usedAsBody(node) {
    switch (node.kind) {
        case 'subscript':
            return [node.value];
        case 'dict':
            return node.entries.flatMap(({ key, value }) => (key ? [] : [value]));
        case 'for':
            return [node.iterable];
        case 'comprehension':
            return node.clauses.map(({ iterable }) => iterable);
        case 'compare':
            return node.operands.slice(1).filter((_, index) => node.operators[index]?.endsWith('in'));
        case 'call': {
            const { callee, args, keywords } = node;
            if (TAKES_A_BODY.test((0,walk/* dottedName */._P)(callee) ?? ''))
                return [
                    ...args.slice(0, 1),
                    ...keywords.flatMap(({ name, value }) => (name === 'data' ? [value] : [])),
                ].flatMap(contentsOf);
            if (callee.kind === 'attribute')
                return BODY_METHODS.has(callee.attribute) ? [callee.value] : [];
            const asksForBody = (0,walk/* lastName */.UK)(callee) === 'isinstance' && args[1] && !classNames(args[1]).includes('FetchResponse');
            return asksForBody ? args.slice(0, 1) : [];
        }
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ./src/suites/integrations/code/lint.ts








const { descriptions: lint_descriptions, finding: lint_finding } = ruleSet({
    'python-syntax': ['error', 'A Python file does not compile, or cannot be read.'],
    'json-syntax': ['error', 'A JSON file does not parse.'],
    'ruff-lint': ['error', "A finding of one of the policy's Ruff rules. `# noqa` is honoured."],
    'ruff-format': ['error', '`ruff format` would change the file.'],
});
/** These files import for the sake of others. */
const IGNORED_BY_FILE = [
    [/(?:^|\/)__init__\.py$/, ['F401', 'F822']],
    [/(?:^|\/)tests\/context\.py$/, ['F401', 'E402']],
];
const lintCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_lint',
    label: 'Syntax, lint and format',
    description: 'Every Python file compiles and satisfies `ruff check` and `ruff format`, and every JSON file parses.',
    level: 'block',
    rules: lint_descriptions,
    async gather(integration) {
        const linted = await lintedSourcesOf(integration);
        const ruff = linted.length > 0 ? await ruffFor(integration.settings) : undefined;
        const jsonFiles = integration.files.filter((file) => file.endsWith('.json'));
        const jsonFaults = [];
        for (const file of jsonFiles) {
            const json = (0,integrations_config/* readJsonFile */.JE)(await integration.read(file), integration.pathOf(file));
            if ((0,integrations_config/* isFault */.Zh)(json))
                jsonFaults.push(json);
        }
        const python = linted.map((entry) => (ruff && !entry.syntaxFault ? withFormat(entry, ruff) : entry));
        return { python, jsonCount: jsonFiles.length, jsonFaults, ruff: integration.settings.ruff };
    },
    judge: ({ python, jsonCount, jsonFaults, ruff }) => (0,core_status/* outcomeOfFindings */.A7)([
        ...python.flatMap((file) => [...pythonFindings(file, ruff)]),
        ...jsonFaults.map((fault) => lint_finding('json-syntax', fault, (0,integrations_config/* describeFault */.Qx)(fault))),
    ], `No problem in ${(0,core_text/* plural */.LS)(python.length, 'Python file')} and ${(0,core_text/* plural */.LS)(jsonCount, 'JSON file')}.`),
});
function withFormat(linted, ruff) {
    const { text = '', path } = linted.source;
    try {
        const formatted = ruff.format(text);
        if (formatted === text)
            return linted;
        const [before, after] = [text.split('\n'), formatted.split('\n')];
        const index = before.findIndex((line, at) => line !== after[at]);
        return { ...linted, unformattedLine: index < 0 ? before.length : index + 1 };
    }
    catch (error) {
        if (!(error instanceof positions/* ParseError */.mB))
            throw error;
        return { ...linted, syntaxFault: { path, line: 1, fault: `cannot be formatted: ${error.message}` } };
    }
}
function* pythonFindings({ source, syntaxFault, diagnostics, unformattedLine }, ruff) {
    const { file, path } = source;
    const fault = source.fault ?? syntaxFault;
    if (fault)
        yield lint_finding('python-syntax', fault, (0,integrations_config/* describeFault */.Qx)(fault));
    const width = `--line-length ${ruff['line-length']}`;
    const ignored = IGNORED_BY_FILE.flatMap(([pattern, codes]) => (pattern.test(file) ? codes : []));
    for (const { code, message, line, column, fix } of diagnostics) {
        if (isSecurityRule(code) || ignored.includes(code))
            continue;
        const remedy = `${fix ? `${fix}. ` : ''}To see it, run \`ruff check ${width} --select ${code}\`.`;
        yield lint_finding('ruff-lint', { path, line, column }, `${code}: ${message}`, remedy);
    }
    if (unformattedLine) {
        const message = `\`${external_node_path_.posix.basename(file)}\` is not formatted as Ruff would, starting here.`;
        yield lint_finding('ruff-format', { path, line: unformattedLine }, message, `Run \`ruff format ${width}\` on it.`);
    }
}

// EXTERNAL MODULE: ./src/syntax/python/tokens.ts
var tokens = __webpack_require__(84002);
;// CONCATENATED MODULE: ./src/suites/integrations/code/nosec.ts

/** Tells whether a `# nosec` covers a rule on some lines. One on any line of a statement covers all its lines. */
function nosecIn(text) {
    if (!text.includes('nosec'))
        return () => false;
    // The lines of one statement share a list.
    let statement = [];
    const byLine = [statement];
    let depth = 0;
    let from = 0;
    for (const { kind, start, end } of (0,tokens/* roughTokens */.O4)(text)) {
        // A string or a backslash carries the statement on to the next line.
        for (let at = from; at < (kind === 'newline' ? start : end); at++)
            if (text[at] === '\n')
                byLine.push(statement);
        from = end;
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth--;
        else if (kind === 'newline')
            byLine.push(depth > 0 ? statement : (statement = []));
        else if (kind === 'comment') {
            const reason = /#\s*nosec\b([^#]*)/.exec(text.slice(start, end))?.[1];
            if (reason !== undefined)
                statement.push(reason
                    .toUpperCase()
                    .replace(/\bS(?=\d)/g, 'B')
                    .match(/\bB\d{3}\b/g) ?? []);
        }
    }
    return (id, firstLine, lastLine) => [...new Set(byLine.slice(firstLine - 1, lastLine))].some((excuses) => excuses.some((ids) => ids.length === 0 || ids.includes(id)));
}

;// CONCATENATED MODULE: ./src/suites/integrations/code/security.ts







const { descriptions: security_descriptions, finding: security_finding } = ruleSet({
    bandit: ['error', "A finding of Ruff's port of bandit's rules. `# nosec` and `# noqa` are honoured."],
    'bandit-unchecked': ['warning', 'A Python file does not parse, so the security rules did not see it.'],
});
/** What the rules on risky imports look for. Few files have any of it, and only those get a second pass. */
const RISKY_MODULE = /\b(?:telnetlib|ftplib|c?[pP]ickle|dill|shelve|subprocess|xml|xmlrpc|wsgiref|twisted|Crypto|pyghmi)\b/;
/** In preview, Ruff reports a rule by its name. */
const IMPORT_CODES = new Map(Object.entries({
    S401: 'telnetlib',
    S402: 'ftplib',
    S403: 'pickle',
    S404: 'subprocess',
    S405: 'xml-etree',
    S406: 'xml-sax',
    S407: 'xml-expat',
    S408: 'xml-minidom',
    S409: 'xml-pulldom',
    S411: 'xmlrpc',
    S412: 'httpoxy',
    S413: 'pycrypto',
    S415: 'pyghmi',
}).map(([code, name]) => [`suspicious-${name}-import`, code]));
const securityCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_security',
    label: 'Security',
    description: "No Python file breaks one of bandit's security rules, as Ruff has them.",
    level: 'block',
    rules: security_descriptions,
    gather: async (integration) => Promise.all((await lintedSourcesOf(integration)).map((linted) => withImportRules(linted, integration.settings))),
    judge: (files) => (0,core_status/* outcomeOfFindings */.A7)(files.flatMap(securityFindings), `No problem in ${(0,core_text/* plural */.LS)(files.length, 'Python file')}.`),
});
/** Ruff has these only in preview, which would change the other rules too. */
async function withImportRules(linted, settings) {
    if (linted.syntaxFault || !RISKY_MODULE.test(linted.source.text ?? ''))
        return linted;
    const ruff = await ruffFor(settings, {
        lint: { preview: true, select: ['S4'], ignore: settings.ruff.ignore },
    });
    const found = lint(ruff, linted.source).diagnostics.map((entry) => ({
        ...entry,
        code: IMPORT_CODES.get(entry.code) ?? entry.code,
    }));
    return { ...linted, diagnostics: [...linted.diagnostics, ...found] };
}
function securityFindings({ source: { path, text = '' }, syntaxFault, diagnostics }) {
    if (syntaxFault)
        return [security_finding('bandit-unchecked', syntaxFault, (0,integrations_config/* describeFault */.Qx)(syntaxFault))];
    const own = diagnostics.filter(({ code }) => isSecurityRule(code));
    if (own.length === 0)
        return [];
    const [lines, isExcused] = [text.split('\n'), nosecIn(text)];
    return own.flatMap((diagnostic) => {
        const { code, message, line, column, endLine } = diagnostic;
        const id = code.replace('S', 'B');
        if (isExcused(id, line, endLine) || comparesAnEntry(diagnostic, lines))
            return [];
        const remedy = `If it is safe, add \`# nosec ${id}\` and say why. \`ruff rule ${code}\` explains it.`;
        return security_finding('bandit', { path, line, column }, `${id}: ${message}`, remedy);
    });
}
/** Ruff takes `data["next_token"] == "a"` for a password. Bandit does not, and tests are full of it. */
function comparesAnEntry({ code, line, column }, lines) {
    if (code !== 'S105')
        return false;
    const before = `${lines[line - 2]?.slice(-80)}${lines[line - 1]?.slice(Math.max(column - 200, 0), column - 1)}`;
    return /\]\s*(?:[=!]=|\b(?:not )?in)[\s(]*$/.test(before);
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
;// CONCATENATED MODULE: ./src/suites/integrations/discover.ts






/** The integrations under the root: those that the change touches, or all. */
async function findIntegrations(source) {
    const { tree, change, settings, log } = source;
    const folders = foldersUnder(await tree.list(), settings);
    const touched = change && foldersUnder(await changedPaths(change), settings);
    const found = [];
    for (const path of [...(touched ?? folders).keys()].sort(core_text/* compareText */.n6)) {
        const files = folders.get(path);
        const hadConfig = touched?.get(path)?.includes('config.json');
        if (!files && hadConfig)
            log.info(`${path} was removed or renamed, so it is not checked.`);
        if (files && (hadConfig || files.some((file) => /^(?:config\.json|[^/]+\.py)$/.test(file))))
            found.push({ path, name: external_node_path_.posix.basename(path), tree, base: path, files, change });
    }
    return found;
}
/** The same folder before the change. Undefined if it is new. */
async function locationAtBase(location) {
    const tree = location.change?.base;
    const files = tree ? filesUnder(await tree.list(), location.base) : [];
    return tree && files.length > 0 ? { ...location, tree, files, change: undefined } : undefined;
}
async function changedPaths(change) {
    return (await change.files()).flatMap(({ path, previousPath }) => previousPath ? [path, previousPath] : path);
}
/** The files of each folder directly under the root, by the folder's path. */
function foldersUnder(paths, { root, exclude }) {
    const folders = new Map();
    for (const path of filesUnder(paths, root)) {
        const name = path.slice(0, Math.max(path.indexOf('/'), 0));
        if (name && !name.startsWith('.') && !exclude.includes(name))
            (0,collections/* getOrCreate */.Ic)(folders, external_node_path_.posix.join(root, name), () => []).push(path.slice(name.length + 1));
    }
    return folders;
}
function filesUnder(paths, folder) {
    const prefix = external_node_path_.posix.join(folder, './').replace(/^\.?\//, '');
    // git lists a repository within its own as "name/".
    return paths
        .filter((path) => path.startsWith(prefix) && !path.endsWith('/'))
        .map((path) => path.slice(prefix.length));
}
/** The integrations that the user named. One that does not exist is a `UsageError`, unless the change removed it. */
async function locateIntegrations(names, source) {
    const workspace = await realPath(source.workspace);
    const targets = await Promise.all(names.map((name) => realPath((0,external_node_path_.resolve)(workspace, name))));
    const found = [];
    for (const target of (0,collections/* unique */.Am)(targets))
        found.push(...(await locate(target, { ...source, workspace })));
    return found;
}
function realPath(path) {
    return (0,promises_.realpath)(path).catch(() => path);
}
async function locate(target, source) {
    const { tree, workspace, log } = source;
    const inside = (0,folder/* isInside */.FK)(workspace, target);
    const path = (0,folder/* toPosix */.d7)(inside ? (0,external_node_path_.relative)(workspace, target) || '.' : target);
    const change = inside ? source.change : undefined;
    const name = (0,external_node_path_.basename)(target);
    const files = inside ? filesUnder(await tree.list(), path) : [];
    if (files.length > 0)
        return [{ path, name, tree, base: path, files, change }];
    if (change && filesUnder(await changedPaths(change), path).length > 0) {
        log.info(`${path} was removed or renamed, so it is not checked.`);
        return [];
    }
    // What git ignores, or what lies outside the repository, is read from the disk.
    const entry = await (0,promises_.stat)(target).catch(() => undefined);
    if (entry?.isDirectory()) {
        const own = (0,folder/* folderTree */.jD)(target);
        return [{ path, name, tree: own, base: '.', files: await own.list() }];
    }
    if (entry && target.endsWith('.py')) {
        const home = await homeOf(target);
        const around = await locate(home, source);
        return around.map((location) => ({ ...location, focus: (0,folder/* toPosix */.d7)((0,external_node_path_.relative)(home, target)) }));
    }
    throw new errors/* UsageError */.eb(entry ? `${path} is a file. Name the integration's folder.` : await noSuchFolder(path, tree));
}
async function noSuchFolder(path, tree) {
    const folders = (await tree.list())
        .filter((file) => file.endsWith('/config.json'))
        .map((file) => external_node_path_.posix.dirname(file));
    const suggestion = (0,core_text/* nearest */.pA)(path, folders, 3);
    return `There is no folder or file ${path}.${suggestion ? ` Did you mean "${suggestion}"?` : ''}`;
}
/** The folder from which a Python file is imported: its integration's, else the one above its packages. */
async function homeOf(file) {
    const holds = (folder, name) => (0,promises_.stat)((0,external_node_path_.join)(folder, name)).then(Boolean, () => false);
    for (let folder = (0,external_node_path_.dirname)(file); folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
        if (await holds(folder, 'config.json'))
            return folder;
        if (await holds(folder, '.git'))
            break;
    }
    let folder = (0,external_node_path_.dirname)(file);
    while (folder !== (0,external_node_path_.dirname)(folder) && (await holds(folder, '__init__.py')))
        folder = (0,external_node_path_.dirname)(folder);
    return folder;
}

;// CONCATENATED MODULE: ./src/suites/integrations/git/changes.ts


function changeOf({ change }) {
    if (!change)
        throw new errors/* NotApplicable */.bQ('There is no base to compare with.');
    return change;
}
/** What the change does within the folder. A file that was moved out of it counts as removed. */
async function editsOf(integration) {
    const within = (path) => {
        const file = external_node_path_.posix.relative(`/${integration.base}`, `/${path}`);
        return file.startsWith('../') ? undefined : file;
    };
    const editOf = ({ path, status, previousPath = path }) => {
        const file = within(path);
        if (file === undefined)
            return [within(previousPath) ?? []].flat().map((gone) => ({ file: gone, before: previousPath }));
        return [
            {
                file,
                after: status === 'removed' ? undefined : path,
                before: status === 'added' ? undefined : previousPath,
            },
        ];
    };
    return (await changeOf(integration).files()).flatMap(editOf);
}

;// CONCATENATED MODULE: ./src/suites/integrations/git/readme.ts








const README = 'README.md';
const { descriptions: readme_descriptions, finding: readme_finding } = ruleSet({
    'readme-not-updated': ['error', "An integration is added, and the repository's `README.md` is unchanged."],
    'readme-no-mention': [
        'warning',
        "An integration is added, and the repository's `README.md` does not name it.",
    ],
});
const readmeCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_readme',
    label: 'README',
    description: "A new integration is added to the repository's own `README.md`.",
    level: 'block',
    rules: readme_descriptions,
    async gather(integration) {
        const edits = await editsOf(integration);
        const config = await (0,integrations_config/* configOf */.W1)(integration);
        if (!config)
            throw new errors/* NotApplicable */.bQ('There is no config.json.');
        const isNew = edits.some(({ file, before }) => file === 'config.json' && !before);
        const isEdited = isNew && (await changeOf(integration).files()).some(({ path }) => path === README);
        const bytes = isEdited ? await integration.tree.read(README) : null;
        return {
            names: [
                integration.name,
                ...((0,integrations_config/* isFault */.Zh)(config) ? [] : [config.data.name, config.data.display_name].filter(core_text/* isText */.KH)),
            ],
            configPath: integration.pathOf('config.json'),
            isNew,
            readme: bytes ? (0,decode/* decodeText */.g)(bytes) : undefined,
        };
    },
    judge({ names, configPath, isNew, readme }) {
        if (!isNew)
            return { status: 'pass', details: 'The integration is not new.' };
        const remedy = "Add a row to the repository's README.md with its name, a description and its auth type.";
        const place = { path: configPath, line: 1 };
        const words = wordsOf(readme ?? '');
        const findings = readme === undefined
            ? [
                readme_finding('readme-not-updated', place, `\`${names[0]}\` is new, and the repository's README.md is unchanged.`, remedy),
            ]
            : names.some((name) => words.includes(wordsOf(name)))
                ? []
                : [
                    readme_finding('readme-no-mention', place, `The repository's README.md does not name \`${names[0]}\`.`, remedy),
                ];
        return (0,core_status/* outcomeOfFindings */.A7)(findings, "The repository's README.md names the new integration.");
    },
});
/** Lower-case words with one space around each, so that `google-ads` matches "Google Ads" and `box` not "inbox". */
function wordsOf(text) {
    return ` ${text.toLowerCase()} `.replace(/[^\p{L}\p{N}]+/gu, ' ');
}

// EXTERNAL MODULE: ./src/suites/integrations/semver.ts
var semver = __webpack_require__(10073);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/suites/integrations/git/bump.ts



const LEVELS = ['major', 'minor', 'patch'];
/** The bump that a change calls for, by the first sign that matches. Undefined if it needs none. */
function suggestBump(before, after, code) {
    const differs = (key) => (0,external_node_util_.isDeepStrictEqual)(before.data[key], after.data[key]) ? [] : [key];
    const [was, is] = [(0,integrations_config/* actionsOf */.Ro)(before), (0,integrations_config/* actionsOf */.Ro)(after)];
    const modules = (status) => code.filter((change) => change.status === status && change.file.endsWith('.py')).map(({ file }) => file);
    // Pooled over all files, so that moving a function is not removing it.
    const [defined, defines] = [
        code.flatMap((change) => change.before),
        code.flatMap((change) => change.after),
    ];
    const signs = [
        ['major', ['auth', 'entry_point'].flatMap(differs), 'changes'],
        ['major', without(was.keys(), is.keys()), 'removes the action'],
        ['minor', without(is.keys(), was.keys()), 'adds the action'],
        [
            'minor',
            [...is.keys()].filter((name) => !(0,external_node_util_.isDeepStrictEqual)(was.get(name), is.get(name))),
            'edits the action',
        ],
        ['major', modules('removed'), 'deletes'],
        ['major', without(defined, defines), 'removes'],
        ['minor', modules('added'), 'adds'],
        ['minor', without(defines, defined), 'adds'],
        ['patch', code.map(({ file }) => file), 'edits'],
    ];
    const sign = signs.find(([, names]) => names.length > 0);
    return (sign && {
        level: sign[0],
        reason: `${sign[2]} ${(0,core_text/* listSome */.XT)(sign[1].map((name) => `\`${name}\``), 3)}`,
    });
}
function without(names, others) {
    const rest = new Set(names);
    for (const name of others)
        rest.delete(name);
    return [...rest];
}
function bumped([major, minor, patch], level) {
    return level === 'major'
        ? [major + 1, 0, 0]
        : level === 'minor'
            ? [major, minor + 1, 0]
            : [major, minor, patch + 1];
}
function levelBetween(before, after) {
    return after[0] > before[0] ? 'major' : after[1] > before[1] ? 'minor' : 'patch';
}

;// CONCATENATED MODULE: ./src/suites/integrations/git/code-changes.ts






/** `config.json` is judged by its keys. */
const EXEMPT = /\.md$|^(?:requirements\.txt|config\.json)$/i;
/** The edits that change what ships. */
async function codeChangesOf(integration, edits) {
    const shipped = edits.filter(({ file }) => !EXEMPT.test(file) && !(0,integrations_integration/* isTestFile */.hl)(file));
    return (await (0,p_limit/* default */.A)(8).map(shipped, (edit) => codeChangeOf(integration, edit))).flat();
}
async function codeChangeOf(integration, { file, before, after }) {
    const [was, is] = await Promise.all([
        before === undefined ? null : changeOf(integration).base.read(before),
        after === undefined ? null : integration.tree.read(after),
    ]);
    const parse = (bytes) => bytes && file.endsWith('.py')
        ? parseSource(sourceOf(file, file, bytes), integration.settings)
        : undefined;
    const [old, fresh] = await Promise.all([parse(was), parse(is)]);
    const isSame = was && is && inkOf(was) === inkOf(is) && shapeOf(old?.body) === shapeOf(fresh?.body);
    if (isSame && before === after)
        return [];
    const status = before === undefined ? 'added' : after === undefined ? 'removed' : 'modified';
    if (old?.fault ?? fresh?.fault)
        return [{ file, status, before: [], after: [] }];
    return [{ file, status, before: definitionsIn(old?.body), after: definitionsIn(fresh?.body) }];
}
function inkOf(bytes) {
    return Buffer.from(bytes)
        .toString('latin1')
        .replace(/[ \t\r\n]+/g, '');
}
/** Tells apart the white space that has a meaning: indentation, and that within strings other than docstrings. */
function shapeOf(body = []) {
    return JSON.stringify(body, (key, value) => {
        const node = value;
        const isDocstring = node?.kind === 'expression' && node.value.kind === 'string';
        return key === 'start' || key === 'end' || isDocstring ? undefined : value;
    });
}
function definitionsIn(body = []) {
    const names = [];
    (0,walk/* walk */.GG)(body, (node) => {
        if (node.kind === 'function' || node.kind === 'class')
            names.push(node.name);
    });
    return names;
}

;// CONCATENATED MODULE: ./src/suites/integrations/git/version.ts









const { descriptions: version_descriptions, finding: version_finding } = ruleSet({
    'version-unchecked': ['warning', 'There is no `config.json` to read a version from.'],
    'version-invalid': ['error', '`config.json` cannot be read, or its version is not three whole numbers.'],
    'version-not-bumped': [
        'error',
        'More than tests, documents, requirements or layout changed, and the version did not.',
    ],
    'version-decreased': ['error', "The version changed, and is not above the base's."],
    'version-bump-small': ['warning', 'The version rose by less than the change suggests.'],
});
const versionCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_version',
    label: 'Version',
    description: 'A changed integration has a higher version, by as much as the change calls for.',
    level: 'block',
    rules: version_descriptions,
    async gather(integration) {
        const edits = await editsOf(integration);
        const after = await (0,integrations_config/* configOf */.W1)(integration);
        const configPath = integration.pathOf('config.json');
        const configEdit = edits.find(({ file }) => file === 'config.json');
        // A folder under a new name is a new integration, whichever old config git thinks that it resembles.
        const basePath = configEdit?.after && configEdit.before !== configEdit.after ? undefined : configEdit?.before;
        const bytes = basePath && (await changeOf(integration).base.read(basePath));
        const before = !configEdit ? after : bytes ? (0,integrations_config/* readConfig */.Xg)(bytes, configPath) : undefined;
        const code = before && after ? await codeChangesOf(integration, edits) : [];
        return { configPath, before, after, files: edits.map(({ file }) => file), code };
    },
    judge({ configPath, before, after, files, code }) {
        if (!after)
            return only(version_finding('version-unchecked', { path: configPath }, 'There is no `config.json` to read a version from.'));
        if ((0,integrations_config/* isFault */.Zh)(after))
            return only(version_finding('version-invalid', after, (0,integrations_config/* describeFault */.Qx)(after)));
        const place = after.at('version');
        const version = (0,semver/* parseVersion */.o)(after.data.version);
        if (!version)
            return only(version_finding('version-invalid', place, '`version` must be three whole numbers in a string, such as "1.0.0".'));
        const base = before && !(0,integrations_config/* isFault */.Zh)(before) && (0,semver/* parseVersion */.o)(before.data.version);
        if (!base)
            return { status: 'pass', details: `${version.join('.')} is its first valid version.` };
        const [from, to] = [base.join('.'), version.join('.')];
        const bump = suggestBump(before, after, code);
        const remedy = `Set the version to ${bumped(base, bump?.level ?? 'patch').join('.')}.`;
        const order = (0,semver/* compareVersions */.Z)(version, base);
        if (order < 0)
            return only(version_finding('version-decreased', place, `The version went down from ${from} to ${to}.`, remedy));
        if (order === 0) {
            if (!bump)
                return { status: 'pass', details: `Nothing changed that needs a version above ${from}.` };
            const message = `The version is still ${from}, though the change ${bump.reason}, which calls for a ${bump.level} bump.`;
            return only(version_finding('version-not-bumped', place, message, `${remedy} Changed: ${(0,core_text/* listSome */.XT)(files, 10)}.`));
        }
        const level = levelBetween(base, version);
        const details = `${from} → ${to} is a ${level} bump`;
        if (!bump || LEVELS.indexOf(level) <= LEVELS.indexOf(bump.level))
            return { status: 'pass', details: `${details}.` };
        return only(version_finding('version-bump-small', place, `${details}, but the change ${bump.reason}, which suggests a ${bump.level} one.`, remedy));
    },
});
function only(found) {
    return { ...(0,core_status/* outcomeOfFindings */.A7)([found], ''), details: found.message };
}

;// CONCATENATED MODULE: ./src/suites/integrations/imports/packages.json
const packages_namespaceObject = /*#__PURE__*/JSON.parse('{"aiofiles":{},"aiohttp":{"needs":["aiohappyeyeballs","aiosignal","attrs","frozenlist","multidict","propcache","yarl"]},"anthropic":{"needs":["anyio","distro","httpx","jiter","pydantic","sniffio","typing-extensions"]},"anyio":{"needs":["idna"]},"atoma":{"needs":["attrs","defusedxml","python-dateutil"]},"attrs":{"modules":["attr","attrs"]},"autohive-integrations-sdk":{"needs":["aiohttp","jsonschema"]},"beautifulsoup4":{"modules":["bs4"],"needs":["soupsieve","typing-extensions"]},"bleach":{"needs":["webencodings"]},"boto3":{"needs":["botocore","jmespath","s3transfer"]},"botocore":{"needs":["jmespath","python-dateutil","urllib3"]},"certifi":{},"cffi":{"needs":["pycparser"]},"charset-normalizer":{},"cryptography":{"needs":["cffi"]},"defusedxml":{},"dnspython":{"modules":["dns"]},"feedparser":{"needs":["sgmllib3k"]},"fonttools":{"modules":["fontTools"]},"fpdf2":{"modules":["fpdf"],"needs":["defusedxml","fonttools","pillow"]},"gitpython":{"modules":["git"],"needs":["gitdb"]},"google-ads":{"modules":["google.ads"],"needs":["google-api-core","google-auth-oauthlib","googleapis-common-protos","grpcio","grpcio-status","proto-plus","protobuf","pyyaml"]},"google-analytics-data":{"modules":["google.analytics"],"needs":["google-api-core","grpcio"]},"google-api-core":{"modules":["google.api_core"],"needs":["google-auth","googleapis-common-protos","proto-plus","protobuf","requests"]},"google-api-python-client":{"modules":["googleapiclient","apiclient"],"needs":["google-api-core","google-auth","google-auth-httplib2","httplib2","uritemplate"]},"google-auth":{"modules":["google.auth","google.oauth2"],"needs":["pyasn1-modules"]},"google-auth-httplib2":{"needs":["google-auth","httplib2"]},"google-auth-oauthlib":{"needs":["google-auth","requests-oauthlib"]},"google-cloud-core":{"modules":["google.cloud"],"needs":["google-api-core","google-auth"]},"googleapis-common-protos":{"modules":["google.api","google.logging","google.longrunning","google.rpc","google.type"],"needs":["protobuf"]},"grpcio":{"modules":["grpc"]},"grpcio-status":{"modules":["grpc_status"],"needs":["googleapis-common-protos","grpcio"]},"html2text":{},"httplib2":{"needs":["pyparsing"]},"httpx":{"needs":["anyio","certifi","httpcore","idna"]},"icalendar":{"needs":["python-dateutil","tzdata"]},"idna":{},"jinja2":{"needs":["markupsafe"]},"jsonschema":{"needs":["attrs"]},"lxml":{},"markdown":{},"matplotlib":{"modules":["matplotlib","mpl_toolkits","pylab"],"needs":["contourpy","cycler","fonttools","kiwisolver","numpy","packaging","pillow","pyparsing","python-dateutil"]},"mistune":{},"multidict":{},"mysql-connector-python":{"modules":["mysql"]},"mysqlclient":{"modules":["MySQLdb"]},"numpy":{},"oauthlib":{},"openai":{"needs":["anyio","distro","httpx","jiter","pydantic","sniffio","tqdm","typing-extensions"]},"opencv-python":{"modules":["cv2"],"needs":["numpy"]},"opencv-python-headless":{"modules":["cv2"],"needs":["numpy"]},"openpyxl":{"needs":["et-xmlfile"]},"packaging":{},"pandas":{"needs":["numpy","python-dateutil"]},"pdfminer-six":{"modules":["pdfminer"],"needs":["charset-normalizer","cryptography"]},"pillow":{"modules":["PIL"]},"proto-plus":{"modules":["proto"],"needs":["protobuf"]},"protobuf":{"modules":["google.protobuf"]},"psycopg2-binary":{"modules":["psycopg2"]},"pycryptodome":{"modules":["Crypto"]},"pycryptodomex":{"modules":["Cryptodome"]},"pydantic":{"needs":["annotated-types","pydantic-core","typing-extensions"]},"pyjwt":{"modules":["jwt"]},"pymongo":{"modules":["pymongo","bson","gridfs"],"needs":["dnspython"]},"pymupdf":{"modules":["pymupdf","fitz"]},"pyopenssl":{"modules":["OpenSSL"],"needs":["cryptography"]},"pypdf":{},"pypdf2":{},"python-dateutil":{"modules":["dateutil"],"needs":["six"]},"python-docx":{"modules":["docx"],"needs":["lxml","typing-extensions"]},"python-dotenv":{"modules":["dotenv"]},"python-pptx":{"modules":["pptx"],"needs":["lxml","pillow","typing-extensions","xlsxwriter"]},"python-telegram-bot":{"modules":["telegram"],"needs":["httpx"]},"pytz":{},"pyyaml":{"modules":["yaml"]},"reportlab":{"needs":["pillow"]},"requests":{"needs":["certifi","charset-normalizer","idna","urllib3"]},"requests-oauthlib":{"needs":["oauthlib","requests"]},"scikit-image":{"modules":["skimage"],"needs":["numpy","pillow","scipy"]},"scikit-learn":{"modules":["sklearn"],"needs":["joblib","numpy","scipy"]},"scipy":{"needs":["numpy"]},"setuptools":{"modules":["setuptools","pkg_resources","distutils"]},"six":{},"typing-extensions":{},"tzdata":{},"urllib3":{},"websocket-client":{"modules":["websocket"]},"xlrd":{},"xlsxwriter":{},"yarl":{"needs":["idna","multidict","propcache"]}}');
;// CONCATENATED MODULE: ./src/suites/integrations/imports/packages.ts


/** Common packages: the `modules` that they install, if not their own name, and what they always pull in. */
const KNOWN = new Map(Object.entries(packages_namespaceObject));
/** What package names add to a module's: `python-slugify`, `PyGithub`, `discord.py`, `standard-imghdr`. */
const PREFIX = /^(?:python|py|standard|legacy)-?/;
const SUFFIX = /(?:-?(?:python|py|sdk|client|api|binary|headless|lts|\d)){1,3}$/;
/** Tells which package provides a module, by names alone. All package names are normalised. */
class Packages {
    #declaredModules;
    /** @param modules The policy's own list of modules by package. */
    constructor(modules) {
        this.#declaredModules = new Map(Object.entries(modules).map(([name, list]) => [(0,pep508/* normalizeName */.Pc)(name), list]));
    }
    provides(name, module) {
        const listed = this.#declaredModules.get(name) ?? KNOWN.get(name)?.modules;
        if (listed)
            return listed.some((own) => overlaps(own, module));
        const parts = module.split('.').map(pep508/* normalizeName */.Pc);
        const squeezed = parts[0]?.replaceAll('-', '');
        const spellings = KNOWN.has(name) ? [name] : withoutAffixes(name);
        if (spellings.some((spelling) => spelling.replaceAll('-', '') === squeezed))
            return true;
        // A namespace: `azure-storage-blob` installs `azure.storage.blob`, and `google-cloud-pubsub` `google.cloud.pubsub_v1`.
        const dashed = parts.join('-');
        return !KNOWN.has(name) && (`${dashed}-`.startsWith(`${name}-`) || name.startsWith(`${dashed}-`));
    }
    /** Whether its modules are on record, rather than guessed from its name. */
    isKnown(name) {
        return KNOWN.has(name) || this.#declaredModules.has(name);
    }
    /** The common package that provides a module. */
    usualProvider(module) {
        return [...KNOWN.keys()].find((name) => this.provides(name, module));
    }
}
/** The packages and all that they are known to pull in. */
function withKnownNeeds(names) {
    const all = new Set(names);
    for (const name of all)
        KNOWN.get(name)?.needs?.forEach((needed) => all.add(needed));
    return [...all];
}
function withoutAffixes(name) {
    return [name, name.replace(PREFIX, '')].flatMap((rest) => [rest, rest.replace(SUFFIX, '')]);
}
/** Whether one dotted name is the other, or lies within it. */
function overlaps(a, b) {
    return `${a}.`.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}

;// CONCATENATED MODULE: ./src/suites/integrations/python/local-modules.ts


const MODULE_FILE = /(?:\.py|(?:\.[\w-]+)?\.(?:so|pyd))$/;
/** Finds the folder's own modules as Python would, with the folder on its path. */
class LocalModules {
    #modules = new Map([['.', { folder: '.' }]]);
    #roots;
    constructor(files, entryPoint = '') {
        this.#roots = ['.', external_node_path_.posix.dirname(entryPoint)];
        const sources = files.filter((file) => MODULE_FILE.test(file));
        // A bare folder gives way to a module of its name, and that to a package.
        for (const file of sources)
            for (let folder = external_node_path_.posix.dirname(file); !this.#modules.has(folder); folder = external_node_path_.posix.dirname(folder))
                this.#modules.set(folder, { folder });
        for (const file of sources)
            this.#modules.set(file.replace(MODULE_FILE, ''), { file: file.endsWith('.py') ? file : undefined });
        for (const file of sources.filter((source) => external_node_path_.posix.basename(source) === '__init__.py'))
            this.#modules.set(external_node_path_.posix.dirname(file), { file, folder: external_node_path_.posix.dirname(file) });
    }
    find({ level, module }, importer) {
        const roots = level > 0 ? [external_node_path_.posix.join(importer, '../'.repeat(level), '.')] : this.#roots;
        return roots.map((root) => this.#modules.get(external_node_path_.posix.join(root, ...module.split('.')))).find(Boolean);
    }
    within({ folder }, name) {
        return folder === undefined ? undefined : this.#modules.get(external_node_path_.posix.join(folder, name));
    }
    /** Whether some subfolder holds the module, for code that edits `sys.path`. */
    hasAnywhere(module) {
        const ending = `/${module.replaceAll('.', '/')}`;
        return [...this.#modules.keys()].some((path) => path.endsWith(ending));
    }
}
const boundByFile = new WeakMap();
/** False only if the file surely does not define the name. */
function mayDefine(parsed, name) {
    let names = boundByFile.get(parsed);
    if (!names) {
        names = new Set(bindingsIn(parsed.body).keys());
        if (parsed.fault || /\bglobals\(\)|\bsys\.modules\b|:=|^\s*(?:global|type) /m.test(parsed.text))
            names.add('*');
        boundByFile.set(parsed, names);
    }
    return [name, '*', '__getattr__'].some((bound) => names.has(bound)) || /^__\w+__$/.test(name);
}

;// CONCATENATED MODULE: ./src/suites/integrations/imports/statements.ts






const localModulesOf = (0,integrations_integration/* perIntegration */.en)(async (integration) => {
    const config = await (0,integrations_config/* configOf */.W1)(integration);
    return new LocalModules(integration.files, config && !(0,integrations_config/* isFault */.Zh)(config) ? (0,integrations_config/* entryPointOf */.kO)(config) : undefined);
});
/** Every import of the files that run in production. */
const importsOf = (0,integrations_integration/* perIntegration */.en)(async (integration) => {
    const modules = await localModulesOf(integration);
    const imports = (await productFilesOf(integration)).flatMap(importsIn);
    for (const imported of imports) {
        const target = modules.find(imported, imported.importer);
        if (!target)
            continue;
        const parsed = target.file === undefined ? undefined : await fileAt(integration, target.file);
        const isPackage = target.folder !== undefined;
        const isThere = (name) => name === '*' ||
            modules.within(target, name) !== undefined ||
            // A package that imports a name from itself does not define it by that.
            (parsed ? parsed.file !== imported.importer && mayDefine(parsed, name) : !isPackage);
        const lacks = imported.names.filter((name) => !isThere(name));
        imported.local = { lacks };
    }
    return imports;
});
function importsIn({ file, body, at }) {
    const found = [];
    function visit(node, isOptional) {
        const add = (level, module, names) => {
            const written = '.'.repeat(level) + module;
            found.push({ level, module, written, names, importer: file, place: at(node), isOptional });
        };
        if (node.kind === 'import')
            return node.names.forEach(({ name }) => add(0, name, []));
        if (node.kind === 'import-from')
            return add(node.level, node.module, node.names.map(({ name }) => name));
        if (!('body' in node || node.kind === 'if' || node.kind === 'match'))
            return;
        const excused = new Set(node.kind === 'try' ? excusedBy(node) : []);
        const excusesAll = (node.kind === 'if' && node.branches.some(({ test }) => asksWhereItRuns(test))) ||
            (node.kind === 'with' && node.items.some(({ value }) => suppressesImportError(value)));
        (0,walk/* forEachChild */.dK)(node, (inner) => visit(inner, isOptional || excusesAll || excused.has(inner)));
    }
    for (const statement of body)
        visit(statement, false);
    return found;
}
const IMPORT_ERRORS = new Set(['ImportError', 'ModuleNotFoundError']);
/** An attempt with a way out, and its fallback. `except Exception` counts only around imports and settings alone. */
function excusedBy({ body, handlers }) {
    const isBare = body.every(({ kind }) => kind.startsWith('import') || kind === 'assign');
    const handler = handlers.find(({ type }) => (type ? classNames(type) : ['Exception']).some((name) => IMPORT_ERRORS.has(name) || (isBare && name === 'Exception')));
    return handler && handler.body.at(-1)?.kind !== 'raise' ? [...body, ...handler.body] : [];
}
function suppressesImportError(value) {
    return value.kind === 'call' && value.args.flatMap(classNames).some((name) => IMPORT_ERRORS.has(name));
}
function asksWhereItRuns(test) {
    let asks = false;
    (0,walk/* walk */.GG)([test], (node) => {
        const name = node.kind === 'name' || node.kind === 'attribute' ? (0,walk/* dottedName */._P)(node) : undefined;
        asks ||=
            /TYPE_CHECKING$|^(?:sys\.(?:version_info|platform)|os\.name|platform\.system|__package__|__name__)$/.test(name ?? '');
    });
    return asks;
}

;// CONCATENATED MODULE: ./src/suites/integrations/imports/stdlib.json
const stdlib_namespaceObject = /*#__PURE__*/JSON.parse('{"10-":"__future__ _abc _aix_support _ast _asyncio _bisect _blake2 _bz2 _codecs _codecs_cn _codecs_hk _codecs_iso2022 _codecs_jp _codecs_kr _codecs_tw _collections _collections_abc _compat_pickle _compression _contextvars _csv _ctypes _curses _curses_panel _datetime _dbm _decimal _elementtree _frozen_importlib _frozen_importlib_external _functools _gdbm _hashlib _heapq _imp _io _json _locale _lsprof _lzma _markupbase _md5 _multibytecodec _multiprocessing _opcode _operator _osx_support _overlapped _pickle _posixshmem _posixsubprocess _py_abc _pydecimal _pyio _queue _random _scproxy _sha1 _sha3 _signal _sitebuiltins _socket _sqlite3 _sre _ssl _stat _statistics _string _strptime _struct _symtable _thread _threading_local _tkinter _tracemalloc _uuid _warnings _weakref _weakrefset _winapi _zoneinfo abc antigravity argparse array ast asyncio asyncio.base_events asyncio.base_futures asyncio.base_subprocess asyncio.base_tasks asyncio.constants asyncio.coroutines asyncio.events asyncio.exceptions asyncio.format_helpers asyncio.futures asyncio.locks asyncio.log asyncio.mixins asyncio.proactor_events asyncio.protocols asyncio.queues asyncio.runners asyncio.selector_events asyncio.sslproto asyncio.staggered asyncio.streams asyncio.subprocess asyncio.tasks asyncio.threads asyncio.transports asyncio.trsock asyncio.unix_events asyncio.windows_events asyncio.windows_utils atexit base64 bdb binascii bisect builtins bz2 cProfile calendar cmath cmd code codecs codeop collections collections.abc colorsys compileall concurrent concurrent.futures concurrent.futures._base concurrent.futures.process concurrent.futures.thread configparser contextlib contextvars copy copyreg csv ctypes ctypes._aix ctypes._endian ctypes.macholib ctypes.macholib.dyld ctypes.macholib.dylib ctypes.macholib.framework ctypes.util ctypes.wintypes curses curses.ascii curses.has_key curses.panel curses.textpad dataclasses datetime dbm dbm.dumb dbm.gnu dbm.ndbm decimal difflib dis doctest email email._encoded_words email._header_value_parser email._parseaddr email._policybase email.base64mime email.charset email.contentmanager email.encoders email.errors email.feedparser email.generator email.header email.headerregistry email.iterators email.message email.mime email.mime.application email.mime.audio email.mime.base email.mime.image email.mime.message email.mime.multipart email.mime.nonmultipart email.mime.text email.parser email.policy email.quoprimime email.utils encodings encodings.aliases encodings.ascii encodings.base64_codec encodings.big5 encodings.big5hkscs encodings.bz2_codec encodings.charmap encodings.cp037 encodings.cp1006 encodings.cp1026 encodings.cp1125 encodings.cp1140 encodings.cp1250 encodings.cp1251 encodings.cp1252 encodings.cp1253 encodings.cp1254 encodings.cp1255 encodings.cp1256 encodings.cp1257 encodings.cp1258 encodings.cp273 encodings.cp424 encodings.cp437 encodings.cp500 encodings.cp720 encodings.cp737 encodings.cp775 encodings.cp850 encodings.cp852 encodings.cp855 encodings.cp856 encodings.cp857 encodings.cp858 encodings.cp860 encodings.cp861 encodings.cp862 encodings.cp863 encodings.cp864 encodings.cp865 encodings.cp866 encodings.cp869 encodings.cp874 encodings.cp875 encodings.cp932 encodings.cp949 encodings.cp950 encodings.euc_jis_2004 encodings.euc_jisx0213 encodings.euc_jp encodings.euc_kr encodings.gb18030 encodings.gb2312 encodings.gbk encodings.hex_codec encodings.hp_roman8 encodings.hz encodings.idna encodings.iso2022_jp encodings.iso2022_jp_1 encodings.iso2022_jp_2 encodings.iso2022_jp_2004 encodings.iso2022_jp_3 encodings.iso2022_jp_ext encodings.iso2022_kr encodings.iso8859_1 encodings.iso8859_10 encodings.iso8859_11 encodings.iso8859_13 encodings.iso8859_14 encodings.iso8859_15 encodings.iso8859_16 encodings.iso8859_2 encodings.iso8859_3 encodings.iso8859_4 encodings.iso8859_5 encodings.iso8859_6 encodings.iso8859_7 encodings.iso8859_8 encodings.iso8859_9 encodings.johab encodings.koi8_r encodings.koi8_t encodings.koi8_u encodings.kz1048 encodings.latin_1 encodings.mac_arabic encodings.mac_croatian encodings.mac_cyrillic encodings.mac_farsi encodings.mac_greek encodings.mac_iceland encodings.mac_latin2 encodings.mac_roman encodings.mac_romanian encodings.mac_turkish encodings.mbcs encodings.oem encodings.palmos encodings.ptcp154 encodings.punycode encodings.quopri_codec encodings.raw_unicode_escape encodings.rot_13 encodings.shift_jis encodings.shift_jis_2004 encodings.shift_jisx0213 encodings.tis_620 encodings.undefined encodings.unicode_escape encodings.utf_16 encodings.utf_16_be encodings.utf_16_le encodings.utf_32 encodings.utf_32_be encodings.utf_32_le encodings.utf_7 encodings.utf_8 encodings.utf_8_sig encodings.uu_codec encodings.zlib_codec ensurepip ensurepip._uninstall enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html html.entities html.parser http http.client http.cookiejar http.cookies http.server idlelib idlelib.autocomplete idlelib.autocomplete_w idlelib.autoexpand idlelib.browser idlelib.calltip idlelib.calltip_w idlelib.codecontext idlelib.colorizer idlelib.config idlelib.config_key idlelib.configdialog idlelib.debugger idlelib.debugger_r idlelib.debugobj idlelib.debugobj_r idlelib.delegator idlelib.dynoption idlelib.editor idlelib.filelist idlelib.format idlelib.grep idlelib.help idlelib.help_about idlelib.history idlelib.hyperparser idlelib.idle idlelib.iomenu idlelib.macosx idlelib.mainmenu idlelib.multicall idlelib.outwin idlelib.parenmatch idlelib.pathbrowser idlelib.percolator idlelib.pyparse idlelib.pyshell idlelib.query idlelib.redirector idlelib.replace idlelib.rpc idlelib.run idlelib.runscript idlelib.scrolledlist idlelib.search idlelib.searchbase idlelib.searchengine idlelib.sidebar idlelib.squeezer idlelib.stackviewer idlelib.statusbar idlelib.textview idlelib.tooltip idlelib.tree idlelib.undo idlelib.util idlelib.window idlelib.zoomheight idlelib.zzdummy imaplib importlib importlib._abc importlib._bootstrap importlib._bootstrap_external importlib.abc importlib.machinery importlib.metadata importlib.metadata._adapters importlib.metadata._collections importlib.metadata._functools importlib.metadata._itertools importlib.metadata._meta importlib.metadata._text importlib.readers importlib.resources importlib.util inspect io ipaddress itertools json json.decoder json.encoder json.scanner json.tool keyword linecache locale logging logging.config logging.handlers lzma mailbox marshal math mimetypes mmap modulefinder msvcrt multiprocessing multiprocessing.connection multiprocessing.context multiprocessing.dummy multiprocessing.dummy.connection multiprocessing.forkserver multiprocessing.heap multiprocessing.managers multiprocessing.pool multiprocessing.popen_fork multiprocessing.popen_forkserver multiprocessing.popen_spawn_posix multiprocessing.popen_spawn_win32 multiprocessing.process multiprocessing.queues multiprocessing.reduction multiprocessing.resource_sharer multiprocessing.resource_tracker multiprocessing.shared_memory multiprocessing.sharedctypes multiprocessing.spawn multiprocessing.synchronize multiprocessing.util netrc nt ntpath nturl2path numbers opcode operator optparse os os.path pathlib pdb pickle pickletools pkgutil platform plistlib poplib posix posixpath pprint profile pstats pty pwd py_compile pyclbr pydoc pydoc_data pydoc_data.topics pyexpat pyexpat.errors pyexpat.model queue quopri random re readline reprlib resource rlcompleter runpy sched secrets select selectors shelve shlex shutil signal site smtplib socket socketserver sqlite3 sqlite3.dbapi2 sqlite3.dump sre_compile sre_constants sre_parse ssl stat statistics string stringprep struct subprocess symtable sys sysconfig syslog tabnanny tarfile tempfile termios textwrap this threading time timeit tkinter tkinter.colorchooser tkinter.commondialog tkinter.constants tkinter.dialog tkinter.dnd tkinter.filedialog tkinter.font tkinter.messagebox tkinter.scrolledtext tkinter.simpledialog tkinter.ttk token tokenize trace traceback tracemalloc tty turtle turtledemo turtledemo.bytedesign turtledemo.chaos turtledemo.clock turtledemo.colormixer turtledemo.forest turtledemo.fractalcurves turtledemo.lindenmayer turtledemo.minimal_hanoi turtledemo.nim turtledemo.paint turtledemo.peace turtledemo.penrose turtledemo.planet_and_moon turtledemo.rosette turtledemo.round_dance turtledemo.sorting_animate turtledemo.tree turtledemo.two_canvases turtledemo.yinyang types typing unicodedata unittest unittest._log unittest.async_case unittest.case unittest.loader unittest.main unittest.mock unittest.result unittest.runner unittest.signals unittest.suite unittest.util urllib urllib.error urllib.parse urllib.request urllib.response urllib.robotparser uuid venv warnings wave weakref webbrowser winreg winsound wsgiref wsgiref.handlers wsgiref.headers wsgiref.simple_server wsgiref.util wsgiref.validate xml xml.dom xml.dom.NodeFilter xml.dom.domreg xml.dom.expatbuilder xml.dom.minicompat xml.dom.minidom xml.dom.pulldom xml.dom.xmlbuilder xml.etree xml.etree.ElementInclude xml.etree.ElementPath xml.etree.ElementTree xml.etree.cElementTree xml.parsers xml.parsers.expat xml.parsers.expat.errors xml.parsers.expat.model xml.sax xml.sax._exceptions xml.sax.expatreader xml.sax.handler xml.sax.saxutils xml.sax.xmlreader xmlrpc xmlrpc.client xmlrpc.server zipapp zipfile zipimport zlib zoneinfo zoneinfo._common zoneinfo._tzpath zoneinfo._zoneinfo","13-":"_android_support _colorize _interpchannels _interpqueues _interpreters _ios_support _opcode_metadata _pyrepl _pyrepl._minimal_curses _pyrepl._threading_handler _pyrepl.commands _pyrepl.completing_reader _pyrepl.console _pyrepl.curses _pyrepl.fancy_termios _pyrepl.historical_reader _pyrepl.input _pyrepl.keymap _pyrepl.main _pyrepl.pager _pyrepl.reader _pyrepl.readline _pyrepl.simple_interact _pyrepl.trace _pyrepl.types _pyrepl.unix_console _pyrepl.unix_eventqueue _pyrepl.utils _pyrepl.windows_console _suggestions _sysconfig _wmi dbm.sqlite3 importlib.metadata.diagnose importlib.resources._functional pathlib._abc pathlib._local","10-11":"_bootsubprocess _sha256 _sha512 asynchat asyncore distutils distutils._msvccompiler distutils.archive_util distutils.bcppcompiler distutils.ccompiler distutils.cmd distutils.command distutils.command.bdist distutils.command.bdist_dumb distutils.command.bdist_rpm distutils.command.build distutils.command.build_clib distutils.command.build_ext distutils.command.build_py distutils.command.build_scripts distutils.command.check distutils.command.clean distutils.command.config distutils.command.install distutils.command.install_data distutils.command.install_egg_info distutils.command.install_headers distutils.command.install_lib distutils.command.install_scripts distutils.command.register distutils.command.sdist distutils.command.upload distutils.config distutils.core distutils.cygwinccompiler distutils.debug distutils.dep_util distutils.dir_util distutils.dist distutils.errors distutils.extension distutils.fancy_getopt distutils.file_util distutils.filelist distutils.log distutils.msvc9compiler distutils.msvccompiler distutils.spawn distutils.sysconfig distutils.text_file distutils.unixccompiler distutils.util distutils.version distutils.versionpredicate imp smtpd","10-12":"_crypt _msi aifc audioop cgi cgitb chunk crypt imghdr lib2to3 lib2to3.btm_matcher lib2to3.btm_utils lib2to3.fixer_base lib2to3.fixer_util lib2to3.fixes lib2to3.fixes.fix_apply lib2to3.fixes.fix_asserts lib2to3.fixes.fix_basestring lib2to3.fixes.fix_buffer lib2to3.fixes.fix_dict lib2to3.fixes.fix_except lib2to3.fixes.fix_exec lib2to3.fixes.fix_execfile lib2to3.fixes.fix_exitfunc lib2to3.fixes.fix_filter lib2to3.fixes.fix_funcattrs lib2to3.fixes.fix_future lib2to3.fixes.fix_getcwdu lib2to3.fixes.fix_has_key lib2to3.fixes.fix_idioms lib2to3.fixes.fix_import lib2to3.fixes.fix_imports lib2to3.fixes.fix_imports2 lib2to3.fixes.fix_input lib2to3.fixes.fix_intern lib2to3.fixes.fix_isinstance lib2to3.fixes.fix_itertools lib2to3.fixes.fix_itertools_imports lib2to3.fixes.fix_long lib2to3.fixes.fix_map lib2to3.fixes.fix_metaclass lib2to3.fixes.fix_methodattrs lib2to3.fixes.fix_ne lib2to3.fixes.fix_next lib2to3.fixes.fix_nonzero lib2to3.fixes.fix_numliterals lib2to3.fixes.fix_operator lib2to3.fixes.fix_paren lib2to3.fixes.fix_print lib2to3.fixes.fix_raise lib2to3.fixes.fix_raw_input lib2to3.fixes.fix_reduce lib2to3.fixes.fix_reload lib2to3.fixes.fix_renames lib2to3.fixes.fix_repr lib2to3.fixes.fix_set_literal lib2to3.fixes.fix_standarderror lib2to3.fixes.fix_sys_exc lib2to3.fixes.fix_throw lib2to3.fixes.fix_tuple_params lib2to3.fixes.fix_types lib2to3.fixes.fix_unicode lib2to3.fixes.fix_urllib lib2to3.fixes.fix_ws_comma lib2to3.fixes.fix_xrange lib2to3.fixes.fix_xreadlines lib2to3.fixes.fix_zip lib2to3.main lib2to3.patcomp lib2to3.pgen2 lib2to3.pgen2.conv lib2to3.pgen2.driver lib2to3.pgen2.grammar lib2to3.pgen2.literals lib2to3.pgen2.parse lib2to3.pgen2.pgen lib2to3.pgen2.token lib2to3.pgen2.tokenize lib2to3.pygram lib2to3.pytree lib2to3.refactor mailcap msilib nis nntplib ossaudiodev pipes sndhdr spwd sunau telnetlib tkinter.tix uu xdrlib","12-":"_pydatetime _pylong _sha2 zipfile._path zipfile._path.glob","11-":"_tokenize _typing asyncio.taskgroups asyncio.timeouts importlib.resources._adapters importlib.resources._common importlib.resources._itertools importlib.resources.abc importlib.resources.readers importlib.resources.simple importlib.simple re._casefix re._compiler re._constants re._parser tomllib tomllib._parser tomllib._re tomllib._types wsgiref.types","10-10":"binhex distutils.command.bdist_msi ensurepip._bundled importlib._adapters importlib._common","11-12":"importlib.resources._legacy"}');
;// CONCATENATED MODULE: ./src/suites/integrations/imports/stdlib.ts


/** From the release notes of 3.14, which scripts/stdlib-modules.js has not been run with. */
const NEWEST = {
    '14-': `annotationlib asyncio.graph asyncio.tools compression compression.bz2 compression.gzip compression.lzma
    compression.zlib compression.zstd concurrent.futures.interpreter concurrent.interpreters
    pathlib.types string.templatelib`,
};
const lifetimes = (0,collections/* once */.Oo)(() => new Map(Object.entries({ ...stdlib_namespaceObject, ...NEWEST }).flatMap(([range, names]) => {
    const [first, last] = range.split('-');
    const lifetime = { first: Number(first), last: Number(last || Infinity) };
    return names.split(/\s+/).map((name) => [name, lifetime]);
})));
/**
 * `true` if the standard library has this dotted module, else why it has not. Undefined if the name's first
 * part was never the standard library's.
 */
function inStandardLibrary(module, version) {
    const [top = ''] = module.split('.');
    if (!lifetimes().has(top))
        return undefined;
    const minor = Number(version.split('.')[1]);
    const lifetime = lifetimes().get(module);
    if (!lifetime)
        return `The standard library's \`${top}\` has no module \`${module}\`.`;
    if (minor < lifetime.first)
        return `\`${module}\` is new in Python 3.${lifetime.first}, and this runs on ${version}.`;
    return (minor <= lifetime.last ||
        `\`${module}\` was removed from the standard library in Python 3.${lifetime.last + 1}.`);
}

;// CONCATENATED MODULE: ./src/suites/integrations/imports/check.ts












const { descriptions: check_descriptions, finding: check_finding } = ruleSet({
    'import-unresolved': ['error', 'An import is not in the standard library, the folder or the requirements.'],
    'import-unchecked': [
        'warning',
        'A file does not parse, or only installing the requirements could tell whether a module exists.',
    ],
});
const importsCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_imports',
    label: 'Imports',
    description: 'Every import outside the tests is in the standard library, the folder or the requirements. Nothing is installed or run.',
    level: 'block',
    rules: check_descriptions,
    async gather(integration) {
        const { settings, context } = integration;
        const [files, imports, modules, requirements] = await Promise.all([
            productFilesOf(integration),
            importsOf(integration),
            localModulesOf(integration),
            (0,integrations_requirements/* requirementsOf */.C)(integration),
        ]);
        // That the SDK is not asked for is the structure check's finding.
        const declared = [settings.sdk.name, ...(requirements?.packages ?? []).map(({ name }) => name)].map(pep508/* normalizeName */.Pc);
        const editsPath = files.some(({ text }) => /\bsys\.path\.(?:insert|append|extend)\(/.test(text));
        const facts = {
            imports,
            faults: faultsOf(files),
            python: settings['python-version'],
            packages: new Packages(settings.modules),
            declared,
            installed: withKnownNeeds(declared),
            isComplete: false,
            hasOpaque: (requirements?.opaque.length ?? 0) > 0,
            isOnEditedPath: (module) => editsPath && modules.hasAnywhere(module),
        };
        if (context.offline || !imports.some((imported) => !imported.level && isMissing(imported, facts)))
            return facts;
        const resolved = await (0,errors/* orOutage */.xd)((await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(920), __webpack_require__.e(2329)]).then(__webpack_require__.bind(__webpack_require__, 62329))).installedBy(integration));
        if (resolved instanceof errors/* ServiceUnavailable */.Iq)
            return facts;
        return {
            ...facts,
            installed: [...facts.installed, ...resolved.map(({ name }) => name)],
            isComplete: resolved.every(({ release }) => typeof release !== 'string'),
        };
    },
    judge: (facts) => (0,core_status/* outcomeOfFindings */.A7)([
        ...facts.faults.map((fault) => check_finding('import-unchecked', fault, `${(0,integrations_config/* describeFault */.Qx)(fault)} Its imports were not checked.`)),
        ...facts.imports.flatMap((imported) => importFindings(imported, facts)),
    ], `No problem in ${(0,core_text/* plural */.LS)(facts.imports.length, 'import')}.`),
});
function isMissing({ module, level, local, isOptional }, facts) {
    if (isOptional || local)
        return false;
    if (level > 0)
        return true;
    return (inStandardLibrary(module, facts.python) !== true &&
        !facts.installed.some((name) => facts.packages.provides(name, module)) &&
        !facts.isOnEditedPath(module));
}
function importFindings(imported, facts) {
    const { module, written, level, place, local, isOptional } = imported;
    // In `from . import a`, the name is what is imported.
    if (local && !module && !isOptional)
        return local.lacks.map((name) => check_finding('import-unresolved', place, `\`${written}\` has no module or name \`${name}\`.`));
    if (!isMissing(imported, facts))
        return [];
    if (level > 0)
        return [
            check_finding('import-unresolved', place, `\`${written}\` is no file or package within the integration.`),
        ];
    const refusal = inStandardLibrary(module, facts.python);
    if (typeof refusal === 'string')
        return [check_finding('import-unresolved', place, refusal)];
    const usual = facts.packages.usualProvider(module);
    const remedy = `Add ${usual ? `\`${usual}\`` : 'its package'} to requirements.txt.`;
    const suspects = mayProvide(facts, usual !== undefined).map((name) => `\`${name}\``);
    if (suspects.length === 0 && !facts.hasOpaque) {
        const message = `\`${module}\` is not in the standard library, the folder or the requirements.`;
        return [check_finding('import-unresolved', place, message, remedy)];
    }
    const message = `No requirement is known to provide \`${module}\`, though ${(0,core_text/* listSome */.XT)(suspects, 3) || 'one without a name'} may.`;
    return [
        check_finding('import-unchecked', place, message, `${remedy} If it is there, list the module under integrations.modules in the policy.`),
    ];
}
/** The requirements that could bring in a module for all that their names say. */
function mayProvide({ declared, packages, imports, isComplete }, isCommon) {
    const unknown = declared.filter((name) => !packages.isKnown(name));
    if (isCommon && !isComplete)
        return unknown;
    return unknown.filter((name) => !imports.some(({ module, level }) => !level && packages.provides(name, module)));
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/suites/integrations/run/python.ts







const TIMEOUT_MINUTES = 10;
/** Only the end of a longer output is kept. */
const MAX_OUTPUT = 200_000;
/** What the code under review must not see: credentials, and the files through which a step steers its job. */
const WITHHELD = /^(?:INPUT_|ACTIONS_|GH_|GITHUB_(?:ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)$)|TOKEN|SECRET|PASSWORD|CREDENTIAL|_KEY$/i;
// pip and pytest each keep a core busy.
const oneAtATime = (0,p_limit/* default */.A)(1);
/**
 * Gives `use` a new virtual environment with the folder's requirements and `tools`, so that folders cannot
 * hide each other's missing packages. Offline nothing is installed, and the interpreter is used as it is.
 */
function withPython(integration, tools, use) {
    return oneAtATime(async () => {
        const folder = await folderOnDisk(integration);
        let command = await findPython(integration);
        const scratch = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-python-'));
        const run = (args, input) => execute(command, args, integration, { input, coverage: (0,external_node_path_.join)(scratch, 'coverage') });
        try {
            const wanted = [
                ...(integration.has('requirements.txt') ? ['-r', (0,external_node_path_.join)(folder, 'requirements.txt')] : []),
                ...tools,
            ];
            if (wanted.length > 0 && !integration.context.offline) {
                const created = await run(['-I', '-m', 'venv', (0,external_node_path_.join)(scratch, 'venv')]);
                if (created.code !== 0)
                    throw new errors/* UsageError */.eb(`Python cannot make a virtual environment: ${created.output}`);
                command = (0,external_node_path_.join)(scratch, 'venv', process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python');
                const installed = await run(['-I', '-m', 'pip', 'install', '--quiet', '--no-input', ...wanted]);
                if (installed.code !== 0)
                    return { installOutput: (0,core_text/* redactUrls */.sK)(installed.output) };
            }
            return await use({ folder, scratch, run });
        }
        finally {
            await (0,promises_.rm)(scratch, { recursive: true, force: true });
        }
    });
}
async function folderOnDisk({ context, path }) {
    const folder = (0,external_node_path_.resolve)(context.workspace, path);
    if (await (0,promises_.stat)(folder).catch(() => undefined))
        return folder;
    throw new errors/* UsageError */.eb(`${path} is not on disk, so its code cannot run. Check out the repository first.`);
}
async function findPython(integration) {
    const named = integration.context.env.PREVET_PYTHON;
    const candidates = named
        ? [named]
        : [`python${integration.settings['python-version']}`, 'python3', 'python'];
    for (const command of candidates) {
        const { code, output } = await execute(command, ['--version'], integration);
        if (code === 0 && /^Python 3\./m.test(output))
            return command;
    }
    throw new errors/* NotApplicable */.bQ('Python 3 was not found. Install it, or set PREVET_PYTHON to its path.');
}
function execute(command, args, { context }, { input, coverage } = {}) {
    const kept = Object.entries(context.env).filter(([name]) => !WITHHELD.test(name));
    // Nothing is to be left behind in the checkout.
    const env = { ...Object.fromEntries(kept), PYTHONDONTWRITEBYTECODE: '1', COVERAGE_FILE: coverage };
    return new Promise((done) => {
        const child = (0,external_node_child_process_.spawn)(command, args, { cwd: context.workspace, env });
        let output = '';
        const finish = (code, note = '') => {
            clearTimeout(timer);
            // A process that the tests left behind may hold the pipes open.
            for (const stream of [child.stdout, child.stderr])
                stream.destroy();
            done({ code, output: output + note });
        };
        const timer = setTimeout(() => {
            child.kill('SIGKILL');
            finish(null, `\nIt was stopped at the limit of ${TIMEOUT_MINUTES} minutes.`);
        }, TIMEOUT_MINUTES * 60_000);
        for (const stream of [child.stdout, child.stderr])
            stream.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-MAX_OUTPUT)));
        child.on('error', (error) => finish(null, error.message));
        child.on('close', (code) => finish(code));
        child.on('exit', (code) => setTimeout(finish, 1000, code).unref());
        child.stdin.on('error', () => { }).end(input);
    });
}
/** The last line of a tool's output, which is where pip, pytest and Python say what went wrong. */
function lastLine(output) {
    return output.trim().split('\n').at(-1)?.trim() ?? '';
}

;// CONCATENATED MODULE: ./src/suites/integrations/run/names.ts












const { descriptions: names_descriptions, finding: names_finding } = ruleSet({
    'import-name-missing': ['error', 'A module lacks a name that is imported from it.'],
    'import-name-unchecked': [
        'warning',
        'A file does not parse or a module cannot be imported, so names were not verified.',
    ],
});
/** Answers in a file, since a module may print when it is imported. */
const PROBE = `
import importlib, json, sys

def has(module, name):
    return hasattr(__import__(module, fromlist=[name]), name)

def probe(module, names):
    try:
        importlib.import_module(module)
        return {"lacks": [name for name in names if name != "*" and not has(module, name)]}
    except BaseException as error:
        return {"lacks": [], "error": f"{type(error).__name__}: {error}"}

answers = [probe(*question) for question in json.load(sys.stdin.buffer)]
with open(sys.argv[1], "w") as report:
    json.dump(answers, report)
`;
const answersSchema = schemas/* array */.YOg(schemas/* object */.Ikc({ lacks: schemas/* array */.YOg(schemas/* string */.YjP()), error: schemas/* string */.YjP().optional() }));
const namesCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_names',
    label: 'Imported names',
    description: 'Every name in a `from … import` exists. This installs and imports the requirements, so it is opt-in.',
    level: 'block',
    rules: names_descriptions,
    async gather(integration) {
        if (!integration.options.verifyNames)
            throw new errors/* NotApplicable */.bQ('Names are verified only when asked for, with `verify-names`.');
        const imports = (await importsOf(integration)).filter(({ names, isOptional, level, local }) => names.length > 0 && !isOptional && (local ?? !level));
        // The folder's own modules were read, so they need not be run.
        const foreign = imports.filter(({ local }) => !local);
        const answers = await withPython(integration, [], (python) => probe(python, foreign));
        if ('installOutput' in answers)
            throw new errors/* UsageError */.eb(`The requirements of ${integration.path} cannot be installed: ${lastLine(answers.installOutput)}`);
        return { imports, answers, faults: faultsOf(await productFilesOf(integration)) };
    },
    judge: ({ imports, answers, faults }) => (0,core_status/* outcomeOfFindings */.A7)([
        ...faults.map((fault) => names_finding('import-name-unchecked', fault, (0,integrations_config/* describeFault */.Qx)(fault))),
        ...imports.flatMap((imported) => nameFindings(imported, imported.local ?? answers.get(imported))),
    ], `No problem in ${(0,core_text/* plural */.LS)(imports.flatMap(({ names }) => names).length, 'name')}.`),
});
async function probe(python, imports) {
    const report = (0,external_node_path_.join)(python.scratch, 'names.json');
    const questions = JSON.stringify(imports.map(({ module, names }) => [module, names]));
    const { code, output } = await python.run(['-I', '-B', '-c', PROBE, report], questions);
    if (code !== 0)
        throw new errors/* UsageError */.eb(`Python stopped while it imported the requirements: ${lastLine(output)}`);
    const answers = answersSchema.parse(JSON.parse(await (0,promises_.readFile)(report, 'utf8')));
    return new Map(imports.map((imported, index) => [imported, answers[index]]));
}
function nameFindings({ written, place }, answer) {
    if (answer && !answer.error)
        return answer.lacks.map((name) => names_finding('import-name-missing', place, `\`${written}\` has no \`${name}\`.`));
    return [
        names_finding('import-name-unchecked', place, `\`${written}\` cannot be imported: ${(0,core_text/* truncate */.xv)(answer?.error ?? '', 200)}`),
    ];
}

;// CONCATENATED MODULE: ./src/suites/integrations/run/unit-tests.ts








const { descriptions: unit_tests_descriptions, finding: unit_tests_finding } = ruleSet({
    'unit-tests-failed': [
        'error',
        'A unit test fails, pytest cannot run, or the requirements cannot be installed.',
    ],
    'unit-tests-none': ['warning', 'There is no `tests/test_*_unit.py`.'],
});
const TOOLS = ['pytest', 'pytest-asyncio', 'pytest-cov'];
const UNIT_TEST = /^tests\/test_[^/]*_unit\.py$/;
/** pytest's exit code when it selects no test. */
const NONE_SELECTED = 5;
const unitTestsCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_tests',
    label: 'Unit tests',
    description: 'The tests marked `unit` in `tests/test_*_unit.py` pass. This runs the code under review, so it is opt-in.',
    level: 'block',
    rules: unit_tests_descriptions,
    async gather(integration) {
        if (!integration.options.runTests)
            throw new errors/* NotApplicable */.bQ('Tests run only when asked for, with `run-tests`.');
        const files = integration.files.filter((file) => UNIT_TEST.test(file));
        const run = files.length > 0
            ? await withPython(integration, TOOLS, (python) => runPytest(python, files))
            : undefined;
        const output = run && ('installOutput' in run ? run.installOutput : run.code !== 0 && run.output);
        if (output)
            integration.context.log.info(`The tests of ${integration.path} failed:\n${output}`);
        return { folder: integration, run };
    },
    judge: ({ folder, run }) => judgeRun(folder, run),
});
async function runPytest(python, files) {
    const { folder, scratch } = python;
    const has = async (module) => (await python.run(['-c', `import ${module}`])).code === 0;
    if (!(await has('pytest')))
        throw new errors/* NotApplicable */.bQ('pytest is not installed, and nothing is installed offline.');
    const report = (0,external_node_path_.join)(scratch, 'junit.xml');
    const finished = await python.run([
        ...['-m', 'pytest', '--import-mode=importlib', '-m', 'unit', '--tb=short', '--no-header', '-q'],
        ...['-p', 'no:cacheprovider', '-o', 'junit_family=xunit1', `--junitxml=${report}`],
        ...((await has('pytest_cov')) ? [`--cov=${folder}`, '--cov-report=term:skip-covered'] : []),
        ...files.map((file) => (0,external_node_path_.join)(folder, file)),
    ]);
    const { readJunit } = await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(5725)]).then(__webpack_require__.bind(__webpack_require__, 15725));
    return { ...finished, cases: readJunit(await (0,promises_.readFile)(report, 'utf8').catch(() => '')) };
}
function judgeRun(folder, run) {
    const tests = { path: folder.pathOf('tests') };
    if (!run)
        return (0,core_status/* outcomeOfFindings */.A7)([unit_tests_finding('unit-tests-none', tests, 'There is no `tests/test_*_unit.py`.')], '');
    if ('installOutput' in run) {
        const message = `The requirements cannot be installed: ${lastLine(run.installOutput)}`;
        return (0,core_status/* outcomeOfFindings */.A7)([unit_tests_finding('unit-tests-failed', { path: folder.pathOf('requirements.txt') }, message)], '');
    }
    const ran = run.cases.filter(({ outcome }) => outcome !== 'skipped');
    const findings = ran
        .filter(({ outcome }) => outcome === 'failed')
        .map(({ name, file = '', line, message }) => {
        const own = `tests/${external_node_path_.posix.basename(file.replaceAll('\\', '/'))}`;
        const place = folder.has(own) ? { path: folder.pathOf(own), line } : tests;
        return unit_tests_finding('unit-tests-failed', place, `\`${name}\` failed: ${(0,core_text/* truncate */.xv)(message, 300)}`, 'The log has the full output.');
    });
    const coverage = /^TOTAL\s.*?([\d.]+%)\s*$/m.exec(run.output)?.[1];
    const details = `${ran.length - findings.length} of ${ran.length} passed${coverage ? `, with ${coverage} coverage` : ''}.`;
    if (run.code === NONE_SELECTED)
        findings.push(unit_tests_finding('unit-tests-failed', tests, 'No test is marked `unit`.', 'Add `pytestmark = pytest.mark.unit`.'));
    else if (findings.length === 0 && (run.code !== 0 || run.cases.length === 0))
        findings.push(unit_tests_finding('unit-tests-failed', tests, `pytest did not finish: ${(0,core_text/* truncate */.xv)(lastLine(run.output), 300)}`));
    else if (ran.length === 0)
        findings.push(unit_tests_finding('unit-tests-none', tests, 'Every unit test was skipped.'));
    return { ...(0,core_status/* outcomeOfFindings */.A7)(findings, ''), details };
}

// EXTERNAL MODULE: ./src/suites/integrations/settings.ts
var integrations_settings = __webpack_require__(93576);
;// CONCATENATED MODULE: ./src/suites/integrations/structure/layout.ts


const { descriptions: layout_descriptions, finding: layout_finding } = ruleSet({
    'folder-lowercase': ['error', "The folder's name has an upper-case letter."],
    'folder-spaces': ['error', "The folder's name has a space."],
    'folder-charset': ['warning', "The folder's name is not a letter followed by letters, digits and hyphens."],
    'required-file': ['error', "One of the policy's `required-files` is absent."],
    'forbidden-file': ['error', "One of the policy's `forbidden-files` is present."],
    'init-missing': [
        'warning',
        'There is no `__init__.py`, and no `actions/` package that would make it optional.',
    ],
    'tests-missing': ['error', 'There is no `tests/` folder.'],
    'tests-init': ['error', 'There is no `tests/__init__.py`.'],
    'tests-setup': ['error', 'There is neither `tests/context.py` nor `tests/conftest.py`.'],
    'tests-none': ['error', 'There is no `tests/test_*.py`.'],
});
const LAYOUT_RULES = layout_descriptions;
/** The rules that need only the names of the files. */
function layoutFindings(folder) {
    return [...layout_nameFindings(folder), ...fileFindings(folder), ...testFindings(folder)];
}
function* layout_nameFindings({ name, path }) {
    const better = name
        .toLowerCase()
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^[^a-z]+|-$/g, '');
    const remedy = better ? `Rename it to \`${better}\`.` : 'Rename it.';
    if (name !== name.toLowerCase())
        yield layout_finding('folder-lowercase', { path }, `The folder name \`${name}\` must be in lower case.`, remedy);
    if (name.includes(' '))
        yield layout_finding('folder-spaces', { path }, `The folder name \`${name}\` has a space.`, remedy);
    if (!/^[a-z][a-z\d-]*$/.test(name)) {
        const message = `The folder name \`${name}\` should be a lower-case letter, then letters, digits and hyphens.`;
        yield layout_finding('folder-charset', { path }, message, remedy);
    }
}
function* fileFindings(folder) {
    const holds = (name) => folder.has(external_node_path_.posix.normalize(name)) || hasFolder(folder, name);
    for (const file of folder.settings['required-files'].filter((name) => !holds(name)))
        yield layout_finding('required-file', { path: folder.pathOf(file) }, `\`${file}\` is missing.`, howToAdd(folder, file));
    for (const file of folder.settings['forbidden-files'].filter(holds)) {
        const message = `An integration must not hold \`${file}\`.`;
        yield layout_finding('forbidden-file', { path: folder.pathOf(file), line: 1 }, message, 'Rename or remove it.');
    }
    // Beside an actions/ package, an __init__.py causes circular imports.
    if (!folder.has('__init__.py') && !hasFolder(folder, 'actions')) {
        const place = { path: folder.pathOf('__init__.py') };
        yield layout_finding('init-missing', place, '`__init__.py` is missing.', howToAdd(folder, '__init__.py'));
    }
}
function* testFindings(folder) {
    const place = { path: folder.pathOf('tests') };
    if (!hasFolder(folder, 'tests')) {
        const message = folder.has('tests') ? '`tests` must be a folder.' : 'The `tests/` folder is missing.';
        yield layout_finding('tests-missing', place, message, 'It needs `__init__.py`, `conftest.py` and a `test_*.py`.');
        return;
    }
    if (!folder.has('tests/__init__.py'))
        yield layout_finding('tests-init', place, '`tests/__init__.py` is missing.', 'Add it; it may be empty.');
    if (!folder.has('tests/context.py') && !folder.has('tests/conftest.py')) {
        const message = 'There is neither `tests/context.py` nor `tests/conftest.py`.';
        yield layout_finding('tests-setup', place, message, 'Add one that puts the integration on the import path.');
    }
    if (!folder.files.some((file) => /^tests\/test_[^/]*\.py$/.test(file)))
        yield layout_finding('tests-none', place, 'There is no `tests/test_*.py`.', 'Add a test file.');
}
function hasFolder({ files }, name) {
    const prefix = external_node_path_.posix.join(name, './');
    return files.some((file) => file.startsWith(prefix));
}
/** A name in the wrong case works on the author's macOS or Windows, and nowhere else. */
function howToAdd({ files }, name) {
    const twin = files.find((file) => file.toLowerCase() === name.toLowerCase());
    return twin
        ? `Rename \`${twin}\`: the case of the name matters.`
        : 'Add it, and check that git does not ignore it.';
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/schema.ts


const TYPES = new Set(['object', 'array', 'string', 'number', 'integer', 'boolean', 'null']);
const BRANCHES = ['allOf', 'anyOf', 'oneOf'];
const KEYWORD_TYPES = { properties: 'an object', required: 'an array', enum: 'an array' };
/** What lies deeper is not looked at. */
const MAX_SCHEMA_DEPTH = 100;
/** Whether a schema can declare properties somewhere other than in its own `properties`. */
function isComposed(schema) {
    return [...BRANCHES, '$ref', 'if', 'dependencies', 'dependentRequired', 'patternProperties'].some((key) => key in schema);
}
/** The mistakes in a JSON Schema that make the SDK's validator crash, or refuse what its author meant to allow. */
function schemaFaults(root) {
    const faults = [];
    function visit(schema, keys, isBranch) {
        if (typeof schema === 'boolean' || keys.length > MAX_SCHEMA_DEPTH)
            return;
        const invalid = (message, ...rest) => void faults.push({ rule: 'schema-invalid', keys: [...keys, ...rest], message });
        if (!(0,collections/* isRecord */.u4)(schema))
            return invalid(`\`${String(keys.at(-1))}\` must be a schema, not ${(0,integrations_config/* typeName */.go)(schema)}`);
        const { type = [], properties, required, items } = schema;
        for (const name of [type].flat().filter((entry) => !TYPES.has(entry)))
            invalid(`${typeof name === 'string' ? `\`${name}\`` : (0,integrations_config/* typeName */.go)(name)} is not the name of a JSON Schema type`, 'type');
        for (const [keyword, wanted] of Object.entries(KEYWORD_TYPES)) {
            if (keyword in schema && (0,integrations_config/* typeName */.go)(schema[keyword]) !== wanted)
                invalid(`\`${keyword}\` must be ${wanted}, not ${(0,integrations_config/* typeName */.go)(schema[keyword])}`, keyword);
        }
        if ((0,collections/* isRecord */.u4)(properties)) {
            // A branch may require what its parent declares.
            const names = Array.isArray(required) && !isBranch && !isComposed(schema) ? required : [];
            names.forEach((name, index) => {
                if (typeof name !== 'string')
                    return invalid('`required` must hold only names', 'required', index);
                if (Object.hasOwn(properties, name))
                    return;
                const message = `\`${name}\` is required but is not among the properties`;
                faults.push({ rule: 'schema-required-undeclared', keys: [...keys, 'required', index], message });
            });
            for (const [name, child] of Object.entries(properties))
                visit(child, [...keys, 'properties', name], false);
        }
        if ((0,collections/* isRecord */.u4)(items))
            visit(items, [...keys, 'items'], false);
        for (const keyword of BRANCHES) {
            const branches = schema[keyword];
            if (Array.isArray(branches))
                branches.forEach((child, index) => visit(child, [...keys, keyword, index], true));
        }
    }
    visit(root, [], false);
    return faults;
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/config-fields.ts







const { descriptions: config_fields_descriptions, finding: config_fields_finding } = ruleSet({
    'config-json': ['error', '`config.json` is not a JSON object in UTF-8.'],
    'config-required-field': [
        'error',
        '`name`, `version`, `description`, `entry_point` or `actions` is absent or blank.',
    ],
    'config-field-type': ['error', 'A value in `config.json` has the wrong type.'],
    'config-display-name': ['warning', '`display_name` is absent or blank.'],
    'entry-point-missing': ['error', 'The file that `entry_point` names does not exist.'],
    'version-format': ['warning', '`version` is not of the form x.y.z.'],
    'auth-provider': ['error', 'Platform auth has no `provider`.'],
    'auth-scopes': ['error', "Platform auth's `scopes` is not an array of strings."],
    'auth-fields': ['error', 'Custom auth has no `fields.properties`.'],
    'auth-type': ['warning', "Auth's `type` is neither `platform` nor `custom`."],
    'actions-invalid': ['error', '`actions` is not an object, or is empty.'],
    'action-name': ['warning', "An action's name has an upper-case letter."],
    'action-field': [
        'warning',
        'An action lacks `display_name`, `description`, `input_schema` or `output_schema`.',
    ],
    'schema-invalid': [
        'warning',
        "A schema has an unknown `type`, or a keyword whose value is not JSON Schema's.",
    ],
    'schema-required-undeclared': ['warning', "A name in a schema's `required` is not among its `properties`."],
});
const CONFIG_RULES = config_fields_descriptions;
const REQUIRED_TEXT = ['name', 'version', 'description', 'entry_point'];
const ACTION_FIELDS = {
    display_name: 'a string',
    description: 'a string',
    input_schema: 'an object',
    output_schema: 'an object',
};
function configFindings(config, folder) {
    if ((0,integrations_config/* isFault */.Zh)(config))
        return [config_fields_finding('config-json', config, (0,integrations_config/* describeFault */.Qx)(config))];
    return [...topFindings(config, folder), ...authFindings(config), ...actionFindings(config)];
}
function wrongType(config, keys, value, wanted) {
    const message = `\`${keys.join('.')}\` must be ${wanted}, not ${(0,integrations_config/* typeName */.go)(value)}.`;
    return config_fields_finding('config-field-type', config.at(...keys), message);
}
function* topFindings(config, folder) {
    const { data, at, foreignEncoding } = config;
    if (foreignEncoding) {
        const message = `\`config.json\` is saved as ${foreignEncoding}, which the SDK cannot load.`;
        yield config_fields_finding('config-json', at(), message, 'Save it as UTF-8 without a byte-order mark.');
    }
    for (const key of [...REQUIRED_TEXT, 'display_name']) {
        const value = data[key];
        const rule = REQUIRED_TEXT.includes(key) ? 'config-required-field' : 'config-display-name';
        if (value !== undefined && typeof value !== 'string')
            yield wrongType(config, [key], value, 'a string');
        else if (!(0,core_text/* isText */.KH)(value))
            yield config_fields_finding(rule, at(key), `\`${key}\` is ${value === undefined ? 'missing' : 'blank'}.`);
    }
    if ((0,core_text/* isText */.KH)(data.version) && !(0,semver/* parseVersion */.o)(data.version))
        yield config_fields_finding('version-format', at('version'), `The version \`${data.version}\` is not of the form x.y.z.`);
    const entry = (0,integrations_config/* entryPointOf */.kO)(config);
    if (entry && !folder.has(entry)) {
        const message = `The entry point \`${entry}\` does not exist in the folder.`;
        yield config_fields_finding('entry-point-missing', at('entry_point'), message, howToAdd(folder, entry));
    }
}
function* authFindings(config) {
    const { data, at } = config;
    if (data.auth === undefined)
        return;
    if (!(0,collections/* isRecord */.u4)(data.auth))
        return yield wrongType(config, ['auth'], data.auth, 'an object');
    const { type, provider, scopes, fields } = data.auth;
    if (type === 'platform') {
        if (!(0,core_text/* isText */.KH)(provider))
            yield config_fields_finding('auth-provider', at('auth', 'provider'), 'Platform auth must name a `provider`.');
        if (scopes !== undefined &&
            !(Array.isArray(scopes) && scopes.every((scope) => typeof scope === 'string')))
            yield config_fields_finding('auth-scopes', at('auth', 'scopes'), '`auth.scopes` must be an array of strings.');
    }
    else if (type === 'custom') {
        if ((0,collections/* isRecord */.u4)(fields) && (0,collections/* isRecord */.u4)(fields.properties))
            yield* schemaFindings(config, ['auth', 'fields'], fields);
        else
            yield config_fields_finding('auth-fields', at('auth', 'fields'), 'Custom auth needs `fields` with a `properties` object.');
    }
    else if (Object.values(data.auth).some((value) => value !== null)) {
        const message = typeof type === 'string' ? `The auth type \`${type}\` is unknown.` : '`auth` names no `type`.';
        yield config_fields_finding('auth-type', at('auth', 'type'), message, 'Use `platform` or `custom`; leave `auth` out for a public API.');
    }
}
function* actionFindings(config) {
    const { actions } = config.data;
    const place = () => config.at('actions');
    if (actions === undefined)
        yield config_fields_finding('config-required-field', place(), '`actions` is missing.');
    else if (!(0,collections/* isRecord */.u4)(actions))
        yield config_fields_finding('actions-invalid', place(), `\`actions\` must be an object, not ${(0,integrations_config/* typeName */.go)(actions)}.`);
    else if (Object.keys(actions).length === 0)
        yield config_fields_finding('actions-invalid', place(), '`actions` is empty.', 'Define an action.');
    else
        for (const [name, action] of Object.entries(actions))
            yield* oneAction(config, name, action);
}
function* oneAction(config, name, action) {
    if (name !== name.toLowerCase())
        yield config_fields_finding('action-name', config.at('actions', name), `The action name \`${name}\` should be in snake_case.`);
    if (!(0,collections/* isRecord */.u4)(action))
        return yield wrongType(config, ['actions', name], action, 'an object');
    for (const [field, wanted] of Object.entries(ACTION_FIELDS)) {
        const [keys, value] = [['actions', name, field], action[field]];
        if (value !== undefined && (0,integrations_config/* typeName */.go)(value) !== wanted)
            yield wrongType(config, keys, value, wanted);
        else if ((0,collections/* isRecord */.u4)(value))
            yield* schemaFindings(config, keys, value);
        else if (!(0,core_text/* isText */.KH)(value))
            yield config_fields_finding('action-field', config.at(...keys), `The action \`${name}\` has no \`${field}\`.`);
    }
}
function schemaFindings(config, root, schema) {
    return schemaFaults(schema).map(({ rule, keys, message }) => config_fields_finding(rule, config.at(...root, ...keys), `In \`${root.join('.')}\`, ${message}.`));
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/icon.ts




const { descriptions: icon_descriptions, finding: icon_finding } = ruleSet({
    'icon-missing': ['error', 'There is neither `icon.png` nor `icon.svg`.'],
    'icon-invalid': ['error', 'The icon is cut off, or is not the kind of image that its name says.'],
    'icon-size': ['error', "The icon's width or height is not the policy's `icon-size`."],
    'icon-size-unknown': ['warning', 'An SVG icon has no `viewBox`, and no width and height in pixels.'],
});
const ICON_RULES = icon_descriptions;
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** The length, the type and the checksum around a chunk's data. */
const CHUNK_FRAME = 12;
const MAX_SVG_BYTES = 5 * 1024 * 1024;
async function readIcon(integration) {
    const file = ['icon.png', 'icon.svg'].find((name) => integration.has(name));
    if (!file)
        return undefined;
    const bytes = await integration.read(file);
    if (!bytes)
        return { file, size: { fault: integrations_config/* UNREADABLE */.mP } };
    if (file === 'icon.png')
        return { file, size: pngSize(Buffer.from(bytes)) };
    if (bytes.length > MAX_SVG_BYTES)
        return { file, size: { fault: 'is larger than the limit of 5 MB' } };
    return { file, size: (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(6881)]).then(__webpack_require__.bind(__webpack_require__, 26881))).svgSize((0,decode/* decodeText */.g)(bytes)) };
}
function pngSize(bytes) {
    if (!bytes.subarray(0, 8).equals(PNG_SIGNATURE)) {
        const isPointer = bytes.toString('latin1', 0, 60).includes('git-lfs');
        return { fault: isPointer ? 'is a Git LFS pointer, not an image' : 'is not a PNG image' };
    }
    const typeAt = (offset) => bytes.toString('latin1', offset + 4, offset + 8);
    for (let at = 8; at + CHUNK_FRAME <= bytes.length; at += CHUNK_FRAME + bytes.readUInt32BE(at)) {
        if (typeAt(at) !== 'IEND')
            continue;
        if (typeAt(8) !== 'IHDR' || bytes.readUInt32BE(8) !== 13)
            return { fault: 'has no PNG header' };
        return { width: bytes.readUInt32BE(16), height: bytes.readUInt32BE(20) };
    }
    return { fault: `is cut off: its ${bytes.length} bytes end before the image does` };
}
function iconFindings(icon, folder) {
    const wanted = folder.settings['icon-size'];
    const remedy = `Export it again at ${wanted}x${wanted} pixels.`;
    if (!icon) {
        const message = 'There is neither `icon.png` nor `icon.svg`.';
        return [
            icon_finding('icon-missing', { path: folder.pathOf('icon.png') }, message, howToAdd(folder, 'icon.png')),
        ];
    }
    const { file, size } = icon;
    const place = { path: folder.pathOf(file), line: 1 };
    if ((0,integrations_config/* isFault */.Zh)(size))
        return [icon_finding('icon-invalid', { ...place, ...size }, `\`${file}\` ${size.fault}.`, remedy)];
    if (!size) {
        const viewBox = `Add \`viewBox="0 0 ${wanted} ${wanted}"\`.`;
        return [icon_finding('icon-size-unknown', place, `\`${file}\` does not state its size.`, viewBox)];
    }
    if (size.width === wanted && size.height === wanted)
        return [];
    return [
        icon_finding('icon-size', place, `\`${file}\` is ${size.width}x${size.height}, not ${wanted}x${wanted}.`, remedy),
    ];
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/python.ts


const { descriptions: python_descriptions, finding: python_finding } = ruleSet({
    'init-minimal': ['warning', '`__init__.py` holds more than a docstring, relative imports and `__all__`.'],
    'sdk-import': ['warning', 'The code does not use `Integration`, or `ActionHandler`.'],
    'sdk-load': ['warning', 'The code does not call `Integration.load()`.'],
});
const PYTHON_RULES = python_descriptions;
function initFindings(files) {
    const init = files.find(({ file }) => file === '__init__.py');
    const extra = init?.body.find((statement) => !isMinimal(statement));
    if (!init || !extra)
        return [];
    const message = '`__init__.py` should hold only relative imports and `__all__`.';
    return [python_finding('init-minimal', init.at(extra), message, 'Move the rest into a module.')];
}
function isMinimal(statement) {
    if (statement.kind === 'import-from')
        return statement.level > 0;
    if (statement.kind === 'assign')
        return statement.targets.every((target) => (0,walk/* lastName */.UK)(target) === '__all__');
    return statement.kind === 'expression' && statement.value.kind === 'string';
}
function sdkUseFindings(files, entryPoint) {
    const entry = files.find(({ file }) => file === entryPoint);
    if (!entry || files.some(({ fault }) => fault))
        return [];
    const used = new Set();
    const spellings = new Set(['Integration']);
    const loaders = new Set();
    const isLoaded = () => [...spellings].some((name) => loaders.has(name));
    const unused = () => ['Integration', 'ActionHandler'].filter((name) => !used.has(name));
    for (const statement of [entry, ...files].flatMap(({ body }) => body)) {
        if (isLoaded() && unused().length === 0)
            return [];
        (0,walk/* walk */.GG)([statement], (node) => {
            if (node.kind === 'name' || node.kind === 'attribute')
                used.add((0,walk/* lastName */.UK)(node));
            else if (node.kind === 'call' && node.callee.kind === 'attribute' && node.callee.attribute === 'load')
                loaders.add((0,walk/* lastName */.UK)(node.callee.value));
            else if (node.kind === 'import-from') {
                for (const { name, alias = name } of node.names) {
                    used.add(name);
                    if (name === 'Integration')
                        spellings.add(alias);
                }
            }
        });
    }
    const place = entry.at({ start: 0, end: 0 });
    const findings = unused().map((name) => python_finding('sdk-import', place, `No file imports \`${name}\` from the SDK.`));
    if (!isLoaded())
        findings.push(python_finding('sdk-load', place, 'No file calls `Integration.load()`.'));
    return findings;
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/scopes.ts




const { descriptions: scopes_descriptions, finding: scopes_finding } = ruleSet({
    'scope-unused': [
        'warning',
        "No action's name or description mentions what an OAuth scope is for. This is a guess.",
    ],
});
const SCOPE_RULES = scopes_descriptions;
/** Words that name a level of access or a part of signing in, not a resource. */
const GENERIC = new Set(`read write readonly readwrite admin manage modify create delete full access offline oauth openid profile
   public basic base auth force user users`.split(/\s+/));
function scopeFindings(config) {
    const { auth, name, display_name: displayName } = config.data;
    if (!(0,collections/* isRecord */.u4)(auth) || auth.type !== 'platform' || !Array.isArray(auth.scopes))
        return [];
    const actionTexts = [...(0,integrations_config/* actionsOf */.Ro)(config)].flatMap(([key, action]) => (0,collections/* isRecord */.u4)(action) ? [key, action.display_name, action.description] : [key]);
    const text = [name, displayName, ...actionTexts].filter(core_text/* isText */.KH).join(' ').toLowerCase();
    const suspects = auth.scopes.filter(core_text/* isText */.KH).filter((scope) => {
        const words = resourceWords(scope);
        return words.length > 0 && !words.some((word) => text.includes(stemOf(word)));
    });
    if (suspects.length === 0)
        return [];
    const listed = (0,core_text/* listSome */.XT)(suspects.map((scope) => `\`${scope}\``), 20);
    const message = `No action mentions what ${suspects.length > 1 ? 'these scopes are' : 'this scope is'} for: ${listed}.`;
    const remedy = 'This is a guess from words alone. Remove a scope if no action needs it.';
    return [
        scopes_finding('scope-unused', config.at('auth', 'scopes', auth.scopes.indexOf(suspects[0])), message, remedy),
    ];
}
function resourceWords(scope) {
    // OpenID Connect's own scope, which asks for the user's address and not for their mail.
    if (scope === 'email')
        return [];
    const words = scope
        .toLowerCase()
        .replace(/^https?:\/\/[^/]*/, '')
        .split(/[^a-z\d]+/);
    return words.filter((word) => word.length > 3 && !GENERIC.has(word));
}
function stemOf(word) {
    return word.replace(/(?<=.{4})(?:ies|ing|s)$/, '');
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/sdk-pin.ts




const { descriptions: sdk_pin_descriptions, finding: sdk_pin_finding } = ruleSet({
    'requirements-invalid': [
        'error',
        'pip cannot read a line of `requirements.txt`, or of a file that it includes.',
    ],
    'sdk-missing': ['error', '`requirements.txt` does not ask for the SDK.'],
    'sdk-unpinned': ['warning', 'The SDK is not pinned with `~=` or `==` to x.y or x.y.z.'],
    'sdk-deprecated': ['warning', "The SDK is pinned below its major version's floor."],
    'sdk-unknown-major': ['warning', 'The SDK is pinned to a major version that the policy has no floor for.'],
});
const SDK_PIN_RULES = sdk_pin_descriptions;
function requirementFindings(requirements, sdk) {
    const faults = requirements.faults.map((fault) => sdk_pin_finding('requirements-invalid', fault, (0,integrations_config/* describeFault */.Qx)(fault)));
    return [...faults, ...pinFindings(requirements, sdk)];
}
function pinFindings(requirements, { name, floors: written }) {
    const floors = written.map(semver/* parseVersion */.o).filter((floor) => floor !== undefined);
    const newest = `\`${name}~=${floors.toSorted(semver/* compareVersions */.Z).at(-1)?.join('.')}\``;
    const sdk = (0,integrations_requirements/* findSdk */.w)(requirements, name);
    if (!sdk) {
        const place = { path: requirements.path, line: 1 };
        return [
            sdk_pin_finding('sdk-missing', place, `\`requirements.txt\` does not ask for \`${name}\`.`, `Add ${newest}.`),
        ];
    }
    if (!sdk.pin)
        return [sdk_pin_finding('sdk-unpinned', sdk.place, "The SDK's version is not pinned.", `Write ${newest}.`)];
    const { operator, version } = sdk.pin;
    const floor = floors.find(([major]) => major === version[0]);
    if (!floor)
        return [
            sdk_pin_finding('sdk-unknown-major', sdk.place, `SDK ${version[0]}.x is not a known major version.`, `Write ${newest}.`),
        ];
    if ((0,semver/* compareVersions */.Z)(version, floor) >= 0)
        return [];
    const remedy = `Upgrade to \`${name}${operator}${floor.join('.')}\` or later.`;
    return [sdk_pin_finding('sdk-deprecated', sdk.place, `SDK ${version.join('.')} is deprecated.`, remedy)];
}

;// CONCATENATED MODULE: ./src/suites/integrations/structure/check.ts











const structureCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_structure',
    label: 'Structure',
    description: 'The folder has the files, the icon, the `config.json`, the SDK pin and the tests that an integration needs.',
    level: 'block',
    rules: {
        ...LAYOUT_RULES,
        ...ICON_RULES,
        ...CONFIG_RULES,
        ...SCOPE_RULES,
        ...SDK_PIN_RULES,
        ...PYTHON_RULES,
    },
    async gather(folder) {
        const [icon, config, requirements, files] = await Promise.all([
            readIcon(folder),
            (0,integrations_config/* configOf */.W1)(folder),
            (0,integrations_requirements/* requirementsOf */.C)(folder),
            productFilesOf(folder),
        ]);
        return { folder, icon, config, requirements, files };
    },
    judge: ({ folder, icon, config, requirements, files }) => (0,core_status/* outcomeOfFindings */.A7)([
        ...layoutFindings(folder),
        ...iconFindings(icon, folder),
        ...(config ? configFindings(config, folder) : []),
        ...(config && !(0,integrations_config/* isFault */.Zh)(config)
            ? [...scopeFindings(config), ...sdkUseFindings(files, (0,integrations_config/* entryPointOf */.kO)(config))]
            : []),
        ...initFindings(files),
        ...(requirements ? requirementFindings(requirements, folder.settings.sdk) : []),
    ], 'Everything is in place.'),
});

;// CONCATENATED MODULE: ./src/suites/integrations/sync/declared.ts

const declared_BRANCHES = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else'];
const DEPENDENCIES = ['dependencies', 'dependentRequired', 'dependentSchemas'];
function declaredBy(action) {
    const root = (0,collections/* isRecord */.u4)(action) && (0,collections/* isRecord */.u4)(action.input_schema) ? action.input_schema : {};
    const conditional = new Set();
    const schemas = [root];
    for (const schema of schemas) {
        const dependents = DEPENDENCIES.flatMap((key) => Object.values((0,collections/* isRecord */.u4)(schema[key]) ? schema[key] : {}));
        for (const part of [...declared_BRANCHES.map((key) => schema[key]), ...dependents].flat()) {
            if (typeof part === 'string')
                conditional.add(part);
            if (!(0,collections/* isRecord */.u4)(part))
                continue;
            schemas.push(part);
            for (const key of [...propertiesOf(part), ...requiredOf(part)])
                conditional.add(key);
        }
    }
    return {
        properties: new Set(propertiesOf(root)),
        required: new Set(requiredOf(root)),
        conditional,
        isOpen: schemas.some((schema) => Boolean(schema.$ref ?? schema.patternProperties ?? schema.additionalProperties)),
    };
}
function propertiesOf({ properties }) {
    return (0,collections/* isRecord */.u4)(properties) ? Object.keys(properties) : [];
}
function requiredOf({ required }) {
    return Array.isArray(required) ? required.filter((name) => typeof name === 'string') : [];
}

;// CONCATENATED MODULE: ./src/suites/integrations/sync/values.ts

const INPUTS = { kind: 'inputs' };
/** Constants that are made of each other can be endless, or exponential. */
const MAX_STEPS = 2000;
const MAX_DEPTH = 50;
function values_valueOf(root, scope) {
    let [steps, depth] = [0, 0];
    function settle(meaning) {
        if (meaning?.kind !== 'expression')
            return meaning;
        return evaluate(meaning.node, { ...scope, file: meaning.file, locals: new Map() });
    }
    function evaluate(node, within) {
        if (!node || ++steps > MAX_STEPS || depth > MAX_DEPTH)
            return undefined;
        depth++;
        const value = compute(node, within, (inner) => evaluate(inner, within));
        depth--;
        return value;
    }
    function compute(node, { program, file, locals }, of) {
        switch (node.kind) {
            case 'string':
                return { kind: 'text', text: node.value };
            case 'name':
                return locals.has(node.id) ? locals.get(node.id) : settle(program.global(file, node.id));
            case 'attribute': {
                const owner = of(node.value);
                const hasMembers = owner?.kind === 'module' || owner?.kind === 'class' || owner?.kind === 'instance';
                return hasMembers ? settle(program.member(owner, node.attribute)) : undefined;
            }
            case 'list':
            case 'tuple':
            case 'set':
                return node.items.some(({ kind }) => kind === 'starred')
                    ? undefined
                    : { kind: 'items', items: node.items.map(of) };
            case 'dict':
                return {
                    kind: 'mapping',
                    keys: node.entries.map(({ key }) => of(key)),
                    values: node.entries.map(({ key, value }) => key && of(value)),
                };
            case 'call':
                return resultOf(node, of);
            default:
                return undefined;
        }
    }
    return evaluate(root, scope);
}
function resultOf({ callee, args }, of) {
    const owner = callee.kind === 'attribute' && args.length === 0 ? of(callee.value) : undefined;
    if (owner?.kind === 'mapping' && callee.kind === 'attribute') {
        const { keys, values } = owner;
        if (callee.attribute === 'keys' || callee.attribute === 'values')
            return { kind: 'items', items: owner[callee.attribute] };
        if (callee.attribute === 'items')
            return { kind: 'items', items: keys.map((key, at) => ({ kind: 'items', items: [key, values[at]] })) };
    }
    const called = of(callee);
    return called?.kind === 'class' ? { ...called, kind: 'instance' } : undefined;
}
/** Every string that the value may be. Undefined if it may be anything else. */
function textsOf(value) {
    if (value?.kind === 'text')
        return [value.text];
    if (value?.kind !== 'any-of')
        return undefined;
    const texts = value.items.map(textsOf);
    return texts.every((entry) => entry !== undefined) ? texts.flat() : undefined;
}
/** Binds the variables of a loop over `iterable`. */
function bindLoop(target, iterable, locals) {
    for (const name of boundNames(target))
        locals.set(name, undefined);
    const items = iterable?.kind === 'items' ? iterable.items : iterable?.kind === 'mapping' ? iterable.keys : undefined;
    if (!items)
        return;
    if (target.kind === 'name')
        locals.set(target.id, { kind: 'any-of', items });
    else if (target.kind === 'tuple' || target.kind === 'list') {
        target.items.forEach((part, at) => {
            const column = items.map((row) => row?.kind === 'items' && row.items.length === target.items.length ? row.items[at] : undefined);
            bindLoop(part, { kind: 'items', items: column }, locals);
        });
    }
}

;// CONCATENATED MODULE: ./src/suites/integrations/sync/handlers.ts



/** Every `@….action("name")`, and every `….action("name")(Handler)`, in the order of the files. */
function handlersIn(program) {
    return program.files
        .filter(({ text }) => text.includes('action'))
        .flatMap((file) => handlersOf(file, program));
}
function handlersOf(file, program) {
    const handlers = [];
    const evaluate = (node) => node && values_valueOf(node, { program, file, locals: new Map() });
    function add(mark, target, ownName) {
        const argument = mark.kind === 'call' ? nameArgument(mark) : undefined;
        const given = evaluate(argument);
        const entry = target?.kind === 'class' ? program.member({ ...target, kind: 'instance' }, 'execute') : target;
        handlers.push({
            action: !argument ? ownName : given?.kind === 'text' ? given.text : undefined,
            place: file.at(mark),
            entry: entry?.kind === 'function' ? entry : undefined,
        });
    }
    walkStatements(file.body, (node) => {
        if (node.kind === 'class' || node.kind === 'function') {
            for (const mark of node.decorators.filter(isActionMark))
                add(mark, meaningOf(node, file), node.name);
        }
        else if (node.kind === 'expression' || node.kind === 'assign' || node.kind === 'return') {
            const call = node.value;
            if (call?.kind === 'call' && call.callee.kind === 'call' && isActionMark(call.callee))
                add(call.callee, evaluate(call.args[0]));
        }
    });
    return handlers;
}
function meaningOf(node, file) {
    return node.kind === 'class' ? { kind: 'class', node, file } : { kind: 'function', node, file };
}
function isActionMark(node) {
    return (0,walk/* lastName */.UK)(node.kind === 'call' ? node.callee : node) === 'action';
}
function nameArgument({ args, keywords }) {
    return args[0] ?? keywords.find(({ name }) => name === 'name')?.value;
}

;// CONCATENATED MODULE: ./src/suites/integrations/sync/program.ts



/** Ends circles of imports and of base classes. */
const MAX_LOOKUPS = 200;
const MUTATORS = new Set(['append', 'extend', 'insert', 'add', 'update', 'setdefault']);
/** Looks names up across the files of one integration. A name that is bound twice, or changed, has no meaning. */
class Program {
    files;
    modules;
    #files;
    #bindings = new Map();
    #changed = new Map();
    constructor(files, modules) {
        this.files = files;
        this.modules = modules;
        this.#files = new Map(files.map((parsed) => [parsed.file, parsed]));
    }
    bindings(body) {
        return (0,collections/* getOrCreate */.Ic)(this.#bindings, body, () => bindingsIn(body));
    }
    /** Whether anything within the body adds to the collection of that name. */
    isChanged(body, name) {
        return (0,collections/* getOrCreate */.Ic)(this.#changed, body, () => changedNames(body)).has(name);
    }
    global(file, name, budget = { left: MAX_LOOKUPS }) {
        return this.#lookUp(file, file.body, name, budget);
    }
    member(owner, name, budget = { left: MAX_LOOKUPS }) {
        if (--budget.left < 0 || !owner)
            return undefined;
        if (owner.kind === 'module') {
            const inner = this.modules.within(owner.module, name);
            const file = this.#files.get(owner.module.file ?? '');
            return inner ? { kind: 'module', module: inner } : file && this.global(file, name, budget);
        }
        if (owner.kind !== 'class' && owner.kind !== 'instance')
            return undefined;
        const { node, file } = owner;
        let found;
        if (this.bindings(node.body).has(name))
            found = this.#lookUp(file, node.body, name, budget);
        else
            for (const base of node.bases)
                found ??= this.member(this.#named(file, base, budget), name, budget);
        return found?.kind === 'function' ? { ...found, owner } : found;
    }
    #named(file, node, budget) {
        if (node.kind === 'name')
            return this.global(file, node.id, budget);
        return node.kind === 'attribute'
            ? this.member(this.#named(file, node.value, budget), node.attribute, budget)
            : undefined;
    }
    #lookUp(file, body, name, budget) {
        const nodes = this.bindings(body).get(name) ?? [];
        // `try: from .a import b` with `from a import b` as its fallback.
        if (nodes.every(({ kind }) => kind.startsWith('import'))) {
            for (const node of nodes) {
                const found = this.#imported(file, node, name, budget);
                if (found)
                    return found;
            }
            return undefined;
        }
        const [node] = nodes;
        if (nodes.length > 1)
            return undefined;
        if (node?.kind === 'function')
            return { kind: 'function', node, file };
        if (node?.kind === 'class')
            return { kind: 'class', node, file };
        if (node?.kind !== 'assign' || !node.value || node.targets.some(({ kind }) => kind !== 'name'))
            return undefined;
        return this.isChanged(file.body, name) ? undefined : { kind: 'expression', node: node.value, file };
    }
    #imported({ file }, node, bound, budget) {
        if (node.kind !== 'import' && node.kind !== 'import-from')
            return undefined;
        const name = node.names.find((entry) => entry.alias === bound)?.name ?? bound;
        const module = this.modules.find(node.kind === 'import' ? { level: 0, module: name } : node, file);
        if (!module)
            return undefined;
        return node.kind === 'import'
            ? { kind: 'module', module }
            : this.member({ kind: 'module', module }, name, budget);
    }
}
function changedNames(body) {
    const names = new Set();
    const add = (node) => {
        if (node.kind === 'name')
            names.add(node.id);
        else if (node.kind === 'attribute')
            names.add(node.attribute);
    };
    (0,walk/* walk */.GG)(body, (node) => {
        if (node.kind === 'attribute' && MUTATORS.has(node.attribute))
            add(node.value);
        else if (node.kind === 'augmented')
            add(node.target);
        else if (node.kind === 'global' || node.kind === 'nonlocal')
            node.names.forEach((name) => names.add(name));
        else if (node.kind === 'assign') {
            for (const target of node.targets) {
                if (target.kind !== 'name')
                    add(target.kind === 'subscript' ? target.value : target);
            }
        }
    });
    return names;
}

;// CONCATENATED MODULE: ./src/suites/integrations/sync/calls.ts


/** A function's parameters with only `self` or `cls` known, and those that a call fills by position. */
function unbound({ node, owner }) {
    const locals = new Map(node.parameters.map(({ name }) => [name, undefined]));
    const positional = node.parameters.filter(({ role }) => role === 'positional');
    const hasReceiver = owner?.kind === 'instance' ? !hasDecorator(node, 'staticmethod') : hasDecorator(node, 'classmethod');
    const receiver = hasReceiver ? positional.shift() : undefined;
    if (receiver)
        locals.set(receiver.name, owner);
    return { locals, positional };
}
/** A handler's parameters as the SDK fills them. Undefined if no parameter gets just the inputs. */
function bindEntry(entry) {
    const { locals, positional } = unbound(entry);
    const parameter = positional.find(({ name }) => name === 'inputs') ?? positional.find(({ name }) => name !== 'self');
    return parameter && locals.set(parameter.name, INPUTS);
}
/** A helper's parameters as a call fills them. Undefined if the inputs get no name of their own there. */
function bindCall(helper, { args, keywords }, of) {
    if (args.some(({ kind }) => kind === 'starred'))
        return undefined;
    const { locals, positional } = unbound(helper);
    const values = args.map(of);
    positional.forEach(({ name }, at) => locals.set(name, values[at]));
    const extra = values.slice(positional.length);
    if (extra.includes(INPUTS))
        return undefined;
    const rest = helper.node.parameters.find(({ role }) => role === 'rest');
    if (rest)
        locals.set(rest.name, { kind: 'items', items: extra });
    for (const { name, value } of keywords) {
        if (name !== undefined && locals.has(name))
            locals.set(name, of(value));
        else if (of(value) === INPUTS)
            return undefined;
    }
    return locals;
}

;// CONCATENATED MODULE: ./src/suites/integrations/sync/reads.ts





const MAX_CALL_DEPTH = 6;
const MAX_CALLS = 500;
const PLAIN_DECORATORS = /^(?:staticmethod|classmethod|(?:typing\.)?(?:override|final))$/;
/** Calls that look at the inputs without using a key. */
const ONLOOKERS = /^(?:print|len|bool|isinstance|(?:\w+\.)?_?log(?:ger|ging)?\.\w+)$/i;
function usageOf(entry, program) {
    const tracer = new Tracer();
    const locals = entry && bindEntry(entry);
    if (!entry || !locals)
        return { ...tracer.usage, escapes: true };
    tracer.enter(entry, { program, locals, depth: 0, isDoubtful: false, catchesKeyError: false });
    return tracer.usage;
}
/** Follows the inputs through a function in the order of its statements, and into the helpers that get them. */
class Tracer {
    usage = { reads: [], written: new Set(), mentioned: new Set(), escapes: false };
    /** The keys whose presence the code has asked about, at the point reached. */
    #tested = new Set();
    #calls = 0;
    enter({ node, file }, start) {
        const frame = { ...start, file, body: node.body };
        for (const decorator of node.decorators)
            this.#decorator(decorator, { ...frame, locals: new Map() });
        for (const name of frame.program.bindings(node.body).keys())
            if (!frame.locals.has(name))
                frame.locals.set(name, undefined);
        for (const [name, value] of frame.locals)
            if ((value?.kind === 'items' || value?.kind === 'mapping') && frame.program.isChanged(node.body, name))
                frame.locals.set(name, undefined);
        this.#all(node.body, frame);
    }
    #decorator(node, scope) {
        if (isActionMark(node) || PLAIN_DECORATORS.test((0,walk/* dottedName */._P)(node) ?? ''))
            return;
        const decorator = values_valueOf(node.kind === 'call' ? node.callee : node, scope);
        if (decorator?.kind !== 'function')
            return this.#escape();
        (0,walk/* walk */.GG)([node, decorator.node], (inner) => {
            if (inner.kind === 'string')
                this.usage.mentioned.add(inner.value);
        });
    }
    #escape() {
        this.usage.escapes = true;
    }
    #all(nodes, frame) {
        for (const node of nodes)
            this.#visit(node, frame);
    }
    #inside(node, frame) {
        (0,walk/* forEachChild */.dK)(node, (inner) => this.#visit(inner, frame));
    }
    #visit(node, frame) {
        switch (node.kind) {
            case 'name':
                if (isInputs(node, frame) || node.id === 'locals')
                    this.#escape();
                return;
            case 'subscript':
                return isInputs(node.value, frame)
                    ? this.#read(node.index, 'subscript', frame)
                    : this.#inside(node, frame);
            case 'compare':
                return this.#compare(node, frame);
            case 'call':
                return this.#call(node, frame);
            case 'assign':
                return this.#assign(node, frame);
            case 'if':
                return this.#if(node, frame);
            case 'try':
                return this.#try(node, frame);
            case 'conditional':
                this.#condition(node.test, frame);
                return this.#all([node.body, node.orElse], branching(frame));
            case 'unary':
                return this.#condition(node.value, frame);
            case 'for':
                this.#visit(node.iterable, frame);
                this.#forget(boundNames(node.target), frame);
                bindLoop(node.target, values_valueOf(node.iterable, frame), frame.locals);
                this.#all([...node.body, ...node.orElse], frame);
                return this.#forget(boundNames(node.target), frame);
            case 'comprehension': {
                const inner = { ...frame, locals: new Map(frame.locals) };
                for (const { target, iterable, conditions } of node.clauses) {
                    this.#visit(iterable, inner);
                    bindLoop(target, values_valueOf(iterable, inner), inner.locals);
                    this.#all(conditions, inner);
                }
                return this.#visit(node.element, inner);
            }
            case 'function':
            case 'lambda': {
                const locals = new Map(frame.locals);
                for (const parameter of node.parameters) {
                    if (parameter.default)
                        this.#visit(parameter.default, frame);
                    locals.set(parameter.name, undefined);
                }
                // It runs later, if at all, so nothing is known of the tests before it.
                const body = node.kind === 'function' ? node.body : frame.body;
                return this.#all([node.body].flat(), { ...frame, locals, body, isDoubtful: true });
            }
            case 'match':
                return this.#inside(node, branching(frame));
            default:
                this.#inside(node, frame);
                this.#forget(namesBoundBy(node), frame);
        }
    }
    /** For names that are bound to something unknown. */
    #forget(names, { locals }) {
        for (const name of names) {
            if (locals.get(name) === INPUTS)
                this.#escape();
            locals.set(name, undefined);
        }
    }
    #keys(node, frame) {
        const keys = node && textsOf(values_valueOf(node, frame));
        if (node)
            this.#visit(node, frame);
        if (!keys)
            this.#escape();
        return keys ?? [];
    }
    #read(node, asked, frame) {
        for (const key of this.#keys(node, frame)) {
            const isSafe = frame.catchesKeyError || this.#tested.has(key);
            this.usage.reads.push({
                key,
                way: asked === 'subscript' && isSafe ? 'guarded' : asked,
                place: () => frame.file.at(node ?? { start: 0, end: 0 }),
                isLiteral: node?.kind === 'string',
                inHelper: frame.depth > 0,
                isDoubtful: frame.isDoubtful,
            });
            if (asked === 'test')
                this.#tested.add(key);
        }
    }
    /** Asking whether there are inputs at all uses none of them. */
    #condition(node, frame) {
        if (node.kind === 'boolean')
            node.operands.forEach((operand) => this.#condition(operand, frame));
        else if (!isInputs(node, frame))
            this.#visit(node, frame);
    }
    #compare(node, frame) {
        const { operators, operands } = node;
        const [left, right] = operands;
        if (operators.length === 1 &&
            operators[0]?.endsWith('in') &&
            right &&
            isInputs(withoutKeysCall(right), frame))
            this.#read(left, 'test', frame);
        else if (operators.every((operator) => operator.startsWith('is')))
            operands.forEach((operand) => this.#condition(operand, frame));
        else
            this.#inside(node, frame);
    }
    #if({ branches, orElse }, frame) {
        const [only] = branches;
        // A lone `if "key" in inputs:` guards its own block, and nothing after it.
        const isLone = only && branches.length === 1 && orElse.length === 0 && isPlainTest(only.test);
        const before = isLone ? new Set(this.#tested) : undefined;
        for (const { test, body } of branches) {
            this.#condition(test, frame);
            const own = before ? [...this.#tested].filter((key) => !before.has(key)) : [];
            this.#all(body, branching(frame));
            own.forEach((key) => this.#tested.delete(key));
        }
        this.#all(orElse, branching(frame));
    }
    #try({ body, handlers, orElse, final }, frame) {
        const caught = handlers.flatMap(({ type }) => (type ? classNames(type) : []));
        const catches = caught.includes('KeyError') || caught.includes('LookupError');
        this.#all(body, catches ? { ...frame, catchesKeyError: true } : frame);
        this.#all([...handlers.flatMap((handler) => handler.body), ...orElse, ...final], frame);
    }
    #assign({ targets, value }, frame) {
        if (!value)
            return;
        const { program, body, locals } = frame;
        const isBoundOnce = (name) => program.bindings(body).get(name)?.length === 1;
        const [first] = targets;
        if (isInputs(value, frame) && targets.length === 1 && first?.kind === 'name') {
            if (locals.get(first.id) === INPUTS || isBoundOnce(first.id))
                return void locals.set(first.id, INPUTS);
        }
        this.#visit(value, frame);
        // An empty collection is there to be filled.
        const isEmpty = (value.kind === 'dict' && value.entries.length === 0) ||
            (value.kind === 'list' && value.items.length === 0);
        const known = isEmpty ? undefined : values_valueOf(value, frame);
        for (const target of targets) {
            const isParameter = target.kind === 'name' && locals.get(target.id) !== undefined;
            if (target.kind === 'subscript' && isInputs(target.value, frame))
                this.#write(target.index, frame);
            else if (boundNames(target).length === 0)
                this.#visit(target, frame);
            this.#forget(boundNames(target), frame);
            if (target.kind === 'name' &&
                !isParameter &&
                known &&
                known !== INPUTS &&
                isBoundOnce(target.id) &&
                !program.isChanged(body, target.id))
                locals.set(target.id, known);
        }
    }
    #write(node, frame) {
        for (const key of this.#keys(node, frame))
            this.usage.written.add(key);
    }
    #call(node, frame) {
        const { callee, args, keywords } = node;
        const given = [...args, ...keywords.map(({ value }) => value)];
        if (callee.kind === 'attribute' && isInputs(callee.value, frame)) {
            const method = callee.attribute;
            if (method === 'setdefault')
                this.#write(args[0], frame);
            if (!['get', 'pop', 'setdefault'].includes(method))
                return this.#escape();
            this.#read(args[0], method === 'pop' && args.length === 1 ? 'subscript' : 'get', frame);
            return this.#all(given.slice(1), frame);
        }
        const others = given.filter((argument) => !isInputs(argument, frame));
        this.#all([callee, ...others], frame);
        if (others.length < given.length && !ONLOOKERS.test((0,walk/* dottedName */._P)(callee) ?? ''))
            this.#follow(node, frame);
    }
    #follow(node, frame) {
        const helper = values_valueOf(node.callee, frame);
        if (helper?.kind !== 'function' || frame.depth >= MAX_CALL_DEPTH || ++this.#calls > MAX_CALLS)
            return this.#escape();
        const locals = bindCall(helper, node, (argument) => isInputs(argument, frame) ? INPUTS : values_valueOf(argument, frame));
        if (locals)
            this.enter(helper, { ...frame, locals, depth: frame.depth + 1 });
        else
            this.#escape();
    }
}
function branching(frame) {
    return frame.depth > 0 ? { ...frame, isDoubtful: true } : frame;
}
/** The inputs, or a copy of them: `inputs or {}`, `dict(inputs)`, `inputs.copy()`. */
function isInputs(node, scope) {
    if (node.kind === 'name')
        return scope.locals.get(node.id) === INPUTS;
    if (node.kind === 'boolean') {
        const [first, second, third] = node.operands;
        return (!third && second?.kind === 'dict' && second.entries.length === 0 && !!first && isInputs(first, scope));
    }
    if (node.kind !== 'call' || node.keywords.length > 0)
        return false;
    const { callee, args } = node;
    if (callee.kind === 'attribute' && callee.attribute === 'copy' && args.length === 0)
        return isInputs(callee.value, scope);
    return ((0,walk/* dottedName */._P)(callee) === 'dict' && args.length === 1 && args.every((argument) => isInputs(argument, scope)));
}
function withoutKeysCall(node) {
    return node.kind === 'call' && node.callee.kind === 'attribute' && node.callee.attribute === 'keys'
        ? node.callee.value
        : node;
}
function isPlainTest(test) {
    return test.kind === 'compare' && test.operators.join() === 'in';
}

;// CONCATENATED MODULE: ./src/suites/integrations/sync/check.ts












const { descriptions: sync_check_descriptions, finding: sync_check_finding } = ruleSet({
    'sync-unreadable': ['error', '`config.json` or the entry point is absent, or the config cannot be read.'],
    'sync-unparsed': ['error', 'A Python file does not parse, so its handlers are unknown.'],
    'sync-unchecked': [
        'warning',
        'An action has no visible handler, and some code that may register one cannot be followed.',
    ],
    'sync-action-no-handler': ['error', 'An action in `config.json` has no handler.'],
    'sync-action-undeclared': ['error', 'A handler has no action in `config.json`.'],
    'sync-input-undeclared': ['warning', 'A handler reads an input that its schema does not declare.'],
    'sync-input-unused': ['warning', 'An input is declared, and neither its handler nor a helper reads it.'],
    'sync-required-get': ['warning', 'A required input is read only with `.get`, as if it were optional.'],
    'sync-optional-subscript': [
        'warning',
        'An optional input is read by subscript with no guard, which raises `KeyError` when it is absent.',
    ],
});
const syncCheck = (0,suite/* defineCheck */.q)({
    kind: 'integration_sync',
    label: 'Config and code agree',
    description: 'The actions and inputs in `config.json` are those that the code handles and reads.',
    level: 'block',
    rules: sync_check_descriptions,
    async gather(folder) {
        const [config, files, modules] = await Promise.all([
            (0,integrations_config/* configOf */.W1)(folder),
            productFilesOf(folder),
            localModulesOf(folder),
        ]);
        return { folder, config: withEntryPoint(config, folder), program: new Program(files, modules) };
    },
    judge({ config, program }) {
        if ((0,integrations_config/* isFault */.Zh)(config))
            return (0,core_status/* outcomeOfFindings */.A7)([sync_check_finding('sync-unreadable', config, (0,integrations_config/* describeFault */.Qx)(config))], '');
        return (0,core_status/* outcomeOfFindings */.A7)([...syncFindings(config, program)], `No problem in ${(0,core_text/* plural */.LS)((0,integrations_config/* actionsOf */.Ro)(config).size, 'action')}.`);
    },
});
function withEntryPoint(config, folder) {
    if (!config)
        return { path: folder.pathOf('config.json'), fault: 'is missing' };
    if ((0,integrations_config/* isFault */.Zh)(config) || folder.has((0,integrations_config/* entryPointOf */.kO)(config) ?? ''))
        return config;
    return { ...config.at('entry_point'), fault: 'names no `entry_point` that exists' };
}
function* syncFindings(config, program) {
    const schemas = new Map([...(0,integrations_config/* actionsOf */.Ro)(config)].map(([name, action]) => [name, declaredBy(action)]));
    const found = handlersIn(program);
    // As in the SDK, a later handler replaces an earlier one.
    const handlers = new Map(found.map((handler) => [handler.action, handler]));
    const unread = program.files.flatMap(({ fault, isBroken }) => (fault ? [{ fault, isBroken }] : []));
    for (const { fault, isBroken } of unread)
        yield sync_check_finding(isBroken ? 'sync-unparsed' : 'sync-unchecked', fault, (0,integrations_config/* describeFault */.Qx)(fault));
    const unhandled = [...schemas.keys()].filter((name) => !handlers.has(name));
    if (unread.length === 0)
        yield* unhandledFindings(unhandled, config, handlers.get(undefined));
    const everyKey = new Set([...schemas.values()].flatMap(({ properties }) => [...properties]));
    const reported = new Set();
    for (const [action, { place, entry }] of handlers) {
        if (action === undefined)
            continue;
        const declared = schemas.get(action);
        if (!declared) {
            const message = `\`${action}\` has a handler, and is not an action in \`config.json\`.`;
            yield sync_check_finding('sync-action-undeclared', place, message, didYouMean(action, unhandled) ?? 'Declare it, or remove the handler.');
            continue;
        }
        const usage = usageOf(entry, program);
        yield* unusedFindings(action, declared, usage, config);
        for (const [key, reads] of (0,collections/* groupBy */.$z)(usage.reads, (read) => read.key)) {
            if (usage.written.has(key) || usage.mentioned.has(key) || declared.conditional.has(key))
                continue;
            const one = declared.properties.has(key)
                ? accessFinding(action, reads, declared.required.has(key), usage)
                : undeclaredFinding(action, reads, declared, everyKey);
            // A helper that many actions share is reported once.
            const identity = JSON.stringify([key, one?.rule, one?.path, one?.line]);
            if (one && !reported.has(identity))
                yield one;
            reported.add(identity);
        }
    }
}
function unhandledFindings(names, config, computed) {
    if (!computed)
        return names.map((name) => sync_check_finding('sync-action-no-handler', config.at('actions', name), `The action \`${name}\` has no handler.`, `Add a class with \`@….action("${name}")\`, or remove the action.`));
    if (names.length === 0)
        return [];
    const message = `This action's name is computed, so ${(0,core_text/* plural */.LS)(names.length, 'action')} with no visible handler could not be checked.`;
    return [sync_check_finding('sync-unchecked', computed.place, message)];
}
function unusedFindings(action, { properties }, usage, config) {
    if (usage.escapes)
        return [];
    const read = new Set(usage.reads.map(({ key }) => key));
    return [...properties]
        .filter((key) => !read.has(key) && !usage.mentioned.has(key))
        .map((key) => {
        const place = config.at('actions', action, 'input_schema', 'properties', key);
        return sync_check_finding('sync-input-unused', place, `\`${action}\` declares \`${key}\` and never reads it.`, 'Use it, or remove it from the schema.');
    });
}
function isUnguarded({ way, isDoubtful }) {
    return way === 'subscript' && !isDoubtful;
}
function undeclaredFinding(action, reads, declared, everyKey) {
    // A shared helper may look for what only its other callers declare.
    const read = reads.find(({ inHelper }) => !inHelper) ??
        reads.find((entry) => isUnguarded(entry) || !everyKey.has(entry.key));
    if (!read || declared.isOpen || declared.required.has(read.key))
        return undefined;
    const message = `\`${action}\` reads \`${read.key}\`, which its \`input_schema\` does not declare.`;
    return sync_check_finding('sync-input-undeclared', read.place(), message, didYouMean(read.key, [...declared.properties]) ?? 'Declare it, or stop reading it.');
}
function accessFinding(action, reads, isRequired, { escapes }) {
    if (isRequired) {
        const read = reads.find(({ isLiteral, inHelper }) => isLiteral && !inHelper);
        if (!read || reads.some(({ way }) => way !== 'get'))
            return undefined;
        const message = `\`${action}\` requires \`${read.key}\`, and reads it as if it were optional.`;
        return sync_check_finding('sync-required-get', read.place(), message, 'Read it by subscript, or take it out of `required`.');
    }
    const read = reads.find(isUnguarded);
    // What cannot be followed may be the guard.
    if (!read || escapes || reads.some(({ way }) => way === 'get'))
        return undefined;
    const message = `\`${action}\` fails with \`KeyError\` when its optional \`${read.key}\` is absent.`;
    return sync_check_finding('sync-optional-subscript', read.place(), message, 'Read it with `.get`, or add it to `required`.');
}
function didYouMean(name, candidates) {
    const match = (0,core_text/* nearest */.pA)(name, candidates, 2);
    return match && `Did you mean \`${match}\`?`;
}

;// CONCATENATED MODULE: ./src/suites/integrations/suite.ts


















const NAME = 'integrations';
const suite_suite = {
    name: NAME,
    title: 'Integrations',
    noun: 'integration',
    settings: integrations_settings/* settingsSchema */.d,
    definitionOf: (name) => (name.endsWith('.py') ? name : external_node_path_.posix.join(name, 'config.json')),
    checks: [
        structureCheck,
        lintCheck,
        securityCheck,
        importsCheck,
        namesCheck,
        advisoriesCheck,
        syncCheck,
        fetchCheck,
        unitTestsCheck,
        readmeCheck,
        versionCheck,
    ],
    // Many repositories have a folder of Python with a config.json; few have one that names an entry point and actions.
    async applies(context) {
        const folders = await findIntegrations({ ...context, change: undefined, settings: settingsFor(context) });
        for (const { base, tree } of folders.filter(({ files }) => files.includes('config.json'))) {
            const config = (0,integrations_config/* readConfig */.Xg)(await tree.read(external_node_path_.posix.join(base, 'config.json')), base);
            if (!(0,integrations_config/* isFault */.Zh)(config) && (0,integrations_config/* entryPointOf */.kO)(config)?.endsWith('.py') && 'actions' in config.data)
                return true;
        }
        return false;
    },
    async discover(context, options = {}) {
        const settings = settingsFor(context, options);
        const source = { ...context, ...options.source, settings };
        const locations = options.paths?.length
            ? await locateIntegrations(options.paths, source)
            : await findIntegrations(source);
        if (locations.length === 0 && !source.change)
            throw new errors/* UsageError */.eb(`No folder in ${external_node_path_.posix.join(source.workspace, settings.root)} holds a config.json or a Python file. Name the integration's folder, or set integrations.root in the policy.`);
        return locations.map((location) => ({
            name: external_node_path_.posix.join(location.path, location.focus ?? ''),
            open: () => (0,integrations_integration/* openIntegration */.B0)(location, { context, settings, options }),
            async openAtBase() {
                const before = await locationAtBase(location);
                // The base's code is read, never run.
                const passive = { ...options, runTests: false, verifyNames: false };
                return before && (0,integrations_integration/* openIntegration */.B0)(before, { context, settings, options: passive });
            },
        }));
    },
};
function settingsFor(context, { root, pythonVersion } = {}) {
    const settings = (0,suite/* settingsOf */.f)(context.policy, NAME, integrations_settings/* settingsSchema */.d);
    return {
        ...settings,
        root: root ?? settings.root,
        'python-version': pythonVersion ?? settings['python-version'],
    };
}


/***/ }),

/***/ 29249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vh: () => (/* binding */ readJson),
/* harmony export */   hb: () => (/* binding */ readLooseJson)
/* harmony export */ });
/* unused harmony export MAX_JSON_DEPTH */
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const MAX_JSON_DEPTH = 500;
/** Strict JSON as plain data. Positions are worked out only when asked for. Throws `ParseError`. */
function readJson(text) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        // V8's message often has no position, so the scanner finds the fault again.
        scanJson(text);
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB('not valid JSON', position(0));
    }
    let root;
    return {
        value,
        locate(path) {
            let place = (root ??= scanJson(text));
            for (const key of path) {
                const child = place.children?.get(String(key));
                if (!child)
                    break;
                place = child;
            }
            return position(place.offset);
        },
    };
}
const SPACE = /[ \t\r\n]*/y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these characters in a string
const STRING_PART = /[^"\\\x00-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function scanJson(text) {
    let offset = 0;
    const fail = (message) => {
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(message, (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text)(offset));
    };
    const expected = (what) => fail(`expected ${what}, found ${offset < text.length ? JSON.stringify(text[offset]) : 'the end of the file'}`);
    const take = (pattern) => {
        pattern.lastIndex = offset;
        if (!pattern.test(text))
            return false;
        offset = pattern.lastIndex;
        return true;
    };
    const takeChar = (char) => take(SPACE) && text[offset] === char && ++offset > 0;
    function scanString() {
        if (!takeChar('"'))
            expected('a name in double quotes');
        const start = offset - 1;
        while (take(STRING_PART))
            ;
        if (text[offset] !== '"')
            expected('a closing double quote');
        return text.slice(start, ++offset);
    }
    function scanValue(start, depth) {
        take(SPACE);
        const place = { offset: start ?? offset };
        const close = takeChar('{') ? '}' : takeChar('[') ? ']' : undefined;
        if (!close) {
            if (text[offset] === '"')
                scanString();
            else if (!take(LITERAL))
                expected('a value');
            return place;
        }
        if (depth >= MAX_JSON_DEPTH)
            fail(`nested deeper than the limit of ${MAX_JSON_DEPTH} levels`);
        const children = (place.children = new Map());
        if (takeChar(close))
            return place;
        do {
            take(SPACE);
            const itemStart = offset;
            const key = close === '}' ? JSON.parse(scanString()) : String(children.size);
            if (close === '}' && !takeChar(':'))
                expected('":"');
            children.set(key, scanValue(itemStart, depth + 1));
        } while (takeChar(','));
        if (!takeChar(close))
            expected(`"," or "${close}"`);
        return place;
    }
    const root = scanValue(undefined, 0);
    take(SPACE);
    if (offset < text.length)
        expected('the end of the file');
    return root;
}
const STRING_OR_EXTRA = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|,(?=\s*[}\]])/g;
/** JSON with comments and trailing commas. They become spaces, so positions stay true. */
function readLooseJson(text) {
    const blanked = (source) => source.replace(STRING_OR_EXTRA, (token) => (token.startsWith('"') ? token : token.replace(/./g, ' ')));
    // A comma that a comment follows is trailing only once the comment is gone.
    return readJson(blanked(blanked(text)));
}


/***/ }),

/***/ 36575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ MAX_YAML_DEPTH),
/* harmony export */   fl: () => (/* binding */ locator),
/* harmony export */   gj: () => (/* binding */ oddCharacterOn),
/* harmony export */   gq: () => (/* binding */ onlyDocument),
/* harmony export */   mB: () => (/* binding */ ParseError)
/* harmony export */ });
/** A file that could not be read, and where. */
class ParseError extends Error {
    position;
    name = 'ParseError';
    constructor(message, position) {
        super(message);
        this.position = position;
    }
}
/** Turns offsets in `text` into positions. The index of lines is built on first use. */
function locator(text) {
    let starts;
    return (offset) => {
        starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
        let [low, high] = [0, starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    };
}
/** Both readers of YAML refuse deeper nesting. */
const MAX_YAML_DEPTH = 200;
/** The one document of a YAML stream that is not empty; an empty file gives null. Throws `ParseError`. */
function onlyDocument(stream) {
    const [first, second] = stream.filter((document) => document.value !== null);
    if (second)
        throw new ParseError('holds a second YAML document', second.locate([]));
    return first ?? { value: null, locate: () => ({ line: 1, column: 1 }) };
}
const ODD_CHARACTERS = [
    [/[\u00a0\u2007\u202f]/, 'a no-break space'],
    [/[\u2000-\u200d\u2060\u3000\ufeff]/, 'an unusual or invisible space'],
    [/[\u2018\u2019\u201c\u201d]/, 'a curly quote'],
];
/** Names a character on that line that looks like an ordinary one and is not, as a sentence to append. */
function oddCharacterOn(text, line) {
    const row = line === undefined ? '' : (text.split('\n', line)[line - 1] ?? '');
    for (const [pattern, name] of ODD_CHARACTERS) {
        const code = pattern.exec(row)?.[0].charCodeAt(0);
        if (code)
            return ` The line holds ${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')}).`;
    }
    return '';
}


/***/ }),

/***/ 84002:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O4: () => (/* binding */ roughTokens),
/* harmony export */   TM: () => (/* binding */ stretchesOf),
/* harmony export */   Z: () => (/* binding */ withJoinedBrackets)
/* harmony export */ });
/** The comments, strings, brackets and line ends of a text, found without a parser. */
function* roughTokens(text) {
    const opening = /#[^\n]*|"""|'''|\\[^]|["'()[\]{}\n]/g;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
        const [found] = match;
        const start = match.index;
        if (found[0] === '\\')
            continue;
        if (found[0] === '"' || found[0] === "'") {
            opening.lastIndex = endOfString(text, opening.lastIndex, found);
            yield { kind: 'string', start, end: opening.lastIndex };
        }
        else {
            const kind = found[0] === '#' ? 'comment' : found === '\n' ? 'newline' : '([{'.includes(found) ? 'open' : 'close';
            yield { kind, start, end: opening.lastIndex };
        }
    }
}
function endOfString(text, from, quotes) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === '\\')
            at++;
        else if (text.startsWith(quotes, at))
            return at + quotes.length;
        else if (text[at] === '\n' && quotes.length === 1)
            return at;
    }
    return text.length;
}
/** The text with each bracketed part on one line and without comments. Every offset stays as it was. */
function withJoinedBrackets(text) {
    let [joined, depth] = ['', 0];
    for (const { kind, start, end } of roughTokens(text)) {
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth = Math.max(0, depth - 1);
        else if (kind === 'comment' || (kind === 'newline' && depth > 0))
            joined += text.slice(joined.length, start) + ' '.repeat(end - start);
    }
    return joined + text.slice(joined.length);
}
const STATEMENT_START = /(?!(else|elif|except|finally)\b)[A-Za-z_@]/y;
/** Cuts a text between top-level statements into stretches of about `length`, which can be parsed apart. */
function* stretchesOf(text, length) {
    let [from, code, depth, lineStart, passed] = [0, 0, 0, 0, 0];
    let isDecorated = false;
    for (const { kind, start, end } of text.length > length ? roughTokens(text) : []) {
        code += text.slice(passed, start).replace(/\s+/g, '').length + 1;
        passed = end;
        if (kind === 'open')
            depth++;
        else if (kind === 'close')
            depth = Math.max(0, depth - 1);
        if (kind !== 'newline' || depth > 0)
            continue;
        if (/[\w@]/.test(text[lineStart] ?? ''))
            isDecorated = text[lineStart] === '@';
        STATEMENT_START.lastIndex = lineStart = end;
        if (end - from < length || isDecorated || !STATEMENT_START.test(text))
            continue;
        yield { start: from, end, code };
        [from, code] = [end, 0];
    }
    yield { start: from, end: text.length, code: code + text.length - passed };
}


/***/ }),

/***/ 44329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   UK: () => (/* binding */ lastName),
/* harmony export */   _P: () => (/* binding */ dottedName),
/* harmony export */   dK: () => (/* binding */ forEachChild)
/* harmony export */ });
/** Visits the statements and expressions directly within a node. */
function forEachChild(node, visit) {
    switch (node.kind) {
        case 'attribute':
        case 'unary':
        case 'await':
        case 'starred':
        case 'expression':
            return visit(node.value);
        case 'yield':
        case 'return':
            return each(visit, node.value);
        case 'call':
            return each(visit, node.callee, node.args, valuesOf(node.keywords));
        case 'subscript':
            return each(visit, node.value, node.index);
        case 'slice':
            return each(visit, node.lower, node.upper, node.step);
        case 'template':
        case 'other':
            return each(visit, node.parts);
        case 'binary':
        case 'boolean':
        case 'compare':
            return each(visit, node.operands);
        case 'conditional':
            return each(visit, node.body, node.test, node.orElse);
        case 'lambda':
            return each(visit, partsOf(node.parameters), node.body);
        case 'list':
        case 'tuple':
        case 'set':
            return each(visit, node.items);
        case 'dict':
            return node.entries.forEach(({ key, value }) => each(visit, key, value));
        case 'comprehension':
            for (const { target, iterable, conditions } of node.clauses)
                each(visit, target, iterable, conditions);
            return visit(node.element);
        case 'walrus':
        case 'augmented':
            return each(visit, node.target, node.value);
        case 'assign':
            return each(visit, node.targets, node.annotation, node.value);
        case 'raise':
        case 'assert':
        case 'delete':
            return each(visit, node.values);
        case 'if':
            for (const { test, body } of node.branches)
                each(visit, test, body);
            return each(visit, node.orElse);
        case 'while':
            return each(visit, node.test, node.body, node.orElse);
        case 'for':
            return each(visit, node.target, node.iterable, node.body, node.orElse);
        case 'try':
            each(visit, node.body);
            for (const { type, name, body } of node.handlers)
                each(visit, type, name, body);
            return each(visit, node.orElse, node.final);
        case 'with':
            for (const { value, target } of node.items)
                each(visit, value, target);
            return each(visit, node.body);
        case 'match':
            visit(node.subject);
            return node.cases.forEach(({ test, body }) => each(visit, test, body));
        case 'function':
            return each(visit, node.decorators, partsOf(node.parameters), node.returns, node.body);
        case 'class':
            return each(visit, node.decorators, node.bases, valuesOf(node.keywords), node.body);
    }
}
/** Visits nodes and all within them, parents first. Where `visit` returns false, that node's inside is skipped. */
function walk(nodes, visit) {
    const enter = (node, parent) => {
        if (visit(node, parent) !== false)
            forEachChild(node, (inner) => enter(inner, node));
    };
    for (const node of nodes)
        enter(node);
}
/** `a.b.c` for a chain of names, else undefined. */
function dottedName(node) {
    if (node.kind === 'name')
        return node.id;
    if (node.kind !== 'attribute')
        return undefined;
    const owner = dottedName(node.value);
    return owner && `${owner}.${node.attribute}`;
}
/** The last part of a name: `c` for `a.b.c` and for `a().c`. Empty for any other expression. */
function lastName(node) {
    return node.kind === 'name' ? node.id : node.kind === 'attribute' ? node.attribute : '';
}
function each(visit, ...parts) {
    for (const part of parts) {
        if (Array.isArray(part))
            for (const node of part)
                visit(node);
        else if (part)
            visit(part);
    }
}
function valuesOf(keywords) {
    return keywords.map(({ value }) => value);
}
function partsOf(parameters) {
    return parameters.flatMap((parameter) => [parameter.annotation ?? [], parameter.default ?? []].flat());
}


/***/ })

};
