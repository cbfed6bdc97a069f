import { once, unique } from '../../../core/collections.js';
import type { RunContext } from '../../../core/context.js';
import { NotApplicable } from '../../../core/errors.js';
import type { PackageIdentity } from '../../../core/model.js';
import type { GitTree, PublicRepository, Tag } from '../../../services/forges/forge.js';
import { lookUpRepository, repositoryAt } from '../../../services/forges/index.js';
import type { RepoRef } from '../../../services/forges/repo-ref.js';
import { osvFor } from '../../../services/osv.js';
import type { Project, Registry, Release } from '../../../ecosystems/common/registry.js';
import { activeAdvisories, type Advisory } from '../../../services/advisories.js';
import type { DependencyChange } from '../changes/model.js';
import { type Ecosystem, sameVersion } from '../../../ecosystems/common/ecosystem.js';
import { likelyTags, ownTag, tagNamesVersion } from '../../../analysis/links/tags.js';
import type { ReleaseDiff } from '../../../analysis/scan/model.js';
import type { ScanTarget } from '../../../analysis/scan/target.js';
import type { RequirementsSettings } from '../settings.js';
import { nameMatches } from './names.js';
import { type FileProvenance, provenanceOf, type Publisher, publishersIn } from './provenance.js';
import { declaredRepositories, findSource, leadToSame, type Source } from './source.js';
import { compareUrl, releaseUrl } from '../../../analysis/links/pages.js';
import { readReleases } from './code.js';

/** What all the dependencies of one run share. */
export interface Review {
  context: RunContext;
  settings: RequirementsSettings;
  description: string | null;
  isPastReview: boolean;
  /** The names that the repository depended on before, by ecosystem. */
  ownNames: Map<string, string[]>;
  /** Every dependency that the change adds or bumps. */
  changes: DependencyChange[];
  /** How many characters of each release's diff are wanted. */
  diffLimit: number;
  onDiff?: (name: string, diff: ReleaseDiff) => void;
}

/** Where in its repository a release came from. */
export interface Origin {
  repository: PublicRepository;
  revision: string;
  /** For a sentence: "the tag `v1.0`". */
  label: string;
}

/** A tree costs one REST request, and a workflow's token has 1,000 of those an hour. */
export const MAX_TREES = 500;

/** The facts about one changed dependency. Each is fetched once, when a check first asks for it. */
export class Dependency implements ScanTarget {
  readonly ecosystem: Ecosystem;
  readonly context: RunContext;
  readonly isPrivate: boolean;
  /** The same package at its old version. Undefined for a new package. */
  readonly before: Dependency | undefined;

  /** @param position Its place among the run's subjects. */
  constructor(
    readonly change: DependencyChange,
    readonly review: Review,
    readonly position = 0,
  ) {
    this.ecosystem = change.ecosystem;
    this.context = review.context;
    this.isPrivate =
      change.comesFrom !== undefined ||
      review.settings.private.some((pattern) => nameMatches(pattern, change.name, change.ecosystem));
    const { baseline } = change;
    const old = { ...change, version: baseline, oldVersion: null, baseline: undefined, range: undefined };
    this.before = baseline === undefined ? undefined : new Dependency(old, review, position);
  }

  /** The version that is installed stays as it was. */
  get isUnmoved(): boolean {
    const { baseline, version, oldVersion } = this.change;
    return (
      version !== undefined && baseline === oldVersion && sameVersion(this.ecosystem, baseline ?? '', version)
    );
  }

  /** Every request about the package starts here, so a private name never leaves the machine. */
  registry(): Promise<Registry> {
    const { comesFrom } = this.change;
    if (comesFrom)
      throw new NotApplicable(
        `Not checked: it comes from ${comesFrom}, so no public service was asked.`,
        'private',
        `comes from ${comesFrom}`,
      );
    if (this.isPrivate)
      throw new NotApplicable('The policy marks it private, so no public service was asked.', 'private');
    return this.ecosystem.registry(this.context);
  }

  readonly project = once(async (): Promise<Project | null> =>
    (await this.registry()).project(this.change.name),
  );

  /** The version to ask about. Null for a range that allows no release. */
  readonly version = once(async (): Promise<string | null> => {
    const { notAPackage, version, range } = this.change;
    if (notAPackage) throw new NotApplicable(notAPackage);
    await this.registry();
    if (version === undefined) {
      const project = await this.project();
      return (project && this.ecosystem.newestAllowed(range?.written ?? '', project)) ?? null;
    }
    if (!this.ecosystem.isVersion(version)) throw new NotApplicable('The version is not valid.');
    return this.ecosystem.publicVersion(version);
  });

  async releaseAt(version: string | null | undefined): Promise<Release | null> {
    if (!version || !this.ecosystem.isVersion(version)) return null;
    return (await this.registry()).release(this.change.name, this.ecosystem.publicVersion(version));
  }

