export const id = 4663;
export const ids = [4663];
export const modules = {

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

/***/ 12301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  osvFor: () => (/* binding */ osvFor)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/batch.ts
var batch = __webpack_require__(62140);
;// CONCATENATED MODULE: ./src/services/cvss.ts
/** The base score of a CVSS 3 or 4 vector; null for any other text. */
async function cvssScore(vector) {
    if (!/^CVSS:[34]\./.test(vector))
        return null;
    const loaded = await __webpack_require__.e(/* import() */ 4353).then(__webpack_require__.t.bind(__webpack_require__, 44353, 23));
    // Node gives a CommonJS module as `default`, and the bundle gives it as it is.
    const { fromVector } = loaded.default ?? loaded;
    try {
        const parsed = fromVector(vector);
        return parsed?.isBaseFullyDefined() ? (parsed.calculateScores().base ?? null) : null;
    }
    catch {
        return null;
    }
}
function severityOfScore(score) {
    return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'moderate' : 'low';
}

// EXTERNAL MODULE: ./src/services/http/client.ts + 3 modules
var client = __webpack_require__(61145);
// EXTERNAL MODULE: ./src/services/http/service.ts
var service = __webpack_require__(65454);
// EXTERNAL MODULE: ./src/services/advisories.ts
var advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/services/replies.ts
var replies = __webpack_require__(97280);
;// CONCATENATED MODULE: ./src/services/osv.ts










const batchReply = schemas/* object */.Ikc({
    results: schemas/* array */.YOg(schemas/* object */.Ikc({ vulns: schemas/* array */.YOg(schemas/* object */.Ikc({ id: schemas/* string */.YjP() })).optional(), next_page_token: replies/* optionalText */.mR })),
});
const record = schemas/* object */.Ikc({
    id: schemas/* string */.YjP(),
    aliases: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
    summary: replies/* optionalText */.mR,
    details: replies/* optionalText */.mR,
    withdrawn: replies/* optionalText */.mR,
    severity: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({ score: schemas/* string */.YjP() })),
    database_specific: schemas/* object */.Ikc({ severity: replies/* optionalText */.mR }).catch({ severity: '' }),
    affected: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({
        package: schemas/* object */.Ikc({ name: schemas/* string */.YjP(), ecosystem: schemas/* string */.YjP().optional().catch(undefined) }),
        versions: (0,replies/* lenientList */.mi)(schemas/* string */.YjP()),
        ranges: (0,replies/* lenientList */.mi)(schemas/* object */.Ikc({ type: replies/* optionalText */.mR, events: (0,replies/* lenientList */.mi)(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP())) })),
    })),
});
const MAX_QUERIES = 1000;
const MAX_PAGES = 20;
/** OSV works on a batch for up to 35 seconds before it answers with page tokens. */
const BATCH_TIMEOUT_MS = 40_000;
class Osv {
    #http;
    #service;
    #ids = new Map();
    #records = new Map();
    #page = (0,batch/* batched */.Q)(MAX_QUERIES, async (queries) => {
        const reply = await this.#http.json(this.#service, '/v1/querybatch', {
            body: { queries },
            answers: [],
            timeoutMs: BATCH_TIMEOUT_MS,
        });
        const { results } = (0,replies/* shaped */.e9)(this.#service, batchReply, reply.data);
        if (results.length !== queries.length)
            throw new errors/* ServiceUnavailable */.Iq('OSV', 'it left queries unanswered', true);
        return results;
    });
    constructor(context) {
        this.#http = (0,client.httpFor)(context);
        const base = (0,service.baseFrom)(context.env, 'PREVET_OSV_URL') ?? 'https://api.osv.dev';
        this.#service = { name: 'OSV', base, essential: true, concurrency: 24 };
    }
    /** The advisories that affect one version. `version` must be valid: a bad one spoils its whole batch. */
    async advisories(ecosystem, name, version) {
        const spell = (text) => ecosystem.spell?.(text) ?? text;
        const compare = ecosystem.compare?.bind(ecosystem);
        const query = {
            package: { name: spell(name), ecosystem: ecosystem.name },
            version: compare ? undefined : version,
        };
        const isOwn = ({ package: other }) => spell(other.name).toLowerCase() === query.package.name.toLowerCase() &&
            (other.ecosystem ?? ecosystem.name).split(':')[0] === ecosystem.name;
        const ids = await (0,collections/* getOrCreate */.Ic)(this.#ids, JSON.stringify(query), () => this.#allPages(query));
        const records = await Promise.all(ids.map((id) => this.#record(id)));
        return Promise.all(records
            .map((entry) => ({ ...entry, affected: entry.affected.filter(isOwn) }))
            .filter(({ affected }) => !compare || affected.some((one) => affects(one, version, compare)))
            .map(advisoryOf));
    }
    async #allPages(query) {
        const ids = [];
        let token;
        for (let page = 0; page < MAX_PAGES; page++) {
            const result = await this.#page({ ...query, page_token: token });
            ids.push(...(result.vulns ?? []).map(({ id }) => id));
            token = result.next_page_token;
            if (!token)
                return (0,collections/* unique */.Am)(ids);
        }
        throw new errors/* ServiceUnavailable */.Iq('OSV', `its answer has more than ${MAX_PAGES} pages`, true);
    }
    #record(id) {
        return (0,collections/* getOrCreate */.Ic)(this.#records, id, async () => {
            const reply = await this.#http.json(this.#service, `/v1/vulns/${encodeURIComponent(id)}`);
            // The query has shown that it applies, even if its text is gone.
            return (0,replies/* shaped */.e9)(this.#service, record, reply.status === 404 ? { id } : reply.data);
        });
    }
}
/** The evaluation that OSV's schema describes: of the events at or under a version, the highest decides. */
function affects({ versions, ranges }, version, compare) {
    const isInRange = ({ events }) => {
        const passed = events
            .flatMap((event) => Object.entries(event))
            .filter(([kind, bound]) => kind === 'last_affected'
            ? compare(bound, version) < 0
            : kind !== 'limit' && compare(bound, version) <= 0)
            .sort(([kindA, a], [kindB, b]) => compare(a, b) || Number(kindA === 'last_affected') - Number(kindB === 'last_affected'));
        return passed.at(-1)?.[0] === 'introduced';
    };
    return (versions.some((listed) => compare(listed, version) === 0) ||
        ranges.filter(({ type }) => type !== 'GIT').some(isInRange));
}
async function advisoryOf(entry) {
    const ranges = entry.affected.flatMap((affected) => affected.ranges.filter((range) => range.type !== 'GIT'));
    return {
        id: entry.id,
        aliases: entry.aliases,
        summary: entry.summary || entry.details.slice(0, 200),
        severity: await severityOf(entry),
        fixedIn: ranges.flatMap((range) => range.events.flatMap((event) => event.fixed ?? [])),
        withdrawn: entry.withdrawn !== '',
        url: `https://osv.dev/vulnerability/${encodeURIComponent(entry.id)}`,
    };
}
async function severityOf(entry) {
    const word = entry.database_specific.severity.toLowerCase().replace('medium', 'moderate');
    const named = advisories/* SEVERITIES */.oC.find((name) => name === word);
    if (named)
        return named;
    const scores = (await Promise.all(entry.severity.map(({ score }) => cvssScore(score)))).filter((score) => score !== null);
    return scores.length > 0 ? severityOfScore(Math.max(...scores)) : null;
}
const osvFor = (0,context/* perRun */.t)((context) => new Osv(context));


