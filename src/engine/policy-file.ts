import * as z from 'zod';
import { isRecord, unique } from '../core/collections.js';
import type { Policy } from '../core/policy.js';
import type { Suite } from '../core/suite.js';
import { readConfig, validateConfig } from '../syntax/config.js';
import { loadSuites, SUITE_NAMES } from './suites.js';
import { PRESETS } from './presets.js';

// YAML reads a bare `off` as text but `false` as a boolean, and people write both.
const level = z.union(
  [z.enum(['block', 'report', 'off']), z.literal(false).transform(() => 'off' as const)],
  {
    error: 'expected block, report or off',
  },
);

function waiverSchema(kinds: string[]): z.ZodType<Policy['waivers'][number]> {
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
      reason: z.string({ error: 'a waiver needs a reason' }).min(1).describe('Shown in the report.'),
      until: z.iso
        .date({ error: 'expected a date such as 2027-06-30' })
        .optional()
        .describe('The last day on which it holds (UTC).'),
    })
    .refine(
      (waiver) => waiver.subject ?? waiver.advisory ?? waiver.rule,
      'a waiver needs a subject, an advisory or a rule',
    )
    .refine((waiver) => !waiver.version || waiver.subject, 'a waiver with a version needs a subject');
}

type PolicyFile = Partial<Omit<Policy, 'sections'>> & { preset?: keyof typeof PRESETS };

export async function policySchema(suites: Suite[]): Promise<z.ZodType<PolicyFile>> {
  const kinds = suites.flatMap((suite) => suite.checks.map((check) => check.kind));
  const loaded = await Promise.all(
    suites.map(async (suite) => ({
      name: suite.name,
      settings: suite.settings ?? (await suite.loadSettings?.()),
    })),
  );
  const sections = loaded.flatMap(({ name, settings }) =>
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
      .describe('The level of each check: `block`, `report` or `off`.'),
    waivers: z.array(waiverSchema(kinds)).optional().describe('Exceptions. A waived cell stays visible.'),
    ...Object.fromEntries(sections),
  }) as z.ZodType<PolicyFile>;
}

/** Reads a policy file. Any fault is a `UsageError` with its line. */
export async function parsePolicy(bytes: Uint8Array, fileName: string): Promise<Policy> {
  const data = readConfig(bytes, fileName);
  const written = isRecord(data.value) ? data.value : {};
  const mentioned = [
    ...Object.keys(written),
    ...(Array.isArray(written.suites) ? (written.suites as string[]) : ['requirements']),
  ];
  // Most policies validate against the suites that they mention. The rest load only to explain a fault.
  let file: PolicyFile;
  try {
    file = validateConfig(
      data,
      fileName,
      await policySchema(await loadSuites(mentioned.filter((name) => SUITE_NAMES.includes(name)))),
    );
  } catch {
    file = validateConfig(data, fileName, await policySchema(await loadSuites()));
  }
  const preset: Record<string, unknown> = file.preset ? PRESETS[file.preset] : {};
  const merged = (key: string): unknown =>
    overlay(preset[key], key === 'checks' ? file.checks : written[key]);
  return {
    suites: file.suites,
    checks: (merged('checks') ?? {}) as Policy['checks'],
    waivers: file.waivers ?? [],
    sections: Object.fromEntries(SUITE_NAMES.map((name) => [name, merged(name)])),
  };
}

function overlay(base: unknown, own: unknown): unknown {
  if (!isRecord(own)) return own ?? base;
  const under = isRecord(base) ? base : {};
  return Object.fromEntries(
    unique([...Object.keys(under), ...Object.keys(own)]).map((key) => [key, overlay(under[key], own[key])]),
  );
}
