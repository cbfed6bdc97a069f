import { TrustedRoot } from '@sigstore/protobuf-specs';
import { toTrustMaterial, type TrustMaterial } from '@sigstore/verify';
import { perRun } from '../../core/context.js';
import { messageOf, UsageError } from '../../core/errors.js';
import { decodeText } from '../../files/decode.js';
import { readNamedFile } from '../../files/folder.js';
import { remembering } from './remembering.js';
import bundled from './trusted-root.json' with { type: 'json' };

/** The root in `PREVET_TRUSTED_ROOT`, else the public-good one as `npm run refresh` last fetched it. */
export const trustMaterialFor = perRun(async ({ env }): Promise<TrustMaterial> => {
  const path = env.PREVET_TRUSTED_ROOT;
  const bytes = path ? await readNamedFile(path, 'PREVET_TRUSTED_ROOT') : undefined;
  try {
    const material = toTrustMaterial(TrustedRoot.fromJSON(bytes ? JSON.parse(decodeText(bytes)) : bundled));
    if (material.certificateAuthorities.length === 0) throw new Error('it names no certificate authority');
    material.certificateAuthorities.flatMap(({ certChain }) => certChain).forEach(remembering);
    return material;
  } catch (error) {
    throw new UsageError(
      `PREVET_TRUSTED_ROOT (${path}) is not a Sigstore trusted root: ${messageOf(error)}.`,
    );
  }
});
