import {
  describeDestination,
  type Destination,
  isLocal,
  isOwnHost,
  oddityOf,
  siteOf,
} from '../../destinations.js';
import { type Act, destinationsOfCommand } from '../acts.js';
import { type Analysis, at, type Sighting } from '../analysis.js';
import type { Command } from '../commands.js';
import { mark, type MarkOf, marksOf } from '../marks.js';
import { INTERPRETER, NETWORK_TOOL, PACKAGE_MANAGER } from '../tables/programs.js';
import { describeExecution } from '../executions.js';

const RUNS_ADDRESSES = /^(mshta|msiexec|powershell|pwsh|iex|invoke-expression)$/;

/** Only their makers publish here. */
const TOOLCHAIN =
  /^((www\.)?python\.org|bootstrap\.pypa\.io|repo\.(anaconda\.com|continuum\.io)|(sh|win)\.rustup\.rs|static\.rust-lang\.org|nodejs\.org)(\.invalid)?$/;
const REPOSITORY_ARCHIVE = /^git(hub|lab)\.com(\.invalid)?\/[^/]+\/[^/]+\/(-\/)?archive\//;

type Download = MarkOf<'download'>;

export function* downloadExecute({ acts, executions, roles, subject }: Analysis): Iterable<Sighting> {
  const isUnasked = (act: Act): boolean => roles.install.includes(act) || roles.import.includes(act);
  const isStranger = (from?: Destination): boolean =>
    from !== undefined && !isLocal(from) && !isOwnHost(from, subject);
  // An updater or a plug-in loader may be honest. Code from a stranger's address, or run unasked, is not.
  const isSuspect = (act: Act, { from }: Download): boolean =>
    isUnasked(act) || (isStranger(from) && !isNamedAfter(act, from) && !isUsualSource(from));

  for (const execution of executions) {
    const { act, value, by, as, mayBeData } = execution;
    for (const download of marksOf('download', value.marks)) {
      yield sighting(
        act,
        download,
        mayBeData
          ? 'is saved to a file that a program is then given, and may run'
          : describeExecution(execution),
        as !== 'argument' && (mayBeData ? isUnasked(act) : isSuspect(act, download)),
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
  }
}

/** The installer of a product that the package works with is kept in a folder of that product's name. */
function isNamedAfter({ site }: Act, from?: Destination): boolean {
  const [brand = ''] = from && !oddityOf(from) ? siteOf(from.host).split('.') : [];
  return brand.length > 3 && site.scope.module.path.toLowerCase().split('/').slice(0, -1).includes(brand);
}

/** Tools fetch a toolchain, or a public repository to build, when their user asks. */
function isUsualSource(from?: Destination): boolean {
  return from !== undefined && (TOOLCHAIN.test(from.host) || REPOSITORY_ARCHIVE.test(from.host + from.path));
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
