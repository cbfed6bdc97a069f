export const id = 6781;
export const ids = [6781,4270];
export const modules = {

/***/ 32637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Dictionary)
/* harmony export */ });
/** Names chosen by the author, in the order written. Like GitHub, it ignores case when looking one up. */
class Dictionary {
    entries;
    #byName;
    constructor(entries = []) {
        this.entries = entries;
    }
    get size() {
        return this.entries.length;
    }
    entry(name) {
        this.#byName ??= new Map(this.entries.map((entry) => [entry.key.string.toLowerCase(), entry]));
        return this.#byName.get(name.toLowerCase());
    }
    get(name) {
        return this.entry(name)?.value;
    }
    has(name) {
        return this.entry(name) !== undefined;
    }
    keys() {
        return this.entries.map(({ key }) => key.string);
    }
    values() {
        return this.entries.map(({ value }) => value);
    }
}


/***/ }),

/***/ 84000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ findEvent)
/* harmony export */ });
/** The workflow's trigger of that name, typed by it. */
function findEvent(workflow, name) {
    return workflow.on.find(({ id }) => id.string === name);
}


/***/ }),

/***/ 66781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JN: () => (/* reexport */ uses/* ACTION_FILES */.JN),
  bT: () => (/* reexport */ dictionary/* Dictionary */.b),
  MY: () => (/* reexport */ events/* findEvent */.M),
  _$: () => (/* reexport */ uses/* isCommitSha */._$),
  wE: () => (/* reexport */ parseAction),
  Ap: () => (/* reexport */ uses/* parseUses */.Ap),
  hM: () => (/* reexport */ parseWorkflow),
  cI: () => (/* reexport */ parseWorkflowOrAction)
});

// UNUSED EXPORTS: Permissions, WorkflowString

// EXTERNAL MODULE: ./src/syntax/workflow/dictionary.ts
var dictionary = __webpack_require__(32637);
// EXTERNAL MODULE: ./src/syntax/workflow/events.ts
var events = __webpack_require__(84000);
;// CONCATENATED MODULE: ./src/syntax/workflow/permissions.ts

const LEVELS = ['none', 'read', 'write'];
/** Scopes that must be asked for by name. */
const OFF_BY_DEFAULT = new Set(['id-token', 'models']);
/** A `permissions` key, or the lack of one. */
class Permissions {
    declared;
    all;
    scopes;
    constructor(
    /** Where it is written; absent when the repository's default applies. */
    declared, 
    /** `read-all` or `write-all`. */
    all, scopes = new dictionary/* Dictionary */.b()) {
        this.declared = declared;
        this.all = all;
        this.scopes = scopes;
    }
    /** What the token may do in a scope. Undeclared permissions are taken as the permissive default. */
    level(scope) {
        if (scope === 'metadata')
            return 'read';
        if (!this.declared)
            return OFF_BY_DEFAULT.has(scope) ? 'none' : 'write';
        if (this.all?.equals('write-all'))
            return scope === 'models' ? 'read' : 'write';
        if (this.all?.equals('read-all'))
            return scope === 'id-token' ? 'none' : 'read';
        return LEVELS.find((level) => this.scopes.get(scope)?.equals(level)) ?? 'none';
    }
}

// EXTERNAL MODULE: ./src/syntax/workflow/places.ts
var places = __webpack_require__(73113);
;// CONCATENATED MODULE: ./src/syntax/workflow/read-settings.ts



/** A mapping of names to scalars, or one expression in its place. */
function readVariables(reader, field, place) {
    const expression = reader.expression(field, place, 'object');
    const variables = reader.dictionary(expression ? undefined : field, (entry) => {
        reader.text({ key: entry.key, value: entry.key }, place);
        return reader.text(entry, place);
    });
    return { variables, expression, get: (key) => variables.get(key) };
}
function readPermissions(reader, field, by) {
    if (!field)
        return undefined;
    const declared = { by, pos: field.key.pos };
    if (field.value.kind === 'scalar')
        return new Permissions(declared, reader.string(field));
    const scopes = reader.dictionary(field, (entry) => reader.string(entry), true);
    return new Permissions(declared, undefined, scopes);
}
function readDefaults(reader, field, place) {
    const run = field && reader.fields(field, '`defaults`', ['run']).run;
    if (!run)
        return undefined;
    const fields = reader.fields(run, '`defaults.run`', ['shell', 'working-directory']);
    return {
        pos: field.key.pos,
        shell: reader.string(fields.shell, place),
        workingDirectory: reader.string(fields['working-directory'], place),
    };
}
function readConcurrency(reader, field, place) {
    if (!field)
        return undefined;
    const { pos } = field.key;
    if (field.value.kind === 'scalar')
        return { pos, group: reader.string(field, place) };
    const fields = reader.fields(field, '`concurrency`', ['group', 'cancel-in-progress', 'queue']);
    reader.require(field, fields, 'group');
    const queue = reader.string(fields.queue, place);
    if (fields.queue && queue?.expr.length === 0 && !['single', 'max'].includes(queue.string)) {
        reader.mismatch(fields.queue, '`single` or `max`');
    }
    const cancelInProgress = reader.boolean(fields['cancel-in-progress'], place);
    if (queue?.string === 'max' && cancelInProgress === true) {
        reader.report('value-type', queue.pos, '`queue: max` cannot go with `cancel-in-progress: true`', {
            remedy: 'Remove one of them.',
        });
    }
    return { pos, group: reader.string(fields.group, place), cancelInProgress };
}
const CACHE_MODES = ['read', 'write', 'write-only', 'none'];
function readCacheMode(reader, field, place) {
    const mode = reader.string(field, place);
    if (field && mode?.expr.length === 0 && !CACHE_MODES.includes(mode.string))
        reader.mismatch(field, '`read`, `write`, `write-only` or `none`');
    return mode;
}
const CONTAINER_KEYS = ['image', 'credentials', 'env', 'ports', 'volumes', 'options'];
const SERVICE_KEYS = [...CONTAINER_KEYS, 'entrypoint', 'command'];
function readContainer(reader, field, kind) {
    const { pos } = field.key;
    if (field.value.kind === 'scalar') {
        const image = field.value.isExplicitNull
            ? undefined
            : (reader.expression(field, places/* PLACES */.l.job, 'any') ?? reader.string(field, places/* PLACES */.l.job));
        return { pos, image, env: readVariables(reader, undefined, places/* PLACES */.l.none), ports: [], volumes: [] };
    }
    const fields = reader.fields(field, `a ${kind}`, kind === 'service' ? SERVICE_KEYS : CONTAINER_KEYS);
    reader.require(field, fields, 'image');
    reader.text(fields.entrypoint, places/* PLACES */.l.job);
    reader.text(fields.command, places/* PLACES */.l.job);
    const list = (each) => reader.expression(each, places/* PLACES */.l.job, 'array')
        ? []
        : reader.items(each).flatMap((item) => reader.string(item, places/* PLACES */.l.job) ?? []);
    return {
        pos,
        // An empty image is how a service is switched off.
        image: kind === 'service' ? reader.text(fields.image, places/* PLACES */.l.job) : reader.string(fields.image, places/* PLACES */.l.job),
        credentials: fields.credentials && readCredentials(reader, fields.credentials),
        env: readVariables(reader, fields.env, places/* PLACES */.l.containerEnv),
        ports: list(fields.ports),
        volumes: list(fields.volumes),
        options: reader.text(fields.options, places/* PLACES */.l.job),
    };
}
function readServices(reader, field) {
    if (reader.expression(field, places/* PLACES */.l.job, 'object'))
        return new dictionary/* Dictionary */.b();
    return reader.dictionary(field, (entry) => readContainer(reader, entry, 'service'));
}
function readCredentials(reader, field) {
    const { pos } = field.key;
    if (reader.expression(field, places/* PLACES */.l.credentials, 'object'))
        return { pos };
    const fields = reader.fields(field, '`credentials`', ['username', 'password']);
    reader.require(field, fields, 'username', 'password');
    return {
        pos,
        username: reader.string(fields.username, places/* PLACES */.l.credentials),
        password: reader.string(fields.password, places/* PLACES */.l.credentials),
    };
}

// EXTERNAL MODULE: ./src/syntax/workflow/reader.ts
var workflow_reader = __webpack_require__(23570);
;// CONCATENATED MODULE: ./src/syntax/workflow/read-steps.ts



