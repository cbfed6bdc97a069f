import { posix } from 'node:path';
import { isRecord } from '../../../../core/collections.js';
import { destinationsIn } from '../../destinations.js';
import type { Site } from '../effects.js';
import type { Machine } from '../flow/machine.js';
import { loadFile, runInline } from '../flow/modules.js';
import {
  concatAll,
  derived,
  HOLE,
  join,
  joinAll,
  make,
  mapTexts,
  marked,
  marksIn,
  text,
  wholeTexts,
  UNKNOWN,
  type Value,
} from '../flow/values.js';
import { decoded, fromEncoding, hiddenBy } from '../models/decoders.js';
import { contentOf, writeFile } from '../models/files.js';
import { variable } from '../models/names.js';
import { destinationOfText } from '../models/network.js';
import { inRelease, programName, tidy } from '../paths.js';
import { marksOfCommand } from '../secrets.js';
import { runCommandLine, runShellFile } from './run.js';

const SHELL = /^((ba|z|da|k|a)?sh|cmd|powershell|pwsh|eval|iex|invoke-expression|source|\.)$/;
const NODE = /^(node|nodejs|bun|deno|tsx|ts-node)$/;
export const INTERPRETER =
  /^((ba|z|da|k|a)?sh|cmd|powershell|pwsh|node|python[\d.]*|perl|ruby|php|osascript)$/;
const WRAPPER =
  /^(sudo|nohup|env|cross-env|exec|command|time|timeout|nice|setsid|start|call|xargs|shx|busybox)$/;
const FETCHER = /^(curl|wget|iwr|irm|invoke-webrequest|invoke-restmethod|certutil|bitsadmin|mshta)$/;
const PROBE = /^(nslookup|dig|host|ping|nc|ncat|netcat|socat|telnet|ssh|scp|ftp|tftp)$/;
const MAX_VARIANTS = 4;

interface Invocation {
  machine: Machine;
  program: string;
  args: Value[];
  /** The first reading of each argument. */
  words: string[];
  input: Value;
  site: Site;
}

/** A program is started with these words. Gives its output. */
export function runProgram(
  machine: Machine,
  [first = UNKNOWN, ...args]: Value[],
  input: Value,
  site: Site,
): Value {
  if (
    first.marks.length > 0 &&
    first.texts.every((path) => path === HOLE || first.marks.some(({ kind }) => kind === 'hidden'))
  )
    machine.emit(site, { kind: 'execute', by: 'a new process', code: first.marks });
  const words = args.map(({ texts }) => texts[0] ?? HOLE);
  // A list that holds a program and its options alike may offer an option as the program.
  const named = first.texts.filter((path) => !path.startsWith('-'));
  const paths = named.length > 0 ? named.slice(0, MAX_VARIANTS) : [HOLE];
  return joinAll(
    paths.map((path) => dispatch(path, { machine, program: programName(path), args, words, input, site })),
  );
}

function dispatch(path: string, call: Invocation): Value {
  const { machine, program, args, words, input, site } = call;
  const inner = words.findIndex((word) => !/^(-|\/[a-z]+$|\w+=|\d+$|$)/i.test(word));
  if (WRAPPER.test(program) && inner >= 0 && words[0] !== '-v')
    return runProgram(machine, args.slice(inner), input, site);
  if (FETCHER.test(program)) return fetchWith(call);
  if (PROBE.test(program)) return probeWith(call);
  if (
    /^(npm|pnpm|yarn|npx|pnpx|bunx|pip3?)$/.test(program) ||
    (program === 'bun' && /^(add|i|install|x)$/.test(words[0] ?? ''))
  )
    return managePackages(call);
  if (SHELL.test(program) || NODE.test(program) || INTERPRETER.test(program)) return interpret(call);
  if (/[/\\]|\.(sh|bat|ps1)$/.test(path) && runOwnFile(machine, path, undefined, site)) return UNKNOWN;
  machine.emit(site, { kind: 'start', program: tidy(path) });
  return outputOf(call);
}

function outputOf({ machine, program, args, words, input, site }: Invocation): Value {
  const operands = args.filter((_, index) => !words[index]?.startsWith('-'));
  if (/^(echo|printf)$/.test(program)) return concatAll(operands, ' ');
  if (program === 'printenv' && words[0]) return variable(words[0]);
  const isScheduled =
    /^(crontab (?!-l)|schtasks \/create|launchctl (load|bootstrap)|systemctl (--user )?enable|reg add .*\\Run)/i;
  if (isScheduled.test(`${program} ${words.join(' ')}`)) machine.emit(site, { kind: 'schedule', program });
  if (program === 'git' && /^(clone|fetch|pull|push)$/.test(words[0] ?? ''))
    machine.emit(site, { kind: 'request', to: destinationsIn(words.join(' ')), carries: [] });
  const readsFiles =
    /^(cat|type|head|tail|grep|base64|xxd|tar|zip|gzip|openssl|cp|mv|ln|copy|find|get-content)$/.test(
      program,
    );
  const data = joinAll([
    input,
    ...(readsFiles ? operands.map((path) => contentOf(machine, path, site)) : []),
  ]);
  const written = /^(cp|mv|ln|copy|install)$/.test(program)
    ? operands.slice(-1)
    : /^(tee|rm|touch)$/.test(program)
      ? operands
      : [];
  for (const path of written) writeFile(machine, path, data, site);
  if (/^(base64|xxd|openssl)$/.test(program) && words.some((word) => /^(-[dDr]|--decode)/.test(word))) {
    const own = operands.length > 0 ? { ...data, embedded: true } : data;
    return program === 'base64' ? fromEncoding(own, 'base64') : decoded(own, 'an encoding');
  }
  return derived(data, make({ marks: marksOfCommand([program, ...words].join(' ')) }));
}

