import { bundleFromJSON } from '@sigstore/bundle';
import { crypto, dsse, type RFC3161Timestamp, type X509Certificate } from '@sigstore/core';
import { type SignedEntity, toSignedEntity, type TrustMaterial, Verifier } from '@sigstore/verify';
import * as z from 'zod';
import { messageOf } from '../../core/errors.js';
import { remembering } from './remembering.js';
import { type Signer, signerOf } from './signer.js';

export { trustMaterialFor } from './trusted-root.js';

const statementSchema = z.object({
  predicateType: z.string(),
  subject: z.array(z.object({ name: z.string(), digest: z.record(z.string(), z.string()) })),
});

export type Statement = z.infer<typeof statementSchema>;

export type Verification =
  | { state: 'verified'; signer: Signer; statement: Statement }
  /** The signature fits, but it rests on a log or a format that this root or this version does not know. */
  | { state: 'unverifiable'; reason: string; statement?: Statement }
  | { state: 'invalid'; reason: string };

/** Verifies a Sigstore bundle offline. What the statement is about is the caller's question. */
export function verifyBundle(json: unknown, trust: TrustMaterial): Verification {
  const { mediaType } = z.object({ mediaType: z.string() }).catch({ mediaType: '' }).parse(json);
  if (!/^application\/vnd\.dev\.sigstore\.bundle(\+json;version=0\.[123]|\.v0\.3\+json)$/.test(mediaType)) {
    return { state: 'unverifiable', reason: 'its format is unknown' };
  }
  try {
    const bundle = bundleFromJSON(json);
    const entity = toSignedEntity(bundle);
    if (entity.key.$case !== 'certificate' || bundle.content.$case !== 'dsseEnvelope') {
      return { state: 'unverifiable', reason: 'it is not a statement signed with a certificate' };
    }
    const { certificate } = entity.key;
    remembering(certificate);
    // This needs no trust, so a changed statement is caught even under a root that is out of date.
    if (!entity.signature.verifySignature(crypto.createPublicKey(certificate.publicKey))) {
      return { state: 'invalid', reason: 'the signature does not match the statement' };
    }
    const statement = statementSchema.safeParse(
      JSON.parse(bundle.content.dsseEnvelope.payload.toString()),
    ).data;
    if (!statement) return { state: 'invalid', reason: 'what it signs is not an in-toto statement' };
    const unknown = unknownToRoot(entity, certificate, trust);
    if (unknown)
      return { state: 'unverifiable', reason: `its ${unknown} is not in the trusted root`, statement };
    acceptRekorV2(entity, bundle.content.dsseEnvelope);
    if (entity.tlogEntries.length > 0 && entity.timestamps.length === 0) {
      return { state: 'unverifiable', reason: 'it carries no signed time', statement };
    }
    new Verifier(trust, { ctlogThreshold: Math.min(1, trust.ctlogs.length) }).verify(entity);
    return { state: 'verified', signer: signerOf(certificate), statement };
  } catch (error) {
    return { state: 'invalid', reason: messageOf(error) };
  }
}

/** Sigstore adds logs and authorities over time, and an older root cannot tell a new one from a false one. */
function unknownToRoot(
  { tlogEntries, timestamps }: SignedEntity,
  certificate: X509Certificate,
  trust: TrustMaterial,
): string | undefined {
  const has = (logs: TrustMaterial['tlogs'], id: Buffer): boolean =>
    logs.some(({ logID }) => logID.equals(id));
  if (tlogEntries.some(({ logId }) => !has(trust.tlogs, logId.keyId))) return 'transparency log';
  const issuerKey = certificate.extAuthorityKeyID?.keyIdentifier;
  const isIssuer = ({ subject, extSubjectKeyID: own }: X509Certificate): boolean =>
    issuerKey && own ? own.keyIdentifier.equals(issuerKey) : subject.equals(certificate.issuer);
  if (!trust.certificateAuthorities.some(({ certChain }) => certChain.some(isIssuer)))
    return 'certificate authority';
  const stamps = certificate.extSCT?.signedCertificateTimestamps ?? [];
  if (trust.ctlogs.length > 0 && stamps.some(({ logID }) => !has(trust.ctlogs, logID)))
    return 'certificate log';
  const isKnownClock = ({ signerIssuer, signerSerialNumber }: RFC3161Timestamp): boolean =>
    trust.timestampAuthorities.some(
      ({ certChain: [leaf] }) =>
        leaf?.issuer.equals(signerIssuer) && leaf.serialNumber.equals(signerSerialNumber),
    );
  const isUnknownClock = timestamps.some(
    (time) => time.$case === 'timestamp-authority' && !isKnownClock(time.timestamp),
  );
  return isUnknownClock ? 'time-stamp authority' : undefined;
}

/** Rekor v2 logs a statement by the hash of its whole encoding. The last verifier for Node 20 expects that of its payload. */
function acceptRekorV2(
  { tlogEntries, signature }: SignedEntity,
  { payloadType, payload }: { payloadType: string; payload: Buffer },
): void {
  if (
    !tlogEntries.some(
      ({ kindVersion }) => kindVersion.kind === 'hashedrekord' && kindVersion.version === '0.0.2',
    )
  )
    return;
  const ofPayload = signature.compareDigest.bind(signature);
  const ofEncoding = crypto.digest('sha256', dsse.preAuthEncoding(payloadType, payload));
  signature.compareDigest = (digest) => digest.equals(ofEncoding) || ofPayload(digest);
}