const COMMON = ['id', 'if', 'name', 'env', 'continue-on-error'];
const JOB_ONLY = ['timeout-minutes', 'background'];
const CONTROLS = ['wait', 'wait-all', 'cancel'];
const NOT_IN_PARALLEL = [...CONTROLS, 'background', 'parallel'];
const OWN_KEYS = { run: ['run', 'shell', 'working-directory'], uses: ['uses', 'with'] };
/** The steps of a job or of a composite action. */
function readSteps(reader, field, owner) {
    const steps = readList(reader, field, owner, false);
    checkTargets(reader, steps);
    return steps;
}
function readList(reader, field, owner, isParallel) {
    return reader.items(field).flatMap((item) => {
        const written = item.value.kind === 'mapping' ? item.value.entries.map(({ key }) => key) : [];
        const keys = written.map(({ string }) => string);
        for (const key of isParallel ? written.filter(({ string }) => NOT_IN_PARALLEL.includes(string)) : [])
            reader.report('unknown-key', key.pos, `\`${key.string}\` cannot stand inside \`parallel\``, {
                remedy: 'The steps of a group run in the background, and are waited for at its end.',
            });
        if (owner === 'job' && keys.includes('parallel'))
            return readList(reader, reader.fields(item, 'a parallel group', ['parallel']).parallel, owner, true);
        return reader.owning('step', () => readStep(reader, item, keys, owner));
    });
}
/** `wait` and `cancel` name steps above them. */
function checkTargets(reader, steps) {
    const earlier = new Set();
    for (const { id, exec } of steps) {
        for (const target of exec?.kind === 'control' ? exec.targets : []) {
            if (earlier.has(target.string.toLowerCase()))
                continue;
            reader.report('value-type', target.pos, `no earlier step has the id ${(0,workflow_reader/* quote */.hD)(target)}`, {
                remedy: (0,workflow_reader/* suggestName */.SX)(target.string, [...earlier]),
            });
        }
        if (id)
            earlier.add(id.string.toLowerCase());
    }
}
function readStep(reader, item, keys, owner) {
    const [place, ifPlace] = owner === 'job' ? [places/* PLACES */.l.step, places/* PLACES */.l.stepIf] : [places/* PLACES */.l.compositeStep, places/* PLACES */.l.compositeIf];
    const fields = reader.fields(item, ...shapeOf(keys, owner));
    const { pos } = item.value;
    if (fields.run && fields.uses) {
        const extra = fields.run.key.pos.idx < fields.uses.key.pos.idx ? 'run' : 'uses';
        reader.report('missing-key', fields[extra]?.key.pos ?? pos, 'a step takes `uses` or `run`, not both', {
            remedy: 'Split it into two steps.',
        });
        delete fields[extra];
    }
    if (keys.length > 0 && !fields.run && !fields.uses && !CONTROLS.some((key) => fields[key])) {
        reader.report('missing-key', pos, 'a step needs `uses` or `run`', {
            remedy: 'Add `uses` to run an action, or `run` to run a command.',
        });
    }
    if (owner === 'action' && fields.run && !fields.shell) {
        reader.report('missing-key', pos, 'a `run` step of a composite action needs `shell`', {
            remedy: 'Add `shell`, such as `shell: bash`.',
        });
    }
    reader.boolean(fields.background);
    const all = fields['wait-all'];
    if (all && !(0,workflow_reader/* isNull */.kZ)(all.value) && reader.boolean(all) === false)
        reader.mismatch(all, '`true` or no value');
    return {
        pos,
        exec: readExec(reader, fields, place, owner),
        id: reader.string(fields.id),
        if: reader.string(fields.if, ifPlace, 'condition'),
        name: reader.text(fields.name, place),
        env: readVariables(reader, fields.env, place),
        continueOnError: reader.boolean(fields['continue-on-error'], place),
        timeoutMinutes: reader.positiveNumber(fields['timeout-minutes'], place),
        contexts: place.contexts,
    };
}
/** What to call a step with these keys, and which keys it may have. The last of `run` and `uses` decides. */
function shapeOf(keys, owner) {
    const common = owner === 'job' ? [...COMMON, ...JOB_ONLY] : COMMON;
    const kind = keys.findLast((key) => key === 'run' || key === 'uses');
    if (kind)
        return [`a step with \`${kind}\``, [...common, 'run', 'uses', ...OWN_KEYS[kind].slice(1)]];
    const control = CONTROLS.find((key) => owner === 'job' && keys.includes(key));
    if (control)
        return [`a step with \`${control}\``, ['id', 'name', 'continue-on-error', control]];
    return ['a step', [...common, ...OWN_KEYS.run, ...OWN_KEYS.uses]];
}
function readExec(reader, fields, place, owner) {
    if (fields.run) {
        const run = reader.string(fields.run, place);
        const shell = reader.string(fields.shell, owner === 'job' ? places/* PLACES */.l.none : place);
        const workingDirectory = reader.string(fields['working-directory'], place);
        return run && { kind: 'run', pos: fields.run.key.pos, run, shell, workingDirectory };
    }
    if (fields.uses) {
        const uses = reader.string(fields.uses);
        const inputs = readVariables(reader, fields.with, place);
        return (uses && {
            kind: 'action',
            pos: fields.uses.key.pos,
            uses,
            with: inputs.variables,
            withExpression: inputs.expression,
            withArgs: inputs.get('args'),
            withEntrypoint: inputs.get('entrypoint'),
        });
    }
    const control = fields.wait ?? fields.cancel ?? fields['wait-all'];
    return (control && {
        kind: 'control',
        pos: control.key.pos,
        targets: reader.strings(fields.wait ?? fields.cancel),
    });
}

// EXTERNAL MODULE: ./src/syntax/workflow/source.ts
var workflow_source = __webpack_require__(89396);
;// CONCATENATED MODULE: ./src/syntax/workflow/read-action.ts





/** For each kind of action, the key that it needs and then those that it may have. */
const KEYS_BY_KIND = {
    JavaScript: ['main', 'pre', 'pre-if', 'post', 'post-if'],
    Docker: ['image', 'entrypoint', 'args', 'env', 'pre-entrypoint', 'pre-if', 'post-entrypoint', 'post-if'],
    composite: ['steps'],
};
const RUNS_KEYS = ['using', ...new Set(Object.values(KEYS_BY_KIND).flat())];
const ROOT_KEYS = ['name', 'description', 'author', 'inputs', 'outputs', 'runs', 'branding'];
/** `root` is absent for a file that is not YAML, which then lacks nothing in particular. */
function readAction(reader, root) {
    const fields = root
        ? reader.tolerating(['unknown-key'], () => reader.fields(root, 'an action', ROOT_KEYS, true))
        : {};
    const start = root?.value.pos ?? workflow_source/* FILE_START */.WS;
    for (const key of ['name', 'description']) {
        if (root && !fields[key])
            reader.report('action-metadata', start, `the action needs \`${key}\``, {
                field: key,
                remedy: `Add a \`${key}\` for the action.`,
                isForListing: true,
            });
    }
    if (root && !fields.runs)
        missing(reader, start, 'runs.using', USING_REMEDY);
    const branding = reader.tolerating(['unknown-key', 'value-type'], () => fields.branding && reader.fields(fields.branding, '`branding`', ['icon', 'color'], true));
    return {
        kind: 'action',
        name: reader.string(fields.name),
        description: reader.string(fields.description),
        author: reader.text(fields.author),
        inputs: reader.dictionary(fields.inputs, (entry) => readInput(reader, entry), true),
        outputs: reader.dictionary(fields.outputs, (entry) => readOutput(reader, entry), true),
        runs: readRuns(reader, fields.runs),
        branding: branding && { icon: reader.text(branding.icon), color: reader.text(branding.color) },
        root: root?.value,
        mistakes: reader.mistakes,
        sites: reader.sites,
    };
}
const USING_REMEDY = 'Set `runs.using` to `node24`, `node20`, `docker` or `composite`.';
function missing(reader, pos, field, remedy) {
    reader.report('action-metadata', pos, `the action needs \`${field}\``, { field, remedy });
}
function readInput(reader, entry) {
    const keys = ['description', 'required', 'default', 'deprecationMessage'];
    const fields = reader.tolerating(['unknown-key'], () => reader.fields(entry, 'an input', keys, true));
    return {
        id: entry.key,
        description: reader.text(fields.description),
        // The runner does not read `required`, so every spelling of it is in use.
        required: /^(true|yes|y|on)$/i.test(reader.text(fields.required)?.string ?? ''),
        default: fields.default && !(0,workflow_reader/* isNull */.kZ)(fields.default.value)
            ? reader.text(fields.default, places/* PLACES */.l.inputDefault)
            : undefined,
        deprecationMessage: reader.text(fields.deprecationMessage),
    };
}
function readOutput(reader, entry) {
    const { description, value } = reader.fields(entry, 'an output', ['description', 'value'], true);
    return {
        id: entry.key,
        description: reader.text(description),
        value: reader.text(value, places/* PLACES */.l.actionOutput),
    };
}
function readRuns(reader, field) {
    const fields = field ? reader.fields(field, '`runs`', RUNS_KEYS, true) : {};
    const using = reader.string(fields.using);
    if (field && !fields.using)
        missing(reader, field.key.pos, 'runs.using', USING_REMEDY);
    if (field && using)
        checkKind(reader, field, fields, using.string.toLowerCase());
    return {
        using,
        main: reader.string(fields.main),
        pre: reader.string(fields.pre),
        post: reader.string(fields.post),
        preIf: reader.string(fields['pre-if'], places/* PLACES */.l.compositeIf, 'condition'),
        postIf: reader.string(fields['post-if'], places/* PLACES */.l.compositeIf, 'condition'),
        image: reader.string(fields.image),
        entrypoint: reader.string(fields.entrypoint),
        preEntrypoint: reader.string(fields['pre-entrypoint']),
        postEntrypoint: reader.string(fields['post-entrypoint']),
        args: reader.items(fields.args, true).flatMap((item) => reader.text(item, places/* PLACES */.l.dockerArgument) ?? []),
        env: readVariables(reader, fields.env, places/* PLACES */.l.dockerArgument),
        steps: readSteps(reader, fields.steps, 'action'),
    };
}
function checkKind(reader, runs, fields, using) {
    const kind = using.startsWith('node') ? 'JavaScript' : using === 'docker' ? 'Docker' : using;
    if (kind !== 'JavaScript' && kind !== 'Docker' && kind !== 'composite')
        return;
    const [needed] = KEYS_BY_KIND[kind];
    const own = ['using', ...KEYS_BY_KIND[kind]];
    if (!fields[needed])
        missing(reader, runs.key.pos, `runs.${needed}`, `Add \`${needed}\`, as every ${kind} action has.`);
    for (const { key } of Object.values(fields)) {
        if (own.includes(key.string))
            continue;
        reader.report('action-metadata', key.pos, `${(0,workflow_reader/* quote */.hD)(key)} is not for a ${kind} action`, {
            remedy: 'Remove it.',
        });
    }
}

