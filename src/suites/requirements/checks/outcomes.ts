import { orOutage, ServiceUnavailable } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import type { Outcome } from '../../../core/suite.js';

/** For every check that needs the release. `yanked` says more. */
export const NO_RELEASE: Outcome = {
  status: 'fail',
  details: 'This version does not exist, so it could not be checked.',
  final: true,
  echo: true,
};

export function problem(
  status: 'warn' | 'fail',
  rule: string,
  message: string,
  more: Partial<Finding> = {},
): Outcome {
  return {
    status,
    details: message,
    findings: [{ rule, severity: status === 'fail' ? 'error' : 'warning', message, ...more }],
  };
}

/** Marks the findings that `held` for the old version too. */
export function withPreexisting(outcome: Outcome, held: (finding: Finding) => boolean): Outcome {
  const findings = outcome.findings?.map((finding) =>
    held(finding) ? { ...finding, preexisting: true } : finding,
  );
  return findings ? { ...outcome, findings } : outcome;
}

/** For facts that a check can do without. `outage` is then the first service that did not answer. */
export class OptionalFacts {
  outage?: ServiceUnavailable;

  async get<Value>(fact: Promise<Value> | undefined): Promise<Value | undefined> {
    const result = await (fact && orOutage(fact));
    if (!(result instanceof ServiceUnavailable)) return result;
    if (!this.outage || (result.essential && !this.outage.essential)) this.outage = result;
    return undefined;
  }
}
