export const id = 4856;
export const ids = [4856,5897];
export const modules = {

/***/ 25741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HF: () => (/* binding */ isOwnHost),
/* harmony export */   IX: () => (/* binding */ isLocal),
/* harmony export */   Ic: () => (/* binding */ isPublicResolver),
/* harmony export */   My: () => (/* binding */ destinationOf),
/* harmony export */   PC: () => (/* binding */ destinationsIn),
/* harmony export */   aC: () => (/* binding */ describeDestination),
/* harmony export */   hH: () => (/* binding */ oddityOf),
/* harmony export */   zU: () => (/* binding */ siteOf)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);

/** Services where anyone can put or collect data without being known. A pattern is a domain, with an optional path. */
const ODD_SERVICES = {
    'a paste site': `pastebin.com paste.ee hastebin.com ghostbin.com ghostbin.co rentry.co rentry.org dpaste.com dpaste.org
    paste.rs pastes.io pastebin.pl controlc.com justpaste.it termbin.com ix.io sprunge.us paste.c-net.org textbin.net`,
    'an anonymous file host': `transfer.sh 0x0.st file.io anonfiles.com gofile.io catbox.moe temp.sh tmpfiles.org bashupload.com
    filebin.net oshi.at cdn.discordapp.com/attachments media.discordapp.net/attachments`,
    'a link shortener': `bit.ly tinyurl.com is.gd v.gd t.ly cutt.ly rb.gy shorturl.at rebrand.ly ow.ly tiny.cc goo.gl
    iplogger.org iplogger.com grabify.link 2no.co`,
    'a tunnel': `ngrok.io ngrok.app ngrok.dev ngrok-free.app ngrok-free.dev trycloudflare.com loca.lt localtunnel.me serveo.net
    localhost.run lhr.life pagekite.me portmap.io portmap.host pinggy.link bore.pub devtunnels.ms ply.gg onion`,
    'a request collector': `webhook.site requestbin.com requestbin.net pipedream.net requestcatcher.com beeceptor.com hookbin.com
    burpcollaborator.net oastify.com interact.sh oast.fun oast.live oast.me oast.online oast.pro oast.site dnslog.cn ceye.io
    canarytokens.com`,
    'a chat webhook': 'discord.com/api/webhooks/ discordapp.com/api/webhooks/ api.telegram.org/bot hooks.slack.com/services/',
};
const ODD = Object.entries(ODD_SERVICES).flatMap(([kind, patterns]) => patterns.split(/\s+/).map((pattern) => {
    const [domain = '', ...path] = pattern.split('/');
    return { kind, domain, path: path.length > 0 ? `/${path.join('/')}` : '' };
}));
// Ranges for documentation are left out on purpose: no device has such a default, so they count as public.
const LOCAL_RANGES = new node_net__WEBPACK_IMPORTED_MODULE_0__.BlockList();
for (const range of '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.168.0.0/16 224.0.0.0/3 ::/127 fc00::/7 fe80::/10 ff00::/8'.split(' ')) {
    const [address = '', bits] = range.split('/');
    LOCAL_RANGES.addSubnet(address, Number(bits), address.includes(':') ? 'ipv6' : 'ipv4');
}
/** Code names these to find its own address or to see whether it is online. */
const PUBLIC_RESOLVERS = new Set('8.8.8.8 8.8.4.4 1.1.1.1 1.0.0.1 9.9.9.9 208.67.222.222 208.67.220.220 2001:4860:4860::8888 2606:4700:4700::1111'.split(' '));
/** Anyone can have a page here, so a link to one in the metadata vouches for that host alone. */
const SHARED_DOMAINS = /^(github\.io|gitlab\.io|readthedocs\.(io|org)|herokuapp\.com|vercel\.app|netlify\.app|pages\.dev|workers\.dev|amazonaws\.com|sourceforge\.(net|io))$/;
/** Words in package names that say nothing of whose service it is. */
const EMPTY_WORDS = new Set('api app async cli client cloud com core data dev example http invalid lib net node org python sdk server service test tool tools util utils web www'.split(' '));
/** The destination of a URL, of `host:port` or of a bare host. Undefined if the text is none of these. */
function destinationOf(text) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(text))
        return { host: text.toLowerCase(), path: '' };
    const parts = /^([a-z][a-z\d+.-]{0,20}:\/\/(?:[^/\s@]{0,200}@)?)?(\[[\da-f:.]{2,45}\]|[\w.-]{1,253})(?::(\d{0,5}))?([/?#]\S*)?$/i.exec(text.trim());
    if (!parts)
        return undefined;
    const [, scheme, name = '', port, path = ''] = parts;
    // The URL parser spells out addresses written as one number or in hexadecimal.
    const spelled = scheme && URL.canParse(`http://${name}`) ? new URL(`http://${name}`).hostname : name;
    const host = spelled.toLowerCase().replace(/^\[|\]$|\.$/g, '');
    if (!(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) && host !== 'localhost' && !/\.[a-z][a-z\d-]+$/.test(host))
        return undefined;
    return { host, port: port ? Number(port) : undefined, path };
}
/** The destinations of the URLs within a text, such as a shell command. */
function destinationsIn(text) {
    const urls = text.match(/\b(?:https?|ftps?|wss?|tcp):\/\/[^\s"'`<>|;)\\]{1,2000}/gi) ?? [];
    return urls.flatMap((url) => destinationOf(url) ?? []);
}
/** This machine or its own network. */
function isLocal({ host }) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return LOCAL_RANGES.check(host, (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host) === 6 ? 'ipv6' : 'ipv4');
    return /(^|\.)(localhost|local|lan|internal|localdomain|svc|home\.arpa)$/.test(host);
}
function isPublicResolver({ host }) {
    return PUBLIC_RESOLVERS.has(host);
}
/** What is odd about a destination, as "a paste site". */
function oddityOf(destination) {
    const { host, path } = destination;
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return isLocal(destination) || isPublicResolver(destination) ? undefined : 'a public IP address';
    // A name keeps its meaning under the reserved `.invalid`, so that a rule can be tried without naming a live host.
    const name = host.replace(/\.invalid$/, '');
    const isUnder = (domain) => name === domain ||
        name.endsWith(`.${domain}`) ||
        (name !== host && `.${name}`.endsWith(`.${domain.replace(/\.\w+$/, '')}`));
    return ODD.find((odd) => isUnder(odd.domain) && path.startsWith(odd.path))?.kind;
}
/** Whether the package's name or addresses account for a host. For an ordinary host, its summary counts too. */
function isOwnHost(destination, subject) {
    const site = siteOf(destination.host);
    const isOdd = oddityOf(destination) !== undefined;
    // A project that lives on GitHub does not own its gists.
    const isAnyones = isOdd || destination.host.startsWith('gist.');
    const ownHosts = subject.ownUrls.flatMap((url) => destinationOf(url)?.host ?? []);
    if (ownHosts.some((host) => (isAnyones ? host === destination.host : siteOf(host) === site)))
        return true;
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(destination.host))
        return false;
    const brand = (site.split('.')[0] ?? '').replaceAll('-', '');
    if (brand.length < 3 || EMPTY_WORDS.has(brand))
        return false;
    const name = subject.name.toLowerCase();
    const words = [
        ...name.split(/[^a-z\d]+/),
        ...(isOdd ? [] : subject.summary.toLowerCase().split(/[^a-z\d]+/)),
    ];
    return words.includes(brand) || (brand.length >= 4 && name.replace(/[^a-z\d]/g, '').includes(brand));
}
/** The part of a host that one owner registers: `example.co.uk` of `api.example.co.uk`. */
function siteOf(host) {
    if ((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(host))
        return host;
    const labels = host.split('.');
    const suffix = labels.slice(-2).join('.');
    const isShared = SHARED_DOMAINS.test(suffix) ||
        /^(com?|org|net|gov|ac|edu)\.[a-z]{2}$|^(com|org|net|io|example)\.invalid$/.test(suffix);
    return labels.slice(isShared ? -3 : -2).join('.');
}
/** The host, with its port if that is not the web's. */
function describeDestination({ host, port }) {
    return port === undefined || port === 80 || port === 443 ? host : `${host}:${port}`;
}


/***/ }),

