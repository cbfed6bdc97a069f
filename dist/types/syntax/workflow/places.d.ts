/** What an expression may use at one place of a file. */
export interface Place {
    contexts: readonly string[];
    /** Those of the restricted functions (`hashFiles` and the status functions) that may be called. */
    functions: readonly string[];
}
export declare const RESTRICTED_FUNCTIONS: readonly string[];
/** GitHub's table of context availability. */
export declare const PLACES: {
    none: Place;
    workflow: Place;
    workflowEnv: Place;
    workflowOutput: Place;
    jobIf: Place;
    strategy: Place;
    job: Place;
    jobEnv: Place;
    jobDefaults: Place;
    credentials: Place;
    containerEnv: Place;
    environmentUrl: Place;
    jobOutput: Place;
    step: Place;
    stepIf: Place;
    inputDefault: Place;
    actionOutput: Place;
    dockerArgument: Place;
    compositeStep: Place;
    compositeIf: Place;
};
