export const id = 7530;
export const ids = [7530,8480];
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

/***/ 34649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspectDefinition: () => (/* binding */ inspectDefinition),
  inspectRef: () => (/* binding */ inspectRef)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/services/advisories.ts
var services_advisories = __webpack_require__(5649);
// EXTERNAL MODULE: ./src/services/github/actions.ts
var actions = __webpack_require__(5989);
// EXTERNAL MODULE: ./src/services/osv.ts + 1 modules
var osv = __webpack_require__(12301);
// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var workflow = __webpack_require__(66781);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/ecosystems/actions/reader.ts
var reader = __webpack_require__(29390);
;// CONCATENATED MODULE: ./src/ecosystems/actions/definition-check.ts



const HOOKS = {
    pre: 'pre',
    post: 'post',
    preEntrypoint: 'pre-entrypoint',
    postEntrypoint: 'post-entrypoint',
};
const LEVELS = ['none', 'read', 'write'];
function finding(rule, severity, gist, usage) {
    return { rule, severity, gist, message: `It ${gist}.`, path: usage?.path, line: usage?.line };
}
const quoted = (text) => `\`${(0,core_text/* truncate */.xv)(text, 80).replaceAll('`', "'")}\``;
function judgeDefinition({ part, now, before, usages }) {
    if (!now)
        return [
            finding('definition-missing', 'error', `has nothing to run at ${quoted(part || '/')}`, usages[0]),
        ];
    const own = now.kind === 'action' && before?.kind === 'action' ? runsFindings(now, before) : [];
    const unpinned = (before ? changedUses(now, before) : []).filter((uses) => canMove(uses));
    // A nested action that could move before, and still can, is no news.
    const wasUnpinned = new Set(before ? nestedIn(before).filter(canMove).map(withoutRef) : []);
    return [
        ...own,
        ...usages.flatMap((usage) => usageFindings(usage, now, before ?? undefined)),
        ...unpinned.map((uses) => ({
            ...finding('nested-unpinned', 'warning', `newly uses ${quoted(uses)}, which no pin covers`),
            preexisting: wasUnpinned.has(withoutRef(uses)) || undefined,
        })),
    ];
}
const withoutRef = (uses) => uses.replace(/[@:][^@:/]*$/, '');
function nestedIn(file) {
    const image = file.kind === 'action' && file.runs.image?.string.startsWith('docker://') ? [file.runs.image.string] : [];
    return [...image, ...(0,reader.usesIn)(file).map(({ uses }) => uses.string)];
}
/** What a definition uses and its old version did not. */
function changedUses(now, before) {
    const old = new Set(before ? nestedIn(before) : []);
    return [...new Set(nestedIn(now))].filter((uses) => !old.has(uses));
}
function canMove(uses) {
    const target = (0,workflow/* parseUses */.Ap)(uses);
    return target?.kind === 'docker'
        ? !uses.includes('@sha256:')
        : target?.kind === 'remote' && !(0,workflow/* isCommitSha */._$)(target.ref);
}
function runsFindings({ runs }, { runs: old }) {
    const [using = '', oldUsing = ''] = [runs, old].map((one) => one.using?.string.toLowerCase());
    const isNode = [using, oldUsing].every((runtime) => runtime.startsWith('node'));
    const hooks = Object.keys(HOOKS).filter((hook) => runs[hook] && !old[hook]);
    return [
        ...(using === oldUsing
            ? []
            : [
                finding('definition-runtime', isNode ? 'note' : 'warning', `runs as ${quoted(using)}, in place of ${quoted(oldUsing)}`),
            ]),
        ...hooks.map((hook) => finding('definition-hook', 'warning', `has a new ${quoted(HOOKS[hook])} step`)),
    ];
}
function interfaceOf(file) {
    const call = file?.kind === 'workflow' ? (0,workflow/* findEvent */.MY)(file, 'workflow_call') : undefined;
    const own = file?.kind === 'action' ? file : call;
    const byName = (list = []) => new Map(list.flatMap(({ id, required = false, default: value }) => id ? [[id.string.toLowerCase(), { id, required, default: value }]] : []));
    return {
        input: byName(own?.inputs.values()),
        secret: byName(call?.secrets?.values()),
        output: byName(own?.outputs.values()),
    };
}
function usageFindings(usage, now, before) {
    const [has, had] = [interfaceOf(now), interfaceOf(before)];
    // A wrong call of a workflow stops the run from starting. The runner only warns of a wrong input to an action.
    const isCall = now.kind === 'workflow';
    const severity = isCall ? 'error' : 'warning';
    const findings = [];
    for (const [noun, given] of [
        ['input', usage.inputs],
        ['secret', usage.secrets],
    ]) {
        if (!given)
            continue;
        const passed = given.map((name) => name.toLowerCase());
        for (const name of passed.filter((one) => !has[noun].has(one) && (isCall || had[noun].has(one))))
            findings.push(finding('definition-input', severity, `has no ${noun} ${quoted(name)}${before ? ' any more' : ''}, which is passed`, usage));
        for (const [name, { required, default: value }] of [...has[noun]].filter(([one]) => !passed.includes(one))) {
            const old = had[noun].get(name);
            if (required && !value && (isCall || (before && !(old?.required && !old.default))))
                findings.push(finding('definition-input', severity, `requires the ${noun} ${quoted(name)}, which is not passed`, usage));
            else if (old && (old.default?.string ?? '') !== (value?.string ?? ''))
                findings.push(finding('definition-input', 'warning', `changed the default of ${quoted(name)} from ${quoted(old.default?.string || 'none')} to ${quoted(value?.string || 'none')}`, usage));
        }
    }
    for (const name of new Set(usage.outputs?.filter((one) => had.output.has(one) && !has.output.has(one))))
        findings.push(finding('definition-output', 'warning', `has no output ${quoted(name)} any more, which is read`, usage));
    return [...findings, ...(now.kind === 'workflow' ? permissionFindings(usage, now) : [])];
}
function permissionFindings(usage, workflow) {
    const asked = workflow.jobs
        .values()
        .flatMap(({ permissions }) => (permissions.all ? ['contents', 'issues', 'pull-requests'] : permissions.scopes.keys()).map((scope) => `${scope}: ${permissions.level(scope)}`));
    return [...new Set(asked)].flatMap((request) => {
        const [scope = '', level = ''] = request.split(': ');
        const isGranted = LEVELS.indexOf(usage.permission?.(scope) ?? 'write') >= LEVELS.indexOf(level);
        return isGranted
            ? []
            : [
                finding('definition-permissions', 'error', `asks for ${quoted(request)}, which its caller does not grant`, usage),
            ];
    });
}

