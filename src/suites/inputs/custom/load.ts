import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { isRecord, once } from '../../../core/collections.js';
import { decode } from '../../../files/decode.js';
import type { ActionFolder } from '../action-folder.js';
import * as api from './api.js';
import type { Validator } from './base-validator.js';

const API_KEY = 'prevet.inputs';
const MAY_IMPORT_PREVET = /['"](?:prevet['"]|\.\.?\/)/;

const moduleUrl = (source: string): string => `data:text/javascript,${encodeURIComponent(source)}`;

/** A runner installs no packages, so where "prevet" cannot be found, the running copy stands in for it. */
const providePrevet = once(() => {
  Reflect.set(globalThis, Symbol.for(API_KEY), api);
  const standIn = `export const { ${Object.keys(api).join(', ')} } = globalThis[Symbol.for('${API_KEY}')];`;
  register(
    moduleUrl(`export async function resolve(name, context, next) {
      try {
        return await next(name, context);
      } catch (error) {
        if (name === 'prevet') return { url: ${JSON.stringify(moduleUrl(standIn))}, shortCircuit: true };
        throw error;
      }
    }`),
  );
});

/** The module may export a class, an object, or a function that makes either from prevet's API. */
export async function loadValidator(path: string, folder: ActionFolder): Promise<Validator> {
  const { text, encoding } = decode(await readFile(path));
  if (/^utf-(?:16|32)/.test(encoding)) throw new Error(`it is saved as ${encoding}, and Node.js reads UTF-8`);
  if (/\brequire\(\s*['"]prevet['"]/.test(text)) {
    throw new Error('prevet cannot be required. Import it, or export a function, which is given its API');
  }
  try {
    if (MAY_IMPORT_PREVET.test(text)) providePrevet();
  } catch {
    // A host that resolves modules itself, such as Jest, may refuse the hook. It finds the installed package.
  }
  let exported = unwrap(await importFile(path));
  if (typeof exported === 'function' && !isClass(exported)) {
    exported = await (exported as (given: typeof api) => unknown)(api);
  }
  return instantiate(exported, folder);
}

async function importFile(path: string): Promise<unknown> {
  try {
    return await import(/* webpackIgnore: true */ pathToFileURL(path).href);
  } catch (error) {
    // A syntax error in an ES module comes with no line. Node's own check prints one.
    if (error instanceof SyntaxError) {
      error.stack =
        spawnSync(process.execPath, ['--check', path], { encoding: 'utf8' }).stderr || error.stack;
    }
    throw error;
  }
}

export function instantiate(exported: unknown, { name, spec }: ActionFolder): Validator {
  const made: unknown = typeof exported === 'function' ? Reflect.construct(exported, [name, spec]) : exported;
  if (!isRecord(made) || typeof made.validateInputs !== 'function') {
    throw new Error('it must export, as default or as CustomValidator, a class with a validateInputs method');
  }
  const validator = made as unknown as Validator;
  // A subclass's constructor need not pass the spec on, and may have loaded rules of its own.
  if (validator.spec) validator.spec = { ...spec, ...validator.spec };
  if (made.actionType === '') made.actionType = name;
  return validator;
}

// CommonJS adds a level of `default`, and a compiler may add another.
function unwrap(exported: unknown): unknown {
  if (!isRecord(exported) || 'validateInputs' in exported) return exported;
  return unwrap(exported.CustomValidator ?? exported.default);
}

function isClass(value: object): boolean {
  const prototype: unknown = Reflect.get(value, 'prototype');
  return (
    (isRecord(prototype) && 'validateInputs' in prototype) ||
    /^class\b/.test(Function.prototype.toString.call(value))
  );
}
