export const id = 6971;
export const ids = [6971,4314,8477,7903];
export const modules = {

/***/ 86971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nU: () => (/* binding */ downloadClaim),
  B9: () => (/* binding */ readResultsFile),
  ZK: () => (/* binding */ upstreamArtifactName),
  MX: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/model.ts
var model = __webpack_require__(44146);
// EXTERNAL MODULE: ./src/core/runner.ts + 1 modules
var runner = __webpack_require__(83709);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
;// CONCATENATED MODULE: ./src/handoff/binding.ts




/** These run the repository's own copy of the workflow, whoever opened the pull request. */
const OWN_WORKFLOW_EVENTS = ['workflow_dispatch', 'pull_request_target'];
const isSame = (a, b) => a !== null && b !== null && a.id === b.id && a.full_name === b.full_name;
/** How far results may be believed for the pull request that they name. Throws if they are not for it. */
function bind(run, claim, pull) {
    const refuse = (cause) => {
        throw new errors/* UsageError */.eb(`The results name pull request #${pull.number}, but ${cause}. Nothing was posted.`);
    };
    const isOwnWorkflow = OWN_WORKFLOW_EVENTS.includes(run.event);
    if (!isOwnWorkflow) {
        if (run.event !== 'pull_request')
            refuse(`their run was started by "${run.event}"`);
        if (!isSame(run.head_repository, pull.head.repo))
            refuse('their run came from another repository');
        if (run.head_branch !== pull.head.ref)
            refuse('their run came from another branch');
        if (claim.head_sha !== run.head_sha)
            refuse('they are for another commit than their run');
    }
    if (claim.head_sha !== pull.head.sha || (pull.state !== 'open' && !isOwnWorkflow))
        return 'stale';
    return isOwnWorkflow || isSame(pull.head.repo, pull.base.repo) ? 'own' : 'fork';
}
/** Adds to a trusted report what a fork said about `suites`, marked as the fork's word. */
function withForkClaims(trusted, claim, suites) {
    const nextId = (0,runner/* idMaker */.qe)();
    trusted.packages.forEach(({ id }) => nextId(id));
    const others = suites.filter((suite) => suite !== model/* PACKAGE_SUITE */.M);
    const unfinished = others.filter((suite) => !claim.suites.includes(suite) || claim.incomplete.length > 0);
    return (0,core_status/* withTotals */.YC)({
        ...trusted,
        suites,
        incomplete: [
            ...trusted.incomplete,
            ...unfinished.map((suite) => `The fork's run did not finish the ${suite} suite.`),
        ],
        subjects: claim.subjects
            .filter(({ suite }) => others.includes(suite))
            .map((subject) => ({ ...subject, id: nextId(subject.name), reported_by_fork: true })),
    });
}

// EXTERNAL MODULE: ./src/handoff/schemas.ts
var schemas = __webpack_require__(74314);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
;// CONCATENATED MODULE: ./src/services/github/artifacts.ts


const MAX_ZIP_BYTES = 10 * 1024 * 1024;
/**
 * One file of another run's artifact, or null if that run has no such artifact. A fork may have made
 * it, and the toolkit's download unpacks without a limit, so it is read in memory here.
 */
async function readArtifactFile(home, { runId, name, fileName, maxBytes }) {
    const route = `/actions/runs/${runId}/artifacts?name=${encodeURIComponent(name)}`;
    const { data } = await home.get(route, `the artifacts of run ${runId}`, '`actions: read`');
    const [artifact] = data.artifacts
        .filter((entry) => entry.name === name && !entry.expired)
        .sort((a, b) => b.id - a.id);
    if (!artifact)
        return null;
    if (artifact.size_in_bytes > MAX_ZIP_BYTES)
        throw new errors/* UsageError */.eb(`The artifact ${name} is larger than the limit of 10 MB.`);
    const options = { maxBytes: MAX_ZIP_BYTES, answers: [], fresh: true, signedRedirect: true };
    const { body } = await home.http.request(home.api, home.pathOf(`/actions/artifacts/${artifact.id}/zip`), options);
    try {
        let matches = 0;
        const file = (0,esm/* unzipSync */.AO)(body, {
            // fflate never inflates past the size that an entry declares.
            filter({ name: entry, originalSize }) {
                if (entry !== fileName)
                    return false;
                if (originalSize > maxBytes)
                    throw new Error(`${fileName} is larger than the limit of ${maxBytes} bytes`);
                if (++matches > 1)
                    throw new Error(`it holds ${fileName} twice`);
                return true;
            },
        })[fileName];
        if (!file)
            throw new Error(`it holds no ${fileName}`);
        return file;
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The artifact ${name} cannot be used: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}

// EXTERNAL MODULE: ./src/engine/suites.ts
var engine_suites = __webpack_require__(21269);
// EXTERNAL MODULE: ./src/engine/remote-policy.ts
var remote_policy = __webpack_require__(48477);
// EXTERNAL MODULE: ./src/action/artifact.ts
var artifact = __webpack_require__(48338);
// EXTERNAL MODULE: ./src/action/review.ts
var action_review = __webpack_require__(7664);
// EXTERNAL MODULE: ./src/action/step.ts
var action_step = __webpack_require__(29134);
// EXTERNAL MODULE: ./src/services/github/api.ts
var api = __webpack_require__(68414);
;// CONCATENATED MODULE: ./src/action/upstream.ts














// The second workflow can write, so it believes little of what the first one uploaded.
async function readResultsFile(path) {
    return (0,schemas.parseResults)(await (0,folder/* readNamedFile */.wh)(path, 'the results file', schemas.MAX_RESULTS_BYTES), path);
}
/** The name under which the first workflow uploaded its results. */
async function upstreamArtifactName(step, home) {
    const suites = step.suites ?? (await (0,remote_policy.readPolicy)(home, step.inputs.get('config-file'), [undefined])).suites;
    return (0,artifact/* artifactName */.Cs)(step, suites ?? [model/* PACKAGE_SUITE */.M]).name;
}
/** Undefined if the run was cancelled or skipped before it had results. */
async function downloadClaim(home, run, name) {
    const bytes = await readArtifactFile(home, {
        runId: Number(run.id),
        name,
        fileName: 'results.json',
        maxBytes: schemas.MAX_RESULTS_BYTES,
    });
    if (bytes)
        return (0,schemas.parseResults)(bytes, `${name}/results.json`);
    if (!hasArtifactsOn((0,api.serverUrl)(process.env)))
        throw new errors/* UsageError */.eb(`Run ${run.id} has no artifact named ${name}: only github.com and ghe.com have the artifact service that two workflows need. Use the set-up with one workflow.`);
    if (run.conclusion === 'success' || run.conclusion === 'failure') {
        throw new errors/* UsageError */.eb(`Run ${run.id} has no artifact named ${name}. Check its log, and that both workflows use the same artifact-name.`);
    }
    action_step/* log */.R.info(`Run ${run.id} ended as ${run.conclusion} and left no results.`);
    return undefined;
}
function hasArtifactsOn(server) {
    return /^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(new URL(server).hostname);
}
/**
 * Binds results to their pull request, and computes a fork's dependency verdicts again unless this
 * run has done so already. Undefined if there is nothing to post.
 */
async function verify(step, home, run, claim, { isRecomputed }) {
    if (claim.pr_number === null) {
        if (run.event === 'pull_request')
            throw new errors/* UsageError */.eb('The results name no pull request. Nothing was posted.');
        action_step/* log */.R.info('The results are not for a pull request, so there is nothing to post.');
        return undefined;
    }
    const pull = await home.pullRequest(claim.pr_number);
    const trust = bind(run, claim, pull);
    if (trust === 'stale') {
        action_step/* log */.R.info(`Pull request #${pull.number} has a newer commit or is closed, so these results were dropped.`);
        return undefined;
    }
    if (trust === 'own' || isRecomputed)
        return { ...claim, commit_url: home.commitUrl(pull.head.sha) };
    // The fork chooses neither whether its dependencies are checked nor which comment is written.
    const review = await (0,action_review/* reviewOfPull */.pB)(step, home, pull);
    const hasPackages = review.suites.includes(model/* PACKAGE_SUITE */.M);
    const suites = (0,collections/* unique */.Am)([
        ...review.suites,
        ...(hasPackages ? claim.suites.filter((name) => engine_suites/* SUITE_NAMES */.AP.includes(name)) : []),
    ]);
    const trusted = await (0,action_review/* runReview */.OD)(step, { ...review, suites: hasPackages ? [model/* PACKAGE_SUITE */.M] : [] });
    for (const suite of await (0,engine_suites/* loadSuites */._k)(suites))
        Object.assign(trusted.levels, (0,runner/* levelsOf */.pd)({ suite }, review.context));
    return withForkClaims(trusted, claim, suites);
}


/***/ }),

