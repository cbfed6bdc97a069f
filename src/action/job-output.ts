import { mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as core from '@actions/core';
import { groupBy } from '../core/collections.js';
import { messageOf } from '../core/errors.js';
import type { Report } from '../core/model.js';
import { oneLine, printable, truncate } from '../core/text.js';
import { toResults } from '../handoff/results.js';
import { type CommentOptions, renderComment, SUMMARY_LIMIT } from '../report/comment.js';
import { problemsOf } from '../report/problems.js';
import type { Catalog } from '../report/sections.js';
import { renderText } from '../report/text.js';

import { log } from './step.js';

/** GitHub shows ten of each severity on the diff; the log shows the rest of these. */
const MAX_ANNOTATIONS = 50;

/** The outputs of a step that found nothing to post. */
export const NO_RESULTS = {
  'all-clear': 'false',
  'needs-agent': 'false',
  'pull-request-number': '',
  'results-path': '',
  'subject-count': '0',
};

export function scratchFolder(): Promise<string> {
  return mkdtemp(join(process.env.RUNNER_TEMP || tmpdir(), 'prevet-'));
}

export async function writeResults(report: Report, catalog: Catalog): Promise<string> {
  const path = join(await scratchFolder(), 'results.json');
  await writeFile(path, `${JSON.stringify(toResults(report, catalog), null, 2)}\n`);
  return path;
}

export async function writeBeside(sibling: string, name: string, text: string): Promise<string> {
  const path = join(dirname(sibling), name);
  await writeFile(path, text);
  return path;
}

export async function writeSummary(
  report: Report,
  catalog: Catalog,
  options?: CommentOptions,
): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const text = renderComment(report, catalog, { ...options, limit: SUMMARY_LIMIT, overflow: 'results.json' });
  try {
    await core.summary.addRaw(text, true).write();
  } catch (error) {
    log.warning(`The job summary was not written: ${messageOf(error)}`);
  }
}

/** Prints the report to the log, and marks the lines at fault. */
export function annotate(report: Report, catalog: Catalog): void {
  core.info(renderText(report, catalog, { colour: false }).trimEnd());
  const problems = problemsOf(report).filter(({ severity }) => severity !== 'note');
  for (const [severity, group] of groupBy(problems, (problem) => problem.severity)) {
    for (const { message, remedy, rule, path, line, column, external } of group.slice(0, MAX_ANNOTATIONS)) {
      const place = path && !external ? { file: path, startLine: line, startColumn: column } : {};
      core[severity === 'error' ? 'error' : 'warning'](
        truncate(oneLine(`${message} ${remedy ?? ''}`), 4000),
        { title: oneLine(rule), ...place },
      );
    }
  }
  for (const reason of report.incomplete.slice(0, MAX_ANNOTATIONS))
    core.error(printable(reason), { title: 'prevet did not finish' });
}

export function setOutputs(report: Report | undefined, others: Record<string, string>): void {
  const common = report && {
    status: report.status,
    'all-clear': String(report.all_clear === true),
    'head-sha': report.head_sha ?? '',
    'needs-agent': String(report.needs_agent),
    'subject-count': String(report.packages.length + report.subjects.length),
    'pull-request-number': String(report.pr_number ?? ''),
  };
  for (const [name, value] of Object.entries({ ...common, ...others })) core.setOutput(name, value);
}
