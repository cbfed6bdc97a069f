import type { X509Certificate } from '@sigstore/core';
import { getOrCreate, once } from '../../core/collections.js';

/**
 * Makes a certificate keep its encoding and the verdict on its own signature. Neither can change, yet the
 * library works both out again at each step of each chain, which is most of the cost of verifying.
 */
export function remembering(certificate: X509Certificate): void {
  const { root } = certificate;
  root.toDER = once(root.toDER.bind(root));
  const verify = certificate.verify.bind(certificate);
  const verdicts = new Map<X509Certificate | undefined, boolean>();
  certificate.verify = (issuer) => getOrCreate(verdicts, issuer, () => verify(issuer));
}
