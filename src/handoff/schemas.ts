import * as z from 'zod';
import { UsageError } from '../core/errors.js';
import { allSubjects, type Cell, type Report } from '../core/model.js';
import { withTotals } from '../core/status.js';
import { decodeText } from '../files/decode.js';
import { readJson } from '../syntax/json.js';
import { type LocatedData, ParseError } from '../syntax/positions.js';

/** Far above any real run: 1,000 packages with their evidence take about a tenth of it. */
export const MAX_RESULTS_BYTES = 50 * 1024 * 1024;

// Ids and kinds are written into placeholders, so nothing but these characters may be in them.
const token = z.string().regex(/^[\w.-]{1,128}$/);
const verdict = z.enum(['pass', 'warn', 'fail', 'skipped']);
const position = z.int().min(1).optional();

const finding = z.object({
  rule: z.string(),
  severity: z.enum(['error', 'warning', 'note']),
  message: z.string(),
  path: z.string().optional(),
  line: position,
  column: position,
  snippet: z.string().optional(),
  url: z.string().optional(),
  remedy: z.string().optional(),
  external: z
    .boolean()
    .optional()
    .describe('The path lies in a dependency, not in the repository under review.'),
  gist: z.string().optional().describe("A few words that follow the subject's name in a headline."),
  preexisting: z.boolean().optional().describe('The base had it too.'),
  passes_with_time: z.boolean().optional().describe('Time alone cures it.'),
  set_by_policy: z
    .boolean()
    .optional()
    .describe('A key of the policy other than `rules` chose its severity.'),
});

const cell: z.ZodType<Cell> = z.object({
  status: z.enum([...verdict.options, 'needs_agent']),
  details: z.string(),
  provisional: z
    .object({ status: verdict, details: z.string() })
    .optional()
    .describe('What code concluded about a deferred cell.'),
  unavailable: z.boolean().optional().describe('The check could not look.'),
  blind_spot: z
    .enum(['offline', 'private', 'limit', 'unsupported'])
    .optional()
    .describe('Why a skipped check did not look at what was there.'),
  noted: z.boolean().optional().describe('Its problems became notes.'),
  gist: z.string().optional().describe('A few words that are worth showing though it passed.'),
  echo: z.boolean().optional().describe('It only repeats what another check of the subject found.'),
  always_blocks: z.boolean().optional().describe("A failure here blocks whatever the check's level."),
  waived: z.object({ status: verdict, reason: z.string(), until: z.string().optional() }).optional(),
  reviewed_by: z.enum(['agent', 'nobody']).optional(),
  findings: z.array(finding).default([]),
  evidence: z
    .array(z.object({ title: z.string(), text: z.string() }))
    .optional()
    .describe("Untrusted material for the agent's brief."),
});

const checks = z.record(token, cell);
const textOrNull = z.string().nullable().default(null);

export const resultsSchema = z.object({
  schema_version: z.literal(1, {
    error: 'expected 1. This file is from another version of prevet, or is not a results file',
  }),
  status: z.enum(['pass', 'warn', 'fail']).describe('A deferred cell counts as its provisional verdict.'),
  pr_number: z.int().min(1).nullable(),
  head_sha: z.string().nullable(),
  needs_agent: z.boolean(),
  all_clear: z
    .boolean()
    .optional()
    .describe('Some dependency changed, and everything was checked and found clean.'),
  commit_url: z.string().optional(),
  base: z.string().optional().describe('The ref that a local change was compared with.'),
  unfold_checks: z.boolean().optional().describe("The comment shows every check's result without a fold."),
  suites: z.array(token).optional().describe('The suites that ran.'),
  levels: z.record(token, z.enum(['block', 'report', 'off'])).default({}),
  incomplete: z.array(z.string()).default([]).describe('Why the run could not finish.'),
  packages: z.array(
    z.object({
      id: token,
      name: z.string(),
      ecosystem: z.string().default('pypi'),
      old_version: textOrNull,
      new_version: z.string(),
      repo_url: textOrNull,
      publisher_kind: textOrNull,
      indirect: z.boolean().optional().describe('Seen only in a lock file.'),
      via: z.array(z.string()).optional().describe('The direct dependencies that bring an indirect one in.'),
      scope: z.enum(['production', 'development']).optional().describe('Whether it ships.'),
      quiet: z.boolean().optional().describe('This row does not by itself start a comment.'),
      changes_url: z
        .string()
        .optional()
        .describe('The page that shows what changed between the two versions.'),
      path: z.string().optional(),
      line: position,
      needs_agent: z.boolean().default(false),
      checks,
    }),
  ),
  subjects: z
    .array(
      z.object({
        suite: token,
        id: token,
        name: z.string(),
        reported_by_fork: z.boolean().optional(),
        checks,
      }),
    )
    .default([]),
  rendered_comment: z.string().optional(),
});

export const verdictSchema = z.object({
  subject: z.string(),
  kind: z.string(),
  status: verdict,
  details: z.string().default(''),
});

/** Parses JSON that came from outside. Throws a `UsageError` that names the file and the line. */
export function readJsonFile(bytes: Uint8Array, fileName: string): LocatedData {
  try {
    return readJson(decodeText(bytes));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    throw new UsageError(`${fileName}:${error.position?.line ?? 1}: not valid JSON: ${error.message}.`);
  }
}

/** Reads results.json. Totals are derived again, and the stored comment is dropped: neither is believed. */
export function parseResults(bytes: Uint8Array, fileName: string): Report {
  if (bytes.length > MAX_RESULTS_BYTES)
    throw new UsageError(`${fileName} is larger than the limit of 50 MB.`);
  const data = readJsonFile(bytes, fileName);
  const result = resultsSchema.omit({ rendered_comment: true }).safeParse(data.value);
  if (!result.success) {
    const { path = [], message = '' } = result.error.issues[0] ?? {};
    throw new UsageError(
      `${fileName}:${data.locate(path).line}: ${path.join('.') || 'the file'}: ${message}.`,
    );
  }
  const subjects = allSubjects(result.data);
  if (new Set(subjects.map(({ id }) => id)).size < subjects.length)
    throw new UsageError(`${fileName}: two subjects share an id.`);
  const named = [...new Set([...(result.data.suites ?? []), ...subjects.map(({ suite }) => suite)])];
  return withTotals({ ...result.data, suites: named.length > 0 ? named : ['requirements'] });
}
