import type { BlindSpot } from './model.js';

/** The user must change something. The message names the cause and the cure; the exit code is 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** A service gave no usable answer. This is never "not found" and never a pass. */
export class ServiceUnavailable extends Error {
  override name = 'ServiceUnavailable';

  /** @param essential Without this service the run counts as unfinished. */
  constructor(
    readonly service: string,
    readonly reason: string,
    readonly essential = false,
  ) {
    super(`${service} did not answer (${reason})`);
  }
}

/** Thrown while gathering facts when a check does not apply. The cell is `skipped` with this message. */
export class NotApplicable extends Error {
  override name = 'NotApplicable';

  /** @param blindSpot Set where there was something to look at, and the check did not look. */
  constructor(
    message: string,
    readonly blindSpot?: BlindSpot,
    readonly gist?: string,
  ) {
    super(message);
  }
}

/** Catches an outage as a value, for a check that can say something without the service. */
export function orOutage<Value>(promise: Promise<Value>): Promise<Value | ServiceUnavailable> {
  return promise.catch((error: unknown) => {
    if (error instanceof ServiceUnavailable) return error;
    throw error;
  });
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

/** What to tell the user: the message of an expected error, and the stack of any other. */
export function describeFailure(error: unknown): string {
  if (error instanceof UsageError || error instanceof ServiceUnavailable) return error.message;
  return `internal error: ${error instanceof Error ? error.stack : messageOf(error)}`;
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}
