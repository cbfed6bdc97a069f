export const id = 6859;
export const ids = [6859];
export const modules = {

/***/ 16859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pc: () => (/* binding */ normalizeName),
/* harmony export */   Qs: () => (/* binding */ describePattern),
/* harmony export */   Rd: () => (/* binding */ addNamePattern),
/* harmony export */   nJ: () => (/* binding */ patternsFor)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _types_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57524);


// The one table of conventions. `*` stands for any text. At equal priority the earlier row wins.
const CONVENTIONS = [
    [100, 'email', 'email'],
    [100, 'url', 'url'],
    [100, 'username', 'username'],
    [100, 'password', 'password'],
    [100, 'github_token', 'token github-token'],
    [100, 'npm_token', 'npm-token'],
    [100, 'docker_token', 'docker-token dockerhub-token'],
    [100, 'opaque', 'registry-token api-key secret webhook-secret'],
    [95, 'flexible_version', 'version'],
    [95, 'python_version', 'python-version'],
    [95, 'node_version', 'node-version'],
    [95, 'go_version', 'go-version'],
    [95, 'php_version', 'php-version'],
    [95, 'dotnet_version', 'dotnet-version'],
    [95, 'terraform_version', 'terraform-version'],
    [95, 'dotnet_quality', 'dotnet-quality'],
    [90, 'flexible_version', '*-version'],
    [80, 'boolean', 'dry-run draft prerelease push force skip enabled disabled verbose debug'],
    [80, 'boolean', 'nightly stable provenance sbom sign scan'],
    [80, 'boolean', 'is-* has-* enable-* disable-* use-* with-* without-* skip-* *-enabled *-disabled'],
    [78, 'opaque', '*-token'],
    [70, 'file_path', '*-file *-path *-dir *-directory config dockerfile'],
    [70, 'branch_name', '*-branch'],
    [60, 'numeric_range_1_10', 'retries *-retries attempts'],
    [60, 'numeric_range_1_128', 'threads workers concurrency'],
    [60, 'numeric_range_0_16', 'parallel-builds max-parallel'],
    [60, 'numeric_range_0_100', 'quality *-quality'],
    [60, 'numeric_range_0_10000', 'max-warnings'],
    [60, 'numeric_range_256_32768', 'ram memory'],
    [60, 'numeric_range_1_65535', 'port'],
    [60, 'days', 'days-before-*'],
    [60, 'positive_integer', 'timeout-seconds timeout-ms'],
    [60, 'timeout', 'timeout'],
    [60, 'non_negative_integer', 'max-* *-limit'],
    [50, 'docker_image_name', 'image image-name'],
    [50, 'docker_tag', 'tag tags'],
    [50, 'docker_architectures', 'platform platforms architectures'],
    [50, 'docker_registry', 'registry'],
    [50, 'namespace_with_lookahead', 'namespace'],
    [50, 'prefix', 'prefix suffix'],
    [50, 'key_value_list', 'build-args'],
    [50, 'cache_config', 'cache-from cache-to'],
    [40, 'url', '*-url *-endpoint *-webhook webhook-*'],
    [40, 'email', '*-email'],
    [40, 'hostname', 'host hostname server domain'],
    [40, 'ip_address', 'ip ip-address'],
];
const MATCHES = {
    exact: { test: (name, text) => name === text, glob: (text) => text },
    prefix: { test: (name, text) => name.startsWith(text), glob: (text) => `${text}*` },
    suffix: { test: (name, text) => name.endsWith(text), glob: (text) => `*${text}` },
    contains: { test: (name, text) => name.includes(text), glob: (text) => `*${text}*` },
};
let patterns = CONVENTIONS.flatMap(([priority, type, names]) => names.split(' ').map((glob) => {
    const match = glob.startsWith('*') ? 'suffix' : glob.endsWith('*') ? 'prefix' : 'exact';
    return { match, text: glob.replaceAll('*', ''), type, priority };
}));
/** In an input's name, case and the choice of `-` or `_` mean nothing. */
function normalizeName(name) {
    return name.trim().toLowerCase().replaceAll('_', '-');
}
/** Every pattern that matches the name, the winner first. */
function patternsFor(name) {
    const normalized = normalizeName(name);
    return patterns
        .filter(({ match, text }) => MATCHES[match].test(normalized, text))
        .sort((a, b) => b.priority - a.priority);
}
function describePattern({ match, text, priority }) {
    return `\`${MATCHES[match].glob(text)}\` (priority ${priority})`;
}
/** Adds a convention for this process, ahead of others of its priority. Returns a function that removes it. */
function addNamePattern(pattern) {
    (0,_types_index_js__WEBPACK_IMPORTED_MODULE_1__/* .typeNamed */ .wo)(pattern.type);
    if (!Object.hasOwn(MATCHES, pattern.match) || !pattern.text || !Number.isFinite(pattern.priority)) {
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`A name pattern needs a text, a priority and a match (${Object.keys(MATCHES).join(', ')}).`);
    }
    const added = { ...pattern, text: normalizeName(pattern.text) };
    patterns = [added, ...patterns];
    return () => {
        patterns = patterns.filter((other) => other !== added);
    };
}


/***/ }),

/***/ 18278:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Z: () => (/* binding */ FILE_TYPES),
/* harmony export */   Kb: () => (/* binding */ isRelativePath),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   oF: () => (/* binding */ percentDecoded)
/* harmony export */ });
/* harmony import */ var _value_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73901);

