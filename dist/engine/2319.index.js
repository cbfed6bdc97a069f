export const id = 2319;
export const ids = [2319];
export const modules = {

/***/ 16353:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const parse = (version, options, throwErrors = false) => {
  if (version instanceof SemVer) {
    return version
  }
  try {
    return new SemVer(version, options)
  } catch (er) {
    if (!throwErrors) {
      return null
    }
    throw er
  }
}

module.exports = parse


/***/ }),

/***/ 68011:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const Range = __webpack_require__(96782)
const satisfies = (version, range, options) => {
  try {
    range = new Range(range, options)
  } catch (er) {
    return false
  }
  return range.test(version)
}
module.exports = satisfies


/***/ }),

/***/ 58780:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(16353)
const valid = (version, options) => {
  const v = parse(version, options)
  return v ? v.version : null
}
module.exports = valid


/***/ }),

/***/ 73193:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const Range = __webpack_require__(96782)

const maxSatisfying = (versions, range, options) => {
  let max = null
  let maxSV = null
  let rangeObj = null
  try {
    rangeObj = new Range(range, options)
  } catch (er) {
    return null
  }
  versions.forEach((v) => {
    if (rangeObj.test(v)) {
      // satisfies(v, range, options)
      if (!max || maxSV.compare(v) === -1) {
        // compare(max, v, true)
        max = v
        maxSV = new SemVer(max, options)
      }
    }
  })
  return max
}
module.exports = maxSatisfying


/***/ }),

/***/ 51866:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const SemVer = __webpack_require__(7163)
const Range = __webpack_require__(96782)
const gt = __webpack_require__(16599)

const minVersion = (range, loose) => {
  range = new Range(range, loose)

  let minver = new SemVer('0.0.0')
  if (range.test(minver)) {
    return minver
  }

  minver = new SemVer('0.0.0-0')
  if (range.test(minver)) {
    return minver
  }

  minver = null
  for (let i = 0; i < range.set.length; ++i) {
    const comparators = range.set[i]

    let setMin = null
    comparators.forEach((comparator) => {
      // Clone to avoid manipulating the comparator's semver object.
      const compver = new SemVer(comparator.semver.version)
      switch (comparator.operator) {
        case '>':
          if (compver.prerelease.length === 0) {
            compver.patch++
          } else {
            compver.prerelease.push(0)
          }
          compver.raw = compver.format()
          /* fallthrough */
        case '':
        case '>=':
          if (!setMin || gt(compver, setMin)) {
            setMin = compver
          }
          break
        case '<':
        case '<=':
          /* Ignore maximum versions */
          break
        /* istanbul ignore next */
        default:
          throw new Error(`Unexpected operation: ${comparator.operator}`)
      }
    })
    if (setMin && (!minver || gt(minver, setMin))) {
      minver = setMin
    }
  }

  if (minver && range.test(minver)) {
    return minver
  }

  return null
}
module.exports = minVersion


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

/***/ 84586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ withOwnRegistries),
/* harmony export */   Mt: () => (/* binding */ readNeighbour),
/* harmony export */   RN: () => (/* binding */ isSample),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   _3: () => (/* binding */ staysInRepository),
/* harmony export */   by: () => (/* binding */ addComputed),
/* harmony export */   dR: () => (/* binding */ emptyManifest),
/* harmony export */   hd: () => (/* binding */ addRegistry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);


function emptyManifest() {
    return { declarations: [], unparsed: [], indexOptions: [], localNames: [] };
}
/** Adds a registry setting. A change to it gets a row. */
function addRegistry(manifest, setting, text = setting.address) {
    (manifest.registries ??= []).push(setting);
    manifest.indexOptions.push({ line: setting.line, text, message: 'This changes where packages come from.' });
}
/** For a lock file that is itself the only place to name the registries of its entries. */
function withOwnRegistries(manifest) {
    const lines = new Map(manifest.declarations.flatMap(({ registry, line }) => (registry ? [[registry, line]] : [])));
    for (const [address, line] of lines)
        addRegistry(manifest, { line, address, serves: [] });
    return manifest;
}
function addComputed(manifest, line, text, message = 'It is worked out when the file runs.') {
    (manifest.computed ??= []).push({ line, text, message });
}
/** The folders from that of `path` up to the root, which is `.`. */
function foldersAbove(path) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path);
    return folder === '.' || folder === path ? ['.'] : [folder, ...foldersAbove(folder)];
}
// A folder right under `packages` is a package of that name.
const SAMPLE_FOLDER = /(?:^|(?<!packages)\/)(?:_*(?:tests?|fixtures?)_*|test[-_]?(?:data|fixtures)|e2e|examples?|samples?)\//i;
/** Whether a file lies under a folder of tests, fixtures or examples, where nothing ships. */
function isSample(path) {
    return SAMPLE_FOLDER.test(path);
}
/** Whether `target`, written in the file at `path`, is a path that stays inside the repository. */
function staysInRepository(path, target) {
    const route = target.replaceAll('\\', '/');
    if (/^([/~]|[a-z][a-z\d+.-]*:)|\$/i.test(route))
        return false;
    return !`${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path), route)}/`.startsWith('../');
}
/** A neighbour as `parse` reads it. One that is absent or broken is undefined: it gets a row of its own if it changed. */
async function readNeighbour(neighbours, path, parse) {
    const text = await neighbours.text(path);
    try {
        return text === null ? undefined : await parse(text);
    }
    catch (error) {
        if (error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 92319:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecosystem: () => (/* binding */ ecosystem)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73193);
/* harmony import */ var semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51866);
/* harmony import */ var semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30618);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36575);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31478);









