import type { RunContext } from '../../../core/context.js';
import { repositoryAt } from '../../../services/forges/index.js';
import type { RepoRef } from '../../../services/forges/repo-ref.js';
import type { Attestation, Release, ReleaseFile } from '../../../ecosystems/common/registry.js';
import type { Signer } from '../../../services/sigstore/signer.js';
import type { Statement } from '../../../services/sigstore/verify.js';
import type { AttestationRules, Ecosystem } from '../../../ecosystems/common/ecosystem.js';

export interface Publisher extends Signer {
  /** "GitHub", "GitLab", or what the registry calls it. */
  kind: string;
  /** The repository that ran the build. Undefined unless the certificate's issuer speaks for it. */
  source?: RepoRef;
}

export type FileProvenance = { fileName: string } & (
  | { state: 'none' }
  | { state: 'verified'; publisher: Publisher }
  | { state: 'unverifiable' | 'invalid'; reason: string }
);

const GITHUB_ISSUER = /^https:\/\/token\.actions\.githubusercontent\.com(\/[\w-]+)?$/;
const WORST_FIRST = ['invalid', 'verified', 'unverifiable'];

export async function provenanceOf(
  release: Release,
  files: readonly ReleaseFile[],
  ecosystem: Ecosystem,
  context: RunContext,
): Promise<FileProvenance[]> {
  const rules = ecosystem.attestations;
  if (!rules) return [];
  const registry = await ecosystem.registry(context);
  return Promise.all(
    files.map(async (file): Promise<FileProvenance> => {
      const { fileName } = file;
      const attestations = (await registry.attestations?.(release, file)) ?? [];
      if (attestations.length === 0) return { fileName, state: 'none' };
      const { trustMaterialFor, verifyBundle } = await import('../../../services/sigstore/verify.js');
      const trust = await trustMaterialFor(context);
      const results = attestations.map(({ bundle, claimed }): FileProvenance => {
        const result = verifyBundle(bundle, trust);
        if (result.state === 'invalid') return { fileName, ...result };
        const fault = result.statement && subjectFault(result.statement, release, file, rules);
        if (fault) return { fileName, state: 'invalid', reason: fault };
        if (result.state === 'unverifiable') return { fileName, state: result.state, reason: result.reason };
        if (!rules.isKnownPredicate(result.statement))
          return {
            fileName,
            state: 'unverifiable',
            reason: 'it is of a kind that says nothing about publishing',
          };
        return { fileName, state: 'verified', publisher: publisherOf(result.signer, claimed, context) };
      });
      return results.reduce((a, b) => (WORST_FIRST.indexOf(b.state) < WORST_FIRST.indexOf(a.state) ? b : a));
    }),
  );
}

export function publishersIn(files: readonly FileProvenance[]): Publisher[] {
  return files.flatMap((file) => (file.state === 'verified' ? [file.publisher] : []));
}

function subjectFault(
  { subject: subjects }: Statement,
  release: Release,
  file: ReleaseFile,
  rules: AttestationRules,
): string | undefined {
  const [subject] = subjects;
  if (!subject || subjects.length > 1) return 'it is not about exactly one file';
  const signed = Object.entries(subject.digest).map(([algorithm, hex]) =>
    `${algorithm}:${hex}`.toLowerCase(),
  );
  if (!signed.some((digest) => /^sha(256|384|512):/.test(digest) && file.digests.includes(digest)))
    return "the digest that it signs is not the file's";
  return rules.subjectFits(subject.name, release, file) ? undefined : `it is about \`${subject.name}\``;
}

function publisherOf(signer: Signer, claimed: Attestation['claimed'], { env }: RunContext): Publisher {
  const ref = signer.repository === undefined ? null : repositoryAt(signer.repository, env);
  const isGitHub = GITHUB_ISSUER.test(signer.issuer) && ref?.forge === 'github';
  const isGitLab = ref !== null && signer.repository?.startsWith(`${signer.issuer}/`) === true && !isGitHub;
  const forge = isGitHub ? 'GitHub' : isGitLab ? 'GitLab' : undefined;
  const kind = claimed?.kind || (forge ?? signer.issuer);
  return { ...signer, kind, source: ref && kind === forge ? ref : undefined };
}
