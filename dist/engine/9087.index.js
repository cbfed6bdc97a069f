export const id = 9087;
export const ids = [9087];
export const modules = {

/***/ 79087:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   settings: () => (/* binding */ settings),
/* harmony export */   vibeValidateFile: () => (/* binding */ vibeValidateFile)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().trim().min(1);
/** Node's timers hold no more than this. */
const milliseconds = zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()
    .positive()
    .max(2 ** 31 - 1);
const trust = zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['full', 'sandbox']);
const step = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    name: text,
    command: text.describe('Run by the shell.'),
    description: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    timeout: milliseconds.optional().describe("In milliseconds. Default: the phase's."),
    continueOnError: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false).describe('A failure is reported, and does not fail the run.'),
    env: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()])).default({}),
    cwd: text.optional().describe("From the repository's root."),
    runScope: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['ci', 'local'])
        .optional()
        .describe('Run only where `CI` is set, or only where it is not.'),
});
const phase = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    name: text,
    parallel: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(false),
    failFast: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe('The first step that fails stops the others of this phase.'),
    timeout: milliseconds.default(300_000).describe('For each step, in milliseconds.'),
    steps: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(step).min(1),
});
const external = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ path: text.optional(), package: text.optional(), trust: trust.default('sandbox') })
    .refine((entry) => !entry.path !== !entry.package, 'give either `path` or `package`'));
const category = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ trust: trust.optional(), disable: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(text).default([]) });
const settings = zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    validation: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        failFast: zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY().default(true).describe('The first phase that fails stops the later ones.'),
        phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(phase).min(1).describe('Run in order.'),
    })
        .optional(),
    extractors: zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (Array.isArray(value) ? { external: value } : value), zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        builtins: category.optional(),
        localPlugins: category.optional(),
        external: external.optional(),
    }))
        .optional()
        .describe('Plugins to load, and extractors to turn off.'),
    git: zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({ mainBranch: text.optional() })
        .optional()
        .describe("Accepted for vibe-validate's sake, and unused."),
});
const unused = zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J().optional();
/** vibe-validate's own file. Its keys for features that prevet lacks are let through. */
const vibeValidateFile = settings.extend({
    $schema: unused,
    git: unused,
    ci: unused,
    hooks: unused,
    locking: unused,
    developerFeedback: unused,
});


/***/ })

};
