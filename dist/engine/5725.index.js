export const id = 5725;
export const ids = [5725];
export const modules = {

/***/ 15725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readJunit: () => (/* binding */ readJunit)
});

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var classic_schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
;// CONCATENATED MODULE: ./node_modules/zod/v4/classic/coerce.js


function string(params) {
    return core._coercedString(schemas.ZodString, params);
}
function number(params) {
    return api/* _coercedNumber */.qG(classic_schemas/* ZodNumber */.rSt, params);
}
function coerce_boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}

;// CONCATENATED MODULE: ./src/suites/integrations/run/junit.ts


const LISTS = new Set(['testsuite', 'testcase', 'failure', 'error']);
const parser = new XMLParser/* default */.A({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
    isArray: (name) => LISTS.has(name),
});
const problems = classic_schemas/* array */.YOg(classic_schemas/* object */.Ikc({ message: classic_schemas/* string */.YjP(), '#text': classic_schemas/* string */.YjP().optional() }).catch({ message: '' }))
    .default([]);
const testCase = classic_schemas/* object */.Ikc({
    name: classic_schemas/* string */.YjP(),
    file: classic_schemas/* string */.YjP().optional(),
    line: number().optional(),
    failure: problems,
    error: problems,
    skipped: classic_schemas/* unknown */.L5J().optional(),
});
const report = classic_schemas/* object */.Ikc({
    testsuites: classic_schemas/* object */.Ikc({ testsuite: classic_schemas/* array */.YOg(classic_schemas/* object */.Ikc({ testcase: classic_schemas/* array */.YOg(testCase).default([]) })) }),
});
/** The cases in pytest's JUnit report; none if it is missing or cut off. */
function readJunit(xml) {
    let suites;
    try {
        suites = report.parse(parser.parse(xml)).testsuites.testsuite;
    }
    catch {
        return [];
    }
    return suites
        .flatMap((suite) => suite.testcase)
        .map(({ name, file, line, failure, error, skipped }) => {
        const [problem] = [...failure, ...error];
        const outcome = problem ? 'failed' : skipped === undefined ? 'passed' : 'skipped';
        // The message of a file that cannot be imported does not say why; its traceback's last `E` line does.
        const cause = problem?.message === 'collection failure'
            ? problem['#text']?.match(/(?<=^E +)\S.*/gm)?.at(-1)
            : undefined;
        // pytest counts lines from 0.
        return {
            name,
            file,
            line: line === undefined ? undefined : line + 1,
            outcome,
            message: cause ?? problem?.message ?? '',
        };
    });
}


/***/ })

};
