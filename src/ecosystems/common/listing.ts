import type { CheckInfo } from '../../core/suite.js';
import type { Ecosystem } from './ecosystem.js';
import type { Reader } from './manifest.js';

/** One kind of file that declares dependencies. Its patterns are tried on the path in lower case. */
export interface Format {
  /** The paths that are tracked unless the policy says otherwise. */
  tracks?: RegExp;
  /** Further paths that it reads where the policy's `files` names them. */
  accepts?: RegExp;
  /** It reads the files that the policy's `manifests` names. */
  readsManifests?: boolean;
  /** It can pull in files of the listing's `included` format. */
  includesFiles?: boolean;
  /** It names registries, so it is read even where the policy's `files` leaves it out. */
  isSettings?: boolean;
  /** Any changed file whose path fits is of this format if its text fits. An edit to it touches a `line` that fits. */
  sniffs?: { path: RegExp; text: RegExp; line: RegExp };
  load(): Promise<{ reader: Reader }>;
}

/** What every run knows of an ecosystem. The rest loads only when one of its files changed. */
export interface Listing {
  /** In results, in the policy, and before a package's name, as in `npm:lamp`. */
  name: string;
  /** The type of its package URLs: `pkg:<type>/…`. */
  purlType: string;
  /** Other names under which users know it. */
  aliases?: string[];
  /** Checks that only this ecosystem has. */
  checks?: CheckInfo[];
  /** The package's name, where it is not the path of its package URL. */
  nameOfPurl?(path: string): string;
  /** Requests to `prevet package` that are its own even with no prefix. */
  claims?: RegExp;
  /** The first that fits a path reads it. */
  formats: Format[];
  /** Tried beside a changed file where a tree is too large to list. */
  usualNames: string[];
  /** Files of any name that a tracked file can pull in, and the names that they usually have. */
  included?: { format: Format; names: RegExp };
  /** Files that are not tracked, and that a reader may ask for. */
  consults?: RegExp;
  load(): Promise<{ ecosystem: Ecosystem }>;
}
