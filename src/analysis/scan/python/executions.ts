import { posix } from 'node:path';
import type { Program } from '../../python-flow/program.js';
import { EMPTY, isKnown, madeFrom, type Value } from '../../python-flow/values.js';
import { type Act, writtenPaths } from './acts.js';
import { isRunner } from './commands.js';
import type { WrittenFiles } from './files.js';
import { marksOf } from './marks.js';
import { INTERPRETER, PYTHON } from './tables/programs.js';

/** Such a file is data when it is opened for the user, or given to a script. */
const DOCUMENT = /\.(pdf|txt|csv|json|xml|html?|png|jpe?g|svg|mp[34]|wav)$/i;
const OPENER = /startfile|ShellExecute/;
const SCRIPT = /\.(py|sh|js|rb|pl|php|jar)$|^-m$/;
const RUNNABLE = /\.(py[cwz]?|sh|js|rb|pl|php|jar|ps1|bat|cmd|vbs|hta|exe|msi|dll|so)$/i;

/** A value that an act runs. */
export interface Execution {
  act: Act;
  value: Value;
  /** `code` is run whole, an `argument` follows a fixed program in a shell line, an `object` is deserialised, and a `file` was saved first. */
  as: 'code' | 'argument' | 'object' | 'file';
  /** As a message names it. */
  by: string;
  isPython?: boolean;
  /** The file is given to a program that is not known, which may only read it. */
  mayBeData?: boolean;
}

type PathRun = Pick<Execution, 'isPython' | 'mayBeData'> & { path: string };

export function executionsOf(acts: Act[], files: WrittenFiles, { modules }: Program): Execution[] {
  const imports = modules.flatMap(({ scopes }) => scopes.flatMap((scope) => scope.imports));
  const imported = new Set(imports.flatMap(({ from, members }) => [...from.parts, ...members]));
  return acts.flatMap((act) => {
    const direct = directly(act);
    const saved = pathsRunBy(act, imported).flatMap(({ path, ...how }): Execution[] => {
      const value = files.at(path);
      return value ? [{ act, value, as: 'file', by: 'a file that is then run', ...how }] : [];
    });
    if (!direct) return saved;
    const isReadBack = direct.as === 'code' && act.kind !== 'evaluate';
    return [
      { ...direct, act, value: isReadBack ? files.withContents(direct.value) : direct.value },
      ...saved,
    ];
  });
}

/** "is run by `exec`". */
export function describeExecution({ as, by }: Execution): string {
  return `${{ code: 'is run by', object: 'is loaded by', argument: 'becomes part of a line for', file: 'is saved to' }[as]} ${by}`;
}

function directly({ kind, name, subject, inputs, commands }: Act): Omit<Execution, 'act'> | undefined {
  const by = `\`${name}\``;
  if (kind === 'evaluate') return { value: subject, by, as: 'code', isPython: true };
  if (kind === 'jump') return { value: subject, by, as: 'code' };
  if (kind === 'deserialize') return { value: subject, by, as: 'object' };
  if (kind === 'feed') {
    const [child] = marksOf('interpreter', inputs.receiver.marks);
    return (
      child && {
        value: subject,
        by: `\`${child.program}\``,
        as: 'code',
        isPython: PYTHON.test(child.program),
      }
    );
  }
  if (commands.length === 0) return undefined;
  const whole = kind === 'spawn-arguments' ? madeFrom(inputs.args) : subject;
  const runner = commands.find(isRunner);
  const isGivenScript =
    runner &&
    INTERPRETER.test(runner.program) &&
    /\.\w{2,3}$|^-m$/.test(runner.words[1] ?? '') &&
    runner.words.length > 2;
  if (runner && !isGivenScript)
    return {
      value: madeFrom([whole, inputs.keywords.get('input') ?? EMPTY], whole.texts),
      by: `\`${runner.program}\``,
      as: 'code',
    };
  const usesShell = kind === 'shell' || inputs.keywords.get('shell')?.number === 1;
  const first = kind === 'spawn-arguments' ? subject : subject.items?.[0];
  if (!usesShell && first) return { value: first, by, as: isPartlyFixed(first) ? 'argument' : 'code' };
  const isArgument = commands.every(({ program }) => program !== '') && !whole.texts.every(isKnown);
  return { value: whole, by: usesShell ? 'a shell' : by, as: isArgument ? 'argument' : 'code' };
}

/** Data that fills a gap in a program's name, as in `f"{arch}-objdump"`, chooses a tool and brings no code. */
function isPartlyFixed({ texts, marks }: Value): boolean {
  return (
    texts.some((text) => !isKnown(text) && /[a-z]/i.test(text)) &&
    !marksOf('decoded', marks).some(({ isEmbedded }) => isEmbedded)
  );
}

/** The files that an act runs within this interpreter. */
export function filesLoadedBy({ kind, subject }: Act): readonly string[] {
  if (kind === 'evaluate') return marksOf('file', subject.marks).map(({ path }) => path);
  return kind === 'load' ? subject.texts : [];
}

function pathsRunBy(act: Act, imported: Set<string>): PathRun[] {
  const { kind, commands } = act;
  if (kind === 'load' || kind === 'evaluate')
    return filesLoadedBy(act).map((path) => ({ path, isPython: true }));
  if (kind === 'write' || kind === 'retrieve') {
    // A module that rewrites itself is a maintainer's generator.
    const others = writtenPaths(act).filter((path) => path !== `./${act.site.scope.module.path}`);
    const modules = others.filter((path) =>
      path.endsWith('.pth')
        ? path.includes('site-packages')
        : path.endsWith('.py') && imported.has(posix.basename(path, '.py')),
    );
    return modules.map((path) => ({ path, isPython: true }));
  }
  return commands.flatMap((command) => {
    const { program, words } = command;
    const takesFiles = program === '' || isRunner(command);
    return words
      .slice(0, takesFiles ? (program ? undefined : 2) : 1)
      .filter(
        (path, index) =>
          !(
            DOCUMENT.test(path) &&
            (OPENER.test(act.name) || words.slice(0, index).some((word) => SCRIPT.test(word)))
          ),
      )
      .map((path) => ({
        path,
        isPython: PYTHON.test(program) || path.endsWith('.py'),
        mayBeData: program === '' && path !== words[0] && !RUNNABLE.test(path),
      }));
  });
}
