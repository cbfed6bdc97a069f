import { unique } from '../core/collections.js';
import type { Report } from '../core/model.js';
import { VERSION } from '../core/version.js';
import { type Problem, problemsOf } from './problems.js';
import type { Catalog } from './sections.js';
import { POLICY_PATH } from '../core/policy.js';

/** SARIF 2.1.0, as GitHub's code scanning reads it. */
export function renderSarif(report: Report, catalog: Catalog): string {
  const problems = problemsOf(report);
  const descriptions = new Map(
    catalog.flatMap((suite) =>
      suite.checks.flatMap((check) => [
        [check.kind, check.description] as const,
        ...Object.entries(check.rules),
      ]),
    ),
  );
  const ruleIds = unique(problems.map((problem) => problem.rule));
  const run = {
    tool: {
      driver: {
        name: 'prevet',
        version: VERSION,
        rules: ruleIds.map((id) => ({ id, shortDescription: { text: descriptions.get(id) ?? id } })),
      },
    },
    invocations: [
      {
        executionSuccessful: report.incomplete.length === 0,
        toolExecutionNotifications: report.incomplete.map((text) => ({ level: 'error', message: { text } })),
      },
    ],
    results: problems.map((problem) => ({
      ruleId: problem.rule,
      ruleIndex: ruleIds.indexOf(problem.rule),
      level: problem.severity,
      message: { text: [problem.message, problem.remedy].filter(Boolean).join(' ') },
      locations: [locationOf(problem, catalog)],
      suppressions: problem.waived ? [{ kind: 'external' }] : undefined,
      properties: { subject: problem.subject, check: problem.kind },
    })),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return `${JSON.stringify(log, null, 2)}\n`;
}

// Code scanning refuses a whole upload for one result that has no file.
function locationOf({ path, line, column, snippet, subject, kind }: Problem, catalog: Catalog): object {
  const suite = catalog.find(({ checks }) => checks.some((check) => check.kind === kind));
  const file = path ?? suite?.definitionOf?.(subject) ?? POLICY_PATH;
  const uri = Buffer.from(file).toString().split('/').map(encodeURIComponent).join('/');
  const region =
    path !== undefined && line
      ? {
          startLine: line,
          startColumn: column,
          snippet: snippet ? { text: snippet } : undefined,
        }
      : undefined;
  const logicalLocations = path === undefined ? [{ name: subject }] : undefined;
  return { physicalLocation: { artifactLocation: { uri }, region }, logicalLocations };
}
