import type { Outcome } from '../../../core/suite.js';
import type { CiFiles } from './collect.js';

export interface PipelineFacts {
  files: CiFiles;
  ecosystem: 'pypi' | 'npm';
  isNew: boolean;
  /** The package's name, which tells its job from those of others in the same repository. */
  name?: string | undefined;
  /** From a verified attestation. `provesCredential`: the index takes it only from a trusted publisher. */
  attested?:
    | { workflowPath?: string | undefined; trigger?: string | undefined; provesCredential: boolean }
    | undefined;
  fileUrl: (path: string, line?: number) => string;
}

export function judgePipeline({ files }: PipelineFacts): Outcome {
  const evidence = [...files].flatMap(([title, text]) => (text === null ? [] : [{ title, text }]));
  return { status: 'warn', details: 'Could not tell how it is published.', uncertain: true, evidence };
}