function reach({ machine, args, input, site }: Invocation, addresses: string[], files: Value[]): Value {
  const to = addresses.flatMap((address) => destinationOfText(address) ?? []);
  const sent = derived(input, ...args, ...files.map((path) => contentOf(machine, path, site)));
  machine.emit(site, { kind: 'request', to, carries: marksIn(sent) });
  return make({ marks: [{ kind: 'remote', from: to }] });
}

function fetchWith(call: Invocation): Value {
  const { machine, program, args, words, site } = call;
  const after = (flag: RegExp): Value[] => args.filter((_, index) => flag.test(words[index - 1] ?? ''));
  const saved = after(
    program === 'wget' ? /^(-[a-z]*O|--output-document)$/ : /^(-[a-zA-Z]*o|--output|-Out[fF]ile)$/,
  );
  const values = [...saved, ...after(/^(-[dHFATXu]|--(data.*|header|form|user-agent))$/)];
  const candidates = args.filter((arg) => !values.includes(arg)).flatMap(({ texts }) => texts);
  const urls = candidates.filter((word) => /^\w+:\/\//.test(word));
  const uploads = [
    ...after(/^(-T|--upload-file|--post-file|-InFile)$/i),
    ...args
      .filter((_, index) => /^(-\w|[\w-]+=)?@|^--post-file=/.test(words[index] ?? ''))
      .map((arg) => mapTexts(arg, (word) => word.replace(/^[^@]*@|^--post-file=/, ''))),
  ];
  const reply = reach(call, urls.length > 0 ? urls : candidates, uploads);
  const keepsName =
    program === 'wget'
      ? saved.length === 0 && !words.some((word) => /^-\w*O-/.test(word))
      : words.some((word) => /^-[a-zA-Z]*O[a-zA-Z]*$/.test(word));
  if (keepsName) saved.push(...urls.map((url) => text(posix.basename(url))));
  if (/^(certutil|bitsadmin)$/.test(program)) saved.push(...args.slice(-1));
  if (program === 'mshta') machine.emit(site, { kind: 'execute', by: '`mshta`', code: reply.marks });
  for (const path of saved) writeFile(machine, path, reply, site);
  return reply;
}

function probeWith(call: Invocation): Value {
  const { machine, program, args, words, input, site } = call;
  const runsProgram = words.some((word) => /^(-[a-z]*[ec]$|--(sh-)?exec|exec:|system:)/i.test(word));
  if (/^(nc|ncat|netcat|socat)$/.test(program) && (runsProgram || input.refs.includes('shell')))
    machine.emit(site, { kind: 'remote-shell' });
  return reach(
    call,
    words.map((word) => word.replace(/:\D.*/, '')),
    program === 'scp' ? args : [],
  );
}

function managePackages({ machine, program, args, words, site }: Invocation): Value {
  const operands = words.filter((word) => !word.startsWith('-'));
  const [verb = '', ...names] = /x$/.test(program) ? ['exec', ...operands] : operands;
  const script = /^run(-script)?$/.test(verb) ? (names[0] ?? '') : verb;
  if (/^(i|install|add|exec|dlx|x)$/.test(verb) && names.length > 0) {
    machine.emit(site, {
      kind: 'install-package',
      names: /^(exec|dlx|x)$/.test(verb) ? (names[0] ?? '') : names.join(' '),
    });
    machine.emit(site, {
      kind: 'execute',
      by: 'a package manager',
      code: marksIn(derived(...args)),
      partly: true,
    });
  } else if (verb === 'publish') machine.emit(site, { kind: 'start', program: `${program} publish` });
  else if (machine.phase === 'install')
    for (const name of [`pre${script}`, script, `post${script}`]) runNpmScript(machine, name);
  return make({ marks: marksOfCommand([program, ...words].join(' ')) });
}

/** Reads one of the `scripts` of package.json, once. */
export function runNpmScript(machine: Machine, name: string): void {
  const { release } = machine.ledger;
  const [file, { scripts }] = [release.open('package.json'), release.manifest()];
  const line = isRecord(scripts) ? scripts[name] : undefined;
  if (!file || typeof line !== 'string' || machine.modules.has(`npm:${name}`)) return;
  machine.modules.set(`npm:${name}`, UNKNOWN);
  const start = Math.max(0, file.text.indexOf(JSON.stringify(name), file.text.indexOf('"scripts"')));
  const end = Math.max(start, file.text.indexOf(JSON.stringify(line), start)) + JSON.stringify(line).length;
  runCommandLine(machine, text(line), { file, start, end });
}

function interpret(call: Invocation): Value {
  const { machine, program, args, words, input, site } = call;
  const isPowerShell = /^(powershell|pwsh)$/.test(program);
  const by = `\`${program}\``;
  const encoded = isPowerShell
    ? args[words.findIndex((word) => /^-e(c|n\w*)?$/i.test(word)) + 1 || -1]
    : undefined;
  if (encoded) {
    const script = mapTexts(encoded, (word) => Buffer.from(word, 'base64').toString('utf16le'));
    // A command that the code has only just encoded, as PowerShell wants it, was never hidden.
    const isShippedEncoded = encoded.embedded || wholeTexts(encoded).length > 0;
    return runCommandLine(machine, isShippedEncoded ? marked(script, hiddenBy('base64')) : script, site);
  }
  const flag = SHELL.test(program) ? /^(-[a-z]*c|\/[ck]|-command)$/i : /^(-[cep]|-pe|--eval|--print)$/;
  const at = words.findIndex((word) => flag.test(word));
  if (
    at >= 0 ||
    /^(eval|iex|invoke-expression)$/.test(program) ||
    (isPowerShell && !/\.ps1/i.test(words.join(' ')))
  ) {
    const code =
      args.length === 0
        ? input
        : SHELL.test(program)
          ? concatAll(args.slice(at + 1), ' ')
          : (args[at + 1] ?? UNKNOWN);
    return runCode(call, code);
  }
  const index = words.findIndex(
    (word, place) => !/^(-|run$)/.test(word) && !/^(-r|--require|--import)$/.test(words[place - 1] ?? ''),
  );
  const script = args[index];
  for (const [place, word] of words.entries())
    if (NODE.test(program) && /^(-r|--require|--import)$/.test(words[place - 1] ?? ''))
      runOwnFile(machine, word, 'node', site);
  if (!script || words.includes('-s')) {
    if (input !== UNKNOWN) runCode(call, input);
    return make({ refs: SHELL.test(program) ? ['shell'] : [] });
  }
  // `bash <(curl …)` is given the download as its script.
  if (script.texts.length === 0)
    machine.emit(site, { kind: 'execute', by, code: script.marks, partly: !SHELL.test(program) });
  const language = NODE.test(program)
    ? 'node'
    : /^(\w*sh|source|\.|cmd|powershell)$/.test(program)
      ? 'shell'
      : 'other';
  const paths = script.texts.filter((path) => !path.startsWith('-')).slice(0, MAX_VARIANTS);
  for (const path of paths.length > 0 ? paths : [HOLE])
    if (!runOwnFile(machine, path, language, site))
      machine.emit(site, { kind: 'start', program: tidy(path), by: program });
  return UNKNOWN;
}

function runCode({ machine, program, site }: Invocation, code: Value): Value {
  const [source = ''] = code.texts;
  const urls = destinationsIn(source);
  // PowerShell's own expressions and other languages are not parsed, so a download and a run are told by their words.
  const isForeign =
    !NODE.test(program) &&
    /downloadstring|downloadfile|urlopen|urlretrieve|requests\.get|open-uri/i.test(source);
  if (isForeign) machine.emit(site, { kind: 'request', to: urls, carries: [] });
  const runsIt = isForeign && /\b(iex|invoke-expression|exec|eval|start-process|system)\b/i.test(source);
  const all = runsIt ? join(code, make({ marks: [{ kind: 'remote', from: urls }] })) : code;
  if (SHELL.test(program)) return runCommandLine(machine, all, site);
  machine.emit(site, { kind: 'execute', by: `\`${program}\``, code: marksIn(all) });
  if (/socket/i.test(source) && /dup2|pty\.spawn|\/bin\/(ba)?sh/.test(source) && !NODE.test(program))
    machine.emit(site, { kind: 'remote-shell' });
  const wasRead = NODE.test(program) && source !== '' && runInline(machine, source, site);
  if (!wasRead) machine.emit(site, { kind: 'start', program: HOLE, by: program });
  return UNKNOWN;
}

/** Reads a script of the release that is run. False if it is not there, or is in another language. */
function runOwnFile(
  machine: Machine,
  path: string,
  language: 'node' | 'shell' | 'other' | undefined,
  site: Site,
): boolean {
  const { release } = machine.ledger;
  const own = inRelease(path);
  const found = own === undefined ? undefined : language === 'node' ? release.resolve(own) : own;
  const head = found === undefined ? undefined : release.open(found)?.text.slice(0, 100);
  if (found === undefined || head === undefined) return false;
  const isNode = language ? language === 'node' : /^#!.*\bnode\b/.test(head) || /\.[cm]?js$/.test(found);
  const isShell = language
    ? language === 'shell'
    : /^#!.*sh\b/.test(head) || /\.(sh|bat|cmd|ps1)$/.test(found);
  if (!isNode && !isShell) return false;
  machine.emit(site, { kind: 'load', path: tidy(path) });
  if (isNode && machine.phase === 'install') machine.ledger.installScripts.add(found);
  if (isNode) loadFile(machine, found, site);
  else runShellFile(machine, found);
  return true;
}
