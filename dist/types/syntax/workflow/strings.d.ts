import { type Pos, type Span } from './source.js';
/** One name of a reference such as `steps.build.outputs['path']`. */
export interface ExpressionPart {
    string: string;
    pos: Pos;
}
/** What stands inside one `${{ }}`, or a whole condition written without them. */
export interface Expression {
    /** Where `string` starts. */
    pos: Pos;
    /** Without the braces and the space inside them. */
    string: string;
    /** The names of every reference in it, split at dots and at `['x']`. */
    parts: ExpressionPart[];
    /** The same parts, as one list for each reference. */
    references: ExpressionPart[][];
    /** Offsets in the enclosing string: of `string`, of the opening braces, and past the closing ones. */
    offset: number;
    start: number;
    end: number;
    closed: boolean;
}
export type ScalarType = 'string' | 'number' | 'boolean' | 'null';
/** A key or scalar value. Whatever its YAML type, `string` is its text; a missing value is empty. */
export declare class WorkflowString {
    #private;
    readonly string: string;
    readonly pos: Pos;
    readonly type: ScalarType;
    readonly kind = "scalar";
    constructor(string: string, pos: Pos, type: ScalarType, span: Span);
    /** One entry for each `${{ }}`. */
    get expr(): Expression[];
    /** The expression, when the value is one `${{ }}` and nothing else. */
    get soleExpression(): Expression | undefined;
    /** The expressions of an `if`, where the braces may be left out. */
    get conditions(): Expression[];
    /** `null` or `~`, as against a value that is left out. */
    get isExplicitNull(): boolean;
    /** Where the character at `offset` of `string` is written in the file. */
    posAt(offset: number): Pos;
    equals(other: WorkflowString | string): boolean;
    toString(): string;
}
