import { isKnownIndex } from '../../../analysis/pipelines/indexes.js';
import { NotApplicable } from '../../../core/errors.js';
import { defineCheck } from '../../../core/suite.js';
import type { Dependency } from '../facts/dependency.js';
import type { PipelineFacts } from '../../../analysis/pipelines/judge.js';
import { PIPELINE_INSTRUCTIONS, PIPELINE_RULES } from '../../../analysis/pipelines/rules.js';
import { NO_RELEASE } from './outcomes.js';

export const releasePipeline = defineCheck({
  kind: 'release_pipeline',
  label: 'Release pipeline',
  description: "The repository's CI publishes the package through OIDC, on a release, a tag or a push.",
  level: 'block',
  rules: PIPELINE_RULES,
  agent: { instructions: PIPELINE_INSTRUCTIONS },

  async gather(dependency: Dependency): Promise<PipelineFacts | null> {
    if (!(await dependency.release())) return null;
    const { ecosystem, change } = dependency;
    const index = ecosystem.name;
    if (!isKnownIndex(index))
      throw new NotApplicable(
        `The tools that publish to ${ecosystem.registryName} are not known.`,
        'unsupported',
      );
    const [repository, publisher, { collectCiFiles }] = await Promise.all([
      dependency.repository(),
      dependency.ownPublisher(),
      import('../../../analysis/pipelines/collect.js'),
    ]);
    const collect = (revision: string | undefined): Promise<PipelineFacts['files']> =>
      collectCiFiles(repository, {
        ecosystem: index,
        revision,
        workflowPath: publisher?.workflowPath,
        openRepository: (path) => dependency.neighbour(repository.ref, path),
      });
    let revision = publisher?.commit;
    let files = await collect(revision);
    // A rewritten history may have lost the attested commit.
    if (revision !== undefined && files.entries.length === 0) files = await collect((revision = undefined));
    return {
      files,
      ecosystem: index,
      name: change.name,
      isNew: change.oldVersion === null,
      attested: publisher && {
        workflowPath: publisher.workflowPath,
        trigger: publisher.trigger,
        provesCredential: ecosystem.attestations?.proveCredential === true,
      },
      fileUrl: (path, line) => repository.fileUrl(path, line, revision),
    };
  },

  judge: async (facts) =>
    facts ? (await import('../../../analysis/pipelines/judge.js')).judgePipeline(facts) : NO_RELEASE,
});