/***/ 57903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findPolicy: () => (/* binding */ findPolicy),
/* harmony export */   policyFrom: () => (/* binding */ policyFrom),
/* harmony export */   policyIn: () => (/* binding */ policyIn)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32721);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56769);



/** The parser and its schema library load only when there is a policy to read. */
async function policyFrom(bytes, fileName, preset) {
    return (await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(8815), __webpack_require__.e(979)]).then(__webpack_require__.bind(__webpack_require__, 979))).parsePolicy(bytes, fileName, preset);
}
/** The policy at `path`. Only the usual file may be absent, which gives the defaults. */
async function policyIn(tree, path = _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$, preset) {
    const found = await findPolicy(tree, path);
    if (found)
        return policyFrom(found.bytes, found.name, preset);
    if (path === _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$)
        return (0,_presets_js__WEBPACK_IMPORTED_MODULE_2__/* .withPreset */ .Oj)({}, preset);
    throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${path}. Policy is read from the base branch, so merge the file first.`);
}
/** The usual file may end in `.yaml` too. */
async function findPolicy(tree, path = _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$) {
    const paths = path === _core_policy_js__WEBPACK_IMPORTED_MODULE_1__/* .POLICY_PATH */ .l$ ? [path, path.replace(/yml$/, 'yaml')] : [path];
    const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await tree.read(name) })));
    return files.flatMap(({ name, bytes }) => (bytes ? [{ name, bytes }] : []))[0];
}


/***/ }),

/***/ 48477:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readPolicy: () => (/* binding */ readPolicy)
/* harmony export */ });
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _load_policy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57903);


/**
 * Reads the policy at `location`: a path in the first of `refs` that has it, or `owner/repo/path@ref`.
 * A branch comes before its commit, so that a waiver merged since the last push takes effect.
 */
async function readPolicy(home, location, refs, preset) {
    const [, repository, path, ref] = /^([\w-]+\/[\w.-]+)\/([^@]+)@(.+)$/.exec(location ?? '') ?? [];
    if (location && path) {
        const bytes = await home.tree(ref, repository).read(path);
        if (bytes)
            return (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_1__.policyFrom)(bytes, location, preset);
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no policy file at ${location}. If that repository is private, pass a token that can read it.`);
    }
    const read = async (name) => (await Promise.all(refs.map((at) => home.tree(at).read(name)))).find(Boolean) ?? null;
    return (0,_load_policy_js__WEBPACK_IMPORTED_MODULE_1__.policyIn)({ read }, location?.replace(/^\.?\//, ''), preset);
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

/***/ 74314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MAX_RESULTS_BYTES: () => (/* binding */ MAX_RESULTS_BYTES),
/* harmony export */   parseResults: () => (/* binding */ parseResults),
/* harmony export */   readJsonFile: () => (/* binding */ readJsonFile),
/* harmony export */   resultsSchema: () => (/* binding */ resultsSchema),
/* harmony export */   verdictSchema: () => (/* binding */ verdictSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74296);
/* harmony import */ var _core_model_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44146);
/* harmony import */ var _core_status_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85009);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(409);
/* harmony import */ var _syntax_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29249);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36575);







