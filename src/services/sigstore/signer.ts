import { ASN1Obj, type X509Certificate } from '@sigstore/core';

/** Who signed, as the certificate states it. */
export interface Signer {
  issuer: string;
  /** The source repository's address. Absent for a publisher that is no forge. */
  repository?: string;
  /** The forge's own id for it, which survives a rename. */
  repositoryId?: string;
  commit?: string;
  /** The path of the workflow or CI file that started the run. */
  workflowPath?: string;
  trigger?: string;
  runUrl?: string;
}

const FULCIO = '1.3.6.1.4.1.57264.1';
/** Fulcio's first extensions are raw text; later ones wrap it in DER. */
const LAST_RAW_EXTENSION = 6;

export function signerOf(certificate: X509Certificate): Signer {
  const read = (number: number): string | undefined => {
    const value = certificate.extension(`${FULCIO}.${number}`)?.value;
    return (
      value &&
      (number <= LAST_RAW_EXTENSION ? value : ASN1Obj.parseBuffer(Buffer.from(value)).value).toString()
    );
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