// `%` is not among these, so an encoded `..` or `/` cannot pass either.
const hasPathCharacters = lettersAnd(/[\w./@+~!#=:-]+/g);
const hasGlobCharacters = lettersAnd(/[\w./@+~!#=:*?[\]{}-]+/g);
const hasBranchCharacters = (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(/^[\w/.-]+$/);
const ROOTED = /^(?:[/\\~]|[a-z]:)/i;
/** Allows the letters and digits of any script. Their tables are slow to build, so only on demand. */
function lettersAnd(ascii) {
    return (value) => {
        if (value === '' || value.length > _value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_ITEM_LENGTH */ .KL)
            return false;
        const rest = value.replace(ascii, '');
        return rest === '' || new RegExp(String.raw `^[\p{L}\p{M}\p{N}]+$`, 'u').test(rest);
    };
}
function isRelativePath(value) {
    return hasPathCharacters(value) && staysInside(value);
}
function isGlob(value) {
    // Go writes "every package" as `./...`.
    return hasGlobCharacters(value) && staysInside(value.replace(/^!|(?<=\/)\.{3}$/g, ''));
}
/** Whether a path, once percent-decoded, is relative and never climbs. */
function staysInside(path) {
    const decoded = percentDecoded(path);
    return !ROOTED.test(decoded) && !decoded.includes('..');
}
/** Unlike `decodeURIComponent`, this takes malformed text, and sees through repeated encoding. */
function percentDecoded(text) {
    return text.replace(/%(?:25){0,4}([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
}
function fileEndingIn(...extensions) {
    return {
        expected: `a relative path without \`..\` that ends in ${extensions.join(', ')}`,
        accepts: (value) => isRelativePath(value) && extensions.some((extension) => value.toLowerCase().endsWith(extension)),
        examples: [`config/settings${extensions[0]}`, 'config/settings.exe'],
    };
}
const FILE_TYPES = {
    file_path: {
        expected: 'a relative path without `..`, spaces or shell characters, such as `src/app.yml`',
        // Where the name says `path`, actions take globs, and several paths, one a line.
        accepts: (value, input) => isRelativePath(value) || (input.endsWith('-path') && (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .everyLine */ .Uw)(isGlob)(value) && !/^ | $/.test(value)),
        examples: ['src/app', '../outside'],
    },
    any_path: {
        expected: 'a path without `..` or shell characters',
        accepts: (value) => hasPathCharacters(value.replace(/[\\ ]/g, '/')) && !value.includes('..'),
        examples: ['/tmp/app', '../outside'],
    },
    yaml_file: fileEndingIn('.yml', '.yaml'),
    json_file: fileEndingIn('.json'),
    config_file: fileEndingIn('.yml', '.yaml', '.json', '.toml', '.ini', '.conf', '.config', '.cfg', '.xml'),
    path_list: (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)({
        expected: 'a relative path or glob without `..`',
        accepts: isGlob,
        examples: ['src/**/*.js', '../outside'],
    }),
    file_extensions: (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)({
        expected: 'an extension such as `.js`',
        accepts: (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(/^(?:\.[A-Za-z\d]+)+$/),
        examples: ['.js', 'js'],
    }),
    branch_name: {
        expected: 'a branch name of letters, digits and inner `/._-`, such as `release/1.2`',
        accepts: (value) => hasBranchCharacters(value) && !/^[./-]|\.\.|\/\/|[./]$/.test(value),
        examples: ['main', 'a..b'],
    },
};


/***/ }),

/***/ 57524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  et: () => (/* binding */ TYPE_NAMES),
  Em: () => (/* binding */ describeUnknownType),
  up: () => (/* binding */ findType),
  wo: () => (/* binding */ typeNamed)
});

// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/value-type.ts
var value_type = __webpack_require__(73901);
;// CONCATENATED MODULE: ./src/analysis/input-rules/types/choices.ts

const isSettings = (0,value_type/* matches */.cK)(/^[\w-]+=[\w./:@-]+(?:,[\w-]+=[\w./:@-]+)*$/);
const CHOICE_TYPES = {
    boolean: {
        expected: 'true or false',
        // Docker takes the settings of an attestation in place of `true`.
        accepts: (value, input) => /^(?:true|false)$/i.test(value) || (['provenance', 'sbom'].includes(input) && isSettings(value)),
        examples: ['true', 'yes'],
    },
    dotnet_quality: (0,value_type/* oneOf */.yL)('daily', 'signed', 'validated', 'preview', 'ga'),
    mode_enum: (0,value_type/* oneOf */.yL)('check', 'fix'),
    coverage_driver: (0,value_type/* oneOf */.yL)('none', 'xdebug', 'xdebug3', 'pcov'),
    language_enum: (0,value_type/* oneOf */.yL)('php', 'python', 'go', 'dotnet'),
    framework_mode: (0,value_type/* oneOf */.yL)('auto', 'laravel', 'generic'),
    package_manager_enum: (0,value_type/* oneOf */.yL)('npm', 'yarn', 'pnpm', 'bun', 'auto'),
    shell_type: (0,value_type/* oneOf */.yL)('bash', 'sh'),
    backoff_strategy: (0,value_type/* oneOf */.yL)('linear', 'exponential', 'fixed'),
    report_format: (0,value_type/* oneOf */.yL)('checkstyle', 'colored-line-number', 'compact', 'github-actions', 'html', 'json', 'junit', 'junit-xml', 'line-number', 'sarif', 'stylish', 'tab', 'teamcity', 'xml'),
    severity_enum: (0,value_type/* listOf */.c3)((0,value_type/* oneOf */.yL)('UNKNOWN', 'LOW', 'MEDIUM', 'HIGH', 'CRITICAL')),
    scanner_list: (0,value_type/* listOf */.c3)((0,value_type/* oneOf */.yL)('vuln', 'config', 'secret', 'license')),
    linter_list: (0,value_type/* listOf */.c3)({
        expected: 'a name of letters, digits, `-` and `_`',
        accepts: (0,value_type/* matches */.cK)(/^[\w-]+$/),
        examples: ['govet', 'go vet'],
    }),
    plugin_list: (0,value_type/* listOf */.c3)({
        expected: 'a package name such as `@scope/plugin` or `plugin@^2.1`',
        accepts: (0,value_type/* matches */.cK)(/^(?:@[\w.-]+\/)?\w[\w.-]*(?:@[\^~]?[\w.+-]+)?$/),
        examples: ['@acme/plugin', 'my plugin'],
    }),
    php_extensions: (0,value_type/* listOf */.c3)({
        expected: 'an extension name such as `mbstring`',
        accepts: (0,value_type/* matches */.cK)(/^:?\w[\w .-]*$/),
        examples: ['mbstring', 'intl;id'],
    }),
};

// EXTERNAL MODULE: ./src/analysis/input-rules/types/files.ts
var files = __webpack_require__(18278);
;// CONCATENATED MODULE: ./src/analysis/input-rules/types/codeql.ts


const SUITES = ['security-extended', 'security-and-quality', 'code-scanning', 'default'];
const isPack = (0,value_type/* matches */.cK)(/^\w[\w./-]*(?:@[\^~]?[\w.+-]+)?$/);
const CODEQL_TYPES = {
    codeql_language: (0,value_type/* inAnyCase */._W)((0,value_type/* oneOf */.yL)('javascript', 'typescript', 'python', 'java', 'csharp', 'c', 'cpp', 'go', 'ruby', 'swift', 'kotlin', 'actions', 'javascript-typescript', 'java-kotlin', 'c-cpp')),
    codeql_queries: (0,value_type/* listOf */.c3)({
        expected: `one of ${SUITES.join(', ')}, or a relative path to queries`,
        // A bare word that names no suite is a typing error, not a path. A leading `+` adds to the config's list.
        accepts: (value) => SUITES.includes(value.replace(/^\+/, '').toLowerCase()) ||
            ((0,files/* isRelativePath */.Kb)(value) && /\/|\.qls?$/.test(value)),
        examples: ['security-extended', '../outside.ql'],
    }),
    codeql_packs: (0,value_type/* listOf */.c3)({
        expected: 'a pack as `name` or `name@version`',
        accepts: (value) => isPack(value.replace(/^\+/, '')) && !value.includes('..'),
        examples: ['acme/queries@1.2.3', 'two words'],
    }),
    codeql_build_mode: (0,value_type/* inAnyCase */._W)((0,value_type/* oneOf */.yL)('none', 'manual', 'autobuild')),
    codeql_config: {
        expected: 'YAML without tags that run code, such as `!!python/`',
        accepts: (value) => !/(?:!|tag:yaml\.org,2002:)(?:python|ruby|perl|js|java|php)\//i.test(value),
        examples: ['name: custom', 'name: !!python/object:os.system'],
        multiline: true,
    },
    category_format: {
        expected: 'a category that starts with `/`, such as `/language:go`',
        accepts: (0,value_type/* matches */.cK)(/^\/[\w:/-]+$/),
        examples: ['/language:go', 'language:go'],
    },
};

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
;// CONCATENATED MODULE: ./src/analysis/input-rules/types/network.ts


const MAX_HOST_LENGTH = 253;
const isLabel = (0,value_type/* matches */.cK)(/^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i, 63);
// Brackets are for the addresses of GitHub Apps, such as `1+name[bot]@users.noreply.github.com`.
const isMailbox = (0,value_type/* matches */.cK)(/^[\w%+'[\]-]+(?:\.[\w%+'[\]-]+)*$/, 254);
const URL_PARTS = /^https?:\/\/([^/?#]*)/i;
const UNSAFE_IN_URL = /[\s\p{Cc}<>;|`]|\$[({]|\.\.[/\\]|%0[da0]|%2e%2e|%2e\.|\.%2e|\.\.%(?:2f|5c)/iu;
// A zone, as in `fe80::1%eth0`, may hold any text.
const isIPv6 = (value) => (0,external_node_net_.isIP)(value) === 6 && !value.includes('%');
function isAddress(value) {
    return (0,external_node_net_.isIPv4)(value) || isIPv6(value);
}
function isDomain(value) {
    // Four numbers are a mistyped address, not a name.
    return (value.length <= MAX_HOST_LENGTH && value.split('.').every(isLabel) && !/^\d+(?:\.\d+){3}$/.test(value));
}
function isHost(value) {
    return isAddress(value) || isDomain(value);
}
function isHostAndPort(value) {
    const [, bracketed, host, port = '1'] = /^(?:\[([\da-f:.]{2,45})\]|([^:]+))(?::(\d{1,5}))?$/i.exec(value) ?? [];
    const isKnown = bracketed === undefined ? host !== undefined && isHost(host) : isIPv6(bracketed);
    return isKnown && Number(port) >= 1 && Number(port) <= 65535;
}
function isUrl(value) {
    if (value.length > value_type/* MAX_ITEM_LENGTH */.KL || UNSAFE_IN_URL.test(value))
        return false;
    return isHostAndPort(URL_PARTS.exec(value)?.[1] ?? '');
}
function isEmail(value) {
    const [mailbox = '', domain = '', extra] = value.split('@', 3);
    return extra === undefined && isMailbox(mailbox) && domain.includes('.') && isDomain(domain);
}
const isLogin = (0,value_type/* matches */.cK)(/^[a-z\d](?:[\w-]*[a-z\d])?$/i, 39);
const NETWORK_TYPES = {
    url: {
        expected: 'an http or https URL without spaces, shell characters or `../`',
        accepts: isUrl,
        examples: ['https://example.com/path', 'example.com'],
    },
    email: {
        expected: 'an email address such as `name@example.com`',
        accepts: isEmail,
        examples: ['name@example.com', 'name.example.com'],
    },
    hostname: {
        expected: 'a host name such as `ci.example.com`, or an IP address',
        accepts: isHost,
        examples: ['ci.example.com', 'two words'],
    },
    ip_address: {
        expected: 'an IPv4 or IPv6 address',
        accepts: isAddress,
        examples: ['192.0.2.1', '192.0.2.256'],
    },
    username: {
        expected: 'a user name of up to 39 letters, digits and inner `-` or `_`',
        // Registries have names such as `_json_key` and `acme+robot`, and take addresses.
        accepts: (value) => isLogin(value.replace(/^_(?=[a-z])|\[bot\]$|(?<=\w)\+(?=\w)/g, '')) || isEmail(value),
        examples: ['build-user', 'user;id'],
    },
    scope: {
        expected: '`@` and a lower-case name, such as `@acme`',
        accepts: (0,value_type/* matches */.cK)(/^@[a-z\d][a-z\d._~-]*$/, 214),
        examples: ['@acme', 'acme'],
    },
    namespace_with_lookahead: {
        expected: 'a name of up to 39 letters, digits and single inner hyphens',
        accepts: (0,value_type/* matches */.cK)(/^[a-z\d]+(?:-[a-z\d]+)*$/i, 39),
        examples: ['acme-labs', 'acme--labs'],
    },
};

;// CONCATENATED MODULE: ./src/analysis/input-rules/types/docker.ts


const CACHE_BACKENDS = ['registry', 'local', 'gha', 'inline', 's3', 'azblob', 'oci'];
const SHELL_CHARACTERS = /[;&|`$()<>\0]/;
const SYSTEMS = 'linux|windows|darwin|freebsd|netbsd|openbsd|wasi|wasip1';
const PROCESSORS = 'amd64|arm64|arm|386|ppc64le|ppc64|s390x|riscv64|loong64|mips64le|mips64|mipsle|mips|wasm|wasm32|x86_64|aarch64';
const isPlatform = (0,value_type/* matches */.cK)(new RegExp(`^(?:(?:${SYSTEMS})/)?(?:${PROCESSORS})(?:/v\\d(?:\\.\\d)?)?$`));
const isImageName = (0,value_type/* matches */.cK)(/^[a-z\d]+(?:(?:[./]|__?|-+)[a-z\d]+)*$/, 255);
/** A registry's port, the tag and the digest. */
const BESIDE_THE_NAME = /:\d{1,5}(?=\/)|:\w[\w.-]{0,127}(?=@|$)|@sha256:[\da-f]{64}$/g;
function isAssignment(text) {
    return /^[A-Za-z_][\w.-]*=/.test(text) && !SHELL_CHARACTERS.test(text);
}
function isCacheConfig(line) {
    const [first, ...settings] = line.split(',');
    return (
    // An image alone is the short form of `type=registry`.
    (line.includes('/') && isImageName(line.replace(BESIDE_THE_NAME, ''))) ||
        (CACHE_BACKENDS.some((backend) => first === `type=${backend}`) &&
            settings.every((setting) => isAssignment(setting.trim()))));
}
function isJson(value) {
    try {
        JSON.parse(value);
        return true;
    }
    catch {
        return false;
    }
}
const tag = {
    expected: 'an image tag of letters, digits and inner `._-:/@`, such as `v1.2.3`',
    accepts: (0,value_type/* matches */.cK)(/^[a-z\d](?:[\w.:/@-]*[a-z\d])?$/i),
    examples: ['v1.2.3', 'two words'],
};
const tags = (0,value_type/* listOf */.c3)(tag);
/** As docker/metadata-action takes them: `type=semver,pattern={{version}}`. */
const isTagRule = (line) => /^type=\w+(?:,|$)/.test(line) && !SHELL_CHARACTERS.test(line);
const DOCKER_TYPES = {
    docker_image_name: {
        expected: 'a lower-case image name such as `acme/web`',
        // An input that is called an image, and not an image's name, may hold its tag and digest.
        accepts: (value, input) => isImageName(input.endsWith('image') ? value.replace(BESIDE_THE_NAME, '') : value),
        examples: ['acme/web', 'Acme/Web'],
    },
    // Rules files give `tag` and `tags` this one type, so the name says whether a list is meant.
    docker_tag: {
        ...tag,
        accepts: (value, input) => input.endsWith('tags')
            ? tags.accepts(value, input) || (0,value_type/* everyLine */.Uw)(isTagRule)(value)
            : tag.accepts(value, input),
        multiline: true,
    },
    docker_architectures: (0,value_type/* listOf */.c3)({
        expected: 'a platform that Docker builds for, such as `linux/amd64` or `linux/arm/v7`',
        accepts: (value) => isPlatform(value) || ['all', 'local'].includes(value),
        examples: ['linux/amd64', 'linux/toaster'],
    }),
    registry_enum: (0,value_type/* oneOf */.yL)('dockerhub', 'github', 'both'),
    // The three words of registry_enum are well-formed host names too.
    docker_registry: {
        expected: 'a host such as `ghcr.io`, or one of dockerhub, github, both',
        accepts: isHostAndPort,
        examples: ['registry.example', 'two words'],
    },
    cache_config: {
        expected: `\`type=\` and one of ${CACHE_BACKENDS.join(', ')}, then any \`,key=value\``,
        accepts: (0,value_type/* everyLine */.Uw)(isCacheConfig),
        examples: ['type=gha,mode=max', 'type=floppy'],
        multiline: true,
    },
    cache_mode: (0,value_type/* oneOf */.yL)('min', 'max', 'inline'),
    sbom_format: (0,value_type/* oneOf */.yL)('spdx-json', 'cyclonedx-json'),
    network_mode: (0,value_type/* oneOf */.yL)('host', 'none', 'default'),
    prefix: {
        expected: 'made of letters, digits and `._-`',
        accepts: (0,value_type/* matches */.cK)(/^[\w.-]+$/),
        examples: ['v', 'two words'],
    },
    key_value_list: {
        expected: '`KEY=value` lines without shell characters',
        accepts: (0,value_type/* everyLine */.Uw)(isAssignment),
        examples: ['MODE=release', 'MODE=$(id)'],
        multiline: true,
    },
    json_format: { expected: 'valid JSON', accepts: isJson, examples: ['{"a":1}', '{a:1}'], multiline: true },
};

// EXTERNAL MODULE: ./src/analysis/input-rules/types/numbers.ts
var numbers = __webpack_require__(34495);
// EXTERNAL MODULE: ./src/analysis/input-rules/types/security.ts + 1 modules
var security = __webpack_require__(39987);
;// CONCATENATED MODULE: ./src/analysis/input-rules/types/tokens.ts

const isVariable = (0,value_type/* matches */.cK)(/^\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*\})$/);
/** Every credential may also be given as `$VARIABLE`. */
function credential(expected, accepts, good, bad = 'not a token') {
    return {
        expected,
        accepts: (value) => isVariable(value) || accepts(value),
        examples: [good, bad],
        secret: true,
    };
}
const opaque = credential('a token without white space', (value) => !/\s/.test(value), 'example-value');
const TOKEN_TYPES = {
    github_token: credential('a whole GitHub token (`ghp_…`, `ghs_…`, `github_pat_…` and the like)', (0,value_type/* matches */.cK)(/^(?:gh[poure]_[A-Za-z\d]{36}|ghs_[\w.-]{36,1024}|github_pat_\w{50,255})$/), `ghp_${'0'.repeat(36)}`),
    npm_token: credential('an npm token (`npm_` and 36 or more characters, or a UUID)', (0,value_type/* matches */.cK)(/^(?:npm_[A-Za-z\d]{36,}|[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12})$/), `npm_${'0'.repeat(36)}`),
    docker_token: opaque,
    opaque,
    password: credential('a password of 8 or more characters with no space at either end', (value) => value.length >= 8 && value === value.trim(), 'example-value', 'short'),
};

;// CONCATENATED MODULE: ./src/analysis/input-rules/types/versions.ts

const NUMBER = String.raw `(?:0|[1-9]\d*)`;
const LABELS = String.raw `[\dA-Za-z-]+(?:\.[\dA-Za-z-]+)*`;
const FULL = String.raw `${NUMBER}\.${NUMBER}\.${NUMBER}(?:-${LABELS})?(?:\+${LABELS})?`;
const PARTIAL = String.raw `${NUMBER}(?:\.${NUMBER})?`;
const WILDCARD = String.raw `${PARTIAL}\.[xX*]|${NUMBER}\.[xX*]\.[xX*]`;
const MINOR_OR_PATCH = String.raw `${NUMBER}\.${NUMBER}(?:\.${NUMBER})?`;
const STAGES = 'alpha|beta|rc|dev|ea|pre|preview|nightly|v8-canary|a(?=\\d)|b(?=\\d)';
const MAX_VERSION_LENGTH = 256;
function versions_form(...alternatives) {
    return (0,value_type/* matches */.cK)(new RegExp(`^(?:${alternatives.join('|')})$`), MAX_VERSION_LENGTH);
}
const withoutV = (value) => value.replace(/^v/i, '');
const isWord = (value, ...words) => words.includes(value.toLowerCase());
const isFull = versions_form(FULL);
const isPlain = versions_form(FULL, PARTIAL);
const isRelease = versions_form(MINOR_OR_PATCH, WILDCARD);
const isNode = versions_form(NUMBER, MINOR_OR_PATCH, WILDCARD);
const isNodeLine = (0,value_type/* matches */.cK)(/^lts\/(?:\*|-\d|[a-z]+)$/i);
// 8.0.1xx is a feature band of the SDK.
const isDotnet = versions_form(`(?:${NUMBER}|${MINOR_OR_PATCH})(?:-${LABELS})?`, WILDCARD, `${PARTIAL}\\.\\dxx`);
const isTerraform = versions_form(FULL, WILDCARD);
function isSemantic(value) {
    return isWord(value, 'latest') || isPlain(withoutV(value));
}
/** Whether one dotted part lies in a range. A wildcard does. */
function hasPart(value, index, min, max = min) {
    const part = Number.parseInt(value.split('.')[index] ?? '', 10);
    return Number.isNaN(part) || (part >= min && part <= max);
}
function isDate(year, month, day) {
    const date = new Date(Date.UTC(year, month - 1, day));
    return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}
const isCalendarForm = versions_form(String.raw `\d{4}\.\d\d?(?:\.\d+)?`, String.raw `\d\d\.\d\d?\.\d+`, String.raw `\d{4}-\d\d-\d\d`);
function isCalendar(value) {
    const version = withoutV(value);
    if (!isCalendarForm(version))
        return false;
    const [year = '', month = '', third = '0'] = version.split(/[.-]/);
    // After a short year, and where it cannot be a day (0, or three digits), the third part counts releases.
    const isCounter = year.length === 2 || third === '0' || third.length > 2;
    return isDate(Number(year), Number(month), isCounter ? 1 : Number(third));
}
const BOUND = String.raw `v?(?:${NUMBER}(?:\.(?:${NUMBER}|[xX*])){0,2}(?:-?[A-Za-z\d][A-Za-z\d.]*)?)`;
const COMPARISON = String.raw `(?:[<>]=?|[~^=]|[=~!]=|~>) ?${BOUND}`;
const isComparisons = versions_form(`${COMPARISON}(?:(?:, ?| )${COMPARISON})*`, `${BOUND} - ${BOUND}`);
const isWildcard = versions_form(WILDCARD, '[xX*]');
const isPreRelease = versions_form(`(?:${NUMBER}|${MINOR_OR_PATCH})(?:-(?:${STAGES})|(?:${STAGES}))[\\dA-Za-z.+-]*`);
/** `>=20`, `^1.2`, `>=3.9 <3.13` or `1.20 - 1.22`, and several of these with `||`. */
function isRange(value) {
    const parts = value.split(' || ');
    return parts.every((part) => isComparisons(part) || (parts.length > 1 && isNode(part)));
}
const isChannel = (0,value_type/* matches */.cK)(/^(?:stable|beta|nightly|canary|edge|next|lts|head|master|main|dev|preview|current|default|latest-\w+|(?:nightly|beta)-\d{4}-\d\d-\d\d)$/i);
const isOtherRuby = versions_form(`(?:ruby|jruby|truffleruby(?:\\+graalvm)?)(?:-(?:head|debug|${BOUND}))?`, 'debug|asan|mingw|mswin|ucrt');
const isOtherPython = versions_form(`(?:pypy|graalpy)-?${BOUND}(?:-(?:nightly|${BOUND}))?`);
/** Setup actions take a range for a version, and several versions, one a line. */
function forSetup(type) {
    const accepts = (value, input) => type.accepts(value, input) || isRange(value);
    return {
        ...type,
        // A single value is not trimmed.
        accepts: (value, input) => value.trim().includes('\n') || (value.endsWith('\n') && input !== 'version')
            ? (0,value_type/* everyLine */.Uw)((line) => accepts(line, input))(value)
            : accepts(value, input),
    };
}
/** The release that a pre-release leads to. Any other text as it is. */
const releaseOf = (value) => isPreRelease(value) ? (/^[\d.]*\d/.exec(value)?.[0] ?? '') : value;
function isPython(value) {
    // `t` is the free-threaded build.
    const version = releaseOf(value.replace(/(?<=\d)t(?=-dev$|$)/, ''));
    return isOtherPython(value) || (isRelease(version) && hasPart(version, 0, 3) && hasPart(version, 1, 8, 30));
}
function isToolVersion(value, input) {
    const version = withoutV(value);
    if (/^\d{4}[.-]/.test(version))
        return isCalendar(value);
    if (isCalendar(value) ||
        isSemantic(value) ||
        isWildcard(version) ||
        isPreRelease(version) ||
        isChannel(value))
        return true;
    return input.includes('ruby') && isOtherRuby(value);
}
const VERSION_TYPES = {
    semantic_version: {
        expected: 'a version such as `1.2.3`, `v1.2` or `latest`',
        accepts: isSemantic,
        examples: ['1.2.3', '1.2.3.4'],
    },
    strict_semantic_version: {
        expected: 'a version with three parts, such as `1.2.3`',
        accepts: (value) => isWord(value, 'latest') || isFull(withoutV(value)),
        examples: ['1.2.3', '1.2'],
    },
    no_prefix_version: {
        expected: 'a version without a leading `v`, such as `1.2.3`',
        accepts: isPlain,
        examples: ['1.2.3', 'v1.2.3'],
    },
    calver_version: {
        expected: 'a calendar version with a real date, such as `2024.3.15`',
        accepts: isCalendar,
        examples: ['2024.3.15', '2024.13.1'],
    },
    flexible_version: forSetup({
        expected: 'a version such as `1.2.3`, `v1.2` or `latest`, or a real date such as `2024.3.15`',
        accepts: isToolVersion,
        examples: ['1.2.3', '1.2.3.4'],
    }),
    node_version: forSetup({
        expected: 'a Node.js version such as `22`, `20.11.1`, `20.x`, `lts/*` or `latest`',
        accepts: (value) => isNode(releaseOf(withoutV(value))) ||
            isNodeLine(value) ||
            isWord(value, 'latest', 'lts', 'current', 'node', '*'),
        examples: ['22', 'twenty'],
    }),
    python_version: forSetup({
        expected: 'a Python version from 3.8 to 3.30, such as `3.12` or `3.x`',
        accepts: isPython,
        examples: ['3.12', '2.7'],
    }),
    go_version: forSetup({
        expected: 'a Go version from 1.18 to 1.60, such as `1.22`, `1.22.x` or `stable`',
        accepts: (value) => isWord(value, 'stable', 'oldstable', '1') ||
            (isRelease(releaseOf(value)) && hasPart(value, 0, 1) && hasPart(value, 1, 18, 60)),
        examples: ['1.22', '1.17'],
    }),
    php_version: {
        expected: 'a PHP version from 7 to 9, such as `8.3`, `8.x` or `latest`',
        accepts: (value) => isWord(value, 'latest', 'lowest', 'highest', 'nightly', 'master', 'pre-installed') ||
            (isNode(value) && hasPart(value, 0, 7, 9)),
        examples: ['8.3', '5.6'],
    },
    dotnet_version: forSetup({
        expected: 'a .NET version from 3 to 20, such as `8.0.100` or `8.0.x`',
        accepts: (value) => (isDotnet(value) || isWord(value, 'latest')) && hasPart(value, 0, 3, 20),
        examples: ['8.0.x', '2.1'],
    }),
    terraform_version: forSetup({
        expected: 'a Terraform version such as `1.8.5`, `1.8.x` or `latest`',
        accepts: (value) => isWord(value, 'latest') || isTerraform(withoutV(value)),
        examples: ['1.8.5', '1.8'],
    }),
};

;// CONCATENATED MODULE: ./src/analysis/input-rules/types/index.ts











const TYPES = {
    ...CHOICE_TYPES,
    ...VERSION_TYPES,
    ...TOKEN_TYPES,
    ...numbers/* NUMBER_TYPES */.K,
    ...files/* FILE_TYPES */.$Z,
    ...NETWORK_TYPES,
    ...DOCKER_TYPES,
    ...CODEQL_TYPES,
    ...security/* SECURITY_TYPES */.zj,
};
/** Other spellings that rules files use. */
const ALIASES = {
    semantic: 'semantic_version',
    semver: 'semantic_version',
    calver: 'calver_version',
    flexible: 'flexible_version',
    docker_password: 'password',
    retries: 'numeric_range_1_10',
    threads: 'numeric_range_1_128',
    port: 'numeric_range_1_65535',
    file_pattern: 'path_list',
    registry_url: 'url',
    repository_url: 'url',
    registry: 'docker_registry',
    namespace: 'namespace_with_lookahead',
    suffix: 'prefix',
    binary_enum: 'mode_enum',
    format_enum: 'report_format',
    injection_patterns: 'security_patterns',
};
const TYPE_NAMES = Object.keys(TYPES);
/** The type of that name, in any case and with `-` or `_`. */
function findType(name) {
    const written = name.trim().toLowerCase().replaceAll('-', '_');
    const key = (Object.hasOwn(ALIASES, written) && ALIASES[written]) || written;
    if (Object.hasOwn(TYPES, key))
        return TYPES[key];
    const [min = NaN, max = NaN] = /^numeric_range_(\d{1,15})_(\d{1,15})$/.exec(key)?.slice(1).map(Number) ?? [];
    return min <= max ? (0,numbers/* numericRange */.F)(min, max) : undefined;
}
function describeUnknownType(name) {
    const hint = /^numeric.range/i.test(name)
        ? 'Write a range as numeric_range_MIN_MAX, with the smaller number first.'
        : `Did you mean "${(0,core_text/* nearest */.pA)(name, TYPE_NAMES)}"?`;
    return `unknown type "${(0,core_text/* truncate */.xv)(name, 80)}". ${hint}`;
}
/** As `findType`, but an unknown name is a `UsageError`. */
function typeNamed(name) {
    const type = findType(name);
    if (!type)
        throw new errors/* UsageError */.eb(describeUnknownType(name));
    return type;
}


/***/ }),

/***/ 34495:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ numericRange),
/* harmony export */   K: () => (/* binding */ NUMBER_TYPES)
/* harmony export */ });
/* harmony import */ var _value_type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73901);

