import { messageOf, UsageError } from '../../../core/errors.js';
import { ParseError } from '../../../syntax/positions.js';
import { type Ruff, type RuffDiagnostic, ruffWith, SYNTAX_ERROR } from '../../../syntax/ruff.js';
import type { Fault } from '../config.js';
import { perIntegration } from '../integration.js';
import type { Settings } from '../settings.js';
import { allSourcesOf, type Source } from '../sources.js';

/** Asserts are how tests are written. */
const ASSERT_RULE = 'S101';
/** Ruff's rules for what parses and does not compile, such as `return` outside a function. */
const COMPILE_ERRORS =
  'F404 F407 F622 F701 F702 F704 F706 F707 PLE0115 PLE0117 PLE0118 PLE1142 PLE1700'.split(' ');

/** Ruff under the policy's settings. `overrides` replaces whole keys of a `ruff.toml`. */
export function ruffFor(settings: Settings, overrides: object = {}): Promise<Ruff> {
  const { 'line-length': lineLength, select, ignore } = settings.ruff;
  return ruffWith({
    'target-version': `py${settings['python-version'].replace('.', '')}`,
    'line-length': lineLength,
    lint: { select: [...select, 'S', ...COMPILE_ERRORS], ignore: [...ignore, ASSERT_RULE] },
    ...overrides,
  }).catch((error: unknown) => {
    throw new UsageError(`Ruff refuses the policy's integrations.ruff: ${messageOf(error)}.`);
  });
}

export interface Linted {
  source: Source;
  /** Why the file does not compile. There are no diagnostics then. */
  syntaxFault?: Fault;
  diagnostics: RuffDiagnostic[];
}

export function lint(ruff: Ruff, source: Source): Linted {
  const { path, text } = source;
  if (text === undefined) return { source, syntaxFault: source.fault, diagnostics: [] };
  try {
    const diagnostics = ruff.check(text);
    // After the first syntax error, the rest are mostly its echoes.
    const [first] = diagnostics
      .filter(({ code }) => code === SYNTAX_ERROR || COMPILE_ERRORS.includes(code))
      .sort((a, b) => a.line - b.line || a.column - b.column);
    if (first) throw new ParseError(first.message, { line: first.line, column: first.column });
    return { source, diagnostics };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const syntaxFault = { path, line: 1, ...error.position, fault: `does not parse: ${error.message}` };
    return { source, syntaxFault, diagnostics: [] };
  }
}

/** One pass of Ruff over every Python file, which the lint and the security check share. */
export const lintedSourcesOf = perIntegration(async (integration) => {
  const sources = await allSourcesOf(integration);
  if (sources.length === 0) return [];
  const ruff = await ruffFor(integration.settings);
  return sources.map((source) => lint(ruff, source));
});

export function isSecurityRule(code: string): boolean {
  return /^S\d/.test(code);
}
