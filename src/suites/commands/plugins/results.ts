import { isRecord } from '../../../core/collections.js';
import type { ExtractedError } from '../model.js';

export interface ForeignErrors {
  listed: ExtractedError[];
  unlistedErrors: number;
  unlistedWarnings: number;
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'number' || (typeof value === 'string' && value !== '') ? String(value) : undefined;
}

export function countOf(value: unknown): number | undefined {
  const count = Number(textOf(value));
  return Number.isSafeInteger(count) && count > 0 ? count : undefined;
}

/** Reads an extraction that other code made, and keeps only what has the right type. */
export function asErrors(result: Record<string, unknown>, tool: string): ForeignErrors {
  const entries: unknown[] = Array.isArray(result.errors) ? result.errors : [];
  const listed = entries.map((entry): ExtractedError => {
    const fields = isRecord(entry) ? entry : { message: entry };
    return {
      file: textOf(fields.file),
      line: countOf(fields.line),
      column: countOf(fields.column),
      severity: /^(?:warn|info)/.test(textOf(fields.severity) ?? '') ? 'warning' : 'error',
      code: textOf(fields.code),
      test: textOf(fields.test),
      message: textOf(fields.message) ?? 'No message was given.',
      expected: textOf(fields.expected),
      received: textOf(fields.received),
      context: textOf(fields.context),
      guidance: textOf(fields.guidance),
      tool: textOf(fields.tool) ?? tool,
    };
  });
  const unlisted = Math.max(0, (countOf(result.totalErrors ?? result.errorCount) ?? 0) - listed.length);
  const warnings = listed.filter(({ severity }) => severity === 'warning').length;
  const unlistedWarnings = Math.min(unlisted, Math.max(0, (countOf(result.totalWarnings) ?? 0) - warnings));
  return { listed, unlistedErrors: unlisted - unlistedWarnings, unlistedWarnings };
}
