import type { Dictionary } from './dictionary.js';
import type { WorkflowString } from './strings.js';
export interface PlainEvent {
    id: WorkflowString;
    types: WorkflowString[];
}
/** A filter that is not written is absent. */
export interface BranchesFilterEvent extends PlainEvent {
    branches?: WorkflowString[];
    branchesIgnore?: WorkflowString[];
}
export interface PathsBranchesFilterEvent extends BranchesFilterEvent {
    paths?: WorkflowString[];
    pathsIgnore?: WorkflowString[];
}
export interface TagsPathsBranchesFilterEvent extends PathsBranchesFilterEvent {
    tags?: WorkflowString[];
    tagsIgnore?: WorkflowString[];
}
export interface ScheduleEvent extends PlainEvent {
    cron: WorkflowString[];
    timezones: WorkflowString[];
}
export interface ImageVersionEvent extends PlainEvent {
    names: WorkflowString[];
    versions: WorkflowString[];
}
export interface WorkflowRunEvent extends BranchesFilterEvent {
    workflows: WorkflowString[];
}
export interface WorkflowDispatchEvent extends PlainEvent {
    inputs: Dictionary<WorkflowInput>;
}
export interface WorkflowCallEvent extends PlainEvent {
    inputs: Dictionary<WorkflowInput>;
    outputs: Dictionary<WorkflowOutput>;
    /** Absent when the section is not written: callers may then pass any with `secrets: inherit`. */
    secrets?: Dictionary<WorkflowSecret>;
}
export type InputType = 'boolean' | 'number' | 'string' | 'choice' | 'environment';
export interface WorkflowInput {
    id: WorkflowString;
    description?: WorkflowString;
    default?: WorkflowString;
    required: boolean;
    /** Absent when it is left out or is not a type. */
    type?: InputType;
    options?: WorkflowString[];
}
export interface WorkflowOutput {
    id: WorkflowString;
    value?: WorkflowString;
    description?: WorkflowString;
}
export interface WorkflowSecret {
    id: WorkflowString;
    description?: WorkflowString;
    required: boolean;
}
interface EventsByName {
    push: TagsPathsBranchesFilterEvent;
    pull_request: PathsBranchesFilterEvent;
    pull_request_target: PathsBranchesFilterEvent;
    merge_group: BranchesFilterEvent;
    image_version: ImageVersionEvent;
    schedule: ScheduleEvent;
    workflow_run: WorkflowRunEvent;
    workflow_dispatch: WorkflowDispatchEvent;
    workflow_call: WorkflowCallEvent;
}
export type WorkflowEvent = PlainEvent | EventsByName[keyof EventsByName];
type EventNamed<Name> = Name extends keyof EventsByName ? EventsByName[Name] : PlainEvent;
/** The workflow's trigger of that name, typed by it. */
export declare function findEvent<Name extends string>(workflow: {
    on: WorkflowEvent[];
}, name: Name): EventNamed<Name> | undefined;
export {};