/** Far above any real run: 1,000 packages with their evidence take about a tenth of it. */
const MAX_RESULTS_BYTES = 50 * 1024 * 1024;
// Ids and kinds are written into placeholders, so nothing but these characters may be in them.
const token = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().regex(/^[\w.-]{1,128}$/);
const verdict = zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['pass', 'warn', 'fail', 'skipped']);
const position = zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr().min(1).optional();
const finding = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    message: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    line: position,
    column: position,
    snippet: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    remedy: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    external: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()
        .optional()
        .describe('The path lies in a dependency, not in the repository under review.'),
    gist: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional().describe("A few words that follow the subject's name in a headline."),
    preexisting: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('The base had it too.'),
    passes_with_time: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('Time alone cures it.'),
    set_by_policy: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()
        .optional()
        .describe('A key of the policy other than `rules` chose its severity.'),
});
const cell = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    status: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n([...verdict.options, 'needs_agent']),
    details: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    provisional: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ status: verdict, details: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })
        .optional()
        .describe('What code concluded about a deferred cell.'),
    unavailable: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('The check could not look.'),
    blind_spot: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['offline', 'private', 'limit', 'unsupported'])
        .optional()
        .describe('Why a skipped check did not look at what was there.'),
    noted: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('Its problems became notes.'),
    gist: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional().describe('A few words that are worth showing though it passed.'),
    echo: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('It only repeats what another check of the subject found.'),
    always_blocks: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe("A failure here blocks whatever the check's level."),
    waived: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ status: verdict, reason: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), until: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional() }).optional(),
    reviewed_by: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['agent', 'nobody']).optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(finding).default([]),
    evidence: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ title: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), text: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }))
        .optional()
        .describe("Untrusted material for the agent's brief."),
});
const checks = zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(token, cell);
const textOrNull = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable().default(null);
const resultsSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    schema_version: zod__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(1, {
        error: 'expected 1. This file is from another version of prevet, or is not a results file',
    }),
    status: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['pass', 'warn', 'fail']).describe('A deferred cell counts as its provisional verdict.'),
    pr_number: zod__WEBPACK_IMPORTED_MODULE_4__/* .int */ .Whr().min(1).nullable(),
    head_sha: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable(),
    needs_agent: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(),
    all_clear: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()
        .optional()
        .describe('Some dependency changed, and everything was checked and found clean.'),
    commit_url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    base: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional().describe('The ref that a local change was compared with.'),
    unfold_checks: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe("The comment shows every check's result without a fold."),
    suites: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(token).optional().describe('The suites that ran.'),
    levels: zod__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(token, zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['block', 'report', 'off'])).default({}),
    incomplete: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).default([]).describe('Why the run could not finish.'),
    packages: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        id: token,
        name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        ecosystem: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().default('pypi'),
        old_version: textOrNull,
        new_version: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        repo_url: textOrNull,
        publisher_kind: textOrNull,
        indirect: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('Seen only in a lock file.'),
        via: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()).optional().describe('The direct dependencies that bring an indirect one in.'),
        scope: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['production', 'development']).optional().describe('Whether it ships.'),
        quiet: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional().describe('This row does not by itself start a comment.'),
        changes_url: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()
            .optional()
            .describe('The page that shows what changed between the two versions.'),
        path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
        line: position,
        needs_agent: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().default(false),
        checks,
    })),
    subjects: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        suite: token,
        id: token,
        name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        reported_by_fork: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional(),
        checks,
    }))
        .default([]),
    rendered_comment: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
});
const verdictSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    subject: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    kind: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    status: verdict,
    details: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().default(''),
});
/** Parses JSON that came from outside. Throws a `UsageError` that names the file and the line. */
function readJsonFile(bytes, fileName) {
    try {
        return (0,_syntax_json_js__WEBPACK_IMPORTED_MODULE_2__/* .readJson */ .Vh)((0,_files_decode_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g)(bytes));
    }
    catch (error) {
        if (!(error instanceof _syntax_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .ParseError */ .mB))
            throw error;
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:${error.position?.line ?? 1}: not valid JSON: ${error.message}.`);
    }
}
/** Reads results.json. Totals are derived again, and the stored comment is dropped: neither is believed. */
function parseResults(bytes, fileName) {
    if (bytes.length > MAX_RESULTS_BYTES)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName} is larger than the limit of 50 MB.`);
    const data = readJsonFile(bytes, fileName);
    const result = resultsSchema.omit({ rendered_comment: true }).safeParse(data.value);
    if (!result.success) {
        const { path = [], message = '' } = result.error.issues[0] ?? {};
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}:${data.locate(path).line}: ${path.join('.') || 'the file'}: ${message}.`);
    }
    const subjects = (0,_core_model_js__WEBPACK_IMPORTED_MODULE_6__/* .allSubjects */ .B)(result.data);
    if (new Set(subjects.map(({ id }) => id)).size < subjects.length)
        throw new _core_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${fileName}: two subjects share an id.`);
    const named = [...new Set([...(result.data.suites ?? []), ...subjects.map(({ suite }) => suite)])];
    return (0,_core_status_js__WEBPACK_IMPORTED_MODULE_1__/* .withTotals */ .YC)({ ...result.data, suites: named.length > 0 ? named : ['requirements'] });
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


/***/ })

};