// EXTERNAL MODULE: ./src/services/github/history.ts
var github_history = __webpack_require__(27654);
// EXTERNAL MODULE: ./src/syntax/workflow/uses.ts
var uses = __webpack_require__(62009);
// EXTERNAL MODULE: ./src/ecosystems/actions/resolve.ts
var resolve = __webpack_require__(95225);
// EXTERNAL MODULE: ./src/ecosystems/actions/versions.ts
var versions = __webpack_require__(31488);
;// CONCATENATED MODULE: ./src/ecosystems/actions/ref-check.ts





/** Null if there is no such ref. */
async function gatherRef({ name, version: written, oldVersion }, context) {
    const ref = (0,versions/* refOf */.H8)(written);
    const [now, before] = await Promise.all([
        (0,resolve/* resolve */.hd)(context, name, ref),
        oldVersion ? (0,resolve/* resolve */.hd)(context, name, (0,versions/* refOf */.H8)(oldVersion)) : null,
    ]);
    if (!now)
        return null;
    const isTag = now.tags.includes(ref);
    const [placement, release, isBranch] = await Promise.all([
        // A named ref that is no tag is a branch.
        isTag || (0,uses/* isCommitSha */._$)(ref) ? now.placement() : 'on-branch',
        now.release(),
        isTag && (0,github_history/* historyFor */.C)(context).hasBranch(now.repository.ref.path, ref),
    ]);
    const isImmutable = release?.isImmutable === true;
    const old = before && {
        written: oldVersion ?? '',
        commit: before.commit,
        isVersioned: before.version !== undefined,
        placement: placement === 'on-branch' ? undefined : await before.placement(),
        isImmutable: isImmutable ? undefined : (await before.release())?.isImmutable,
    };
    return { ...now, written, placement, isAmbiguous: isBranch, isImmutable, old: old ?? undefined };
}
function ref_check_finding(rule, severity, gist, message, more) {
    return [{ rule, severity, gist, message, ...more }];
}
function judgeRef(facts) {
    const { written, version, isAmbiguous, isImmutable, old } = facts;
    const placed = placementFindings(facts);
    return [
        ...placed,
        ...commentFindings(facts),
        ...(version === undefined && placed.length === 0
            ? ref_check_finding('version-unknown', 'warning', 'is a commit that no version names', 'Its version is unknown: no tag names the commit, so no advisory can be matched to it.')
            : []),
        ...(isAmbiguous
            ? ref_check_finding('ambiguous-ref', 'warning', 'is both a branch and a tag', `\`${(0,versions/* refOf */.H8)(written)}\` is both a branch and a tag.`, { remedy: 'Pin the commit.' })
            : []),
        ...(old?.isImmutable && !isImmutable
            ? ref_check_finding('release-mutable', 'warning', 'has no immutable release, unlike the last', `The release of ${(0,versions/* shown */.SP)(old.written)} was immutable, and this one is not.`)
            : []),
    ];
}
function placementFindings({ commit, tags, placement, written, old }) {
    if (placement === 'on-branch')
        return [];
    const id = `\`${commit.slice(0, 12)}\``;
    const remedy = "Look at the commit. GitHub serves a fork's commits under the parent's name.";
    // Some actions are always built into a commit that only a tag holds.
    const preexisting = (tags.length > 0 &&
        old?.isVersioned &&
        old.placement !== 'on-branch' &&
        (0,versions/* shown */.SP)(old.written) !== (0,versions/* shown */.SP)(written)) ||
        undefined;
    if (placement === 'unknown')
        return ref_check_finding('commit-not-placed', 'warning', 'is a commit that was found on no branch', `${id} is not on the default branch, nor on the ${resolve/* MAX_BRANCHES */.Mu} likeliest others.`, { remedy, preexisting });
    if (tags.length === 0)
        return ref_check_finding('impostor-commit', 'error', "is a commit that is not its repository's", `${id} is on none of the repository's branches, and has no tag.`, { remedy });
    // Where every tag is moved at once, the old commit is left with none.
    const wasMoved = old?.placement === 'on-branch' &&
        old.commit !== commit &&
        (tags.includes((0,versions/* shown */.SP)(old.written)) || (!old.isVersioned && (0,versions/* commentOf */.vm)(old.written) !== undefined));
    return wasMoved
        ? ref_check_finding('commit-on-no-branch', 'error', 'is a tag that was moved to a commit on no branch', `\`${(0,versions/* shown */.SP)(old.written)}\` was moved away from its commit, and ${id} is on no branch.`, { remedy })
        : ref_check_finding('commit-on-no-branch', 'warning', 'is a commit that is on no branch', `${id} has a tag, but is on no branch.`, { remedy, preexisting });
}
function commentFindings({ written, tags, allTags, old }) {
    const comment = (0,versions/* commentOf */.vm)(written);
    if (comment === undefined || tags.some((tag) => (0,versions/* isWithin */.UO)(tag, comment)))
        return [];
    const named = allTags.list.find(({ name }) => (0,versions/* isWithin */.UO)(name, comment));
    // With no tag on the commit, a short comment may name the branch that it was taken from.
    if (tags.length === 0 && (!comment.includes('.') || (!named && allTags.isPartial)))
        return [];
    const has = tags.length > 0
        ? (0,core_text/* listSome */.XT)(tags.map((tag) => `\`${tag}\``), 3)
        : 'no tag';
    const isWritten = old === undefined || (0,versions/* commentOf */.vm)(old.written) !== comment;
    return ref_check_finding('version-comment', isWritten ? 'error' : 'warning', 'is not the commit that its comment names', `The comment says \`${comment}\`, but the commit has ${has}.`, {
        remedy: 'Correct the pin or the comment.',
    });
}