/***/ }),

/***/ 44663:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ Dependency)
});

// UNUSED EXPORTS: MAX_TREES

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/services/forges/index.ts + 7 modules
var forges = __webpack_require__(24547);
// EXTERNAL MODULE: ./src/services/osv.ts + 1 modules
var services_osv = __webpack_require__(12301);
// EXTERNAL MODULE: ./src/services/advisories.ts
var advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/ecosystems/common/ecosystem.ts
var ecosystem = __webpack_require__(95935);
// EXTERNAL MODULE: ./src/analysis/links/tags.ts
var links_tags = __webpack_require__(67671);
// EXTERNAL MODULE: ./src/suites/requirements/facts/names.ts
var names = __webpack_require__(33146);
;// CONCATENATED MODULE: ./src/suites/requirements/facts/provenance.ts

const GITHUB_ISSUER = /^https:\/\/token\.actions\.githubusercontent\.com(\/[\w-]+)?$/;
const WORST_FIRST = ['invalid', 'verified', 'unverifiable'];
async function provenanceOf(release, files, ecosystem, context) {
    const rules = ecosystem.attestations;
    if (!rules)
        return [];
    const registry = await ecosystem.registry(context);
    return Promise.all(files.map(async (file) => {
        const { fileName } = file;
        const attestations = (await registry.attestations?.(release, file)) ?? [];
        if (attestations.length === 0)
            return { fileName, state: 'none' };
        const { trustMaterialFor, verifyBundle } = await Promise.all(/* import() */[__webpack_require__.e(1168), __webpack_require__.e(577)]).then(__webpack_require__.bind(__webpack_require__, 20577));
        const trust = await trustMaterialFor(context);
        const results = attestations.map(({ bundle, claimed }) => {
            const result = verifyBundle(bundle, trust);
            if (result.state === 'invalid')
                return { fileName, ...result };
            const fault = result.statement && subjectFault(result.statement, release, file, rules);
            if (fault)
                return { fileName, state: 'invalid', reason: fault };
            if (result.state === 'unverifiable')
                return { fileName, state: result.state, reason: result.reason };
            if (!rules.isKnownPredicate(result.statement))
                return {
                    fileName,
                    state: 'unverifiable',
                    reason: 'it is of a kind that says nothing about publishing',
                };
            return { fileName, state: 'verified', publisher: publisherOf(result.signer, claimed, context) };
        });
        return results.reduce((a, b) => (WORST_FIRST.indexOf(b.state) < WORST_FIRST.indexOf(a.state) ? b : a));
    }));
}
function publishersIn(files) {
    return files.flatMap((file) => (file.state === 'verified' ? [file.publisher] : []));
}
function subjectFault({ subject: subjects }, release, file, rules) {
    const [subject] = subjects;
    if (!subject || subjects.length > 1)
        return 'it is not about exactly one file';
    const signed = Object.entries(subject.digest).map(([algorithm, hex]) => `${algorithm}:${hex}`.toLowerCase());
    if (!signed.some((digest) => /^sha(256|384|512):/.test(digest) && file.digests.includes(digest)))
        return "the digest that it signs is not the file's";
    return rules.subjectFits(subject.name, release, file) ? undefined : `it is about \`${subject.name}\``;
}
function publisherOf(signer, claimed, { env }) {
    const ref = signer.repository === undefined ? null : (0,forges/* repositoryAt */.u)(signer.repository, env);
    const isGitHub = GITHUB_ISSUER.test(signer.issuer) && ref?.forge === 'github';
    const isGitLab = ref !== null && signer.repository?.startsWith(`${signer.issuer}/`) === true && !isGitHub;
    const forge = isGitHub ? 'GitHub' : isGitLab ? 'GitLab' : undefined;
    const kind = claimed?.kind || (forge ?? signer.issuer);
    return { ...signer, kind, source: ref && kind === forge ? ref : undefined };
}

