import type { Finding } from '../../../core/model.js';
import { outcomeOfFindings } from '../../../core/status.js';
import { defineCheck } from '../../../core/suite.js';
import { plural } from '../../../core/text.js';
import type { RuffDiagnostic } from '../../../syntax/ruff.js';
import { describeFault } from '../config.js';
import type { Integration } from '../integration.js';
import { ruleSet } from '../rules.js';
import type { Settings } from '../settings.js';
import { nosecIn } from './nosec.js';
import { isSecurityRule, lint, type Linted, lintedSourcesOf, ruffFor } from './ruff.js';

const { descriptions, finding } = ruleSet({
  bandit: ['error', "A finding of Ruff's port of bandit's rules. `# nosec` and `# noqa` are honoured."],
  'bandit-unchecked': ['warning', 'A Python file does not parse, so the security rules did not see it.'],
});

/** What the rules on risky imports look for. Few files have any of it, and only those get a second pass. */
const RISKY_MODULE =
  /\b(?:telnetlib|ftplib|c?[pP]ickle|dill|shelve|subprocess|xml|xmlrpc|wsgiref|twisted|Crypto|pyghmi)\b/;

/** In preview, Ruff reports a rule by its name. */
const IMPORT_CODES = new Map(
  Object.entries({
    S401: 'telnetlib',
    S402: 'ftplib',
    S403: 'pickle',
    S404: 'subprocess',
    S405: 'xml-etree',
    S406: 'xml-sax',
    S407: 'xml-expat',
    S408: 'xml-minidom',
    S409: 'xml-pulldom',
    S411: 'xmlrpc',
    S412: 'httpoxy',
    S413: 'pycrypto',
    S415: 'pyghmi',
  }).map(([code, name]) => [`suspicious-${name}-import`, code]),
);

export const securityCheck = defineCheck({
  kind: 'integration_security',
  label: 'Security',
  description: "No Python file breaks one of bandit's security rules, as Ruff has them.",
  level: 'block',
  rules: descriptions,

  gather: async (integration: Integration) =>
    Promise.all(
      (await lintedSourcesOf(integration)).map((linted) => withImportRules(linted, integration.settings)),
    ),

  judge: (files) =>
    outcomeOfFindings(
      files.flatMap(securityFindings),
      `No problem in ${plural(files.length, 'Python file')}.`,
    ),
});

/** Ruff has these only in preview, which would change the other rules too. */
async function withImportRules(linted: Linted, settings: Settings): Promise<Linted> {
  if (linted.syntaxFault || !RISKY_MODULE.test(linted.source.text ?? '')) return linted;
  const ruff = await ruffFor(settings, {
    lint: { preview: true, select: ['S4'], ignore: settings.ruff.ignore },
  });
  const found = lint(ruff, linted.source).diagnostics.map((entry) => ({
    ...entry,
    code: IMPORT_CODES.get(entry.code) ?? entry.code,
  }));
  return { ...linted, diagnostics: [...linted.diagnostics, ...found] };
}

function securityFindings({ source: { path, text = '' }, syntaxFault, diagnostics }: Linted): Finding[] {
  if (syntaxFault) return [finding('bandit-unchecked', syntaxFault, describeFault(syntaxFault))];
  const own = diagnostics.filter(({ code }) => isSecurityRule(code));
  if (own.length === 0) return [];
  const [lines, isExcused] = [text.split('\n'), nosecIn(text)];
  return own.flatMap((diagnostic) => {
    const { code, message, line, column, endLine } = diagnostic;
    const id = code.replace('S', 'B');
    if (isExcused(id, line, endLine) || comparesAnEntry(diagnostic, lines)) return [];
    const remedy = `If it is safe, add \`# nosec ${id}\` and say why. \`ruff rule ${code}\` explains it.`;
    return finding('bandit', { path, line, column }, `${id}: ${message}`, remedy);
  });
}

/** Ruff takes `data["next_token"] == "a"` for a password. Bandit does not, and tests are full of it. */
function comparesAnEntry({ code, line, column }: RuffDiagnostic, lines: string[]): boolean {
  if (code !== 'S105') return false;
  const before = `${lines[line - 2]?.slice(-80)}${lines[line - 1]?.slice(Math.max(column - 200, 0), column - 1)}`;
  return /\]\s*(?:[=!]=|\b(?:not )?in)[\s(]*$/.test(before);
}
