import { type Logger } from '../../core/context.js';
import type { ActionFolder } from './action-folder.js';
import { type Judgement } from './judge.js';
import { type InputValues } from './values.js';
/** What was found in one set of values. */
export interface Validation extends Judgement {
    /** The action's name. Empty if there is none. */
    action: string;
    valid: boolean;
    /** One sentence for each fault. None shows a secret. */
    errors: string[];
    /** How many values there were, defaults included. */
    inputs: number;
}
/** Throws a `UsageError` if a custom validator is broken. */
export declare function validate(given: InputValues, folder: ActionFolder, log?: Logger): Promise<Validation>;
