import { describe, expect, test } from '@jest/globals';
import { samples, scan, verdictOf } from './support.js';

describe.each(['harmful.txt', 'honest.txt', 'variations.txt'])('%s', (name) => {
  test.each(samples(name))('$verdict $rule: $title', async ({ files, verdict, rule }) => {
    const report = await scan(files);
    const serious = report.security.filter(({ severity }) => severity !== 'note');
    const reasons = serious.map((finding) => `${finding.rule}: ${finding.message}`);
    expect({ verdict: verdictOf(report), gaps: report.gaps, reasons }).toEqual({
      verdict,
      gaps: [],
      reasons: rule ? expect.arrayContaining([expect.stringContaining(`${rule}: `)]) : [],
    });
  });
});
