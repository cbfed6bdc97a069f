import * as z from 'zod';

const list = (fallback: string[], description: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  z.array(z.string().trim().min(1)).default(fallback).describe(description);

export const PYTHON_VERSIONS = ['3.10', '3.11', '3.12', '3.13', '3.14'] as const;
export type PythonVersion = (typeof PYTHON_VERSIONS)[number];

export const settingsSchema = z.strictObject({
  root: z.string().trim().default('.').describe('The folder that holds one folder per integration.'),
  exclude: list(
    ['scripts', 'tests', 'template-structure', '__pycache__', 'node_modules'],
    'Folders under the root that are not integrations. Those that start with a dot never are.',
  ),
  'required-files': list(
    ['config.json', 'requirements.txt', 'README.md'],
    'What every integration must hold.',
  ),
  'forbidden-files': list(['integration.py'], 'What no integration may hold.'),
  'icon-size': z.int().positive().default(512).describe("The icon's width and height in pixels."),
  sdk: z
    .strictObject({
      name: z.string().trim().min(1).default('autohive-integrations-sdk').describe("The SDK's package name."),
      floors: z
        .array(z.string().regex(/^\d+\.\d+\.\d+$/, 'expected a version such as 2.0.0'))
        .min(1)
        .default(['1.1.1', '2.0.0'])
        .describe('The oldest supported release of each major version.'),
    })
    .prefault({}),
  'python-version': z
    .enum(PYTHON_VERSIONS, { error: `expected one of ${PYTHON_VERSIONS.join(', ')}, in quotes` })
    .default('3.13')
    .describe('The Python that the integrations run on.'),
  ruff: z
    .strictObject({
      'line-length': z.int().min(1).max(320).default(120).describe('For linting and formatting.'),
      select: list(['E', 'F', 'W'], 'The Ruff rules to apply.'),
      ignore: list([], 'Ruff rules to leave out, security rules (`S…`) included.'),
    })
    .prefault({}),
  modules: z
    .record(z.string(), z.array(z.string().trim().min(1)))
    .default({})
    .describe('The modules that a package provides, by its name, where prevet cannot tell.'),
});

export type Settings = z.output<typeof settingsSchema>;
