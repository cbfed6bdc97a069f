import { type InputSpec } from '../../analysis/input-rules/model.js';
export declare const MAX_VALUES_BYTES: number;
/** What `toJSON(inputs)` holds. A workflow's typed inputs arrive as booleans and numbers. */
export type InputValues = Readonly<Record<string, unknown>>;
export interface Value {
    name: string;
    text: string;
    /** The caller passed nothing, so this is the action's own default. */
    isDefault?: boolean;
}
/** Parses JSON that may hold secrets: an error gives a position, and quotes nothing. */
export declare function parseSecretJson(text: string, source: string): unknown;
/** `toJSON(inputs)` is null where there are no inputs. */
export declare function asInputValues(data: unknown, source: string): InputValues;
export declare function textOf(value: unknown): string;
/** The values as the action would see them. Two spellings of a name with one value count once. */
export declare function effectiveValues(given: InputValues, { action }: InputSpec): Value[];