;// CONCATENATED MODULE: ./src/ecosystems/actions/inspections.ts











/** The runner's own limit. */
const MAX_DEPTH = 9;
const MAX_NESTED = 20;
const MAX_FINDINGS = 50;
async function inspectRef(change, context) {
    const facts = await gatherRef(change, context);
    if (!facts)
        return { status: 'skipped', details: 'The ref leads nowhere.' };
    const [{ path, line } = {}] = change.usages;
    const immutable = facts.isImmutable ? ' Its release is immutable.' : '';
    const findings = judgeRef(facts).map((finding) => ({ ...finding, path, line }));
    return (0,core_status/* outcomeOf */.sG)(findings, `\`${facts.commit.slice(0, 12)}\` is ${facts.version}, on one of its branches.${immutable}`);
}
async function inspectDefinition({ name, version, oldVersion, usages }, context) {
    const [now, before] = await Promise.all([
        (0,resolve/* resolve */.hd)(context, name, (0,versions/* refOf */.H8)(version)),
        oldVersion ? (0,resolve/* resolve */.hd)(context, name, (0,versions/* refOf */.H8)(oldVersion)) : null,
    ]);
    if (!now)
        return { status: 'skipped', details: 'The ref leads nowhere.' };
    const parts = await Promise.all([...(0,collections/* groupBy */.$z)(usages.length > 0 ? usages : [{ part: '' }], ({ part }) => part)].map(async ([part, own]) => {
        const [current, old] = await Promise.all([
            definitionOf(context, now, part),
            before && definitionOf(context, before, part),
        ]);
        return { part, now: current, before: old, usages: own };
    }));
    const nested = await nestedFindings(context, parts.flatMap((part) => (part.now ? changedUses(part.now, part.before) : [])));
    const distinct = new Map([...parts.flatMap(judgeDefinition), ...nested].map((finding) => [finding.message, finding]));
    const clean = before
        ? 'Nothing that changed in its definition touches this repository.'
        : 'Its definition fits how it is used.';
    return (0,core_status/* outcomeOf */.sG)([...distinct.values()].slice(0, MAX_FINDINGS), clean);
}
async function definitionOf(context, { repository, commit }, part) {
    if (part.split('/').includes('..'))
        return null;
    const read = (names) => (0,actions/* publicActionHost */.K)(context).text(repository.ref.path, commit, names.map((name) => external_node_path_.posix.join(part, name)));
    const isWorkflow = /^\.github\/workflows\/[^/]+\.ya?ml$/.test(part);
    const text = await read(isWorkflow ? [''] : workflow/* ACTION_FILES */.JN);
    if (text !== null)
        return isWorkflow ? (0,workflow/* parseWorkflow */.hM)(text) : (0,workflow/* parseAction */.wE)(text);
    return !isWorkflow && (await read(['Dockerfile'])) !== null ? (0,workflow/* parseAction */.wE)('runs: {using: docker}') : null;
}
/** What is wrong with the actions that a definition newly uses, and with those that they use in turn. */
async function nestedFindings(context, first) {
    const findings = [];
    const seen = new Set();
    for (let [level, depth] = [first, 1]; level.length > 0 && depth <= MAX_DEPTH; depth++) {
        const fresh = [...new Set(level)].filter((uses) => !seen.has(uses));
        if (seen.size + fresh.length > MAX_NESTED)
            findings.push({
                rule: 'nested-action',
                severity: 'warning',
                message: `It uses more than ${MAX_NESTED} other actions, and the rest were not looked at.`,
            });
        const taken = fresh.slice(0, Math.max(0, MAX_NESTED - seen.size));
        for (const uses of taken)
            seen.add(uses);
        const results = await Promise.all(taken.map((uses) => inspectNested(context, uses)));
        findings.push(...results.flatMap((result) => result.findings));
        level = results.flatMap(({ next }) => next);
    }
    return findings;
}
async function inspectNested(context, uses) {
    const target = (0,workflow/* parseUses */.Ap)(uses);
    if (target?.kind !== 'remote' || !target.ref)
        return { findings: [], next: [] };
    const name = `${target.owner}/${target.repo}`;
    const [found, facts] = await Promise.all([
        (0,resolve/* resolve */.hd)(context, name, target.ref),
        gatherRef({ name, version: target.ref }, context),
    ]);
    const about = (severity, what, url) => {
        const gist = `uses \`${uses.replaceAll('`', "'")}\`, which ${what}`;
        return { rule: 'nested-action', severity, gist, message: `It ${gist}.`, url };
    };
    if (!found || !facts)
        return { findings: [about('warning', 'was not found')], next: [] };
    const [advisories, definition] = await Promise.all([
        found.version ? (0,osv.osvFor)(context).advisories(versions/* OSV */.Vp, found.repository.ref.path, found.version) : [],
        definitionOf(context, found, target.path),
    ]);
    const findings = [
        ...judgeRef(facts)
            .filter(({ rule }) => rule !== 'version-unknown')
            // No pin stands between a nested tag that was moved and the secrets of this repository.
            .map(({ rule, severity, gist = '' }) => about(rule === 'commit-on-no-branch' && target.ref !== found.commit ? 'error' : severity, gist)),
        ...(0,services_advisories/* activeAdvisories */.kx)(advisories).map(({ id, url, severity }) => about(severity === 'low' ? 'warning' : 'error', `has the advisory ${id}`, url)),
        ...(found.repository.archived ? [about('warning', 'is archived')] : []),
    ];
    return { findings, next: definition ? changedUses(definition, null) : [] };
}


