/** A form that an input's value must have. */
export interface ValueForm {
    /** Completes "must be …". */
    expected: string;
    /** The value is not blank and holds no expression. `input` is the normalised name. Linear in time. */
    accepts(value: string, input: string): boolean;
    /** Its values are never shown. */
    secret?: boolean;
    /** Line breaks are a normal part of its values. */
    multiline?: boolean;
}
/** A form that a rules file can name. */
export interface ValueType extends ValueForm {
    /** One value that passes and one that fails, for generated tests. */
    examples: Examples;
}
export type Examples = readonly [good: string, bad: string];
export type Predicate = (value: string) => boolean;
/** No name, path or address is longer. The cap also keeps a pattern's backtracking stack small. */
export declare const MAX_ITEM_LENGTH = 8192;
export declare function matches(pattern: RegExp, maxLength?: number): Predicate;
export declare function oneOf(...choices: [string, ...string[]]): ValueType;
export declare function inAnyCase(type: ValueType): ValueType;
/** Items separated by commas or line breaks. An empty item is a fault. */
export declare function listOf(item: ValueType): ValueType;
export declare function everyLine(accepts: Predicate): Predicate;
