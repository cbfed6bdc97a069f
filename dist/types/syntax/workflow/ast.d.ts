import type { Dictionary, Entry } from './dictionary.js';
import type { WorkflowEvent } from './events.js';
import type { Permissions } from './permissions.js';
import type { Place } from './places.js';
import type { Pos } from './source.js';
import type { WorkflowString } from './strings.js';
/** YAML as written, with aliases resolved. An alias that leads nowhere is `broken`. */
export type Node = WorkflowString | {
    kind: 'sequence';
    pos: Pos;
    items: Node[];
} | {
    kind: 'mapping';
    pos: Pos;
    entries: Entry<Node>[];
} | {
    kind: 'broken';
    pos: Pos;
};
/** A literal, or the expression that gives it at run time. */
export type Computed<Value> = Value | WorkflowString;
/** A fault in the structure of a file, found while reading it. */
export interface Mistake {
    rule: 'yaml-syntax' | 'yaml-anchor' | 'unknown-key' | 'duplicate-key' | 'missing-key' | 'empty-section' | 'value-type' | 'event' | 'event-input' | 'workflow-call' | 'action-metadata';
    pos: Pos;
    desc: string;
    /** Set where GitHub runs the file all the same. */
    level?: 'warning';
    /** Only the Marketplace asks for this. */
    isForListing?: boolean;
    remedy?: string;
    /** The path of a key that is missing, which a position cannot tell. */
    field?: string;
}
/** A value that holds expressions, with what they may use and must give. */
export interface Site {
    text: WorkflowString;
    place: Place;
    expects: 'text' | 'condition' | 'boolean' | 'number' | 'object' | 'array' | 'labels' | 'any';
    job?: Job;
    step?: Step;
}
interface ParsedFile {
    /** Absent when the file is not YAML. */
    root?: Node;
    mistakes: Mistake[];
    sites: Site[];
}
export interface Workflow extends ParsedFile {
    kind: 'workflow';
    name?: WorkflowString;
    runName?: WorkflowString;
    on: WorkflowEvent[];
    permissions: Permissions;
    env: Env;
    defaults?: Defaults;
    concurrency?: Concurrency;
    jobs: Dictionary<Job>;
    contexts: readonly string[];
}
export interface Job {
    pos: Pos;
    jobId: WorkflowString;
    name?: WorkflowString;
    /** The job's own, else the workflow's. */
    permissions: Permissions;
    /** The job's own, else the workflow's. */
    cacheMode?: WorkflowString;
    needs: WorkflowString[];
    if?: WorkflowString;
    runsOn?: RunsOn;
    environment?: Environment;
    concurrency?: Concurrency;
    outputs: Dictionary<WorkflowString>;
    env: Env;
    defaults?: Defaults;
    timeoutMinutes?: Computed<number>;
    continueOnError?: Computed<boolean>;
    strategy?: Strategy;
    container?: Container;
    services: Dictionary<Container>;
    /** In the order written; the members of a `parallel` group are listed in its place. */
    steps: Step[];
    /** The reusable workflow that the job calls, and what it passes. */
    uses?: WorkflowString;
    with: Dictionary<WorkflowString>;
    secrets?: Secrets;
    /** The version pattern of the custom image that the job makes. */
    snapshotVersion?: WorkflowString;
    contexts: readonly string[];
}
export interface Step {
    pos: Pos;
    /** Absent when the step says neither what to run nor what to use. */
    exec?: ExecRun | ExecAction | ExecControl;
    id?: WorkflowString;
    if?: WorkflowString;
    name?: WorkflowString;
    env: Env;
    continueOnError?: Computed<boolean>;
    timeoutMinutes?: Computed<number>;
    contexts: readonly string[];
}
export interface ExecRun {
    kind: 'run';
    /** Of the `run` key. */
    pos: Pos;
    run: WorkflowString;
    shell?: WorkflowString;
    workingDirectory?: WorkflowString;
}
export interface ExecAction {
    kind: 'action';
    /** Of the `uses` key. */
    pos: Pos;
    uses: WorkflowString;
    with: Dictionary<WorkflowString>;
    /** Set when one expression gives all the inputs. */
    withExpression?: WorkflowString;
    withArgs?: WorkflowString;
    withEntrypoint?: WorkflowString;
    /** Filled in by the linter when the action could be looked up. */
    metadata?: ActionMetadata;
}
/** Waits for, or cancels, steps that run in the background. */
export interface ExecControl {
    kind: 'control';
    pos: Pos;
    targets: WorkflowString[];
}
/** What a used action declares. */
export interface ActionMetadata {
    /** Its `runs.using`. */
    using?: string;
    /** Required, and without a default. */
    requiredInputs: string[];
    possibleInputs: string[];
    /** Name to message. */
    deprecatedInputs: Record<string, string>;
    /** Name to description. */
    outputs: Record<string, string>;
    versionTags: {
        name: string;
        commit: string;
    }[];
}
export interface Env {
    variables: Dictionary<WorkflowString>;
    /** Set when one expression gives all the variables. */
    expression?: WorkflowString;
    get(key: string): WorkflowString | undefined;
}
export interface RunsOn {
    pos: Pos;
    labels: WorkflowString[];
    group?: WorkflowString;
}
export interface Strategy {
    pos: Pos;
    matrix?: Matrix;
    /** After `exclude` and `include`. Absent when an expression decides them, or there are too many. */
    readonly combinations?: Dictionary<Node>[];
    failFast?: Computed<boolean>;
    maxParallel?: Computed<number>;
}
export interface Matrix {
    pos: Pos;
    /** Set when one expression gives the whole matrix. */
    expression?: WorkflowString;
    rows: Dictionary<Computed<Node[]>>;
    include: Computed<Dictionary<Node>>[];
    exclude: Computed<Dictionary<Node>>[];
}
export interface Environment {
    pos: Pos;
    name?: WorkflowString;
    url?: WorkflowString;
}
export interface Concurrency {
    pos: Pos;
    group?: WorkflowString;
    cancelInProgress?: Computed<boolean>;
}
export interface Defaults {
    pos: Pos;
    shell?: WorkflowString;
    workingDirectory?: WorkflowString;
}
export interface Container {
    pos: Pos;
    image?: WorkflowString;
    credentials?: ContainerCredentials;
    env: Env;
    ports: WorkflowString[];
    volumes: WorkflowString[];
    options?: WorkflowString;
}
export interface ContainerCredentials {
    pos: Pos;
    username?: WorkflowString;
    password?: WorkflowString;
}
export interface Secrets {
    pos: Pos;
    inherit: boolean;
    secrets: Dictionary<WorkflowString>;
}
/** An `action.yml`. */
export interface Action extends ParsedFile {
    kind: 'action';
    name?: WorkflowString;
    description?: WorkflowString;
    author?: WorkflowString;
    inputs: Dictionary<ActionInput>;
    outputs: Dictionary<ActionOutput>;
    runs: ActionRuns;
    branding?: {
        icon?: WorkflowString;
        color?: WorkflowString;
    };
}
export interface ActionInput {
    id: WorkflowString;
    description?: WorkflowString;
    required: boolean;
    default?: WorkflowString;
    deprecationMessage?: WorkflowString;
}
export interface ActionOutput {
    id: WorkflowString;
    description?: WorkflowString;
    value?: WorkflowString;
}
export interface ActionRuns {
    using?: WorkflowString;
    main?: WorkflowString;
    pre?: WorkflowString;
    post?: WorkflowString;
    preIf?: WorkflowString;
    postIf?: WorkflowString;
    image?: WorkflowString;
    entrypoint?: WorkflowString;
    preEntrypoint?: WorkflowString;
    postEntrypoint?: WorkflowString;
    args: WorkflowString[];
    env: Env;
    /** Of a composite action. */
    steps: Step[];
}
export {};