// EXTERNAL MODULE: ./src/services/forges/repo-ref.ts
var repo_ref = __webpack_require__(19033);
;// CONCATENATED MODULE: ./src/suites/requirements/facts/source.ts


const MAX_CANDIDATES = 3;
/** The repositories that a release's metadata names, the likeliest first. A plain home page is none. */
function declaredRepositories(release, env) {
    const refs = release.links.flatMap(({ role, url }) => {
        const ref = (0,forges/* repositoryAt */.u)(url, env);
        const looksLikeGit = /^(git|code|gitea|forge)[.-]/.test(ref?.host ?? '') || /\.git\/?$/.test(url);
        return ref && (ref.forge !== 'other' || role === 'source' || looksLikeGit) ? [ref] : [];
    });
    return refs
        .filter((ref, index) => refs.findIndex((other) => (0,repo_ref/* sameRepo */.Zj)(ref, other)) === index)
        .slice(0, MAX_CANDIDATES);
}
/** Null if none is declared. A later link is tried only when an earlier one could not be judged. */
async function findSource(release, context) {
    let first = null;
    for (const declared of declaredRepositories(release, context.env)) {
        const lookup = await (0,forges/* lookUpRepository */.R)(context, declared);
        if (lookup.state !== 'unknown')
            return lookup.state === 'missing' && first ? first : { declared, lookup };
        first ??= { declared, lookup };
    }
    return first;
}
/** Whether two addresses lead to one repository once renames are followed. */
async function leadToSame(a, b, context) {
    if ((0,repo_ref/* sameRepo */.Zj)(a, b))
        return true;
    if (a.host !== b.host)
        return false;
    const [left, right] = await Promise.all([(0,forges/* lookUpRepository */.R)(context, a), (0,forges/* lookUpRepository */.R)(context, b)]);
    return left.state === 'public' && right.state === 'public' && (0,repo_ref/* sameRepo */.Zj)(left.ref, right.ref);
}