;// CONCATENATED MODULE: ./src/syntax/workflow/read-events.ts


const FILTER_EVENTS = {
    branches: ['push', 'pull_request', 'pull_request_target', 'merge_group', 'workflow_run'],
    paths: ['push', 'pull_request', 'pull_request_target'],
    tags: ['push'],
};
const FILTERS = ['branches', 'paths', 'tags'];
const WEBHOOK_KEYS = ['types', ...FILTERS, ...FILTERS.map((name) => `${name}-ignore`)];
const CALL_TYPES = ['boolean', 'number', 'string'];
const DISPATCH_TYPES = [...CALL_TYPES, 'choice', 'environment'];
function readEvents(reader, field) {
    if (field.value.kind === 'mapping') {
        return reader.entries(field).map((entry) => readEvent(reader, entry.key, entry));
    }
    return reader.strings(field).map((id) => readEvent(reader, id));
}
function readEvent(reader, id, field) {
    const fieldsOf = (keys) => field ? reader.fields(field, `the ${(0,workflow_reader/* quote */.hD)(id)} event`, keys, true) : {};
    switch (id.string) {
        case 'schedule':
            return readSchedule(reader, id, field);
        case 'workflow_call':
            return readCall(reader, id, fieldsOf(['inputs', 'outputs', 'secrets']));
        case 'workflow_dispatch':
            return { id, types: [], inputs: readInputs(reader, fieldsOf(['inputs']).inputs, 'dispatch') };
        case 'image_version': {
            const { types, names, versions } = fieldsOf(['types', 'names', 'versions']);
            return {
                id,
                types: reader.strings(types),
                names: reader.strings(names),
                versions: reader.strings(versions),
            };
        }
        case 'workflow_run': {
            const fields = fieldsOf([...WEBHOOK_KEYS, 'workflows']);
            reader.require(field ?? { key: id, value: id }, fields, 'workflows');
            return { ...readWebhook(reader, id, fields), workflows: reader.strings(fields.workflows) };
        }
        default:
            return readWebhook(reader, id, fieldsOf(WEBHOOK_KEYS));
    }
}
function readWebhook(reader, id, fields) {
    const filters = {};
    for (const name of FILTERS) {
        const [only, ignore] = [fields[name], fields[`${name}-ignore`]];
        const written = [only, ignore].flatMap((each) => each?.key ?? []).sort((a, b) => a.pos.idx - b.pos.idx);
        if (!FILTER_EVENTS[name].includes(id.string)) {
            const remedy = `Remove it; it is for ${FILTER_EVENTS[name].map(workflow_reader/* quote */.hD).join(', ')}.`;
            for (const key of written) {
                reader.report('event', key.pos, `the ${(0,workflow_reader/* quote */.hD)(id)} event has no ${(0,workflow_reader/* quote */.hD)(key)} filter`, { remedy });
            }
            continue;
        }
        if (written[1]) {
            reader.report('event', written[1].pos, `\`${name}\` and \`${name}-ignore\` cannot be used together`, {
                remedy: `Keep \`${name}\`, and start the patterns to leave out with \`!\`.`,
            });
        }
        if (only)
            filters[name] = reader.strings(only);
        if (ignore)
            filters[`${name}Ignore`] = reader.strings(ignore);
    }
    return { id, types: reader.strings(fields.types), ...filters };
}
function readSchedule(reader, id, field) {
    if (!field)
        reader.report('event', id.pos, 'the `schedule` event needs a list of `cron` entries');
    const entries = reader.items(field).map((item) => {
        const fields = reader.fields(item, 'a schedule', ['cron', 'timezone']);
        if (fields.timezone && !fields.cron)
            reader.report('missing-key', item.value.pos, 'a schedule needs `cron`');
        return fields;
    });
    return {
        id,
        types: [],
        cron: entries.flatMap(({ cron }) => reader.string(cron) ?? []),
        timezones: entries.flatMap(({ timezone }) => reader.string(timezone) ?? []),
    };
}
function readCall(reader, id, { inputs, outputs, secrets }) {
    const readOutput = (entry) => {
        const fields = reader.fields(entry, 'an output', ['description', 'value'], true);
        reader.require(entry, fields, 'value');
        const value = reader.string(fields.value, places/* PLACES */.l.workflowOutput);
        return { id: entry.key, value, description: reader.text(fields.description) };
    };
    const readSecret = (entry) => {
        const { description, required } = reader.fields(entry, 'a secret', ['description', 'required'], true);
        return {
            id: entry.key,
            description: reader.text(description),
            required: reader.boolean(required) === true,
        };
    };
    return {
        id,
        types: [],
        inputs: readInputs(reader, inputs, 'call'),
        outputs: reader.dictionary(outputs, readOutput, true),
        secrets: secrets && reader.dictionary(secrets, readSecret, true),
    };
}
function readInputs(reader, field, kind) {
    return reader.dictionary(field, (entry) => read_events_readInput(reader, entry, kind === 'call'), true);
}
function read_events_readInput(reader, entry, isCall) {
    const keys = ['description', 'required', 'default', 'type', ...(isCall ? [] : ['options'])];
    const fields = reader.fields(entry, 'an input', keys, true);
    if (isCall)
        reader.require(entry, fields, 'type');
    const types = isCall ? CALL_TYPES : DISPATCH_TYPES;
    const written = reader.string(fields.type);
    const type = types.find((each) => written?.equals(each));
    if (written && !type) {
        const remedy = (0,workflow_reader/* suggestName */.SX)(written.string, types);
        reader.report('event-input', written.pos, `${(0,workflow_reader/* quote */.hD)(written)} is not an input type here`, { remedy });
    }
    const expects = type === 'boolean' || type === 'number' ? type : 'text';
    return {
        id: entry.key,
        description: reader.text(fields.description),
        default: reader.text(fields.default, isCall ? places/* PLACES */.l.workflow : places/* PLACES */.l.none, expects),
        required: reader.boolean(fields.required) === true,
        type,
        options: fields.options && reader.items(fields.options).flatMap((item) => reader.text(item) ?? []),
    };
}

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/syntax/workflow/matrix.ts
var workflow_matrix = __webpack_require__(9672);
;// CONCATENATED MODULE: ./src/syntax/workflow/read-strategy.ts




