import type { Pos } from '../../syntax/workflow/index.js';
import type { ActionFile, CustomRule } from './model.js';
/** Reads a workflow or an action. Throws only if the file cannot be opened. */
export declare function parseFile(path: string): ActionFile;
/** The workflows and actions at any depth of a folder, by their paths from it. */
export declare function parseDir(dir: string): Record<string, ActionFile>;
export interface ValidationError {
    /** Such as `runs.using` or `jobs.build.steps[2]`. Empty for the file as a whole. */
    field: string;
    message: string;
    suggestion: string;
    rule: string;
    level: 'error' | 'warning';
    pos: Pos;
}
export interface ValidatorOptions {
    /** Also list warnings. The default is true with `security` or `strict`. */
    warnings?: boolean;
    /** Check the inputs and outputs of GitHub's own actions, from the bundled table. */
    actions?: boolean;
    security?: boolean;
    strict?: boolean;
    /** Check runner labels, with these globs as your own. */
    runnerLabels?: string[];
    /** Check `vars` against these names. */
    configVariables?: string[];
    rules?: CustomRule[];
}
/** Checks files that are already parsed. It opens no other file and no connection. */
export declare class Validator {
    #private;
    private readonly options;
    constructor(options?: ValidatorOptions);
    addRule(rule: CustomRule): this;
    /** Empty if the file is valid. */
    validate(file: ActionFile): ValidationError[];
    /** The errors of each workflow and action under `dir`, by path. Clean files are left out. */
    validateRepository(dir: string): Record<string, ValidationError[]>;
    /** Whether the last call found no error. */
    isValid(): boolean;
}
export declare function validateRepository(dir: string, options?: ValidatorOptions): Record<string, ValidationError[]>;
