// What the checks know about a package, whichever registry it comes from.
import type { Finding } from '../../core/model.js';
import type { Advisory } from '../../services/advisories.js';

export interface DeclaredLicense {
  expression: string | null;
  text: string | null;
  classifiers: string[];
  /** The file of the release that `text` comes from, where the metadata names no licence. */
  file?: string;
  /** Its source has no word on the licence, which does not mean that there is none. */
  isUnknown?: boolean;
}

export interface ReleaseFile {
  fileName: string;
  /** Null for a format that installers do not use, such as an egg. */
  kind: 'wheel' | 'sdist' | 'npm' | 'tarball' | null;
  url: string;
  size?: number;
  /** `<algorithm>:<hex>`, the strongest first. */
  digests: string[];
}

export interface Release {
  name: string;
  version: string;
  summary: string;
  license: DeclaredLicense;
  /** The addresses in its metadata, the likeliest source repository first. */
  links: { role: 'source' | 'changelog' | 'other'; url: string }[];
  /** Its source has no word on where the code lives. */
  areLinksUnknown?: boolean;
  files: ReleaseFile[];
  publishedAt: string | null;
  /** It is a commit that no version names, so no advisory can be matched to it. */
  isUnversioned?: boolean;
  withdrawal: { kind: 'yanked' | 'deprecated'; reason: string } | null;
  /** What it always pulls in, with the range that it asks for. */
  dependencies: { name: string; range: string }[];
  /** For Python: every requirement as declared, with its extras and markers. */
  requiresDist?: string[];
  /** Install hooks that the metadata declares, by name. */
  installScripts: Record<string, string>;
  /** The account that uploaded it, and those that could have, where the registry says. */
  accounts?: { uploader: string; maintainers: string[] };
  /** The registry says that CI published it through OIDC. That can be so without an attestation. */
  isFromTrustedPublisher?: boolean;
  /** Advisories that the registry itself lists. */
  advisories: Advisory[];
}

export interface Project {
  status: 'active' | 'archived' | 'deprecated' | 'quarantined';
  statusReason: string;
  versions: { version: string; yanked: boolean; deprecated?: boolean }[];
  /** Names for versions, such as npm's `latest`. */
  tags: Record<string, string>;
}

export interface Attestation {
  /** A Sigstore bundle, as JSON. */
  bundle: unknown;
  /** Who the registry says published it. This part is not signed. */
  claimed?: { kind: string; repository?: string };
}

/** Every method throws `ServiceUnavailable` on an outage. Null always means "there is none". */
export interface Registry {
  project(name: string): Promise<Project | null>;
  release(name: string, version: string): Promise<Release | null>;
  /** The files with their digests, where those take a request of their own. Null if they are not known. */
  digests?(name: string, version: string): Promise<ReleaseFile[] | null>;
  /** Signs, beyond those that every registry can show, that a release was not published as the last one was. */
  routeSigns?(name: string, version: string, oldVersion: string): Promise<Finding[]>;
  attestations?(release: Release, file: ReleaseFile): Promise<Attestation[]>;
  download?(file: ReleaseFile, maxBytes: number): Promise<Uint8Array>;
  /** A page that shows one line of a published file, if the registry has a viewer. */
  viewerUrl?(file: ReleaseFile, release: Release, path: string, line?: number): string | undefined;
}

/** A release of which only these facts are known. */
export function releaseWith(facts: Pick<Release, 'name' | 'version'> & Partial<Release>): Release {
  return {
    summary: '',
    license: { expression: null, text: null, classifiers: [] },
    links: [],
    files: [],
    publishedAt: null,
    withdrawal: null,
    dependencies: [],
    installScripts: {},
    advisories: [],
    ...facts,
  };
}

export function projectWith(versions: Project['versions']): Project {
  return { status: 'active', statusReason: '', versions, tags: {} };
}
