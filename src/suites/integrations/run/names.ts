import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod';
import { NotApplicable, UsageError } from '../../../core/errors.js';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural, truncate } from '../../../core/text.js';
import { describeFault } from '../config.js';
import { type Imported, importsOf } from '../imports/statements.js';
import type { Integration } from '../integration.js';
import { faultsOf, productFilesOf } from '../python/files.js';
import { ruleSet } from '../rules.js';
import { lastLine, type Python, withPython } from './python.js';

const { descriptions, finding } = ruleSet({
  'import-name-missing': ['error', 'A module lacks a name that is imported from it.'],
  'import-name-unchecked': [
    'warning',
    'A file does not parse or a module cannot be imported, so names were not verified.',
  ],
});

/** Answers in a file, since a module may print when it is imported. */
const PROBE = `
import importlib, json, sys

def has(module, name):
    return hasattr(__import__(module, fromlist=[name]), name)

def probe(module, names):
    try:
        importlib.import_module(module)
        return {"lacks": [name for name in names if name != "*" and not has(module, name)]}
    except BaseException as error:
        return {"lacks": [], "error": f"{type(error).__name__}: {error}"}

answers = [probe(*question) for question in json.load(sys.stdin.buffer)]
with open(sys.argv[1], "w") as report:
    json.dump(answers, report)
`;

const answersSchema = z.array(z.object({ lacks: z.array(z.string()), error: z.string().optional() }));
type Answer = z.infer<typeof answersSchema>[number];

export const namesCheck = defineCheck({
  kind: 'integration_names',
  label: 'Imported names',
  description:
    'Every name in a `from … import` exists. This installs and imports the requirements, so it is opt-in.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration) {
    if (!integration.options.verifyNames)
      throw new NotApplicable('Names are verified only when asked for, with `verify-names`.');
    const imports = (await importsOf(integration)).filter(
      ({ names, isOptional, level, local }) => names.length > 0 && !isOptional && (local ?? !level),
    );
    // The folder's own modules were read, so they need not be run.
    const foreign = imports.filter(({ local }) => !local);
    const answers = await withPython(integration, [], (python) => probe(python, foreign));
    if ('installOutput' in answers)
      throw new UsageError(
        `The requirements of ${integration.path} cannot be installed: ${lastLine(answers.installOutput)}`,
      );
    return { imports, answers, faults: faultsOf(await productFilesOf(integration)) };
  },

  judge: ({ imports, answers, faults }) =>
    outcomeOfFindings(
      [
        ...faults.map((fault) => finding('import-name-unchecked', fault, describeFault(fault))),
        ...imports.flatMap((imported) => nameFindings(imported, imported.local ?? answers.get(imported))),
      ],
      `No problem in ${plural(imports.flatMap(({ names }) => names).length, 'name')}.`,
    ),
});

async function probe(python: Python, imports: Imported[]): Promise<Map<Imported, Answer | undefined>> {
  const report = join(python.scratch, 'names.json');
  const questions = JSON.stringify(imports.map(({ module, names }) => [module, names]));
  const { code, output } = await python.run(['-I', '-B', '-c', PROBE, report], questions);
  if (code !== 0)
    throw new UsageError(`Python stopped while it imported the requirements: ${lastLine(output)}`);
  const answers = answersSchema.parse(JSON.parse(await readFile(report, 'utf8')));
  return new Map(imports.map((imported, index) => [imported, answers[index]]));
}

function nameFindings({ written, place }: Imported, answer: Answer | undefined): Finding[] {
  if (answer && !answer.error)
    return answer.lacks.map((name) =>
      finding('import-name-missing', place, `\`${written}\` has no \`${name}\`.`),
    );
  return [
    finding(
      'import-name-unchecked',
      place,
      `\`${written}\` cannot be imported: ${truncate(answer?.error ?? '', 200)}`,
    ),
  ];
}
