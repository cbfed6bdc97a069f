export const id = 2538;
export const ids = [2538];
export const modules = {

/***/ 32538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readLargeYaml: () => (/* binding */ readLargeYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33243);
/* harmony import */ var _core_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75478);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36575);



/** How many values aliases may add to a file. */
const MAX_ALIASED_VALUES = 2_000_000;
const TYPED = { schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .mergeTag */ .LJ) };
const LITERAL = { schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .FAILSAFE_SCHEMA */ .uH, maxAliases: 0 };
/**
 * The documents of a file of many megabytes, for which `readYamlStream` needs too much time and memory. No value
 * holds a cycle. Throws `ParseError`.
 */
function readLargeYaml(text, { typed = false } = {}) {
    const position = (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .locator */ .fl)(text);
    try {
        const events = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(text, { maxDepth: _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_YAML_DEPTH */ .Pq });
        if (!typed)
            refuseMergeKeys(events, text);
        const offsetOf = finder(events, text, aliasTargets(events, text));
        const roots = events.flatMap((event, index) => (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT ? [index + 1] : []));
        return (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .constructFromEvents */ .fw)(events, { source: text, ...(typed ? TYPED : LITERAL) }).map((value, index) => ({
            value: value ?? null,
            locate: (path) => position(offsetOf(roots[index] ?? 0, path)),
        }));
    }
    catch (error) {
        if (!(error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB))
            throw error;
        throw new _positions_js__WEBPACK_IMPORTED_MODULE_1__/* .ParseError */ .mB(error.reason, position(error.mark?.position ?? 0));
    }
}
function refuseMergeKeys(events, text) {
    const open = [];
    for (const event of events) {
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) {
            open.pop();
            continue;
        }
        const parent = open.at(-1);
        const isKey = parent?.isMapping && parent.children++ % 2 === 0;
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR) {
            if (isKey && (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(text, event) === '<<')
                js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB.throwAt(text, event.valueStart, 'merge keys are not supported');
        }
        else if (event.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.ALIAS) {
            open.push({ isMapping: event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING, children: 0 });
        }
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
            if (aliased > MAX_ALIASED_VALUES)
                refuse(`aliases repeat more than ${MAX_ALIASED_VALUES} values`);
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
            const child = (0,_core_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(indexed, parent, () => childrenOf(parent)).get(String(key));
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
