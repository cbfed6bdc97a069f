import { UsageError } from '../../core/errors.js';
export declare const MAX_INPUTS = 1000;
export declare const RULES_FILES: string[];
export declare const CUSTOM_VALIDATOR_FILES: string[];
/** One input of an action.yml. */
export interface DeclaredInput {
    name: string;
    required: boolean;
    default?: string;
    description?: string;
    line: number;
}
export interface ActionFile {
    path: string;
    description: string;
    /** By normalised name. */
    inputs: Map<string, DeclaredInput>;
}
/** One entry under `conventions` or `overrides`. A null type means "do not check". */
export interface TypeRule {
    name: string;
    type: string | null;
    line: number;
}
export interface RulesFile {
    path: string;
    required: string[];
    /** Both by normalised name. */
    conventions: Map<string, TypeRule>;
    overrides: Map<string, TypeRule>;
    /** The whole file as plain data, keys that prevet does not know included. */
    written: Record<string, unknown>;
    /** Unknown keys that are a slip of the finger away from one that matters. */
    misspelt: {
        key: string;
        meant: string;
        line: number;
    }[];
}
/** What is known about an action's inputs. With neither file, names alone decide. */
export interface InputSpec {
    action?: ActionFile;
    rules?: RulesFile;
}
export interface Fault {
    line: number;
    message: string;
}
/** An action.yml or rules.yml that cannot be used. The message has `path:line: cause` for each fault. */
export declare class BrokenFile extends UsageError {
    readonly path: string;
    readonly faults: Fault[];
    constructor(path: string, faults: Fault[]);
}
