import { groupBy, unique } from '../../core/collections.js';
import { oneLine, plural, truncate } from '../../core/text.js';
import { EXTRACTORS } from './extractors/index.js';
import { guidanceFor } from './guidance.js';
import type { ToolFindings } from './log/findings.js';
import { isNoise } from './log/noise.js';
import type { LogFacts } from './log/reader.js';
import { type Detection, type ExtractedError, type Extraction, placeOf } from './model.js';
import type { PluginFindings } from './plugins/plugin.js';

const MAX_TEXT_CHARS = 5000;
const MAX_FIELD_CHARS = 500;
const TAIL_LINES = 20;
const YAML_LINES = 80;
const GUESS_CONFIDENCE = 10;

export type Candidate = ToolFindings & Pick<PluginFindings, 'detection' | 'priority' | 'guidance'>;

/** The tools whose findings count, the one that best explains the log first. */
export function chooseTools(facts: LogFacts, plugins: PluginFindings[], hint: string): Candidate[] {
  const fromPlugins = plugins.filter((plugin) => plugin.errorCount + plugin.warningCount > 0);
  const claimed = new Set(fromPlugins.flatMap(({ listed }) => listed.map(lineOf)));
  // A plugin that reads the same lines as a built-in extractor was written to replace it.
  const isReplaced = ({ listed }: ToolFindings): boolean =>
    listed.length > 0 && listed.every((error) => error.line !== undefined && claimed.has(lineOf(error)));
  const builtIn = facts.tools.filter((tool) => !isReplaced(tool)).map((tool) => rated(tool, hint));
  const tools = [...fromPlugins, ...builtIn].sort(
    (a, b) =>
      Math.sign(b.errorCount) - Math.sign(a.errorCount) ||
      b.detection.confidence - a.detection.confidence ||
      b.priority - a.priority,
  );
  if (tools.some((tool) => tool.errorCount > 0 || tool.hasFailedByWarnings)) return tools;
  // Warnings do not explain a failure, so the lines that sound like one go before them.
  if (tools.length > 0 && facts.guesses.errorCount === 0) return tools;
  const reason = 'No error in a known format was found, so lines were picked by their wording.';
  return [
    { ...facts.guesses, priority: 0, detection: { confidence: GUESS_CONFIDENCE, patterns: [], reason } },
    ...tools,
  ];
}

function lineOf({ file, line }: ExtractedError): string {
  return `${file}:${line}`;
}

function rated(tool: ToolFindings, hint: string): Candidate {
  const extractor = EXTRACTORS.find(({ name }) => name === tool.name);
  const priority = extractor?.priority ?? 0;
  const named = extractor?.hint.exec(hint)?.[0];
  const detection: Detection = {
    confidence: named ? 100 : Math.min(priority, 99),
    patterns: [`${tool.name} format`, ...(named ? [`"${named}" in the step`] : [])],
    reason: `The log holds ${plural(tool.errorCount + tool.warningCount, 'entry', 'entries')} in the format of ${tool.name}.`,
  };
  return { ...tool, priority, detection };
}

/** Errors come before warnings, and the tools take turns, so that a noisy one does not hide the others. */
export function chooseErrors(tools: readonly ToolFindings[], maxErrors: number): ExtractedError[] {
  const entries = tools.flatMap(({ listed }, tool) =>
    (['error', 'warning'] as const).flatMap((severity, rank) =>
      listed
        .filter((error) => error.severity === severity)
        .map((error, turn) => ({ error, rank, turn, tool })),
    ),
  );
  return entries
    .sort((a, b) => a.rank - b.rank || a.turn - b.turn)
    .slice(0, maxErrors)
    .sort((a, b) => a.rank - b.rank || a.tool - b.tool)
    .map(({ error }) => tidy(error));
}

