export const id = 2470;
export const ids = [2470];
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

/***/ 15714:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const parse = __webpack_require__(16353)
const prerelease = (version, options) => {
  const parsed = parse(version, options)
  return (parsed && parsed.prerelease.length) ? parsed.prerelease : null
}
module.exports = prerelease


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

/***/ 72470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ecosystem: () => (/* binding */ ecosystem)
/* harmony export */ });
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78469);
/* harmony import */ var semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15714);
/* harmony import */ var semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68011);
/* harmony import */ var semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58780);
/* harmony import */ var semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51866);
/* harmony import */ var semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _common_define_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61732);
/* harmony import */ var _ranges_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94262);







const ecosystem = (0,_common_define_js__WEBPACK_IMPORTED_MODULE_5__/* .defineEcosystem */ .AK)({
    name: 'cargo',
    registryName: 'crates.io',
    osv: { name: 'crates.io' },
    serves: [..._common_define_js__WEBPACK_IMPORTED_MODULE_5__/* .METADATA_CHECKS */ .U1, 'capabilities'],
    code: { language: 'rust', publishesBuildOutput: false },
    names: /^[\w-]+$/,
    key: (name) => name.toLowerCase().replaceAll('_', '-'),
    isVersion: (text) => /^\d/.test(text) && semver_functions_valid_js__WEBPACK_IMPORTED_MODULE_3___default()(text) !== null,
    isPrerelease: (version) => semver_functions_prerelease_js__WEBPACK_IMPORTED_MODULE_1___default()(version) !== null,
    compare: (semver_functions_compare_js__WEBPACK_IMPORTED_MODULE_0___default()),
    sameFile: () => true,
    allows(range, version) {
        const semver = (0,_ranges_js__WEBPACK_IMPORTED_MODULE_6__/* .asSemverRange */ .O)(range);
        return semver === null ? undefined : semver_functions_satisfies_js__WEBPACK_IMPORTED_MODULE_2___default()(version, semver);
    },
    floor(range) {
        const lowest = semver_ranges_min_version_js__WEBPACK_IMPORTED_MODULE_4___default()((0,_ranges_js__WEBPACK_IMPORTED_MODULE_6__/* .asSemverRange */ .O)(range) ?? '*')?.version;
        return lowest === '0.0.0' ? undefined : lowest;
    },
    registry: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(920), __webpack_require__.e(8036)]).then(__webpack_require__.bind(__webpack_require__, 71235))).cratesFor(context),
});


/***/ }),

/***/ 94262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ asSemverRange)
/* harmony export */ });
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64737);
/* harmony import */ var semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0__);

/** In Cargo a bare version means `^`, and commas join. Null if it is no range. */
function asSemverRange(range) {
    const clauses = range.split(',').map((clause) => clause.trim());
    return semver_ranges_valid_js__WEBPACK_IMPORTED_MODULE_0___default()(clauses.map((clause) => (/^\d[^*xX]*$|^\d+\.\d+\.\d/.test(clause) ? `^${clause}` : clause)).join(' '));
}


/***/ }),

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


/***/ })

};
