import type { Pos } from '../../syntax/workflow/index.js';
/** Replaces `old`, which starts at the character offset `at`. */
export interface Edit {
    at: number;
    old: string;
    text: string;
}
export interface Problem {
    pos: Pos;
    level: 'error' | 'warning' | 'fixed';
    desc: string;
    rule: string;
    /** What the author should do about it. */
    remedy?: string;
    /** The path of a key that is missing, which a position cannot tell. */
    field?: string;
    fix?: {
        desc: string;
        edits: Edit[];
    };
    /** The phrase by which an `ignore` pattern written for actionlint knows this problem. */
    alias?: string;
}
export declare function error(rule: string, pos: Pos, desc: string, remedy?: string): Problem;
export declare function warning(rule: string, pos: Pos, desc: string, remedy?: string): Problem;
export declare function byPosition(a: {
    pos: Pos;
}, b: {
    pos: Pos;
}): number;
