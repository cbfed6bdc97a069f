import type { Finding } from '../../../core/model.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { listSome, plural } from '../../../core/text.js';
import type { RepoRef } from '../../../services/forges/repo-ref.js';
import type { Dependency } from '../facts/dependency.js';
import type { FileProvenance, Publisher } from '../facts/provenance.js';
import { outcomeOf } from '../../../core/status.js';
import { NO_RELEASE, OptionalFacts } from './outcomes.js';

interface Facts {
  files: FileProvenance[];
  declared: RepoRef | undefined;
  /** Each distinct publisher, and whether it is the declared repository's CI. */
  publishers: { publisher: Publisher; isDeclared: boolean }[];
  /** Who published the old version, where that could excuse a publisher of this one. */
  oldPublisher?: Publisher;
  isRequired: boolean;
}

export const ciUpload = defineCheck({
  kind: 'ci_upload',
  label: 'Provenance',
  description:
    'Every file has a Sigstore attestation that verifies, signs its digest, and names the declared repository.',
  level: 'block',
  rules: {
    'provenance-missing':
      'A file has no attestation, so nothing shows that CI built it. Fails under `require-provenance`.',
    'provenance-invalid': 'An attestation has a bad signature, or is about another file.',
    'provenance-unverifiable':
      'An attestation rests on a log or a format that the trusted root does not cover.',
    'provenance-unknown-publisher':
      'The attestation verifies, but its signer is no repository that can be compared.',
    'provenance-other-repository': 'The attestation names another repository than the metadata does.',
  },

  async gather(dependency: Dependency): Promise<Facts | null> {
    const [release, files] = await Promise.all([dependency.release(), dependency.provenance()]);
    if (!release) return null;
    const declared = dependency.declaredIn(release);
    const distinct = new Map(
      files.flatMap((file) =>
        file.state === 'verified'
          ? [[`${file.publisher.issuer} ${file.publisher.kind} ${file.publisher.repository}`, file.publisher]]
          : [],
      ),
    );
    const publishers = await Promise.all(
      [...distinct.values()].map(async (publisher) => ({
        publisher,
        isDeclared:
          declared !== undefined &&
          publisher.source !== undefined &&
          (await dependency.isSameRepository(publisher.source, declared)),
      })),
    );
    const isOdd = publishers.some(({ isDeclared }) => !isDeclared);
    const oldPublisher = isOdd ? await new OptionalFacts().get(dependency.previousPublisher()) : undefined;
    return {
      files,
      declared,
      publishers,
      oldPublisher,
      isRequired: dependency.review.settings['require-provenance'],
    };
  },

  judge: (facts) => (facts ? judge(facts) : NO_RELEASE),
});

function judge({ files, declared, publishers, oldPublisher, isRequired }: Facts): Outcome {
  const severity = isRequired ? 'error' : 'warning';
  const findings: Finding[] = [];
  for (const state of ['invalid', 'unverifiable'] as const) {
    const [first, ...others] = files.flatMap((file) => (file.state === state ? [file] : []));
    if (!first) continue;
    const which = `\`${first.fileName}\`${others.length > 0 ? ` and ${plural(others.length, 'other file')}` : ''}`;
    findings.push({
      rule: `provenance-${state}`,
      severity: state === 'invalid' ? 'error' : severity,
      message: `The attestation of ${which} ${state === 'invalid' ? 'is not valid' : 'could not be verified'}: ${first.reason}.`,
      gist: `has an attestation that ${state === 'invalid' ? 'is not valid' : 'could not be verified'}`,
      remedy:
        state === 'invalid'
          ? 'Do not use this release, and report it to the registry.'
          : 'Update prevet, or set `PREVET_TRUSTED_ROOT` to a current root.',
    });
  }
  const bare = files.filter(({ state }) => state === 'none').map(({ fileName }) => `\`${fileName}\``);
  if (bare.length > 0 || files.length === 0) {
    const message =
      bare.length === files.length
        ? 'No attestation, so nothing shows that CI uploaded it.'
        : `${files.length - bare.length} of ${files.length} files are attested. Without one: ${listSome(bare, 3)}.`;
    findings.push({
      rule: 'provenance-missing',
      severity,
      message,
      gist: 'has no attestation',
      set_by_policy: isRequired || undefined,
      remedy: 'Ask its authors to use trusted publishing with attestations.',
    });
  }
  for (const { publisher } of publishers.filter(({ isDeclared }) => !isDeclared)) {
    const { source, kind, runUrl: url } = publisher;
    const metadata = declared ? `names \`${declared.url}\`` : 'names no repository';
    findings.push(
      source
        ? {
            rule: 'provenance-other-repository',
            severity: 'warning',
            message: `It was built in \`${source.url}\`, but its metadata ${metadata}.`,
            gist: 'was built in another repository than it names',
            preexisting: oldPublisher?.source?.url === source.url || undefined,
            url,
          }
        : {
            rule: 'provenance-unknown-publisher',
            severity: 'warning',
            message: `It is attested by an unknown publisher (\`${kind}\`), which names no repository to compare.`,
            gist: 'is attested by an unknown publisher',
            url,
          },
    );
  }
  const { kind, source, workflowPath } = publishers[0]?.publisher ?? {};
  const all = ['Its file has', 'Both files have'][files.length - 1] ?? `All ${files.length} files have`;
  return outcomeOf(
    findings,
    `${all} a verified attestation from ${kind}: \`${source?.path}\`${workflowPath ? `, \`${workflowPath}\`` : ''}.`,
  );
}