const LOOSE = { loose: true };
/** Yarn writes this other name for npm's registry into its lock files. */
const YARN_HOST = 'registry.yarnpkg.com';
const isRange = (text) => semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_5___default()(text, LOOSE) !== null;
const ecosystem = {
    name: 'npm',
    registryName: 'the npm registry',
    osv: { name: 'npm' },
    serves: 'all',
    code: { language: 'javascript', publishesBuildOutput: true },
    // Old names with capitals are other packages than their lower-case twins.
    key: (name) => name,
    isVersion: (text) => semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_2___default()(text, LOOSE) !== null,
    compare: (a, b) => semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()(a, b, LOOSE),
    publicVersion: (version) => version.replace(/\+.*/s, ''),
    sameFile: () => true,
    allows: (range, version) => isRange(range) ? semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default()(version, range, { ...LOOSE, includePrerelease: true }) : undefined,
    // As npm does: a version that is not deprecated comes first, and among equals the one tagged `latest`.
    newestAllowed(range, { versions, tags }) {
        if (!isRange(range))
            return Object.hasOwn(tags, range) ? tags[range] : undefined;
        const current = versions.filter(({ deprecated }) => !deprecated).map(({ version }) => version);
        if (tags.latest && current.includes(tags.latest) && semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_1___default()(tags.latest, range, LOOSE))
            return tags.latest;
        const all = versions.map(({ version }) => version);
        return semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_3___default()(current, range, LOOSE) ?? semver_ranges_max_satisfying_js__WEBPACK_IMPORTED_MODULE_3___default()(all, range, LOOSE) ?? undefined;
    },
    floor(range) {
        const lowest = isRange(range) ? semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4___default()(range, LOOSE)?.version : undefined;
        return lowest === '0.0.0' ? undefined : lowest;
    },
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(2246)]).then(__webpack_require__.bind(__webpack_require__, 69045))).npmRegistryFor(context),
    async homeHosts(context, seen) {
        const { publicHost, registryInUse } = await __webpack_require__.e(/* import() */ 7992).then(__webpack_require__.bind(__webpack_require__, 97992));
        // Without npm there is no registry to call home. The checks that need one say so.
        const inUse = await registryInUse(context).catch(() => undefined);
        const known = [YARN_HOST, ...(inUse ? [new URL(inUse.base).host] : [])];
        // Asking npm starts a process, so it is asked only about a host that is not known yet.
        return seen.every((host) => known.includes(host))
            ? known
            : [...known, (await publicHost(context)) ?? []].flat();
    },
    async isPublicRegistry(url, context) {
        const { publicHost } = await __webpack_require__.e(/* import() */ 7992).then(__webpack_require__.bind(__webpack_require__, 97992));
        return url.protocol === 'https:' && (url.host === YARN_HOST || url.host === (await publicHost(context)));
    },
    addressFits(url, name, version) {
        const path = (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_6__/* .unescapeUrl */ .M6)(url.pathname);
        const [folder = '', fileName] = path.split('/-/').slice(-2);
        // GitHub Packages and the like have no `/-/`: their paths hold the name and the version as folders.
        if (fileName === undefined)
            return path.includes(`/${name}/`) && path.includes(version);
        const owner = folder.slice(0, -name.length - 1);
        const isOwnFolder = folder.endsWith(`/${name}`) && (name.startsWith('@') || !/\/@[^/]+$/.test(owner));
        const stems = [name, name.replace(/^@.*\//, '')];
        const versions = [version, version.replace(/\+.*/s, '')];
        return (isOwnFolder && stems.some((stem) => versions.some((number) => fileName === `${stem}-${number}.tgz`)));
    },
    attestations: {
        // `npm publish --provenance` works with a token too.
        proveCredential: false,
        subjectFits: (subject, { name, version }) => (0,_common_digests_js__WEBPACK_IMPORTED_MODULE_6__/* .unescapeUrl */ .M6)(subject) === `pkg:npm/${name}@${version}`,
        isKnownPredicate: ({ predicateType }) => /^https:\/\/slsa\.dev\/provenance\/v(1|0\.2)$/.test(predicateType),
    },
    parseRequest(text) {
        const request = (0,_request_js__WEBPACK_IMPORTED_MODULE_8__/* .parseRequest */ .TR)(...(0,_request_js__WEBPACK_IMPORTED_MODULE_8__/* .splitDescriptor */ ._t)(text), 'package.json');
        if (!_request_js__WEBPACK_IMPORTED_MODULE_8__/* .PACKAGE_NAME */ .rM.test(request.name))
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_7__/* .ParseError */ .mB('it does not name a package');
        return request;
    },
    popularNames: async () => (await __webpack_require__.e(/* import() */ 8176).then(__webpack_require__.t.bind(__webpack_require__, 38176, 19))).default.join(' ').split(' '),
};


/***/ }),

