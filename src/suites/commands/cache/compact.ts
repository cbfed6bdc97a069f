import { type Extraction, hasRun, type ValidationResult } from '../model.js';

const MAX_STORED_BYTES = 10_000;

/** A result as it is stored: each step's extraction is cut to size. Its totals stay true. */
export function compact(result: ValidationResult): ValidationResult {
  return withExtractions(result, (whole) => {
    let extraction = whole;
    while (Buffer.byteLength(JSON.stringify(extraction)) > MAX_STORED_BYTES && extraction.errors.length > 1)
      extraction = listing(extraction, Math.floor(extraction.errors.length * 0.9));
    return extraction;
  });
}

/** A stored result that lists no more errors than were asked for. */
export function limited(result: ValidationResult, maxErrors: number): ValidationResult {
  return withExtractions(result, (extraction) => listing(extraction, maxErrors));
}

function listing(extraction: Extraction, count: number): Extraction {
  if (extraction.errors.length <= count) return extraction;
  const errorSummary = extraction.errorSummary.split('\n', count).join('\n');
  return { ...extraction, errors: extraction.errors.slice(0, count), errorSummary };
}

function withExtractions(
  result: ValidationResult,
  change: (extraction: Extraction) => Extraction,
): ValidationResult {
  const phases = result.phases.map((phase) => ({
    ...phase,
    steps: phase.steps.map((step) =>
      hasRun(step) && step.extraction ? { ...step, extraction: change(step.extraction) } : step,
    ),
  }));
  return { ...result, phases };
}