/***/ 94856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MAX_PACKAGES: () => (/* binding */ MAX_PACKAGES),
  findChanges: () => (/* binding */ findChanges),
  withinLimit: () => (/* binding */ withinLimit)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/ecosystems/index.ts + 10 modules
var ecosystems = __webpack_require__(29983);
// EXTERNAL MODULE: ./src/ecosystems/common/ecosystem.ts
var common_ecosystem = __webpack_require__(95935);
// EXTERNAL MODULE: ./src/analysis/scan/destinations.ts
var destinations = __webpack_require__(25741);
// EXTERNAL MODULE: ./src/suites/requirements/changes/digests.ts
var digests = __webpack_require__(84221);
// EXTERNAL MODULE: ./src/suites/requirements/changes/rules.ts
var rules = __webpack_require__(71943);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/ecosystems/common/manifest.ts
var manifest = __webpack_require__(84586);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/side.ts




const MAX_VIA = 5;
const MAX_ANCESTORS = 1000;
/** One ecosystem's tracked files at one end of the change, indexed by package. */
class Side {
    ecosystem;
    files;
    #byFile = new Map();
    #byKey;
    #locks;
    #dependants = new Map();
    #byFolder;
    #localNames;
    constructor(ecosystem, files) {
        this.ecosystem = ecosystem;
        this.files = files;
        const keyOf = ({ name }) => ecosystem.key(name);
        for (const file of files)
            this.#byFile.set(file, (0,collections/* groupBy */.$z)(file.declarations.map((entry) => ({ ...entry, file })), keyOf));
        this.#byKey = (0,collections/* groupBy */.$z)(files.flatMap((file) => this.allIn(file)), keyOf);
        this.#locks = (0,collections/* groupBy */.$z)(files.filter(({ isLock, fault }) => isLock && !fault), ({ path }) => external_node_path_.posix.dirname(path));
        this.#byFolder = (0,collections/* groupBy */.$z)(files, ({ path }) => external_node_path_.posix.dirname(path));
        this.#localNames = new Set(files.flatMap(({ localNames }) => localNames.map((name) => ecosystem.key(name))));
    }
    keys() {
        return [...this.#byKey.keys()];
    }
    allIn(file) {
        return [...(this.#byFile.get(file)?.values() ?? [])].flat();
    }
    anywhere(name) {
        return this.#byKey.get(this.ecosystem.key(name)) ?? [];
    }
    in(file, name) {
        return (file && this.#byFile.get(file)?.get(this.ecosystem.key(name))) ?? [];
    }
    /** Whether the repository itself holds a package of this name. */
    isLocal(name) {
        return this.#localNames.has(this.ecosystem.key(name));
    }
    /** The lock files beside a manifest, else the nearest above it. */
    locksOver({ path, family }) {
        for (const folder of (0,manifest/* foldersAbove */.Zv)(path)) {
            const locks = this.#locks.get(folder)?.filter((lock) => lock.family === family);
            if (locks?.length)
                return locks;
        }
        return [];
    }
    /** The files in the folder of this one and above it. */
    filesOver({ path }) {
        return (0,manifest/* foldersAbove */.Zv)(path).flatMap((folder) => this.#byFolder.get(folder) ?? []);
    }
    /** The entry of a lock file that a manifest's range resolves to. */
    lockedFor(mention) {
        const { ecosystem } = this;
        const range = mention.spec.kind === 'range' ? mention.spec.range : undefined;
        const fit = (entry) => Number(range !== undefined && entry.satisfies?.includes(range) === true) * 2 +
            Number(entry.direct === true);
        return this.locksOver(mention.file)
            .flatMap((lock) => this.in(lock, mention.name))
            .filter((entry) => {
            const version = pinOf(entry);
            return (version !== undefined &&
                ecosystem.isVersion(version) &&
                (0,common_ecosystem/* specAllows */.Mh)(ecosystem, mention.spec, version) !== false);
        })
            .sort((a, b) => fit(b) - fit(a) || ecosystem.compare(pinOf(b) ?? '', pinOf(a) ?? ''))[0];
    }
    /** The manifests' mentions of an entry's package, in the projects that its lock file serves. */
    requestsFor(entry) {
        return this.anywhere(entry.name).filter(({ file, role, direct }) => !file.isLock &&
            role !== 'constraint' &&
            direct !== false &&
            this.locksOver(file).includes(entry.file));
    }
    /** The entries of its lock file that an entry depends on. */
    needsOf({ file, dependencies = [], dependencySpecs }) {
        const named = dependencies.flatMap((name) => this.in(file, name));
        const specs = dependencySpecs && new Set(dependencySpecs);
        return specs ? named.filter(({ spec }) => specs.has(spec)) : named;
    }
    /** Whether the project itself asks for it. */
    isDirect(entry) {
        if (entry.direct !== undefined || !entry.file.isLock)
            return entry.direct ?? true;
        const version = pinOf(entry);
        return this.requestsFor(entry).some(({ spec }) => version === undefined || (0,common_ecosystem/* specAllows */.Mh)(this.ecosystem, spec, version) !== false);
    }
    /** The nearest direct dependencies that lead to an indirect one. */
    via(entry) {
        const dependants = (0,collections/* getOrCreate */.Ic)(this.#dependants, entry.file, () => {
            const index = new Map();
            const dependantsOf = (name) => (0,collections/* getOrCreate */.Ic)(index, this.ecosystem.key(name), () => []);
            for (const { name, dependencies = [], dependants = [] } of entry.file.declarations) {
                for (const needed of dependencies)
                    dependantsOf(needed).push(name);
                for (const dependant of dependants)
                    dependantsOf(name).push(dependant);
            }
            return index;
        });
        const found = new Set();
        const seen = new Set([entry.name]);
        for (const name of seen) {
            if (seen.size > MAX_ANCESTORS)
                break;
            for (const dependant of dependants.get(this.ecosystem.key(name)) ?? []) {
                if (seen.has(dependant) || found.has(dependant))
                    continue;
                const isDirect = this.in(entry.file, dependant).some((candidate) => this.isDirect(candidate));
                (isDirect ? found : seen).add(dependant);
                if (found.size === MAX_VIA)
                    return [...found];
            }
        }
        return [...found];
    }
}
function pinOf({ spec }) {
    return spec.kind === 'pin' ? spec.version : undefined;
}

;// CONCATENATED MODULE: ./src/suites/requirements/changes/addresses.ts






const RELOCK = 'Make the lock file again from the usual registry, and find out who changed it.';
const MAX_SHOWN = 200;
function downloadsOf({ files = [] }) {
    return files.flatMap(({ url }) => url ?? []);
}
function urlsOf(entry) {
    return [...downloadsOf(entry), entry.index ?? ''].flatMap((text) => /^https?:/i.test(text) && URL.canParse(text) ? [new URL(text)] : []);
}
/** An index may move its files to another host of its own domain, as PyTorch's did. */
function isSameIndex({ index }, olds, host) {
    if (index === undefined || !URL.canParse(index) || !olds.some((old) => old.index === index))
        return false;
    return (0,destinations/* siteOf */.zU)(new URL(index).host) === (0,destinations/* siteOf */.zU)(host);
}
/** Judges the download addresses in lock files. None of them is ever fetched. */
function addressJudge(base, homeHosts) {
    const hostsByFile = new Map();
    const hostsIn = (file) => (0,collections/* getOrCreate */.Ic)(hostsByFile, file, () => new Set(base
        .allIn(file)
        .flatMap(urlsOf)
        .map(({ host }) => host)));
    const isHome = (host) => homeHosts.includes(host);
    const configuredHosts = new Set(base.files.flatMap(({ indexOptions }) => indexOptions.flatMap(({ text }) => (0,destinations/* destinationsIn */.PC)(text).map(destinations/* describeDestination */.aC))));
    function wrongPackage(entry, olds) {
        const version = pinOf(entry) ?? '';
        const accepted = new Set(olds.filter((old) => pinOf(old) === version).flatMap(downloadsOf));
        const stray = downloadsOf(entry).find((text) => !accepted.has(text) &&
            /^https?:/i.test(text) &&
            !(URL.canParse(text) && base.ecosystem.addressFits(new URL(text), entry.name, version)));
        if (stray === undefined)
            return [];
        const message = `The entry is for ${entry.name} ${version}, but it downloads \`${(0,core_text/* truncate */.xv)((0,core_text/* redactUrls */.sK)(stray), MAX_SHOWN)}\`.`;
        return [(0,rules/* findingOn */.Vv)(entry, 'error', 'address-other-package', message, RELOCK)];
    }
    function move(entry, olds, before) {
        const oldUrls = olds.flatMap(urlsOf);
        const ownHosts = new Set(oldUrls.map(({ host }) => host));
        const usualHosts = new Set((before ? [before] : base.files).flatMap((file) => [...hostsIn(file)]));
        const finding = (severity, message) => [
            (0,rules/* findingOn */.Vv)(entry, severity, 'address-moved', message, RELOCK),
        ];
        for (const { host, protocol } of urlsOf(entry)) {
            if (ownHosts.has(host)) {
                const lostTls = protocol === 'http:' && oldUrls.every((old) => old.protocol === 'https:');
                // npm 6 did this by itself. A digest still ties the download to its content.
                const severity = (0,digests/* digestsOf */.nw)(entry).length > 0 ? 'warning' : 'error';
                if (lostTls)
                    return finding(severity, `The download from \`${host}\` moved from HTTPS to plain HTTP.`);
            }
            else if (ownHosts.size > 0) {
                if (isHome(host) && [...ownHosts].some(isHome))
                    continue;
                return finding(isHome(host) || configuredHosts.has(host) || isSameIndex(entry, olds, host) ? 'warning' : 'error', `The download moved from \`${[...ownHosts][0]}\` to \`${host}\`.`);
            }
            else if (!isHome(host) && !usualHosts.has(host) && !configuredHosts.has(host)) {
                // A first lock file, or a new package from an index that it names, may be an honest choice.
                const isChoice = olds.length === 0 && (!before || entry.index !== undefined);
                return finding(isChoice ? 'warning' : 'error', `It is downloaded from \`${host}\`, which the repository did not use before.`);
            }
        }
        return [];
    }
    return (entry, before) => {
        if (!entry.file.isLock)
            return [];
        const olds = base.in(before, entry.name).filter((old) => pinOf(old) !== undefined);
        return [...wrongPackage(entry, olds), ...move(entry, olds, before)];
    };
}

;// CONCATENATED MODULE: ./src/suites/requirements/changes/agreement.ts




const MAX_FINDINGS = 10;
/** The changed mentions all give one version, so a few can stand for them. */
const MAX_COMPARED = 10;
const folderOf = ({ file }) => external_node_path_.posix.dirname(file.path);
/** Where other files say something else about a package than the `changed` mentions do. */
function disagreements(changed, base, head) {
    const manifests = head.anywhere(changed[0]?.name ?? '').filter(({ file }) => !file.isLock);
    const written = changed.filter(({ file }) => !file.isLock).slice(0, MAX_COMPARED);
    const folders = new Set(changed.map(folderOf));
    const conflicts = manifests.flatMap((other) => {
        const mention = written.find((candidate) => conflict(candidate, other, base));
        if (!mention)
            return [];
        const message = `\`${other.file.path}\` has \`${(0,common_ecosystem/* writtenAs */.uk)(other.spec)}\`, but \`${mention.file.path}\` has \`${(0,common_ecosystem/* writtenAs */.uk)(mention.spec)}\`.`;
        return [(0,rules/* findingOn */.Vv)(other, 'warning', 'versions-disagree', message, 'Use one version in every file.')];
    });
    const stale = manifests
        .filter((other) => folders.has(folderOf(other)))
        .flatMap((mention) => staleLock(mention, head));
    return [...conflicts, ...stale].slice(0, MAX_FINDINGS);
}
function conflict(mention, other, base) {
    const { ecosystem } = base;
    const version = pinOf(mention);
    if (version === undefined || (0,common_ecosystem/* specAllows */.Mh)(ecosystem, other.spec, version) !== false)
        return false;
    if (mention.file.holdsSeveral || other.file.holdsSeveral)
        return false;
    // Each script has an environment of its own, and catalogs exist to hold several versions.
    if (mention.file.family !== other.file.family || (mention.isCatalog && other.isCatalog))
        return false;
    if (mention.marker !== other.marker && (mention.file === other.file || (mention.marker && other.marker)))
        return false;
    // An override may apply to one branch of the tree alone, and aliases let one file hold two versions.
    if (mention.file === other.file && other.file.isLockable)
        return false;
    if (folderOf(mention) === folderOf(other))
        return true;
    // Projects in other folders that went their own ways before are not this change's doing.
    const [mine, theirs] = [mention, other].map(({ file }) => base.anywhere(mention.name).filter((old) => old.file.path === file.path));
    const wereApart = mine?.length &&
        theirs?.length &&
        !mine.some((a) => theirs.some((b) => (0,common_ecosystem/* sameVersion */.r1)(ecosystem, (0,common_ecosystem/* writtenAs */.uk)(a.spec), (0,common_ecosystem/* writtenAs */.uk)(b.spec))));
    const isUntouched = theirs?.some(({ spec }) => (0,common_ecosystem/* writtenAs */.uk)(spec) === (0,common_ecosystem/* writtenAs */.uk)(other.spec));
    return other.spec.kind === 'pin' && !(wereApart && isUntouched);
}
function staleLock(mention, head) {
    if ((mention.role === 'constraint' && !mention.isCatalog) ||
        mention.spec.kind === 'source' ||
        head.isLocal(mention.name))
        return [];
    const [lock] = head.locksOver(mention.file);
    if (!lock || folderOf({ file: lock }) !== folderOf(mention) || head.lockedFor(mention))
        return [];
    const held = head.in(lock, mention.name);
    const isOverridden = head
        .in(mention.file, mention.name)
        .some(({ role, isCatalog }) => role === 'constraint' && !isCatalog);
    // Build requirements and tools' own environments are not locked.
    const belongsInLock = mention.role === 'production' && mention.file.isLockable && !mention.marker;
    if (isOverridden ||
        held.some(({ spec }) => spec.kind === 'source') ||
        (held.length === 0 && !belongsInLock) ||
        mention.marker)
        return [];
    const has = held.length > 0 ? `holds ${held.map(({ spec }) => (0,common_ecosystem/* writtenAs */.uk)(spec)).join(', ')}` : 'does not hold it';
    const message = `\`${mention.file.path}\` asks for \`${(0,common_ecosystem/* writtenAs */.uk)(mention.spec)}\`, but \`${lock.path}\` ${has}.`;
    return [(0,rules/* findingOn */.Vv)(mention, 'warning', 'lock-out-of-date', message, 'Update the lock file.')];
}

;// CONCATENATED MODULE: ./src/suites/requirements/changes/edits.ts



function editsOf(pairs, base, head, moves) {
    const { ecosystem } = head;
    return pairs.flatMap(({ before, after, isChanged, isChangedElsewhere: isInherited }) => {
        if (!after || !isChanged)
            return [];
        return head
            .allIn(after)
            .filter((mention) => !isWorkspace(mention, base, head))
            .map((mention) => {
            const own = base.in(before, mention.name);
            const isOut = own.length === 0 && moves.ships(mention);
            // A fixture or an example vouches for nothing.
            const earlier = own.length > 0
                ? own
                : base.anywhere(mention.name).filter(({ file }) => !(isOut && (0,manifest/* isSample */.RN)(file.path)));
            const twins = earlier.filter((old) => (0,common_ecosystem/* sameSpec */.sZ)(ecosystem, old.spec, mention.spec));
            const isPromoted = twins.length > 0 &&
                (isOut || (moves.isDevelopmentLenient && moves.ships(mention))) &&
                !base.anywhere(mention.name).some((old) => moves.shipped(old));
            const isBarred = own.length === 0 && moves.isDenied(mention);
            if (twins.length > 0)
                return isPromoted || isBarred
                    ? { mention, before, twins: [], old: twins[0], isKept: true }
                    : { mention, before, twins };
            const remaining = own.length > 0 ? head.in(after, mention.name) : head.anywhere(mention.name);
            const gone = earlier.filter((old) => !remaining.some(({ spec }) => (0,common_ecosystem/* sameSpec */.sZ)(ecosystem, old.spec, spec)));
            const old = predecessor(mention, gone.length > 0 ? gone : earlier, base);
            return { mention, before, twins, old, replacesOld: gone.length > 0, isInherited };
        });
    });
}
/** A manifest's request for a package of the same repository. A change cannot hide a name by claiming it. */
function isWorkspace(mention, base, head) {
    const { file, name, spec } = mention;
    if (file.isLock || spec.kind === 'source' || !head.isLocal(name))
        return false;
    const key = (one) => head.ecosystem.key(one);
    if (head.filesOver(file).some(({ workspaceNames }) => workspaceNames?.some((one) => key(one) === key(name))))
        return true;
    const locks = head.locksOver(file);
    return locks.length > 0 ? locks.every((lock) => head.in(lock, name).length === 0) : base.isLocal(name);
}
/** Of several old mentions, the one that a reader would call this one's old version. */
function predecessor(mention, candidates, { ecosystem }) {
    const version = pinOf(mention);
    const score = (old) => {
        const oldVersion = pinOf(old);
        const isBelow = version !== undefined && oldVersion !== undefined && (0,common_ecosystem/* isOlder */.tW)(ecosystem, oldVersion, version);
        const isAllowed = oldVersion !== undefined && (0,common_ecosystem/* specAllows */.Mh)(ecosystem, mention.spec, oldVersion) === true;
        const traits = [old.marker === mention.marker, old.spec.kind === mention.spec.kind, isBelow || isAllowed];
        return traits.reduce((sum, trait) => sum * 2 + Number(trait), 0);
    };
    // Among equals, the nearest: the highest of those below, or the lowest of those above.
    const isNearer = (a, b) => a !== undefined &&
        b !== undefined &&
        version !== undefined &&
        ((0,common_ecosystem/* isOlder */.tW)(ecosystem, a, version) ? (0,common_ecosystem/* isOlder */.tW)(ecosystem, b, a) : (0,common_ecosystem/* isOlder */.tW)(ecosystem, a, b));
    return candidates.reduce((best, old) => {
        if (!best || score(old) > score(best))
            return old;
        const isTied = score(old) === score(best);
        return isTied &&
            (isNearer(pinOf(old), pinOf(best)) || (pinOf(old) === pinOf(best) && old.role === mention.role))
            ? old
            : best;
    }, undefined);
}

// EXTERNAL MODULE: ./src/suites/requirements/changes/file-notes.ts
var file_notes = __webpack_require__(80936);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/scope.ts




/** Says whether a mention ships, from the roles that readers declare. When in doubt, it does. */
function scopeFinder(side) {
    const developmentByLock = new Map();
    const pulledIntoProduction = includedByProduction(side.files);
    function ships(mention) {
        const { file, role } = mention;
        if (pulledIntoProduction.has(file.path) && role !== 'constraint')
            return true;
        if (role === 'development' || (0,manifest/* isSample */.RN)(file.path))
            return false;
        if (role === 'constraint') {
            const limited = limitedBy(mention, side);
            return limited.length === 0 || limited.some(ships);
        }
        return !(file.isLock && (0,collections/* getOrCreate */.Ic)(developmentByLock, file, () => walk(file, side, ships)).has(mention));
    }
    return (mention) => (ships(mention) ? 'production' : 'development');
}
/** A file with a name for development still ships if one that ships pulls it in. */
function includedByProduction(files) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const reached = new Set(files.flatMap((file) => ((0,manifest/* isSample */.RN)(file.path) ? [] : (file.productionIncludes ?? []))));
    for (const path of reached)
        for (const included of byPath.get(path)?.includes ?? [])
            reached.add(included);
    return reached;
}
/** Only a lock file shows everything that a constraint may limit. */
function limitedBy({ file, name }, side) {
    const locks = file.isLock ? [] : side.locksOver(file);
    return locks.flatMap((lock) => side.in(lock, name)).filter(({ role }) => role !== 'constraint');
}
/** The entries that only development leads to, in a lock file that has a graph and marks none itself. */
function walk(lock, side, ships) {
    const entries = side.allIn(lock);
    const needsOf = (entry) => side.needsOf(entry);
    const needed = new Set(entries.flatMap(needsOf));
    if (needed.size === 0 || entries.some(({ role }) => role === 'development'))
        return new Set();
    const [production, development] = [new Set(), new Set()];
    for (const entry of entries) {
        const requests = side
            .requestsFor(entry)
            .filter(({ spec }) => (0,common_ecosystem/* specAllows */.Mh)(side.ecosystem, spec, pinOf(entry) ?? '') !== false);
        if (requests.length > 0)
            (requests.some(ships) ? production : development).add(entry);
        // A manifest that was not read asks for it.
        else if (entry.direct === true || !needed.has(entry))
            production.add(entry);
    }
    for (const reached of [production, development])
        for (const entry of reached)
            for (const next of needsOf(entry))
                reached.add(next);
    return new Set([...development].filter((entry) => !production.has(entry)));
}

// EXTERNAL MODULE: ./src/suites/requirements/facts/names.ts
var names = __webpack_require__(33146);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/registries.ts





const withoutSlash = (address) => address.replace(/\/+$/, '');
const indexCounts = new WeakMap();
function indexesIn(lock) {
    const count = indexCounts.get(lock) ?? new Set(lock.declarations.map(({ index }) => index)).size;
    indexCounts.set(lock, count);
    return count;
}
function originOf(mention, side) {
    const { file, name, registry, index } = mention;
    const settings = side
        .filesOver(file)
        // A script's settings and a Pipfile's hold for that family alone.
        .filter(({ family }) => family === undefined || family === file.family)
        .flatMap(({ registries = [] }) => registries);
    const isFor = ({ serves }) => Array.isArray(serves) && serves.some((pattern) => (0,names.nameMatches)(pattern, name, side.ecosystem));
    // A lock file says which index it used. If it used no other, that one is a mirror.
    const isChosen = ({ name: alias, address, serves }) => (registry !== undefined && (registry === alias || registry === address)) ||
        (file.isLock &&
            withoutSlash(index ?? '') === withoutSlash(address) &&
            (indexesIn(file) > 1 || Array.isArray(serves)));
    return {
        bound: settings.find((setting) => setting.serves !== 'all' && (isFor(setting) || isChosen(setting))),
        beside: settings.find(({ serves }) => !Array.isArray(serves))?.address,
    };
}
function describe({ name, address }) {
    return name === undefined ? `\`${(0,file_notes/* shown */.SP)(address)}\`` : `\`${(0,file_notes/* shown */.SP)(name)}\` (\`${(0,file_notes/* shown */.SP)(address)}\`)`;
}
/** Only a registry that the base had already keeps a package from the public checks. */
function withRegistry(change, mentions, base, head) {
    if (change.notAPackage)
        return change;
    const origins = mentions.map((mention) => ({
        mention,
        now: originOf(mention, head),
        before: originOf(mention, base),
    }));
    const bound = origins.find(({ now }) => now.bound);
    if (!bound?.now.bound) {
        const beside = origins.find(({ now }) => now.beside)?.now.beside;
        return { ...change, mayComeFrom: beside && `\`${(0,file_notes/* shown */.SP)(beside)}\`` };
    }
    const place = describe(bound.now.bound);
    const [rebound] = newBinding(bound.mention, base.anywhere(change.name), base, head);
    const findings = [...change.findings, ...(rebound?.findings ?? [])];
    const isSettled = !rebound && bound.before.bound?.address === bound.now.bound.address;
    return isSettled
        ? { ...change, comesFrom: place, vouchers: [] }
        : { ...change, findings, mayComeFrom: place };
}
/** A row for a package that the change itself sends to a registry of the repository's. */
function newBinding(mention, olds, base, head) {
    if (mention.registry === undefined || olds.length === 0)
        return [];
    const { bound } = originOf(mention, head);
    if (!bound || olds.some((old) => originOf(old, base).bound?.address === bound.address))
        return [];
    const version = pinOf(mention) ?? (0,file_notes/* shown */.SP)((0,common_ecosystem/* writtenAs */.uk)(mention.spec));
    const message = `It now comes from ${describe(bound)}.`;
    return [
        {
            ecosystem: head.ecosystem,
            name: mention.name,
            oldVersion: version,
            newVersion: version,
            path: mention.file.path,
            line: mention.line,
            findings: [
                (0,rules/* findingOn */.Vv)(mention, 'warning', 'index-option', message, 'Check that this source is trusted. It was not contacted.'),
            ],
            vouchers: [],
            notAPackage: 'The version did not change.',
        },
    ];
}

;// CONCATENATED MODULE: ./src/suites/requirements/changes/compare.ts












const ROLE_ORDER = ['production', 'development', 'constraint'];
/** What one ecosystem's files change. Pure: it asks no service. */
function compareSides(pairs, base, head, { homeHosts, settings, }) {
    const { ecosystem } = head;
    const sides = {
        base,
        head,
        judgeAddress: addressJudge(base, homeHosts),
        scopeOf: scopeFinder(head),
        oldScopeOf: scopeFinder(base),
    };
    const moves = {
        ships: (mention) => sides.scopeOf(mention) === 'production',
        shipped: (old) => sides.oldScopeOf(old) === 'production',
        isDevelopmentLenient: settings.development === 'warn',
        isDenied: (mention) => (0,names.denyingEntry)(settings.deny, mention.name, pinOf(mention), ecosystem) !== undefined,
    };
    const packages = (0,collections/* groupBy */.$z)(editsOf(pairs, base, head, moves), ({ mention }) => ecosystem.key(mention.name));
    const changes = [...packages.values()].flatMap((edits) => {
        const changed = edits.filter(({ twins }) => twins.length === 0).sort(byProminence);
        const groups = groupVersions(changed.map((edit) => resolve(edit, changed, head)), head);
        const bumps = groups.flatMap((group) => {
            const change = withRegistry(changeOf(group, sides), group.map(({ mention }) => mention), base, head);
            return isMereMove(change, group, head) ? [] : [change];
        });
        const kept = edits.filter(({ twins }) => twins.length > 0).flatMap((edit) => tamperingWith(edit, sides));
        const rebound = edits
            .filter(({ twins }) => twins.length > 0)
            .flatMap(({ mention, twins }) => newBinding(mention, twins, base, head));
        return mergeInto(bumps, [...kept, ...rebound]);
    });
    return [...(0,file_notes/* fileNotes */.Qb)(pairs, ecosystem), ...(0,file_notes/* patchNotes */.EE)(pairs, ecosystem), ...changes];
}
/** A move to another package manager spells a request anew, and installs what it did. */
function isMereMove(change, group, head) {
    const isFromGoneFile = ({ old, isKept }) => !isKept && old !== undefined && !head.files.some(({ path }) => path === old.file.path);
    return (change.findings.length === 0 &&
        !change.newlyShips &&
        (change.baseline ?? change.oldVersion) === (change.version ?? change.newVersion) &&
        group.every(isFromGoneFile));
}
/** The production manifest is the one to cite. */
function byProminence({ mention: a, isInherited = false }, { mention: b, isInherited: isOtherInherited = false }) {
    const depth = ({ file }) => file.path.split('/').length;
    return (Number(a.file.isLock) - Number(b.file.isLock) ||
        Number(isInherited) - Number(isOtherInherited) ||
        ROLE_ORDER.indexOf(a.role) - ROLE_ORDER.indexOf(b.role) ||
        depth(a) - depth(b));
}
function resolve(edit, siblings, head) {
    const { mention } = edit;
    if (mention.spec.kind !== 'range')
        return { ...edit, version: pinOf(mention) };
    const fits = (other) => (0,common_ecosystem/* specAllows */.Mh)(head.ecosystem, mention.spec, pinOf(other) ?? '') === true;
    const holder = head.lockedFor(mention) ?? siblings.map((sibling) => sibling.mention).find(fits);
    return {
        ...edit,
        version: holder && pinOf(holder),
        chosenBy: holder && `the version that \`${holder.file.path}\` holds`,
    };
}
function groupVersions(edits, { ecosystem }) {
    const groups = [];
    const textOf = ({ version, mention }) => version ?? (0,common_ecosystem/* writtenAs */.uk)(mention.spec);
    const isSource = ({ mention }) => mention.spec.kind === 'source';
    for (const edit of edits) {
        // A lock file spells a manifest's address in its own way, with the commit added.
        const group = groups.find(([first]) => (0,common_ecosystem/* sameVersion */.r1)(ecosystem, textOf(first), textOf(edit)) ||
            (isSource(first) &&
                isSource(edit) &&
                !first.mention.file.isLock &&
                edit.mention.file.isLock &&
                sameHost(textOf(first), textOf(edit))));
        if (group)
            group.push(edit);
        else
            groups.push([edit]);
    }
    return groups;
}
function sameHost(a, b) {
    const hostOf = (address) => /\/\/(?:[^/@]*@)?(?:codeload\.)?([^/:]+)/.exec(address)?.[1] ?? 'github.com';
    return hostOf(a) === hostOf(b);
}
function changeOf(group, { base, head, judgeAddress, scopeOf, oldScopeOf }) {
    const { ecosystem } = head;
    const [{ mention: cited, version, chosenBy }] = group;
    const mentions = group.map(({ mention }) => mention);
    const installedAs = (old) => pinOf(old.spec.kind === 'range' ? (base.lockedFor(old) ?? old) : old);
    const olds = group.flatMap(({ old }) => old ?? []);
    // Of two lock files, one may have had the new version already.
    const installed = olds.filter(installedAs);
    const old = installed.find((one) => !(0,common_ecosystem/* sameVersion */.r1)(ecosystem, installedAs(one) ?? '', version ?? '')) ??
        installed[0] ??
        olds[0];
    const oldPin = old && installedAs(old);
    const replaced = group.flatMap((edit) => edit.old && edit.replacesOld ? (installedAs(edit.old) ?? []) : []);
    const indirect = mentions.every((mention) => !head.isDirect(mention));
    const locked = mentions.flatMap((mention) => (mention.file.isLock ? [] : (head.lockedFor(mention) ?? [])));
    // A catalog or an override ships only as far as what uses it does.
    const users = mentions.filter(({ role }) => role !== 'constraint');
    const ships = [...(users.length > 0 ? users : mentions), ...locked].some((mention) => scopeOf(mention) === 'production');
    const labelOf = (pin, { spec }) => pin === undefined ? (0,file_notes/* shown */.SP)((0,common_ecosystem/* writtenAs */.uk)(spec)) : (ecosystem.shown?.(pin) ?? pin);
    const change = {
        ecosystem,
        name: cited.name,
        oldVersion: old ? labelOf(oldPin, old) : null,
        newVersion: labelOf(version, cited),
        usages: mentions.flatMap(({ usage }) => usage ?? []),
        version,
        baseline: oldPin ?? (old?.spec.kind === 'range' ? ecosystem.floor(old.spec.range) : undefined),
        range: cited.spec.kind === 'range' ? { written: cited.spec.range, chosenBy } : undefined,
        path: cited.file.path,
        line: cited.line,
        indirect: indirect || undefined,
        scope: ships ? 'production' : 'development',
        newlyShips: ships && olds.length > 0 && !base.anywhere(cited.name).some((one) => oldScopeOf(one) === 'production'),
        via: indirect ? () => head.via(cited) : undefined,
        findings: [],
        vouchers: mentions.filter((mention) => (0,digests/* digestsOf */.nw)(mention).length > 0),
    };
    if (cited.spec.kind === 'source') {
        const message = `It comes from ${cited.spec.place ? `${cited.spec.place}, as ` : ''}\`${change.newVersion}\`, not from ${ecosystem.registryName}, so nothing about it was checked.`;
        const wasPinned = cited.file.isLock && !cited.direct && oldPin !== undefined;
        const finding = (0,rules/* findingOn */.Vv)(cited, 'warning', 'direct-source', message, wasPinned
            ? 'Find out why it left the registry.'
            : 'Use a published release, or review that source by hand.');
        return {
            ...change,
            findings: [finding],
            vouchers: [],
            notAPackage: 'It does not come from a registry, and its address is never fetched.',
        };
    }
    // An old range is left behind if the new version is under its floor.
    const floor = oldPin === undefined && group.some(({ replacesOld }) => replacesOld) ? change.baseline : undefined;
    return {
        ...change,
        replaces: floor === undefined ? replaced : [floor],
        askedForBy: indirect && replaced.some((old) => (0,common_ecosystem/* isOlder */.tW)(ecosystem, version ?? '', old))
            ? changedDependant(group[0], base, head)
            : undefined,
        findings: [
            ...group.flatMap(({ mention, before }) => pinOf(mention) === undefined ? [] : judgeAddress(mention, before)),
            ...disagreements(mentions, base, head),
        ],
    };
}
function changedDependant({ mention, before }, base, head) {
    const { ecosystem } = head;
    const key = ecosystem.key(mention.name);
    return mention.file.declarations.find(({ name, spec, dependencies = [] }) => dependencies.some((needed) => ecosystem.key(needed) === key) &&
        !base.in(before, name).some((old) => (0,common_ecosystem/* sameSpec */.sZ)(ecosystem, old.spec, spec)))?.name;
}
/** An entry whose version stayed is a subject only if its download changed. */
function tamperingWith({ mention, before, twins }, { head, judgeAddress, scopeOf }) {
    const version = pinOf(mention);
    if (version === undefined)
        return [];
    const own = twins.filter(({ file }) => file === before);
    const findings = [
        ...(own.length > 0 ? (0,digests/* digestChanges */.ed)(mention, own) : []),
        ...judgeAddress(mention, before),
    ];
    const known = new Set(twins.flatMap(digests/* digestsOf */.nw));
    const files = mention.files?.filter(({ digests }) => digests.some((digest) => !known.has(digest))) ?? [];
    if (findings.length === 0 && files.length === 0)
        return [];
    return [
        {
            ecosystem: head.ecosystem,
            name: mention.name,
            oldVersion: version,
            newVersion: version,
            version,
            path: mention.file.path,
            line: mention.line,
            indirect: !head.isDirect(mention) || undefined,
            scope: scopeOf(mention),
            findings,
            vouchers: files.length > 0 && findings.length === 0 && !originOf(mention, head).bound
                ? [{ ...mention, files }]
                : [],
            notAPackage: 'The version did not change.',
        },
    ];
}
/** One version of a package is one subject, in however many files. */
function mergeInto(changes, more) {
    for (const extra of more) {
        const same = changes.find(({ ecosystem, newVersion }) => (0,common_ecosystem/* sameVersion */.r1)(ecosystem, newVersion, extra.newVersion));
        if (!same)
            changes.push(extra);
        else if (extra.scope === 'production')
            same.scope = extra.scope;
        same?.findings.push(...extra.findings);
        same?.vouchers.push(...extra.vouchers);
    }
    return changes;
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/suites/requirements/changes/tracked-file.ts
var tracked_file = __webpack_require__(55897);
;// CONCATENATED MODULE: ./src/suites/requirements/changes/snapshot.ts






/** Unchanged files show what is new and what disagrees. Only the nearest are read, to spare the API's quota. */
const MAX_UNCHANGED_FILES = 300;
const READS_AT_ONCE = 16;
/** Every tracked file that bears on the change, at the base and at the head. */
async function readSnapshot(trees, changed, tracking) {
    const changes = new Map(changed.map((file) => [file.path, file]));
    const pairs = new Map();
    const [base, head] = [readingOnce(trees.base), readingOnce(trees.head)];
    async function readAll(paths, fallback) {
        const basePath = (path) => {
            const change = changes.get(path);
            return !change || change.status === 'added' ? [] : [change.previousPath ?? path];
        };
        await Promise.all([head.prefetch?.(paths), base.prefetch?.(paths.flatMap(basePath))]);
        await (0,p_limit/* default */.A)(READS_AT_ONCE).map(paths, async (path) => {
            const format = tracking.formatOf(path) ?? fallback ?? tracking.settingsFormatOf(path);
            if (!format)
                return;
            const change = changes.get(path);
            const [oldPath] = basePath(path);
            const [after, before] = await Promise.all([
                change?.status === 'removed' ? undefined : (0,tracked_file.readTrackedFile)(head, path, format, change !== undefined),
                oldPath === undefined ? undefined : (0,tracked_file.readTrackedFile)(base, oldPath, format, false),
            ]);
            if (!change && after?.consulted.some((other) => changes.has(other))) {
                pairs.set(path, {
                    before: await (0,tracked_file.readTrackedFile)(base, path, format, false),
                    after,
                    isChanged: true,
                    isChangedElsewhere: true,
                });
                return;
            }
            // A file that comes into view by being renamed or included has never been vetted.
            const wasTracked = oldPath === path || (oldPath !== undefined && tracking.formatOf(oldPath) !== undefined);
            pairs.set(path, change
                ? { before: wasTracked ? before : undefined, after, isChanged: true }
                : { before: after, after, isChanged: false });
        });
    }
    const touched = changed.map(({ path }) => path).filter((path) => tracking.formatOf(path));
    const mayBeIncluded = changed.some(({ path }) => !tracking.formatOf(path) && tracking.mayBeIncluded(path));
    const ecosystems = new Set(changed.flatMap(({ path }) => tracking.formatOf(path)?.listing ?? tracking.consultersOf(path)));
    const isWanted = (format) => format !== undefined &&
        (ecosystems.has(format.listing) || (mayBeIncluded && format.includesFiles === true));
    await Promise.all([
        readAll(touched),
        head
            .list()
            .catch((error) => likelyNeighbours(touched, tracking, error))
            .then((paths) => {
            const unchanged = paths.filter((path) => !changes.has(path) && isWanted(tracking.formatOf(path) ?? tracking.settingsFormatOf(path)));
            return readAll(nearestTo(touched, unchanged));
        }),
    ]);
    for (const listing of tracking.listings) {
        while (listing.included) {
            const included = [...pairs.values()]
                .flatMap(({ before, after }) => [before, after])
                .flatMap((file) => (file?.listing === listing && file.includes) || []);
            const unread = [...new Set(included)].filter((path) => !pairs.has(path));
            if (unread.length === 0)
                break;
            await readAll(unread, { ...listing.included.format, listing });
        }
    }
    return withNewIncludes(pairs, tracking)
        .sort(([a], [b]) => (0,core_text/* compareText */.n6)(a, b))
        .map(([, pair]) => pair);
}
/** Many files may consult the same one. */
function readingOnce(tree) {
    const files = new Map();
    return {
        list: () => tree.list(),
        prefetch: async (paths) => tree.prefetch?.(paths),
        read: (path) => (0,collections/* getOrCreate */.Ic)(files, path, () => tree.read(path)),
    };
}
/** An untracked file counts at each end of the change only if something includes it there. */
function withNewIncludes(pairs, tracking) {
    const reach = (end) => {
        const reached = new Set([...pairs.keys()].filter((path) => tracking.formatOf(path) ?? tracking.settingsFormatOf(path)));
        for (const path of reached)
            for (const included of pairs.get(path)?.[end]?.includes ?? [])
                reached.add(included);
        return reached;
    };
    const [before, after] = [reach('before'), reach('after')];
    return [...pairs].map(([path, pair]) => [
        path,
        {
            ...pair,
            before: before.has(path) ? pair.before : undefined,
            after: after.has(path) ? pair.after : undefined,
            isChanged: pair.isChanged || before.has(path) !== after.has(path),
        },
    ]);
}
function foldersOver(paths) {
    const folders = new Set(['.']);
    for (const path of paths)
        for (let folder = external_node_path_.posix.dirname(path); !folders.has(folder); folder = external_node_path_.posix.dirname(folder))
            folders.add(folder);
    return folders;
}
/** Where a tree cannot be listed, the usual names are tried. What is missed then counts as new, never as clean. */
function likelyNeighbours(touched, { listings }, error) {
    if (!(error instanceof errors/* UsageError */.eb))
        throw error;
    const names = listings.flatMap(({ usualNames }) => usualNames);
    return [...foldersOver(touched)].flatMap((folder) => names.map((name) => external_node_path_.posix.join(folder, name)));
}
// Files beside or above a changed one come first. The rest are read only if they all fit, shallow ones first.
function nearestTo(touched, paths) {
    const folders = foldersOver(touched);
    const depthOf = (path) => (folders.has(external_node_path_.posix.dirname(path)) ? 0 : path.split('/').length);
    const sorted = paths.toSorted((a, b) => depthOf(a) - depthOf(b));
    const firstLeftOut = sorted[MAX_UNCHANGED_FILES];
    if (firstLeftOut === undefined)
        return sorted;
    return sorted.filter((path) => depthOf(path) < Math.max(1, depthOf(firstLeftOut)));
}

;// CONCATENATED MODULE: ./src/suites/requirements/changes/index.ts







const MAX_PACKAGES = 3000;
/** Reads both ends of a change and says which dependencies differ, direct ones first. */
async function findChanges(context, change, changed, tracking, settings) {
    const pairs = await readSnapshot({ base: change.base, head: context.tree }, changed, tracking);
    const found = [];
    const ownNames = new Map();
    for (const [listing, own] of (0,collections/* groupBy */.$z)(pairs, ({ before, after }) => (after ?? before)?.listing)) {
        if (!listing || !own.some(({ isChanged }) => isChanged))
            continue;
        const ecosystem = await (0,ecosystems/* loadEcosystem */.F9)(listing);
        await dropPublicSettings(own, ecosystem, context);
        const base = new Side(ecosystem, own.flatMap(({ before }) => before ?? []));
        const head = new Side(ecosystem, own.flatMap(({ after }) => after ?? []));
        const locks = own.flatMap(({ after, isChanged }) => isChanged && after?.isLock ? head.allIn(after) : []);
        const seen = (0,collections/* unique */.Am)(locks.flatMap(urlsOf).map(({ host }) => host));
        const homeHosts = seen.length > 0 ? await ecosystem.homeHosts(context, seen) : [];
        found.push(compareSides(own, base, head, { homeHosts, settings }));
        ownNames.set(listing.name, base.keys());
    }
    const keyOf = ({ ecosystem, name }) => ecosystem.key(name);
    const changes = found
        .flat()
        .sort((a, b) => Number(a.indirect ?? false) - Number(b.indirect ?? false) ||
        (0,core_text/* compareText */.n6)(keyOf(a), keyOf(b)) ||
        (0,core_text/* compareText */.n6)(a.newVersion, b.newVersion));
    return { changes, ownNames, pairs };
}
/** A setting that spells out the public registry changes nothing. */
async function dropPublicSettings(pairs, ecosystem, context) {
    for (const file of pairs.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())) {
        for (const setting of file.registries ?? []) {
            if (!URL.canParse(setting.address) ||
                !(await ecosystem.isPublicRegistry?.(new URL(setting.address), context)))
                continue;
            file.registries = file.registries?.filter((other) => other !== setting);
            file.indexOptions = file.indexOptions.filter(({ text }) => !text.endsWith(setting.address));
        }
    }
}
/** Keeps what the files alone show to be wrong, then direct packages, and names what is left out. */
function withinLimit(changes) {
    const byUrgency = changes.toSorted((a, b) => Math.sign(b.findings.length) - Math.sign(a.findings.length));
    const leftOut = new Set(byUrgency.slice(MAX_PACKAGES));
    const [first] = leftOut;
    if (!first)
        return changes;
    const message = `${leftOut.size} more packages, from ${first.name} on, were not checked: one run checks ${MAX_PACKAGES}.`;
    return [
        {
            ecosystem: first.ecosystem,
            name: 'unchecked-packages',
            oldVersion: null,
            newVersion: `${leftOut.size} more`,
            findings: [{ rule: 'too-many-changes', severity: 'error', message, remedy: 'Split the pull request.' }],
            vouchers: [],
            notAPackage: 'These packages were not checked.',
        },
        ...changes.filter((change) => !leftOut.has(change)),
    ];
}


/***/ }),

/***/ 55897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTrackedFile: () => (/* binding */ readTrackedFile)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95935);
/* harmony import */ var _ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84586);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(409);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36575);