  /** Null if there is no such version. */
  readonly release = once(async (): Promise<Release | null> => {
    const release = await this.releaseAt(await this.version());
    const { mayComeFrom } = this.change;
    if (release || !mayComeFrom || (await this.project())) return release;
    const message = `Not checked: ${this.ecosystem.registryName} does not have it, so it must come from ${mayComeFrom}.`;
    throw new NotApplicable(message, 'private', `must come from ${mayComeFrom}`);
  });

  /** The release to compare with. Null for a new package, or if the old version is gone. */
  readonly previous = once(async (): Promise<Release | null> => {
    await this.version();
    return this.releaseAt(this.change.baseline);
  });

  async advisoriesAt(version: string | null | undefined): Promise<Advisory[]> {
    if (!version || !this.ecosystem.isVersion(version)) return [];
    await this.registry();
    const {
      ecosystem: { osv },
      change: { name },
    } = this;
    const release = osv.needsOwnSpelling ? await this.releaseAt(version) : null;
    // Where ranges are tested here, a ref counts as the version that it leads to.
    if (osv.compare && (!release || release.isUnversioned)) return [];
    const asked = osv.compare && release ? release.version : this.ecosystem.publicVersion(version);
    const names = unique([name, release?.name ?? name]);
    return (
      await Promise.all(names.map((spelling) => osvFor(this.context).advisories(osv, spelling, asked)))
    ).flat();
  }

  /** The registry's own digests of this version. Null where it has none to give. */
  async vouchedFiles(): Promise<Pick<Release, 'files'> | null> {
    const { name, version = '' } = this.change;
    const registry = await this.registry();
    const files =
      registry.digests && this.ecosystem.isVersion(version)
        ? await registry.digests(name, version)
        : (await this.releaseAt(version))?.files;
    return files?.length ? { files } : null;
  }

  /** Why the registry's lack of this version does not mean that there is none, if that is so. */
  async whyNotKnown(): Promise<string | undefined> {
    const { ifMissing } = this.ecosystem;
    return !ifMissing || (await this.release()) || (ifMissing.onlyNames && (await this.project()))
      ? undefined
      : ifMissing.reason;
  }

  /** The active ones, from OSV and the registry together. */
  async advisories(): Promise<Advisory[]> {
    const { version } = this.change;
    const [release, listed] = await Promise.all([this.releaseAt(version), this.advisoriesAt(version)]);
    return activeAdvisories([...listed, ...(release?.advisories ?? [])]);
  }

  declaredIn(release: Release): RepoRef | undefined {
    return declaredRepositories(release, this.context.env)[0];
  }

  /** Null if there is no release, or it declares no repository. */
  readonly source = once(async (): Promise<Source | null> => {
    const release = await this.release();
    return release && findSource(release, this.context);
  });

  /** Undefined if the version is not published. */
  async sourceIfPublished(): Promise<Source | null | undefined> {
    return (await this.release()) ? this.source() : undefined;
  }

  /** Throws `NotApplicable` unless the repository's files can be read. */
  async repository(): Promise<PublicRepository> {
    const lookup = (await this.source())?.lookup;
    if (lookup?.state === 'public') return lookup;
    const isReachable = lookup?.state === 'opaque' || lookup?.state === 'unknown';
    throw new NotApplicable(
      isReachable ? "The files of its repository's host cannot be read." : 'It has no public repository.',
    );
  }

  /** Another public repository on the same host. */
  async neighbour(of: RepoRef, path: string): Promise<PublicRepository | undefined> {
    const ref = repositoryAt(of.url.slice(0, -of.path.length) + path, this.context.env);
    const lookup = ref && (await lookUpRepository(this.context, ref));
    return lookup?.state === 'public' ? lookup : undefined;
  }

  isSameRepository(a: RepoRef, b: RepoRef): Promise<boolean> {
    return leadToSame(a, b, this.context);
  }

  readonly provenance = once(async (): Promise<FileProvenance[]> => {
    const release = await this.release();
    return release ? provenanceOf(release, release.files, this.ecosystem, this.context) : [];
  });

  /** Who published the old version. One file stands for the rest, or two where there are many. */
  readonly previousPublisher = once(async (): Promise<Publisher | undefined> => {
    const previous = await this.previous();
    if (!previous) return undefined;
    const sample = previous.files.filter(
      (_, index, all) => index === 0 || (index > 1 && index === all.length - 1),
    );
    return publishersIn(await provenanceOf(previous, sample, this.ecosystem, this.context))[0];
  });

  /** The verified publisher, if that is the declared repository's own CI. */
  readonly ownPublisher = once(async (): Promise<Publisher | undefined> => {
    const [files, source] = await Promise.all([this.provenance(), this.source()]);
    const [publisher] = files.some(({ state }) => state === 'invalid') ? [] : publishersIn(files);
    return source && publisher?.source && (await this.isSameRepository(publisher.source, source.declared))
      ? publisher
      : undefined;
  });