/***/ 31478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ DEPENDENCY_FIELDS),
/* harmony export */   Ke: () => (/* binding */ lockedSpec),
/* harmony export */   TR: () => (/* binding */ parseRequest),
/* harmony export */   XO: () => (/* binding */ EXACT_VERSION),
/* harmony export */   _t: () => (/* binding */ splitDescriptor),
/* harmony export */   jR: () => (/* binding */ pairsIn),
/* harmony export */   rM: () => (/* binding */ PACKAGE_NAME)
/* harmony export */ });
/* harmony import */ var _common_digests_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30618);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68726);


const EXACT_VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;
const PACKAGE_NAME = /^(?:@[^\s/@%:\\]+\/)?[^\s/@%:\\.][^\s/@%:\\]*$/;
const DEPENDENCY_FIELDS = ['dependencies', 'optionalDependencies', 'devDependencies'];
const PATH = /^(?:file:|link:|portal:|\.\.?(?:[/\\]|$)|~?[/\\]|[a-z]:[/\\])/i;
const ARCHIVE_NAME = /^[^:/]*\.(?:tgz|tar|tar\.gz)$/i;
const MAX_PATCH_LAYERS = 8;
/** Splits `name@rest`. The `@` of a scope does not count. */
function splitDescriptor(descriptor) {
    const at = descriptor.indexOf('@', 1);
    return at < 0 ? [descriptor, ''] : [descriptor.slice(0, at), descriptor.slice(at + 1)];
}
/** `path` is that of the file which holds the request; relative paths start there. */
function parseRequest(name, written, path) {
    let text = written.trim();
    // Yarn wraps the request for the package that it patches.
    for (let layer = 0; text.startsWith('patch:') && layer < MAX_PATCH_LAYERS; layer++) {
        [name, text] = splitDescriptor((0,_common_digests_js__WEBPACK_IMPORTED_MODULE_0__/* .unescapeUrl */ .M6)(text.slice('patch:'.length).replace(/#.*/s, '')));
    }
    if (text.startsWith('npm:'))
        [name, text] = aliasTarget(name, text.slice('npm:'.length));
    if (text.startsWith('workspace:'))
        return { name, spec: undefined };
    // Only lock files get here with it, and they hold the version.
    if (text.startsWith('catalog:'))
        text = '';
    if (PATH.test(text) || ARCHIVE_NAME.test(text)) {
        return { name, spec: (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .pathSpec */ .F_)(path, text.replace(/^(?:file|link|portal):|(?:#|::).*/gis, ''), text) };
    }
    if (/[:/]/.test(text))
        return {
            name,
            spec: { kind: 'source', address: text, place: text.startsWith('jsr:') ? 'JSR' : undefined },
        };
    const version = text.replace(/^[=v\s]+/, '');
    const spec = EXACT_VERSION.test(version) ? { kind: 'pin', version } : { kind: 'range', range: text };
    return { name, spec, range: text };
}
// After `npm:` comes another package, with or without a range, or in Yarn a range for this one.
function aliasTarget(name, text) {
    const isRange = !text.includes('@') && /^(?:[^a-z]|v\d|x$|latest$|$)/i.test(text);
    return isRange ? [name, text] : splitDescriptor(text);
}
/** The pairs of the named tables, such as `dependencies`, each with the name of its table. */
function pairsIn(owner, tables) {
    return tables.flatMap((table) => Object.entries((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .fieldsOf */ .Pf)(owner[table])).map(([name, value]) => [
        name,
        value,
        table,
    ]));
}
/**
 * What a locked package is. A web address is a source only where a dependant asked for one. Under a version
 * range it stays a pin, because an address that was swapped in is tampering, not a choice.
 */
function lockedSpec(path, locked) {
    const { version, address, askedByAddress } = locked;
    const pin = { kind: 'pin', version: version ?? '' };
    if (address === undefined)
        return pin;
    const isTarball = /^https?:/i.test(address) && !/\.git(?:#|$)/.test(address);
    if (isTarball && version && !askedByAddress)
        return pin;
    return parseRequest('', address, path).spec && { kind: 'source', address };
}


/***/ })

};
