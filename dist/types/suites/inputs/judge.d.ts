import type { Finding } from '../../core/model.js';
import type { InputSpec } from '../../analysis/input-rules/model.js';
import type { RuleId } from './rules.js';
import type { Value } from './values.js';
export type InputFinding = Finding & {
    rule: RuleId;
};
export declare function missingInputs(required: readonly string[], values: readonly Value[], spec: InputSpec): InputFinding[];
export declare function invalidValues(values: readonly Value[], spec: InputSpec): InputFinding[];
export declare function droppedTypes(values: readonly Value[], spec: InputSpec): InputFinding[];
export declare function undeclaredInputs(values: readonly Value[], { action }: InputSpec): InputFinding[];
export declare function misspeltKeys({ action, rules }: InputSpec): InputFinding[];
export interface Judgement {
    /** The errors, and warnings and notes besides. */
    findings: InputFinding[];
    /** How many values had a type, or how many rules a custom validator lists. */
    rules: number;
    /** The inputs that have a value and no type, and so were not checked. */
    unchecked: string[];
}
export interface Facts {
    findings: Finding[];
    /** What to say if nothing is wrong. */
    summary: string;
}
