import { describeDestination, type Destination, isLocal, isOwnHost } from '../../destinations.js';
import { type Act, destinationsOfCommand } from '../acts.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import type { Command } from '../commands.js';
import { destinationsOf, mark, type MarkOf, marksOf } from '../marks.js';
import { INTERPRETER, NETWORK_TOOL, PACKAGE_MANAGER, SHELL } from '../tables/programs.js';
import { describeExecution } from '../executions.js';

const RUNS_ADDRESSES = /^(mshta|msiexec|powershell|pwsh|iex|invoke-expression)$/;

type Download = MarkOf<'download'>;

export function* downloadExecute({ acts, executions, roles, subject }: Analysis): Iterable<Sighting> {
  const isUnasked = (act: Act): boolean => roles.install.includes(act) || roles.import.includes(act);
  const isStranger = (from?: Destination): boolean =>
    from !== undefined && !isLocal(from) && !isOwnHost(from, subject);
  // An updater or a plug-in loader may be honest. Code from a stranger's address, or run unasked, is not.
  const isSuspect = (act: Act, { from }: Download): boolean => isUnasked(act) || isStranger(from);

  for (const execution of executions) {
    const { act, value, by, as } = execution;
    for (const download of marksOf('download', value.marks)) {
      yield sighting(
        act,
        download,
        describeExecution(execution),
        as !== 'argument' && isSuspect(act, download),
      );
    }
    for (const download of as === 'code' || as === 'file' ? marksOf('download', value.traces) : [])
      if (download.from ?? isUnasked(act)) yield sighting(act, download, `may reach ${by}`, false);
  }

  for (const act of acts) {
    for (const command of act.commands) {
      const { program, fedBy, words } = command;
      if (INTERPRETER.test(program) && fedBy && NETWORK_TOOL.test(fedBy.program)) {
        const download = downloadBy(fedBy);
        yield sighting(act, download, `is piped to \`${program}\``, isSuspect(act, download));
      } else if (PACKAGE_MANAGER.test(program) || RUNS_ADDRESSES.test(program)) {
        const download = (PACKAGE_MANAGER.test(program) ? [command] : act.commands)
          .map(downloadBy)
          .find(({ from }) => from);
        const isIndex = words.some((word) =>
          /^(-i|-f|--(extra-)?index-url|--find-links|--registry)/.test(word),
        );
        // Installing from a public forge is a common way to get what the index lacks.
        const isPlain =
          !isIndex && isStranger(download?.from) && !words.some((word) => word.startsWith('git+'));
        if (download) yield sighting(act, download, `is run by \`${program}\``, isPlain);
      }
    }
    yield* remoteShell(act);
  }
}

function sighting(act: Act, { from }: Download, what: string, isPlain: boolean): Sighting {
  const message = `What is downloaded from ${from ? `\`${describeDestination(from)}\`` : 'the network'} ${what}.`;
  return {
    ...at(act),
    rule: 'download-execute',
    severity: isPlain ? 'error' : 'warning',
    key: from?.host,
    message,
  };
}

function downloadBy(command: Command): Download {
  return mark('download', { from: destinationsOfCommand(command)[0] });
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