// EXTERNAL MODULE: ./src/analysis/links/pages.ts
var pages = __webpack_require__(89488);
// EXTERNAL MODULE: ./src/services/disk-cache.ts
var disk_cache = __webpack_require__(71324);
;// CONCATENATED MODULE: ./src/suites/requirements/facts/code.ts



/** So many packages get a whole diff, and the rest a part of one, which keeps results.json within its limit. */
const WHOLE_DIFFS = 200;
const SHORT_DIFF = 3000;
/** Reads the code of a dependency's release and of the one before it. */
async function readReleases(dependency) {
    const { ecosystem, change, context, review, position } = dependency;
    const [release, previous] = await Promise.all([dependency.release(), (0,errors/* orOutage */.xd)(dependency.previous())]);
    if (!release || !ecosystem.code)
        return null;
    const subject = {
        language: ecosystem.code.language,
        hostPaths: review.settings['host-paths'],
        parts: (0,collections/* unique */.Am)(change.usages?.map(({ part }) => part) ?? []),
    };
    const registry = await dependency.registry();
    const input = inputOf(release, subject, registry);
    const old = previous && !(previous instanceof errors/* ServiceUnavailable */.Iq) ? inputOf(previous, subject, registry) : undefined;
    const diffLimit = position < WHOLE_DIFFS ? review.diffLimit : Math.min(review.diffLimit, SHORT_DIFF);
    const isVouched = [input, old].every((one) => one?.archives.every(({ digests }) => digests.length > 0) !== false);
    const pair = await (0,disk_cache/* cached */.P)(context, ['scan', context.cacheDir && (await (0,disk_cache/* buildId */.u)()), input, old, diffLimit], async () => (await __webpack_require__.e(/* import() */ 5230).then(__webpack_require__.bind(__webpack_require__, 5230))).scanPair(input, old, diffLimit), ({ scan, previous, outage }) => isVouched && !outage && scan.repeatable && previous?.repeatable !== false);
    if (pair.diff)
        review.onDiff?.(change.name, pair.diff);
    return previous instanceof errors/* ServiceUnavailable */.Iq ? { ...pair, outage: previous } : pair;
}
function inputOf(release, subject, registry) {
    const download = registry.download?.bind(registry);
    return {
        ...subject,
        name: release.name,
        summary: release.summary,
        ownUrls: release.links.map(({ url }) => url),
        archives: release.files.flatMap(({ kind, url, ...file }) => kind && download
            ? [{ ...file, kind, download: (maxBytes) => download({ ...file, url, kind }, maxBytes) }]
            : []),
    };
}

;// CONCATENATED MODULE: ./src/suites/requirements/facts/dependency.ts












