import type { WorkflowString } from './strings.js';
export interface Entry<Value> {
    key: WorkflowString;
    value: Value;
}
/** Names chosen by the author, in the order written. Like GitHub, it ignores case when looking one up. */
export declare class Dictionary<Value> {
    #private;
    readonly entries: readonly Entry<Value>[];
    constructor(entries?: readonly Entry<Value>[]);
    get size(): number;
    entry(name: string): Entry<Value> | undefined;
    get(name: string): Value | undefined;
    has(name: string): boolean;
    keys(): string[];
    values(): Value[];
}
