export declare const RULES: {
    'input-invalid': string;
    'input-missing': string;
    'input-default-invalid': string;
    'input-custom': string;
    'input-type-dropped': string;
    'input-undeclared': string;
    'input-rules-broken': string;
    'input-rules-ignored': string;
};
export type RuleId = keyof typeof RULES;
