import { getOrCreate, once } from '../../../core/collections.js';
import {
  Dictionary,
  findEvent,
  type Job,
  type Node,
  type Site,
  type Step,
  type Workflow,
  type WorkflowInput,
} from '../../../syntax/workflow/index.js';
import { PLACES } from '../../../syntax/workflow/places.js';
import { quote } from '../../../syntax/workflow/reader.js';
import type { Facts } from '../model.js';
import { actionName } from '../walk.js';
import { Inference, type Scope } from './infer.js';
import { BUILT_IN_SECRETS, GITHUB_PROPERTIES, JOB, RUNNER, STRATEGY } from './fixed-contexts.js';
import {
  ANY,
  BOOL,
  merge,
  mergeProperties,
  NUMBER,
  objectOf,
  type ObjectType,
  OPEN_OBJECT,
  propertiesOf,
  type Property,
  STRING,
  STRING_MAP,
  stringsNamed,
  type Type,
} from './types.js';

const FIXED: Record<string, Type> = { env: STRING_MAP, runner: RUNNER, job: JOB, strategy: STRATEGY };
const GITHUB = objectOf([...GITHUB_PROPERTIES, ['event', OPEN_OBJECT]]);
const INPUT_TYPES: Record<string, Type> = { boolean: BOOL, number: NUMBER };
const SCALAR_TYPES = { string: STRING, number: NUMBER, boolean: BOOL, null: ANY };

/** Actions whose purpose is to set outputs that they cannot declare. */
const FREE_OUTPUTS = new Set([
  'actions/github-script',
  'dorny/paths-filter',
  'tj-actions/changed-files',
  'google-github-actions/get-secretmanager-secrets',
  'googleapis/release-please-action',
  'hashicorp/vault-action',
  'aws-actions/amazon-ecr-login',
]);

/** The contexts of one file, as they are at each of its expressions. */
export class Scopes {
  readonly #workflow?: Workflow;
  readonly #matrices = new Map<Job, Type>();
  readonly #needs = new Map<Job, Type>();
  readonly #outputs = new Map<Job, Type>();
  readonly #stepLists = new Map<Step[], { order: Map<Step, number>; byId: Map<string, Step> }>();
  readonly #stepTypes = new Map<Step, Type>();
  readonly #fileWide = new Map<string, Type>();
  readonly #callInputs = once(
    () => (this.#workflow && findEvent(this.#workflow, 'workflow_call')?.inputs.values()) ?? [],
  );

  constructor(private readonly facts: Facts) {
    this.#workflow = facts.file.kind === 'workflow' ? facts.file : undefined;
  }

