import * as z from 'zod';
import { licenseEntryProblem } from '../../analysis/licenses/entries.js';
import { DEFAULT_ECOSYSTEMS, ECOSYSTEMS, namesOf } from '../../ecosystems/index.js';
import { denyEntryProblem, namePatternProblem, pathPatternProblem } from './entry-problems.js';

const NAMES = ECOSYSTEMS.map(({ name }) => name);

type ProblemOf = (entry: string) => string | undefined;

const entry = (problemOf?: ProblemOf): z.ZodString =>
  z
    .string()
    .trim()
    .min(1)
    .superRefine((text, check) => {
      const message = problemOf?.(text);
      if (message) check.addIssue({ code: 'custom', message });
    });

const list = (description: string, problemOf?: ProblemOf): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(entry(problemOf)).default([]).describe(description);

const licenses = (description: string): ReturnType<typeof list> => list(description, licenseEntryProblem);

export const settingsSchema = z.strictObject({
  ecosystems: z
    .union([z.literal('all'), z.array(z.enum(ECOSYSTEMS.flatMap(namesOf))).min(1)], {
      error: `expected "all", or a list of ${NAMES.join(', ')}`,
    })
    .optional()
    .describe(
      `The ecosystems whose files are read. Default: ${DEFAULT_ECOSYSTEMS.join(' and ')}. With a list, \`coverage\` says nothing of the others.`,
    ),
  files: z
    .array(entry(pathPatternProblem))
    .optional()
    .describe(
      'The files to track, as globs, in place of the defaults. A list of only `!` patterns takes files away from the defaults.',
    ),
  manifests: list(
    "Globs of Home Assistant's `manifest.json` files, whose `requirements` are tracked.",
    pathPatternProblem,
  ),
  licenses: z
    .strictObject({
      allow: licenses(
        'SPDX identifiers to allow, in place of the defaults. The entry `default` keeps those too.',
      ),
      deny: licenses('SPDX identifiers to refuse.'),
    })
    .prefault({}),
  deny: list(
    'Packages that may not be added: a name, a glob, `name==version` or a package URL.',
    denyEntryProblem,
  ),
  private: list('Names or globs of packages that are never sent to a public service.', namePatternProblem),
  'host-paths': list('What belongs to the host application, which no dependency may read or write.'),
  'min-age-days': z.number().min(0).default(3).describe('A younger release gets a warning.'),
  'min-severity': z
    .enum(['low', 'moderate', 'medium', 'high', 'critical'])
    .default('low')
    .describe('Advisories under this severity only warn. Malware always fails.'),
  unfixed: z
    .enum(['block', 'warn'])
    .default('block')
    .describe('With `warn`, an advisory that has no fixed version only warns.'),
  'wait-for-fixes': z
    .boolean()
    .default(true)
    .describe(
      'With `false`, youth is a note where the bump fixes an advisory and shows no other sign of risk.',
    ),
  development: z
    .enum(['block', 'warn'])
    .default('block')
    .describe(
      'With `warn`, advisories and licences warn at most for a package that only development needs. Malware and harmful code still block.',
    ),
  indirect: z
    .enum(['warn', 'note'])
    .default('warn')
    .describe(
      "With `note`, an indirect package's deprecation and its missing or archived repository are notes.",
    ),
  downgrades: z
    .enum(['fail', 'review'])
    .default('fail')
    .describe('With `review`, an unexplained downgrade of a direct package warns, and any other is a note.'),
  'stray-file-fails-at': z
    .enum(['warning', 'error'])
    .default('warning')
    .describe('The severity of a new security finding from which a file that its repository lacks fails.'),
  scorecard: z
    .boolean()
    .optional()
    .describe(
      "Note a new direct package's OpenSSF Scorecard, from deps.dev. Default: only outside Python and npm.",
    ),
  'require-provenance': z.boolean().default(false).describe('Fail a release that has no attestation.'),
});

export type RequirementsSettings = z.output<typeof settingsSchema>;