/** A tree costs one REST request, and a workflow's token has 1,000 of those an hour. */
const MAX_TREES = 500;
/** The facts about one changed dependency. Each is fetched once, when a check first asks for it. */
class Dependency {
    change;
    review;
    position;
    ecosystem;
    context;
    isPrivate;
    /** The same package at its old version. Undefined for a new package. */
    before;
    /** @param position Its place among the run's subjects. */
    constructor(change, review, position = 0) {
        this.change = change;
        this.review = review;
        this.position = position;
        this.ecosystem = change.ecosystem;
        this.context = review.context;
        this.isPrivate =
            change.comesFrom !== undefined ||
                review.settings.private.some((pattern) => (0,names.nameMatches)(pattern, change.name, change.ecosystem));
        const { baseline } = change;
        const old = { ...change, version: baseline, oldVersion: null, baseline: undefined, range: undefined };
        this.before = baseline === undefined ? undefined : new Dependency(old, review, position);
    }
    /** The version that is installed stays as it was. */
    get isUnmoved() {
        const { baseline, version, oldVersion } = this.change;
        return (version !== undefined && baseline === oldVersion && (0,ecosystem/* sameVersion */.r1)(this.ecosystem, baseline ?? '', version));
    }
    /** Every request about the package starts here, so a private name never leaves the machine. */
    registry() {
        const { comesFrom } = this.change;
        if (comesFrom)
            throw new errors/* NotApplicable */.bQ(`Not checked: it comes from ${comesFrom}, so no public service was asked.`, 'private', `comes from ${comesFrom}`);
        if (this.isPrivate)
            throw new errors/* NotApplicable */.bQ('The policy marks it private, so no public service was asked.', 'private');
        return this.ecosystem.registry(this.context);
    }
    project = (0,collections/* once */.Oo)(async () => (await this.registry()).project(this.change.name));
    /** The version to ask about. Null for a range that allows no release. */
    version = (0,collections/* once */.Oo)(async () => {
        const { notAPackage, version, range } = this.change;
        if (notAPackage)
            throw new errors/* NotApplicable */.bQ(notAPackage);
        await this.registry();
        if (version === undefined) {
            const project = await this.project();
            return (project && this.ecosystem.newestAllowed(range?.written ?? '', project)) ?? null;
        }
        if (!this.ecosystem.isVersion(version))
            throw new errors/* NotApplicable */.bQ('The version is not valid.');
        return this.ecosystem.publicVersion(version);
    });
    async releaseAt(version) {
        if (!version || !this.ecosystem.isVersion(version))
            return null;
        return (await this.registry()).release(this.change.name, this.ecosystem.publicVersion(version));
    }
    /** Null if there is no such version. */
    release = (0,collections/* once */.Oo)(async () => {
        const release = await this.releaseAt(await this.version());
        const { mayComeFrom } = this.change;
        if (release || !mayComeFrom || (await this.project()))
            return release;
        const message = `Not checked: ${this.ecosystem.registryName} does not have it, so it must come from ${mayComeFrom}.`;
        throw new errors/* NotApplicable */.bQ(message, 'private', `must come from ${mayComeFrom}`);
    });
    /** The release to compare with. Null for a new package, or if the old version is gone. */
    previous = (0,collections/* once */.Oo)(async () => {
        await this.version();
        return this.releaseAt(this.change.baseline);
    });
    async advisoriesAt(version) {
        if (!version || !this.ecosystem.isVersion(version))
            return [];
        await this.registry();
        const { ecosystem: { osv }, change: { name }, } = this;
        const release = osv.needsOwnSpelling ? await this.releaseAt(version) : null;
        // Where ranges are tested here, a ref counts as the version that it leads to.
        if (osv.compare && (!release || release.isUnversioned))
            return [];
        const asked = osv.compare && release ? release.version : this.ecosystem.publicVersion(version);
        const names = (0,collections/* unique */.Am)([name, release?.name ?? name]);
        return (await Promise.all(names.map((spelling) => (0,services_osv.osvFor)(this.context).advisories(osv, spelling, asked)))).flat();
    }
    /** The registry's own digests of this version. Null where it has none to give. */
    async vouchedFiles() {
        const { name, version = '' } = this.change;
        const registry = await this.registry();
        const files = registry.digests && this.ecosystem.isVersion(version)
            ? await registry.digests(name, version)
            : (await this.releaseAt(version))?.files;
        return files?.length ? { files } : null;
    }
    /** Why the registry's lack of this version does not mean that there is none, if that is so. */
    async whyNotKnown() {
        const { ifMissing } = this.ecosystem;
        return !ifMissing || (await this.release()) || (ifMissing.onlyNames && (await this.project()))
            ? undefined
            : ifMissing.reason;
    }
    /** The active ones, from OSV and the registry together. */
    async advisories() {
        const { version } = this.change;
        const [release, listed] = await Promise.all([this.releaseAt(version), this.advisoriesAt(version)]);
        return (0,advisories/* activeAdvisories */.kx)([...listed, ...(release?.advisories ?? [])]);
    }
    declaredIn(release) {
        return declaredRepositories(release, this.context.env)[0];
    }
    /** Null if there is no release, or it declares no repository. */
    source = (0,collections/* once */.Oo)(async () => {
        const release = await this.release();
        return release && findSource(release, this.context);
    });
    /** Undefined if the version is not published. */
    async sourceIfPublished() {
        return (await this.release()) ? this.source() : undefined;
    }
    /** Throws `NotApplicable` unless the repository's files can be read. */
    async repository() {
        const lookup = (await this.source())?.lookup;
        if (lookup?.state === 'public')
            return lookup;
        const isReachable = lookup?.state === 'opaque' || lookup?.state === 'unknown';
        throw new errors/* NotApplicable */.bQ(isReachable ? "The files of its repository's host cannot be read." : 'It has no public repository.');
    }
    /** Another public repository on the same host. */
    async neighbour(of, path) {
        const ref = (0,forges/* repositoryAt */.u)(of.url.slice(0, -of.path.length) + path, this.context.env);
        const lookup = ref && (await (0,forges/* lookUpRepository */.R)(this.context, ref));
        return lookup?.state === 'public' ? lookup : undefined;
    }
    isSameRepository(a, b) {
        return leadToSame(a, b, this.context);
    }
    provenance = (0,collections/* once */.Oo)(async () => {
        const release = await this.release();
        return release ? provenanceOf(release, release.files, this.ecosystem, this.context) : [];
    });
    /** Who published the old version. One file stands for the rest, or two where there are many. */
    previousPublisher = (0,collections/* once */.Oo)(async () => {
        const previous = await this.previous();
        if (!previous)
            return undefined;
        const sample = previous.files.filter((_, index, all) => index === 0 || (index > 1 && index === all.length - 1));
        return publishersIn(await provenanceOf(previous, sample, this.ecosystem, this.context))[0];
    });
    /** The verified publisher, if that is the declared repository's own CI. */
    ownPublisher = (0,collections/* once */.Oo)(async () => {
        const [files, source] = await Promise.all([this.provenance(), this.source()]);
        const [publisher] = files.some(({ state }) => state === 'invalid') ? [] : publishersIn(files);
        return source && publisher?.source && (await this.isSameRepository(publisher.source, source.declared))
            ? publisher
            : undefined;
    });
    async tagOf(written) {
        // The tag may or may not have the `v` that the version has.
        const version = written.replace(/^v(?=\d)|\+incompatible$/g, '');
        const { name } = this.change;
        const isWanted = (tag) => (0,links_tags/* tagNamesVersion */.nw)(tag, name, version, (a, b) => (0,ecosystem/* sameVersion */.r1)(this.ecosystem, a, b));
        const tags = await (await this.repository()).tags(version, isWanted, (0,links_tags/* likelyTags */.OK)(name, version));
        return (0,links_tags/* ownTag */.Zc)(tags.filter((tag) => isWanted(tag.name)), name);
    }
    tag = (0,collections/* once */.Oo)(async () => {
        const release = await this.release();
        return release ? this.tagOf(release.version) : undefined;
    });
    /** That of the old version, even if the registry has it no longer. */
    async oldTag() {
        const version = (await this.previous())?.version ?? this.change.baseline;
        return version === undefined ? undefined : this.tagOf(version);
    }
    /** The attested commit, else the version's tag. */
    origin = (0,collections/* once */.Oo)(async () => {
        const [repository, publisher] = await Promise.all([this.repository(), this.ownPublisher()]);
        if (publisher?.commit)
            return {
                repository,
                revision: publisher.commit,
                label: `the attested commit \`${publisher.commit.slice(0, 7)}\``,
            };
        const tag = await this.tag();
        return tag && { repository, revision: tag.revision, label: `the tag \`${tag.name}\`` };
    });
    /** Throws `NotApplicable`, with the reason, where there is no tree to compare with. */
    tree = (0,collections/* once */.Oo)(async () => {
        const origin = await this.origin();
        if (!origin)
            throw new errors/* NotApplicable */.bQ('Its repository has no tag for this version, and no attestation names a commit.');
        if (!origin.repository.tree)
            throw new errors/* NotApplicable */.bQ("Its repository's host does not give the hashes of files.");
        if (this.position >= MAX_TREES)
            throw new errors/* NotApplicable */.bQ(`Not compared: to stay within GitHub's quota, only the first ${MAX_TREES} packages are.`, 'limit');
        const tree = await origin.repository.tree(origin.revision);
        if (!tree)
            throw new errors/* NotApplicable */.bQ(`Its repository does not have ${origin.label}.`);
        return { ...origin, ...tree };
    });
    /** Its code, and that of the old version. Null if there is no such version, or its code is not read. */
    releases = (0,collections/* once */.Oo)(() => readReleases(this));
    /** The repository's copy if it is the same file, else the registry's viewer. */
    async permalink(path, line) {
        const [release, scan, tree] = await Promise.all([
            this.release(),
            this.releases().then((pair) => pair?.scan),
            this.tree().catch(() => undefined),
        ]);
        const published = scan?.files.find((file) => file.path === path);
        for (const [candidate, blob] of tree?.blobs ?? []) {
            const isSame = blob === published?.blob || blob === published?.blobLf;
            if (isSame && `/${candidate}`.endsWith(`/${path.split('/').at(-1)}`))
                return tree?.repository.fileUrl(candidate, line, tree.revision);
        }
        const read = release?.files.filter(({ fileName }) => scan?.archivesRead.includes(fileName));
        const file = read?.find(({ kind }) => kind === published?.archive) ?? read?.[0];
        return release && file ? (await this.registry()).viewerUrl?.(file, release, path, line) : undefined;
    }
    /** The comparison of the two tags, else the page nearest to that. */
    async #changesUrl(release, repository) {
        if (!release || !this.before || this.isUnmoved)
            return repository?.url;
        const [from, to] = await Promise.all([this.before, this].map((one) => one.tag().catch(() => undefined)));
        if (repository && from && to)
            return (0,pages/* compareUrl */.XH)(repository, from.name, to.name);
        const changelog = release.links.find(({ role }) => role === 'changelog')?.url;
        return (repository && to && (0,pages/* releaseUrl */.XA)(repository, to.name)) ?? changelog ?? repository?.url;
    }
    /** What could not be learnt is null here. The cells say why. */
    async identity() {
        const { oldVersion, newVersion, indirect, via, scope, path, line } = this.change;
        const [release, source, provenance] = await Promise.all([
            this.release().catch(() => null),
            this.source().catch(() => null),
            this.provenance().catch(() => []),
        ]);
        const repository = source?.lookup.state === 'public'
            ? source.lookup.ref
            : (source?.declared ?? (release && this.declaredIn(release)));
        return {
            ecosystem: this.ecosystem.name,
            old_version: oldVersion,
            new_version: newVersion,
            repo_url: repository?.url ?? null,
            publisher_kind: publishersIn(provenance)[0]?.kind ?? null,
            indirect,
            via: via?.(),
            scope,
            changes_url: await this.#changesUrl(release, repository ?? undefined),
            path,
            line,
        };
    }
}


/***/ })

};