function tidy(error: ExtractedError): ExtractedError {
  const short = (text: string | undefined): string | undefined =>
    text ? truncate(oneLine(text), MAX_FIELD_CHARS) : undefined;
  const line = (error.file && error.line) || undefined;
  return withoutGaps({
    file: short(error.file),
    line,
    column: (line && error.column) || undefined,
    severity: error.severity,
    code: short(error.code),
    test: short(error.test),
    message: short(error.message) ?? 'No message was given.',
    expected: short(error.expected),
    received: short(error.received),
    context:
      error.context && truncate(error.context.split('\n', 20).map(oneLine).join('\n'), MAX_FIELD_CHARS),
    guidance: short(error.guidance),
    tool: short(error.tool) ?? 'generic',
  });
}

function withoutGaps<Shape extends object>(record: Shape): Shape {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Shape;
}

export function summarise(
  tools: Candidate[],
  errors: ExtractedError[],
  facts: Pick<LogFacts, 'edges' | 'issues'>,
  exitCode: number | undefined,
): Extraction {
  const sum = (key: 'errorCount' | 'warningCount'): number =>
    tools.reduce((total, tool) => total + tool[key], 0);
  const [errorCount, warningCount] = [sum('errorCount'), sum('warningCount')];
  const detection = {
    extractor: tools[0]?.name ?? 'generic',
    confidence: 0,
    patterns: [],
    reason: '',
    ...tools[0]?.detection,
  };
  const isGuess = detection.confidence === GUESS_CONFIDENCE;
  const counts = [errorCount && plural(errorCount, 'error'), warningCount && plural(warningCount, 'warning')];
  const found = tools.filter((tool) => tool.errorCount + tool.warningCount > 0);
  const isUnexplained = exitCode
    ? isGuess || errorCount === 0 || errors.length === 0
    : exitCode === undefined && isGuess;
  const logTail = isUnexplained ? tailOf(facts) : undefined;
  const advice = [...tools.flatMap(({ guidance }) => guidance ?? []), ...guidanceFor(errors)];
  const located = errors.filter(({ line }) => line !== undefined).length;
  return withoutGaps({
    summary:
      found.length > 0
        ? `${counts.filter(Boolean).join(' and ')} (${unique(found.map(({ name }) => oneLine(name))).join(', ')})`
        : 'No errors were recognised in the output',
    totalErrors: errorCount + warningCount,
    totalWarnings: warningCount,
    errors,
    guidance: truncate(oneLine(advice.join(' ')), MAX_FIELD_CHARS * 2) || undefined,
    errorSummary: truncate(errors.map(headlineOf).join('\n') || (logTail ?? ''), MAX_TEXT_CHARS),
    logTail,
    metadata: {
      detection,
      tools: Object.fromEntries(
        [...groupBy(found, ({ name }) => name)].map(([name, alike]) => [
          name,
          alike.reduce((total, tool) => total + tool.errorCount + tool.warningCount, 0),
        ]),
      ),
      confidence: detection.confidence,
      completeness: errors.length === 0 ? 100 : Math.round((100 * located) / errors.length),
      issues: facts.issues.map(oneLine),
      suggestions: isGuess && exitCode ? ['`prevet create-extractor` starts a plugin for this tool.'] : [],
    },
  });
}

function headlineOf(error: ExtractedError): string {
  return [placeOf(error), error.code, error.test, error.message].filter(Boolean).join(' - ');
}

function tailOf({ edges }: Pick<LogFacts, 'edges'>): string | undefined {
  const lines = edges.lines().filter((line) => !isNoise(line));
  const isYaml = lines[0] === '---' && /^[\w-]+:/.test(lines[1] ?? '');
  const shown = isYaml ? lines.slice(0, YAML_LINES) : lines.slice(-TAIL_LINES);
  const width = isYaml ? MAX_FIELD_CHARS : MAX_TEXT_CHARS / TAIL_LINES - 1;
  const indented = (line: string): string => ' '.repeat(Math.min(line.search(/\S/), 40)) + oneLine(line);
  return (
    truncate(shown.map((line) => truncate(indented(line), width)).join('\n'), MAX_TEXT_CHARS) || undefined
  );
}