const isWhole = (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(/^-?\d+$/, 100);
const hasUnit = (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(/^\d+(?:ns|us|[µμ]s|ms|s|m|h)$/, 100);
function numericRange(min, max) {
    const isBounded = Number.isFinite(max);
    return {
        expected: isBounded ? `a whole number from ${min} to ${max}` : `a whole number of ${min} or more`,
        accepts: (value) => isWhole(value) && Number(value) >= min && Number(value) <= max,
        examples: [String(min), String(isBounded ? max + 1 : min - 1)],
    };
}
const seconds = numericRange(1, 3600);
const NUMBER_TYPES = {
    integer: { expected: 'a whole number', accepts: isWhole, examples: ['42', '2.5'] },
    positive_integer: numericRange(1, Infinity),
    non_negative_integer: numericRange(0, Infinity),
    days: {
        expected: 'a number of days, or -1 for never',
        accepts: (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .matches */ .cK)(/^(?:-1|\d+(?:\.\d+)?)$/, 100),
        examples: ['30', '-2'],
    },
    timeout_with_unit: {
        expected: 'a number with a unit (ns, us, µs, ms, s, m or h), such as `5m`',
        accepts: hasUnit,
        examples: ['5m', '5'],
    },
    timeout: {
        expected: 'seconds from 1 to 3600, or a number with a unit, such as `5m`',
        accepts: (value, input) => seconds.accepts(value, input) || hasUnit(value),
        examples: ['5m', '3601'],
    },
    exit_code_list: (0,_value_type_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(numericRange(0, 255)),
};


/***/ }),

/***/ 39987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dF: () => (/* binding */ CREDENTIAL_SHAPES),
  zj: () => (/* binding */ SECURITY_TYPES),
  xN: () => (/* binding */ SHELL_INJECTION)
});