/***/ }),

/***/ 29390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reader: () => (/* binding */ reader),
/* harmony export */   usesIn: () => (/* binding */ usesIn)
/* harmony export */ });
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);
/* harmony import */ var _syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66781);
/* harmony import */ var _common_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68726);
/* harmony import */ var _common_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84586);




/** `# v1.2.3`, `# tag=v1.2.3`, `# pin@v1`, or `# ratchet:owner/name@v1`. */
const VERSION_COMMENT = /#\s*(?:(?:tag|version|ver)\s*[=:]\s*|\S*@)?(v?\d+(?:\.\d+)*(?:-[a-z\d][\w.-]*)?)(?=\s|$|[;,])/i;
const reader = { isLock: false, read };
/** Each `uses` of a workflow or a composite action, with what is passed to it and read from it. */
function usesIn(file) {
    const references = file.sites.flatMap(({ text, expects, job }) => (expects === 'condition' ? text.conditions : text.expr).flatMap(({ references: all }) => all.map((parts) => ({ job, names: parts.map(({ string }) => string.toLowerCase()) }))));
    const outputsOf = (contexts, id, among = references) => among.flatMap(({ names: [context = '', name, outputs, output] }) => contexts.includes(context) && name === id?.string.toLowerCase() && outputs === 'outputs' && output
        ? [output]
        : []);
    const ofSteps = (steps, among = references) => steps.flatMap(({ exec, id }) => exec?.kind === 'action'
        ? [
            {
                uses: exec.uses,
                usage: {
                    inputs: exec.withExpression ? undefined : exec.with.keys(),
                    outputs: outputsOf(['steps'], id, among),
                },
            },
        ]
        : []);
    if (file.kind === 'action')
        return ofSteps(file.runs.steps);
    return file.jobs.values().flatMap((job) => {
        const { uses, permissions, secrets } = job;
        if (!uses)
            return ofSteps(job.steps, references.filter((reference) => reference.job === job));
        const usage = {
            inputs: job.with.keys(),
            outputs: outputsOf(['needs', 'jobs'], job.jobId),
            secrets: secrets?.inherit ? undefined : (secrets?.secrets.keys() ?? []),
            permission: permissions.declared && ((scope) => permissions.level(scope)),
        };
        return [{ uses, usage }];
    });
}
function read(text, path) {
    const manifest = { ...(0,_common_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyManifest */ .dR)(), holdsSeveral: true };
    if (!text.includes('uses'))
        return manifest;
    (0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseConflictMarkers */ .a1)(text);
    const file = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseWorkflowOrAction */ .cI)(text, path);
    const [mistake] = file.mistakes;
    if (!file.root)
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .ParseError */ .mB(mistake?.desc ?? 'it is not valid YAML', {
            line: mistake?.pos.line ?? 1,
            column: 1,
        });
    const rows = text.split('\n');
    for (const { uses, usage } of usesIn(file)) {
        const [target, { line }] = [(0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUses */ .Ap)(uses.string), uses.pos];
        if (target?.kind === 'local' || target?.kind === 'docker' || uses.string.startsWith('$/'))
            continue;
        if (!target?.ref) {
            manifest.unparsed.push((0,_common_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadEntry */ .SJ)(line, uses.string, 'is not `owner/name@ref`'));
            continue;
        }
        const comment = (0,_syntax_workflow_index_js__WEBPACK_IMPORTED_MODULE_1__/* .isCommitSha */ ._$)(target.ref)
            ? VERSION_COMMENT.exec(rows[line - 1]?.slice(0, 1000) ?? '')?.[1]
            : undefined;
        manifest.declarations.push({
            name: `${target.owner}/${target.repo}`,
            spec: { kind: 'pin', version: comment ? `${target.ref}#${comment}` : target.ref },
            line,
            // It runs with the repository's secrets.
            role: 'production',
            usage: { ...usage, part: target.path, path, line },
        });
    }
    return manifest;
}


