export const id = 3940;
export const ids = [3940];
export const modules = {

/***/ 73940:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgePrLink: () => (/* binding */ judgePrLink)
});

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/services/forges/repo-ref.ts
var repo_ref = __webpack_require__(19033);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(65251);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/analysis/links/description.ts
var links_description = __webpack_require__(5222);
;// CONCATENATED MODULE: ./src/analysis/links/extract.ts




// Emphasis would eat the underscores of an address, and the stock autolinker cuts one at `...@scope`.
const markdown = (0,collections/* once */.Oo)(() => new markdown_it/* default */.A({ html: true }).disable(['emphasis', 'strikethrough']));
const BARE_URL = /(?<![\w./@-])(?:https?:\/\/|(?:[a-z\d-]{1,63}\.){1,4}[a-z]{2,10}\/)[^\s<>"`|\]\\]+/gi;
/** `owner/name@v1...v2`, `owner/name@v2 (release)` and `owner/name#12`, as GitHub shortens its own addresses. */
const SHORTHAND = /(?<![\w./@:%=-])([\w-]+\/[\w.-]+)(?:@([^\s<>"`|()]+)( \(release\))?|#(\d+))/g;
const HTML_TAG = /(<\/?[a-z][^<>]*>)/i;
const HREF = /^<a\s(?:[^<>]*?\s)?href\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;
let last;
/** Every package of a pull request asks about the same description, so the last answer is kept. */
function linksIn(description) {
    if (last?.description !== description)
        last = { description, links: readLinks(description) };
    return last.links;
}
function readLinks(description) {
    const visible = (0,links_description/* visibleText */.Q)(description);
    const all = [...new Set(addressesIn(visible))].flatMap((url) => {
        const address = (0,repo_ref/* parseAddress */.or)(url);
        return address ? [{ ...address, url }] : [];
    });
    const ownerOf = (host, [owner = '']) => `${host}/${plain(owner)}`;
    const byOwner = (0,collections/* groupBy */.$z)(all, ({ host, segments }) => ownerOf(host, segments));
    return {
        all,
        under: (host, prefix) => (byOwner.get(ownerOf(host, prefix)) ?? []).filter(({ segments }) => prefix.every((segment, index) => plain(segment) === plain(segments[index] ?? ''))),
        truncated: (0,links_description/* wasTruncated */.y)(visible),
    };
}
function plain(segment) {
    return segment.toLowerCase().replace(/\.git$/, '');
}
/** The target of a link counts, and its text does not: the two may differ. */
function* addressesIn(visible) {
    for (const block of markdown().parse(visible, {})) {
        let inLink = false;
        for (const token of block.children ?? [block]) {
            if (token.type === 'link_open')
                yield String(token.attrGet('href') ?? '');
            if (token.type.startsWith('link_'))
                inLink = token.type === 'link_open';
            else if (token.type.startsWith('html_')) {
                for (const piece of token.content.split(HTML_TAG)) {
                    const href = HREF.exec(piece)?.slice(1).join('');
                    if (href)
                        yield markdown().utils.unescapeAll(href);
                    if (/^<\/?a[\s>]/i.test(piece))
                        inLink = href !== undefined;
                    else if (!inLink && !HTML_TAG.test(piece))
                        yield* addressesInText(piece);
                }
            }
            else if (!inLink && token.type !== 'image')
                yield* addressesInText(token.content);
        }
    }
}
function* addressesInText(text) {
    for (const [url] of text.matchAll(BARE_URL))
        yield withoutPunctuation(url);
    for (const [, path, ref, release, issue] of text.matchAll(SHORTHAND)) {
        const page = issue ? 'issues' : release ? 'releases/tag' : ref?.includes('..') ? 'compare' : 'commit';
        // `name/sub@1.2.0` alone is more often a package or an action than a link.
        if (page !== 'commit' || /^[\da-f]{7,40}\b/.test(ref ?? ''))
            yield withoutPunctuation(`https://github.com/${path}/${page}/${issue ?? ref}`);
    }
}
/** Drops what belongs to the sentence around an address. */
function withoutPunctuation(url) {
    const body = url.includes('(') ? url : (url.split(')', 1)[0] ?? '');
    let end = body.length;
    while (/[.,:;!?*_~'’”»…。，）]/.test(body.charAt(end - 1)))
        end--;
    return body.slice(0, end);
}

// EXTERNAL MODULE: ./src/analysis/links/pages.ts
var pages = __webpack_require__(89488);
// EXTERNAL MODULE: ./src/analysis/links/tags.ts
var tags = __webpack_require__(67671);
;// CONCATENATED MODULE: ./src/analysis/links/judge.ts





const ENOUGH = 2;
const MAX_SHOWN_LENGTH = 200;
/** Folders that hold one folder for each package of a monorepo. */
const PACKAGE_FOLDERS = /^(packages|libs|plugins|clients|crates|providers)$/;
function judgePrLink(facts) {
    const links = linksIn(facts.description);
    const inside = facts.repositories.flatMap((repository) => links.under(repository.host, repository.path.split('/')).map((link) => ({ link, repository })));
    if (facts.oldVersion === null) {
        const [first] = inside;
        return first
            ? { status: 'pass', details: `The description links its repository, ${show(first.repository.url)}.` }
            : missing(facts, links);
    }
    const [best] = [
        ...inside.map(({ link, repository }) => ({ link, ...rate((0,pages/* pageOf */.ZZ)(link, repository), facts) })),
        ...declaredChangelogs(facts, links).map((link) => ({ link, score: ENOUGH, shows: 'the changelog' })),
    ].sort((a, b) => b.score - a.score);
    if (!best)
        return missing(facts, links);
    const seen = `The description links ${best.shows}`;
    if (best.score >= ENOUGH)
        return { status: 'pass', details: `${seen}: ${show(best.link.url)}.` };
    return problem('warn', 'link-imprecise', `${seen} (${show(best.link.url)}), not the changes of this bump.`, facts);
}
function rate(page, facts) {
    const isOld = (tag) => tag === facts.tags?.old || isTagOf(tag, facts.oldVersion, facts);
    const isNew = (tag) => tag === facts.tags?.new || isTagOf(tag, facts.newVersion, facts);
    switch (page.kind) {
        case 'compare': {
            // A range does not say which version was in use, so any start will do.
            const fits = isNew(page.to) && (isRange(facts.oldVersion) ? !isNew(page.from) : isOld(page.from));
            return fits
                ? { score: 4, shows: 'the comparison of the two versions' }
                : { score: 1, shows: `a comparison of ${show(page.from)} with ${show(page.to)}` };
        }
        case 'release':
            return isNew(page.tag)
                ? { score: 3, shows: "the new version's release" }
                : { score: 1, shows: `the release ${show(page.tag)}` };
        case 'releases':
            return { score: ENOUGH, shows: 'the list of releases' };
        case 'changelog':
            if (page.location.slice(0, 2).some(isOld) && !page.location.some(isNew))
                return { score: 1, shows: 'the changelog as it was at the old version' };
            return belongsToSibling(page.location, facts)
                ? { score: 1, shows: "another package's changelog" }
                : { score: ENOUGH, shows: 'the changelog' };
        case 'other':
            return { score: 0, shows: 'the repository' };
    }
}
function isRange(version) {
    return /[<>~^*|, ]|!=|\.x\b|^$/.test(version ?? '');
}
function isTagOf(tag, version, { name, sameVersion }) {
    const written = version ?? '';
    const versions = isRange(written) ? (written.match(/(?<!<\s?|!=|[\w.])\d[\w.+-]*/g) ?? []) : [written];
    return (!tag.includes(':') &&
        versions.some((one) => (0,tags/* tagNamesVersion */.nw)(tag, name, one.replace(/^=+/, ''), sameVersion)));
}
function belongsToSibling(location, { name, repositories }) {
    const folder = location.at(-1) ?? '';
    const isDeclared = repositories.some(({ subpath }) => subpath?.split('/').includes(folder));
    return PACKAGE_FOLDERS.test(location.at(-2) ?? '') && !isDeclared && !(0,tags/* labelFits */.DJ)(folder, name);
}
/** Links to the changelog that the package's metadata names, which may lie outside the repository. */
function declaredChangelogs({ changelogUrls, repositories }, links) {
    return changelogUrls.flatMap((url) => {
        const address = (0,repo_ref/* parseAddress */.or)(url);
        if (!address)
            return [];
        const { host, segments } = address;
        const page = pageKey(segments);
        // Where the changelog is a section of the home page, only a link to a section can mean it.
        const isHome = page === '' || repositories.some(({ path }) => path.toLowerCase() === page);
        return links
            .under(host, segments.slice(0, 1))
            .filter((link) => `${pageKey(link.segments)}/`.startsWith(`${page}/`))
            .filter((link) => !isHome || (pageKey(link.segments) === page && (page === '' || link.url.includes('#'))))
            .filter((link) => isHome ||
            !repositories.some((ref) => links.under(ref.host, ref.path.split('/')).includes(link)) ||
            pageKey(link.segments) === page);
    });
}
/** Documentation sites serve one page under several addresses. */
function pageKey(segments) {
    return segments
        .join('/')
        .toLowerCase()
        .replace(/^(\w\w)\/(stable|latest|v?\d[\w.]*)\//, '$1/')
        .replace(/(\/index)?\.html?$/, '');
}
function missing(facts, links) {
    const repository = facts.repositories.at(-1);
    if (!repository) {
        const message = 'The package declares no source repository, so no link in the description can be checked.';
        return problem('fail', 'link-missing', message, facts);
    }
    const absent = `The description has no link into ${show(repository.url)}`;
    if (links.truncated)
        return problem('warn', 'link-missing', `${absent}, but the bot that wrote it had to cut it short.`, facts);
    const near = nearMiss(links.all, repository, facts.name);
    return problem('fail', 'link-missing', near ? `${absent}; ${show(near.url)} leads elsewhere.` : `${absent}.`, facts);
}
/** A fork, a namesake on another host, a repository with a like name, or the package's page on its index. */
function nearMiss(links, { path }, name) {
    const [project, short] = [path, name].map((text) => text.toLowerCase().split('/').at(-1) ?? '');
    const isAlike = (segment) => [project, short].some((word = '') => segment === word || segment.startsWith(`${word}-`) || word.startsWith(`${segment}-`));
    return links.find(({ segments }) => segments.slice(0, 3).some((segment) => isAlike(segment.toLowerCase())));
}
/** The link to paste. Without the real tags, it is the one that needs no guess. */
function wantedLink({ repositories, changelogUrls, oldVersion, tags }) {
    const repository = repositories.at(-1);
    if (oldVersion === null)
        return repository?.url;
    const changelog = changelogUrls.find((url) => /^https?:\/\//.test(url));
    if (!repository)
        return changelog;
    if (tags?.old && tags.new)
        return (0,pages/* compareUrl */.XH)(repository, tags.old, tags.new);
    return (tags?.new && (0,pages/* releaseUrl */.XA)(repository, tags.new)) ?? changelog;
}
function problem(status, rule, message, facts) {
    const url = wantedLink(facts) ?? guessedLink(facts);
    const remedy = url && `Add ${show(url)} to the description.`;
    const severity = status === 'fail' ? 'error' : 'warning';
    return {
        status,
        details: remedy ? `${message} ${remedy}` : message,
        findings: [
            { rule, severity, message, gist: 'is not linked in the description', ...(url && { remedy, url }) },
        ],
    };
}
function guessedLink({ repositories, oldVersion, newVersion }) {
    const repository = repositories.at(-1);
    if (!repository || oldVersion === null)
        return undefined;
    return isRange(oldVersion) || isRange(newVersion)
        ? `${repository.url}${repository.forge === 'gitlab' ? '/-' : ''}/releases`
        : (0,pages/* compareUrl */.XH)(repository, `v${oldVersion}`, `v${newVersion}`);
}
function show(text) {
    return `\`${(0,core_text/* truncate */.xv)((0,core_text/* redactUrls */.sK)(text), MAX_SHOWN_LENGTH).replaceAll('`', '%60')}\``;
}


/***/ }),

/***/ 89488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XA: () => (/* binding */ releaseUrl),
/* harmony export */   XH: () => (/* binding */ compareUrl),
/* harmony export */   ZZ: () => (/* binding */ pageOf)
/* harmony export */ });
const CHANGELOG_NAME = /^(?:[\w.]+[-_.])?(change[-_ ]?logs?|changes|history|news|release[-_ ]?notes?|relnotes|releases|what[-_ ]?s[-_ ]?new)(?:[-_.][\w.-]*)?$/i;
const DOCUMENT = /^[^.]*$|\.(md|mdx|markdown|rst|txt|adoc|asciidoc|org|html?|ya?ml|\d+)$/i;
const FILE_VIEW = /^(blob|tree|src|raw|wikis?)$/;
function pageOf(link, repository) {
    const inside = link.segments.slice(repository.path.split('/').length);
    const [view = '', ...rest] = inside[0] === '-' || inside[0] === 'branches' ? inside.slice(1) : inside;
    if (view === 'compare')
        return comparison(rest.join('/'), link, repository);
    if (view === 'releases' && rest.length === 0)
        return { kind: 'releases' };
    if (['releases', 'tags', 'refs'].includes(view) && rest.length > 0)
        return { kind: 'release', tag: (rest[0] === 'tag' ? rest.slice(1) : rest).join('/') };
    const isChangelog = FILE_VIEW.test(view) && namesChangelog(view.startsWith('wiki') ? rest : rest.slice(1));
    return isChangelog || (FILE_VIEW.test(view || 'blob') && namesChangelog([link.url.split('#')[1] ?? '']))
        ? { kind: 'changelog', location: rest.slice(0, -1) }
        : { kind: 'other' };
}
/** `CHANGELOG.md`, or a document in a folder such as `docs/release-notes/`. */
function namesChangelog(path) {
    const [file = '', folder = ''] = path.toReversed();
    return DOCUMENT.test(file) && [file, folder].some((name) => CHANGELOG_NAME.test(name));
}
function comparison(range, { query }, repository) {
    const ends = range
        .replace(/\.(diff|patch)$/, '')
        .split(/\.{2,3}|\r/)
        .map((end) => withoutOwner(end, repository));
    // Bitbucket names the newer end first.
    const [from = query.get('from'), to = query.get('to')] = ends.length !== 2 ? [] : repository.forge === 'bitbucket' ? ends.toReversed() : ends;
    return from && to ? { kind: 'compare', from, to } : { kind: 'other' };
}
/** GitHub lets either end be `owner:tag` or `owner:name:tag`. Another owner's is a fork's, and stays as it is. */
function withoutOwner(end, { path }) {
    const parts = end.split(':');
    return parts[0]?.toLowerCase() === path.split('/')[0]?.toLowerCase() ? (parts.at(-1) ?? end) : end;
}
function compareUrl({ forge, url }, from, to) {
    const [old, next] = [encodeTag(from), encodeTag(to)];
    if (forge === 'bitbucket')
        return `${url}/branches/compare/${next}%0D${old}`;
    return `${url}${forge === 'gitlab' ? '/-' : ''}/compare/${old}...${next}`;
}
/** Undefined on a forge that has no page for a release. */
function releaseUrl({ forge, host, url }, tag) {
    if (forge === 'bitbucket')
        return undefined;
    const page = forge === 'gitlab' ? '-/tags' : host === 'git.sr.ht' ? 'refs' : 'releases/tag';
    return `${url}/${page}/${encodeTag(tag)}`;
}
function encodeTag(tag) {
    return encodeURIComponent(tag).replaceAll('%2F', '/').replaceAll('%40', '@');
}


/***/ }),

/***/ 67671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DJ: () => (/* binding */ labelFits),
/* harmony export */   OK: () => (/* binding */ likelyTags),
/* harmony export */   Zc: () => (/* binding */ ownTag),
/* harmony export */   nw: () => (/* binding */ tagNamesVersion)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75478);

const MAX_TAG_LENGTH = 250;
/** Words in a tag that name no package. */
const NEUTRAL_WORD = /^(v|ver|version|versions|r|rel|release|releases|released|tag|tags|refs|stable|final|ga|upstream|py|python|pypi|js|javascript|ts|typescript|node|npm|pkg|package|packages|lib|libs)$/;
function namingWords(text) {
    return text
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .filter((word) => word !== '' && !NEUTRAL_WORD.test(word));
}
/** A monorepo's tags carry the package's name, the end of it (`mqtt` for `shed-mqtt`), or its folder. */
function labelFits(label, packageName) {
    const name = namingWords(packageName);
    const endings = name.map((_, start) => name.slice(start).join(''));
    const bare = (text) => text.replace(/^(python|py|node)/, '');
    const isName = (text) => endings.some((ending) => bare(ending) === bare(text));
    const whole = namingWords(label).join('');
    if (whole === '' || isName(whole) || isName(whole.replace(/v$/, '')))
        return true;
    const folder = label.split('/').findLast((part) => namingWords(part).length > 0) ?? '';
    return !label.startsWith('@') && isName(namingWords(folder).join(''));
}
/** Whether `tag` is the tag of this version of this package, and not of a sibling in the same repository. */
function tagNamesVersion(tag, packageName, version, sameVersion) {
    if (tag.length > MAX_TAG_LENGTH)
        return false;
    const isVersion = (text) => text === version ||
        sameVersion(text, version) ||
        // `rel_2_0_30`, from the days when a tag could hold no dot.
        (!text.includes('.') && sameVersion(text.replace(/[_-](?=\d)/g, '.'), version));
    return [...tag.matchAll(/(?<!\d\.?)\d/g)].some(({ index }) => {
        if (!labelFits(tag.slice(0, index), packageName))
            return false;
        const rest = tag.slice(index);
        const [, number = '', suffix] = /^([\d.]*\d)[-_+./@]([a-z].*)$/i.exec(rest) ?? [];
        return isVersion(rest) || (suffix !== undefined && labelFits(suffix, packageName) && isVersion(number));
    });
}
/** The names that the tag of a version most often has, likeliest first. */
function likelyTags(packageName, version) {
    const names = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([packageName, packageName.replace(/^@[^/]*\//, '')]);
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([
        `v${version}`,
        version,
        ...names.flatMap((name) => ['@', '-v', '-', '==', '/v', '_'].map((joint) => name + joint + version)),
        `release-${version}`,
        `V${version}`,
        `rel_${version.replaceAll('.', '_')}`,
    ]);
}
/** Of the tags of one version: in a monorepo the one that names the package, and otherwise the plainest. */
function ownTag(tags, packageName) {
    const words = new Set(namingWords(packageName));
    const named = ({ name }) => namingWords(name).filter((word) => words.has(word) && /\D/.test(word)).length;
    return tags.toSorted((a, b) => named(b) - named(a) || a.name.length - b.name.length)[0];
}


/***/ }),

/***/ 19033:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zj: () => (/* binding */ sameRepo),
/* harmony export */   fH: () => (/* binding */ parseRepoUrl),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   zM: () => (/* binding */ parseRepoShorthand)
/* harmony export */ });
const MAX_URL_LENGTH = 2000;
const HOST_ALIASES = new Map([
    ['redirect.github.com', 'github.com'],
    ['togithub.com', 'github.com'],
    ['github-redirect.dependabot.com', 'github.com'],
    ['codeload.github.com', 'github.com'],
    ['ssh.github.com', 'github.com'],
    ['bitbucket.com', 'bitbucket.org'],
]);
const FORGE_HOSTS = [
    [/^github\.com$/, 'github'],
    [/^codeberg\.org$/, 'codeberg'],
    [/^bitbucket\.org$/, 'bitbucket'],
    [/^gitlab[.-]/, 'gitlab'],
    [/^(salsa\.debian\.org|invent\.kde\.org|framagit\.org|foss\.heptapod\.net|0xacab\.org)$/, 'gitlab'],
];
/** Hosts that serve documentation, packages, badges or donations. */
const NEVER_A_REPOSITORY = [
    /\.(github|gitlab|bitbucket|gitbook)\.io$|\.codeberg\.page$|\.(github|gitlab)\.com$/,
    /(^|\.)(readthedocs|rtfd|pythonhosted|pypi|npmjs|yarnpkg|shields|codecov|coveralls|travis-ci)\.\w+$/,
    /(^|\.)(patreon|opencollective|ko-fi|buymeacoffee|liberapay|paypal|tidelift)\.\w+$/,
    /^(twitter\.com|x\.com|discord\.(gg|com)|gitter\.im|matrix\.to|t\.me|(pypi|packages)\.python\.org)$/,
    /^(docs?|documentation|wiki)\./,
];
/** First parts of a path that belong to the site, not to an owner. */
const SITE_PAGES = {
    github: /^(sponsors|orgs|users|apps|marketplace|topics|collections|features|settings|enterprises|advisories|user-attachments|about|login)$/i,
    gitlab: /^(groups|users|explore|dashboard|help|-)$/i,
    codeberg: /^(org|user|explore)$/i,
    bitbucket: /^(account|product|dashboard)$/i,
    other: /^(docs?|documentation|sponsors?|donate)$/i,
};
/** Where a project's path ends, on forges whose paths can have any length. */
const PROJECT_PAGE = /^(-|tree|blob|src|raw|commits?|compare|tags|releases|issues|merge_requests|pulls|wikis?|archive|refs|log)$/;
/** Reads any spelling of an address: `git+https:`, `ssh:`, `git@host:path`, or no scheme. */
function parseAddress(text) {
    if (text.length > MAX_URL_LENGTH)
        return null;
    const written = text.trim().replace(/^(scm:)?(git|hg)[+:](?=\w+[:@])/i, '');
    const [, scheme, user, rest = ''] = /^(?:(https?|ssh|git):\/\/|\/\/)?([^/@\s]+@)?(\S+)$/i.exec(written) ?? [];
    if (!scheme && user?.includes(':'))
        return null;
    const isWeb = scheme ? /^http/i.test(scheme) : !user;
    // Outside the web, a port says nothing about the site, and a colon may stand for the first slash.
    const location = rest.replace(isWeb ? /^([^/:]+):(?!\d+(\/|$))/ : /^([^/:]+):(\d+\/)?/, '$1/');
    if (!URL.canParse(`https://${location}`))
        return null;
    const url = new URL(`https://${location}`);
    if (!url.hostname.includes('.'))
        return null;
    const host = url.host.replace(/^www\./, '');
    const segments = url.pathname.split('/').filter(Boolean).map(decodeSegment);
    if (host === 'raw.githubusercontent.com')
        return { host: 'github.com', segments: segments.toSpliced(2, 0, 'raw'), query: url.searchParams };
    return { host: HOST_ALIASES.get(host) ?? host, segments, query: url.searchParams };
}
function decodeSegment(segment) {
    try {
        return decodeURIComponent(segment);
    }
    catch {
        return segment;
    }
}
/** The repository that an address lies in. Null for a profile, a sponsors page, documentation and the like. */
function parseRepoUrl(text) {
    const address = parseAddress(text);
    if (!address || NEVER_A_REPOSITORY.some((pattern) => pattern.test(address.host)))
        return null;
    const { host, segments } = address;
    const forge = FORGE_HOSTS.find(([pattern]) => pattern.test(host))?.[1] ?? (segments.includes('-') ? 'gitlab' : 'other');
    const length = projectLength(forge, segments);
    const names = segments.slice(0, length);
    if (names.length < (forge === 'other' ? 1 : 2) || SITE_PAGES[forge]?.test(names[0] ?? ''))
        return null;
    // pip writes a ref after the name: `name.git@v1.0`.
    const path = names.join('/').replace(/(\.git)?(@[^@]*)?$/i, '');
    if (!path.split('/').every((name) => /^(?!\.+$)[\w.~+-]+$/.test(name)))
        return null;
    const subpath = folderOf(segments.slice(length));
    return { forge, host, path, url: `https://${host}/${path}`, ...(subpath && { subpath }) };
}
function projectLength(forge, segments) {
    if (forge !== 'gitlab' && forge !== 'other')
        return 2;
    if (segments.includes('-'))
        return segments.indexOf('-');
    const end = segments.findIndex((segment, index) => index >= 2 && PROJECT_PAGE.test(segment));
    return end < 0 ? segments.length : end;
}
function folderOf(page) {
    const folder = /^(?:-\/)?(?:tree|src(?:\/(?:branch|tag|commit))?)\/[^/]+(?:\/(.+))?$/.exec(page.join('/'));
    return folder?.[1];
}
const SHORTHAND_HOSTS = {
    github: 'github.com',
    gitlab: 'gitlab.com',
    bitbucket: 'bitbucket.org',
};
/** npm's `owner/name`, `github:owner/name`, `gitlab:…` and `bitbucket:…`. Null for anything else. */
function parseRepoShorthand(text) {
    const [, forge = 'github', path] = /^(?:(github|gitlab|bitbucket):)?([\w-]+(?:\/[\w.-]+)+)\/?(?:#.*)?$/.exec(text.trim()) ?? [];
    return path ? parseRepoUrl(`https://${SHORTHAND_HOSTS[forge]}/${path}`) : null;
}
function sameRepo(a, b) {
    return a.host === b.host && a.path.toLowerCase() === b.path.toLowerCase();
}


/***/ })

};
