import { NotApplicable, type ServiceUnavailable } from '../../../core/errors.js';
import { RANK } from '../../../core/status.js';
import { defineCheck, type Outcome } from '../../../core/suite.js';
import { sameVersion } from '../../../ecosystems/common/ecosystem.js';
import type { Dependency } from '../facts/dependency.js';
import type { PrLinkFacts } from '../../../analysis/links/judge.js';
import { LINK_RULES } from '../../../analysis/links/rules.js';
import { NO_RELEASE, OptionalFacts } from './outcomes.js';

interface Facts extends PrLinkFacts {
  /** The version that a new range names, which is the one that its author means. */
  floor?: string;
  outage?: ServiceUnavailable;
}

export const prLink = defineCheck({
  kind: 'pr_link',
  label: 'Link in the description',
  description: "The description links a new package's repository, or the changes of a bump.",
  level: 'block',
  rules: LINK_RULES,

  async gather(dependency: Dependency): Promise<Facts | null> {
    const {
      change,
      ecosystem,
      review: { description },
    } = dependency;
    if (change.notAPackage) throw new NotApplicable(change.notAPackage);
    if (change.indirect) throw new NotApplicable('An indirect package needs no link.');
    if (description === null) throw new NotApplicable('There is no description to read.');
    if (change.oldVersion !== null && sameVersion(ecosystem, change.oldVersion, change.newVersion))
      throw new NotApplicable('The locked version does not change.');
    const release = await dependency.release();
    if (!release) return null;
    if (release.areLinksUnknown) throw new NotApplicable('Its repository is not known yet.');

    const optional = new OptionalFacts();
    const source = await optional.get(dependency.source());
    const lookup = source?.lookup.state === 'public' ? source.lookup : undefined;
    const { baseline } = change;
    const [oldTag, newTag] =
      lookup && baseline
        ? await Promise.all([optional.get(dependency.oldTag()), optional.get(dependency.tag())])
        : [];
    return {
      description,
      name: change.name,
      oldVersion:
        change.oldVersion === null ? null : ((ecosystem.shown ? undefined : baseline) ?? change.oldVersion),
      newVersion: release.version,
      floor: change.range && ecosystem.floor(change.range.written),
      repositories: [source?.declared ?? dependency.declaredIn(release), lookup?.ref].flatMap(
        (ref) => ref ?? [],
      ),
      changelogUrls: release.links.filter(({ role }) => role === 'changelog').map(({ url }) => url),
      sameVersion: (a, b) => sameVersion(ecosystem, a, b),
      tags: { old: oldTag?.name, new: newTag?.name },
      outage: optional.outage,
    };
  },

  async judge(facts): Promise<Outcome> {
    if (!facts) return NO_RELEASE;
    const { judgePrLink } = await import('../../../analysis/links/judge.js');
    const checked = judgePrLink(facts);
    const named =
      facts.floor === undefined
        ? checked
        : judgePrLink({ ...facts, newVersion: facts.floor, tags: { old: facts.tags?.old } });
    const best = RANK[named.status] < RANK[checked.status] ? named : checked;
    // The link may be to a name or a tag that only the forge could have confirmed.
    return best.status !== 'pass' && facts.outage
      ? { status: 'warn', details: best.details, outage: facts.outage }
      : best;
  },
});
