import type { AdvisorySeverity } from './advisories.js';

// The weights and formula of the CVSS 3.1 base score.
const IMPACT = { H: 0.56, L: 0.22, N: 0 };
const WEIGHTS: Record<string, Record<string, number>> = {
  AV: { N: 0.85, A: 0.62, L: 0.55, P: 0.2 },
  AC: { L: 0.77, H: 0.44 },
  PR: { N: 0.85, L: 0.62, H: 0.27 },
  PR_CHANGED: { N: 0.85, L: 0.68, H: 0.5 },
  UI: { N: 0.85, R: 0.62 },
  C: IMPACT,
  I: IMPACT,
  A: IMPACT,
};

/** The base score of a CVSS 3 vector; null for any other text. */
export function cvssScore(vector: string): number | null {
  if (!vector.startsWith('CVSS:3.')) return null;
  const metrics = new Map(vector.split('/').map((part) => part.split(':') as [string, string]));
  const changed = metrics.get('S') === 'C';
  const weight = (metric: string, table = metric): number =>
    WEIGHTS[table]?.[metrics.get(metric) ?? ''] ?? NaN;
  const harm = 1 - (1 - weight('C')) * (1 - weight('I')) * (1 - weight('A'));
  const impact = changed ? 7.52 * (harm - 0.029) - 3.25 * (harm - 0.02) ** 15 : 6.42 * harm;
  const ease =
    8.22 * weight('AV') * weight('AC') * weight('PR', changed ? 'PR_CHANGED' : 'PR') * weight('UI');
  if (Number.isNaN(impact + ease)) return null;
  return impact <= 0 ? 0 : Math.ceil(Math.min((changed ? 1.08 : 1) * (impact + ease), 10) * 10 - 1e-6) / 10;
}

export function severityOfScore(score: number): AdvisorySeverity {
  return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'moderate' : 'low';
}
