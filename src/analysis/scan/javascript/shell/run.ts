import type { Site } from '../effects.js';
import type { Machine } from '../flow/machine.js';
import {
  concatAll,
  derived,
  HOLE,
  join,
  joinAll,
  make,
  mapTexts,
  marksIn,
  text,
  UNKNOWN,
  type Value,
} from '../flow/values.js';
import { contentOf, writeFile } from '../models/files.js';
import { variable } from '../models/names.js';
import { destinationOfText } from '../models/network.js';
import { type Command, parseScript, type Word } from '../../../../syntax/shell.js';

const MAX_NESTING = 50;
const MAX_VARIANTS = 8;
const KEYWORD = /^(if|then|elif|else|fi|do|done|while|until|esac|export|local|!|\{|\})$/;
const ASSIGNMENT = /^([A-Za-z_]\w*)=/;

interface Shell {
  machine: Machine;
  variables: Map<string, Value>;
  /** Where the unknown parts of the script came from. */
  holes: Value;
}

/** A value is handed to a shell. Gives its output. */
export function runCommandLine(machine: Machine, line: Value, site: Site): Value {
  const code = marksIn(line);
  const isWrittenOut =
    line.texts.length > 0 &&
    line.texts.every((start) => /^\s*["']?[\w/.~]/.test(start) && start.includes(HOLE));
  machine.emit(site, { kind: 'execute', by: 'a shell', code, partly: isWrittenOut });
  if (line.texts.length === 0) machine.emit(site, { kind: 'start', program: HOLE });
  const shell = { machine, variables: new Map<string, Value>(), holes: make({ marks: code }) };
  return joinAll(line.texts.slice(0, MAX_VARIANTS).map((script) => runScript(shell, script, () => site)));
}

/** Reads a shell script of the release, once. */
export function runShellFile(machine: Machine, path: string): Value {
  const file = machine.ledger.release.open(path);
  if (!file || machine.modules.has(`sh:${path}`)) return UNKNOWN;
  machine.modules.set(`sh:${path}`, UNKNOWN);
  machine.ledger.read.add(path);
  machine.ledger.started.add(path);
  machine.fuel.inline += file.text.length * 2;
  return runScript({ machine, variables: new Map(), holes: UNKNOWN }, file.text, ({ start, end }) => ({
    file,
    start,
    end,
  }));
}

function runScript(shell: Shell, script: string, siteOf: (command: Command) => Site): Value {
  const { machine } = shell;
  const commands = parseScript(script);
  const [first] = commands;
  if (first && (machine.nesting >= MAX_NESTING || machine.fuel.inline < script.length)) {
    if (machine.phase === 'install')
      machine.ledger.unread.set(siteOf(first).file.path, 'holds commands that are nested too deeply');
    return UNKNOWN;
  }
  machine.fuel.inline -= script.length;
  machine.nesting++;
  let [last, all] = [UNKNOWN, UNKNOWN];
  try {
    for (const command of commands) {
      machine.tick();
      last = runCommand(shell, command, command.isPiped ? last : UNKNOWN, siteOf(command));
      // Whoever is given a here-document may run it.
      if (command.document) runScript(shell, command.document, () => siteOf(command));
      all = join(last, derived(all));
    }
  } finally {
    machine.nesting--;
  }
  return all;
}

function expand(shell: Shell, word: Word, site: Site): Value {
  return concatAll(
    word.map((piece) => {
      if ('script' in piece) return runScript(shell, piece.script, () => site);
      if ('variable' in piece) return shell.variables.get(piece.variable) ?? variable(piece.variable);
      return piece.text.includes(HOLE) ? join(text(piece.text), shell.holes) : text(piece.text);
    }),
  );
}

function runCommand(shell: Shell, command: Command, piped: Value, site: Site): Value {
  const { machine, variables } = shell;
  const [words = [], inputs = [], outputs = []] = [command.words, command.inputs, command.outputs].map(
    (list) => list.map((word) => expand(shell, word, site)),
  );
  let skipped = 0;
  for (const word of words) {
    const [start = ''] = word.texts;
    const [prefix, name] = ASSIGNMENT.exec(start) ?? [];
    if (prefix && name)
      variables.set(
        name,
        mapTexts(word, (whole) => whole.slice(prefix.length)),
      );
    else if (!KEYWORD.test(start)) break;
    skipped++;
  }
  const [program, name, , ...choices] = words.slice(skipped);
  if (program?.texts[0] === 'for') variables.set(name?.texts[0] ?? '', joinAll(choices));
  if (/^(for|case|function)$/.test(program?.texts[0] ?? '')) return UNKNOWN;

  const input = joinAll([piped, ...inputs.map((path) => join(path, contentOf(machine, path, site)))]);
  const output = program ? machine.runProgram(words.slice(skipped), input, site) : UNKNOWN;
  for (const path of [...inputs, ...outputs]) {
    const [, host] = /^\/dev\/(?:tcp|udp)\/([^/]+)/.exec(path.texts[0] ?? '') ?? [];
    if (host !== undefined) {
      const to = [destinationOfText(host) ?? []].flat();
      const isShell = /^(exec|(.*\/)?(ba|z|da)?sh)$/.test(program?.texts[0] ?? '');
      machine.emit(
        site,
        isShell ? { kind: 'remote-shell' } : { kind: 'request', to, carries: marksIn(output) },
      );
    } else if (outputs.includes(path) && !/^(\/dev\/|nul$|[\d-]$)/i.test(path.texts[0] ?? ''))
      writeFile(machine, path, output, site);
  }
  return output;
}
