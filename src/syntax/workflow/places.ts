/** What an expression may use at one place of a file. */
export interface Place {
  contexts: readonly string[];
  /** Those of the restricted functions (`hashFiles` and the status functions) that may be called. */
  functions: readonly string[];
}

const WORKFLOW = ['github', 'inputs', 'vars'];
const BEFORE_MATRIX = [...WORKFLOW, 'needs'];
const JOB = [...BEFORE_MATRIX, 'strategy', 'matrix'];
const RUNNER = [...JOB, 'job', 'runner', 'env'];
const ACTION = ['github', 'strategy', 'matrix', 'job', 'runner'];
const COMPOSITE = [...ACTION, 'inputs', 'env', 'steps'];
const STATUS = ['success', 'failure', 'always', 'cancelled'];

export const RESTRICTED_FUNCTIONS: readonly string[] = [...STATUS, 'hashfiles'];

const place = (contexts: string[], functions: string[] = []): Place => ({ contexts, functions });

/** GitHub's table of context availability. */
export const PLACES = {
  none: place([]),
  workflow: place(WORKFLOW),
  workflowEnv: place([...WORKFLOW, 'secrets']),
  workflowOutput: place([...WORKFLOW, 'jobs']),
  jobIf: place(BEFORE_MATRIX, STATUS),
  strategy: place(BEFORE_MATRIX),
  job: place(JOB),
  jobEnv: place([...JOB, 'secrets']),
  jobDefaults: place([...JOB, 'env']),
  credentials: place([...JOB, 'env', 'secrets']),
  containerEnv: place([...RUNNER, 'secrets']),
  environmentUrl: place([...RUNNER, 'steps']),
  jobOutput: place([...RUNNER, 'steps', 'secrets']),
  step: place([...RUNNER, 'steps', 'secrets'], ['hashfiles']),
  stepIf: place([...RUNNER, 'steps'], [...STATUS, 'hashfiles']),
  inputDefault: place(ACTION, ['hashfiles']),
  actionOutput: place(COMPOSITE),
  dockerArgument: place(['inputs']),
  compositeStep: place(COMPOSITE, ['hashfiles']),
  compositeIf: place(COMPOSITE, [...STATUS, 'hashfiles']),
};
