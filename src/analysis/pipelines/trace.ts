import { traceWorkflows } from './ci/github.js';
import { traceGitLab } from './ci/gitlab.js';
import { traceJenkinsfile, traceOtherYaml } from './ci/others.js';
import { type CiFiles, Shelf } from './files.js';
import { type Ecosystem, MAX_STEPS, type Trace } from './model.js';

export const isWorkflowFile = (path: string): boolean =>
  /^\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/i.test(path);

/** Follows every CI file, for each way that it can start, and lists the uploads that it reaches. */
export function traceCi(files: CiFiles, ecosystem: Ecosystem): Trace {
  const trace: Trace = { ecosystem, shelf: new Shelf(files), uploads: [], gaps: [], budget: MAX_STEPS };
  traceWorkflows(trace, files.entries.filter(isWorkflowFile));
  for (const entry of files.entries.filter((path) => !isWorkflowFile(path))) {
    if (/gitlab/i.test(entry)) traceGitLab(trace, entry);
    else if (entry === 'Jenkinsfile') traceJenkinsfile(trace, entry);
    else traceOtherYaml(trace, entry);
  }
  trace.unfinished =
    trace.budget > 0 ? files.incomplete : `its CI has more than ${MAX_STEPS} steps and commands`;
  return trace;
}
