export const id = 2301;
export const ids = [2301,8480];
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

/***/ 62140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ batched)
/* harmony export */ });
/** How long a batch waits for company. It is short beside one round trip. */
const WINDOW_MS = 25;
/** Turns a function of many items into a function of one. Calls made close together share a request. */
function batched(maxItems, send) {
    let waiting = [];
    let timer;
    function flush() {
        const batch = waiting;
        waiting = [];
        clearTimeout(timer);
        timer = undefined;
        send(batch.map(({ item }) => item)).then((results) => batch.forEach(({ resolve }, index) => resolve(results[index])), (error) => batch.forEach(({ reject }) => reject(error)));
    }
    return (item) => new Promise((resolve, reject) => {
        if (waiting.push({ item, resolve, reject }) >= maxItems)
            flush();
        else
            timer ??= setTimeout(flush, WINDOW_MS);
    });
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


/***/ })

};
