import type { Finding } from '../../core/model.js';
import type { InputSpec } from '../../syntax/input-rules/model.js';
import type { RuleId } from './rules.js';
import type { Value } from './values.js';
export type InputFinding = Finding & {
    rule: RuleId;
};
export declare function missingInputs(required: readonly string[], values: readonly Value[], spec: InputSpec): InputFinding[];
export declare function invalidValues(values: readonly Value[], spec: InputSpec): InputFinding[];
export declare function undeclaredInputs(values: readonly Value[], { action }: InputSpec): InputFinding[];
export declare function misspeltKeys({ action, rules }: InputSpec): InputFinding[];
