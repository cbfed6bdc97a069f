import { posix } from 'node:path';
import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import { ParseError } from '../../../syntax/positions.js';
import type { Ruff } from '../../../syntax/ruff.js';
import { describeFault, type Fault, isFault, readJsonFile } from '../config.js';
import type { Integration } from '../integration.js';
import { ruleSet } from '../rules.js';
import type { Settings } from '../settings.js';
import { isSecurityRule, type Linted, lintedSourcesOf, ruffFor } from './ruff.js';

const { descriptions, finding } = ruleSet({
  'python-syntax': ['error', 'A Python file does not compile, or cannot be read.'],
  'json-syntax': ['error', 'A JSON file does not parse.'],
  'ruff-lint': ['error', "A finding of one of the policy's Ruff rules. `# noqa` is honoured."],
  'ruff-format': ['error', '`ruff format` would change the file.'],
});

/** These files import for the sake of others. */
const IGNORED_BY_FILE: [RegExp, string[]][] = [
  [/(?:^|\/)__init__\.py$/, ['F401', 'F822']],
  [/(?:^|\/)tests\/context\.py$/, ['F401', 'E402']],
];

interface Facts {
  python: (Linted & { unformattedLine?: number })[];
  jsonCount: number;
  jsonFaults: Fault[];
  ruff: Settings['ruff'];
}

export const lintCheck = defineCheck({
  kind: 'integration_lint',
  label: 'Syntax, lint and format',
  description:
    'Every Python file compiles and satisfies `ruff check` and `ruff format`, and every JSON file parses.',
  level: 'block',
  rules: descriptions,

  async gather(integration: Integration): Promise<Facts> {
    const linted = await lintedSourcesOf(integration);
    const ruff = linted.length > 0 ? await ruffFor(integration.settings) : undefined;
    const jsonFiles = integration.files.filter((file) => file.endsWith('.json'));
    const jsonFaults: Fault[] = [];
    for (const file of jsonFiles) {
      const json = readJsonFile(await integration.read(file), integration.pathOf(file));
      if (isFault(json)) jsonFaults.push(json);
    }
    const python = linted.map((entry) => (ruff && !entry.syntaxFault ? withFormat(entry, ruff) : entry));
    return { python, jsonCount: jsonFiles.length, jsonFaults, ruff: integration.settings.ruff };
  },

  judge: ({ python, jsonCount, jsonFaults, ruff }) =>
    outcomeOfFindings(
      [
        ...python.flatMap((file) => [...pythonFindings(file, ruff)]),
        ...jsonFaults.map((fault) => finding('json-syntax', fault, describeFault(fault))),
      ],
      `No problem in ${plural(python.length, 'Python file')} and ${plural(jsonCount, 'JSON file')}.`,
    ),
});

function withFormat(linted: Linted, ruff: Ruff): Facts['python'][number] {
  const { text = '', path } = linted.source;
  try {
    const formatted = ruff.format(text);
    if (formatted === text) return linted;
    const [before, after] = [text.split('\n'), formatted.split('\n')];
    const index = before.findIndex((line, at) => line !== after[at]);
    return { ...linted, unformattedLine: index < 0 ? before.length : index + 1 };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { ...linted, syntaxFault: { path, line: 1, fault: `cannot be formatted: ${error.message}` } };
  }
}

function* pythonFindings(
  { source, syntaxFault, diagnostics, unformattedLine }: Facts['python'][number],
  ruff: Settings['ruff'],
): Iterable<Finding> {
  const { file, path } = source;
  const fault = source.fault ?? syntaxFault;
  if (fault) yield finding('python-syntax', fault, describeFault(fault));

  const width = `--line-length ${ruff['line-length']}`;
  const ignored = IGNORED_BY_FILE.flatMap(([pattern, codes]) => (pattern.test(file) ? codes : []));
  for (const { code, message, line, column, fix } of diagnostics) {
    if (isSecurityRule(code) || ignored.includes(code)) continue;
    const remedy = `${fix ? `${fix}. ` : ''}To see it, run \`ruff check ${width} --select ${code}\`.`;
    yield finding('ruff-lint', { path, line, column }, `${code}: ${message}`, remedy);
  }
  if (unformattedLine) {
    const message = `\`${posix.basename(file)}\` is not formatted as Ruff would, starting here.`;
    yield finding(
      'ruff-format',
      { path, line: unformattedLine },
      message,
      `Run \`ruff format ${width}\` on it.`,
    );
  }
}
