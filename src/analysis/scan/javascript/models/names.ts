import { type Mark, MACHINE, type Site } from '../effects.js';
import type { Machine } from '../flow/machine.js';
import { make, refTo, text, UNKNOWN, type Value } from '../flow/values.js';
import { folderOfVariable } from '../paths.js';
import { COOKIES, marksOfVariable } from '../secrets.js';
import { NETWORK_MODULES } from './network-modules.js';

const MAX_NAME_PARTS = 4;
const GLOBAL_OBJECTS = new Set(['globalThis', 'global', 'window', 'self']);

// Only these are followed by name. All else is unknown, which is far cheaper.
const GLOBALS = new Set(
  `process require eval Function fetch XMLHttpRequest WebSocket EventSource Image navigator document localStorage Buffer atob
  btoa Boolean Number String Object Array Promise Reflect JSON URL Request Uint8Array TextDecoder setTimeout setInterval setImmediate
  queueMicrotask decodeURIComponent unescape encodeURIComponent encodeURI parseInt importScripts WebAssembly`.split(
    /\s+/,
  ),
);
const MODULES = new Set([
  ...'process child_process fs path os url util vm module zlib crypto buffer stream worker_threads keytar execa shelljs node-serialize'.split(
    ' ',
  ),
  ...NETWORK_MODULES,
]);
const SAME_AS = new Map([
  ['fs-extra', 'fs'],
  ['graceful-fs', 'fs'],
  ['original-fs', 'fs'],
  ['cross-spawn', 'child_process.spawn'],
  ['child_process.spawn.sync', 'child_process.spawnSync'],
  ['child_process.spawn.spawn', 'child_process.spawn'],
  ['follow-redirects.http', 'http'],
  ['follow-redirects.https', 'https'],
  ['buffer.Buffer', 'Buffer'],
  ['url.URL', 'URL'],
  ['Function.constructor', 'Function'],
  ['module.constructor', 'module'],
  ['module.Module', 'module'],
  ['module.require', 'require'],
  ['module._load', 'require'],
  ['process.mainModule', 'module'],
  ['require.main', 'module'],
  ['process.getBuiltinModule', 'require'],
]);
const KNOWN_VALUES = new Map<string, Value>([
  ['process.execPath', text('node')],
  ['process.argv.0', text('node')],
  ['path.sep', text('/')],
  ['document.cookie', make({ marks: [COOKIES] })],
]);

export function globalNamed(name: string): Value {
  if (GLOBAL_OBJECTS.has(name)) return refTo('globalThis');
  return GLOBALS.has(name) ? refTo(name) : UNKNOWN;
}

export function moduleNamed(specifier: string): Value {
  const name = specifier.replace(/^node:|\/(promises|posix|win32)$/g, '');
  return SAME_AS.has(name) || MODULES.has(name) ? refTo(SAME_AS.get(name) ?? name) : UNKNOWN;
}

export function memberOfName(machine: Machine, owner: string, name: string): Value {
  if (owner === 'globalThis') return machine.globals.find(name)?.value ?? globalNamed(name);
  if (owner === 'process.env') return variable(name);
  if (/^(default|promises|posix|win32)$/.test(name)) return refTo(owner);
  const full = `${owner}.${name}`;
  if (full.split('.').length > MAX_NAME_PARTS) return UNKNOWN;
  return KNOWN_VALUES.get(full) ?? refTo(SAME_AS.get(full) ?? full);
}

/** The value of an environment variable. */
export function variable(name: string): Value {
  const folder = folderOfVariable(name);
  if (folder) return text(folder);
  if (/^(comspec|shell)$/i.test(name)) return text('sh');
  const marks: Mark[] = name === 'PWD' ? [MACHINE] : marksOfVariable(name);
  return marks.length > 0 ? make({ marks }) : UNKNOWN;
}

export function writeToName(machine: Machine, owner: string, name: string, value: Value, site: Site): void {
  if (owner === 'element' && name === 'src')
    machine.callValue(refTo('element.src='), { args: [value], site });
  // A polyfill must not hide the real thing.
  if (owner !== 'globalThis' || GLOBALS.has(name)) return;
  const cell = machine.globals.find(name);
  if (cell) cell.write(value, machine.stretch);
  else machine.globals.declare(name, value, machine.stretch);
}
