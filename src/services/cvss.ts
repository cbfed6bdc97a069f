import type { AdvisorySeverity } from './advisories.js';

interface Vector {
  isBaseFullyDefined(): boolean;
  calculateScores(): { base?: number };
}

/** The base score of a CVSS 3 or 4 vector; null for any other text. */
export async function cvssScore(vector: string): Promise<number | null> {
  if (!/^CVSS:[34]\./.test(vector)) return null;
  const { default: calculator } = await import('ae-cvss-calculator');
  try {
    const parsed = calculator.fromVector(vector) as Vector | undefined;
    return parsed?.isBaseFullyDefined() ? (parsed.calculateScores().base ?? null) : null;
  } catch {
    return null;
  }
}

export function severityOfScore(score: number): AdvisorySeverity {
  return score >= 9 ? 'critical' : score >= 7 ? 'high' : score >= 4 ? 'moderate' : 'low';
}
