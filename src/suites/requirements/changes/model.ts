import type { Finding } from '../../../core/model.js';
import type { Ecosystem } from '../../../ecosystems/common/ecosystem.js';
import type { Declaration, Scope, Usage } from '../../../ecosystems/common/manifest.js';
import type { TrackedFile } from './tracked-file.js';

/** A declaration, with the file that holds it. */
export interface Mention extends Declaration {
  file: TrackedFile;
}

/** One row of the report. */
export interface DependencyChange {
  ecosystem: Ecosystem;
  name: string;
  /** As reports show them: a version where one is known, else what was written. */
  oldVersion: string | null;
  newVersion: string;
  /** The version to check. Undefined for a range that is not resolved, and where there is no package. */
  version?: string;
  /** The version to compare it with. */
  baseline?: string;
  /** The range that was written, and who chose `version` from it. */
  range?: { written: string; chosenBy?: string };
  /** The versions that it takes the place of. A version added beside another replaces none. */
  replaces?: string[];
  /** For an indirect downgrade: a package, itself new or changed, that depends on it. */
  askedForBy?: string;
  path?: string;
  line?: number;
  indirect?: boolean;
  /** Undefined for a row about a file, and for a package that is vetted by name. Treat that as shipping. */
  scope?: Scope;
  /** Only development needed it before, so what was tolerated there is new to production. */
  newlyShips?: boolean;
  /** The registry that the base binds it to. The public package of its name is another one. */
  comesFrom?: string;
  /** A registry beside the public one. If the public one lacks the name, it is taken to come from there. */
  mayComeFrom?: string;
  usages?: Usage[];
  /** Walks the lock file, so it is asked only of the packages that are reported. */
  via?: () => string[];
  /** What the files alone show to be wrong. */
  findings: Finding[];
  /** Entries whose digests are yet to be held against the registry's. */
  vouchers: Mention[];
  /** Why no check but `diff_consistency` has anything to look at. */
  notAPackage?: string;
}