function readStrategy(reader, field) {
    const { pos } = field.key;
    const expression = reader.expression(field, places/* PLACES */.l.strategy, 'object');
    if (expression)
        return { pos, matrix: { pos, expression, rows: new dictionary/* Dictionary */.b(), include: [], exclude: [] } };
    const fields = reader.fields(field, '`strategy`', ['matrix', 'fail-fast', 'max-parallel']);
    const limit = fields['max-parallel']?.value;
    // GitHub takes any number.
    const isNumber = limit?.kind === 'scalar' && limit.type === 'number';
    const matrix = fields.matrix && readMatrix(reader, fields.matrix);
    const combinations = (0,collections/* once */.Oo)(() => matrix && (0,workflow_matrix/* combinationsOf */.eW)(matrix));
    return {
        pos,
        matrix,
        get combinations() {
            return combinations();
        },
        failFast: reader.boolean(fields['fail-fast'], places/* PLACES */.l.strategy),
        maxParallel: reader.tolerating(isNumber ? ['value-type'] : [], () => reader.positiveNumber(fields['max-parallel'], places/* PLACES */.l.strategy, true)),
    };
}
function readMatrix(reader, field) {
    const expression = reader.expression(field, places/* PLACES */.l.strategy, 'object');
    const all = new dictionary/* Dictionary */.b(expression ? [] : reader.entries(field));
    const [include, exclude] = [all.entry('include'), all.entry('exclude')];
    const rows = all.entries
        .filter((row) => row !== include && row !== exclude)
        .map((row) => ({
        key: row.key,
        value: reader.expression(row, places/* PLACES */.l.strategy, 'array') ??
            reader.items(row).map((item) => readValue(reader, item)),
    }));
    return {
        pos: field.key.pos,
        expression,
        rows: new dictionary/* Dictionary */.b(rows),
        include: readFilters(reader, include),
        exclude: readFilters(reader, exclude),
    };
}
function readFilters(reader, field) {
    const expression = reader.expression(field, places/* PLACES */.l.strategy, 'array');
    if (expression)
        return [expression];
    return reader
        .items(field)
        .map((item) => reader.expression(item, places/* PLACES */.l.strategy, 'object') ??
        reader.dictionary(item, (entry) => readValue(reader, entry)));
}
/** A matrix value may have any shape; it is walked for its expressions and repeated keys. */
function readValue(reader, field) {
    const { value } = field;
    if (value.kind === 'scalar')
        reader.text(field, places/* PLACES */.l.strategy, 'any');
    else if (value.kind === 'sequence')
        reader.items(field, true).forEach((item) => readValue(reader, item));
    else
        reader.entries(field, true).forEach((entry) => readValue(reader, entry));
    return value;
}

;// CONCATENATED MODULE: ./src/syntax/workflow/read-jobs.ts






const SHARED_KEYS = ['name', 'needs', 'if', 'permissions', 'concurrency', 'strategy', 'cache-mode'];
const CALLER_KEYS = ['uses', 'with', 'secrets'];
const RUNNER_KEYS = [
    'runs-on',
    'steps',
    'environment',
    'outputs',
    'env',
    'defaults',
    'timeout-minutes',
    'cancel-timeout-minutes',
    'continue-on-error',
    'container',
    'services',
    'snapshot',
];
const JOB_KEYS = [...SHARED_KEYS, ...RUNNER_KEYS, ...CALLER_KEYS];
function readJob(reader, field, inherited) {
    const fields = reader.fields(field, 'a job', JOB_KEYS, true);
    if (field.value.kind !== 'broken')
        checkJobKind(reader, field, fields);
    reader.positiveNumber(fields['cancel-timeout-minutes'], places/* PLACES */.l.job);
    return {
        pos: field.key.pos,
        jobId: field.key,
        name: reader.text(fields.name, places/* PLACES */.l.job),
        permissions: readPermissions(reader, fields.permissions, 'job') ?? inherited.permissions,
        cacheMode: readCacheMode(reader, fields['cache-mode'], places/* PLACES */.l.job) ?? inherited.cacheMode,
        needs: reader.strings(fields.needs),
        if: reader.string(fields.if, places/* PLACES */.l.jobIf, 'condition'),
        runsOn: fields['runs-on'] && readRunsOn(reader, fields['runs-on']),
        environment: fields.environment && readEnvironment(reader, fields.environment),
        concurrency: readConcurrency(reader, fields.concurrency, places/* PLACES */.l.job),
        outputs: reader.dictionary(fields.outputs, (entry) => reader.text(entry, places/* PLACES */.l.jobOutput)),
        env: readVariables(reader, fields.env, places/* PLACES */.l.jobEnv),
        defaults: readDefaults(reader, fields.defaults, places/* PLACES */.l.jobDefaults),
        timeoutMinutes: reader.positiveNumber(fields['timeout-minutes'], places/* PLACES */.l.job),
        continueOnError: reader.boolean(fields['continue-on-error'], places/* PLACES */.l.job),
        strategy: fields.strategy && readStrategy(reader, fields.strategy),
        container: fields.container && readContainer(reader, fields.container, 'container'),
        services: readServices(reader, fields.services),
        steps: readSteps(reader, fields.steps, 'job'),
        uses: reader.string(fields.uses),
        with: reader.dictionary(fields.with, (entry) => reader.text(entry, places/* PLACES */.l.job, 'any')),
        secrets: fields.secrets && readSecrets(reader, fields.secrets),
        snapshotVersion: fields.snapshot && readSnapshot(reader, fields.snapshot),
        contexts: places/* PLACES */.l.job.contexts,
    };
}
/** A job either runs steps or calls a workflow, and each kind has keys of its own. */
function checkJobKind(reader, { key: id }, fields) {
    const misplaced = fields.uses
        ? { keys: RUNNER_KEYS, why: 'cannot be set on a job that calls a workflow with `uses`' }
        : { keys: CALLER_KEYS, why: 'is only for a job that calls a workflow with `uses`' };
    for (const { key } of misplaced.keys.flatMap((name) => fields[name] ?? [])) {
        reader.report('workflow-call', key.pos, `${(0,workflow_reader/* quote */.hD)(key)} ${misplaced.why}`);
    }
    if (fields.uses)
        return;
    if (!fields['runs-on']) {
        reader.report('missing-key', id.pos, `job ${(0,workflow_reader/* quote */.hD)(id)} needs \`runs-on\` or \`uses\``, {
            remedy: 'Add `runs-on` to choose a runner, or `uses` to call a reusable workflow.',
        });
    }
    if (!fields.steps) {
        reader.report('missing-key', id.pos, `job ${(0,workflow_reader/* quote */.hD)(id)} needs \`steps\``, {
            remedy: 'Add `steps` with at least one step.',
            field: `jobs.${id.string}.steps`,
        });
    }
}
function readRunsOn(reader, field) {
    const { pos } = field.key;
    if (field.value.kind !== 'mapping')
        return { pos, labels: reader.strings(field, places/* PLACES */.l.job, 'labels') };
    const { labels, group } = reader.fields(field, '`runs-on`', ['labels', 'group']);
    return {
        pos,
        labels: reader.strings(labels, places/* PLACES */.l.job, 'labels'),
        group: reader.string(group, places/* PLACES */.l.job),
    };
}
function readEnvironment(reader, field) {
    const { pos } = field.key;
    if (field.value.kind === 'scalar') {
        return { pos, name: reader.expression(field, places/* PLACES */.l.job, 'any') ?? reader.string(field, places/* PLACES */.l.job) };
    }
    const fields = reader.fields(field, '`environment`', ['name', 'url', 'deployment']);
    reader.require(field, fields, 'name');
    reader.boolean(fields.deployment, places/* PLACES */.l.job);
    return {
        pos,
        name: reader.string(fields.name, places/* PLACES */.l.job),
        url: reader.text(fields.url, places/* PLACES */.l.environmentUrl),
    };
}
function readSecrets(reader, field) {
    const { key, value } = field;
    if (value.kind !== 'scalar') {
        const secrets = reader.dictionary(field, (entry) => reader.text(entry, places/* PLACES */.l.jobEnv));
        return { pos: key.pos, inherit: false, secrets };
    }
    const inherit = value.equals('inherit');
    if (!inherit)
        reader.mismatch(field, 'a mapping or `inherit`');
    return { pos: key.pos, inherit, secrets: new dictionary/* Dictionary */.b() };
}
function readSnapshot(reader, field) {
    if (field.value.kind === 'scalar')
        return void reader.string(field, places/* PLACES */.l.job);
    const fields = reader.fields(field, '`snapshot`', ['image-name', 'version', 'if']);
    if (field.value.kind === 'mapping')
        reader.require(field, fields, 'image-name');
    reader.string(fields['image-name'], places/* PLACES */.l.job);
    reader.string(fields.if, places/* PLACES */.l.job, 'condition');
    return reader.string(fields.version, places/* PLACES */.l.job);
}

;// CONCATENATED MODULE: ./src/syntax/workflow/strings.ts