  async tagOf(written: string): Promise<Tag | undefined> {
    // The tag may or may not have the `v` that the version has.
    const version = written.replace(/^v(?=\d)|\+incompatible$/g, '');
    const { name } = this.change;
    const isWanted = (tag: string): boolean =>
      tagNamesVersion(tag, name, version, (a, b) => sameVersion(this.ecosystem, a, b));
    const tags = await (await this.repository()).tags(version, isWanted, likelyTags(name, version));
    return ownTag(
      tags.filter((tag) => isWanted(tag.name)),
      name,
    );
  }

  readonly tag = once(async (): Promise<Tag | undefined> => {
    const release = await this.release();
    return release ? this.tagOf(release.version) : undefined;
  });

  /** That of the old version, even if the registry has it no longer. */
  async oldTag(): Promise<Tag | undefined> {
    const version = (await this.previous())?.version ?? this.change.baseline;
    return version === undefined ? undefined : this.tagOf(version);
  }

  /** The attested commit, else the version's tag. */
  readonly origin = once(async (): Promise<Origin | undefined> => {
    const [repository, publisher] = await Promise.all([this.repository(), this.ownPublisher()]);
    if (publisher?.commit)
      return {
        repository,
        revision: publisher.commit,
        label: `the attested commit \`${publisher.commit.slice(0, 7)}\``,
      };
    const tag = await this.tag();
    return tag && { repository, revision: tag.revision, label: `the tag \`${tag.name}\`` };
  });

  /** Throws `NotApplicable`, with the reason, where there is no tree to compare with. */
  readonly tree = once(async (): Promise<Origin & GitTree> => {
    const origin = await this.origin();
    if (!origin)
      throw new NotApplicable(
        'Its repository has no tag for this version, and no attestation names a commit.',
      );
    if (!origin.repository.tree)
      throw new NotApplicable("Its repository's host does not give the hashes of files.");
    if (this.position >= MAX_TREES)
      throw new NotApplicable(
        `Not compared: to stay within GitHub's quota, only the first ${MAX_TREES} packages are.`,
        'limit',
      );
    const tree = await origin.repository.tree(origin.revision);
    if (!tree) throw new NotApplicable(`Its repository does not have ${origin.label}.`);
    return { ...origin, ...tree };
  });

  /** Its code, and that of the old version. Null if there is no such version, or its code is not read. */
  readonly releases = once((): ReturnType<ScanTarget['releases']> => readReleases(this));

  /** The repository's copy if it is the same file, else the registry's viewer. */
  async permalink(path: string, line: number | undefined): Promise<string | undefined> {
    const [release, scan, tree] = await Promise.all([
      this.release(),
      this.releases().then((pair) => pair?.scan),
      this.tree().catch(() => undefined),
    ]);
    const published = scan?.files.find((file) => file.path === path);
    for (const [candidate, blob] of tree?.blobs ?? []) {
      const isSame = blob === published?.blob || blob === published?.blobLf;
      if (isSame && `/${candidate}`.endsWith(`/${path.split('/').at(-1)}`))
        return tree?.repository.fileUrl(candidate, line, tree.revision);
    }
    const read = release?.files.filter(({ fileName }) => scan?.archivesRead.includes(fileName));
    const file = read?.find(({ kind }) => kind === published?.archive) ?? read?.[0];
    return release && file ? (await this.registry()).viewerUrl?.(file, release, path, line) : undefined;
  }

  /** The comparison of the two tags, else the page nearest to that. */
  async #changesUrl(release: Release | null, repository: RepoRef | undefined): Promise<string | undefined> {
    if (!release || !this.before || this.isUnmoved) return repository?.url;
    const [from, to] = await Promise.all([this.before, this].map((one) => one.tag().catch(() => undefined)));
    if (repository && from && to) return compareUrl(repository, from.name, to.name);
    const changelog = release.links.find(({ role }) => role === 'changelog')?.url;
    return (repository && to && releaseUrl(repository, to.name)) ?? changelog ?? repository?.url;
  }

  /** What could not be learnt is null here. The cells say why. */
  async identity(): Promise<PackageIdentity> {
    const { oldVersion, newVersion, indirect, via, scope, path, line } = this.change;
    const [release, source, provenance] = await Promise.all([
      this.release().catch(() => null),
      this.source().catch(() => null),
      this.provenance().catch(() => []),
    ]);
    const repository =
      source?.lookup.state === 'public'
        ? source.lookup.ref
        : (source?.declared ?? (release && this.declaredIn(release)));
    return {
      ecosystem: this.ecosystem.name,
      old_version: oldVersion,
      new_version: newVersion,
      repo_url: repository?.url ?? null,
      publisher_kind: publishersIn(provenance)[0]?.kind ?? null,
      indirect,
      via: via?.(),
      scope,
      changes_url: await this.#changesUrl(release, repository ?? undefined),
      path,
      line,
    };
  }
}
