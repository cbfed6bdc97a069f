export const id = 7123;
export const ids = [7123];
export const modules = {

/***/ 87123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reportText: () => (/* binding */ reportText)
});

// EXTERNAL MODULE: ./src/core/context.ts
var core_context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/core/policy.ts
var policy = __webpack_require__(32721);
// EXTERNAL MODULE: ./src/core/runner.ts + 1 modules
var runner = __webpack_require__(83709);
// EXTERNAL MODULE: ./src/core/status.ts
var core_status = __webpack_require__(85009);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
;// CONCATENATED MODULE: ./src/files/memory.ts

/** A tree of files that are already in memory. */
function memoryTree(files) {
    const contents = new Map(Object.entries(files));
    return {
        read(path) {
            const content = contents.get(path) ?? null;
            return Promise.resolve(typeof content === 'string' ? Buffer.from(content) : content);
        },
        list: () => Promise.resolve([...contents.keys()].sort(core_text/* compareText */.n6)),
    };
}

// EXTERNAL MODULE: ./src/engine/formats.ts + 1 modules
var formats = __webpack_require__(71810);
// EXTERNAL MODULE: ./src/suites/commands/subjects.ts
var commands_subjects = __webpack_require__(80887);
;// CONCATENATED MODULE: ./src/cli/command-output/report.ts







/** Commands that have run, as the report that every suite gives. */
async function reportText(subjects, incomplete, format) {
    const context = {
        policy: policy/* DEFAULT_POLICY */.zj,
        tree: memoryTree({}),
        workspace: '.',
        offline: true,
        now: new Date(),
        env: {},
        log: core_context/* silentLogger */.q,
    };
    const report = await (0,runner/* runSuites */.$8)([{ suite: commands_subjects/* finished */.xl, options: subjects }], context, { defer: 'none' });
    return (0,formats/* formatReport */.C)((0,core_status/* withTotals */.YC)({ ...report, incomplete }), [commands_subjects/* finished */.xl], format, { colour: false });
}


/***/ }),

/***/ 71810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  C: () => (/* binding */ formatReport)
});

// EXTERNAL MODULE: ./src/handoff/fill.ts
var fill = __webpack_require__(62989);
// EXTERNAL MODULE: ./src/handoff/results.ts
var results = __webpack_require__(14480);
// EXTERNAL MODULE: ./src/report/comment.ts + 2 modules
var comment = __webpack_require__(78147);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/version.ts
var version = __webpack_require__(83323);
// EXTERNAL MODULE: ./src/report/problems.ts
var report_problems = __webpack_require__(53300);
;// CONCATENATED MODULE: ./src/report/sarif.ts



/** SARIF 2.1.0, as GitHub's code scanning reads it. */
function renderSarif(report, catalog) {
    const problems = (0,report_problems/* problemsOf */.G)(report);
    const descriptions = new Map(catalog.flatMap((suite) => suite.checks.flatMap((check) => [
        [check.kind, check.description],
        ...Object.entries(check.rules),
    ])));
    const ruleIds = (0,collections/* unique */.Am)(problems.map((problem) => problem.rule));
    const run = {
        tool: {
            driver: {
                name: 'prevet',
                version: version/* VERSION */.x,
                rules: ruleIds.map((id) => ({ id, shortDescription: { text: descriptions.get(id) ?? id } })),
            },
        },
        invocations: [
            {
                executionSuccessful: report.incomplete.length === 0,
                toolExecutionNotifications: report.incomplete.map((text) => ({ level: 'error', message: { text } })),
            },
        ],
        results: problems.map((problem) => ({
            ruleId: problem.rule,
            ruleIndex: ruleIds.indexOf(problem.rule),
            level: problem.severity,
            message: { text: [problem.message, problem.remedy].filter(Boolean).join(' ') },
            locations: [locationOf(problem)],
            suppressions: problem.waived ? [{ kind: 'external' }] : undefined,
            properties: { subject: problem.subject, check: problem.kind },
        })),
    };
    const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
    return `${JSON.stringify(log, null, 2)}\n`;
}
function locationOf({ path, line, column, snippet, subject }) {
    if (path === undefined)
        return { logicalLocations: [{ name: subject }] };
    const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
    const region = line && {
        startLine: line,
        startColumn: column,
        snippet: snippet ? { text: snippet } : undefined,
    };
    return { physicalLocation: { artifactLocation: { uri }, region } };
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/engine/formats.ts





const FORMATS = ['text', 'json', 'yaml', 'markdown', 'sarif'];
async function formatReport(report, catalog, format, options = { colour: false }) {
    switch (format) {
        case 'text':
            return (0,report_text/* renderText */.S)(report, catalog, options);
        case 'json':
            return `${JSON.stringify((0,results/* toResults */.Q)(report, catalog), null, 2)}\n`;
        case 'yaml':
            return (await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19))).stringify((0,results/* toResults */.Q)(report, catalog), { aliasDuplicateObjects: false });
        case 'markdown':
            return `${(0,comment/* renderComment */.wQ)((0,fill/* fill */.GS)(report, []).report, catalog, { overflow: '`--format json`' })}\n`;
        case 'sarif':
            return renderSarif(report, catalog);
    }
}


/***/ })

};
