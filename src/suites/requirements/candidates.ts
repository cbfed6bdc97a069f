import pLimit from 'p-limit';
import { groupBy } from '../../core/collections.js';
import { NotApplicable, ServiceUnavailable } from '../../core/errors.js';
import type { Candidate } from '../../core/suite.js';
import { unpublishedDigests } from './changes/digests.js';
import { withinLimit } from './changes/index.js';
import type { DependencyChange } from './changes/model.js';
import { sameVersion } from '../../ecosystems/common/ecosystem.js';
import { Dependency, type Review } from './facts/dependency.js';
import { nameMatches } from './facts/names.js';
import { ceilingOf } from './ceilings.js';

const LOOKUPS_AT_ONCE = 100;

/** Turns changes into subjects, once the registry has said what each open range means. */
export async function candidatesOf(
  changes: DependencyChange[],
  shared: Omit<Review, 'changes'>,
): Promise<Candidate<Dependency>[]> {
  const review = { ...shared, changes };
  const settled = await pLimit(LOOKUPS_AT_ONCE).map(withinLimit(changes), (change) =>
    settle(new Dependency(change, review)),
  );
  const twins = groupBy(settled.flat(), ({ ecosystem, name, version, newVersion, comesFrom }) =>
    [ecosystem.name, ecosystem.key(name), version ?? newVersion, comesFrom].join(),
  );
  return [...twins.values()].flatMap((group, position) =>
    group.slice(0, 1).map((first) => {
      const scope = group.find((twin) => twin.scope === 'production')?.scope ?? first.scope;
      const change = { ...first, scope, findings: group.flatMap(({ findings }) => findings) };
      const { ecosystem, name, newVersion } = change;
      return {
        name,
        open: () => new Dependency(change, review, position),
        identify: (dependency) => dependency.identity(),
        declaredIn: change.path,
        ceilingOf: (rule) => ceilingOf(rule, change, review.settings),
        isNamed: (subject, version) =>
          nameMatches(subject, name, ecosystem, newVersion) &&
          (version === undefined || sameVersion(ecosystem, version, newVersion)),
      };
    }),
  );
}

// A failure is left for the checks, which meet it again and report it in their cells.
async function settle(dependency: Dependency): Promise<DependencyChange[]> {
  const { change, ecosystem } = dependency;
  const gainedDigestsOnly = change.notAPackage !== undefined && change.findings.length === 0;
  try {
    if (gainedDigestsOnly) {
      const release = await dependency.vouchedFiles();
      const isClean = change.vouchers.every(
        (entry) => !release || unpublishedDigests(entry, release, ecosystem).length === 0,
      );
      return isClean ? [] : [change];
    }
    const version = change.range && change.version === undefined ? await dependency.version() : null;
    if (!change.range || version === null) return [change];
    return [
      {
        ...change,
        version,
        newVersion: version,
        range: { ...change.range, chosenBy: 'the newest release that it allows' },
      },
    ];
  } catch (error) {
    if (error instanceof NotApplicable) return gainedDigestsOnly ? [] : [change];
    if (error instanceof ServiceUnavailable) return [change];
    throw error;
  }
}
