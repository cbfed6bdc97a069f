export const id = 2749;
export const ids = [2749];
export const modules = {

/***/ 62749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pointsToFile: () => (/* binding */ pointsToFile),
  F: () => (/* binding */ readDeclaration)
});

// EXTERNAL MODULE: ./src/core/text.ts
var core_text = __webpack_require__(72020);
// EXTERNAL MODULE: ./src/analysis/licenses/names.ts
var names = __webpack_require__(25883);
// EXTERNAL MODULE: ./src/analysis/licenses/spdx.ts
var spdx = __webpack_require__(98320);
// EXTERNAL MODULE: ./src/analysis/licenses/terms.ts
var licenses_terms = __webpack_require__(60156);
;// CONCATENATED MODULE: ./src/analysis/licenses/expression.ts



const MAX_DEPTH = 20;
/** Loosest first. The "or" of "or later", and the slashes of an address, join nothing. */
const OPERATORS = [
    [
        'any',
        / (?:and\/)?or (?!(?:\(?at your option\)? )?(?:any )?(?:later|newer|higher|above|greater)\b)| ?\|\|? ?/gi,
    ],
    ['all', / (?:and|&|\+) /gi],
    ['list', /[,;] ?(?! ?(?:v|ver\.?|version)? ?\d+(?:\.\d+)*(?![\w-]))|(?<!:\/?\S*) ?\/ ?/gi],
];
/** Words around a name that add no terms. */
const ASIDE = /^(dual[ -]licen[cs](ed|e)|licen[cs]e|spdx-license-identifier)( under)?( either)?( of)?:? |[.,;]? \(?(see|cf\.?) [^()]*\)?$|,? at your (option|choice)\.?$/gi;
const COPYRIGHT_NOTICE = /^(copyright\b|\(c\)|©)/i;
/** Reads an SPDX expression, or anything written like one: "GPLv2+ or the MIT License". It never fails. */
function readExpression(written, depth = 0) {
    const text = written.replace(/\s+/g, ' ').trim().replace(ASIDE, '');
    if (depth > MAX_DEPTH)
        return { kind: 'unknown', name: text };
    const read = (part) => readExpression(part, depth + 1);
    const outside = maskBrackets(text);
    if (/^\(\0*\)$/.test(outside))
        return read(text.slice(1, -1));
    const named = !/ (AND|OR|WITH) /.test(text) && (0,names/* licenseByName */.s)(text);
    if (named)
        return named;
    // The slash in this classifier's name offers no choice.
    if (/^other ?\/ ?proprietary( licen[cs]e)?$/i.test(text))
        return unlisted(text);
    for (const [kind, operator] of OPERATORS) {
        const parts = splitAt(text, outside.replace(/\)(?=AND|OR)|(?<=AND|OR)\(/g, ' '), operator);
        if (parts.length < 2)
            continue;
        const terms = (0,licenses_terms/* group */.Os)(kind, withoutNotices(parts).map(read));
        if ((0,licenses_terms/* isIdentified */.mO)(terms) || /LicenseRef-/i.test(text))
            return terms;
    }
    const [license, ...exception] = splitAt(text, outside, / with /gi);
    if (license && exception.length > 0)
        return withException(read(license), exception.join(' with '), text);
    const bracket = outside.search(/\(\0+\)$/);
    if (bracket > 0 && !(0,names/* soundsRestrictive */.R)(text))
        return withGloss(read(text.slice(0, bracket)), read(text.slice(bracket)), text);
    return (0,names/* licenseByName */.s)(text) ?? unlisted(text);
}
function unlisted(name) {
    return { kind: (0,names/* soundsRestrictive */.R)(name) ? 'restricted' : 'unknown', name };
}
/** An exception only adds permissions. Any other rider may take some away. */
function withException(license, exception, text) {
    if (license.kind !== 'known' || (0,names/* soundsRestrictive */.R)(exception))
        return unlisted(text);
    return /exception|-note$|-linking|permission/i.test(exception)
        ? { ...license, exception }
        : (0,licenses_terms/* group */.Os)('all', [license, unlisted(exception)]);
}
/** "Expat (MIT/X11)", "BSD (3 clause)": the bracket says the same thing again, or more exactly. */
function withGloss(name, gloss, text) {
    if (!(0,licenses_terms/* isIdentified */.mO)(gloss))
        return (0,licenses_terms/* isIdentified */.mO)(name) ? name : unlisted(text);
    if (!(0,licenses_terms/* isIdentified */.mO)(name))
        return gloss;
    const [outer, inner] = [name, gloss].map((terms) => (0,licenses_terms/* knownIn */.Hm)(terms).flatMap(({ ids }) => ids));
    const families = new Set([outer, inner].flatMap((ids = []) => ids.map(spdx/* familyOf */.Ap)));
    if (families.size > 1)
        return (0,licenses_terms/* group */.Os)('list', [name, gloss]);
    return (inner?.length ?? 0) < (outer?.length ?? 0) ? gloss : name;
}
/** In "MIT, Copyright 2024 Acme, Inc.", the notice runs to the end. */
function withoutNotices(parts) {
    const notice = parts.findIndex((part) => COPYRIGHT_NOTICE.test(part));
    return notice > 0 && !(0,names/* soundsRestrictive */.R)(parts.slice(notice).join(' ')) ? parts.slice(0, notice) : parts;
}
/** The same length as `text`, with whatever lies inside brackets blanked out. */
function maskBrackets(text) {
    let depth = 0;
    return text.replace(/[^]/g, (char) => {
        if (char === '(')
            return depth++ > 0 ? '\0' : char;
        if (char === ')' && depth > 0)
            return --depth > 0 ? '\0' : char;
        return depth > 0 ? '\0' : char;
    });
}
function splitAt(text, outside, operator) {
    const parts = [];
    let start = 0;
    for (const { index, 0: joint } of outside.matchAll(operator)) {
        // A bracket that touches the operator stood in for a space, and stays with its operand.
        parts.push(text.slice(start, index + Number(text[index] === ')')));
        start = index + joint.length - Number(text[index + joint.length - 1] === '(');
    }
    return [...parts, text.slice(start)].map((part) => part.trim()).filter(Boolean);
}