/** A key or scalar value. Whatever its YAML type, `string` is its text; a missing value is empty. */
class WorkflowString {
    string;
    pos;
    type;
    kind = 'scalar';
    #span;
    #offsets;
    #expressions;
    #conditions;
    constructor(string, pos, type, span) {
        this.string = string;
        this.pos = pos;
        this.type = type;
        this.#span = span;
    }
    /** One entry for each `${{ }}`. */
    get expr() {
        return (this.#expressions ??= findExpressions(this));
    }
    /** The expression, when the value is one `${{ }}` and nothing else. */
    get soleExpression() {
        const [first] = this.expr;
        return first && this.string.trim().length === first.end - first.start ? first : undefined;
    }
    /** The expressions of an `if`, where the braces may be left out. */
    get conditions() {
        const { length } = this.string;
        if (this.expr.length > 0 || this.string.trim() === '')
            return this.expr;
        return (this.#conditions ??= [expressionIn(this, 0, length, { start: 0, end: length, closed: true })]);
    }
    /** `null` or `~`, as against a value that is left out. */
    get isExplicitNull() {
        return this.type === 'null' && this.#span.end > this.#span.start;
    }
    /** Where the character at `offset` of `string` is written in the file. */
    posAt(offset) {
        const { source, start, end } = this.#span;
        if (end - start === this.string.length)
            return source.posAt(start + offset);
        this.#offsets ??= (0,workflow_source/* alignOffsets */.Q4)(this.string, this.#span);
        return source.posAt(this.#offsets[offset] ?? end);
    }
    equals(other) {
        return this.string === other.toString();
    }
    toString() {
        return this.string;
    }
}
function findExpressions(text) {
    const { string } = text;
    const found = [];
    for (let start = string.indexOf('${{'); start >= 0;) {
        const close = closingBraces(string, start + 3);
        const closed = close < string.length;
        const end = closed ? close + 2 : close;
        found.push(expressionIn(text, start + 3, close, { start, end, closed }));
        start = string.indexOf('${{', end);
    }
    return found;
}
// Braces inside a string literal do not close the expression.
function closingBraces(string, from) {
    let inLiteral = false;
    for (let at = from; at < string.length; at++) {
        if (string[at] === "'")
            inLiteral = !inLiteral;
        else if (!inLiteral && string[at] === '}' && string[at + 1] === '}')
            return at;
    }
    return string.length;
}
function expressionIn(text, from, to, extent) {
    const inner = text.string.slice(from, to);
    const string = inner.trim();
    const offset = string ? to - inner.trimStart().length : from;
    const references = findReferences(string, (at) => text.posAt(offset + at));
    return { pos: text.posAt(offset), string, parts: references.flat(), references, offset, ...extent };
}
const TOKEN = /\['(?<key>[^']*)'\]|'[^']*'|\.(?<property>[\w*-]+)|\d[\w.]*|(?<name>[a-z_][\w-]*)(?<call>\s*\()?/gi;
const KEYWORDS = new Set(['true', 'false', 'null', 'NaN', 'Infinity']);
function findReferences(expression, posAt) {
    const references = [];
    let continuesAt = -1;
    for (const match of expression.matchAll(TOKEN)) {
        const { key, property, name, call } = match.groups ?? {};
        const member = key ?? property;
        if (name && !call && !KEYWORDS.has(name)) {
            references.push([{ string: name, pos: posAt(match.index) }]);
        }
        else if (member !== undefined && match.index === continuesAt) {
            references.at(-1)?.push({ string: member, pos: posAt(match.index + (property ? 1 : 2)) });
        }
        else {
            continue;
        }
        continuesAt = match.index + match[0].length;
    }
    return references;
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: ./src/syntax/yaml.ts + 1 modules
var yaml = __webpack_require__(24270);
;// CONCATENATED MODULE: ./src/syntax/workflow/tree.ts





const MAX_FILE_CHARACTERS = 2_000_000;
/** With aliases expanded; long text counts as one value for every 100 characters. */
const MAX_VALUES = 200_000;
/** What copying from a web page leaves behind, and the parser reports only by its effects. */
const PASTED = [
    { pattern: /^```/m, cause: 'a Markdown code fence stands in the file' },
    {
        pattern: /^ *(?:[\w-]+:|-)?\u00a0/m,
        cause: 'this line has a no-break space where a plain space belongs',
    },
];
/** The file's YAML with aliases resolved, or undefined when it cannot be read. Never throws. */
function readTree(text, mistakes) {
    const source = new workflow_source/* Source */.kL(text);
    const refuse = (pos, desc) => {
        mistakes.push({ rule: 'yaml-syntax', pos, desc });
    };
    if (text.length > MAX_FILE_CHARACTERS) {
        return refuse(workflow_source/* FILE_START */.WS, `the file is longer than the limit of ${MAX_FILE_CHARACTERS} characters`);
    }
    try {
        const documents = (0,yaml.parseYamlNodes)(text.replace(/\r(?!\n)/g, '\n'), {
            allowDuplicateKeys: true,
            looseIndent: true,
        });
        const error = documents.flatMap((document) => document.errors)[0];
        if (error) {
            const pasted = PASTED.find(({ pattern }) => pattern.test(text));
            const at = pasted ? text.search(pasted.pattern) : error.pos[0];
            return refuse(source.posAt(at), `not valid YAML: ${pasted?.cause ?? error.message}`);
        }
        const [first, second] = documents.flatMap(({ contents }) => contents && !((0,dist.isScalar)(contents) && contents.value === null) ? [contents] : []);
        if (second)
            return refuse(source.posAt(second.range[0]), 'the file holds a second YAML document');
        return first ? new TreeBuilder(source, mistakes).build(first) : refuse(workflow_source/* FILE_START */.WS, 'the file is empty');
    }
    catch (error) {
        if (!(error instanceof positions/* ParseError */.mB))
            throw error;
        const { line, column } = error.position ?? { line: 1, column: 1 };
        const lineStart = text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
        return refuse({ line, col: column, idx: lineStart + column - 1 }, error.message);
    }
}
class TreeBuilder {
    source;
    mistakes;
    #anchors = [];
    #latest = new Map();
    #size = 0;
    #deepest = 0;
    constructor(source, mistakes) {
        this.source = source;
        this.mistakes = mistakes;
    }
    build(contents) {
        const root = this.#node(contents, 0);
        for (const { name, start } of this.#anchors.filter(({ used }) => !used)) {
            const pos = this.source.posAt(this.source.text.lastIndexOf(`&${name}`, start));
            this.mistakes.push({
                rule: 'yaml-anchor',
                pos,
                desc: `the anchor \`${name}\` is never used`,
                level: 'warning',
            });
        }
        return root;
    }
    #node(node, depth) {
        if ((0,dist.isAlias)(node))
            return this.#alias(node, depth);
        if (!node.anchor)
            return this.#content(node, depth);
        const anchor = { name: node.anchor, start: node.range[0], used: false };
        this.#anchors.push(anchor);
        this.#latest.set(anchor.name, anchor);
        const [sizeBefore, deepestBefore] = [this.#size, this.#deepest];
        this.#deepest = depth;
        const built = this.#content(node, depth);
        anchor.value = { node: built, size: this.#size - sizeBefore, height: this.#deepest - depth };
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return built;
    }
    #alias(alias, depth) {
        const pos = this.source.posAt(alias.range[0]);
        const anchor = this.#latest.get(alias.source);
        if (anchor)
            anchor.used = true;
        if (anchor?.value) {
            this.#count(anchor.value.size, depth + anchor.value.height, pos);
            return anchor.value.node;
        }
        const fault = anchor ? 'stands inside the value that it refers to' : 'has no anchor before it';
        this.mistakes.push({ rule: 'yaml-anchor', pos, desc: `the alias \`*${alias.source}\` ${fault}` });
        return { kind: 'broken', pos };
    }
    #content(node, depth) {
        const pos = this.source.posAt(node.range[0]);
        this.#count((0,dist.isScalar)(node) ? 1 + Math.floor(node.source.length / 100) : 1, depth, pos);
        if ((0,dist.isScalar)(node))
            return this.#scalar(node, pos);
        if (!(0,dist.isMap)(node)) {
            return { kind: 'sequence', pos, items: node.items.map((item) => this.#node(item, depth + 1)) };
        }
        const entries = [];
        for (const pair of node.items) {
            const key = this.#node(pair.key, depth + 1);
            const value = pair.value ? this.#node(pair.value, depth + 1) : this.#missingValue(key.pos);
            if (key.kind !== 'scalar') {
                const desc = 'a key must be plain text; a value that starts with `{` or `[` needs quotes';
                this.mistakes.push({ rule: 'value-type', pos: key.pos, desc });
            }
            else if (key.string === '<<') {
                const desc = 'GitHub does not support the merge key `<<`';
                this.mistakes.push({ rule: 'yaml-anchor', pos: key.pos, desc });
            }
            else {
                entries.push({ key, value });
            }
        }
        return { kind: 'mapping', pos, entries };
    }
    #scalar(node, pos) {
        const type = scalarType(node.value);
        return new WorkflowString(type === 'null' ? '' : node.source, pos, type, this.#spanOf(node));
    }
    #missingValue(pos) {
        return new WorkflowString('', pos, 'null', { source: this.source, start: pos.idx, end: pos.idx });
    }
    #spanOf({ type, range: [start, end] }) {
        const { source } = this;
        if (type === 'PLAIN')
            return { source, start, end };
        if (type === 'QUOTE_DOUBLE' || type === 'QUOTE_SINGLE') {
            return { source, start: start + 1, end: end - 1, quote: type === 'QUOTE_DOUBLE' ? '"' : "'" };
        }
        const header = /^.*\r?\n?/.exec(source.text.slice(start, end))?.[0] ?? '';
        return { source, start: start + header.length, end };
    }
    #count(size, depth, { line, col }) {
        this.#size += size;
        this.#deepest = Math.max(this.#deepest, depth);
        if (this.#size <= MAX_VALUES && depth <= positions/* MAX_YAML_DEPTH */.Pq)
            return;
        const limit = depth > positions/* MAX_YAML_DEPTH */.Pq ? `${positions/* MAX_YAML_DEPTH */.Pq} levels` : `${MAX_VALUES} values`;
        throw new positions/* ParseError */.mB(`with aliases expanded, the file passes the limit of ${limit}`, {
            line,
            column: col,
        });
    }
}
function scalarType(value) {
    if (value === null)
        return 'null';
    if (typeof value === 'boolean')
        return 'boolean';
    return typeof value === 'number' ? 'number' : 'string';
}

;// CONCATENATED MODULE: ./src/syntax/workflow/parse.ts










const parse_ROOT_KEYS = [
    'name',
    'description',
    'run-name',
    'on',
    'permissions',
    'env',
    'defaults',
    'concurrency',
    'cache-mode',
    'jobs',
];
const REMEDIES = {
    on: 'Add `on` with the events that start the workflow.',
    jobs: 'Add `jobs` with at least one job.',
};
/** Never throws: what cannot be read is left out and listed in `mistakes`. `root` is absent for broken YAML. */
function parseWorkflow(text) {
    return readWorkflow(...parse_open(text));
}
/** Never throws, like `parseWorkflow`. */
function parseAction(text) {
    return readAction(...parse_open(text));
}
/** A file with `jobs` is a workflow and one with `runs` is an action; with neither, its path decides. */
function parseWorkflowOrAction(text, path = '') {
    const [reader, root] = parse_open(text);
    return isAction(root?.value, path) ? readAction(reader, root) : readWorkflow(reader, root);
}
function isAction(root, path) {
    const has = (name) => root?.kind === 'mapping' && root.entries.some(({ key }) => key.equals(name));
    if (has('jobs') || /(^|[/\\])\.github[/\\]workflows[/\\][^/\\]*$/.test(path))
        return false;
    return has('runs') || /(^|[/\\])action\.ya?ml$/i.test(path) || (!has('on') && has('description'));
}
function parse_open(text) {
    const mistakes = [];
    const reader = new workflow_reader/* Reader */.mP(mistakes);
    const value = readTree(text, mistakes);
    if (!value)
        return [reader, undefined];
    if (value.kind !== 'mapping') {
        reader.report('value-type', value.pos, 'the file must hold a mapping of keys to values');
        return [reader, undefined];
    }
    const key = new WorkflowString('', workflow_source/* FILE_START */.WS, 'null', { source: new workflow_source/* Source */.kL(''), start: 0, end: 0 });
    return [reader, { key, value }];
}
function readWorkflow(reader, root) {
    const fields = root ? reader.fields(root, 'a workflow', parse_ROOT_KEYS, true) : {};
    for (const field of ['on', 'jobs']) {
        if (!root || fields[field])
            continue;
        reader.report('missing-key', root.value.pos, `the workflow needs \`${field}\``, {
            field,
            remedy: REMEDIES[field],
        });
    }
    const permissions = readPermissions(reader, fields.permissions, 'workflow') ?? new Permissions();
    const cacheMode = readCacheMode(reader, fields['cache-mode'], places/* PLACES */.l.workflow);
    return {
        kind: 'workflow',
        name: reader.text(fields.name),
        runName: reader.text(fields['run-name'], places/* PLACES */.l.workflow),
        on: fields.on ? readEvents(reader, fields.on) : [],
        permissions,
        env: readVariables(reader, fields.env, places/* PLACES */.l.workflowEnv),
        defaults: readDefaults(reader, fields.defaults, places/* PLACES */.l.none),
        concurrency: readConcurrency(reader, fields.concurrency, places/* PLACES */.l.workflow),
        jobs: reader.dictionary(fields.jobs, (entry) => reader.owning('job', () => readJob(reader, entry, { permissions, cacheMode }))),
        contexts: places/* PLACES */.l.workflow.contexts,
        root: root?.value,
        mistakes: reader.mistakes,
        sites: reader.sites,
    };
}

// EXTERNAL MODULE: ./src/syntax/workflow/uses.ts
var uses = __webpack_require__(62009);
;// CONCATENATED MODULE: ./src/syntax/workflow/index.ts








/***/ }),

