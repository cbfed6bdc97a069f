export const id = 197;
export const ids = [197];
export const modules = {

/***/ 10197:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readTenantYaml: () => (/* binding */ readTenantYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75478);
/* harmony import */ var _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86478);




const SCHEMA = js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ);
/**
 * One YAML document, typed and with every key locatable. A tenant holds tens of megabytes of specs, which is too
 * much for `readYaml`. The value holds no cycle. Throws `ParseError`.
 */
function readTenantYaml(text) {
    const position = (0,_syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .locator */ .f)(text);
    try {
        const events = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_DEPTH */ .lr });
        const targets = aliasTargets(events, text);
        const starts = events.flatMap((event, index) => (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT ? [index + 1] : []));
        const [first, second] = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .constructFromEvents */ .fw)(events, { source: text, schema: SCHEMA })
            .map((value, index) => ({ value, start: starts[index] ?? 0 }))
            .filter(({ value }) => value !== null && value !== undefined);
        if (second)
            throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .m('holds a second YAML document', position(startOf(events[second.start])));
        const offsetOf = finder(events, text, targets);
        return {
            value: first?.value ?? null,
            locate: (path) => position(first ? offsetOf(first.start, path) : 0),
        };
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        throw new _syntax_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .m(error.reason, position(error.mark?.position ?? 0));
    }
}
/** The event that each alias repeats. Refuses aliases that contain themselves or multiply past the limit. */
function aliasTargets(events, text) {
    const targets = new Map();
    if (!events.some((event) => event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS))
        return targets;
    const anchors = new Map();
    const open = [];
    let aliased = 0;
    events.forEach((event, index) => {
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT)
            return void open.push({ before: 0 });
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) {
            const closed = open.pop();
            if (closed?.anchor)
                closed.anchor.size = index + aliased - closed.before;
            return;
        }
        const name = event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : undefined;
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS) {
            const anchor = anchors.get(name ?? '');
            if (!anchor)
                return;
            const refuse = (reason) => js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB.throwAt(text, event.anchorStart, reason);
            aliased += anchor.size ?? refuse(`the alias *${name} stands inside its own anchor`);
            if (aliased > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_ALIASED_VALUES */ .SX)
                refuse(`aliases repeat more than ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_ALIASED_VALUES */ .SX} values`);
            return void targets.set(index, anchor.index);
        }
        const isScalar = event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR;
        const anchor = name === undefined ? undefined : { index, size: isScalar ? 1 : undefined };
        if (anchor)
            anchors.set(name ?? '', anchor);
        if (!isScalar)
            open.push({ anchor, before: index + aliased });
    });
    return targets;
}
function startOf(event) {
    if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
        return event.valueStart;
    if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS)
        return event.anchorStart;
    return event && 'start' in event ? event.start : -1;
}
/** Follows a path through the events. Only the collections on the way are indexed. */
function finder(events, text, targets) {
    const indexed = new Map();
    const isCollection = (index) => events[index]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING || events[index]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SEQUENCE;
    function after(index) {
        let depth = 0;
        do
            depth += isCollection(index) ? 1 : events[index]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP ? -1 : 0;
        while (++index < events.length && depth > 0);
        return index;
    }
    function childrenOf(parent) {
        const children = new Map();
        const isMapping = events[parent]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING;
        for (let marker = parent + 1; (events[marker]?.type ?? js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP;) {
            const event = events[marker];
            const value = isMapping ? after(marker) : marker;
            if (!isMapping)
                children.set(String(children.size), { marker, value });
            else if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
                children.set((0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(text, event), { marker, value });
            marker = after(value);
        }
        return children;
    }
    return (root, path) => {
        let node = root;
        let offset = Math.max(0, startOf(events[root]));
        for (const key of path) {
            const parent = targets.get(node) ?? node;
            if (!isCollection(parent))
                break;
            const child = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(indexed, parent, () => childrenOf(parent)).get(String(key));
            if (!child)
                break;
            // An empty item has no place of its own.
            if (startOf(events[child.marker]) >= 0)
                offset = startOf(events[child.marker]);
            node = child.value;
        }
        return offset;
    };
}


/***/ })

};
