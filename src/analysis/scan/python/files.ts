import { posix } from 'node:path';
import { getOrCreate } from '../../../core/collections.js';
import {
  hole,
  isHole,
  madeFrom,
  marked,
  tracedFrom,
  union,
  UNKNOWN,
  type Value,
} from '../../python-flow/values.js';
import { isLocal } from '../destinations.js';
import { type Act, destinationsOfCommand, writtenPaths } from './acts.js';
import { type Command, isNetworkCommand, pathsWrittenBy } from './commands.js';
import { mark, marksOf } from './marks.js';
import { secretMarks } from './results.js';
import { secretInFile, secretInVariable, secretPrintedBy } from './tables/secrets.js';

const MAX_PATH = 1000;
const FEW_PATHS = 4;
const DESCRIPTOR_FOLDER = /^\/(proc\/[^/]+|dev)\/fd\//;

type Content = () => Value;

/** What the package writes to files. Paths with unknown parts match where those are the same unknown. */
export class WrittenFiles {
  private readonly contents = new Map<string, Content[]>();

  constructor(acts: Act[]) {
    for (const act of acts) this.addWrites(act);
    for (const act of acts.filter(({ kind }) => kind === 'copy' || kind === 'pack' || kind === 'unpack')) {
      const { kind, subject, inputs, name } = act;
      const source = kind === 'unpack' && !name.startsWith('shutil') ? inputs.receiver : subject;
      const secrets = source.texts.map(secretInFile).flatMap(secretMarks);
      const content = marked(madeFrom([source, ...this.copiedFrom(source.texts)]), ...secrets);
      for (const path of writtenPaths(act)) this.add(path, () => content);
    }
    for (const command of acts.flatMap(({ commands }) => commands).filter((one) => !isNetworkCommand(one)))
      for (const path of command.program === 'rm' ? [] : pathsWrittenBy(command)) {
        const content = this.readBy(command);
        if (content.marks.length > 0) this.add(path, () => content);
      }
  }

  /** What may be in a file: what was written to it, or unpacked into a folder above it. */
  at(path: string): Value | undefined {
    if (this.contents.size === 0 || path.length > MAX_PATH) return undefined;
    const whole = posix.normalize(path).replace(DESCRIPTOR_FOLDER, '');
    // An archive gets its ending from the library that makes it.
    let found = this.contents.get(whole) ?? this.contents.get(whole.replace(/\.(zip|tar(\.\w+)?)$/, ''));
    for (let folder = posix.dirname(whole); !found && folder.length > 1; folder = posix.dirname(folder))
      found = this.contents.get(folder);
    if (!found) return undefined;
    const all = union(found.map((content) => content()));
    found.splice(0, found.length, () => all);
    return all;
  }

  /** A value, with the marks of what was written to the files that it is read from. */
  withContents(value: Value): Value {
    const contents = marksOf('file', value.marks).flatMap(({ path }) => this.at(path) ?? []);
    return contents.length > 0 ? union([value, ...contents]) : value;
  }

  /** What a command takes in: the files and variables that it names, and what it prints of its own. */
  readBy({ program, words }: Command): Value {
    const paths = words.slice(1).map((word) => word.replace(/^.*@/s, ''));
    const printed = secretPrintedBy([
      program,
      ...words
        .slice(1)
        .join(' ')
        .replace(/ ?\d?>.*/s, '')
        .split(' ')
        .filter(Boolean),
    ]);
    const named = paths.map(
      (word) => secretInFile(word) ?? secretInVariable(/\$\{?(\w+)/.exec(word)?.[1] ?? ''),
    );
    return marked(
      madeFrom(paths.flatMap((path) => this.at(path) ?? [])),
      ...[printed, ...named].flatMap(secretMarks),
    );
  }

  /** Among many paths, an unknown one is most likely what a shared helper returns for any file. */
  private copiedFrom(paths: readonly string[]): Value[] {
    return paths.flatMap((path) => {
      const content = this.at(path);
      if (!content) return [];
      return paths.length > FEW_PATHS && isHole(path) ? tracedFrom([content]) : content;
    });
  }

  private addWrites(act: Act): void {
    const { kind, destinations, commands } = act;
    if (kind === 'write') for (const path of writtenPaths(act)) this.add(path, act.content);
    if (kind === 'retrieve')
      for (const path of [...writtenPaths(act), act.result])
        this.add(path, () => marked(UNKNOWN, mark('download', { from: destinations[0] })));
    for (const command of commands.filter(isNetworkCommand)) {
      const { program, words } = command;
      const [from] = destinationsOfCommand(command);
      const named = words.filter((_, index) =>
        /^(-[a-z]*o|--output(-document)?|-outfile|>)$/i.test(words[index - 1] ?? ''),
      );
      if (program === 'git' && (!from || isLocal(from))) continue;
      const last = /^(git|certutil|bitsadmin)$/.test(program)
        ? words.slice(-1).filter((word) => !word.includes('://'))
        : [];
      for (const path of [...named, ...last, posix.basename(from?.path ?? '', '.git')])
        this.add(path, () => marked(UNKNOWN, mark('download', { from })));
    }
  }

  private add(path: string, content: Content): void {
    if (!path || path.length > MAX_PATH || path.includes(hole())) return;
    const key = posix.normalize(path).replace(/(?<=.)\/$/, '');
    // What is put into a folder that everything shares says nothing of the other files there.
    if (/^(~|\.|\/tmp)$/.test(key)) return;
    getOrCreate(this.contents, key, () => []).push(content);
  }
}
