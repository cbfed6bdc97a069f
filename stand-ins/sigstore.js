import { generateKeyPairSync, sign } from 'node:crypto';
import { createRequire } from 'node:module';
import { digest } from './archives.js';

const require = createRequire(import.meta.url);
const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
const base64 = (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString('base64');
const spki = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'der' });
const PAYLOAD_TYPE = 'application/vnd.in-toto+json';

/** A private Sigstore: a certificate authority, its two logs, and the trusted root that names them. */
export async function createSigstore() {
  const { initializeCA } = require('@sigstore/mock/dist/fulcio/ca.js');
  const { initializeCTLog } = require('@sigstore/mock/dist/fulcio/ctlog.js');
  const { initializeTLog } = require('@sigstore/mock/dist/rekor/tlog.js');
  const [ctKeys, logKeys] = [newKeys(), newKeys()];
  const authority = await initializeCA(newKeys(), await initializeCTLog(ctKeys));
  const log = await initializeTLog('https://rekor.invalid', logKeys);
  const validFor = { start: '2020-01-01T00:00:00Z' };
  const logOf = (keys) => ({
    baseUrl: 'https://rekor.invalid',
    hashAlgorithm: 'SHA2_256',
    publicKey: { rawBytes: base64(spki(keys)), keyDetails: 'PKIX_ECDSA_P256_SHA_256', validFor },
    logId: { keyId: digest('sha256', spki(keys), 'base64') },
  });
  const trustedRoot = {
    mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
    tlogs: [logOf(logKeys)],
    ctlogs: [logOf(ctKeys)],
    certificateAuthorities: [
      { certChain: { certificates: [{ rawBytes: base64(authority.rootCertificate) }] }, validFor },
    ],
  };

  /** A bundle for `subject`, signed as a CI run of `repository` (an address). */
  async function bundle(
    subject,
    {
      repository,
      commit = 'a'.repeat(40),
      repositoryId,
      workflow = '.github/workflows/release.yml',
      issuer = 'https://token.actions.githubusercontent.com',
      predicateType,
      rekorV2 = false,
    },
  ) {
    const keys = newKeys();
    const config = `${repository}/${workflow}@refs/tags/v1`;
    const claims = Object.entries({
      8: issuer,
      12: repository,
      13: commit,
      15: repositoryId,
      18: config,
      20: 'release',
    });
    const extensions = claims
      .filter(([, value]) => value)
      .map(([number, value]) => ({ oid: `1.3.6.1.4.1.57264.1.${number}`, value }));
    const certificate = base64(
      await authority.issueCertificate({ publicKey: spki(keys), subjectAltName: config, extensions }),
    );
    const payload = Buffer.from(
      JSON.stringify({
        _type: 'https://in-toto.io/Statement/v1',
        subject: [subject],
        predicateType,
        predicate: null,
      }),
    );
    const encoding = Buffer.from(
      `DSSEv1 ${PAYLOAD_TYPE.length} ${PAYLOAD_TYPE} ${payload.length} ${payload}`,
    );
    const signature = base64(sign('sha256', encoding, keys.privateKey));
    const spec = {
      payloadHash: { algorithm: 'sha256', value: digest('sha256', payload) },
      signatures: [{ signature }],
    };
    // Rekor v2 has no kind for envelopes, and logs the hash of what was signed.
    const hashedRekordV002 = {
      data: { algorithm: 'SHA2_256', digest: digest('sha256', encoding, 'base64') },
      signature: { content: signature },
    };
    const body = rekorV2
      ? { apiVersion: '0.0.2', kind: 'hashedrekord', spec: { hashedRekordV002 } }
      : { apiVersion: '0.0.1', kind: 'dsse', spec };
    const [entry] = Object.values(await log.log(body));
    const { rootHash, treeSize, checkpoint } = entry.verification.inclusionProof;
    const logEntry = {
      logIndex: String(entry.logIndex),
      logId: logOf(logKeys).logId,
      kindVersion: { kind: body.kind, version: body.apiVersion },
      integratedTime: String(entry.integratedTime),
      inclusionPromise: { signedEntryTimestamp: entry.verification.signedEntryTimestamp },
      inclusionProof: {
        logIndex: '0',
        rootHash: base64(Buffer.from(rootHash, 'hex')),
        treeSize: String(treeSize),
        hashes: [],
        checkpoint: { envelope: checkpoint },
      },
      canonicalizedBody: entry.body,
    };
    return {
      mediaType: 'application/vnd.dev.sigstore.bundle.v0.3+json',
      verificationMaterial: { certificate: { rawBytes: certificate }, tlogEntries: [logEntry] },
      dsseEnvelope: { payload: base64(payload), payloadType: PAYLOAD_TYPE, signatures: [{ sig: signature }] },
    };
  }

  /** What the Python index serves for one file. */
  async function provenance({ filename, sha256 }, identity) {
    const predicateType = 'https://docs.pypi.org/attestations/publish/v1';
    const { verificationMaterial: material, dsseEnvelope: envelope } = await bundle(
      { name: filename, digest: { sha256 } },
      { predicateType, ...identity },
    );
    const attestation = {
      version: 1,
      envelope: { statement: envelope.payload, signature: envelope.signatures[0].sig },
      verification_material: {
        certificate: material.certificate.rawBytes,
        transparency_entries: material.tlogEntries,
      },
    };
    const publisher = {
      kind: 'GitHub',
      repository: new URL(identity.repository).pathname.slice(1),
      workflow: 'release.yml',
      ...identity.publisher,
    };
    return { version: 1, attestation_bundles: [{ publisher, attestations: [attestation] }] };
  }

  function npmBundle({ name, version, bytes }, identity) {
    const subject = {
      name: `pkg:npm/${name.replace('@', '%40')}@${version}`,
      digest: { sha512: digest('sha512', bytes) },
    };
    return bundle(subject, { predicateType: 'https://slsa.dev/provenance/v1', ...identity });
  }

  return { trustedRoot, provenance, npmBundle };
}
