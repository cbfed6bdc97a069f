import type { BlindSpot } from './model.js';
/** The user must change something. The message names the cause and the cure; the exit code is 2. */
export declare class UsageError extends Error {
    name: string;
}
/** A service gave no usable answer. This is never "not found" and never a pass. */
export declare class ServiceUnavailable extends Error {
    readonly service: string;
    readonly reason: string;
    readonly essential: boolean;
    name: string;
    /** @param essential Without this service the run counts as unfinished. */
    constructor(service: string, reason: string, essential?: boolean);
}
/** Thrown while gathering facts when a check does not apply. The cell is `skipped` with this message. */
export declare class NotApplicable extends Error {
    readonly blindSpot?: BlindSpot | undefined;
    readonly gist?: string | undefined;
    name: string;
    /** @param blindSpot Set where there was something to look at, and the check did not look. */
    constructor(message: string, blindSpot?: BlindSpot | undefined, gist?: string | undefined);
}
/** Catches an outage as a value, for a check that can say something without the service. */
export declare function orOutage<Value>(promise: Promise<Value>): Promise<Value | ServiceUnavailable>;
export declare function messageOf(error: unknown): string;
/** What to tell the user: the message of an expected error, and the stack of any other. */
export declare function describeFailure(error: unknown): string;
/** The `code` of a Node system error, such as `ENOENT`. */
export declare function codeOf(error: unknown): string | undefined;
