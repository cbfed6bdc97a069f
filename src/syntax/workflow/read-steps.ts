import type { Step } from './ast.js';
import { type Place, PLACES } from './places.js';
import { readVariables } from './read-settings.js';
import { type Field, type Fields, isNull, quote, type Reader, suggestName } from './reader.js';

const COMMON = ['id', 'if', 'name', 'env', 'continue-on-error'] as const;
const JOB_ONLY = ['timeout-minutes', 'background'] as const;
const CONTROLS = ['wait', 'wait-all', 'cancel'] as const;
const NOT_IN_PARALLEL: readonly string[] = [...CONTROLS, 'background', 'parallel'];
const OWN_KEYS = { run: ['run', 'shell', 'working-directory'], uses: ['uses', 'with'] } as const;

type StepKey = (
  typeof COMMON | typeof JOB_ONLY | typeof CONTROLS | (typeof OWN_KEYS)['run' | 'uses']
)[number];
type Owner = 'job' | 'action';

/** The steps of a job or of a composite action. */
export function readSteps(reader: Reader, field: Field | undefined, owner: Owner): Step[] {
  const steps = readList(reader, field, owner, false);
  checkTargets(reader, steps);
  return steps;
}

function readList(reader: Reader, field: Field | undefined, owner: Owner, isParallel: boolean): Step[] {
  return reader.items(field).flatMap((item) => {
    const written = item.value.kind === 'mapping' ? item.value.entries.map(({ key }) => key) : [];
    const keys = written.map(({ string }) => string);
    for (const key of isParallel ? written.filter(({ string }) => NOT_IN_PARALLEL.includes(string)) : [])
      reader.report('unknown-key', key.pos, `\`${key.string}\` cannot stand inside \`parallel\``, {
        remedy: 'The steps of a group run in the background, and are waited for at its end.',
      });
    if (owner === 'job' && keys.includes('parallel'))
      return readList(reader, reader.fields(item, 'a parallel group', ['parallel']).parallel, owner, true);
    return reader.owning('step', () => readStep(reader, item, keys, owner));
  });
}

/** `wait` and `cancel` name steps above them. */
function checkTargets(reader: Reader, steps: Step[]): void {
  const earlier = new Set<string>();
  for (const { id, exec } of steps) {
    for (const target of exec?.kind === 'control' ? exec.targets : []) {
      if (earlier.has(target.string.toLowerCase())) continue;
      reader.report('value-type', target.pos, `no earlier step has the id ${quote(target)}`, {
        remedy: suggestName(target.string, [...earlier]),
      });
    }
    if (id) earlier.add(id.string.toLowerCase());
  }
}

function readStep(reader: Reader, item: Field, keys: string[], owner: Owner): Step {
  const [place, ifPlace] =
    owner === 'job' ? [PLACES.step, PLACES.stepIf] : [PLACES.compositeStep, PLACES.compositeIf];
  const fields = reader.fields(item, ...shapeOf(keys, owner));
  const { pos } = item.value;
  if (fields.run && fields.uses) {
    const extra = fields.run.key.pos.idx < fields.uses.key.pos.idx ? 'run' : 'uses';
    reader.report('missing-key', fields[extra]?.key.pos ?? pos, 'a step takes `uses` or `run`, not both', {
      remedy: 'Split it into two steps.',
    });
    delete fields[extra];
  }
  if (keys.length > 0 && !fields.run && !fields.uses && !CONTROLS.some((key) => fields[key])) {
    reader.report('missing-key', pos, 'a step needs `uses` or `run`', {
      remedy: 'Add `uses` to run an action, or `run` to run a command.',
    });
  }
  if (owner === 'action' && fields.run && !fields.shell) {
    reader.report('missing-key', pos, 'a `run` step of a composite action needs `shell`', {
      remedy: 'Add `shell`, such as `shell: bash`.',
    });
  }
  reader.boolean(fields.background);
  const all = fields['wait-all'];
  if (all && !isNull(all.value) && reader.boolean(all) === false) reader.mismatch(all, '`true` or no value');
  return {
    pos,
    exec: readExec(reader, fields, place, owner),
    id: reader.string(fields.id),
    if: reader.string(fields.if, ifPlace, 'condition'),
    name: reader.text(fields.name, place),
    env: readVariables(reader, fields.env, place),
    continueOnError: reader.boolean(fields['continue-on-error'], place),
    timeoutMinutes: reader.positiveNumber(fields['timeout-minutes'], place),
    contexts: place.contexts,
  };
}

/** What to call a step with these keys, and which keys it may have. The last of `run` and `uses` decides. */
function shapeOf(keys: string[], owner: Owner): [string, readonly StepKey[]] {
  const common = owner === 'job' ? [...COMMON, ...JOB_ONLY] : COMMON;
  const kind = keys.findLast((key) => key === 'run' || key === 'uses');
  if (kind) return [`a step with \`${kind}\``, [...common, 'run', 'uses', ...OWN_KEYS[kind].slice(1)]];
  const control = CONTROLS.find((key) => owner === 'job' && keys.includes(key));
  if (control) return [`a step with \`${control}\``, ['id', 'name', 'continue-on-error', control]];
  return ['a step', [...common, ...OWN_KEYS.run, ...OWN_KEYS.uses]];
}

function readExec(reader: Reader, fields: Fields<StepKey>, place: Place, owner: Owner): Step['exec'] {
  if (fields.run) {
    const run = reader.string(fields.run, place);
    const shell = reader.string(fields.shell, owner === 'job' ? PLACES.none : place);
    const workingDirectory = reader.string(fields['working-directory'], place);
    return run && { kind: 'run', pos: fields.run.key.pos, run, shell, workingDirectory };
  }
  if (fields.uses) {
    const uses = reader.string(fields.uses);
    const inputs = readVariables(reader, fields.with, place);
    return (
      uses && {
        kind: 'action',
        pos: fields.uses.key.pos,
        uses,
        with: inputs.variables,
        withExpression: inputs.expression,
        withArgs: inputs.get('args'),
        withEntrypoint: inputs.get('entrypoint'),
      }
    );
  }
  const control = fields.wait ?? fields.cancel ?? fields['wait-all'];
  return (
    control && {
      kind: 'control',
      pos: control.key.pos,
      targets: reader.strings(fields.wait ?? fields.cancel),
    }
  );
}
