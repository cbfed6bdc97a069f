export const id = 7084;
export const ids = [7084];
export const modules = {

/***/ 77084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  judgePipeline: () => (/* binding */ judgePipeline)
});

// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/syntax/workflow/index.ts + 10 modules
var syntax_workflow = __webpack_require__(66781);
// EXTERNAL MODULE: ./src/analysis/pipelines/ci/github-events.ts
var github_events = __webpack_require__(46692);
// EXTERNAL MODULE: ./src/syntax/positions.ts
var positions = __webpack_require__(36575);
// EXTERNAL MODULE: ./src/analysis/pipelines/uploads.ts + 1 modules
var pipelines_uploads = __webpack_require__(52940);
;// CONCATENATED MODULE: ./src/analysis/pipelines/evidence.ts




// A PyPI token starts with the index's own address in base64, so a test index's token does not match.
const TOKEN = {
    pypi: /pypi-AgEIcHlwaS5vcmc[\w-]{50,}/,
    npm: /\bnpm_[A-Za-z0-9]{36}\b/,
};
const ANY_TOKEN = /pypi-Ag[\w-]{20,}|\b(npm|gh[pousr])_[A-Za-z0-9]{30,}/g;
const WRITTEN_VALUE = /((?:password|token|_auth|secret)["']?(?:[ \t]{0,9}[=:][ \t]{0,9}| )["']?| -p ["']?)(?!write\b)[^\s"'$][^\s"']{7,}/gi;
const MAX_FILES = 8;
const MAX_CHARACTERS = 12_000;
/** Where a CI file or script spells out a token of the index. */
function writtenTokens({ shelf, ecosystem }) {
    return [...shelf.used].flatMap((path) => {
        const text = shelf.files.texts.get(path) ?? '';
        const match = TOKEN[ecosystem].exec(text);
        const isPlaceholder = !match || (/(.)\1{7}/.test(match[0].slice(20)) && new Set(match[0].slice(20)).size < 8);
        return isPlaceholder || /@.*:/.test(path) ? [] : [{ path, line: (0,positions/* locator */.fl)(text)(match.index).line }];
    });
}
/** The files that an agent should read, most telling first, with numbered lines and no credential. */
function evidenceOf({ shelf, uploads, gaps }, first) {
    const textOf = (path) => shelf.files.texts.get(path) ?? '';
    const cited = [
        ...uploads.map(({ place, job }) => [place.path, job.entry]),
        ...gaps.map(({ place }) => [place.path]),
    ];
    const others = [...shelf.used].filter((path) => (0,pipelines_uploads/* soundsLikeRelease */.id)(path + textOf(path)));
    const called = others.filter((path) => !shelf.files.entries.includes(path));
    return (0,collections/* unique */.Am)([first ?? '', ...cited.flat(), ...called, ...others, ...shelf.files.entries])
        .filter(textOf)
        .slice(0, MAX_FILES)
        .map((title) => {
        const hidden = textOf(title).replace(ANY_TOKEN, '***').replace(WRITTEN_VALUE, '$1***');
        const lines = hidden.split('\n').map((line, index) => `${index + 1}: ${line}`);
        // In a long file the upload is seldom near the top.
        const line = [...gaps, ...uploads].find(({ place }) => place.path === title)?.place.line ?? 0;
        const shown = hidden.length > MAX_CHARACTERS && line > 120
            ? [...lines.slice(0, 40), '…', ...lines.slice(line - 80)]
            : lines;
        return { title, text: (0,core_text/* truncate */.xv)(shown.join('\n'), MAX_CHARACTERS) };
    });
}

// EXTERNAL MODULE: ./src/analysis/pipelines/indexes.ts
var indexes = __webpack_require__(74786);
// EXTERNAL MODULE: ./src/analysis/pipelines/trace.ts + 16 modules
var pipelines_trace = __webpack_require__(45266);
// EXTERNAL MODULE: ./src/analysis/pipelines/rules.ts
var rules = __webpack_require__(80753);
;// CONCATENATED MODULE: ./src/analysis/pipelines/judge.ts








const SEVERITIES = ['error', 'warning', 'note'];
const TRIGGER_ORDER = ['release', 'schedule', 'unclear', 'open', 'manual'];
const MAX_FINDINGS = 10;
const USE_OIDC = 'Ask its authors to switch to trusted publishing.';
function judgePipeline(facts) {
    const trace = (0,pipelines_trace/* traceCi */.U)(facts.files, facts.ecosystem);
    const written = [
        ...writtenTokens(trace),
        ...trace.uploads
            .filter((upload) => upload.destination === 'index' && upload.credential.kind === 'literal')
            .map(({ place }) => place),
    ];
    const remarks = [...written.slice(0, 1).map(hardCoded), ...remarksOn(trace, facts)].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
    const [worst = unclear('nothing was found')] = remarks;
    const uncertain = written.length === 0 && remarks.some((remark) => remark.uncertain);
    return {
        status: { error: 'fail', warning: 'warn', note: 'pass' }[worst.severity],
        details: worst.message + (worst.place ? ` See \`${worst.place.path}:${worst.place.line}\`.` : ''),
        findings: remarks.slice(0, MAX_FINDINGS).map((remark) => findingOf(remark, facts)),
        ...(uncertain && { uncertain, evidence: evidenceOf(trace, facts.attested?.workflowPath) }),
    };
}
function remarksOn(trace, facts) {
    const { attested } = facts;
    const uploads = ownUploads(trace.uploads, facts.name);
    const real = uploads.filter(({ destination }) => destination === 'index');
    const signed = uploads.filter(({ job, destination }) => job.entry === attested?.workflowPath && /index|unknown/.test(destination));
    if (attested?.provesCredential) {
        const others = real.filter((upload) => !signed.includes(upload));
        // What the certificate says of the trigger outranks a reading of the files.
        const isRelease = (0,github_events/* triggerOf */.ix)(attested.trigger ?? '').kind === 'release';
        const read = byTrigger(signed, facts).filter(({ severity }) => !isRelease || severity === 'note');
        const verdict = read.length > 0 ? read : [byAttestationAlone(trace, facts)];
        return [
            ...verdict,
            ...ungated(verdict[0]?.severity === 'note' ? [...signed, ...others] : [], attested.workflowPath),
        ];
    }
    const release = signed.length > 0 ? signed : real;
    if (release.length === 0)
        return [withoutUpload(trace, uploads, facts)];
    const [credential, trigger] = [byCredential(release, facts), byTrigger(release, facts)];
    if (signed.length === 0 && credential.length === 0)
        credential.push(...unreadRest(trace));
    const isSound = trigger[0]?.severity === 'note';
    return [
        ...(isSound && credential.length > 0 ? [] : trigger),
        ...credential,
        ...ungated(isSound ? real : []),
    ];
}
/** An upload through OIDC is no pass while another may be hidden. */
function unreadRest({ gaps, unfinished }) {
    const gap = gaps.find(({ hasToken }) => hasToken);
    return gap ? [unclear(gap.reason, gap.place)] : unfinished ? [unclear(unfinished)] : [];
}
/** Leaves out jobs whose environment links to another package's page, if one links to this package's. */
function ownUploads(uploads, name) {
    const normal = (text) => text?.toLowerCase().replace(/[-_.]+/g, '-');
    const packageOf = ({ job }) => normal(/\/(?:p|project|package)\/((?:@[\w.-]+\/)?[\w.-]+)(?:\/|$)/.exec(job.environment?.url ?? '')?.[1]);
    const isOwn = (upload) => upload.destination === 'index' && packageOf(upload) === normal(name);
    return name && uploads.some(isOwn)
        ? uploads.filter((upload) => isOwn(upload) || !packageOf(upload))
        : uploads;
}
const best = (uploads) => TRIGGER_ORDER.map((kind) => uploads.find(({ job }) => job.trigger.kind === kind)).find(Boolean);
function describe({ tool, inside }) {
    return `\`${(0,core_text/* truncate */.xv)(tool, 80)}\`${inside ? ` (in \`${(0,core_text/* truncate */.xv)(inside, 120)}\`)` : ''}`;
}
function byCredential(uploads, { isNew, ecosystem }) {
    const withKind = (kind) => best(uploads.filter(({ credential }) => credential.kind === kind));
    const [token, oidc] = [withKind('token') ?? withKind('literal'), withKind('oidc')];
    if (token) {
        const name = token.credential.kind === 'token' && token.credential.name ? ` (\`${token.credential.name}\`)` : '';
        const isMixed = oidc !== undefined && oidc.job.entry !== token.job.entry;
        const rest = isMixed ? `, though \`${oidc.job.entry}\` uses trusted publishing` : '';
        return [
            {
                rule: 'pipeline-static-token',
                severity: isNew ? 'error' : 'warning',
                message: `${describe(token)} uploads to ${indexes/* INDEX_NAMES */.U[ecosystem]} with a static token${name}${rest}.`,
                place: token.place,
                remedy: USE_OIDC,
            },
        ];
    }
    const unknown = withKind('unknown');
    return unknown && !oidc
        ? [unclear(`${describe(unknown)} uploads, but no credential for it was found`, unknown.place)]
        : [];
}
function byTrigger(uploads, { attested }) {
    const upload = best(uploads);
    if (!upload)
        return [];
    const { place, job } = upload;
    if (job.trigger.kind === 'manual') {
        const unguarded = uploads.find((other) => !other.job.environment);
        return [manualOnly(describe(unguarded ?? upload), !unguarded, (unguarded ?? upload).place)];
    }
    if (job.trigger.kind === 'release') {
        const proof = attested?.provesCredential ? ', as its attestation proves' : '';
        const message = `${describe(upload)} uploads on ${job.trigger.label}, through trusted publishing${proof}.`;
        return [{ rule: 'pipeline-trusted-publishing', severity: 'note', message, place }];
    }
    const message = `${describe(upload)} uploads on ${job.trigger.label}, and never on a release or a push.`;
    const uncertain = job.trigger.kind === 'unclear' || (job.trigger.kind === 'open' && !upload.unconditional);
    return [
        {
            rule: uncertain ? 'pipeline-unclear' : 'pipeline-ungated-upload',
            severity: 'warning',
            message,
            place,
            uncertain,
        },
    ];
}
/** Further uploads that anyone's pull request, or a bare manual start, sets off. */
function ungated(uploads, attestedEntry) {
    const steps = (0,collections/* groupBy */.$z)(uploads, ({ job, place }) => `${job.entry}\n${place.path}\n${place.line}`);
    const releasing = new Set(uploads.filter(({ job }) => job.trigger.kind === 'release').map(({ job }) => job.entry));
    return [...steps.values()].flatMap((runs) => {
        const isByHand = runs.every(({ job }) => job.trigger.kind === 'manual' && !releasing.has(job.entry) && job.entry !== attestedEntry);
        const upload = runs.find(({ job, unconditional }) => !job.environment && (isByHand || (job.trigger.kind === 'open' && unconditional)));
        if (!upload)
            return [];
        const message = `${describe(upload)} also uploads on ${upload.job.trigger.label}, with no environment to guard it.`;
        return [{ rule: 'pipeline-ungated-upload', severity: 'warning', message, place: upload.place }];
    });
}
/** The upload was not found, but the certificate says what started the run. */
function byAttestationAlone({ shelf, gaps }, { attested }) {
    const path = attested?.workflowPath ?? '';
    const text = shelf.files.texts.get(path);
    const workflow = text && (0,pipelines_trace/* isWorkflowFile */.K)(path) ? shelf.parse(syntax_workflow/* parseWorkflow */.hM, text) : undefined;
    const place = text ? (gaps.find(({ entry }) => entry === path)?.place ?? { path, line: 1 }) : undefined;
    const events = workflow?.on.map(({ id }) => id.string) ?? [];
    const trigger = [attested?.trigger ?? '', ...(attested?.trigger ? [] : events)]
        .map(github_events/* triggerOf */.ix)
        .find(({ kind }) => kind === 'release');
    if (trigger) {
        const message = `Its attestation proves trusted publishing, on ${trigger.label}.`;
        return { rule: 'pipeline-trusted-publishing', severity: 'note', message, place };
    }
    const jobs = workflow?.jobs.values().filter((job) => job.permissions.level('id-token') === 'write') ?? [];
    if (events.join() === 'workflow_dispatch' && jobs.length > 0 && jobs.every((job) => !job.uses)) {
        return manualOnly(`\`${path}\``, jobs.some((job) => job.environment), place);
    }
    return unclear('its attestation proves the credential, but not what starts a release', place);
}
function withoutUpload({ gaps, shelf, unfinished }, uploads, { files, ecosystem, attested }) {
    const doubtful = uploads.find(({ destination }) => destination === 'unknown');
    if (doubtful)
        return unclear(`${describe(doubtful)} uploads to an index that is chosen elsewhere`, doubtful.place);
    const gap = gaps.find(({ entry }) => entry === attested?.workflowPath) ?? gaps[0];
    if (gap)
        return unclear(gap.reason, gap.place);
    if (unfinished)
        return unclear(unfinished);
    if (shelf.wantedFiles.size > 0)
        return unclear('not all of its CI files were read');
    if (attested)
        return unclear('its attestation comes from CI, but no upload was found there');
    const [elsewhere] = uploads;
    const index = indexes/* INDEX_NAMES */.U[ecosystem];
    const seen = elsewhere
        ? `CI uploads only to ${elsewhere.destination === 'test' ? 'a test index' : 'another registry'}, not to ${index}`
        : files.entries.length > 0
            ? `No CI job uploads to ${index}`
            : 'The repository has no CI files';
    const message = `${seen}, so it is probably published by hand.`;
    return {
        rule: 'pipeline-no-publish-job',
        severity: 'warning',
        message,
        place: elsewhere?.place,
        remedy: USE_OIDC,
    };
}
function manualOnly(subject, isGuarded, place) {
    return {
        rule: 'pipeline-manual-only',
        severity: isGuarded ? 'warning' : 'error',
        message: `${subject} uploads only on manual dispatch, ${isGuarded ? 'behind an environment' : 'with no environment to guard it'}.`,
        place,
        remedy: 'Ask its authors to publish on a release or a tag.',
    };
}
function hardCoded(place) {
    const message = 'A credential for the index is written in the repository.';
    return {
        rule: 'pipeline-hard-coded-credential',
        severity: 'error',
        message,
        place,
        remedy: 'Tell its authors in private, so that they revoke it.',
    };
}
function unclear(reason, place) {
    const message = `Could not tell how it is published: ${(0,core_text/* truncate */.xv)(reason, 250)}.`;
    return { rule: 'pipeline-unclear', severity: 'warning', message, place, uncertain: true };
}
function findingOf({ rule, severity, message, place, remedy }, { fileUrl }) {
    const where = place && {
        path: place.path,
        line: place.line,
        url: fileUrl(place.path, place.line),
        external: true,
    };
    return { rule, severity, message, gist: rules/* PIPELINE_GISTS */.e[rule], ...where, ...(remedy && { remedy }) };
}


/***/ })

};