/***/ }),

/***/ 95225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mu: () => (/* binding */ MAX_BRANCHES),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   hd: () => (/* binding */ resolve)
/* harmony export */ });
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _services_forges_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24547);
/* harmony import */ var _services_github_actions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5989);
/* harmony import */ var _services_github_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27654);
/* harmony import */ var _syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62009);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31488);







/** Each costs a request. */
const MAX_BRANCHES = 12;
const resolved = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)(() => new Map());
/** Null if it is private or gone. */
async function repositoryOf(context, name) {
    const ref = (0,_services_forges_index_js__WEBPACK_IMPORTED_MODULE_1__/* .repositoryAt */ .u)(`https://github.com/${name}`, context.env);
    const lookup = ref && (await (0,_services_forges_index_js__WEBPACK_IMPORTED_MODULE_1__/* .lookUpRepository */ .R)(context, ref));
    return lookup?.state === 'public' ? lookup : null;
}
/** Null if there is no such repository or ref. */
function resolve(context, name, ref) {
    return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(resolved(context), `${name.toLowerCase()}@${ref}`, async () => {
        const [repository, allTags] = await Promise.all([
            repositoryOf(context, name),
            (0,_services_github_actions_js__WEBPACK_IMPORTED_MODULE_2__/* .publicActionHost */ .K)(context).tags(name),
        ]);
        if (!repository || !allTags || ref.split('/').includes('..'))
            return null;
        const { path } = repository.ref;
        const id = (0,_syntax_workflow_uses_js__WEBPACK_IMPORTED_MODULE_6__/* .isCommitSha */ ._$)(ref) ? ref.toLowerCase() : undefined;
        const tag = allTags.list.find(({ name: tagName, commit, objects }) => id ? commit === id || objects?.includes(id) : tagName === ref);
        const { sha: commit, date } = (tag ? { sha: tag.commit, date: undefined } : await (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyFor */ .C)(context).commit(path, ref)) ?? {};
        if (!commit)
            return null;
        const tags = [
            ...new Set(allTags.list.filter((other) => other.commit === commit).map((other) => other.name)),
        ];
        const exactness = (one) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersOf */ .cZ)(one)?.length ?? 0;
        const [version] = tags
            .filter(exactness)
            .sort((a, b) => exactness(b) - exactness(a) || (0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .compareNames */ .MP)(b, a));
        return {
            repository,
            commit,
            date,
            allTags,
            tags,
            version,
            placement: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => placementOf(context, path, commit, version)),
            release: (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(async () => (version ? (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyFor */ .C)(context).release(path, version) : null)),
        };
    });
}
async function placementOf(context, repository, commit, version = '') {
    const history = (0,_services_github_history_js__WEBPACK_IMPORTED_MODULE_3__/* .historyFor */ .C)(context);
    if (await history.contains(repository, 'HEAD', commit))
        return 'on-branch';
    const { list, isPartial } = await history.branches(repository);
    if (list.some((branch) => branch.commit === commit))
        return 'on-branch';
    const major = new RegExp(`(^|/)v?${(0,_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersOf */ .cZ)(version)?.[0] ?? '\\d+'}(\\.|$)`);
    const likelihood = (name) => /^(dependabot|renovate)\//.test(name)
        ? -1
        : Number(major.test(name)) * 2 + Number(/^(release|main$|master$|stable|dist)/.test(name));
    for (const branch of list
        .toSorted((a, b) => likelihood(b.name) - likelihood(a.name))
        .slice(0, MAX_BRANCHES))
        if (await history.contains(repository, branch.commit, commit))
            return 'on-branch';
    return isPartial || list.length > MAX_BRANCHES ? 'unknown' : 'on-no-branch';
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

/***/ 5989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ publicActionHost),
/* harmony export */   actionHosts: () => (/* binding */ actionHosts)
/* harmony export */ });
/* unused harmony export ActionHost */
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75478);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _files_decode_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(409);
/* harmony import */ var _disk_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71324);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61145);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97280);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68414);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31082);
/* harmony import */ var _graphql_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20195);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1185);











