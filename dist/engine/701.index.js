export const id = 701;
export const ids = [701];
export const modules = {

/***/ 409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
// UTF-32 LE comes before UTF-16 LE, whose mark is a prefix of it.
const MARKS = [
    ['utf-8', [0xef, 0xbb, 0xbf]],
    ['utf-32le', [0xff, 0xfe, 0, 0]],
    ['utf-32be', [0, 0, 0xfe, 0xff]],
    ['utf-16le', [0xff, 0xfe]],
    ['utf-16be', [0xfe, 0xff]],
];
/** Decodes a file as people save it: by its mark, else unmarked UTF-16, else UTF-8, else Windows-1252. */
function decode(bytes) {
    for (const [encoding, mark] of MARKS) {
        if (mark.every((byte, index) => bytes[index] === byte)) {
            return { text: decodeAs(bytes.subarray(mark.length), encoding), encoding, bom: true };
        }
    }
    const wide = unmarkedUtf16(bytes);
    if (wide)
        return { text: decodeAs(bytes, wide), encoding: wide, bom: false };
    try {
        return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8', bom: false };
    }
    catch {
        return { text: decodeAs(bytes, 'windows-1252'), encoding: 'windows-1252', bom: false };
    }
}
/** The file's text with every line ending turned into `\n`. */
function decodeText(bytes) {
    const { text } = decode(bytes);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
// Source text is mostly ASCII, so in UTF-16 every other byte is zero.
function unmarkedUtf16(bytes) {
    const sample = bytes.subarray(0, 200);
    const zerosAt = (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
    const [even, odd] = [zerosAt(0), zerosAt(1)];
    if (Math.max(even, odd) * 4 <= sample.length || Math.min(even, odd) * 10 > sample.length)
        return undefined;
    return odd > even ? 'utf-16le' : 'utf-16be';
}
function decodeAs(bytes, encoding) {
    if (encoding !== 'utf-32le' && encoding !== 'utf-32be')
        return new TextDecoder(encoding).decode(bytes);
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let text = '';
    for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
        const point = view.getUint32(offset, encoding === 'utf-32le');
        text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
    }
    return text;
}


/***/ }),

/***/ 70701:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  trustMaterialFor: () => (/* reexport */ trustMaterialFor),
  verifyBundle: () => (/* binding */ verifyBundle)
});

// EXTERNAL MODULE: ./node_modules/@sigstore/bundle/dist/index.js
var dist = __webpack_require__(61040);
// EXTERNAL MODULE: ./node_modules/@sigstore/core/dist/index.js
var core_dist = __webpack_require__(83917);
// EXTERNAL MODULE: ./node_modules/@sigstore/verify/dist/index.js
var verify_dist = __webpack_require__(54187);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/core/errors.ts
var errors = __webpack_require__(74296);
// EXTERNAL MODULE: ./src/core/collections.ts
var collections = __webpack_require__(75478);
;// CONCATENATED MODULE: ./src/services/sigstore/remembering.ts

/**
 * Makes a certificate keep its encoding and the verdict on its own signature. Neither can change, yet the
 * library works both out again at each step of each chain, which is most of the cost of verifying.
 */
function remembering(certificate) {
    const { root } = certificate;
    root.toDER = (0,collections/* once */.Oo)(root.toDER.bind(root));
    const verify = certificate.verify.bind(certificate);
    const verdicts = new Map();
    certificate.verify = (issuer) => (0,collections/* getOrCreate */.Ic)(verdicts, issuer, () => verify(issuer));
}

;// CONCATENATED MODULE: ./src/services/sigstore/signer.ts

const FULCIO = '1.3.6.1.4.1.57264.1';
/** Fulcio's first extensions are raw text; later ones wrap it in DER. */
const LAST_RAW_EXTENSION = 6;
function signerOf(certificate) {
    const read = (number) => {
        const value = certificate.extension(`${FULCIO}.${number}`)?.value;
        return (value &&
            (number <= LAST_RAW_EXTENSION ? value : core_dist.ASN1Obj.parseBuffer(Buffer.from(value)).value).toString());
    };
    const repository = read(12) ?? (read(5) && `https://github.com/${read(5)}`);
    const config = read(18) ?? certificate.subjectAltName;
    const isOwnConfig = repository && config?.startsWith(`${repository}/`);
    return {
        issuer: read(8) ?? read(1) ?? '',
        repository,
        repositoryId: read(15),
        commit: /^[\da-f]{40,64}$/.exec(read(13) ?? read(3) ?? '')?.[0],
        workflowPath: isOwnConfig
            ? config?.slice(repository.length).replace(/^\/+/, '').split('@')[0]
            : undefined,
        trigger: read(20) ?? read(2),
        runUrl: read(21),
    };
}

// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var protobuf_specs_dist = __webpack_require__(19654);
// EXTERNAL MODULE: ./node_modules/@sigstore/tuf/seeds.json
var seeds = __webpack_require__(8032);
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
;// CONCATENATED MODULE: ./src/services/sigstore/trusted-root.ts








/** The root in `PREVET_TRUSTED_ROOT`, else the public-good one that Sigstore's own client ships with. */
const trustMaterialFor = (0,context/* perRun */.t)(async ({ env }) => {
    const path = env.PREVET_TRUSTED_ROOT;
    const bytes = path
        ? await (0,folder/* readNamedFile */.wh)(path, 'PREVET_TRUSTED_ROOT')
        : Buffer.from(seeds/* https://tuf-repo-cdn.sigstore.dev.targets.trusted_root.json */.T.z.j, 'base64');
    try {
        const material = (0,verify_dist/* toTrustMaterial */.jO)(protobuf_specs_dist.TrustedRoot.fromJSON(JSON.parse((0,decode/* decodeText */.g)(bytes))));
        if (material.certificateAuthorities.length === 0)
            throw new Error('it names no certificate authority');
        material.certificateAuthorities.flatMap(({ certChain }) => certChain).forEach(remembering);
        return material;
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`PREVET_TRUSTED_ROOT (${path}) is not a Sigstore trusted root: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
});

;// CONCATENATED MODULE: ./src/services/sigstore/verify.ts








const statementSchema = schemas/* object */.Ikc({
    predicateType: schemas/* string */.YjP(),
    subject: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), digest: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()) })),
});
/** Verifies a Sigstore bundle offline. What the statement is about is the caller's question. */
function verifyBundle(json, trust) {
    const { mediaType } = schemas/* object */.Ikc({ mediaType: schemas/* string */.YjP() }).catch({ mediaType: '' }).parse(json);
    if (!/^application\/vnd\.dev\.sigstore\.bundle(\+json;version=0\.[123]|\.v0\.3\+json)$/.test(mediaType)) {
        return { state: 'unverifiable', reason: 'its format is unknown' };
    }
    try {
        const bundle = (0,dist/* bundleFromJSON */.vw)(json);
        const entity = (0,verify_dist/* toSignedEntity */.DC)(bundle);
        if (entity.key.$case !== 'certificate' || bundle.content.$case !== 'dsseEnvelope') {
            return { state: 'unverifiable', reason: 'it is not a statement signed with a certificate' };
        }
        const { certificate } = entity.key;
        remembering(certificate);
        // This needs no trust, so a changed statement is caught even under a root that is out of date.
        if (!entity.signature.verifySignature(core_dist.crypto.createPublicKey(certificate.publicKey))) {
            return { state: 'invalid', reason: 'the signature does not match the statement' };
        }
        const statement = statementSchema.safeParse(JSON.parse(bundle.content.dsseEnvelope.payload.toString())).data;
        if (!statement)
            return { state: 'invalid', reason: 'what it signs is not an in-toto statement' };
        if (entity.tlogEntries.some(({ logId }) => !trust.tlogs.some(({ logID }) => logID.equals(logId.keyId)))) {
            return { state: 'unverifiable', reason: 'its transparency log is not in the trusted root', statement };
        }
        if (entity.tlogEntries.length > 0 && entity.timestamps.length === 0) {
            return { state: 'unverifiable', reason: 'it carries no signed time', statement };
        }
        new verify_dist/* Verifier */.BL(trust, { ctlogThreshold: Math.min(1, trust.ctlogs.length) }).verify(entity);
        return { state: 'verified', signer: signerOf(certificate), statement };
    }
    catch (error) {
        return { state: 'invalid', reason: (0,errors/* messageOf */.bD)(error) };
    }
}


/***/ })

};
