import type { Logger } from '../../core/context.js';
import { type InputSpec } from '../../analysis/input-rules/model.js';
/** Where an action's files are. With none of these, names alone decide. */
export interface ActionLocation {
    /** The action's folder, or its action.yml. */
    actionPath?: string;
    /** A name for messages. A folder of that name beside `actionPath` or in `cwd` is used, if there is one. */
    actionType?: string;
    /** Read in place of the folder's rules.yml. */
    rulesFile?: string;
    /** What relative paths start from. Default: the current directory. */
    cwd?: string;
}
export interface ActionFolder {
    /** What messages and the `action` output call it. Empty if there is nothing to go by. */
    name: string;
    spec: InputSpec;
    /** `path` is absolute, and `shown` is for messages. */
    customValidator?: {
        path: string;
        shown: string;
    };
    /** Files that look like a custom validator, but are not run as one. */
    lookalikes: string[];
}
export declare function readActionFolder(location: ActionLocation, log: Logger): Promise<ActionFolder>;
