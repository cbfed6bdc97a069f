import type { AdvisorySeverity } from './advisories.js';

interface Vector {
  isBaseFullyDefined(): boolean;
  calculateScores(): { base?: number };
}

/** The base score of a CVSS 3 or 4 vector; null for any other text. */
export async function cvssScore(vector: string): Promise<number | null> {
  if (!/^CVSS:[34]\./.test(vector)) return null;
  const loaded = await import('ae-cvss-calculator');
  // Node gives a CommonJS module as `default`, and the bundle gives it as it is.
  const { fromVector } = (loaded.default as typeof loaded.default | undefined) ?? loaded;
  try {
    const parsed = fromVector(vector) as Vector | undefined;
    return parsed?.isBaseFullyDefined() ? (parsed.calculateScores().base ?? null) : null;
  } catch {
    return null;
  }
}

export function severityOfScore(score: number): AdvisorySeverity {
  return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'moderate' : 'low';
}
