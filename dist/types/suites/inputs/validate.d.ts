import { type Logger } from '../../core/context.js';
import type { ActionFolder } from './action-folder.js';
import { type InputFinding } from './judge.js';
import { type InputValues } from './values.js';
/** What was found in one set of values. */
export interface Validation {
    /** The action's name. Empty if there is none. */
    action: string;
    valid: boolean;
    /** One sentence for each fault. None shows a secret. */
    errors: string[];
    /** The errors, and warnings and notes besides. */
    findings: InputFinding[];
    /** How many values there were, defaults included. */
    inputs: number;
    /** How many of them had a type, or how many rules a custom validator lists. */
    rules: number;
    /** The inputs that have a value and no type, and so were not checked. */
    unchecked: string[];
}
export type Judgement = Pick<Validation, 'findings' | 'rules' | 'unchecked'>;
/** Throws a `UsageError` if a custom validator is broken. */
export declare function validate(given: InputValues, folder: ActionFolder, log?: Logger): Promise<Validation>;