/***/ 9672:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   B7: () => (/* binding */ mayMatch),
/* harmony export */   eW: () => (/* binding */ combinationsOf)
/* harmony export */ });
/* unused harmony export holdsExpression */
/* harmony import */ var _dictionary_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32637);

/** GitHub runs at most 256 jobs for a matrix, but excludes may cut a larger product down to that. */
const MAX_PRODUCT = 10_000;
const MAX_COMPARISONS = 1_000_000;
/** Text that is the same for equal values, whatever the order of their keys. */
function canonical(node) {
    if (node.kind === 'scalar')
        return JSON.stringify(node.string);
    if (node.kind === 'sequence')
        return `[${node.items.map(canonical).join(', ')}]`;
    if (node.kind === 'broken')
        return `*${node.pos.idx}`;
    const entries = node.entries.map(({ key, value }) => `${key.string.toLowerCase()}: ${canonical(value)}`);
    return `{${entries.sort().join(', ')}}`;
}
function holdsExpression(node) {
    if (node.kind === 'scalar')
        return node.expr.length > 0;
    if (node.kind === 'sequence')
        return node.items.some(holdsExpression);
    return node.kind === 'mapping' && node.entries.some(({ value }) => holdsExpression(value));
}
/** Whether a filter of `exclude` may select a value. A mapping needs only the keys that it names. */
function mayMatch(filter, value) {
    if ([filter, value].some((node) => node.kind === 'scalar' && node.expr.length > 0))
        return true;
    if (filter.kind === 'scalar')
        return value.kind === 'scalar' && filter.equals(value);
    if (filter.kind === 'sequence') {
        return (value.kind === 'sequence' &&
            filter.items.length === value.items.length &&
            filter.items.every((item, index) => mayMatch(item, value.items[index])));
    }
    return (filter.kind === 'mapping' &&
        value.kind === 'mapping' &&
        selects(filter.entries, new _dictionary_js__WEBPACK_IMPORTED_MODULE_0__/* .Dictionary */ .b(value.entries)));
}
function selects(filter, values) {
    return filter.every(({ key, value }) => {
        const actual = values.get(key.string);
        return actual !== undefined && mayMatch(value, actual);
    });
}
/** The jobs that a matrix gives. Undefined when expressions decide them, or there are too many to list. */
function combinationsOf(matrix) {
    const [include, exclude] = [literalFilters(matrix.include), literalFilters(matrix.exclude)];
    const product = matrix.expression ? undefined : productOf(matrix.rows);
    if (!product || !include || !exclude)
        return undefined;
    if (product.length * (include.length + exclude.length) > MAX_COMPARISONS)
        return undefined;
    const isComputed = (nodes) => nodes.some(holdsExpression);
    if (exclude.length > 0 && [...product, ...exclude].some((each) => isComputed(each.values())))
        return undefined;
    let kept = product.filter((each) => !exclude.some((filter) => selects(filter.entries, each)));
    const added = [];
    for (const extra of include) {
        // An entry extends each combination whose original values it leaves alone, else it is a job of its own.
        const originals = extra.entries.filter(({ key }) => matrix.rows.has(key.string));
        if (!kept.some((each) => selects(originals, each)))
            added.push(extra);
        kept = kept.map((each) => (selects(originals, each) ? extend(each, extra) : each));
    }
    return [...kept, ...added];
}
function literalFilters(filters) {
    return filters.every((filter) => filter instanceof _dictionary_js__WEBPACK_IMPORTED_MODULE_0__/* .Dictionary */ .b) ? filters : undefined;
}
function productOf(rows) {
    let product = rows.size > 0 ? [[]] : [];
    for (const { key, value: values } of rows.entries) {
        if (!Array.isArray(values) || product.length * values.length > MAX_PRODUCT)
            return undefined;
        if (product.length * rows.size > MAX_COMPARISONS)
            return undefined;
        product = product.flatMap((entries) => values.map((value) => [...entries, { key, value }]));
    }
    return product.map((entries) => new _dictionary_js__WEBPACK_IMPORTED_MODULE_0__/* .Dictionary */ .b(entries));
}
function extend(combination, extra) {
    return new _dictionary_js__WEBPACK_IMPORTED_MODULE_0__/* .Dictionary */ .b([
        ...combination.entries.filter(({ key }) => !extra.has(key.string)),
        ...extra.entries,
    ]);
}


