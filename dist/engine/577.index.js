export const id = 577;
export const ids = [577];
export const modules = {

/***/ 20577:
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
// EXTERNAL MODULE: ./src/core/context.ts
var context = __webpack_require__(78480);
// EXTERNAL MODULE: ./src/files/decode.ts
var decode = __webpack_require__(409);
// EXTERNAL MODULE: ./src/files/folder.ts
var folder = __webpack_require__(53191);
;// CONCATENATED MODULE: ./src/services/sigstore/trusted-root.json
const trusted_root_namespaceObject = /*#__PURE__*/JSON.parse('{"mediaType":"application/vnd.dev.sigstore.trustedroot+json;version=0.1","tlogs":[{"baseUrl":"https://rekor.sigstore.dev","hashAlgorithm":"SHA2_256","publicKey":{"rawBytes":"MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE2G2Y+2tabdTV5BcGiBIx0a9fAFwrkBbmLSGtks4L3qX6yYY0zufBnhC8Ur/iy55GhWP/9A/bY2LhC30M9+RYtw==","keyDetails":"PKIX_ECDSA_P256_SHA_256","validFor":{"start":"2021-01-12T11:53:27Z"}},"logId":{"keyId":"wNI9atQGlz+VWfO6LRygH4QUfY/8W4RFwiT5i5WRgB0="}},{"baseUrl":"https://log2025-1.rekor.sigstore.dev","hashAlgorithm":"SHA2_256","publicKey":{"rawBytes":"MCowBQYDK2VwAyEAt8rlp1knGwjfbcXAYPYAkn0XiLz1x8O4t0YkEhie244=","keyDetails":"PKIX_ED25519","validFor":{"start":"2025-09-23T00:00:00Z"}},"logId":{"keyId":"zxGZFVvd0FEmjR8WrFwMdcAJ9vtaY/QXf44Y1wUeP6A="}}],"certificateAuthorities":[{"subject":{"organization":"sigstore.dev","commonName":"sigstore"},"uri":"https://fulcio.sigstore.dev","certChain":{"certificates":[{"rawBytes":"MIIB+DCCAX6gAwIBAgITNVkDZoCiofPDsy7dfm6geLbuhzAKBggqhkjOPQQDAzAqMRUwEwYDVQQKEwxzaWdzdG9yZS5kZXYxETAPBgNVBAMTCHNpZ3N0b3JlMB4XDTIxMDMwNzAzMjAyOVoXDTMxMDIyMzAzMjAyOVowKjEVMBMGA1UEChMMc2lnc3RvcmUuZGV2MREwDwYDVQQDEwhzaWdzdG9yZTB2MBAGByqGSM49AgEGBSuBBAAiA2IABLSyA7Ii5k+pNO8ZEWY0ylemWDowOkNa3kL+GZE5Z5GWehL9/A9bRNA3RbrsZ5i0JcastaRL7Sp5fp/jD5dxqc/UdTVnlvS16an+2Yfswe/QuLolRUCrcOE2+2iA5+tzd6NmMGQwDgYDVR0PAQH/BAQDAgEGMBIGA1UdEwEB/wQIMAYBAf8CAQEwHQYDVR0OBBYEFMjFHQBBmiQpMlEk6w2uSu1KBtPsMB8GA1UdIwQYMBaAFMjFHQBBmiQpMlEk6w2uSu1KBtPsMAoGCCqGSM49BAMDA2gAMGUCMH8liWJfMui6vXXBhjDgY4MwslmN/TJxVe/83WrFomwmNf056y1X48F9c4m3a3ozXAIxAKjRay5/aj/jsKKGIkmQatjI8uupHr/+CxFvaJWmpYqNkLDGRU+9orzh5hI2RrcuaQ=="}]},"validFor":{"start":"2021-03-07T03:20:29Z","end":"2022-12-31T23:59:59.999Z"}},{"subject":{"organization":"sigstore.dev","commonName":"sigstore"},"uri":"https://fulcio.sigstore.dev","certChain":{"certificates":[{"rawBytes":"MIICGjCCAaGgAwIBAgIUALnViVfnU0brJasmRkHrn/UnfaQwCgYIKoZIzj0EAwMwKjEVMBMGA1UEChMMc2lnc3RvcmUuZGV2MREwDwYDVQQDEwhzaWdzdG9yZTAeFw0yMjA0MTMyMDA2MTVaFw0zMTEwMDUxMzU2NThaMDcxFTATBgNVBAoTDHNpZ3N0b3JlLmRldjEeMBwGA1UEAxMVc2lnc3RvcmUtaW50ZXJtZWRpYXRlMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAE8RVS/ysH+NOvuDZyPIZtilgUF9NlarYpAd9HP1vBBH1U5CV77LSS7s0ZiH4nE7Hv7ptS6LvvR/STk798LVgMzLlJ4HeIfF3tHSaexLcYpSASr1kS0N/RgBJz/9jWCiXno3sweTAOBgNVHQ8BAf8EBAMCAQYwEwYDVR0lBAwwCgYIKwYBBQUHAwMwEgYDVR0TAQH/BAgwBgEB/wIBADAdBgNVHQ4EFgQU39Ppz1YkEZb5qNjpKFWixi4YZD8wHwYDVR0jBBgwFoAUWMAeX5FFpWapesyQoZMi0CrFxfowCgYIKoZIzj0EAwMDZwAwZAIwPCsQK4DYiZYDPIaDi5HFKnfxXx6ASSVmERfsynYBiX2X6SJRnZU84/9DZdnFvvxmAjBOt6QpBlc4J/0DxvkTCqpclvziL6BCCPnjdlIB3Pu3BxsPmygUY7Ii2zbdCdliiow="},{"rawBytes":"MIIB9zCCAXygAwIBAgIUALZNAPFdxHPwjeDloDwyYChAO/4wCgYIKoZIzj0EAwMwKjEVMBMGA1UEChMMc2lnc3RvcmUuZGV2MREwDwYDVQQDEwhzaWdzdG9yZTAeFw0yMTEwMDcxMzU2NTlaFw0zMTEwMDUxMzU2NThaMCoxFTATBgNVBAoTDHNpZ3N0b3JlLmRldjERMA8GA1UEAxMIc2lnc3RvcmUwdjAQBgcqhkjOPQIBBgUrgQQAIgNiAAT7XeFT4rb3PQGwS4IajtLk3/OlnpgangaBclYpsYBr5i+4ynB07ceb3LP0OIOZdxexX69c5iVuyJRQ+Hz05yi+UF3uBWAlHpiS5sh0+H2GHE7SXrk1EC5m1Tr19L9gg92jYzBhMA4GA1UdDwEB/wQEAwIBBjAPBgNVHRMBAf8EBTADAQH/MB0GA1UdDgQWBBRYwB5fkUWlZql6zJChkyLQKsXF+jAfBgNVHSMEGDAWgBRYwB5fkUWlZql6zJChkyLQKsXF+jAKBggqhkjOPQQDAwNpADBmAjEAj1nHeXZp+13NWBNa+EDsDP8G1WWg1tCMWP/WHPqpaVo0jhsweNFZgSs0eE7wYI4qAjEA2WB9ot98sIkoF3vZYdd3/VtWB5b9TNMea7Ix/stJ5TfcLLeABLE4BNJOsQ4vnBHJ"}]},"validFor":{"start":"2022-04-13T20:06:15Z"}}],"ctlogs":[{"baseUrl":"https://ctfe.sigstore.dev/test","hashAlgorithm":"SHA2_256","publicKey":{"rawBytes":"MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEbfwR+RJudXscgRBRpKX1XFDy3PyudDxz/SfnRi1fT8ekpfBd2O1uoz7jr3Z8nKzxA69EUQ+eFCFI3zeubPWU7w==","keyDetails":"PKIX_ECDSA_P256_SHA_256","validFor":{"start":"2021-03-14T00:00:00Z","end":"2022-10-31T23:59:59.999Z"}},"logId":{"keyId":"CGCS8ChS/2hF0dFrJ4ScRWcYrBY9wzjSbea8IgY2b3I="}},{"baseUrl":"https://ctfe.sigstore.dev/2022","hashAlgorithm":"SHA2_256","publicKey":{"rawBytes":"MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEiPSlFi0CmFTfEjCUqF9HuCEcYXNKAaYalIJmBZ8yyezPjTqhxrKBpMnaocVtLJBI1eM3uXnQzQGAJdJ4gs9Fyw==","keyDetails":"PKIX_ECDSA_P256_SHA_256","validFor":{"start":"2022-10-20T00:00:00Z"}},"logId":{"keyId":"3T0wasbHETJjGR4cmWc3AqJKXrjePK3/h4pygC8p7o4="}}],"timestampAuthorities":[{"subject":{"organization":"sigstore.dev","commonName":"sigstore-tsa-selfsigned"},"uri":"https://timestamp.sigstore.dev/api/v1/timestamp","certChain":{"certificates":[{"rawBytes":"MIICEDCCAZagAwIBAgIUOhNULwyQYe68wUMvy4qOiyojiwwwCgYIKoZIzj0EAwMwOTEVMBMGA1UEChMMc2lnc3RvcmUuZGV2MSAwHgYDVQQDExdzaWdzdG9yZS10c2Etc2VsZnNpZ25lZDAeFw0yNTA0MDgwNjU5NDNaFw0zNTA0MDYwNjU5NDNaMC4xFTATBgNVBAoTDHNpZ3N0b3JlLmRldjEVMBMGA1UEAxMMc2lnc3RvcmUtdHNhMHYwEAYHKoZIzj0CAQYFK4EEACIDYgAE4ra2Z8hKNig2T9kFjCAToGG30jky+WQv3BzL+mKvh1SKNR/UwuwsfNCg4sryoYAd8E6isovVA3M4aoNdm9QDi50Z8nTEyvqgfDPtTIwXItfiW/AFf1V7uwkbkAoj0xxco2owaDAOBgNVHQ8BAf8EBAMCB4AwHQYDVR0OBBYEFIn9eUOHz9BlRsMCRscsc1t9tOsDMB8GA1UdIwQYMBaAFJjsAe9/u1H/1JUeb4qImFMHic6/MBYGA1UdJQEB/wQMMAoGCCsGAQUFBwMIMAoGCCqGSM49BAMDA2gAMGUCMDtpsV/6KaO0qyF/UMsX2aSUXKQFdoGTptQGc0ftq1csulHPGG6dsmyMNd3JB+G3EQIxAOajvBcjpJmKb4Nv+2Taoj8Uc5+b6ih6FXCCKraSqupe07zqswMcXJTe1cExvHvvlw=="},{"rawBytes":"MIIB9zCCAXygAwIBAgIUV7f0GLDOoEzIh8LXSW80OJiUp14wCgYIKoZIzj0EAwMwOTEVMBMGA1UEChMMc2lnc3RvcmUuZGV2MSAwHgYDVQQDExdzaWdzdG9yZS10c2Etc2VsZnNpZ25lZDAeFw0yNTA0MDgwNjU5NDNaFw0zNTA0MDYwNjU5NDNaMDkxFTATBgNVBAoTDHNpZ3N0b3JlLmRldjEgMB4GA1UEAxMXc2lnc3RvcmUtdHNhLXNlbGZzaWduZWQwdjAQBgcqhkjOPQIBBgUrgQQAIgNiAAQUQNtfRT/ou3YATa6wB/kKTe70cfJwyRIBovMnt8RcJph/COE82uyS6FmppLLL1VBPGcPfpQPYJNXzWwi8icwhKQ6W/Qe2h3oebBb2FHpwNJDqo+TMaC/tdfkv/ElJB72jRTBDMA4GA1UdDwEB/wQEAwIBBjASBgNVHRMBAf8ECDAGAQH/AgEAMB0GA1UdDgQWBBSY7AHvf7tR/9SVHm+KiJhTB4nOvzAKBggqhkjOPQQDAwNpADBmAjEAwGEGrfGZR1cen1R8/DTVMI943LssZmJRtDp/i7SfGHmGRP6gRbuj9vOK3b67Z0QQAjEAuT2H673LQEaHTcyQSZrkp4mX7WwkmF+sVbkYY5mXN+RMH13KUEHHOqASaemYWK/E"}]},"validFor":{"start":"2025-07-04T00:00:00Z"}}]}');
;// CONCATENATED MODULE: ./src/services/sigstore/trusted-root.ts








/** The root in `PREVET_TRUSTED_ROOT`, else the public-good one as `npm run refresh` last fetched it. */
const trustMaterialFor = (0,context/* perRun */.t)(async ({ env }) => {
    const path = env.PREVET_TRUSTED_ROOT;
    const bytes = path ? await (0,folder/* readNamedFile */.wh)(path, 'PREVET_TRUSTED_ROOT') : undefined;
    try {
        const material = (0,verify_dist/* toTrustMaterial */.jO)(protobuf_specs_dist.TrustedRoot.fromJSON(bytes ? JSON.parse((0,decode/* decodeText */.g)(bytes)) : trusted_root_namespaceObject));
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
        const unknown = unknownToRoot(entity, certificate, trust);
        if (unknown)
            return { state: 'unverifiable', reason: `its ${unknown} is not in the trusted root`, statement };
        acceptRekorV2(entity, bundle.content.dsseEnvelope);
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
/** Sigstore adds logs and authorities over time, and an older root cannot tell a new one from a false one. */
function unknownToRoot({ tlogEntries, timestamps }, certificate, trust) {
    const has = (logs, id) => logs.some(({ logID }) => logID.equals(id));
    if (tlogEntries.some(({ logId }) => !has(trust.tlogs, logId.keyId)))
        return 'transparency log';
    const issuerKey = certificate.extAuthorityKeyID?.keyIdentifier;
    const isIssuer = ({ subject, extSubjectKeyID: own }) => issuerKey && own ? own.keyIdentifier.equals(issuerKey) : subject.equals(certificate.issuer);
    if (!trust.certificateAuthorities.some(({ certChain }) => certChain.some(isIssuer)))
        return 'certificate authority';
    const stamps = certificate.extSCT?.signedCertificateTimestamps ?? [];
    if (trust.ctlogs.length > 0 && stamps.some(({ logID }) => !has(trust.ctlogs, logID)))
        return 'certificate log';
    const isKnownClock = ({ signerIssuer, signerSerialNumber }) => trust.timestampAuthorities.some(({ certChain: [leaf] }) => leaf?.issuer.equals(signerIssuer) && leaf.serialNumber.equals(signerSerialNumber));
    const isUnknownClock = timestamps.some((time) => time.$case === 'timestamp-authority' && !isKnownClock(time.timestamp));
    return isUnknownClock ? 'time-stamp authority' : undefined;
}
/** Rekor v2 logs a statement by the hash of its whole encoding. The last verifier for Node 20 expects that of its payload. */
function acceptRekorV2({ tlogEntries, signature }, { payloadType, payload }) {
    if (!tlogEntries.some(({ kindVersion }) => kindVersion.kind === 'hashedrekord' && kindVersion.version === '0.0.2'))
        return;
    const ofPayload = signature.compareDigest.bind(signature);
    const ofEncoding = core_dist.crypto.digest('sha256', core_dist.dsse.preAuthEncoding(payloadType, payload));
    signature.compareDigest = (digest) => digest.equals(ofEncoding) || ofPayload(digest);
}


/***/ })

};