  at(site: Pick<Site, 'job' | 'step'> & Partial<Site>): Scope {
    const { job } = site;
    return (context) => {
      if (context === 'steps') return this.#steps(site);
      if (context === 'matrix')
        return job ? getOrCreate(this.#matrices, job, () => this.#matrix(job)) : OPEN_OBJECT;
      if (context === 'needs' && job) return getOrCreate(this.#needs, job, () => this.#needsOf(job));
      const own =
        context === 'inputs' && !job
          ? this.#callInputs().findIndex((input) => input.default === site.text)
          : -1;
      // A default sees only the inputs above it.
      if (own >= 0 && site.text) return this.#inputs(this.#callInputs().slice(0, own));
      return FIXED[context] ?? getOrCreate(this.#fileWide, context, () => this.#ofFile(context));
    };
  }

  #ofFile(context: string): Type {
    const { file, variables } = this.facts;
    if (context === 'vars')
      return variables ? { ...objectOf(stringsNamed(variables)), holds: 'variables' } : STRING_MAP;
    if (file.kind === 'action')
      return context === 'inputs' ? objectOf(stringsNamed(file.inputs.keys())) : GITHUB;
    if (context === 'inputs') return this.#inputs(this.#callInputs());
    if (context === 'jobs') return objectOf(file.jobs.values().map((job) => this.#resultOf(job)));
    if (context === 'secrets') {
      // Under any other trigger, the workflow sees the repository's secrets.
      const declared =
        file.on.length === 1 && !this.facts.inheritsSecrets && findEvent(file, 'workflow_call')?.secrets;
      return declared
        ? { ...objectOf(stringsNamed([...declared.keys(), ...BUILT_IN_SECRETS])), holds: 'secrets' }
        : STRING_MAP;
    }
    const dispatch = findEvent(file, 'workflow_dispatch');
    // A called workflow sees its caller's event.
    if (!dispatch || findEvent(file, 'workflow_call')) return GITHUB;
    const event = objectOf({ inputs: objectOf(stringsNamed(dispatch.inputs.keys())) }, ANY);
    return objectOf([...GITHUB_PROPERTIES, ['event', event]]);
  }

  #inputs(ofCall: WorkflowInput[]): Type {
    const ofDispatch =
      (this.#workflow && findEvent(this.#workflow, 'workflow_dispatch')?.inputs.values()) ?? [];
    const typed = ({ id, type }: WorkflowInput): Property => [
      id.string,
      type ? (INPUT_TYPES[type] ?? STRING) : ANY,
    ];
    return objectOf(mergeProperties([...ofCall, ...ofDispatch].map(typed)));
  }

  #needsOf(job: Job): Type {
    const jobs = this.#workflow?.jobs;
    const needed = job.needs.map(({ string }): Property => {
      const other = jobs?.get(string);
      return other ? this.#resultOf(other) : [string, ANY];
    });
    return {
      ...objectOf(needed),
      explain: (name) => (jobs?.has(name) ? `Add ${quote(name)} to this job's \`needs\`.` : undefined),
    };
  }

  #resultOf(job: Job): Property {
    const type = getOrCreate(this.#outputs, job, () => {
      const callee = job.uses && this.facts.used.get(job.uses.string)?.workflow;
      const declared = job.uses ? callee && findEvent(callee, 'workflow_call')?.outputs : job.outputs;
      return objectOf({
        result: STRING,
        outputs: declared ? objectOf(stringsNamed(declared.keys())) : STRING_MAP,
      });
    });
    return [job.jobId.string, type];
  }

  #steps({ job, step }: Pick<Site, 'job' | 'step'>): ObjectType {
    const { file } = this.facts;
    const steps = job?.steps ?? (file.kind === 'action' ? file.runs.steps : []);
    const { order, byId } = getOrCreate(this.#stepLists, steps, () => ({
      order: new Map(steps.map((each, index) => [each, index])),
      byId: new Map(
        steps
          .toReversed()
          .flatMap((each) => (each.id ? [[each.id.string.toLowerCase(), each] as const] : [])),
      ),
    }));
    const end = (step && order.get(step)) ?? steps.length;
    return {
      kind: 'object',
      each: objectOf({ conclusion: STRING, outcome: STRING, outputs: STRING_MAP }),
      names: () => steps.slice(0, end).flatMap(({ id }) => id?.string ?? []),
      get: (name) => {
        const found = byId.get(name);
        return found && (order.get(found) ?? end) < end
          ? getOrCreate(this.#stepTypes, found, () => this.#stepType(found))
          : undefined;
      },
      explain: (name) => (byId.has(name) ? 'That step has not run yet. Move this one below it.' : undefined),
    };
  }

  #stepType({ exec }: Step): Type {
    const metadata = exec?.kind === 'action' ? this.facts.used.get(exec.uses.string)?.metadata : undefined;
    const name = exec?.kind === 'action' ? actionName(exec.uses) : '';
    const declared = Object.keys(metadata?.outputs ?? {});
    // Code may set outputs that it does not declare, so an empty list from a third party proves nothing.
    const isKnown =
      metadata &&
      !FREE_OUTPUTS.has(name) &&
      (declared.length > 0 || metadata.using === 'composite' || /^$|^actions\//.test(name));
    return objectOf({
      conclusion: STRING,
      outcome: STRING,
      outputs: isKnown ? objectOf(stringsNamed(declared)) : STRING_MAP,
    });
  }

  #matrix(job: Job): Type {
    const matrix = job.strategy?.matrix;
    if (!matrix) return { ...objectOf({}), explain: () => 'This job has no `strategy.matrix`.' };
    const typeOf = (node: Node): Type => {
      if (node.kind === 'broken') return ANY;
      if (node.kind === 'sequence') return { kind: 'array', item: merge(node.items.map(typeOf)) };
      if (node.kind === 'mapping')
        return objectOf(node.entries.map(({ key, value }) => [key.string, typeOf(value)] as const));
      const expression = node.soleExpression;
      return expression
        ? new Inference(node, expression, PLACES.strategy, this.at({ job })).type
        : SCALAR_TYPES[node.type];
    };
    const itemOf = (type: Type): Type => (type.kind === 'array' ? type.item : ANY);
    if (matrix.expression) return OPEN_OBJECT;
    const rows = matrix.rows.entries.map(({ key, value }): Property => [
      key.string,
      Array.isArray(value) ? merge(value.map(typeOf)) : itemOf(typeOf(value)),
    ]);
    const extras = matrix.include.map((extra) =>
      extra instanceof Dictionary
        ? typeOf({ kind: 'mapping', pos: matrix.pos, entries: [...extra.entries] })
        : ANY,
    );
    const included = extras.flatMap((extra) => (extra.kind === 'object' ? propertiesOf(extra) : []));
    return objectOf(mergeProperties([...rows, ...included]), extras.includes(ANY) ? ANY : undefined);
  }
}