const MAX_PAGES = 5;
const MAX_FILE_BYTES = 2_000_000;
/** Tags and branches move, so what they point at is asked again after this long. */
const MAX_AGE_MS = 60 * 60 * 1000;
/** The repositories of actions on one server. Each method throws `ServiceUnavailable` when it gets no answer. */
class ActionHost {
    context;
    api;
    #select;
    #answers = new Map();
    constructor(context, api, graphqlUrl) {
        this.context = context;
        this.api = api;
        this.#select = graphqlUrl ? (0,_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .graphqlBatcher */ .vv)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(context), { ...api, base: graphqlUrl }) : undefined;
    }
    /** Null if there is no such repository, or it is hidden. */
    tags(repository) {
        return this.#remembered(['tags', repository], MAX_AGE_MS, async () => {
            const selected = await this.#select?.({ repository, fields: `isArchived ${_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAG_FIELDS */ .zh}`, value: '' });
            if (selected === null)
                return null;
            const isArchived = selected?.isArchived === true || undefined;
            const nodes = (0,_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .tagsIn */ .bk)(selected);
            const list = [...(nodes ?? [])];
            if (nodes && nodes.length < _tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAGS_PER_PAGE */ .aD)
                return { list, isPartial: false, isArchived };
            for (let page = 1; page <= MAX_PAGES; page++) {
                const path = `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.encodePath)(repository)}/tags?per_page=${_tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAGS_PER_PAGE */ .aD}&page=${page}`;
                const tags = await (0,_replies_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchShaped */ .sP)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(this.context), this.api, path, _tags_js__WEBPACK_IMPORTED_MODULE_8__/* .tagsReply */ .s$, {
                    headers: _api_js__WEBPACK_IMPORTED_MODULE_5__.GITHUB_HEADERS,
                    answers: [404, 410, 451],
                });
                if (!tags)
                    return null;
                list.push(...tags.map((tag) => ({ name: tag.name, commit: tag.commit.sha })));
                if (tags.length < _tags_js__WEBPACK_IMPORTED_MODULE_8__/* .TAGS_PER_PAGE */ .aD)
                    return { list, isPartial: false, isArchived };
            }
            return { list, isPartial: true, isArchived };
        });
    }
    /** The text of the first of these files that exists at that ref, or null. */
    text(repository, ref, paths) {
        const maxAge = /^[0-9a-f]{40}$/i.test(ref ?? '') ? undefined : MAX_AGE_MS;
        return this.#remembered(['text', repository, ref, paths], maxAge, async () => {
            for (const path of paths) {
                const bytes = await this.#read(repository, ref, path);
                if (bytes)
                    return (0,_files_decode_js__WEBPACK_IMPORTED_MODULE_9__/* .decodeText */ .g)(bytes);
            }
            return null;
        });
    }
    async #read(repository, ref, path) {
        const fields = `object(expression: $value) { ${_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .BLOB_FIELDS */ .UU} }`;
        const selected = await this.#select?.({ repository, fields, value: `${ref ?? 'HEAD'}:${path}` });
        if (selected === null || selected?.object === null)
            return null;
        const revision = { http: (0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__.httpFor)(this.context), api: this.api, repository, ref };
        return (0,_graphql_js__WEBPACK_IMPORTED_MODULE_7__/* .wholeBlob */ .bE)(selected?.object) ?? (0,_contents_js__WEBPACK_IMPORTED_MODULE_6__.readContents)(revision, path, MAX_FILE_BYTES);
    }
    #remembered(key, maxAgeMs, ask) {
        return (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .getOrCreate */ .Ic)(this.#answers, JSON.stringify(key), () => (0,_disk_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .P)(this.context, ['action', this.api.base, ...key], ask, (value) => value !== null, maxAgeMs));
    }
}
/** Actions on github.com. */
const publicActionHost = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => {
    const shared = (0,_api_js__WEBPACK_IMPORTED_MODULE_5__.publicApi)(context);
    // github.com refuses GraphQL without a token; a mirror may add its own.
    const hasGraphql = shared.token ?? (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(context.env, 'PREVET_GITHUB_API_URL');
    return new ActionHost(context, shared, hasGraphql && `${shared.base}/graphql`);
});
/** Where `uses` is looked up, in order. An Enterprise server comes before github.com, as it does for the runner. */
const actionHosts = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => {
    const { env } = context;
    const [home, shared, dotCom] = [(0,_api_js__WEBPACK_IMPORTED_MODULE_5__.homeApi)(context), (0,_api_js__WEBPACK_IMPORTED_MODULE_5__.publicApi)(context), publicActionHost(context)];
    if ((0,_api_js__WEBPACK_IMPORTED_MODULE_5__.serverUrl)(env) === 'https://github.com' || home.base === shared.base)
        return [dotCom];
    return [new ActionHost(context, home, (0,_http_service_js__WEBPACK_IMPORTED_MODULE_3__.baseFrom)(env, 'GITHUB_GRAPHQL_URL')), dotCom];
});


