import { posix } from 'node:path';
import type { Severity } from '../../../../../core/model.js';
import { hole, madeFrom } from '../../../../../syntax/python/values.js';
import { describeDestination, type Destination, isLocal, isOwnHost } from '../../destinations.js';
import { type Act, destinationsOfCommand, writtenPaths } from '../acts.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import type { Command } from '../commands.js';
import { allMarks, destinationsOf, mark, type MarkOf, marksOf } from '../marks.js';
import { INTERPRETER, NETWORK_TOOL, PACKAGE_MANAGER, SHELL } from '../tables/programs.js';
import { executionOf } from './execution.js';

type Download = MarkOf<'download'>;

export function* downloadExecute(analysis: Analysis): Iterable<Sighting> {
  const { acts, roles, subject } = analysis;
  const saved = savedDownloads(acts);

  for (const act of acts) {
    const isUnasked = roles.install.includes(act) || roles.import.includes(act);
    // An updater or a plug-in loader may be honest. Code from a stranger's address, or run unasked, is not.
    const isStranger = (from?: Destination): boolean =>
      from !== undefined && !isLocal(from) && !isOwnHost(from, subject);
    const sighting = ({ from }: Download, what: string, isPlain: boolean): Sighting => {
      const source = from ? `\`${describeDestination(from)}\`` : 'the network';
      const severity: Severity = isPlain ? 'error' : 'warning';
      return {
        ...at(act),
        rule: 'download-execute',
        severity,
        key: from?.host,
        message: `What is downloaded from ${source} ${what}.`,
      };
    };

    const execution = executionOf(act);
    if (execution) {
      const { value, by, as } = execution;
      for (const download of marksOf('download', value.marks)) {
        const isSuspect = isUnasked || isStranger(download.from);
        const isPlain =
          as === 'code' ? isSuspect || (!download.from && !download.isSocket) : as === 'object' && isSuspect;
        yield sighting(
          download,
          as === 'argument' ? `becomes part of a line for ${by}` : `is run by ${by}`,
          isPlain,
        );
      }
      for (const download of marksOf('download', value.traces))
        if (as === 'code' && (download.from ?? isUnasked)) yield sighting(download, `may reach ${by}`, false);
    }
    for (const path of pathsRunBy(act)) {
      const download = saved.get(posix.normalize(path));
      if (download)
        yield sighting(
          download,
          'is saved to a file that is then run',
          isUnasked || isStranger(download.from),
        );
    }
    for (const command of act.commands) {
      const { program, fedBy } = command;
      if (INTERPRETER.test(program) && fedBy && NETWORK_TOOL.test(fedBy.program)) {
        const download = downloadBy(fedBy);
        yield sighting(download, `is piped to \`${program}\``, isUnasked || isStranger(download.from));
      } else if (PACKAGE_MANAGER.test(program) || /^(mshta|msiexec|powershell|pwsh)$/.test(program)) {
        const download = downloadBy(command);
        const isIndex = command.words.some((word) =>
          /^(-i|-f|--(extra-)?index-url|--find-links|--registry)/.test(word),
        );
        if (download.from)
          yield sighting(download, `is run by \`${program}\``, !isIndex && isStranger(download.from));
      }
    }
    yield* remoteShell(act);
  }
}

function downloadBy(command: Command): Download {
  return mark('download', { from: destinationsOfCommand(command)[0], isSocket: false });
}

/** The paths that downloads are written to. Paths with unknown parts match where those are the same unknown. */
function savedDownloads(acts: Act[]): Map<string, Download> {
  const saved = new Map<string, Download>();
  const save = (paths: readonly string[], download: Download | undefined): void => {
    for (const path of paths)
      if (download && !path.includes(hole())) saved.set(posix.normalize(path), download);
  };
  for (const act of acts) {
    const { kind, inputs, destinations, commands } = act;
    if (kind === 'retrieve')
      save([...writtenPaths(act), act.result], mark('download', { from: destinations[0], isSocket: false }));
    else if (kind === 'write' || kind === 'copy')
      save(writtenPaths(act), marksOf('download', allMarks(madeFrom(inputs.args)))[0]);
    for (const command of commands.filter(({ program }) => NETWORK_TOOL.test(program))) {
      const { words } = command;
      const named = words.filter((_, index) =>
        /^(-[a-z]*o|--output(-document)?|-outfile|>)$/i.test(words[index - 1] ?? ''),
      );
      const download = downloadBy(command);
      save(named.length > 0 ? named : [posix.basename(download.from?.path ?? '')].filter(Boolean), download);
    }
  }
  for (const act of acts)
    if (act.kind === 'copy')
      save(
        writtenPaths(act),
        act.subject.texts.map((path) => saved.get(posix.normalize(path))).find(Boolean),
      );
  return saved;
}

function pathsRunBy(act: Act): readonly string[] {
  const { kind, subject, commands } = act;
  if (kind === 'load') return subject.texts;
  if (kind === 'evaluate') return marksOf('file', subject.marks).map(({ path }) => path);
  return commands.flatMap(({ program, words }) =>
    INTERPRETER.test(program) || PACKAGE_MANAGER.test(program) ? words : words.slice(0, 1),
  );
}

function* remoteShell(act: Act): Iterable<Sighting> {
  const { kind, subject, inputs, commands } = act;
  const stream = kind === 'redirect' ? subject : inputs.keywords.get('stdin');
  const isConnected =
    stream !== undefined &&
    (marksOf('peer', stream.marks).length > 0 || stream.fields?.has('connect') === true);
  const isShell = commands.some(({ program }) => SHELL.test(program));
  const isByTool = commands.some(
    ({ program, words }) =>
      (SHELL.test(program) && words.some((word) => word.includes('/dev/tcp/'))) ||
      (/^(nc|ncat|netcat)$/.test(program) && words.some((word) => /^-[ec]$/.test(word))),
  );
  if (!isByTool && !(isConnected && (kind === 'redirect' || isShell))) return;
  const [to] = stream ? destinationsOf(stream) : [];
  yield {
    ...at(act),
    rule: 'remote-shell',
    severity: 'error',
    key: to?.host,
    message: 'This ties a shell or the standard streams to a network connection.',
  };
}