const MAX_ENTRIES_PER_NAME = 1000;
const MAX_VERSIONS_PER_NAME = 100;
async function readTrackedFile(tree, path, format, mustExist) {
    const [{ reader }, bytes] = await Promise.all([format.load(), tree.read(path).catch(keepIfTooLarge)]);
    const file = { path, listing: format.listing, isLock: reader.isLock, consulted: [] };
    const neighbours = {
        async text(other) {
            if (!(0,_ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .staysInRepository */ ._3)('.', other))
                return null;
            file.consulted.push(other);
            const found = await tree.read(other).catch(keepIfTooLarge);
            if (found instanceof Error)
                throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it needs \`${other}\`: ${found.message}`);
            return found && textWithinLimits(found, { path: other, isLock: false });
        },
    };
    const unread = (message, line) => ({
        ...file,
        ...(0,_ecosystems_common_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .emptyManifest */ .dR)(),
        fault: { message, line },
    });
    if (bytes instanceof Error)
        return unread(bytes.message);
    if (!bytes)
        return mustExist ? unread('it is listed as changed, but is not a file that can be read') : undefined;
    try {
        return { ...file, ...withinLimits(await reader.read(textWithinLimits(bytes, file), path, neighbours)) };
    }
    catch (error) {
        if (error instanceof RangeError)
            return unread('it is nested too deeply');
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB))
            throw error;
        const isLegacy = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D)(bytes).encoding === 'windows-1252';
        return unread(`${isLegacy ? 'it is not saved as UTF-8, which may be why: ' : ''}${error.message.replace(/\.?$/, '.')}${(0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .oddCharacterOn */ .gj)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes), error.position?.line)}`, error.position?.line);
    }
}
function textWithinLimits(bytes, { path, isLock }) {
    // A manifest in TOML is read with the position of every token, which takes the most memory a byte.
    const megabytes = isLock ? 40 : /\.toml$/i.test(path) ? 1 : 5;
    if (bytes.length > megabytes * 1024 * 1024)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it is larger than the limit of ${megabytes} MB`);
    const text = (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes);
    if (text.startsWith('version https://git-lfs.'))
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB('it is stored in Git LFS, so only a pointer to it is here');
    const maxLines = isLock ? 1_000_000 : 100_000;
    if (text.split('\n', maxLines + 2).length > maxLines + 1)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it has more than the limit of ${maxLines} lines`);
    return text;
}
// A package's entries are compared with each other, so their number is bounded, however they spell its name.
function withinLimits(manifest) {
    for (const [name, entries] of (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(manifest.declarations, ({ name }) => name.toLowerCase().replace(/[-_.]+/g, '-'))) {
        const specs = new Set(entries.map(({ spec }) => (0,_ecosystems_common_ecosystem_js__WEBPACK_IMPORTED_MODULE_5__/* .writtenAs */ .uk)(spec)));
        if (entries.length > MAX_ENTRIES_PER_NAME || specs.size > MAX_VERSIONS_PER_NAME)
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .ParseError */ .mB(`it passes the limit of ${MAX_ENTRIES_PER_NAME} entries or ${MAX_VERSIONS_PER_NAME} versions for \`${name}\``, { line: entries[0]?.line ?? 1, column: 1 });
    }
    return manifest;
}
// One file past a limit must not hide the others. An outage stops the suite.
function keepIfTooLarge(error) {
    if (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ||
        (error instanceof _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .ServiceUnavailable */ .Iq && /larger than/.test(error.reason)))
        return error;
    throw error;
}


/***/ })

};