// EXTERNAL MODULE: ./src/analysis/input-rules/types/value-type.ts
var value_type = __webpack_require__(73901);
;// CONCATENATED MODULE: ./src/analysis/input-rules/types/regex.ts

// The pattern is read, never run, and only as far as every dialect agrees.
const TOKEN = /\\[^]|\[\^?\]?(?:\[:\w{1,10}:\]|\\[^]|[^\]\\])*\]?|\((?:\?(?:P?<\w+>|<?[=!]|[a-z-]*:|>))?|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|[^]/g;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(,?)(\d*)\})/;
const MAX_DEPTH = 50;
const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const emptyGroup = () => ({ branches: [[]], hasRepeat: false, hasOverlap: false });
/** Whether a pattern is balanced and has neither of the two shapes that backtrack exponentially. */
function isSafeRegex(pattern) {
    if (pattern.length > value_type/* MAX_ITEM_LENGTH */.KL)
        return false;
    const outer = [];
    let group = emptyGroup();
    let justClosed;
    for (const [token] of pattern.matchAll(TOKEN)) {
        const quantified = justClosed;
        justClosed = undefined;
        if (isUnfinished(token) || outer.length > MAX_DEPTH)
            return false;
        if (token.startsWith('(')) {
            outer.push(group);
            group = emptyGroup();
        }
        else if (token === ')') {
            const parent = outer.pop();
            if (!parent)
                return false;
            regex_close(group, parent);
            [justClosed, group] = [group, parent];
        }
        else if (token === '|') {
            group.branches.push([]);
        }
        else {
            const { repeats, varies } = readQuantifier(token);
            if (repeats && (quantified?.hasRepeat || quantified?.hasOverlap))
                return false;
            group.hasRepeat ||= repeats && varies;
            group.branches.at(-1)?.push(token);
        }
    }
    return outer.length === 0;
}
function isUnfinished(token) {
    return token === '\\' || (token.startsWith('[') && !token.endsWith(']'));
}
function readQuantifier(token) {
    const [symbol, min, comma, max] = QUANTIFIER.exec(token) ?? [];
    if (min === undefined)
        return { repeats: symbol === '*' || symbol === '+', varies: true };
    const most = comma ? Number(max || Infinity) : Number(min);
    return { repeats: most > 1, varies: most !== Number(min) };
}
function regex_close(group, parent) {
    const texts = group.branches.map((tokens) => tokens.join(''));
    group.hasOverlap ||= hasPrefixPair(texts) || sharesCharacter(group.branches);
    parent.hasRepeat ||= group.hasRepeat;
    parent.hasOverlap ||= group.hasOverlap;
    parent.branches.at(-1)?.push(`(${texts.join('|')})`);
}
// In sorted order, a text that begins any other begins the next one.
function hasPrefixPair(texts) {
    const sorted = texts.filter(Boolean).sort();
    return sorted.some((text, index) => sorted[index + 1]?.startsWith(text));
}
/** For branches of one character each, as in `(\w|\d)`. */
function sharesCharacter(branches) {
    const atoms = branches.flatMap((tokens) => (tokens.length === 1 ? tokens : []));
    const characters = atoms.filter((atom) => !atom.startsWith('(')).flatMap(charactersOf);
    return new Set(characters).size < characters.length;
}
function charactersOf(atom) {
    try {
        const matcher = new RegExp(`^${atom}$`);
        return ASCII.filter((character) => matcher.test(character));
    }
    catch {
        // Syntax of another dialect: nothing is known about it.
        return [];
    }
}

