import { basename } from 'node:path';
import variantModule from '@jitl/quickjs-singlefile-cjs-release-sync';
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSHandle,
  type QuickJSSyncVariant,
} from 'quickjs-emscripten-core';
import { isRecord } from '../../../core/collections.js';
import { decodeText } from '../../../files/decode.js';
import { readNamedFile } from '../../../files/folder.js';
import type { PluginHost, PluginRequest } from './host.js';
import { textOf } from './results.js';
import { TIME_LIMIT_MS, TOO_SLOW, withinTime } from './trusted.js';

const PAGES_IN_MB = 16;
const MEMORY_LIMIT_MB = 128;
const STACK_BYTES = 256 * 1024;
const MAX_SOURCE_BYTES = 5 * 1024 * 1024;
const OUT_OF_MEMORY = `it needed more than the limit of ${MEMORY_LIMIT_MB} MB of memory.`;

// `module` lets a CommonJS plugin load, and `console` one that was left with a line of debugging.
const PRELUDE = `
  globalThis.module = { exports: {} };
  globalThis.exports = module.exports;
  globalThis.console = { log() {}, info() {}, debug() {}, warn() {}, error() {} };`;
const CHOOSE_EXPORT = `globalThis.plugin =
  loaded?.default ?? (loaded?.detect ? loaded : (module.exports.default ?? module.exports));`;
const DESCRIBE = `{
  metadata: plugin.metadata, priority: plugin.priority, hints: plugin.hints,
  isComplete: typeof plugin.detect === 'function' && typeof plugin.extract === 'function' }`;

/**
 * Loads a plugin into a QuickJS of its own, which has no files, network, process or imports.
 * The instance is dropped whole afterwards, so its handles need no disposal.
 */
export async function load(file: string, { output, command }: PluginRequest): Promise<PluginHost> {
  const source = decodeText(await readNamedFile(file, 'the plugin', MAX_SOURCE_BYTES));
  // Only a cap on the WebAssembly memory holds, and it is ignored unless the variant is unwrapped.
  const wasmMemory = new WebAssembly.Memory({
    initial: 16 * PAGES_IN_MB,
    maximum: MEMORY_LIMIT_MB * PAGES_IN_MB,
  });
  const variant = ((variantModule as { default?: unknown }).default ?? variantModule) as QuickJSSyncVariant;
  const runtime = (await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory }))).newRuntime();
  const context = runtime.newContext();
  const deadline = Date.now() + TIME_LIMIT_MS;
  runtime.setMaxStackSize(STACK_BYTES);
  runtime.setInterruptHandler(() => Date.now() > deadline);

  const explain = (thrown: unknown): string => {
    if (Date.now() > deadline) return TOO_SLOW;
    const message = textOf(isRecord(thrown) ? thrown.message : thrown);
    if (message === undefined || message === 'out of memory') return OUT_OF_MEMORY;
    return /could not load module|'require' is not defined/.test(message)
      ? `${message}. A sandboxed plugin imports nothing: bundle it into one file, or give it \`trust: full\`.`
      : message;
  };
  const evaluate = (code: string, type: 'global' | 'module' = 'global'): QuickJSHandle =>
    withinTime(
      () => {
        const result = context.evalCode(code, basename(file), { type });
        if (result.error) throw new Error(explain(context.dump(result.error)));
        return result.value;
      },
      Math.max(0, deadline - Date.now()) + 200,
    );
  const valueOf = (expression: string): unknown =>
    JSON.parse(context.getString(evaluate(`String(JSON.stringify((${expression}) ?? null))`)));

  evaluate(PRELUDE);
  context.setProp(context.global, 'output', context.newString(output));
  context.setProp(context.global, 'loaded', evaluate(source, 'module'));
  evaluate(CHOOSE_EXPORT);
  return {
    describe: () => valueOf(DESCRIBE),
    call: (method) => valueOf(`plugin.${method}(output, ${JSON.stringify(command)})`),
  };
}
