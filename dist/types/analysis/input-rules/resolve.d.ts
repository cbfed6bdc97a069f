import type { InputSpec } from './model.js';
/** The type that an input gets, and why. */
export interface Resolution {
    /** Null: the input is not checked. */
    type: string | null;
    source: 'override' | 'convention' | 'default' | 'name' | 'none';
    reason: string;
    /** The type that the name suggests, where the action itself speaks against it. */
    dropped?: {
        type: string;
        doubt: string;
    };
}
/** Whether a type would reject what the action itself passes when the caller passes nothing. */
export declare function rejectsDefault(name: string, type: string | null, { action }: InputSpec): boolean;
/** In order: `overrides`, `conventions`, a default of true or false, the name. */
export declare function resolveType(name: string, spec?: InputSpec): Resolution;
/** The names that action.yml or rules.yml require, each once. */
export declare function requiredInputs({ action, rules }: InputSpec): string[];
