export const id = 3810;
export const ids = [3810];
export const modules = {

/***/ 13810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   toPostman: () => (/* binding */ toPostman)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var openapi_to_postmanv2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62322);
/* harmony import */ var openapi_to_postmanv2__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(openapi_to_postmanv2__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var openapi_to_postmanv2_assets_json_schema_faker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33081);
/* harmony import */ var openapi_to_postmanv2_assets_json_schema_faker_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(openapi_to_postmanv2_assets_json_schema_faker_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75478);
/* harmony import */ var _core_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74296);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94056);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86478);
/* harmony import */ var _specs_operations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38913);








const MAX_INLINED_VALUES = 20_000;
const FIXED_TIME = Date.UTC(2024, 0, 1);
// The converter's sample generator takes hold of Math.random as it loads, and must follow the seeded one.
openapi_to_postmanv2_assets_json_schema_faker_js__WEBPACK_IMPORTED_MODULE_2___default().option({ random: () => Math.random() });
/** A resolved spec as a Postman collection. The same spec always gives the same bytes. */
function toPostman(spec) {
    try {
        const collection = reproducibly(() => (0,_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .withinTimeLimit */ .A0)(() => withStableIds(convert(converterInput(spec)))));
        return { collection: Buffer.from(collection) };
    }
    catch (error) {
        return { failure: (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error) };
    }
}
/**
 * A copy with each operation titled by its proxy name. The converter shows deep schemas best when they are inlined,
 * so only a cycle, or a named schema that would grow too large, becomes a reference again.
 */
function converterInput(spec) {
    const named = new Set(Object.values((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(spec).components).schemas)));
    const copies = new Map();
    const referred = new Map();
    function copy(node) {
        if (typeof node !== 'object' || node === null)
            return { value: node, size: 1 };
        const made = copies.get(node) ?? { size: 1 };
        if (!copies.has(node)) {
            copies.set(node, made);
            const entries = Object.entries(node).map(([key, item]) => {
                const { value, size } = copy(item);
                made.size += size;
                return [key, value];
            });
            made.value = Array.isArray(node) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
        }
        if (made.value && !(named.has(node) && made.size > MAX_INLINED_VALUES))
            return made;
        const name = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .getOrCreate */ .Ic)(referred, node, () => `prevet.${referred.size}`);
        return { value: { $ref: `#/components/schemas/${name}` }, size: 1 };
    }
    const input = (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(copy(spec).value);
    const schemas = Object.fromEntries([...referred].map(([node, name]) => [name, copies.get(node)?.value]));
    for (const { fields } of (0,_specs_operations_js__WEBPACK_IMPORTED_MODULE_6__/* .operationsIn */ .E)(input))
        fields.summary = fields['x-proxy-name'];
    const components = (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(input.components);
    return {
        ...input,
        components: { ...components, schemas: { ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(components.schemas), ...schemas } },
    };
}
/** For OpenAPI 3 the converter calls back before it returns. */
function convert(data) {
    let collection;
    let failure = 'the converter gave no result';
    openapi_to_postmanv2__WEBPACK_IMPORTED_MODULE_1___default().convert({ type: 'json', data }, {}, (error, result) => {
        if (error || !result?.result)
            failure = error ? (0,_core_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error) : (result?.reason ?? failure);
        else
            collection = result.output?.[0]?.data;
    });
    if (!collection)
        throw new Error(failure);
    return collection;
}
/** The converter makes up sample values from chance and the clock, and prints its doubts. `task` is synchronous. */
function reproducibly(task) {
    const { console, Date: RealDate } = globalThis;
    const [random, warn] = [Math.random, console.warn];
    let state = 1;
    Math.random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
    globalThis.Date = new Proxy(RealDate, {
        construct: (target, args) => Reflect.construct(target, args.length > 0 ? args : [FIXED_TIME]),
    });
    console.warn = () => { };
    try {
        return task();
    }
    finally {
        [Math.random, globalThis.Date, console.warn] = [random, RealDate, warn];
    }
}
/** The collection as JSON, with its random ids replaced by ones that follow from its content. */
function withStableIds(collection) {
    const holders = [[(0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(collection).info), '_postman_id']];
    const nodes = [(0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(collection)];
    for (const node of nodes) {
        if ('id' in node)
            holders.push([node, 'id']);
        for (const key of ['item', 'response', 'variable', 'event'])
            for (const child of (0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsOf */ .S3)(node[key]))
                nodes.push((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsOf */ .Pf)(child));
    }
    for (const [holder, key] of holders)
        holder[key] = '';
    const seed = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(collection));
    holders.forEach(([holder, key], index) => {
        const hex = seed.copy().update(String(index)).digest('hex');
        holder[key] = hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
    });
    return JSON.stringify(collection);
}


/***/ })

};
