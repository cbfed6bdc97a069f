/** Where a token starts. `line` and `col` count from 1; `idx` is the character offset in the file. */
export interface Pos {
    line: number;
    col: number;
    idx: number;
}
export declare const FILE_START: Pos;
export declare class Source {
    #private;
    readonly text: string;
    constructor(text: string);
    posAt(idx: number): Pos;
}
/** Where a scalar's content is written: inside its quotes, or below its block header. */
export interface Span {
    source: Source;
    start: number;
    end: number;
    quote?: '"' | "'";
}
/**
 * The file offset of each character of a scalar's value. Indentation and folding change only white space,
 * so the other characters pair up in order.
 */
export declare function alignOffsets(value: string, { source, start, end, quote }: Span): Uint32Array;
