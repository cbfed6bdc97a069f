import { filter, rcompare, valid, validRange } from '@renovatebot/pep440';
import { getOrCreate, unique } from '../../../core/collections.js';
import { UsageError } from '../../../core/errors.js';
import type { Project, Registry, Release } from '../../../ecosystems/common/registry.js';
import { ParseError } from '../../../syntax/positions.js';
import {
  normalizeName,
  parseRequirement,
  pinnedVersion,
  type Requirement,
} from '../../../ecosystems/python/syntax/pep508.js';
import type { Declared, Requirements } from '../requirements.js';
import { type MarkerEnvironment, markerHolds } from './markers.js';

export const MAX_PACKAGES = 1000;
const MAX_ROUNDS = 50;

/** One package that installing the requirements would bring in. */
export interface Resolved {
  name: string;
  /** The line that asks for it, or for the first package that pulls it in. */
  origin: Declared;
  isDirect: boolean;
  /** The release, or why there is none. */
  release: Release | 'not-asked' | 'no-project' | 'no-version';
}

interface Want extends Omit<Resolved, 'release'> {
  specifiers: string[];
  extras: Set<string>;
  isFromAddress: boolean;
}

export interface ResolveOptions {
  index: Pick<Registry, 'project' | 'release'>;
  environment: MarkerEnvironment;
  isPrivate: (name: string) => boolean;
}

/**
 * The newest releases that the requirements allow, and those of all that they pull in. Each round asks
 * about one more level at once, and picks again where a new bound rules a pick out. Unlike pip, it does not
 * go back to an older parent when two bounds conflict; the first bound wins.
 */
export async function resolve(requirements: Requirements, options: ResolveOptions): Promise<Resolved[]> {
  let picks = new Map<string, Resolved>();
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const wants = wantsOf(requirements, picks, options.environment);
    const next = await Promise.all(
      wants.map(async (want): Promise<Resolved> => {
        const { name, origin, isDirect } = want;
        return { name, origin, isDirect, release: await pick(want, options) };
      }),
    );
    if (next.length === picks.size && next.every(({ name, release }) => picks.get(name)?.release === release))
      return next;
    picks = new Map(next.map((entry) => [entry.name, entry]));
  }
  throw new UsageError(
    `The versions for ${requirements.path} do not settle in ${MAX_ROUNDS} rounds. Pin them.`,
  );
}

function wantsOf(
  requirements: Requirements,
  picks: Map<string, Resolved>,
  environment: MarkerEnvironment,
): Want[] {
  const holds = ({ marker }: Requirement, extra = ''): boolean =>
    !marker || markerHolds(marker, { ...environment, extra });
  const wants = new Map<string, Want>();
  const queue = requirements.packages
    .filter((entry) => holds(entry))
    .map((origin): [Requirement, Declared] => [origin, origin]);
  for (const [requirement, origin] of queue) {
    const name = normalizeName(requirement.name);
    const want = getOrCreate(wants, name, (): Want => {
      return {
        name,
        origin,
        isDirect: requirement === origin,
        specifiers: [],
        extras: new Set(),
        isFromAddress: false,
      };
    });
    if (wants.size > MAX_PACKAGES)
      throw new UsageError(`${requirements.path} pulls in more than the limit of ${MAX_PACKAGES} packages.`);
    want.specifiers.push(requirement.specifier);
    want.isFromAddress ||= requirement.url !== undefined;
    const fresh = ['', ...requirement.extras].filter((extra) => !want.extras.has(extra));
    fresh.forEach((extra) => want.extras.add(extra));
    const release = picks.get(name)?.release;
    if (typeof release !== 'object' || fresh.length === 0) continue;
    for (const needed of requirementsIn(release))
      if (fresh.some((extra) => holds(needed, extra))) queue.push([needed, origin]);
  }
  for (const bound of requirements.constraints.filter((entry) => holds(entry)))
    wants.get(normalizeName(bound.name))?.specifiers.unshift(bound.specifier);
  return [...wants.values()];
}

function requirementsIn({ requiresDist = [] }: Release): Requirement[] {
  return requiresDist.flatMap((text) => {
    try {
      return [parseRequirement(text)];
    } catch (error) {
      if (error instanceof ParseError) return [];
      throw error;
    }
  });
}

async function pick(want: Want, { index, isPrivate }: ResolveOptions): Promise<Resolved['release']> {
  if (want.isFromAddress || isPrivate(want.name)) return 'not-asked';
  const project = await index.project(want.name);
  if (!project) return 'no-project';
  const bounds = unique(want.specifiers).filter(Boolean);
  const version = newest(project, bounds.join(',')) ?? newest(project, bounds[0] ?? '');
  return (version && (await index.release(want.name, version))) || 'no-version';
}

// A popular project has thousands of versions, and many folders ask the same of it.
const answers = new WeakMap<Project, Map<string, string | undefined>>();

function newest(project: Project, specifier: string): string | undefined {
  const known = answers.get(project) ?? new Map<string, string | undefined>();
  answers.set(project, known);
  return getOrCreate(known, specifier, () => {
    if (specifier && !validRange(specifier)) return undefined;
    // As with pip, only an exact pin selects a yanked release, and a pre-release is the last resort.
    const versions = project.versions
      .filter(({ version, yanked }) => valid(version) && (!yanked || pinnedVersion(specifier)))
      .map(({ version }) => version);
    const allowed = (prereleases: boolean): string[] =>
      filter(versions, specifier || '>=0.dev0', { prereleases });
    const stable = allowed(false);
    return (stable.length > 0 ? stable : allowed(true)).reduce<string | undefined>(
      (best, version) => (best === undefined || rcompare(best, version) > 0 ? version : best),
      undefined,
    );
  });
}