/***/ }),

/***/ 27654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ historyFor)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26921);
/* harmony import */ var _core_context_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78480);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61145);
/* harmony import */ var _http_service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65454);
/* harmony import */ var _replies_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97280);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68414);






const BRANCHES_PER_PAGE = 100;
const sha = zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().regex(/^[\da-f]{40}$/);
const object = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ object: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ sha, type: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR }) });
const commit = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    sha,
    commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ committer: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ date: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR }) })
        .optional()
        .catch(undefined),
});
const branches = zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ name: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), commit: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ sha }) }));
const release = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ immutable: zod__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY().catch(false), published_at: _replies_js__WEBPACK_IMPORTED_MODULE_3__/* .optionalText */ .mR });
/** The commits, branches and releases of public repositories on github.com. Null always means "there is none". */
class History {
    context;
    constructor(context) {
        this.context = context;
    }
    #get(repository, route, schema) {
        const options = { headers: _api_js__WEBPACK_IMPORTED_MODULE_4__.GITHUB_HEADERS, answers: [404, 409, 422] };
        return (0,_replies_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchShaped */ .sP)((0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(this.context), (0,_api_js__WEBPACK_IMPORTED_MODULE_4__.publicApi)(this.context), `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(repository)}${route}`, schema, options);
    }
    /** The commit of a ref, or of an annotated tag's own id. GitHub also answers for the commits of forks. */
    async commit(repository, ref) {
        const found = await this.#get(repository, `/commits/${encodeURIComponent(ref)}`, commit);
        if (found)
            return { sha: found.sha, date: found.commit?.committer.date ?? '' };
        const tag = sha.safeParse(ref).success ? await this.#get(repository, `/git/tags/${ref}`, object) : null;
        return tag && { sha: tag.object.sha, date: '' };
    }
    async hasBranch(repository, name) {
        // Without such a branch, older servers list those whose names start alike.
        const either = zod__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([object, zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .unknown */ .L5J()).transform(() => null)]);
        return (await this.#get(repository, `/git/ref/heads/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(name)}`, either)) !== null;
    }
    async branches(repository) {
        const page = (await this.#get(repository, `/branches?per_page=${BRANCHES_PER_PAGE}`, branches)) ?? [];
        return {
            list: page.map(({ name, commit: tip }) => ({ name, commit: tip.sha })),
            isPartial: page.length === BRANCHES_PER_PAGE,
        };
    }
    /** Whether a commit is in the history of `tip`, which is a commit or `HEAD`. */
    async contains(repository, tip, commitId) {
        const comparison = await this.#get(repository, `/compare/${tip}...${commitId}?per_page=1`, zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ status: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() }));
        return comparison?.status === 'behind' || comparison?.status === 'identical';
    }
    async release(repository, tag) {
        const found = await this.#get(repository, `/releases/tags/${encodeURIComponent(tag)}`, release);
        return found && { isImmutable: found.immutable, publishedAt: found.published_at };
    }
    /** The archive that a runner downloads. */
    async tarball(repository, commitId, maxBytes) {
        const options = {
            maxBytes,
            answers: [],
            fresh: true,
            isFile: true,
            signedRedirect: true,
            headers: { 'accept-encoding': 'identity' },
        };
        const path = `/repos/${(0,_http_service_js__WEBPACK_IMPORTED_MODULE_2__.encodePath)(repository)}/tarball/${commitId}`;
        return (await (0,_http_client_js__WEBPACK_IMPORTED_MODULE_1__.httpFor)(this.context).request((0,_api_js__WEBPACK_IMPORTED_MODULE_4__.publicApi)(this.context), path, options)).body;
    }
}
const historyFor = (0,_core_context_js__WEBPACK_IMPORTED_MODULE_0__/* .perRun */ .t)((context) => new History(context));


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

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
