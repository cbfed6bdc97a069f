import { posix } from 'node:path';
import { describeDestination } from '../../destinations.js';
import { type Act, writtenPaths } from '../acts.js';
import { type Analysis, at, type Sighting, through } from '../analysis.js';
import type { Command } from '../commands.js';
import { shown } from '../marks.js';
import { runsAtStartup } from '../roles.js';
import { BUILD_TOOL, NETWORK_TOOL, PYTHON, SHELL } from '../tables/programs.js';

const OUTSIDE_THE_BUILD = /^(~|HKEY|\/root|[a-z]:[/\\]|\/(?!tmp\b|dev\/|var\/tmp)[\w-]+(\/|$))/i;
/** The hooks that setuptools writes for namespace packages, editable installs and distutils. */
const USUAL_STARTUP_FILE = /(-nspkg|^distutils-precedence|^__editable__.*)\.pth$/;

/** Asks a program of the system about itself. */
const QUESTION = /^[\w-]+ --(version|prefix)( \S+)?$/;

export function* installTime({ acts, roles }: Analysis): Iterable<Sighting> {
  const installing = acts.filter((act) => roles.install.includes(act));
  const usesNetwork = installing.some(isOnline);
  for (const act of installing) {
    const chain = through(roles.install.chainTo(act.site.scope.runner));
    if (isOnline(act)) {
      const [to] = act.destinations;
      const message = `Installing the package ${to ? `contacts \`${describeDestination(to)}\`` : 'uses the network'}${chain}.`;
      yield { ...at(act), rule: 'install-network', severity: 'warning', key: to?.host, message };
    }
    for (const { program } of act.commands.filter(isUnusual)) {
      const message = `Installing the package ${usesNetwork ? 'uses the network and ' : ''}runs \`${shown(program)}\`, which is not a usual build tool${chain}.`;
      yield {
        ...at(act),
        rule: 'install-process',
        severity: usesNetwork ? 'error' : 'warning',
        key: program,
        message,
      };
    }
    const path = act.name.startsWith('open.')
      ? undefined
      : writtenPaths(act).find((one) => OUTSIDE_THE_BUILD.test(one));
    if (path) {
      const message = `Installing the package changes \`${shown(path)}\`, outside the build${chain}.`;
      yield { ...at(act), rule: 'install-write', severity: 'warning', key: shown(path), message };
    }
  }

  for (const module of roles.hooks.filter(({ path }) => runsAtStartup(path))) {
    const [first] = [...module.scope.imports, ...module.scope.calls];
    if (!first) continue;
    const severity = USUAL_STARTUP_FILE.test(posix.basename(module.path)) ? 'note' : 'warning';
    const message = 'This runs whenever Python starts, whether or not the package is imported.';
    yield {
      ...at({ site: first }),
      rule: 'startup-hook',
      severity,
      key: module.text.replace(/\s+/g, ''),
      message,
    };
  }
}

// Looking up a name that is not known is most often looking up this machine's.
function isOnline({ usesNetwork, kind, destinations }: Act): boolean {
  return usesNetwork && (kind !== 'lookup' || destinations.length > 0);
}

/** A program that is not known is most often the compiler. */
function isUnusual({ program, words }: Command): boolean {
  const script = SHELL.test(program) ? posix.basename(words[1] ?? '') : '';
  return (
    program !== '' &&
    !QUESTION.test(words.join(' ')) &&
    ![BUILD_TOOL, PYTHON, NETWORK_TOOL].some((usual) => usual.test(program)) &&
    !BUILD_TOOL.test(script)
  );
}
