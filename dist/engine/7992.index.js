export const id = 7992;
export const ids = [7992,8480,5454,3073];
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


/***/ }),

/***/ 97992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publicHost: () => (/* binding */ publicHost),
  registryInUse: () => (/* binding */ registryInUse)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/syntax/ini.ts
var ini = __webpack_require__(70785);
;// CONCATENATED MODULE: ./src/ecosystems/npm/registry/npmrc.ts





/** npm's settings from the environment, the user's file and the machine's. A checkout has no say in them. */
async function npmSettings(env) {
    const fromEnv = new Map(Object.entries(outsideCheckout(env)).flatMap(([name, value]) => {
        const key = /^npm_config_(.+)/i.exec(name)?.[1];
        return key && value ? [[key.startsWith('//') ? key : key.toLowerCase(), value]] : [];
    }));
    const home = env.HOME ?? env.USERPROFILE ?? (0,external_node_os_.homedir)();
    const user = await readNpmrc(fromEnv.get('userconfig') ?? (0,external_node_path_.join)(home, '.npmrc'), env);
    const nodePrefix = process.platform === 'win32' ? (0,external_node_path_.dirname)(process.execPath) : (0,external_node_path_.dirname)((0,external_node_path_.dirname)(process.execPath));
    const prefix = fromEnv.get('prefix') ?? user.get('prefix') ?? env.PREFIX ?? nodePrefix;
    const machine = await readNpmrc(fromEnv.get('globalconfig') ?? user.get('globalconfig') ?? (0,external_node_path_.join)(prefix, 'etc', 'npmrc'), env);
    return new Map([...machine, ...user, ...fromEnv]);
}
async function readNpmrc(path, env) {
    const inCheckout = env.GITHUB_WORKSPACE ? (0,external_node_path_.relative)(env.GITHUB_WORKSPACE, (0,external_node_path_.resolve)(path)) : '..';
    const isOutside = inCheckout.startsWith('..') || (0,external_node_path_.isAbsolute)(inCheckout);
    const text = isOutside ? await (0,promises_.readFile)(path).then(decode/* decodeText */.g, () => '') : '';
    const expand = (word) => word
        .replace(/^(["'])(.*)\1$/, '$2')
        .replace(/\$\{([^${}?]+)\??\}/g, (_, name) => env[name] ?? '');
    const entries = (0,ini/* readIni */.$)(text, 'npm').filter(({ section }) => section === '');
    return new Map(entries.map(({ key, values }) => [expand(key), expand(values[0]?.text.replace(/\s[#;].*/, '') ?? '')]));
}
/** The `Authorization` header that npm would send to this registry: that of the longest path above it. */
function credentialFor(url, settings) {
    const basic = (user, password) => `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
    if (url.username || url.password)
        return basic(decodeURIComponent(url.username), decodeURIComponent(url.password));
    const folders = url.pathname.split('/').filter(Boolean);
    for (let depth = folders.length; depth >= 0; depth--) {
        const place = `//${[url.host, ...folders.slice(0, depth)].join('/')}`;
        const [token, auth, user, password] = ['_authToken', '_auth', 'username', '_password'].map((key) => settings.get(`${place}/:${key}`) ?? settings.get(`${place}:${key}`));
        if (token)
            return `Bearer ${token}`;
        if (auth)
            return `Basic ${auth}`;
        if (user && password)
            return basic(user, Buffer.from(password, 'base64').toString());
    }
    return undefined;
}
/** Under `npm run` or `npx`, npm passes on the checkout's settings as variables. */
function outsideCheckout(env) {
    const isUnderNpm = env.npm_execpath !== undefined;
    return Object.fromEntries(Object.entries(env).filter(([name]) => !(isUnderNpm && name.startsWith('npm_'))));
}

;// CONCATENATED MODULE: ./src/ecosystems/npm/registry/address.ts









/** The registry to ask, and its credential: `PREVET_NPM_URL`, else what the machine's own npm would use. */
const registryInUse = (0,context/* perRun */.t)(async (context) => {
    const settings = await npmSettings(context.env);
    const address = (0,service.baseFrom)(context.env, 'PREVET_NPM_URL') ?? settings.get('registry') ?? (await askNpm(context.env));
    // The address is not echoed: it can hold a password.
    if (!address || !/^https?:\/\//i.test(address) || !URL.canParse(address))
        throw new errors/* UsageError */.eb('No npm setting names a registry, and there is no npm to ask. Set PREVET_NPM_URL.');
    const url = new URL(address);
    return {
        base: (url.origin + url.pathname).replace(/\/+$/, ''),
        authorization: credentialFor(url, settings),
    };
});
/** The host of the public registry, which is npm's own default. Undefined where there is no npm to ask. */
const publicHost = (0,context/* perRun */.t)(async ({ env }) => {
    const unset = Object.fromEntries(Object.entries(env).filter(([name]) => !/^npm_config_/i.test(name)));
    const address = await askNpm(unset, '--userconfig none --globalconfig nothing');
    return address && URL.canParse(address) ? new URL(address).host : undefined;
});
async function askNpm(env, flags = '') {
    // An empty project of its own keeps npm from finding the checkout's .npmrc.
    const cwd = await (0,promises_.mkdtemp)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'prevet-npm-'));
    const [pathName = 'PATH', path = ''] = Object.entries(env).find(([name]) => name.toUpperCase() === 'PATH') ?? [];
    // The checkout's own programs may be on the path. A runner brings an npm beside the Node that runs the action.
    const folders = path
        .split(external_node_path_.delimiter)
        .filter((folder) => (0,external_node_path_.isAbsolute)(folder) && !/node_modules[\\/]\.bin/.test(folder));
    try {
        await (0,promises_.writeFile)((0,external_node_path_.join)(cwd, 'package.json'), '{}');
        const { stdout } = await (0,external_node_util_.promisify)(external_node_child_process_.exec)(`npm config get registry ${flags}`, {
            cwd,
            env: {
                ...outsideCheckout(env),
                [pathName]: [...folders, (0,external_node_path_.dirname)(process.execPath)].join(external_node_path_.delimiter),
                npm_config_update_notifier: 'false',
            },
            timeout: 30_000,
        });
        return stdout.trim();
    }
    catch {
        return undefined;
    }
    finally {
        await (0,promises_.rm)(cwd, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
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


/***/ }),

/***/ 70785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readIni)
/* harmony export */ });
/** Never throws. With `style: 'npm'` only `=` ends a key, and no value runs over several lines. */
function readIni(text, style = 'python') {
    const entries = [];
    let section = '';
    let open;
    for (const [index, row] of text.split('\n').entries()) {
        const [content, line, indent] = [row.trim(), index + 1, row.search(/\S/)];
        if (content === '' || /^[#;]/.test(content))
            continue;
        if (open && indent > open.indent && style === 'python') {
            open.entry.values.push({ text: content, line });
            continue;
        }
        const heading = /^\[([^\]]*)\]/.exec(content)?.[1];
        const end = content.search(style === 'npm' ? /=/ : /[=:]/);
        open = undefined;
        if (heading !== undefined)
            section = heading.trim();
        else if (end > 0) {
            const value = content.slice(end + 1).trim();
            const entry = {
                section,
                key: content.slice(0, end).trim(),
                line,
                values: value ? [{ text: value, line }] : [],
            };
            entries.push(entry);
            open = { entry, indent };
        }
    }
    return entries;
}


/***/ })

};