/***/ }),

/***/ 73113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ RESTRICTED_FUNCTIONS),
/* harmony export */   l: () => (/* binding */ PLACES)
/* harmony export */ });
const WORKFLOW = ['github', 'inputs', 'vars'];
const BEFORE_MATRIX = [...WORKFLOW, 'needs'];
const JOB = [...BEFORE_MATRIX, 'strategy', 'matrix'];
const RUNNER = [...JOB, 'job', 'runner', 'env'];
const ACTION = ['github', 'strategy', 'matrix', 'job', 'runner'];
const COMPOSITE = [...ACTION, 'inputs', 'env', 'steps'];
const STATUS = ['success', 'failure', 'always', 'cancelled'];
const RESTRICTED_FUNCTIONS = [...STATUS, 'hashfiles'];
const place = (contexts, functions = []) => ({ contexts, functions });
/** GitHub's table of context availability. */
const PLACES = {
    none: place([]),
    workflow: place(WORKFLOW),
    workflowEnv: place([...WORKFLOW, 'secrets']),
    workflowOutput: place([...WORKFLOW, 'jobs']),
    jobIf: place(BEFORE_MATRIX, STATUS),
    strategy: place(BEFORE_MATRIX),
    job: place(JOB),
    jobEnv: place([...JOB, 'secrets']),
    jobDefaults: place([...JOB, 'env']),
    credentials: place([...JOB, 'env', 'secrets']),
    containerEnv: place([...RUNNER, 'secrets']),
    environmentUrl: place([...RUNNER, 'steps']),
    jobOutput: place([...RUNNER, 'steps', 'secrets']),
    step: place([...RUNNER, 'steps', 'secrets'], ['hashfiles']),
    stepIf: place([...RUNNER, 'steps'], [...STATUS, 'hashfiles']),
    inputDefault: place(ACTION, ['hashfiles']),
    actionOutput: place(COMPOSITE),
    dockerArgument: place(['inputs']),
    compositeStep: place(COMPOSITE, ['hashfiles']),
    compositeIf: place(COMPOSITE, [...STATUS, 'hashfiles']),
};


/***/ }),

/***/ 23570:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SX: () => (/* binding */ suggestName),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   mP: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var _core_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72020);
/* harmony import */ var _dictionary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32637);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73113);



/** Advice for a name that is not among `known`. */
function suggestName(name, known) {
    const close = (0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(name, known, Math.max(2, Math.floor(name.length / 3)));
    if (close)
        return `Did you mean \`${close}\`?`;
    if (known.length === 0)
        return 'Remove it.';
    const shown = known.slice(0, 20).map((each) => `\`${each}\``);
    return `Use one of ${shown.join(', ')}${known.length > shown.length ? ' and others' : ''}.`;
}
/** Text from the file, as code in a message. */
function quote(text) {
    return `\`${(0,_core_text_js__WEBPACK_IMPORTED_MODULE_0__/* .truncate */ .xv)(text.toString(), 100)}\``;
}
function isNull(node) {
    return node.kind === 'scalar' && node.type === 'null';
}
/** Reads values of an expected shape. A value of another shape is noted as a mistake, and read as absent. */
class Reader {
    mistakes;
    sites = [];
    constructor(mistakes) {
        this.mistakes = mistakes;
    }
    report(rule, pos, desc, more) {
        this.mistakes.push({ rule, pos, desc, ...more });
    }
    /** Reads a part that GitHub does not hold to its form, so that these kinds of mistake in it are warnings. */
    tolerating(rules, read) {
        const first = this.mistakes.length;
        const value = read();
        for (const mistake of this.mistakes.slice(first))
            if (rules.includes(mistake.rule))
                mistake.level = 'warning';
        return value;
    }
    /** Notes each of `keys` that the mapping of `owner` lacks. */
    require(owner, fields, ...keys) {
        if (owner.value.kind === 'broken')
            return;
        for (const key of keys.filter((each) => !fields[each])) {
            this.report('missing-key', owner.key.pos, `${quote(owner.key)} needs \`${key}\``, {
                remedy: `Add \`${key}\`.`,
            });
        }
    }
    /** A mapping with fixed keys. `what` names it in messages. */
    fields(field, what, known, mayBeEmpty = false) {
        const fields = {};
        for (const entry of this.entries(field, mayBeEmpty, (name) => name)) {
            const name = entry.key.string;
            if (known.includes(name)) {
                fields[name] = entry;
            }
            else {
                const remedy = suggestName(name, known);
                this.report('unknown-key', entry.key.pos, `${quote(name)} is not a key of ${what}`, { remedy });
            }
        }
        return fields;
    }
    /** A mapping whose keys the author chooses. */
    dictionary(field, read, mayBeEmpty = false) {
        const entries = field ? this.entries(field, mayBeEmpty) : [];
        return new _dictionary_js__WEBPACK_IMPORTED_MODULE_2__/* .Dictionary */ .b(entries.flatMap((entry) => {
            const value = read(entry);
            return value === undefined ? [] : [{ key: entry.key, value }];
        }));
    }
    /** The entries of a mapping, without those whose key repeats an earlier one. */
    entries(field, mayBeEmpty = false, fold = (name) => name.toLowerCase()) {
        const { value } = field;
        if (isNull(value) || (value.kind === 'mapping' && value.entries.length === 0)) {
            if (!mayBeEmpty)
                this.#empty(field);
            return [];
        }
        if (value.kind !== 'mapping')
            return this.mismatch(field, 'a mapping') ?? [];
        const seen = new Map();
        return value.entries.filter(({ key }) => {
            const first = seen.get(fold(key.string));
            if (!first)
                return seen.set(fold(key.string), key);
            const note = first.equals(key) ? '' : ' (case is ignored here)';
            this.report('duplicate-key', key.pos, `${quote(key)} repeats the key on line ${first.pos.line}${note}`);
            return false;
        });
    }
    items(field, mayBeEmpty = false) {
        if (!field)
            return [];
        const { key, value } = field;
        if (isNull(value) || (value.kind === 'sequence' && value.items.length === 0)) {
            if (!mayBeEmpty)
                this.#empty(field);
            return [];
        }
        if (value.kind !== 'sequence')
            return this.mismatch(field, 'a list') ?? [];
        return value.items.map((item) => ({ key, value: item }));
    }
    /** Any scalar, an empty one too. */
    text(field, place = _places_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACES */ .l.none, expects = 'text') {
        if (!field)
            return undefined;
        const text = field.value;
        if (text.kind !== 'scalar')
            return this.mismatch(field, 'a single value');
        if (expects === 'condition' || text.string.includes('${{'))
            this.sites.push({ text, place, expects });
        return text;
    }
    /** A scalar that is not empty. */
    string(field, place, expects) {
        if (field?.value.kind === 'scalar' && field.value.string === '')
            return this.#empty(field);
        return this.text(field, place, expects);
    }
    /** A list of strings, or one string standing for a list of one. */
    strings(field, place, expects) {
        const items = field?.value.kind === 'scalar' ? [field] : this.items(field);
        return items.flatMap((item) => this.string(item, place, expects) ?? []);
    }
    /** The value, when one `${{ }}` stands for all of it. */
    expression(field, place, expects) {
        const isExpression = field?.value.kind === 'scalar' && field.value.soleExpression;
        return isExpression ? this.text(field, place, expects) : undefined;
    }
    boolean(field, place = _places_js__WEBPACK_IMPORTED_MODULE_1__/* .PLACES */ .l.none) {
        if (!field)
            return undefined;
        const { value } = field;
        if (value.kind === 'scalar' && value.type === 'boolean')
            return value.string.toLowerCase() === 'true';
        return this.expression(field, place, 'boolean') ?? this.mismatch(field, '`true` or `false`');
    }
    positiveNumber(field, place, whole = false) {
        if (!field)
            return undefined;
        const { value } = field;
        const number = value.kind === 'scalar' && value.type === 'number' ? Number(value.string) : NaN;
        if (number > 0 && (!whole || Number.isInteger(number)))
            return number;
        const wanted = `a ${whole ? 'whole ' : ''}number above 0`;
        return this.expression(field, place, 'number') ?? this.mismatch(field, wanted);
    }
    /** Reads a job or a step, and marks the expressions met on the way as its own. */
    owning(owner, read) {
        const first = this.sites.length;
        const value = read();
        for (const site of this.sites.slice(first))
            site[owner] = value;
        return value;
    }
    mismatch({ key, value }, wanted) {
        if (value.kind === 'broken')
            return;
        this.report('value-type', value.pos, `${quote(key)} takes ${wanted}, not ${describe(value)}`);
    }
    #empty({ key, value }) {
        this.report('empty-section', value.pos, `${quote(key)} has an empty value`, {
            remedy: 'Fill it in or remove it.',
        });
    }
}
function describe(node) {
    if (node.kind !== 'scalar')
        return node.kind === 'sequence' ? 'a list' : 'a mapping';
    if (node.type === 'null')
        return 'an empty value';
    return node.type === 'string' ? `the text ${quote(node)}` : quote(node);
}


