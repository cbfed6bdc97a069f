export const id = 1874;
export const ids = [1874];
export const modules = {

/***/ 61874:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diffReleases: () => (/* binding */ diffReleases)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/analysis/scan/finding.ts
var finding = __webpack_require__(75975);
// EXTERNAL MODULE: ./src/analysis/scan/powers.ts
var powers = __webpack_require__(19262);
// EXTERNAL MODULE: ./src/analysis/scan/samples.ts
var samples = __webpack_require__(30069);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends Diff {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an array of them (as returned by `parsePatch`)
 */
function formatPatch(patch, headerOptions) {
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName) {
        ret.push('Index: ' + patch.oldFileName);
    }
    if (headerOptions.includeUnderline) {
        ret.push('===================================================================');
    }
    if (headerOptions.includeFileHeaders) {
        ret.push('--- ' + patch.oldFileName + (typeof patch.oldHeader === 'undefined' ? '' : '\t' + patch.oldHeader));
        ret.push('+++ ' + patch.newFileName + (typeof patch.newHeader === 'undefined' ? '' : '\t' + patch.newHeader));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        if (hunk.oldLines === 0) {
            hunk.oldStart -= 1;
        }
        if (hunk.newLines === 0) {
            hunk.newStart -= 1;
        }
        ret.push('@@ -' + hunk.oldStart + ',' + hunk.oldLines
            + ' +' + hunk.newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}

;// CONCATENATED MODULE: ./src/analysis/scan/diff/hunks.ts


const CONTEXT = 3;
/** The search takes time by the square of the edits. Past this, lines are compared as sets. */
const MAX_EDITS = 1500;
const MAX_HUNK_LINES = 60;
const MAX_LINE = 400;
/** A file's lines. A long one, as in minified code, is cut into statements, so that what changed in it shows. */
function piecesOf(text) {
    const [pieces, lineNumbers] = [[], []];
    for (const [index, line] of (text === '' ? [] : text.replace(/\n$/, '').split('\n')).entries()) {
        const statements = line.length > MAX_LINE ? line.replace(/\s{40,}/g, ' [long white space] ').split(/(?<=[;{}])/) : [line];
        for (const statement of statements) {
            pieces.push(statement);
            lineNumbers.push(index + 1);
        }
    }
    return { pieces, lineNumbers };
}
function hunksBetween(before, after) {
    const [old, now] = [piecesOf(before), piecesOf(after)];
    const asText = (pieces) => pieces.map((piece) => `${piece}\n`).join('');
    const patch = old.pieces.length > 0 &&
        structuredPatch('', '', asText(old.pieces), asText(now.pieces), '', '', {
            context: CONTEXT,
            maxEditLength: MAX_EDITS,
        });
    return (patch ? patch.hunks : addedLines(old.pieces, now.pieces)).flatMap(({ newStart, lines }) => {
        const hunks = [];
        for (let [from, at] = [0, newStart - 1]; from < lines.length; from += MAX_HUNK_LINES) {
            const part = lines.slice(from, from + MAX_HUNK_LINES);
            const start = now.lineNumbers[at] ?? 1;
            at += part.filter((line) => !line.startsWith('-')).length;
            hunks.push({ start, end: now.lineNumbers[at - 1] ?? start, lines: part.map(shortened) });
        }
        return hunks;
    });
}
// Both ends stay, since code may hide behind a long run of data.
function shortened(line) {
    return line.length <= MAX_LINE
        ? line
        : `${(0,core_text/* truncate */.xv)(line, MAX_LINE / 2)}[${line.length} characters]…${line.slice(-MAX_LINE / 2)}`;
}
/** The runs of lines that the old file has nowhere. */
function addedLines(old, now) {
    const known = new Set(old);
    const runs = [];
    let shownTo = -1;
    for (const [index, line] of now.entries()) {
        if (known.has(line))
            continue;
        const from = Math.max(shownTo + 1, index - CONTEXT);
        if (runs.length === 0 || from > shownTo + 1)
            runs.push({ newStart: from + 1, lines: [] });
        runs.at(-1)?.lines.push(...now.slice(from, index).map((same) => ` ${same}`), `+${line}`);
        shownTo = index;
    }
    return runs;
}

;// CONCATENATED MODULE: ./src/analysis/scan/diff/index.ts








const NOT_CODE = [
    [
        'documentation',
        /\.(md|mdx|markdown|rst|txt|html?|svg|css)$|(^|\/)(licen[cs]e|copying|notice|authors|change(log|s)|history|readme)[^/.]*$/i,
    ],
    ['source maps', /\.map$/],
    ['types', /\.(d\.[cm]?ts|pyi|flow)$/],
    ['metadata', /\.(dist|egg)-info\/(?!entry_points)|^PKG-INFO$|\.lock$|(^|\/)\.[^/]+(\/|$)/],
];
/** Calls and comparisons that a reviewer should see, whether or not the scan made anything of them. */
const RISKY = /\b(eval|exec\w*|spawn\w*|popen|system|subprocess|child_process|fetch|urlopen|socket|environ|process\.env|atob|b64decode|fromCharCode|pickle|chmod)\b|https?:\/\/|(token|passw|secret|auth|admin|signature|verif|user)\w*\W{0,3}\s*(===?|!==?|in)\s*[("'`]|verify\s*=\s*False|rejectUnauthorized/i;
const SENSITIVE = /token|passw|secret|auth|admin|credential|private.?key|signature|verif|permission|session|cookie/i;
const COMMENT = /^[-+]\s*(#|\/\/|\/?\*|$)/;
const SCRIPT = /\.(py|ps1|rb|pl|sh)$/;
const RANKS = { install: 0, power: 1, risky: 2, sensitive: 3, entry: 4, rest: 5, generated: 6, remarks: 7 };
/** What changed between two releases, ordered by what runs. For a new package, its code in that order. */
function diffReleases(before, after, pair, limit) {
    const leftOut = new Map();
    const leaveOut = (reason, path) => void (0,collections/* getOrCreate */.Ic)(leftOut, reason, () => []).push(path);
    const marks = marksOf(pair);
    const rankOf = ranker(pair, marks);
    const runs = new Set([...pair.scan.runs.install, ...pair.scan.runs.import, ...marks.keys()]);
    const pieces = [];
    for (const [old, file] of changedFiles(before, after)) {
        const { path } = file;
        const reason = pair.scan.isRestUnused && !SCRIPT.test(path)
            ? 'not run'
            : (0,samples/* isSampleCode */.s)(path)
                ? 'tests and examples'
                : NOT_CODE.find(([, pattern]) => !file.isSource && pattern.test(path))?.[0];
        if (reason && !runs.has(path)) {
            leaveOut(reason, path);
            continue;
        }
        for (const hunk of hunksBetween(old ? (0,decode/* decodeText */.g)(old.bytes) : '', (0,decode/* decodeText */.g)(file.bytes)))
            pieces.push({ ...hunk, path, isNewFile: !old, rank: rankOf(path, hunk), text: hunk.lines.join('\n') });
    }
    // Small edits come first among equals: they are cheap to show, and a back door is small.
    const sizeOf = ({ text, isNewFile }) => (isNewFile ? limit : text.length);
    pieces.sort((a, b) => a.rank - b.rank || sizeOf(a) - sizeOf(b) || (0,core_text/* compareText */.n6)(a.path, b.path) || a.start - b.start);
    const shown = excerptsOf(pair);
    let room = limit - shown.join('\n').length;
    for (const [first, ...twins] of (0,collections/* groupBy */.$z)(pieces, editOf).values()) {
        if (!first)
            continue;
        const text = `@@ ${(0,core_text/* oneLine */.TN)(first.path)}:${first.start}${first.isNewFile ? ' (new file)' : ''}\n${first.text}`;
        if (text.length > room) {
            for (const { path } of [first, ...twins])
                leaveOut(NO_ROOM, path);
            continue;
        }
        room -= text.length + 1;
        shown.push(text);
        for (const { path } of twins)
            leaveOut('the same edit as one that is shown', path);
    }
    const kept = new Set(after.map(({ path }) => (0,finding/* stablePath */.$d)(path)));
    for (const { path, isSource } of before)
        if (isSource && !kept.has((0,finding/* stablePath */.$d)(path)))
            leaveOut('removed', path);
    return {
        text: shown.join('\n'),
        leftOut: [...leftOut].map(([reason, all]) => {
            const paths = (0,collections/* unique */.Am)(all).map(core_text/* oneLine */.TN);
            return `${reason}, ${(0,core_text/* plural */.LS)(paths.length, 'file')}: ${(0,core_text/* listSome */.XT)(paths, reason === NO_ROOM ? 10 : 3)}`;
        }),
        isCut: leftOut.has(NO_ROOM),
    };
}
const NO_ROOM = 'CODE THAT DID NOT FIT';
/** Each file that differs, with the old one that it follows, even where a build renamed it. */
function changedFiles(before, after) {
    const byName = (0,collections/* groupBy */.$z)(before, ({ path }) => (0,finding/* stablePath */.$d)(path));
    return after.flatMap((file) => {
        const olds = byName.get((0,finding/* stablePath */.$d)(file.path)) ?? [];
        if (olds.some(({ bytes }) => Buffer.compare(bytes, file.bytes) === 0))
            return [];
        const distance = ({ path, bytes }) => path === file.path ? -1 : Math.abs(bytes.length - file.bytes.length);
        return [[olds.toSorted((a, b) => distance(a) - distance(b))[0], file]];
    });
}
/** The lines of each file that hold a new power or a finding. */
function marksOf({ scan, previous }) {
    const places = [
        ...(0,powers/* powersBeyond */.iE)(scan.powers, previous?.powers ?? []),
        ...scan.security.filter(({ severity }) => severity !== 'note'),
    ];
    const byPath = (0,collections/* groupBy */.$z)(places, ({ path = '' }) => path);
    return new Map([...byPath].map(([path, here]) => [path, here.map(({ line = 1 }) => line)]));
}
function ranker({ scan, previous }, marks) {
    const [install, entries] = [new Set(scan.runs.install), new Set(scan.runs.import)];
    const generated = new Set(scan.files.filter((file) => file.generated).map(({ path }) => path));
    return (path, { start, end, lines }) => {
        const edits = lines.filter((line) => !line.startsWith(' ') && !COMMENT.test(line));
        if (edits.length === 0)
            return RANKS.remarks;
        if (install.has(path) || /^(setup\.py|package\.json|.*\.pth)$/.test(path))
            return RANKS.install;
        const isMinified = start === end && lines.length > 1;
        if (!isMinified && marks.get(path)?.some((line) => start <= line && line <= end))
            return RANKS.power;
        if (!previous && entries.has(path) && !isMinified)
            return RANKS.power + (external_node_path_.posix.dirname(path).split('/').length > 1 ? 1 : 0);
        if (edits.some((line) => RISKY.test(line)))
            return RANKS.risky;
        if (generated.has(path))
            return RANKS.generated;
        if (SENSITIVE.test(path) || edits.some((line) => SENSITIVE.test(line)))
            return RANKS.sensitive;
        return entries.has(path) ? RANKS.entry : RANKS.rest;
    };
}
/** A line number says little in a minified file, so each new power there is quoted. */
function excerptsOf({ scan, previous }) {
    return (0,powers/* powersBeyond */.iE)(scan.powers, previous?.powers ?? [])
        .filter(({ column = 0 }) => column > 400)
        .slice(0, 10)
        .map(({ kind, path, line, column, snippet }) => `@@ ${(0,core_text/* oneLine */.TN)(path)}:${line}:${column} (minified, excerpt: ${kind})\n+${snippet}`);
}
/** Equal for the same edit in another file or build. */
function editOf({ lines }) {
    return lines.flatMap((line) => (line.startsWith(' ') ? [] : line.replace(/\s+/g, ''))).join('\n');
}


/***/ })

};
