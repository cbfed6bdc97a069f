import { once } from '../../../core/collections.js';
import type { Arguments, Edge, OutsideCall } from '../../python-flow/call-graph.js';
import type { Context } from '../../python-flow/contexts.js';
import type { Flow } from '../../python-flow/flow.js';
import { allInputs, type Inputs } from '../../python-flow/folding.js';
import type { Program } from '../../python-flow/program.js';
import type { CallSite } from '../../python-flow/scopes.js';
import { EMPTY, union, type Value } from '../../python-flow/values.js';
import type { Destination } from '../destinations.js';
import { type Command, commandsOf, isNetworkCommand, pathsWrittenBy } from './commands.js';
import { destinationIn } from './marks.js';
import { targetsOf } from './sources.js';
import {
  type Effect,
  effectOf,
  type EffectKind,
  EFFECTS,
  isRequest,
  isSupposedRequest,
  RUNS_ONLY_IF,
  subjectOf,
} from './tables/effects.js';

/** A call with an effect on the world, as it is made under one chain of callers. The rules judge these. */
export interface Act {
  kind: EffectKind;
  /** Such as `os.system`. */
  name: string;
  site: CallSite;
  callers: Edge[];
  /** It is handed over, to be made later. */
  isDeferred: boolean;
  /** The address, path, command or code. */
  subject: Value;
  /** Those of a write leave out what is written. */
  inputs: Inputs;
  /** What a write puts in its file. Working it out is dear, and few files are read back. */
  content: () => Value;
  /** The unknown text that stands for what it returns. */
  result: string;
  commands: Command[];
  usesNetwork: boolean;
  destinations: Destination[];
}

const NETWORK = new Set<EffectKind>(['request', 'connect', 'exchange', 'lookup', 'retrieve']);
const PROCESS = new Set<EffectKind>(['shell', 'spawn', 'spawn-arguments']);
const SOURCES_ONLY = new Set<EffectKind>(['client', 'decode', 'environment', 'keychain']);

export function actsOf(call: OutsideCall, { flow }: Program, hostPaths: string[]): Act[] {
  const { site, names } = call;
  const effect = effectOf(names, site.node);
  if (!effect || SOURCES_ONLY.has(effect.kind)) return [];
  const { kind } = effect;
  // Which file is only read matters to one rule, and working it out is dear.
  const hasMode = call.keywords.length > 0 || call.args.length > (effect.subject[0] === 'self' ? 0 : 1);
  if (hostPaths.length === 0 && (kind === 'read' || kind === 'list' || (kind === 'open' && !hasMode)))
    return [];
  if (isSupposedRequest(effect) && !bearsOut(call, effect, flow)) return [];
  const name = (names.find((one) => EFFECTS.has(one)) ?? '').replace(/^builtins\.|\(\)|\[\d\]|\.\*$/g, '');
  if (RUNS_ONLY_IF.get(name)?.test(site.scope.module.text.slice(site.node.start, site.node.end)) === false)
    return [];
  const read = (given: Arguments, start?: Edge[]): Context<Inputs>[] =>
    flow.inContexts(
      site.scope,
      (frame) => flow.inputsOf(given, call.callee, site.scope, frame),
      allInputs,
      start,
    );
  const contentIndex = name === 'os.write' ? 1 : 0;
  const contexts = read(kind === 'write' ? { args: call.args.slice(0, contentIndex), keywords: [] } : call);
  return contexts.flatMap(({ result: inputs, callers }) => {
    const subject = subjectOf(effect, inputs);
    if (isSupposedRequest(effect) && !isRequest(site, subject)) return [];
    const commands = PROCESS.has(kind) ? commandsOf(effect, subject, inputs) : [];
    const fetching = commands.filter(isNetworkCommand);
    const destinations =
      NETWORK.has(kind) || kind === 'browse'
        ? targetsOf(effect, name, subject, inputs)
        : fetching.flatMap(destinationsOfCommand);
    const usesNetwork = NETWORK.has(kind) || fetching.length > 0;
    return {
      kind,
      name,
      site,
      callers,
      isDeferred: call.isDeferred,
      subject,
      inputs,
      content: once(() => union(read(call, callers).map(({ result }) => result.args[contentIndex] ?? EMPTY))),
      result: flow.holeFor(site.node),
      commands,
      usesNetwork,
      destinations,
    };
  });
}

/** Most supposed requests are none, and their address alone shows it. */
function bearsOut({ site, args, keywords }: OutsideCall, effect: Effect, flow: Flow): boolean {
  const position = Number(effect.subject[0]);
  const address = args.some(({ kind }) => kind === 'starred') ? undefined : args[position];
  if (!address) return args.length + keywords.length > 0 || isRequest(site, EMPTY);
  return flow.valuesOf(address, site.scope).some((subject) => isRequest(site, subject));
}

export function destinationsOfCommand({ program, words }: Command): Destination[] {
  const takesHost = /^(nc|ncat|netcat|telnet|nslookup|dig)$/.test(program);
  return words
    .slice(1)
    .flatMap((word) =>
      takesHost || word.includes('://')
        ? (destinationIn(word.replace(/^.*?(?=\b(https?|ftp):\/\/)/s, '').replace(/["')].*/s, '')) ?? [])
        : [],
    );
}

/** The paths that an act changes. */
export function writtenPaths(act: Act): readonly string[] {
  const { kind, name, subject, inputs, site, commands } = act;
  const { args, keywords } = inputs;
  if (commands.length > 0) return commands.flatMap(pathsWrittenBy);
  if (name === 'shutil.make_archive') return args[0]?.texts ?? [];
  if (kind === 'unpack')
    return (name.startsWith('shutil') ? (args[1] ?? keywords.get('extract_dir')) : subject)?.texts ?? [];
  if (kind === 'write' || kind === 'alter') return subject.texts;
  if (kind === 'pack') return inputs.receiver.texts;
  if (kind === 'copy' || kind === 'retrieve')
    return (args[1] ?? keywords.get('dst') ?? keywords.get('filename'))?.texts ?? [];
  if (kind !== 'open') return [];
  const isMethod = site.node.callee.kind === 'attribute' && subject !== args[0];
  const mode = keywords.get('mode') ?? args[isMethod ? 0 : 1];
  return mode?.texts.some((text) => /^[rbt]*[wax+]/.test(text)) ? subject.texts : [];
}