;// CONCATENATED MODULE: ./src/analysis/input-rules/types/security.ts

// These run unanchored over values of any length, so each repeat is bounded or cannot be entered twice.
const SHELL_INJECTION = /[;|`]|&&|\$[({]|\.\.[/\\]/;
const OTHER_INJECTION = [
    /['"]\s{0,20}(?:or|and)\s{1,20}['"]?\w{1,40}['"]?\s{0,20}=/i,
    /\b(?:drop\s+table|union\s+(?:all\s+)?select)\b/i,
    /--\s*$/,
    /<\/?(?:script|iframe)\b|javascript:|data:text\/html|\bon(?:click|load|error|mouseover|focus)\s*=/i,
];
const UNSAFE_COMMAND = [
    /[;&|`$<>\\!(){}[\]\r\n\0]/,
    /\brm\s+(?:-[\w-]{1,20}\s+){0,5}(?:-[a-z]{0,5}r[a-z]{0,5}|--recursive)\b/i,
    /\b(?:mkfs|shutdown|reboot)\b|\bchmod\s+(?:-\w{1,5}\s+)?0?777\b|\bdd\s+if=\/dev\//i,
];
const LOADER_VARIABLES = [
    'LD_(?:PRELOAD|LIBRARY_PATH|AUDIT)',
    'DYLD_\\w{1,40}',
    'BASH_ENV',
    'ENV',
    'CDPATH',
    'PROMPT_COMMAND',
    'PYTHON(?:PATH|STARTUP)',
    'RUBY(?:LIB|OPT)',
    'NODE_(?:PATH|OPTIONS)',
    'PERL5(?:LIB|OPT)',
];
const UNSAFE_ENVIRONMENT = [
    new RegExp(`(?:^|[\\s;])(?:${LOADER_VARIABLES.join('|')})(?:\\s*=|$)`),
    /\$[({]|[`\r\n\0]/,
];
/** Text that is a credential by its shape alone. */
const CREDENTIAL_SHAPES = [
    /gh[pousre]_[\w.-]{36}|github_pat_\w{48}|npm_[A-Za-z\d]{36}|dckr_pat_[\w-]{20}|glpat-[\w-]{20}/,
    /\b(?:AKIA|ASIA)[A-Z\d]{16}\b|\bxox[abprs]-[\w-]{10}|\beyJ[\w-]{10,400}\.eyJ/,
    /-----BEGIN [A-Z ]{0,20}PRIVATE KEY/,
];
const CREDENTIAL_ASSIGNMENT = /(?:(?:api|secret|access|private)[_-]?key|passw(?:or)?d|pwd|secret|token)["']?\s{0,20}[:=]\s{0,20}["']?[^\s"']{6}/i;
function freeOf(expected, patterns, good, bad) {
    return {
        expected,
        accepts: (value) => !patterns.some((pattern) => pattern.test(value)),
        examples: [good, bad],
    };
}
const SECURITY_TYPES = {
    security_patterns: {
        ...freeOf('free of `;`, `&&`, `|`, backticks, `$(`, `${` and `../`', [SHELL_INJECTION], 'plain text', 'a; id'),
        multiline: true,
    },
    no_injection: {
        ...freeOf('free of shell, SQL and script injection', [SHELL_INJECTION, ...OTHER_INJECTION], 'plain text', "' OR '1'='1"),
        multiline: true,
    },
    safe_command: freeOf('one command, without shell characters and not destructive', UNSAFE_COMMAND, 'npm test', 'npm test && id'),
    safe_env: freeOf('one line with no substitution and no variable that loads code, such as `LD_PRELOAD`', UNSAFE_ENVIRONMENT, 'MODE=release', 'LD_PRELOAD=hook.so'),
    no_secrets: {
        ...freeOf('free of tokens, passwords and private keys', [...CREDENTIAL_SHAPES, CREDENTIAL_ASSIGNMENT], 'plain text', 'password=example-value'),
        secret: true,
        multiline: true,
    },
    regex_pattern: {
        expected: 'a well-formed regular expression without nested repeats like `(a+)+` or overlaps like `(a|ab)+`',
        accepts: isSafeRegex,
        examples: ['^v\\d+$', '(a+)+'],
    },
};


/***/ }),

/***/ 73901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KL: () => (/* binding */ MAX_ITEM_LENGTH),
/* harmony export */   Uw: () => (/* binding */ everyLine),
/* harmony export */   _W: () => (/* binding */ inAnyCase),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/** No name, path or address is longer. The cap also keeps a pattern's backtracking stack small. */
const MAX_ITEM_LENGTH = 8192;
function matches(pattern, maxLength = MAX_ITEM_LENGTH) {
    return (value) => value.length <= maxLength && pattern.test(value);
}
function oneOf(...choices) {
    return {
        expected: `one of ${choices.join(', ')}`,
        accepts: (value) => choices.includes(value),
        examples: [choices[0], 'unlisted'],
    };
}
function inAnyCase(type) {
    return { ...type, accepts: (value, input) => type.accepts(value.toLowerCase(), input) };
}
/** Items separated by commas or line breaks. An empty item is a fault. */
function listOf(item) {
    return {
        expected: `a comma-separated list, each item ${item.expected}`,
        accepts: (value, input) => value
            .trim()
            .split(/[,\n]\s*/)
            .every((entry) => item.accepts(entry.trim(), input)),
        examples: item.examples,
        multiline: true,
    };
}
function everyLine(accepts) {
    return (value) => value
        .split(/[\r\n]/)
        .map((line) => line.trim())
        .every((line) => line === '' || accepts(line));
}


/***/ })

};
