import * as z from 'zod';

const text = z.string().trim().min(1);
/** Node's timers hold no more than this. */
const milliseconds = z
  .number()
  .positive()
  .max(2 ** 31 - 1);
const trust = z.enum(['full', 'sandbox']);

const step = z.strictObject({
  name: text,
  command: text.describe('Run by the shell.'),
  description: z.string().optional(),
  timeout: milliseconds.optional().describe("In milliseconds. Default: the phase's."),
  continueOnError: z.boolean().default(false).describe('A failure is reported, and does not fail the run.'),
  env: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).default({}),
  cwd: text.optional().describe("From the repository's root."),
  runScope: z
    .enum(['ci', 'local'])
    .optional()
    .describe('Run only where `CI` is set, or only where it is not.'),
});

const phase = z.strictObject({
  name: text,
  parallel: z.boolean().default(false),
  failFast: z.boolean().default(true).describe('The first step that fails stops the others of this phase.'),
  timeout: milliseconds.default(300_000).describe('For each step, in milliseconds.'),
  steps: z.array(step).min(1),
});

const external = z.array(
  z
    .strictObject({ path: text.optional(), package: text.optional(), trust: trust.default('sandbox') })
    .refine((entry) => !entry.path !== !entry.package, 'give either `path` or `package`'),
);

const category = z.strictObject({ trust: trust.optional(), disable: z.array(text).default([]) });

export const settings = z.strictObject({
  validation: z
    .strictObject({
      failFast: z.boolean().default(true).describe('The first phase that fails stops the later ones.'),
      phases: z.array(phase).min(1).describe('Run in order.'),
    })
    .optional(),
  extractors: z
    .preprocess(
      (value) => (Array.isArray(value) ? { external: value } : value),
      z.strictObject({
        builtins: category.optional(),
        localPlugins: category.optional(),
        external: external.optional(),
      }),
    )
    .optional()
    .describe('Plugins to load, and extractors to turn off.'),
  git: z
    .strictObject({ mainBranch: text.optional() })
    .optional()
    .describe("Accepted for vibe-validate's sake, and unused."),
});

const unused = z.unknown().optional();

/** vibe-validate's own file. Its keys for features that prevet lacks are let through. */
export const vibeValidateFile = settings.extend({
  $schema: unused,
  git: unused,
  ci: unused,
  hooks: unused,
  locking: unused,
  developerFeedback: unused,
});

export type Settings = Pick<z.output<typeof settings>, 'validation' | 'extractors'>;
export type Plan = NonNullable<Settings['validation']>;
export type Phase = z.output<typeof phase>;
export type Step = z.output<typeof step>;
