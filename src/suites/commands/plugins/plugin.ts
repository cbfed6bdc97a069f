import { isRecord } from '../../../core/collections.js';
import { messageOf } from '../../../core/errors.js';
import type { ToolFindings } from '../log/findings.js';
import type { Detection } from '../model.js';
import type { PluginHost, PluginRequest } from './host.js';
import { asErrors, textOf } from './results.js';

export interface PluginSource {
  /** Of its file, folder or package. */
  name: string;
  /** The module, by its absolute path. */
  file: string;
  trust: 'full' | 'sandbox';
}

export interface PluginFindings extends ToolFindings {
  detection: Detection;
  priority: number;
  guidance?: string;
}

/** Asks each plugin about a log. One that breaks gives an issue, and the others still run. */
export async function runPlugins(
  sources: readonly PluginSource[],
  request: PluginRequest,
): Promise<{ found: PluginFindings[]; issues: string[] }> {
  const [found, issues]: [PluginFindings[], string[]] = [[], []];
  for (const source of sources) {
    try {
      const { load } = await (source.trust === 'full' ? import('./trusted.js') : import('./sandbox.js'));
      const findings = consult(await load(source.file, request), source.name, request);
      if (findings) found.push(findings);
    } catch (error) {
      issues.push(`The plugin ${source.name} failed: ${messageOf(error).slice(0, 300)}`);
    }
  }
  return { found, issues };
}

function consult(host: PluginHost, fallbackName: string, request: PluginRequest): PluginFindings | undefined {
  const info = host.describe();
  if (!isRecord(info) || info.isComplete !== true)
    throw new Error('its default export needs the functions `detect` and `extract`.');
  const name = textOf(isRecord(info.metadata) ? info.metadata.name : undefined)?.slice(0, 80) ?? fallbackName;
  if (request.disabled.includes(name) || !meetsHints(info.hints, request.output)) return undefined;

  const detected = host.call('detect');
  if (!isRecord(detected) || typeof detected.confidence !== 'number')
    throw new Error('`detect` must return an object with a numeric `confidence`, and not a promise.');
  if (!(detected.confidence >= request.threshold)) return undefined;
  const result = host.call('extract');
  if (!isRecord(result) || !Array.isArray(result.errors))
    throw new Error('`extract` must return an object with a list of `errors`, and not a promise.');

  const { listed, unlistedErrors, unlistedWarnings } = asErrors(result, name);
  const warnings = listed.filter(({ severity }) => severity === 'warning').length;
  return {
    name,
    listed,
    errorCount: listed.length - warnings + unlistedErrors,
    warningCount: warnings + unlistedWarnings,
    priority: Number(info.priority) || 0,
    guidance: textOf(result.guidance) ?? (wordsOf(result.hints).join(' ') || undefined),
    detection: {
      confidence: Math.min(100, detected.confidence),
      patterns: wordsOf(detected.patterns ?? detected.hints)
        .slice(0, 10)
        .map((word) => word.slice(0, 200)),
      reason: textOf(detected.reason)?.slice(0, 200) ?? `The plugin ${name} knew the output.`,
    },
  };
}

function meetsHints(hints: unknown, output: string): boolean {
  if (!isRecord(hints)) return true;
  const isPresent = (word: string): boolean => output.includes(word);
  const anyOf = wordsOf(hints.anyOf);
  return (
    wordsOf(hints.required).every(isPresent) &&
    !wordsOf(hints.forbidden).some(isPresent) &&
    (anyOf.length === 0 || anyOf.some(isPresent))
  );
}

function wordsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.flatMap((item) => textOf(item) ?? []) : [];
}
