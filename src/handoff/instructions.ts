import type { Report } from '../core/model.js';
import { markerOf } from '../report/comment.js';
import { code } from '../report/markdown.js';
import type { Catalog } from '../report/sections.js';
import { deferredCells } from './fill.js';
import type { CheckInfo } from '../core/suite.js';

export function agentOf(catalog: Catalog, suite: string, kind: string): CheckInfo['agent'] {
  return catalog.find(({ name }) => name === suite)?.checks.find((check) => check.kind === kind)?.agent;
}

const MAX_LISTED = 20;

/** The comment to post in place of the report if a deferred cell is of a kind that no agent can settle. */
export function internalErrorComment(report: Report, catalog: Catalog): string | undefined {
  const orphans = deferredCells(report).filter(({ subject, kind }) => !agentOf(catalog, subject.suite, kind));
  if (orphans.length === 0) return undefined;
  return [
    `${markerOf(report.suites)}\n## Internal error`,
    'These cells were left to an agent, but there are no instructions for their kind. Use the same version of prevet in every step.',
    orphans
      .slice(0, MAX_LISTED)
      .map(({ subject, kind }) => `- ${code(kind)} for ${code(subject.id)}`)
      .join('\n'),
  ].join('\n\n');
}
