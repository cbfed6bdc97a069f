import * as z from 'zod';
import { checkNamed, nameKey } from '../core/check-names.js';
import { isRecord, unique } from '../core/collections.js';
import type { Policy } from '../core/policy.js';
import type { Suite } from '../core/suite.js';
import { readConfig, validateConfig } from '../syntax/config.js';
import { loadSuites, SUITE_NAMES } from './suites.js';
import { type PresetName, PRESETS, withPreset } from './presets.js';
import { nearest, truncate } from '../core/text.js';

// YAML reads a bare `off` as text but `false` as a boolean, and people write both.
const level = z.union(
  [z.enum(['block', 'report', 'off']), z.literal(false).transform(() => 'off' as const)],
  {
    error: 'expected block, report or off',
  },
);

const severity = z.enum(['error', 'warning', 'note']);

/** @param rules Absent where rules of the user's own may have any id. */
function waiverSchema(kinds: string[], rules: string[] | undefined): z.ZodType<Policy['waivers'][number]> {
  return z
    .strictObject({
      subject: z.string().optional().describe("A package's name, or the path of a file or folder."),
      version: z
        .string({ error: 'put the version in quotes, or YAML reads 1.10 as 1.1' })
        .optional()
        .describe('Only this version.'),
      check: z.enum(kinds).optional().describe('Only this check.'),
      rule: z.string().optional().describe('Only the findings of this rule.'),
      advisory: z.string().optional().describe("An advisory's id. Its aliases are covered too."),
      license: z
        .string()
        .optional()
        .describe('The licence that it clears, as an SPDX id or expression. Any other is judged as usual.'),
      reason: z.string({ error: 'a waiver needs a reason' }).min(1).describe('Shown in the report.'),
      until: z.iso
        .date({ error: 'expected a date such as 2027-06-30' })
        .optional()
        .describe('The last day on which it holds (UTC).'),
    })
    .refine(
      (waiver) => waiver.subject ?? waiver.advisory ?? waiver.rule ?? waiver.license,
      'a waiver needs a subject, an advisory, a licence or a rule',
    )
    .refine((waiver) => !waiver.version || waiver.subject, 'a waiver with a version needs a subject')
    .superRefine(({ rule, check }, context) => {
      if (rule === undefined || !rules || rules.includes(rule) || check === 'workflow_custom') return;
      const message = `there is no rule "${truncate(rule, 80)}". Did you mean "${nearest(rule, rules)}"?`;
      context.addIssue({ code: 'custom', path: ['rule'], message });
    });
}

type PolicyFile = Partial<Pick<Policy, 'suites' | 'checks' | 'waivers'>> & { preset?: PresetName };

export function policySchema(suites: Suite[], hasOwnRules = false): z.ZodType<PolicyFile> {
  const kinds = unique(
    suites.flatMap((suite) => suite.checks.flatMap(({ kind, label }) => [kind, nameKey(label)])),
  );
  const rules = suites.flatMap((suite) => suite.checks.flatMap((check) => Object.keys(check.rules)));
  const sections = suites.flatMap(({ name, settings }) =>
    settings instanceof z.ZodType ? [[name, settings.optional()] as const] : [],
  );
  return z.strictObject({
    preset: z
      .enum(Object.keys(PRESETS))
      .optional()
      .describe('Takes on a ready-made policy. Your own keys win.'),
    suites: z.array(z.enum(SUITE_NAMES)).min(1).optional().describe('The suites to run.'),
    checks: z
      .strictObject(Object.fromEntries(kinds.map((kind) => [kind, level.optional()])))
      .optional()
      .describe('The level of each check, by its kind or its name: `block`, `report` or `off`.'),
    rules: z
      .strictObject(Object.fromEntries(rules.map((rule) => [rule, severity.optional()])))
      .optional()
      .describe('The severity of single rules: `error`, `warning` or `note`.'),
    'only-new': z
      .boolean()
      .optional()
      .describe('What the base had too becomes a note. Malware and the deny list are exempt.'),
    unfinished: z
      .enum(['warn', 'fail'])
      .optional()
      .describe(
        'With `fail`, a check at level `block` that could not finish fails the step, with exit code 2.',
      ),
    'unfold-checks': z
      .boolean()
      .optional()
      .describe("The comment shows every check's result without a fold."),
    waivers: z
      .array(waiverSchema(kinds, hasOwnRules ? undefined : rules))
      .optional()
      .describe('Exceptions. A waived cell stays visible.'),
    ...Object.fromEntries(sections),
  }) as z.ZodType<PolicyFile>;
}

/** Reads a policy file. Any fault is a `UsageError` with its line. */
export async function parsePolicy(bytes: Uint8Array, fileName: string, preset?: PresetName): Promise<Policy> {
  const data = readConfig(bytes, fileName);
  const written = isRecord(data.value) ? data.value : {};
  const mentioned = [
    ...Object.keys(written),
    ...(Array.isArray(written.suites) ? (written.suites as string[]) : ['requirements']),
  ];
  const hasOwnRules = isRecord(written.workflows) && 'custom-rules' in written.workflows;
  const validate = (suites: Suite[]): PolicyFile =>
    validateConfig(
      { ...data, value: withKinds(data.value, suites) },
      fileName,
      policySchema(suites, hasOwnRules),
    );
  // Most policies validate against the suites that they mention. The rest load only to explain a fault.
  let file: PolicyFile;
  try {
    file = validate(await loadSuites(SUITE_NAMES.filter((name) => mentioned.includes(name))));
  } catch {
    file = validate(await loadSuites());
  }
  return withPreset({ ...written, checks: file.checks, waivers: file.waivers }, file.preset ?? preset);
}

/** Puts each check's kind where the policy has its name. */
function withKinds(policy: unknown, suites: Suite[]): unknown {
  if (!isRecord(policy)) return policy;
  const known = suites.flatMap((suite) => suite.checks);
  const kindOf = (name: string): string => checkNamed(known, name)?.kind ?? name;
  const { checks, waivers } = policy;
  return {
    ...policy,
    checks: isRecord(checks)
      ? Object.fromEntries(Object.entries(checks).map(([name, level]) => [kindOf(name), level]))
      : checks,
    waivers: Array.isArray(waivers)
      ? waivers.map((waiver: unknown) =>
          isRecord(waiver) && typeof waiver.check === 'string'
            ? { ...waiver, check: kindOf(waiver.check) }
            : waiver,
        )
      : waivers,
  };
}
