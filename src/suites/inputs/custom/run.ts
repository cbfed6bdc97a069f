import { basename } from 'node:path';
import { unique } from '../../../core/collections.js';
import { messageOf, UsageError } from '../../../core/errors.js';
import { oneLine, printable, redactUrls, truncate } from '../../../core/text.js';
import { isBlank } from '../../../analysis/input-rules/check-value.js';
import { normalizeName } from '../../../analysis/input-rules/names.js';
import { requiredInputs } from '../../../analysis/input-rules/resolve.js';
import type { ActionFolder } from '../action-folder.js';
import { type InputFinding, type Judgement, missingInputs } from '../judge.js';
import { scrubber, secretsAmong } from '../secrets.js';
import type { Value } from '../values.js';
import type { Inputs, Validator } from './base-validator.js';
import { instantiate, loadValidator } from './load.js';
import { registered } from './registered.js';

const MAX_MESSAGE = 1000;
const MAX_ERRORS = 2000;

/** Runs the action's own validator in place of the conventions. Throws a `UsageError` if it is broken. */
export async function judgeByValidator(values: Value[], folder: ActionFolder): Promise<Judgement> {
  const { customValidator: file, spec, name } = folder;
  const scrub = scrubber(secretsAmong(values, spec));
  const safe = (said: unknown): string => oneLine(redactUrls(scrub(truncate(messageOf(said), MAX_MESSAGE))));
  const broken = (error: unknown): UsageError => {
    const place = file ? file.shown + lineIn(error, file.path) : `for ${name}`;
    return new UsageError(`The custom validator ${place} is broken: ${safe(error).replace(/\.$/, '')}.`);
  };

  return guarded(broken, async () => {
    const validator = file
      ? await loadValidator(file.path, folder)
      : instantiate(registered.get(normalizeName(name)), folder);
    const errors = await errorsOf(validator, values);
    const required = [...requiredInputs(spec), ...(validator.getRequiredInputs?.() ?? [])];
    const names = new Map(required.map((input) => [normalizeName(input), input]));
    const missing = missingInputs([...names.values()], values, spec);
    const said = new Set(missing.map(({ message }) => normalizeName(message)));
    const own = unique(errors.slice(0, MAX_ERRORS).map(messageOf))
      .filter((message) => !said.has(normalizeName(message)))
      .map((message): InputFinding => ({ rule: 'input-custom', severity: 'error', message: safe(message) }));
    const rules = Object.keys(validator.getValidationRules?.() ?? {}).length;
    return { findings: [...missing, ...own], rules, unchecked: [] };
  });
}

async function errorsOf(validator: Validator, values: Value[]): Promise<unknown[]> {
  // An exported object lives on from one set of values to the next.
  if (Array.isArray(validator.errors)) validator.errors.length = 0;
  const verdict: unknown = await validator.validateInputs(inputsOf(values));
  const errors: unknown = validator.errors ?? [];
  if (!Array.isArray(errors)) throw new Error('its `errors` must be a list of messages');
  if (typeof verdict !== 'boolean' && (verdict !== undefined || !validator.errors)) {
    throw new Error('validateInputs must return true or false');
  }
  const isUnexplained = verdict === false && errors.length === 0;
  return isUnexplained
    ? ['The custom validator rejected the inputs, and gave no reason.']
    : (errors as unknown[]);
}

/** Lists each input once, and finds it under any spelling. */
function inputsOf(values: Value[]): Inputs {
  const filledLast = values.toSorted((a, b) => Number(isBlank(b.text)) - Number(isBlank(a.text)));
  const byKey = new Map(filledLast.map(({ name, text }) => [normalizeName(name), text]));
  const find = (name: string | symbol): string | undefined => byKey.get(normalizeName(name.toString()));
  return new Proxy(Object.fromEntries(values.map(({ name, text }) => [name, text])), {
    get: (own, name) => (Reflect.get(own, name) as string | undefined) ?? find(name),
    has: (own, name) => name in own || find(name) !== undefined,
  });
}

/** Code that throws, never answers or ends the process must not look like a pass. */
async function guarded<Result>(
  broken: (error: unknown) => UsageError,
  run: () => Promise<Result>,
): Promise<Result> {
  let fail: (error: unknown) => void = () => {};
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const onIdle = (): void => fail(new Error('it waits for something that will never happen'));
  const onExit = (): void => {
    process.stderr.write(`${printable(broken('it ended the process').message)}\n`);
    process.exitCode = 2;
  };
  process.on('beforeExit', onIdle).on('exit', onExit).on('uncaughtException', fail);
  try {
    const result = await Promise.race([run(), failure]);
    // Node reports a promise that was rejected and never awaited only after this turn.
    await Promise.race([new Promise((done) => setImmediate(done)), failure]);
    return result;
  } catch (error) {
    throw broken(error);
  } finally {
    process.off('beforeExit', onIdle).off('exit', onExit).off('uncaughtException', fail);
  }
}

/** `:line`, if the error's stack passes through the file. */
function lineIn(error: unknown, path: string): string {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  return /^:\d+/.exec(stack.split(basename(path), 2)[1] ?? '')?.[0] ?? '';
}
