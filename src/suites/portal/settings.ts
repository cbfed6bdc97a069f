import * as z from 'zod';

const FISERV_SOLUTIONS = ['merchants', 'financial-institutions', 'fintech', 'carat'];
const FISERV_FILE_TYPES = 'doc docx gz md msi pdf png ppt pptx txt xls xlsx zip'.split(' ');

const names = z.array(z.string().min(1));
const VERSION_FAULT = 'expected an OpenAPI version from 3.0.0 to 3.2.x, such as 3.0.3';
const openapiVersion = z.string({ error: VERSION_FAULT }).regex(/^3\.[0-2]\.\d+$/, VERSION_FAULT);

/** Orders versions by their dot parts as integers. An absent part is 0. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (parseInt(left[index] ?? '') || 0) - (parseInt(right[index] ?? '') || 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** What belongs to one portal. The defaults are those of Fiserv's Developer Studio. */
export const settingsSchema = z.strictObject({
  path: z.string().default('.').describe("The tenant's folder, from the repository's root."),
  solutions: names.default(FISERV_SOLUTIONS).describe('The values allowed in `solution`.'),
  internal: z.boolean().default(false).describe('Allow `internal-solutions` in place of `solutions`.'),
  'internal-solutions': names.default(['fiserv-resources']).describe('The solutions of an internal tenant.'),
  'max-description-length': z.int().min(1).default(112).describe('The longest `product.description`.'),
  'file-types': names.default(FISERV_FILE_TYPES).describe('The extensions that a download may have.'),
  'github-owners': names
    .default(['Fiserv'])
    .describe('Pages may not link to raw or attached files of these GitHub accounts.'),
  openapi: z
    .strictObject({ min: openapiVersion.default('3.0.0'), max: openapiVersion.default('3.0.3') })
    .refine(({ min, max }) => compareVersions(min, max) <= 0, 'min is above max')
    .prefault({})
    .describe('The OpenAPI versions that the portal can show.'),
  markdownlint: z
    .strictObject({
      severity: z.enum(['warning', 'error']).default('warning').describe('`error` makes its findings fail.'),
      rules: z
        .record(z.string(), z.union([z.boolean(), z.record(z.string(), z.unknown())]))
        .default({})
        .describe("markdownlint's own configuration, laid over the portal's."),
    })
    .prefault({}),
});

export type Settings = z.output<typeof settingsSchema>;