;// CONCATENATED MODULE: ./src/analysis/licenses/full-text.ts



// Every pattern reads lower-case words with one space between them.
/** The package's own licence comes first; those of bundled code may follow at any length. */
const MAX_TEXT_LENGTH = 500_000;
const MAX_TITLE_LENGTH = 120;
const MIT_GRANT = 'permission is hereby granted free of charge to any person obtaining a copy';
const MIT_RIGHTS = `${MIT_GRANT} .{20,160}?without restriction .{60,160}?sell copies .{40,120}?to do so`;
const MIT_DISCLAIMER = '(th(e|is) \\w+ (is|are) provided|$)';
const BSD_GRANT = 'redistribution and use (of this software )?in source and binary forms';
const BSD_TWO = `${BSD_GRANT} .{40,160}?conditions are met (\\w )?redistributions? (of|in) source .{60,160}?redistributions? in binary form .{100,220}?with the distribution`;
const BSD_THIRD = '(\\w )?(neither|the names?|none of) .{20,300}?written (permission|consent)';
const BSD_DISCLAIMER = '(disclaimer )?(th(is|e) (\\w+ )?is provided|no express or implied licenses|$)';
const ISC_GRANT = 'permission to use copy modify and (or )?distribute this software for any purpose with or without fee is hereby granted';
/** Where a short licence is matched from its grant to its disclaimer, no further condition fits in between. */
const SIGNATURES = Object.entries({
    MIT: `${MIT_RIGHTS} subject to the following conditions (\\w )?the above copyright notice .{40,140}?portions of the \\w+ ${MIT_DISCLAIMER}`,
    'MIT-0': `${MIT_RIGHTS} ${MIT_DISCLAIMER}`,
    'BSD-2-Clause': `${BSD_TWO} ${BSD_DISCLAIMER}`,
    'BSD-3-Clause': `${BSD_TWO} ${BSD_THIRD} ${BSD_DISCLAIMER}`,
    'BSD-4-Clause': `${BSD_TWO} (\\w )?all advertising materials`,
    ISC: `${ISC_GRANT} provided that the above copyright notice and this permission notice appear in all copies ${MIT_DISCLAIMER}`,
    '0BSD': `${ISC_GRANT} ${MIT_DISCLAIMER}`,
    Zlib: 'permission is granted to anyone to use this software for any purpose including commercial applications',
    Unlicense: 'this is free and unencumbered software released into the public domain',
    'Apache-2.0': 'apache (software )?licen[cs]e (version |v ?)?2 0',
    'MPL-2.0': 'mozilla public license (version |v ?)?2 0',
    'EPL-1.0': 'eclipse public license (version |v ?)?1 0',
    'EPL-2.0': 'eclipse public license (version |v ?)?2 0',
    'EUPL-1.2': 'european union public licen[cs]e v 1 2',
    'CC0-1.0': 'cc0 1 0 universal',
    'PSF-2.0': 'python software foundation license version 2|this license agreement is between the python software',
    'MIT-CMU': 'by obtaining using and or copying this software and or its associated documentation you agree',
    'BSL-1.0': 'boost software license version 1 0',
    'BUSL-1.1': 'business source license',
    'SSPL-1.0': 'server side public license',
    'Elastic-2.0': 'elastic license (2 0|v2)',
    'FSL-1.1-MIT': 'functional source license version 1 1 mit',
    'FSL-1.1-ALv2': 'functional source license version 1 1 (alv2|apache)',
    WTFPL: 'do what the fuck you want to public license',
}).map(([id, pattern]) => ({ id, pattern: new RegExp(pattern) }));
/** The heading of a GNU licence, or the notice that refers to one. */
const GNU = /gnu (?:affero |lesser |library )?general public license (?:as published by the free software foundation )?(?:either )?version (\d(?: \d(?= ))?)( of the license)?( or (at your option )?any later)?/;
/** The start of a short licence. If no signature matches there, its conditions were edited. */
const SHORT_GRANT = new RegExp(`${MIT_GRANT}|${BSD_GRANT}|${ISC_GRANT}`);
/** Phrases that no open licence holds, though several speak of commercial or proprietary use. */
const RESTRICTION = new RegExp([
    'commons clause',
    'polyform',
    'attribution non ?commercial',
    'for good not evil',
    'proprietary and confidential|confidential and proprietary',
    '(non ?commercial|personal|academic|research|educational|evaluation) (use|purposes?) only',
    '(only|solely) for (non ?commercial|personal|academic|research|educational|evaluation) (use|purposes?|research)',
    'commercial (use|usage) (\\w+ ){0,4}(is (strictly )?(prohibited|forbidden|not (permitted|allowed))|requires)',
    '(not|never) (be )?(used?|sold) (\\w+ ){0,4}(commercially|for (any )?commercial)',
    'unauthori[sz]ed (copying|use|reproduction|distribution) (\\w+ ){0,12}prohibited',
].join('|'));
const RESTRICTIVE_TITLE = /\b(proprietary|commercial|end user) (software )?licen[cs]e|\beula\b/;
/** Identifies a whole licence text, or the notice that stands for one, by the first licence that it holds. */
function readFullText(written) {
    const text = written.slice(0, MAX_TEXT_LENGTH);
    const words = `${text
        .toLowerCase()
        .replace(/[^a-z\d]+/g, ' ')
        .trim()} `;
    const title = text
        .trimStart()
        .split(/[\r\n]/, 1)[0]
        ?.slice(0, MAX_TITLE_LENGTH) ?? '';
    const license = firstLicense(words, title.replace(/^[#\s]+/, '').trim());
    const restriction = RESTRICTION.exec(words) ?? (license ? null : RESTRICTIVE_TITLE.exec(words.slice(0, MAX_TITLE_LENGTH)));
    if (!restriction)
        return license;
    const rider = { kind: 'restricted', name: `terms that say "${restriction[0]}"` };
    return license ? (0,licenses_terms/* group */.Os)('all', [license, rider]) : rider;
}
function firstLicense(words, title) {
    const found = SIGNATURES.map(({ id, pattern }) => ({ at: words.search(pattern), terms: (0,spdx/* licenseById */.um)(id) }));
    const gnu = GNU.exec(words);
    if (gnu) {
        const name = gnu[0].replace(/ as published.* (?=version \d)| of the license/g, ' ');
        found.push({ at: gnu.index, terms: (0,names/* licenseByName */.s)(name.replace(/(?<=\d) (?=\d)/, '.')) });
    }
    const first = found.filter(({ at, terms }) => at >= 0 && terms).sort((a, b) => a.at - b.at)[0];
    const [grant, titled] = [words.search(SHORT_GRANT), (0,names/* licenseByName */.s)(title)];
    if (grant >= 0 && grant < (first?.at ?? Infinity))
        return titled && !/^(MIT|ISC|BSD-[23]-Clause)$/.test(titled.ids[0] ?? '')
            ? titled
            : { kind: 'unknown', name: 'a standard licence with edited conditions', edited: true };
    // A licence with no signature here may well mention one that has.
    const isOther = titled && !titled.ids.some((id) => first?.terms?.ids.includes(id));
    return isOther && !(first && first.at === grant) ? titled : first?.terms;
}

;// CONCATENATED MODULE: ./src/analysis/licenses/declared.ts






/** Anything longer is a licence text, not a name or an expression. */
const MAX_NAME_LENGTH = 300;
const MAX_EXPRESSION_LENGTH = 5000;
const PLACEHOLDER = /^\W*(unknown|none|null|undefined|n\/?a|noassertion|todo|tbd|no licen[cs]e)?\W*$/i;
/** Null when nothing is declared. */
function readDeclaration(license) {
    const expression = readField(license.expression);
    const stated = expression ?? readField(license.text);
    const classified = readClassifiers(license.classifiers);
    if (!stated || !classified) {
        const terms = stated ?? classified;
        return terms ? { terms } : null;
    }
    if (!(0,licenses_terms/* isIdentified */.mO)(classified))
        return { terms: stated };
    if (!expression && !(0,licenses_terms/* isIdentified */.mO)(stated) && !isEdited(stated))
        return { terms: classified };
    return reconcile(stated, classified, expression !== undefined);
}
/** Whether only a file of the release can say what the licence is. */
function pointsToFile(license) {
    const declared = readDeclaration(license);
    const isPointer = /^(see (licen[cs]e )?(in )?)?(\.\/)?(licen[cs]e|copying)(\.\w+| file)?$/i.test(license.text?.trim() ?? '');
    if (license.isUnknown)
        return false;
    return !declared || (isPointer && license.classifiers.every((entry) => !entry.startsWith('License')));
}
function isEdited(terms) {
    return terms.kind === 'unknown' && terms.edited === true;
}
function reconcile(stated, classified, isExpression) {
    const singles = (0,licenses_terms/* singlesOf */.Zh)(stated);
    const unmatched = (0,licenses_terms/* singlesOf */.Zh)(classified).filter((single) => single.kind !== 'unknown' && !singles.some((other) => areRelated(single, other)));
    // Build tools add the proprietary classifier for any licence that they do not know.
    const isOpen = singles.every(({ kind }) => kind === 'known');
    if (unmatched.some(({ kind }) => kind === 'restricted'))
        return isOpen
            ? { terms: stated, contradiction: classified }
            : { terms: (0,licenses_terms/* group */.Os)('all', [stated, classified]) };
    if (!(0,licenses_terms/* isIdentified */.mO)(stated))
        return { terms: stated };
    if (unmatched.length === (0,licenses_terms/* singlesOf */.Zh)(classified).length && unmatched.some(({ kind }) => kind === 'known'))
        return { terms: stated, contradiction: classified };
    if (isExpression)
        return { terms: stated };
    return { terms: (0,licenses_terms/* group */.Os)('list', [sharpen(stated, (0,licenses_terms/* knownIn */.Hm)(classified)), ...unmatched]) };
}
function areRelated(a, b) {
    if (a.kind !== 'known' || b.kind !== 'known')
        return a.kind === b.kind;
    return a.ids.some((id) => b.ids.some((other) => (0,spdx/* familyOf */.Ap)(id) === (0,spdx/* familyOf */.Ap)(other)));
}
/** "GNU LGPL" takes its version from the classifier. */
function sharpen(terms, classified) {
    if (terms.kind !== 'known')
        return terms;
    const isSharper = ({ ids }) => ids.length < terms.ids.length && ids.every((id) => terms.ids.includes(id));
    return classified.find(isSharper) ?? terms;
}
function readField(field) {
    const text = field?.trim() ?? '';
    if (text === '' || (text.length <= MAX_NAME_LENGTH && PLACEHOLDER.test(text)))
        return undefined;
    const isExpression = text.length <= MAX_EXPRESSION_LENGTH && /^[\w.+:()-]+( (AND|OR|WITH) [\w.+:()-]+)+$/.test(text);
    const short = text.length <= MAX_NAME_LENGTH || isExpression ? readExpression(text) : undefined;
    if (short && (0,licenses_terms/* singlesOf */.Zh)(short).every(({ kind }) => kind !== 'unknown'))
        return short;
    // In one line, a known name beside unknown words is an expression with an unknown part, not a notice.
    if (short && (0,licenses_terms/* isIdentified */.mO)(short) && !/[\r\n]|\bunder\b/i.test(text))
        return short;
    return readFullText(text) ?? short ?? { kind: 'unknown', name: (0,core_text/* truncate */.xv)((0,core_text/* oneLine */.TN)(text.slice(0, 200)), 80) };
}
function readClassifiers(classifiers) {
    const paths = classifiers
        .map((classifier) => classifier.split('::').map((part) => part.trim()))
        .filter((path) => path[0] === 'License' && path.length > 1);
    const specific = paths.filter((path) => path.at(-1) !== 'OSI Approved');
    return paths.length > 0
        ? (0,licenses_terms/* group */.Os)('list', (specific.length > 0 ? specific : paths).map(readClassifier))
        : undefined;
}
function readClassifier(path) {
    const name = path.at(-1) ?? '';
    const [, title = name, abbreviation = ''] = /^(.*) \(([^()]*)\)$/.exec(name.slice(0, MAX_NAME_LENGTH)) ?? [];
    const known = [name, title, abbreviation].map(names/* licenseByName */.s).find(Boolean);
    const isApproved = path.length > 2 && path[1] === 'OSI Approved';
    if (known)
        return isApproved ? approvedVersionsOf(known) : known;
    if (isApproved)
        return { kind: 'approved', name };
    return { kind: (0,names/* soundsRestrictive */.R)(name) ? 'restricted' : 'unknown', name };
}
function approvedVersionsOf(license) {
    const ids = license.ids.filter(spdx/* isAllowedByDefault */.h7);
    return ids.length > 0 ? { ...license, ids } : { kind: 'approved', name: license.name };
}


/***/ }),

/***/ 60156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ knownIn),
/* harmony export */   Os: () => (/* binding */ group),
/* harmony export */   XW: () => (/* binding */ describeTerms),
/* harmony export */   Zh: () => (/* binding */ singlesOf),
/* harmony export */   mO: () => (/* binding */ isIdentified)
/* harmony export */ });
function group(kind, parts) {
    const distinct = [...new Map(parts.map((part) => [describeTerms(part), part])).values()];
    // What is in the public domain adds no condition to the licences beside it.
    const binding = distinct.filter((part) => !/^public[ -]domain$/i.test(describeTerms(part)));
    const kept = binding.length > 0 && kind !== 'any' ? binding : distinct;
    return kept.length === 1 && kept[0] ? kept[0] : { kind, parts: kept };
}
function singlesOf(terms) {
    return 'parts' in terms ? terms.parts.flatMap(singlesOf) : [terms];
}
function knownIn(terms) {
    return singlesOf(terms).filter((single) => single.kind === 'known');
}
function isIdentified(terms) {
    return singlesOf(terms).some(({ kind }) => kind !== 'unknown');
}
const JOINTS = { all: ' AND ', any: ' OR ', list: ', ' };
function describeTerms(terms) {
    if (!('parts' in terms))
        return terms.kind === 'known' && terms.exception ? `${terms.name} WITH ${terms.exception}` : terms.name;
    return terms.parts
        .map((part) => ('parts' in part ? `(${describeTerms(part)})` : describeTerms(part)))
        .join(JOINTS[terms.kind]);
}


/***/ })

};
