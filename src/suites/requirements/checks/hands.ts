import type { Finding } from '../../../core/model.js';
import type { Release } from '../../../ecosystems/common/registry.js';
import type { RepoRef } from '../../../services/forges/repo-ref.js';
import type { Dependency } from '../facts/dependency.js';
import type { Publisher } from '../facts/provenance.js';
import type { OptionalFacts } from './outcomes.js';

// Whether a release came from the same hands as the one before it. Two checks ask.

const GISTS = {
  'provenance-lost': 'lost its provenance',
  'publisher-changed': 'has another publisher',
  'repository-changed': 'names another repository than before',
};

/** What was learnt from services. A fact is undefined where its service did not answer. */
export interface Published {
  release: Release;
  previous?: Release | null;
  hasAttestation?: boolean;
  oldPublisher?: Publisher;
  otherPublisher?: Publisher;
  movedRepository?: [from: RepoRef, to: RepoRef];
}

export async function gatherPublished(
  dependency: Dependency,
  optional: OptionalFacts,
): Promise<Published | null> {
  const [release, previous] = await Promise.all([dependency.release(), optional.get(dependency.previous())]);
  if (!release || !previous) return release && { release, previous };
  const differ = async (a: RepoRef | undefined, b: RepoRef | undefined): Promise<boolean> =>
    a !== undefined && b !== undefined && (await optional.get(dependency.isSameRepository(a, b))) === false;
  const [from, to] = [dependency.declaredIn(previous), dependency.declaredIn(release)];
  const [files, oldPublisher, hasMoved] = await Promise.all([
    optional.get(dependency.provenance()),
    optional.get(dependency.previousPublisher()),
    differ(from, to),
  ]);
  const publisher = files?.flatMap((file) => (file.state === 'verified' ? [file.publisher] : []))[0];
  const isOther =
    publisher &&
    oldPublisher &&
    (publisher.kind !== oldPublisher.kind || (await differ(publisher.source, oldPublisher.source)));
  return {
    release,
    previous,
    hasAttestation: files?.some(({ state }) => state !== 'none'),
    oldPublisher,
    otherPublisher: isOther ? publisher : undefined,
    movedRepository: from && to && hasMoved ? [from, to] : undefined,
  };
}

function sign(rule: keyof typeof GISTS, message: string): Finding {
  const remedy = 'Ask its authors whether this is their release.';
  return { rule, severity: 'warning', message, gist: GISTS[rule], remedy };
}

export function changesOfHands({
  release,
  previous,
  hasAttestation,
  oldPublisher,
  otherPublisher,
  movedRepository,
}: Published): Finding[] {
  const show = ({ kind, source }: Publisher): string => `\`${source?.url ?? kind}\``;
  const findings: Finding[] = [];
  if (oldPublisher && hasAttestation === false)
    findings.push(
      sign('provenance-lost', `${previous?.version} was attested, and ${release.version} is not.`),
    );
  const [uploader, before] = [release.accounts?.uploader, previous?.accounts];
  if (oldPublisher && otherPublisher)
    findings.push(
      sign(
        'publisher-changed',
        `The publisher changed from ${show(oldPublisher)} to ${show(otherPublisher)}.`,
      ),
    );
  else if (
    uploader &&
    before &&
    hasAttestation === false &&
    ![before.uploader, ...before.maintainers].includes(uploader)
  )
    findings.push(
      sign(
        'publisher-changed',
        `It was uploaded by \`${uploader}\`, who was no maintainer of ${previous?.version}.`,
      ),
    );
  if (uploader && previous?.isFromTrustedPublisher && findings.length === 0)
    findings.push(
      sign(
        'publisher-changed',
        `It was uploaded by \`${uploader}\`, and ${previous.version} by a trusted publisher.`,
      ),
    );
  if (movedRepository)
    findings.push(
      sign(
        'repository-changed',
        `Its repository changed from \`${movedRepository[0].url}\` to \`${movedRepository[1].url}\`.`,
      ),
    );
  return findings;
}
