import { allSubjects, type Finding, type Report } from '../core/model.js';
import { RANK, readingOf } from '../core/status.js';

/** A finding placed in the repository under review, for annotations and SARIF. */
export interface Problem extends Finding {
  subject: string;
  kind: string;
  waived: boolean;
}

/**
 * Every finding, and one for each cell that needs attention and has none. A finding inside a
 * dependency is moved to the line that declares the dependency, if that is known.
 */
export function problemsOf(report: Report): Problem[] {
  return allSubjects(report).flatMap((subject) =>
    Object.entries(subject.checks).flatMap(([kind, cell]) => {
      const { status, details } = readingOf(cell);
      const findings = [...cell.findings];
      if (RANK[status] > 0 && findings.every((finding) => finding.severity === 'note')) {
        findings.push({ rule: kind, severity: status === 'fail' ? 'error' : 'warning', message: details });
      }
      return findings.map((finding): Problem => {
        const problem = { ...finding, subject: subject.name, kind, waived: cell.waived !== undefined };
        if (subject.path === undefined || (finding.path !== undefined && !finding.external)) return problem;
        const origin = finding.path ? ` (${[finding.path, finding.line].filter(Boolean).join(':')})` : '';
        const message = `${subject.name}: ${finding.message}${origin}`;
        return {
          ...problem,
          message,
          path: subject.path,
          line: subject.line,
          column: undefined,
          snippet: undefined,
          external: false,
        };
      });
    }),
  );
}
