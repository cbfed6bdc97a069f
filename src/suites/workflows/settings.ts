import * as z from 'zod';

/** A pattern as actionlint's users write it: Go's syntax, where flags stand in front. */
export function toRegExp(pattern: string): RegExp {
  const [prefix = '', flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  return new RegExp(pattern.slice(prefix.length).replaceAll('(?P<', '(?<'), flags);
}

export function isRegExp(pattern: string): boolean {
  try {
    return Boolean(toRegExp(pattern));
  } catch {
    return false;
  }
}

const names = z.array(z.union([z.string(), z.number().transform(String)]));
const patterns = z.array(z.string().min(1).refine(isRegExp, 'not a valid regular expression'));

export const settings = z.strictObject({
  strict: z
    .boolean()
    .default(false)
    .describe('Turns on `workflow_strict`: advice that most workflows do not follow.'),
  'runner-labels': z
    .array(z.string())
    .default([])
    .describe('The labels of your own runners, as globs. Once given, any other unknown label is an error.'),
  'config-variables': z
    .array(z.string())
    .optional()
    .describe('The names under `vars`. Left out, any name passes.'),
  ignore: patterns
    .default([])
    .describe('Drops each problem whose rule id or message matches one of these regular expressions.'),
  exclude: z.array(z.string()).default([]).describe('Globs of files that are not checked unless named.'),
  'custom-rules': z
    .array(z.string())
    .default([])
    .describe('Paths of ES modules whose default export is a rule, or a list of rules.'),
});

export type Settings = z.infer<typeof settings>;

/** The file belongs to another tool, so keys that are unknown here pass. */
export const actionlintConfig = z.object({
  'self-hosted-runner': z.object({ labels: names.optional() }).optional(),
  'config-variables': names.optional(),
  paths: z.record(z.string().min(1), z.object({ ignore: patterns.optional() }).optional()).optional(),
});

export const ACTIONLINT_PATHS = ['.github/actionlint.yaml', '.github/actionlint.yml'];

export const ACTIONLINT_TEMPLATE = `self-hosted-runner:
  # The labels of your own runners. Globs are allowed.
  labels: []

# The names under \`vars\`. With null, any name passes.
config-variables: null

# Problems to drop, by file. Each pattern is a regular expression.
paths:
#  .github/workflows/release.yml:
#    ignore: [SC2086]
`;
