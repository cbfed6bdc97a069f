export type { Action, ActionInput, ActionMetadata, ActionOutput, ActionRuns, BranchesFilterEvent, Concurrency, Container, ContainerCredentials, Defaults, Dictionary, Env, Environment, ExecAction, ExecControl, ExecRun, Expression, ExpressionPart, Job, Matrix, PathsBranchesFilterEvent, Permissions, Pos, RunsOn, ScheduleEvent, Secrets, Step, Strategy, TagsPathsBranchesFilterEvent, Workflow, WorkflowCallEvent, WorkflowDispatchEvent, WorkflowEvent, WorkflowInput, WorkflowRunEvent, WorkflowString, } from '../../syntax/workflow/index.js';
export { findEvent } from '../../syntax/workflow/events.js';
export type { ActionFile, CustomRule } from './model.js';
export { parseText } from './parse.js';
export type { Problem } from './problem.js';
export { parseDir, parseFile, validateRepository, type ValidationError, Validator, type ValidatorOptions, } from './validator.js';
