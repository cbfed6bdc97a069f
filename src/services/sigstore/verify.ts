import { bundleFromJSON } from '@sigstore/bundle';
import { crypto } from '@sigstore/core';
import { toSignedEntity, type TrustMaterial, Verifier } from '@sigstore/verify';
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
    if (entity.tlogEntries.some(({ logId }) => !trust.tlogs.some(({ logID }) => logID.equals(logId.keyId)))) {
      return { state: 'unverifiable', reason: 'its transparency log is not in the trusted root', statement };
    }
    if (entity.tlogEntries.length > 0 && entity.timestamps.length === 0) {
      return { state: 'unverifiable', reason: 'it carries no signed time', statement };
    }
    new Verifier(trust, { ctlogThreshold: Math.min(1, trust.ctlogs.length) }).verify(entity);
    return { state: 'verified', signer: signerOf(certificate), statement };
  } catch (error) {
    return { state: 'invalid', reason: messageOf(error) };
  }
}
