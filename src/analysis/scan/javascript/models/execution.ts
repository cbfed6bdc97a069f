import type { Site } from '../effects.js';
import type { Call, Machine } from '../flow/machine.js';
import { member } from '../flow/members.js';
import { runInline } from '../flow/modules.js';
import {
  channelsOf,
  derived,
  elementOf,
  isCallable,
  join,
  listOf,
  make,
  marksIn,
  refTo,
  text,
  thingsOf,
  UNKNOWN,
  type Value,
  wholeTexts,
} from '../flow/values.js';
import { programName } from '../paths.js';
import { INTERPRETER, runProgram } from '../shell/programs.js';
import { runCommandLine } from '../shell/run.js';
import { callBack, type Model, type Models } from './model.js';
import { request } from './network.js';

/** Code shorter than this cannot both load a module and use it. */
const MIN_INLINE_CODE = 20;

/** A string is run as JavaScript. One that is known is read as well. */
export function execute(machine: Machine, code: Value, by: string, site: Site): Value {
  machine.emit(site, { kind: 'execute', by, code: marksIn(code) });
  const [source = '', other] = wholeTexts(code);
  if (source === '') machine.ledger.dynamic.add(site.file.path);
  // Bundlers write these two to reach what their own code shadows.
  if (!/^(require|return this;?)$/.test(source))
    machine.emit(site, { kind: 'uses', power: 'evaluation' }, false);
  if (source === 'require') return refTo('require');
  if (/^return this;?$/.test(source)) return refTo({ kind: 'native', call: () => refTo('globalThis') });
  if (other === undefined && source.length >= MIN_INLINE_CODE) runInline(machine, source, site);
  return UNKNOWN;
}

function finish(machine: Machine, call: Call, program: Value, output: Value): Value {
  machine.emit(call.site, { kind: 'uses', power: 'shell' }, false);
  const isShell = program.texts.some((name) => INTERPRETER.test(programName(name)));
  const streams = call.args.map((arg) =>
    elementOf(member(machine, make({ refs: thingsOf(arg) }), 'stdio', call.site)),
  );
  if (isShell && streams.flatMap(channelsOf).some(({ kind }) => kind === 'connection'))
    machine.emit(call.site, { kind: 'remote-shell' });
  callBack(machine, call, [UNKNOWN, output, output]);
  return join(refTo({ kind: 'process', isShell }), derived(output));
}

const exec: Model = (machine, call) => {
  const [command = UNKNOWN] = call.args;
  const bare = make({ texts: command.texts.filter((line) => !/\s[^-]/.test(line)) });
  return finish(machine, call, bare, runCommandLine(machine, command, call.site));
};

const spawn: Model = (machine, call, name) => {
  const [first = UNKNOWN, second = UNKNOWN] = call.args;
  const list = isCallable(second)
    ? []
    : (listOf(second) ??
      (thingsOf(second).some(({ props }) => props) || second === UNKNOWN ? [] : [elementOf(second)]));
  const words = /fork$|execaNode$/.test(name) ? [text('node'), first, ...list] : [first, ...list];
  // With `shell: true` the program may be a whole command line.
  const isLine = list.length === 0 && first.texts.some((line) => /^[\w./-]+ /.test(line));
  const output = isLine
    ? runCommandLine(machine, first, call.site)
    : runProgram(machine, words, UNKNOWN, call.site);
  const readsInput = list.every(
    ({ texts }) => texts.length > 0 && texts.every((word) => /^-[^cep]*$/.test(word)),
  );
  return finish(machine, call, readsInput ? (words[0] ?? UNKNOWN) : UNKNOWN, output);
};

export const EXECUTION: Models = [
  [
    /^(eval|vm\.(runIn\w+|Script|compileFunction|SourceTextModule)|node-serialize\.unserialize)$/,
    (machine, { args, site }, name) => execute(machine, args[0] ?? UNKNOWN, `\`${name}\``, site),
  ],
  [/^Function$/, (machine, { args, site }) => execute(machine, args.at(-1) ?? UNKNOWN, '`Function`', site)],
  [
    /^module\.(prototype\.)?_compile$/,
    (machine, { args, site }) => execute(machine, args[0] ?? UNKNOWN, 'the module loader', site),
  ],
  [/^(child_process\.exec(Sync)?|shelljs\.exec|execa\.(\$|(execaC|c)ommand(Sync)?))$/, exec],
  [/^(child_process\.(spawn|execFile|fork)(Sync)?|execa(\.(sync|execa(Sync|Node)?))?)$/, spawn],
  [
    /^worker_threads\.Worker$/,
    (machine, { args: [script = UNKNOWN, options = UNKNOWN], site }) =>
      thingsOf(options).some(({ props }) => props?.has('eval'))
        ? execute(machine, script, 'a worker', site)
        : runProgram(machine, [text('node'), script], UNKNOWN, site),
  ],
  [
    /^importScripts$/,
    (machine, call) =>
      call.args[0]?.texts.some((address) => /^https?:/.test(address))
        ? execute(machine, request(machine, call), '`importScripts`', call.site)
        : UNKNOWN,
  ],
];
