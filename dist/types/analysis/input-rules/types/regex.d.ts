/** Whether a pattern is balanced and has neither of the two shapes that backtrack exponentially. */
export declare function isSafeRegex(pattern: string): boolean;
