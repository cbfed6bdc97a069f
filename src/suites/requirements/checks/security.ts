import type { Finding } from '../../../core/model.js';
import { type Check, defineCheck, type Outcome } from '../../../core/suite.js';
import { listSome, plural } from '../../../core/text.js';
import {
  compareScans,
  type Comparison,
  IN_PARTS,
  NO_SUCH_VERSION,
  outcomeOfComparison,
} from '../../../analysis/scan/comparison.js';
import { evidenceOf } from '../../../analysis/scan/evidence.js';
import { SECURITY_RULES } from '../../../analysis/scan/rules.js';
import type { ScanTarget } from '../../../analysis/scan/target.js';

const INSTRUCTIONS = `Code has read the source of the published release and followed its data flow. Your question is the one
that code cannot answer: does what this package does fit what it says it is for?

Start from its stated purpose and work out what such a package needs: which hosts, which credentials, which files, which
programs. Then set each finding, host and entry point against that. Do not work from a list of bad signs: a deployment
tool runs commands and a date parser has no reason to. On a bump, ask the same of what changed.

- \`fail\`: the evidence shows behaviour that the purpose cannot explain and that could harm whoever installs it.
- \`warn\`: something does not plainly fit, or part of the release was not read. Say which file and line to look at.
- \`pass\`: all that you were shown fits the purpose. Say why each finding does. This is a baseline, not a security review.`;

const GUIDE = `The evidence ends with the code: for a bump the diff of the two published releases, and for a new package what runs on
install and on import, then its riskiest files. Each hunk starts with \`@@ path:line\`. Read it all. The scan sees only data
flow, so look for what it cannot: a check that was weakened, a fixed password or key, a condition that singles out one
user, place or date, and a change that the package's purpose does not explain.

"Left out" lists what you were not shown. Where code did not fit or the block was cut, say so in your details, and give
\`warn\` if what you did see leaves a doubt.`;

export const security: Check<ScanTarget> = defineCheck({
  kind: 'security',
  label: 'Security',
  description:
    'Reads the published release, without running it, for the shapes that malicious packages take. On a bump only what is new counts.',
  level: 'report',
  rules: SECURITY_RULES,
  baseline: true,
  agent: { always: true, instructions: INSTRUCTIONS, guide: GUIDE },
  gather: (target: ScanTarget) => compareScans(target, (scan) => scan.security),
  judge: (comparison) => (comparison ? judge(comparison) : NO_SUCH_VERSION),
});

const IN_PARTS_FINDING: Finding = {
  rule: 'partial-scan',
  severity: 'warning',
  message: IN_PARTS,
  gist: 'is too large to be read as a whole',
};

function judge(comparison: Comparison): Outcome {
  const { scan, added, kept, listed } = comparison;
  const read = plural(scan.filesRead, 'source file');
  const compiled = scan.compiled.map((path) => `\`${path}\``);
  const outcome = outcomeOfComparison(comparison, [
    added.length > 0 ? `Read ${read}.` : `Nothing ${kept > 0 ? 'new' : 'suspicious'} in ${read}.`,
    compiled.length > 0
      ? `${plural(compiled.length, 'compiled file')} not read: ${listSome(compiled, 3)}.`
      : '',
    scan.archivesUnread.length > 0
      ? `${plural(scan.archivesUnread.length, 'wheel')} for other platforms not read.`
      : '',
    ...scan.remarks,
    scan.unreadCode ? `It also runs ${scan.unreadCode}, which was not read.` : '',
    added.length > 0 ? '' : 'This is a baseline scan, not a security review.',
  ]);
  const gaps = scan.gaps.map((gap): Finding => ({
    rule: 'partial-scan',
    severity: 'warning',
    message: `Left out: ${gap}.`,
    gist: 'was only read in part',
    external: true,
  }));
  return {
    ...outcome,
    findings: [
      ...listed,
      ...gaps,
      ...(scan.isInParts ? [{ ...IN_PARTS_FINDING, preexisting: wasAsLarge(comparison) || undefined }] : []),
    ],
    gist: scan.unreadCode && `not all code read: it runs ${scan.unreadCode}`,
    uncertain: outcome.status === 'warn',
    evidence: evidenceOf(comparison),
  };
}

/** The old code is not always parsed, so its size tells whether it would have been read in parts too. */
function wasAsLarge({ scan, previous }: Comparison): boolean {
  const [now = 0, before = 0] = [scan, previous].map((one) =>
    one?.files.reduce((sum, { size }) => sum + size, 0),
  );
  return before >= 0.8 * now;
}