/***/ }),

/***/ 89396:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q4: () => (/* binding */ alignOffsets),
/* harmony export */   WS: () => (/* binding */ FILE_START),
/* harmony export */   kL: () => (/* binding */ Source)
/* harmony export */ });
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36575);

const FILE_START = { line: 1, col: 1, idx: 0 };
class Source {
    text;
    #locate;
    constructor(text) {
        this.text = text;
        this.#locate = (0,_positions_js__WEBPACK_IMPORTED_MODULE_0__/* .locator */ .fl)(text);
    }
    posAt(idx) {
        const { line, column } = this.#locate(idx);
        return { line, col: column, idx };
    }
}
// One character of a value, as each style of scalar writes it.
const WRITTEN = {
    '"': /\\(?:x..|u.{4}|U.{8}|[^])|[^]/y,
    "'": /''|[^]/y,
    other: /[^]/y,
};
const WRITTEN_BLANK = /^(?:\\?[ \t\r\n]|\\[tnr]|\\[xuU]0*(?:[9aAdD]|20))$/;
/**
 * The file offset of each character of a scalar's value. Indentation and folding change only white space,
 * so the other characters pair up in order.
 */
function alignOffsets(value, { source, start, end, quote }) {
    const pattern = WRITTEN[quote ?? 'other'];
    const writtenAt = (at) => {
        pattern.lastIndex = at;
        return (at < end && pattern.exec(source.text)?.[0]) || '';
    };
    const offsets = new Uint32Array(value.length + 1);
    let at = start;
    for (let index = 0; index < value.length; index++) {
        const isBlank = ' \t\r\n'.includes(value.charAt(index));
        let written = isBlank ? '' : writtenAt(at);
        while (WRITTEN_BLANK.test(written))
            written = writtenAt((at += written.length));
        offsets[index] = at;
        // One escape gives both halves of a surrogate pair.
        if (written.startsWith('\\U') && (value.codePointAt(index) ?? 0) > 0xffff)
            offsets[++index] = at;
        at += written.length;
    }
    offsets[value.length] = at;
    return offsets;
}


/***/ }),

/***/ 24270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseYamlNodes: () => (/* binding */ parseYamlNodes),
  readYaml: () => (/* binding */ readYaml),
  readYamlStream: () => (/* binding */ readYamlStream)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
;// CONCATENATED MODULE: ./src/syntax/loose-indent.ts

/** Inside a flow collection: a quoted scalar, a comment, a bracket, or anything else. */
const FLOW_TOKEN = /(?<=^|[\s,:[{])(?:"(?:\\[^]|[^"\\])*"|'(?:''|[^'])*')|(?<=\s)#.*|[^]/y;
/** Where the quoted scalar or flow collection starts that the library gave up on at `offset`. */
function openerAt(document, offset) {
    let start;
    (0,dist.visit)(document, (_key, node) => {
        const isFlow = (0,dist.isCollection)(node) ? node.flow : (0,dist.isScalar)(node) && node.type?.startsWith('QUOTE');
        const range = isFlow && ((0,dist.isCollection)(node) || (0,dist.isScalar)(node)) ? node.range : undefined;
        if (!range || range[0] > offset)
            return undefined;
        start = range[0];
        return dist.visit.SKIP;
    });
    return start;
}
/**
 * YAML wants the later lines of a quoted scalar or a flow collection indented, and most readers do not. This puts
 * the one at the document's first error on a single line, with every offset kept. Undefined for any other error.
 */
function withValueJoined(text, document) {
    const [error] = document.errors;
    const start = error && ['MISSING_CHAR', 'BAD_INDENT'].includes(error.code)
        ? openerAt(document, error.pos[0])
        : undefined;
    if (start === undefined)
        return undefined;
    let [joined, depth] = ['', 0];
    FLOW_TOKEN.lastIndex = start;
    do {
        const [token] = FLOW_TOKEN.exec(text) ?? [];
        if (token === undefined)
            return undefined;
        depth += '[{'.includes(token) ? 1 : ']}'.includes(token) ? -1 : 0;
        const isComment = token.startsWith('#') && /\s/.test(text.charAt(start + joined.length - 1));
        joined += isComment ? ' '.repeat(token.length) : token.replace(/[\r\n]/g, ' ');
    } while (depth > 0);
    const result = text.slice(0, start) + joined + text.slice(start + joined.length);
    return result === text ? undefined : result;
}

// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
;// CONCATENATED MODULE: ./src/syntax/yaml.ts




const MAX_ALIAS_COUNT = 10_000;
/** Each loosely indented value costs another reading of the file. */
const MAX_REREAD_CHARACTERS = 10_000_000;
/** The documents of a stream as the `yaml` library's nodes, errors included. Throws only on nesting past the limit. */
function parseYamlNodes(text, options = {}) {
    const asWritten = compose(text, options);
    let [documents, current] = [asWritten, text];
    for (let spent = 0; options.looseIndent && spent < MAX_REREAD_CHARACTERS; spent += text.length) {
        const broken = documents.find(({ errors }) => errors.length > 0);
        if (!broken)
            return documents;
        const joined = withValueJoined(current, broken);
        if (joined === undefined)
            break;
        [documents, current] = [compose(joined, options), joined];
    }
    return asWritten;
}
function compose(text, options) {
    const composer = new dist.Composer({
        uniqueKeys: !options.allowDuplicateKeys,
        merge: options.merge,
        ...(options.literal && { schema: 'failsafe' }),
        logLevel: 'silent',
    });
    return [...composer.compose(shallowTokens(text), true, text.length)];
}
// The library recurses for each level, so depth is checked while its stack is still small.
function* shallowTokens(text) {
    const parser = new dist.Parser();
    for (const lexeme of new dist.Lexer().lex(text)) {
        yield* parser.next(lexeme);
        if (parser.stack.length > positions/* MAX_YAML_DEPTH */.Pq) {
            throw new positions/* ParseError */.mB(`nested deeper than the limit of ${positions/* MAX_YAML_DEPTH */.Pq} levels`, (0,positions/* locator */.fl)(text)(parser.offset));
        }
    }
    yield* parser.end();
}
/** Every document of a stream as plain data. Throws `ParseError`. */
function readYamlStream(text, options = {}) {
    const position = (0,positions/* locator */.fl)(text);
    return parseYamlNodes(text, { ...options, merge: true }).map((document) => {
        const [error] = document.errors;
        if (error)
            throw new positions/* ParseError */.mB(error.message, position(error.pos[0]));
        try {
            const value = document.toJS({ maxAliasCount: MAX_ALIAS_COUNT });
            return { value, locate: (path) => position(offsetOf(document, path)) };
        }
        catch (cause) {
            throw new positions/* ParseError */.mB((0,errors/* messageOf */.bD)(cause), position(document.range[0]));
        }
    });
}
/** One document as plain data; an empty file gives null. Throws `ParseError`. */
function readYaml(text, options = {}) {
    return (0,positions/* onlyDocument */.gq)(readYamlStream(text, options));
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = document.contents?.range[0] ?? 0;
    for (const key of path) {
        if ((0,dist.isAlias)(node))
            node = node.resolve(document);
        let marker;
        if ((0,dist.isMap)(node)) {
            const pair = node.items.findLast((item) => (0,dist.isScalar)(item.key) && String(item.key.value) === String(key));
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,dist.isSeq)(node)) {
            marker = node = node.items[Number(key)];
        }
        if (!(0,dist.isNode)(marker) || !marker.range)
            break;
        offset = marker.range[0];
    }
    return offset;
}


/***/ })

};
